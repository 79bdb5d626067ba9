//! The user's own formulas: those in storage, and those that came in a link.

use super::Notices;
use crate::app::browser::storage;
use crate::app::browser::stored::Stored;
use crate::app::link::Params;
use crate::app::link::user_formula::UserFormula;
use leptos::ev;
use leptos::prelude::*;

/// Every formula travels in the link and adds columns to a batch, so their number is limited.
const MOST_FORMULAS: usize = 20;

#[derive(Clone, Default, PartialEq)]
pub struct FormulaLists {
    pub saved: Vec<UserFormula>,
    /// Formulas that came in a link, or could not be stored. They last until the tab is closed.
    pub guests: Vec<UserFormula>,
}

impl FormulaLists {
    /// Each formula once.
    pub fn all(&self) -> Vec<UserFormula> {
        let saved = self.saved.iter().filter(|formula| !self.guests.contains(formula));
        saved.chain(&self.guests).cloned().collect()
    }

    fn welcome(&mut self, formula: &UserFormula) {
        let is_known = self.saved.contains(formula) || self.guests.contains(formula);
        if !is_known && self.guests.len() < 2 * MOST_FORMULAS {
            self.guests.push(formula.clone());
        }
    }
}

#[derive(Clone, Copy)]
pub struct Formulas {
    pub lists: ReadSignal<FormulaLists>,
    set_lists: WriteSignal<FormulaLists>,
    /// The formulas as they travel in a link.
    json: Memo<Option<String>>,
    notices: Notices,
}

fn load() -> Vec<UserFormula> {
    storage::load(storage::FORMULAS).formulas
}

impl Formulas {
    pub(super) fn new() -> Self {
        let (lists, set_lists) = signal(FormulaLists { saved: load(), guests: Vec::new() });
        let json = Memo::new(move |_| {
            let all = lists.read().all();
            (!all.is_empty()).then(|| storage::to_json(&Stored::of_formulas(all)))
        });
        // Another tab has changed the storage.
        window_event_listener(ev::storage, move |_| set_lists.write().saved = load());
        Self { lists, set_lists, json, notices: expect_context() }
    }

    /// Takes the formulas of a link as guests.
    pub(super) fn adopt(self, params: &Params) {
        let stored = params.get("formulas").map(storage::from_json);
        if stored == Some(None) {
            self.notices.say(
                "The formulas in this link are damaged, or from a later release, and were left out.",
            );
        }
        let mut lists = self.set_lists.write();
        for formula in stored.flatten().unwrap_or_default().formulas {
            lists.welcome(&formula);
        }
    }

    pub(super) fn add_to(self, params: &mut Params) {
        if let Some(json) = &*self.json.read() {
            params.set("formulas", json);
        }
    }

    /// Saves a formula beside the others.
    pub fn save(self, formula: &UserFormula) {
        self.save_in_place_of(formula, &|other| other == formula);
    }

    /// Saves a formula in place of those that have its name.
    pub fn replace(self, formula: &UserFormula) {
        self.save_in_place_of(formula, &|other| other.name == formula.name);
    }

    fn save_in_place_of(self, formula: &UserFormula, is_replaced: &dyn Fn(&UserFormula) -> bool) {
        let staying =
            self.lists.read_untracked().saved.iter().filter(|saved| !is_replaced(saved)).count();
        if staying >= MOST_FORMULAS {
            self.notices
                .say(&format!("At most {MOST_FORMULAS} formulas can be saved. Remove one first."));
        } else if self.store(is_replaced, Some(formula)).is_some() {
            self.set_lists.write().guests.retain(|guest| !is_replaced(guest));
            self.notices.say("Saved. It now appears in the calculator, the plots and the tables.");
        } else {
            self.set_lists.write().welcome(formula);
            self.notices.say(
                "This browser’s storage is blocked or full. The formula works for now, and the link keeps it.",
            );
        }
    }

    /// The stored formulas, then those of `more` that are not among them. An error says why they cannot all be kept.
    pub fn merged(more: &[UserFormula]) -> Result<Vec<UserFormula>, String> {
        let mut all = load();
        for formula in more {
            if !all.contains(formula) {
                all.push(formula.clone());
            }
            if all.len() > MOST_FORMULAS {
                return Err(format!("At most {MOST_FORMULAS} formulas can be saved."));
            }
        }
        Ok(all)
    }

    /// Replaces the stored formulas. `None` if the browser refuses.
    pub fn store_all(self, all: Vec<UserFormula>) -> Option<()> {
        let stored = Stored::of_formulas(all);
        storage::save(storage::FORMULAS, &stored)?;
        self.set_lists.write().saved = stored.formulas;
        Some(())
    }

    /// Takes a formula out of storage. It stays for the visit, so that a slip can be undone.
    pub fn remove(self, formula: &UserFormula) {
        match self.store(&|saved| saved == formula, None) {
            Some(()) => self.set_lists.write().welcome(formula),
            None => self.notices.say("This browser’s storage refused the change."),
        }
    }

    pub fn discard_guest(self, formula: &UserFormula) {
        self.set_lists.write().guests.retain(|guest| guest != formula);
    }

    /// Changes the stored formulas, reading them afresh in case another tab has changed them.
    fn store(
        self,
        is_dropped: &dyn Fn(&UserFormula) -> bool,
        added: Option<&UserFormula>,
    ) -> Option<()> {
        let mut kept = load();
        kept.retain(|formula| !is_dropped(formula));
        kept.extend(added.cloned());
        self.store_all(kept)
    }
}
