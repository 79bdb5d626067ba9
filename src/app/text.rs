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
