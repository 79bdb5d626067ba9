//! The table of measured errors.

use crate::app::document::table::{Cell, Table};
use crate::correlations::Observation;
use crate::correlations::statistics::Comparison;
use crate::numerals::format;
use crate::units::Property;
use crate::units::notation::{Notation, phrase};

pub const KEY: &str = "AAPE is the average absolute percent error: the mean size of the errors. Bias is their mean with \
                       signs, and RMS the root of their mean square.";

/// An empty table for [`row`]s.
pub fn table(caption: &str, first_column: &str) -> Table {
    let columns = [
        (first_column, ""),
        ("Points", ""),
        ("AAPE", "%"),
        ("Bias", "%"),
        ("RMS", "%"),
        ("Worst", "%"),
        ("Worst at", ""),
    ];
    Table::new(caption, &columns)
}

/// With a model's id, the AAPE is marked up as that model's.
pub fn row(
    comparison: &Comparison,
    property: Property,
    label: Cell,
    model: Option<&str>,
    notation: Notation,
) -> Vec<Cell> {
    let mut row = vec![label, Cell::figures(format::count(comparison.points.len()))];
    let Some(error) = comparison.summary() else {
        row.resize(7, Cell::missing());
        return row;
    };
    let aape = unsigned(error.mean);
    row.extend([
        match model {
            Some(id) => aape.tagged(id, "aape", error.mean),
            None => aape,
        },
        Cell::percent(Some(error.bias)),
        unsigned(error.rms),
        Cell::percent(Some(error.worst)),
        Cell::words(&place(&error.worst_at, property, notation)),
    ]);
    row
}

/// The size of an error, in percent.
pub fn unsigned(percent: f64) -> Cell {
    Cell::figures(if percent > 0.0 && percent < 0.001 {
        format::fixed(percent, 5)
    } else if percent < 100.0 {
        format::fixed(percent, 3)
    } else {
        format::significant(percent, 4)
    })
}

/// Where an observation of a property lies, in words.
pub fn place(point: &Observation, property: Property, notation: Notation) -> String {
    let rounded = |input, value| phrase(value, notation.unit_of(input), 5);
    let t = rounded(Property::Temperature, point.t);
    if property.is_saturation() || !point.has_pressure() {
        t
    } else {
        format!("{t}, {}", rounded(Property::Pressure, point.p))
    }
}
