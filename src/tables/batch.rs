//! Runs every row of a sheet through IF97 and the catalogue.

use super::Error;
use super::columns::{Columns, Subject};
use super::export::{Rows, Writer};
use super::reader::{self, Layout, Records, Sheet};
use crate::calculator::describe::{is_near_boiling, phase_name};
use crate::calculator::without_twins;
use crate::correlations::Catalogue;
use crate::document::Document;
use crate::document::link::Params;
use crate::document::table::{Cell, Column, Table};
use crate::if97::{self, PAIRS, Saturation, State};
use crate::units::quantity::{self, Quantity};
use crate::units::system::Style;
use crate::units::{Property, format};

/// Files get all the digits that the standard vouches for.
const DIGITS: usize = 9;
const TITLE: &str = "Run a spreadsheet of states";
/// How many of the first rows, and of the later bad ones, the page shows.
const PREVIEW: usize = 25;

pub struct Batch {
    sheet: Sheet,
    layout: Layout,
    records: Records,
    columns: Columns,
    style: Style,
    done: usize,
    bad: usize,
    preview: Table,
}

/// The columns of the first offered pair that the header names.
pub fn inputs(sheet: &Sheet) -> Result<Vec<reader::Column>, Error> {
    let chosen =
        PAIRS.into_iter().find_map(|(a, b)| Some(vec![sheet.column(a)?, sheet.column(b)?]));
    let named: Vec<Property> =
        sheet.headings.iter().flatten().map(|heading| heading.property).collect();
    Ok(chosen.ok_or(if97::Error::UnsupportedPair(named[0], named[1]))?)
}

/// The page before the run, with a field for each missing unit, and the run once nothing is missing.
pub fn ask(
    params: &Params,
    style: Style,
    opened: Option<&Result<Sheet, Error>>,
) -> (Document, Option<(Sheet, Layout)>) {
    let mut document = Document::new(TITLE, params, style);
    let Some(opened) = opened else {
        document.text("The header names two properties with their units, such as “T (°C)” and “Pressure [bar]”.");
        return (document, None);
    };
    let plan = opened.clone().and_then(|sheet| {
        let columns = inputs(&sheet)?;
        let units = sheet.ask_units(&mut document.form, &columns);
        Ok((sheet.clone(), sheet.layout(columns, &units)?))
    });
    let plan = plan.map_err(|error| document.refuse(&error.to_string())).ok();
    (document, plan)
}

impl Batch {
    pub fn new(sheet: Sheet, layout: Layout, catalogue: &Catalogue, style: Style) -> Self {
        let modelled = catalogue.properties();
        let is_listed =
            |property: &Property| !property.is_saturation() || modelled.contains(property);
        let columns = Columns::new(
            &Property::all().filter(is_listed).collect::<Vec<_>>(),
            catalogue.contenders().cloned().collect(),
            style,
        );
        let mut preview = Table::new("", &[("Row", "")]);
        let plain = sheet
            .headers
            .iter()
            .map(|header| format::excerpt(header))
            .chain(["Phase, or message".to_owned()]);
        preview.columns.extend(plain.map(|title| Column::new(&title, "")));
        preview.columns.extend(columns.titles("IF97"));
        Self { records: sheet.records(), sheet, layout, columns, style, done: 0, bad: 0, preview }
    }

    /// How the file was read, and what came of it.
    pub fn summary(&self) -> String {
        let rows = if self.done == 1 {
            "1 row".to_owned()
        } else {
            format!("{} rows", format::count(self.done))
        };
        let bad = if self.bad == 0 {
            String::new()
        } else {
            format!(", of which {} could not be solved", format::count(self.bad))
        };
        format!(
            "{} {rows}{bad}. Other columns are kept as they are. The models of saturation are taken at each row’s temperature.",
            self.sheet.explain(&self.layout)
        )
    }

