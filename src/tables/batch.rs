//! Runs every row of a sheet through IF97 and the catalogue.

use super::Error;
use super::columns::{Columns, Subject};
use super::export::{Rows, Writer};
use super::layout::{self, Layout};
use super::reader::{Records, Sheet};
use crate::calculator::describe::{is_near_boiling, phase_name};
use crate::calculator::without_twins;
use crate::correlations::Catalogue;
use crate::document::Document;
use crate::document::form::Form;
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

/// A cell as it was read, or the message for its row.
type Typed = Result<Quantity, String>;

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

/// The columns of the first offered pair that the header names, then any other input with a unit,
/// for rows in which that pair has a gap.
pub fn inputs(sheet: &Sheet, form: &mut Form) -> Result<Vec<layout::Column>, Error> {
    let named: Vec<_> =
        Property::INPUTS.into_iter().filter_map(|property| sheet.column(form, property)).collect();
    let has = |property| named.iter().any(|column| column.property == property);
    let Some((a, b)) = PAIRS.into_iter().find(|&(a, b)| has(a) && has(b)) else {
        let [a, b, ..] = named[..] else { return Err(Error::NoHeader) };
        return Err(if97::Error::UnsupportedPair(a.property, b.property).into());
    };
    Ok(named
        .into_iter()
        .filter(|column| column.unit.is_some() || [a, b].contains(&column.property))
        .collect())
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
        let columns = inputs(&sheet, &mut document.form)?;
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

    /// The states of the current row by the first offered pair that it fills, and a remark on them.
    fn solve(&self, typed: &[Typed]) -> Result<(Vec<State>, &'static str), String> {
        let find =
            |property| self.layout.columns.iter().position(|column| column.property == property);
        let filled =
            |property| find(property).filter(|&nth| self.layout.is_filled(&self.records, nth));
        let pair = |find: &dyn Fn(Property) -> Option<usize>| {
            PAIRS.into_iter().find_map(|(a, b)| find(a).zip(find(b)))
        };
        let (first, second) = pair(&filled).or_else(|| pair(&find)).unwrap_or((0, 1));
        let style =
            || typed.iter().flatten().fold(self.style, |style, typed| style.preferring(typed.unit));
        let solve = |a: usize, b: usize| {
            let input = |nth: usize| {
                Ok::<_, String>((self.layout.columns[nth].property, typed[nth].as_ref()?.base()))
            };
            Ok::<_, String>(if97::solve(input(a)?, input(b)?))
        };
        let mut solved = solve(first, second)?;
        let is_close = solved.as_ref().map_or_else(
            |error| matches!(error, if97::Error::Saturated { .. }),
            |states| states[0].x.is_none() && is_near_boiling(&states[0]),
        );
        let remark = match filled(Property::Quality).filter(|&quality| quality != second) {
            Some(quality) if is_close && Some(second) == find(Property::Pressure) => {
                solved = solve(second, quality)?;
                "T is at boiling, so p and x were used."
            }
            Some(_) if solved.as_ref().is_ok_and(|states| states[0].x.is_none()) => {
                "The quality was not used, since this state is not saturated."
            }
            _ if is_close => "Within 0.1 K of boiling, so check the phase.",
            _ => "",
        };
        Ok((without_twins(solved.map_err(|error| error.describe(style()))?), remark))
    }

    /// The user's cells. The inputs are rewritten as read, since the output has decimal points.
    fn write_own(&self, writer: &mut Writer, typed: &[Typed]) {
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
        let typed: Vec<Typed> = (0..self.layout.columns.len())
            .map(|nth| self.layout.read(&self.records, nth))
            .collect();
        let solved = self.solve(&typed);
        self.done += 1;
        self.bad += usize::from(solved.is_err());
        let is_shown = self.done <= PREVIEW || solved.is_err() && self.bad <= PREVIEW;
        let states = solved.as_ref().map_or(&[][..], |solved| &solved.0);
        for index in 0..states.len().max(1) {
            let state = states.get(index).copied();
            let message = match &solved {
                Err(message) => message.clone(),
                Ok(_) if states.len() > 1 => {
                    format!("State {} of {} with these values.", index + 1, states.len())
                }
                Ok((_, remark)) => (*remark).to_owned(),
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
