//! A file may go on with a second table, whose header has other columns or units. Its rows must not
//! be read as the first table's.

use super::column::InputColumn;
use super::header;
use super::split::{Records, is_value};
use super::spreadsheet::Spreadsheet;

/// How many different rows of words are looked into. Reading a header is slow.
const MOST_LOOKED_INTO: usize = 200;

/// Follows the rows of a file, and notes where headers stand among them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LaterTables {
    /// The number of each such row, and whether it repeats the first header.
    headers: Vec<(usize, bool)>,
    /// The rows of words that have been looked into, each with what that gave.
    known: Vec<(String, Option<bool>)>,
    has_seen_numbers: bool,
}

/// Whether a cell says what a column's own header says. `None` if it is no header, or names no unit.
fn agrees(cell: &str, column: &InputColumn, sheet: &Spreadsheet) -> Option<bool> {
    let own = sheet.headings.get(column.index)?.as_ref()?;
    let unit = match header::read(cell) {
        Some(heading) if heading.property != own.property => return Some(false),
        Some(heading) => heading.unit?,
        None => own.property.dimension().find_unit(cell)?,
    };
    Some(unit == own.unit?)
}

impl LaterTables {
    /// `columns` are those that fix the states, and `number` is that of the current row.
    pub fn follow(
        &mut self,
        records: &Records,
        number: usize,
        columns: &[InputColumn],
        sheet: &Spreadsheet,
    ) {
        let columns = || columns.iter().filter(|column| column.constant.is_none());
        let cells = || columns().map(|column| records.cell(column.index));
        if cells().any(is_value) {
            self.has_seen_numbers = true;
            return;
        }
        // A mark for missing values, such as "x", stands in every cell alike.
        let is_mark = columns().count() > 1 && cells().all(|cell| Some(cell) == cells().next());
        if is_mark || !self.has_seen_numbers {
            return;
        }
        let words = Vec::from_iter(cells()).join("\t");
        let verdict = match self.known.iter().find(|known| known.0 == words) {
            Some(known) => known.1,
            None if self.known.len() == MOST_LOOKED_INTO => None,
            None => {
                let each: Option<Vec<bool>> = columns()
                    .zip(cells())
                    .map(|(column, cell)| agrees(cell, column, sheet))
                    .collect();
                let verdict = each.map(|each| !each.contains(&false));
                self.known.push((words, verdict));
                verdict
            }
        };
        self.headers.extend(verdict.map(|repeats_first| (number, repeats_first)));
    }

    /// The number of the row that heads another table, if this row belongs to one.
    pub fn header_above(&self, number: usize) -> Option<usize> {
        let above = &self.headers[..self.headers.partition_point(|header| header.0 <= number)];
        above.last().filter(|(_, repeats_first)| !repeats_first).map(|header| header.0)
    }
}
