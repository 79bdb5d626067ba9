//! The Worksheets page: calculations step by step.

mod background;
mod content;
mod devices;
mod exercise;
mod gallery;
mod homework;
mod own;
mod page;
mod parts;
mod prelude;
mod rankine;
mod sheet;
mod sheet_key;
mod sources;
mod view;
mod worksheet;

pub use homework::view::LessonAsHomework;
pub use view::WorksheetsPage;

#[cfg(test)]
mod balance_tests;
#[cfg(test)]
mod honesty_tests;
#[cfg(test)]
mod page_tests;
#[cfg(test)]
mod problem_tests;
#[cfg(test)]
mod released_links;
#[cfg(test)]
mod table_tests;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod unknown_tests;
#[cfg(test)]
pub use tests::sheet_in;
