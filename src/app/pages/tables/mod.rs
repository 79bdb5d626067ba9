//! The Tables page: steam tables, or the user's own spreadsheet of states.

mod batch;
mod batch_view;
mod booklet;
mod columns;
mod ice;
mod rows;
mod steam;
mod view;

pub use view::TablesPage;

#[cfg(test)]
mod tests;
