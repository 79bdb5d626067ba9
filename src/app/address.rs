//! The link as the one source of what is on screen, and the address bar that mirrors it.

use super::browser;
use crate::document::link::{Link, Params};
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::JsValue;

/// Browsers refuse more than about 100 history writes in 10 s. This many may come at once …
const BURST: f64 = 30.0;
/// … and then one in this many milliseconds.
const INTERVAL: f64 = 400.0;

/// Whether a key only says how a page's results are looked at, so that they need no recomputing.
pub fn is_view_key(key: &str) -> bool {
    key.starts_with("zoom-") || key.starts_with("hide-") || key == "open"
}

#[derive(Clone, Copy)]
pub struct Address {
    pub link: RwSignal<Link>,
    /// The values that a page computes from.
    pub params: Memo<Params>,
    /// The hash that waits to be written.
    pending: StoredValue<Option<String>>,
    /// The time up to which earlier writes have used up the allowance.
    spent_until: StoredValue<f64>,
}

impl Address {
    pub fn new() -> Self {
        let link = RwSignal::new(Link::default());
        let params = Memo::new(move |_| {
            link.with(|link| {
                Params(link.params.0.iter().filter(|pair| !is_view_key(&pair.0)).cloned().collect())
            })
        });
        Self {
            link,
            params,
            pending: StoredValue::new(None),
            spent_until: StoredValue::new(f64::MIN),
        }
    }

    /// The link in the address bar. A write that is still waiting belongs to the page just left.
    pub fn arrived(self) -> Link {
        self.pending.set_value(None);
        Link::parse(&window().location().hash().unwrap_or_default())
    }

    pub fn get(self, key: &str) -> Option<String> {
        self.link.with(|link| link.params.get(key).map(str::to_owned))
    }

    /// Changes the values without adding to the history.
    pub fn edit(self, change: &dyn Fn(&mut Params)) {
        self.link.update(|link| change(&mut link.params));
    }

    /// Sets a key, or removes it if the value is empty.
    pub fn set(self, key: &str, value: &str) {
        self.edit(&|params| {
            if value.is_empty() { drop(params.take(key)) } else { params.set(key, value) }
        });
    }

    /// Goes to a new entry in the history.
    pub fn go(self, href: &str) {
        self.flush();
        let _ = window().location().set_hash(href);
    }

    /// Shows `hash` in the address bar, at once if the browser allows.
    pub fn mirror(self, hash: String) {
        let was_waiting = self.pending.with_value(Option::is_some);
        self.pending.set_value(Some(hash));
        if self.spent_until.get_value() - browser::now() < BURST * INTERVAL {
            self.flush();
        } else if !was_waiting {
            set_timeout(move || self.flush(), Duration::from_millis(INTERVAL as u64));
        }
    }

    pub fn flush(self) {
        let Some(hash) = self.pending.try_update_value(Option::take).flatten() else { return };
        if Link::parse(&window().location().hash().unwrap_or_default()) != Link::parse(&hash) {
            self.spent_until.update_value(|until| *until = until.max(browser::now()) + INTERVAL);
            let _ = window().history().and_then(|history| {
                history.replace_state_with_url(&JsValue::NULL, "", Some(&hash))
            });
        }
    }
}
