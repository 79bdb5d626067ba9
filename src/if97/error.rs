//! Why there is no state, in words that name the cause and the range that would work.

use super::limits::{P_MAX_REGION_5, P_MIN, T_MIN};
use crate::units::Property;
use crate::units::notation::{Notation, phrase};

/// Why IF97 has no state for the inputs. Values are in base units.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.describe(Notation::default()))]
#[non_exhaustive]
pub enum Error {
    /// An input is NaN or infinite.
    NotFinite(Property),
    /// The library does not solve for this pair.
    UnsupportedPair(Property, Property),
    /// No state has this value.
    OutOfRange {
        /// The input at fault.
        property: Property,
        /// Its value.
        value: f64,
        /// The least and greatest values that would work.
        range: (f64, f64),
        /// The other input, where the range depends on it.
        given: Option<(Property, f64)>,
    },
    /// Liquid and vapour do not coexist at this temperature or pressure.
    NoSaturation {
        /// The input at fault.
        property: Property,
        /// Its value.
        value: f64,
        /// The least and greatest values that would work.
        range: (f64, f64),
    },
    /// T and p lie on the saturation line, where the quality is needed too.
    Saturated {
        /// The saturation temperature.
        temperature: f64,
    },
    /// A temperature is given as superheat or subcooling, and the other input is not the pressure.
    NoPressure,
}

type Given = Option<(Property, f64)>;

impl Error {
    pub(super) fn outside(property: Property, value: f64, range: (f64, f64), given: Given) -> Self {
        if value.is_finite() {
            Self::OutOfRange { property, value, range, given }
        } else {
            Self::NotFinite(property)
        }
    }

    pub(crate) fn check(
        property: Property,
        value: f64,
        range: (f64, f64),
        given: Given,
    ) -> Result<(), Self> {
        let inside = (range.0..=range.1).contains(&value);
        if inside { Ok(()) } else { Err(Self::outside(property, value, range, given)) }
    }

    pub(super) fn check_saturation(
        property: Property,
        value: f64,
        range: (f64, f64),
    ) -> Result<(), Self> {
        Self::check(property, value, range, None).map_err(|error| match error {
            Self::OutOfRange { .. } => Self::NoSaturation { property, value, range },
            error => error,
        })
    }

    /// The input at fault, where it is one.
    pub fn property(&self) -> Option<Property> {
        match *self {
            Self::NotFinite(property)
            | Self::OutOfRange { property, .. }
            | Self::NoSaturation { property, .. } => Some(property),
            Self::NoPressure => Some(Property::Temperature),
            Self::UnsupportedPair(..) | Self::Saturated { .. } => None,
        }
    }

    /// The message, in the user's units.
    pub(crate) fn describe(&self, notation: Notation) -> String {
        let notation = notation.absolute();
        // With all its digits, a value just past a limit does not read as the limit itself.
        let stated = |property, value| phrase(value, notation.unit_of(property), 10);
        match *self {
            Self::NotFinite(property) => format!("The {} is not a finite number.", property.name()),
            Self::UnsupportedPair(a, b) => format!(
                "The pair ({}, {}) is not offered. Use T, p or x with any other of T, p, x, v, rho, u, h and s; or h with s; or v or rho with u.",
                a.id(),
                b.id(),
            ),
            Self::NoPressure => {
                "Superheat and subcooling are counted from boiling, so the other input must be the pressure.".to_owned()
            }
            Self::NoSaturation { property, value, range } => format!(
                "There is no saturation at {}: liquid and vapour coexist only from {}, the critical point.",
                stated(property, value),
                notation.span(property, range),
            ),
            Self::Saturated { temperature } => format!(
                "This pressure is the saturation pressure at {}, so both phases can be present. Give the quality x.",
                notation.phrase(Property::Temperature, temperature),
            ),
            Self::OutOfRange { property: Property::Quality, .. } => {
                "The quality is the vapour’s share of the mass, from 0 to 1.".to_owned()
            }
            Self::OutOfRange { property: Property::Pressure, value, range, .. } if value <= 0.0 => {
                format!(
                    "That is an absolute pressure of {}. IF97 holds above zero, and up to {}.",
                    notation.phrase(Property::Pressure, value),
                    notation.phrase(Property::Pressure, range.1),
                )
            }
            Self::OutOfRange { property, value, range, given } => {
                // The least pressure is worth its digits only to someone who went below it.
                let range = if range.0 == P_MIN && value > P_MIN { (0.0, range.1) } else { range };
                let side = if value < range.0 { "below" } else { "above" };
                let at = given.map(|(other, value)| {
                    format!(" at {} = {}", other.id(), notation.phrase(other, value))
                });
                let cause = match property {
                    Property::Temperature if value < 0.0 => " It is below absolute zero.",
                    Property::Temperature if value < T_MIN => " At most pressures water there is ice.",
                    Property::Pressure if range.1 == P_MAX_REGION_5 && value > range.1 => {
                        " For such hot steam the standard ends at a lower pressure."
                    }
                    _ => "",
                };
                format!(
                    "{} {} is {side} the range of IF97, which{} is {}.{cause}",
                    property.title(),
                    stated(property, value),
                    at.unwrap_or_default(),
                    notation.span(property, range),
                )
            }
        }
    }
}
