//! Numbers as text: read as people write them, and written for reading or for a file.

mod error;
pub mod format;
pub mod number;

pub use error::ParseError;
pub use number::DecimalMark;
