//! Every property from one potential (R7-97, tables 3 and 31), for IF97 and IAPWS-95 alike.
//! `r` is the standard's own gas constant.

use super::KJ_PER_MJ;
use super::series::Derivatives;
use super::state::{Fluid, SinglePhase};

/// Below this reduced (∂p/∂ρ) the fluid is critical, and cp is rounding noise.
const CRITICAL_STIFFNESS: f64 = 1e-9;

/// The state from γ = g/RT as a function of reduced pressure (x) and inverse temperature (y).
#[inline]
pub fn from_gibbs(r: f64, t: f64, p: f64, gamma: Derivatives) -> Fluid {
    let rt = r * t;
    let expansion = gamma.x - gamma.xy;
    let cp = -r * gamma.yy;
    let cv = cp + r * expansion * expansion / gamma.xx;
    let dp_drho = -rt * gamma.x * gamma.x / gamma.xx;
    Fluid {
        t,
        p,
        v: rt * gamma.x / (p * KJ_PER_MJ),
        u: rt * (gamma.y - gamma.x),
        h: rt * gamma.y,
        s: r * (gamma.y - gamma.f),
        x: None,
        single_phase: Some(SinglePhase {
            cp: Some(cp),
            cv,
            w: (KJ_PER_MJ * dp_drho * cp / cv).sqrt(),
            dp_drho: dp_drho / KJ_PER_MJ,
            dp_dt: -expansion * p / (t * gamma.xx),
        }),
    }
}

/// The state from φ = f/RT as a function of reduced density (x) and inverse temperature (y).
#[inline]
pub fn from_helmholtz(r: f64, t: f64, rho: f64, phi: Derivatives) -> Fluid {
    let rt = r * t;
    let expansion = phi.x - phi.xy;
    let stiffness = 2.0 * phi.x + phi.xx;
    let cv = -r * phi.yy;
    Fluid {
        t,
        p: rho * rt * phi.x / KJ_PER_MJ,
        v: 1.0 / rho,
        u: rt * phi.y,
        h: rt * (phi.y + phi.x),
        s: r * (phi.y - phi.f),
        x: None,
        single_phase: Some(SinglePhase {
            cp: (stiffness > CRITICAL_STIFFNESS)
                .then(|| cv + r * expansion * expansion / stiffness),
            cv,
            w: (KJ_PER_MJ * rt * (stiffness - expansion * expansion / phi.yy)).sqrt(),
            dp_drho: rt * stiffness / KJ_PER_MJ,
            dp_dt: rho * r * expansion / KJ_PER_MJ,
        }),
    }
}
