//! Excel's workbooks before 2007. The records are those of Microsoft's specification MS-XLS.
//!
//! calamine does not say which of their cells are percentages, and it fills the whole rectangle
//! around a sheet's cells. So a first pass notes the percentages, and moves the cells together.

use super::cell::{self, Percent};
use super::damaged;
use super::grid::{Grids, Place, check_sheet_count};
use crate::tables::Error;
use calamine::{Reader, SheetVisible, Xls, XlsError, XlsOptions};
use cfb::CompoundFile;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read, Write};

const BEGIN: u16 = 0x0809;
const END: u16 = 0x000A;
const PASSWORD: u16 = 0x002F;
const SHEET: u16 = 0x0085;
const NUMBER_FORMAT: u16 = 0x041E;
const STYLE: u16 = 0x00E0;
const NUMBERS_IN_A_ROW: u16 = 0x00BD;
/// The records of one cell, which start with its row, its column and its style.
const CELLS: [u16; 7] = [0x0006, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E];
/// The most cells, empty ones included, that calamine may hold.
const MAX_RECTANGLES: usize = 8_000_000;

/// The 16-bit number at a place in the stream. Past its end, that is 0.
fn word(stream: &[u8], at: usize) -> u16 {
    stream.get(at..at + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]))
}

struct Record {
    kind: u16,
    /// Where its data start and end in the stream.
    start: usize,
    end: usize,
}

/// The records of the workbook's head, or of a sheet, without those of the charts in it.
fn records(stream: &[u8], mut at: usize) -> Vec<Record> {
    let mut records = Vec::new();
    let mut depth = 0;
    loop {
        let (kind, start) = (word(stream, at), at + 4);
        at = start + usize::from(word(stream, at + 2));
        depth += i32::from(kind == BEGIN) - i32::from(kind == END);
        if depth <= 0 || at > stream.len() {
            return records;
        }
        if depth == 1 {
            records.push(Record { kind, start, end: at });
        }
    }
}

/// For each style, how it shows a percent sign.
fn percent_styles(stream: &[u8], head: &[Record]) -> Vec<Percent> {
    // These two formats are built in.
    let mut formats = BTreeMap::from([(9, Percent::Scaled), (10, Percent::Scaled)]);
    for record in head.iter().filter(|record| record.kind == NUMBER_FORMAT) {
        // The code has one byte for a letter or two, and only its ASCII signs matter.
        let code = stream.get(record.start + 4..record.end).unwrap_or_default();
        let code: String =
            code.iter().filter(|&&byte| byte > 1).map(|&byte| char::from(byte)).collect();
        formats.insert(word(stream, record.start), cell::percent_in_format(&code));
    }
    let styles = head.iter().filter(|record| record.kind == STYLE);
    styles
        .map(|style| formats.get(&word(stream, style.start + 2)).copied().unwrap_or_default())
        .collect()
}

/// What the first pass keeps of a sheet.
struct Survey {
    /// The rows and the columns that have cells. A cell was moved to its indices in these lists.
    rows: Vec<u16>,
    columns: Vec<u16>,
    percentages: BTreeMap<Place, Percent>,
}

impl Survey {
    /// Notes the cells of the sheet that starts at a place in the stream, and moves them together.
    fn take(stream: &mut [u8], start: usize, percent_styles: &[Percent]) -> Self {
        let mut records = records(stream, start);
        records.retain(|record| {
            (CELLS.contains(&record.kind) || record.kind == NUMBERS_IN_A_ROW)
                && record.end - record.start >= 6
        });
        let (mut rows, mut columns) = (BTreeSet::new(), BTreeSet::new());
        let mut percentages = BTreeMap::new();
        for record in &records {
            let (row, first) = (word(stream, record.start), word(stream, record.start + 2));
            let last =
                if record.kind == NUMBERS_IN_A_ROW { word(stream, record.end - 2) } else { first };
            rows.insert(row);
            // A style and a number take six bytes.
            for (column, at) in (first..=last).zip((record.start + 4..record.end).step_by(6)) {
                columns.insert(column);
                let style = percent_styles.get(usize::from(word(stream, at)));
                if let Some(&percent) = style.filter(|&&percent| percent != Percent::No) {
                    percentages.insert((row.into(), column.into()), percent);
                }
            }
        }
        let (rows, columns) = (Vec::from_iter(rows), Vec::from_iter(columns));
        for record in &records {
            renumber(stream, record.start, &rows);
            renumber(stream, record.start + 2, &columns);
            if record.kind == NUMBERS_IN_A_ROW {
                renumber(stream, record.end - 2, &columns);
            }
        }
        Self { rows, columns, percentages }
    }

    /// Where a cell stood before it was moved.
    fn place(&self, row: usize, column: usize) -> Option<Place> {
        Some(((*self.rows.get(row)?).into(), (*self.columns.get(column)?).into()))
    }
}

/// Replaces the number of a row or a column by its index among those in use.
fn renumber(stream: &mut [u8], at: usize, in_use: &[u16]) {
    let number = word(stream, at);
    let index = in_use.partition_point(|&each| each < number) as u16;
    stream[at..at + 2].copy_from_slice(&index.to_le_bytes());
}

/// The file with its cells moved together, and a survey of each sheet.
fn first_pass(file: &[u8]) -> Result<(Cursor<Vec<u8>>, Vec<Survey>), Error> {
    let mut original = Cursor::new(file.to_vec());
    let mut container = CompoundFile::open(&mut original).map_err(damaged)?;
    // An xlsx file with a password comes in the same container.
    if container.exists("EncryptedPackage") {
        return Err(Error::ProtectedWorkbook);
    }
    let name = if container.exists("Workbook") { "Workbook" } else { "Book" };
    let mut stream = Vec::new();
    container.open_stream(name).map_err(damaged)?.read_to_end(&mut stream).map_err(damaged)?;

    let head = records(&stream, 0);
    if head.iter().any(|record| record.kind == PASSWORD) {
        return Err(Error::ProtectedWorkbook);
    }
    let percent_styles = percent_styles(&stream, &head);
    let mut surveys = Vec::new();
    let sheets = || head.iter().filter(|record| record.kind == SHEET);
    check_sheet_count(sheets().count())?;
    for sheet in sheets() {
        let [low, high] = [0, 2].map(|offset| usize::from(word(&stream, sheet.start + offset)));
        let start = (high << 16 | low).min(stream.len());
        surveys.push(Survey::take(&mut stream, start, &percent_styles));
    }
    let mut moved = Cursor::new(Vec::new());
    let mut container = CompoundFile::create(&mut moved).map_err(damaged)?;
    container.create_stream(name).map_err(damaged)?.write_all(&stream).map_err(damaged)?;
    drop(container);
    Ok((moved, surveys))
}

pub fn read(file: &[u8], grids: &mut Grids) -> Result<(), Error> {
    let (moved, surveys) = first_pass(file)?;
    let mut options = XlsOptions::default();
    options.max_cells = MAX_RECTANGLES;
    let mut workbook = Xls::new_with_options(moved, options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Error::TooMuchInWorkbook,
        error => damaged(error),
    })?;
    for (sheet, survey) in workbook.sheets_metadata().to_vec().iter().zip(surveys) {
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let place = survey.place(top as usize + row, left as usize + column);
            let place = place.ok_or(Error::DamagedWorkbook)?;
            let percent = survey.percentages.get(&place).copied().unwrap_or_default();
            grids.add(place, &cell::text(value.clone(), percent))?;
        }
        let merged = workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?;
        grids.finish_sheet(&sheet.name, sheet.visible != SheetVisible::Visible, &merged)?;
    }
    Ok(())
}
