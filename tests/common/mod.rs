//! Helpers shared by the integration tests.
#![allow(dead_code, reason = "each test program uses its own part")]

use steamlab::if97::State;
use steamlab::units::Property;

pub fn get(state: &State, property: Property) -> f64 {
    state.get(property).unwrap_or_else(|| panic!("no {property:?} in {state:?}"))
}

pub fn at(temperature: f64, pressure: f64) -> State {
    State::from_temperature_pressure(temperature, pressure).unwrap()
}

/// The figure that the Python package `iapws` gives for a key, by `tests/reference/check.py`.
#[track_caller]
pub fn reference(key: &str) -> &'static str {
    let mut rows =
        include_str!("../data/reference.tsv").lines().filter_map(|row| row.split_once('\t'));
    rows.find(|row| row.0 == key).unwrap_or_else(|| panic!("no reference value for “{key}”")).1
}

/// Asserts that `actual` rounds to the printed figure.
#[track_caller]
pub fn assert_prints(actual: f64, printed: &str) {
    let decimals = printed.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    assert_eq!(format!("{actual:.decimals$}"), printed, "unrounded: {actual}");
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, relative: f64) {
    assert!((actual - expected).abs() <= relative * expected.abs(), "{actual} is not {expected}");
}

pub fn between(random: &mut fastrand::Rng, low: f64, high: f64) -> f64 {
    low + random.f64() * (high - low)
}

pub fn log_between(random: &mut fastrand::Rng, low: f64, high: f64) -> f64 {
    between(random, low.ln(), high.ln()).exp()
}
