//! Content that several pages show: about a model, and its errors.

pub mod about_model;
pub mod error_figures;
pub mod error_table;
pub mod sweep_figures;
