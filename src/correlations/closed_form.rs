//! A formula in T and p, with its constants and the units that it wants.

use crate::formula::Formula;
use crate::units::format;
use crate::units::unit::Unit;

/// What a name in the formula stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Temperature,
    Pressure,
    Constant(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Units {
    pub t: Unit,
    pub p: Unit,
    pub result: Unit,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClosedForm {
    pub formula: Formula,
    /// One for each of the formula's names.
    pub slots: Vec<Slot>,
    pub constant_names: Vec<String>,
    pub constants: Vec<f64>,
    pub units: Units,
}

impl ClosedForm {
    /// In any letter case, `T` and `P` are the variables. Other names are constants, which take
    /// `values` in order of first use, and are 1 beyond those.
    pub fn new(formula: Formula, values: &[f64], units: Units) -> Self {
        let mut constant_names: Vec<String> = Vec::new();
        let mut slot = |name: &String| match name.as_str() {
            "t" | "T" => Slot::Temperature,
            "p" | "P" => Slot::Pressure,
            _ => Slot::Constant(
                constant_names
                    .iter()
                    .position(|known| known.eq_ignore_ascii_case(name))
                    .unwrap_or_else(|| {
                        constant_names.push(name.clone());
                        constant_names.len() - 1
                    }),
            ),
        };
        let slots = formula.names().iter().map(&mut slot).collect();
        let constants =
            (0..constant_names.len()).map(|i| values.get(i).copied().unwrap_or(1.0)).collect();
        Self { formula, slots, constant_names, constants, units }
    }

    /// One of the library's formulas, with its constants by name.
    pub fn builtin(text: &str, named: &[(&str, f64)], units: Units) -> Self {
        let form = Self::new(Formula::builtin(text), &[], units);
        let value = |name: &String| {
            named.iter().find(|known| known.0 == name).map_or(f64::NAN, |known| known.1)
        };
        let constants: Vec<f64> = form.constant_names.iter().map(value).collect();
        form.with(&constants)
    }

    pub fn with(&self, constants: &[f64]) -> Self {
        Self { constants: constants.to_vec(), ..self.clone() }
    }

    /// The value of each name, given T and p in the formula's own units.
    pub fn lookup<'a>(
        &'a self,
        constants: &'a [f64],
        t: f64,
        p: f64,
    ) -> impl Fn(usize) -> f64 + 'a {
        move |name| match self.slots[name] {
            Slot::Temperature => t,
            Slot::Pressure => p,
            Slot::Constant(i) => constants[i],
        }
    }

    /// From and to base units.
    pub fn evaluate(&self, t: f64, p: f64) -> f64 {
        let lookup = self.lookup(&self.constants, self.units.t.express(t), self.units.p.express(p));
        self.units.result.to_base(self.formula.evaluate(&lookup))
    }

    /// The formula for one cell, reading T from A2 and p from B2.
    pub fn spreadsheet(&self) -> String {
        self.formula.for_spreadsheet(&|name| match self.slots[name] {
            Slot::Temperature => "A2".to_owned(),
            Slot::Pressure => "B2".to_owned(),
            Slot::Constant(i) if self.constants[i] < 0.0 => {
                format!("({})", format::exact(self.constants[i]))
            }
            Slot::Constant(i) => format::exact(self.constants[i]),
        })
    }

    /// The units of the variables that it uses, each introduced by the given words.
    fn inputs(&self, words: [&str; 2]) -> String {
        let variables = [(Slot::Temperature, self.units.t), (Slot::Pressure, self.units.p)];
        let used = variables.iter().zip(words).filter(|((slot, _), _)| self.slots.contains(slot));
        used.map(|((_, unit), words)| format!("{words} in {}", unit.symbol))
            .collect::<Vec<_>>()
            .join(" and ")
    }

    /// "Takes the temperature in °C and the pressure in kPa."
    pub fn units_sentence(&self) -> String {
        match self.inputs(["the temperature", "the pressure"]).as_str() {
            "" => String::new(),
            inputs => format!("Takes {inputs}."),
        }
    }

    /// Says what [`Self::spreadsheet`] reads and gives.
    pub fn spreadsheet_caption(&self, symbol: &str) -> String {
        let result = if self.units.result.symbol.is_empty() {
            String::new()
        } else {
            format!(" in {}", self.units.result.symbol)
        };
        format!(
            "For a spreadsheet: {symbol}{result}, from {}",
            self.inputs(["⟨T⟩ (cell A2)", "⟨p⟩ (cell B2)"])
        )
    }
}
