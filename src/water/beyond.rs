//! The states that IF97 does not cover: IAPWS-95's fluid, ice, and ice beside its vapour or its liquid.

use super::{Error, Standard, cold};
use crate::iapws95;
use crate::ice::{self, Stable, Sublimation, stable_phase};
use crate::if97::{self, Saturation, dome_edge::Given};
use crate::numerals::format;
use crate::units::Property::{self, *};

#[derive(Clone, Debug, PartialEq)]
pub enum BeyondIf97 {
    OnePhase {
        stable: Box<Stable>,
        /// Its T and p, which a high-pressure ice does not keep.
        place: (f64, f64),
    },
    IceAndVapour {
        phases: Box<Sublimation>,
        /// The vapour's share of the mass.
        quality: f64,
    },
    IceAndLiquid {
        phases: Box<(ice::State, iapws95::State)>,
        /// The liquid's share of the mass.
        melted: f64,
    },
}

impl BeyondIf97 {
    /// For two values that IF97 has refused. `None` if no other standard has a say, so that IF97's
    /// reason stands.
    pub(super) fn solve(a: Given, b: Given) -> Option<Result<Self, Error>> {
        let is_in_order = if97::ordered_pair(a.property, b.property).ok()?.0 == a.property;
        let (first, second) = if is_in_order { (a, b) } else { (b, a) };
        match (first.property, second.property) {
            _ if first.quantity.unit.is_from_boiling() || first.value() <= 0.0 => None,
            (Temperature, Pressure) => Self::one_phase(first.value(), second.value()),
            (Temperature | Pressure, Quality) => Self::ice_and_vapour(first, second.value()),
            (Pressure, InternalEnergy | Enthalpy | Entropy) => {
                cold::on_isobar(first.value(), second.property, second.value()).map(Ok)
            }
            (Temperature, Volume) => cold::on_isotherm(first.value(), second.value()).map(Ok),
            (Temperature, Density) => {
                cold::on_isotherm(first.value(), 1.0 / second.value()).map(Ok)
            }
            _ => None,
        }
    }

    fn one_phase(t: f64, p: f64) -> Option<Result<Self, Error>> {
        let by_if97 = if97::State::from_temperature_pressure(t, p);
        let is_outside = matches!(by_if97, Err(if97::Error::OutOfRange { .. }));
        (is_outside && t <= iapws95::T_MAX && p > 0.0).then(|| {
            let stable = stable_phase(t, p).map_err(Error::NoStandard)?;
            Ok(Self::OnePhase { stable: Box::new(stable), place: (t, p) })
        })
    }

    /// Only below the end of the boiling line.
    fn ice_and_vapour(given: Given, quality: f64) -> Option<Result<Self, Error>> {
        let value = given.value();
        let (boiling, subliming) = match given.property {
            Temperature => (Saturation::at_temperature(value), Sublimation::at_temperature(value)),
            _ => (Saturation::at_pressure(value), Sublimation::at_pressure(value)),
        };
        let is_below =
            matches!(boiling, Err(if97::Error::NoSaturation { range, .. }) if value < range.0);
        is_below.then(|| {
            let phases = subliming.map_err(|error| Error::NoSublimation(given.property, error))?;
            if97::Error::check(Quality, quality, (0.0, 1.0), None).map_err(Error::If97)?;
            Ok(Self::IceAndVapour { phases: Box::new(phases), quality })
        })
    }

    pub fn get(&self, property: Property) -> Option<f64> {
        match self {
            Self::OnePhase { stable, .. } => stable.get(property),
            Self::IceAndVapour { phases, quality } => phases.mixture(*quality, property),
            Self::IceAndLiquid { phases, melted } => {
                let (ice, liquid) = (phases.0.get(property)?, phases.1.get(property)?);
                match property {
                    Temperature | Pressure => Some(ice),
                    Volume | InternalEnergy | Enthalpy | Entropy => {
                        Some(ice + melted * (liquid - ice))
                    }
                    Density => Some(1.0 / self.get(Volume)?),
                    _ => None,
                }
            }
        }
    }

    /// Its T and p.
    pub fn place(&self) -> (f64, f64) {
        match self {
            Self::OnePhase { place, .. } => *place,
            Self::IceAndVapour { phases, .. } => (phases.temperature(), phases.pressure()),
            Self::IceAndLiquid { phases, .. } => (phases.0.temperature(), phases.0.pressure()),
        }
    }

    /// `None` for a high-pressure ice, which is only named.
    pub fn standard(&self) -> Option<Standard> {
        match self {
            Self::OnePhase { stable, .. } => match **stable {
                Stable::Fluid(_) => Some(Standard::FLUID),
                Stable::Ice(_) => Some(Standard::SOLID),
                Stable::OtherIce(_) => None,
            },
            Self::IceAndVapour { quality: 0.0, .. } => Some(Standard::SOLID),
            Self::IceAndVapour { quality: 1.0, .. } => Some(Standard::FLUID),
            Self::IceAndVapour { .. } | Self::IceAndLiquid { .. } => {
                Some(Standard::SOLID_AND_FLUID)
            }
        }
    }

    pub fn phase_name(&self) -> String {
        match self {
            Self::OnePhase { stable, .. } => match **stable {
                Stable::OtherIce(form) => format::capitalised(form.name()),
                _ => stable.phase_name().to_owned(),
            },
            Self::IceAndVapour { quality: 0.0, .. } => "Ice under its vapour".to_owned(),
            Self::IceAndVapour { quality: 1.0, .. } => "Vapour over ice".to_owned(),
            Self::IceAndVapour { .. } => "Ice and vapour".to_owned(),
            Self::IceAndLiquid { .. } => "Ice and liquid".to_owned(),
        }
    }
}
