//! What stands around every page.

mod clicker;
mod dialog;
mod embedding;
mod footer;
mod handout;
mod header;
mod later_part;
mod lesson_panel;
mod present_view;
mod qr_code;
mod slide_bar;
mod units_menu;

use super::browser;
use super::context::later::Later;
use super::context::{self, Lessons, Notices, Screen};
use super::routes::{Router, is_page};
use crate::app::components::later::from_later_part;
use crate::app::components::words::LiveWords;
use clicker::Clicker;
use dialog::UncopiedDialog;
use footer::{Footer, FullAppLink};
use header::Header;
use leptos::ev;
use leptos::prelude::*;
use lesson_panel::LessonPanel;
use slide_bar::SlideBar;
use std::time::Duration;

#[component]
pub fn App() -> impl IntoView {
    context::provide(is_page, || Box::pin(later_part::download()));
    let later = expect_context::<Later>();
    browser::after_next_frame(move || later.fetch_once());
    // A tab or a frame that is out of sight paints nothing.
    set_timeout(move || later.fetch_once(), Duration::from_secs(1));
    window_event_listener(ev::online, move |_| later.fetch());
    let notices = expect_context::<Notices>();
    let screen = expect_context::<Screen>();
    let is_on_paper = expect_context::<Lessons>().is_on_paper;
    let clicker = Clicker::listen();
    let shows_lessons = RwSignal::new(false);
    Effect::new(move || {
        let is_projected = screen.projector.get() && !is_on_paper.get();
        browser::set_root_class("projector", is_projected);
        browser::set_root_class("with-controls", is_projected && screen.shows_controls.get());
    });
    window_event_listener(ev::keydown, move |event| match event.key().as_str() {
        "Escape" if is_on_paper.get_untracked() => is_on_paper.set(false),
        "Escape" if !browser::has_popup() => screen.set_projector(false),
        "p" | "P" if browser::is_shortcut(&event) => screen.toggle_projector(),
        _ => {}
    });
    window_event_listener(ev::hashchange, move |_| is_on_paper.set(false));
    view! {
        <Show when=move || !is_on_paper.get() fallback=|| from_later_part(|part| (part.handout)())>
            <Show when=move || !screen.is_embedded.get() fallback=FullAppLink><Header shows_lessons /></Show>
            <Show when=move || shows_lessons.get()><LessonPanel is_open=shows_lessons /></Show>
            <main tabindex="-1">
                <Router />
            </main>
            <SlideBar clicker />
            <Show when=move || !screen.is_embedded.get()><Footer /></Show>
        </Show>
        <p class="notice" role="status"><LiveWords text=move || notices.current() /></p>
        <UncopiedDialog />
    }
}
