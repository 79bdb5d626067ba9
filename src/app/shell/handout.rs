//! The open lesson laid out for printing, one slide a page.

use crate::app::browser;
use crate::app::components::words::Words;
use crate::app::context::{self, Lessons, Notices, Outline, Slides};
use crate::app::link::lesson::{Lesson, View};
use crate::app::link::{FIGURE, Link};
use crate::app::routes::Router;
use leptos::context::Provider;
use leptos::prelude::*;

#[component]
pub fn Handout() -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let notices = expect_context::<Notices>();
    let Lesson { title, views, .. } = lessons.open.get_untracked();
    let count = views.len();
    let sheet = |(index, view): (usize, View)| {
        let footing = format!("{title} · {} of {count}", index + 1);
        view! { <Sheets view footing /> }
    };
    let sheets = views.into_iter().enumerate().map(sheet).collect_view();
    // Each page has named the tab after itself by then, and a PDF takes its name from the tab.
    browser::after_next_frame(move || browser::name_tab(&title));
    browser::focus_soon(".handout button".to_owned());
    view! {
        <main class="handout">
            <div class="actions">
                <button type="button" on:click=move |_| notices.print()>"Print"</button>
                <button type="button" on:click=move |_| lessons.is_on_paper.set(false)>"Close"</button>
                <Words text="Each slide gets a page of its own." />
            </div>
            {sheets}
        </main>
    }
}

/// A view's slide, and those with the rest of its table.
#[component]
fn Sheets(view: View, footing: String) -> impl IntoView {
    let (link, is_whole) = (view.target(), Outline::has_whole_table(&view));
    let (further_parts, set_further_parts) = signal(Vec::new());
    let sheet = move |link: Link, on_parts: Option<WriteSignal<Vec<String>>>| {
        let (caption, footing) = (view.caption.clone(), footing.clone());
        // The provider gives each sheet a scope of its own, in which to replace the app's context.
        view! { <Provider value=()><Sheet link caption footing on_parts /></Provider> }
    };
    let first = sheet(link.clone(), is_whole.then_some(set_further_parts));
    let part = move |id: String| {
        let mut link = link.clone();
        link.params.set(FIGURE, &id);
        sheet(link, None)
    };
    view! {
        {first}
        <For each=move || further_parts.get() key=String::clone children=part />
    }
}

#[component]
fn Sheet(
    link: Link,
    caption: String,
    footing: String,
    /// Is told the further parts of the slide's table, once its page has been worked out.
    on_parts: Option<WriteSignal<Vec<String>>>,
) -> impl IntoView {
    context::provide_for_paper(&link);
    if let Some(on_parts) = on_parts {
        let slides = expect_context::<Slides>();
        Effect::new(move || on_parts.set(slides.outline.read().further_parts()));
    }
    view! {
        <article class="sheet">
            <div class="sheet-slide" inert><Router /></div>
            <p class="sheet-caption"><Words text=caption /></p>
            <small><Words text=footing /></small>
        </article>
    }
}
