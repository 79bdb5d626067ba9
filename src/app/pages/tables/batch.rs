//! The batch's questions before a run, and its report after one.

use super::columns;
use super::rows::Rows;
use crate::app::document::Content;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::Form;
use crate::app::form::near_boiling::BoilingRemark;
use crate::app::link::Params;
use crate::app::reports::file_reading::{FileReading, Opened, Purpose};
use crate::app::text;
use crate::correlations::Catalogue;
use crate::ice::Stable;
use crate::if97::dome_edge::FEW_KELVIN;
use crate::numerals::format;
use crate::tables::Options;
use crate::tables::reading::layout::Layout;
use crate::tables::reading::selection;
use crate::tables::reading::spreadsheet::Spreadsheet;
use crate::tables::solving::batch::{Batch, SolvedRow, is_usual};
use crate::tables::writing::export::Writer;
use crate::units::DecimalMark;
use crate::units::Property::{
    self, Pressure, SaturationPressure, SaturationTemperature, Temperature,
};
use crate::units::dimension::Dimension;
use crate::units::notation::{Notation, phrase};

const TITLE: &str = "Run a spreadsheet of states";
/// How many of the first rows, and of the later bad ones, the page shows.
const PREVIEW: usize = 25;
/// How many of a file's first columns it shows, besides those that were read. More would push the
/// results off the screen.
const SHOWN_COLUMNS: usize = 2;
/// A browser lets a page copy only in the moment after a click, so the rows are solved at once.
const MOST_COPIED: usize = 20_000;

/// The page before the run.
#[derive(Clone, PartialEq)]
pub struct Question {
    pub content: Content,
    pub reading: Option<FileReading>,
    /// The ids of the models to add to the usual ones.
    pub added_models: Vec<String>,
}

impl Question {
    /// The batch to run, once nothing is missing.
    pub fn batch(&self, catalogue: &Catalogue) -> Option<PreviewedBatch> {
        let (sheet, layout) = self.reading.as_ref()?.plan.clone()?;
        Some(PreviewedBatch::new(
            sheet,
            layout,
            catalogue,
            &self.added_models,
            self.content.form.notation,
        ))
    }
}

pub fn ask(
    params: &Params,
    notation: Notation,
    catalogue: &Catalogue,
    opened: Option<&Opened>,
) -> Question {
    let mut content = Content::new(TITLE, params, notation);
    let Some(opened) = opened else {
        content.text("The header names two properties with their units, such as “T (°C)” and “Pressure [bar]”.");
        return Question { content, reading: None, added_models: Vec::new() };
    };
    let roles = [&Property::INPUTS[..], &[SaturationTemperature, SaturationPressure]].concat();
    let purpose = Purpose { roles: &roles, propose: &selection::propose, explain: &|_| None };
    let mut reading = FileReading::new(params, notation, opened, &purpose);
    let form = &mut reading.format.form;
    let added_models =
        if reading.plan.is_some() { ask_models(form, catalogue) } else { Vec::new() };
    reading.plan.take_if(|_| form.has_refused_choice());
    Question { content, reading: Some(reading), added_models }
}

/// A menu for each model that has been added, and one more for the next.
fn ask_models(form: &mut Form, catalogue: &Catalogue) -> Vec<String> {
    let others = catalogue.contenders().filter(|model| !is_usual(model));
    let mut options = vec![(None, "none", "None")];
    options.extend(others.map(|model| (Some(model.id()), model.id(), model.name())));
    form.group("Further formulas to compare");
    let mut added = Vec::new();
    for number in 1..options.len() {
        let key = format!("model{number}");
        added.extend(
            form.menu(&key, &format!("Formula {number}"), &options, "", &[]).map(str::to_owned),
        );
        let is_last = form.params.get(&format!("model{}", number + 1)).is_none();
        if is_last && form.params.get(&key).is_none_or(|id| id == "none") {
            break;
        }
    }
    added
}

fn outside_properties() -> impl Iterator<Item = Property> {
    [Temperature, Pressure].into_iter().chain(Property::THERMODYNAMIC)
}

fn outside_row(number: usize, stable: &Stable, notation: Notation) -> Vec<Cell> {
    let name = if matches!(stable, Stable::Fluid(_)) { "IAPWS-95" } else { "IAPWS-06" };
    let value = |property| {
        let result = |value| Cell::result(stable.standard(), property, value, notation);
        stable.get(property).map_or_else(Cell::missing, result)
    };
    let labels =
        [Cell::figures(format::count(number)), Cell::words(stable.phase_name()), Cell::words(name)];
    labels.into_iter().chain(outside_properties().map(value)).collect()
}

/// A batch that keeps some of its rows for the page.
pub struct PreviewedBatch {
    batch: Batch,
    notation: Notation,
    preview: Table,
    /// The first rows that another standard than IF97 gives.
    beyond_if97: Table,
    /// The indices of the file's columns that the preview has.
    shown: Vec<usize>,
    /// How many rows with a fault it has beyond the first ones.
    faulty: usize,
    /// How many rows have a T and p within a few kelvin of boiling.
    near_boiling: usize,
}

