//! The exercises that come from our sources: a course on steam tables, notes on enthalpy, and a blog.

pub mod exchanger;
pub mod gibbs;
pub mod heat_capacity;
pub mod heating;
pub mod interpolation;
pub mod latent_heat;
pub mod shortcut;
