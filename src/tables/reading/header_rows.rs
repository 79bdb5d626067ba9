//! Finds the header among the first rows of a file. It may follow a title, and take several rows.

use super::header::{self, Heading};
use super::split::{Records, is_numeric, uncommented};

pub const MAX_COLUMNS: usize = 1000;
/// How far down the header may stand.
const SEARCHED_ROWS: usize = 100;
/// The rows below that which show whether the separator is right.
const SAMPLED_ROWS: usize = 30;
const MOST_HEADER_ROWS: usize = 3;

struct Row {
    cells: Vec<String>,
    /// The byte at which it starts.
    start: u64,
    has_number: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Header {
    pub titles: Vec<String>,
    /// What each column holds, where its title says.
    pub headings: Vec<Option<Heading>>,
    /// The byte at which the data begin.
    pub data_start: u64,
}

/// How well a way of splitting a file turns out. The fields are compared in their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Merit {
    /// Rows that are no wider than the header, with numbers where it names two properties.
    sound_rows: usize,
    /// Rows that are as wide as the header, with two numbers.
    even_rows: usize,
    /// See [`Header::sense`].
    pub sense: usize,
}

pub enum Search {
    Found(Header, Merit),
    Nothing,
    TooWide,
}

impl Header {
    fn of(titles: Vec<String>, data_start: u64) -> Self {
        Self {
            headings: titles.iter().map(|title| header::read(title)).collect(),
            titles,
            data_start,
        }
    }

    /// From one row or several. An empty cell above a filled one belongs to a merged cell on its left.
    fn join(rows: &[Row], data_start: u64) -> Self {
        let filled = |row: &Row| {
            row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
        };
        let mut titles = vec![String::new(); rows.iter().map(filled).max().unwrap_or(0)];
        for (level, row) in rows.iter().enumerate() {
            let mut merged = "";
            for (index, title) in titles.iter_mut().enumerate() {
                let cell = row.cells.get(index).map_or("", String::as_str);
                let is_top_of_several = level == 0 && rows.len() > 1;
                merged = if cell.is_empty() && is_top_of_several { merged } else { cell };
                append(title, if index == 0 { uncommented(merged) } else { merged });
            }
        }
        Self::of(titles, data_start)
    }

    fn properties(&self) -> usize {
        self.headings.iter().flatten().count()
    }

    /// How much of it is understood: its names, units and sides.
    fn sense(&self) -> usize {
        let sense = |heading: &Heading| {
            let facts =
                [heading.is_named, heading.unit.is_some(), heading.side != header::Side::Own];
            1 + facts.into_iter().filter(|&fact| fact).count()
        };
        self.headings.iter().flatten().map(sense).sum()
    }

    fn merit(&self, rows: &[Row]) -> Merit {
        let data = || rows.iter().filter(|row| row.start >= self.data_start).take(SAMPLED_ROWS);
        let width = self.titles.len();
        let fits = |row: &&Row| row.cells.iter().skip(width).all(String::is_empty);
        let is_sound = |row: &&Row| {
            let named =
                row.cells.iter().zip(&self.headings).filter(|(_, heading)| heading.is_some());
            named.filter(|(cell, _)| is_numeric(cell)).count() >= 2
        };
        let is_even = |row: &&Row| {
            row.cells.len() >= width
                && row.cells.iter().filter(|cell| is_numeric(cell)).count() >= 2
        };
        Merit {
            sound_rows: data().filter(fits).filter(is_sound).count(),
            even_rows: data().filter(fits).filter(is_even).count(),
            sense: self.sense(),
        }
    }
}

/// Adds a lower row's cell to a title. A bare unit gets its brackets.
fn append(title: &mut String, cell: &str) {
    let lacking = Some(&*title)
        .filter(|title| !title.is_empty())
        .and_then(|title| header::read(title))
        .filter(|heading| heading.unit.is_none());
    match lacking.and_then(|heading| heading.property.dimension().read_unit(cell)) {
        Some((unit, false)) if !cell.starts_with(['(', '[']) && unit.symbol != "psia" => {
            *title += &format!(" ({})", unit.symbol)
        }
        Some(_) if !cell.starts_with(['(', '[']) => *title += &format!(" ({cell})"),
        _ if title.is_empty() || cell.is_empty() => *title += cell,
        _ => *title += &format!(" {cell}"),
    }
}

/// The best header within a run of rows without numbers. Of equally good ones it is the lowest and
/// shortest, since a title such as "Steam temperature, pressure" may name properties too.
fn best_in(run: &[Row], end: u64) -> Option<Header> {
    let mut best: Option<Header> = None;
    for first in (0..run.len()).rev() {
        for last in first..run.len().min(first + MOST_HEADER_ROWS) {
            let is_title =
                last > first && run[first].cells.iter().filter(|cell| !cell.is_empty()).count() < 2;
            let header =
                Header::join(&run[first..=last], run.get(last + 1).map_or(end, |row| row.start));
            if !is_title && best.as_ref().is_none_or(|best| header.sense() > best.sense()) {
                best = Some(header);
            }
        }
    }
    best
}

pub fn search(mut records: Records) -> Search {
    let mut rows = Vec::new();
    let mut start = 0;
    while rows.len() < SEARCHED_ROWS + SAMPLED_ROWS && records.advance() {
        let cells = || records.record.iter();
        if cells().skip(MAX_COLUMNS).any(|cell| !cell.is_empty())
            && !rows.iter().any(|row: &Row| row.has_number)
        {
            return Search::TooWide;
        }
        // After ", " a quotation mark is not seen as one.
        let unquoted = |cell: &str| {
            cell.strip_prefix('"')
                .and_then(|rest| rest.strip_suffix('"'))
                .unwrap_or(cell)
                .to_owned()
        };
        let cells: Vec<String> =
            cells().take(MAX_COLUMNS).map(|cell| unquoted(cell.trim())).collect();
        rows.push(Row { has_number: cells.iter().any(|cell| is_numeric(cell)), cells, start });
        start = records.position();
    }
    let searched = &rows[..rows.len().min(SEARCHED_ROWS)];
    let mut seen = 0;
    let mut headers = Vec::new();
    for run in searched.chunk_by(|a, b| a.has_number == b.has_number) {
        seen += run.len();
        if !run[0].has_number {
            headers.extend(best_in(run, rows.get(seen).map_or(start, |row| row.start)));
        }
        if headers.last().is_some_and(|header| header.properties() >= 2) {
            headers.drain(..headers.len() - 1);
            break;
        }
    }
    // Without names that we know, the columns can still be chosen by hand.
    let numbered = || {
        let first = searched.iter().find(|row| row.has_number && row.cells.len() > 1)?;
        Some(Header::of(
            (1..=first.cells.len()).map(|number| format!("Column {number}")).collect(),
            first.start,
        ))
    };
    let is_usable = |header: &Header| header.titles.len() > 1 || header.properties() > 0;
    match headers
        .into_iter()
        .rev()
        .filter(is_usable)
        .max_by_key(|header| header.merit(&rows))
        .or_else(numbered)
    {
        Some(header) => {
            let merit = header.merit(&rows);
            Search::Found(header, merit)
        }
        None => Search::Nothing,
    }
}
