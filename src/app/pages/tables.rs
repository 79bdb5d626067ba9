//! The Tables page: steam tables, or the reader's own [batch].

use super::{batch, part, tabs, title};
use crate::app::blocks::blocks;
use crate::app::browser;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::node::{Node, el};
use crate::app::reactive::{compute, keyed};
use crate::app::state::App;
use crate::tables::export::{Rows, Writer};
use crate::tables::steam;

pub fn page(app: App) -> Node {
    let part = part(app);
    let body = keyed(
        move || *part.get() == "batch",
        move |&is_batch| if is_batch { batch::page(app) } else { steam_tables(app) },
    );
    vec![tabs(app, "tables", &[("", "Steam tables"), ("batch", "Batch: your own states")]), body]
        .into()
}

fn steam_tables(app: App) -> Node {
    let page =
        compute(move || steam::page(&app.address.params.get(), app.style(), &app.catalogue.get()));
    let document = compute(move || page.get().0.clone());
    let copy = move || {
        let (Some(mut listing), mut text) = (page.peek().1.clone(), String::new()) else { return };
        listing.write(&mut Writer::new(&mut text, '\t'), usize::MAX);
        app.copy(text);
    };
    let download = move || {
        let Some(mut listing) = page.peek().1.clone() else { return };
        browser::spawn(async move {
            if let Some(file) = batch::write_all(&mut listing, &|_| true).await {
                file.download(listing.name());
            }
        });
    };
    let actions = el("p.actions")
        .flag("hidden", "", move || page.get().1.is_none())
        .child(button("Copy", copy))
        .child(button("Download CSV", download))
        .child(button("Print", browser::print));
    el("div.tables")
        .child(title(document))
        .child(el("div.toolbar").child(fields(app, document)).child(actions))
        .child(blocks(app, document))
}
