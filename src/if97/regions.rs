//! Which equation holds where.

use super::limits::{
    P_MIN, T_MAX, T_MIN, T_REGION_3, T_REGION_3_END, T_REGION_5, holds_at, max_pressure,
};
use super::region3::{self, Side};
use super::{Error, State, T_CRITICAL, region1, region2, region4, region5};
use crate::fluid::state::ON_SATURATION;
use crate::units::Property;

/// R7-97, table 1: the boundary between regions 2 and 3.
const B23: [f64; 5] =
    [348.05185628969, -1.1671859879975, 0.0010192970039326, 572.54459862746, 13.9188397787];

pub fn boundary23_pressure(t: f64) -> f64 {
    B23[0] + (B23[1] + B23[2] * t) * t
}

pub fn boundary23_temperature(p: f64) -> f64 {
    B23[3] + ((p - B23[4]) / B23[2]).sqrt()
}

/// The single-phase state at (T, p), or `None` outside IF97. On the saturation line it is the vapour.
pub fn single_phase(t: f64, p: f64) -> Option<State> {
    if !holds_at(t, p) {
        return None;
    }
    let liquid = t < T_CRITICAL && p > region4::pressure(t);
    Some(if t > T_REGION_5 {
        region5::state(t, p)
    } else if t <= T_REGION_3 && liquid {
        region1::state(t, p)
    } else if t <= T_REGION_3 || t >= T_REGION_3_END || p <= boundary23_pressure(t) {
        region2::state(t, p)
    } else {
        region3::state(t, p, if liquid { Side::Liquid } else { Side::Vapour })
    })
}

/// Whether a state lies within a fifth of a kelvin of a change of equation.
pub fn near_seam(state: &State) -> bool {
    const REACH: f64 = 0.2;
    let near = |t: f64| (state.fluid.t - t).abs() < REACH;
    let dense = state.fluid.p > region4::pressure(T_REGION_3 - REACH);
    near(T_REGION_5) || dense && (near(T_REGION_3) || near(boundary23_temperature(state.fluid.p)))
}

impl State {
    /// The state at a temperature in K and a pressure in MPa.
    ///
    /// # Errors
    /// Outside IF97, and on the saturation line, where the two do not fix a state.
    pub fn from_temperature_pressure(temperature: f64, pressure: f64) -> Result<Self, Error> {
        let (t, p) = (temperature, pressure);
        let Some(state) = single_phase(t, p) else {
            Error::check(Property::Temperature, t, (T_MIN, T_MAX), None)?;
            let range = (P_MIN, max_pressure(t));
            return Err(Error::outside(
                Property::Pressure,
                p,
                range,
                Some((Property::Temperature, t)),
            ));
        };
        if t > T_CRITICAL || (p - region4::pressure(t)).abs() > ON_SATURATION * p {
            Ok(state)
        } else if t == T_CRITICAL {
            Ok(Self::critical())
        } else {
            Err(Error::Saturated { temperature })
        }
    }

    /// Whether `other` is this state again, as the equation across a region boundary has it.
    pub(crate) fn is_twin(&self, other: &Self) -> bool {
        near_seam(self) && self.is_within(other, 2e-4, 2e-3)
    }
}
