//! What is wrong with a field.

use crate::if97;
use crate::units::notation::Notation;
use crate::units::{ParseError, Property};

#[derive(Clone, Debug, PartialEq, Default)]
pub struct FieldError {
    pub message: String,
    /// Texts that the user may have meant.
    pub readings: Vec<String>,
    /// The character at fault, counted from 1.
    pub position: Option<usize>,
}

impl FieldError {
    pub fn new(message: &str) -> Self {
        Self { message: message.to_owned(), ..Self::default() }
    }

    /// Why IF97 has no state, in the user's units and with advice on typing.
    pub fn of_state(error: if97::Error, notation: Notation) -> Self {
        let advice = match error {
            if97::Error::OutOfRange { property: Property::Quality, .. } => {
                " For a percentage, type the % sign."
            }
            _ => "",
        };
        Self::new(&(error.describe(notation) + advice))
    }
}

impl From<ParseError> for FieldError {
    fn from(error: ParseError) -> Self {
        let plain = Self::new(&error.to_string());
        match error {
            ParseError::Empty => Self::new("Enter a number."),
            ParseError::Ambiguous { decimal, thousands, .. } => {
                Self { readings: vec![decimal, thousands], ..plain }
            }
            _ => plain,
        }
    }
}
