//! The Leptos app: routes, pages and components. It holds no physics.

mod address;
mod blocks;
mod browser;
mod chart;
mod data_input;
mod fields;
mod header;
mod inputs;
mod node;
mod pages;
mod reactive;
mod share;
mod state;
mod storage;
mod table;

use node::{Node, el, live};
use reactive::{effect, keyed};
use state::App;
use web_sys::KeyboardEvent;

/// Replaces the loading message with the app.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::set_root_class("crashed", true);
    }));
    if let Some(body) = browser::find("body") {
        leptos::mount::mount_to_renderer(&body, shell).forget();
        browser::set_root_class("started", true);
    }
}

fn shell() -> Node {
    let app = App::new();
    effect(move || browser::set_root_class("projector", *app.projector.get()));
    browser::listen("keydown", move |event: KeyboardEvent| match event.key().as_str() {
        "p" | "P" if browser::is_shortcut(&event) => app.projector.flip(),
        "Escape" if browser::find("dialog[open]").is_none() => app.projector.change(false),
        _ => {}
    });
    let download = el("a")
        .attr("href", "steamlab.html")
        .attr("download", "")
        .text("Download the whole app as one file");
    vec![
        header::header(app),
        el("main").attr("tabindex", "-1").child(keyed(move || app.address.route.get().0.clone(), move |name| pages::page(app, name))),
        el("footer")
            .child(el("p").text("IAPWS-IF97 and the published short correlations, computed in your browser. MIT licence."))
            .child(el("p.hosted-only").child(download))
            .child(el("p.notice").attr("role", "status").child(live(move || app.notice.get().clone()))),
    ]
    .into()
}
