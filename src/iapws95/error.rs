//! Why IAPWS-95 has no state.

use crate::ice::Form;
use crate::if97;
use crate::units::Property;
use crate::units::notation::{Notation, phrase};

/// Why IAPWS-95 has no state for the inputs. Values are in base units.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.describe(Notation::default()))]
#[non_exhaustive]
pub enum Error {
    /// An input is NaN or infinite.
    NotFinite(Property),
    /// No state has this value.
    OutOfRange {
        /// The input at fault.
        property: Property,
        /// Its value.
        value: f64,
        /// The least and greatest values that would work.
        range: (f64, f64),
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
    /// Some or all of the water is ice there.
    Ice(Form),
}

impl Error {
    pub(super) fn check(property: Property, value: f64, range: (f64, f64)) -> Result<(), Self> {
        if (range.0..=range.1).contains(&value) {
            Ok(())
        } else if value.is_finite() {
            Err(Self::OutOfRange { property, value, range })
        } else {
            Err(Self::NotFinite(property))
        }
    }

    pub(super) fn check_saturation(
        property: Property,
        value: f64,
        range: (f64, f64),
    ) -> Result<(), Self> {
        Self::check(property, value, range).map_err(|error| match error {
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
            Self::Saturated { .. } | Self::Ice(_) => None,
        }
    }

    /// The message, in the user's units. What IF97 refuses alike is said in the same words.
    pub(crate) fn describe(&self, notation: Notation) -> String {
        match *self {
            Self::NotFinite(property) => if97::Error::NotFinite(property).describe(notation),
            Self::NoSaturation { property, value, range } => {
                if97::Error::NoSaturation { property, value, range }.describe(notation)
            }
            Self::Saturated { temperature } => {
                if97::Error::Saturated { temperature }.describe(notation)
            }
            Self::OutOfRange { property, value, range } => {
                outside("IAPWS-95", property, value, range, notation)
            }
            Self::Ice(form) => {
                format!("Water there is {}, and IAPWS-95 holds only for the fluid.", form.name())
            }
        }
    }
}

/// Says that a value lies outside the range of `subject`.
pub fn outside(
    subject: &str,
    property: Property,
    value: f64,
    range: (f64, f64),
    notation: Notation,
) -> String {
    let side = if value < range.0 { "below" } else { "above" };
    format!(
        "{} {} is {side} the range of {subject}, which is {}.",
        property.title(),
        phrase(value, notation.absolute().unit_of(property), 10),
        notation.span(property, range),
    )
}
