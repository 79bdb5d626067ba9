//! Which lines of a constant property a diagram shows.

use crate::if97::State;
use crate::processes::isolines::isoline;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Temperature, Volume};
use crate::units::notation::Notation;
use crate::units::unit::{KELVIN, MPA};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

/// Round values in the units of each system, in base units.
pub fn values(property: Property, notation: Notation) -> Vec<f64> {
    let unit = if property == Pressure && !notation.is_us() {
        MPA
    } else {
        notation.per_mass().unit_of(property)
    };
    let numbers: &[f64] = match (property, notation.is_us()) {
        (Pressure, false) => &[0.001, 0.01, 0.1, 1.0, 5.0, 10.0, 25.0, 50.0, 100.0],
        (Pressure, true) => &[0.2, 2.0, 15.0, 150.0, 600.0, 1500.0, 4000.0, 10_000.0],
        (Temperature, _) if unit == KELVIN => {
            &[300.0, 400.0, 500.0, 600.0, 700.0, 800.0, 900.0, 1000.0]
        }
        (Temperature, false) => &[50.0, 100.0, 200.0, 300.0, 400.0, 500.0, 600.0, 700.0],
        (Temperature, true) => &[100.0, 200.0, 400.0, 600.0, 800.0, 1000.0, 1200.0],
        (Volume, false) => &[0.002, 0.01, 0.1, 1.0, 10.0, 100.0],
        (Volume, true) => &[0.03, 0.1, 1.0, 10.0, 100.0, 1000.0],
        (Enthalpy, false) => &[500.0, 1000.0, 1500.0, 2000.0, 2500.0, 3000.0, 3500.0],
        (Enthalpy, true) => &[250.0, 500.0, 750.0, 1000.0, 1250.0, 1500.0],
        (Entropy, false) => &[2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0],
        (Entropy, true) => &[0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0],
        _ => &[0.2, 0.4, 0.6, 0.8, 0.9],
    };
    numbers.iter().map(|&number| unit.to_base_decimal(number)).collect()
}

/// A value, and the states that have it.
pub type Isoline = (f64, Arc<[State]>);

/// The lines of one property. They are kept, because dragging a state redraws them all.
pub fn family(property: Property, notation: Notation) -> Vec<Isoline> {
    type Kept = BTreeMap<(&'static str, u64), Arc<[State]>>;
    static KEPT: Mutex<Kept> = Mutex::new(BTreeMap::new());
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    let line = |value: f64| {
        let states = kept.entry((property.id(), value.to_bits()));
        (value, states.or_insert_with(|| isoline(property, value, 160).into()).clone())
    };
    values(property, notation).into_iter().map(line).collect()
}
