//! The record of a sheet's working. A step's result is its own formula evaluated, so the formula,
//! the numbers put into it and the result always agree.

use super::Units;
use super::inputs::{FieldKey, Inputs, PropertyKey, StateKey};
use super::point::{Lookup, Point, symbol_of};
use crate::formula::Formula;
use crate::units::Property;
use crate::units::agreement::{Conversion, conversions};
use crate::units::dimension::Dimension;
use crate::units::quantity::Quantity;
use crate::units::unit::Unit;

/// A name that formulas can use.
#[derive(Clone)]
pub struct Symbol {
    pub name: String,
    pub value: f64,
    /// The unit in which a step shows it.
    pub unit: Unit,
    pub origin: Origin,
}

#[derive(Clone)]
pub enum Origin {
    Constant,
    /// It needs no step. The text is what it equals: a typed value, or a formula such as `p_1`.
    Equal(String),
    /// A property that follows from its state, and that no short formula replaces.
    OfState(Point, Property),
    /// A property from the steam tables, and how its state is found if that is not given.
    Table(Point, Property, Option<Lookup>),
    Step(Relation),
}

/// How a formula takes its values.
#[derive(Clone, Copy, PartialEq)]
enum Arithmetic {
    /// With their dimensions, so that it holds in any units.
    Dimensional,
    /// As bare numbers in their own units, as an empirical formula does.
    Numerical,
}

#[derive(Clone)]
pub struct Relation {
    pub title: String,
    /// As it is shown.
    equation: String,
    pub text: String,
    pub formula: Formula,
    arithmetic: Arithmetic,
    /// The unit of its result.
    unit: Unit,
}

impl Relation {
    /// The result in base units, from a number and its unit for each of the formula's names.
    pub fn evaluate(&self, terms: &[Quantity]) -> f64 {
        let is_dimensional = self.arithmetic == Arithmetic::Dimensional;
        let in_si = |term: &Quantity| term.base() * term.unit.dimension.base_size();
        let number = |term| if is_dimensional { in_si(term) } else { term.number };
        let result =
            self.formula.evaluate_for_reading(&terms.iter().map(number).collect::<Vec<_>>());
        if is_dimensional {
            result / self.unit.dimension.base_size()
        } else {
            self.unit.to_base(result)
        }
    }

    /// The values of the formula's names. A name means the latest symbol so called.
    pub fn terms(&self, symbols: &[Symbol]) -> Vec<Quantity> {
        let term = |name: &String| match latest(symbols, name) {
            Some(&Symbol { value, unit, .. }) => Quantity { number: unit.express(value), unit },
            None => Quantity::of_base(f64::NAN, Dimension::Number),
        };
        self.formula.names().iter().map(term).collect()
    }

    /// The step that gives the symbol `name`, from the values of some others.
    pub fn take(&self, name: &str, symbols: &[Symbol]) -> WorkedStep {
        let terms = self.terms(symbols);
        let conversions = self.conversions(&terms);
        WorkedStep {
            title: self.title.clone(),
            name: name.to_owned(),
            equation: self.equation.clone(),
            value: Some(self.evaluate(&terms))
                .filter(|value| value.is_finite() && conversions.is_some()),
            unit: self.unit,
            calculation: Some((self.clone(), terms)),
            conversions: conversions.unwrap_or_default(),
        }
    }

    /// The factors between the units of its terms. `None` if their dimensions do not fit.
    fn conversions(&self, terms: &[Quantity]) -> Option<Vec<Conversion>> {
        let units: Vec<Unit> = terms.iter().map(|term| term.unit).collect();
        match self.arithmetic {
            Arithmetic::Dimensional => conversions(&self.formula, &units, self.unit),
            Arithmetic::Numerical => Some(Vec::new()),
        }
    }
}

pub fn latest<'a>(symbols: &'a [Symbol], name: &str) -> Option<&'a Symbol> {
    symbols.iter().rfind(|symbol| symbol.name == name)
}

/// A step that has been taken.
pub struct WorkedStep {
    pub title: String,
    /// The symbol that it gives.
    pub name: String,
    /// As it is shown.
    pub equation: String,
    /// `None` if it could not be worked out.
    pub value: Option<f64>,
    pub unit: Unit,
    /// What was evaluated, and with which terms. A look-up has none.
    pub calculation: Option<(Relation, Vec<Quantity>)>,
    pub conversions: Vec<Conversion>,
}

pub struct Working {
    pub inputs: Inputs,
    pub symbols: Vec<Symbol>,
    /// Those that have not been handed on yet.
    pub(super) steps: Vec<WorkedStep>,
    /// Which of several solutions the given states stand for, counted from 0.
    pub(super) pick: usize,
}

impl Working {
    pub fn new(inputs: &Inputs) -> Self {
        Self { inputs: inputs.clone(), symbols: Vec::new(), steps: Vec::new(), pick: 0 }
    }

