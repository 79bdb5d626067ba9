//! The Leptos app: routes, pages and components. It holds no physics.

mod address;
mod blocks;
mod browser;
mod chart;
mod data_input;
mod fields;
mod header;
mod inputs;
mod pages;
mod share;
mod state;
mod storage;
mod table;

use leptos::ev;
use leptos::prelude::*;
use state::App;

/// Replaces the loading message with the app.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::set_root_class("crashed", true);
    }));
    leptos::mount::mount_to_body(shell);
    browser::set_root_class("started", true);
}

fn shell() -> impl IntoView {
    let app = App::new();
    Effect::new(move || browser::set_root_class("projector", app.projector.get()));
    window_event_listener(ev::keydown, move |event| match event.key().as_str() {
        "p" | "P" if browser::is_shortcut(&event) => app.projector.update(|on| *on = !*on),
        "Escape" if app.projector.get_untracked() && browser::find("dialog[open]").is_none() => {
            app.projector.set(false)
        }
        _ => {}
    });
    let page = Memo::new(move |_| app.address.link.with(|link| link.route().0.to_owned()));
    view! {
        <button class="skip" on:click=|_| browser::focus("main")>"Skip to the results"</button>
        {header::header(app)}
        <main tabindex="-1">{move || pages::page(app, &page.get())}</main>
        <footer>
            <p>"IAPWS-IF97 and the published short correlations, computed in your browser. MIT licence."</p>
            <p class="hosted-only">
                <a href="steamlab.html" download="">"Download the whole app as one file"</a>
            </p>
        </footer>
        <p class="notice" role="status">{move || app.notice.get()}</p>
    }
}
