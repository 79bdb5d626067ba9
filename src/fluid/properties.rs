//! The properties that follow from a state, by name.

use super::state::{Fluid, Formulation};
use super::{J_PER_KJ, KJ_PER_MJ, electrical, transport};
use crate::units::Property;

impl Fluid {
    #[inline]
    pub fn get(&self, property: Property, formulation: &Formulation) -> Option<f64> {
        match property {
            Property::Temperature => Some(self.t),
            Property::Pressure => Some(self.p),
            Property::Quality => self.x,
            Property::Volume => Some(self.v),
            Property::Density => Some(1.0 / self.v),
            Property::InternalEnergy => Some(self.u),
            Property::Enthalpy => Some(self.h),
            Property::Entropy => Some(self.s),
            Property::IsobaricHeatCapacity => self.single_phase?.cp,
            Property::IsochoricHeatCapacity => Some(self.single_phase?.cv),
            Property::SpeedOfSound => Some(self.single_phase?.w),
            _ => self.derived(property, formulation),
        }
    }

    /// The properties that take some work, kept apart so that [`Self::get`] stays small.
    #[cold]
    fn derived(&self, property: Property, formulation: &Formulation) -> Option<f64> {
        let cp = || Some(J_PER_KJ * self.single_phase?.cp?);
        let viscosity = || transport::viscosity(self, formulation);
        let conductivity = || transport::conductivity(self, formulation);
        Some(match property {
            Property::Compressibility => self.compressibility_factor(formulation),
            Property::Viscosity => viscosity()?,
            Property::Conductivity => conductivity()?,
            Property::Prandtl => cp()? * viscosity()? / conductivity()?,
            Property::GibbsEnergy => self.gibbs_energy(),
            Property::HelmholtzEnergy => self.helmholtz_energy(),
            Property::KinematicViscosity => viscosity()? * self.v,
            Property::ThermalDiffusivity => conductivity()? * self.v / cp()?,
            Property::Expansion => self.expansion()?,
            Property::IsothermalCompressibility => self.isothermal_compressibility()?,
            Property::JouleThomson => self.joule_thomson()?,
            Property::IsentropicExponent => {
                self.single_phase?.w.powi(2) / (J_PER_KJ * KJ_PER_MJ * self.p * self.v)
            }
            Property::Fugacity => self.fugacity(formulation),
            Property::Permittivity => electrical::permittivity(self)?,
            Property::Ionization => electrical::ionization(self)?,
            _ => return None,
        })
    }

    pub fn compressibility_factor(&self, formulation: &Formulation) -> f64 {
        KJ_PER_MJ * self.p * self.v / (formulation.gas_constant * self.t)
    }

    pub fn gibbs_energy(&self) -> f64 {
        self.h - self.t * self.s
    }

    pub fn helmholtz_energy(&self) -> f64 {
        self.u - self.t * self.s
    }

    /// The pressure at which the ideal gas has the same Gibbs energy.
    pub fn fugacity(&self, formulation: &Formulation) -> f64 {
        let reduced = self.gibbs_energy() / (formulation.gas_constant * self.t);
        (reduced - (formulation.ideal_gibbs)(self.t)).exp()
    }

    fn isothermal_compressibility(&self) -> Option<f64> {
        // It diverges where cp does.
        let single_phase = self.single_phase.filter(|single_phase| single_phase.cp.is_some())?;
        Some(self.v / single_phase.dp_drho)
    }

    fn expansion(&self) -> Option<f64> {
        Some(self.isothermal_compressibility()? * self.single_phase?.dp_dt)
    }

    fn joule_thomson(&self) -> Option<f64> {
        /// In a high vacuum the departure from the ideal gas is lost in rounding.
        const LEAST_DEPARTURE: f64 = 1e-10;
        let departure = self.t * self.expansion()? - 1.0;
        let coefficient = KJ_PER_MJ * self.v * departure / self.single_phase?.cp?;
        (departure.abs() > LEAST_DEPARTURE).then_some(coefficient)
    }
}

/// A property of two phases in equilibrium, or `None` for a property of one state.
pub fn saturation_property(liquid: &Fluid, vapour: &Fluid, property: Property) -> Option<f64> {
    Some(match property {
        Property::SaturationTemperature => liquid.t,
        Property::SaturationPressure => liquid.p,
        Property::LiquidVolume => liquid.v,
        Property::VapourVolume => vapour.v,
        Property::LiquidInternalEnergy => liquid.u,
        Property::VapourInternalEnergy => vapour.u,
        Property::LiquidEnthalpy => liquid.h,
        Property::VapourEnthalpy => vapour.h,
        Property::LatentHeat => vapour.h - liquid.h,
        Property::LiquidEntropy => liquid.s,
        Property::VapourEntropy => vapour.s,
        Property::SurfaceTension => transport::surface_tension(liquid.t),
        Property::VaporisationVolume => vapour.v - liquid.v,
        Property::VaporisationInternalEnergy => vapour.u - liquid.u,
        Property::VaporisationEntropy => vapour.s - liquid.s,
        _ => return None,
    })
}
