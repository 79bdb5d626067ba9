//! x
#![allow(dead_code)]
mod accuracy;
mod calculator;
pub mod correlations;
mod diagrams;
mod document;
mod fit;
mod formula;
pub mod if97;
mod roots;
mod stored;
pub mod tables;
#[cfg(test)]
mod testing;
pub mod units;
mod worksheets;
