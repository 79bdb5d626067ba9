//! The exercises that come from our sources: a course on steam tables, notes on enthalpy, and a blog.

pub mod exchanger;
pub mod gibbs;
pub mod heat_capacity;
pub mod heating;
pub mod interpolation;
pub mod latent_heat;
pub mod shortcut;

/// The chapter's worked examples, each by its number there, with the link that asks just what it asks.
pub const CHAPTER: [(&str, &str); 8] = [
    ("Section 23.1: Watson, for water", "latent-heat?substance=Water&part=watson"),
    ("Example 23.2: acetone’s latent heat", "latent-heat?part=boiling"),
    ("Problem 23.20: other units", "heat-capacity?part=units"),
    ("Example 23.5: a stack gas", "heat-capacity?part=enthalpy"),
    ("Figure 23.5: ice to steam", "heating"),
    ("Section 23.3: steam at 307 K", "interpolation"),
    ("Example 23.6: nitrogen", "interpolation?table=gases"),
    ("Example 23.7: steam is cooled", "interpolation?table=superheated"),
];
