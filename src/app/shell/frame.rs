//! In a frame, the app names the permission that it lacks, and gives a way out.

use super::footer::shared_url;
use crate::app::browser::{self, frame};
use crate::app::components::words::Words;
use crate::app::context::{Notices, Visits};
use leptos::ev;
use leptos::prelude::*;
use web_sys::MouseEvent;

const NO_TAB: &str = "This frame may not open a tab, since its sandbox lacks allow-popups. Copy this address into one:";
/// A frame is not told whether its download was refused.
const NO_FILE: &str =
    "If no file arrives, this frame’s sandbox lacks allow-downloads. It works in a tab of its own:";

/// Says what a download in a frame needs.
pub fn watch_downloads(notices: Notices) {
    window_event_listener(ev::click, move |event| {
        if frame::is_framed() && browser::is_within(&event, "a[download]") {
            notices.lead_out(NO_FILE);
        }
    });
}

#[component]
fn LinkOut(children: Children) -> impl IntoView {
    let (visits, notices) = (expect_context::<Visits>(), expect_context::<Notices>());
    let open = move |event: MouseEvent| {
        event.prevent_default();
        if !frame::open_tab(&visits.url()) {
            notices.lead_out(NO_TAB);
        }
    };
    view! { <a href=shared_url() target="_blank" rel="noopener" on:click=open>{children()}</a> }
}

/// The address itself, which can be copied even where it cannot be followed.
#[component]
pub fn PlainLink() -> impl IntoView {
    view! { <LinkOut><span class="address" translate="no">{shared_url()}</span></LinkOut> }
}

/// It stands in for the header and the footer.
#[component]
pub fn FullAppLink() -> impl IntoView {
    view! {
        <aside class="full-app" aria-label="The full app">
            <LinkOut><Words text="Open in the full Steamlab" /></LinkOut>
        </aside>
    }
}
