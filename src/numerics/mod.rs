//! Numerical methods that know nothing of steam.

pub mod roots;
pub mod sampling;
pub mod scan;
