//! The table with a row for each of a problem's states.

use super::table::{Cell, Column, Table};
use crate::app::text;
use crate::units::Property;
use crate::units::notation::Notation;
use crate::water::State;

pub struct StateRow {
    pub label: Cell,
    pub state: State,
    /// The `data-model` of its values.
    pub model: String,
    /// What follows the property in their `data-property`: the `2` of `h2`.
    pub suffix: String,
}

/// A value that is no property of the state, such as its exergy, with a cell for each row.
pub type FurtherColumn = (Column, Vec<Cell>);

pub fn state_table(
    rows: &[StateRow],
    properties: &[Property],
    further: Option<FurtherColumn>,
    notation: Notation,
) -> Table {
    let (further, cells) = further.unzip();
    let mut further_cells = cells.into_iter().flatten();
    let column =
        |&property| Column::new(&text::symbol(property), notation.unit_of(property).symbol);
    let mut table = Table::new("States", &[("State", "")]).exportable();
    table.columns.extend(properties.iter().map(column).chain(further));
    table.columns.push(Column::new("Phase", ""));
    for StateRow { label, state, model, suffix } in rows {
        let cell = |&property: &Property| {
            let Some(value) = state.get(property) else { return Cell::missing() };
            let key = format!("{}{suffix}", property.id());
            Cell::figures(notation.number(property, value)).tagged(model, &key, value)
        };
        let mut row = vec![label.clone()];
        row.extend(properties.iter().map(cell).chain(further_cells.next()));
        row.push(Cell::words(&state.phase_name()));
        table.rows.push(row);
    }
    table
}
