//! The notices at the foot of the screen.

use super::frame::PlainLink;
use crate::app::browser;
use crate::app::components::words::{LiveWords, Words};
use crate::app::context::{Notices, Warning};
use leptos::prelude::*;

#[component]
pub fn NoticeBar() -> impl IntoView {
    let notices = expect_context::<Notices>();
    let warning = move |warning: Warning| {
        let Warning { text, leads_out } = warning.clone();
        let close = move |_| notices.warnings.write().retain(|other| *other != warning);
        view! {
            <p class="notice">
                <span><Words text /> " " {leads_out.then(PlainLink)}</span>
                <button type="button" aria-label="Close this notice" on:click=close>"×"</button>
            </p>
        }
    };
    let undo = move |_| {
        notices.undo();
        if untrack(|| notices.undo_on_show()).is_none() {
            browser::focus_in_place("main");
        }
    };
    view! {
        <div class="notices" role="status" aria-atomic="false">
            <p class="notice passing"><LiveWords text=move || notices.current() /></p>
            <For each=move || notices.warnings.get() key=Warning::clone children=warning />
            <Show when=move || notices.undo_on_show().is_some()>
                <p class="notice undoable">
                    <LiveWords text=move || notices.undo_on_show().unwrap_or_default() />
                    <button type="button" id="undo" aria-keyshortcuts="Control+Z" on:click=undo>"Undo"</button>
                    <button type="button" aria-label="Close this notice" on:click=move |_| notices.hide_undo()>"×"</button>
                </p>
            </Show>
        </div>
    }
}
