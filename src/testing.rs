//! Helpers for the unit tests.

use crate::document::link::Params;

/// Asserts that `actual` rounds to the printed figure.
#[track_caller]
pub fn assert_prints(actual: f64, printed: &str) {
    let decimals = printed.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    assert_eq!(format!("{actual:.decimals$}"), printed, "unrounded: {actual}");
}

pub fn params(query: &str) -> Params {
    Params::parse(query)
}
