//! The foot of every page.

use crate::app::components::words::Words;
use crate::app::context::{Address, Visits};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;

/// The address to hand on. It follows the address bar, and so stays out of a keystroke's way.
pub fn shared_url() -> RwSignal<String> {
    let visits = expect_context::<Visits>();
    let address = expect_context::<Address>();
    let url = RwSignal::new(visits.url());
    let _ = use_event_listener(window(), ev::beforeprint, move |_| url.set(visits.url()));
    Effect::new(move || {
        address.written.track();
        visits.arrivals.track();
        url.set(visits.url());
    });
    url
}

#[component]
pub fn Footer() -> impl IntoView {
    view! {
        <footer>
            <p><Words text="IAPWS-IF97 and the published short formulas, computed in your browser. MIT licence." /></p>
            <p class="hosted-only">
                <a href="steamlab.html" download="">"Download the whole app as one file"</a> " (for a computer)"
            </p>
            <p class="printed-link" translate="no">{shared_url()}</p>
        </footer>
    }
}
