//! The Diagrams page: states on the property diagrams, and the list in which a user works with them.

mod close_up;
mod content;
mod expression;
mod isolines;
mod lines_view;
mod list_view;
mod solution;
mod surroundings;
mod tables;
mod view;

pub use view::DiagramsPage;

#[cfg(test)]
mod tests;
