//! x
#![allow(dead_code)]
pub mod if97;
mod roots;
pub mod units;
