//! The Tables page: steam tables, or the reader's own [batch](super::batch).

use super::{batch, part, tabs, title};
use crate::app::blocks::blocks;
use crate::app::browser;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::state::{App, derived};
use crate::tables::export::{Rows, Writer};
use crate::tables::steam;
use leptos::prelude::*;
use leptos::task::spawn_local;

pub fn page(app: App) -> AnyView {
    let part = part(app);
    let body = move || {
        if part.get() == "batch" {
            untrack(|| batch::page(app))
        } else {
            untrack(|| steam_tables(app))
        }
    };
    view! { {tabs(app, "tables", &[("", "Steam tables"), ("batch", "Batch: your own states")])}{body} }.into_any()
}

fn steam_tables(app: App) -> AnyView {
    let page = derived(move || {
        steam::page(&app.address.params.get(), app.style.get(), &app.catalogue.get())
    });
    let document = derived(move || page.get().0.clone());
    let listing = move || page.get_untracked().1.clone();
    let copy = move || {
        let mut text = String::new();
        if let Some(mut listing) = listing() {
            listing.write(&mut Writer::new(&mut text, '\t'), usize::MAX);
            app.copy(text);
        }
    };
    let download = move || {
        let Some(mut listing) = listing() else { return };
        spawn_local(async move {
            if let Some(file) = batch::write_all(&mut listing, &|_| true).await {
                file.download(listing.name());
            }
        });
    };
    view! {
        <div class="tables">
            {title(document)}
            <div class="toolbar">
                {fields(app, document)}
                <p class="actions" hidden=move || page.get().1.is_none()>
                    {button("Copy", copy)}{button("Download CSV", download)}{button("Print", browser::print)}
                </p>
            </div>
            {blocks(app, document)}
        </div>
    }
    .into_any()
}
