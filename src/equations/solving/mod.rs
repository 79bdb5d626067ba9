//! From a problem's relations to its values.
//!
//! Most values follow one from another, which `frontier` keeps track of. Where none does, `blocks` finds the
//! fewest relations that must be solved together, `tearing` the unknowns to try so that the rest follow,
//! and `search` their values. `branch` holds one solution as it grows, and `checks` deals with spare lines.

mod blocks;
pub mod branch;
pub mod by_tables;
pub mod checks;
mod evaluation;
mod explore;
pub mod frontier;
mod search;
#[cfg(feature = "fit")]
mod starts;
mod tearing;
mod trials;
