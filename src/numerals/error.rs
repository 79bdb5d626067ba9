//! Why a typed value cannot be read.

/// Why typed text could not be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// Nothing was typed.
    #[error("There is no number.")]
    Empty,
    /// The text, which is no number.
    #[error("“{0}” is not a number.")]
    NotANumber(String),
    /// The number is too large to compute with.
    #[error("That number is too large.")]
    TooLarge,
    /// A mark that may separate decimals or thousands, as in `1,013`.
    #[error("“{text}” is ambiguous: it can mean {decimal} or {thousands}.")]
    Ambiguous {
        /// What was typed.
        text: String,
        /// The text rewritten with the mark as a decimal point.
        decimal: String,
        /// The text rewritten with the mark as a thousands separator.
        thousands: String,
    },
    /// The unit is unknown, or measures something else.
    #[error("“{unit}” is not a unit that fits here. {hint}")]
    UnknownUnit {
        /// The unit as typed.
        unit: String,
        /// What would fit.
        hint: String,
    },
    /// Arithmetic that cannot be read, or has no value. The text says where and why.
    #[error("{0}")]
    Arithmetic(String),
    /// Superheat or subcooling, which is no temperature without a pressure.
    #[error("Superheat and subcooling need a pressure to count from. Give the temperature itself.")]
    FromBoiling,
    /// A value with an uncertainty, where only the value can be used.
    #[error(
        "Only the two inputs of the Calculator page take an uncertainty (±). Give the value alone."
    )]
    Uncertain,
}
