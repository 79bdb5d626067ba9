//! Steam tables, and spreadsheets of states.
//!
//! ```
//! let output = steamlab::tables::batch(b"T (K),p (MPa)\n300,3\n", &[])?;
//! assert!(output.csv.contains("115.331273"));
//! # Ok::<(), steamlab::tables::Error>(())
//! ```

pub(crate) mod batch;
mod columns;
mod decode;
mod error;
pub(crate) mod export;
pub(crate) mod header;
pub(crate) mod layout;
pub(crate) mod reader;
pub(crate) mod steam;

pub use error::Error;

use crate::correlations::Catalogue;
use crate::document::form::Form;
use crate::document::link::Params;
use crate::units::Property;
use crate::units::system::Style;
use export::{Rows, Writer};

/// The result of [`batch()`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Output {
    /// A line for each state, with commas and decimal points.
    pub csv: String,
    /// How the file was read, and how many rows could not be solved.
    pub summary: String,
}

/// What the Tables page makes of a CSV file: the file's columns, then IF97 and every correlation.
/// `units` names the unit of a column whose header gives none.
///
/// # Errors
/// The file as a whole cannot be read. A bad row is no error: it gets a message of its own.
pub fn batch(file: &[u8], units: &[(Property, &str)]) -> Result<Output, Error> {
    let sheet = reader::Sheet::open(file)?;
    let layout = sheet.layout(batch::inputs(&sheet, &mut Form::new(&Params::default()))?, units)?;
    let mut batch = batch::Batch::new(sheet, layout, &Catalogue::standard(), Style::default());
    let mut csv = String::new();
    batch.write(&mut Writer::new(&mut csv, ','), usize::MAX);
    Ok(Output { csv, summary: batch.summary() })
}

#[cfg(test)]
mod tests;
