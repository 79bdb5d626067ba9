//! What is wrong with a field.

use crate::if97;
use crate::numerals::format;
use crate::units::ParseError;
use crate::units::notation::Notation;
use crate::units::quantity::{Quantity, join};
use crate::water::slips::{self, SmallerUnits};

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
        Self::new(&slips::explain(error, notation))
    }

    /// For a value that was refused. If it is a pressure beyond IF97, this offers the smaller units in
    /// which its number would be a usual one.
    pub fn with_smaller_units(self, typed: Option<Quantity>) -> Self {
        let Some(doubt) = typed.and_then(Self::of_high_pressure) else { return self };
        Self { message: format!("{} {}", self.message, doubt.message), ..doubt }
    }

    /// "Did you mean Pa?", with the same number in each such unit.
    pub fn of_high_pressure(typed: Quantity) -> Option<Self> {
        let smaller = SmallerUnits::of(typed)?;
        let number = format::exact(typed.number);
        let readings = smaller.0.iter().map(|&unit| join(&number, unit)).collect();
        Some(Self { readings, ..Self::new(&smaller.question()) })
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
