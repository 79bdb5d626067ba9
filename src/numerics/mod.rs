//! Numerical methods that know nothing of steam.

pub mod goal;
pub mod order;
pub mod pausing;
pub mod peak;
pub mod roots;
pub mod rounding;
pub mod sampling;
pub mod scan;
