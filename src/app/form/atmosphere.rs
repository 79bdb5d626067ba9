//! The atmosphere that gauge and vacuum pressures count from.

use super::error::FieldError;
use crate::app::link::Params;
use crate::app::notation::in_full;
use crate::units::Property::Pressure;
use crate::units::atmosphere;
use crate::units::notation::Notation;
use crate::units::quantity::Quantity;
use crate::units::unit::{ATMOSPHERE, KPA, MPA, Unit};

pub const KEY: &str = "atm";

/// In MPa.
pub fn read(params: &Params) -> Result<f64, FieldError> {
    let Some(text) = params.get(KEY) else { return Ok(ATMOSPHERE) };
    atmosphere::parse(text).map_err(|error| match error {
        atmosphere::Error::Unreadable(error) => error.into(),
        atmosphere::Error::Implausible(_) => FieldError::new(&error.to_string()),
    })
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
