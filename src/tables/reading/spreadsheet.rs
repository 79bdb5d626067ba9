//! Opens a file as people save it: finds its encoding, its separator, its shape and its header.

use super::decode::{ENCODINGS, WINDOWS_1252, decode, unicode_label};
use super::header::{self, Heading};
use super::header_rows::Header;
use super::limits::{MAX_BYTES, MAX_COLUMNS, MAX_LINES};
use super::shape::{HEAD, Shape, find_header, reshaped};
use super::split::Records;
use crate::tables::{Error, Options, Separator};
use std::cmp::Reverse;
use std::sync::Arc;

/// The rows that a sample is taken from. A log may start with a plant at rest, so it has the first
/// rows and then ever fewer of the later ones.
const SAMPLED_ROWS: usize = 3000;
const FIRST_ROWS: usize = 10;

/// A sheet of a workbook, as text with tabs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetText {
    pub name: String,
    pub text: String,
}

/// Where a spreadsheet's text came from.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// A text file, with the label of its encoding.
    Text { encoding: String, is_guessed: bool },
    /// The workbook's sheet of this name.
    Sheet(String),
}

/// A table whose header has been found.
#[derive(Clone, Debug, PartialEq)]
pub struct Spreadsheet {
    text: Arc<[u8]>,
    pub origin: Origin,
    /// That of the file. A table of another shape than upright is rewritten with tabs.
    pub separator: Separator,
    pub shape: Shape,
    /// The index of the header's first row, if there is a header.
    pub header_row: Option<usize>,
    /// The byte at which the rows begin.
    start: u64,
    /// How many rows above the header are no part of it.
    pub title_rows: usize,
    pub headers: Vec<String>,
    /// What further rows of the header say of each column, such as a sensor's tag.
    pub tags: Vec<String>,
    /// What each column holds, where its header names a property.
    pub headings: Vec<Option<Heading>>,
    /// What each of the other columns might hold.
    pub hints: Vec<Option<Heading>>,
    /// The cells of some rows, by which a way of reading the columns is judged.
    pub sample: Arc<[Vec<String>]>,
}

impl Spreadsheet {
    pub fn open(file: &[u8], options: &Options) -> Result<Self, Error> {
        if file.len() > MAX_BYTES {
            return Err(Error::TooLarge);
        }
        let known = options.encoding.as_deref().or_else(|| unicode_label(file));
        let encoding = known.unwrap_or_else(|| guess_encoding(file, options));
        let origin = Origin::Text { encoding: encoding.to_owned(), is_guessed: known.is_none() };
        Self::of_text(&decode(file, encoding, options.decoder)?, origin, options)
    }

    pub fn of_sheet(sheet: &SheetText, options: &Options) -> Result<Self, Error> {
        let options = options.clone().separator(Separator::Tab);
        Self::of_text(&sheet.text, Origin::Sheet(sheet.name.clone()), &options)
    }

    fn of_text(text: &str, origin: Origin, options: &Options) -> Result<Self, Error> {
        if text.trim().is_empty() {
            return Err(Error::Empty);
        }
        if ['\n', '\r'].into_iter().any(|end| text.matches(end).count() > MAX_LINES) {
            return Err(Error::TooManyRows);
        }
        let upright = find_header(text, options, matches!(origin, Origin::Sheet(_)));
        let (shape, text, split) = match reshaped(text, upright.as_ref().ok(), options)? {
            Some((shape, text, split)) => (shape, Separator::Tab.prepare(&text), split),
            None => {
                let split = upright?;
                (Shape::Upright, split.separator.prepare(text), split)
            }
        };
        let Header { titles, headings, rows, data_start, tags, title_rows } = split.header;
        let mut sheet = Self {
            text,
            origin,
            separator: split.separator,
            shape,
            header_row: rows.first().copied(),
            title_rows,
            tags,
            start: data_start,
            headers: titles,
            headings,
            hints: Vec::new(),
            sample: Arc::default(),
        };
        if sheet.is_of_workbook() {
            sheet.widen()?;
        }
        sheet.sample = sheet.take_sample().into();
        let hint = |(title, heading): (&String, &Option<Heading>)| {
            heading.is_none().then(|| header::hint(title)).flatten()
        };
        sheet.hints = sheet.headers.iter().zip(&sheet.headings).map(hint).collect();
        Ok(sheet)
    }

