//! The dome, and the lines on which one property is constant, across all of IF97.

use crate::if97::limits::{P_MAX, T_MIN};
use crate::if97::{Line, Saturation, State, T_CRITICAL, solve};
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property::{self, Pressure, Quality, Temperature};

/// Where the lines end, in MPa: a little below the triple point.
pub const LOWEST_PRESSURE: f64 = 5e-4;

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

pub fn isobar(p: f64) -> Vec<State> {
    Line::Isobar(p).trace(LOWEST_PRESSURE, 40)
}

/// Traced so that the line ends where its label has room. A line that has to be searched for, point
/// by point, gets `searches` steps.
pub fn isoline(property: Property, value: f64, searches: usize) -> Vec<State> {
    match property {
        Pressure => isobar(value),
        Temperature => Line::Isotherm(value).trace(LOWEST_PRESSURE, 60),
        Quality => saturation_line().iter().rev().map(|line| line.mixture(value)).collect(),
        _ => log_steps((LOWEST_PRESSURE, P_MAX), searches)
            .filter_map(|p| solve((Pressure, p), (property, value)).ok()?.pop())
            .collect(),
    }
}
