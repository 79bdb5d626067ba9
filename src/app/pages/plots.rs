//! The Error plots page.

use super::{part, title};
use crate::accuracy;
use crate::app::blocks::blocks;
use crate::app::fields::fields;
use crate::app::node::{Node, el, live};
use crate::app::reactive::compute;
use crate::app::state::App;

pub fn page(app: App) -> Node {
    let part = part(app);
    let document = compute(move || {
        accuracy::page(&part.get(), &app.address.params.get(), app.style(), &app.catalogue.get())
    });
    let entries = move || {
        let (mut entries, mut heading) = (Vec::new(), "");
        for (group, id, name) in accuracy::contents(&app.catalogue.get()) {
            if std::mem::replace(&mut heading, group) != group {
                entries.push(el("p.group").text(group));
            }
            let is_current = part.get().trim_end_matches("-printed") == id;
            entries.push(
                el("a")
                    .attr("href", format!("#/plots/{id}").trim_end_matches('/'))
                    .text(&name)
                    .attr_if("aria-current", is_current.then_some("page")),
            );
        }
        entries
    };
    // On a phone the list closes again after each choice.
    let is_open = move || (part.get(), *app.is_wide.get()).1;
    let list = el("nav").attr("aria-label", "Plots").child(live(entries));
    el("div.plots")
        .child(
            el("details.contents")
                .prop("open", is_open)
                .child(el("summary").text("Choose a plot"))
                .child(list),
        )
        .child(
            el("div.results")
                .child(title(document))
                .child(el("div.toolbar").child(fields(app, document)))
                .child(blocks(app, document)),
        )
}
