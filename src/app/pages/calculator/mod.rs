//! The Calculator page: a state by IF97, every model beside it, and their plot.

mod answer;
mod answer_ref;
mod asked;
mod compare;
mod comparison_view;
mod content;
mod describe;
mod ice;
mod number_view;
mod outside_if97;
mod phase_figures;
mod plot;
mod plot_view;
mod properties_view;
mod results;
mod saturation;
mod saturation_view;
mod slides;
mod slides_view;
mod solution_view;
mod uncertainty;
mod view;

pub use view::CalculatorPage;

#[cfg(test)]
mod fairness_tests;
#[cfg(test)]
mod tests;
