//! What outlives a page: the link, the reader's preferences, and their formulas.

use super::address::Address;
use super::reactive::{Derived, Var, compute, derive, effect};
use super::{browser, storage};
use crate::calculator::edit::with_state;
use crate::calculator::is_state_key;
use crate::charts::palette::Theme;
use crate::correlations::Catalogue;
use crate::document::link::{Link, Params};
use crate::fit::user::UserFormula;
use crate::stored::Stored;
use crate::units::system::Style;
use leptos::prelude::{untrack, window};
use web_sys::Event;

/// Every formula travels in the link and adds columns to a batch, so their number is limited.
const MOST_FORMULAS: usize = 20;

/// A handle on the app's state, small enough for every closure to keep a copy.
#[derive(Clone, Copy)]
pub struct App(&'static State);

impl std::ops::Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        self.0
    }
}

pub struct State {
    pub address: Address,
    pub style: Var<Style>,
    pub saved: Var<Vec<UserFormula>>,
    /// Formulas that came in a link, or could not be stored. They last until the tab is closed.
    pub guests: Var<Vec<UserFormula>>,
    pub catalogue: Derived<Catalogue>,
    /// The last link of each path of this visit, the latest last.
    visited: Var<Vec<Link>>,
    pub projector: Var<bool>,
    pub notice: Var<String>,
    pub is_wide: Var<bool>,
    pub pixel_ratio: Var<f64>,
    is_dark: Var<bool>,
    /// The formulas as they travel in the link.
    formulas_json: Derived<String>,
}

fn without(formulas: &[UserFormula], unwanted: &UserFormula) -> Vec<UserFormula> {
    formulas.iter().filter(|formula| *formula != unwanted).cloned().collect()
}

fn with(formulas: &[UserFormula], last: &UserFormula) -> Vec<UserFormula> {
    let mut formulas = without(formulas, last);
    formulas.push(last.clone());
    formulas
}

impl App {
    pub fn new() -> Self {
        let address = Address::new();
        let (saved, guests) =
            (Var::new(storage::load(storage::FORMULAS).formulas), Var::new(Vec::new()));
        let formulas =
            move || guests.get().iter().fold(saved.get().clone(), |all, guest| with(&all, guest));
        let catalogue = compute(move || {
            let mut catalogue = Catalogue::standard();
            catalogue.models.extend(formulas().iter().filter_map(UserFormula::model));
            catalogue
        });
        let app = Self(Box::leak(Box::new(State {
            address,
            style: Var::new(storage::load(storage::PREFERENCES).style()),
            saved,
            guests,
            catalogue,
            visited: Var::new(Vec::new()),
            projector: Var::new(false),
            notice: Var::new(String::new()),
            is_wide: browser::media("(min-width: 900px)"),
            pixel_ratio: Var::new(window().device_pixel_ratio()),
            is_dark: browser::media("screen and (prefers-color-scheme: dark)"),
            formulas_json: derive(move || {
                Some(formulas())
                    .filter(|all| !all.is_empty())
                    .map(|all| storage::to_json(&Stored::of_formulas(all)))
                    .unwrap_or_default()
            }),
        })));
        app.arrive();
        effect(move || app.address.mirror(app.hash()));
        // The navigation follows the address bar, and so stays out of a keystroke's way.
        effect(move || {
            app.address.known.get();
            app.remember();
        });
        browser::listen("hashchange", move |_: Event| {
            app.remember();
            app.arrive();
        });
        browser::listen("click", move |_: Event| app.address.flush());
        browser::listen("pagehide", move |_: Event| app.address.flush());
        browser::listen("resize", move |_: Event| {
            app.pixel_ratio.change(window().device_pixel_ratio())
        });
        browser::listen("storage", move |_: Event| {
            app.saved.change(storage::load(storage::FORMULAS).formulas)
        });
        app
    }

