//! The published short correlations, and the one [`Catalogue`] that lists them.
//!
//! ```
//! use steamlab::correlations::{Catalogue, ModelPhase};
//! use steamlab::units::Property::Enthalpy;
//!
//! let catalogue = Catalogue::standard();
//! let model = catalogue.get("al-hamdi").unwrap();
//! let enthalpy = model.evaluate(Enthalpy, 573.15, 1.0)?;
//! assert!((enthalpy - 3025.745).abs() < 1e-3);
//!
//! assert_eq!(model.phase(), ModelPhase::Vapour);
//! assert_eq!(model.range().pressure(), Some((0.01, 60.0)));
//! println!("{}", model.source().citation());
//! for erratum in model.errata() {
//!     println!("{}. {}", erratum.title(), erratum.evidence());
//! }
//! let error = model.measured_error(Enthalpy).unwrap();
//! println!("{:.3} % on average over {} points", error.mean, error.points);
//! # Ok::<(), steamlab::correlations::Error>(())
//! ```

mod catalogue;
pub(crate) mod caveat;
mod claim;
pub(crate) mod closed_form;
pub(crate) mod data_set;
mod entry;
mod error;
pub(crate) mod model;
pub(crate) mod models;
pub(crate) mod paper;
mod phase;
pub(crate) mod pressure;
mod python;
pub(crate) mod range;
pub(crate) mod ranking;
mod relation;
pub(crate) mod selection;
pub(crate) mod source;
pub(crate) mod statistics;
pub(crate) mod substitution;
pub(crate) mod sweep;
pub(crate) mod worst;

pub use crate::formula::SyntaxError;
pub use catalogue::Catalogue;
pub use claim::{Claim, Statistic, Verdict};
pub use closed_form::ClosedForm;
pub use data_set::Observation;
pub use error::{DefinitionError, Error};
pub use model::Model;
pub use phase::ModelPhase;
pub use range::Range;
pub use relation::Relation;
pub use source::{Erratum, Source};
pub use statistics::MeasuredError;

#[cfg(test)]
mod tests;
