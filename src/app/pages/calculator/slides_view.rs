//! What a slide of the calculator has under a state's title.

use super::answer::{Answer, Tab};
use super::answer_ref::AnswerRef;
use super::comparison_view::Comparisons;
use super::properties_view::PropertyGrid;
use super::saturation_view::{LeverRule, SaturationSwitch};
use crate::app::components::later::from_later_part;
use crate::app::components::words::LiveWords;
use crate::app::context::Page;
use crate::app::link::answers::{self, HIDE};
use leptos::prelude::*;

#[component]
pub fn SlideFindings(answer_ref: AnswerRef) -> impl IntoView {
    let is_at_saturation = move || answer_ref.with(|answer| answer.tab == Tab::Saturation);
    let title = move || {
        let place = if is_at_saturation() {
            answer_ref.with(|answer| answer.saturation.place.clone())
        } else {
            "for this state".to_owned()
        };
        format!("{} {place}", answer_ref.standard.name)
    };
    let asked =
        Signal::derive(move || answer_ref.with(|answer| answer.question.zip(answer.plotted)));
    let look_up = move || from_later_part(move |part| (part.look_up)(asked));
    let shows_look_up = move || answer_ref.calculation.read().shows_look_up();
    view! {
        <div class="standard-title">
            <h3><LiveWords text=title /></h3>
            <Show when=is_at_saturation><SaturationSwitch answer_ref /></Show>
        </div>
        <PropertyGrid answer_ref list=Answer::featured />
        <Show when=move || !shows_look_up() fallback=look_up>
            <Show when=move || answer_ref.with(Answer::is_wet) && !is_at_saturation()><LeverRule answer_ref /></Show>
            <Comparisons answer_ref only=|_| true />
        </Show>
    }
}

/// Among the controls of a slide.
#[component]
pub fn AskFirstSwitch() -> impl IntoView {
    let page = expect_context::<Page>();
    let turn = move |event| {
        page.address.set(answers::KEY, if event_target_checked(&event) { HIDE } else { "" })
    };
    view! {
        <label class="ask-first">
            <input type="checkbox" prop:checked=move || answers::are_hidden(&page.params.read()) on:change=turn />
            " Ask the room first: show the errors at the next press"
        </label>
    }
}
