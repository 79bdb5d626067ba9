//! What stands around every page.

mod clicker;
mod dialog;
mod embedding;
mod footer;
mod frame;
mod handout;
mod header;
mod later_part;
mod lesson_panel;
mod notice_bar;
mod present_view;
mod qr_code;
mod shortcuts;
mod slide_bar;
mod units_menu;

use super::browser;
use super::context::later::Later;
use super::context::{self, Lessons, Notices, Screen};
use super::routes::Router;
use crate::app::components::later::from_later_part;
use clicker::Clicker;
use dialog::UncopiedDialog;
use footer::Footer;
use frame::FullAppLink;
use header::Header;
use leptos::ev;
use leptos::prelude::*;
use lesson_panel::LessonPanel;
use notice_bar::NoticeBar;
use slide_bar::SlideBar;
use std::time::Duration;

#[component]
pub fn App() -> impl IntoView {
    context::provide(|| Box::pin(later_part::download()));
    let later = expect_context::<Later>();
    browser::after_next_frame(move || later.fetch_once());
    // A tab or a frame that is out of sight paints nothing.
    set_timeout(move || later.fetch_once(), Duration::from_secs(1));
    window_event_listener(ev::online, move |_| later.fetch());
    frame::watch_downloads(expect_context::<Notices>());
    let screen = expect_context::<Screen>();
    let is_on_paper = expect_context::<Lessons>().is_on_paper;
    let clicker = Clicker::new();
    shortcuts::listen(clicker);
    let shows_lessons = RwSignal::new(false);
    Effect::new(move || {
        let is_projected = screen.projector.get() && !is_on_paper.get();
        browser::set_root_class("projector", is_projected);
        browser::set_root_class("with-controls", is_projected && screen.shows_controls.get());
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
        <NoticeBar />
        <Show when=move || screen.is_blank.get()>
            <button type="button" class="blank" aria-label="Show the slide again" on:click=move |_| screen.is_blank.set(false)></button>
        </Show>
        <UncopiedDialog />
    }
}
