//! The computed columns of steam tables and batches, as they stand on screen.

use crate::app::document::table::{Cell, Column};
use crate::app::text;
use crate::if97::IF97;
use crate::tables::writing::columns::{Columns, Subject};
use crate::units::notation::Notation;

/// The headers, with `group` above IF97's own.
pub fn titles(columns: &Columns, group: &str) -> Vec<Column> {
    let column = |title, unit, group: &str| Column { title, unit, group: group.to_owned() };
    let mut titles: Vec<Column> = columns
        .properties
        .iter()
        .map(|&(property, unit)| column(text::symbol(property), unit.symbol, group))
        .collect();
    for (model, property, unit) in columns.outputs() {
        titles.push(column(text::symbol(property), unit.symbol, &model.name));
        titles.push(column("Error".to_owned(), "%", &model.name));
    }
    titles
}

pub fn cells(columns: &Columns, subject: &Subject, notation: Notation) -> Vec<Cell> {
    let cell = |model, property, value: Option<f64>| {
        value.map_or_else(Cell::missing, |value| Cell::result(model, property, value, notation))
    };
    let mut cells: Vec<Cell> = columns
        .properties
        .iter()
        .map(|&(property, _)| cell(IF97, property, subject.reference(property)))
        .collect();
    for (model, property, _) in columns.outputs() {
        let (value, error) = subject.result(model, property);
        let muted = subject.is_outside(model, property);
        cells.extend(
            [cell(&model.id, property, value), Cell::percent(error)]
                .map(|cell| Cell { muted, ..cell }),
        );
    }
    cells
}
