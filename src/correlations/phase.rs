//! The states for which a model has a meaning.

use crate::if97::State;
use crate::units::Property;

/// The phase that a model is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ModelPhase {
    /// Superheated or saturated vapour, and supercritical fluid.
    Vapour,
    /// Compressed or saturated liquid.
    Liquid,
    /// The saturation line. The model is given a temperature with its own saturation pressure.
    Saturation,
    /// Liquid and vapour alike.
    Fluid,
}

impl ModelPhase {
    /// Whether a model of one phase has a meaning for this state.
    pub(crate) fn includes(self, state: &State) -> bool {
        match self {
            Self::Vapour => state.is_vapour(),
            Self::Liquid => state.is_liquid(),
            Self::Saturation => false,
            Self::Fluid => Self::Vapour.includes(state) || Self::Liquid.includes(state),
        }
    }

    /// Whether a model for this phase is one for `other` too.
    pub(crate) fn serves(self, other: Self) -> bool {
        self == other || self == Self::Fluid && other != Self::Saturation
    }

    /// The part of a span of temperatures in which an isobar is in this phase.
    pub(crate) fn temperatures_at(self, p: f64, (low, high): (f64, f64)) -> Option<(f64, f64)> {
        use crate::if97::{P_CRITICAL, Saturation, T_CRITICAL};
        /// Keeps the ends off the saturation line, in K.
        const CLEARANCE: f64 = 1e-3;
        let without_boiling = if p < P_CRITICAL { 0.0 } else { T_CRITICAL };
        let boiling = Saturation::at_pressure(p).map_or(without_boiling, |line| line.temperature());
        let span = match self {
            Self::Liquid => (low, high.min(boiling - CLEARANCE)),
            Self::Vapour => (low.max(boiling + CLEARANCE), high),
            Self::Saturation | Self::Fluid => (low, high),
        };
        (span.0 < span.1).then_some(span)
    }

    /// Whether a model for this phase can give a property.
    pub(crate) fn has(self, property: Property) -> bool {
        property.is_saturation() == (self == Self::Saturation)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Vapour => "vapour",
            Self::Liquid => "liquid",
            Self::Saturation => "saturation",
            Self::Fluid => "liquid and vapour",
        }
    }
}
