//! The basic controls.

use crate::document::form::Problem;
use crate::document::text;
use crate::units::quantity::Draft;
use crate::units::unit::{Dimension, Unit};
use leptos::prelude::*;

/// Text whose symbols are set in italics, with their subscripts.
pub fn rich(text: &str) -> AnyView {
    let run = |(before, letter, subscript): (&str, &str, &str)| {
        let subscript =
            (!subscript.is_empty()).then(|| view! { <sub>{subscript.to_owned()}</sub> });
        (
            before.to_owned(),
            (!letter.is_empty()).then(|| view! { <var>{letter.to_owned()}{subscript}</var> }),
        )
    };
    if text.contains('⟨') {
        text::runs(text).into_iter().map(run).collect_view().into_any()
    } else {
        text.to_owned().into_any()
    }
}

pub fn button(label: &str, act: impl Fn() + 'static) -> AnyView {
    // One body for all buttons keeps the download small.
    fn boxed(label: String, act: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" on:click=move |_| act()>{label}</button> }.into_any()
    }
    boxed(label.to_owned(), Box::new(act))
}

/// A list of (value, label) options.
pub fn select(
    label: &str,
    options: Signal<Vec<(String, String)>>,
    value: Signal<String>,
    change: Callback<String>,
) -> AnyView {
    let value = Memo::new(move |_| value.get());
    let option = move |(id, label): (String, String)| {
        let own = id.clone();
        view! { <option value=id prop:selected=move || value.with(|value| *value == own)>{text::plain(&label)}</option> }
    };
    view! {
        <select aria-label=text::plain(label) on:change=move |event| change.run(event_target_value(&event))>
            {move || options.get().into_iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}

/// What a text field needs. `id` ties it to its label, and to its problem as `<id>-problem`.
#[derive(Clone)]
pub struct Binding {
    pub id: String,
    pub text: Signal<String>,
    pub problem: Signal<Option<Problem>>,
    pub change: Callback<String>,
}

impl Binding {
    fn invalid(&self) -> impl Fn() -> Option<&'static str> + use<> {
        let problem = self.problem;
        move || problem.with(Option::is_some).then_some("true")
    }

    pub fn input(&self) -> AnyView {
        let Self { text, change, .. } = *self;
        view! {
            <input type="text" id=self.id.clone() autocomplete="off" autocapitalize="off" spellcheck="false"
                aria-invalid=self.invalid() aria-describedby=format!("{}-problem", self.id)
                prop:value=move || text.get() on:input=move |event| change.run(event_target_value(&event)) />
        }
        .into_any()
    }

    pub fn textarea(&self, rows: usize) -> AnyView {
        let Self { text, change, .. } = *self;
        view! {
            <textarea id=self.id.clone() rows=rows.to_string() autocomplete="off" autocapitalize="off" spellcheck="false"
                aria-invalid=self.invalid() aria-describedby=format!("{}-problem", self.id)
                prop:value=move || text.get() on:input=move |event| change.run(event_target_value(&event)) />
        }
        .into_any()
    }

    /// A number with a unit that can be typed or picked. The field keeps the text as typed.
    pub fn quantity(&self, name: &str, bare: Unit) -> AnyView {
        let Self { text, change, .. } = *self;
        let draft = RwSignal::new(Draft::from_link(&text.get_untracked(), bare));
        Effect::new(move || {
            let Some(text) = text.try_get() else { return };
            if draft.with_untracked(|draft| draft.text() != text) {
                draft.set(Draft::from_link(&text, bare));
            }
        });
        let commit = move |new: Draft| {
            change.run(new.text());
            draft.set(new);
        };
        let typed = Callback::new(move |shown: String| commit(draft.get_untracked().typed(&shown)));
        let input = Self {
            text: Signal::derive(move || draft.with(|draft| draft.shown.clone())),
            change: typed,
            ..self.clone()
        }
        .input();
        let label = |unit: Unit| if unit.symbol.is_empty() { "of 1" } else { unit.symbol };
        let units = bare
            .dimension
            .units()
            .map(|unit| (unit.symbol.to_owned(), label(unit).to_owned()))
            .collect();
        let picked = Callback::new(move |symbol: String| {
            commit(draft.get_untracked().picked(bare.dimension.find_unit(&symbol).unwrap_or(bare)))
        });
        let unit = Signal::derive(move || draft.with(|draft| draft.unit.symbol.to_owned()));
        let picker = (bare.dimension != Dimension::Number)
            .then(|| select(&format!("Unit of {name}"), Signal::stored(units), unit, picked));
        view! { <span class="quantity">{input}{picker}</span> }.into_any()
    }

    /// The problem, with the place of the mistake or a button for each thing that may be meant.
    pub fn message(&self) -> AnyView {
        let Self { text, problem, change, .. } = *self;
        let problem = Memo::new(move |_| problem.get());
        let show = move |problem: Problem| {
            let reading = |reading: String| {
                button(&format!("Use {reading}"), move || change.run(reading.clone()))
            };
            let pointer = problem.position.map(|position| {
                let text: Vec<char> = text.get().chars().chain([' ']).collect();
                let at = (position - 1).min(text.len() - 1);
                let part = |from: usize, to: usize| text[from..to.min(text.len())].iter().collect::<String>();
                view! { <code>{part(at.saturating_sub(20), at)}<mark>{part(at, at + 1)}</mark>{part(at + 1, at + 12)}</code> }
            });
            view! { <p role="alert">{problem.message}{pointer}{problem.readings.into_iter().map(reading).collect_view()}</p> }
        };
        view! { <div class="problem" id=format!("{}-problem", self.id)>{move || problem.get().map(show)}</div> }.into_any()
    }
}
