//! One entry of the catalogue.

use super::closed_form::ClosedForm;
use super::data_set::DataSet;
use super::range::Range;
use super::source::{Erratum, Source};
use crate::if97::regions::{P_MAX, T_MAX, T_MIN};
use crate::if97::{State, T_CRITICAL, T_TRIPLE};
use crate::units::Property;
use std::sync::Arc;

/// Why a model has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The model does not give this property.
    #[error("does not give the {}", .0.name())]
    NotGiven(Property),
    /// The formula divides by zero or leaves the real numbers.
    #[error("has no value here")]
    Undefined,
    /// The equation of state has no vapour solution.
    #[error("has no vapour root here")]
    NoVapourRoot,
}

/// The states for which a model has a meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Vapour,
    Liquid,
    Saturation,
}

impl Domain {
    pub fn includes(self, state: &State) -> bool {
        match self {
            Self::Vapour => state.is_vapour(),
            Self::Liquid => !state.is_vapour() && state.x.is_none_or(|x| x == 0.0),
            Self::Saturation => false,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Vapour => "vapour",
            Self::Liquid => "liquid",
            Self::Saturation => "saturation",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Published,
    /// The model of this id, as its source misprints it.
    Misprint(&'static str),
    /// Our constants for a published form.
    Refit,
    User,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statistic {
    Mean,
    Bound,
}

/// An error that a source claims, in percent.
#[derive(Clone, Debug)]
pub struct Claim {
    pub property: Property,
    pub statistic: Statistic,
    pub percent: f64,
    pub data: DataSet,
}

/// From T in K and p in MPa to base units.
pub type Function = Arc<dyn Fn(f64, f64) -> Result<f64, Error> + Send + Sync>;

/// One property that a model gives.
#[derive(Clone)]
pub struct Output {
    pub property: Property,
    pub form: Option<ClosedForm>,
    pub function: Function,
}

impl Output {
    /// An output that is computed from its formula.
    pub fn closed(property: Property, form: ClosedForm) -> Self {
        let evaluated = form.clone();
        Self {
            property,
            form: Some(form),
            function: Arc::new(move |t, p| Ok(evaluated.evaluate(t, p))),
        }
    }

    /// The value, if it is finite.
    pub fn at(&self, t: f64, p: f64) -> Result<f64, Error> {
        (self.function)(t, p)
            .and_then(|value| if value.is_finite() { Ok(value) } else { Err(Error::Undefined) })
    }
}

impl std::fmt::Debug for Output {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.property.id())
    }
}

/// A short correlation, with its source, range, claims and errata.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) id: String,
    pub(crate) name: String,
    pub(crate) source: &'static Source,
    pub(crate) origin: Origin,
    pub(crate) domain: Domain,
    pub(crate) range: Range,
    pub(crate) outputs: Vec<Output>,
    /// What to typeset in place of the outputs' own formulas.
    pub(crate) equations: &'static [&'static str],
    pub(crate) remark: &'static str,
    /// What it can be measured against. The first is the source's whole data set.
    pub(crate) data: Vec<DataSet>,
    pub(crate) claims: Vec<Claim>,
    pub(crate) errata: &'static [Erratum],
}

impl Model {
    /// A published model without claims or errata, measured against IF97 over its range.
    pub(crate) fn new(
        id: &str,
        name: &str,
        source: &'static Source,
        range: Range,
        outputs: Vec<Output>,
    ) -> Self {
        let saturated = outputs.iter().any(|output| output.property.is_saturation());
        let mut model = Self {
            id: id.to_owned(),
            name: name.to_owned(),
            source,
            origin: Origin::Published,
            domain: if saturated { Domain::Saturation } else { Domain::Vapour },
            range,
            outputs,
            equations: &[],
            remark: "",
            data: Vec::new(),
            claims: Vec::new(),
            errata: &[],
        };
        model.data.push(if saturated {
            DataSet::saturation_line(model.temperatures(), 5.0)
        } else {
            let grid = DataSet::superheated_grid();
            grid.subset(
                grid.id,
                &grid.label,
                Arc::new(move |point| !range.standing(point.t, point.p).is_outside()),
            )
        });
        model
    }

    /// The id used in links, markup and CSV headers.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The name shown to readers.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The properties that it gives.
    pub fn properties(&self) -> impl Iterator<Item = Property> {
        self.outputs.iter().map(|output| output.property)
    }

    /// A property in base units, at a temperature in K and a pressure in MPa. The stated range is
    /// not checked. A model of saturation needs a temperature with its own saturation pressure.
    ///
    /// # Errors
    /// The model does not give the property, or has no finite value here.
    pub fn evaluate(
        &self,
        property: Property,
        temperature: f64,
        pressure: f64,
    ) -> Result<f64, Error> {
        self.output(property).ok_or(Error::NotGiven(property))?.at(temperature, pressure)
    }

    pub(crate) fn output(&self, property: Property) -> Option<&Output> {
        self.outputs.iter().find(|output| output.property == property)
    }

    /// The temperatures of its range at which IF97 has something to compare.
    pub(crate) fn temperatures(&self) -> (f64, f64) {
        let (low, high) = self.range.t.unwrap_or((T_TRIPLE, T_MAX));
        (
            low.max(T_MIN),
            high.min(if self.domain == Domain::Saturation { T_CRITICAL } else { T_MAX }),
        )
    }

    /// The pressures of its range, or those of common use.
    pub(crate) fn pressures(&self) -> (f64, f64) {
        let (low, high) = self.range.p.unwrap_or((0.01, 20.0));
        (low, high.min(P_MAX))
    }

    /// Claims of a mean error, one for each output in order, on the source's data.
    pub(crate) fn claiming(mut self, percents: &[f64]) -> Self {
        let claim = |(property, &percent)| Claim {
            property,
            statistic: Statistic::Mean,
            percent,
            data: self.data[0].clone(),
        };
        self.claims = self.properties().zip(percents).map(claim).collect();
        self
    }
}
