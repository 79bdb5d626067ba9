//! How a paper numbers and prints its results, so that its readers find them again.

use crate::units::Property;

#[derive(Debug)]
pub struct Paper {
    /// The number of its table of constants.
    pub constants_table: u8,
    /// The number of its figure for each property.
    pub figures: &'static [(Property, u8)],
    pub points: Option<PrintedPoints>,
}

/// The tables in which a paper lists its points.
#[derive(Debug)]
pub struct PrintedPoints {
    /// The number of the table for each property.
    pub tables: &'static [(Property, u8)],
    /// The size of the error that it prints for a temperature in K, in percent.
    pub error: fn(Property, f64) -> Option<f64>,
}

/// The number that a list of figures or tables has for a property.
pub fn number_for(numbers: &[(Property, u8)], property: Property) -> Option<u8> {
    numbers.iter().find(|entry| entry.0 == property).map(|entry| entry.1)
}
