//! Files of states, in and out.
//!
//! ```
//! let output = steamlab::tables::batch(b"T (K),p (MPa)\n300,3\n", &[])?;
//! assert!(output.csv.contains("115.331273"));
//! # Ok::<(), steamlab::tables::Error>(())
//! ```

mod error;
mod options;
pub(crate) mod reading;
pub(crate) mod solving;
#[cfg(feature = "workbook")]
pub(crate) mod workbook;
pub(crate) mod writing;

pub use error::Error;
pub use options::{Decoder, Options};
pub use reading::split::Separator;

use crate::correlations::Catalogue;
use crate::units::Property;
use crate::units::notation::Notation;
use reading::book::Book;
use reading::layout::Layout;
use reading::numbers::Judge;
use reading::remarks::{self, Remark};
use reading::selection::propose;
use reading::spreadsheet::Spreadsheet;
use solving::batch::Batch;
use writing::export::Writer;

/// The result of [`batch()`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Output {
    /// A line for each state, with commas and decimal points unless asked otherwise.
    pub csv: String,
    /// How the file was read, what was guessed or left out, and how many rows could not be solved.
    pub summary: String,
}

/// Solves every row of a CSV file, and gives the file's columns, then IF97 and the correlations.
/// With the feature `workbook`, the file may also be an xlsx, xls or ods workbook.
/// `units` names the unit of a column whose header gives none.
///
/// # Errors
/// The file as a whole cannot be read. A bad row is no error: it gets a message of its own.
pub fn batch(file: &[u8], units: &[(Property, &str)]) -> Result<Output, Error> {
    let add = |options: Options, &(property, unit): &(Property, &str)| {
        options.missing_unit(property, unit)
    };
    batch_with(file, &units.iter().fold(Options::default(), add))
}

/// Like [`batch()`], with a say in how the file is read and written.
///
/// ```
/// use steamlab::tables::{Options, batch_with};
/// use steamlab::units::{DecimalMark, Property::Pressure};
///
/// let options = Options::default()
///     .column(Pressure, Some(2))
///     .unit(Pressure, "barg")
///     .atmosphere(0.1)
///     .output_mark(DecimalMark::Comma);
/// let output = batch_with(b"T (K);PT-1;PT-2\n300;5;29\n", &options)?;
/// assert!(output.csv.contains(";115,331273;"));
/// # Ok::<(), steamlab::tables::Error>(())
/// ```
///
/// # Errors
/// As for [`batch()`], or an option does not fit the file.
pub fn batch_with(file: &[u8], options: &Options) -> Result<Output, Error> {
    let catalogue = Catalogue::standard();
    let is_known = |id: &&String| catalogue.contenders().any(|model| model.id == **id);
    if let Some(id) = options.added_models.iter().find(|id| !is_known(id)) {
        return Err(Error::UnknownModel(id.clone()));
    }
    let (sheet, about_sheets) = open(file, options)?;
    let layout = Layout::new(&sheet, propose(&sheet, options).without_doubt()?, options)?;
    let about_columns = remarks::about_columns(&sheet, &layout.columns, options);
    let mut sentences = vec![layout.explain(&sheet)];
    sentences.extend(about_sheets.into_iter().chain(about_columns).map(|remark| remark.text));
    let mut batch = Batch::new(sheet, layout, &catalogue, Notation::default(), options);
    let mut csv = String::new();
    let mut writer = Writer::csv(&mut csv, options.output_mark.unwrap_or_default());
    batch.write_header(&mut writer);
    while let Some(row) = batch.solve_next() {
        batch.write(&mut writer, &row);
    }
    sentences.extend([batch.outcome()].into_iter().chain(batch.warning()));
    Ok(Output { csv, summary: sentences.join(" ") })
}

/// A column that [`guess`] would read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Guess {
    /// Its index, counted from 0.
    pub column: usize,
    /// Its header.
    pub header: String,
    /// What it would be read as.
    pub property: Property,
    /// Whether it has bare numbers, and neither its header nor the options give their unit.
    pub lacks_unit: bool,
    /// The unit that it lacks, if only this one makes the file's numbers agree.
    pub likely_unit: Option<&'static str>,
}

/// The best guess at the columns that fix a file's states. Where [`batch_with`] has a question, this
/// lets a program ask it once, with all that is missing and the likely answers.
///
/// ```
/// use steamlab::tables::{Options, guess};
///
/// let columns = guess(b"T,p\n100,101.42\n200,1554.9\n", &Options::default())?;
/// assert_eq!([columns[0].likely_unit, columns[1].likely_unit], [Some("°C"), Some("kPa")]);
/// # Ok::<(), steamlab::tables::Error>(())
/// ```
///
/// # Errors
/// The file cannot be opened, or has no columns at all.
pub fn guess(file: &[u8], options: &Options) -> Result<Vec<Guess>, Error> {
    let (sheet, _) = open(file, options)?;
    let selection = propose(&sheet, options).selection;
    let leading = &selection.inputs[..selection.leading];
    let units = Judge::new(&sheet, options).units_that_agree(leading);
    let in_file = leading.iter().zip(units).filter(|(column, _)| column.constant.is_none());
    let guesses = in_file.map(|(column, unit)| Guess {
        column: column.index,
        header: sheet.headers[column.index].clone(),
        property: column.property,
        lacks_unit: column.lacks_unit(&sheet),
        likely_unit: unit.map(|unit| unit.symbol),
    });
    Ok(guesses.collect())
}

/// The sheet that is meant, and a remark if others could be.
fn open(file: &[u8], options: &Options) -> Result<(Spreadsheet, Option<Remark>), Error> {
    let mut book = Book::open(file, options)?;
    let index = book.choose(options, &propose)?;
    let remark = book.remark_on(index, options, &propose);
    Ok((book.sheets.swap_remove(index).1?, remark))
}

#[cfg(test)]
mod tests;
#[cfg(test)]
mod tests_of_columns;
#[cfg(test)]
mod tests_of_evidence;
#[cfg(test)]
mod tests_of_remarks;
