//! From the bytes of a file to its columns, each with its property and unit.
//!
//! Each module uses only those above it, and a test holds them to that. The empty lines keep rustfmt from
//! sorting them.

// From bytes to a table whose header has been found.
pub mod limits;

pub mod decode;

pub mod split;

mod vocabulary;

mod header_text;

pub mod header;

mod header_rows;

mod blocks;

pub mod shape;

pub mod spreadsheet;

// Which of its columns are meant.
pub mod column;

mod names;

pub mod numbers;

mod sides;

mod ranking;

pub mod selection;

pub mod remarks;

pub mod book;

// How their cells are read.
mod later_tables;

pub mod layout;

pub mod observations;
