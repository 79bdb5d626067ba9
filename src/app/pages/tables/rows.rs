//! Long listings, which are written a part at a time so that the page keeps responding.

use crate::app::browser::download::CsvFile;
use crate::app::browser::pace::Pace;
use crate::tables::writing::export::Writer;
use crate::units::DecimalMark;

/// Rows between two looks at the clock.
const STRIDE: usize = 50;
/// Bytes that are handed to the browser at a time. Each handover takes some milliseconds.
const PART: usize = 4_000_000;

pub trait Rows {
    /// Appends up to `count` further rows, after the header if it is due. False once all are out.
    fn write(&mut self, writer: &mut Writer, count: usize) -> bool;

    fn mark(&self) -> DecimalMark;

    /// From 0 to 1.
    fn progress(&self) -> f64;
}

/// Writes all rows to a file. `carry_on` is told the share done, and may stop the work.
pub async fn write_file(rows: &mut dyn Rows, carry_on: &dyn Fn(f64) -> bool) -> Option<CsvFile> {
    let mut file = CsvFile::new();
    let mut pace = Pace::new();
    let mut text = String::new();
    let mark = rows.mark();
    while rows.write(&mut Writer::csv(&mut text, mark), STRIDE) {
        if pace.breathe().await && !carry_on(rows.progress()) {
            return None;
        }
        if text.len() > PART {
            file.append(&text);
            text.clear();
        }
    }
    file.append(&text);
    Some(file)
}
