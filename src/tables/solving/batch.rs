//! Runs every row of a spreadsheet through IF97 and the catalogue.

use super::row::{DataRow, Solved, beyond_if97};
use crate::correlations::{Catalogue, Model};
use crate::ice::{Form, Stable};
use crate::if97::dome_edge::Given;
use crate::if97::{Saturation, State};
use crate::numerals::format::{self, rows};
use crate::numerals::number::{self, Marks};
use crate::tables::Options;
use crate::tables::reading::column::InputColumn;
use crate::tables::reading::layout::Layout;
use crate::tables::reading::split::Records;
use crate::tables::reading::spreadsheet::Spreadsheet;
use crate::tables::writing::columns::{Columns, Subject};
use crate::tables::writing::export::Writer;
use crate::units::notation::Notation;
use crate::units::{DecimalMark, Property};

/// Files get all the digits that the standard vouches for.
const DIGITS: usize = 9;

/// Whether a batch has a model's columns unasked: one of the sources that Steamlab has read at first
/// hand, or a user's own. Programs rely on these columns.
pub fn is_usual(model: &Model) -> bool {
    model.taken_from().read_in.is_none() && model.is_formula()
}

pub struct Batch {
    pub sheet: Spreadsheet,
    pub layout: Layout,
    pub records: Records,
    pub columns: Columns,
    notation: Notation,
    /// Whether the numbers of the file's other columns are rewritten with the output's mark.
    converts_numbers: bool,
    pub done: usize,
    bad: usize,
    summaries: usize,
    saturated: usize,
    beyond_if97: usize,
    /// For each column of the file, in how many rows it disagrees with the result.
    disagreements: Vec<usize>,
}

/// What came of one row of the file.
pub struct SolvedRow {
    /// The input cells that could be read.
    pub inputs: Vec<Option<Given>>,
    /// Each state with a remark on it, or else one message without a state.
    pub lines: Vec<(Subject, String)>,
    /// Whether it has no state, or a cell that disagrees with its state.
    pub needs_a_look: bool,
}

/// One row of ice and one of IAPWS-95's fluid, as far as the file has them. The header is written
/// first, and must have their columns.
fn samples_beyond_if97(sheet: &Spreadsheet, layout: &Layout) -> Vec<Stable> {
    // A table of saturation has no such rows.
    if layout.columns.leading == 1 || layout.columns.has_both_phases {
        return Vec::new();
    }
    let input = |property| layout.columns.inputs.iter().find(|column| column.property == property);
    let (Some(t), Some(p)) = (input(Property::Temperature), input(Property::Pressure)) else {
        return Vec::new();
    };
    let (mut ice, mut fluid) = (None, None);
    let mut records = sheet.records();
    while records.advance_to_data() {
        let (Some(Ok(t)), Some(Ok(p))) = (layout.read(&records, t), layout.read(&records, p))
        else {
            continue;
        };
        // A fluid's state takes a search, and one is enough.
        if fluid.is_none() || ice.is_none() && Form::stable_at(t.value(), p.value()).is_some() {
            match beyond_if97(t, p) {
                Some(stable @ Stable::Ice(_)) => ice = Some(stable),
                Some(stable @ Stable::Fluid(_)) => fluid = Some(stable),
                _ => {}
            }
        }
    }
    ice.into_iter().chain(fluid).collect()
}

impl Batch {
    pub fn new(
        sheet: Spreadsheet,
        layout: Layout,
        catalogue: &Catalogue,
        notation: Notation,
        options: &Options,
    ) -> Self {
        let is_wanted =
            |model: &&Model| is_usual(model) || options.added_models.contains(&model.id);
        let models: Vec<Model> = catalogue.contenders().filter(is_wanted).cloned().collect();
        let modelled: Vec<Property> = models.iter().flat_map(Model::properties).collect();
        let listed: Vec<Property> = Property::basic()
            .filter(|property| !property.is_saturation() || modelled.contains(property))
            .collect();
        let mut columns = Columns::new(&listed, models, notation);
        for stable in samples_beyond_if97(&sheet, &layout) {
            columns.add_standard_of(&stable, notation);
        }
        Self {
            records: sheet.records(),
            disagreements: vec![0; sheet.headers.len()],
            columns,
            converts_numbers: options.output_mark.is_some(),
            sheet,
            layout,
            notation,
            done: 0,
            bad: 0,
            summaries: 0,
            saturated: 0,
            beyond_if97: 0,
        }
    }

    /// What points to a wrong unit or a wrong column.
    pub fn warning(&self) -> Option<String> {
        let disagreeing =
            self.sheet.headers.iter().zip(&self.disagreements).filter(|(_, count)| **count > 0);
        let columns: Vec<String> = disagreeing
            .map(|(title, &count)| format!("“{}” in {}", format::excerpt(title), rows(count)))
            .collect();
        let disagreement = (!columns.is_empty()).then(|| {
            format!(
                "The result disagrees with {}. Check the units, and which columns were used.",
                columns.join(", ")
            )
        });
        let is_absolute = |column: &&InputColumn| {
            column.property == Property::Pressure
                && column.constant.is_none()
                && !self.layout.uses_atmosphere
        };
        let absolute = self
            .layout
            .columns
            .inputs
            .iter()
            .find(is_absolute)
            .filter(|_| self.sheet.title_says_gauge());
        let gauge = absolute.map(|column| {
            format!("A line above the header says “gauge”, but “{}” was read as an absolute pressure. Change its unit if it is not.", column.title)
        });
        disagreement.into_iter().chain(gauge).reduce(|all, next| format!("{all} {next}"))
    }

