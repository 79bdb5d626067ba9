//! The keys that say how a file is read, and the fields for its format. They all start with `column-`.

use super::{Form, atmosphere};
use crate::app::link::{Changes, Params};
use crate::numerals::format;
use crate::numerals::number::Marks;
use crate::tables::reading::decode::ENCODINGS;
use crate::tables::reading::layout::Layout;
use crate::tables::reading::spreadsheet::{Origin, Spreadsheet};
use crate::tables::{Options, Separator};
use crate::units::{DecimalMark, Property};

pub const PREFIX: &str = "column-";
pub const SHEET: &str = "column-sheet";
pub const HEADER: &str = "column-header";
pub const SIDEWAYS: &str = "column-sideways";
/// One pressure for all rows.
pub const PRESSURE: &str = "column-pressure";
/// Set to `trust`, it has a liquid solved from digits that cannot fix its pressure.
pub const DIGITS: &str = "column-digits";
/// The rows that are left out of a fit.
pub const SKIP: &str = "column-skip";
const ENCODING: &str = "column-encoding";
const SEPARATOR: &str = "column-separator";
const DECIMAL: &str = "column-decimal";
/// The value of a key that names no column or row.
pub const NONE: &str = "none";
/// The value of a key that leaves its question open.
const ASK: &str = "ask";

/// The key of a property's column.
pub fn column_key(property: Property) -> String {
    format!("{PREFIX}{}-from", property.id())
}

/// The key of the unit that a property's column lacks.
pub fn missing_unit_key(property: Property) -> String {
    format!("{PREFIX}{}", property.id())
}

/// The key of a unit that overrules the header's.
pub fn unit_key(property: Property) -> String {
    format!("{PREFIX}{}-unit", property.id())
}

/// The keys that decide how a file is opened. The others take less to follow.
pub fn opening_keys(params: &Params) -> Params {
    params.only(&|key| [ENCODING, SEPARATOR, HEADER, SIDEWAYS].contains(&key))
}

/// The index for a number that counts from 1.
fn index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

/// A value in the link that should be the number of a column or a row, and is not.
pub fn malformed_number(params: &Params) -> Option<String> {
    let numbered =
        params.only(&|key| key == HEADER || key.starts_with(PREFIX) && key.ends_with("-from"));
    let mut values = numbered.0.into_iter().map(|(_, value)| value);
    values.find(|value| index(value).is_none() && value != NONE && value != ASK)
}

/// What the link says about a file that may hold these properties.
pub fn options(params: &Params, properties: &[Property]) -> Options {
    let mut options = Options::default();
    if let Some(name) = params.get(SHEET) {
        options = options.sheet(name);
    }
    if params.get(DIGITS) == Some("trust") {
        options = options.trust_digits();
    }
    if let Some(number) = params.get(HEADER) {
        options = options.header_row(index(number));
    }
    if let Some(value) = params.get(SIDEWAYS) {
        options = options.sideways(value != "0");
    }
    if let Some(label) = params.get(ENCODING) {
        options = options.encoding(label);
    }
    if let Some(&separator) =
        Separator::ALL.iter().find(|each| params.get(SEPARATOR) == Some(each.name()))
    {
        options = options.separator(separator);
    }
    match params.get(DECIMAL) {
        Some("point") => options = options.decimal_mark(DecimalMark::Point),
        Some("comma") => options = options.decimal_mark(DecimalMark::Comma),
        _ => {}
    }
    if let Ok(pressure) = atmosphere::read(params) {
        options = options.atmosphere(pressure);
    }
    for &property in properties {
        if let Some(number) = params.get(&column_key(property)).filter(|&number| number != ASK) {
            options = options.column(property, index(number));
        }
        if let Some(unit) = params.get(&unit_key(property)) {
            options = options.unit(property, unit);
        }
        if let Some(unit) = params.get(&missing_unit_key(property)) {
            options = options.missing_unit(property, unit);
        }
    }
    options
}

fn has_decimal_commas(layout: &Layout) -> bool {
    matches!(layout.marks, Marks::Comma | Marks::Both)
}

/// The edits with which a file's text, once it is pasted, is read as the file was.
pub fn as_pasted(sheet: &Spreadsheet, layout: &Layout) -> Changes {
    let mut changes = vec![(ENCODING, None), (SHEET, None)];
    if sheet.is_of_workbook() {
        changes.push((SEPARATOR, Some(Separator::Tab.name())));
        changes.extend((!has_decimal_commas(layout)).then_some((DECIMAL, Some("point"))));
    }
    changes.into_iter().map(|(key, value)| (key.to_owned(), value.map(str::to_owned))).collect()
}

pub fn ask_decimal_mark(form: &mut Form, layout: Option<&Layout>) {
    let mut marks = vec![((), "point", "Point"), ((), "comma", "Comma")];
    if layout.is_some_and(|layout| layout.is_ambiguous) {
        marks.insert(0, ((), ASK, "Choose…"));
    }
    let has_commas = layout.is_some_and(has_decimal_commas);
    form.menu(DECIMAL, "Decimal mark", &marks, if has_commas { "comma" } else { "" }, &[]);
}

/// Whether the link sets the decimal mark.
pub fn has_decimal_mark(params: &Params) -> bool {
    params.get(DECIMAL).is_some()
}

/// The fields that only a text file needs.
pub fn ask_text_format(form: &mut Form, sheet: Option<&Spreadsheet>) {
    let separators: Vec<_> = Separator::ALL
        .iter()
        .map(|each| ((), each.name(), format::capitalised(each.name())))
        .collect();
    form.menu(
        SEPARATOR,
        "Separator",
        &separators,
        sheet.map_or("", |sheet| sheet.separator.name()),
        &[],
    );
    let encoding = match sheet.map(|sheet| &sheet.origin) {
        Some(Origin::Text { encoding, .. }) => encoding,
        _ => "",
    };
    form.menu(
        ENCODING,
        "Encoding",
        &ENCODINGS.map(|(label, name)| ((), label, name)),
        encoding,
        &[],
    );
}
