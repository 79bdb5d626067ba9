//! The filled cells of a workbook. Empty ones take no room, so a stray cell far away costs nothing.

use super::SheetText;
use crate::tables::Error;
use crate::tables::reading::split::{is_numeric, push_tabbed};
use calamine::Dimensions;
use std::collections::BTreeSet;
use std::ops::Range;

const MAX_CELLS: usize = 5_000_000;
/// For the text of all cells, and the tabs between them.
const MAX_TEXT_BYTES: usize = 60_000_000;
const MAX_SHEETS: usize = 250;

pub fn check_sheet_count(count: usize) -> Result<(), Error> {
    if count <= MAX_SHEETS { Ok(()) } else { Err(Error::TooMuchInWorkbook) }
}

/// A row and a column, counted from 0.
pub type Place = (u32, u32);

#[derive(Clone)]
struct Cell {
    place: Place,
    /// Its bytes in the sheet's text.
    span: Range<u32>,
}

impl Cell {
    fn text_in<'a>(&self, text: &'a str) -> &'a str {
        &text[self.span.start as usize..self.span.end as usize]
    }
}

/// Collects a workbook sheet by sheet, and holds it to the limits.
#[derive(Default)]
pub struct Grids {
    visible: Vec<SheetText>,
    hidden: Vec<SheetText>,
    /// The cells and the text of the sheet that is being read.
    cells: Vec<Cell>,
    text: String,
    /// What all sheets have used so far.
    cell_count: usize,
    byte_count: usize,
}

impl Grids {
    fn count(&mut self, cells: usize, bytes: usize) -> Result<(), Error> {
        self.cell_count += cells;
        self.byte_count += bytes;
        let is_within = self.cell_count <= MAX_CELLS && self.byte_count <= MAX_TEXT_BYTES;
        if is_within { Ok(()) } else { Err(Error::TooMuchInWorkbook) }
    }

    pub fn add(&mut self, place: Place, text: &str) -> Result<(), Error> {
        let text = text.trim();
        if !text.is_empty() {
            self.count(1, text.len())?;
            let start = self.text.len() as u32;
            self.text += text;
            self.cells.push(Cell { place, span: start..self.text.len() as u32 });
        }
        Ok(())
    }

    /// Ends the sheet whose cells were added last.
    pub fn finish_sheet(
        &mut self,
        name: &str,
        is_hidden: bool,
        merged: &[Dimensions],
    ) -> Result<(), Error> {
        if self.cells.is_empty() {
            return Ok(());
        }
        check_sheet_count(self.visible.len() + self.hidden.len() + 1)?;
        self.sort();
        let columns: BTreeSet<u32> = self.cells.iter().map(|cell| cell.place.1).collect();
        self.spread(merged, &columns)?;
        let text = self.take_rows(&Vec::from_iter(columns))?;
        let sheets = if is_hidden { &mut self.hidden } else { &mut self.visible };
        sheets.push(SheetText { name: name.to_owned(), text });
        Ok(())
    }

    pub fn into_sheets(self) -> Result<Vec<SheetText>, Error> {
        let sheets: Vec<_> = self.visible.into_iter().chain(self.hidden).collect();
        if sheets.is_empty() { Err(Error::Empty) } else { Ok(sheets) }
    }

    fn is_number(&self, cell: &Cell) -> bool {
        is_numeric(cell.text_in(&self.text))
    }

    /// The cells of these rows.
    fn rows(&self, first: u32, last: u32) -> &[Cell] {
        let rest = &self.cells[self.cells.partition_point(|cell| cell.place.0 < first)..];
        &rest[..rest.partition_point(|cell| cell.place.0 <= last)]
    }

    /// The further places that a merged cell stands for: the columns that it heads, and the rows
    /// of numbers beside it. A title across the whole sheet heads no column.
    fn covered(&self, cell: &Cell, area: &Dimensions, columns: &BTreeSet<u32>) -> Vec<Place> {
        let (top, left) = area.start;
        let is_title = self.rows(top, top).len() == 1 && columns.first() == Some(&left);
        let across = columns.range(left..=area.end.1.max(left)).skip(1);
        let across = across.filter(|_| !is_title && !self.is_number(cell));
        let below = self.rows(top, area.end.0).chunk_by(|a, b| a.place.0 == b.place.0).skip(1);
        let below = below.filter(|row| row.iter().any(|cell| self.is_number(cell)));
        across.map(|&column| (top, column)).chain(below.map(|row| (row[0].place.0, left))).collect()
    }

    /// Copies each merged cell to the places that it stands for.
    fn spread(&mut self, merged: &[Dimensions], columns: &BTreeSet<u32>) -> Result<(), Error> {
        let mut copies = Vec::new();
        for area in merged {
            if let Ok(index) = self.cells.binary_search_by_key(&area.start, |cell| cell.place) {
                let cell = self.cells[index].clone();
                for place in self.covered(&cell, area, columns) {
                    self.count(1, cell.span.len())?;
                    copies.push(Cell { place, ..cell.clone() });
                }
            }
        }
        // The copies come first, since a value that a merged cell hides must not count.
        self.cells.splice(0..0, copies);
        self.sort();
        Ok(())
    }

    /// Puts the cells row by row. Of two in one place, the earlier stays.
    fn sort(&mut self) {
        self.cells.sort_by_key(|cell| cell.place);
        self.cells.dedup_by_key(|cell| cell.place);
    }

    /// The sheet as text, without its empty rows and columns.
    fn take_rows(&mut self, columns: &[u32]) -> Result<String, Error> {
        let (cells, texts) = (std::mem::take(&mut self.cells), std::mem::take(&mut self.text));
        let mut text = String::with_capacity(texts.len() + cells.len());
        for row in cells.chunk_by(|a, b| a.place.0 == b.place.0) {
            let mut tabs = 0;
            for cell in row {
                let column = columns.partition_point(|&column| column < cell.place.1);
                text.extend(std::iter::repeat_n('\t', column - tabs));
                tabs = column;
                push_tabbed(&mut text, cell.text_in(&texts));
            }
            text.push('\n');
            self.count(0, tabs)?;
        }
        Ok(text)
    }
}
