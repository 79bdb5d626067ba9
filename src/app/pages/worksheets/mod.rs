//! The Worksheets page: calculations step by step.

mod content;
mod devices;
mod rankine;
mod sheet;
mod sources;
mod view;

pub use view::WorksheetsPage;

#[cfg(test)]
mod problem_tests;
#[cfg(test)]
mod released_links;
#[cfg(test)]
mod tests;
