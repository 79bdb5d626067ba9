//! What a frame in someone else's page may not be allowed to do.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

pub fn is_framed() -> bool {
    window().top().ok().flatten().is_some_and(|top| top != window())
}

/// Whether a sandbox has taken away its origin, and with that its storage.
pub fn lacks_origin() -> bool {
    is_framed() && window().origin() == "null"
}

/// Opens a new tab, and tells whether the browser allowed that.
pub fn open_tab(url: &str) -> bool {
    let tab = window().open_with_url_and_target(url, "_blank").ok().flatten();
    tab.map(|tab| tab.set_opener(&JsValue::NULL)).is_some()
}
