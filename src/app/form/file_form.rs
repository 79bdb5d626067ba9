//! The fields that show how a file is read, and change it. Their keys all start with `column-`.

use super::{Form, atmosphere};
use crate::app::link::Params;
use crate::numerals::format;
use crate::numerals::number::Marks;
use crate::tables::reading::decode::ENCODINGS;
use crate::tables::reading::layout::Layout;
use crate::tables::reading::selection::{InputColumn, Selection};
use crate::tables::reading::spreadsheet::Spreadsheet;
use crate::tables::{Error, Options, Separator};
use crate::units::unit::{Reference, Unit};
use crate::units::{DecimalMark, Property};

pub const PREFIX: &str = "column-";
const ENCODING: &str = "column-encoding";
const SEPARATOR: &str = "column-separator";
const DECIMAL: &str = "column-decimal";
const ALL_INPUTS: &str = "column-all";

fn key(property: Property, ending: &str) -> String {
    format!("{PREFIX}{}{ending}", property.id())
}

/// The keys that decide how a file is opened. The others take less to follow.
pub fn opening_keys(params: &Params) -> Params {
    params.only(&|key| key == ENCODING || key == SEPARATOR)
}

/// What the link says about a file that may hold these properties.
pub fn options(params: &Params, properties: &[Property]) -> Options {
    let mut options = Options::default();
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
        if let Some(number) = params.get(&key(property, "-from")).filter(|&number| number != "ask")
        {
            options = options.column(
                property,
                number.parse::<usize>().ok().and_then(|number| number.checked_sub(1)),
            );
        }
        if let Some(unit) = params.get(&key(property, "-unit")) {
            options = options.unit(property, unit);
        }
        if let Some(unit) = params.get(&key(property, "")) {
            options = options.missing_unit(property, unit);
        }
    }
    options
}

/// Reads a file's columns as `select` picks them, with a field for each choice that this takes.
pub fn ask(
    form: &mut Form,
    opened: &Result<Spreadsheet, Error>,
    properties: &[Property],
    select: &dyn Fn(&Spreadsheet, &Options) -> Result<Selection, Error>,
) -> Result<(Spreadsheet, Layout), Error> {
    let options = options(&form.params, properties);
    let sheet = opened.clone().inspect_err(|error| {
        if matches!(error, Error::NoHeader | Error::UnknownEncoding(_))
            || !opening_keys(&form.params).0.is_empty()
        {
            ask_format(form, None, None);
        }
    })?;
    let selection = select(&sheet, &options);
    ask_columns(form, &sheet, properties, &selection);
    let layout = selection.and_then(|selection| Layout::new(&sheet, selection, &options));
    ask_format(form, Some(&sheet), layout.as_ref().ok());
    form.uses_atmosphere |= layout.as_ref().is_ok_and(|layout| layout.uses_atmosphere);
    Ok((sheet, layout?))
}

fn ask_columns(
    form: &mut Form,
    sheet: &Spreadsheet,
    properties: &[Property],
    selection: &Result<Selection, Error>,
) {
    let inputs = selection.as_ref().map_or(&[][..], |selection| &selection.inputs);
    let in_doubt = match selection {
        Err(Error::SeveralColumns { property, .. }) => Some(*property),
        _ => None,
    };
    let shows_all = form.params.get(ALL_INPUTS) == Some("1") || properties.len() <= 3;
    let mut has_more = false;
    for (place, &property) in properties.iter().enumerate() {
        let column = inputs.iter().find(|column| column.serves == property);
        let is_chosen = form.params.get(&key(property, "-from")).is_some();
        let is_needed =
            in_doubt == Some(property) || selection.is_err() && in_doubt.is_none() && place < 2;
        if column.is_some() || is_chosen || is_needed || shows_all {
            ask_column(form, sheet, property, column, selection.is_err());
        } else {
            has_more = true;
        }
    }
    if has_more || form.params.get(ALL_INPUTS).is_some() {
        form.toggle(ALL_INPUTS, "Other properties", false);
    }
}

fn ask_column(
    form: &mut Form,
    sheet: &Spreadsheet,
    property: Property,
    column: Option<&InputColumn>,
    is_open: bool,
) {
    let titled =
        |(index, title): (usize, &String)| ((), (index + 1).to_string(), format::excerpt(title));
    let mut columns = vec![((), "none".to_owned(), "No column".to_owned())];
    columns.extend(sheet.headers.iter().enumerate().map(titled));
    if is_open {
        columns.insert(0, ((), "ask".to_owned(), "Choose…".to_owned()));
    }
    let current = column.map(|column| (column.index + 1).to_string()).unwrap_or_default();
    let unit_keys = [key(property, ""), key(property, "-unit")];
    form.menu(
        &key(property, "-from"),
        &format!("{} from", property.title()),
        &columns,
        &current,
        &[&unit_keys[0], &unit_keys[1]],
    );

    let Some(column) = column else { return };
    let label = format!("Unit of “{}”", format::excerpt(&sheet.headers[column.index]));
    let option = |unit: Unit| {
        ((), unit.symbol, if unit.symbol.is_empty() { "fraction" } else { unit.symbol })
    };
    let mut units: Vec<Unit> = column.property.dimension().menu().collect();
    units.extend(column.unit.filter(|unit| !units.contains(unit)));
    if column.has_own_unit {
        let options: Vec<_> = units.into_iter().map(option).collect();
        form.menu(&unit_keys[1], &label, &options, column.unit.map_or("", |unit| unit.symbol), &[]);
    } else {
        let fits = |unit: &Unit| {
            !unit.is_from_boiling()
                && (column.reference == Reference::Absolute || unit.reference == column.reference)
        };
        let offered =
            units.into_iter().filter(|unit| fits(unit) || Some(*unit) == column.unit).map(option);
        let options: Vec<_> = std::iter::once(((), "ask", "Choose…")).chain(offered).collect();
        form.choice(&unit_keys[0], &label, &options);
    }
}

fn ask_format(form: &mut Form, sheet: Option<&Spreadsheet>, layout: Option<&Layout>) {
    let mut marks = vec![((), "point", "Point"), ((), "comma", "Comma")];
    if layout.is_some_and(|layout| layout.is_ambiguous) {
        marks.insert(0, ((), "ask", "Choose…"));
    }
    let mark = if layout.is_some_and(|layout| layout.marks == Marks::Comma) { "comma" } else { "" };
    form.menu(DECIMAL, "Decimal mark", &marks, mark, &[]);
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
    let encodings = ENCODINGS.map(|(label, name)| ((), label, name));
    form.menu(ENCODING, "Encoding", &encodings, sheet.map_or("", |sheet| &sheet.encoding), &[]);
}

/// Why a file cannot be read, with any other way that the page offers.
pub fn explain(error: &Error) -> String {
    match error {
        Error::NotText => format!(
            "{}, or copy the cells and paste them.",
            error.to_string().trim_end_matches('.')
        ),
        Error::NoHeader => format!("{error} Or choose the columns yourself."),
        _ => error.to_string(),
    }
}
