//! The Diagrams page.

use super::state_input::StateInput;
use super::{title, workspace};
use crate::app::blocks::blocks;
use crate::app::fields::fields;
use crate::app::state::{App, derived};
use crate::diagrams;
use leptos::prelude::*;

pub fn page(app: App) -> AnyView {
    let document = derived(move || diagrams::page(&app.address.params.get(), app.style.get()));
    let controls = (StateInput::new(app).view(), fields(app, document)).into_any();
    view! { <div class="diagrams">{title(document)}{workspace(controls, blocks(app, document))}</div> }.into_any()
}
