//! The one renderer of every document's blocks, a worksheet's steps among them.

use super::inputs::{button, rich};
use super::node::{Node, el, live};
use super::reactive::{Derived, list};
use super::state::App;
use super::{chart, table};
use crate::document::{Block, Document, Step};
use std::sync::Arc;

pub fn blocks(app: App, document: Derived<Document>) -> Node {
    // A chart keeps its canvas, and the pointer that is dragging on it, while its figure changes.
    let identity = move |index: usize| match document.get().blocks.get(index)? {
        Block::Figure(figure) => Some(figure.id.clone()),
        _ => Some(String::new()),
    };
    let item = move |index: usize| match document.peek().blocks.get(index) {
        Some(Block::Figure(figure)) => chart::chart(app, document, &figure.id),
        _ => live(move || document.get().blocks.get(index).map(|each| block(app, each))),
    };
    el("div.blocks").child(list(0, Arc::new(identity), Arc::new(item)))
}

pub fn refusal(message: &str) -> Node {
    el("p").attr("role", "alert").text(message)
}

/// Any block but a figure.
pub fn block(app: App, block: &Block) -> Node {
    match block {
        Block::Heading(text) => el("h2").child(rich(text)),
        Block::Text(text) => el("p").child(rich(text)),
        Block::Note(title, text) => {
            el("p.note").child(el("strong").child(rich(title)).text(". ")).child(rich(text))
        }
        Block::Refusal(message) => refusal(message),
        Block::Equation(markup) => equation(markup).attr("tabindex", "0"),
        Block::Step(each) => step(each),
        Block::Table(each) => table::exportable(app, each),
        Block::Copyable(label, text) => {
            let copied = text.clone();
            let copy = button("Copy formula", move || app.copy(copied.clone()));
            el("div.copyable")
                .child(el("p").child(rich(label)))
                .child(el("code").text(text))
                .child(copy)
        }
        Block::Figure(_) => Vec::new().into(),
    }
}

/// `markup` is the typesetter's own MathML, which holds no text of a user's but letters and digits.
fn equation(markup: &str) -> Node {
    el("span.equation").markup(markup)
}

fn step(step: &Step) -> Node {
    // A long line scrolls sideways on a phone, which a keyboard can do only if it has the focus.
    let mut working = el("div")
        .attr("tabindex", "0")
        .child(equation(&step.formula))
        .child(equation(&step.substitution));
    for (cell, unit) in &step.results {
        working = working.child(
            el("span.result").text("= ").child(table::content(cell)).text(&format!(" {unit}")),
        );
    }
    el("div.step").child(el("p").child(rich(&step.title))).child(working)
}
