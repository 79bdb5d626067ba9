//! The Diagrams page: the current state and the pinned ones, on the property diagrams.

mod as_equations;
mod close_up;
mod content;
mod isolines;
mod joins;
mod linked_formula;
mod list_view;
mod problem;
mod slides;
mod solution;
mod surroundings;
mod tables;
mod view;

pub use view::DiagramsPage;

#[cfg(test)]
mod problem_tests;
#[cfg(test)]
mod tests;
