//! The numbered states of a problem.

use crate::if97::{State, ordered_pair};
use crate::units::Property;
use std::fmt::Display;

/// A state with its number, such as `2` or `2s`.
#[derive(Clone)]
pub struct Point {
    pub name: String,
    pub state: State,
}

/// A property's name in links and markup, such as `h2`.
pub fn key_of(property: Property, number: impl Display) -> String {
    format!("{}{number}", property.id())
}

/// The property and the state's number in a key such as `h2`.
pub fn split_key(key: &str) -> Option<(Property, &str)> {
    let (id, number) = key.split_at(key.find(|c: char| c.is_ascii_digit())?);
    Some((Property::from_id(id)?, number))
}

impl Point {
    pub fn new(name: &str, state: State) -> Self {
        Self { name: name.to_owned(), state }
    }

    /// Such as `h_2`.
    pub fn symbol(&self, property: Property) -> String {
        format!("{}_{}", property.id(), self.name)
    }

    pub fn key(&self, property: Property) -> String {
        key_of(property, &self.name)
    }

    /// NaN where it has none, which a step refuses.
    pub fn value(&self, property: Property) -> f64 {
        self.state.get(property).unwrap_or(f64::NAN)
    }
}

/// How a state is looked up: by one property that is given, and one that an earlier step has fixed.
#[derive(Clone)]
pub struct Lookup {
    pub given: Property,
    pub by: Property,
    /// The symbol that holds the value of `by`.
    pub symbol: String,
}

impl Lookup {
    /// At the state's own pressure, and with a property as it is at `source`.
    pub fn by(by: Property, source: &Point) -> Self {
        Self { given: Property::Pressure, by, symbol: source.symbol(by) }
    }

    /// With another property given in place of the pressure, if IF97 solves for that pair.
    pub fn given(self, given: Property) -> Self {
        if ordered_pair(given, self.by).is_ok() { Self { given, ..self } } else { self }
    }
}
