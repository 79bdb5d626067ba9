//! The atmosphere that gauge and vacuum pressures count from, as typed.

use super::notation::phrase;
use super::unit::{KPA, Reference, Unit};
use super::{ParseError, quantity};

/// From well above any town to the deepest mine, in MPa. Anything else is a slip of the unit.
const PLAUSIBLE: std::ops::RangeInclusive<f64> = 0.02..=0.2;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Unreadable(#[from] ParseError),
    /// With the unit in which to give the limits.
    #[error(
        "Give the atmosphere as an absolute pressure, from {} to {}.",
        phrase(*PLAUSIBLE.start(), *.0, 3),
        phrase(*PLAUSIBLE.end(), *.0, 3)
    )]
    Implausible(Unit),
}

/// In MPa. A bare number is in kPa.
pub fn parse(text: &str) -> Result<f64, Error> {
    let typed = quantity::parse(text, KPA)?;
    if typed.unit.reference != Reference::Absolute || !PLAUSIBLE.contains(&typed.base()) {
        return Err(Error::Implausible(typed.unit.absolute()));
    }
    Ok(typed.base())
}
