//! Text that takes the largest size at which it fits its box.

use leptos::html;
use leptos::prelude::*;
use leptos_use_resize_observer::use_resize_observer;
use web_sys::HtmlElement;

/// In percent of the usual size. What does not fit at the smallest scrolls.
const SMALLEST: usize = 50;
const STEP: usize = 4;

/// The style sheet must give the box its size, and set all that is in it in `em`.
#[component]
pub fn Fitted(
    /// In percent of the usual size.
    largest: usize,
    /// Reads the signals that the content follows.
    follows: impl Fn() + 'static,
    children: Children,
) -> impl IntoView {
    let room = NodeRef::<html::Div>::new();
    let fit = move || {
        if let Some(room) = room.try_get_untracked().flatten() {
            fit_text(&room, largest);
        }
    };
    use_resize_observer(room, move |_, _| request_animation_frame(fit));
    Effect::new(move || {
        follows();
        // By then the content has changed too, and has not yet been painted.
        request_animation_frame(fit);
    });
    view! { <div class="fitted" node_ref=room>{children()}</div> }
}

fn fit_text(room: &HtmlElement, largest: usize) {
    for percent in (SMALLEST..=largest).rev().step_by(STEP) {
        let _ = room.set_attribute("style", &format!("font-size:{percent}%"));
        if room.scroll_width() <= room.client_width()
            && room.scroll_height() <= room.client_height()
        {
            return;
        }
    }
}
