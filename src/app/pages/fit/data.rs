//! What a fit is made on, and what it is tested on.

use crate::app::document::{Block, Content, Offer};
use crate::app::form::file_form::SKIP;
use crate::app::form::{Control, Form, atmosphere};
use crate::app::reports::error_table;
use crate::app::reports::file_reading::{FileReading, Opened, Purpose};
use crate::correlations::closed_form::{ClosedForm, Role};
use crate::correlations::data_set::Mesh;
use crate::correlations::{Model, ModelPhase, Observation, Range};
use crate::fit::{outliers, solver};
use crate::if97::{Saturation, State};
use crate::numerals::format;
use crate::tables::Error;
use crate::tables::reading::layout::Layout;
use crate::tables::reading::observations;
use crate::tables::reading::spreadsheet::Spreadsheet;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::phrase;

/// How many faulty rows a message names.
const NAMED_ROWS: usize = 8;

/// The temperatures and pressures that observations cover.
pub fn extent(points: &[Observation]) -> Range {
    let span = |value: fn(&Observation) -> f64| {
        points.iter().map(value).reduce(f64::min).zip(points.iter().map(value).reduce(f64::max))
    };
    let p = span(|point| point.p).filter(|_| points.iter().all(Observation::has_pressure));
    Range { t: span(|point| point.t), p, excluded: None }
}

/// IF97 at states among the fitted ones that the fit never saw. Data without a pressure name no states.
pub fn unseen(model: &Model, property: Property, fitted: &[Observation]) -> Vec<Observation> {
    if !fitted.iter().all(Observation::has_pressure) {
        return Vec::new();
    }
    let range = Range { excluded: model.range.excluded, ..extent(fitted) };
    // An irrational shift keeps the mesh off round numbers.
    let mesh =
        Mesh { phase: model.phase, range, cells: 37, shift: std::f64::consts::FRAC_1_SQRT_2 };
    let mut points = mesh.observations(property);
    points.retain(|point| !fitted.iter().any(|seen| seen.t == point.t && seen.p == point.p));
    points
}

/// The phase whose values are closer to those of data without a pressure, which nothing else tells.
pub fn phase_of(points: &[Observation], property: Property) -> Option<ModelPhase> {
    let is_liquid = |point: &Observation| {
        let line = Saturation::at_temperature(point.t).ok().filter(|_| !point.has_pressure())?;
        let distance = |state: State| Some((state.get(property)? - point.value).abs());
        Some(distance(line.liquid())? < distance(line.vapour())?)
    };
    let votes: Vec<bool> = points.iter().filter_map(is_liquid).collect();
    let first = *votes.first().filter(|&first| votes.iter().all(|vote| vote == first))?;
    Some(if first { ModelPhase::Liquid } else { ModelPhase::Vapour })
}

/// How a file is read for a formula.
pub fn read_file(content: &mut Content, opened: &Opened, form: &ClosedForm) -> FileReading {
    let property = form.property;
    let has_p = form.roles.contains(&Role::Pressure);
    let state = match (property.is_saturation(), has_p) {
        (true, _) => "T or p",
        (false, true) => "T, p",
        (false, false) => "T",
    };
    let explain = |error: &Error| {
        match error {
        Error::NoHeader => Some(format!(
            "The header must name {state} and {}, each with its unit. Or choose the columns yourself.",
            property.id()
        )),
        Error::OneColumn { .. } => Some(
            "The formula has p, and the file has no pressure. Choose its column, or give one pressure for all rows.".to_owned(),
        ),
        _ => None,
    }
    };
    let purpose = Purpose {
        roles: &[Temperature, Pressure, property],
        propose: &|sheet, options| observations::propose(sheet, property, has_p, options),
        explain: &explain,
    };
    let mut reading =
        FileReading::new(&content.form.params, content.form.notation, opened, &purpose);
    // The page has one field for the atmosphere.
    content.form.uses_atmosphere |= std::mem::take(&mut reading.format.form.uses_atmosphere);
    reading
}

