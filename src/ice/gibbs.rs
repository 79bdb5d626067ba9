//! The Gibbs energy of ice Ih (IAPWS R10-06(2009)), in the release's units: K, Pa and J/kg.

use crate::fluid::T_TRIPLE;
use num_complex::Complex64 as Complex;

const P_TRIPLE: f64 = 611.657;
const P_NORMAL: f64 = 101_325.0;

/// g₀₀ to g₀₄.
const G0: [f64; 5] = [
    -632020.233335886,
    0.655022213658955,
    -1.89369929326131e-8,
    3.39746123271053e-15,
    -5.56464869058991e-22,
];
/// The value that gives ice the datum of the steam tables.
const S0: f64 = -3327.33756492168;
const T1: Complex = Complex::new(0.0368017112855051, 0.0510878114959572);
const R1: Complex = Complex::new(44.7050716285388, 65.6876847463481);
const T2: Complex = Complex::new(0.337315741065416, 0.335449415919309);
/// r₂₀ to r₂₂.
const R2: [Complex; 3] = [
    Complex::new(-72.597457432922, -78.100842711287),
    Complex::new(-5.57107698030123e-5, 4.64578634580806e-5),
    Complex::new(2.34801409215913e-11, -2.85651142904972e-11),
];

/// g, and its derivatives by the variables that a field names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gibbs {
    pub g: f64,
    pub t: f64,
    pub p: f64,
    pub tt: f64,
    pub tp: f64,
    pub pp: f64,
}

pub fn gibbs(temperature: f64, pressure: f64) -> Gibbs {
    let tau = temperature / T_TRIPLE;
    let x = (pressure - P_NORMAL) / P_TRIPLE;
    let g0 = polynomial(&G0, x);
    let real = polynomial(&R2.map(|r| r.re), x);
    let imaginary = polynomial(&R2.map(|r| r.im), x);
    let first = thermal(T1, tau);
    let second = thermal(T2, tau);
    // Re(r₁F₁) and Re(r₂F₂), differentiated i times by τ and j times by x.
    let one = |i: usize| (R1 * first[i]).re;
    let two = |i: usize, j: usize| (Complex::new(real[j], imaginary[j]) * second[i]).re;
    Gibbs {
        g: g0[0] - S0 * temperature + T_TRIPLE * (one(0) + two(0, 0)),
        t: -S0 + one(1) + two(1, 0),
        p: (g0[1] + T_TRIPLE * two(0, 1)) / P_TRIPLE,
        tt: (one(2) + two(2, 0)) / T_TRIPLE,
        tp: two(1, 1) / P_TRIPLE,
        pp: (g0[2] + T_TRIPLE * two(0, 2)) / (P_TRIPLE * P_TRIPLE),
    }
}

/// A polynomial and its first two derivatives, by Horner's rule.
fn polynomial(coefficients: &[f64], x: f64) -> [f64; 3] {
    coefficients.iter().rev().fold([0.0; 3], |[value, slope, curvature], a| {
        [value * x + a, slope * x + value, curvature * x + 2.0 * slope]
    })
}

/// F = (t − τ) ln(t − τ) + (t + τ) ln(t + τ) − 2t ln t − τ²/t, and its first two derivatives by τ.
fn thermal(t: Complex, tau: f64) -> [Complex; 3] {
    let below = t - tau;
    let above = t + tau;
    [
        below * below.ln() + above * above.ln() - 2.0 * t * t.ln() - tau * tau / t,
        above.ln() - below.ln() - 2.0 * tau / t,
        2.0 * tau * tau / (t * below * above),
    ]
}
