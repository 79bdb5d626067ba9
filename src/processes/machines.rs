//! Adiabatic devices that are measured against the isentropic path.

use super::{Cause, Error, Input, state_at};
use crate::fluid::J_PER_KJ;
use crate::if97::State;
use crate::numerics::rounding::difference;
use crate::units::Property::{Enthalpy, Entropy};

/// An exit this little below the inlet's entropy, in kJ/(kg·K), is the isentropic one.
pub(super) const ROUNDING: f64 = 1e-9;

/// An adiabatic turbine. The [module](super) has an example.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Turbine {
    /// The steam that enters.
    pub inlet: State,
    /// The exit at the same pressure and the inlet's entropy.
    pub ideal_exit: State,
    /// The steam that leaves.
    pub exit: State,
    /// The real work over the ideal work.
    pub efficiency: f64,
}

impl Turbine {
    /// The turbine that expands to a pressure in MPa.
    ///
    /// # Errors
    /// The pressure does not fall, the efficiency is impossible, or the exit is outside IF97.
    pub fn new(inlet: State, pressure: f64, efficiency: f64) -> Result<Self, Error> {
        let ideal_exit = expanded(&inlet, pressure)?;
        Input::ExpansionEfficiency.require_efficiency(efficiency)?;
        let enthalpy = inlet.enthalpy() - efficiency * (inlet.enthalpy() - ideal_exit.enthalpy());
        let exit = real_exit(ideal_exit, enthalpy, efficiency, Input::ExpansionEfficiency)?;
        Ok(Self { inlet, ideal_exit, exit, efficiency })
    }

    /// The turbine with a known exit, which gives its efficiency.
    ///
    /// # Errors
    /// The pressure or the enthalpy does not fall, or the entropy does.
    pub fn between(inlet: State, exit: State) -> Result<Self, Error> {
        let ideal_exit = expanded(&inlet, exit.pressure())?;
        Input::Exit.require(exit.entropy() >= inlet.entropy() - ROUNDING, Cause::EntropyFalls)?;
        Input::Exit.require(exit.enthalpy() < inlet.enthalpy(), Cause::NoWork)?;
        let efficiency = ((inlet.enthalpy() - exit.enthalpy())
            / (inlet.enthalpy() - ideal_exit.enthalpy()))
        .min(1.0);
        Ok(Self { inlet, ideal_exit, exit, efficiency })
    }

    /// The work that comes out, in kJ/kg.
    pub fn work(&self) -> f64 {
        difference(self.inlet.enthalpy(), self.exit.enthalpy())
    }
}

/// An adiabatic pump or, with vapour at its inlet, a compressor.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pump {
    /// The water that enters.
    pub inlet: State,
    /// The exit at the same pressure and the inlet's entropy.
    pub ideal_exit: State,
    /// The water that leaves.
    pub exit: State,
    /// The ideal work over the real work.
    pub efficiency: f64,
}

impl Pump {
    /// The pump that delivers at a pressure in MPa.
    ///
    /// # Errors
    /// The pressure does not rise, the efficiency is impossible, or the exit is outside IF97.
    pub fn new(inlet: State, pressure: f64, efficiency: f64) -> Result<Self, Error> {
        let ideal_exit = compressed(&inlet, pressure)?;
        Input::PumpEfficiency.require_efficiency(efficiency)?;
        let enthalpy = inlet.enthalpy() + (ideal_exit.enthalpy() - inlet.enthalpy()) / efficiency;
        let exit = real_exit(ideal_exit, enthalpy, efficiency, Input::PumpEfficiency)?;
        Ok(Self { inlet, ideal_exit, exit, efficiency })
    }

    /// The pump with a known exit, which gives its efficiency.
    ///
    /// # Errors
    /// The pressure does not rise, or the entropy falls.
    pub fn between(inlet: State, exit: State) -> Result<Self, Error> {
        let ideal_exit = compressed(&inlet, exit.pressure())?;
        let is_possible =
            exit.entropy() >= inlet.entropy() - ROUNDING && exit.enthalpy() > inlet.enthalpy();
        Input::Exit.require(is_possible, Cause::EntropyFalls)?;
        let efficiency = ((ideal_exit.enthalpy() - inlet.enthalpy())
            / (exit.enthalpy() - inlet.enthalpy()))
        .min(1.0);
        Ok(Self { inlet, ideal_exit, exit, efficiency })
    }

