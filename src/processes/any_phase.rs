//! The heater and the tank for water of any standard, and so for ice.

use super::closed::{end_holding, tank_balance};
use super::vessels::require_no_rise;
use super::{Cause, Error, Input, state_at};
use crate::if97::limits::T_MIN;
use crate::numerics::roots::{self, Sample};
use crate::numerics::rounding::difference;
use crate::numerics::sampling::steps;
use crate::units::Property::{self, Enthalpy, Pressure, Temperature, Volume};
use crate::water::{COLDEST, State};

/// The exit at a pressure, of a stream that takes up a heat in kJ/kg.
pub fn heated(inlet: &State, pressure: f64, heat: f64) -> Result<State, Error> {
    Input::Exit.require_positive(pressure)?;
    require_no_rise(inlet.value(Pressure), pressure)?;
    let enthalpy = (Enthalpy, inlet.value(Enthalpy) + heat);
    let by_if97 = state_at(pressure, enthalpy, Input::Heat).map(State::from);
    by_if97.or_else(|error| State::with((Pressure, pressure), enthalpy).ok_or(error))
}

/// The heat that a stream takes up, in kJ/kg.
pub fn heat_between(inlet: &State, exit: &State) -> Result<f64, Error> {
    require_no_rise(inlet.value(Pressure), exit.value(Pressure))?;
    Ok(difference(exit.value(Enthalpy), inlet.value(Enthalpy)))
}

/// Like [`Tank`](super::Tank).
pub struct AnyTank {
    pub end: State,
    pub mass: f64,
    pub heat: f64,
}

impl AnyTank {
    pub fn new(volume: f64, start: &State, until: (Property, f64)) -> Result<Self, Error> {
        Input::Size.require_positive(volume)?;
        let held = (Volume, start.value(Volume));
        let end = match end_holding(start.place(), held, until) {
            Ok(end) => end.into(),
            Err(error) if error.cause == Cause::HeldConstant => return Err(error),
            Err(error) => cold_end(held.1, until).ok_or(error)?,
        };
        let (mass, heat) = tank_balance(volume, start, &end)?;
        Ok(Self { end, mass, heat })
    }
}

/// The warmest state below IF97's range that has a volume and one more value.
fn cold_end(volume: f64, (property, value): (Property, f64)) -> Option<State> {
    const JUST_BELOW: f64 = T_MIN - 1e-9;
    let at = |t| State::with((Temperature, t), (Volume, volume));
    if property == Temperature {
        return at(value);
    }
    let miss = |t| at(t).map_or(f64::NAN, |state| state.value(property) - value);
    let samples = steps((COLDEST, JUST_BELOW), 8).map(|t| (t, miss(t)));
    let knots: Vec<Sample> = samples.filter(|sample| sample.1.is_finite()).collect();
    at(roots::all(&miss, &knots, 0.0).pop()?)
}
