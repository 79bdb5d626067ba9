//! What a slide of the calculator has under a state's title.

use super::answer::{Answer, Tab};
use super::answer_ref::AnswerRef;
use super::comparison_view::Comparisons;
use super::properties_view::PropertyGrid;
use super::saturation_view::{LeverRule, SaturationSwitch};
use super::slides::featured;
use crate::app::components::words::LiveWords;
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
    view! {
        <div class="standard-title">
            <h3><LiveWords text=title /></h3>
            <Show when=is_at_saturation><SaturationSwitch answer_ref /></Show>
        </div>
        <PropertyGrid answer_ref list=featured />
        <Show when=move || answer_ref.with(Answer::is_wet) && !is_at_saturation()><LeverRule answer_ref /></Show>
        <Comparisons answer_ref only=|_| true />
    }
}
