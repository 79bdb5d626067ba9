//! Undo for the work that lives in a link.

use super::Visits;
use crate::app::link::lesson::View;
use crate::app::link::state_keys::is_state_key;
use crate::app::link::{Link, Params, keys};
use leptos::prelude::*;

/// The keys whose values differ, other than those of the view.
fn changed(a: &Params, b: &Params) -> Vec<String> {
    let keys = a.0.iter().chain(&b.0).map(|pair| pair.0.clone());
    keys.filter(|key| a.get(key) != b.get(key) && !keys::is_view_key(key)).collect()
}

/// `current` with the change from `before` to `after` taken back. `None` if later edits rest on that change.
fn reverted(before: &Params, after: &Params, current: &Params) -> Option<Params> {
    let touched = changed(before, after);
    let mut edited = changed(after, current);
    edited.retain(|key| current.get(key) != before.get(key));
    // Where a state has taken the number of another, a later name or formula counts on that.
    let is_renumbered =
        touched.iter().any(|key| keys::is_among("pin#", key) && after.get(key).is_some());
    if edited.iter().any(|key| touched.contains(key) || is_renumbered && !is_state_key(key)) {
        return None;
    }
    let mut params = current.clone();
    params.apply(
        &touched
            .into_iter()
            .map(|key| (key.clone(), before.get(&key).map(str::to_owned)))
            .collect(),
    );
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
        let Some((name, work)) = keys::work_in(&before) else { return };
        let is_of_lesson =
            |view: &View| keys::work_in(&view.target()).is_some_and(|of_view| of_view.1 == work);
        if work.0.iter().any(is_lost)
            && !self.lessons.open.read_untracked().views.iter().any(is_of_lesson)
        {
            self.offer_undo(&format!("Replaced {name}."), before, link.params.clone());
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
        let [before, after] = ["pin1=a&pin2=b", "pin1=b"].map(params);
        assert_eq!(reverted(&before, &after, &params("pin1=b&label1=Of b")), None);
    }
}
