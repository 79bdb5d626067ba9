//! The top of every page: the pages, the units, and the tools for a classroom.

use super::qr_code::QrCodeButton;
use crate::app::browser;
use crate::app::components::choices::Select;
use crate::app::context::{Address, Notices, Preferences, Screen, Visits};
use crate::app::routes::{ROUTES, Route};
use crate::units::DecimalMark;
use crate::units::notation::{DIGITS, Notation, SYSTEMS};
use leptos::prelude::*;

#[component]
pub fn Header(shows_lessons: RwSignal<bool>) -> impl IntoView {
    let visits = expect_context::<Visits>();
    let notices = expect_context::<Notices>();
    let screen = expect_context::<Screen>();
    let shows_tools = RwSignal::new(false);
    let toggle_tools = move |_| shows_tools.update(|shown| *shown = !*shown);
    let expanded = move || shows_tools.get().to_string();
    view! {
        <header>
            <button type="button" class="skip" on:click=|_| browser::focus("main")>
                "Skip to the results"
            </button>
            <a class="brand" translate="no" href="#/calculator">"Steamlab"</a>
            <nav aria-label="Pages">
                {ROUTES.into_iter().map(|route| view! { <PageLink route /> }).collect_view()}
            </nav>
            <button type="button" class="tools-toggle" aria-expanded=expanded on:click=toggle_tools>
                "Units and sharing"
            </button>
            <div class="tools">
                <NotationMenus />
                <button type="button" on:click=move |_| notices.copy(visits.url())>"Copy link"</button>
                <QrCodeButton />
                <button type="button" class="minor" on:click=|_| browser::print()>"Print"</button>
                <button
                    type="button"
                    aria-expanded=move || shows_lessons.get().to_string()
                    on:click=move |_| shows_lessons.update(|shown| *shown = !*shown)
                >
                    "Lessons"
                </button>
                <button type="button" class="menu" aria-expanded=expanded on:click=toggle_tools>
                    "Menu"
                </button>
                <button
                    type="button"
                    title="Press P"
                    aria-keyshortcuts="P"
                    aria-pressed=move || screen.projector.get().to_string()
                    on:click=move |_| screen.toggle_projector()
                >
                    "Projector"
                </button>
            </div>
        </header>
    }
}

/// Leads to a page as it was left, or from within it to its first part.
#[component]
fn PageLink(route: Route) -> impl IntoView {
    let address = expect_context::<Address>();
    let visits = expect_context::<Visits>();
    let is_current = move || address.page() == route.path;
    let href = move || {
        let mut link = if is_current() {
            visits.last_of_path(route.path)
        } else {
            visits.last_of_page(route.path)
        };
        let has_state =
            |path: &str| ROUTES.iter().any(|other| other.has_state && other.path == path);
        if route.has_state {
            link = visits.with_latest_state(link, has_state);
        }
        link.href()
    };
    view! {
        <a href=href aria-current=move || is_current().then_some("page")>{route.label}</a>
    }
}

#[component]
fn NotationMenus() -> impl IntoView {
    let preferences = expect_context::<Preferences>();
    let systems = SYSTEMS.map(|system| (system.id.to_owned(), system.label.to_owned()));
    let marks = [".", ","].map(|mark| (mark.to_owned(), format!("Export 1{mark}5")));
    let choose_mark = move |mark: String| {
        let decimal = if mark == "," { DecimalMark::Comma } else { DecimalMark::Point };
        preferences.choose(|old| Notation { decimal, ..old });
    };
    let counts = DIGITS.map(|digits| (digits.to_string(), format!("{digits} digits")));
    view! {
        <Select
            label="Units"
            options=systems.to_vec()
            value=Signal::derive(move || preferences.notation().system.id.to_owned())
            on_change=Callback::new(move |id: String| preferences.choose(|old| old.with(Some(&id), None)))
        />
        <Select
            label="Digits"
            options=counts.collect()
            value=Signal::derive(move || preferences.notation().digits.to_string())
            on_change=Callback::new(move |digits: String| preferences.choose(|old| old.with(None, digits.parse().ok())))
        />
        <Select
            label="Decimal mark for spreadsheets"
            options=marks.to_vec()
            value=Signal::derive(move || preferences.notation().decimal.write(".".to_owned()))
            on_change=Callback::new(choose_mark)
            attr:title="The decimal mark of every copy, CSV file and spreadsheet formula"
        />
    }
}
