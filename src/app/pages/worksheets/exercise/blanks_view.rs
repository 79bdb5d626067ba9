//! The fields for a student's answers, each with its verdict.

use super::answer_key::Expected;
use super::blanks::{Blanks, mark};
use super::check::{Checker, Verdict, bare_unit};
use super::view::Exercise;
use crate::app::components::entry::{Entry, Label, Message, QuantityInput, TextInput};
use crate::app::components::table::CellContent;
use crate::app::components::words::{Rich, Words};
use crate::app::document::table::{Cell, Column};
use crate::app::form::error::FieldError;
use crate::app::link::answers::MY;
use crate::equations::names::StateId;
use crate::numerals::format;
use crate::units::dimension::Dimension;
use crate::units::quantity::{split_typed, with_unit};
use leptos::prelude::*;

impl Exercise {
    fn check<T>(self, ask: impl FnOnce(&Checker) -> Option<T>) -> Option<T> {
        ask(&Checker { key: self.key.read().as_ref()?, link: &self.link.read() })
    }

    fn typed(self, name: &str) -> String {
        self.link.read().get(&format!("{MY}{name}")).unwrap_or_default().to_owned()
    }

    fn verdict(self, name: &str) -> Option<Result<Verdict, FieldError>> {
        self.check(|checker| checker.verdict(checker.key.find(name)?))
    }
}

#[component]
pub fn BlanksView(exercise: Exercise) -> impl IntoView {
    let blanks = Memo::new(move |_| {
        exercise.check(|checker| Some(Blanks::new(checker.key, checker.link))).unwrap_or_default()
    });
    let listed = Memo::new(move |_| blanks.read().listed.clone());
    let grid = Memo::new(move |_| {
        blanks
            .with(|blanks| (blanks.columns.clone(), blanks.states.clone(), blanks.asks_for_states))
    });
    let unknown = Memo::new(move |_| blanks.read().unknown.clone());
    let remark_on_unknown = move || {
        let names = Some(unknown.get()).filter(|names| !names.is_empty())?;
        let text = format!(
            "The link has an answer for {}, which cannot be checked on this problem.",
            format::listed(&names)
        );
        Some(view! { <p class="guess" role="status"><Words text /></p> })
    };
    let states = move || {
        let (columns, states, is_asked) = grid.get();
        (!states.is_empty()).then(|| view! { <States exercise columns states is_asked /> })
    };
    view! {
        <Show when=move || *blanks.read() != Blanks::default()>
            <section class="blanks" aria-label="Your answers">
                <For each=move || listed.get() key=|asked| (asked.name.clone(), asked.label.clone(), asked.unit.symbol) let:expected>
                    <AnswerField exercise expected />
                </For>
                {remark_on_unknown}
                {states}
            </section>
        </Show>
    }
}

#[component]
fn AnswerField(exercise: Exercise, expected: Expected) -> impl IntoView {
    let (name, unit, bare) =
        (StoredValue::new(expected.name.clone()), expected.unit, bare_unit(&expected));
    let entry = Entry::new(
        &format!("{MY}{}", expected.name),
        move || exercise.typed(&name.read_value()),
        move |text| exercise.set_answer(&name.read_value(), &text),
        move || exercise.verdict(&name.read_value())?.err(),
    );
    let control = if unit.dimension == Dimension::Number || unit.dimension.units().next().is_none()
    {
        view! { <span class="quantity"><TextInput entry /> <span class="unit" translate="no">{unit.symbol}</span></span> }.into_any()
    } else {
        view! { <QuantityInput entry name=expected.label.clone() bare preferred=unit /> }.into_any()
    };
    view! {
        <div class="answer-field">
            <Label entry text=expected.label />
            {control}
            <span class="on-paper" translate="no">{move || split_typed(&with_unit(&entry.text.read(), bare)).map_or(unit.symbol, |parts| parts.1).to_owned()}</span>
            <VerdictView exercise name=expected.name />
            <Message entry />
        </div>
    }
}

