//! Cuts a text into rows and cells.

use crate::numerals::number::{self, Marks};
use crate::units::quantity::narrowed;
use csv::StringRecord;
use std::io::Cursor;
use std::sync::Arc;

/// What separates the cells of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// A tab, as when cells are copied from a spreadsheet.
    Tab,
    /// `;`
    Semicolon,
    /// `|`
    Bar,
    /// `,`
    Comma,
    /// Any number of spaces, as in aligned columns.
    Spaces,
}

impl Separator {
    /// Every separator. Of two that split a file equally well, the earlier is taken.
    pub const ALL: &[Self] = &[Self::Tab, Self::Semicolon, Self::Bar, Self::Comma, Self::Spaces];

    /// Its name, in the plural.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tab => "tabs",
            Self::Semicolon => "semicolons",
            Self::Bar => "bars",
            Self::Comma => "commas",
            Self::Spaces => "spaces",
        }
    }

    /// The text as [`Records`] wants it, which is with tabs in place of aligning spaces.
    pub(crate) fn prepare(self, text: &str) -> Arc<[u8]> {
        if self != Self::Spaces {
            return text.as_bytes().into();
        }
        let lines = text.split(['\n', '\r']).map(|line| aligned_cells(line).join("\t") + "\n");
        lines.collect::<String>().into_bytes().into()
    }

    fn byte(self) -> u8 {
        match self {
            Self::Tab | Self::Spaces => b'\t',
            Self::Semicolon => b';',
            Self::Bar => b'|',
            Self::Comma => b',',
        }
    }
}

/// Whether a cell is a number, with at most a short unit after it.
pub fn is_numeric(cell: &str) -> bool {
    // A sensor's tag may start with digits, as 10LBA10CT001 does.
    let is_tag = |rest: &str| {
        rest.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && rest.bytes().filter(u8::is_ascii_digit).count() > 2
    };
    let is_unit = |rest: &str| {
        rest.len() <= 12 && !rest.contains(['\t', ';', '|', ',', ':', '-']) && !is_tag(rest)
    };
    number::split(&narrowed(cell.trim_matches('"')), Marks::Point)
        .is_ok_and(|(_, rest)| is_unit(rest))
}

/// Whether a cell is a spreadsheet's formula. A workbook gives one where it has no value for it.
pub fn is_formula(cell: &str) -> bool {
    cell.starts_with('=') && cell.contains(char::is_alphanumeric)
}

/// Whether a cell is a number, or starts as a date or a time does.
pub fn is_value(cell: &str) -> bool {
    cell.starts_with(|letter: char| letter.is_ascii_digit()) || is_numeric(cell)
}

/// Appends a cell to a text with tabs, so that [`Records`] reads it back.
pub fn push_tabbed(text: &mut String, cell: &str) {
    if cell.contains(['\t', '\n', '\r', '"']) {
        *text += &format!("\"{}\"", cell.replace('"', "\"\""));
    } else {
        *text += cell;
    }
}

/// Appends a whole row to a text with tabs.
pub fn push_tabbed_row<'a>(text: &mut String, cells: impl Iterator<Item = &'a str>) {
    for cell in cells {
        push_tabbed(text, cell);
        text.push('\t');
    }
    text.pop();
    text.push('\n');
}

/// A line without the mark that makes it a comment, as many programs write their header.
pub fn uncommented(text: &str) -> &str {
    text.trim_start_matches(['#', '%', '!', '/', ' '])
}

/// The cells of a line whose columns are set apart by spaces. A header may have spaces of its own,
/// so it ends at a wider gap or after its unit's bracket.
fn aligned_cells(line: &str) -> Vec<&str> {
    let line = line.trim();
    let words = || line.split_whitespace();
    let is_header = !words().any(is_numeric);
    let line = if is_header { uncommented(line) } else { line };
    let mut cells = Vec::new();
    for piece in line.split('\t').flat_map(|piece| piece.split("  ")).map(str::trim) {
        if is_header && piece.contains([')', ']']) {
            cut_after_brackets(piece, &mut cells);
        } else if piece == line || piece.split(' ').all(is_numeric) {
            cells.extend(piece.split(' '));
        } else if !piece.is_empty() {
            cells.push(piece);
        }
    }
    cells
}

fn cut_after_brackets<'a>(piece: &'a str, cells: &mut Vec<&'a str>) {
    let mut depth = 0;
    let mut start = 0;
    for (at, letter) in piece.char_indices() {
        match letter {
            '(' | '[' => depth += 1,
            ')' | ']' => depth -= 1,
            ' ' if depth == 0 && piece[..at].ends_with([')', ']']) => {
                cells.push(&piece[start..at]);
                start = at + 1;
            }
            _ => {}
        }
    }
    cells.push(&piece[start..]);
}

/// The rows of a text, without those that are empty or only a rule of dashes.
pub struct Records {
    reader: csv::Reader<Cursor<Arc<[u8]>>>,
    pub record: StringRecord,
    /// How many comments have been passed over on the way to data.
    pub comments: usize,
}

impl Records {
    pub fn new(text: &Arc<[u8]>, separator: Separator, start: u64) -> Self {
        let mut cursor = Cursor::new(Arc::clone(text));
        cursor.set_position(start);
        let reader = csv::ReaderBuilder::new()
            .delimiter(separator.byte())
            .has_headers(false)
            .flexible(true)
            .from_reader(cursor);
        Self { reader, record: StringRecord::new(), comments: 0 }
    }

    /// Moves to the next row. The text is valid UTF-8 in memory, so reading cannot fail.
    pub fn advance(&mut self) -> bool {
        while self.reader.read_record(&mut self.record).unwrap_or(false) {
            if self.record.as_slice().contains(char::is_alphanumeric) {
                return true;
            }
        }
        false
    }

    /// Moves to the next row that is not a comment. A tag such as `#1 boiler` starts none.
    pub fn advance_to_data(&mut self) -> bool {
        while self.advance() {
            let after_mark = self.cell(0).strip_prefix('#');
            if !after_mark
                .is_some_and(|rest| rest.starts_with([' ', '#']) || self.record.len() == 1)
            {
                return true;
            }
            self.comments += 1;
        }
        false
    }

    /// Bytes read so far.
    pub fn position(&self) -> u64 {
        self.reader.position().byte()
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.record.iter().map(str::trim)
    }

    pub fn cell(&self, index: usize) -> &str {
        self.record.get(index).unwrap_or_default().trim()
    }
}
