//! The density at a temperature and a pressure.

use super::equilibrium::estimated_densities;
use super::helmholtz::{Trial, reduced_pressure};
use crate::if97::regions::single_phase;
use crate::if97::{RHO_CRITICAL, T_CRITICAL, T_TRIPLE, limits};

/// A reduced density above any in the range.
pub const DENSEST: f64 = 1300.0 / RHO_CRITICAL;
/// A density is found once the next step would change it by less than this share.
const LAST_STEP: f64 = 1e-13;
/// Or, where the isotherm is flat, once the pressure agrees to rounding.
const PRESSURE_ROUNDING: f64 = 1e-14;
/// Enough for bisection alone to exhaust an `f64`.
const MAX_STEPS: usize = 100;

/// Which root of p(ρ) is meant below the critical temperature. Above it there is only one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Branch {
    Liquid,
    Vapour,
}

/// Solves p(ρ, T) = p by Halley's method inside a bracket. From IF97's density that mostly takes
/// one step. `None` where the branch turns back before it reaches the pressure.
pub fn solve(t: f64, p: f64, branch: Branch) -> Option<Trial> {
    let target = reduced_pressure(t, p);
    // Under the dome the equation has further loops, with false roots. Steps towards it are kept
    // too short to cross the falling stretch that lies before them.
    let (mut low, mut high, shrink, grow) = match branch {
        _ if t >= T_CRITICAL => (0.0, DENSEST, 0.5, 2.0),
        Branch::Liquid => (1.0, DENSEST, 0.97, 1.2),
        Branch::Vapour => (0.0, 1.0, 0.5, 1.2),
    };
    let mut delta = first_guess(t, p, branch).max(low).min(high);
    for _ in 0..MAX_STEPS {
        let trial = Trial::new(t, delta);
        let excess = trial.pressure() - target;
        let slope = trial.slope();
        let in_loop = slope <= 0.0 && t < T_CRITICAL;
        if !in_loop && excess.abs() <= LAST_STEP * delta * slope + PRESSURE_ROUNDING * target {
            return Some(trial);
        }
        let too_thin = if in_loop { branch == Branch::Liquid } else { excess < 0.0 };
        *(if too_thin { &mut low } else { &mut high }) = delta;
        let newton = -excess / slope;
        let halley =
            delta + newton / (1.0 + 0.5 * newton * trial.curvature() / slope).clamp(0.5, 2.0);
        let is_safe = slope > 0.0 && low < halley && halley < high;
        let next = if is_safe { halley } else { 0.5 * (low + high) };
        delta = next.max(shrink * delta).min(grow * delta);
    }
    None
}

/// A reduced density on the branch: IF97's, where that has the same phase.
fn first_guess(t: f64, p: f64, branch: Branch) -> f64 {
    let is_liquid = branch == Branch::Liquid;
    let nearest = single_phase(t, p.min(limits::max_pressure(t)));
    let industrial = nearest.map(|state| state.density() / RHO_CRITICAL);
    let on_branch = industrial.filter(|&delta| t >= T_CRITICAL || (delta > 1.0) == is_liquid);
    on_branch.unwrap_or_else(|| {
        let (liquid, vapour) = estimated_densities(t.clamp(T_TRIPLE, T_CRITICAL));
        if is_liquid && t < T_CRITICAL { liquid } else { vapour.min(reduced_pressure(t, p)) }
    })
}
