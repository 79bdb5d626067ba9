//! The Diagrams page: states on the property diagrams, and the list in which a user works with them.

mod answer;
mod close_up;
mod content;
mod expression;
mod isolines;
mod joins;
mod lines_view;
mod list_view;
mod slides;
mod solution;
mod solver;
mod surroundings;
mod tables;
mod typing;
mod unknown;
mod view;

pub use view::DiagramsPage;

#[cfg(test)]
mod tests;
#[cfg(test)]
mod unknown_tests;
#[cfg(test)]
pub use solution::Solution;
