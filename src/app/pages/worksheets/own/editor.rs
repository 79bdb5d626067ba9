//! The field for the equations, with what each line has found beside it.

use super::findings::{Finding, Mark};
use crate::app::browser;
use crate::app::components::entry::{Entry, Message, TextArea};
use crate::app::components::words::Words;
use crate::equations::{Kind, MOST_LINES, Note};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

/// The selector of the field.
pub const FIELD: &str = ".editor textarea";

/// The text is laid out twice, in the same type: in the field, and unseen behind it. The copy gives the field
/// its height, and carries each line's number and finding, however the lines wrap.
#[component]
pub fn Editor(entry: Entry, findings: Memo<Vec<Finding>>) -> impl IntoView {
    // Empty lines do not count towards the limit. A text that is far past it needs no rows of its own.
    let lines = Memo::new(move |_| {
        entry.text.read().splitn(3 * MOST_LINES, '\n').map(str::to_owned).collect::<Vec<_>>()
    });
    // A finding lies over the field, so a click on it has to be passed on.
    let edit_end_of = move |index: usize| {
        let field: HtmlTextAreaElement = browser::find(FIELD)?.dyn_into().ok()?;
        let caret = lines.read().get(..=index)?.join("\n").encode_utf16().count() as u32;
        field.set_selection_range(caret, caret).and_then(|()| field.focus()).ok()
    };
    let row = move |index: usize| {
        let text = Memo::new(move |_| lines.read().get(index).cloned().unwrap_or_default());
        let finding = Memo::new(move |_| findings.read().get(index).cloned().unwrap_or_default());
        let class = move || match finding.read().mark {
            Mark::Plain => "",
            Mark::Answer => "has-answer",
            Mark::Doubt => "has-doubt",
            Mark::Fault => "has-fault",
        };
        view! {
            <li class=class class:comment=move || text.read().trim_start().starts_with('#')>
                <span class="copy" data-text=text></span>
                <span class="finding" on:click=move |_| { edit_end_of(index); }>{move || finding.get().text}</span>
            </li>
        }
    };
    view! {
        <div class="editor" translate="no">
            <ol aria-hidden="true"><For each=move || 0..lines.read().len() key=|&index| index children=row /></ol>
            <TextArea entry rows=1 attr:aria-label="Equations" />
        </div>
        <Message entry />
    }
}

#[component]
pub fn Notes(notes: Memo<Vec<Note>>) -> impl IntoView {
    let note = |note: Note| {
        let is_fault = !matches!(note.kind, Kind::TooFew | Kind::Caution);
        view! { <p class:guess=!is_fault role=if is_fault { "alert" } else { "status" }><Words text=note.to_string() /></p> }
    };
    view! { <div class="notes"><For each=move || notes.get() key=Note::to_string children=note /></div> }
}
