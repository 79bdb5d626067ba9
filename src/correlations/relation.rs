//! How a model gives one property.

use super::closed_form::FormulaUnits;
use super::{ClosedForm, Error};
use crate::formula::Line;
use crate::if97::State;
use crate::units::Property;
use crate::units::unit::Unit;
use std::sync::Arc;

/// From T in K and p in MPa to base units.
type Function = dyn Fn(f64, f64) -> Result<f64, Error> + Send + Sync;

/// From a state of IF97 to base units.
type OfState = dyn Fn(&State) -> Result<f64, Error> + Send + Sync;

/// One property as a function of temperature and pressure.
#[derive(Clone)]
pub struct Relation {
    pub(crate) property: Property,
    pub(crate) form: Option<ClosedForm>,
    function: Arc<Function>,
    /// For a model of both phases, which T and p do not tell apart on the saturation line.
    of_state: Option<Arc<OfState>>,
}

impl Relation {
    /// A relation that is computed from its formula.
    pub fn closed(form: ClosedForm) -> Self {
        let evaluated = form.clone();
        Self::computed(form.property, move |t, p| Ok(evaluated.evaluate(t, p))).written_as(form)
    }

    /// A relation that is computed by a function of T in K and p in MPa, which gives base units.
    pub fn computed(
        property: Property,
        function: impl Fn(f64, f64) -> Result<f64, Error> + Send + Sync + 'static,
    ) -> Self {
        Self { property, form: None, function: Arc::new(function), of_state: None }
    }

    /// A relation for each of `gives`, from lines that define its symbol in that unit.
    pub(crate) fn of_lines(
        lines: &[&'static str],
        [t, p]: [Unit; 2],
        gives: &[(Property, Unit)],
    ) -> Vec<Self> {
        let lines = Line::read_all(lines);
        let relation = |&(property, result): &(Property, Unit)| {
            Self::closed(ClosedForm::of_lines(property, &lines, FormulaUnits { t, p, result }))
        };
        gives.iter().map(relation).collect()
    }

    /// Gives a compiled function the formula that it stands for. A test holds the two together.
    pub(crate) fn written_as(self, form: ClosedForm) -> Self {
        Self { form: Some(form), ..self }
    }

    /// Gives it a function that takes the phase from a state of IF97.
    pub(crate) fn by_phase(
        self,
        function: impl Fn(&State) -> Result<f64, Error> + Send + Sync + 'static,
    ) -> Self {
        Self { of_state: Some(Arc::new(function)), ..self }
    }

    /// The value at the T and p of one of IF97's states, and in its phase.
    pub(crate) fn at_state(&self, state: &State) -> Result<f64, Error> {
        match &self.of_state {
            Some(function) => function(state),
            None => self.at(state.temperature(), state.pressure()),
        }
    }

    /// The characters of its spreadsheet formula, if it fits in one cell.
    pub(crate) fn length(&self) -> Option<usize> {
        self.form.as_ref().map(|form| form.spreadsheet(crate::units::DecimalMark::Point).len())
    }

    /// The value, if it is finite.
    pub(crate) fn at(&self, t: f64, p: f64) -> Result<f64, Error> {
        let value = (self.function)(t, p)?;
        if value.is_finite() { Ok(value) } else { Err(Error::Undefined) }
    }
}

impl std::fmt::Debug for Relation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.property.id())
    }
}

/// An equation of state that is written for the pressure. It gives MPa from K and m³/kg.
#[derive(Clone)]
pub struct PressureEquation(pub Arc<dyn Fn(f64, f64) -> Option<f64> + Send + Sync>);

impl PressureEquation {
    pub fn new(function: impl Fn(f64, f64) -> Option<f64> + Send + Sync + 'static) -> Self {
        Self(Arc::new(function))
    }
}

impl std::fmt::Debug for PressureEquation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(Property::Pressure.id())
    }
}