impl PreviewedBatch {
    fn new(
        sheet: Spreadsheet,
        layout: Layout,
        catalogue: &Catalogue,
        added_models: &[String],
        notation: Notation,
    ) -> Self {
        let is_shown = |&index: &usize| {
            index < SHOWN_COLUMNS || layout.columns.inputs.iter().any(|input| input.index == index)
        };
        let shown: Vec<usize> = (0..sheet.headers.len()).filter(is_shown).collect();
        let options = Options::default().output_mark(notation.decimal);
        let options = added_models.iter().fold(options, |options, id| options.model(id));
        let batch = Batch::new(sheet, layout, catalogue, notation, &options);
        let mut preview = Table::new("", &[("Row", "")]);
        preview.columns.extend(
            shown
                .iter()
                .map(|&index| Column::new(&format::excerpt(&batch.sheet.headers[index]), "")),
        );
        preview.columns.push(Column::new("Phase, or message", ""));
        preview.columns.extend(columns::titles(&batch.columns, "IF97"));
        let mut beyond_if97 =
            Table::new("Outside IF97", &[("Row", ""), ("Phase", ""), ("Standard", "")]);
        let title =
            |property| Column::new(&text::symbol(property), notation.unit_of(property).symbol);
        beyond_if97.columns.extend(outside_properties().map(title));
        Self { batch, notation, preview, beyond_if97, shown, faulty: 0, near_boiling: 0 }
    }

    /// For a row whose T and p gave a single phase close to boiling.
    fn boiling_remark(&self, row: &SolvedRow) -> Option<String> {
        let state = row.lines.first()?.0.state.filter(|state| state.quality().is_none())?;
        let is_given = |property, value| {
            row.inputs
                .iter()
                .flatten()
                .any(|given| (given.property, given.value()) == (property, value))
        };
        if !(is_given(Temperature, state.temperature()) && is_given(Pressure, state.pressure())) {
            return None;
        }
        Some(
            BoilingRemark::at((state.temperature(), state.pressure()), self.notation, &|_| None)?
                .message,
        )
    }

    fn keep(&mut self, row: &SolvedRow) {
        let remark = self.boiling_remark(row);
        self.near_boiling += usize::from(remark.is_some());
        let batch = &self.batch;
        if let Some(stable) =
            row.lines[0].0.beyond.as_ref().filter(|_| self.beyond_if97.rows.len() < PREVIEW)
        {
            self.beyond_if97.rows.push(outside_row(batch.done, stable, self.notation));
        }
        if batch.done > PREVIEW {
            if !row.needs_a_look || self.faulty == PREVIEW {
                return;
            }
            self.faulty += 1;
        }
        for (subject, message) in &row.lines {
            let own = |&index| Cell::verbatim(&format::excerpt(batch.records.cell(index)));
            let message = remark.as_ref().filter(|_| message.is_empty()).unwrap_or(message);
            let words = match subject.phase_name() {
                Some(phase) if message.is_empty() => phase.to_owned(),
                Some(phase) => format!("{phase}. {message}"),
                None => message.clone(),
            };
            let mut cells = vec![Cell::figures(format::count(batch.done))];
            cells.extend(self.shown.iter().map(own));
            cells.push(Cell::verbatim(&words).highlighted(row.needs_a_look));
            cells.extend(columns::cells(&batch.columns, subject, self.notation));
            self.preview.rows.push(cells);
        }
    }

    /// All results as cells for the clipboard, or why they are too many for it.
    pub fn into_cells(mut self) -> Result<String, String> {
        if self.batch.layout.rows > MOST_COPIED {
            return Err(format!(
                "At most {} rows can be copied. Download the file instead.",
                format::count(MOST_COPIED)
            ));
        }
        let mut text = String::new();
        self.write(&mut Writer::tabbed(&mut text, self.notation.decimal), usize::MAX);
        Ok(text)
    }

    /// The page after the run.
    pub fn report(self) -> Content {
        let mut content = Content::new(TITLE, &Params::default(), self.notation);
        content.text(&self.batch.outcome());
        if let Some(warning) = self.batch.warning() {
            content.note("Look again", &warning);
        }
        if self.near_boiling > 0 {
            let margin =
                phrase(FEW_KELVIN, self.notation.unit(Dimension::TemperatureDifference), 2);
            let rows = match self.near_boiling {
                1 => "One row is".to_owned(),
                count => format!("{} rows are", format::count(count)),
            };
            content.note(
                "Check the phase",
                &format!(
                    "{rows} within {margin} of boiling. For a saturated state, add a column with its quality ⟨x⟩, \
                     and leave its temperature empty."
                ),
            );
        }
        let caption = if self.batch.done > PREVIEW {
            format!(
                "The first {PREVIEW} rows, and up to {PREVIEW} bad ones. Copy and download give all rows and columns."
            )
        } else if self.shown.len() < self.batch.sheet.headers.len() {
            "Results. Copy and download give your other columns too.".to_owned()
        } else {
            "Results".to_owned()
        };
        let mut tables = [Table { caption, ..self.preview }, self.beyond_if97];
        // IF97's table has nothing to show for the rows outside it.
        if 2 * tables[1].rows.len() > tables[0].rows.len() {
            tables.reverse();
        }
        tables
            .into_iter()
            .filter(|table| !table.rows.is_empty())
            .for_each(|table| content.table(table));
        content
    }
}

impl Rows for PreviewedBatch {
    fn write(&mut self, writer: &mut Writer, count: usize) -> bool {
        if self.batch.done == 0 {
            self.batch.write_header(writer);
        }
        for _ in 0..count {
            let Some(row) = self.batch.solve_next() else { return false };
            self.batch.write(writer, &row);
            self.keep(&row);
        }
        true
    }

    fn mark(&self) -> DecimalMark {
        self.notation.decimal
    }

    fn progress(&self) -> f64 {
        self.batch.done as f64 / self.batch.layout.rows as f64
    }
}