    /// Takes in the address bar. Its units and formulas apply to this visit, and are not stored.
    fn arrive(self) {
        let mut link = self.address.arrived();
        let digits = link.params.get("digits").and_then(|digits| digits.parse().ok());
        self.style.change(self.style.peek().with(link.params.get("units"), digits));
        match link.params.get("formulas").map(storage::from_json) {
            Some(Some(stored)) => stored.formulas.iter().for_each(|formula| self.welcome(formula)),
            Some(None) => self.say("The formulas in this link are damaged, or from a later release, and were left out."),
            None => {}
        }
        link.params = link.params.only(&|key| !["units", "digits", "formulas"].contains(&key));
        if self.address.link.peek().path != link.path {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        self.address.link.set(link);
    }

    fn remember(self) {
        let (link, mut visited) = (self.address.link.peek(), self.visited.peek().clone());
        visited.retain(|old| old.path != link.path);
        visited.push(link.clone());
        self.visited.set(visited);
    }

    fn welcome(self, formula: &UserFormula) {
        let guests = self.guests.peek();
        if !self.saved.peek().contains(formula)
            && !guests.contains(formula)
            && guests.len() < 2 * MOST_FORMULAS
        {
            self.guests.set(with(&guests, formula));
        }
    }

    /// The whole link: the page's values, then whatever differs from a first visit.
    fn hash(self) -> String {
        let mut link = self.address.link.get().clone();
        let (style, usual, formulas) = (self.style(), Style::default(), self.formulas_json.get());
        if style.system.id != usual.system.id {
            link.params.set("units", style.system.id);
        }
        if style.digits != usual.digits {
            link.params.set("digits", &style.digits.to_string());
        }
        if !formulas.is_empty() {
            link.params.set("formulas", &formulas);
        }
        link.params.href(&link.path)
    }

    /// The address that returns to a path as it was left. With `any_part`, it returns to whichever
    /// part of that page was seen last. The calculator and the diagrams share their state.
    pub fn way_back(self, path: &str, any_part: bool) -> String {
        let visited = self.visited.get();
        let last =
            visited.iter().rfind(|link| link.path == path || any_part && link.route().0 == path);
        let mut link =
            last.cloned().unwrap_or(Link { path: path.to_owned(), params: Params::default() });
        let has_state = |path: &str| matches!(path, "calculator" | "diagrams");
        if let Some(latest) = visited.iter().rfind(|link| has_state(path) && has_state(&link.path))
        {
            link.params = with_state(&link.params, &latest.params.only(&is_state_key));
        }
        link.params.href(&link.path)
    }

    /// The address to hand to someone else.
    pub fn url(self) -> String {
        let here = window().location().href().unwrap_or_default();
        format!("{}{}", here.split('#').next().unwrap_or_default(), untrack(|| self.hash()))
    }

    pub fn style(self) -> Style {
        *self.style.get()
    }

    pub fn theme(self) -> Theme {
        Theme { dark: *self.is_dark.get(), stark: *self.projector.get() }
    }

    pub fn set_style(self, system: Option<&str>, digits: Option<usize>) {
        let style = self.style.peek().with(system, digits);
        self.style.set(style);
        storage::save(storage::PREFERENCES, &Stored::of_style(style));
    }

    /// Changes the stored formulas, reading them afresh in case another tab has changed them.
    fn store(
        self,
        drops: &dyn Fn(&UserFormula) -> bool,
        added: Option<&UserFormula>,
    ) -> Option<()> {
        let mut kept = storage::load(storage::FORMULAS).formulas;
        kept.retain(|formula| !drops(formula));
        kept.extend(added.cloned());
        let stored = Stored::of_formulas(kept);
        storage::save(storage::FORMULAS, &stored)?;
        self.saved.set(stored.formulas);
        Some(())
    }

    /// With `replaces`, it takes the place of saved formulas of the same name.
    pub fn save(self, formula: &UserFormula, replaces: bool) {
        let drops =
            |saved: &UserFormula| saved == formula || replaces && saved.name == formula.name;
        if self.saved.peek().iter().filter(|saved| !drops(saved)).count() >= MOST_FORMULAS {
            self.say(&format!("At most {MOST_FORMULAS} formulas can be saved. Remove one first."));
        } else if self.store(&drops, Some(formula)).is_some() {
            self.guests
                .set(self.guests.peek().iter().filter(|guest| !drops(guest)).cloned().collect());
            self.say("Saved. It now appears in the calculator, the plots and the tables.");
        } else {
            self.welcome(formula);
            self.say("This browser’s storage is blocked or full. The formula works for now, and the link keeps it.");
        }
    }

    /// Takes a formula out of storage or, if it is not there, out of this visit.
    pub fn remove(self, formula: &UserFormula) {
        if !self.saved.peek().contains(formula) {
            self.guests.set(without(&self.guests.peek(), formula));
        } else if self.store(&|saved| saved == formula, None).is_some() {
            // It stays for the visit, so that a slip can be undone.
            self.welcome(formula);
        } else {
            self.say("This browser’s storage refused the change.");
        }
    }

    /// Shows a passing message.
    pub fn say(self, message: &str) {
        let message = message.to_owned();
        self.notice.set(message.clone());
        browser::after(2000.0 + 60.0 * message.len() as f64, move || {
            if *self.notice.peek() == message {
                self.notice.set(String::new());
            }
        });
    }

    pub fn copy(self, text: String) {
        browser::spawn(async move {
            self.say(if browser::copy(&text).await {
                "Copied."
            } else {
                "The browser refused to copy. Select the text and copy it yourself."
            });
        });
    }
}
