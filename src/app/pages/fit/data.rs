//! What a fit is made on, and what it is tested on.

use crate::app::document::Document;
use crate::app::form::{Control, Form, atmosphere, file_form};
use crate::correlations::data_set::Mesh;
use crate::correlations::{Model, Observation, Range};
use crate::fit::solver;
use crate::numerals::format;
use crate::tables::Error;
use crate::tables::reading::observations;
use crate::tables::reading::spreadsheet::Spreadsheet;
use crate::units::Property::{self, Pressure, Temperature};

/// The key of the rows that are left out. Like the other choices for a file, it goes with that file.
const SKIP: &str = "column-skip";
/// How many faulty rows a message names.
const NAMED_ROWS: usize = 8;

/// The temperatures and pressures that observations cover.
pub fn extent(points: &[Observation]) -> Range {
    let span = |value: fn(&Observation) -> f64| {
        points.iter().map(value).reduce(f64::min).zip(points.iter().map(value).reduce(f64::max))
    };
    Range { t: span(|point| point.t), p: span(|point| point.p), excluded: None }
}

/// IF97 at states among the fitted ones that the fit never saw.
pub fn unseen(model: &Model, property: Property, fitted: &[Observation]) -> Vec<Observation> {
    let range = Range { excluded: model.range.excluded, ..extent(fitted) };
    // An irrational shift keeps the mesh off round numbers.
    let mesh =
        Mesh { phase: model.phase, range, cells: 37, shift: std::f64::consts::FRAC_1_SQRT_2 };
    let mut points = mesh.observations(property);
    points.retain(|point| !fitted.iter().any(|seen| seen.t == point.t && seen.p == point.p));
    points
}

/// The user's observations of a property, each with the number of its row. Says how the file
/// was read, or why it cannot be.
pub fn from_file(
    document: &mut Document,
    opened: &Result<Spreadsheet, Error>,
    property: Property,
) -> Option<Vec<(usize, Observation)>> {
    let form = &mut document.form;
    form.group("How the file is read");
    let read =
        file_form::ask(form, opened, &[Temperature, Pressure, property], &|sheet, options| {
            observations::select(sheet, property, options)
        });
    let state = if property.is_saturation() { "T or p" } else { "T, p" };
    let explain = |error: Error| match error {
        Error::NoHeader => format!(
            "The header must name {state} and {}, each with its unit. Or choose the columns yourself.",
            property.id()
        ),
        error => file_form::explain(&error),
    };
    let (sheet, layout) = read.map_err(|error| document.refuse(&explain(error))).ok()?;
    if layout.rows > solver::MAX_POINTS {
        document.refuse(&solver::Error::TooLarge.to_string());
        return None;
    }
    if layout.uses_atmosphere {
        atmosphere::read(&document.form.params).ok()?;
    }
    let skipped = ask_skipped(&mut document.form);
    let mut records = sheet.records();
    let mut rows = Vec::new();
    let mut faults = Vec::new();
    let mut summaries = 0;
    let mut number = 0;
    while records.advance_to_data() {
        number += 1;
        if layout.is_summary(&records, number) {
            summaries += 1;
        } else if !skipped.contains(&number) {
            match observations::read(&layout, &records, property) {
                Ok(observation) => rows.push((number, observation)),
                Err(message) => faults.push((number, message)),
            }
        }
    }
    let left_out = if summaries > 0 { " Rows with a total or a mean are left out." } else { "" };
    document.text(&format!("{}{left_out}", layout.explain(&sheet)));
    if let Some((first, message)) = faults.first() {
        let numbers: Vec<usize> = faults.iter().map(|fault| fault.0).collect();
        let others = if faults.len() > 1 {
            format!(" There are faults in {}.", name_rows(&numbers))
        } else {
            String::new()
        };
        document.refuse(&format!("Row {} of the data: {message}{others}", format::count(*first)));
        offer_to_skip(&mut document.form, &numbers);
        return None;
    }
    Some(rows)
}

fn skipped_in(text: &str) -> Vec<usize> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|number| number.parse().ok()).collect()
}

fn ask_skipped(form: &mut Form) -> Vec<usize> {
    if form.params.get(SKIP).is_none() {
        return Vec::new();
    }
    let text = form.field(SKIP, "Rows left out", Control::Text, "");
    form.require(!text.contains(['-', '–']), SKIP, "List each row’s number, such as 3; 4; 5.");
    skipped_in(&text)
}

/// "row 7", or "rows 7, 9 and 12 more".
pub fn name_rows(numbers: &[usize]) -> String {
    let named: Vec<String> = numbers.iter().take(NAMED_ROWS).map(usize::to_string).collect();
    let more = if numbers.len() > NAMED_ROWS {
        format!(" and {} more", numbers.len() - NAMED_ROWS)
    } else {
        String::new()
    };
    format!("row{} {}{more}", if numbers.len() == 1 { "" } else { "s" }, named.join(", "))
}

/// Adds the button that leaves these rows out too.
pub fn offer_to_skip(form: &mut Form, numbers: &[usize]) {
    let all = skipped_in(form.params.get(SKIP).unwrap_or_default());
    let all: Vec<String> = all.iter().chain(numbers).map(usize::to_string).collect();
    form.action(
        "leave-out",
        &format!("Leave out {}", name_rows(numbers)),
        vec![(SKIP.to_owned(), Some(all.join("; ")))],
    );
}
