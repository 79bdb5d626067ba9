//! The user's units, digits and decimal mark.

use crate::app::browser::stored::Stored;
use crate::app::browser::{self, storage};
use crate::app::link::Params;
use crate::units::DecimalMark;
use crate::units::notation::Notation;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Preferences {
    notation: ReadSignal<Notation>,
    set_notation: WriteSignal<Notation>,
    /// Counts how often the user picks a system of units, which a link's own `units` does not do.
    pub(super) systems_picked: RwSignal<u32>,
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
        Self { notation, set_notation, systems_picked: RwSignal::new(0) }
    }

    pub fn notation(self) -> Notation {
        self.notation.get()
    }

    /// Takes the user's own choice, and stores it.
    pub fn choose(self, change: impl FnOnce(Notation) -> Notation) {
        let before = self.notation.get_untracked();
        let notation = change(before);
        self.set_notation.set(notation);
        storage::save(storage::PREFERENCES, &Stored::of_notation(notation));
        if notation.system != before.system {
            *self.systems_picked.write() += 1;
        }
    }

    /// Takes what a link asks for, without storing it.
    pub(super) fn adopt(self, params: &Params) {
        let digits = params.get("digits").and_then(|digits| digits.parse().ok());
        self.set_notation.update(|notation| *notation = notation.with(params.get("units"), digits));
    }

    /// Adds to a link what differs from a first visit.
    pub(super) fn add_to(self, params: &mut Params) {
        let notation = self.notation();
        let usual = Notation::default();
        if notation.system.id != usual.system.id {
            params.set("units", notation.system.id);
        }
        if notation.digits != usual.digits {
            params.set("digits", &notation.digits.to_string());
        }
    }
}
