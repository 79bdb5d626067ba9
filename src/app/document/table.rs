//! Tables, and the cells that carry results.

use super::figure::LineSwitch;
use crate::app::text;
use crate::numerals::{format, number};
use crate::tables::writing::export::{self, Writer};
use crate::units::Property;
use crate::units::notation::Notation;
use crate::units::unit::Unit;

/// The markup of a computed result: who gave it, what it is, and its value in base units.
#[derive(Clone, Debug, PartialEq)]
pub struct Datum {
    pub model: String,
    pub property: String,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    /// Our words, which may hold symbols.
    #[default]
    Words,
    /// A user's text, shown just as it is.
    Verbatim,
    Number,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    pub kind: Kind,
    pub datum: Option<Datum>,
    pub href: Option<String>,
    pub highlighted: bool,
    /// Outside a model's stated range.
    pub muted: bool,
    /// For the name of a formula that a figure can draw.
    pub line: Option<Box<LineSwitch>>,
}

impl Cell {
    pub fn words(text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::default() }
    }

    pub fn verbatim(text: &str) -> Self {
        Self { kind: Kind::Verbatim, ..Self::words(text) }
    }

    /// A number that is already set for reading.
    pub fn figures(text: String) -> Self {
        Self { text, kind: Kind::Number, ..Self::default() }
    }

    /// A base value in `unit`.
    pub fn number(base: f64, unit: Unit, digits: usize) -> Self {
        Self::figures(format::significant(unit.express(base), digits))
    }

    /// A given value in `unit`, without trailing zeros.
    pub fn given(base: f64, unit: Unit) -> Self {
        Self::figures(format::short(unit.express(base), 9))
    }

    /// A model's result for a property.
    pub fn result(model: &str, property: Property, base: f64, notation: Notation) -> Self {
        Self::figures(notation.number(property, base)).tagged(model, property.id(), base)
    }

    pub fn percent(percent: Option<f64>) -> Self {
        percent.map_or_else(Self::missing, |percent| Self::figures(format::signed_percent(percent)))
    }

    pub fn missing() -> Self {
        Self::figures(format::NO_VALUE.to_owned())
    }

    pub fn tagged(self, model: &str, property: &str, value: f64) -> Self {
        let datum = value.is_finite().then(|| Datum {
            model: model.to_owned(),
            property: property.to_owned(),
            value,
        });
        Self { datum, ..self }
    }

    pub fn linked(self, href: String) -> Self {
        Self { href: Some(href), ..self }
    }

    pub fn highlighted(self, highlighted: bool) -> Self {
        Self { highlighted, ..self }
    }

    /// The width, in digits, from the decimal point to the end of a number.
    pub fn tail(&self) -> f64 {
        let start = self.text.find(['.', '×', ' ']).filter(|_| self.kind == Kind::Number);
        start.map_or(0.0, |start| width(&self.text[start..]))
    }
}

fn width(figures: &str) -> f64 {
    let width = |c: char| match c {
        '%' => 1.5,
        '+' | '−' => 1.3,
        '0'..='9' | '×' => 1.0,
        '.' | ' ' | '\u{202f}' => 0.5,
        _ => 0.65,
    };
    figures.chars().map(width).sum()
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Column {
    pub title: String,
    pub unit: &'static str,
    /// A title above this column and its neighbours with the same one.
    pub group: String,
}

impl Column {
    pub fn new(title: &str, unit: &'static str) -> Self {
        Self { title: title.to_owned(), unit, group: String::new() }
    }

    /// The title on one line, for a file.
    pub fn header(&self) -> String {
        export::header(&text::plain(format!("{} {}", self.group, self.title).trim()), self.unit)
    }
}

/// How much room a table gets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Room {
    #[default]
    Open,
    /// It is folded under its caption, and still has its slides.
    Folded,
    /// It is folded, and only there to be looked up, so it has no slides.
    LookedUp,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub caption: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
    /// Whether it is data that a user may want to copy or download.
    pub exportable: bool,
    /// Whether its results are exported with every digit, and not as they are shown.
    pub exports_whole: bool,
    /// Whether its rows are of different quantities, whose decimal points need not line up.
    pub mixes_quantities: bool,
    /// Whether it goes on with the table before it.
    pub continues: bool,
    pub room: Room,
}

impl Table {
    /// A table with columns given as (title, unit).
    pub fn new(caption: &str, columns: &[(&str, &'static str)]) -> Self {
        let column = |&(title, unit): &(&str, &'static str)| Column::new(title, unit);
        Self {
            caption: caption.to_owned(),
            columns: columns.iter().map(column).collect(),
            ..Self::default()
        }
    }

    pub fn exportable(self) -> Self {
        Self { exportable: true, ..self }
    }

    /// The table as it is shown, with numbers in a form that spreadsheets read.
    pub fn export(&self, writer: &mut Writer) {
        self.columns.iter().for_each(|column| writer.text(&column.header()));
        writer.end_row();
        for row in &self.rows {
            for cell in row {
                match cell.kind {
                    Kind::Number if self.exports_whole && cell.datum.is_some() => {
                        cell.datum.iter().for_each(|datum| writer.exact(datum.value));
                    }
                    Kind::Words => writer.text(&text::plain(&cell.text)),
                    Kind::Verbatim => writer.text(&cell.text),
                    Kind::Number => match number::parse(&cell.text) {
                        Ok(value) => writer.exact(value),
                        Err(_) => writer.text(""),
                    },
                }
            }
            writer.end_row();
        }
    }

    /// For each column of numbers, the longest [tail](Cell::tail), which lines up the points.
    pub fn tails(&self) -> Vec<Option<f64>> {
        let longest = |column: usize| {
            let cells = self.rows.iter().filter_map(|row| row.get(column));
            let tail = |cell: &Cell| match cell.text.as_str() {
                _ if self.mixes_quantities => 0.0,
                // Close to the next column, a dash would read as a minus sign.
                format::NO_VALUE => 2.0,
                _ => cell.tail(),
            };
            cells.filter(|cell| cell.kind == Kind::Number).map(tail).reduce(f64::max)
        };
        (0..self.columns.len()).map(longest).collect()
    }

    /// All of it but its cells: the table without rows, their count, and which columns hold numbers.
    pub fn shape(&self) -> (Self, usize, Vec<bool>) {
        let Self { caption, columns, .. } = self;
        let head =
            Self { caption: caption.clone(), columns: columns.clone(), rows: Vec::new(), ..*self };
        (head, self.rows.len(), self.tails().iter().map(Option::is_some).collect())
    }

    /// The titles above the columns, each with how many it spans. Empty if there are none.
    pub fn groups(&self) -> Vec<(String, usize)> {
        let runs = self.columns.chunk_by(|a, b| a.group == b.group);
        let any = self.columns.iter().any(|column| !column.group.is_empty());
        runs.filter(|_| any).map(|run| (run[0].group.clone(), run.len())).collect()
    }
}
