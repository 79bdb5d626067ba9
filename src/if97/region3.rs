//! Region 3, around the critical point: φ = n₁ ln δ + Σ n δᴵ τᴶ.

use super::limits::T_REGION_3;
use super::{P_CRITICAL, R, RHO_CRITICAL, Region, State, T_CRITICAL};
use crate::fluid::series::{PowerSeries, series};
use crate::fluid::{KJ_PER_MJ, potential};

const N1: f64 = 1.0658070028513;

/// R7-97, table 30, from its second row.
const HELMHOLTZ: PowerSeries = series![
    (0, 0, -15.732845290239),
    (0, 1, 20.944396974307),
    (0, 2, -7.6867707878716),
    (0, 7, 2.6185947787954),
    (0, 10, -2.808078114862),
    (0, 12, 1.2053369696517),
    (0, 23, -0.0084566812812502),
    (1, 2, -1.2654315477714),
    (1, 6, -1.1524407806681),
    (1, 15, 0.88521043984318),
    (1, 17, -0.64207765181607),
    (2, 0, 0.38493460186671),
    (2, 2, -0.85214708824206),
    (2, 6, 4.8972281541877),
    (2, 7, -3.0502617256965),
    (2, 22, 0.039420536879154),
    (2, 26, 0.12558408424308),
    (3, 0, -0.2799932969871),
    (3, 2, 1.389979956946),
    (3, 4, -2.018991502357),
    (3, 16, -0.0082147637173963),
    (3, 26, -0.47596035734923),
    (4, 0, 0.0439840744735),
    (4, 2, -0.44476435428739),
    (4, 4, 0.90572070719733),
    (4, 26, 0.70522450087967),
    (5, 1, 0.10770512626332),
    (5, 3, -0.32913623258954),
    (5, 26, -0.50871062041158),
    (6, 0, -0.022175400873096),
    (6, 2, 0.094260751665092),
    (6, 26, 0.16436278447961),
    (7, 2, -0.013503372241348),
    (8, 26, -0.014834345352472),
    (9, 2, 0.00057922953628084),
    (9, 26, 0.0032308904703711),
    (10, 0, 8.0964802996215e-5),
    (10, 1, -0.00016557679795037),
    (11, 26, -4.4923899061815e-5),
];

/// Newton's error after a step this small is below rounding.
const LAST_STEP: f64 = 1e-11;
/// Enough for bisection alone to exhaust an `f64`.
const MAX_STEPS: usize = 80;

/// A density just below the region's. Further out, the equation turns back.
pub const THINNEST: f64 = 0.3 * RHO_CRITICAL;

/// Likewise, a density just above the region's.
pub fn densest(t: f64) -> f64 {
    785.0 - 1.3 * (t - T_REGION_3)
}

/// Which root of p(ρ) is meant below the critical temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Liquid,
    Vapour,
}

pub fn at_density(t: f64, rho: f64) -> State {
    let delta = rho / RHO_CRITICAL;
    let phi = (HELMHOLTZ.evaluate)(delta, T_CRITICAL / t).plus_log(N1, delta);
    State::new(Region::Three, potential::from_helmholtz(R, t, rho, phi))
}

pub fn state(t: f64, p: f64, side: Side) -> State {
    at_density(t, density(t, p, side)).with_pressure(p)
}

/// The state of this density that comes closest to a pressure, between two temperatures. An
/// isochore is nearly straight, so a rough guess is enough for Newton's method.
pub fn on_isochore(rho: f64, p: f64, guess: f64, (coldest, hottest): (f64, f64)) -> State {
    let mut state = at_density(guess.min(hottest), rho);
    for _ in 0..MAX_STEPS {
        let slope = state.fluid.single_phase.map_or(1.0, |single_phase| single_phase.dp_dt);
        let t = (state.fluid.t + (p - state.fluid.p) / slope).min(hottest).max(coldest);
        let is_last = (t - state.fluid.t).abs() < 1e-8 * t;
        state = at_density(t, rho);
        if is_last {
            break;
        }
    }
    state
}

/// The isotherm as a polynomial: p/(ρc·RT) = Σ aₖ δᵏ⁺¹.
fn isotherm(t: f64) -> [f64; 12] {
    let tau = T_CRITICAL / t;
    let mut powers = [1.0; 27];
    for j in 1..powers.len() {
        powers[j] = if j % 2 == 0 { powers[j / 2] * powers[j / 2] } else { powers[j - 1] * tau };
    }
    let mut a = [0.0; 12];
    a[0] = N1;
    for &(i, j, n) in HELMHOLTZ.terms {
        a[i as usize] += f64::from(i) * n * powers[j as usize];
    }
    a
}

/// Solves p(ρ, T) = p by Newton's method inside a bracket. It starts at the outer end of the
/// chosen branch, where the curvature leads it to that branch's root and never across the loop.
fn density(t: f64, p: f64, side: Side) -> f64 {
    let a = isotherm(t);
    let target = p * KJ_PER_MJ / (RHO_CRITICAL * R * t);
    let (thinnest, densest) = (THINNEST / RHO_CRITICAL, densest(t) / RHO_CRITICAL);
    let (mut low, mut high, mut delta) = match side {
        _ if t >= T_CRITICAL => (thinnest, densest, 0.7 * densest),
        Side::Liquid => (1.0, densest, 0.9 * densest),
        Side::Vapour => (thinnest, 1.0, thinnest),
    };
    for _ in 0..MAX_STEPS {
        let horner = |(value, slope), a: &f64| (value * delta + a, slope * delta + value);
        let (z, dz) = a.iter().rev().fold((0.0, 0.0), horner);
        let (excess, slope) = (z * delta - target, z + dz * delta);
        let in_loop = slope <= 0.0 && t < T_CRITICAL;
        let too_thin = if in_loop { side == Side::Liquid } else { excess < 0.0 };
        *(if too_thin { &mut low } else { &mut high }) = delta;
        let next = delta - excess / slope;
        if slope > 0.0 && (next - delta).abs() < LAST_STEP {
            return next * RHO_CRITICAL;
        }
        delta = if slope > 0.0 && low < next && next < high { next } else { 0.5 * (low + high) };
    }
    delta * RHO_CRITICAL
}

impl State {
    pub(crate) fn critical() -> Self {
        at_density(T_CRITICAL, RHO_CRITICAL).with_pressure(P_CRITICAL)
    }
}
