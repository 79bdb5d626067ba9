//! Cuts a table that is too large for one slide into parts. Each repeats the head and the first column.

use super::table::{Cell, Kind, Table};
use crate::app::text;
use std::ops::Range;

/// How many characters fit across a slide.
const WIDTH: usize = 90;
/// The room between two columns, in characters.
const GAP: usize = 2;
/// Where room is short, words wrap at this many characters.
const WRAP: usize = 12;
/// The lines that a table's rows may take.
const ROW_LINES: usize = 13;
/// Those that its caption and head take.
const HEAD_LINES: usize = 3;

/// In the order of reading: all the columns of the first rows, and then the next rows.
pub fn parts(table: &Table) -> Vec<Table> {
    let bands = bands(table);
    let lines = bands.iter().map(|band| row_lines(table, band.clone())).max().unwrap_or(1);
    let pages = table.rows.len().div_ceil(ROW_LINES / lines).max(1);
    let rows_per_page = table.rows.len().div_ceil(pages).max(1);
    let mut parts = Vec::new();
    for rows in table.rows.chunks(rows_per_page) {
        for band in &bands {
            parts.push(Table {
                caption: table.caption.clone(),
                columns: with_first(&table.columns, band),
                rows: rows.iter().map(|row| with_first(row, band)).collect(),
                exportable: false,
                continues: table.continues || !parts.is_empty(),
                ..*table
            });
        }
    }
    parts
}

/// The lines that a part takes.
pub fn height(table: &Table) -> usize {
    HEAD_LINES + table.rows.len() * row_lines(table, 1..table.columns.len())
}

fn with_first<T: Clone>(row: &[T], band: &Range<usize>) -> Vec<T> {
    row.iter().take(1).chain(row.iter().take(band.end).skip(band.start)).cloned().collect()
}

/// Two if these columns fit only with their words wrapped.
fn row_lines(table: &Table, band: Range<usize>) -> usize {
    let unwrapped: usize = band.chain([0]).map(|column| width(table, column, usize::MAX)).sum();
    if unwrapped > WIDTH { 2 } else { 1 }
}

/// In characters, with words wrapped at `wrap`.
fn width(table: &Table, column: usize, wrap: usize) -> usize {
    let Some(head) = table.columns.get(column) else { return 0 };
    let length = |text: &str| text.chars().count();
    let of_cell = |cell: &Cell| match cell.kind {
        Kind::Number => length(&cell.text),
        _ => length(&text::plain(&cell.text)).min(wrap),
    };
    let cells = table.rows.iter().filter_map(|row| row.get(column)).map(of_cell);
    let title = text::plain(&head.title);
    cells.chain(title.split(' ').map(length)).fold(length(head.unit), usize::max) + GAP
}

/// The columns after the first, in as few runs as fit, and those as even as they can be.
fn bands(table: &Table) -> Vec<Range<usize>> {
    let widths: Vec<usize> =
        (0..table.columns.len()).map(|column| width(table, column, WRAP)).collect();
    let room = WIDTH.saturating_sub(widths.first().copied().unwrap_or_default());
    let width_of = |columns: Range<usize>| widths[columns].iter().sum::<usize>();
    // Columns under one title stay together if they can.
    let mut pieces = Vec::new();
    let mut start = 1;
    for group in table.columns.get(1..).unwrap_or_default().chunk_by(|a, b| a.group == b.group) {
        let columns = start..start + group.len();
        start = columns.end;
        if group[0].group.is_empty() || width_of(columns.clone()) > room {
            pieces.extend(columns.map(|column| column..column + 1));
        } else {
            pieces.push(columns);
        }
    }
    let within = |room: usize| {
        let mut bands = Vec::new();
        let mut band = 1..1;
        for piece in &pieces {
            if !band.is_empty() && width_of(band.start..piece.end) > room {
                bands.push(band.clone());
                band.start = piece.start;
            }
            band.end = piece.end;
        }
        bands.push(band);
        bands
    };
    let fewest = within(room);
    (0..room).map(within).find(|bands| bands.len() == fewest.len()).unwrap_or(fewest)
}
