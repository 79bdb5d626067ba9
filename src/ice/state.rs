//! One state of ice Ih.

use super::gibbs::{Gibbs, gibbs};
use super::{Error, Form};
use crate::fluid::J_PER_KJ;
use crate::units::Property;

const PA_PER_MPA: f64 = 1e6;
/// Ice that is this close to melting or subliming, in K, is on the curve and still counts.
const ON_CURVE: f64 = 1e-6;

/// A state of ice Ih.
///
/// ```
/// let ice = steamlab::ice::State::from_temperature_pressure(100.0, 100.0)?;
/// assert!((ice.density() - 941.678203).abs() < 1e-6);
/// # Ok::<(), steamlab::ice::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State {
    t: f64,
    p: f64,
    gibbs: Gibbs,
}

impl State {
    /// Ice at a temperature in K and a pressure in MPa.
    ///
    /// # Errors
    /// Where ice Ih is not stable.
    pub fn from_temperature_pressure(temperature: f64, pressure: f64) -> Result<Self, Error> {
        let (t, p) = (temperature, pressure);
        for (property, value) in [(Property::Temperature, t), (Property::Pressure, p)] {
            if !value.is_finite() {
                return Err(Error::NotFinite(property));
            }
        }
        match Form::stable_at(t, p).or_else(|| Form::stable_at(t - ON_CURVE, p)) {
            Some(Form::Ih) => Ok(Self::at(t, p)),
            Some(form) => Err(Error::OtherIce(form)),
            None => Err(Error::NotIce),
        }
    }

    pub(crate) fn at(t: f64, p: f64) -> Self {
        Self { t, p, gibbs: gibbs(t, p * PA_PER_MPA) }
    }

    /// In K.
    pub fn temperature(&self) -> f64 {
        self.t
    }

    /// In MPa.
    pub fn pressure(&self) -> f64 {
        self.p
    }

    /// In m³/kg.
    pub fn specific_volume(&self) -> f64 {
        self.gibbs.p
    }

    /// In kg/m³.
    pub fn density(&self) -> f64 {
        1.0 / self.gibbs.p
    }

    /// In kJ/kg.
    pub fn internal_energy(&self) -> f64 {
        self.helmholtz_energy() + self.t * self.entropy()
    }

    /// In kJ/kg.
    pub fn enthalpy(&self) -> f64 {
        self.gibbs_energy() + self.t * self.entropy()
    }

    /// In kJ/(kg·K).
    pub fn entropy(&self) -> f64 {
        -self.gibbs.t / J_PER_KJ
    }

    /// In kJ/kg.
    pub fn gibbs_energy(&self) -> f64 {
        self.gibbs.g / J_PER_KJ
    }

    /// In kJ/kg.
    pub fn helmholtz_energy(&self) -> f64 {
        (self.gibbs.g - self.p * PA_PER_MPA * self.gibbs.p) / J_PER_KJ
    }

    /// In kJ/(kg·K).
    pub fn isobaric_heat_capacity(&self) -> f64 {
        -self.t * self.gibbs.tt / J_PER_KJ
    }

    /// In kJ/(kg·K).
    pub fn isochoric_heat_capacity(&self) -> f64 {
        let Gibbs { tt, tp, pp, .. } = self.gibbs;
        self.t * (tp * tp / pp - tt) / J_PER_KJ
    }

    /// (∂v/∂T)/v at constant p, in 1/K.
    pub fn expansion_coefficient(&self) -> f64 {
        self.gibbs.tp / self.gibbs.p
    }

    /// −(∂v/∂p)/v at constant T, in 1/MPa.
    pub fn isothermal_compressibility(&self) -> f64 {
        -PA_PER_MPA * self.gibbs.pp / self.gibbs.p
    }

    /// A property in base units, or `None` for one that has no accessor here.
    pub fn get(&self, property: Property) -> Option<f64> {
        Some(match property {
            Property::Temperature => self.t,
            Property::Pressure => self.p,
            Property::Volume => self.specific_volume(),
            Property::Density => self.density(),
            Property::InternalEnergy => self.internal_energy(),
            Property::Enthalpy => self.enthalpy(),
            Property::Entropy => self.entropy(),
            Property::IsobaricHeatCapacity => self.isobaric_heat_capacity(),
            Property::IsochoricHeatCapacity => self.isochoric_heat_capacity(),
            Property::GibbsEnergy => self.gibbs_energy(),
            Property::HelmholtzEnergy => self.helmholtz_energy(),
            Property::Expansion => self.expansion_coefficient(),
            Property::IsothermalCompressibility => self.isothermal_compressibility(),
            _ => return None,
        })
    }
}
