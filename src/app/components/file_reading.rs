//! Shows how a user's file is read, in a fold that opens by itself when there is something to ask.

use super::blocks::OfferButton;
use super::choices::Select;
use super::fields::Fields;
use super::words::{LiveWords, Words};
use crate::app::browser;
use crate::app::context::Page;
use crate::app::document::Content;
use crate::app::link::Params;
use crate::app::reports::file_reading::{FileReading, Guess, Menu, PreviewColumn};
use leptos::html;
use leptos::prelude::*;

#[component]
pub fn FileReadingView(
    #[prop(into)] reading: Signal<Option<FileReading>>,
    /// What the folded line offers.
    invitation: &'static str,
) -> impl IntoView {
    let notation = expect_context::<Page>().notation;
    let holds = move |test: fn(&FileReading) -> bool| reading.read().as_ref().is_some_and(test);
    let text =
        move |of: fn(&FileReading) -> String| reading.read().as_ref().map(of).unwrap_or_default();
    let fields = move |of: fn(&FileReading) -> &Content| {
        let empty = move || Content::new("", &Params::default(), notation.get());
        Memo::new(move |_| reading.read().as_ref().map(of).cloned().unwrap_or_else(empty))
    };
    let menus = move |of: fn(&FileReading) -> &[Menu]| {
        let menus = reading.read().as_ref().map(of).unwrap_or_default().to_vec();
        menus.into_iter().map(|menu| view! { <LabelledMenu menu /> }).collect_view()
    };
    let preview = move || {
        let columns = reading.read().as_ref()?.columns.clone();
        (!columns.is_empty()).then(|| view! { <Preview columns /> })
    };
    let answers = move || {
        let answers = reading.read().as_ref()?.answers.clone();
        Some(answers.into_iter().map(|offer| view! { <OfferButton offer /> }).collect_view())
    };
    let guesses = move || {
        let guesses = reading.read().as_ref()?.guesses.clone();
        Some(guesses.into_iter().map(|guess| view! { <GuessNote guess /> }).collect_view())
    };

    let fold = NodeRef::<html::Details>::new();
    let is_unfolded = Memo::new(move |_| holds(FileReading::is_unfolded));
    let has_question = Memo::new(move |_| holds(|reading| !reading.question.is_empty()));
    // Once a button has answered the question, the results need the room.
    let fold_if_answered = move |_| {
        browser::after_next_frame(move || {
            if let (Some(false), Some(Some(fold))) =
                (has_question.try_get_untracked(), fold.try_get_untracked())
            {
                fold.set_open(false);
                browser::focus(".reading summary");
            }
        });
    };
    view! {
        <div class="toolbar sheets">{move || menus(|reading| reading.sheets.as_slice())}</div>
        <Show when=move || has_question.get()>
            <p class="question" role="alert"><LiveWords text=move || text(|reading| reading.question.clone()) /></p>
        </Show>
        <details
            class="reading"
            node_ref=fold
            prop:open=move || has_question.get() || is_unfolded.get()
            hidden=move || !holds(FileReading::has_choices)
        >
            <summary><LiveWords text=move || text(FileReading::summary) /> " " <span class="change">{invitation}</span></summary>
            {preview}
            <div class="toolbar">
                {move || menus(|reading| reading.pairs.as_slice())}
                <Fields content=fields(|reading| &reading.pressure) />
                <div class="actions" on:click=fold_if_answered>{answers}</div>
            </div>
            <div class="toolbar">
                {move || menus(|reading| &reading.shape)}
                <Fields content=fields(|reading| &reading.format) />
            </div>
        </details>
        {guesses}
    }
}

#[component]
fn GuessNote(guess: Guess) -> impl IntoView {
    let rivals =
        guess.rivals.into_iter().map(|offer| view! { <OfferButton offer /> }).collect_view();
    view! { <p class="guess" role="status"><Words text=guess.text /> {rivals}</p> }
}

/// The first rows of a file, with menus over each column.
#[component]
fn Preview(columns: Vec<PreviewColumn>) -> impl IntoView {
    let class = |column: &PreviewColumn| column.unit.is_some().then_some("is-read");
    let head = |column: &PreviewColumn| {
        let PreviewColumn { title, role, unit, .. } = column.clone();
        view! {
            <th scope="col" class=class(column)>
                <Words text=title />
                <MenuView menu=role />
                {unit.map(|menu| view! { <MenuView menu /> })}
            </th>
        }
    };
    let row = |row: usize| {
        let cell = |column: &PreviewColumn| view! { <td class=class(column)><Words text=column.cells[row].clone() /></td> };
        view! { <tr>{columns.iter().map(cell).collect_view()}</tr> }
    };
    let heads = columns.iter().map(head).collect_view();
    let rows = (0..columns[0].cells.len()).map(row).collect_view();
    view! {
        <div class="scroll preview" role="group" tabindex="0" aria-label="The first rows of the file">
            <table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table>
        </div>
    }
}

#[component]
fn LabelledMenu(menu: Menu) -> impl IntoView {
    let text = menu.label.clone();
    view! { <div class="field"><span class="label" aria-hidden="true"><Words text /></span> <MenuView menu /></div> }
}

#[component]
fn MenuView(menu: Menu) -> impl IntoView {
    let address = expect_context::<Page>().address;
    let Menu { id, label, options: offers, chosen } = menu;
    let options = offers
        .iter()
        .enumerate()
        .map(|(index, offer)| (index.to_string(), offer.label.clone()))
        .collect();
    let selector = format!("#{id}");
    let choose = Callback::new(move |index: String| {
        if let Some(offer) = index.parse().ok().and_then(|index: usize| offers.get(index)) {
            address.edit(|params| params.apply(&offer.changes));
            // The choice may have moved the menu's column.
            browser::focus_soon(selector.clone());
        }
    });
    view! { <Select label options value=chosen.to_string() on_change=choose attr:id=id /> }
}
