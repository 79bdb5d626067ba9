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
    /// Neither columns of text nor a workbook. Without the feature `workbook`, also a workbook.
    #[error(
        "This is not a text file with columns. It may be a web page or a PDF under another name. In the spreadsheet, \
         save it as CSV."
    )]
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
    #[error("Which unit is the column “{header}” in? Its header does not plainly name one of {}.", property.dimension().symbols())]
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
    /// The likeliest two columns, by their headers, seem to be about different things.
    #[error(
        "Do “{0}” and “{1}” belong to one state? Their names say that they measure different things."
    )]
    UnrelatedColumns(String, String),
    /// The likeliest columns, by their headers, are only a guess: their names say too little, or their
    /// numbers give no state.
    #[error("Are “{}” the right columns? The names and the numbers leave that open.", .0.join("” and “"))]
    UncertainColumns(Vec<String>),
    /// The header names a temperature or a pressure, and nothing to go with it.
    #[error("The column “{header}” alone fixes no state. Choose a second column{}, or take the rows as saturated.",
        if *property == Property::Temperature { ", give one pressure for all rows" } else { "" })]
    OneColumn {
        /// The column's header.
        header: String,
        /// What the column holds.
        property: Property,
    },
    /// The rows are liquid, and the column with this header is too coarse to tell their pressure.
    #[error(
        "The digits of “{0}” cannot fix a liquid’s pressure, since a liquid hardly changes with it. Give one pressure for all rows."
    )]
    LiquidWithoutPressure(String),
    /// The options give a pressure for all rows that is not above zero.
    #[error("The pressure of all rows must be an absolute pressure above zero.")]
    ImpossiblePressure,
    /// The options name a header row, by its index, that the file does not have.
    #[error("The header must be one of the file’s first 100 rows, and there is no such row {}.", *.0 as u128 + 1)]
    NoSuchRow(usize),
    /// A table in blocks, one for each pressure or temperature, whose columns cannot be matched.
    #[error(
        "This is a table in blocks, each headed like “{0}”, but no one header fits them all. Put the blocks below \
         one another, under one header."
    )]
    Blocks(String),
    /// The options name a sheet that the workbook does not have, or that is empty.
    #[error("The workbook has no sheet “{0}” with anything on it.")]
    NoSuchSheet(String),
    /// The file starts like a workbook, but cannot be read as one.
    #[error(
        "This file is damaged, or is not an xlsx, xls or ods workbook. Open it in a spreadsheet, and save it again as one of these."
    )]
    DamagedWorkbook,
    /// The workbook is encrypted.
    #[error(
        "This workbook is protected by a password. Open it in a spreadsheet, and save a copy without one."
    )]
    ProtectedWorkbook,
    /// The workbook unpacks to over 250 MB.
    #[error(
        "Unpacked, the workbook is larger than the limit of 250 MB. Save the sheet that you need on its own, or split it."
    )]
    TooLargeUnpacked,
    /// The workbook has over 5 million filled cells, 60 MB of text or 250 sheets.
    #[error(
        "The workbook is past the limit of 5,000,000 filled cells, 60 MB of text or 250 sheets. Save the sheet that you \
         need on its own, or split it."
    )]
    TooMuchInWorkbook,
    /// The column with this header holds formulas without their values, as programs write them.
    #[error(
        "The formulas in “{0}” have not been worked out. Open the file in a spreadsheet, let it calculate, and save it \
         from there."
    )]
    FormulasWithoutValues(String),
}
