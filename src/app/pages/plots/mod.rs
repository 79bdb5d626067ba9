//! The Error plots page: how good each model is, whether the claims for it hold, and which to choose.

mod best_formula;
mod chooser;
mod claims;
mod comparisons;
mod content;
mod gas_figures;
mod isobars;
mod maps;
mod menu;
mod model_page;
mod overview;
mod points;
mod verdict;
mod view;

pub use view::PlotsPage;

#[cfg(test)]
mod chart_tests;
#[cfg(test)]
mod paper_tests;
#[cfg(test)]
mod tests;
