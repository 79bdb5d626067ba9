//! Ranges, a student's own numbers, and the check of their answers, for every worksheet.
//!
//! A `Template` is a problem with ranges. Each choice of their values makes an ordinary problem, whose
//! `AnswerKey` is all that the other modules know of it.

pub mod answer_key;
mod blanks;
mod blanks_view;
mod check;
mod draw;
mod memory;
pub mod prepared;
pub mod sweep;
pub mod template;
pub mod view;

pub use blanks::blank_tables;
pub use check::{USUAL_TOLERANCE, tolerance};
pub use draw::{Drawer, identity};

#[cfg(test)]
mod check_tests;
#[cfg(test)]
mod range_tests;
