//! The tab of saturation, and the lever rule of wet steam.

use super::answer_ref::AnswerRef;
use super::asked;
use super::comparison_view::Comparisons;
use super::number_view::{Number, UnitOf};
use super::plot_view::Plots;
use super::properties_view::{PropertyGrid, Shares};
use super::saturation::{BESIDE_TEXTBOOK, TEXTBOOK};
use crate::app::components::choices::Radios;
use crate::app::components::words::{Rich, Words};
use crate::app::context::Address;
use crate::app::text;
use crate::if97::IF97;
use crate::units::Property;
use leptos::prelude::*;

/// Takes saturation at the state's T or at its p, where both are possible.
#[component]
pub fn SaturationSwitch(answer_ref: AnswerRef) -> impl IntoView {
    let address = expect_context::<Address>();
    let labels = answer_ref.memo(|answer| answer.saturation.options.clone());
    let chosen =
        move || if answer_ref.with(|answer| answer.saturation.by_pressure) { "p" } else { "T" };
    let radios = move |[by_t, by_p]: [String; 2]| {
        view! {
            <Radios
                name="saturation"
                label="Saturation"
                options=vec![("T".to_owned(), by_t), ("p".to_owned(), by_p)]
                value=Signal::derive(move || chosen().to_owned())
                on_change=Callback::new(move |id: String| address.edit(|params| asked::take_saturation(params, &id)))
            />
        }
    };
    move || labels.get().map(radios)
}

#[component]
pub fn SaturationTab(answer_ref: AnswerRef) -> impl IntoView {
    let sentence = answer_ref.memo(|answer| answer.saturation.sentence.clone());
    view! {
        <div class="saturation-choice">
            <SaturationSwitch answer_ref />
            <p>{move || view! { <Rich text=sentence.get() /> }}</p>
        </div>
        <Show when=move || answer_ref.with(|answer| answer.saturation.line.is_some())>
            <div class="textbook">
                <PropertyGrid answer_ref list=|_| BESIDE_TEXTBOOK.to_vec() />
                <TextbookTable answer_ref />
            </div>
            <Shares answer_ref />
            <Comparisons answer_ref only=|columns| columns[0].is_saturation() />
            <p class="guide"><Words text="For each property, the error of the closest independent formula is framed." /></p>
        </Show>
    }
}

#[component]
fn TextbookTable(answer_ref: AnswerRef) -> impl IntoView {
    let cell = move |property| {
        view! { <td><Plots answer_ref property><Number answer_ref model=IF97 property /></Plots></td> }
    };
    let row = move |(property, phases): (Property, [Property; 3])| {
        view! {
            <tr>
                <th scope="row"><Rich text=text::symbol(property) /> " " <UnitOf answer_ref property /></th>
                {phases.map(cell)}
            </tr>
        }
    };
    let head = |text| view! { <th scope="col"><Rich text /></th> };
    view! {
        <div class="scroll">
            <table aria-label="Both phases by IF97">
                <thead><tr>{["IF97", "Liquid ⟨f⟩", "Difference ⟨fg⟩", "Vapour ⟨g⟩"].map(head)}</tr></thead>
                <tbody>{TEXTBOOK.map(row)}</tbody>
            </table>
        </div>
    }
}

#[component]
pub fn LeverRule(answer_ref: AnswerRef) -> impl IntoView {
    let line = move |row: (Property, [Property; 3])| {
        let texts = answer_ref
            .memo(move |answer| answer.saturation.lever_rule(&answer.state?, row, answer.notation));
        let part = move |index: usize| texts.get().unwrap_or_default()[index].clone();
        view! {
            <Plots answer_ref property=row.0>
                <Rich text=untrack(|| part(0)) /> " " <span translate="no">{move || part(1)}</span>
            </Plots>
        }
    };
    view! {
        <div class="lever">
            <h3>"The lever rule"</h3>
            <p class="guide">
                <Rich text="Take the value of the liquid ⟨f⟩, and add the share ⟨x⟩ of the difference ⟨fg⟩ up to the vapour." />
            </p>
            {TEXTBOOK.map(line)}
        </div>
    }
}
