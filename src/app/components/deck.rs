//! A document on the projector: one slide, and on request the page's controls beside it.

use super::blocks::BlockView;
use super::chart::ChartFigure;
use super::fitted::Fitted;
use super::layout::{ContentHeading, with_units_glued};
use super::relay::relay;
use super::words::{Rich, Words};
use crate::app::context::{Outline, Page, Screen, Slides};
use crate::app::document::slides::{self, Slide};
use crate::app::document::{Block, Content};
use crate::app::link::{FIGURE, Link};
use leptos::prelude::*;

const NOTHING: &str = "There is nothing to show yet. Press “Controls” to see what is missing.";

/// Its children are the page as it is without the projector.
#[component]
pub fn PageOrSlides(#[prop(into)] slides: ViewFn, children: ChildrenFn) -> impl IntoView {
    let page = expect_context::<Page>();
    view! { <Show when=move || !page.shows_slides() fallback=slides>{children()}</Show> }
}

/// Its children are the controls.
#[component]
pub fn Deck(
    content: Memo<Content>,
    /// The pages to which the clicker goes on, before the first slide and after the last.
    #[prop(optional)]
    neighbours: Option<Callback<(), [Option<Link>; 2]>>,
    children: Children,
) -> impl IntoView {
    let page = expect_context::<Page>();
    let screen = expect_context::<Screen>();
    let context = expect_context::<Slides>();
    let all = relay(move || slides::slides(&content.read().document));
    let current = move || {
        let all = all.read();
        let ids: Vec<&str> = all.iter().map(|slide| slide.id.as_str()).collect();
        let usual = if context.is_in_lesson.get() { slides::gist(&all) } else { 0 };
        Slides::named(&ids, &page.value(FIGURE)).unwrap_or(usual)
    };
    context.follow(move || Outline {
        slides: all.read().iter().map(|slide| (slide.id.clone(), slide.title())).collect(),
        current: current(),
        continuing: all
            .with(|all| (0..all.len()).filter(|&index| all[index].continues()).collect()),
        neighbours: neighbours.map(|neighbours| neighbours.run(())).unwrap_or_default(),
        ..Outline::default()
    });
    let slide = relay(move || all.read().get(current()).cloned().unwrap_or_default());
    let section = Memo::new(move |_| slide.read().section.clone());
    // A field's message stands beside it, where it cannot be seen now.
    let fault = move || {
        let text = content.read().form.first_fault()?;
        (!screen.shows_controls.get()).then(|| view! { <BlockView block=Block::Refusal(text) /> })
    };
    let results = move || Block::Unseen(content.read().document.results().cloned().collect());
    view! {
        <div class="deck">
            <section class="slide">
                <div class="slide-heading">
                    <ContentHeading content />
                    <p>{move || view! { <Rich text=section.get() /> }}</p>
                </div>
                {fault}
                <Show when=move || slide.read().has_figure() fallback=move || view! { <TextSlide slide /> }>
                    <FigureSlide slide />
                </Show>
            </section>
            <div class="slide-controls" hidden=move || !screen.shows_controls.get()>{children()}</div>
            {move || view! { <BlockView block=results() /> }}
        </div>
    }
}

fn block_view(block: &Block) -> AnyView {
    view! { <BlockView block=block.clone() /> }.into_any()
}

/// The chart is known by its id, so it keeps its canvas while it is dragged on.
#[component]
fn FigureSlide(slide: ReadSignal<Slide>) -> impl IntoView {
    let figure = move || {
        slide.read().blocks.iter().find_map(|block| match block {
            Block::Figure(figure) => Some(figure.clone()),
            _ => None,
        })
    };
    view! {
        <div class="slide-remarks">{move || slide.read().blocks.iter().map(block_view).collect_view()}</div>
        <For each=move || figure().map(|figure| figure.id.clone()) key=String::clone let:_>
            <ChartFigure figure=Memo::new(move |_| figure()) />
        </For>
    }
}

#[component]
fn TextSlide(slide: ReadSignal<Slide>) -> impl IntoView {
    let content = move || {
        let Slide { task, blocks, waiting, .. } = &*slide.read();
        let (shown, later) = blocks.split_at(blocks.len() - waiting);
        let is_empty = task.is_empty() && blocks.is_empty();
        view! {
            <p class="task"><Rich text=with_units_glued(task) /></p>
            {shown.iter().map(block_view).collect_view()}
            <div class="waiting">{later.iter().map(block_view).collect_view()}</div>
            {is_empty.then(|| view! { <p><Words text=NOTHING /></p> })}
        }
    };
    view! { <Fitted largest=128 follows=move || slide.track()>{content}</Fitted> }
}