    /// The significant digits that a step shows.
    pub fn digits(&self) -> usize {
        self.inputs.notation.digits.max(6)
    }

    /// The steps since this was last called.
    pub fn take_steps(&mut self) -> Vec<WorkedStep> {
        std::mem::take(&mut self.steps)
    }

    /// In a formula, pressures and temperatures count from their absolute zero.
    fn unit(&self, units: Units) -> Unit {
        let notation = self.inputs.notation;
        match units {
            Units::Menu(Dimension::Temperature) => notation.absolute_temperature(),
            Units::Menu(dimension) => notation.unit(dimension).absolute(),
            Units::Fixed(unit) => unit,
        }
    }

    pub(super) fn define(&mut self, name: &str, value: f64, units: Units, origin: Origin) {
        let (name, unit) = (name.to_owned(), self.unit(units));
        self.symbols.push(Symbol { name, value, unit, origin });
    }

    /// Gives a symbol a constant value.
    pub fn set(&mut self, name: &str, value: f64, units: impl Into<Units>) {
        self.define(name, value, units.into(), Origin::Constant);
    }

    pub fn set_each(&mut self, values: &[(&str, f64)], units: impl Into<Units> + Copy) {
        values.iter().for_each(|&(name, value)| self.set(name, value, units));
    }

    /// Like [`Self::set`], for a value that equals a formula which is not worth a step.
    pub fn set_equal(&mut self, name: &str, value: f64, units: impl Into<Units>, formula: &str) {
        self.define(name, value, units.into(), Origin::Equal(formula.to_owned()));
    }

    /// Likewise for a property of a state, as where its pressure is `p_1`.
    pub fn fix(&mut self, point: &Point, property: Property, formula: &str) {
        self.set_equal(
            &point.symbol(property),
            point.value(property),
            property.dimension(),
            formula,
        );
    }

    /// Gives a symbol the value of a field, and returns that. It does nothing if the field has none.
    pub fn given(&mut self, name: &str, key: &FieldKey) -> Option<f64> {
        let (typed, text) = (self.inputs.typed(key)?, self.inputs.written(key)?);
        self.set_equal(name, typed.base(), typed.unit.dimension, &text);
        Some(typed.base())
    }

    /// Likewise for the field of a state's property, which has its own symbol.
    pub fn given_property(&mut self, given: &PropertyKey) {
        let (value, text) = (self.inputs.get(&given.key), self.inputs.written_property(given));
        if let Some((value, text)) = value.zip(text) {
            let name = symbol_of(given.property, given.number);
            self.set_equal(&name, value, given.property.dimension(), &text);
        }
    }

    /// Likewise for all the fields of a state.
    pub fn given_state(&mut self, state: &StateKey) {
        state.pair.iter().chain(&state.quality).for_each(|given| self.given_property(given));
        self.pick = self.pick.max(state.pick);
    }

    /// Works out `symbol = formula` with the dimensions of its terms, and returns the result.
    pub fn step(&mut self, title: &str, equation: &str, units: impl Into<Units>) -> Option<f64> {
        self.work_out([title, equation, equation], units.into(), Arithmetic::Dimensional)
    }

    /// Like [`Self::step`], for a formula that takes bare numbers in the units that they were set with.
    pub fn numerical_step(&mut self, title: &str, equation: &str, unit: Unit) -> Option<f64> {
        self.work_out([title, equation, equation], unit.into(), Arithmetic::Numerical)
    }

    /// Like [`Self::numerical_step`], showing one equation and computing another, as for a long sum.
    pub fn step_showing(
        &mut self,
        title: &str,
        shown: &str,
        computed: &str,
        unit: Unit,
    ) -> Option<f64> {
        self.work_out([title, shown, computed], unit.into(), Arithmetic::Numerical)
    }

    /// Passes the latest step's result through a function, as to clear it of rounding.
    pub fn tidy_last(&mut self, tidy: fn(f64) -> f64) {
        if let Some((step, symbol)) = self.steps.last_mut().zip(self.symbols.last_mut()) {
            symbol.value = tidy(symbol.value);
            step.value = Some(symbol.value);
        }
    }

    /// The formula is the last side of `computed`.
    fn work_out(
        &mut self,
        [title, shown, computed]: [&str; 3],
        units: Units,
        arithmetic: Arithmetic,
    ) -> Option<f64> {
        let (name, text) = (shown.split('=').next()?.trim(), computed.rsplit('=').next()?.trim());
        let (formula, unit) = (Formula::builtin(text), self.unit(units));
        let (title, equation) = (title.to_owned(), shown.to_owned());
        let relation =
            Relation { title, equation, text: text.to_owned(), formula, arithmetic, unit };
        let step = relation.take(name, &self.symbols);
        let value = step.value;
        self.steps.push(step);
        self.define(name, value?, units, Origin::Step(relation));
        value
    }
}
