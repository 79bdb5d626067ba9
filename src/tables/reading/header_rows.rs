//! Finds the header among the first rows of a file. It may follow a title, and take several rows.

use super::header::{self, Heading};
use super::limits::MAX_COLUMNS;
use super::split::{Records, is_numeric, is_value, uncommented};
use std::cmp::Reverse;

/// How far down the header may stand.
pub const SEARCHED_ROWS: usize = 100;
/// The rows below that which show whether the separator is right.
const SAMPLED_ROWS: usize = 30;
/// How many rows may be joined into one header.
const MOST_HEADER_ROWS: usize = 3;
/// How far the row of units may be from that of the names. Plant logs put tags and ranges between.
const FARTHEST_UNITS: usize = 8;

struct HeaderRow {
    cells: Vec<String>,
    index: usize,
    /// The bytes at which it starts and ends.
    start: u64,
    end: u64,
    has_number: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Header {
    pub titles: Vec<String>,
    /// What each column holds, where its title says.
    pub headings: Vec<Option<Heading>>,
    /// The indices of the rows that the titles are made of, the names' first. There are none where the
    /// columns are only numbered.
    pub rows: Vec<usize>,
    /// The byte at which the data begin.
    pub data_start: u64,
    /// For each column, its cells in the header's other rows.
    pub tags: Vec<String>,
    /// How many rows above it are no part of it.
    pub title_rows: usize,
}

/// How well a way of splitting a file turns out. The fields are compared in their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Merit {
    /// Rows that are no wider than the header, with numbers where it names two properties.
    pub sound_rows: usize,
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
    fn of(titles: Vec<String>, rows: Vec<usize>, data_start: u64) -> Self {
        Self {
            headings: titles.iter().map(|title| header::read(title)).collect(),
            titles,
            rows,
            data_start,
            ..Self::default()
        }
    }

    /// From one row or several. An empty cell above a filled one belongs to a merged cell on its left.
    fn join(rows: &[&HeaderRow]) -> Self {
        let filled = |row: &&HeaderRow| {
            row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
        };
        let mut titles = vec![String::new(); rows.iter().map(filled).max().unwrap_or(0)];
        for (level, row) in rows.iter().enumerate() {
            let mut merged = "";
            for (index, title) in titles.iter_mut().enumerate() {
                let cell = row.cells.get(index).map_or("", String::as_str);
                let is_top_of_several = level == 0 && rows.len() > 1;
                let own = if cell.is_empty() && is_top_of_several { merged } else { cell };
                append(title, if index == 0 { uncommented(own) } else { own });
                // A cell with nothing below it heads no further columns.
                let is_group = |below: &&HeaderRow| {
                    below.cells.get(index).is_some_and(|cell| !cell.is_empty())
                };
                merged = if cell.is_empty() || rows[1..].iter().any(is_group) { own } else { "" };
            }
        }
        let data_start = rows.last().map_or(0, |row| row.end);
        Self::of(titles, rows.iter().map(|row| row.index).collect(), data_start)
    }

    /// With a row of units that does not directly follow it.
    fn with_units(&self, units: &HeaderRow) -> Self {
        let mut titles = self.titles.clone();
        // Below the time, such a row has its own label.
        let label = usize::from(self.headings.first().is_some_and(Option::is_none));
        titles
            .iter_mut()
            .zip(&units.cells)
            .skip(label)
            .for_each(|(title, cell)| append(title, cell));
        Self::of(titles, [&self.rows[..], &[units.index]].concat(), self.data_start.max(units.end))
    }

    /// With what the rows around it say of its columns, so that the results can give that back.
    fn with_tags(mut self, rows: &[HeaderRow]) -> Self {
        let has_digit = |cell: &str| cell.contains(|letter: char| letter.is_ascii_digit());
        let first = self.rows.first().copied().unwrap_or(usize::MAX);
        // The row above the names is no title if it has a tag over each property.
        let has_tags = |row: &HeaderRow| {
            let tagged = row.cells.iter().zip(&self.headings).filter(|column| column.1.is_some());
            let count = tagged.filter(|(cell, _)| has_digit(cell)).count();
            row.index + 1 == first && count >= self.properties().max(2)
        };
        let unused =
            rows.iter().filter(|row| row.end <= self.data_start && !self.rows.contains(&row.index));
        let (own, titles): (Vec<&HeaderRow>, Vec<&HeaderRow>) =
            unused.partition(|row| row.index > first || has_tags(row));
        let tag = |column: usize| {
            let is_label =
                |cell: &str| column == 0 && self.headings[0].is_none() && !has_digit(cell);
            let cells = own.iter().filter_map(|row| row.cells.get(column).map(String::as_str));
            Vec::from_iter(cells.filter(|cell| !cell.is_empty() && !is_label(cell))).join(" ")
        };
        self.tags = (0..self.titles.len()).map(tag).collect();
        Self { title_rows: titles.len(), ..self }
    }

