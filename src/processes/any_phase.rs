//! The heater and the tank for water of any standard, and so for ice.

use super::closed::{distance, end_holding, tank_balance};
use super::vessels::require_no_rise;
use super::{Cause, Error, Input, state_at};
use crate::if97::T_TRIPLE;
use crate::if97::limits::{P_MAX, T_MIN};
use crate::numerics::rounding::difference;
use crate::numerics::sampling::steps;
use crate::numerics::scan::{Reading, Scan};
use crate::units::Property::{self, Enthalpy, Pressure, Quality, Temperature, Volume};
use crate::water::{COLDEST, State};

/// The warmest temperature below IF97's, in K.
const JUST_FROZEN: f64 = T_MIN - 1e-9;
/// A relative miss this small is rounding.
const ROUNDING: f64 = 1e-9;

/// The exit at a pressure, of a stream that takes up a heat in kJ/kg.
pub fn heated(inlet: &State, pressure: f64, heat: f64) -> Result<State, Error> {
    Input::Exit.require_positive(pressure)?;
    require_no_rise(inlet.value(Pressure), pressure)?;
    let enthalpy = (Enthalpy, inlet.value(Enthalpy) + heat);
    let by_if97 = state_at(pressure, enthalpy, Input::Heat).map(State::from);
    by_if97.or_else(|error| {
        State::with((Pressure, pressure), enthalpy).ok_or_else(|| {
            let coldest = State::with((Temperature, COLDEST), (Pressure, pressure));
            let is_colder = coldest.is_some_and(|ice| enthalpy.1 < ice.value(Enthalpy));
            if is_colder { Input::Heat.fails(Cause::BelowStandards) } else { error }
        })
    })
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
        let end = end_at_volume(start, until)?;
        let (mass, heat) = tank_balance(volume, start, &end)?;
        Ok(Self { end, mass, heat })
    }
}

/// Of several ends, the nearest to the start. But water that starts within IF97 stays there if it can.
fn end_at_volume(start: &State, until: (Property, f64)) -> Result<State, Error> {
    let volume = start.value(Volume);
    let by_if97 = end_holding(start.place(), (Volume, volume), until).map(State::from);
    // Freezing reaches such a pressure too, but heating is more likely meant.
    let is_overheated = until.0 == Pressure && until.1 > P_MAX;
    let is_held = by_if97.as_ref().is_err_and(|error| error.cause == Cause::HeldConstant);
    if is_held || start.of_if97().is_some() && (by_if97.is_ok() || is_overheated) {
        return by_if97;
    }
    let away = |end: &State| distance(start.place(), end.place());
    let ends = cold_ends(volume, until).into_iter().chain(by_if97.clone());
    match ends.min_by(|a, b| away(a).total_cmp(&away(b))) {
        Some(end) => Ok(end),
        None if is_at_triple_point(volume, until) => Err(Input::Exit.fails(Cause::AtTriplePoint)),
        None => by_if97,
    }
}

fn at_volume(t: f64, volume: f64) -> Option<State> {
    State::with((Temperature, t), (Volume, volume))
}

/// The states below IF97's range that have a volume and one more value.
fn cold_ends(volume: f64, (property, value): (Property, f64)) -> Vec<State> {
    if property == Temperature {
        return Vec::from_iter(at_volume(value, volume).filter(|_| value < T_MIN));
    }
    let reading = |t| {
        let state = at_volume(t, volume);
        Reading::new(
            state.as_ref().and_then(|state| state.get(property)),
            state.map(|at| at.piece()),
        )
    };
    let places: Vec<f64> = steps((COLDEST, JUST_FROZEN), 8).collect();
    let roots = Scan::new(&reading, &places).places_of(value, ROUNDING * value.abs());
    roots.into_iter().filter_map(|t| at_volume(t, volume)).collect()
}

/// Whether a value lies between those that a volume of wet steam has before and after it freezes.
fn is_at_triple_point(volume: f64, (property, value): (Property, f64)) -> bool {
    let [frozen, wet] = [JUST_FROZEN, T_TRIPLE].map(|t| {
        let has_two_phases = |state: &State| state.get(Quality).is_some();
        at_volume(t, volume).filter(has_two_phases).map_or(f64::NAN, |state| state.value(property))
    });
    frozen < value && value < wet
}
