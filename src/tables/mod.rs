//! Steam tables, and spreadsheets of states.
//!
//! ```
//! let csv = steamlab::tables::batch(b"T (K),p (MPa)\n300,3\n", &[])?;
//! assert!(csv.contains("115.331273"));
//! # Ok::<(), steamlab::tables::Error>(())
//! ```

pub(crate) mod batch;
mod columns;
mod decode;
mod error;
pub(crate) mod export;
pub(crate) mod header;
pub(crate) mod reader;
pub(crate) mod steam;

pub use error::Error;

use crate::correlations::Catalogue;
use crate::units::Property;
use crate::units::system::Style;
use export::{Rows, Writer};

/// What the Tables page makes of a CSV file: the file's columns, then IF97 and every correlation.
/// `units` names the unit of a column whose header gives none.
///
/// # Errors
/// The file as a whole cannot be read. A bad row is no error: it gets a message of its own.
pub fn batch(file: &[u8], units: &[(Property, &str)]) -> Result<String, Error> {
    let sheet = reader::Sheet::open(file)?;
    let layout = sheet.layout(batch::inputs(&sheet)?, units)?;
    let mut batch = batch::Batch::new(sheet, layout, &Catalogue::standard(), Style::default());
    let mut csv = String::new();
    batch.write(&mut Writer::new(&mut csv, ','), usize::MAX);
    Ok(csv)
}

#[cfg(test)]
mod tests;
