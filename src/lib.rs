//! x
#![allow(dead_code)]
mod accuracy;
pub mod correlations;
mod document;
mod formula;
pub mod if97;
mod roots;
#[cfg(test)]
mod testing;
pub mod units;
