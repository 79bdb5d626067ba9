//! The Worksheets page.

use super::{part, tabs, title, workspace};
use crate::app::blocks::blocks;
use crate::app::browser;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::state::{App, derived};
use crate::worksheets::{self, WORKSHEETS};
use leptos::prelude::*;

pub fn page(app: App) -> AnyView {
    let part = part(app);
    let document =
        derived(move || worksheets::page(&part.get(), &app.address.params.get(), app.style.get()));
    let reset = move || app.address.go(&format!("#/worksheets/{}", part.get_untracked()));
    let controls = view! { {fields(app, document)}<p class="actions">{button("Back to the example", reset)}{button("Print", browser::print)}</p> };
    view! {
        {tabs(app, "worksheets", &WORKSHEETS.each_ref().map(|sheet| (sheet.id, sheet.tab)))}
        {title(document)}
        {workspace(controls.into_any(), blocks(app, document))}
    }
    .into_any()
}
