//! The web app. It shows what the library computes.
//!
//! Each module depends only on those that come before it in docs/architecture.md.

mod browser;
mod charts;
mod components;
mod context;
mod document;
mod form;
mod link;
mod notation;
mod pages;
mod reports;
mod routes;
mod shell;
mod text;
mod typeset;

/// Replaces the loading screen with the app.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| browser::report_crash(&panic.to_string())));
    leptos::mount::mount_to_body(shell::App);
    if let Some(loading) = browser::find(".loading") {
        loading.remove();
    }
    browser::set_root_class("started", true);
}
