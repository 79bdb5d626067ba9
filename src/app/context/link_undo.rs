//! Undo for the work that lives in a link.

use super::Visits;
use crate::app::link::{Link, Params, keys};
use leptos::prelude::*;

/// `current` with the change from `before` to `after` taken back. `None` if what that change
/// touched has been edited again since.
fn reverted(before: &Params, after: &Params, current: &Params) -> Option<Params> {
    let keys = before.0.iter().chain(&after.0).map(|pair| pair.0.as_str());
    let mut params = current.clone();
    for key in keys.filter(|key| before.get(key) != after.get(key) && !keys::is_view_key(key)) {
        if ![before.get(key), after.get(key)].contains(&current.get(key)) {
            return None;
        }
        params.apply(&vec![(key.to_owned(), before.get(key).map(str::to_owned))]);
    }
    Some(params)
}

impl Visits {
    /// Runs an edit of the link that removes or replaces something, and says so with Undo.
    pub fn undoably(self, message: &str, edit: impl FnOnce()) {
        let before = untrack(|| self.address.link());
        edit();
        self.offer_undo(message, before, self.address.params.get_untracked());
    }

    /// For a link that the user has followed to a page on which they had work of their own.
    pub(super) fn offer_undo_of_arrival(self, link: &Link) {
        let before = untrack(|| self.last_of_path(&link.path));
        let is_lost =
            |(key, text): &(String, String)| !text.is_empty() && link.params.get(key) != Some(text);
        if keys::work_in(&before).0.iter().any(is_lost) {
            let message = "This has replaced what you had on this page.";
            self.offer_undo(message, before, link.params.clone());
        }
    }

    fn offer_undo(self, message: &str, before: Link, after: Params) {
        if before.params != after {
            self.notices.offer_undo(message, move || untrack(|| self.undo(&before, &after)));
        }
    }

    /// It takes a new entry of the history, so that Undo itself loses nothing.
    fn undo(self, before: &Link, after: &Params) {
        let here = self.address.link();
        let is_here = here.path == before.path;
        let current = if is_here { here } else { self.last_of_path(&before.path) };
        let params = reverted(&before.params, after, &current.params).unwrap_or_else(|| {
            self.notices.say("Undone, and so are your edits since. The browser’s Back has those.");
            before.params.clone()
        });
        if is_here {
            self.address.begin_entry();
            self.address.edit(|current| *current = params);
        } else {
            let link = Link { path: current.path, params };
            self.revise(link.clone());
            self.address.go(&link.href());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::link::params;

    #[test]
    fn undo_keeps_later_edits_of_other_keys() {
        let undone = |current| reverted(&params("a=1&b=2"), &params("a=2&c=3"), &params(current));
        assert_eq!(undone("a=2&c=3&d=4"), Some(params("a=1&d=4&b=2")));
        assert_eq!(undone("a=1&b=2"), Some(params("a=1&b=2")));
        assert_eq!(undone("a=5&c=3"), None);
    }
}
