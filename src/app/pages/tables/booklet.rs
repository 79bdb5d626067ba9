//! The whole set of tables in a textbook's layout, to print for an exam.

use crate::app::document::Content;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::own_book;
use crate::app::link::Params;
use crate::app::reports::look_up::in_tables;
use crate::app::reports::look_up_entries::{
    boiling_point, column, in_row, printed, row_title, rows_of, title_of, title_of_saturated,
};
use crate::booklet::entries::{self, Phase, Side, TABULATED};
use crate::booklet::{Booklet, TABLES};
use crate::units::Property::{self, Pressure, Temperature, VaporisationVolume};
use crate::units::notation::{Notation, phrase};

/// So many pressures stand side by side.
const BAND: usize = 3;

pub fn page(params: &Params, notation: Notation) -> Content {
    let booklet = &own_book::booklet(params, notation);
    let mut content = Content::new("Steam tables for an exam", params, notation);
    own_book::ask(&mut content.form);
    content.text(
        "These entries are computed from IAPWS-IF97, and rounded as books print them. Pressures are absolute. \
         A book’s last digit may differ, since books use other standards.",
    );
    let notation = in_tables(content.form.notation);
    for by in [Temperature, Pressure] {
        content.table(saturated(booklet, by, notation));
    }
    for phase in [Phase::Vapour, Phase::Liquid] {
        for (index, band) in booklet.isobars(phase).chunks(BAND).enumerate() {
            content.table(Table { continues: index > 0, ..of_isobars(band, phase, notation) });
        }
    }
    content
}

/// `name` is its `data-property`.
fn entry(name: Property, property: Property, value: f64, notation: Notation) -> Cell {
    printed(property, value, notation).tagged(TABLES, name.id(), value)
}

fn saturated(booklet: &Booklet, by: Property, notation: Notation) -> Table {
    // Books leave this difference out, since it is nearly the vapour's volume.
    let is_listed =
        |&name: &Property| name != Side::Liquid.name_of(by) && name != VaporisationVolume;
    let names: Vec<Property> = Property::SATURATED.into_iter().filter(is_listed).collect();
    let mut table = Table::new(&title_of_saturated(by), &[]);
    table.columns = [by].iter().chain(&names).map(|&name| column(name, notation)).collect();
    let first = booklet.saturated(by, Side::Liquid);
    for row in 0..first.addresses.len() {
        let cell = |&name: &Property| {
            let (side, property) = Side::of(name)?;
            Some(entry(
                name,
                property,
                booklet.saturated(by, side).values(row).get(property),
                notation,
            ))
        };
        let heading = Cell::given(first.values(row).get(by), notation.unit_of(by));
        table.rows.push([heading].into_iter().chain(names.iter().filter_map(cell)).collect());
    }
    table
}

fn of_isobars(band: &[entries::Column], phase: Phase, notation: Notation) -> Table {
    let mut table = Table::new(title_of(phase), &[]);
    table.columns.push(column(Temperature, notation));
    for isobar in band {
        let boiling = boiling_point(isobar, phase, notation).map(|t| format!(" (boils at {t})"));
        let pressure = phrase(isobar.pressure(), notation.unit_of(Pressure), 6);
        let group = format!("⟨p⟩ = {pressure}{}", boiling.unwrap_or_default());
        table.columns.extend(
            TABULATED.map(|property| Column { group: group.clone(), ..column(property, notation) }),
        );
    }
    for t in rows_of(band.iter(), phase) {
        let cells = band.iter().flat_map(|isobar| {
            TABULATED.map(|property| match in_row(isobar, phase, t) {
                Some(values) => entry(property, property, values.get(property), notation),
                None => Cell::figures(String::new()),
            })
        });
        table.rows.push([row_title(t, notation)].into_iter().chain(cells).collect());
    }
    table
}
