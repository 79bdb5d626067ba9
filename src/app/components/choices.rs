//! Controls that choose among options, each given as a value with its label.

use super::words::{Rich, translate_whole};
use crate::app::text;
use leptos::html;
use leptos::prelude::*;

#[component]
pub fn Select(
    #[prop(into)] label: String,
    options: Vec<(String, String)>,
    #[prop(into)] value: Signal<String>,
    on_change: Callback<String>,
    /// Further options.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let select = NodeRef::<html::Select>::new();
    // A select can take its value only once its options are there.
    Effect::new(move || {
        if let Some(select) = select.get() {
            select.set_value(&value.get());
        }
    });
    let option = |(value, label): (String, String)| {
        view! { <option value=value translate=translate_whole(&label) prop:text=text::plain(&label) /> }
    };
    view! {
        <select
            node_ref=select
            aria-label=text::plain(&label)
            on:change=move |event| on_change.run(event_target_value(&event))
        >
            {options.into_iter().map(option).collect_view()}
        {children.map(|children| children())}
        </select>
    }
}

#[component]
pub fn Radios(
    /// Tells this group from others on the page.
    #[prop(into)]
    name: String,
    #[prop(into)] label: String,
    options: Vec<(String, String)>,
    #[prop(into)] value: Signal<String>,
    on_change: Callback<String>,
) -> impl IntoView {
    let radio = |(option, label): (String, String)| {
        view! {
            <label>
                <input
                    type="radio"
                    name=name.clone()
                    value=option.clone()
                    prop:checked=move || value.get() == option
                    on:change=move |event| on_change.run(event_target_value(&event))
                />
                <Rich text=label />
            </label>
        }
    };
    view! {
        <span class="radios" role="radiogroup" aria-label=text::plain(&label)>
            {options.into_iter().map(radio).collect_view()}
        </span>
    }
}

#[component]
pub fn Checkbox(
    #[prop(into)] label: String,
    #[prop(into)] checked: Signal<bool>,
    on_change: Callback<bool>,
) -> impl IntoView {
    view! {
        <label>
            <input
                type="checkbox"
                prop:checked=checked
                on:change=move |event| on_change.run(event_target_checked(&event))
            />
            <Rich text=label />
        </label>
    }
}
