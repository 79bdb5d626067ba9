//! The worksheet on which the user writes a problem as its equations.

mod answer_key;
mod content;
mod editor;
mod exercise;
mod findings;
mod path;
mod steps;
mod view;

pub use answer_key::answer_key;
pub use content::text;
pub use exercise::{handed_out, notes_on_ranges};
pub use steps::label;
pub use view::OwnProblem;

#[cfg(test)]
mod tests;
