//! The Calculator page: a state by IF97, every model beside it, and their plot.

mod answer;
mod beyond;
mod compare;
mod comparison_view;
mod describe;
mod ice;
mod plot;
mod plot_view;
mod properties_view;
mod shown;
mod sketch;
mod view;

pub use view::CalculatorPage;

#[cfg(test)]
mod tests;
