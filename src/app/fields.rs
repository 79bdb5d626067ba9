//! A document's form.

use super::inputs::{Binding, Entry, Options, button, rich};
use super::node::{Node, el};
use super::reactive::{Derived, derive, keyed, list};
use super::state::App;
use crate::document::Document;
use crate::document::form::{Control, Field};
use crate::document::text;
use std::sync::Arc;

/// A choice with no more options and letters than this shows them all at once.
const AT_A_GLANCE: (usize, usize) = (6, 44);

pub fn fields(app: App, document: Derived<Document>) -> Node {
    // All that is drawn only once. A field with the same identity stays, and keeps the focus.
    let identity = move |index| {
        let document = document.get();
        let Field { key, label, control, .. } = document.form.fields.get(index)?;
        let mut identity = format!("{key}{label}");
        match control {
            Control::Quantity(unit) => identity += unit.symbol,
            Control::Choice(options, _) => options.iter().for_each(|option| identity += &option.1),
            _ => {}
        }
        Some(identity)
    };
    el("div.fields").child(list(
        0,
        Arc::new(identity),
        Arc::new(move |index| field(app, document, index).into()),
    ))
}

fn change(app: App, document: &Document, index: usize, value: &str) {
    let Some(field) = document.form.fields.get(index) else { return };
    // Other data may lie anywhere, but a map or a diagram stays where it is.
    let keeps_zoom = document.figures().all(|figure| figure.probe.is_some());
    app.address.edit(&|params| {
        let resets = match &field.control {
            Control::Action(changes) => return params.apply(changes),
            Control::Choice(_, resets) => Some(resets),
            _ => None,
        };
        let is_reset = |key: &str| {
            resets.is_some_and(|resets| {
                key.starts_with("hide-") || resets.iter().any(|reset| reset == key)
            })
        };
        *params = params
            .only(&|key| !is_reset(key) && (keeps_zoom || !key.starts_with("zoom-")))
            .with(&field.key, value);
    });
}

fn field(app: App, document: Derived<Document>, index: usize) -> Option<Node> {
    let first = document.peek();
    let Field { key, label, control, .. } = first.form.fields.get(index)?;
    let value = move || {
        document.get().form.fields.get(index).map(|field| field.value.clone()).unwrap_or_default()
    };
    let binding = Binding::new(value, move |value| change(app, &document.peek(), index, value));
    let entry = Entry {
        id: &format!("field-{key}"),
        binding,
        problem: derive(move || document.get().form.fields.get(index)?.problem.clone()),
    };
    let title = || el("span.label").attr("aria-hidden", "true").child(rich(label));
    let field = match control {
        Control::Quantity(bare) => {
            el("div.field").child(entry.label(label)).child(entry.quantity(label, *bare))
        }
        Control::Text => el("div.field").child(entry.label(label)).child(entry.input()),
        Control::Lines(1) => el("div.field long").child(entry.label(label)).child(entry.input()),
        Control::Lines(rows) => {
            el("div.field long").child(entry.label(label)).child(entry.textarea(*rows))
        }
        Control::Choice(options, _) if is_short(options) => {
            el("div.field choice").child(title()).child(binding.radios(key, label, options))
        }
        Control::Choice(options, _) => {
            el("div.field").child(title()).child(binding.select(label, options))
        }
        Control::Toggle => el("div.field toggle").child(binding.checkbox(label)),
        Control::Action(_) => el("div.field action").child(button(label, move || binding.set(""))),
    };
    let new_group = move || {
        let document = document.get();
        let group = |index: usize| document.form.fields.get(index).map_or("", |field| &field.group);
        (group(index) != group(index.wrapping_sub(1))).then(|| group(index).to_owned())
    };
    let heading =
        keyed(new_group, |group| group.as_ref().map(|group| el("p.group").child(rich(group))));
    Some(vec![heading, field.child(entry.message())].into())
}

fn is_short(options: &Options) -> bool {
    let letters: usize = options.iter().map(|option| text::plain(&option.1).chars().count()).sum();
    options.len() <= AT_A_GLANCE.0 && letters <= AT_A_GLANCE.1
}
