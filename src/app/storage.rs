//! Local storage, which may be blocked, full, or hold what this release cannot read.

use crate::stored::Stored;
use leptos::prelude::window;

pub const PREFERENCES: &str = "steamlab.preferences";
pub const FORMULAS: &str = "steamlab.formulas";

pub fn load(key: &str) -> Stored {
    let text = || window().local_storage().ok()??.get_item(key).ok()?;
    text().and_then(|text| Stored::read(&text)).unwrap_or_default()
}

/// `None` if it could not be kept.
pub fn save(key: &str, stored: &Stored) -> Option<()> {
    let storage = window().local_storage().ok()??;
    // What we cannot read may be a later release's, so it is set aside and not lost.
    if let Some(old) = storage.get_item(key).ok()?.filter(|old| Stored::read(old).is_none()) {
        storage.set_item(&format!("{key}.unread"), &old).ok()?;
    }
    storage.set_item(key, &stored.write()).ok()
}
