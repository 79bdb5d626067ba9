//! What outlives a page: the link, the reader's preferences, and their formulas.

use super::address::Address;
use super::{browser, storage};
use crate::calculator::is_state_key;
use crate::charts::palette::Theme;
use crate::correlations::Catalogue;
use crate::document::link::Params;
use crate::fit::user::UserFormula;
use crate::stored::Stored;
use crate::units::system::Style;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;
use std::time::Duration;

/// Every formula travels in the link and adds columns to a batch, so their number is limited.
const MOST_FORMULAS: usize = 20;

#[derive(Clone, Copy)]
pub struct App {
    pub address: Address,
    pub style: RwSignal<Style>,
    pub saved: RwSignal<Vec<UserFormula>>,
    /// Formulas that came in a link, or could not be stored. They last until the tab is closed.
    pub guests: RwSignal<Vec<UserFormula>>,
    pub catalogue: Memo<Arc<Catalogue>>,
    /// The state last seen in the calculator or a diagram, which the other opens on.
    pub last_state: Memo<Params>,
    pub projector: RwSignal<bool>,
    pub notice: RwSignal<String>,
    pub is_wide: RwSignal<bool>,
    pub pixel_ratio: RwSignal<f64>,
    is_dark: RwSignal<bool>,
}

/// A memo of something that cannot be compared, so that each new value counts as a change.
pub fn derived<T: Send + Sync + 'static>(
    compute: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<Arc<T>> {
    Memo::new_with_compare(move |_| Arc::new(compute()), |_, _| true)
}

impl App {
    pub fn new() -> Self {
        let address = Address::new();
        let (saved, guests) =
            (RwSignal::new(storage::load(storage::FORMULAS).formulas), RwSignal::new(Vec::new()));
        let catalogue = derived(move || {
            let mut catalogue = Catalogue::standard();
            catalogue
                .models
                .extend(saved.get().iter().chain(&guests.get()).filter_map(UserFormula::model));
            catalogue
        });
        let last_state = Memo::new(move |last: Option<&Params>| {
            address.link.with(|link| match link.route().0 {
                "calculator" | "diagrams" => Params(
                    link.params.0.iter().filter(|pair| is_state_key(&pair.0)).cloned().collect(),
                ),
                _ => last.cloned().unwrap_or_default(),
            })
        });
        let app = Self {
            address,
            style: RwSignal::new(storage::load(storage::PREFERENCES).style()),
            saved,
            guests,
            catalogue,
            last_state,
            projector: RwSignal::new(false),
            notice: RwSignal::new(String::new()),
            is_wide: browser::media("(min-width: 900px)"),
            pixel_ratio: RwSignal::new(window().device_pixel_ratio()),
            is_dark: browser::media("screen and (prefers-color-scheme: dark)"),
        };
        app.arrive();
        Effect::new(move || address.mirror(app.hash()));
        window_event_listener(ev::hashchange, move |_| app.arrive());
        window_event_listener(ev::click, move |_| address.flush());
        window_event_listener(ev::pagehide, move |_| address.flush());
        window_event_listener(ev::resize, move |_| {
            app.pixel_ratio.maybe_update(|ratio| {
                std::mem::replace(ratio, window().device_pixel_ratio()) != *ratio
            });
        });
        window_event_listener(ev::storage, move |_| {
            saved.set(storage::load(storage::FORMULAS).formulas)
        });
        app
    }

