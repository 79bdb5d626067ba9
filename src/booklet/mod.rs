//! The printed steam tables, and how a student reads them by linear interpolation.
//!
//! The entries are IF97's values, rounded as books print them. All values are in base units.

pub mod entries;
pub mod estimate;
pub mod layout;
pub mod look_up;

use crate::fluid::KJ_PER_MJ;
use crate::units::Property;
use entries::{Column, Phase, Side};
use look_up::Question;
use std::sync::Arc;

/// The id of the model that reads the tables.
pub const TABLES: &str = "tables";

/// A property with its value.
pub type Value = (Property, f64);

/// A whole set of tables, whose numbers are round in SI or in US units.
#[derive(Debug)]
pub struct Booklet {
    /// The two tables of saturation, each with a column for every [`Side`].
    by_temperature: [Column; 3],
    by_pressure: [Column; 3],
    /// A column for each pressure, from the lowest.
    superheated: Vec<Column>,
    compressed: Vec<Column>,
}

impl Booklet {
    /// One side of the table of saturation that goes `by` T or p.
    pub fn saturated(&self, by: Property, side: Side) -> &Column {
        let table =
            if by == Property::Temperature { &self.by_temperature } else { &self.by_pressure };
        &table[side as usize]
    }

    pub fn isobars(&self, phase: Phase) -> &[Column] {
        match phase {
            Phase::Vapour => &self.superheated,
            Phase::Liquid => &self.compressed,
        }
    }
}

/// A booklet with the way to read it. Only [`Self::new`] names that code, so it stays out of the app's first part.
#[derive(Clone, Debug)]
pub struct Reader {
    pub booklet: Arc<Booklet>,
    read: fn(&Booklet, Question, Property) -> Option<f64>,
}

impl Reader {
    pub fn new(booklet: Arc<Booklet>) -> Self {
        Self { booklet, read: Booklet::value }
    }

    pub fn value(&self, question: Question, property: Property) -> Option<f64> {
        (self.read)(&self.booklet, question, property)
    }
}

/// The enthalpy after an ideal pump, from that at its inlet. The tables are too coarse for it, so a
/// student takes the liquid's volume as constant.
pub fn pumped(enthalpy: f64, volume: f64, [from, to]: [f64; 2]) -> f64 {
    enthalpy + KJ_PER_MJ * volume * (to - from)
}

#[cfg(test)]
mod tests;
