//! A formula in T and p, with its constants and the units that it wants.

use super::DefinitionError;
use crate::formula::write::Term;
use crate::formula::{Formula, Line};
use crate::units::dimension::Dimension;
use crate::units::unit::Unit;
use crate::units::{DecimalMark, Property};

/// What a name in the formula stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Temperature,
    Pressure,
    Constant(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FormulaUnits {
    pub t: Unit,
    pub p: Unit,
    pub result: Unit,
}

impl FormulaUnits {
    pub fn named(property: Property, [t, p, result]: [&str; 3]) -> Result<Self, DefinitionError> {
        Ok(Self {
            t: Dimension::Temperature.unit_named(t)?,
            p: Dimension::Pressure.unit_named(p)?,
            result: property.dimension().unit_named(result)?,
        })
    }
}

/// A formula for one property, with its constants and the units that it wants.
///
/// It is written as in a spreadsheet, with `+ - * / ^` and LN, LOG, LOG10, EXP, SQRT, ABS, POWER and
/// PI. In either letter case `t` is the temperature and `p` the pressure. Any other name is a constant.
#[derive(Clone, Debug, PartialEq)]
pub struct ClosedForm {
    pub(crate) property: Property,
    pub(crate) formula: Formula,
    /// The same formula as a user sees it, if that takes several lines. Otherwise empty.
    pub(crate) lines: Vec<Line>,
    /// One for each of the formula's names.
    pub(crate) roles: Vec<Role>,
    pub(crate) constant_names: Vec<String>,
    pub(crate) constants: Vec<f64>,
    pub(crate) units: FormulaUnits,
}

impl ClosedForm {
    /// Reads a formula. `units` names those of the temperature, the pressure and the result.
    ///
    /// ```
    /// use steamlab::correlations::ClosedForm;
    /// use steamlab::units::{DecimalMark, Property::LatentHeat};
    ///
    /// let constants = [("a", 2501.0), ("b", 2.4)];
    /// let line = ClosedForm::parse(LatentHeat, "a - b*t", &constants, ["°C", "MPa", "kJ/kg"])?;
    /// assert_eq!(line.spreadsheet(DecimalMark::Point), "=2501-2.4*A2");
    /// # Ok::<(), steamlab::correlations::DefinitionError>(())
    /// ```
    ///
    /// # Errors
    /// The text is no formula, a unit does not fit, or a constant has no value.
    pub fn parse(
        property: Property,
        text: &str,
        constants: &[(&str, f64)],
        units: [&str; 3],
    ) -> Result<Self, DefinitionError> {
        let form =
            Self::new(property, Formula::parse(text)?, &[], FormulaUnits::named(property, units)?);
        let value = |name: &String| {
            let given = constants.iter().find(|given| given.0.eq_ignore_ascii_case(name));
            given.map(|given| given.1).ok_or_else(|| DefinitionError::MissingConstant(name.clone()))
        };
        let values = form.constant_names.iter().map(value).collect::<Result<Vec<_>, _>>()?;
        Ok(form.with(&values))
    }

    /// The constants with their values, in order of first use.
    pub fn constants(&self) -> impl Iterator<Item = (&str, f64)> {
        self.constant_names.iter().map(String::as_str).zip(self.constants.iter().copied())
    }

    /// The symbols of the units of the temperature, the pressure and the result.
    pub fn units(&self) -> [&'static str; 3] {
        [self.units.t.symbol, self.units.p.symbol, self.units.result.symbol]
    }

    /// The constants take `values` in order of first use, and are 1 beyond those.
    pub(crate) fn new(
        property: Property,
        formula: Formula,
        values: &[f64],
        units: FormulaUnits,
    ) -> Self {
        let mut constant_names: Vec<String> = Vec::new();
        let mut role = |name: &String| match name.as_str() {
            "t" | "T" => Role::Temperature,
            "p" | "P" => Role::Pressure,
            _ => Role::Constant(
                constant_names
                    .iter()
                    .position(|known| known.eq_ignore_ascii_case(name))
                    .unwrap_or_else(|| {
                        constant_names.push(name.clone());
                        constant_names.len() - 1
                    }),
            ),
        };
        let roles = formula.names().iter().map(&mut role).collect();
        let constants =
            (0..constant_names.len()).map(|i| values.get(i).copied().unwrap_or(1.0)).collect();
        Self { property, formula, lines: Vec::new(), roles, constant_names, constants, units }
    }

    /// The line that defines the property's symbol, with the lines that it needs.
    pub(crate) fn of_lines(property: Property, lines: &[Line], units: FormulaUnits) -> Self {
        let lines = Line::needed_for(lines, property.symbol());
        let form = Self::new(property, Formula::of_lines(&lines), &[], units);
        debug_assert!(form.constants.is_empty(), "undefined: {:?}", form.constant_names);
        Self { lines, ..form }
    }

    /// One of the library's formulas, with its constants by name.
    pub(crate) fn builtin(
        property: Property,
        text: &str,
        named: &[(&str, f64)],
        units: FormulaUnits,
    ) -> Self {
        let form = Self::new(property, Formula::builtin(text), &[], units);
        let value = |name: &String| {
            named.iter().find(|known| known.0 == name).map_or(f64::NAN, |known| known.1)
        };
        let constants: Vec<f64> = form.constant_names.iter().map(value).collect();
        form.with(&constants)
    }

    pub(crate) fn with(&self, constants: &[f64]) -> Self {
        Self { constants: constants.to_vec(), ..self.clone() }
    }

    /// The value of each name, given T and p in the formula's own units.
    pub(crate) fn lookup<'a>(
        &'a self,
        constants: &'a [f64],
        t: f64,
        p: f64,
    ) -> impl Fn(usize) -> f64 + 'a {
        move |name| match self.roles[name] {
            Role::Temperature => t,
            Role::Pressure => p,
            Role::Constant(i) => constants[i],
        }
    }

    /// From and to base units.
    pub(crate) fn evaluate(&self, t: f64, p: f64) -> f64 {
        let lookup = self.lookup(&self.constants, self.units.t.express(t), self.units.p.express(p));
        self.units.result.to_base(self.formula.evaluate(&lookup))
    }

    /// The formula for one cell of a spreadsheet, reading T from A2 and p from B2.
    pub fn spreadsheet(&self, mark: DecimalMark) -> String {
        let term = |name: usize| match self.roles[name] {
            Role::Temperature => Term::Text("A2".to_owned()),
            Role::Pressure => Term::Text("B2".to_owned()),
            Role::Constant(i) => Term::Number(self.constants[i]),
        };
        self.formula.for_spreadsheet(&term, mark)
    }
}
