//! Local storage, which may be blocked, full, or hold what this release cannot read.

use super::stored::{Flaw, Stored};
use js_sys::{Array, JSON, Reflect};
use leptos::prelude::window;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Storage;

pub const PREFERENCES: &str = "steamlab.preferences";
pub const FORMULAS: &str = "steamlab.formulas";
pub const LESSONS: &str = "steamlab.lessons";

/// The browser's own JSON spares the download a parser.
pub fn read(text: &str) -> Result<Stored, Flaw> {
    let value = JSON::parse(text).map_err(|_| Flaw::Foreign)?;
    let (formulas, lessons) = (take_list(&value, "formulas")?, take_list(&value, "lessons")?);
    let rest: Stored = serde_wasm_bindgen::from_value(value).map_err(|_| Flaw::Foreign)?;
    rest.with_entries(formulas, lessons)
}

/// Each entry is read by itself, so that a damaged one costs no other.
fn take_list<T: DeserializeOwned>(object: &JsValue, name: &str) -> Result<Vec<Option<T>>, Flaw> {
    let name = JsValue::from(name);
    let list = Reflect::get(object, &name).map_err(|_| Flaw::Foreign)?;
    if list.is_undefined() {
        return Ok(Vec::new());
    }
    let _ = Reflect::set(object, &name, &Array::new());
    let list: Array = list.dyn_into().map_err(|_| Flaw::Foreign)?;
    Ok(list.iter().map(|entry| serde_wasm_bindgen::from_value(entry).ok()).collect())
}

pub fn to_json(stored: &Stored) -> String {
    let text = || JSON::stringify(&serde_wasm_bindgen::to_value(stored).ok()?).ok()?.as_string();
    text().unwrap_or_default()
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn aside(key: &str) -> String {
    format!("{key}.unread")
}

/// `None` unless all of it can be read.
fn read_whole(text: &str) -> Option<Stored> {
    read(text).ok().filter(|stored| stored.flaws.is_empty())
}

/// What can be read under a key, and the flaws of the rest.
pub fn load(key: &str) -> Stored {
    let text = storage().and_then(|storage| storage.get_item(key).ok()?);
    text.map(|text| read(&text).unwrap_or_else(Stored::of_flaw)).unwrap_or_default()
}

/// `None` if it could not be kept.
pub fn save(key: &str, stored: &Stored) -> Option<()> {
    let storage = storage()?;
    // What we cannot read may be a later release's, so it is set aside and not lost.
    if let Some(old) = storage.get_item(key).ok()?.filter(|old| read_whole(old).is_none()) {
        storage.set_item(&aside(key), &old).ok()?;
    }
    storage.set_item(key, &to_json(stored)).ok()
}

/// Takes back what an earlier release, still open in some tab, has set aside.
pub fn take_back(key: &str) -> Option<Stored> {
    let storage = storage()?;
    let stored = read_whole(&storage.get_item(&aside(key)).ok()??)?;
    storage.remove_item(&aside(key)).ok()?;
    Some(stored)
}
