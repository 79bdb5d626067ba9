//! The small p–T sketch, as SVG paths. Its plot is 150 wide and 96 high.

use crate::document::figure::steps;
use crate::if97::regions::{P_MAX, T_MIN};
use crate::if97::{State, T_CRITICAL, region4};

pub const VIEW_BOX: &str = "-12 0 172 109";
pub const AXES: &str = "M0 0V96H150";
/// Each word after its x and y.
pub const WORDS: [[&str; 3]; 5] = [
    ["6", "14", "liquid"],
    ["70", "68", "vapour"],
    ["86", "9", "supercritical"],
    ["-11", "9", "p"],
    ["141", "108", "T"],
];

/// A state beyond the sketch sits on its edge.
fn place(t: f64, p: f64) -> String {
    let across = ((t - T_MIN) / 700.0).clamp(0.0, 1.0);
    let down = ((P_MAX / p).log10() / 6.0).clamp(0.0, 1.0);
    format!(" {:.1} {:.1}", 5.0 + 140.0 * across, 5.0 + 86.0 * down)
}

/// A line of no length, which a round cap makes a dot.
pub fn dot(state: &State) -> String {
    format!("M{}h0", place(state.t, state.p))
}

/// From the triple point to the critical point.
pub fn saturation_line() -> String {
    steps((T_MIN, T_CRITICAL), 24)
        .fold("M".to_owned(), |path, t| path + &place(t, region4::pressure(t)))
}
