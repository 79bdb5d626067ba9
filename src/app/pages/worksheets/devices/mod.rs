//! The worksheets for a single device or a closed system. The library solves each problem, and the
//! sheet shows the same answer as a student would reach it.

pub mod closed;
pub mod flash;
pub mod heater;
pub mod machines;
pub mod mixer;
pub mod nozzle;
pub mod throttle;

use super::sheet::Footnote;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature, Volume};

/// The columns of a table of streams.
const COLUMNS: &[Property] = &[Temperature, Pressure, Quality, Volume, Enthalpy, Entropy];

const ADIABATIC: Footnote = Footnote::Assumptions(
    "The flow is steady, no heat is lost, and changes of speed and height are left out.",
);
