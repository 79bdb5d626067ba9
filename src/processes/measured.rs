//! A turbine or a pump with its whole energy balance: heat, speeds and height.

use super::machines::{ROUNDING, compressed, expanded, kinetic_energy};
use super::{Cause, Error, Input, Pump, Turbine};
use crate::fluid::J_PER_KJ;
use crate::if97::State;
use crate::units::unit::GRAVITY;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Machine {
    Turbine,
    Pump,
}

/// The terms of the energy balance that an ideal machine lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Exchange {
    /// The heat that goes in, in kJ/kg.
    pub heat: f64,
    /// At the inlet and at the exit, in m/s.
    pub speeds: [f64; 2],
    /// How far the water falls through a turbine, or is lifted by a pump, in m.
    pub height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    pub exit: State,
    /// The isentropic exit and the efficiency, which only an adiabatic machine has.
    pub isentropic: Option<(State, f64)>,
    /// In kJ/kg: what comes out of a turbine, or goes into a pump.
    pub work: f64,
}

impl Machine {
    pub fn either<T>(self, for_turbine: T, for_pump: T) -> T {
        if self == Self::Turbine { for_turbine } else { for_pump }
    }

    /// An adiabatic machine, to an exit pressure.
    pub fn with_efficiency(
        self,
        inlet: State,
        (pressure, efficiency): (f64, f64),
        height: f64,
    ) -> Result<Measured, Error> {
        let (ideal_exit, exit, work) = match self {
            Self::Turbine => Turbine::new(inlet, pressure, efficiency)
                .map(|turbine| (turbine.ideal_exit, turbine.exit, turbine.work()))?,
            Self::Pump => Pump::new(inlet, pressure, efficiency)
                .map(|pump| (pump.ideal_exit, pump.exit, pump.work()))?,
        };
        let work = work + potential_energy(height)?;
        Input::Height.require(height >= 0.0 || work > 0.0, self.no_work())?;
        Ok(Measured { exit, isentropic: Some((ideal_exit, efficiency)), work })
    }

    /// A machine whose two states are known.
    pub fn between(self, inlet: State, exit: State, exchange: Exchange) -> Result<Measured, Error> {
        let isentropic = match self {
            Self::Turbine if exchange.heat == 0.0 => Turbine::between(inlet, exit)
                .map(|turbine| Some((turbine.ideal_exit, turbine.efficiency)))?,
            Self::Pump if exchange.heat == 0.0 => {
                Pump::between(inlet, exit).map(|pump| Some((pump.ideal_exit, pump.efficiency)))?
            }
            Self::Turbine => expanded(&inlet, exit.pressure()).map(|_| None)?,
            Self::Pump => compressed(&inlet, exit.pressure()).map(|_| None)?,
        };
        Input::Heat.require(exchange.heat.is_finite(), Cause::NotFinite)?;
        let can_lose_entropy = exchange.heat < 0.0;
        let keeps_entropy = exit.entropy() >= inlet.entropy() - ROUNDING;
        Input::Exit.require(can_lose_entropy || keeps_entropy, Cause::EntropyFalls)?;
        let work = self.work(&inlet, &exit, exchange)?;
        exchange.likeliest_fault().require(work > 0.0, self.no_work())?;
        Ok(Measured { exit, isentropic, work })
    }

    /// The mass flow of a machine whose power and rate of heat are known, in kW. The heat of
    /// `exchange` is not used.
    pub fn flow(
        self,
        [inlet, exit]: [&State; 2],
        exchange: Exchange,
        (power, heat): (f64, f64),
    ) -> Result<f64, Error> {
        let without_heat = self.work(inlet, exit, Exchange { heat: 0.0, ..exchange })?;
        let flow = (power - self.either(heat, -heat)) / without_heat;
        Input::Heat.require(flow.is_finite() && flow > 0.0, Cause::NoFlow).map(|()| flow)
    }

    fn work(self, inlet: &State, exit: &State, exchange: Exchange) -> Result<f64, Error> {
        let before = inlet.enthalpy() + kinetic_energy(exchange.speeds[0], Input::Speed)?;
        let after = exit.enthalpy() + kinetic_energy(exchange.speeds[1], Input::ExitSpeed)?;
        let work_out = before - after + exchange.heat;
        Ok(self.either(work_out, -work_out) + potential_energy(exchange.height)?)
    }

    fn no_work(self) -> Cause {
        self.either(Cause::NoWork, Cause::NeedsNoWork)
    }
}

/// In kJ/kg.
fn potential_energy(height: f64) -> Result<f64, Error> {
    let energy = GRAVITY * height / J_PER_KJ;
    Input::Height.require(energy.is_finite(), Cause::NotFinite).map(|()| energy)
}

impl Exchange {
    /// The input to blame for a work of the wrong sign.
    fn likeliest_fault(self) -> Input {
        match self.speeds {
            _ if self.heat != 0.0 => Input::Heat,
            _ if self.height < 0.0 => Input::Height,
            [inlet, exit] if inlet > exit => Input::Speed,
            _ => Input::ExitSpeed,
        }
    }
}
