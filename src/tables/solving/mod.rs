//! From the rows of a file to their states.

pub mod batch;
mod row;
