//! How the chosen columns of a file are read, settled by one look through its rows.

use super::column::InputColumn;
use super::decode;
use super::header::Side;
use super::later_tables::LaterTables;
use super::limits::MAX_CELLS;
use super::names;
use super::selection::Selection;
use super::shape::Shape;
use super::split::{Records, is_formula, is_numeric};
use super::spreadsheet::{Origin, Spreadsheet};
use super::vocabulary::{self as words, has};
use crate::if97::dome_edge::Given;
use crate::if97::limits::{P_MAX, T_MAX};
use crate::numerals::format::{self, excerpt, listed};
use crate::numerals::number::{self, Marks};
use crate::tables::{Error, Options, Separator};
use crate::units::notation::phrase;
use crate::units::unit::{KPA, Reference};
use crate::units::{DecimalMark, ParseError, Property, quantity};

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub columns: Selection,
    pub marks: Marks,
    /// Whether some input can be read with either decimal mark.
    pub is_ambiguous: bool,
    atmosphere: f64,
    pub uses_atmosphere: bool,
    width: usize,
    is_aligned: bool,
    pub rows: usize,
    /// How many rows of comment stand among them.
    comments: usize,
    /// The number of the first of the last rows that only sum up the others.
    first_summary: usize,
    later_tables: LaterTables,
}

/// What the numbers of some columns show about their decimal mark.
#[derive(Default)]
struct MarkEvidence {
    points: bool,
    commas: bool,
    /// Whether every cell such as `1.013` would still make sense as 1013.
    could_group: bool,
    doubtful_point: bool,
    doubtful_comma: bool,
}

impl MarkEvidence {
    fn add(&mut self, cell: &str, column: Option<&InputColumn>) {
        let count = |mark| cell.bytes().filter(|&byte| byte == mark).count();
        // A lone mark can only confirm what is known, and a closer look takes time.
        if count(b'.') <= usize::from(self.points) && count(b',') <= usize::from(self.commas) {
            return;
        }
        match number::split(cell, Marks::Mixed) {
            Err(ParseError::Ambiguous { .. }) if cell.contains(',') => self.doubtful_comma = true,
            Err(ParseError::Ambiguous { .. }) => {
                self.could_group = column
                    .is_none_or(|column| is_possible_as_thousands(cell, column))
                    && (self.could_group || !self.doubtful_point);
                self.doubtful_point = true;
            }
            // In a column of ours a unit may follow. In any other it would be a date or a tag.
            Ok((_, rest)) if rest.is_empty() || column.is_some() => {
                self.points |= number::evident_mark(cell) == Some('.');
                self.commas |= number::evident_mark(cell) == Some(',');
            }
            _ => {}
        }
    }

    fn marks(&self) -> Option<Marks> {
        match (self.points, self.commas) {
            (true, true) => Some(Marks::Mixed),
            (true, false) => Some(Marks::Point),
            (false, true) => Some(Marks::Comma),
            (false, false) => None,
        }
    }

    /// The marks where no number shows them. Spreadsheets use semicolons with a decimal comma.
    fn likely_marks(&self, separator: Separator) -> Marks {
        match separator {
            Separator::Semicolon if self.doubtful_point => Marks::Mixed,
            Separator::Semicolon => Marks::Comma,
            Separator::Tab | Separator::Bar if self.could_group => Marks::Mixed,
            _ => Marks::Unknown,
        }
    }
}

/// Whether `1.013` would still be a value that water can have if it meant 1013.
fn is_possible_as_thousands(cell: &str, column: &InputColumn) -> bool {
    let greatest = match column.property {
        Property::Temperature => T_MAX,
        Property::Pressure => P_MAX,
        Property::Quality => 1.0,
        Property::Entropy => 30.0,
        Property::Volume => 300.0,
        _ => 7500.0,
    };
    let bare = column.unit.unwrap_or(column.property.dimension().usual_unit());
    quantity::parse_cell(cell, bare, Marks::Comma).is_ok_and(|grouped| grouped.base() <= greatest)
}

/// Whether one of the row's first cells is a word of a list.
fn is_labelled(records: &Records, list: &str) -> bool {
    let is_word = |cell: &&str| cell.len() < 24 && cell.starts_with(char::is_alphabetic);
    records
        .record
        .iter()
        .take(4)
        .map(str::trim)
        .filter(is_word)
        .any(|cell| has(list, cell.trim_end_matches([':', '.']).to_lowercase().as_str()))
}

fn has_inputs(records: &Records, columns: &Selection) -> bool {
    let mut in_file = columns.inputs.iter().filter(|column| column.constant.is_none());
    in_file.any(|column| records.cell(column.index).contains(char::is_alphanumeric))
}

