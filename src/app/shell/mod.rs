//! What stands around every page.

mod clicker;
mod header;
mod lesson_bar;
mod lesson_panel;
mod qr_code;
mod units_menu;

use super::browser;
use super::context::{self, Notices, Screen, Visits};
use super::routes::{Router, is_page};
use crate::app::components::words::{LiveWords, Words};
use header::Header;
use leptos::ev;
use leptos::prelude::*;
use lesson_bar::LessonBar;
use lesson_panel::LessonPanel;

#[component]
pub fn App() -> impl IntoView {
    context::provide(is_page);
    clicker::listen();
    let shows_lessons = RwSignal::new(false);
    let screen = expect_context::<Screen>();
    Effect::new(move || browser::set_root_class("projector", screen.projector.get()));
    window_event_listener(ev::keydown, move |event| match event.key().as_str() {
        "p" | "P" if browser::is_shortcut(&event) => screen.toggle_projector(),
        "Escape" if !browser::has_popup() => screen.projector.set(false),
        _ => {}
    });
    view! {
        <Header shows_lessons />
        <Show when=move || shows_lessons.get()><LessonPanel is_open=shows_lessons /></Show>
        <main tabindex="-1">
            <Router />
        </main>
        <LessonBar />
        <Footer />
    }
}

#[component]
fn Footer() -> impl IntoView {
    let notices = expect_context::<Notices>();
    let visits = expect_context::<Visits>();
    let url = RwSignal::new(visits.url());
    window_event_listener(ev::beforeprint, move |_| url.set(visits.url()));
    let address = expect_context::<context::Address>();
    Effect::new(move || {
        address.written.track();
        url.set(visits.url());
    });
    view! {
        <footer>
            <p><Words text="IAPWS-IF97 and the published short formulas, computed in your browser. MIT licence." /></p>
            <p class="hosted-only">
                <a href="steamlab.html" download="">"Download the whole app as one file"</a> " (for a computer)"
            </p>
            <p class="printed-link" translate="no">{url}</p>
            <p class="notice" role="status"><LiveWords text=move || notices.current() /></p>
        </footer>
    }
}
