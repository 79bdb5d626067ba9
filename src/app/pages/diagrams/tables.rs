//! The states as a table, and the differences from each to the next.

use super::solution::Solution;
use crate::app::document::Content;
use crate::app::document::state_table::{StateRow, state_table};
use crate::app::document::table::{Cell, Column, Table};
use crate::app::link::state_list::joins::Join;
use crate::app::text;
use crate::if97::{IF97, State};
use crate::processes::flow_exergy;
use crate::processes::paths::shared_property;
use crate::units::Property::{
    self, Enthalpy, Entropy, InternalEnergy, Pressure, Quality, Temperature, Volume,
};
use crate::units::notation::Notation;

/// h and s come early, so that a phone shows them without scrolling.
const LISTED: [Property; 7] =
    [Temperature, Pressure, Enthalpy, Entropy, Quality, Volume, InternalEnergy];
const DIFFERENCED: [Property; 4] = [Enthalpy, Entropy, InternalEnergy, Volume];

struct ListedState {
    /// Its number in the list. The current state has none.
    number: Option<usize>,
    label: String,
    /// Its `data-model`.
    model: String,
    state: State,
    exergy: Option<f64>,
}

/// The differences follow the user's `joins`, if there are any.
pub fn add(
    content: &mut Content,
    solution: &Solution,
    joins: Option<&[Join]>,
    current: Option<State>,
) {
    let row = |number: Option<usize>, label: &str, state: State| {
        let exergy =
            solution.surroundings.state.map(|surroundings| flow_exergy(&state, &surroundings));
        let model = number.map_or(IF97.to_owned(), |number| format!("state-{number}"));
        ListedState { number, label: label.to_owned(), model, state, exergy }
    };
    let pinned = solution
        .pins
        .iter()
        .filter_map(|pin| Some(row(Some(pin.number), &pin.label, pin.state()?)));
    let mut rows: Vec<ListedState> = pinned.collect();
    let pinned = rows.len();
    rows.extend(current.map(|state| row(None, "Current", state)));
    let notation = content.form.notation;
    let numbered = |number| rows.iter().find(|row| row.number == Some(number));
    let steps = match joins {
        Some(joins) => {
            joins.iter().filter_map(|&(from, to)| numbered(from).zip(numbered(to))).collect()
        }
        None => steps(&rows, pinned),
    };
    for table in [states(&rows, notation), differences(&steps, notation)] {
        if !table.rows.is_empty() {
            content.table(table);
        }
    }
}

/// A value in the unit of `like`, with its markup.
fn cell(value: Option<f64>, like: Property, (model, id): (&str, &str), notation: Notation) -> Cell {
    value.map_or_else(Cell::missing, |value| {
        Cell::figures(notation.number(like, value)).tagged(model, id, value)
    })
}

fn states(rows: &[ListedState], notation: Notation) -> Table {
    let listed = |row: &ListedState| StateRow {
        label: Cell::verbatim(&row.label),
        state: row.state.into(),
        model: row.model.clone(),
        suffix: String::new(),
    };
    let exergies = rows.iter().map(|row| cell(row.exergy, Enthalpy, (&row.model, "ex"), notation));
    let exergy = (Column::new("⟨ex⟩", notation.unit_of(Enthalpy).symbol), exergies.collect());
    state_table(&rows.iter().map(listed).collect::<Vec<_>>(), &LISTED, Some(exergy), notation)
}

/// From each pinned state to the next, back to the first, and from the last to the current one.
fn steps(rows: &[ListedState], pinned: usize) -> Vec<(&ListedState, &ListedState)> {
    let (pins, current) = rows.split_at(pinned);
    let mut steps: Vec<_> = pins.windows(2).map(|pair| (&pair[0], &pair[1])).collect();
    if let [first, _, .., last] = pins {
        steps.push((last, first));
    }
    // A state that was just pinned is not a step of its own.
    steps.extend(
        pins.last().zip(current.first()).filter(|(last, current)| last.state != current.state),
    );
    steps
}

fn differences(steps: &[(&ListedState, &ListedState)], notation: Notation) -> Table {
    let mut table = Table::new("Differences", &[("From → to", "")]).exportable();
    let column =
        |symbol: &str, like| Column::new(&format!("Δ{symbol}"), notation.unit_of(like).symbol);
    table.columns.extend(DIFFERENCED.map(|property| column(&text::symbol(property), property)));
    table.columns.push(column("⟨ex⟩", Enthalpy));
    table.columns.push(Column::new("Same", ""));
    // A property that was held constant differs only by the rounding of the inputs.
    let change = |before: Option<f64>, after: Option<f64>| {
        let change = after? - before?;
        Some(if change.abs() > 1e-8 * before?.abs() { change } else { 0.0 })
    };
    for (from, to) in steps {
        let difference = |property: Property| {
            let change = change(from.state.get(property), to.state.get(property));
            cell(change, property, (IF97, &format!("d{}", property.id())), notation)
        };
        let mut cells = vec![Cell::verbatim(&format!("{} → {}", from.label, to.label))];
        cells.extend(DIFFERENCED.map(difference));
        cells.push(cell(change(from.exergy, to.exergy), Enthalpy, (IF97, "dex"), notation));
        cells.push(Cell::words(
            &shared_property(&from.state, &to.state).map(text::symbol).unwrap_or_default(),
        ));
        table.rows.push(cells);
    }
    table
}

/// The line under a state's fields.
pub fn summary(state: &State, notation: Notation) -> Vec<String> {
    let value = |property| {
        let (number, unit) =
            (notation.number(property, state.get(property)?), notation.unit_of(property));
        Some(format!("{} = {number} {}", text::symbol(property), unit.symbol))
    };
    let values = [Enthalpy, Entropy, Temperature, Pressure, Quality].into_iter().filter_map(value);
    values.chain([state.phase_name().to_owned()]).collect()
}
