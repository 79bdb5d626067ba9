//! A property's symbol as it stands in a sentence.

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
pub fn of_state(property: Property, number: &str) -> String {
    format!("{} ⟨{}_{number}⟩", property.title(), property.symbol())
}
