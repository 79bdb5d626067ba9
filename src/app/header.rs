//! The top of every page: the pages, the units, and the tools for a classroom.

use super::inputs::{Binding, button};
use super::node::{Node, el};
use super::reactive::Var;
use super::state::App;
use super::{browser, share};
use crate::units::system::{DIGITS, SYSTEMS};

/// Path and label of each page.
const PAGES: [(&str, &str); 6] = [
    ("calculator", "Calculator"),
    ("plots", "Error plots"),
    ("diagrams", "Diagrams"),
    ("tables", "Tables"),
    ("worksheets", "Worksheets"),
    ("fit", "Fit"),
];

pub fn header(app: App) -> Node {
    let link = |&(path, label): &(&'static str, &str)| {
        let is_current = move || app.address.route.get().0 == path;
        let link = el("a").text(label).flag("aria-current", "page", is_current);
        link.bind("href", move || Some(app.way_back(path, !is_current())))
    };
    let system = Binding::new(
        move || app.style().system.id.to_owned(),
        move |id| app.set_style(Some(id), None),
    );
    let systems: Vec<_> =
        SYSTEMS.iter().map(|system| (system.id.to_owned(), system.label.to_owned())).collect();
    let digits = Binding::new(
        move || app.style().digits.to_string(),
        move |digits| app.set_style(None, digits.parse().ok()),
    );
    let counts: Vec<_> =
        DIGITS.map(|digits| (digits.to_string(), format!("{digits} digits"))).collect();
    let projector = button("Projector", move || app.projector.flip())
        .attr("title", "Press P")
        .attr("aria-keyshortcuts", "P");
    let shows_tools = Var::new(false);
    el("header")
        .child(button("Skip to the results", || browser::focus("main")).attr("class", "skip"))
        .child(el("a.brand").attr("href", "#/calculator").text("Steamlab"))
        .child(el("nav").attr("aria-label", "Pages").children(PAGES.iter().map(link).collect()))
        .child(
            button("Units and sharing", move || shows_tools.flip())
                .attr("class", "tools-toggle")
                .aria("aria-expanded", move || *shows_tools.get()),
        )
        .child(
            el("div.tools")
                .child(system.select("Units", &systems))
                .child(digits.select("Digits", &counts))
                .child(button("Copy link", move || app.copy(app.url())))
                .child(share::qr_button(app))
                .child(
                    button("Menu", move || shows_tools.flip())
                        .attr("class", "menu")
                        .aria("aria-expanded", move || *shows_tools.get()),
                )
                .child(projector.aria("aria-pressed", move || *app.projector.get())),
        )
}
