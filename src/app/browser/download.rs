//! Files for the user to keep.

use gloo_file::{Blob, ObjectUrl};
use leptos::prelude::{document, set_timeout};
use std::time::Duration;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{BlobPropertyBag, HtmlAnchorElement};

/// A CSV file that grows outside the app's own memory.
pub struct CsvFile(Vec<Blob>);

impl CsvFile {
    /// Starts with a byte-order mark, without which Excel garbles “°C”.
    pub fn new() -> Self {
        Self(vec![Blob::new("\u{feff}")])
    }

    pub fn append(&mut self, text: &str) {
        self.0.push(Blob::new(text));
    }

    pub fn save(&self, name: &str) {
        let parts: js_sys::Array = self.0.iter().map(AsRef::<JsValue>::as_ref).collect();
        let options = BlobPropertyBag::new();
        options.set_type("text/csv;charset=utf-8");
        if let Ok(whole) = web_sys::Blob::new_with_blob_sequence_and_options(&parts, &options) {
            save_blob(whole.into(), &format!("{name}.csv"));
        }
    }
}

pub fn save_csv(name: &str, text: &str) {
    let mut file = CsvFile::new();
    file.append(text);
    file.save(name);
}

/// `name` has its extension.
pub fn save_text(name: &str, media_type: &str, text: &str) {
    save_blob(Blob::new_with_options(text, Some(media_type)), name);
}

fn save_blob(blob: Blob, name: &str) {
    let url = ObjectUrl::from(blob);
    save_url(&url, name);
    // The browser may read it some time after the click.
    set_timeout(move || drop(url), Duration::from_secs(60));
}

pub fn save_url(url: &str, name: &str) {
    if let Ok(anchor) = document().create_element("a") {
        let anchor: HtmlAnchorElement = anchor.unchecked_into();
        anchor.set_href(url);
        anchor.set_download(&format!("steamlab-{name}"));
        // In the document, its click is heard by the app too.
        document().body().map(|body| body.append_child(&anchor));
        anchor.click();
        anchor.remove();
    }
}
