//! Excel's workbooks since 2007, cell by cell.

use super::grid::{Grids, check_sheet_count};
use super::progress::WatchedFile;
use super::{cell, damaged};
use crate::tables::Error;
use calamine::{Reader, SheetType, SheetVisible, Style, Xlsx};

pub fn read(file: &[u8], grids: &mut Grids, progress: &dyn Fn(f64)) -> Result<(), Error> {
    // One pass is for the cells, and one for the list of merged cells that follows them.
    let mut workbook = Xlsx::new(WatchedFile::new(file, 2, progress)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    if sheets.is_empty() {
        return Err(Error::DamagedWorkbook);
    }
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    check_sheet_count(sheets.len())?;
    for sheet in sheets {
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let percent_styles: Vec<bool> = cells.styles().iter().map(shows_percent).collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let is_percentage = percent_styles.get(style) == Some(&true);
            let text = cell::text(cell.get_value().clone().into(), is_percentage);
            grids.add(cell.get_position(), &text)?;
        }
        drop(cells);
        let merged = workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?;
        grids.finish_sheet(&sheet.name, sheet.visible != SheetVisible::Visible, &merged)?;
    }
    Ok(())
}

fn shows_percent(style: &Style) -> bool {
    style.number_format.as_ref().is_some_and(|format| cell::is_percent_format(&format.format_code))
}
