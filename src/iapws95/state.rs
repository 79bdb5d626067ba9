//! One state of the fluid.

use super::density::{self, Branch};
use super::helmholtz::{self, Trial, reduced_pressure};
use super::{P_MAX, R, T_MAX, T_MIN};
use crate::fluid::KJ_PER_MJ;
use crate::fluid::accessors::accessors;
use crate::fluid::state::{Fluid, Formulation};
use crate::if97::limits::P_MIN;
use crate::if97::{P_CRITICAL, Phase, RHO_CRITICAL, T_CRITICAL};
use crate::units::Property;

/// Colder than this, in K, the equation has no liquid at low pressures.
const COLDEST_LIQUID: f64 = 235.0;

const FORMULATION: Formulation = Formulation {
    gas_constant: R,
    ideal_gibbs: |t| helmholtz::ideal(reduced_pressure(t, 1.0), T_CRITICAL / t).f + 1.0,
    dp_drho: Some(|t, rho| R * t * Trial::new(t, rho / RHO_CRITICAL).slope() / KJ_PER_MJ),
};

/// A state of fluid water by IAPWS-95. The critical point is singular in this standard, so cv, the
/// speed of sound and the viscosity have no value there either.
///
/// ```
/// use steamlab::iapws95::State;
///
/// let dense = State::from_temperature_density(300.0, 1188.202)?;
/// assert!((dense.pressure() - 700.004704).abs() < 1e-6);
/// # Ok::<(), steamlab::iapws95::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State {
    pub(crate) fluid: Fluid,
}

impl State {
    /// The liquid or the vapour at (T, p), even where the other one, or ice, is more stable. `None`
    /// outside the range, and where the branch does not reach so far.
    pub(crate) fn on_branch(t: f64, p: f64, branch: Branch) -> Option<Self> {
        let coldest = if branch == Branch::Liquid { COLDEST_LIQUID } else { T_MIN };
        if !((coldest..=T_MAX).contains(&t) && (P_MIN..=P_MAX).contains(&p)) {
            return None;
        }
        if t == T_CRITICAL && p == P_CRITICAL {
            return Some(Self::critical());
        }
        Some(Self { fluid: Fluid { p, ..density::solve(t, p, branch)?.fluid() } })
    }

    pub(super) fn critical() -> Self {
        Self {
            fluid: Fluid {
                p: P_CRITICAL,
                single_phase: None,
                ..Trial::new(T_CRITICAL, 1.0).fluid()
            },
        }
    }
}

accessors!(State, FORMULATION);

/// As a map from ids to values in base units, like a state of IF97.
#[cfg(feature = "serde")]
impl serde::Serialize for State {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(Property::basic().filter_map(|key| Some((key, self.get(key)?))))
    }
}
