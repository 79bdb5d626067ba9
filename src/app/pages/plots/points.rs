//! The table of the points on which a model is measured.

use crate::app::document::table::{Cell, Column, Room, Table};
use crate::correlations::data_set::DataSet;
use crate::correlations::paper::{PrintedPoints, number_for};
use crate::correlations::statistics::{Comparison, Deviation};
use crate::correlations::{ClosedForm, Model};
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;

/// A table with more rows than this is folded.
const MOST_OPEN_ROWS: usize = 15;

pub fn table(
    model: &Model,
    property: Property,
    data: &DataSet,
    comparison: &Comparison,
    notation: Notation,
) -> Table {
    let is_printed = comparison.points.iter().any(|point| point.observed.printed.is_some());
    let mut table = match model.formula(property).filter(|_| is_printed) {
        Some(form) => {
            let printed = model.paper.and_then(|paper| paper.points.as_ref());
            Table { room: Room::Folded, ..as_in_paper(comparison, form, printed) }
        }
        None => {
            Table { room: Room::LookedUp, ..plain(model, property, data, comparison, notation) }
        }
    };
    if table.rows.len() <= MOST_OPEN_ROWS {
        table.room = Room::Open;
    }
    table.exportable()
}

fn plain(
    model: &Model,
    property: Property,
    data: &DataSet,
    comparison: &Comparison,
    notation: Notation,
) -> Table {
    let [t, p, unit] = [Temperature, Pressure, property].map(|property| notation.unit_of(property));
    let columns = [
        ("⟨T⟩", t.symbol),
        ("⟨p⟩", p.symbol),
        (data.observer, unit.symbol),
        ("Calculated", unit.symbol),
        ("Error", "%"),
    ];
    let count = comparison.points.len();
    let caption = if count == 1 { "The point".to_owned() } else { format!("The {count} points") };
    let mut table = Table::new(&caption, &columns);
    let band = model.range_for(property).excluded;
    table.columns.extend(band.map(|_| Column::new("Remark", "")));
    for &Deviation { observed, calculated, percent } in &comparison.points {
        let remark = |(from, to)| {
            Cell::words(if (from..=to).contains(&observed.t) { "In the excluded band" } else { "" })
        };
        let cells = [
            Cell::figures(format::short(t.express(observed.t), 6)),
            Cell::figures(format::short(p.express(observed.p), 6)),
            Cell::number(observed.value, unit, notation.digits),
            Cell::number(calculated, unit, notation.digits),
            Cell::percent(Some(percent)),
        ];
        table.rows.push(cells.into_iter().chain(band.map(remark)).collect());
    }
    table
}

/// The source's own table in its own units, beside what the formula gives.
fn as_in_paper(
    comparison: &Comparison,
    form: &ClosedForm,
    printed: Option<&PrintedPoints>,
) -> Table {
    let (t, p, unit) = (form.units.t, form.units.p, form.units.result);
    let columns = [
        ("⟨T⟩", t.symbol),
        ("⟨p⟩", p.symbol),
        ("Observed", unit.symbol),
        ("Printed as calculated", unit.symbol),
        ("Recomputed", unit.symbol),
        ("Error", "%"),
    ];
    let mut caption = format!("The paper’s {} rows", comparison.points.len());
    if let Some(number) = printed.and_then(|printed| number_for(printed.tables, form.property)) {
        caption += &format!(": its table {number}");
    }
    let mut table = Table::new(&caption, &columns);
    table.columns.extend(printed.map(|_| Column::new("Printed error", "%")));
    let fixed = |value: Option<f64>, decimals| {
        value.map_or_else(Cell::missing, |value| Cell::figures(format::fixed(value, decimals)))
    };
    for &Deviation { observed, calculated, percent } in &comparison.points {
        let cells = [
            Cell::given(observed.t, t),
            Cell::given(observed.p, p),
            fixed(Some(unit.express(observed.value)), 1),
            fixed(observed.printed.map(|value| unit.express(value)), 3),
            fixed(Some(unit.express(calculated)), 3),
            Cell::percent(Some(percent)),
        ];
        let error = printed.map(|printed| fixed((printed.error)(form.property, observed.t), 2));
        table.rows.push(cells.into_iter().chain(error).collect());
    }
    table
}