#[component]
fn VerdictView(
    exercise: Exercise,
    name: String,
    /// Whether another element has the markup of this verdict.
    #[prop(optional)]
    is_repeat: bool,
) -> impl IntoView {
    let name = StoredValue::new(name);
    // With the text, so that each keystroke makes it anew and it waits again before it shows.
    let judged = Memo::new(move |_| {
        Some((exercise.verdict(&name.read_value())?.ok()?, exercise.typed(&name.read_value())))
    });
    let verdict = move || {
        let (verdict, _) = judged.get()?;
        let word = if verdict.is_right() { "right" } else { "wrong" };
        let digits = verdict.digits.map(|(agreeing, asked)| {
            let model = exercise.key.read_untracked().as_ref().map_or("", |key| key.model);
            let cell = Cell::words(&format!("{agreeing} of {asked}")).tagged(
                model,
                &format!("digits-{}", name.read_value()),
                agreeing as f64,
            );
            view! { <span class="digits"><CellContent cell /> <Words text=" digits" /></span> }
        });
        Some(view! {
            <span class=word data-check=(!is_repeat).then(|| name.get_value()) data-verdict=(!is_repeat).then_some(word)>
                <b aria-hidden="true">{mark(verdict.is_right())}</b>
                <span class="said"><Words text=verdict.message() /></span>
                {digits}
            </span>
        })
    };
    view! { <span class="verdict" role="status">{verdict}</span> }
}

#[component]
fn States(
    exercise: Exercise,
    columns: Vec<Column>,
    states: Vec<(StateId, Vec<Expected>)>,
    is_asked: bool,
) -> impl IntoView {
    let title = |Column { title, unit, .. }| view! { <th scope="col"><Rich text=title /> <small><Words text=unit /></small></th> };
    let cells: Vec<Expected> = states.iter().flat_map(|state| state.1.clone()).collect();
    let has_own_field = move |expected: &Expected| expected.is_asked && !is_asked;
    let row = |(id, cells): (StateId, Vec<Expected>)| {
        let cell = |expected: Expected| view! { <td><StateField exercise is_repeat=has_own_field(&expected) expected /></td> };
        view! { <tr><th scope="row" translate="no">{id.to_string()}</th> {cells.into_iter().map(cell).collect_view()}</tr> }
    };
    let remark = Memo::new(move |_| {
        let fault = |cell: &Expected| {
            let error = exercise.verdict(&cell.name)?.err().filter(|_| !has_own_field(cell))?;
            Some(format!("{}: {}", cell.label, error.message))
        };
        let has_begun =
            cells.iter().any(|cell| !has_own_field(cell) && !exercise.typed(&cell.name).is_empty());
        let advice = |slip: String| {
            if has_begun {
                slip
            } else {
                "Fill in what you found on the way, to see where it went wrong.".to_owned()
            }
        };
        cells
            .iter()
            .find_map(fault)
            .or_else(|| exercise.check(|checker| checker.first_slip()).map(advice))
    });
    view! {
        <div class="table your-states" class:is-asked=is_asked>
            <div class="scroll" role="group" tabindex="0" aria-label="Your states">
                <table>
                    <caption><Words text="Your states" /></caption>
                    <thead><tr><th scope="col">"State"</th> {columns.into_iter().map(title).collect_view()}</tr></thead>
                    <tbody>{states.into_iter().map(row).collect_view()}</tbody>
                </table>
            </div>
            <p class="slip" role="status">{move || remark.get().map(|text| view! { <Rich text /> })}</p>
        </div>
    }
}

/// A bare number is in the unit of its column, and any other unit can be typed.
#[component]
fn StateField(exercise: Exercise, expected: Expected, is_repeat: bool) -> impl IntoView {
    let (name, unit, bare) =
        (StoredValue::new(expected.name.clone()), expected.unit, bare_unit(&expected));
    let shown = move || {
        let text = with_unit(&exercise.typed(&name.read_value()), bare);
        split_typed(&text)
            .filter(|parts| parts.1 == unit.symbol)
            .map_or(text.clone(), |parts| parts.0.to_owned())
    };
    let entry = Entry::new(
        &format!("state-{}", expected.name),
        shown,
        move |text| exercise.set_answer(&name.read_value(), &with_unit(&text, unit)),
        move || exercise.verdict(&name.read_value())?.err(),
    );
    view! {
        <TextInput entry attr:aria-label=format!("Your {}", expected.name) />
        <VerdictView exercise name=expected.name is_repeat />
    }
}
