//! The atmosphere that gauge and vacuum pressures count from.

use super::error::FieldError;
use crate::app::link::Params;
use crate::units::Property::Pressure;
use crate::units::notation::{Notation, in_full, phrase};
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{ATMOSPHERE, KPA, MPA, Reference, Unit};

pub const KEY: &str = "atm";
/// From well above any town to the deepest mine, in MPa. Anything else is a slip of the unit.
const PLAUSIBLE: std::ops::RangeInclusive<f64> = 0.02..=0.2;

/// In MPa.
pub fn read(params: &Params) -> Result<f64, FieldError> {
    let Some(text) = params.get(KEY) else { return Ok(ATMOSPHERE) };
    let typed = quantity::parse(text, KPA)?;
    if typed.unit.reference != Reference::Absolute || !PLAUSIBLE.contains(&typed.base()) {
        let [low, high] =
            [*PLAUSIBLE.start(), *PLAUSIBLE.end()].map(|end| phrase(end, typed.unit.absolute(), 3));
        let message = format!("Give the atmosphere as an absolute pressure, from {low} to {high}.");
        return Err(FieldError::new(&message));
    }
    Ok(typed.base())
}

/// The user's absolute unit of pressure, except that no barometer reads MPa.
fn unit(notation: Notation) -> Unit {
    Some(notation.absolute().unit_of(Pressure)).filter(|&unit| unit != MPA).unwrap_or(KPA)
}

/// What its field shows.
pub fn text(params: &Params, notation: Notation) -> String {
    params.get(KEY).map_or_else(|| in_full(ATMOSPHERE, unit(notation)), str::to_owned)
}

/// Puts the link's atmosphere, if it has one, into the user's units.
pub fn convert(params: &mut Params, notation: Notation) {
    if let (Some(_), Ok(pressure)) = (params.get(KEY), read(params)) {
        params.set(KEY, &in_full(pressure, unit(notation)));
    }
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