    /// Takes in the address bar. Its units and formulas apply to this visit, and are not stored.
    fn arrive(self) {
        let mut link = self.address.arrived();
        let [units, digits, formulas] =
            ["units", "digits", "formulas"].map(|key| link.params.take(key).pop());
        let style = self
            .style
            .get_untracked()
            .with(units.as_deref(), digits.and_then(|digits| digits.parse().ok()));
        self.style.maybe_update(|old| std::mem::replace(old, style) != style);
        match formulas.map(|text| Stored::read(&text)) {
            Some(Some(stored)) => stored.formulas.into_iter().for_each(|formula| self.welcome(formula)),
            Some(None) => self.say("The formulas in this link are damaged, or from a later release, and were left out."),
            None => {}
        }
        if self.address.link.with_untracked(|old| old.path != link.path) {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        self.address.link.set(link);
    }

    fn formulas(self) -> Vec<UserFormula> {
        [self.saved.get(), self.guests.get()].concat()
    }

    fn welcome(self, formula: UserFormula) {
        if !untrack(|| self.formulas()).contains(&formula)
            && self.guests.with_untracked(Vec::len) < 2 * MOST_FORMULAS
        {
            self.guests.update(|guests| guests.push(formula));
        }
    }

    /// The whole link: the page's values, then whatever differs from a first visit.
    fn hash(self) -> String {
        let mut link = self.address.link.get();
        let (style, usual, formulas) = (self.style.get(), Style::default(), self.formulas());
        if style.system != usual.system {
            link.params.set("units", style.system.id);
        }
        if style.digits != usual.digits {
            link.params.set("digits", &style.digits.to_string());
        }
        if !formulas.is_empty() {
            link.params.set("formulas", &Stored::of_formulas(formulas).write());
        }
        link.params.href(&link.path)
    }

    /// The address to hand to someone else.
    pub fn url(self) -> String {
        let here = window().location().href().unwrap_or_default();
        format!("{}{}", here.split('#').next().unwrap_or_default(), untrack(|| self.hash()))
    }

    pub fn theme(self) -> Theme {
        Theme { dark: self.is_dark.get(), stark: self.projector.get() }
    }

    pub fn set_style(self, style: Style) {
        self.style.set(style);
        storage::save(storage::PREFERENCES, &Stored::of_style(style));
    }

    /// Changes the stored formulas, reading them afresh in case another tab has changed them.
    fn store(self, change: &dyn Fn(&mut Vec<UserFormula>)) -> Option<()> {
        let mut formulas = storage::load(storage::FORMULAS).formulas;
        change(&mut formulas);
        storage::save(storage::FORMULAS, &Stored::of_formulas(formulas.clone()))?;
        self.saved.set(formulas);
        Some(())
    }

    pub fn save(self, formula: &UserFormula) {
        if self
            .saved
            .with_untracked(|saved| saved.len() >= MOST_FORMULAS && !saved.contains(formula))
        {
            return self
                .say(&format!("At most {MOST_FORMULAS} formulas can be saved. Remove one first."));
        }
        let add = |formulas: &mut Vec<UserFormula>| {
            formulas.extend((!formulas.contains(formula)).then(|| formula.clone()))
        };
        if self.store(&add).is_some() {
            self.guests.update(|guests| guests.retain(|guest| guest != formula));
            self.say("Saved. It now appears in the calculator, the plots and the tables.");
        } else {
            self.welcome(formula.clone());
            self.say("This browser’s storage is blocked or full. The formula works for now, and the link keeps it.");
        }
    }

    pub fn remove(self, formula: &UserFormula) {
        self.guests.update(|guests| guests.retain(|guest| guest != formula));
        if self.saved.with_untracked(|saved| saved.contains(formula))
            && self.store(&|formulas| formulas.retain(|saved| saved != formula)).is_none()
        {
            self.say("This browser’s storage refused the change.");
        }
    }

    /// Shows a passing message.
    pub fn say(self, message: &str) {
        let message = message.to_owned();
        self.notice.set(message.clone());
        let lasts = Duration::from_millis(2000 + 60 * message.len() as u64);
        set_timeout(
            move || {
                self.notice.update(|notice| {
                    if *notice == message {
                        notice.clear()
                    }
                })
            },
            lasts,
        );
    }

    pub fn copy(self, text: String) {
        spawn_local(async move {
            self.say(if browser::copy(&text).await {
                "Copied."
            } else {
                "The browser refused to copy. Select the text and copy it yourself."
            });
        });
    }
}
