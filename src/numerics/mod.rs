//! Numerical methods that know nothing of steam.

pub mod complex;
pub mod roots;
pub mod sampling;
pub mod scan;
