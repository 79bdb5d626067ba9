//! The one renderer of every document's blocks, a worksheet's steps among them.

use super::inputs::{button, rich};
use super::state::App;
use super::{chart, table};
use crate::document::{Block, Document, Step};
use leptos::prelude::*;
use std::sync::Arc;

pub fn blocks(app: App, document: Memo<Arc<Document>>) -> AnyView {
    // A chart keeps its canvas, and the pointer that is dragging on it, while its figure changes.
    let identity = |(index, block): (usize, &Block)| match block {
        Block::Figure(figure) => (String::new(), figure.id.clone()),
        _ => (index.to_string(), String::new()),
    };
    let identities = Memo::new(move |_| {
        document
            .with(|document| document.blocks.iter().enumerate().map(identity).collect::<Vec<_>>())
    });
    let child = move |(index, figure): (String, String)| match index.parse::<usize>() {
        Ok(index) => (move || {
            document.with(|document| document.blocks.get(index).map(|each| block(app, each)))
        })
        .into_any(),
        Err(_) => chart::chart(app, document, figure),
    };
    view! { <div class="blocks"><For each=move || identities.get() key=Clone::clone children=child /></div> }.into_any()
}

pub fn refusal(message: &str) -> AnyView {
    view! { <p role="alert">{message.to_owned()}</p> }.into_any()
}

/// Any block but a figure.
pub fn block(app: App, block: &Block) -> AnyView {
    match block {
        Block::Heading(text) => view! { <h2>{rich(text)}</h2> }.into_any(),
        Block::Text(text) => view! { <p>{rich(text)}</p> }.into_any(),
        Block::Note(title, text) => {
            view! { <p class="note"><strong>{rich(title)}". "</strong>{rich(text)}</p> }.into_any()
        }
        Block::Refusal(message) => refusal(message),
        Block::Equation(markup) => equation(markup),
        Block::Step(each) => step(each),
        Block::Table(each) => table::exportable(app, each),
        Block::Copyable(label, text) => {
            let copied = text.clone();
            view! {
                <div class="copyable">
                    <p>{rich(label)}</p>
                    <code>{text.clone()}</code>
                    {button("Copy formula", move || app.copy(copied.clone()))}
                </div>
            }
            .into_any()
        }
        Block::Figure(_) => ().into_any(),
    }
}

/// `markup` is the typesetter's own MathML, which holds no text of a user's but letters and digits.
fn equation(markup: &str) -> AnyView {
    view! { <span class="equation" inner_html=markup.to_owned()></span> }.into_any()
}

fn step(step: &Step) -> AnyView {
    let result = |(cell, unit): &(_, &'static str)| view! { <span class="result">"= "{table::content(cell)}" "{*unit}</span> };
    view! {
        <div class="step">
            <p>{rich(&step.title)}</p>
            <div>{equation(&step.formula)}{equation(&step.substitution)}{step.results.iter().map(result).collect_view()}</div>
        </div>
    }
    .into_any()
}
