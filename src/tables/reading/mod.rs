//! From the bytes of a file to its columns, each with its property and unit.

pub mod decode;
pub mod header;
mod header_rows;
pub mod layout;
#[cfg(feature = "app")]
pub mod observations;
pub mod selection;
pub mod split;
pub mod spreadsheet;
mod vocabulary;
