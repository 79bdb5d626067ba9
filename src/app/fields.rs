//! A document's form. Each field lives as long as its key does, so typing never loses the focus.

use super::inputs::{Binding, button, rich, select};
use super::state::App;
use crate::document::Document;
use crate::document::form::{Control, Field};
use crate::document::text;
use leptos::prelude::*;
use std::sync::Arc;

/// A choice with no more options and letters than this shows them all at once.
const AT_A_GLANCE: (usize, usize) = (6, 44);

pub fn fields(app: App, document: Memo<Arc<Document>>) -> AnyView {
    // The label and the kind of control are part of the identity, as they are drawn only once.
    let identity = |field: &Field| {
        let kind = match &field.control {
            Control::Quantity(unit) => unit.symbol.to_owned(),
            Control::Choice(options, _) => options.iter().map(|option| option.1.as_str()).collect(),
            _ => String::new(),
        };
        (field.key.clone(), format!("{}{kind}", field.label))
    };
    let identities = Memo::new(move |_| {
        document.with(|document| document.form.fields.iter().map(identity).collect::<Vec<_>>())
    });
    view! {
        <div class="fields">
            <For each=move || identities.get() key=Clone::clone children=move |(key, _)| field(app, document, key) />
        </div>
    }
    .into_any()
}

fn field(app: App, document: Memo<Arc<Document>>, key: String) -> AnyView {
    let id = format!("field-{key}");
    // The field, and whether it is the first of its group. A field on its way out keeps its last value.
    let found = Memo::new(move |last: Option<&Option<(Field, bool)>>| {
        let found = document.with(|document| {
            let fields = &document.form.fields;
            let index = fields.iter().position(|field| field.key == key)?;
            let before = index.checked_sub(1).map_or("", |before| &fields[before].group);
            Some((fields[index].clone(), before != fields[index].group))
        });
        found.or_else(|| last?.clone())
    });
    let field = move || found.get().map(|found| found.0);
    let Some(Field { key, label, control, .. }) = untrack(field) else { return ().into_any() };
    let name = key.clone();
    let change = Callback::new(move |value: String| {
        let control = untrack(field).map(|field| field.control);
        app.address.edit(&|params| {
            match &control {
                Some(Control::Action(changes)) => return params.apply(changes),
                Some(Control::Choice(_, resets)) => {
                    params.0.retain(|(key, _)| !resets.contains(key) && !key.starts_with("hide-"))
                }
                _ => {}
            }
            // Other data may lie anywhere, but a diagram stays where it is.
            if !document
                .with_untracked(|document| document.figures().all(|figure| figure.probe.is_some()))
            {
                params.0.retain(|(key, _)| !key.starts_with("zoom-"));
            }
            params.set(&key, &value);
        });
    });
    let text = Signal::derive(move || field().map(|field| field.value).unwrap_or_default());
    let binding =
        Binding { id: id.clone(), text, problem: Signal::derive(move || field()?.problem), change };
    let labelled = |control: AnyView| {
        view! { <label for=id.clone()>{rich(&label)}</label>{control} }.into_any()
    };
    let titled = |control: AnyView| {
        view! { <span class="label" aria-hidden="true">{rich(&label)}</span>{control} }.into_any()
    };
    let (class, control) = match control {
        Control::Quantity(bare) => ("field", labelled(binding.quantity(&label, bare))),
        Control::Text => ("field long", labelled(binding.input())),
        Control::Lines(rows) => ("field long", labelled(binding.textarea(rows))),
        Control::Choice(options, _) if is_short(&options) => {
            ("field choice", titled(radios(&name, &label, options, text, change)))
        }
        Control::Choice(options, _) => {
            ("field", titled(select(&label, Signal::stored(options), text, change)))
        }
        Control::Toggle => ("field toggle", toggle(&label, text, change)),
        Control::Action(_) => ("field action", button(&label, move || change.run(String::new()))),
    };
    let heading =
        Memo::new(move |_| found.get().filter(|found| found.1).map(|found| found.0.group));
    view! {
        {move || heading.get().map(|group| view! { <p class="group">{rich(&group)}</p> })}
        <div class=class>{control}{binding.message()}</div>
    }
    .into_any()
}

fn is_short(options: &[(String, String)]) -> bool {
    let letters: usize = options.iter().map(|option| text::plain(&option.1).chars().count()).sum();
    options.len() <= AT_A_GLANCE.0 && letters <= AT_A_GLANCE.1
}

pub fn radios(
    name: &str,
    label: &str,
    options: Vec<(String, String)>,
    value: Signal<String>,
    change: Callback<String>,
) -> AnyView {
    let radio = |(id, label): (String, String)| {
        let own = id.clone();
        view! {
            <label>
                <input type="radio" name=name.to_owned() prop:checked=move || value.with(|value| *value == own) on:change=move |_| change.run(id.clone()) />
                <span>{rich(&label)}</span>
            </label>
        }
    };
    view! { <span class="radios" role="radiogroup" aria-label=text::plain(label)>{options.into_iter().map(radio).collect_view()}</span> }.into_any()
}

fn toggle(label: &str, value: Signal<String>, change: Callback<String>) -> AnyView {
    view! {
        <label>
            <input type="checkbox" prop:checked=move || value.get() != "0" on:change=move |event| change.run(u8::from(event_target_checked(&event)).to_string()) />
            {rich(label)}
        </label>
    }
    .into_any()
}