    /// The work that goes in, in kJ/kg.
    pub fn work(&self) -> f64 {
        difference(self.exit.enthalpy(), self.inlet.enthalpy())
    }
}

/// An adiabatic nozzle.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Nozzle {
    /// The steam that enters.
    pub inlet: State,
    /// The exit at the same pressure and the inlet's entropy.
    pub ideal_exit: State,
    /// The steam that leaves.
    pub exit: State,
    /// Its speed, in m/s.
    pub exit_speed: f64,
}

impl Nozzle {
    /// From an inlet speed in m/s to a pressure in MPa. The efficiency is the textbook's: the kinetic
    /// energy at the exit over that at the isentropic exit, V₂²/V₂s².
    ///
    /// # Errors
    /// As for a [turbine](Turbine::new), or the speed is negative.
    pub fn new(inlet: State, speed: f64, pressure: f64, efficiency: f64) -> Result<Self, Error> {
        let kinetic = kinetic_energy(speed, Input::Speed)?;
        let ideal_exit = expanded(&inlet, pressure)?;
        Input::ExpansionEfficiency.require_efficiency(efficiency)?;
        let ideal_kinetic = kinetic + difference(inlet.enthalpy(), ideal_exit.enthalpy()).max(0.0);
        // The kinetic energy that is lost stays in the steam.
        let enthalpy = ideal_exit.enthalpy() + (1.0 - efficiency) * ideal_kinetic;
        let exit = real_exit(ideal_exit, enthalpy, efficiency, Input::ExpansionEfficiency)?;
        let exit_speed = (2.0 * J_PER_KJ * efficiency * ideal_kinetic).sqrt();
        Ok(Self { inlet, ideal_exit, exit, exit_speed })
    }

    /// The area of the exit, in m², for a mass flow in kg/s.
    pub fn exit_area(&self, flow: f64) -> f64 {
        flow * self.exit.specific_volume() / self.exit_speed
    }

    /// The exit's speed over its speed of sound. IF97 gives wet steam no such speed, so that is
    /// taken from c² = (∂p/∂ρ) at constant entropy, with the two phases in equilibrium.
    pub(crate) fn mach_number(&self) -> Option<f64> {
        const PA_PER_MPA: f64 = 1e6;
        let in_equilibrium = || {
            let fall = 1e-5 * self.exit.pressure();
            let thinner = expanded(&self.exit, self.exit.pressure() - fall).ok()?;
            Some((PA_PER_MPA * fall / (self.exit.density() - thinner.density())).sqrt())
        };
        let sound = self.exit.speed_of_sound().or_else(in_equilibrium)?;
        Some(self.exit_speed / sound).filter(|mach| mach.is_finite())
    }
}

/// In kJ/kg, from a speed in m/s. A failure is laid on `input`.
pub(super) fn kinetic_energy(speed: f64, input: Input) -> Result<f64, Error> {
    input.require((speed * speed).is_finite(), Cause::NotFinite)?;
    input.require(speed >= 0.0, Cause::Negative)?;
    Ok(speed * speed / (2.0 * J_PER_KJ))
}

pub(super) fn expanded(inlet: &State, pressure: f64) -> Result<State, Error> {
    Input::Exit.require(pressure < inlet.pressure(), Cause::PressureMustFall(inlet.pressure()))?;
    state_at(pressure, (Entropy, inlet.entropy()), Input::Exit)
}

pub(super) fn compressed(inlet: &State, pressure: f64) -> Result<State, Error> {
    Input::Exit
        .require(pressure > inlet.pressure(), Cause::PressureMustExceed(inlet.pressure()))?;
    state_at(pressure, (Entropy, inlet.entropy()), Input::Exit)
}

fn real_exit(ideal: State, enthalpy: f64, efficiency: f64, input: Input) -> Result<State, Error> {
    if efficiency == 1.0 {
        Ok(ideal)
    } else {
        state_at(ideal.pressure(), (Enthalpy, enthalpy), input)
    }
}
