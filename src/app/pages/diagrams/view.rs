//! The state's fields and the pinned states, beside the diagram.

use super::list_view::{List, PinnedStates};
use super::{content, slides};
use crate::app::components::blocks::BlockView;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::fields::Fields;
use crate::app::components::layout::{ContentHeading, Refusal, Task, Workspace};
use crate::app::components::pin_button::PinButton;
use crate::app::components::state_fields::StateFields;
use crate::app::context::Page;
use crate::app::document::Content;
use crate::app::form::state_form::{PlusMinus, StateForm};
use crate::app::link::Params;
use crate::app::link::state_list::{MOST_LINES, MOST_STATES, StateList};
use crate::water::Standards;
use leptos::prelude::*;

#[component]
pub fn DiagramsPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let given = Memo::new(move |_| {
        StateForm::read(
            &page.params.read(),
            page.notation.get(),
            PlusMinus::Unused,
            Standards::OnlyIf97,
        )
    });
    let list = List::new(page);
    let solution = list.solution;
    let surroundings = Memo::new(move |_| solution.read().surroundings.content.clone());
    let content = Memo::new(move |_| {
        let params = Params([page.params.get().0, page.view_params.get().0].concat());
        content::page(&params, &solution.read(), page.notation.get())
    });
    let is_problem = Memo::new(move |_| solution.read().worked.is_some());
    let href = Memo::new(move |_| content::as_own_problem(&page.params.read(), &solution.read()));
    let current_state =
        move || view! { <StateFields given /> <PinButton given /> <Fields content /> };
    let pinned = move || {
        view! {
            <h2>"Pinned states"</h2>
            <PinnedStates list />
            <p hidden=move || list.typed.read().pins.is_empty()><a href=href>"Continue with these states"</a></p>
        }
    };
    let controls = move || {
        view! {
            <Show when=move || !is_problem.get()>{current_state}</Show>
            <section class="own-states" aria-label="Your states">
                <Show when=move || StateList::overflows(&page.params.read())>
                    <Refusal message=format!("The link has more than {MOST_STATES} states or {MOST_LINES} lines of results. The rest are left out.") />
                </Show>
                <Show when=move || is_problem.get() fallback=pinned><LinkedProblem list href /></Show>
                <Fields content=surroundings />
            </section>
            <Show when=move || is_problem.get()>
                <h2>"Any other state, and the diagram"</h2>
                {current_state}
            </Show>
        }
    };
    let slides = move || {
        let content =
            Memo::new(move |_| slides::projected(content.get(), &given.read(), &solution.read()));
        view! { <Deck content>{controls()}</Deck> }
    };
    view! {
        <PageOrSlides slides>
            <div class="diagrams">
                <ContentHeading content />
                <Task content />
                <Workspace content>{controls()}</Workspace>
            </div>
        </PageOrSlides>
    }
}

/// A problem that came in the link. It is only shown here.
#[component]
fn LinkedProblem(list: List, href: Memo<String>) -> impl IntoView {
    let page = expect_context::<Page>();
    let listing = Memo::new(move |_| {
        let listing = list.solution.read().worked.as_ref().map(|worked| worked.listing.clone());
        listing.unwrap_or_else(|| Content::new("", &Params::default(), page.notation.get()))
    });
    // On the projector the slides have the table.
    let blocks = move || {
        let blocks = if page.shows_slides() { Vec::new() } else { listing.get().document.working };
        blocks.into_iter().map(|block| view! { <BlockView block /> }).collect_view()
    };
    view! {
        <h2>"The problem in this link"</h2>
        <p class="actions">
            <a href=href>"Edit it as your own problem"</a>
            <button type="button" on:click=move |_| list.clear()>"Clear all"</button>
        </p>
        <Fields content=listing />
        <div class="listing">{blocks}</div>
    }
}
