//! The numbers, which follow the keys. Each is a `<data>` element with its full value.

use super::answer::Answer;
use super::answer_ref::AnswerRef;
use super::results::Finding;
use crate::app::charts::palette::{self, Theme};
use crate::app::document::figure::{ERROR_BANDS, error_band};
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

#[component]
pub fn Number(
    answer_ref: AnswerRef,
    #[prop(into)] model: String,
    property: Property,
) -> impl IntoView {
    let own = FindingRef { answer_ref, model: StoredValue::new(model.clone()), property };
    let value = move || own.with(|finding, _| format::exact(finding.value));
    let text = move || own.with(|finding, answer| answer.notation.number(property, finding.value));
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

/// A model's error, on the colour that the maps give it.
#[component]
pub fn Error(answer_ref: AnswerRef, model: String, property: Property) -> impl IntoView {
    let own = FindingRef { answer_ref, model: StoredValue::new(model), property };
    let percent = move || own.with(|finding, _| finding.percent);
    let text = move || match percent() {
        Some(percent) => format!("{} %", format::signed_percent(percent)),
        None => format::NO_VALUE.to_owned(),
    };
    let tint = move || {
        let band = error_band(percent()?);
        Some(format!("background:var(--tint-{band});color:var(--on-tint-{band})"))
    };
    view! { <span class="error" translate="no" style=tint>{text}</span> }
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
        let element = |&Finding { ref model, property, value, .. }: &Finding| {
            format!(
                r#"<data data-model="{model}" data-property="{}" value="{}">{}</data>"#,
                property.id(),
                format::exact(value),
                answer.notation.number(property, value),
            )
        };
        answer.unplaced(asked).map(element).collect::<String>()
    };
    view! { <div hidden translate="no" inner_html=move || answer_ref.with(markup) /> }
}
