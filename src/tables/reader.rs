//! Reads a file as people save it: finds the separator, the header, the units and the decimal mark.

use super::header::{self, Heading};
use super::{Error, decode};
use crate::document::form::Form;
use crate::units::number::{self, DecimalMark};
use crate::units::unit::Unit;
use crate::units::{Property, format, quantity};
use csv::StringRecord;
use std::io::Cursor;
use std::sync::Arc;

pub const MAX_BYTES: usize = 20_000_000;
const MAX_LINES: usize = 1_000_000;
/// How far down the header may stand.
const HEADER_SEARCH: usize = 100;
const SEPARATORS: [(u8, &str); 4] =
    [(b'\t', "tabs"), (b';', "semicolons"), (b',', "commas"), (b'|', "bars")];

/// The rows below the header, without those that are empty or only a rule of dashes.
pub struct Records {
    reader: csv::Reader<Cursor<Arc<[u8]>>>,
    pub record: StringRecord,
}

impl Records {
    fn new(text: &Arc<[u8]>, separator: u8, start: u64) -> Self {
        let mut cursor = Cursor::new(Arc::clone(text));
        cursor.set_position(start);
        let reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(cursor);
        Self { reader, record: StringRecord::new() }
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

    /// Bytes read so far.
    pub fn position(&self) -> u64 {
        self.reader.position().byte()
    }

    pub fn cell(&self, index: usize) -> &str {
        self.record.get(index).unwrap_or_default().trim()
    }
}

/// A file whose header has been found.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    text: Arc<[u8]>,
    /// Whether the encoding is a guess.
    is_guessed: bool,
    separator: usize,
    /// The byte at which the rows begin.
    start: u64,
    pub headers: Vec<String>,
    /// What each column holds, where its header names a property.
    pub headings: Vec<Option<Heading>>,
}

/// A column that is read as a property.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Column {
    pub index: usize,
    pub property: Property,
    /// `None` where every cell gives its own.
    pub unit: Option<Unit>,
}

/// How the chosen columns of a sheet are read.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub columns: Vec<Column>,
    mark: DecimalMark,
    width: usize,
    pub rows: usize,
}

impl Sheet {
    pub fn open(file: &[u8]) -> Result<Self, Error> {
        if file.len() > MAX_BYTES {
            return Err(Error::TooLarge);
        }
        let (text, is_guessed) = decode::decode(file)?;
        if text.trim().is_empty() {
            return Err(Error::Empty);
        }
        if ['\n', '\r'].into_iter().any(|end| text.matches(end).count() > MAX_LINES) {
            return Err(Error::TooManyRows);
        }
        let text: Arc<[u8]> = text.into_bytes().into();
        let candidates =
            (0..SEPARATORS.len()).filter_map(|separator| Self::find_header(&text, separator));
        let sheet = candidates.max_by_key(|sheet| (sheet.start, sheet.headers.len()));
        Ok(Self { is_guessed, ..sheet.ok_or(Error::NoHeader)? })
    }

    /// The header is the last row that names two properties before the numbers begin, since a
    /// title such as "Steam temperature, pressure" may name them too.
    fn find_header(text: &Arc<[u8]>, separator: usize) -> Option<Self> {
        let mut records = Records::new(text, SEPARATORS[separator].0, 0);
        let mut found: Option<Self> = None;
        for _ in 0..HEADER_SEARCH {
            if !records.advance() {
                break;
            }
            // After ", " a quotation mark is not seen as one.
            let mut headers: Vec<String> = records
                .record
                .iter()
                .map(|cell| cell.trim().trim_matches('"').to_owned())
                .collect();
            let headings: Vec<_> = headers.iter().map(|header| header::read(header)).collect();
            if headings.iter().flatten().count() >= 2 {
                headers.truncate(
                    headers
                        .iter()
                        .rposition(|header| !header.is_empty())
                        .map_or(0, |last| last + 1),
                );
                found = Some(Self {
                    text: Arc::clone(text),
                    is_guessed: false,
                    separator,
                    start: records.position(),
                    headers,
                    headings,
                });
            } else if let Some(sheet) = &mut found {
                sheet.take_unit_row(&records);
                break;
            }
        }
        found
    }

    /// Takes a row of units below the header, if this is one.
    fn take_unit_row(&mut self, records: &Records) {
        let unit = |(index, heading): (usize, &Option<Heading>)| {
            let lacking = heading.filter(|heading| heading.unit.is_none())?;
            Some((index, lacking.property.dimension().find_unit(records.cell(index))))
        };
        let units: Vec<(usize, Option<Unit>)> =
            self.headings.iter().enumerate().filter_map(unit).collect();
        let is_unit_row = !units.is_empty() && units.iter().all(|(_, unit)| unit.is_some());
        for (index, unit) in units.into_iter().filter(|_| is_unit_row) {
            self.headers[index] =
                format!("{} ({})", self.headers[index], unit.map_or("", |unit| unit.symbol));
            self.headings[index] = self.headings[index].map(|heading| Heading { unit, ..heading });
            self.start = records.position();
        }
    }

    pub fn records(&self) -> Records {
        Records::new(&self.text, SEPARATORS[self.separator].0, self.start)
    }

