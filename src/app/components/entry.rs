//! Fields for typing, with their labels and messages.

use super::choices::Select;
use super::words::{Rich, Words};
use crate::app::form::draft::Draft;
use crate::app::form::error::FieldError;
use crate::app::link::keys::LONGEST_VALUE;
use crate::app::link::unknown::MARK;
use crate::numerals::format;
use crate::units::dimension::Dimension;
use crate::units::unit::Unit;
use leptos::attr::custom::custom_attribute;
use leptos::prelude::*;

/// What the label, the input and the message of one field share.
#[derive(Clone, Copy)]
pub struct Entry {
    id: StoredValue<String>,
    pub text: Signal<String>,
    /// The text in the link, of which a field may show only a part.
    linked: Memo<String>,
    pub set: Callback<String>,
    error: Signal<Option<FieldError>>,
    /// In characters.
    longest: usize,
    /// While what was typed is too long to be taken, the text that still counts.
    overrun: RwSignal<Option<String>>,
}

impl Entry {
    pub fn new(
        id: &str,
        text: impl Fn() -> String + Send + Sync + 'static,
        set: impl Fn(String) + Send + Sync + 'static,
        error: impl Fn() -> Option<FieldError> + Send + Sync + 'static,
    ) -> Self {
        let (text, overrun) = (Memo::new(move |_| text()), RwSignal::new(None::<String>));
        let too_long = || {
            let most = format::count(LONGEST_VALUE);
            FieldError::new(&format!(
                "This is too long, and is not used. A field takes at most {most} characters."
            ))
        };
        let error = move |_: Option<&_>| {
            overrun.get().filter(|before| *before == text.get()).map(|_| too_long()).or_else(&error)
        };
        Self {
            id: StoredValue::new(id.to_owned()),
            text: text.into(),
            linked: text,
            set: Callback::new(set),
            error: Memo::new(error).into(),
            longest: LONGEST_VALUE,
            overrun,
        }
    }

    /// For a text that need not go into the link.
    pub fn unlimited(self) -> Self {
        Self { longest: usize::MAX, ..self }
    }

    fn type_in(self, typed: String) {
        if typed.chars().count() > self.longest {
            self.overrun.set(Some(self.linked.get_untracked()));
        } else {
            self.overrun.set(None);
            self.set.run(typed);
        }
    }

    pub fn message_id(self) -> String {
        format!("{}-problem", self.id.read_value())
    }

    fn invalid(self) -> Option<&'static str> {
        self.error.read().is_some().then_some("true")
    }
}

#[component]
pub fn Label(entry: Entry, #[prop(into)] text: String) -> impl IntoView {
    view! { <label for=entry.id.get_value()><Rich text /></label> }
}

#[component]
pub fn TextInput(entry: Entry) -> impl IntoView {
    view! {
        <input
            type="text"
            id=entry.id.get_value()
            autocomplete="off"
            autocapitalize="off"
            {..custom_attribute("autocorrect", "off")}
            spellcheck="false"
            aria-describedby=entry.message_id()
            aria-invalid=move || entry.invalid()
            prop:value=entry.text
            on:input=move |event| entry.type_in(event_target_value(&event))
        />
    }
}

#[component]
pub fn TextArea(entry: Entry, rows: usize) -> impl IntoView {
    view! {
        <textarea
            rows=rows
            translate="no"
            id=entry.id.get_value()
            autocomplete="off"
            autocapitalize="off"
            {..custom_attribute("autocorrect", "off")}
            spellcheck="false"
            aria-describedby=entry.message_id()
            aria-invalid=move || entry.invalid()
            prop:value=entry.text
            on:input=move |event| entry.type_in(event_target_value(&event))
        ></textarea>
    }
}

