//! From states to the rows of a file.

pub mod columns;
pub mod export;
