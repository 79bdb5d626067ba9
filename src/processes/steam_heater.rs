//! The steam side of a heat exchanger, where steam cools, condenses, and leaves as liquid.

use super::{Cause, Error, Input};
use crate::if97::{Saturation, State};

/// The steam that enters.
#[derive(Clone, Copy)]
pub enum Supply {
    /// At this temperature, in K.
    Superheated(f64),
    /// Of this quality.
    Saturated(f64),
}

pub struct SteamHeater {
    pub line: Saturation,
    pub inlet: State,
    pub exit: State,
}

impl SteamHeater {
    /// At the pressure of `line`, with the condensate leaving at a temperature in K.
    pub fn new(line: Saturation, supply: Supply, condensate: f64) -> Result<Self, Error> {
        let boiling = line.temperature();
        let state_at = |t: f64, at_boiling: State| {
            if line.superheat_of(t) == 0.0 {
                Ok(at_boiling)
            } else {
                State::from_temperature_pressure(t, line.pressure())
            }
        };
        let inlet = match supply {
            Supply::Saturated(x) => line.with_quality(x),
            Supply::Superheated(t) => {
                Input::Inlet.require(line.superheat_of(t) >= 0.0, Cause::TooCold(boiling))?;
                state_at(t, line.vapour())
            }
        };
        let inlet = inlet.map_err(Input::Inlet.no_state())?;
        Input::Exit.require(line.superheat_of(condensate) <= 0.0, Cause::TooHot(boiling))?;
        let exit = state_at(condensate, line.liquid()).map_err(Input::Exit.no_state())?;
        Ok(Self { line, inlet, exit })
    }

    /// The share of the mass that condenses.
    pub fn dryness(&self) -> f64 {
        self.inlet.quality().unwrap_or(1.0)
    }

    /// The enthalpy from which the steam cools before it condenses. Wet steam does not cool at all.
    pub fn superheated_enthalpy(&self) -> f64 {
        self.inlet.enthalpy().max(self.line.vapour().enthalpy())
    }
}
