//! The work that a stream could still give, and how much of it a process loses.

use crate::if97::State;
use crate::numerics::rounding::difference;

/// Entropy generated, in kJ/(kg·K), less what the searches for states leave of a reversible
/// process's zero. It is never negative.
pub(crate) fn without_rounding(generated: f64) -> f64 {
    const ROUNDING: f64 = 1e-10;
    if generated < ROUNDING { 0.0 } else { generated }
}

/// What a steady device wastes, for each kilogram of its whole flow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Waste {
    /// The entropy generated, in kJ/(kg·K).
    pub generated: f64,
    /// The exergy destroyed, in kJ/kg.
    pub destroyed: f64,
}

impl Waste {
    /// From the inlets, each with its flow, to an exit. `heat` goes in from the surroundings, which are
    /// at a temperature in K. `None` if they cannot give or take that heat, since entropy would be lost.
    pub fn of(inlets: &[(State, f64)], exit: &State, heat: f64, surroundings: f64) -> Option<Self> {
        let flow: f64 = inlets.iter().map(|(_, flow)| flow).sum();
        let entering: f64 =
            inlets.iter().map(|(inlet, stream)| stream / flow * inlet.entropy()).sum();
        let balance = exit.entropy() - entering - heat / surroundings;
        let generated = without_rounding(balance);
        let waste = Self { generated, destroyed: surroundings * generated };
        (heat == 0.0 || balance >= 0.0).then_some(waste)
    }

    /// A turbine's second-law efficiency: its work over the exergy that the steam gives up.
    pub fn efficiency_giving(self, work: f64) -> f64 {
        work / (work + self.destroyed)
    }

    /// A pump's: the exergy that the water gains over its work.
    pub fn efficiency_taking(self, work: f64) -> f64 {
        1.0 - self.destroyed / work
    }
}

/// The most work, in kJ/kg, that a stream gives in coming to the state of its surroundings:
/// (h − h₀) − T₀(s − s₀). Speed and height are left out.
///
/// ```
/// use steamlab::if97::State;
///
/// let steam = State::from_temperature_pressure(723.15, 3.0)?;
/// let surroundings = State::from_temperature_pressure(298.15, 0.101325)?;
/// assert!((steamlab::processes::flow_exergy(&steam, &surroundings) - 1236.731).abs() < 1e-3);
/// # Ok::<(), steamlab::if97::Error>(())
/// ```
pub fn flow_exergy(state: &State, surroundings: &State) -> f64 {
    difference(state.enthalpy(), surroundings.enthalpy())
        - surroundings.temperature() * difference(state.entropy(), surroundings.entropy())
}