    /// The first column that holds a property.
    pub fn column(&self, property: Property) -> Option<Column> {
        let holds = |(index, heading): (usize, &Option<Heading>)| {
            heading.filter(|heading| heading.property == property).map(|heading| Column {
                index,
                property,
                unit: heading.unit,
            })
        };
        self.headings.iter().enumerate().find_map(holds)
    }

    /// Adds a field for each of `columns` whose header gives no unit, and returns the answers.
    pub fn ask_units(&self, form: &mut Form, columns: &[Column]) -> Vec<(Property, &'static str)> {
        let ask = |column: &Column| {
            let units = column.property.dimension().units().map(|unit| (unit.symbol, unit.symbol));
            let options: Vec<_> = std::iter::once(("ask", "Choose…")).chain(units).collect();
            let label = format!("Unit of “{}”", format::excerpt(&self.headers[column.index]));
            (
                column.property,
                options[form.choice(&format!("column-{}", column.property.id()), &label, &options)]
                    .0,
            )
        };
        columns.iter().filter(|column| column.unit.is_none()).map(ask).collect()
    }

    /// Looks through the rows once, to settle how `columns` are read. `units` answers for those
    /// whose header gives no unit.
    pub fn layout(
        &self,
        mut columns: Vec<Column>,
        units: &[(Property, &str)],
    ) -> Result<Layout, Error> {
        for column in &mut columns {
            let answer = units.iter().find(|answer| answer.0 == column.property);
            column.unit = column.unit.or_else(|| column.property.dimension().find_unit(answer?.1));
        }
        let (mut points, mut commas, mut any_point, mut rows) = (false, false, false, 0);
        let (mut records, mut last) = (self.records(), (0, 0));
        while records.advance() {
            (rows, last) = (rows + 1, (last.1, records.position()));
            for column in &columns {
                let cell = &quantity::narrowed(records.cell(column.index).trim_matches('"'));
                if column.unit.is_none()
                    && quantity::split_typed(cell).is_some_and(|(_, unit)| unit.is_empty())
                {
                    return Err(Error::MissingUnit {
                        header: format::excerpt(&self.headers[column.index]),
                        property: column.property,
                    });
                }
                let mark = number::evident_mark(cell);
                (points, commas) = (points || mark == Some('.'), commas || mark == Some(','));
                any_point |= cell.contains('.');
            }
        }
        self.check_last_row((self.start + last.0) as usize)?;
        let mark = match (points, commas) {
            (true, true) => DecimalMark::Mixed,
            (true, false) => DecimalMark::Point,
            (false, true) => DecimalMark::Comma,
            // Spreadsheets use semicolons where the comma is the decimal mark.
            _ if SEPARATORS[self.separator].0 == b';' && !any_point => DecimalMark::Comma,
            _ => DecimalMark::Unknown,
        };
        if rows == 0 {
            Err(Error::NoRows)
        } else {
            Ok(Layout { columns, mark, width: self.headers.len(), rows })
        }
    }

    /// An unclosed quotation mark makes one last row of all that follows it.
    fn check_last_row(&self, start: usize) -> Result<(), Error> {
        let row = self.text[start..].trim_ascii();
        let is_open =
            row.iter().filter(|&&byte| byte == b'"').count() % 2 == 1 && row.contains(&b'\n');
        let quote = start + self.text[start..].iter().position(|&byte| byte == b'"').unwrap_or(0);
        if is_open {
            Err(Error::OpenQuote(self.text[..quote].split(|&byte| byte == b'\n').count()))
        } else {
            Ok(())
        }
    }

    /// Says how the file was read.
    pub fn explain(&self, layout: &Layout) -> String {
        let column = |column: &Column| {
            let unit = match column.unit.map(|unit| unit.symbol) {
                Some("") => String::new(),
                Some(symbol) => format!(" in {symbol}"),
                None => " in each cell’s own unit".to_owned(),
            };
            format!(
                "“{}” as {}{unit}",
                format::excerpt(&self.headers[column.index]),
                column.property.name()
            )
        };
        let columns: Vec<String> = layout.columns.iter().map(column).collect();
        let mark = match layout.mark {
            DecimalMark::Comma => "decimal commas",
            DecimalMark::Mixed => "both decimal marks",
            _ => "decimal points",
        };
        let guess = if self.is_guessed {
            " The file is not Unicode, and was taken as Windows-1252: if letters look wrong, save it as CSV UTF-8."
        } else {
            ""
        };
        format!(
            "Read {}, separated by {}, with {mark}.{guess}",
            columns.join(" and "),
            SEPARATORS[self.separator].1
        )
    }
}

impl Layout {
    /// The value of the `nth` chosen column in the current row, or a message for that row.
    pub fn read(&self, records: &Records, nth: usize) -> Result<quantity::Quantity, String> {
        let Column { index, property, unit } = self.columns[nth];
        if records.record.iter().skip(self.width).any(|cell| !cell.trim().is_empty()) {
            return Err("The row has more cells than the header. A decimal comma, or a separator in text, needs quotation marks.".to_owned());
        }
        let bare = unit.unwrap_or(property.dimension().usual_unit());
        match records.cell(index).trim_matches('"') {
            "" => Err(format!("The {} is missing.", property.name())),
            cell => quantity::parse_with(cell, bare, self.mark)
                .map_err(|error| format!("{}: {error}", property.title())),
        }
    }
}
