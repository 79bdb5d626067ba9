//! Textbooks print superheated steam in blocks, each headed by its pressure. This rewrites such a
//! table as a plain one, with a column for what the blocks' heads say.

use super::header::{self, Side};
use super::header_rows::SEARCHED_ROWS;
use super::limits::MAX_BYTES;
use super::split::{Records, is_numeric, is_value, push_tabbed_row};
use crate::numerals::format::excerpt;
use crate::numerals::number::Marks;
use crate::tables::Error;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::quantity;
use crate::units::unit::Unit;

/// What `P = 0.10 MPa` says.
#[derive(Clone, PartialEq)]
struct Head {
    property: Property,
    unit: Unit,
    /// The number with its unit.
    value: String,
}

impl Head {
    /// From the words before an equals sign, and those after it.
    fn read(before: &[&str], after: &[&str]) -> Option<Self> {
        let last_words = before[before.len().saturating_sub(2)..].join(" ");
        if header::hint(&last_words).is_some_and(|heading| heading.is_aside) {
            return None;
        }
        let heading = (1..=before.len().min(2))
            .filter_map(|count| header::read(&before[before.len() - count..].join(" ")))
            .find(|heading| heading.is_named)
            .filter(|heading| heading.side == Side::Own)
            .filter(|heading| matches!(heading.property, Temperature | Pressure))?;
        let bare = heading.unit.unwrap_or(heading.property.dimension().usual_unit());
        (1..=after.len().min(2)).rev().find_map(|count| {
            let text = after[..count].join(" ");
            let text = text.split('(').next()?.trim_end_matches([' ', ',', ';', ')']);
            let unit = quantity::parse_cell(text, bare, Marks::Both).ok()?.unit;
            let value = match text.ends_with(|letter: char| letter.is_ascii_digit()) {
                true => quantity::join(text, heading.unit?),
                false => text.to_owned(),
            };
            Some(Self { property: heading.property, unit, value })
        })
    }

    /// The heads in a row. A merged cell repeats its text, which counts once.
    fn all_in(records: &Records) -> Vec<Self> {
        // A row of data may have such words in a note, but starts with numbers or a time.
        let first = records.cells().find(|cell| is_value(cell) || cell.contains(['=', ':']));
        if first.is_none_or(is_value) {
            return Vec::new();
        }
        let line = Vec::from_iter(records.cells()).join(" ");
        let pieces: Vec<Vec<&str>> =
            line.split(['=', ':']).map(|piece| piece.split_whitespace().collect()).collect();
        let mut heads: Vec<Self> =
            pieces.windows(2).filter_map(|pair| Self::read(&pair[0], &pair[1])).collect();
        let first = heads.first().map(|head| head.property);
        heads.retain(|head| Some(head.property) == first);
        heads.dedup();
        heads
    }
}

/// How the columns of blocks that stand side by side are divided.
#[derive(Clone, Copy)]
struct Division {
    /// The columns at the left that all blocks share, as they may share the temperature.
    shared: usize,
    each: usize,
}

impl Division {
    /// That with which a row of titles repeats itself for each block.
    fn of(titles: &[String], blocks: usize) -> Option<Self> {
        (0..=2).find_map(|shared| {
            let own = titles.get(shared..)?;
            let each = own.len().div_ceil(blocks).max(1);
            let repeats = own.iter().zip(own.iter().skip(each)).all(|(a, b)| a == b);
            (repeats && own.len() > each * (blocks - 1)).then_some(Self { shared, each })
        })
    }

    fn columns(self, block: usize) -> impl Iterator<Item = usize> {
        let start = self.shared + block * self.each;
        (0..self.shared).chain(start..start + self.each)
    }
}

/// The table with tabs, and without blocks. `None` unless it has at least two of them.
pub fn flattened(mut records: Records) -> Result<Option<String>, Error> {
    let mut header_rows: Vec<Vec<String>> = Vec::new();
    let mut heads: Vec<Head> = Vec::new();
    let mut division = None;
    let (mut text, mut blocks, mut is_new) = (String::new(), 0, false);
    // The rows of each of the blocks that stand side by side.
    let mut pending: Vec<String> = Vec::new();
    for row in 0.. {
        if !records.advance() || blocks == 0 && row == SEARCHED_ROWS {
            break;
        }
        if text.len() + pending.iter().map(String::len).sum::<usize>() > 3 * MAX_BYTES {
            return Err(Error::TooLarge);
        }
        let found = Head::all_in(&records);
        let numbers = records.cells().filter(|cell| is_numeric(cell)).count();
        // A title above the first block may hold a number, such as the table's own.
        let is_data = numbers > usize::from(heads.is_empty());
        if !found.is_empty() {
            text.extend(pending.drain(..));
            pending.resize(found.len(), String::new());
            (heads, is_new) = (found, true);
        } else if !is_data {
            let mut cells: Vec<String> = records.cells().map(str::to_owned).collect();
            cells.truncate(
                cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1),
            );
            if blocks == 0 && cells.iter().filter(|cell| !cell.is_empty()).count() > 1 {
                header_rows.push(cells);
            }
        } else if heads.is_empty() {
            return Ok(None);
        } else {
            if blocks == 0 {
                division = write_header(&mut text, &header_rows, &heads);
            }
            blocks += if std::mem::take(&mut is_new) { heads.len() } else { 0 };
            let Some(division) = division else { continue };
            for (block, head) in heads.iter().enumerate() {
                let cells = || division.columns(block).map(|index| records.cell(index));
                if cells().skip(division.shared).any(is_numeric) {
                    push_tabbed_row(
                        &mut pending[block],
                        [head.value.as_str()].into_iter().chain(cells()),
                    );
                }
            }
        }
    }
    match (heads.first(), division) {
        _ if blocks < 2 => Ok(None),
        (Some(head), None) => {
            Err(Error::Blocks(excerpt(&format!("{} = {}", head.property.id(), head.value))))
        }
        _ => Ok(Some(text + &pending.concat())),
    }
}

/// Writes the header of the first block, with a title for the new column. `None` if there is no
/// header, or it does not repeat for each block.
fn write_header(text: &mut String, rows: &[Vec<String>], heads: &[Head]) -> Option<Division> {
    let Head { property, unit, .. } = heads.first()?;
    let names = |row: &&Vec<String>| row.iter().filter_map(|cell| header::read(cell)).count();
    let titles = rows.iter().rev().max_by_key(names)?;
    let division = Division::of(titles, heads.len())?;
    let title = format!("{} ({})", property.id(), unit.symbol);
    for row in rows {
        let first = if row == titles { title.as_str() } else { "" };
        let cells = division.columns(0).map(|index| row.get(index).map_or("", String::as_str));
        push_tabbed_row(text, [first].into_iter().chain(cells));
    }
    Some(division)
}
