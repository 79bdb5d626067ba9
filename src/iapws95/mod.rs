//! IAPWS-95, from the *Revised Release on the IAPWS Formulation 1995* (R6-95(2018)): the
//! scientific standard, to which IF97 was fitted.
//!
//! It holds for the stable fluid from the melting curve to 1273.15 K, and up to 1000 MPa. Vapour
//! colder than the triple point is an extrapolation, which ends at 130 K.
//!
//! ```
//! use steamlab::{iapws95, if97};
//!
//! let scientific = iapws95::State::from_temperature_pressure(500.0, 10.0)?;
//! let industrial = if97::State::from_temperature_pressure(500.0, 10.0)?;
//! assert!((industrial.density() / scientific.density() - 1.0).abs() < 1e-4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod coefficients;
mod density;
mod equilibrium;
pub(crate) mod error;
pub(crate) mod helmholtz;
mod saturation;
mod stable;
mod state;
mod sums;

pub(crate) use density::Branch;
pub use error::Error;
pub use saturation::Saturation;
pub use state::State;

/// The specific gas constant, kJ/(kg·K). It is not IF97's.
const R: f64 = 0.461_518_05;
/// The coldest vapour, K. Below it the ideal part needs a further term.
pub(crate) const T_MIN: f64 = 130.0;
/// The release's 1273 K, taken as 1000 °C.
pub(crate) const T_MAX: f64 = 1273.15;
/// In MPa.
pub(crate) const P_MAX: f64 = 1000.0;

/// Its name in markup and in the headers of files.
pub(crate) const IAPWS95: &str = "iapws95";
