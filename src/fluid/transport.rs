//! Viscosity (IAPWS R12-08), thermal conductivity (R15-11) and surface tension. IF97 takes the
//! industrial forms, and IAPWS-95 the scientific ones, which differ near the critical point.

use super::series::{PowerSeries, series};
use super::state::{Fluid, Formulation};
use super::{P_CRITICAL, RHO_CRITICAL, T_CRITICAL};
use std::f64::consts::PI;

/// In K.
const ZERO_CELSIUS: f64 = 273.15;

/// Up to each pressure in MPa, the highest temperature in K at which R12-08 holds.
const VISCOSITY_RANGE: &[(f64, f64)] =
    &[(300.0, 1173.15), (350.0, 873.15), (500.0, 433.15), (1000.0, 373.15)];
/// Likewise for R15-11.
const CONDUCTIVITY_RANGE: &[(f64, f64)] =
    &[(100.0, 1173.15), (250.0, 874.0), (687.0, 573.0), (785.0, 403.0), (1000.0, 348.0)];

/// The reference viscosity μ*, in Pa·s (R12-08, equation 4).
const VISCOSITY_STAR: f64 = 1e-6;
/// The factor of the dilute gas's viscosity (R12-08, equation 11).
const VISCOSITY_DILUTE_FACTOR: f64 = 100.0;
/// The reference conductivity λ*, in W/(m·K) (R15-11, equation 4).
const CONDUCTIVITY_STAR: f64 = 1e-3;
/// The gas constant that reduces cp, in kJ/(kg·K) (R15-11, equation 6).
const GAS_CONSTANT: f64 = 0.461_518_05;

// The constants of the critical enhancement (R15-11, table 3).
/// Λ
const ENHANCEMENT_AMPLITUDE: f64 = 177.8514;
/// 1/q_D, in nm.
const CUT_OFF_LENGTH: f64 = 0.4;
/// ξ₀, in nm.
const CORRELATION_LENGTH_AMPLITUDE: f64 = 0.13;
/// Γ₀
const SUSCEPTIBILITY_AMPLITUDE: f64 = 0.06;
/// ν/γ
const CRITICAL_EXPONENT_RATIO: f64 = 0.63 / 1.239;
/// The reduced temperature at which the enhancement is taken to vanish.
const REFERENCE_TEMPERATURE: f64 = 1.5;
/// Below this y the function Z(y) is only rounding, and is taken as zero (equation 21).
const LEAST_Y: f64 = 1.2e-7;

// The further constants of the viscosity's critical enhancement (R12-08).
/// x_μ
const VISCOSITY_EXPONENT: f64 = 0.068;
/// 1/q_C and 1/q_D, in nm.
const VISCOSITY_LENGTHS: (f64, f64) = (1.9, 1.1);
/// Up to this correlation length, in nm, a series replaces the closed form of Y.
const SERIES_LENGTH: f64 = 0.381_701_641_6;

// σ = B τ^μ (1 + bτ), from IAPWS R1-76(2014).
/// B, in N/m.
const TENSION_AMPLITUDE: f64 = 0.2358;
/// μ
const TENSION_EXPONENT: f64 = 1.256;
/// b
const TENSION_CORRECTION: f64 = -0.625;

/// R12-08, table 1.
const VISCOSITY_DILUTE: [f64; 4] = [1.67752, 2.20462, 0.6366564, -0.241605];