    pub fn is_of_workbook(&self) -> bool {
        matches!(self.origin, Origin::Sheet(_))
    }

    /// Gives a header to each column that has none. In a workbook these hold notes, where in a text
    /// they would show that a row was split wrongly.
    fn widen(&mut self) -> Result<(), Error> {
        let mut records = self.records();
        let mut width = self.headers.len();
        while records.advance() {
            width = width.max(records.record.len());
        }
        self.headers.resize(width, String::new());
        self.headings.resize(width, None);
        if width > MAX_COLUMNS { Err(Error::TooManyColumns) } else { Ok(()) }
    }

    fn take_sample(&self) -> Vec<Vec<String>> {
        let mut records = self.records();
        let (mut sample, mut next) = (Vec::new(), 0);
        for row in 0..SAMPLED_ROWS {
            if !records.advance_to_data() {
                break;
            }
            if row == next {
                sample.push(
                    (0..self.headers.len()).map(|index| records.cell(index).to_owned()).collect(),
                );
                next += if row < FIRST_ROWS { 1 } else { row / 2 };
            }
        }
        sample
    }

    /// The rows of data.
    pub fn records(&self) -> Records {
        self.records_from(self.start)
    }

    fn records_from(&self, start: u64) -> Records {
        let separator = if self.shape == Shape::Upright { self.separator } else { Separator::Tab };
        Records::new(&self.text, separator, start)
    }

    /// Whether a line above the header speaks of gauge pressures.
    pub fn title_says_gauge(&self) -> bool {
        let mut records = self.records_from(0);
        let is_gauge =
            |word: &str| ["gauge", "gage", "barg", "psig"].contains(&word.to_lowercase().as_str());
        (0..self.header_row.unwrap_or(0)).any(|_| {
            records.advance()
                && records
                    .cells()
                    .flat_map(|cell| cell.split(|letter: char| !letter.is_alphabetic()))
                    .any(is_gauge)
        })
    }

    /// The first cells of each row that the header could be in.
    pub fn top_rows(&self) -> Vec<String> {
        let mut records = self.records_from(0);
        let mut rows = Vec::new();
        while rows.len() < super::header_rows::SEARCHED_ROWS && records.advance() {
            let cells: Vec<&str> =
                records.cells().filter(|cell| !cell.is_empty()).take(8).collect();
            rows.push(cells.join(", "));
        }
        rows
    }

    /// An unclosed quotation mark makes one last row of all that follows it. `offset` is where
    /// that row starts among the rows.
    pub fn check_last_row(&self, offset: u64) -> Result<(), Error> {
        let start = (self.start + offset) as usize;
        let row = self.text[start..].trim_ascii();
        let is_open =
            row.iter().filter(|&&byte| byte == b'"').count() % 2 == 1 && row.contains(&b'\n');
        if !is_open {
            return Ok(());
        }
        let quote = start + self.text[start..].iter().position(|&byte| byte == b'"').unwrap_or(0);
        Err(Error::OpenQuote(self.text[..quote].split(|&byte| byte == b'\n').count()))
    }
}

/// The code page that makes most sense of the header.
fn guess_encoding(file: &[u8], options: &Options) -> &'static str {
    let sense = |label: &str| {
        let text = decode(&file[..file.len().min(HEAD)], label, options.decoder).ok()?;
        Some(find_header(&text, options, false).ok()?.merit.sense)
    };
    let code_pages =
        ENCODINGS.iter().map(|encoding| encoding.0).skip_while(|&label| label != WINDOWS_1252);
    // Of several that are as good, this takes the first.
    code_pages.min_by_key(|label| Reverse(sense(label))).unwrap_or(WINDOWS_1252)
}
