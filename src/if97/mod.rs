//! IAPWS-IF97, from the *Revised Release on the IAPWS Industrial Formulation 1997* (R7-97).
//!
//! Every answer solves the basic equations to convergence. The backward equations are not used.
//!
//! ```
//! use steamlab::if97::{State, solve};
//! use steamlab::units::Property::{Enthalpy, Pressure};
//!
//! let steam = State::from_temperature_pressure(700.0, 30.0)?;
//! assert!((steam.enthalpy() - 2631.49474).abs() < 1e-5);
//!
//! let states = solve((Pressure, 1.0), (Enthalpy, 4219.58072))?;
//! assert!((states[0].temperature() - 1100.0).abs() < 1e-5);
//! # Ok::<(), steamlab::if97::Error>(())
//! ```

pub(crate) mod dome_edge;
mod error;
mod inversion;
pub(crate) mod limits;
mod metastable;
mod properties;
pub(crate) mod region1;
pub(crate) mod region2;
pub(crate) mod region3;
pub(crate) mod region4;
pub(crate) mod region5;
pub(crate) mod regions;
mod saturation;
mod state;

pub use crate::fluid::state::Phase;
pub use crate::fluid::{P_CRITICAL, RHO_CRITICAL, T_CRITICAL, T_TRIPLE};
pub use error::Error;
pub(crate) use inversion::Line;
pub(crate) use inversion::ordered_pair;
pub use inversion::{PAIRS, solve};
pub use metastable::MetastableError;
pub use saturation::Saturation;
pub use state::{Region, State};

/// IF97's name in markup and in CSV headers, where a model has its id.
pub(crate) const IF97: &str = "if97";

/// The specific gas constant of water, kJ/(kg·K).
pub(crate) const R: f64 = 0.461_526;
