//! The worksheet on which the user writes a problem as its equations.

mod content;
mod editor;
mod findings;
mod path;
mod progress;
mod steps;
mod view;

pub use view::OwnProblem;

#[cfg(test)]
mod tests;
