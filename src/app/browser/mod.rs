//! Services of the browser. Where one is missing or refuses, the app carries on without it.

pub mod address_bar;
pub mod clipboard;
pub mod download;
pub mod frame;
pub mod pace;
pub mod storage;
pub mod stored;
pub mod tab_storage;
pub mod workbook;

use crate::units::DecimalMark;
use leptos::prelude::{document, request_animation_frame, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusOptions, HtmlElement, KeyboardEvent};

/// In milliseconds.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

pub fn find_all(selector: &str) -> Vec<Element> {
    let Ok(list) = document().query_selector_all(selector) else { return Vec::new() };
    (0..list.length()).filter_map(|index| Some(list.item(index)?.unchecked_into())).collect()
}

/// The height of the window, without a bar that lies over its foot.
fn clear_height() -> f64 {
    find(".slide-bar").map_or_else(window_height, |bar| bar.get_bounding_client_rect().top())
}

/// Scrolls until an element's foot is just above the bottom of the window. The element's own
/// method for that would also scroll a page that embeds the app.
pub fn scroll_to(element: &Element) {
    const MARGIN: f64 = 8.0;
    if element.is_connected() {
        let foot = element.get_bounding_client_rect().bottom();
        window().scroll_by_with_x_and_y(0.0, foot + MARGIN - clear_height());
    }
}

/// The share of an element's height that is in the window.
pub fn share_in_view(element: &Element) -> f64 {
    let bounds = element.get_bounding_client_rect();
    (bounds.bottom().min(clear_height()) - bounds.top().max(0.0)) / bounds.height().max(1.0)
}

pub fn name_tab(title: &str) {
    document().set_title(&format!("{title} · Steamlab"));
}

/// Runs once the page as it is now has been painted.
pub fn after_next_frame(run: impl FnOnce() + 'static) {
    request_animation_frame(move || request_animation_frame(run));
}

/// In CSS pixels.
pub fn window_height() -> f64 {
    window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default()
}

/// Whether a dialog or a menu is open, which Escape would close.
pub fn has_popup() -> bool {
    find("dialog[open]").or_else(|| find(":popover-open")).is_some()
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Likewise, without scrolling there.
pub fn focus_in_place(selector: &str) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    if let Some(element) = find(selector) {
        let _ = element.unchecked_into::<HtmlElement>().focus_with_options(&options);
    }
}

/// Moves the focus once the page has been drawn again.
pub fn focus_soon(selector: String) {
    request_animation_frame(move || focus(&selector));
}

/// The whole address of a place in the app, given from its `#`.
pub fn url_of(href: &str) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}{href}", here.split('#').next().unwrap_or_default())
}

pub fn set_root_class(class: &str, on: bool) {
    if let Some(root) = document().document_element() {
        let _ = root.class_list().toggle_with_force(class, on);
    }
}

/// Adds a style sheet to the page, unless one of this id is there.
pub fn add_styles(id: &str, styles: &str) {
    if let (None, Some(head)) = (document().get_element_by_id(id), find("head")) {
        let _ = head.insert_adjacent_html("beforeend", &format!("<style id={id}>{styles}</style>"));
    }
}

/// A text with each accent as a character of its own, and each letter in its usual width.
pub fn decomposed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFKD").into()
}

/// Has the page ask for a reload. The message stays on it for the tests in WebKit, which have no console.
pub fn report_crash(message: &str) {
    web_sys::console::error_1(&message.into());
    set_root_class("crashed", true);
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute("data-fault", message);
    }
}

pub fn has_modifier(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}

pub fn is_typing() -> bool {
    find("input[type=text]:focus, textarea:focus, select:focus").is_some()
}

/// Whether a key press is meant for the page, and not for a field or the browser.
pub fn is_shortcut(event: &KeyboardEvent) -> bool {
    !(is_typing() || event.default_prevented() || has_modifier(event))
}

/// Whether an event came from an element that a selector matches, or from inside one.
pub fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.and_then(|target| target.closest(selector).ok()?).is_some()
}

/// The decimal mark of the browser's language.
pub fn decimal_mark() -> DecimalMark {
    let language = window().navigator().language().unwrap_or_default();
    // A system may name its language in a way that `Intl` refuses with an exception, as in "en_US@posix".
    let is_tag = |part: &str| {
        (2..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    let is_usual = language.split('-').count() <= 3 && language.split('-').all(is_tag);
    let has_comma =
        is_usual && js_sys::Number::from(1.5).to_locale_string(&language).includes(",", 0);
    if has_comma { DecimalMark::Comma } else { DecimalMark::Point }
}

/// Bytes as text, in any encoding that the browser knows.
pub fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    web_sys::TextDecoder::new_with_label(label).ok()?.decode_with_u8_array(bytes).ok()
}

pub fn print() {
    let _ = window().print();
}
