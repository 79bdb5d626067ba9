//! The numbered states of a problem.

use crate::equations::names::StateId;
use crate::if97::ordered_pair;
use crate::units::Property;
use crate::water::State;
use std::fmt::Display;

/// A state with its number, such as `2` or `2s`.
#[derive(Clone)]
pub struct Point {
    pub id: StateId,
    pub state: State,
}

/// A property's name in links and markup, such as `h2`.
pub fn key_of(property: Property, number: impl Display) -> String {
    format!("{}{number}", property.id())
}

/// Its name in a formula, such as `h_2`.
pub fn symbol_of(property: Property, number: impl Display) -> String {
    format!("{}_{number}", property.id())
}

impl Point {
    pub fn new(number: usize, state: impl Into<State>) -> Self {
        Self { id: StateId::real(number), state: state.into() }
    }

    /// The isentropic state beside this exit. In an ideal device it is the exit itself.
    pub fn ideal(&self, state: impl Into<State>) -> Self {
        let state = state.into();
        Self { id: if state == self.state { self.id } else { self.id.ideal() }, state }
    }

    pub fn symbol(&self, property: Property) -> String {
        symbol_of(property, self.id)
    }

    pub fn key(&self, property: Property) -> String {
        key_of(property, self.id)
    }

    /// NaN where it has none, which a step refuses.
    pub fn value(&self, property: Property) -> f64 {
        self.state.value(property)
    }
}

/// How a state is looked up: by one property that is given, and one that an earlier step has fixed.
#[derive(Clone)]
pub struct Lookup {
    pub given: Property,
    pub by: Property,
    /// The state that has the value of `by`.
    pub source: Point,
}

impl Lookup {
    /// At the state's own pressure, and with a property as it is at `source`.
    pub fn by(by: Property, source: &Point) -> Self {
        Self { given: Property::Pressure, by, source: source.clone() }
    }

    /// The symbol that holds the value of `by`.
    pub fn symbol(&self) -> String {
        self.source.symbol(self.by)
    }

    /// With another property given in place of the pressure, if IF97 solves for that pair.
    pub fn given(self, given: Property) -> Self {
        if ordered_pair(given, self.by).is_ok() { Self { given, ..self } } else { self }
    }
}
