//! The parts that several worksheets have, each with its fields, its answers and its steps.

pub mod heat;
pub mod size;
pub mod waste;
