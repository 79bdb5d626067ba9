//! Why a file cannot be read.

use crate::units::{ParseError, Property};

/// Why a file as a whole cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Over 20 MB.
    #[error("The file is larger than the limit of 20 MB. Split it into smaller files.")]
    TooLarge,
    /// Over a million lines.
    #[error("The file has more lines than the limit of 1,000,000. Split it into smaller files.")]
    TooManyRows,
    /// A workbook, or another file that is not text.
    #[error("This is not a text file. In the spreadsheet, save it as CSV.")]
    NotText,
    /// Nothing but white space.
    #[error("The file is empty.")]
    Empty,
    /// No header was found.
    #[error(
        "None of the first 100 rows names two properties. The header should look like “T (°C), p (bar)”."
    )]
    NoHeader,
    /// The header is all that there is.
    #[error("There are no rows below the header.")]
    NoRows,
    /// The header's properties do not fix a state.
    #[error(transparent)]
    Pair(#[from] crate::if97::Error),
    /// A quotation mark opens a cell that never ends.
    #[error(
        "A quotation mark on line {0} is never closed, so the rows after it cannot be told apart."
    )]
    OpenQuote(usize),
    /// A column holds bare numbers, and its header names no known unit.
    #[error("Which unit is the column “{header}” in? Its header names none of {}.", property.dimension().symbols())]
    MissingUnit {
        /// The column's header.
        header: String,
        /// What the column holds.
        property: Property,
    },
    /// Over 1,000 columns.
    #[error("The file has more columns than the limit of 1,000. Remove those that are not needed.")]
    TooManyColumns,
    /// Over 20 million cells, with those that short rows leave out.
    #[error("The rows times the columns exceed the limit of 20,000,000 cells. Split the file.")]
    TooManyCells,
    /// Several columns could hold a property, and nothing shows which is meant.
    #[error("Which column holds the {}? It could be “{}”.", property.name(), headers.join("” or “"))]
    SeveralColumns {
        /// What is needed.
        property: Property,
        /// The headers of the columns that could hold it.
        headers: Vec<String>,
    },
    /// The options name a column, by its index, that the file does not have.
    #[error("The file has no column {}.", *.0 as u128 + 1)]
    NoSuchColumn(usize),
    /// The options name a unit that does not fit.
    #[error(transparent)]
    Unit(ParseError),
    /// The options name an encoding that is not known.
    #[error("The encoding “{0}” is not known.")]
    UnknownEncoding(String),
    /// The options name a model that the catalogue does not have.
    #[error("There is no model with the id “{0}”.")]
    UnknownModel(String),
    /// The options give an atmosphere that is no pressure above zero.
    #[error("The atmosphere must be an absolute pressure above zero.")]
    ImpossibleAtmosphere,
}
