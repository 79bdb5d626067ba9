//! From a problem's text to its variables, and the relations between them.

mod degrees;
pub mod dimensions;
pub mod equation;
pub mod problem;
pub mod script;
mod side;
pub mod slips;
mod unit_end;