    /// For a file without a header, whose columns can still be chosen by hand.
    fn numbered(rows: &[HeaderRow]) -> Option<Self> {
        let first = rows.iter().find(|row| row.has_number && row.cells.len() > 1)?;
        let titles = (1..=first.cells.len()).map(|number| format!("Column {number}"));
        Some(Self::of(titles.collect(), Vec::new(), first.start))
    }

    pub fn properties(&self) -> usize {
        self.headings.iter().flatten().count()
    }

    fn units(&self) -> usize {
        self.headings.iter().flatten().filter(|heading| heading.unit.is_some()).count()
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

    fn merit(&self, rows: &[HeaderRow]) -> Merit {
        let data = || rows.iter().filter(|row| row.start >= self.data_start).take(SAMPLED_ROWS);
        let width = self.titles.len();
        let fits = |row: &&HeaderRow| row.cells.iter().skip(width).all(String::is_empty);
        let is_sound = |row: &&HeaderRow| {
            let named =
                row.cells.iter().zip(&self.headings).filter(|(_, heading)| heading.is_some());
            named.filter(|(cell, _)| is_numeric(cell)).count() >= 2
        };
        let is_even = |row: &&HeaderRow| {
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
    match lacking.and_then(|heading| heading.property.dimension().read_header_unit(cell)) {
        Some((unit, false)) if !cell.starts_with(['(', '[']) && unit.symbol != "psia" => {
            *title += &format!(" ({})", unit.symbol)
        }
        Some(_) if !cell.starts_with(['(', '[']) => *title += &format!(" ({cell})"),
        _ if title.is_empty() || cell.is_empty() => *title += cell,
        _ => *title += &format!(" {cell}"),
    }
}

impl HeaderRow {
    /// Whether it is neither data, nor the header of another table.
    fn may_hold_units(&self) -> bool {
        let names = self
            .cells
            .iter()
            .filter_map(|cell| header::read(cell))
            .filter(|heading| heading.is_named);
        !self.has_number && names.count() < 2
    }

    /// Whether it has one cell, and that is no name for the columns below it.
    fn is_title(&self) -> bool {
        let mut filled = self.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty());
        match (filled.next(), filled.next()) {
            (Some((column, cell)), None) => {
                column == 0 || !header::read(cell).is_some_and(|heading| heading.is_named)
            }
            (first, _) => first.is_none(),
        }
    }
}

/// The first rows of a file, among which the header is looked for.
struct Top {
    rows: Vec<HeaderRow>,
    /// Whether they are a workbook's, in which a merged cell repeats its text.
    has_merged_cells: bool,
}

/// A header, and whether it needs its first row though that names no further property or unit.
type Candidate = (Header, bool);

impl Top {
    /// The rows without numbers from an index on. The first may have some.
    fn run_from(&self, first: usize) -> &[HeaderRow] {
        let more = self.rows[first + 1..].iter().take_while(|row| !row.has_number).count();
        &self.rows[first..=first + more]
    }

    /// Whether a row tells apart the columns below it, or names those that have no other title.
    fn completes(&self, above: &HeaderRow, below: &Header) -> bool {
        let read = below.titles.iter().zip(&below.headings).filter(|column| column.1.is_some());
        let read: Vec<&String> = read.map(|column| column.0).collect();
        let has_twins = (1..read.len()).any(|nth| read[..nth].contains(&read[nth]));
        let is_full = above.cells.len() >= below.titles.len()
            && above.cells.iter().all(|cell| !cell.is_empty());
        let mut columns = above.cells.iter().zip(&below.titles);
        let fills_gap = columns.any(|(cell, title)| title.is_empty() && !cell.is_empty());
        let is_merged =
            above.cells.windows(2).any(|pair| pair[0] == pair[1] && !pair[0].is_empty());
        has_twins || fills_gap && is_full || (fills_gap || is_merged) && self.has_merged_cells
    }

    /// The ways in which a header may start at a row: alone, with the rows that follow it, or with a
    /// row of units that stands apart.
    fn starting_at(&self, first: usize) -> Vec<Candidate> {
        let run: Vec<&HeaderRow> = self.run_from(first).iter().take(MOST_HEADER_ROWS).collect();
        let alone = Header::join(&run[..1]);
        if run[0].is_title() {
            return vec![(alone, false)];
        }
        let stacked = (2..=run.len()).map(|count| {
            (Header::join(&run[..count]), self.completes(run[0], &Header::join(&run[1..count])))
        });
        let below = self.rows.iter().take(first + FARTHEST_UNITS).skip(first + 2);
        let above = self.rows[..first].last();
        let apart = below
            .chain(above)
            .filter(|row| row.may_hold_units())
            .map(|units| alone.with_units(units));
        let apart: Vec<Header> = apart.filter(|header| header.units() > alone.units()).collect();
        [(alone, false)]
            .into_iter()
            .chain(stacked)
            .chain(apart.into_iter().map(|header| (header, false)))
            .collect()
    }

    /// The header that the user has pointed at. The data begin with the next row that has a number.
    fn chosen(&self, index: usize) -> Option<Header> {
        self.rows.get(index).filter(|_| index < SEARCHED_ROWS)?;
        let header = most_sensible(self.starting_at(index))?;
        Some(Header {
            data_start: header.data_start.max(self.run_from(index).last()?.end),
            ..header
        })
    }

    fn searched(&self) -> &[HeaderRow] {
        &self.rows[..self.rows.len().min(SEARCHED_ROWS)]
    }

    /// The first header that names two properties, or else the one that best fits the rows below it.
    fn found(&self) -> Option<Header> {
        let mut headers = Vec::new();
        for run in self.searched().chunk_by(|a, b| a.has_number == b.has_number) {
            // From the lowest row up, since a title such as "Steam temperature, pressure" may name properties too.
            let starts = run.iter().rev().filter(|row| !row.has_number);
            headers.extend(most_sensible(starts.flat_map(|row| self.starting_at(row.index))));
            if headers.last().is_some_and(|header| header.properties() >= 2) {
                return headers.pop();
            }
        }
        // A note beside the names may hold a number.
        let beside_numbers = self.searched().iter().filter(|row| row.has_number);
        let mut named = beside_numbers.filter_map(|row| most_sensible(self.starting_at(row.index)));
        let is_sound = |header: &Header| {
            let mut columns = header.titles.iter().zip(&header.headings);
            let names_no_number =
                !columns.any(|(title, heading)| heading.is_some() && is_value(title));
            names_no_number && header.merit(&self.rows).sound_rows > 0
        };
        if let Some(header) = named.find(is_sound) {
            return Some(header);
        }
        let is_usable = |header: &Header| header.titles.len() > 1 || header.properties() > 0;
        let usable = headers.into_iter().rev().filter(is_usable);
        usable
            .max_by_key(|header| header.merit(&self.rows))
            .or_else(|| Header::numbered(self.searched()))
    }
}

/// Of equally good headers, the first.
fn most_sensible(candidates: impl IntoIterator<Item = Candidate>) -> Option<Header> {
    let best = candidates
        .into_iter()
        .min_by_key(|(header, is_needed)| Reverse((header.sense(), *is_needed)));
    best.map(|(header, _)| header)
}

/// `choice` is the user's: the index of the header's row, or that there is none.
pub fn search(
    mut records: Records,
    choice: Option<Option<usize>>,
    has_merged_cells: bool,
) -> Search {
    let mut rows: Vec<HeaderRow> = Vec::new();
    while rows.len() < SEARCHED_ROWS + SAMPLED_ROWS && records.advance() {
        if records.cells().skip(MAX_COLUMNS).any(|cell| !cell.is_empty())
            && !rows.iter().any(|row| row.has_number)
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
        let cells: Vec<String> = records.cells().take(MAX_COLUMNS).map(unquoted).collect();
        rows.push(HeaderRow {
            has_number: cells.iter().any(|cell| is_numeric(cell)),
            cells,
            index: rows.len(),
            start: rows.last().map_or(0, |row| row.end),
            end: records.position(),
        });
    }
    let top = Top { rows, has_merged_cells };
    let header = match choice {
        Some(Some(index)) => top.chosen(index),
        Some(None) => Header::numbered(top.searched()),
        None => top.found(),
    };
    header.map_or(Search::Nothing, |header| {
        let merit = header.merit(&top.rows);
        Search::Found(header.with_tags(&top.rows), merit)
    })
}
