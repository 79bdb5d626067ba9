//! Which property a column's header names, and in which unit.

use crate::units::Property::{self, *};
use crate::units::quantity::narrowed;
use crate::units::unit::Unit;

/// Names in lower case, besides each property's id. Longer ones come first.
const NAMES: [(&str, Property); 27] = [
    ("saturation temperature", SaturationTemperature),
    ("saturation pressure", SaturationPressure),
    ("vapour pressure", SaturationPressure),
    ("vapor pressure", SaturationPressure),
    ("latent heat", LatentHeat),
    ("internal energy", InternalEnergy),
    ("dryness fraction", Quality),
    ("vapour fraction", Quality),
    ("vapor fraction", Quality),
    ("temperature", Temperature),
    ("température", Temperature),
    ("temperatura", Temperature),
    ("temperatur", Temperature),
    ("temp", Temperature),
    ("pressure", Pressure),
    ("pression", Pressure),
    ("presión", Pressure),
    ("press", Pressure),
    ("pres", Pressure),
    ("druck", Pressure),
    ("enthalpy", Enthalpy),
    ("enthalpie", Enthalpy),
    ("entropy", Entropy),
    ("quality", Quality),
    ("dryness", Quality),
    ("volume", Volume),
    ("density", Density),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Heading {
    pub property: Property,
    /// `None` where the header gives none, or one that is not known.
    pub unit: Option<Unit>,
}

/// Reads `T (°C)`, `Pressure [bar]`, `p_kPa`, `h / kJ/kg`, `Inlet temperature in K` and their like.
pub fn read(header: &str) -> Option<Heading> {
    let spaced =
        narrowed(header).trim().to_ascii_lowercase().replace(['_', '\u{a0}', '\n', '\r'], " ");
    // A word may stand anywhere, but a symbol must come first.
    let by_word = NAMES.iter().filter_map(|&(name, property)| {
        let (before, rest) = spaced.split_once(name)?;
        (!before.ends_with(char::is_alphabetic)).then_some((property, rest, true))
    });
    let by_symbol = Property::all().filter_map(|property| {
        Some((property, spaced.strip_prefix(&property.id().to_ascii_lowercase())?, false))
    });
    by_word.chain(by_symbol).find_map(|(property, rest, is_word)| {
        // T1 and P2 are a temperature and a pressure too.
        let rest = rest.strip_prefix(|c: char| c.is_ascii_digit()).unwrap_or(rest);
        if !is_word && rest.starts_with(char::is_alphanumeric) {
            return None;
        }
        let mut rest = rest.trim_start_matches([' ', ',', '.', ':', '/', '-']);
        for filler in [&property.id().to_ascii_lowercase(), "abs", "absolute", "gauge", "in", "out"]
        {
            let after = rest
                .strip_prefix(filler)
                .filter(|after| after.is_empty() || after.starts_with(' '));
            rest = after.map_or(rest, str::trim_start);
        }
        let unit = property.dimension().find_unit(rest);
        // "Gauge pressure (bar)" must not be read as absolute.
        let unit = if property == Pressure && spaced.contains("gauge") {
            unit.and_then(Unit::gauge)
        } else {
            unit
        };
        (unit.is_some() || rest.is_empty() || rest.starts_with(['(', '[']))
            .then_some(Heading { property, unit })
    })
}
