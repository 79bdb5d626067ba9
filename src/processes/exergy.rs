//! The work that a stream could still give, and how much of it a process loses.

use crate::if97::State;

/// Entropy generated, in kJ/(kg·K), less what the searches for states leave of a reversible
/// process's zero. It is never negative.
pub(crate) fn without_rounding(generated: f64) -> f64 {
    const ROUNDING: f64 = 1e-10;
    if generated < ROUNDING { 0.0 } else { generated }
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
    (state.enthalpy() - surroundings.enthalpy())
        - surroundings.temperature() * (state.entropy() - surroundings.entropy())
}
