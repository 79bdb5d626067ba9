//! Every property from a region's one potential (R7-97, tables 3 and 31).

use super::series::Derivatives;
use super::state::{Response, State};
use super::{KJ_PER_MJ, R, Region};

/// Below this reduced (∂p/∂ρ) the fluid is critical, and cp is rounding noise.
const CRITICAL_STIFFNESS: f64 = 1e-9;

/// The state from γ = g/RT as a function of reduced pressure (x) and inverse temperature (y).
#[inline]
pub fn from_gibbs(region: Region, t: f64, p: f64, gamma: Derivatives) -> State {
    let rt = R * t;
    let expansion = gamma.x - gamma.xy;
    let cp = -R * gamma.yy;
    let cv = cp + R * expansion * expansion / gamma.xx;
    let dp_drho = -rt * gamma.x * gamma.x / gamma.xx;
    State {
        region,
        t,
        p,
        v: rt * gamma.x / (p * KJ_PER_MJ),
        u: rt * (gamma.y - gamma.x),
        h: rt * gamma.y,
        s: R * (gamma.y - gamma.f),
        x: None,
        response: Some(Response {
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
pub fn from_helmholtz(region: Region, t: f64, rho: f64, phi: Derivatives) -> State {
    let rt = R * t;
    let expansion = phi.x - phi.xy;
    let stiffness = 2.0 * phi.x + phi.xx;
    let cv = -R * phi.yy;
    State {
        region,
        t,
        p: rho * rt * phi.x / KJ_PER_MJ,
        v: 1.0 / rho,
        u: rt * phi.y,
        h: rt * (phi.y + phi.x),
        s: R * (phi.y - phi.f),
        x: None,
        response: Some(Response {
            cp: (stiffness > CRITICAL_STIFFNESS)
                .then(|| cv + R * expansion * expansion / stiffness),
            cv,
            w: (KJ_PER_MJ * rt * (stiffness - expansion * expansion / phi.yy)).sqrt(),
            dp_drho: rt * stiffness / KJ_PER_MJ,
            dp_dt: rho * R * expansion / KJ_PER_MJ,
        }),
    }
}
