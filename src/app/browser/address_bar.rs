//! Writes links to the address bar and the history, no faster than browsers allow.

use super::now;
use crate::app::link::{Link, mending};
use js_sys::Date;
use leptos::prelude::window;
use std::time::Duration;
use wasm_bindgen::JsValue;

/// Older Safari refuses more than 100 history writes in 30 s. This many may come at once …
const BURST: f64 = 20.0;
/// … and then one in this many milliseconds.
const INTERVAL: f64 = 400.0;
/// An edit that has stood for this many milliseconds keeps its own entry in the history.
const SETTLED: f64 = 2000.0;

#[derive(Default)]
pub struct AddressBar {
    /// A frame shares its history with the page around it, whose Back should not undo edits here.
    pub only_replaces: bool,
    /// What it held when it was last read or written.
    known: Link,
    /// The link that waits to be written.
    pending: Option<Link>,
    /// Whether that holds an edit of the user's. Any other change takes no entry of its own.
    pub has_edit: bool,
    /// When this entry of the history was last edited. The one that the user came by never is.
    pub edited_at: Option<f64>,
    /// The time up to which earlier writes have used up the allowance.
    spent_until: f64,
}

fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

fn shown() -> Link {
    Link::parse(&hash())
}

/// Each entry of the history keeps the date at which it was last on show.
fn stamp() -> JsValue {
    Date::now().into()
}

impl AddressBar {
    /// The link that the user has gone to, and the date at which this entry was last on show, if it ever was.
    /// A write that still waits belongs to the page just left.
    pub fn arrive(&mut self) -> (Link, Option<f64>) {
        (self.pending, self.has_edit, self.edited_at) = (None, false, None);
        self.known = shown();
        let last_shown = window().history().ok().and_then(|history| {
            let last_shown = history.state().ok()?.as_f64();
            let _ = history.replace_state(&stamp(), "");
            last_shown
        });
        self.spend();
        (mending::mended(&hash()), last_shown)
    }

    fn spend(&mut self) {
        self.spent_until = self.spent_until.max(now()) + INTERVAL;
    }

    /// Queues a link. If none was waiting, tells after how long to [flush](Self::flush).
    pub fn queue(&mut self, link: Link) -> Option<Duration> {
        let wait = (self.spent_until - now() - BURST * INTERVAL).max(0.0);
        self.pending.replace(link).is_none().then(|| Duration::from_millis(wait as u64))
    }

    pub fn is_waiting(&self) -> bool {
        self.pending.is_some()
    }

    /// Writes the waiting link, and tells whether there was anything new to write. A link that the
    /// browser refuses goes on waiting.
    pub fn flush(&mut self) -> bool {
        let Some(link) = self.pending.take() else { return false };
        // The user may have just gone elsewhere, with the news of it still on its way.
        if link == self.known || shown() != self.known {
            return false;
        }
        let is_settled = self.edited_at.is_none_or(|edited| now() - edited > SETTLED);
        let href = link.href();
        let outcome = window().history().and_then(|history| {
            if self.has_edit && is_settled && !self.only_replaces {
                history.push_state_with_url(&stamp(), "", Some(&href))
            } else {
                history.replace_state_with_url(&stamp(), "", Some(&href))
            }
        });
        if outcome.is_err() {
            self.pending = Some(link);
            return true;
        }
        // Some browsers drop a write without a word, so the bar is read back.
        self.known = shown();
        self.spend();
        if std::mem::take(&mut self.has_edit) {
            self.edited_at = Some(now());
        }
        true
    }
}
