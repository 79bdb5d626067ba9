//! The link as the one source of what is on screen, and the address bar that mirrors it.

use super::browser;
use super::reactive::{Derived, Var, derive};
use crate::document::link::{Link, Params};
use leptos::prelude::window;
use wasm_bindgen::JsValue;
use web_sys::History;

/// Browsers refuse more than about 100 history writes in 10 s. This many may come at once …
const BURST: f64 = 20.0;
/// … and then one in this many milliseconds.
const INTERVAL: f64 = 150.0;
/// An edit that has stood for this many milliseconds keeps its own entry in the history.
const SETTLED: f64 = 2000.0;

/// Whether a key only says how a page's results are looked at, so that they need no recomputing.
fn is_view_key(key: &str) -> bool {
    key.starts_with("zoom-") || key.starts_with("hide-") || key == "open"
}

fn in_address_bar() -> Link {
    Link::parse(&window().location().hash().unwrap_or_default())
}

#[derive(Clone, Copy)]
pub struct Address {
    pub link: Var<Link>,
    /// The page and its part. No edit changes them, so no keystroke wakes their readers.
    pub route: Var<(String, String)>,
    /// The values that a page computes from.
    pub params: Derived<Params>,
    /// What the address bar held when it was last read or written.
    pub known: Var<Link>,
    /// When this entry of the history was last edited. Infinite while it has not been.
    edited_at: Var<f64>,
    /// The hash that waits to be written, or nothing.
    pending: Var<String>,
    /// The time up to which earlier writes have used up the allowance.
    spent_until: Var<f64>,
}

impl Address {
    pub fn new() -> Self {
        let link = Var::new(Link::default());
        let params = derive(move || link.get().params.only(&|key| !is_view_key(key)));
        Self {
            link,
            route: Var::new(Default::default()),
            params,
            known: Var::new(Link::default()),
            edited_at: Var::new(f64::INFINITY),
            pending: Var::new(String::new()),
            spent_until: Var::new(f64::MIN),
        }
    }

    /// The link in the address bar. A write that is still waiting belongs to the page just left.
    pub fn arrived(self) -> Link {
        self.pending.set(String::new());
        let link = in_address_bar();
        self.known.set(link.clone());
        self.route.change((link.route().0.to_owned(), link.route().1.to_owned()));
        self.edited_at.set(f64::INFINITY);
        link
    }

    /// A key's value, or nothing.
    pub fn get(self, key: &str) -> String {
        self.link.get().params.get(key).unwrap_or_default().to_owned()
    }

    /// Changes the values in place.
    pub fn edit(self, change: &dyn Fn(&mut Params)) {
        let mut link = self.link.peek().clone();
        change(&mut link.params);
        self.link.set(link);
    }

    /// Sets a key, or removes it if the value is empty.
    pub fn set(self, key: &str, value: &str) {
        self.edit(&|params| {
            if value.is_empty() { params.remove(key) } else { params.set(key, value) }
        });
    }

    /// Goes to a new entry in the history.
    pub fn go(self, href: &str) {
        self.flush();
        let _ = window().location().set_hash(href);
    }

    /// Shows `hash` in the address bar, after the keystroke that caused it and as soon as the
    /// browser allows.
    pub fn mirror(self, hash: String) {
        if self.pending.peek().is_empty() {
            let wait = *self.spent_until.peek() - browser::now() - BURST * INTERVAL;
            browser::after(wait.max(0.0), move || self.flush());
        }
        self.pending.set(hash);
    }

    pub fn flush(self) {
        let hash = self.pending.peek();
        self.pending.set(String::new());
        // The reader may have just gone elsewhere, with the news of it still on its way.
        if !hash.is_empty()
            && in_address_bar() == *self.known.peek()
            && Link::parse(&hash) != *self.known.peek()
        {
            self.known.set(Link::parse(&hash));
            self.spent_until.set(self.spent_until.peek().max(browser::now()) + INTERVAL);
            let is_settled = browser::now() - *self.edited_at.peek() > SETTLED;
            let write = if is_settled {
                History::push_state_with_url
            } else {
                History::replace_state_with_url
            };
            let _ = window()
                .history()
                .and_then(|history| write(&history, &JsValue::NULL, "", Some(&hash)));
            self.edited_at.set(browser::now());
        }
    }
}
