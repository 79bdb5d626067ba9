//! The one renderer of every document's blocks.

use super::chart::ChartFigure;
use super::drawing::DrawingView;
use super::layout::scroll_on_arrival;
use super::relay::relay;
use super::table::{CellContent, ExportableTable, FoldedTable};
use super::words::{Rich, Words};
use crate::app::browser;
use crate::app::context::{Notices, Page};
use crate::app::document::slides::{STEP, TABLE};
use crate::app::document::table::{Cell, Room, Table};
use crate::app::document::{Block, Content, Headline, Offer, Step};
use leptos::prelude::*;
use std::sync::Arc;
use web_sys::Element;

/// A chart is known by its figure's id, so it keeps its canvas, and a drag on it, as the page changes.
/// A table or a step keeps its elements, and a keystroke rewrites only the parts that it changes.
/// A fold stays open.
#[derive(Clone, PartialEq, Eq, Hash)]
enum BlockKey {
    Figure(String),
    Table(usize),
    Step(usize),
    Fold(usize),
    Other(usize),
}

#[component]
pub fn Blocks(content: Memo<Content>) -> impl IntoView {
    let key_of = |(place, block): (usize, &Block)| match block {
        Block::Figure(figure) => BlockKey::Figure(figure.id.clone()),
        Block::Table(_) => BlockKey::Table(place),
        Block::Step(_) => BlockKey::Step(place),
        Block::Fold(..) => BlockKey::Fold(place),
        _ => BlockKey::Other(place),
    };
    let keys = move || content.read().document.blocks().enumerate().map(key_of).collect::<Vec<_>>();
    let block_at = move |place: usize| content.read().document.blocks().nth(place).cloned();
    let item = move |key| match key {
        BlockKey::Figure(id) => {
            let figure = Memo::new(move |_| {
                content.read().document.figures().find(|figure| figure.id == id).cloned()
            });
            view! { <ChartFigure figure /> }.into_any()
        }
        BlockKey::Table(place) => {
            let table = Memo::new(move |_| match block_at(place) {
                Some(Block::Table(table)) => table,
                _ => Arc::default(),
            });
            view! { <LiveTable table /> }.into_any()
        }
        BlockKey::Step(place) => {
            let step = Memo::new(move |_| match block_at(place) {
                Some(Block::Step(step)) => *step,
                _ => Step::default(),
            });
            view! { <StepView step /> }.into_any()
        }
        BlockKey::Fold(place) => {
            let fold = Memo::new(move |_| match block_at(place) {
                Some(Block::Fold(summary, blocks)) => (summary, blocks),
                _ => Default::default(),
            });
            view! { <FoldView fold /> }.into_any()
        }
        BlockKey::Other(place) => {
            let block = Memo::new(move |_| block_at(place));
            (move || block.get().map(|block| view! { <BlockView block /> })).into_any()
        }
    };
    scroll_on_arrival(expect_context(), shown_on_slide);
    view! { <div class="blocks"><For each=keys key=BlockKey::clone children=item /></div> }
}

/// The step or the table that a slide of this name shows. Their classes are the words in that name.
fn shown_on_slide(name: &str) -> Option<Element> {
    let mut parts = name.split('-');
    let class = parts.next().filter(|word| [STEP, TABLE].contains(word))?;
    let index = parts.next()?.parse::<usize>().ok()?.checked_sub(1)?;
    browser::find_all(&format!(":not(.fold) > .blocks > :is(.{class}, .of-{class})"))
        .into_iter()
        .nth(index)
}

#[component]
fn LiveTable(table: Memo<Arc<Table>>) -> impl IntoView {
    // Its cells come and go with its shape.
    let table = relay(move || table.get());
    let shape = Memo::new(move |_| table.read().shape());
    move || {
        if shape.read().0.room == Room::Open {
            view! { <ExportableTable table /> }.into_any()
        } else {
            view! { <FoldedTable table /> }.into_any()
        }
    }
}

