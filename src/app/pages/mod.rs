//! The pages. Each folder has its content as plain data, which is tested without a browser, and a
//! view of it. No page imports another.

mod calculator;
mod diagrams;
mod fit;
mod plots;
mod tables;
mod worksheets;

pub use calculator::CalculatorPage;
pub use diagrams::DiagramsPage;
pub use fit::FitPage;
pub use plots::PlotsPage;
pub use tables::TablesPage;
pub use worksheets::{LessonAsHomework, WorksheetsPage};

#[cfg(test)]
mod continuation_tests;
