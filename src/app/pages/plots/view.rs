//! The list of plots beside the chosen ones.

use super::content;
use super::menu::{self, Listed};
use crate::app::components::blocks::Blocks;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::fields::Fields;
use crate::app::components::layout::ContentHeading;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::context::Page;
use crate::app::reports::line_choice::HIDING_KEYS;
use crate::app::text;
use leptos::prelude::*;

#[component]
pub fn PlotsPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let params = Memo::new(move |_| page.params_with(&HIDING_KEYS));
    let content = Memo::new(move |_| {
        content::page(
            &page.part.read(),
            &params.read(),
            page.notation.get(),
            &page.catalogue.read(),
        )
    });
    let current = Memo::new(move |_| {
        let property = content.read().form.find("property").map(|field| field.value.clone());
        menu::current(&page.catalogue.read(), &page.part.read(), property.as_deref())
    });
    let neighbours = Callback::new(move |()| {
        let lines = current.get().map(|line| menu::neighbours(&page.catalogue.read(), &line));
        lines.unwrap_or_default().map(|line| Some(line?.link()))
    });
    let slides = move || {
        view! { <Deck content neighbours><Fields content /> <Contents current /></Deck> }
    };
    view! {
        <PageOrSlides slides>
            <div class="plots">
                <Contents current />
                <div class="results">
                    <ContentHeading content />
                    <div class="toolbar"><Fields content /></div>
                    <Blocks content />
                    <Neighbours current />
                </div>
            </div>
        </PageOrSlides>
    }
}

#[component]
fn Contents(current: Memo<Option<Listed>>) -> impl IntoView {
    let page = expect_context::<Page>();
    let search = RwSignal::new(String::new());
    let groups = move || {
        let contents = menu::contents(&page.catalogue.read(), &search.read());
        contents
            .chunk_by(|a, b| a.property == b.property)
            .map(<[Listed]>::to_vec)
            .collect::<Vec<_>>()
    };
    // On a phone the list closes again after each choice.
    let is_open = move || {
        current.track();
        page.display.read().is_wide
    };
    view! {
        <details class="contents" prop:open=is_open>
            <summary>"Choose a plot"</summary>
            <input
                type="text"
                role="searchbox"
                aria-label="Search the formulas"
                placeholder="Search: name or property"
                on:input=move |event| search.set(event_target_value(&event))
            />
            <nav aria-label="Plots">
                <For each=groups key=Vec::clone let:lines>
                    <Group lines current is_searching=Signal::derive(move || !search.read().trim().is_empty()) />
                </For>
                <p role="status"><LiveWords text=move || if groups().is_empty() { "No formula has that name or property." } else { "" } /></p>
            </nav>
        </details>
    }
}

/// The overviews, or the lines of one property folded under its name.
#[component]
fn Group(
    lines: Vec<Listed>,
    current: Memo<Option<Listed>>,
    is_searching: Signal<bool>,
) -> impl IntoView {
    let property = lines[0].property;
    let link = move |line: Listed| {
        let href = line.link().href();
        let title = line.title.clone();
        let is_current = move || current.read().as_ref() == Some(&line);
        view! { <a href=href aria-current=move || is_current().then_some("page")><Words text=title /></a> }
    };
    let links = lines.into_iter().map(link).collect_view();
    let Some(property) = property else { return links.into_any() };
    let holds_current =
        move || current.read().as_ref().is_some_and(|line| line.property == Some(property));
    view! {
        <details prop:open=move || is_searching.get() || holds_current()>
            <summary><Rich text=text::titled(property) /></summary>
            {links}
        </details>
    }
    .into_any()
}

/// The way on through the list.
#[component]
fn Neighbours(current: Memo<Option<Listed>>) -> impl IntoView {
    let page = expect_context::<Page>();
    let links = move || {
        let [before, after] = menu::neighbours(&page.catalogue.read(), &current.get()?);
        let link = |line: Listed, rel: &'static str, word: &str| {
            let property =
                line.property.map(|property| format!(" ({})", property.name())).unwrap_or_default();
            view! { <a href=line.link().href() rel=rel><Words text=format!("{word}: {}{property}", line.title) /></a> }
        };
        Some((
            before.map(|line| link(line, "prev", "Previous")),
            after.map(|line| link(line, "next", "Next")),
        ))
    };
    view! { <p class="neighbours">{links}</p> }
}
