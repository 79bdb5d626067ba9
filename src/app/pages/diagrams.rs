//! The Diagrams page.

use super::state_input::StateInput;
use super::{title, workspace};
use crate::app::blocks::blocks;
use crate::app::fields::fields;
use crate::app::node::{Node, el};
use crate::app::reactive::compute;
use crate::app::state::App;
use crate::diagrams;

pub fn page(app: App) -> Node {
    let document = compute(move || diagrams::page(&app.address.params.get(), app.style()));
    let controls = vec![StateInput::new(app).view(), fields(app, document)];
    el("div.diagrams")
        .child(title(document))
        .child(workspace(controls, vec![blocks(app, document)]))
}
