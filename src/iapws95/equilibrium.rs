//! The two densities that have the same pressure and Gibbs energy at a temperature.

use super::helmholtz::Trial;
use crate::fluid::T_CRITICAL;

/// Closer than this to the critical temperature, in K, rounding hides the equilibrium.
const CRITICAL_MARGIN: f64 = 2e-5;
/// Newton's error after a relative step this small is below rounding.
const LAST_STEP: f64 = 1e-9;
/// Near the critical point the steps stay at the size of the rounding, and this ends them.
const MAX_STEPS: usize = 20;

// Wagner and Pruß's auxiliary equations, in θ = 1 − T/Tc. Each row is a coefficient, and the
// exponent of θ in sixths.
/// δ′ − 1
const LIQUID: [(f64, i32); 6] = [
    (1.99274064, 2),
    (1.09965342, 4),
    (-0.510839303, 10),
    (-1.75493479, 32),
    (-45.5170352, 86),
    (-674694.45, 220),
];
/// ln δ″
const VAPOUR: [(f64, i32); 6] = [
    (-2.0315024, 2),
    (-2.6830294, 4),
    (-5.38626492, 8),
    (-17.2991605, 18),
    (-44.7586581, 37),
    (-63.9201063, 71),
];

/// The reduced densities of saturated liquid and vapour, roughly.
pub fn estimated_densities(t: f64) -> (f64, f64) {
    let root = (1.0 - t / T_CRITICAL).powf(1.0 / 6.0);
    let sum = |terms: &[(f64, i32)]| terms.iter().map(|&(n, k)| n * root.powi(k)).sum::<f64>();
    (1.0 + sum(&LIQUID), sum(&VAPOUR).exp())
}

pub fn densities(t: f64) -> (f64, f64) {
    let edge = T_CRITICAL - CRITICAL_MARGIN;
    if t <= edge {
        return equilibrium(t);
    }
    // So close to its top, the equation's dome is a parabola.
    let (liquid, vapour) = equilibrium(edge);
    let share = (T_CRITICAL - t) / CRITICAL_MARGIN;
    let middle = 1.0 + (0.5 * (liquid + vapour) - 1.0) * share;
    let half_width = 0.5 * (liquid - vapour) * share.sqrt();
    (middle + half_width, middle - half_width)
}

/// Newton's method on both densities at once. Along an isotherm dg = dp/ρ.
fn equilibrium(t: f64) -> (f64, f64) {
    let (mut liquid, mut vapour) = estimated_densities(t);
    for _ in 0..MAX_STEPS {
        let dense = Trial::new(t, liquid);
        let thin = Trial::new(t, vapour);
        let pressure_gap = thin.pressure() - dense.pressure();
        let gibbs_gap = thin.gibbs() - dense.gibbs();
        let volume_gap = 1.0 / vapour - 1.0 / liquid;
        let liquid_step = (pressure_gap / vapour - gibbs_gap) / (volume_gap * dense.slope());
        let vapour_step = (pressure_gap / liquid - gibbs_gap) / (volume_gap * thin.slope());
        liquid += liquid_step;
        vapour += vapour_step;
        if liquid_step.abs() < LAST_STEP * liquid && vapour_step.abs() < LAST_STEP * vapour {
            break;
        }
    }
    (liquid, vapour)
}
