//! One state that has the typed values: its title, and under that one of two tabs.

use super::answer::{Answer, Tab};
use super::answer_ref::AnswerRef;
use super::asked;
use super::compare::MAIN;
use super::comparison_view::{ComparisonTable, Comparisons};
use super::number_view::{Number, UnitOf, Unplaced};
use super::plot_view::show_plot;
use super::properties_view::{Folds, IceTable, PropertyGrid, Shares};
use super::saturation_view::{LeverRule, SaturationTab};
use super::slides_view::SlideFindings;
use crate::app::components::deck::PageOrSlides;
use crate::app::components::pin_button::PinButton;
use crate::app::components::table::TableView;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::context::{Address, Page};
use crate::app::form::state_form::StateForm;
use crate::app::link::lesson::TOUR_LINK;
use crate::app::link::state_keys::PICK;
use crate::app::text;
use crate::units::Property::{self, Enthalpy, Pressure};
use leptos::prelude::*;

#[component]
pub fn Solution(answer_ref: AnswerRef, given: Memo<StateForm>) -> impl IntoView {
    let tab = answer_ref.memo(|answer| answer.tab);
    let warning = answer_ref.memo(|answer| answer.band.warning.clone());
    let slide = move || (tab.get() != Tab::None).then(|| view! { <SlideFindings answer_ref /> });
    view! {
        <section class="state" data-state=answer_ref.index + 1>
            <Phase answer_ref tab />
            <p class="in-doubt" role="status">{move || Some(warning.get()).filter(|text| !text.is_empty()).map(|text| view! { <Rich text /> })}</p>
            <div class="findings" hidden=move || tab.get() == Tab::None>
                <PageOrSlides slides=move || slide>
                    <Show when=move || answer_ref.with(|answer| answer.state.is_some() && answer.is_chosen())>
                        <Tabs answer_ref tab given />
                    </Show>
                    <Show when=move || tab.get() == Tab::State><StateTab answer_ref /></Show>
                    <Show when=move || tab.get() == Tab::Saturation><SaturationTab answer_ref /></Show>
                    <IceTable answer_ref />
                </PageOrSlides>
            </div>
            <Unplaced answer_ref />
        </section>
    }
}

/// The title, with what the fields do not already say about where the state is.
#[component]
fn Phase(answer_ref: AnswerRef, tab: Memo<Tab>) -> impl IntoView {
    let page = expect_context::<Page>();
    let reason = answer_ref.memo(|answer| answer.description.reason.clone());
    let headline = answer_ref.memo(|answer| answer.headline.clone());
    let is_chosen = move || tab.get() != Tab::None;
    let pick = move || page.address.set(PICK, &(answer_ref.index + 1).to_string());
    let plot_phases = move |_| {
        if !is_chosen() {
            pick();
        }
        show_plot(page, asked::plot_phases);
    };
    let value = move |property| {
        view! {
            <span>
                <Rich text=text::symbol(property) /> " "
                <Number answer_ref model=answer_ref.standard.id property /> " "
                <UnitOf answer_ref property />
            </span>
        }
    };
    view! {
        <div class="phase" class:chosen=is_chosen>
            <h2 aria-live="polite">
                <button type="button" class="chooser" title="Show it on the diagram of the phases" on:click=plot_phases>
                    <LiveWords text=move || answer_ref.with(|answer| answer.description.title.clone()) />
                </button>
            </h2> " "
            <p class="headline">{move || headline.get().into_iter().map(value).collect_view()}</p>
            <p class="reason">{move || view! { <Rich text=reason.get() /> }}</p>
            <button type="button" class="pick" hidden=is_chosen on:click=move |_| pick()>"Choose this state"</button>
        </div>
    }
}

#[component]
fn Tabs(answer_ref: AnswerRef, tab: Memo<Tab>, given: Memo<StateForm>) -> impl IntoView {
    let address = expect_context::<Address>();
    let button = move |target: Tab, label: &'static str| {
        let turn = move |_| {
            let usual = answer_ref.with(|answer| Some(target.usual_plot(&answer.results)));
            if let Some(usual) = usual {
                address.edit(|params| asked::turn_tab(params, answer_ref.plotted(), usual));
            }
        };
        view! {
            <button
                type="button"
                aria-pressed=move || (tab.get() == target).to_string()
                on:click=turn
            >
                {label}
            </button>
        }
    };
    view! {
        <div class="state-tabs">
            {button(Tab::State, "This state")}
            {button(Tab::Saturation, "At saturation")}
            <PinButton given />
        </div>
    }
}

/// Whether a table is a list that stands right under the main one.
fn is_first_list(columns: &[Property]) -> bool {
    matches!(columns, [only] if *only == Pressure || MAIN.contains(only))
}

#[component]
fn StateTab(answer_ref: AnswerRef) -> impl IntoView {
    let both_phases = answer_ref.memo(|answer| answer.both_phases.clone());
    let has_formulas = move || answer_ref.with(|answer| answer.state.is_some() && !answer.is_wet());
    view! {
        <Show when=move || answer_ref.with(|answer| answer.results.has(answer.standard.id, Enthalpy))>
            <ComparisonTable answer_ref columns=MAIN.to_vec() />
            <Comparisons answer_ref only=is_first_list />
            <p class="guide" hidden=move || !has_formulas()>
                <Words text="IF97 is the standard to use. Each formula shows its error; the closest independent one is framed. " />
                <span class="for-phone">"Tap one for its values. "</span>
                <a href=TOUR_LINK>"Take the tour"</a>
            </p>
            <Shares answer_ref />
            <Show when=move || answer_ref.with(Answer::is_wet)><LeverRule answer_ref /></Show>
            {move || both_phases.get().map(|table| view! { <TableView table /> })}
            <div class="others">
                <h3 class="unseen">"Other properties"</h3>
                <PropertyGrid answer_ref list=Answer::others />
            </div>
            <Comparisons answer_ref only=|columns| columns != MAIN && !is_first_list(columns) && !columns[0].is_saturation() />
            <p class="guide"><LiveWords text=move || answer_ref.with(|answer| answer.description.own_formulas.clone()) /></p>
            <Folds answer_ref />
        </Show>
    }
}
