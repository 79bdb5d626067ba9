//! The keys that give a state: two properties, and what settles it where they leave it open.

use super::Params;
use crate::units::Property;

/// The key of the quality that settles a T and p on the saturation line.
pub const QUALITY: &str = "quality";
/// The key that says which of several states is the current one, counted from 1.
pub const PICK: &str = "pick";
/// The key that holds the inputs before a switch to a pair that cannot give their state.
pub const ORIGIN: &str = "was";

/// Whether a key of a link is part of the state.
pub fn is_state_key(key: &str) -> bool {
    Property::input_named(key).is_some() || [QUALITY, PICK, ORIGIN].contains(&key)
}

/// `params` with its state replaced by `state`.
pub fn with_state(params: &Params, state: &Params) -> Params {
    let mut replaced = state.clone();
    replaced.0.append(&mut params.only(&|key| !is_state_key(key)).0);
    replaced
}
