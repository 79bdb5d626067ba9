//! Excel's workbooks since 2007, cell by cell.

use super::cell::{self, Percent};
use super::damaged;
use super::grid::{Grids, check_sheet_count};
use super::progress::WatchedFile;
use crate::tables::Error;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};
use std::collections::BTreeSet;
use std::io::Read;
use zip::ZipArchive;

pub fn read(
    file: &[u8],
    archive: ZipArchive<WatchedFile>,
    grids: &mut Grids,
    progress: &dyn Fn(f64),
) -> Result<(), Error> {
    let may_lack_values = asks_to_be_calculated(archive);
    // One pass is for the cells, one for the list of merged cells that follows them, and one for the formulas.
    let passes = 2 + usize::from(may_lack_values);
    let mut workbook = Xlsx::new(WatchedFile::new(file, passes, progress)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    if sheets.is_empty() {
        return Err(Error::DamagedWorkbook);
    }
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    check_sheet_count(sheets.len())?;
    for sheet in sheets {
        if may_lack_values {
            add_formulas_without_values(&mut workbook, &sheet.name, grids)?;
        }
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let percent_styles: Vec<Percent> = cells.styles().iter().map(percent_in).collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let percent = percent_styles.get(style).copied().unwrap_or_default();
            let text = cell::text(cell.get_value().clone().into(), percent);
            grids.add(cell.get_position(), &text)?;
        }
        drop(cells);
        let merged = workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?;
        grids.finish_sheet(&sheet.name, sheet.visible != SheetVisible::Visible, &merged)?;
    }
    Ok(())
}

fn percent_in(style: &Style) -> Percent {
    let format = style.number_format.as_ref();
    format.map_or(Percent::No, |format| cell::percent_in_format(&format.format_code))
}

/// Programs that write formulas cannot work them out, and leave that to whoever opens the file.
fn asks_to_be_calculated(mut archive: ZipArchive<WatchedFile>) -> bool {
    let mut text = String::new();
    let is_read = archive
        .by_name("xl/workbook.xml")
        .is_ok_and(|mut part| part.read_to_string(&mut text).is_ok());
    let setting = text.split_once("fullCalcOnLoad=").and_then(|(_, value)| value.get(1..));
    is_read && setting.is_some_and(|value| value.starts_with(['1', 't']))
}

/// Such programs store no value for a formula, or 0. A 0 is real if other formulas in its column have
/// values. These cells are added first, so that they stay.
fn add_formulas_without_values(
    workbook: &mut Xlsx<WatchedFile>,
    sheet: &str,
    grids: &mut Grids,
) -> Result<(), Error> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let (mut zeros, mut calculated_columns) = (Vec::new(), BTreeSet::new());
    while let Some(own) = cells.next_cell_with_formula().map_err(damaged)? {
        let Some(formula) = own.formula else { continue };
        match own.value {
            DataRef::Empty => grids.add(own.pos, &cell::formula(&formula))?,
            DataRef::Int(0) | DataRef::Float(0.0) => zeros.push((own.pos, cell::formula(&formula))),
            _ => _ = calculated_columns.insert(own.pos.1),
        }
    }
    zeros.retain(|((_, column), _)| !calculated_columns.contains(column));
    zeros.iter().try_for_each(|(place, formula)| grids.add(*place, formula))
}
