//! What the two closed systems share: a start, and one property that says where the path ends.

use crate::app::pages::worksheets::prelude::*;
use crate::if97::dome_edge;
use crate::processes::{Error, Input};
use crate::units::Property::{
    self, Enthalpy, Entropy, InternalEnergy, Pressure, Quality, Temperature, Volume,
};
use crate::units::dimension::Dimension;
use crate::water::{self, Found, Standards};

pub const COLUMNS: &[Property] =
    &[Temperature, Pressure, Quality, Volume, InternalEnergy, Enthalpy, Entropy];

pub struct Ends {
    pub start: StateKey,
    pub until: PropertyKey,
}

impl Ends {
    pub fn until(&self, inputs: &Inputs) -> Option<(Property, f64)> {
        Some((self.until.property, inputs.get(&self.until.key)?))
    }

    /// `size` is the field of the system's mass or volume.
    pub fn blame<'a>(&'a self, error: Error, size: &'a FieldKey) -> &'a FieldKey {
        if error.input == Input::Size { size } else { &self.until.key }
    }

    /// Sets what is given of both ends. If the `held` property and the given one do not fix the end by
    /// themselves, another stands in for the given one, with the value that was found.
    pub fn set_given(&self, end: &Point, held: Property, working: &mut Working) {
        let exact = |property| dome_edge::Given::exact(property, end.value(property));
        let is_fixed = match water::solve(exact(held), exact(self.until.property), Standards::All) {
            Ok(Found::States(states)) => states.len() == 1,
            Ok(Found::Beyond(_)) => true,
            _ => false,
        };
        working.given_state(&self.start);
        if is_fixed {
            return working.given_property(&self.until);
        }
        let other = match held {
            Pressure | Temperature => Volume,
            _ if end.state.of_if97().is_none() => Temperature,
            _ => Pressure,
        };
        working.set(&end.symbol(other), end.value(other), other.dimension());
    }

    /// Finds the end's internal energy, unless that is what is given.
    pub fn end_energy(&self, end: &Point, lookup: Lookup, working: &mut Working) -> Option<()> {
        match self.until.property {
            InternalEnergy => working.read(end, &[InternalEnergy]),
            given => working.look_up(end, InternalEnergy, lookup.given(given))?,
        }
        Some(())
    }
}

pub fn answer_end(end: &Point, results: &mut SheetResults) {
    results.answer_state("Final", end);
    results.answer("Final pressure ⟨p_2⟩", "p2", end.value(Pressure), Dimension::Pressure);
}
