//! The user's units, digits and decimal mark.

use super::address::Way;
use crate::app::browser::stored::Stored;
use crate::app::browser::{self, storage, tab_storage};
use crate::app::link::Params;
use crate::units::DecimalMark;
use crate::units::notation::Notation;
use js_sys::Date;
use leptos::ev;
use leptos::prelude::*;

/// The name under which the tab keeps the date of the last choice, since its history outlasts a reload.
const CHOSEN_AT: &str = "chosen-at";

#[derive(Clone, Copy)]
pub struct Preferences {
    notation: ReadSignal<Notation>,
    set_notation: WriteSignal<Notation>,
    /// Counts how often the user picks a system of units, which a link's own `units` does not do.
    pub(super) systems_picked: RwSignal<u32>,
    /// What a reload would start with.
    stored: RwSignal<Notation>,
    /// The date of the user's last choice in this tab.
    chosen_at: StoredValue<f64>,
}

impl Preferences {
    pub(super) fn new() -> Self {
        let stored = storage::load(storage::PREFERENCES);
        let (notation, set_notation) = signal(stored.notation(DecimalMark::Point));
        // The browser is slow to say its language's mark, and only exports need that.
        browser::after_next_frame(move || {
            let decimal = stored.notation(browser::decimal_mark()).decimal;
            set_notation.update(|notation| notation.decimal = decimal);
        });
        let stored = RwSignal::new(notation.get_untracked());
        let chosen_at = tab_storage::load(CHOSEN_AT).and_then(|date| date.parse::<u64>().ok());
        Self {
            notation,
            set_notation,
            systems_picked: RwSignal::new(0),
            stored,
            chosen_at: StoredValue::new(chosen_at.unwrap_or(0) as f64),
        }
    }

    /// A tab keeps its units when another tab picks others, so its address must then name them.
    pub(super) fn follow_storage(self) {
        window_event_listener(ev::storage, move |_| {
            self.stored.set(storage::load(storage::PREFERENCES).notation(DecimalMark::Point));
        });
    }

    pub fn notation(self) -> Notation {
        self.notation.get()
    }

    /// Takes the user's own choice, and stores it.
    pub fn choose(self, change: impl FnOnce(Notation) -> Notation) {
        let before = self.notation.get_untracked();
        let notation = change(before);
        self.set_notation.set(notation);
        let now = Date::now();
        self.chosen_at.set_value(now);
        tab_storage::save(CHOSEN_AT, Some(&(now as u64).to_string()));
        if storage::save(storage::PREFERENCES, &Stored::of_notation(notation)).is_some() {
            self.stored.set(notation);
        }
        if notation.system != before.system {
            *self.systems_picked.write() += 1;
        }
    }

    /// Takes what a link asks for, without storing it. Back does not undo a choice.
    pub(super) fn adopt(self, params: &Params, way: Way) {
        if matches!(way, Way::Again(date) if date <= self.chosen_at.get_value()) {
            return;
        }
        let digits = params.get("digits").and_then(|digits| digits.parse().ok());
        self.set_notation.update(|notation| {
            // An entry of the history leaves out only what was usual.
            let usual = Notation::default();
            let start = if way.is_return() {
                notation.with(Some(usual.system.id), Some(usual.digits))
            } else {
                *notation
            };
            *notation = start.with(params.get("units"), digits);
        });
    }

    /// Those of a link's two keys that ask for what is not on offer.
    pub(super) fn refused(self, params: &Params) -> Params {
        let mut taken = Params::default();
        untrack(|| self.add_whole_to(&mut taken));
        let differs = |key: &str| {
            taken.get(key).zip(params.get(key)).is_some_and(|(a, b)| !a.eq_ignore_ascii_case(b))
        };
        params.only(&differs)
    }

    /// Adds to a link what differs from a first visit, or from what a reload would start with.
    pub(super) fn add_to(self, params: &mut Params) {
        let (notation, others) = (self.notation(), [Notation::default(), self.stored.get()]);
        if others.iter().any(|other| other.system.id != notation.system.id) {
            params.set("units", notation.system.id);
        }
        if others.iter().any(|other| other.digits != notation.digits) {
            params.set("digits", &notation.digits.to_string());
        }
    }

    /// For a link that goes to someone else, who may have other preferences.
    pub(super) fn add_whole_to(self, params: &mut Params) {
        params.set("units", self.notation().system.id);
        params.set("digits", &self.notation().digits.to_string());
    }
}
