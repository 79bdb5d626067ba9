//! The small p–T sketch, in the coordinates of its drawing.

use crate::document::figure::steps;
use crate::if97::regions::{P_MAX, T_MIN};
use crate::if97::{T_CRITICAL, region4};

pub const WIDTH: f64 = 150.0;
pub const HEIGHT: f64 = 96.0;
const MARGIN: f64 = 5.0;

/// A state beyond the sketch sits on its edge.
pub fn place(t: f64, p: f64) -> (f64, f64) {
    let across = ((t - T_MIN) / 700.0).clamp(0.0, 1.0);
    let down = ((P_MAX / p).log10() / 6.0).clamp(0.0, 1.0);
    (MARGIN + across * (WIDTH - 2.0 * MARGIN), MARGIN + down * (HEIGHT - 2.0 * MARGIN))
}

/// From the triple point to the critical point.
pub fn saturation_line() -> Vec<(f64, f64)> {
    steps((T_MIN, T_CRITICAL), 24).map(|t| place(t, region4::pressure(t))).collect()
}
