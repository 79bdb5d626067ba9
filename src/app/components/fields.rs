//! A page's form.

use super::boiling_note::BoilingNote;
use super::choices::{Checkbox, Radios, Select};
use super::entry::{Entry, Label, Message, QuantityInput, TextArea, TextInput};
use super::words::{Rich, Words};
use crate::app::browser;
use crate::app::context::{Address, Page};
use crate::app::document::Content;
use crate::app::form::range::is_range;
use crate::app::form::{ADDITIONS, Control, Field, atmosphere};
use crate::app::link::{Params, unknown};
use crate::units::unit::KPA;
use leptos::prelude::*;

/// Writes the edits of a form into the link.
#[derive(Clone, Copy)]
struct Editor {
    address: Address,
    complete_link: Option<Callback<Params, Params>>,
}

impl Editor {
    fn edit(self, change: &dyn Fn(&mut Params)) {
        self.address.edit(|params| {
            // The fields show the completed link, so that is the one to change.
            self.complete_link(params);
            change(params);
            self.complete_link(params);
        });
    }

    fn complete_link(self, params: &mut Params) {
        if let Some(complete_link) = self.complete_link {
            *params = complete_link.run(params.clone());
        }
    }
}

#[component]
pub fn Fields(
    content: Memo<Content>,
    /// Completes a link after each edit, where a choice leaves more to do than to set its key.
    #[prop(optional)]
    complete_link: Option<Callback<Params, Params>>,
) -> impl IntoView {
    let page = expect_context::<Page>();
    let editor = Editor { address: page.address, complete_link };
    let write_out_units = move |_: &u32, _: Option<&u32>, _| {
        let edits = content.read_untracked().form.implied_units.clone();
        if !edits.is_empty() {
            page.address.correct(|| page.address.edit(|params| params.apply(&edits)));
        }
    };
    Effect::watch(move || page.arrivals.get(), write_out_units, true);
    page.on_new_units(move || {
        editor.edit(&|params| params.apply(&content.read_untracked().form.conversions));
    });
    view! {
        <div class="fields">
            <For each=move || content.read().form.fields.clone() key=Field::identity let:field>
                <FieldRow content editor field />
            </For>
            <Show when=move || content.read().form.uses_atmosphere><AtmosphereField /></Show>
        </div>
    }
}

/// The atmosphere that gauge and vacuum count from.
#[component]
pub fn AtmosphereField() -> impl IntoView {
    let page = expect_context::<Page>();
    page.on_new_units(move || {
        let notation = page.notation.get_untracked();
        page.address.edit(|params| atmosphere::convert(params, notation));
    });
    let entry = Entry::new(
        atmosphere::KEY,
        move || atmosphere::text(&page.params.read(), page.notation.get()),
        move |text| page.address.edit(|params| params.set(atmosphere::KEY, &text)),
        move || atmosphere::read(&page.params.read()).err(),
    );
    view! {
        <div class="field atmosphere">
            <Label entry text="Atmosphere" />
            <QuantityInput entry name="the atmosphere" bare=KPA />
            <Message entry />
        </div>
    }
}

/// `field` gives the label and the control. The value and the message follow the content.
#[component]
fn FieldRow(content: Memo<Content>, editor: Editor, field: Field) -> impl IntoView {
    let key = StoredValue::new(field.key.clone());
    let current = move || content.read().form.find(&key.read_value()).cloned();
    let page = expect_context::<Page>();
    let write = move |value: &str| {
        editor.edit(&|params| {
            let Content { form, document } = &*content.read_untracked();
            form.edit(params, &key.read_value(), value);
            if !document.keeps_zoom() {
                params.retain(|key| !key.starts_with("zoom-"));
            }
        });
    };
    let entry = Entry::new(
        &format!("field-{}", field.key),
        move || current().map(|field| field.value).unwrap_or_default(),
        move |value| {
            if let Some(Field { control: Control::Action(changes), group, .. }) = untrack(current)
                && let (ADDITIONS, Some((added, _))) = (group.as_str(), changes.first())
            {
                browser::focus_soon(format!("#field-{added}"));
                if page.params.read_untracked().get(added).is_some_and(|typed| !typed.is_empty()) {
                    return page.undoably("Replaced your value.", || write(&value));
                }
            }
            write(&value);
        },
        move || current()?.error,
    );
    let class = class_of(&field.control);
    let heading = Memo::new(move |_| content.read().form.group_opened_by(&key.read_value()));
    let remark = Memo::new(move |_| content.read().form.find(&key.read_value())?.remark.clone());
    let saturate = Callback::new(move |changes| editor.edit(&|params| params.apply(&changes)));
    let remove = move |_| {
        let (name, keys) = untrack(current).and_then(|field| field.removal).unwrap_or_default();
        page.undoably(&format!("Removed {name}."), || {
            editor.edit(&|params| unknown::remove(params, &keys))
        });
        browser::focus_soon(".field.action button".to_owned());
    };
    let remove_button = field.removal.as_ref().map(|(name, _)| {
        view! { <button type="button" class="remove" aria-label=format!("Remove {name}") on:click=remove>"×"</button> }
    });
    let shortcut = field.shortcut.map(|(name, text)| {
        view! { <button type="button" class="shortcut" on:click=move |_| entry.set.run(text.to_owned())>{name}</button> }
    });
    let is_example = move || current().is_some_and(|field| field.is_left_from_example);
    view! {
        {move || heading.get().map(|text| view! { <p class="group"><Rich text /></p> })}
        <div class=class class:example=is_example class:range=move || is_range(&entry.text.read())>
            <FieldControl entry field />
            {shortcut}
            {remove_button}
            <Message entry />
            <BoilingNote remark on_choose=saturate />
        </div>
    }
}

#[component]
fn FieldControl(entry: Entry, field: Field) -> impl IntoView {
    let Field { key, label, control, .. } = field;
    let text = label.clone();
    match control {
        Control::Quantity { bare, preferred, is_list, other_kind } => {
            view! { <Label entry text /> <QuantityInput entry name=label bare preferred is_list other_kind /> }.into_any()
        }
        Control::Text | Control::Lines(1) => view! { <Label entry text /> <TextInput entry /> }.into_any(),
        Control::Lines(rows) => view! { <Label entry text /> <TextArea entry rows /> }.into_any(),
        Control::Choice { options, is_menu: false, .. } => view! {
            <span class="label" aria-hidden="true"><Rich text /></span>
            <Radios name=key label options value=entry.text on_change=entry.set />
        }
        .into_any(),
        Control::Choice { options, .. } => view! {
            <span class="label" aria-hidden="true"><Rich text /></span>
            <Select label options value=entry.text on_change=entry.set attr:id=format!("field-{key}") />
        }
        .into_any(),
        Control::Toggle => view! {
            <Checkbox
                label
                checked=Signal::derive(move || entry.text.get() != "0")
                on_change=Callback::new(move |on| entry.set.run(u8::from(on).to_string()))
            />
        }
        .into_any(),
        Control::Action(_) => {
            view! { <button type="button" on:click=move |_| entry.set.run(String::new())><Words text=label /></button> }
                .into_any()
        }
    }
}

fn class_of(control: &Control) -> &'static str {
    match control {
        Control::Lines(_) | Control::Quantity { is_list: true, .. } => "field long",
        Control::Choice { is_menu: false, .. } => "field choice",
        Control::Toggle => "field toggle",
        Control::Action(_) => "field action",
        _ => "field",
    }
}
