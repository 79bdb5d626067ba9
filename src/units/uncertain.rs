//! A value with its uncertainty, as in `200 ± 1` or `1 MPa +- 0.5 %`.

use super::dimension::Dimension;
use super::notation;
use super::quantity::{self, Quantity, around_plus_minus, narrowed, split_typed};
use super::unit::{self, FAHRENHEIT_STEP, KELVIN_STEP, NONE, Unit};
use crate::numerals::{ParseError, format};

const PERCENT: &str = "%";

/// The two parts of such a text.
#[derive(Clone, Debug, PartialEq)]
pub struct Uncertain {
    /// With its unit, if one was typed for it or for both parts.
    pub value: String,
    /// What follows the ±. Without a unit of its own, it is in that of the value.
    pub spread: String,
    /// For `200 ± 1 K`, the text that leaves the unit to the spread alone: the bare value, and `1 K`.
    pub apart: Option<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("Give the uncertainty after the ±, as in 200 ± 1 or 200 ± 0.5 %.")]
    Missing,
    #[error("A value takes only one ±.")]
    Repeated,
    #[error("An uncertainty cannot be negative.")]
    Negative,
    #[error("After the ±: {0}")]
    Unreadable(#[from] ParseError),
}

impl Uncertain {
    /// `None` for a text without ±.
    pub fn split(text: &str, dimension: Dimension) -> Option<Self> {
        let text = narrowed(text);
        let (value, spread) = around_plus_minus(&text)?;
        let (value, spread) = (value.trim(), spread.trim());
        let sharing = |value: &str, spread: &str, unit: &str| Self {
            value: format!("{value} {}", unit.trim()).trim().to_owned(),
            spread: spread.trim().to_owned(),
            apart: None,
        };
        if let Some((value, (spread, unit))) = value.strip_prefix('(').zip(spread.split_once(')'))
            && !value.contains(')')
        {
            return Some(sharing(value.trim(), spread, unit));
        }
        let is_bare = split_typed(value).is_some_and(|(_, unit)| unit.is_empty());
        let ending = split_typed(spread).filter(|_| is_bare && around_plus_minus(spread).is_none());
        let is_quality = dimension == Dimension::Fraction;
        Some(match ending {
            // A quality above 1 can only be a percentage itself.
            Some((_, PERCENT)) if is_quality && !is_above_one(value) => sharing(value, spread, ""),
            Some((number, unit)) if is_quality => sharing(value, number, unit),
            Some((number, unit)) if !unit.is_empty() && !unit.starts_with(PERCENT) => {
                Self { apart: Some((value.into(), spread.into())), ..sharing(value, number, unit) }
            }
            _ => sharing(value, spread, ""),
        })
    }

    /// With another text for the value.
    pub fn around(&self, value: &str) -> String {
        format!("{value} ± {}", self.spread)
    }

    /// Whether the spread has a unit that a bare number before it would take for its own.
    pub fn has_own_unit(&self) -> bool {
        split_typed(&self.spread).is_some_and(|(_, unit)| !["", PERCENT].contains(&unit))
    }

    /// The spread in base units. A percentage is one of the number as it was typed, except that a
    /// quality counts it in points.
    pub fn size(&self, value: Quantity) -> Result<f64, Error> {
        if self.spread.is_empty() {
            return Err(Error::Missing);
        }
        if around_plus_minus(&self.spread).is_some() {
            return Err(Error::Repeated);
        }
        let (spread, step) = match self.percentage(value) {
            Some(number) => {
                (quantity::parse(number, NONE)?.number, value.number * value.unit.scale / 100.0)
            }
            None => {
                let Quantity { number, unit } = quantity::parse_input(&self.spread, value.unit)?;
                (number, unit.scale)
            }
        };
        let size = spread * step.abs();
        match size {
            _ if spread < 0.0 => Err(Error::Negative),
            _ if !size.is_finite() => Err(ParseError::TooLarge.into()),
            _ => Ok(size),
        }
    }

    /// The number of a spread that is a share of the value.
    fn percentage(&self, value: Quantity) -> Option<&str> {
        self.spread.strip_suffix(PERCENT).filter(|_| value.unit.dimension != Dimension::Fraction)
    }