/// Any block but a figure.
#[component]
pub fn BlockView(block: Block) -> impl IntoView {
    match block {
        Block::Headline(headline) => view! { <HeadlineView headline /> }.into_any(),
        Block::Unseen(cells) => {
            view! { <div hidden>{cells.into_iter().map(|cell| view! { <CellContent cell /> }).collect_view()}</div> }
                .into_any()
        }
        Block::Heading(text) => view! { <h2><Rich text /></h2> }.into_any(),
        Block::Subheading(text) => view! { <h3><Rich text /></h3> }.into_any(),
        Block::Text(text) => view! { <p><Rich text /></p> }.into_any(),
        Block::Note(title, text) | Block::Verdict(title, text) => {
            view! { <p class="note"><strong><Rich text=format!("{title}. ") /></strong> <Rich text /></p> }
                .into_any()
        }
        Block::Refusal(text) => view! { <p role="alert"><Rich text /></p> }.into_any(),
        // The typesetter's MathML holds no text of a user's but letters and digits.
        Block::Equation(markup) => {
            view! { <span class="equation" translate="no" tabindex="0" inner_html=markup /> }.into_any()
        }
        Block::Step(step) => view! { <StepView step=*step /> }.into_any(),
        Block::Table(table) => view! { <ExportableTable table /> }.into_any(),
        Block::Copyable(caption, text) => view! { <Copyable caption text button="Copy formula" /> }.into_any(),
        Block::Python(text) => {
            view! { <Copyable caption="For Python".to_owned() text button="Copy Python" /> }.into_any()
        }
        Block::Link(text, href) => view! { <p><a href=href><Words text /></a></p> }.into_any(),
        Block::Offer(offer) => view! { <p class="actions"><OfferButton offer /></p> }.into_any(),
        Block::Fold(text, blocks) => view! { <FoldView fold=(text, blocks) /> }.into_any(),
        Block::Drawing(drawing) => view! { <DrawingView drawing=*drawing /> }.into_any(),
        Block::Figure(_) => ().into_any(),
    }
}

#[component]
fn FoldView(#[prop(into)] fold: Signal<(String, Vec<Block>)>) -> impl IntoView {
    let blocks =
        move || fold.get().1.into_iter().map(|block| view! { <BlockView block /> }).collect_view();
    view! {
        <details class="fold">
            <summary>{move || view! { <Rich text=fold.read().0.clone() /> }}</summary>
            <div class="blocks">{blocks}</div>
        </details>
    }
}

#[component]
pub fn OfferButton(offer: Offer) -> impl IntoView {
    let address = expect_context::<Page>().address;
    let accept = move |_| address.edit(|params| params.apply(&offer.changes));
    view! { <button type="button" on:click=accept><Words text=offer.label /></button> }
}

#[component]
fn HeadlineView(headline: Headline) -> impl IntoView {
    let value = |(text, cell, unit): (String, Cell, &'static str)| {
        view! { <p><Rich text /> <strong translate="no"><CellContent cell /> " " <span class="unit">{unit}</span></strong></p> }
    };
    view! {
        <div class="main-answer">
            {headline.values.into_iter().map(value).collect_view()}
            <Rich text=headline.remark />
        </div>
    }
}

#[component]
fn StepView(#[prop(into)] step: Signal<Step>) -> impl IntoView {
    let part = |of: fn(&Step) -> &String| Memo::new(move |_| of(&step.read()).clone());
    let (title, formula) = (part(|step| &step.title), part(|step| &step.formula));
    let result = |(cell, unit): (Cell, &'static str)| {
        view! { <span class="result">"= " <CellContent cell /> " " {unit}</span> }
    };
    view! {
        <div class="step">
            <p>{move || view! { <Rich text=title.get() /> }}</p>
            // A long line scrolls sideways on a phone, which a keyboard can do only with the focus.
            <div translate="no" tabindex="0">
                <span class="equation" inner_html=formula />
                <span class="equation" inner_html=part(|step| &step.substitution) />
                {move || step.get().results.into_iter().map(result).collect_view()}
            </div>
        </div>
    }
}

#[component]
fn Copyable(caption: String, text: String, button: &'static str) -> impl IntoView {
    let notices = expect_context::<Notices>();
    view! {
        <div class="copyable">
            <p><Rich text=caption /></p>
            // A long one scrolls, which a keyboard can do only with the focus.
            <code translate="no" tabindex="0">{text.clone()}</code>
            <button type="button" on:click=move |_| notices.copy(text.clone())><Words text=button /></button>
        </div>
    }
}
