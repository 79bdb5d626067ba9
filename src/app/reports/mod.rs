//! Content that several pages show: about a model, its errors, and how a file is read.

pub mod about_model;
pub mod error_figures;
pub mod error_table;
pub mod file_reading;
pub mod line_choice;
pub mod look_up;
pub mod look_up_entries;
mod look_up_steps;
#[cfg(test)]
mod look_up_tests;
pub mod sweep_figures;
