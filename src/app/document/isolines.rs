//! The dome, and lines on which one property is constant.

use crate::if97::limits::{P_MAX, T_MIN};
use crate::if97::{Line, Saturation, State, T_CRITICAL, solve};
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature, Volume};
use crate::units::notation::Notation;
use crate::units::unit::{KELVIN, MPA};
use std::sync::{Arc, Mutex};

pub const LOWEST_PRESSURE: f64 = 5e-4;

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

/// Crowded towards the critical point, where the dome turns.
fn saturation_line() -> Vec<Saturation> {
    let temperatures = steps((1.0, 0.0), 80)
        .map(|share| (T_CRITICAL - (T_CRITICAL - T_MIN) * share.powi(3)).max(T_MIN));
    let mut temperatures: Vec<f64> = temperatures.chain(steps((T_MIN + 1.0, 450.0), 30)).collect();
    temperatures.sort_unstable_by(f64::total_cmp);
    temperatures.into_iter().filter_map(|t| Saturation::at_temperature(t).ok()).collect()
}

/// Up the liquid side and down the vapour side.
pub fn dome() -> Vec<State> {
    let line = saturation_line();
    line.iter().map(Saturation::liquid).chain(line.iter().rev().map(Saturation::vapour)).collect()
}

/// A value, and the states that have it.
pub type Isoline = (f64, Arc<[State]>);

/// The lines of one property. They are kept, because dragging a state redraws them all.
pub fn family(property: Property, notation: Notation) -> Vec<Isoline> {
    static KEPT: Mutex<Vec<(Property, Isoline)>> = Mutex::new(Vec::new());
    let mut kept = KEPT.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
    let mut line = |value: f64| {
        let index = kept
            .iter()
            .position(|line| (line.0, line.1.0) == (property, value))
            .unwrap_or_else(|| {
                kept.push((property, (value, trace(property, value, 160).into())));
                kept.len() - 1
            });
        kept[index].1.clone()
    };
    values(property, notation).into_iter().map(&mut line).collect()
}

/// Traced so that the line ends where its label has room. A line that has to be searched for, point
/// by point, gets `searches` steps.
pub fn trace(property: Property, value: f64, searches: usize) -> Vec<State> {
    match property {
        Pressure => Line::Isobar(value).trace(LOWEST_PRESSURE, 40),
        Temperature => Line::Isotherm(value).trace(LOWEST_PRESSURE, 60),
        Quality => saturation_line().iter().rev().map(|line| line.mixture(value)).collect(),
        _ => log_steps((LOWEST_PRESSURE, P_MAX), searches)
            .filter_map(|p| solve((Pressure, p), (property, value)).ok()?.pop())
            .collect(),
    }
}