    /// How the file was read, and what came of it.
    pub fn outcome(&self) -> String {
        let mut text = rows(self.done);
        if self.bad > 0 {
            text += &format!(", of which {} could not be solved", format::count(self.bad));
        }
        text += ".";
        if self.summaries > 0 {
            text +=
                &format!(" Kept, but not solved: {} with a total or a mean.", rows(self.summaries));
        }
        if self.saturated > 0 {
            text += " It is a table of saturation, so each row gives both phases.";
        }
        if self.beyond_if97 > 0 {
            text += &format!(
                " Outside IF97, and given by the standard for ice or by IAPWS-95: {}.",
                rows(self.beyond_if97)
            );
        }
        text + " Other columns are kept. Formulas for saturation are evaluated at each row’s temperature."
    }

    /// Moves to the next row, and solves it.
    pub fn solve_next(&mut self) -> Option<SolvedRow> {
        self.records.advance_to_data().then_some(())?;
        self.done += 1;
        let row = DataRow::read(&self.layout, &self.records, &self.sheet.headers, self.notation);
        let solved = if self.layout.is_summary(&self.records, self.done) {
            self.summaries += 1;
            Err("This row sums up others, so it was kept but not solved.".to_owned())
        } else {
            self.layout
                .check_shape(&self.records, self.done)
                .and_then(|()| row.solve())
                .inspect_err(|_| self.bad += 1)
        };
        if let Ok(solved) = &solved {
            self.beyond_if97 += usize::from(solved.beyond.is_some());
            self.saturated += usize::from(solved.is_saturation);
            solved.disagreeing.iter().for_each(|&index| self.disagreements[index] += 1);
        }
        Some(SolvedRow {
            inputs: row.cells.into_iter().map(|cell| cell?.ok()).collect(),
            needs_a_look: !solved.as_ref().is_ok_and(|solved| solved.disagreeing.is_empty()),
            lines: solved.map_or_else(
                |message| vec![(Subject::default(), message)],
                |solved| lines(&solved),
            ),
        })
    }

    pub fn write_header(&self, writer: &mut Writer) {
        for (index, title) in self.sheet.headers.iter().enumerate() {
            let tag = self.sheet.tags.get(index).map_or("", String::as_str);
            writer.text(format!("{title} {tag}").trim());
        }
        ["phase", "region", "message"].into_iter().for_each(|title| writer.text(title));
        self.columns.write_header(writer);
        writer.end_row();
    }

    /// Writes the lines of the row that was just solved.
    pub fn write(&self, writer: &mut Writer, row: &SolvedRow) {
        for (subject, message) in &row.lines {
            (0..self.sheet.headers.len()).for_each(|index| self.write_own(writer, row, index));
            writer.text(subject.phase_name().unwrap_or_default());
            writer.number(subject.state.map(|state| f64::from(state.region() as u8)), 1);
            writer.text(message);
            self.columns.write(writer, subject, DIGITS);
            writer.end_row();
        }
    }

    /// One of the user's cells, as it was. Only a number's decimal mark may have to change.
    fn write_own(&self, writer: &mut Writer, row: &SolvedRow, index: usize) {
        let cell = self.records.cell(index);
        let has_other_mark = !matches!(
            (self.layout.marks, writer.mark()),
            (Marks::Point | Marks::Unknown, DecimalMark::Point)
                | (Marks::Comma, DecimalMark::Comma)
        );
        let mut inputs = self.layout.columns.inputs.iter().zip(&row.inputs);
        let is_number = has_other_mark
            && cell.contains(['.', ','])
            && (inputs.any(|(column, given)| column.index == index && given.is_some())
                || self.converts_numbers && self.is_other_number(cell));
        let converted =
            is_number.then(|| number::with_mark(cell, self.layout.marks, writer.mark()));
        writer.text(converted.flatten().as_deref().unwrap_or(cell));
    }

    /// Whether a cell that was not read is a number. `08.30` is a time or a code, and a workbook writes
    /// its own numbers in just one way.
    fn is_other_number(&self, cell: &str) -> bool {
        let digits = cell.trim_end_matches(['%', ' ']);
        let Ok((number, "")) = number::split(digits, self.layout.marks) else { return false };
        let is_padded = matches!(digits.as_bytes(), [b'0', b'0'..=b'9', ..]);
        let is_text = self.sheet.is_of_workbook() && digits != format::exact(number);
        digits.ends_with(|last: char| last.is_ascii_digit()) && !is_padded && !is_text
    }
}

fn lines(solved: &Solved) -> Vec<(Subject, String)> {
    if solved.beyond.is_some() {
        return vec![(
            Subject { beyond: solved.beyond, ..Subject::default() },
            solved.remarks.join(" "),
        )];
    }
    let count = solved.states.len();
    let line = |(number, state): (usize, &State)| {
        let which = (count > 1 && !solved.is_saturation)
            .then(|| format!("State {number} of {count} with these values."));
        let remarks: Vec<String> =
            which.into_iter().chain(solved.remarks.iter().cloned()).collect();
        (
            Subject {
                state: Some(*state),
                saturation: Saturation::at_temperature(state.temperature()).ok(),
                beyond: None,
                given: solved.given,
            },
            remarks.join(" "),
        )
    };
    (1..).zip(&solved.states).map(line).collect()
}
