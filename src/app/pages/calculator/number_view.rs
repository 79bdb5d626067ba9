//! The numbers, which follow the keys. Each is a `<data>` element with its full value.

use super::answer::{Answer, Tab};
use super::answer_ref::AnswerRef;
use super::results::{Finding, UNCERTAINTY};
use crate::app::charts::palette::{self, Theme};
use crate::app::components::table::TableView;
use crate::app::document::figure::{ERROR_BANDS, error_band};
use crate::if97::IF97;
use crate::numerals::format;
use crate::units::Property;
use leptos::prelude::*;

/// Names one result of an answer.
#[derive(Clone, Copy)]
struct FindingRef {
    answer_ref: AnswerRef,
    model: StoredValue<String>,
    property: Property,
}

impl FindingRef {
    fn with<T: Default>(self, read: impl FnOnce(&Finding, &Answer) -> T) -> T {
        self.answer_ref.with(|answer| {
            let finding = answer.results.find(&self.model.read_value(), self.property);
            finding.map(|finding| read(finding, answer)).unwrap_or_default()
        })
    }
}

/// One of IF97's values is followed by its uncertainty, if it has one.
#[component]
pub fn Number(
    answer_ref: AnswerRef,
    #[prop(into)] model: String,
    property: Property,
) -> impl IntoView {
    let plus_minus = (model == IF97).then(|| {
        let has_one = move || answer_ref.with(|answer| answer.results.has(UNCERTAINTY, property));
        let is_zero = move || answer_ref.with(|answer| answer.results.uncertainty(property).is_none());
        view! {
            <Show when=has_one>
                <span class="plus-minus" hidden=is_zero>" ±\u{a0}" <Datum answer_ref model=UNCERTAINTY property /></span>
            </Show>
        }
    });
    view! { <Datum answer_ref model property /> {plus_minus} }
}

#[component]
fn Datum(answer_ref: AnswerRef, #[prop(into)] model: String, property: Property) -> impl IntoView {
    let own = FindingRef { answer_ref, model: StoredValue::new(model.clone()), property };
    let value = move || own.with(|finding, _| format::exact(finding.value));
    let text = move || own.with(|finding, answer| finding.text(answer.notation));
    view! { <data translate="no" data-model=model data-property=property.id() value=value>{text}</data> }
}

/// The style that defines the colours of each band of errors, for all that it holds.
pub fn tints(theme: Theme) -> String {
    let variables = |band| {
        let [colour, text] = theme.tint(band)?.map(palette::css);
        Some(format!("--tint-{band}:{colour};--on-tint-{band}:{text};"))
    };
    (0..=ERROR_BANDS.len()).filter_map(variables).collect()
}

/// A model's error, on the colour that the maps give it. One within the uncertainty has no colour.
#[component]
pub fn Error(answer_ref: AnswerRef, model: String, property: Property) -> impl IntoView {
    let own = FindingRef { answer_ref, model: StoredValue::new(model), property };
    let is_hidden = move || answer_ref.calculation.read().asked.hides_errors;
    let text = move || match own.with(|finding, _| finding.percent) {
        _ if is_hidden() => "?".to_owned(),
        Some(percent) => format!("{} %", format::signed_percent(percent)),
        None => format::NO_VALUE.to_owned(),
    };
    let tint = move || {
        let telling = |finding: &Finding, answer: &Answer| {
            finding.percent.filter(|_| !answer.results.is_within_uncertainty(finding))
        };
        let band = error_band(own.with(telling).filter(|_| !is_hidden())?);
        Some(format!("background:var(--tint-{band});color:var(--on-tint-{band})"))
    };
    let is_closest = move || own.with(|finding, _| finding.is_closest) && !is_hidden();
    view! {
        <span
            class="error"
            class:closest=is_closest
            title=move || is_closest().then_some("The closest independent formula")
            translate="no"
            style=tint
        >
            {text}
        </span>
    }
}

#[component]
pub fn UnitOf(answer_ref: AnswerRef, property: Property) -> impl IntoView {
    let symbol = move || answer_ref.notation().unit_of(property).symbol;
    view! { <small translate="no">{symbol}</small> }
}

/// The results that have no place on the screen at the moment stay in the document, for programs
/// to read. They need no layout, and writing them as one text is quicker than one by one.
#[component]
pub fn Unplaced(answer_ref: AnswerRef) -> impl IntoView {
    let markup = move |answer: &Answer| {
        let asked = &answer_ref.calculation.read().asked;
        // A model's id holds only letters, digits and hyphens.
        let element = |finding: &Finding| {
            format!(
                r#"<data data-model="{}" data-property="{}" value="{}">{}</data>"#,
                finding.model,
                finding.property.id(),
                format::exact(finding.value),
                finding.text(answer.notation),
            )
        };
        answer.unplaced(asked).map(element).collect::<String>()
    };
    let phases = answer_ref.memo(move |answer| {
        let is_slide = answer_ref.calculation.read().asked.is_slide;
        answer
            .both_phases
            .clone()
            .filter(|_| answer.is_wet() && (is_slide || answer.tab != Tab::State))
    });
    view! {
        <div hidden translate="no" inner_html=move || answer_ref.with(markup) />
        {move || phases.get().map(|table| view! { <div hidden><TableView table /></div> })}
    }
}
