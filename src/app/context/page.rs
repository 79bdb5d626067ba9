//! What a page computes from. These memos belong to the page, and go when it does.

use super::later::{Arrival, Later};
use super::screen::Display;
use super::{Address, Formulas, Notices, Preferences, Screen, Visits};
use crate::app::form::own_book;
use crate::app::link::Params;
use crate::app::link::keys::{self, is_view_key};
use crate::app::link::user_formula::UserFormula;
use crate::booklet::Reader;
use crate::correlations::Catalogue;
use crate::units::notation::Notation;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Page {
    pub address: Address,
    /// The path after the page's own name.
    pub part: Memo<String>,
    /// The values that results depend on.
    pub params: Memo<Params>,
    /// The values that only say how results are looked at, so that they need no recomputing.
    pub view_params: Memo<Params>,
    pub notation: Memo<Notation>,
    /// The library's models, then the user's.
    pub catalogue: Memo<Catalogue>,
    pub display: Memo<Display>,
    /// Changes whenever the user comes to a link.
    pub arrivals: Memo<u32>,
    systems_picked: Memo<u32>,
    visits: Visits,
}

/// The comparison for a memo of what cannot be compared.
pub fn always_differs<T>(_: Option<&T>, _: Option<&T>) -> bool {
    true
}

impl Page {
    pub fn new() -> Self {
        let address = expect_context::<Address>();
        let preferences = expect_context::<Preferences>();
        let formulas = expect_context::<Formulas>();
        let screen = expect_context::<Screen>();
        let visits = expect_context::<Visits>();
        let own = Memo::new(move |_| formulas.shelf.lists.read().all());
        // The router takes the page away from a link past the limits, but the page may hear of it first.
        let within_limits = |is_wanted: fn(&str) -> bool| {
            Memo::new(move |_| {
                let mut params = address.params.read().only(&is_wanted);
                keys::leave_out_excess(&mut params);
                params
            })
        };
        let (params, notation) =
            (within_limits(|key| !is_view_key(key)), Memo::new(move |_| preferences.notation()));
        let later = expect_context::<Later>();
        let part =
            move || if let Arrival::Here(part) = later.arrival() { Some(part) } else { None };
        // The printed tables are round in the user's units, and have the entries of their own book.
        let book =
            Memo::new(move |_| part().map(|_| (own_book::keys_in(&params.read()), notation.get())));
        let catalogue = move |_: Option<&_>| {
            let reader = book.get().zip(later.here());
            catalogue_with(
                &own.read(),
                reader.map(|((keys, notation), part)| (part.read_tables)(&keys, notation)),
            )
        };
        let arrivals = Memo::new(move |_| visits.arrivals.get());
        let notices = expect_context::<Notices>();
        Effect::new(move || {
            arrivals.track();
            if let Some(warning) =
                part().and_then(|part| (part.warn_of_book)(&params.read_untracked()))
            {
                notices.warn(&warning);
            }
        });
        Self {
            address,
            visits,
            part: Memo::new(move |_| address.part()),
            params,
            view_params: within_limits(is_view_key),
            notation,
            catalogue: Memo::new_with_compare(catalogue, always_differs),
            arrivals,
            systems_picked: Memo::new(move |_| preferences.systems_picked.get()),
            display: Memo::new(move |_| screen.display.get()),
        }
    }

    /// Runs when the link's values are due to be converted: when the user picks another system of
    /// units, and on coming back to a page that was left before that.
    pub fn on_new_units(self, convert: impl Fn() + 'static) {
        let events = move || (self.systems_picked.get(), self.arrivals.get());
        let handle = move |now: &(u32, u32), before: Option<&(u32, u32)>, _| {
            let is_picked = before.is_some_and(|before| before.0 != now.0);
            if is_picked {
                convert();
            } else if self.visits.arrived_in_old_units() {
                self.address.correct(&convert);
            }
        };
        Effect::watch(events, handle, true);
    }

    /// Runs an edit of the link that removes or replaces something, and says so with Undo.
    pub fn undoably(self, message: &str, edit: impl FnOnce()) {
        self.visits.undoably(message, edit);
    }

    /// Tells the user of the keys that `unused` finds in a link from elsewhere.
    pub fn name_unused_keys(self, unused: impl Fn() -> Params + 'static) {
        Effect::watch(
            move || self.arrivals.get(),
            move |_, _, _| self.visits.name_unused(&unused()),
            true,
        );
    }

    /// Whether the page is shown as slides, on the projector or on paper.
    pub fn shows_slides(self) -> bool {
        self.display.read().shows_slides
    }

    /// The values that results depend on, and some of those that otherwise only change the view.
    pub fn params_with(self, view_keys: &[&str]) -> Params {
        let mut params = self.params.get();
        params.0.append(&mut self.view_params.read().only(&|key| view_keys.contains(&key)).0);
        params
    }

    /// A key's value, or nothing.
    pub fn value(self, key: &str) -> String {
        let params = if is_view_key(key) { self.view_params } else { self.params };
        params.read().get(key).unwrap_or_default().to_owned()
    }
}

fn catalogue_with(formulas: &[UserFormula], tables: Option<Reader>) -> Catalogue {
    let mut catalogue = Catalogue::with_tables(tables);
    for formula in formulas {
        let Some(mut model) = formula.model() else { continue };
        model.name = formula.name_among(formulas);
        // An id is a hash of the formula, so one that is taken is a repeat.
        let _ = catalogue.add(model);
    }
    catalogue
}
