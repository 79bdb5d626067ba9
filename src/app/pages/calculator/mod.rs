//! The Calculator page: a state by IF97, every model beside it, and their plot.

mod answer;
mod answer_ref;
mod compare;
mod comparison_view;
mod content;
mod describe;
mod ice;
mod outside_if97;
mod plot;
mod plot_view;
mod properties_view;
mod sketch;
mod view;

pub use view::CalculatorPage;

#[cfg(test)]
mod tests;
