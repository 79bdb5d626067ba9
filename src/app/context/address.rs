//! The link, which is the one source of what is on screen.

use crate::app::browser::address_bar::AddressBar;
use crate::app::link::{Link, Params};
use leptos::prelude::*;
use std::time::Duration;

/// How soon a write that the browser refused is tried again.
const RETRY: Duration = Duration::from_secs(1);

/// How the user has come to a link.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Way {
    /// By an address from elsewhere.
    #[default]
    FromOutside,
    /// The app has started anew, at an entry that it has shown before.
    Reload,
    /// By a link or a button of the app.
    FromInside,
    /// By Back or Forward, to an entry that was last on show at this date.
    Again(f64),
}

impl Way {
    pub fn is_return(self) -> bool {
        matches!(self, Self::Again(_))
    }

    /// Whether the link may hold what the app never wrote.
    pub fn needs_review(self) -> bool {
        matches!(self, Self::FromOutside | Self::Reload)
    }
}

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
    /// The link that the app itself has last sent the user to.
    followed: StoredValue<Option<Link>>,
}

impl Address {
    pub(super) fn new() -> Self {
        let (path, set_path) = signal(String::new());
        let (params, set_params) = signal(Params::default());
        let bar = StoredValue::new(AddressBar::default());
        Self {
            path,
            set_path,
            params,
            set_params,
            written: Trigger::new(),
            bar,
            followed: StoredValue::default(),
        }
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
        self.bar.write_value().has_edit |= params != *self.params.read_untracked();
        self.set_params.set(params);
    }

    /// Runs edits that the app makes by itself. If they took an entry of the history, Back would
    /// only lead to them being made again.
    pub fn correct(self, edits: impl FnOnce()) {
        let had_edit = self.bar.read_value().has_edit;
        edits();
        self.bar.write_value().has_edit = had_edit;
    }

    /// Has the next edit leave the present link in the history.
    pub(super) fn begin_entry(self) {
        self.flush();
        self.bar.write_value().edited_at = None;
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
        self.expect(href);
        let _ = window().location().set_hash(href);
    }

    pub(super) fn expect(self, href: &str) {
        self.followed.set_value(Some(Link::parse(href)));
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
    pub(super) fn read_bar(self) -> (Link, Way) {
        let (link, last_shown) = self.bar.write_value().arrive();
        let is_followed =
            self.followed.write_value().take().is_some_and(|followed| followed == link);
        let way = match last_shown {
            Some(_) if self.path.read_untracked().is_empty() => Way::Reload,
            Some(date) => Way::Again(date),
            None if is_followed => Way::FromInside,
            None => Way::FromOutside,
        };
        (link, way)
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
