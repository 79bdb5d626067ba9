//! Lines of states along which models are set beside IF97.

use super::{ModelPhase, Observation};
use crate::if97::limits::{T_MAX, T_MIN, max_pressure};
use crate::if97::{State, T_CRITICAL, T_TRIPLE, region4};
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property::{self, Pressure, Temperature};

/// An isobar ends here, in K, unless it must reach a hotter state.
const USUAL_HOTTEST: f64 = 1073.15;
/// An isotherm of vapour starts here, in MPa, unless it must reach a thinner state.
const USUAL_LOWEST: f64 = 1e-3;
/// Keeps the end of an isotherm off the saturation line, relatively.
const CLEARANCE: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sweep {
    Saturation,
    Isobar { p: f64, phase: ModelPhase, hottest: f64 },
    Isotherm { t: f64, phase: ModelPhase, lowest: f64 },
}

impl Sweep {
    pub fn isobar(p: f64, phase: ModelPhase) -> Self {
        Self::Isobar { p, phase, hottest: USUAL_HOTTEST }
    }

    pub fn isotherm(t: f64, phase: ModelPhase) -> Self {
        Self::Isotherm {
            t,
            phase,
            lowest: USUAL_LOWEST.min(0.01 * region4::pressure(t.min(T_CRITICAL))),
        }
    }

    /// The line through a state on which `along` changes, within the state's phase. A small move
    /// along it gives the same line, so that a plot stands still.
    pub fn through(state: &State, along: Property) -> Self {
        let phase = if state.is_vapour() { ModelPhase::Vapour } else { ModelPhase::Liquid };
        match (along, Self::isotherm(state.temperature(), phase)) {
            (Pressure, Self::Isotherm { t, lowest, .. }) => Self::Isotherm {
                t,
                phase,
                lowest: lowest.min(10f64.powf(state.pressure().log10().floor())),
            },
            _ if state.temperature() > USUAL_HOTTEST => {
                Self::Isobar { p: state.pressure(), phase, hottest: T_MAX }
            }
            _ => Self::isobar(state.pressure(), phase),
        }
    }

    /// The isotherm of vapour through a state, without the thin gas in which all equations of state agree.
    pub fn of_dense_vapour(state: &State) -> Self {
        let (t, decade) = (state.temperature(), 10f64.powf(state.pressure().log10().floor()));
        let lowest = decade.min(0.02 * region4::pressure(t.min(T_CRITICAL)));
        Self::Isotherm { t, phase: ModelPhase::Vapour, lowest }
    }

    pub fn phase(self) -> ModelPhase {
        match self {
            Self::Saturation => ModelPhase::Saturation,
            Self::Isobar { phase, .. } | Self::Isotherm { phase, .. } => phase,
        }
    }

    /// The property that changes.
    pub fn along(self) -> Property {
        if matches!(self, Self::Isotherm { .. }) { Pressure } else { Temperature }
    }

    /// Whether its states are evenly spaced in the logarithm of what changes.
    pub fn is_logarithmic(self) -> bool {
        matches!(self, Self::Isotherm { phase: ModelPhase::Vapour, .. })
    }

    /// IF97's values at the ends of `count` steps. Empty if the line has no state of its phase.
    pub fn observations(self, property: Property, count: usize) -> Vec<Observation> {
        let observe = |t, p| Observation::of_if97(property, t, p);
        match self {
            Self::Saturation => {
                steps((T_TRIPLE, T_CRITICAL), count).filter_map(|t| observe(t, 0.0)).collect()
            }
            Self::Isobar { p, phase, hottest } => {
                let span = phase.temperatures_at(p, (T_MIN, hottest));
                span.into_iter()
                    .flat_map(|span| steps(span, count))
                    .filter_map(|t| observe(t, p))
                    .collect()
            }
            Self::Isotherm { t, phase, lowest } => {
                let boiling = (t < T_CRITICAL).then(|| region4::pressure(t));
                let pressures: Vec<f64> = match (phase, boiling) {
                    (ModelPhase::Liquid, None) => Vec::new(),
                    (ModelPhase::Liquid, Some(p)) => {
                        steps((p * (1.0 + CLEARANCE), max_pressure(t)), count).collect()
                    }
                    (_, Some(p)) => log_steps((lowest, p * (1.0 - CLEARANCE)), count).collect(),
                    (_, None) => log_steps((lowest, max_pressure(t)), count).collect(),
                };
                pressures.into_iter().filter_map(|p| observe(t, p.min(max_pressure(t)))).collect()
            }
        }
    }
}
