//! Turns each sheet of a workbook into text with tabs, which is then read like any other file.

mod cell;
mod grid;
mod ods;
mod progress;
mod xls;
mod xlsx;

use super::Error;
use super::reading::limits::MAX_BYTES;
pub use super::reading::spreadsheet::SheetText;
use grid::Grids;
use progress::WatchedFile;
use std::panic::{AssertUnwindSafe, catch_unwind};
use zip::ZipArchive;

const MAX_UNPACKED_BYTES: u64 = 250_000_000;

/// The sheets that hold anything, with the hidden ones last. `progress` is told the share done.
pub fn sheets(file: &[u8], progress: &dyn Fn(f64)) -> Result<Vec<SheetText>, Error> {
    if file.len() > MAX_BYTES {
        return Err(Error::TooLarge);
    }
    let mut grids = Grids::default();
    // A parser may panic on a damaged file, but this library must not.
    catch_unwind(AssertUnwindSafe(|| read(file, &mut grids, progress))).map_err(damaged)??;
    grids.into_sheets()
}

fn read(file: &[u8], grids: &mut Grids, progress: &dyn Fn(f64)) -> Result<(), Error> {
    if !file.starts_with(b"PK") {
        return xls::read(file, grids);
    }
    let mut archive = ZipArchive::new(WatchedFile::new(file, 1, progress)).map_err(damaged)?;
    let mut unpacked: u64 = 0;
    for index in 0..archive.len() {
        // `zip` refuses to unpack a part beyond the size that it declares.
        unpacked = unpacked.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    if unpacked > MAX_UNPACKED_BYTES {
        return Err(Error::TooLargeUnpacked);
    }
    if archive.index_for_name("mimetype").is_some() {
        ods::read(archive, grids)
    } else {
        xlsx::read(file, archive, grids, progress)
    }
}

/// What a parser says of a broken file would help no user.
fn damaged<E>(_: E) -> Error {
    Error::DamagedWorkbook
}

#[cfg(test)]
mod tests;
