//! Differences that are nothing but rounding.

/// A state that a search has found again agrees with itself far better than this.
const ROUNDING: f64 = 1e-11;

/// `a − b`, which is exactly 0 if the two differ only by the rounding of earlier steps.
pub fn difference(a: f64, b: f64) -> f64 {
    if (a - b).abs() < ROUNDING * a.abs().min(b.abs()) { 0.0 } else { a - b }
}
