//! The Error plots page.

use super::{part, title};
use crate::accuracy;
use crate::app::blocks::blocks;
use crate::app::fields::fields;
use crate::app::state::{App, derived};
use leptos::prelude::*;

pub fn page(app: App) -> AnyView {
    let part = part(app);
    let document = derived(move || {
        accuracy::page(
            &part.get(),
            &app.address.params.get(),
            app.style.get(),
            &app.catalogue.get(),
        )
    });
    let entry = move |(_, id, name): &(&str, String, String)| {
        let own = id.clone();
        let is_current =
            move || part.with(|part| part.trim_end_matches("-printed") == own).then_some("page");
        view! { <a href=format!("#/plots/{id}").trim_end_matches('/').to_owned() aria-current=is_current>{name.clone()}</a> }
    };
    let contents = move || {
        let contents = accuracy::contents(&app.catalogue.get());
        let group = |entries: &[(&'static str, String, String)]| view! { <p class="group">{entries[0].0}</p>{entries.iter().map(entry).collect_view()} };
        contents.chunk_by(|a, b| a.0 == b.0).map(group).collect_view()
    };
    // On a phone the list closes again after each choice.
    let is_open = move || part.with(|_| app.is_wide.get());
    view! {
        <div class="plots">
            <details class="contents" prop:open=is_open>
                <summary>"Choose a plot"</summary>
                <nav aria-label="Plots">{contents}</nav>
            </details>
            <div class="results">{title(document)}<div class="toolbar">{fields(app, document)}</div>{blocks(app, document)}</div>
        </div>
    }
    .into_any()
}
