//! A property's symbol as it stands in a sentence.

use crate::correlations::Model;
use crate::correlations::caveat::Caveat;
use crate::units::Property;
pub use crate::units::symbols::{plain, runs};

pub fn symbol(property: Property) -> String {
    format!("⟨{}⟩", property.symbol())
}

/// "Enthalpy ⟨h⟩".
pub fn titled(property: Property) -> String {
    format!("{} {}", property.title(), symbol(property))
}

/// "Enthalpy ⟨h_2⟩", for the state with this number.
pub fn of_state(property: Property, number: impl std::fmt::Display) -> String {
    format!("{} ⟨{}_{number}⟩", property.title(), property.symbol())
}

/// The words for a formula's caveat, or nothing.
pub fn caveat(model: &Model) -> &'static str {
    model.caveat().map_or("", Caveat::words)
}

/// As in "Clapeyron (uses IF97)".
pub fn with_caveat(name: &str, caveat: &str) -> String {
    if caveat.is_empty() { name.to_owned() } else { format!("{name} ({caveat})") }
}

/// A formula's name with its caveat.
pub fn named(model: &Model) -> String {
    with_caveat(&model.name, caveat(model))
}
