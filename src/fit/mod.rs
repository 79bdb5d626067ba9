//! Regression: the papers' fits done again, and the reader's own formulas.

mod data;
pub mod editor;
pub mod page;
pub mod report;
mod separable;
pub mod solver;
pub mod user;

#[cfg(test)]
mod tests;