/// A number with a unit that can be typed or picked. The field keeps the text as it was typed.
#[component]
pub fn QuantityInput(
    entry: Entry,
    /// Names the menu of units.
    #[prop(into)]
    name: String,
    /// The unit that a bare number in the link is taken in.
    bare: Unit,
    /// The unit on offer while the field is empty, if that is another.
    #[prop(optional)]
    preferred: Option<Unit>,
    /// Whether it takes several numbers.
    #[prop(optional)]
    is_list: bool,
    /// A second dimension whose units it takes.
    #[prop(optional_no_strip)]
    other_kind: Option<Dimension>,
    /// Whether a pressure is given too, so that a temperature can be counted from boiling.
    #[prop(optional)]
    beside_pressure: bool,
) -> impl IntoView {
    let (edited, set_edited) = signal(None::<Draft>);
    let draft = Memo::new(move |_| {
        let linked = entry.text.get();
        let current = edited.get().filter(|draft| draft.text() == linked);
        let unit = preferred.filter(|_| ["", MARK].contains(&linked.trim())).unwrap_or(bare);
        current.unwrap_or_else(|| Draft::new(unit, is_list).or_in(other_kind).linked(&linked))
    });
    let commit = move |new: Draft| {
        entry.set.run(new.text());
        set_edited.set(Some(new));
    };
    let number = Entry {
        text: Signal::derive(move || draft.get().shown),
        set: Callback::new(move |shown: String| commit(draft.get_untracked().typed(&shown))),
        ..entry
    };
    let option = |unit: Unit| {
        let label = if unit.symbol.is_empty() { "fraction" } else { unit.symbol };
        (unit.symbol.to_owned(), label.to_owned())
    };
    let listed = move || {
        let kinds = [bare.dimension].into_iter().chain(other_kind);
        kinds
            .flat_map(Dimension::menu)
            .filter(move |unit| beside_pressure || !unit.is_from_boiling())
    };
    let symbol = Memo::new(move |_| draft.read().unit.symbol.to_owned());
    // Far more units can be typed than are listed.
    let is_listed = move || listed().any(|unit| unit.symbol == symbol.get());
    let menu = (bare.dimension != Dimension::Number).then(|| {
        view! {
            <Select
                label=format!("Unit of {name}")
                options=listed().map(option).collect()
                value=symbol
                on_change=Callback::new(move |symbol: String| commit(draft.get_untracked().picked(&symbol)))
            >
                <Show when=move || !is_listed()><option value=symbol translate="no" selected>{symbol}</option></Show>
            </Select>
        }
    });
    view! { <span class="quantity" class:unknown=move || entry.text.get() == MARK><TextInput entry=number /> {menu}</span> }
}

/// What is wrong, with the place of the mistake or a button for each thing that may be meant.
#[component]
pub fn Message(entry: Entry) -> impl IntoView {
    let alert = move |error: FieldError| {
        let place =
            error.position.map(|position| view! { <Mistake text=entry.text.get() position /> });
        view! {
            <p role="alert"><Words text=error.message /> {place} <Readings entry readings=error.readings /></p>
        }
    };
    view! { <div class="problem" id=entry.message_id()>{move || entry.error.get().map(alert)}</div> }
}

/// A doubt about a value that was accepted, with a button for each thing that may be meant instead.
#[component]
pub fn Doubt(entry: Entry, doubt: Memo<Option<FieldError>>) -> impl IntoView {
    move || {
        let FieldError { message, readings, .. } = doubt.get()?;
        Some(
            view! { <p class="guess" role="status"><Words text=message /> <Readings entry readings /></p> },
        )
    }
}

/// A button for each text that the user may have meant.
#[component]
fn Readings(entry: Entry, readings: Vec<String>) -> impl IntoView {
    let offer = move |reading: String| {
        let label = format!("Use {reading}");
        view! { <button type="button" on:click=move |_| entry.set.run(reading.clone())><Words text=label /></button> }
    };
    readings.into_iter().map(offer).collect_view()
}

/// The text around a character, which is counted from 1.
#[component]
fn Mistake(text: String, position: usize) -> impl IntoView {
    // The mistake may be that the text ends.
    let letters = text.chars().chain([' ']);
    let part = |from: usize, to: usize| letters.clone().take(to).skip(from).collect::<String>();
    let at = position - 1;
    view! {
        <code translate="no">{part(at.saturating_sub(20), at)} <mark>{part(at, at + 1)}</mark> {part(at + 1, at + 12)}</code>
    }
}
