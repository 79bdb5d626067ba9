//! Ice and vapour in equilibrium.

use super::{Curve, Error, State};
use crate::fluid::T_TRIPLE;
use crate::iapws95::{self, Branch, T_MIN};
use crate::units::Property;

/// Saturated ice and vapour at one point of the sublimation curve. The vapour is IAPWS-95's,
/// extrapolated below the triple point, where it is very nearly an ideal gas.
///
/// ```
/// let frost = steamlab::ice::Sublimation::at_temperature(230.0)?;
/// assert!((frost.pressure() - 8.94735e-6).abs() < 1e-11);
/// println!("{:.1} kJ/kg", frost.latent_heat());
/// # Ok::<(), steamlab::ice::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sublimation {
    ice: State,
    vapour: iapws95::State,
}

impl Sublimation {
    /// The two phases at a temperature in K.
    ///
    /// # Errors
    /// Below 130 K and above the triple point.
    pub fn at_temperature(temperature: f64) -> Result<Self, Error> {
        if !temperature.is_finite() {
            return Err(Error::NotFinite(Property::Temperature));
        }
        let phases =
            Curve::Sublimation.pressure(temperature).and_then(|p| Self::at(temperature, p));
        phases.ok_or(Error::NoSublimation { temperature, range: (T_MIN, T_TRIPLE) })
    }

    /// The two phases at a pressure in MPa.
    ///
    /// # Errors
    /// Below the pressure at 130 K, and above the triple point.
    pub fn at_pressure(pressure: f64) -> Result<Self, Error> {
        if !pressure.is_finite() {
            return Err(Error::NotFinite(Property::Pressure));
        }
        let phases = Curve::Sublimation.temperature(pressure).and_then(|t| Self::at(t, pressure));
        let end = |t| Curve::Sublimation.pressure(t).unwrap_or_default();
        phases
            .ok_or(Error::NoSublimationAtPressure { pressure, range: (end(T_MIN), end(T_TRIPLE)) })
    }

    fn at(t: f64, p: f64) -> Option<Self> {
        let vapour = iapws95::State::on_branch(t, p, Branch::Vapour)?;
        Some(Self { ice: State::at(t, p), vapour })
    }

    /// A property of the two phases together, of which a share `x` of the mass is vapour. A mixture
    /// has only those that follow from the lever rule.
    pub(crate) fn mixture(&self, x: f64, property: Property) -> Option<f64> {
        use Property::*;
        let (ice, vapour) = (self.ice.get(property), self.vapour.get(property));
        match property {
            Quality => Some(x),
            Temperature | Pressure => ice,
            _ if x == 0.0 => ice,
            _ if x == 1.0 => vapour,
            Volume | InternalEnergy | Enthalpy | Entropy => Some(ice? + x * (vapour? - ice?)),
            Density => Some(1.0 / self.mixture(x, Volume)?),
            _ => None,
        }
    }

    /// In K.
    pub fn temperature(&self) -> f64 {
        self.ice.temperature()
    }

    /// In MPa.
    pub fn pressure(&self) -> f64 {
        self.ice.pressure()
    }

    /// The saturated ice.
    pub fn ice(&self) -> State {
        self.ice
    }

    /// The saturated vapour.
    pub fn vapour(&self) -> iapws95::State {
        self.vapour
    }

    /// The heat of sublimation, in kJ/kg.
    pub fn latent_heat(&self) -> f64 {
        self.vapour.enthalpy() - self.ice.enthalpy()
    }
}
