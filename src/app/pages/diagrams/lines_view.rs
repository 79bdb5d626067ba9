//! The free lines of results. An empty one always follows, until the limit.

use super::list_view::List;
use super::solution::Answer;
use super::{expression, typing};
use crate::app::components::entry::{Doubt, Entry, Label, Message, TextInput};
use crate::app::components::table::CellContent;
use crate::app::components::words::{Rich, Words};
use crate::app::link::state_list::MOST_LINES;
use crate::app::link::unknown::{GOAL, SOLVE, stop_solving};
use leptos::prelude::*;

#[component]
pub fn ResultLines(list: List) -> impl IntoView {
    let count = move || list.typed.read().lines.len();
    view! {
        <h2>"Values and formulas"</h2>
        <For each=move || 0..MOST_LINES.min(count() + 1) key=|&index| index let:index>
            <ResultLine list index />
        </For>
        <p class="advice" hidden=move || count() != MOST_LINES><Words text=format!("{MOST_LINES} lines is the limit.") /></p>
        <p class="advice">
            <Rich text="Units are worked out for you, and ⟨T⟩ and ⟨p⟩ are absolute: leave out factors of 1000 or 60, and 273. \
                        Give a number its unit on a line of its own: " />
            <code translate="no">"m = 12 kg/s"</code> ", then " <code translate="no">"m*(h1-h2)"</code>
            ". If a number is the unknown, type a question mark in its place: " <code translate="no">"m = ? kg/s"</code> ". "
            <Words text=expression::HOW_TO_BALANCE />
        </p>
        <details class="advice">
            <summary>"Names in formulas"</summary>
            <p>
                <code translate="no">"T p x v rho u h s"</code> " with a state’s number, and " <code translate="no">"ex"</code>
                " for its flow exergy. " <code translate="no">"Tsat hf hg hfg sf sg uf ug vf vg"</code>
                <Words text=" are taken at that state’s pressure. State 0 is the surroundings. A line with a name can be used in any field. End a line with a unit, such as " />
                <code translate="no">"MW"</code> " or " <code translate="no">"%"</code> ", to see it in that unit."
            </p>
        </details>
    }
}

#[component]
fn ResultLine(list: List, index: usize) -> impl IntoView {
    let number = index + 1;
    let solved = Memo::new(move |_| list.solution.read().lines.get(index).cloned());
    let entry = Entry::new(
        &format!("result-{number}"),
        move || typing::shown_line(&list.typed.read(), index),
        move |text| list.type_in(&text, &|typed| typing::type_line(typed, index, &text)),
        move || solved.get()?.err(),
    );
    let answer = move || {
        let Answer { cell, unit, .. } = solved.get()?.ok()??;
        Some(view! { "= " <CellContent cell /> " " {unit.symbol} })
    };
    let doubt = Memo::new(move |_| {
        let (solution, typed) = (list.solution.read(), list.typed.read());
        solution
            .how_counted(index, &entry.text.read())
            .or_else(|| solution.what_it_counts(index, &typed.lines))
    });
    let remove = move |_| {
        list.discard(&format!("Removed result {number}."), &|typed| {
            if index < typed.lines.len() {
                let line = typed.lines.remove(index);
                let name = expression::split_name(&line).0;
                if name.is_some() && [SOLVE, GOAL].iter().any(|key| typed.settings.get(key) == name)
                {
                    stop_solving(&mut typed.settings);
                }
            }
        });
    };
    view! {
        <div class="result-line">
            <span class="unseen"><Label entry text=format!("Result {number}") /></span>
            <TextInput entry attr:translate=(index == 0).then_some("no") attr:placeholder=if index == 0 { "(h1-h2)/(h1-h4)" } else { "Another formula" } />
            <span class="result" translate="no">{answer}</span>
            <button type="button" aria-label=format!("Remove result {number}") aria-disabled=move || solved.read().is_none().then_some("true") on:click=remove>"×"</button>
            <Message entry />
            <Doubt entry doubt />
        </div>
    }
}
