//! IAPWS-IF97, from the *Revised Release on the IAPWS Industrial Formulation 1997* (R7-97).
//!
//! Every answer solves the basic equations to convergence. The backward equations are not used.
//!
//! ```
//! use steamlab::if97::{State, solve};
//! use steamlab::units::Property::{Enthalpy, Pressure, Temperature};
//!
//! let steam = State::from_temperature_pressure(700.0, 30.0)?;
//! assert!((steam.get(Enthalpy).unwrap() - 2631.49474).abs() < 1e-5);
//!
//! let states = solve((Pressure, 1.0), (Enthalpy, 4219.58072))?;
//! assert!((states[0].get(Temperature).unwrap() - 1100.0).abs() < 1e-5);
//! # Ok::<(), steamlab::if97::Error>(())
//! ```

mod error;
mod inversion;
pub(crate) mod potential;
pub(crate) mod region1;
pub(crate) mod region2;
pub(crate) mod region3;
pub(crate) mod region4;
pub(crate) mod region5;
pub(crate) mod regions;
mod saturation;
pub(crate) mod series;
mod state;
mod transport;

pub use error::Error;
pub(crate) use error::temperature_problem;
pub use inversion::solve;
pub(crate) use inversion::{Line, PAIRS, ordered_pair};
pub use regions::Region;
pub use saturation::Saturation;
pub use state::{Phase, State};

/// The specific gas constant of water, kJ/(kg·K).
pub(crate) const R: f64 = 0.461_526;
/// Critical temperature, K.
pub(crate) const T_CRITICAL: f64 = 647.096;
/// Critical pressure, MPa.
pub(crate) const P_CRITICAL: f64 = 22.064;
/// Critical density, kg/m³.
pub(crate) const RHO_CRITICAL: f64 = 322.0;
/// Triple-point temperature, K.
pub(crate) const T_TRIPLE: f64 = 273.16;
/// kJ/kg in one MPa·m³/kg.
pub(crate) const KJ_PER_MJ: f64 = 1000.0;
