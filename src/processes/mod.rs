//! Devices, closed systems and cycles, as numbers.
//!
//! Flows are steady, and speed and height are left out except in a [`Nozzle`]. Work and heat are in
//! kJ/kg for a stream, and in kJ for a closed system. Efficiencies are isentropic, from 0 to 1.
//!
//! ```
//! use steamlab::if97::State;
//! use steamlab::processes::{Input, Turbine};
//!
//! let steam = State::from_temperature_pressure(673.15, 4.0)?;
//! let turbine = Turbine::new(steam, 0.01, 0.85)?;
//! assert!((turbine.work() - 909.427).abs() < 1e-3);
//!
//! let refused = Turbine::new(steam, 5.0, 0.85).unwrap_err();
//! assert_eq!(refused.input, Input::Exit);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod any_phase;
mod closed;
mod crossing;
mod cycle;
mod error;
pub(crate) mod exergy;
pub(crate) mod heating;
pub(crate) mod isolines;
mod machines;
pub(crate) mod measured;
pub(crate) mod paths;
mod rankine;
pub(crate) mod steam_heater;
pub(crate) mod unknown;
mod vessels;

pub use closed::{Path, Piston, Tank};
pub use cycle::{Cycle, Device, HeaterKind, Part, Stream};
pub use error::{Cause, Error, Input};
pub use exergy::flow_exergy;
pub use machines::{Nozzle, Pump, Turbine};
pub use rankine::{FeedHeater, Rankine, Reheat};
pub use vessels::{Flash, Heater, Mixer, Throttle};

use crate::if97::{State, solve};
use crate::units::Property;

/// Two pressures this close, relatively, are one pressure that was written in two units.
const SAME_PRESSURE: f64 = 1e-7;

pub(crate) fn is_same_pressure(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() <= SAME_PRESSURE
}

/// The state at a pressure with an enthalpy or an entropy. A failure is laid on `input`.
fn state_at(pressure: f64, other: (Property, f64), input: Input) -> Result<State, Error> {
    let states = solve((Property::Pressure, pressure), other).map_err(input.no_state())?;
    states.first().copied().ok_or(input.fails(Cause::NotOnPath))
}
