//! What water is at any temperature and pressure.

use super::{Form, State};
use crate::iapws95;
use crate::if97::{Phase, T_TRIPLE};
use crate::units::Property;

/// The stable phase, with its properties where the library has them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stable {
    /// Liquid, vapour or supercritical fluid.
    Fluid(iapws95::State),
    /// Ice Ih.
    Ice(State),
    /// Another ice.
    OtherIce(Form),
}

/// What is stable at a temperature in K and a pressure in MPa. It answers where IF97 ends: below
/// 0 °C, and above 100 MPa.
///
/// ```
/// use steamlab::ice::{Form, Stable, stable_phase};
///
/// assert!(matches!(stable_phase(263.15, 0.1)?, Stable::Ice(_)));
/// assert!(matches!(stable_phase(263.15, 200.0)?, Stable::Fluid(_)));
/// assert_eq!(stable_phase(300.0, 1500.0)?, Stable::OtherIce(Form::VI));
/// # Ok::<(), steamlab::iapws95::Error>(())
/// ```
///
/// # Errors
/// No ice is stable, and IAPWS-95 has no state either.
pub fn stable_phase(temperature: f64, pressure: f64) -> Result<Stable, iapws95::Error> {
    match iapws95::State::from_temperature_pressure(temperature, pressure) {
        Err(iapws95::Error::Ice(Form::Ih)) => Ok(Stable::Ice(State::at(temperature, pressure))),
        Err(iapws95::Error::Ice(form)) => Ok(Stable::OtherIce(form)),
        fluid => fluid.map(Stable::Fluid),
    }
}

impl Stable {
    /// The id of the standard that gives it.
    pub(crate) fn standard(&self) -> &'static str {
        if matches!(self, Self::Fluid(_)) { iapws95::IAPWS95 } else { super::ICE }
    }

    pub(crate) fn get(&self, property: Property) -> Option<f64> {
        match self {
            Self::Fluid(state) => state.get(property),
            Self::Ice(state) => state.get(property),
            Self::OtherIce(_) => None,
        }
    }

    pub(crate) fn phase_name(&self) -> &'static str {
        match self {
            Self::Fluid(state)
                if state.phase() == Phase::Vapour && state.temperature() < T_TRIPLE =>
            {
                "Vapour"
            }
            Self::Fluid(state) => state.fluid.phase_name(),
            Self::Ice(_) | Self::OtherIce(_) => "Ice",
        }
    }
}
