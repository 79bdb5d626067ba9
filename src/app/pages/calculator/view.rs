//! The page's layout, with one section for each state that has the typed values.

use super::answer::Answer;
use super::answer_ref::AnswerRef;
use super::comparison_view::Comparisons;
use super::describe::Place;
use super::plot_view::{JumpBar, LivePlot};
use super::properties_view::{FoldedTable, IceTable, PropertyTable};
use super::sketch::Sketch;
use super::{content, outside_if97};
use crate::app::components::choices::Radios;
use crate::app::components::fields::AtmosphereField;
use crate::app::components::layout::Heading;
use crate::app::components::pin_button::PinButton;
use crate::app::components::relay::relay;
use crate::app::components::state_fields::StateFields;
use crate::app::components::table::TableView;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::context::{Address, Page};
use crate::app::link::lesson;
use crate::app::link::state_keys::PICK;
use leptos::prelude::*;

#[component]
pub fn CalculatorPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let given = Memo::new(move |_| outside_if97::given(&page.params.read(), page.notation.get()));
    let is_wide = Memo::new(move |_| page.display.read().is_wide);
    let answers = relay(move || {
        content::answers(
            &given.read(),
            &page.address.params.read(),
            &page.catalogue.read(),
            is_wide.get(),
        )
    });
    let count = move || answers.read().len();
    let current = Signal::derive(move || AnswerRef {
        answers,
        index: answers.read().iter().position(|answer| answer.is_current).unwrap_or(0),
    });
    view! {
        <Heading title="Calculator" attr:class="unseen" />
        <div class="calculator">
            <div class="answers">
                <div class="given">
                    <StateFields given />
                    <PinButton given />
                    <Show when=move || given.read().uses_atmosphere><AtmosphereField /></Show>
                    <JumpBar current />
                </div>
                <Show when=move || { count() > 1 }>
                    <p class="several"><LiveWords text=move || format!("{} states have these values. Each is shown below.", count()) /></p>
                </Show>
                <For each=move || 0..count() key=|index| *index let:index>
                    <Solution answer_ref={AnswerRef { answers, index }} />
                </For>
            </div>
            <Show when=move || is_wide.get()><LivePlot current /></Show>
        </div>
    }
}

/// One answer to the inputs.
#[component]
fn Solution(answer_ref: AnswerRef) -> impl IntoView {
    let both_phases = Memo::new(move |_| answer_ref.with(|answer| answer.both_phases.clone()));
    let unsuited = Memo::new(move |_| answer_ref.with(|answer| answer.unsuited.clone()));
    let reduced = Memo::new(move |_| answer_ref.with(|answer| answer.reduced.clone()));
    let fold = |(why, names): (String, String)| {
        view! { <details class="folded"><summary><Words text=why /></summary> <p><Words text=names /></p></details> }
    };
    view! {
        <section class="state" class:several-states=move || { answer_ref.answers.read().len() > 1 } data-state=answer_ref.index + 1>
            <div class="own">
                <div class="phase">
                    <PhaseWords answer_ref />
                    <Sketch answer_ref />
                </div>
                <PropertyTable answer_ref place=Place::State />
                <FoldedTable answer_ref place=Place::More summary="More properties" />
                <FoldedTable answer_ref place=Place::Metastable summary="Metastable vapour: steam that has not yet condensed" />
            </div>
            <div class="others">
                <div class="both">{move || both_phases.get().map(|table| view! { <TableView table /> })}</div>
                <p class="guide" hidden=move || answer_ref.with(|answer| answer.groups.is_empty())>
                    <Words text="IF97 is the international standard, and the number to use. The others are short formulas, \
                                 with their errors against it. " />
                    <a href=lesson::TOUR_LINK>"Take the tour"</a>
                </p>
                <Comparisons answer_ref at_saturation=false />
                <p class="reduced">{move || view! { <Rich text=reduced.get() /> }}</p>
                {move || unsuited.get().map(fold)}
                <IceTable answer_ref />
            </div>
            <SaturationTitle answer_ref />
            <div class="own"><PropertyTable answer_ref place=Place::Saturation /></div>
            <div class="others">
                <Comparisons answer_ref at_saturation=true />
                <p class="reduced" hidden=move || answer_ref.with(|answer| answer.groups.is_empty())>
                    "* Its source states no range. Click a formula for its details, and to pick it out in the plot."
                </p>
            </div>
        </section>
    }
}

#[component]
fn PhaseWords(answer_ref: AnswerRef) -> impl IntoView {
    let address = expect_context::<Address>();
    let explanation = Memo::new(move |_| answer_ref.with(Answer::explanation));
    view! {
        <h2 aria-live="polite">
            <LiveWords text=move || answer_ref.with(|answer| answer.title.clone()) /> " "
            <small title="IF97 divides the states of water into five regions, each with its own equation.">
                <LiveWords text=move || answer_ref.with(|answer| answer.standard.clone()) />
            </small>
        </h2>
        <p>{move || view! { <Rich text=explanation.get() /> }}</p>
        <Show when=move || answer_ref.with(|answer| !answer.is_current)>
            <button type="button" on:click=move |_| address.set(PICK, &(answer_ref.index + 1).to_string())>
                "Plot and keep this one"
            </button>
        </Show>
    }
}

#[component]
fn SaturationTitle(answer_ref: AnswerRef) -> impl IntoView {
    let address = expect_context::<Address>();
    let options = [("T", "At this ⟨T⟩"), ("p", "At this ⟨p⟩")]
        .map(|(id, label)| (id.to_owned(), label.to_owned()));
    let chosen =
        move || if answer_ref.with(|answer| answer.saturation.by_pressure) { "p" } else { "T" };
    view! {
        <div class="saturation-title" hidden=move || answer_ref.with(|answer| answer.saturation.sentence.is_empty())>
            <h2>"At saturation"</h2>
            <Radios
                name=format!("saturation-{}", answer_ref.index)
                label="Saturation"
                options=options.to_vec()
                value=Signal::derive(move || chosen().to_owned())
                on_change=Callback::new(move |id: String| address.set("sat", &id))
                attr:hidden=move || !answer_ref.with(|answer| answer.saturation.can_switch)
            />
            <p><LiveWords text=move || answer_ref.with(|answer| answer.saturation.sentence.clone()) /></p>
        </div>
    }
}