impl Layout {
    pub fn new(sheet: &Spreadsheet, columns: Selection, options: &Options) -> Result<Self, Error> {
        let lacks_values = |column: &&InputColumn| {
            column.sampled(sheet).any(is_formula) && !column.sampled(sheet).any(is_numeric)
        };
        if let Some(column) = columns.inputs[..columns.leading].iter().find(lacks_values) {
            return Err(Error::FormulasWithoutValues(column.title.clone()));
        }
        let mut of_inputs = MarkEvidence::default();
        let mut of_others = MarkEvidence::default();
        let mut uses_atmosphere = columns.inputs.iter().chain(&columns.evidence).any(|column| {
            column
                .unit
                .map_or(column.reference != Reference::Absolute, |unit| unit.uses_atmosphere())
        });
        let mut records = sheet.records();
        let mut rows = 0;
        // Where the last row starts, and where it ends.
        let mut last = (0, 0);
        // The first of the present run of labelled rows, and whether a mean or a total is among them.
        let mut labelled = (1, false);
        let mut later_tables = LaterTables::default();
        while records.advance_to_data() {
            rows += 1;
            last = (last.1, records.position());
            if rows * sheet.headers.len() > MAX_CELLS {
                return Err(Error::TooManyCells);
            }
            later_tables.follow(&records, rows, &columns.inputs[..columns.leading], sheet);
            if is_labelled(&records, words::MEANS) || is_labelled(&records, words::TOTALS) {
                labelled.1 = true;
            } else if !is_labelled(&records, words::SPREADS) && has_inputs(&records, &columns) {
                labelled = (rows + 1, false);
            }
            for column in &columns.inputs {
                let cell = &*quantity::narrowed(records.cell(column.index).trim_matches('"'));
                of_inputs.add(cell, Some(column));
                let has_letters = !cell.ends_with(|c: char| c.is_ascii_digit());
                if column.unit.is_none() || has_letters {
                    match number::split(cell, Marks::Point) {
                        Ok((_, "")) if column.unit.is_none() => {
                            let header = column.title.clone();
                            return Err(Error::MissingUnit { header, property: column.property });
                        }
                        Ok((_, unit))
                            if column.property == Property::Pressure && !uses_atmosphere =>
                        {
                            uses_atmosphere = column
                                .property
                                .dimension()
                                .find_unit(unit)
                                .is_some_and(|unit| unit.uses_atmosphere());
                        }
                        _ => {}
                    }
                }
            }
            if of_inputs.marks().is_none() {
                records.record.iter().for_each(|cell| of_others.add(cell.trim(), None));
            }
        }
        sheet.check_last_row(last.0)?;
        if rows == 0 {
            return Err(Error::NoRows);
        }
        let marks = match options.decimal_mark {
            // A workbook's own numbers have points, whatever was typed into its cells of text.
            Some(DecimalMark::Comma) if sheet.is_of_workbook() => Marks::Both,
            None if sheet.is_of_workbook() => {
                if of_inputs.commas {
                    Marks::Both
                } else {
                    Marks::Unknown
                }
            }
            Some(DecimalMark::Point) => Marks::Point,
            Some(DecimalMark::Comma) => Marks::Comma,
            None => of_inputs
                .marks()
                .or(of_others.marks().filter(|&marks| marks != Marks::Mixed))
                .unwrap_or(of_inputs.likely_marks(sheet.separator)),
        };
        Ok(Self {
            columns,
            marks,
            is_ambiguous: match marks {
                Marks::Mixed => {
                    of_inputs.doubtful_point
                        || of_inputs.doubtful_comma
                        || of_inputs.marks().is_some()
                }
                Marks::Unknown => of_inputs.doubtful_comma,
                _ => false,
            },
            atmosphere: options.atmospheric_pressure()?,
            uses_atmosphere,
            width: sheet.headers.len(),
            is_aligned: sheet.separator == Separator::Spaces && sheet.shape == Shape::Upright,
            rows,
            comments: records.comments,
            first_summary: if labelled.1 && labelled.0 > 1 { labelled.0 } else { usize::MAX },
            later_tables,
        })
    }

    /// Whether the row of this number, counted from 1, only sums up others.
    pub fn is_summary(&self, records: &Records, number: usize) -> bool {
        number >= self.first_summary && self.has_inputs(records)
            || is_labelled(records, words::TOTALS)
    }

    /// False for a row that has only a note, or nothing in the columns that are read.
    pub fn has_inputs(&self, records: &Records) -> bool {
        has_inputs(records, &self.columns)
    }