    /// The page after the run, with a part of the results.
    pub fn report(self) -> Document {
        let mut document = Document::new(TITLE, &Params::default(), self.style);
        document.text(&self.summary());
        let caption = if self.done > PREVIEW {
            format!(
                "The first {PREVIEW} rows, and up to {PREVIEW} bad ones. The download has them all."
            )
        } else {
            "Results".to_owned()
        };
        document.table(Table { caption, ..self.preview });
        document
    }

    fn solve(&self, typed: &[Result<Quantity, String>; 2]) -> Result<Vec<State>, String> {
        let input = |nth: usize| {
            Ok::<_, String>((self.layout.columns[nth].property, typed[nth].clone()?.base()))
        };
        let style =
            typed.iter().flatten().fold(self.style, |style, typed| style.preferring(typed.unit));
        if97::solve(input(0)?, input(1)?).map(without_twins).map_err(|error| error.describe(style))
    }

    /// The user's cells. The inputs are rewritten as read, since the output has decimal points.
    fn write_own(&self, writer: &mut Writer, typed: &[Result<Quantity, String>; 2]) {
        for index in 0..self.sheet.headers.len() {
            let input =
                self.layout.columns.iter().zip(typed).find(|(column, _)| column.index == index);
            match input {
                Some((column, Ok(typed))) if column.unit == Some(typed.unit) => {
                    writer.text(&format::exact(typed.number))
                }
                Some((_, Ok(typed))) => {
                    writer.text(&quantity::join(&format::exact(typed.number), typed.unit))
                }
                _ => writer.text(self.records.cell(index)),
            }
        }
    }

    /// One line for each state of the current row, or one with its message.
    fn write_row(&mut self, writer: &mut Writer) {
        let typed = [0, 1].map(|nth| self.layout.read(&self.records, nth));
        let solved = self.solve(&typed);
        self.done += 1;
        self.bad += usize::from(solved.is_err());
        let is_shown = self.done <= PREVIEW || solved.is_err() && self.bad <= PREVIEW;
        let states = solved.as_ref().map_or(&[][..], Vec::as_slice);
        for index in 0..states.len().max(1) {
            let state = states.get(index).copied();
            let message = match &solved {
                Err(message) => message.clone(),
                Ok(_) if states.len() > 1 => {
                    format!("State {} of {} with these values.", index + 1, states.len())
                }
                Ok(_)
                    if state.is_some_and(|state| state.x.is_none() && is_near_boiling(&state)) =>
                {
                    "Within 0.1 K of boiling, so check the phase.".to_owned()
                }
                Ok(_) => String::new(),
            };
            let subject = Subject {
                state,
                saturation: state.and_then(|state| Saturation::at_temperature(state.t).ok()),
            };
            let phase = state.as_ref().map_or("", phase_name);
            self.write_own(writer, &typed);
            writer.text(phase);
            writer.number(state.map(|state| f64::from(state.region() as u8)), 1);
            writer.text(&message);
            self.columns.write(writer, &subject, DIGITS);
            writer.end_row();
            if is_shown {
                let mut row = vec![Cell::figures(format::count(self.done))];
                row.extend(
                    (0..self.sheet.headers.len())
                        .map(|index| Cell::verbatim(&format::excerpt(self.records.cell(index)))),
                );
                let words = if state.is_some() && !message.is_empty() {
                    format!("{phase}. {message}")
                } else {
                    format!("{phase}{message}")
                };
                row.push(Cell::verbatim(&words).highlighted(state.is_none()));
                row.extend(self.columns.cells(&subject));
                self.preview.rows.push(row);
            }
        }
    }
}

impl Rows for Batch {
    fn write(&mut self, writer: &mut Writer, count: usize) -> bool {
        if self.done == 0 {
            self.sheet
                .headers
                .iter()
                .map(String::as_str)
                .chain(["phase", "region", "message"])
                .for_each(|header| writer.text(header));
            self.columns.write_header(writer);
            writer.end_row();
        }
        for _ in 0..count {
            if !self.records.advance() {
                return false;
            }
            self.write_row(writer);
        }
        true
    }

    fn progress(&self) -> f64 {
        self.done as f64 / self.layout.rows as f64
    }
}
