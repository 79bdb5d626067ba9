//! Why a model has no value, and why one cannot be made.

use super::{ModelPhase, SyntaxError};
use crate::units::{ParseError, Property};

/// Why a model has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The model does not give this property.
    #[error("does not give the {}", .0.name())]
    NotGiven(Property),
    /// The formula divides by zero or leaves the real numbers.
    #[error("has no value here")]
    Undefined,
    /// The equation of state has no vapour solution.
    #[error("has no vapour root here")]
    NoVapourRoot,
    /// This input, the temperature or the pressure, is outside the stated range.
    #[error("is not stated for this {}", .0.name())]
    OutOfRange(Property),
    /// The model is for this phase, and IF97 has no such state here.
    #[error("holds only for {}", .0.name())]
    WrongPhase(ModelPhase),
    /// The printed tables have no entries on both sides of the state.
    #[error("has no entries around this state")]
    NoEntries,
}

/// Why a formula or a model of your own cannot be made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DefinitionError {
    /// The formula cannot be read.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    /// A unit is unknown, or measures something else.
    #[error(transparent)]
    Unit(#[from] ParseError),
    /// The formula has a name that is neither `t` nor `p`, and was given no value.
    #[error("The constant {0} has no value.")]
    MissingConstant(String),
    /// The model would give no property.
    #[error("A model must give a property.")]
    NoRelations,
    /// A property of saturation in a model of one phase, or the reverse.
    #[error("A model for {} cannot give the {}.", phase.name(), property.name())]
    PhaseMismatch {
        /// The phase that the model states.
        phase: ModelPhase,
        /// The property that does not belong to it.
        property: Property,
    },
    /// A range does not rise from a positive lower end.
    #[error("A range must rise from its first end to its second, and lie above zero.")]
    EmptyRange,
    /// The catalogue already has a model of this id.
    #[error("There is already a model with the id “{0}”.")]
    IdTaken(String),
}
