//! The user's own formulas: those in storage, and those that came in a link.

use super::Notices;
use super::address::Way;
use super::shelf::{Kept, Shelf, Unsaved};
use super::shown_formulas::shown_by;
use crate::app::browser::storage;
use crate::app::browser::stored::{Flaw, Stored};
use crate::app::link::user_formula::UserFormula;
use crate::app::link::{Link, Params, keys};
use crate::numerals::format::excerpt;
use leptos::prelude::*;

impl Kept for UserFormula {
    const KEY: &str = storage::FORMULAS;
    const PLURAL: &str = "formulas";

    fn id(&self) -> String {
        Self::id(self)
    }

    fn within(stored: Stored) -> Vec<Self> {
        stored.formulas
    }

    fn stored(all: Vec<Self>) -> Stored {
        Stored::of(all, Vec::new())
    }

    /// The id is made from the content, so two that have one id are alike.
    fn is_newer_than(&self, _: &Self) -> bool {
        false
    }
}

#[derive(Clone, Copy)]
pub struct Formulas {
    pub shelf: Shelf<UserFormula>,
    notices: Notices,
}

impl Formulas {
    pub(super) fn new() -> Self {
        let notices = expect_context();
        Self { shelf: Shelf::new(notices), notices }
    }

    /// The formula of this id, or else the one that has taken its place.
    fn present_form(self, id: &str) -> Option<UserFormula> {
        let has_replaced = |formula: &&UserFormula| formula.earlier.iter().any(|old| old == id);
        let heir = || self.shelf.lists.read_untracked().saved.iter().find(has_replaced).cloned();
        self.shelf.find(id).or_else(heir)
    }

    /// Takes the formulas of a link as guests, unless the user has them or a later form of them.
    pub(super) fn adopt(self, params: &Params, way: Way) {
        let Some(text) = params.get(keys::FORMULAS).filter(|_| !self.shelf.has_seen(way)) else {
            return;
        };
        let fits = |stored: Stored| {
            self.shelf.has_room_for(&stored.formulas).then_some(stored).ok_or(Flaw::TooMany)
        };
        let stored = storage::read(text).and_then(fits).unwrap_or_else(Stored::of_flaw);
        if let Some(flaws) = stored.left_out() {
            self.notices
                .warn(&format!("Not all of the formulas in this link can be read. {flaws}"));
        }
        for formula in stored.formulas {
            match self.present_form(&formula.id()) {
                None => self.shelf.welcome(formula),
                Some(known) if known.id() == formula.id() || !way.needs_review() => {}
                Some(heir) => self.notices.say(&format!(
                    "You have replaced “{}” since this link was made, and see your newer one.",
                    excerpt(&heir.name)
                )),
            }
        }
    }

    /// The link with each formula that has been replaced named by its new id.
    pub(super) fn renamed_in(self, link: Link) -> Link {
        let lists = self.shelf.lists.read_untracked();
        let mut href = link.href();
        for formula in &lists.saved {
            for old in formula.earlier.iter().filter(|old| lists.find(old).is_none()) {
                href = href.replace(old, &formula.id());
            }
        }
        Link::parse(&href)
    }

    /// Adds to a link those that its page shows.
    pub(super) fn add_to(self, link: &mut Link) {
        let mut used = self.shelf.lists.read().all();
        let is_shown = shown_by(link);
        used.retain(|formula| formula.model().is_some_and(|model| is_shown(&model)));
        used.iter_mut().for_each(|formula| formula.earlier.clear());
        if !used.is_empty() {
            link.params.set(keys::FORMULAS, &storage::to_json(&UserFormula::stored(used)));
        }
    }

    /// Stores one beside the others. If it is among them, it stays as it is.
    pub fn add(self, formula: UserFormula) -> Result<(), Unsaved> {
        self.shelf.put(self.shelf.find(&formula.id()).unwrap_or(formula))
    }

    pub fn save(self, formula: &UserFormula) {
        match self.add(formula.clone()) {
            Ok(()) => {
                self.notices
                    .say("Saved. It now appears in the calculator, the plots and the tables.");
            }
            unsaved => self.shelf.report(unsaved),
        }
    }

    /// Saves a formula in place of those that have its name.
    pub fn replace(self, formula: &UserFormula) {
        self.shelf.refresh();
        let mut replaced = self.shelf.lists.get_untracked().saved;
        replaced.retain(|old| old.name == formula.name && old.id() != formula.id());
        if replaced.is_empty() {
            return self.save(formula);
        }
        let ids: Vec<String> = replaced.iter().map(UserFormula::id).collect();
        let outcome = self.shelf.put_in(formula.after(&replaced), &ids, 0);
        if outcome.is_err() {
            return self.shelf.report(outcome);
        }
        let new = formula.clone();
        self.notices.offer_undo(&format!("Replaced “{}”.", excerpt(&new.name)), move || {
            for old in &replaced {
                let restored = old.after(&[new.clone(), old.clone()]);
                self.shelf.report(self.shelf.put_in(restored, &[new.id()], usize::MAX));
            }
        });
    }

    pub fn remove(self, formula: &UserFormula) {
        let message = format!("Removed “{}”.", excerpt(&formula.name));
        self.shelf.remove(&formula.id(), &message, || {});
    }
}
