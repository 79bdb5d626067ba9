//! The pages, and the parts of a layout that they share.

mod batch;
mod calculator;
mod comparison;
mod diagrams;
mod fit;
mod plots;
mod state_input;
mod tables;
mod worksheets;

use super::state::App;
use super::{blocks, browser};
use crate::document::Document;
use leptos::prelude::*;
use std::sync::Arc;

pub fn page(app: App, name: &str) -> AnyView {
    untrack(|| match name {
        "calculator" => calculator::page(app),
        "plots" => plots::page(app),
        "diagrams" => diagrams::page(app),
        "tables" => tables::page(app),
        "worksheets" => worksheets::page(app),
        "fit" => fit::page(app),
        _ => {
            browser::set_title("No such page");
            view! { <h1>"No such page"</h1>{blocks::refusal("This link names no page of Steamlab. Choose one above.")} }.into_any()
        }
    })
}

/// The part of the path after the page's own name.
fn part(app: App) -> Memo<String> {
    Memo::new(move |_| app.address.link.with(|link| link.route().1.to_owned()))
}

/// The page's heading, which also names the browser's tab.
fn title(document: Memo<Arc<Document>>) -> AnyView {
    let title = Memo::new(move |_| document.with(|document| document.title.clone()));
    Effect::new(move || browser::set_title(&title.get()));
    view! { <h1>{move || title.get()}</h1> }.into_any()
}

/// Links to the parts of a page, given as (part, label). The first is also the page itself.
fn tabs(app: App, page: &str, parts: &[(&'static str, &'static str)]) -> AnyView {
    let (current, first) = (part(app), parts.first().map_or("", |part| part.0));
    let tab = |&(part, label): &(&'static str, &'static str)| {
        let is_current = move || {
            current
                .with(|current| current == part || current.is_empty() && part == first)
                .then_some("page")
        };
        view! { <a href=format!("#/{page}/{part}").trim_end_matches('/').to_owned() aria-current=is_current>{label}</a> }
    };
    view! { <nav class="tabs" aria-label="Parts of this page">{parts.iter().map(tab).collect_view()}</nav> }.into_any()
}

/// Controls at the side, results beside them.
fn workspace(controls: AnyView, results: AnyView) -> AnyView {
    view! { <div class="workspace"><div class="controls">{controls}</div><div class="results">{results}</div></div> }.into_any()
}

/// A bar for work under way, with the button that stops it.
fn progress(share: RwSignal<f64>, cancel: AnyView) -> AnyView {
    view! { <p class="progress"><progress aria-label="Progress" max="1" prop:value=move || share.get()></progress>{cancel}</p> }.into_any()
}
