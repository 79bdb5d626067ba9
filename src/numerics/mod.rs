//! Numerical methods that know nothing of steam.

#[cfg(feature = "app")]
pub mod goal;
pub mod order;
pub mod roots;
pub mod sampling;
pub mod scan;
