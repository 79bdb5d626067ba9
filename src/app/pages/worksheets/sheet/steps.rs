//! The steps of the working. A step's result is its own formula evaluated, so the formula, the
//! numbers put into it and the result always agree.

use super::{Origin, Sheet, Symbol, Units};
use crate::app::document::table::Cell;
use crate::app::document::{Block, Step};
use crate::app::typeset;
use crate::formula::{Formula, Node};
use crate::numerals::format;
use crate::processes::exergy::without_rounding;
use crate::units::dimension::Dimension;
use crate::units::quantity::Quantity;
use crate::units::unit::{J_PER_MOL, KJ_PER_MOL};

/// The numbers of a formula's names. A name means the latest symbol so called.
pub(super) fn numbers_for(formula: &Formula, symbols: &[Symbol]) -> Vec<f64> {
    let number = |name: &String| latest(symbols, name).map_or(f64::NAN, |symbol| symbol.number);
    formula.names().iter().map(number).collect()
}

pub(super) fn latest<'a>(symbols: &'a [Symbol], name: &str) -> Option<&'a Symbol> {
    symbols.iter().rfind(|symbol| symbol.name == name)
}

/// The digits that a formula's numbers need, for a reader to get all but the last two of the result's
/// own from them. A difference of close numbers needs more than the result has.
fn digits_to_check(formula: &Formula, numbers: &[f64], digits: usize) -> usize {
    const MOST: usize = 15;
    let exact = formula.evaluate_for_reading(numbers);
    let is_enough = |&count: &usize| {
        let shown = formula.evaluate(&|index| format::round_to_digits(numbers[index], count));
        exact == 0.0 || (shown / exact - 1.0).abs() <= 10_f64.powi(1 - digits as i32) * 5.0
    };
    (digits..MOST).find(is_enough).unwrap_or(MOST)
}

impl Sheet {
    /// Gives a symbol a base value. Formulas take it in `units`.
    pub fn set(&mut self, name: &str, value: f64, units: impl Into<Units>) {
        self.define(name, value, units.into(), Origin::Given);
    }

    pub fn set_each(&mut self, values: &[(&str, f64)], units: impl Into<Units> + Copy) {
        values.iter().for_each(|&(name, value)| self.set(name, value, units));
    }

    pub(super) fn define(&mut self, name: &str, value: f64, units: Units, origin: Origin) {
        let unit = self.unit(units);
        self.symbols.push(Symbol {
            name: name.to_owned(),
            number: unit.express(value),
            unit,
            origin,
        });
    }

    /// Works out `symbol = formula`, which gives a number in `units`. Returns its base value.
    pub fn step(&mut self, title: &str, equation: &str, units: impl Into<Units>) -> Option<f64> {
        self.step_showing(title, equation, equation.rsplit('=').next()?, units.into())
    }

    /// Like [`Self::step`], showing one equation and computing another, as for a long sum.
    pub fn step_showing(
        &mut self,
        title: &str,
        equation: &str,
        computed: &str,
        units: impl Into<Units>,
    ) -> Option<f64> {
        let formula = Formula::builtin(computed);
        self.work_out([title, equation], formula, units.into(), std::convert::identity)
    }

    /// The step `s_gen = formula`, which rounding must not make negative.
    pub(super) fn step_of_entropy(&mut self, title: &str, formula: &str) -> Option<f64> {
        let equation = format!("s_gen = {formula}");
        let units = Dimension::Entropy.into();
        self.work_out([title, &equation], Formula::builtin(formula), units, without_rounding)
    }

    fn work_out(
        &mut self,
        [title, equation]: [&str; 2],
        formula: Formula,
        units: Units,
        tidy: fn(f64) -> f64,
    ) -> Option<f64> {
        let name = equation.split('=').next()?.trim().to_owned();
        let numbers = numbers_for(&formula, &self.symbols);
        let (number, unit) = (tidy(formula.evaluate_for_reading(&numbers)), self.unit(units));
        let value = unit.to_base(number);
        if !value.is_finite() {
            self.document.refuse(&format!("“{title}” has no value with these numbers."));
            return None;
        }
        if self.shows_answers() {
            let digits = digits_to_check(&formula, &numbers, self.digits);
            let substitution = match formula.nodes() {
                // Its number would only repeat the result.
                [Node::Name(_)] => String::new(),
                _ => typeset::substituted(&formula, &numbers, digits),
            };
            self.write_step([title, equation, &name], substitution, value, units);
        }
        self.symbols.push(Symbol { name, number, unit, origin: Origin::Step(formula) });
        Some(value)
    }

    /// The result comes in the formula's unit, and again in the user's where that is another.
    pub(super) fn write_step(
        &mut self,
        [title, equation, name]: [&str; 3],
        substitution: String,
        value: f64,
        units: Units,
    ) {
        let notation = self.notation().absolute();
        let unit = self.unit(units);
        let number = unit.express(value);
        // A mere factor of 1000 is not worth a second result.
        let other = notation
            .other_unit(Quantity { number, unit })
            .filter(|&other| (unit, other) != (J_PER_MOL, KJ_PER_MOL));
        let result = match other {
            Some(_) if number.abs() >= 1e6 => {
                Cell::figures(format::scientific(number, self.digits))
            }
            _ => Cell::number(value, unit, self.digits),
        };
        let result = result.tagged(self.id, name, value);
        let again = other.map(|other| (Cell::number(value, other, self.digits), other.symbol));
        self.document.push(Block::Step(Box::new(Step {
            title: title.to_owned(),
            formula: typeset::equation(equation),
            substitution,
            results: [(result, unit.symbol)].into_iter().chain(again).collect(),
        })));
    }

    /// Only molar units give entropies in J and energies in kJ.
    pub fn has_entropy_in_joules(&self) -> bool {
        let product = [(Dimension::Temperature, 1), (Dimension::Entropy, 1)];
        self.factor(&product, Dimension::Energy) < 0.5
    }

    /// What turns a product of the user's units into their unit of `result`, such as the 1000 that
    /// turns MPa·m³/kg into kJ/kg.
    pub fn factor(&self, product: &[(Dimension, i32)], result: Dimension) -> f64 {
        let size = |dimension: Dimension| self.unit(dimension).scale * dimension.base_size();
        product.iter().map(|&(factor, power)| size(factor).powi(power)).product::<f64>()
            / size(result)
    }
}
