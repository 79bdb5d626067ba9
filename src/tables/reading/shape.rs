//! Finds how a text is laid out: what separates its cells, and which way its table lies.

use super::blocks;
use super::header::Side;
use super::header_rows::{self, Header, Merit, Search};
use super::limits::{MAX_CELLS, MAX_COLUMNS, MAX_LINES};
use super::split::{Records, push_tabbed_row};
use crate::tables::{Error, Options, Separator};
use crate::units::Property::{Pressure, Temperature};
use std::cmp::Reverse;

/// The bytes that are looked at to find the encoding and the separator.
pub const HEAD: usize = 300_000;

/// How a table was laid out, before it was rewritten with a state in each row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Upright,
    /// With a state in each column.
    Sideways,
    /// In [blocks], each headed by its pressure or its temperature.
    Blocks,
}

/// A text that has been split, and its header.
pub struct Split {
    pub separator: Separator,
    pub header: Header,
    pub merit: Merit,
}

fn head(text: &str) -> &str {
    &text[..(0..=HEAD.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)]
}

fn separators(options: &Options) -> impl Iterator<Item = Separator> {
    let is_allowed = |each: &Separator| options.separator.is_none_or(|chosen| chosen == *each);
    Separator::ALL.iter().copied().filter(is_allowed)
}

/// The separator that splits the rows most consistently, with the header that it gives.
pub fn find_header(text: &str, options: &Options, has_merged_cells: bool) -> Result<Split, Error> {
    let mut best: Option<Split> = None;
    let mut is_too_wide = false;
    for separator in separators(options) {
        let records = Records::new(&separator.prepare(head(text)), separator, 0);
        match header_rows::search(records, options.header_row, has_merged_cells) {
            Search::Found(header, merit) if best.as_ref().is_none_or(|best| merit > best.merit) => {
                best = Some(Split { separator, header, merit });
            }
            Search::TooWide => is_too_wide = true,
            _ => {}
        }
    }
    if is_too_wide {
        best.filter(|split| split.header.properties() >= 2).ok_or(Error::TooManyColumns)
    } else {
        best.ok_or(options.header_row.flatten().map_or(Error::NoHeader, Error::NoSuchRow))
    }
}

/// The table with a state in each row, if it has another shape. `upright` is how it reads as it stands.
pub fn reshaped(
    text: &str,
    upright: Option<&Split>,
    options: &Options,
) -> Result<Option<(Shape, String, Split)>, Error> {
    let with_tabs = options.clone().separator(Separator::Tab);
    let split_of = |text: &str, separator| {
        Some(Split { separator, ..find_header(text, &with_tabs, false).ok()? })
    };
    let records = |text, separator: Separator| Records::new(&separator.prepare(text), separator, 0);
    let is_sound = upright.is_some_and(|split| split.merit.sound_rows > 0);
    let may_be_sideways =
        || !is_sound && options.header_row.is_none() && text.lines().nth(2 * MAX_COLUMNS).is_none();

    if options.is_sideways.unwrap_or_else(may_be_sideways) {
        let turned = separators(options).filter_map(|separator| {
            let text = turned(records(text, separator))?;
            let split = split_of(&text, separator)?;
            Some((Shape::Sideways, text, split))
        });
        let best = turned.min_by_key(|found| Reverse(found.2.merit));
        if options.is_sideways.is_some() {
            return best.map(Some).ok_or(Error::NoHeader);
        }
        if let Some(best) = best.filter(|found| found.2.merit.sound_rows > 0) {
            return Ok(Some(best));
        }
    }
    let is_left_to_us = options.header_row.is_none() && options.is_sideways.is_none();
    let Some(upright) = upright.filter(|_| is_left_to_us) else { return Ok(None) };
    let has = |property| {
        let mut headings = upright.header.headings.iter().flatten();
        headings.any(|heading| heading.property == property && heading.side == Side::Own)
    };
    if has(Temperature) && has(Pressure) {
        return Ok(None);
    }
    let flat = blocks::flattened(records(text, upright.separator))?;
    Ok(flat.and_then(|text| {
        split_of(&text, upright.separator).map(|split| (Shape::Blocks, text, split))
    }))
}

/// The table with its rows as columns, and without its titles. `None` if that would be past a limit.
fn turned(mut records: Records) -> Option<String> {
    let mut rows = Vec::new();
    let mut width = 0;
    while records.advance() {
        if records.cells().filter(|cell| !cell.is_empty()).count() > 1 {
            width = width.max(records.record.len());
            rows.push(records.record.clone());
        }
        if rows.len() > MAX_COLUMNS || width > MAX_LINES || rows.len() * width > MAX_CELLS {
            return None;
        }
    }
    let mut text = String::new();
    for column in 0..width {
        push_tabbed_row(
            &mut text,
            rows.iter().map(|row| row.get(column).unwrap_or_default().trim()),
        );
    }
    Some(text)
}
