//! Why there is no ice Ih.

use super::Form;
use crate::iapws95::error::outside;
use crate::if97;
use crate::units::Property;
use crate::units::notation::Notation;

const SUBLIMATION: &str = "saturated ice and vapour";

/// Why there is no state of ice Ih for the inputs. Values are in base units.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.describe(Notation::default()))]
#[non_exhaustive]
pub enum Error {
    /// An input is NaN or infinite.
    NotFinite(Property),
    /// Liquid or vapour is stable there, or no water at all.
    NotIce,
    /// Another ice is stable there.
    OtherIce(Form),
    /// The library has no ice beside vapour at this temperature.
    NoSublimation {
        /// The temperature.
        temperature: f64,
        /// The least and greatest temperatures that would work.
        range: (f64, f64),
    },
    /// The library has no ice beside vapour at this pressure.
    NoSublimationAtPressure {
        /// The pressure.
        pressure: f64,
        /// The least and greatest pressures that would work.
        range: (f64, f64),
    },
}

impl Error {
    /// The message, in the user's units.
    pub(crate) fn describe(&self, notation: Notation) -> String {
        match *self {
            Self::NotFinite(property) => if97::Error::NotFinite(property).describe(notation),
            Self::NotIce => "There is no ice at this temperature and pressure.".to_owned(),
            Self::OtherIce(form) => {
                format!(
                    "Water there is {}. Only ordinary ice, Ih, has properties here.",
                    form.name()
                )
            }
            Self::NoSublimation { temperature, range } => {
                outside(SUBLIMATION, Property::Temperature, temperature, range, notation)
            }
            Self::NoSublimationAtPressure { pressure, range } => {
                outside(SUBLIMATION, Property::Pressure, pressure, range, notation)
            }
        }
    }
}
