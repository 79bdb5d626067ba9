//! Viscosity (IAPWS R12-08), thermal conductivity (R15-11) and surface tension, in their
//! industrial forms.

use super::series::{Series, series};
use super::{P_CRITICAL, RHO_CRITICAL, State, T_CRITICAL};
use std::f64::consts::PI;

const T_MAX: f64 = 1173.15;

const VISCOSITY_DILUTE: [f64; 4] = [1.67752, 2.20462, 0.6366564, -0.241605];

const VISCOSITY_DENSE: Series = series![
    (0, 0, 0.520094),
    (1, 0, 0.0850895),
    (2, 0, -1.08374),
    (3, 0, -0.289555),
    (0, 1, 0.222531),
    (1, 1, 0.999115),
    (2, 1, 1.88797),
    (3, 1, 1.26613),
    (5, 1, 0.120573),
    (0, 2, -0.281378),
    (1, 2, -0.906851),
    (2, 2, -0.772479),
    (3, 2, -0.489837),
    (4, 2, -0.25704),
    (0, 3, 0.161913),
    (1, 3, 0.257399),
    (0, 4, -0.0325372),
    (3, 4, 0.0698452),
    (4, 5, 0.00872102),
    (3, 6, -0.00435673),
    (5, 6, -0.000593264),
];

const CONDUCTIVITY_DILUTE: [f64; 5] =
    [0.002443221, 0.01323095, 0.006770357, -0.003454586, 0.0004096266];

const CONDUCTIVITY_DENSE: Series = series![
    (0, 0, 1.60397357),
    (0, 1, -0.646013523),
    (0, 2, 0.111443906),
    (0, 3, 0.102997357),
    (0, 4, -0.0504123634),
    (0, 5, 0.00609859258),
    (1, 0, 2.33771842),
    (1, 1, -2.78843778),
    (1, 2, 1.53616167),
    (1, 3, -0.463045512),
    (1, 4, 0.0832827019),
    (1, 5, -0.00719201245),
    (2, 0, 2.19650529),
    (2, 1, -4.54580785),
    (2, 2, 3.55777244),
    (2, 3, -1.40944978),
    (2, 4, 0.275418278),
    (2, 5, -0.0205938816),
    (3, 0, -1.21051378),
    (3, 1, 1.60812989),
    (3, 2, -0.621178141),
    (3, 3, 0.0716373224),
    (4, 0, -2.720337),
    (4, 1, 4.57586331),
    (4, 2, -3.18369245),
    (4, 3, 1.1168348),
    (4, 4, -0.19268305),
    (4, 5, 0.012913842),
];

/// The reduced densities at which the next row of [`REFERENCE`] takes over.
const BANDS: [f64; 4] = [0.310559006, 0.776397516, 1.242236025, 1.863354037];

/// Polynomials in reduced density for 1/ζ at the reference temperature, 1.5 Tc.
#[rustfmt::skip]
const REFERENCE: [[f64; 6]; 5] = [
    [6.53786807199516, -5.61149954923348, 3.39624167361325, -2.27492629730878, 10.2631854662709, 1.97815050331519],
    [6.52717759281799, -6.30816983387575, 8.08379285492595, -9.82240510197603, 12.1358413791395, -5.54349664571295],
    [5.35500529896124, -3.96415689925446, 8.91990208918795, -12.033872950579, 9.19494865194302, -2.16866274479712],
    [1.55225959906681, 0.464621290821181, 8.93237374861479, -11.0321960061126, 6.1678099993336, -0.965458722086812],
    [1.11999926419994, 0.595748562571649, 9.8895256507892, -10.325505114704, 4.66861294457414, -0.503243546373828],
];

fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, n| sum * x + n)
}

/// Reduced temperature and density, where the transport equations hold.
fn reduced(state: &State) -> Option<(f64, f64)> {
    let holds = state.response.is_some() && state.t <= T_MAX;
    holds.then(|| (state.t / T_CRITICAL, 1.0 / (state.v * RHO_CRITICAL)))
}

/// The dilute-gas factor times the dense-fluid factor.
fn background(dilute: &[f64], dense: &Series, (t, d): (f64, f64)) -> f64 {
    t.sqrt() / polynomial(dilute, 1.0 / t) * (d * (dense.evaluate)(1.0 / t - 1.0, d - 1.0).f).exp()
}

/// In Pa·s.
pub fn viscosity(state: &State) -> Option<f64> {
    Some(1e-4 * background(&VISCOSITY_DILUTE, &VISCOSITY_DENSE, reduced(state)?))
}

/// In W/(m·K).
pub fn conductivity(state: &State) -> Option<f64> {
    let (t, d) = reduced(state)?;
    let response = state.response?;
    let cp = response.cp?;
    let zeta = P_CRITICAL / RHO_CRITICAL / response.dp_drho;
    let band = BANDS.iter().filter(|&&edge| d > edge).count();
    let zeta_reference = 1.0 / polynomial(&REFERENCE[band], d);
    let excess = (d * (zeta - 1.5 * zeta_reference / t)).max(0.0);
    let y = 0.13 / 0.4 * (excess / 0.06).powf(0.63 / 1.239);
    let mut milliwatts = background(&CONDUCTIVITY_DILUTE, &CONDUCTIVITY_DENSE, (t, d));
    if y >= 1.2e-7 {
        let ratio = response.cv / cp;
        let damping = (-1.0 / (1.0 / y + y * y / (3.0 * d * d))).exp();
        let z = 2.0 / (PI * y) * ((1.0 - ratio) * y.atan() + y * ratio - 1.0 + damping);
        milliwatts += 177.8514 * d * (cp / 0.46151805) * t * z / (1e6 * viscosity(state)?);
    }
    Some(1e-3 * milliwatts)
}

pub fn prandtl(state: &State) -> Option<f64> {
    Some(1e3 * state.response?.cp? * viscosity(state)? / conductivity(state)?)
}

/// In N/m, on the saturation line.
pub fn surface_tension(t: f64) -> f64 {
    let tau = 1.0 - t / T_CRITICAL;
    0.2358 * tau.powf(1.256) * (1.0 - 0.625 * tau)
}
