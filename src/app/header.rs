//! The top of every page: the pages, the units, and the tools for a classroom.

use super::inputs::{button, select};
use super::share;
use super::state::App;
use crate::units::system::{DIGITS, SYSTEMS};
use leptos::prelude::*;

/// Path and label of each page.
const PAGES: [(&str, &str); 6] = [
    ("calculator", "Calculator"),
    ("plots", "Error plots"),
    ("diagrams", "Diagrams"),
    ("tables", "Tables"),
    ("worksheets", "Worksheets"),
    ("fit", "Fit"),
];

pub fn header(app: App) -> AnyView {
    let link = |(path, label): (&'static str, &'static str)| {
        let href = move || {
            if matches!(path, "calculator" | "diagrams") {
                app.last_state.with(|state| state.href(path))
            } else {
                format!("#/{path}")
            }
        };
        let current =
            move || app.address.link.with(|link| link.route().0 == path).then_some("page");
        view! { <a href=href aria-current=current>{label}</a> }
    };
    let systems =
        SYSTEMS.iter().map(|system| (system.id.to_owned(), system.label.to_owned())).collect();
    let digits = DIGITS.map(|digits| (digits.to_string(), format!("{digits} digits"))).collect();
    let style = move || app.style.get_untracked();
    let shows_tools = RwSignal::new(false);
    view! {
        <header>
            <a class="brand" href="#/calculator">"Steamlab"</a>
            <nav aria-label="Pages">{PAGES.map(link).into_iter().collect_view()}</nav>
            <button class="tools-toggle" aria-expanded=move || shows_tools.get().to_string() on:click=move |_| shows_tools.update(|on| *on = !*on)>
                "Units and sharing"
            </button>
            <div class="tools">
                {select("Units", Signal::stored(systems), Signal::derive(move || app.style.get().system.id.to_owned()), Callback::new(move |id: String| app.set_style(style().with(Some(&id), None))))}
                {select("Digits", Signal::stored(digits), Signal::derive(move || app.style.get().digits.to_string()), Callback::new(move |digits: String| app.set_style(style().with(None, digits.parse().ok()))))}
                {button("Copy link", move || app.copy(app.url()))}
                {share::qr_button(app)}
                <button title="Press P" aria-keyshortcuts="P" aria-pressed=move || app.projector.get().to_string() on:click=move |_| app.projector.update(|on| *on = !*on)>
                    "Projector"
                </button>
            </div>
        </header>
    }
    .into_any()
}
