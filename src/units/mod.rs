//! Quantities: what they are, and how people type, convert and read them.
//!
//! The library computes in base units: K, MPa, m³/kg, kJ/kg, kJ/(kg·K), m/s, Pa·s, W/(m·K), N/m,
//! m²/s, 1/K, 1/MPa and K/MPa.

pub(crate) mod agreement;
pub(crate) mod atmosphere;
mod compound;
pub(crate) mod dimension;
pub(crate) mod measure;
pub(crate) mod notation;
mod parts;
mod property;
pub(crate) mod quantity;
pub(crate) mod spelling;
pub(crate) mod symbols;
pub(crate) mod uncertain;
pub(crate) mod unit;
mod words;

pub use crate::numerals::{DecimalMark, ParseError};
pub use property::Property;

#[cfg(test)]
mod tests;
#[cfg(test)]
mod tests_of_products;
