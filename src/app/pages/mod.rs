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

use super::node::{Node, el};
use super::reactive::{Derived, Var, derive, keyed};
use super::state::App;
use super::{blocks, browser};
use crate::document::Document;

pub fn page(app: App, name: &str) -> Node {
    match name {
        "calculator" => calculator::page(app),
        "plots" => plots::page(app),
        "diagrams" => diagrams::page(app),
        "tables" => tables::page(app),
        "worksheets" => worksheets::page(app),
        "fit" => fit::page(app),
        _ => vec![
            heading("No such page"),
            blocks::refusal("This link names no page of Steamlab. Choose one above."),
        ]
        .into(),
    }
}

/// The part of the path after the page's own name.
fn part(app: App) -> Derived<String> {
    derive(move || app.address.route.get().1.clone())
}

/// The page's heading, which also names the browser's tab.
fn heading(title: &str) -> Node {
    browser::set_title(title);
    el("h1").text(title)
}

fn title(document: Derived<Document>) -> Node {
    keyed(move || document.get().title.clone(), |title| heading(title))
}

/// Links to the parts of a page, given as (part, label). The first is also the page itself.
fn tabs(app: App, page: &str, parts: &[(&'static str, &str)]) -> Node {
    let (current, first) = (part(app), parts.first().map_or("", |part| part.0));
    let tab = |&(part, label): &(&'static str, &str)| {
        let path = if part == first { page.to_owned() } else { format!("{page}/{part}") };
        el("a").text(label).bind("href", move || Some(app.way_back(&path, false))).flag(
            "aria-current",
            "page",
            move || *current.get() == part || current.get().is_empty() && part == first,
        )
    };
    el("nav.tabs")
        .attr("aria-label", "Parts of this page")
        .children(parts.iter().map(tab).collect())
}

/// Controls at the side, results beside them.
fn workspace(controls: Vec<Node>, results: Vec<Node>) -> Node {
    el("div.workspace")
        .child(el("div.controls").children(controls))
        .child(el("div.results").children(results))
}

/// A bar for work under way, with the button that stops it.
fn progress(share: Var<f64>, cancel: Node) -> Node {
    el("p.progress")
        .child(el("progress").attr("aria-label", "Progress").prop("value", move || *share.get()))
        .child(cancel)
}
