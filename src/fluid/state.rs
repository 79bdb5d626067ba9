//! What a state of IF97 and one of IAPWS-95 have in common.

use super::{P_CRITICAL, RHO_CRITICAL, T_CRITICAL};

/// A pressure that matches saturation to the standards' nine digits is saturated.
pub const ON_SATURATION: f64 = 1e-8;

/// What the derived properties need to know of a standard.
pub struct Formulation {
    /// In kJ/(kg·K).
    pub gas_constant: f64,
    /// g/RT of the ideal gas at a temperature and 1 MPa.
    pub ideal_gibbs: fn(f64) -> f64,
    /// (∂p/∂ρ) at constant T, from T and ρ. With it viscosity and conductivity take their
    /// scientific forms, and without it their industrial ones.
    pub dp_drho: Option<fn(f64, f64) -> f64>,
}

/// The phase of a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Phase {
    /// Compressed liquid.
    Liquid,
    /// On or under the saturation dome; the quality tells where.
    Saturated,
    /// Superheated vapour.
    Vapour,
    /// Above both the critical temperature and the critical pressure.
    Supercritical,
    /// The critical point.
    Critical,
}

/// What only a single phase has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SinglePhase {
    /// `None` where it diverges.
    pub cp: Option<f64>,
    pub cv: f64,
    pub w: f64,
    /// (∂p/∂ρ) at constant T, MPa·m³/kg.
    pub dp_drho: f64,
    /// (∂p/∂T) at constant ρ, MPa/K.
    pub dp_dt: f64,
}

/// Liquid, vapour or both, in base units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fluid {
    pub t: f64,
    pub p: f64,
    pub v: f64,
    pub u: f64,
    pub h: f64,
    pub s: f64,
    pub x: Option<f64>,
    pub single_phase: Option<SinglePhase>,
}

impl Fluid {
    pub fn phase(&self) -> Phase {
        if self.t == T_CRITICAL && self.p == P_CRITICAL {
            Phase::Critical
        } else if self.x.is_some() {
            Phase::Saturated
        } else if self.t >= T_CRITICAL {
            if self.p >= P_CRITICAL { Phase::Supercritical } else { Phase::Vapour }
        } else if self.v * RHO_CRITICAL < 1.0 {
            Phase::Liquid
        } else {
            Phase::Vapour
        }
    }

    /// The phase as a textbook names it, such as "Wet steam".
    pub fn phase_name(&self) -> &'static str {
        match self.phase() {
            Phase::Liquid => "Compressed liquid",
            Phase::Vapour => "Superheated vapour",
            Phase::Supercritical => "Supercritical fluid",
            Phase::Critical => "Critical point",
            Phase::Saturated if self.x == Some(0.0) => "Saturated liquid",
            Phase::Saturated if self.x == Some(1.0) => "Saturated vapour",
            Phase::Saturated => "Wet steam",
        }
    }
}

/// The mixture of quality `x`, which is held between 0 and 1.
#[inline]
pub fn mixture(liquid: Fluid, vapour: Fluid, x: f64) -> Fluid {
    if x <= 0.0 {
        return liquid;
    }
    if x >= 1.0 {
        return vapour;
    }
    let mix = |f: f64, g: f64| f + x * (g - f);
    Fluid {
        v: mix(liquid.v, vapour.v),
        u: mix(liquid.u, vapour.u),
        h: mix(liquid.h, vapour.h),
        s: mix(liquid.s, vapour.s),
        x: Some(x),
        single_phase: None,
        ..liquid
    }
}
