//! What a problem with definite numbers comes to: each value that a student may give, and its source.

use crate::app::document::table::Datum;
use crate::equations::names::StateId;
use crate::if97::Phase;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::quantity::Quantity;
use crate::units::unit::{RATIO, RATIO_PERCENT, Unit};
use crate::water::State;

/// How much of a key is worked out.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Enough for a row of a table.
    Answers,
    /// With the values on the way, their sources, and what the steam tables give.
    Whole,
}

/// Where a value comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Given,
    /// With its title.
    Step(String),
    /// With the two properties by which the state is found, if the working names them.
    LookUp(StateId, Option<[Property; 2]>),
    /// One of the user's, as it was typed.
    Equation(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expected {
    /// What follows `my-` in a link.
    pub name: String,
    pub label: String,
    /// The unit in which it is asked for.
    pub unit: Unit,
    /// A single phase has none for its quality.
    pub value: Option<f64>,
    pub markup: Option<Datum>,
    pub by_tables: Option<f64>,
    /// What the problem's other solutions have for it, each from its least to its greatest value.
    pub others: Vec<(f64, f64)>,
    /// Whether the task asks for it.
    pub is_asked: bool,
    /// Its place in the working, and its source.
    pub origin: Option<(usize, Source)>,
}

impl Expected {
    pub fn new(name: &str, label: &str, value: Option<f64>, unit: Unit) -> Self {
        Self {
            name: name.to_owned(),
            label: label.to_owned(),
            unit,
            value,
            markup: None,
            by_tables: None,
            others: Vec::new(),
            is_asked: false,
            origin: None,
        }
    }

    /// An answer that the task asks for, with its `data-model` and its `data-property`.
    pub fn asked(self, model: &str, property: &str) -> Self {
        let (model, property) = (model.to_owned(), property.to_owned());
        Self {
            markup: self.value.map(|value| Datum { model, property, value }),
            is_asked: true,
            ..self
        }
    }
}

/// The same unit, for a share that is no quality and so cannot be typed as a wetness.
pub fn as_ratio(unit: Unit) -> Unit {
    match unit.dimension {
        Dimension::Fraction if unit.scale == 1.0 => RATIO,
        Dimension::Fraction => RATIO_PERCENT,
        _ => unit,
    }
}

/// The table of states that a student can fill in.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StateGrid {
    pub states: Vec<StateId>,
    pub properties: Vec<Property>,
    /// Set if the table is itself the answer, to so many digits.
    pub digits: Option<usize>,
}

/// One of IF97's phases, or else which [piece](State::piece) of the other standards a state is in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnyPhase {
    If97(Phase),
    Beyond(u8),
}

impl AnyPhase {
    pub fn of(state: &State) -> Self {
        state.of_if97().map_or(Self::Beyond(state.piece()), |state| Self::If97(state.phase()))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct AnswerKey {
    /// The worksheet's `data-model`.
    pub model: &'static str,
    /// Each with its key in a link, or its name in the equations.
    pub givens: Vec<(String, Quantity)>,
    pub values: Vec<Expected>,
    pub grid: StateGrid,
    pub phases: Vec<(StateId, AnyPhase)>,
    /// Equations can hold with a mass or a flow below zero.
    pub has_negative_size: bool,
}

impl AnswerKey {
    pub fn find(&self, name: &str) -> Option<&Expected> {
        self.values.iter().find(|expected| expected.name == name)
    }

    pub fn given(&self, name: &str) -> Option<Quantity> {
        Some(self.givens.iter().find(|given| given.0 == name)?.1)
    }

    /// Adds a value, unless one of its name is there.
    pub fn add(&mut self, expected: Expected) {
        if self.find(&expected.name).is_none() {
            self.values.push(expected);
        }
    }

    pub fn asked(&self) -> impl Iterator<Item = &Expected> {
        self.values.iter().filter(|expected| expected.is_asked)
    }

    /// Whether another problem asks the same of states in the same phases. An ideal exit may be in only one.
    pub fn is_like(&self, other: &Self) -> bool {
        let has_changed = |(id, phase): &(StateId, AnyPhase)| {
            other.phases.iter().any(|state| state.0 == *id && state.1 != *phase)
        };
        let [names, other_names] = [self, other].map(|key| key.asked().map(|asked| &asked.name));
        !self.phases.iter().any(has_changed)
            && names.eq(other_names)
            && self.has_negative_size == other.has_negative_size
    }
}

/// The answers that any of some keys has, each once and in their order.
pub fn all_asked<'a>(keys: impl Iterator<Item = &'a AnswerKey>) -> Vec<&'a Expected> {
    let mut all: Vec<&Expected> = Vec::new();
    for asked in keys.flat_map(AnswerKey::asked) {
        if all.iter().all(|known| known.name != asked.name) {
            all.push(asked);
        }
    }
    all
}
