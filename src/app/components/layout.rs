//! The parts of a page's frame.

use super::blocks::Blocks;
use super::words::{LiveWords, Rich, Words};
use crate::app::browser;
use crate::app::context::{Page, Visits};
use crate::app::document::Content;
use crate::app::link::FIGURE;
use leptos::prelude::*;
use web_sys::Element;

/// The page's heading, which also names the browser's tab.
#[component]
pub fn Heading(#[prop(into)] title: Signal<String>) -> impl IntoView {
    Effect::new(move || browser::name_tab(&title.read()));
    view! { <h1><LiveWords text=move || title.get() /></h1> }
}

#[component]
pub fn ContentHeading(content: Memo<Content>) -> impl IntoView {
    view! { <Heading title=Memo::new(move |_| content.read().document.title.clone()) /> }
}

/// A text with no line breaks between a number and its unit.
pub fn with_units_glued(text: &str) -> String {
    let glued = |word: &str| match word.strip_suffix(' ') {
        Some(number) if number.ends_with(|c: char| c.is_ascii_digit()) => format!("{number}\u{a0}"),
        _ => word.to_owned(),
    };
    text.split_inclusive(' ').map(glued).collect()
}

/// The problem in prose, if the document has one.
#[component]
pub fn Task(content: Memo<Content>) -> impl IntoView {
    let text = Memo::new(move |_| with_units_glued(&content.read().document.task));
    // A half-typed number shortens the text for a moment. The last whole one then keeps its room
    // unseen, so that the fields below stay where they are.
    let is_whole = move || content.with(|page| page.form.is_valid() && !page.document.is_refused());
    let last_whole = Memo::new(move |last: Option<&String>| {
        last.filter(|_| !is_whole()).cloned().unwrap_or(text.get())
    });
    let room = move || Some(last_whole.get()).filter(|last| *last != *text.read());
    view! {
        <p class="task">
            {move || view! { <Rich text=text.get() /> }}
            {move || room().map(|text| view! { <Rich text /> })}
        </p>
    }
}

/// A page's controls, which are its children, beside what comes of them.
#[component]
pub fn Workspace(content: Memo<Content>, children: Children) -> impl IntoView {
    view! {
        <div class="workspace">
            <div class="controls">{children()}</div>
            <div class="results"><Blocks content /></div>
        </div>
    }
}

/// Why there is no result.
#[component]
pub fn Refusal(#[prop(into)] message: String) -> impl IntoView {
    view! { <p role="alert"><Words text=message /></p> }
}

/// Links to the parts of a page, given as (part, label), and below them the page itself if the link
/// names one of them. The first part is also the page itself.
#[component]
pub fn Tabs(
    page: &'static str,
    parts: Vec<(&'static str, &'static str)>,
    children: ChildrenFn,
) -> impl IntoView {
    let current = expect_context::<Page>().part;
    let names: Vec<&str> = parts.iter().map(|part| part.0).collect();
    let is_known = move || names.contains(&current.read().as_str());
    let refusal = || {
        view! {
            <Heading title="No such page" />
            <Refusal message="This link names no part of this page. Choose one above." />
        }
    };
    let visits = expect_context::<Visits>();
    let tab = |(index, (part, label)): (usize, (&'static str, &'static str))| {
        let is_first = index == 0;
        let path = if is_first { page.to_owned() } else { format!("{page}/{part}") };
        let href = Memo::new(move |_| visits.last_of_path(&path).href());
        let is_current =
            move || current.with(|current| current == part || current.is_empty() && is_first);
        view! { <a href=href aria-current=move || is_current().then_some("page")>{label}</a> }
    };
    view! {
        <nav class="tabs" aria-label="Parts of this page">
            {parts.into_iter().enumerate().map(tab).collect_view()}
        </nav>
        <Show when=is_known fallback=refusal>{children()}</Show>
    }
}

/// Whenever the user comes to a link with `figure`, scrolls to what `find` gives for that name.
pub fn scroll_on_arrival(page: Page, find: impl Fn(&str) -> Option<Element> + 'static) {
    Effect::new(move || {
        page.arrivals.get();
        let name = untrack(|| page.value(FIGURE));
        let is_wanted = !name.is_empty() && !untrack(|| page.shows_slides());
        let Some(element) = untrack(|| is_wanted.then(|| find(&name)).flatten()) else { return };
        request_animation_frame(move || {
            browser::scroll_to(&element);
            // The charts above it learn their size in this frame, and may then add a line.
            request_animation_frame(move || browser::scroll_to(&element));
        });
    });
}
