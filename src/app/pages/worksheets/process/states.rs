//! The table of states.

use super::working::{Point, Working};
use crate::app::document::table::{Cell, Column, Table};
use crate::app::text;
use crate::units::Property::{
    self, Enthalpy, Entropy, InternalEnergy, Pressure, Quality, Temperature, Volume,
};

pub const OF_STREAMS: &[Property] = &[Temperature, Pressure, Quality, Volume, Enthalpy, Entropy];
pub const OF_CLOSED_SYSTEMS: &[Property] =
    &[Temperature, Pressure, Quality, Volume, InternalEnergy, Enthalpy, Entropy];

/// Comes after the answers, so that a value has its markup only once.
pub fn table(working: &mut Working, properties: &[Property]) -> Table {
    // State 2s stands before state 2.
    let place = |point: &Point| {
        let number = point.name.trim_end_matches('s');
        (number.parse::<usize>().ok(), number == point.name)
    };
    working.points.sort_by_key(place);
    let notation = working.notation();
    let mut table = Table::new("States", &[("State", "")]).exportable();
    let column =
        |&property| Column::new(&text::symbol(property), notation.unit_of(property).symbol);
    table.columns.extend(properties.iter().map(column));
    table.columns.push(Column::new("Phase", ""));
    for point in &working.points {
        let mut row = vec![Cell::words(&point.name)];
        row.extend(properties.iter().map(|&property| cell(working, point, property)));
        row.push(Cell::words(point.state.phase_name()));
        table.rows.push(row);
    }
    table
}

pub fn show(working: &mut Working, properties: &[Property]) {
    let table = table(working, properties);
    working.work.document.table(table);
}

fn cell(working: &Working, point: &Point, property: Property) -> Cell {
    let Some(value) = point.state.get(property) else { return Cell::missing() };
    let cell = Cell::figures(working.notation().number(property, value));
    let key = point.key(property);
    if working.work.has_answer(&key) { cell } else { cell.tagged(working.work.id, &key, value) }
}