/// R12-08, table 2.
const VISCOSITY_DENSE: PowerSeries = series![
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

/// R15-11, table 1.
const CONDUCTIVITY_DILUTE: [f64; 5] =
    [0.002443221, 0.01323095, 0.006770357, -0.003454586, 0.0004096266];

/// R15-11, table 2.
const CONDUCTIVITY_DENSE: PowerSeries = series![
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

/// The reduced densities at which the next row of [`REFERENCE`] takes over (R15-11, equation 26).
const BANDS: [f64; 4] = [0.310559006, 0.776397516, 1.242236025, 1.863354037];

/// Polynomials in reduced density for 1/ζ at the reference temperature (R15-11, table 6).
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

/// Whether a single phase lies in a release's range. Below 0 °C only the liquid does.
fn is_within(range: &[(f64, f64)], fluid: &Fluid) -> bool {
    let is_cold_vapour = fluid.t < ZERO_CELSIUS && fluid.v * RHO_CRITICAL > 1.0;
    let is_covered = range.iter().any(|&(p, t)| fluid.p <= p && fluid.t <= t);
    fluid.single_phase.is_some() && is_covered && !is_cold_vapour
}

/// Reduced temperature and density.
fn reduced(fluid: &Fluid) -> (f64, f64) {
    (fluid.t / T_CRITICAL, 1.0 / (fluid.v * RHO_CRITICAL))
}

/// The dilute-gas factor times the dense-fluid factor.
fn background(dilute: &[f64], dense: &PowerSeries, (t, d): (f64, f64)) -> f64 {
    t.sqrt() / polynomial(dilute, 1.0 / t) * (d * (dense.evaluate)(1.0 / t - 1.0, d - 1.0).f).exp()
}

/// In Pa·s (R12-08, equation 10). The industrial form has no critical enhancement.
pub fn viscosity(fluid: &Fluid, formulation: &Formulation) -> Option<f64> {
    if !is_within(VISCOSITY_RANGE, fluid) {
        return None;
    }
    let factors = background(&VISCOSITY_DILUTE, &VISCOSITY_DENSE, reduced(fluid));
    let enhancement = match formulation.dp_drho {
        Some(_) => viscosity_enhancement(correlation_length(fluid, formulation)?),
        None => 1.0,
    };
    Some(VISCOSITY_STAR * VISCOSITY_DILUTE_FACTOR * factors * enhancement)
}

/// The factor by which fluctuations raise the viscosity (R12-08, equations 14 to 19).
fn viscosity_enhancement(correlation_length: f64) -> f64 {
    let c = correlation_length / VISCOSITY_LENGTHS.0;
    let d = correlation_length / VISCOSITY_LENGTHS.1;
    let y = if correlation_length <= SERIES_LENGTH {
        c / 5.0 * d.powi(5) * (1.0 - c + c * c - 765.0 / 504.0 * d * d)
    } else {
        // The release's ψ = arccos (1 + d²)^−½ is this angle.
        let psi = d.atan();
        let cosine = 1.0 / (1.0 + d * d).sqrt();
        let sine = d * cosine;
        let w = ((c - 1.0) / (c + 1.0)).abs().sqrt() * sine / (1.0 + cosine);
        let l = if c > 1.0 { ((1.0 + w) / (1.0 - w)).ln() } else { 2.0 * w.atan() };
        let sines = (3.0 - 4.0 * sine * sine) / 12.0 - cosine / (2.0 * c) + 1.0 / (c * c) - 1.25;
        sine * sines - ((1.0 - 1.5 * c * c) * psi - (c * c - 1.0).abs().powf(1.5) * l) / c.powi(3)
    };
    (VISCOSITY_EXPONENT * y).exp()
}

/// In W/(m·K) (R15-11, equation 15).
pub fn conductivity(fluid: &Fluid, formulation: &Formulation) -> Option<f64> {
    if !is_within(CONDUCTIVITY_RANGE, fluid) {
        return None;
    }
    let factors = background(&CONDUCTIVITY_DILUTE, &CONDUCTIVITY_DENSE, reduced(fluid));
    Some(CONDUCTIVITY_STAR * (factors + conductivity_enhancement(fluid, formulation)?))
}

/// The size of the fluctuations, in nm (R15-11, equations 22 to 25). It diverges where cp does.
fn correlation_length(fluid: &Fluid, formulation: &Formulation) -> Option<f64> {
    let (t, d) = reduced(fluid);
    let single_phase = fluid.single_phase.filter(|single_phase| single_phase.cp.is_some())?;
    let zeta = |dp_drho: f64| P_CRITICAL / RHO_CRITICAL / dp_drho;
    let zeta_reference = match formulation.dp_drho {
        Some(dp_drho) => zeta(dp_drho(REFERENCE_TEMPERATURE * T_CRITICAL, 1.0 / fluid.v)),
        None => {
            let band = BANDS.iter().filter(|&&edge| d > edge).count();
            1.0 / polynomial(&REFERENCE[band], d)
        }
    };
    let excess = zeta(single_phase.dp_drho) - REFERENCE_TEMPERATURE * zeta_reference / t;
    let susceptibility = (d * excess).max(0.0);
    Some(
        CORRELATION_LENGTH_AMPLITUDE
            * (susceptibility / SUSCEPTIBILITY_AMPLITUDE).powf(CRITICAL_EXPONENT_RATIO),
    )
}

/// The reduced conductivity that fluctuations add (R15-11, equations 18 to 21).
fn conductivity_enhancement(fluid: &Fluid, formulation: &Formulation) -> Option<f64> {
    let (t, d) = reduced(fluid);
    let single_phase = fluid.single_phase?;
    let cp = single_phase.cp?;
    let y = correlation_length(fluid, formulation)? / CUT_OFF_LENGTH;
    if y < LEAST_Y {
        return Some(0.0);
    }
    let ratio = single_phase.cv / cp;
    let damping = (-1.0 / (1.0 / y + y * y / (3.0 * d * d))).exp();
    let z = 2.0 / (PI * y) * ((1.0 - ratio) * y.atan() + y * ratio - 1.0 + damping);
    let reduced_viscosity = viscosity(fluid, formulation)? / VISCOSITY_STAR;
    Some(ENHANCEMENT_AMPLITUDE * d * (cp / GAS_CONSTANT) * t * z / reduced_viscosity)
}

/// In N/m, on the saturation line.
pub fn surface_tension(t: f64) -> f64 {
    let tau = 1.0 - t / T_CRITICAL;
    TENSION_AMPLITUDE * tau.powf(TENSION_EXPONENT) * (1.0 + TENSION_CORRECTION * tau)
}