/// The observations of a property in a file that has been read, each with the number of its row.
pub fn from_file(
    content: &mut Content,
    (sheet, layout): &(Spreadsheet, Layout),
    property: Property,
) -> Option<Vec<(usize, Observation)>> {
    if layout.rows > solver::MAX_POINTS {
        content.refuse(&solver::Error::TooLarge.to_string());
        return None;
    }
    if layout.uses_atmosphere {
        atmosphere::read(&content.form.params).ok()?;
    }
    let skipped = ask_skipped(&mut content.form);
    let mut records = sheet.records();
    let mut rows = Vec::new();
    let mut faults = Vec::new();
    let (mut summaries, mut blanks) = (Vec::new(), Vec::new());
    let mut number = 0;
    while records.advance_to_data() {
        number += 1;
        if layout.is_summary(&records, number) {
            summaries.push(number);
        } else if !layout.has_inputs(&records) {
            blanks.push(number);
        } else if !skipped.contains(&number) {
            match observations::read(layout, &records, number, property) {
                Ok(observation) => rows.push((number, observation)),
                Err(message) => faults.push((number, message)),
            }
        }
    }
    for (numbers, why) in [
        (skipped, "at your request"),
        (summaries, "for a total or a mean"),
        (blanks, "for having no values"),
    ] {
        if !numbers.is_empty() {
            content.text(&format!("Left out {why}: {}.", name_rows(&numbers)));
        }
    }
    if let Some((first, message)) = faults.first() {
        let numbers: Vec<usize> = faults.iter().map(|fault| fault.0).collect();
        let others = if faults.len() > 1 {
            format!(" There are faults in {}.", name_rows(&numbers))
        } else {
            String::new()
        };
        content.refuse(&format!("Row {} of the data: {message}{others}", format::count(*first)));
        offer_to_skip(content, &numbers);
        return None;
    }
    point_out_far_rows(content, &rows, property, layout);
    Some(rows)
}

/// Names the rows that are far from the rest. They stay in the fit until the user leaves them out.
fn point_out_far_rows(
    content: &mut Content,
    rows: &[(usize, Observation)],
    property: Property,
    layout: &Layout,
) {
    let points: Vec<Observation> = rows.iter().map(|row| row.1).collect();
    let far = outliers::find(property, &points);
    let Some(first) = far.first() else { return };
    let (number, point) = rows[first.index];
    let in_file = layout.columns.inputs.last().and_then(|column| column.unit);
    let unit = in_file
        .filter(|unit| unit.dimension == property.dimension())
        .unwrap_or(content.form.notation.unit_of(property));
    let numbers: Vec<usize> = far.iter().map(|outlier| rows[outlier.index].0).collect();
    let verb = if far.len() == 1 { "is" } else { "are" };
    content.note(
        &format!("{} {verb} far from the rest", format::capitalised(&name_rows(&numbers))),
        &format!(
            "At {}, row {number} has {}, where the other rows suggest about {}. Check it for a slip or another unit. \
             It stays in the fit unless you leave it out.",
            error_table::place(&point, property, content.form.notation),
            phrase(point.value, unit, 5),
            phrase(first.expected, unit, 3),
        ),
    );
    offer_to_skip(content, &numbers);
}

fn skipped_in(text: &str) -> Vec<usize> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|number| number.parse().ok()).collect()
}

fn ask_skipped(form: &mut Form) -> Vec<usize> {
    if form.params.get(SKIP).is_none() {
        return Vec::new();
    }
    let text = form.field(SKIP, "Rows left out", Control::Text, "");
    form.offer_to_remove("the list of rows left out", &[SKIP]);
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
pub fn offer_to_skip(content: &mut Content, numbers: &[usize]) {
    let all = skipped_in(content.form.params.get(SKIP).unwrap_or_default());
    let all: Vec<String> = all.iter().chain(numbers).map(usize::to_string).collect();
    let changes = vec![(SKIP.to_owned(), Some(all.join("; ")))];
    content.push(Block::Offer(Offer::new(&format!("Leave out {}", name_rows(numbers)), changes)));
}
