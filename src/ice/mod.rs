//! Ice Ih (IAPWS R10-06(2009)), and the melting and sublimation curves (R14-08(2011)).
//!
//! Energies and entropies have the datum of the steam tables, so differences between ice, liquid
//! and vapour are meaningful.
//!
//! ```
//! use steamlab::{ice, if97};
//!
//! let ice = ice::State::from_temperature_pressure(263.15, 0.101325)?;
//! let water = if97::State::from_temperature_pressure(293.15, 0.101325)?;
//! println!("Thawing takes {:.0} kJ/kg", water.enthalpy() - ice.enthalpy());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod curves;
mod error;
mod forms;
mod gibbs;
mod stable;
mod state;
mod sublimation;

pub use curves::Curve;
pub use error::Error;
pub use forms::Form;
pub use stable::{Stable, stable_phase};
pub use state::State;
pub use sublimation::Sublimation;

/// The name of ice in markup and in CSV headers, where a model has its id.
pub(crate) const ICE: &str = "ice";