    /// Why the row's cells cannot be matched to the header, if they cannot.
    pub fn check_shape(&self, records: &Records, number: usize) -> Result<(), String> {
        if let Some(header) = self.later_tables.header_above(number) {
            Err(format!(
                "Row {header} heads another table, with other columns or units. Run that table on its own."
            ))
        } else if records.record.iter().skip(self.width).any(|cell| !cell.trim().is_empty()) {
            Err("The row has more cells than the header. A decimal comma, or a separator in text, needs quotation marks.".to_owned())
        } else if self.is_aligned && records.record.len() < self.width {
            Err("The row has fewer cells than the header, and spaces do not show which is missing."
                .to_owned())
        } else {
            Ok(())
        }
    }

    /// A column's value in the current row, or a message for that row. `None` for an empty cell
    /// or a dash.
    pub fn read(&self, records: &Records, column: &InputColumn) -> Option<Result<Given, String>> {
        let cell = records.cell(column.index);
        if column.constant.is_none() && is_formula(cell) {
            return Some(Err(Error::FormulasWithoutValues(column.title.clone()).to_string()));
        }
        let read = column.read(cell, self.marks, self.atmosphere)?;
        Some(read.map_err(|error| format!("{}: {error}", column.property.title())))
    }

    /// Says how the file was read.
    pub fn explain(&self, sheet: &Spreadsheet) -> String {
        let column = |column: &InputColumn| {
            if let Some(pressure) = column.constant {
                return format!("one pressure of {} for all rows", phrase(pressure, KPA, 9));
            }
            let unit = match column.unit.map(|unit| unit.symbol) {
                Some("") => String::new(),
                Some(symbol) => format!(" in {symbol}"),
                None => " in each cell’s own unit".to_owned(),
            };
            let side = match column.side {
                Side::Own => "",
                Side::Line => "saturation ",
                Side::Liquid => "the liquid’s ",
                Side::Vapour => "the vapour’s ",
                Side::Evaporation => "the change of ",
            };
            format!("“{}” as {side}{}{unit}", column.title, column.property.name())
        };
        let columns: Vec<String> = self.columns.inputs.iter().map(column).collect();
        let marks = match self.marks {
            _ if self.is_ambiguous => "an unclear decimal mark",
            Marks::Comma => "decimal commas",
            _ => "decimal points",
        };
        let source = match &sheet.origin {
            Origin::Sheet(name) => format!("from the sheet “{}”", excerpt(name)),
            Origin::Text { .. } if sheet.headers.len() == 1 => format!("with {marks}"),
            Origin::Text { .. } => format!("separated by {}, with {marks}", sheet.separator.name()),
        };
        let mut sentences = format!("Read {}, {source}.", listed(&columns));
        sentences += match sheet.shape {
            Shape::Upright => "",
            Shape::Sideways => " The table lies on its side, so each of its columns became a row.",
            Shape::Blocks => " The table is in blocks, whose heads became its first column.",
        };
        if self.is_ambiguous {
            sentences += " A number such as 1.013 or 1,013 is ambiguous until the mark is chosen.";
        }
        if self.uses_atmosphere {
            sentences +=
                &format!(" The atmosphere is taken as {}.", phrase(self.atmosphere, KPA, 6));
        }
        if let Origin::Text { encoding, is_guessed: true } = &sheet.origin {
            let name = decode::name(encoding);
            sentences += &format!(
                " The file is not Unicode, and was taken as {name}: if letters look wrong, choose its encoding."
            );
        }
        sentences + &self.explain_unused(sheet)
    }

    /// Names what was passed over: words of the headers that were read, and rows without a state.
    fn explain_unused(&self, sheet: &Spreadsheet) -> String {
        let inputs = &self.columns.inputs;
        let words = inputs.iter().flat_map(|column| names::unused_words(column, inputs));
        let words: Vec<String> = words.map(|word| format!("“{}”", excerpt(word))).collect();
        let kinds = [(sheet.title_rows, "above the header"), (self.comments, "of comment")];
        let rows = kinds.into_iter().filter(|kind| kind.0 > 0);
        let rows: Vec<String> =
            rows.map(|(count, kind)| format!("{} {kind}", format::rows(count))).collect();
        let numbers = sheet.headers.iter().filter(|title| is_numeric(title));
        let unused = [
            rows,
            numbers
                .take(1)
                .map(|title| format!("the number “{}” in the header", excerpt(title)))
                .collect(),
        ]
        .concat();
        let sentence = |start: &str, items: &[String]| {
            if items.is_empty() { String::new() } else { format!(" {start}: {}.", listed(items)) }
        };
        sentence("Taken as mere labels", &words) + &sentence("Left out", &unused)
    }
}
