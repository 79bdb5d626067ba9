//! A turbine or a pump whose two states are known, and which may lose heat or change its speed.

use super::machines::{ROUNDING, compressed, expanded, kinetic_energy};
use super::{Cause, Error, Input, Pump, Turbine};
use crate::if97::State;

/// The terms of the energy balance that an ideal machine lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Exchange {
    /// The heat that goes in, in kJ/kg.
    pub heat: f64,
    /// At the inlet and at the exit, in m/s.
    pub speeds: [f64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    /// The isentropic exit and the efficiency, which only an adiabatic machine has.
    pub isentropic: Option<(State, f64)>,
    /// In kJ/kg: what comes out of a turbine, or goes into a pump.
    pub work: f64,
}

impl Exchange {
    pub fn turbine(self, inlet: State, exit: State) -> Result<Measured, Error> {
        let isentropic = if self.heat == 0.0 {
            Some(
                Turbine::between(inlet, exit)
                    .map(|turbine| (turbine.ideal_exit, turbine.efficiency))?,
            )
        } else {
            expanded(&inlet, exit.pressure()).map(|_| None)?
        };
        let work = self.work_out(&inlet, &exit)?;
        self.likeliest_fault().require(work > 0.0, Cause::NoWork)?;
        Ok(Measured { isentropic, work })
    }

    pub fn pump(self, inlet: State, exit: State) -> Result<Measured, Error> {
        let isentropic = if self.heat == 0.0 {
            Some(Pump::between(inlet, exit).map(|pump| (pump.ideal_exit, pump.efficiency))?)
        } else {
            compressed(&inlet, exit.pressure()).map(|_| None)?
        };
        let work = -self.work_out(&inlet, &exit)?;
        self.likeliest_fault().require(work > 0.0, Cause::NeedsNoWork)?;
        Ok(Measured { isentropic, work })
    }

    fn work_out(self, inlet: &State, exit: &State) -> Result<f64, Error> {
        Input::Heat.require(self.heat.is_finite(), Cause::NotFinite)?;
        let can_lose_entropy = self.heat < 0.0;
        let keeps_entropy = exit.entropy() >= inlet.entropy() - ROUNDING;
        Input::Exit.require(can_lose_entropy || keeps_entropy, Cause::EntropyFalls)?;
        let before = inlet.enthalpy() + kinetic_energy(self.speeds[0], Input::Speed)?;
        let after = exit.enthalpy() + kinetic_energy(self.speeds[1], Input::ExitSpeed)?;
        Ok(before - after + self.heat)
    }

    /// The input to blame for a work of the wrong sign.
    fn likeliest_fault(self) -> Input {
        match self.speeds {
            _ if self.heat != 0.0 => Input::Heat,
            [inlet, exit] if inlet > exit => Input::Speed,
            _ => Input::ExitSpeed,
        }
    }
}
