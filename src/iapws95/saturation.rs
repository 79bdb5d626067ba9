//! Liquid and vapour in equilibrium.

use super::equilibrium::densities;
use super::helmholtz::Trial;
use super::{Error, State};
use crate::fluid::properties::saturation_property;
use crate::fluid::state::{Fluid, mixture};
use crate::if97::{P_CRITICAL, T_CRITICAL, T_TRIPLE, region4};
use crate::units::Property;

/// The equation's own pressure at the triple point, rounded down, in MPa.
const P_TRIPLE: f64 = 611.654_77e-6;
/// Far more than the search for a pressure takes.
const MAX_STEPS: usize = 20;

/// The two saturated phases at one point of the saturation line.
///
/// ```
/// let boiling = steamlab::iapws95::Saturation::at_temperature(450.0)?;
/// assert!((boiling.pressure() - 0.932203564).abs() < 1e-9);
/// # Ok::<(), steamlab::iapws95::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Saturation {
    liquid: Fluid,
    vapour: Fluid,
}

impl Saturation {
    /// Saturation at a temperature in K.
    ///
    /// # Errors
    /// Below the triple point and above the critical point.
    pub fn at_temperature(temperature: f64) -> Result<Self, Error> {
        Error::check_saturation(Property::Temperature, temperature, (T_TRIPLE, T_CRITICAL))?;
        Ok(Self::at(temperature))
    }

    /// Saturation at a pressure in MPa.
    ///
    /// # Errors
    /// Below the triple point and above the critical point.
    pub fn at_pressure(pressure: f64) -> Result<Self, Error> {
        Error::check_saturation(Property::Pressure, pressure, (P_TRIPLE, P_CRITICAL))?;
        let mut t =
            if pressure == P_CRITICAL { T_CRITICAL } else { region4::temperature(pressure) };
        let mut line = Self::at(t.clamp(T_TRIPLE, T_CRITICAL));
        // Newton's method, for which IF97's slope is near enough.
        for _ in 0..MAX_STEPS {
            t = line.temperature();
            let next =
                (t + (pressure - line.pressure()) / region4::slope(t)).clamp(T_TRIPLE, T_CRITICAL);
            if (next - t).abs() < 1e-14 * t {
                break;
            }
            line = Self::at(next);
        }
        Ok(Self::of(line.liquid, line.vapour, pressure))
    }

    pub(super) fn at(t: f64) -> Self {
        if t >= T_CRITICAL {
            let critical = State::critical().fluid;
            return Self::of(critical, critical, P_CRITICAL);
        }
        let (liquid, vapour) = densities(t);
        let vapour = Trial::new(t, vapour).fluid();
        // The liquid's own pressure is a small difference of large terms.
        Self::of(Trial::new(t, liquid).fluid(), vapour, vapour.p.min(P_CRITICAL))
    }

    fn of(liquid: Fluid, vapour: Fluid, p: f64) -> Self {
        Self {
            liquid: Fluid { p, x: Some(0.0), ..liquid },
            vapour: Fluid { p, x: Some(1.0), ..vapour },
        }
    }

    /// In K.
    pub fn temperature(&self) -> f64 {
        self.liquid.t
    }

    /// In MPa.
    pub fn pressure(&self) -> f64 {
        self.liquid.p
    }

    /// The saturated liquid.
    pub fn liquid(&self) -> State {
        State { fluid: self.liquid }
    }

    /// The saturated vapour.
    pub fn vapour(&self) -> State {
        State { fluid: self.vapour }
    }

    /// The heat of vaporisation, in kJ/kg.
    pub fn latent_heat(&self) -> f64 {
        self.vapour.h - self.liquid.h
    }

    /// A property of saturation in base units, or `None` for a property of one state.
    pub fn get(&self, property: Property) -> Option<f64> {
        saturation_property(&self.liquid, &self.vapour, property)
    }

    /// The state of this quality.
    ///
    /// # Errors
    /// The quality is not between 0 and 1.
    pub fn with_quality(&self, quality: f64) -> Result<State, Error> {
        Error::check(Property::Quality, quality, (0.0, 1.0))?;
        Ok(State { fluid: mixture(self.liquid, self.vapour, quality) })
    }
}
