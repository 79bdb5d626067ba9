//! Region 5, hot vapour: γ = ln π + Σ n° τᴶ° + Σ n πᴵ τᴶ, with π = p / 1 MPa.

use super::{R, Region, State};
use crate::fluid::potential;
use crate::fluid::series::{Derivatives, PowerSeries, series};

pub const T_STAR: f64 = 1000.0;

/// R7-97, table 37.
pub const IDEAL: PowerSeries = series![
    (0, 0, -13.179983674201),
    (0, 1, 6.8540841634434),
    (0, -3, -0.024805148933466),
    (0, -2, 0.36901534980333),
    (0, -1, -3.1161318213925),
    (0, 2, -0.32961626538917),
];

/// R7-97, table 38.
pub const RESIDUAL: PowerSeries = series![
    (1, 1, 0.0015736404855259),
    (1, 2, 0.00090153761673944),
    (1, 3, -0.0050270077677648),
    (2, 3, 2.2440037409485e-6),
    (2, 9, -4.1163275453471e-6),
    (3, 7, 3.7919454822955e-8),
];

pub fn gamma(t: f64, p: f64) -> Derivatives {
    let tau = T_STAR / t;
    (RESIDUAL.evaluate)(p, tau).plus_ideal((IDEAL.evaluate)(p, tau)).plus_log(1.0, p)
}

pub fn state(t: f64, p: f64) -> State {
    State::new(Region::Five, potential::from_gibbs(R, t, p, gamma(t, p)))
}
