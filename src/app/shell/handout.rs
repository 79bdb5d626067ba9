//! The open lesson laid out for printing, one slide a page.

use crate::app::browser;
use crate::app::components::words::Words;
use crate::app::context::{self, Lessons};
use crate::app::link::lesson::{Lesson, View};
use crate::app::routes::Router;
use leptos::context::Provider;
use leptos::prelude::*;

#[component]
pub fn Handout() -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let Lesson { title, views } = lessons.open.get_untracked();
    let count = views.len();
    let sheet = |(index, view): (usize, View)| {
        let footing = format!("{title} · {} of {count}", index + 1);
        // The provider gives each sheet a scope of its own, in which to replace the app's context.
        view! { <Provider value=()><Sheet view footing /></Provider> }
    };
    let sheets = views.into_iter().enumerate().map(sheet).collect_view();
    // Each page has named the tab after itself by then, and a PDF takes its name from the tab.
    browser::after_next_frame(move || document().set_title(&format!("{title} · Steamlab")));
    browser::focus_soon(".handout button".to_owned());
    view! {
        <main class="handout">
            <div class="actions">
                <button type="button" on:click=|_| browser::print()>"Print"</button>
                <button type="button" on:click=move |_| lessons.is_on_paper.set(false)>"Close"</button>
                <Words text="Each slide gets a page of its own." />
            </div>
            {sheets}
        </main>
    }
}

#[component]
fn Sheet(view: View, footing: String) -> impl IntoView {
    context::provide_for_paper(&view.target());
    view! {
        <article class="sheet">
            <div class="sheet-slide" inert><Router /></div>
            <p class="sheet-caption"><Words text=view.caption /></p>
            <small><Words text=footing /></small>
        </article>
    }
}
