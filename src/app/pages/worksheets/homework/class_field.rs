//! The field for the class list, and the choices of how that is read.

use super::class_list::{ClassList, Error, Reading};
use crate::app::browser::{self, tab_storage};
use crate::app::components::choices::{Checkbox, Select};
use crate::app::components::entry::{Entry, Label, Message, TextArea};
use crate::app::components::words::LiveWords;
use crate::app::form::error::FieldError;
use leptos::prelude::*;

/// The name under which the tab keeps the list.
pub const KEPT_LIST: &str = "class-list";

#[component]
pub fn ClassField(
    pasted: RwSignal<String>,
    reading: RwSignal<Reading>,
    class: Memo<Result<ClassList, Error>>,
) -> impl IntoView {
    let keep = move |text: String| {
        tab_storage::save(KEPT_LIST, Some(&text));
        pasted.set(text);
    };
    // A sheet's own fold and that of the lesson may both be open.
    let id = format!("{KEPT_LIST}-{}", browser::now());
    let entry = Entry::new(
        &id,
        move || pasted.get(),
        keep,
        move || Some(FieldError::new(&class.get().err()?.to_string())),
    )
    .unlimited();
    let choices = Memo::new(move |_| class.get().map(|class| class.choices).unwrap_or_default());
    let menu = move || {
        let choices = Some(choices.get()).filter(|choices| !choices.is_empty())?;
        let options = choices
            .iter()
            .enumerate()
            .map(|(place, (_, example))| (place.to_string(), example.clone()))
            .collect();
        let names: Vec<_> = choices.iter().map(|choice| choice.0).collect();
        let chosen = names.clone();
        let value = Signal::derive(move || {
            chosen
                .iter()
                .position(|&name| class.read().as_ref().is_ok_and(|class| class.name == name))
                .unwrap_or_default()
                .to_string()
        });
        let on_change = Callback::new(move |place: String| {
            reading.write().name =
                place.parse().ok().and_then(|place: usize| names.get(place).copied())
        });
        Some(view! {
            <div class="field">
                <span class="label" aria-hidden="true">"A student types"</span>
                <Select label="A student types" options value on_change />
            </div>
        })
    };
    let summary = move || class.read().as_ref().map(ClassList::summary).unwrap_or_default();
    view! {
        <div class="field long">
            <Label entry text="Class list, one student to a line. It stays on this computer." />
            <TextArea entry rows=4 />
            <Message entry />
        </div>
        <Show when=move || !pasted.read().trim().is_empty()>
            <div class="field toggle">
                <Checkbox
                    label="The first line is a heading"
                    checked=Signal::derive(move || class.read().as_ref().is_ok_and(|class| class.has_heading))
                    on_change=Callback::new(move |is_heading| reading.write().has_heading = Some(is_heading))
                />
            </div>
            {menu}
            <p role="status"><LiveWords text=summary /></p>
        </Show>
    }
}
