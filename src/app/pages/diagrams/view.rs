//! The state's fields and the user's list, beside the diagram.

use super::lines_view::ResultLines;
use super::list_view::{List, OwnStates};
use super::solution::Solution;
use super::{content, slides};
use crate::app::components::blocks::Blocks;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::entry::{Entry, Message, TextArea};
use crate::app::components::fields::Fields;
use crate::app::components::layout::{DocumentHeading, Task};
use crate::app::components::pin_button::PinButton;
use crate::app::components::state_fields::StateFields;
use crate::app::context::Page;
use crate::app::form::state_form::{PlusMinus, StateForm};
use crate::app::link::Params;
use crate::app::link::state_list::PROBLEM;
use crate::app::link::state_list::joins::KEY as JOIN;
use leptos::prelude::*;

#[component]
pub fn DiagramsPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let given = Memo::new(move |_| {
        StateForm::read(&page.params.read(), page.notation.get(), PlusMinus::Unused)
    });
    let solution = Memo::new(move |_| Solution::new(&page.params.read(), page.notation.get()));
    let surroundings = Memo::new(move |_| solution.read().surroundings.document.clone());
    let document = Memo::new(move |_| {
        let params = Params([page.params.get().0, page.view_params.get().0].concat());
        content::page(&params, &solution.read(), page.notation.get())
    });
    let question = Memo::new(move |_| solution.read().question.clone());
    let list = List::new(page, solution);
    let wording = Entry::new(
        PROBLEM,
        move || page.value(PROBLEM),
        move |text| page.address.set(PROBLEM, &text),
        || None,
    );
    // A link that brings a problem shows that first. Nothing changes place during an edit.
    let leads_with_list = Memo::new(move |_| {
        page.arrivals.get();
        [PROBLEM, JOIN].iter().any(|key| page.params.read_untracked().get(key).is_some())
    });
    let current_state =
        move || view! { <StateFields given /> <PinButton given /> <Fields document /> };
    let controls = move || {
        view! {
            <Show when=move || !leads_with_list.get()>{current_state}</Show>
            <section class="own-states" aria-label="Your states">
                <h2>"Your own problem"</h2>
                <Fields document=question />
                <OwnStates list />
                <ResultLines list />
                <Fields document=surroundings />
                <details class="advice">
                    <summary>"State the problem in words"</summary>
                    <TextArea entry=wording rows=4 attr:aria-label="The problem in words" />
                    <Message entry=wording />
                </details>
            </section>
            <Show when=move || leads_with_list.get()>
                <h2>"Any other state, and the diagram"</h2>
                {current_state}
            </Show>
        }
    };
    let slides = move || {
        let document = Memo::new(move |_| {
            slides::projected(document.get(), &given.read(), &list.typed.read(), &solution.read())
        });
        view! { <Deck document>{controls()}</Deck> }
    };
    view! {
        <PageOrSlides slides>
            <div class="diagrams">
                <DocumentHeading document />
                <Task document />
                <div class="workspace">
                    <div class="controls">{controls()}</div>
                    <div class="results"><Blocks document /></div>
                </div>
            </div>
        </PageOrSlides>
    }
}
