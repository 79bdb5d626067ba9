//! The atmosphere that gauge and vacuum pressures count from.

use super::error::FieldError;
use crate::app::link::Params;
use crate::units::notation::Notation;
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{KPA, Reference};

pub const KEY: &str = "atm";
const SEA_LEVEL: &str = "101.325 kPa";
/// From well above any town to the deepest mine, in MPa. Anything else is a slip of the unit.
const PLAUSIBLE: std::ops::RangeInclusive<f64> = 0.02..=0.2;

/// In MPa.
pub fn read(params: &Params) -> Result<f64, FieldError> {
    let typed = quantity::parse(text(params), KPA)?;
    if typed.unit.reference != Reference::Absolute || !PLAUSIBLE.contains(&typed.base()) {
        return Err(FieldError::new(
            "Give the atmosphere as an absolute pressure, from 20 to 200 kPa.",
        ));
    }
    Ok(typed.base())
}

pub fn text(params: &Params) -> &str {
    params.get(KEY).unwrap_or(SEA_LEVEL)
}

/// A typed value under the link's atmosphere, if it counts from that.
pub fn apply(typed: Quantity, params: &Params) -> Result<Quantity, FieldError> {
    if !typed.unit.uses_atmosphere() {
        return Ok(typed);
    }
    let needed = |_| FieldError::new("This counts from the atmosphere, which is not right yet.");
    Ok(typed.at_atmosphere(read(params).map_err(needed)?))
}

/// A notation under the link's atmosphere. While that is not right, its pressures are absolute.
pub fn notation(notation: Notation, params: &Params) -> Notation {
    read(params).map_or(notation.absolute(), |pressure| notation.at_atmosphere(pressure))
}
