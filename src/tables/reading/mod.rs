//! From the bytes of a file to its columns, each with its property and unit.
//!
//! A [`book`] has a [`spreadsheet`] for each sheet, whose header has been found. [`selection`] weighs
//! the ways of reading its columns, and [`layout`] settles how their cells are read.

mod blocks;
pub mod book;
pub mod column;
pub mod decode;
pub mod header;
mod header_rows;
mod later_tables;
pub mod layout;
mod names;
pub mod numbers;
#[cfg(feature = "app")]
pub mod observations;
mod ranking;
pub mod selection;
pub mod shape;
mod sides;
pub mod split;
pub mod spreadsheet;
mod vocabulary;
