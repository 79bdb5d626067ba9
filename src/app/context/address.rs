//! The link, which is the one source of what is on screen.

use crate::app::browser::address_bar::AddressBar;
use crate::app::link::{Link, Params};
use leptos::prelude::*;
use std::time::Duration;

/// How soon a write that the browser refused is tried again.
const RETRY: Duration = Duration::from_secs(1);

#[derive(Clone, Copy)]
pub struct Address {
    /// The path on its own, so that no keystroke wakes the router.
    path: ReadSignal<String>,
    set_path: WriteSignal<String>,
    /// The page's own values, without the preferences that a shared link adds.
    pub params: ReadSignal<Params>,
    set_params: WriteSignal<Params>,
    /// Fires when an edit has been sent to the address bar.
    pub written: Trigger,
    bar: StoredValue<AddressBar>,
}

impl Address {
    pub(super) fn new() -> Self {
        let (path, set_path) = signal(String::new());
        let (params, set_params) = signal(Params::default());
        let bar = StoredValue::new(AddressBar::default());
        Self { path, set_path, params, set_params, written: Trigger::new(), bar }
    }

    pub fn link(self) -> Link {
        Link { path: self.path.get(), params: self.params.get() }
    }

    /// The first part of the path.
    pub fn page(self) -> String {
        Link::split_path(&self.path.read()).0.to_owned()
    }

    /// The rest of the path.
    pub fn part(self) -> String {
        Link::split_path(&self.path.read()).1.to_owned()
    }

    /// Changes the values in place.
    pub fn edit(self, change: impl FnOnce(&mut Params)) {
        let mut params = self.params.get_untracked();
        change(&mut params);
        self.set_params.set(params);
    }

    /// Sets a key, or removes it if the value is empty.
    pub fn set(self, key: &str, value: &str) {
        self.edit(
            |params| if value.is_empty() { params.remove(key) } else { params.set(key, value) },
        );
    }

    /// Goes to a new entry in the history.
    pub fn go(self, href: &str) {
        self.flush();
        let _ = window().location().set_hash(href);
    }

    /// Goes to a path, unless the user is there already.
    pub fn go_to_path(self, path: &str) {
        if *self.path.read_untracked() != path {
            self.go(&Link::bare(path).href());
        }
    }

    /// From now on, no edit gets an entry of its own in the history.
    pub(super) fn keep_out_of_history(self) {
        self.bar.write_value().only_replaces = true;
    }

    /// The link that the user has just gone to.
    pub(super) fn read_bar(self) -> Link {
        self.bar.write_value().arrive()
    }

    pub(super) fn show(self, link: Link) {
        if *self.path.read_untracked() != link.path {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        // The path comes first, so that a page is gone before it hears of another page's values.
        self.set_path.set(link.path);
        self.set_params.set(link.params);
    }

    /// Puts a link in the address bar, after the keystroke that caused it.
    pub(super) fn mirror(self, link: Link) {
        if let Some(wait) = self.bar.write_value().queue(link) {
            self.flush_after(wait);
        }
    }

    fn flush_after(self, wait: Duration) {
        let attempt = move || {
            self.flush();
            if self.bar.read_value().is_waiting() {
                self.flush_after(RETRY);
            }
        };
        set_timeout(attempt, wait);
    }

    pub(super) fn flush(self) {
        let has_written = self.bar.write_value().flush();
        if has_written {
            self.written.notify();
        }
    }
}
