//! Liquid and vapour in equilibrium.

use super::limits::{T_MIN, T_REGION_3};
use super::region3::{self, Side};
use super::{Error, P_CRITICAL, Region, State, T_CRITICAL, region1, region2, region4};
use crate::fluid::properties::saturation_property;
use crate::fluid::state::{Fluid, mixture};
use crate::fluid::transport;
use crate::units::Property;

/// The two saturated phases at one point of the saturation line.
///
/// ```
/// let boiling = steamlab::if97::Saturation::at_pressure(1.0)?;
/// assert!((boiling.temperature() - 453.035632).abs() < 1e-6);
/// assert_eq!(boiling.latent_heat(), boiling.vapour().enthalpy() - boiling.liquid().enthalpy());
/// # Ok::<(), steamlab::if97::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Saturation {
    pub(crate) liquid: State,
    pub(crate) vapour: State,
}

impl Saturation {
    /// Saturation at a temperature in K.
    ///
    /// # Errors
    /// Below 273.15 K and above the critical point.
    pub fn at_temperature(temperature: f64) -> Result<Self, Error> {
        Error::check_saturation(Property::Temperature, temperature, (T_MIN, T_CRITICAL))?;
        Ok(Self::at(temperature, region4::pressure(temperature), temperature > T_REGION_3))
    }

    /// Saturation at a pressure in MPa.
    ///
    /// # Errors
    /// Below 611.213 Pa and above the critical point.
    pub fn at_pressure(pressure: f64) -> Result<Self, Error> {
        let range = (region4::pressure(T_MIN), P_CRITICAL);
        Error::check_saturation(Property::Pressure, pressure, range)?;
        let t = if pressure == P_CRITICAL { T_CRITICAL } else { region4::temperature(pressure) };
        Ok(Self::at(t.max(T_MIN), pressure, pressure > region4::pressure(T_REGION_3)))
    }

    pub(super) fn at(t: f64, p: f64, in_region_3: bool) -> Self {
        let (liquid, vapour) = if t >= T_CRITICAL {
            (State::critical(), State::critical())
        } else if in_region_3 {
            (region3::state(t, p, Side::Liquid), region3::state(t, p, Side::Vapour))
        } else {
            (region1::state(t, p), region2::state(t, p))
        };
        let saturated =
            |state: State, x| State::new(Region::Four, Fluid { x: Some(x), ..state.fluid });
        Self { liquid: saturated(liquid, 0.0), vapour: saturated(vapour, 1.0) }
    }

    /// In K.
    pub fn temperature(&self) -> f64 {
        self.liquid.fluid.t
    }

    /// In MPa.
    pub fn pressure(&self) -> f64 {
        self.liquid.fluid.p
    }

    /// In N/m.
    pub fn surface_tension(&self) -> f64 {
        transport::surface_tension(self.liquid.fluid.t)
    }

    /// The saturated liquid.
    pub fn liquid(&self) -> State {
        self.liquid
    }

    /// The saturated vapour.
    pub fn vapour(&self) -> State {
        self.vapour
    }

    /// A property of saturation in base units, or `None` for a property of one state.
    pub fn get(&self, property: Property) -> Option<f64> {
        saturation_property(&self.liquid.fluid, &self.vapour.fluid, property)
    }

    /// The heat of vaporisation, in kJ/kg.
    pub fn latent_heat(&self) -> f64 {
        self.vapour.fluid.h - self.liquid.fluid.h
    }

    /// The state of this quality.
    ///
    /// # Errors
    /// The quality is not between 0 and 1.
    pub fn with_quality(&self, quality: f64) -> Result<State, Error> {
        Error::check(Property::Quality, quality, (0.0, 1.0), None)?;
        Ok(self.mixture(quality))
    }

    /// The mixture of quality `x`, which is held between 0 and 1.
    pub(crate) fn mixture(&self, x: f64) -> State {
        State::new(self.liquid.region, mixture(self.liquid.fluid, self.vapour.fluid, x))
    }
}

/// As a map from the id of each property of saturation to its value in base units.
#[cfg(feature = "serde")]
impl serde::Serialize for Saturation {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(Property::basic().filter_map(|key| Some((key, self.get(key)?))))
    }
}
