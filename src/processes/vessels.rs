//! Devices that do no work.

use super::{Cause, Error, Input, is_same_pressure, state_at};
use crate::if97::{Saturation, State};
use crate::numerics::rounding::difference;
use crate::units::Property::Enthalpy;

/// A valve, across which the enthalpy stays the same.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Throttle {
    /// Before the valve.
    pub inlet: State,
    /// After it.
    pub exit: State,
}

impl Throttle {
    /// Down to a pressure in MPa.
    ///
    /// # Errors
    /// The pressure does not fall, or the exit is outside IF97.
    pub fn new(inlet: State, pressure: f64) -> Result<Self, Error> {
        Input::Exit
            .require(pressure < inlet.pressure(), Cause::PressureMustFall(inlet.pressure()))?;
        Ok(Self { inlet, exit: state_at(pressure, (Enthalpy, inlet.enthalpy()), Input::Exit)? })
    }

    /// A throttling calorimeter: the state in a line at a pressure in MPa, from that after the valve.
    ///
    /// # Errors
    /// The line's pressure is not the higher one, or the inlet is outside IF97.
    pub fn from_exit(pressure: f64, exit: State) -> Result<Self, Error> {
        Input::Inlet
            .require(pressure > exit.pressure(), Cause::PressureMustExceed(exit.pressure()))?;
        Ok(Self { inlet: state_at(pressure, (Enthalpy, exit.enthalpy()), Input::Inlet)?, exit })
    }
}

/// An adiabatic chamber in which two streams become one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mixer {
    /// The mixed stream.
    pub exit: State,
    /// Its mass flow, in the unit of the inlets'.
    pub flow: f64,
}

impl Mixer {
    /// Mixes two states, each with its mass flow, at a pressure in MPa.
    ///
    /// # Errors
    /// A flow is not above zero, the pressure is above an inlet's, or the exit is outside IF97.
    pub fn new(inlets: [(State, f64); 2], pressure: f64) -> Result<Self, Error> {
        for (index, (inlet, flow)) in inlets.iter().enumerate() {
            Input::Flow(index).require_positive(*flow)?;
            require_no_rise(inlet.pressure(), pressure)?;
        }
        let flow: f64 = inlets.iter().map(|(_, flow)| flow).sum();
        Input::Flow(0).require_positive(flow)?;
        let enthalpy = inlets.iter().map(|(inlet, stream)| stream / flow * inlet.enthalpy()).sum();
        Ok(Self { exit: state_at(pressure, (Enthalpy, enthalpy), Input::Exit)?, flow })
    }
}

/// A valve, and a vessel after it that separates vapour from liquid.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Flash {
    /// The water after the valve, before it separates.
    pub mixture: State,
    /// The saturated phases at the vessel's pressure. They leave it if the mixture is wet.
    pub phases: Saturation,
    /// The share of the mass that leaves as vapour: 0 if nothing boils, and 1 if no liquid is left.
    pub fraction: f64,
}

impl Flash {
    /// Into a vessel at a pressure in MPa.
    ///
    /// # Errors
    /// The pressure does not fall, or water does not boil at it.
    pub fn new(inlet: State, pressure: f64) -> Result<Self, Error> {
        let mixture = Throttle::new(inlet, pressure)?.exit;
        let phases = Saturation::at_pressure(pressure).map_err(Input::Exit.no_state())?;
        let fraction = mixture.quality().unwrap_or(if mixture.is_vapour() { 1.0 } else { 0.0 });
        Ok(Self { mixture, phases, fraction })
    }
}

/// One stream that is heated or cooled, as in a boiler or a condenser.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Heater {
    /// The water that enters.
    pub inlet: State,
    /// The water that leaves.
    pub exit: State,
}

impl Heater {
    /// The heater that gives this heat, in kJ/kg, and whose exit is at a pressure in MPa.
    ///
    /// # Errors
    /// The pressure rises, or the exit is outside IF97.
    pub fn new(inlet: State, pressure: f64, heat: f64) -> Result<Self, Error> {
        Input::Exit.require_positive(pressure)?;
        require_no_rise(inlet.pressure(), pressure)?;
        Ok(Self {
            inlet,
            exit: state_at(pressure, (Enthalpy, inlet.enthalpy() + heat), Input::Heat)?,
        })
    }

    /// The heater with a known exit.
    ///
    /// # Errors
    /// The pressure rises.
    pub fn between(inlet: State, exit: State) -> Result<Self, Error> {
        require_no_rise(inlet.pressure(), exit.pressure())?;
        Ok(Self { inlet, exit })
    }

    /// The heat that goes in, in kJ/kg. It is negative for a cooler.
    pub fn heat(&self) -> f64 {
        difference(self.exit.enthalpy(), self.inlet.enthalpy())
    }
}

pub(super) fn require_no_rise(inlet: f64, exit: f64) -> Result<(), Error> {
    let holds = exit < inlet || is_same_pressure(exit, inlet);
    Input::Exit.require(holds, Cause::PressureCannotRise(inlet))
}
