//! Solves every row of a CSV file or a workbook, as the Tables page does.

use super::{Failure, asks_for_help, text_of};
use crate::tables::reading::decode::is_workbook;
use crate::tables::{Error, Options, Separator, batch_with, guess};
use crate::units::{DecimalMark, Property, atmosphere};
use std::ffi::OsString;
use std::fs::File;
use std::io::Read;

const USAGE: &str = "usage: steamlab batch FILE [CHOICE]...
Solves every row of a CSV file or a workbook, and prints the results as CSV.
How the file was read goes to standard error. These choices change that:
  T=K                  the unit of a column whose header has none; likewise p, x, v, rho, u, h, s
  T-unit=K             its unit, whatever the header says
  T-from=3             its column, counted from 1, or none
  Tsat-from=1          makes it a table of saturation by this column; likewise psat
  pressure=1atm        one pressure for all rows
  digits=trust         solves a liquid from T and its density, however few the digits
  sheet=Data           the workbook's sheet, if not the first that has states
  header=4             the header's row, counted from 1 without the empty rows, or none
  sideways=yes         whether the table has a state in each column: yes or no
  separator=tabs       or semicolons, bars, commas, spaces
  decimal=comma        the file's decimal mark: point or comma
  encoding=shift_jis   any label of the WHATWG Encoding Standard
  atm=95kPa            the atmosphere behind gauge and vacuum
  model=buck           a model to add to the usual ones; give it once for each
  output=comma         the decimal mark of the output";
/// One byte past the library's limit is enough for it to refuse.
const MOST_BYTES: u64 = 20_000_001;

const WITH_WORKBOOK: &str = "Run the `cargo install` again with `--features workbook`";

#[cfg(feature = "workbook")]
fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    Some(encoding_rs::Encoding::for_label(label.as_bytes())?.decode(bytes).0.into_owned())
}

/// The encodings that the library does not know come with the workbooks.
#[cfg(not(feature = "workbook"))]
fn decode(_label: &str, _bytes: &[u8]) -> Option<String> {
    None
}

fn mark(name: &str) -> Option<DecimalMark> {
    match name {
        "point" => Some(DecimalMark::Point),
        "comma" => Some(DecimalMark::Comma),
        _ => None,
    }
}

/// A bare number is in kPa, as for one state. Only where that is no atmosphere is it in MPa.
fn atmosphere(text: &str) -> Option<f64> {
    atmosphere::parse(text).ok().or_else(|| Property::Pressure.parse(text).ok())
}

/// The index for a number that counts from 1, or for `none`.
fn index(number: &str) -> Option<Option<usize>> {
    if number == "none" {
        Some(None)
    } else {
        number.parse::<usize>().ok()?.checked_sub(1).map(Some)
    }
}

fn choose(options: Options, choice: &str) -> Option<Options> {
    let (key, value) = choice.split_once('=')?;
    Some(match key.split_once('-').unwrap_or((key, "")) {
        ("separator", "") => {
            options.separator(*Separator::ALL.iter().find(|each| each.name() == value)?)
        }
        ("decimal", "") => options.decimal_mark(mark(value)?),
        ("encoding", "") => options.encoding(value),
        ("atm", "") => options.atmosphere(atmosphere(value)?),
        ("pressure", "") => options.pressure(Property::Pressure.parse(value).ok()?),
        ("digits", "") if value == "trust" => options.trust_digits(),
        ("sheet", "") => options.sheet(value),
        ("header", "") => options.header_row(index(value)?),
        ("sideways", "") if ["yes", "no"].contains(&value) => options.sideways(value == "yes"),
        ("model", "") => options.model(value),
        ("output", "") => options.output_mark(mark(value)?),
        (id, "") => options.missing_unit(Property::from_id(id)?, value),
        (id, "unit") => options.unit(Property::from_id(id)?, value),
        (id, "from") => options.column(Property::from_id(id)?, index(value)?),
        _ => return None,
    })
}

/// The choices that would answer a question about the file, with our best guess filled in.
fn advice(error: &Error, file: &[u8], options: &Options) -> String {
    let asks_for_columns = match error {
        Error::NoHeader => {
            return " Or add choices such as T-from=1 T=C p-from=2 p=bar after the file name."
                .to_owned();
        }
        Error::OneColumn { property: Property::Pressure, .. } => {
            return " Add psat-from=NUMBER after the file name.".to_owned();
        }
        Error::OneColumn { .. } | Error::LiquidWithoutPressure(_) => {
            return " Add pressure=1atm, or Tsat-from=NUMBER, after the file name.".to_owned();
        }
        Error::SeveralColumns { .. } | Error::UnrelatedColumns(..) | Error::UncertainColumns(_) => {
            true
        }
        Error::MissingUnit { .. } => false,
        _ => return String::new(),
    };
    let mut choices = Vec::new();
    // Nothing hints at the units of these.
    let mut unitless = Vec::new();
    for column in guess(file, options).unwrap_or_default() {
        let id = column.property.id();
        choices.extend(asks_for_columns.then(|| format!("{id}-from={}", column.column + 1)));
        match column.likely_unit {
            _ if !column.lacks_unit => {}
            Some(unit) => choices.push(format!("{id}={unit}")),
            None => unitless.push(column.property),
        }
    }
    if let Error::MissingUnit { property, .. } = error
        && choices.is_empty()
        && unitless.is_empty()
    {
        unitless.push(*property);
    }
    let mut advice = String::new();
    if !choices.is_empty() {
        let guess = choices.join(" ");
        advice += &format!(" Our best guess is {guess}. Check it, and add it after the file name.");
    }
    if !unitless.is_empty() {
        let example = |property: &Property| {
            format!("{}={}", property.id(), property.dimension().usual_unit().symbol)
        };
        let examples: Vec<String> = unitless.iter().map(example).collect();
        advice +=
            &format!(" Name each unit after the file name, in the form {}.", examples.join(" "));
    }
    advice
}

fn refusal(error: &Error, file: &[u8], options: &Options) -> String {
    let lacks_feature = !cfg!(feature = "workbook");
    match error {
        Error::NotText if lacks_feature && is_workbook(file) => format!(
            "This is a workbook, and this steamlab was built without the feature that opens them. \
             {WITH_WORKBOOK}, or save the sheet as CSV."
        ),
        Error::UnknownEncoding(label) if lacks_feature => format!(
            "This steamlab reads UTF-8, UTF-16 and Windows-1252, and not “{label}”. \
             {WITH_WORKBOOK} for all other encodings, or save the file as UTF-8."
        ),
        _ => format!("{error}{}", advice(error, file, options)),
    }
}

pub fn output(arguments: &[OsString]) -> Result<String, Failure> {
    if asks_for_help(arguments) {
        return Ok(format!("{USAGE}\n"));
    }
    let (path, choices) = arguments.split_first().ok_or(Failure::Usage(USAGE.to_owned()))?;
    let mut options = Options::default().decoder(decode);
    for choice in choices {
        let choice = text_of(choice)?;
        options = choose(options, choice)
            .ok_or_else(|| Failure::Usage(format!("“{choice}” is not a choice.\n{USAGE}")))?;
    }
    let mut file = Vec::new();
    let read = File::open(path).and_then(|opened| opened.take(MOST_BYTES).read_to_end(&mut file));
    read.map_err(|error| Failure::Refusal(format!("{}: {error}", path.display())))?;
    let output = batch_with(&file, &options)
        .map_err(|error| Failure::Refusal(refusal(&error, &file, &options)))?;
    super::remark(&output.summary.to_string());
    Ok(output.csv)
}
