//! The top of every page: the pages, and the menus of units, sharing and presenting.

use super::dialog::Dialog;
use super::units_menu::UnitsMenu;
use crate::app::browser;
use crate::app::components::later::from_later_part;
use crate::app::components::menu::Menu;
use crate::app::components::words::{LiveWords, Words};
use crate::app::context::{Address, Notices, Screen, Visits};
use crate::app::link::lesson::TOUR_LINK;
use crate::app::routes::{ROUTES, Route};
use leptos::prelude::*;

#[component]
pub fn Header(shows_lessons: RwSignal<bool>) -> impl IntoView {
    view! {
        <header>
            <button type="button" class="skip" on:click=|_| browser::focus("main")>
                "Skip to the results"
            </button>
            <a class="brand" translate="no" href="#/calculator">"Steamlab"</a>
            <nav aria-label="Pages">
                {ROUTES.into_iter().map(|route| view! { <PageLink route /> }).collect_view()}
            </nav>
            <div class="tools">
                <UnitsMenu />
                <ShareMenu />
                <PresentMenu shows_lessons />
            </div>
        </header>
    }
}

#[component]
fn ShareMenu() -> impl IntoView {
    let visits = expect_context::<Visits>();
    let notices = expect_context::<Notices>();
    let [coded_url, embedded_url] = [None, None].map(RwSignal::new);
    let qr_code = |url: String| from_later_part(move |part| (part.shared_link)(url.clone()));
    let embed_code = |url: String| from_later_part(move |part| (part.embed_code)(url.clone()));
    view! {
        <Menu id="share" face=|| "Share">
            <button type="button" class="item" on:click=move |_| visits.copy_link()>"Copy link"</button>
            <button type="button" class="item" on:click=move |_| coded_url.set(Some(visits.url()))>"QR code"</button>
            <button type="button" class="item" on:click=move |_| embedded_url.set(Some(visits.embedded_url()))>
                "Embed in a course page"
            </button>
            <button type="button" class="item" on:click=move |_| notices.print()>"Print"</button>
            <small>"The link holds what you see on this page. It cannot keep hidden answers secret."</small>
        </Menu>
        <Dialog label="Share this page" text=coded_url content=qr_code />
        <Dialog label="Embed this view" text=embedded_url content=embed_code />
    }
}

#[component]
fn PresentMenu(shows_lessons: RwSignal<bool>) -> impl IntoView {
    let screen = expect_context::<Screen>();
    let projector =
        move || if screen.projector.get() { "Leave the projector" } else { "Projector" };
    view! {
        <Menu id="present" face=|| "Present">
            <button type="button" class="item" aria-keyshortcuts="P" on:click=move |_| screen.toggle_projector()>
                <LiveWords text=projector />
            </button>
            <button type="button" class="item" on:click=move |_| shows_lessons.set(true)>"Lessons"</button>
            <a class="item" href=TOUR_LINK>"A tour of the short formulas"</a>
            <small><Words text="The projector shows each page as slides. The key P or F5 switches it on, and Esc leaves it." /></small>
        </Menu>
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
