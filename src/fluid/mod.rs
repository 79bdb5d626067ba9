//! What IF97 and IAPWS-95 share: the state of a fluid, its properties from a potential, its phase,
//! and its transport properties.

pub mod accessors;
mod electrical;
pub mod potential;
pub mod properties;
pub mod series;
pub mod state;
pub mod transport;

/// The critical temperature, K.
///
/// ```
/// use steamlab::if97::{P_CRITICAL, Phase, RHO_CRITICAL, State, T_CRITICAL};
///
/// let state = State::from_temperature_pressure(T_CRITICAL, P_CRITICAL)?;
/// assert_eq!((state.phase(), state.density()), (Phase::Critical, RHO_CRITICAL));
/// # Ok::<(), steamlab::if97::Error>(())
/// ```
pub const T_CRITICAL: f64 = 647.096;
/// The critical pressure, MPa.
pub const P_CRITICAL: f64 = 22.064;
/// The critical density, kg/m³.
pub const RHO_CRITICAL: f64 = 322.0;
/// The temperature of the triple point, K.
pub const T_TRIPLE: f64 = 273.16;
/// kJ/kg in one MPa·m³/kg.
pub const KJ_PER_MJ: f64 = 1000.0;
/// J/kg in one kJ/kg.
pub const J_PER_KJ: f64 = 1000.0;