    /// The same spread, for when the value is written in another unit.
    pub fn in_unit(&self, value: Quantity, unit: Unit) -> Self {
        let keeps_share = value.unit.offset == 0.0 && unit.offset == 0.0;
        let spread = match self.size(value) {
            Ok(size) if !(keeps_share && self.percentage(value).is_some()) => {
                format::plain_short(size / unit.scale.abs(), 6)
            }
            _ => self.spread.clone(),
        };
        Self { spread, ..self.clone() }
    }
}

fn is_above_one(number: &str) -> bool {
    quantity::parse(number, NONE).is_ok_and(|quantity| quantity.number > 1.0)
}

/// The unit in which a difference between two values of this unit is given.
pub fn step_of(unit: Unit) -> Unit {
    match unit.dimension {
        Dimension::Temperature if unit.scale.abs() == 1.0 => KELVIN_STEP,
        Dimension::Temperature => FAHRENHEIT_STEP,
        Dimension::Fraction if unit.scale != 1.0 => unit::PERCENT,
        _ => unit.absolute(),
    }
}

/// As in "± 1.8 °F", for a value that is shown in `unit`.
pub fn phrase(size: f64, unit: Unit) -> String {
    format!("±\u{a0}{}", notation::phrase(size, step_of(unit), 4))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Property::{self, Pressure, Quality, Temperature};
    use crate::units::unit::{FAHRENHEIT, KPA};

    fn read(property: Property, text: &str) -> Result<(f64, f64), Error> {
        let parts = Uncertain::split(text, property.dimension()).unwrap();
        let value = quantity::parse_input(&parts.value, property.dimension().usual_unit()).unwrap();
        Ok((value.base(), parts.size(value)?))
    }

    #[test]
    fn the_usual_ways_of_writing_it() {
        for (property, text, value, size) in [
            (Temperature, "200 ± 1", 473.15, 1.0),
            (Temperature, "200+-1,5", 473.15, 1.5),
            (Temperature, "200 + - 1", 473.15, 1.0),
            (Temperature, "200 -+ 1", 473.15, 1.0),
            (Temperature, "392 +/- 1.8 °F", 473.15, 1.0),
            (Temperature, "(473.15 ± 2) K", 473.15, 2.0),
            (Temperature, "200 °C ± 1.8 °F", 473.15, 1.0),
            (Temperature, "200 ± 1 %", 473.15, 2.0),
            (Temperature, "-10 ± 10%", 263.15, 1.0),
            (Temperature, "40 K superheat ± 2", 40.0, 2.0),
            (Pressure, "1 MPa +- 0.5 %", 1.0, 0.005),
            (Pressure, "1 MPa ± 5 kPa", 1.0, 0.005),
            (Pressure, "9 barg ± 1 %", 1.001325, 0.009),
            (Pressure, "(1+1) ± (1+1)/100", 2.0, 0.02),
            (Quality, "0.9 ± 0.02", 0.9, 0.02),
            (Quality, "0.9 ± 2 %", 0.9, 0.02),
            (Quality, "90 ± 2 %", 0.9, 0.02),
            (Quality, "10 % wet ± 2", 0.9, 0.02),
        ] {
            let found = read(property, text).unwrap();
            assert!(
                (found.0 - value).abs() < 1e-9 && (found.1 - size).abs() < 1e-9,
                "{text}: {found:?}"
            );
        }
    }

    #[test]
    fn what_is_no_uncertainty_is_refused() {
        assert_eq!(read(Temperature, "200 ±"), Err(Error::Missing));
        assert_eq!(read(Temperature, "200 ± -1"), Err(Error::Negative));
        assert_eq!(read(Temperature, "200 +- 1 ± 2"), Err(Error::Repeated));
        assert!(matches!(read(Temperature, "200 °C ± 1 bar"), Err(Error::Unreadable(_))));
        assert_eq!(Temperature.parse("200 +- 1"), Err(ParseError::Uncertain));
    }

    #[test]
    fn a_share_of_a_celsius_value_becomes_degrees_in_other_units() {
        let converted = |property: Property, text, unit| {
            let parts = Uncertain::split(text, property.dimension()).unwrap();
            let value = quantity::parse(&parts.value, property.dimension().usual_unit()).unwrap();
            parts.in_unit(value, unit).spread
        };
        assert_eq!(converted(Temperature, "200 ± 1 %", FAHRENHEIT), "3.6");
        assert_eq!(converted(Pressure, "1 ± 0.5 %", KPA), "0.5 %");
        assert_eq!(converted(Pressure, "1 ± 0.005", KPA), "5");
    }
}
