//! The Worksheets page: calculations step by step.

mod content;
mod exchanger;
mod gibbs;
mod heat_capacity;
mod heating;
mod interpolate;
mod interpolation;
mod latent_heat;
mod process;
mod shortcut;
mod view;
mod work;

pub use view::WorksheetsPage;

#[cfg(test)]
mod released_links;
#[cfg(test)]
mod tests;
