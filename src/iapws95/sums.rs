//! Sums of terms n δᵈ τᵗ, with their derivatives.

use crate::fluid::series::{Derivatives, power};

/// A function of δ and τ, with its derivatives by ln δ (`d`) and ln τ (`t`). In this form a
/// power's derivative is a multiple of itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sums {
    pub f: f64,
    pub d: f64,
    pub dd: f64,
    /// Only the search for a density uses it, to take better steps.
    pub ddd: f64,
    pub t: f64,
    pub tt: f64,
    pub dt: f64,
}

/// The reduced variables.
#[derive(Clone, Copy)]
pub struct Point {
    pub delta: f64,
    pub tau: f64,
    /// Every exponent of τ is a whole number of eighths.
    eighth_root: f64,
}

impl Point {
    pub fn new(delta: f64, tau: f64) -> Self {
        Self { delta, tau, eighth_root: tau.sqrt().sqrt().sqrt() }
    }
}

pub type Terms = fn(&Point) -> Sums;

/// Expands rows of (d, t, n) into straight-line code, so that the terms share their powers.
macro_rules! terms {
    ($(($d:literal, $t:literal, $n:literal),)*) => {
        |point| {
            let mut sums = $crate::iapws95::sums::Sums::default();
            $(sums.add_term(($d, $t, $n), point);)*
            sums
        }
    };
}
pub(super) use terms;

impl Sums {
    #[inline(always)]
    pub fn add_term(&mut self, (d, t, n): (i32, f64, f64), point: &Point) {
        let is_whole = f64::from(t as i32) == t;
        let of_tau = if is_whole {
            power(point.tau, t as i32)
        } else {
            power(point.eighth_root, (8.0 * t) as i32)
        };
        let term = n * power(point.delta, d) * of_tau;
        let d = f64::from(d);
        self.f += term;
        self.d += d * term;
        self.dd += d * d * term;
        self.ddd += d * d * d * term;
        self.t += t * term;
        self.tt += t * t * term;
        self.dt += d * t * term;
    }

    /// Adds `a`·exp(`e`), by the product rule.
    #[inline]
    pub fn add_product(&mut self, a: &Self, e: &Self) {
        let factor = e.f.exp();
        let second = e.d * e.d + e.dd;
        let third = e.d * (second + 2.0 * e.dd) + e.ddd;
        self.f += factor * a.f;
        self.d += factor * (a.d + a.f * e.d);
        self.dd += factor * (a.dd + 2.0 * a.d * e.d + a.f * second);
        self.ddd += factor * (a.ddd + 3.0 * (a.dd * e.d + a.d * second) + a.f * third);
        self.t += factor * (a.t + a.f * e.t);
        self.tt += factor * (a.tt + 2.0 * a.t * e.t + a.f * (e.t * e.t + e.tt));
        self.dt += factor * (a.dt + a.d * e.t + a.t * e.d + a.f * (e.d * e.t + e.dt));
    }

    /// In the form that the shared code for the properties takes.
    pub fn derivatives(&self) -> Derivatives {
        let Self { f, d, dd, t, tt, dt, .. } = *self;
        Derivatives { f, x: d, xx: dd - d, y: t, yy: tt - t, xy: dt }
    }
}
