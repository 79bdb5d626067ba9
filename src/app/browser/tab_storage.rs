//! What lasts as long as the tab, through reloads too. Where the browser refuses, it is simply not kept.

use leptos::prelude::window;
use web_sys::Storage;

/// Part of every key, so that a release never reads what another wrote in a different form.
const VERSION: u32 = 1;

fn place(name: &str) -> Option<(Storage, String)> {
    Some((window().session_storage().ok()??, format!("steamlab.{VERSION}.{name}")))
}

pub fn load(name: &str) -> Option<String> {
    let (storage, key) = place(name)?;
    storage.get_item(&key).ok()?
}

/// Keeps a text, or with `None` forgets it. An older text never outlives a newer one that does not fit.
pub fn save(name: &str, text: Option<&str>) {
    let Some((storage, key)) = place(name) else { return };
    if text.is_none_or(|text| storage.set_item(&key, text).is_err()) {
        let _ = storage.remove_item(&key);
    }
}
