//! Small services of the browser. Where one is missing or refuses, the app carries on without it.

use super::reactive::Var;
use js_sys::{Array, Promise};
use leptos::prelude::{document, on_cleanup, window, window_event_listener_untyped};
use std::pin::Pin;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, Element, Event, HtmlAnchorElement, HtmlElement, KeyboardEvent,
    MessageChannel, Url,
};

/// How long a stretch of work may keep the page from responding, in milliseconds.
const STRETCH: f64 = 25.0;

pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn after(milliseconds: f64, run: impl FnOnce() + 'static) {
    let callback = Closure::once_into_js(Box::new(run) as Box<dyn FnOnce()>);
    let _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(
        callback.unchecked_ref(),
        milliseconds as i32,
    );
}

pub fn spawn(task: impl Future<Output = ()> + 'static) {
    leptos::task::spawn_local(Box::pin(task) as Pin<Box<dyn Future<Output = ()>>>);
}

/// Listens on the window for as long as the part of the page that is being made stays.
pub fn listen<E: JsCast>(event: &str, handler: impl Fn(E) + 'static) {
    fn boxed(event: &str, handler: Box<dyn Fn(Event)>) {
        let listener = window_event_listener_untyped(event, handler);
        on_cleanup(move || listener.remove());
    }
    boxed(event, Box::new(move |event| handler(event.unchecked_into())));
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

pub fn set_root_class(class: &str, on: bool) {
    if let Some(root) = document().document_element() {
        let _ = root.class_list().toggle_with_force(class, on);
    }
}

pub fn set_title(page: &str) {
    document().set_title(&format!("{page} · Steamlab"));
}

/// Whether a key press is meant for the page, and not for a field or the browser.
pub fn is_shortcut(event: &KeyboardEvent) -> bool {
    let is_typing = find("input[type=text]:focus, textarea:focus, select:focus").is_some();
    !(is_typing
        || event.default_prevented()
        || event.ctrl_key()
        || event.meta_key()
        || event.alt_key())
}

/// Follows a media query for as long as the app runs.
pub fn media(query: &str) -> Var<bool> {
    let matches = Var::new(false);
    if let Ok(Some(list)) = window().match_media(query) {
        matches.set(list.matches());
        let watched = list.clone();
        list.set_onchange(Some(
            Closure::<dyn Fn()>::new(move || matches.set(watched.matches()))
                .into_js_value()
                .unchecked_ref(),
        ));
    }
    matches
}

/// Paces long work, so that the page keeps responding.
pub struct Pace(f64);

impl Pace {
    pub fn new() -> Self {
        Self(now())
    }

    /// Lets the browser in if the stretch is over, and tells whether it did.
    pub async fn breathe(&mut self) -> bool {
        if now() - self.0 < STRETCH {
            return false;
        }
        // A message comes back at once, where a timer is held up, above all in a hidden tab.
        if let Ok(channel) = MessageChannel::new() {
            let arrival =
                Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
            let _ = channel.port2().post_message(&JsValue::NULL);
            let _ = JsFuture::from(arrival).await;
            channel.port1().close();
        }
        self.0 = now();
        true
    }
}

#[wasm_bindgen]
extern "C" {
    /// A list that holds a view of the bytes, not a copy. It is good until the next allocation.
    #[wasm_bindgen(js_namespace = Array, js_name = of)]
    fn list_of(bytes: &[u8]) -> Array;
}

/// A CSV file that grows outside the app's own memory.
pub struct CsvFile(Array);

impl CsvFile {
    /// Starts with a byte-order mark, without which Excel garbles “°C”.
    pub fn new() -> Self {
        let file = Self(Array::new());
        file.append("\u{feff}");
        file
    }

    pub fn append(&self, text: &str) {
        if let Ok(part) = Blob::new_with_u8_array_sequence(&list_of(text.as_bytes())) {
            self.0.push(&part);
        }
    }

    pub fn download(&self, name: &str) {
        let options = BlobPropertyBag::new();
        options.set_type("text/csv;charset=utf-8");
        let blob = Blob::new_with_blob_sequence_and_options(&self.0, &options);
        if let Ok(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
            download(&url, &format!("{name}.csv"));
            after(60_000.0, move || drop(Url::revoke_object_url(&url)));
        }
    }
}

pub fn download_csv(name: &str, text: &str) {
    let file = CsvFile::new();
    file.append(text);
    file.download(name);
}

pub fn download(url: &str, name: &str) {
    if let Ok(anchor) = document().create_element("a") {
        let anchor: HtmlAnchorElement = anchor.unchecked_into();
        anchor.set_href(url);
        anchor.set_download(&format!("steamlab-{name}"));
        anchor.click();
    }
}

/// Puts text on the clipboard, and tells whether that worked.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    // A page served over plain HTTP has no clipboard object, but may still copy a selection.
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
        || copy_selection(text).unwrap_or(false)
}

fn copy_selection(text: &str) -> Option<bool> {
    let area: web_sys::HtmlTextAreaElement =
        document().create_element("textarea").ok()?.unchecked_into();
    area.set_class_name("unseen");
    area.set_value(text);
    find("dialog[open]").or_else(|| find("body"))?.append_child(&area).ok()?;
    area.select();
    let copied = document().unchecked_into::<web_sys::HtmlDocument>().exec_command("copy").ok();
    area.remove();
    copied
}

pub fn print() {
    let _ = window().print();
}
