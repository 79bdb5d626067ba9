//! A dialog about one text, such as a link.

use crate::app::browser::frame;
use crate::app::components::words::Words;
use crate::app::context::{Notices, Visits};
use leptos::html;
use leptos::prelude::*;
use web_sys::{FocusEvent, HtmlTextAreaElement};

/// It is open while it has a text.
#[component]
pub fn Dialog(
    label: &'static str,
    text: RwSignal<Option<String>>,
    content: fn(String) -> AnyView,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let is_open = move || text.read().is_some();
    Effect::new(move || {
        if let Some(dialog) = dialog.get().filter(|_| is_open()) {
            // Once it has its content, so that the focus goes there.
            request_animation_frame(move || drop(dialog.show_modal()));
        }
    });
    view! {
        <dialog node_ref=dialog aria-label=label on:close=move |_| text.set(None)>
            {move || text.get().map(content)}
            // A form would close it too, but not in a sandbox that lacks allow-forms.
            <p><button type="button" on:click=move |_| dialog.get().iter().for_each(|dialog| dialog.close())>"Close"</button></p>
        </dialog>
    }
}

/// What a shared link leaves behind, if anything.
#[component]
pub fn Caution() -> impl IntoView {
    expect_context::<Visits>().caution().map(|text| view! { <p class="note"><Words text /></p> })
}

/// A text that is selected whole when it gets the focus.
#[component]
pub fn TextToCopy(label: &'static str, text: String) -> impl IntoView {
    let select = |event: FocusEvent| event_target::<HtmlTextAreaElement>(&event).select();
    view! { <textarea readonly rows=6 aria-label=label translate="no" prop:value=text on:focus=select></textarea> }
}

#[component]
pub fn UncopiedDialog() -> impl IntoView {
    let content = |text| {
        view! {
            <p><Words text="The browser refused to copy. Here is the text, for you to copy with Ctrl+C or a long press." /></p>
            <TextToCopy label="The text to copy" text />
            {frame::is_framed().then(|| view! { <p><Words text="To copy by itself, a frame needs allow=\"clipboard-write\"." /></p> })}
        }
        .into_any()
    };
    view! { <Dialog label="Copy it yourself" text={expect_context::<Notices>().uncopied} content /> }
}
