//! Steam properties by IAPWS-IF97, beside the published short correlations and their errors.
//!
//! The public library is pure Rust:
//!
//! - [`units`]: the properties by name, and values as people type them.
//! - [`if97`]: states from any offered pair, saturation, and transport.
//! - [`correlations`]: the catalogue of short formulas.
//! - [`tables`]: a CSV file of states through all of the above.
//!
//! Values are in K, MPa, m³/kg, kJ/kg, kJ/(kg·K), m/s, Pa·s, W/(m·K) and N/m. Nothing panics on
//! bad input: every failure is a typed error.
//!
//! The private modules make the web app. Each depends only on those listed before it.

// Only the app reaches some of this code, so the wasm32 build is the one that finds dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

pub mod units;

// Numerical and notational groundwork.
mod formula;
mod roots;

pub mod if97;

pub mod correlations;

// A page as data, and the pages.
mod document;

mod accuracy;

mod calculator;

mod diagrams;
pub mod tables;
mod worksheets;

mod fit;

mod charts;
mod stored;

// The only module that knows the browser.
#[cfg(target_arch = "wasm32")]
mod app;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub use app::start;

#[cfg(test)]
mod testing;
