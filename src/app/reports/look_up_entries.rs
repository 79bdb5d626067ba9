//! The entries of the steam tables as they are printed, and the part of them that a look-up reads.

use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::text;
use crate::booklet::Booklet;
use crate::booklet::entries::{self, Address, PROPERTIES, Phase, Side, TABULATED};
use crate::numerals::format;
use crate::numerics::order;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::{Notation, phrase};
use std::ops::Range;

/// An entry as a book prints it.
pub fn printed(property: Property, value: f64, notation: Notation) -> Cell {
    let number = notation.unit_of(property).express(value);
    match entries::decimals(property) {
        _ if !value.is_finite() => Cell::missing(),
        Some(decimals) => Cell::figures(format::fixed(number, decimals)),
        None => Cell::figures(format::significant(number, entries::DIGITS)),
    }
}

pub fn column(property: Property, notation: Notation) -> Column {
    Column::new(&text::symbol(property), notation.unit_of(property).symbol)
}

pub fn title_of_saturated(by: Property) -> String {
    format!("Saturated water, by {}", by.name())
}

pub fn title_of(phase: Phase) -> &'static str {
    if phase == Phase::Vapour { "Superheated steam" } else { "Compressed liquid" }
}

/// The temperatures of some isobars' rows, each once and in order. `None` is the row of saturation.
pub fn rows_of<'a>(
    isobars: impl Iterator<Item = &'a entries::Column>,
    phase: Phase,
) -> Vec<Option<f64>> {
    let temperature = |address: &Address| match *address {
        Address::OnIsobar { t, .. } => t,
        Address::Saturated { .. } => None,
    };
    let mut rows: Vec<_> = isobars.flat_map(|isobar| &isobar.addresses).map(temperature).collect();
    order::sort_by_key(&mut rows, |t| {
        t.unwrap_or(if phase == Phase::Vapour { 0.0 } else { f64::MAX })
    });
    rows.dedup();
    rows
}

pub fn row_title(t: Option<f64>, notation: Notation) -> Cell {
    t.map_or(Cell::figures("Sat".to_owned()), |t| Cell::given(t, notation.unit_of(Temperature)))
}

/// The values in an isobar's row, if it has that row.
pub fn in_row(isobar: &entries::Column, phase: Phase, t: Option<f64>) -> Option<entries::Values> {
    let address = Address::OnIsobar { phase, p: isobar.pressure(), t };
    Some(isobar.values(isobar.addresses.iter().position(|&other| other == address)?))
}

/// The temperature of an isobar's row of saturation as it is printed, with its unit.
pub fn boiling_point(isobar: &entries::Column, phase: Phase, notation: Notation) -> Option<String> {
    let t = printed(Temperature, in_row(isobar, phase, None)?.get(Temperature), notation);
    Some(format!("{} {}", t.text, notation.unit_of(Temperature).symbol))
}

/// The places among `count` that are read, with a neighbour on each side.
fn around(count: usize, is_read: impl Fn(usize) -> bool) -> Option<Range<usize>> {
    let (first, last) = ((0..count).position(&is_read)?, (0..count).rposition(&is_read)?);
    Some(first.saturating_sub(1)..count.min(last + 2))
}

/// The parts of the tables that hold some entries, with those marked.
pub fn tables(booklet: &Booklet, read: &[(Address, Property)], notation: Notation) -> Vec<Block> {
    let single = [Phase::Vapour, Phase::Liquid].into_iter().flat_map(|phase| {
        TABULATED
            .into_iter()
            .filter_map(move |property| of_isobars(booklet, (phase, property), read, notation))
    });
    let saturated = [Pressure, Temperature].map(|by| of_saturation(booklet, by, read, notation));
    single.chain(saturated.into_iter().flatten()).map(|table| Block::Table(table.into())).collect()
}

/// One property, with a row for each temperature and a column for each pressure.
fn of_isobars(
    booklet: &Booklet,
    (phase, property): (Phase, Property),
    read: &[(Address, Property)],
    notation: Notation,
) -> Option<Table> {
    let address =
        |isobar: &entries::Column, t| Address::OnIsobar { phase, p: isobar.pressure(), t };
    let is_read = |isobar, t| read.contains(&(address(isobar, t), property));
    let all = booklet.isobars(phase);
    let is_used = |isobar: &entries::Column| {
        isobar.addresses.iter().any(|&at| read.contains(&(at, property)))
    };
    let isobars = &all[around(all.len(), |index| is_used(&all[index]))?];
    let mut rows = rows_of(isobars.iter().filter(|isobar| is_used(isobar)), phase);
    rows = rows[around(rows.len(), |row| isobars.iter().any(|isobar| is_read(isobar, rows[row])))?]
        .to_vec();

    let caption = format!(
        "{}: {} in {}",
        title_of(phase),
        text::symbol(property),
        notation.unit_of(property).symbol
    );
    let mut table = Table::new(&caption, &[]);
    let title = |isobar: &entries::Column| {
        let pressure = phrase(isobar.pressure(), notation.unit_of(Pressure), 6);
        if !rows.contains(&None) {
            return Column::new(&pressure, "");
        }
        let boiling = boiling_point(isobar, phase, notation).map(|t| format!("({t})"));
        Column { group: pressure, ..Column::new(&boiling.unwrap_or_default(), "") }
    };
    table.columns =
        [column(Temperature, notation)].into_iter().chain(isobars.iter().map(title)).collect();
    for t in rows {
        let cell = |isobar| match in_row(isobar, phase, t) {
            Some(values) => {
                printed(property, values.get(property), notation).highlighted(is_read(isobar, t))
            }
            None => Cell::figures(String::new()),
        };
        table
            .rows
            .push([row_title(t, notation)].into_iter().chain(isobars.iter().map(cell)).collect());
    }
    Some(table)
}

fn of_saturation(
    booklet: &Booklet,
    by: Property,
    read: &[(Address, Property)],
    notation: Notation,
) -> Option<Table> {
    let is_read = |row: usize, side, property| {
        read.contains(&(booklet.saturated(by, side).addresses[row], property))
    };
    let is_row_read =
        |row, property| Side::ALL.into_iter().any(|side| is_read(row, side, property));
    let count = booklet.saturated(by, Side::Liquid).addresses.len();
    let rows =
        around(count, |row| PROPERTIES.into_iter().any(|property| is_row_read(row, property)))?;
    let other = if by == Temperature { Pressure } else { Temperature };
    let mut columns = vec![(Side::Liquid, other)];
    for property in TABULATED {
        let is_used = |&side: &Side| rows.clone().any(|row| is_read(row, side, property));
        columns.extend(Side::ALL.into_iter().filter(is_used).map(|side| (side, property)));
    }

    let mut table = Table::new(&title_of_saturated(by), &[]);
    let titles = columns.iter().map(|&(side, property)| column(side.name_of(property), notation));
    table.columns = [column(by, notation)].into_iter().chain(titles).collect();
    for row in rows {
        let value = |side, property| booklet.saturated(by, side).values(row).get(property);
        let cell = |&(side, property): &(Side, Property)| {
            let is_marked = if property == other {
                is_row_read(row, other)
            } else {
                is_read(row, side, property)
            };
            printed(property, value(side, property), notation).highlighted(is_marked)
        };
        let heading = Cell::given(value(Side::Liquid, by), notation.unit_of(by));
        table.rows.push([heading].into_iter().chain(columns.iter().map(cell)).collect());
    }
    Some(table)
}
