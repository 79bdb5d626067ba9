//! The Worksheets page.

use super::{part, tabs, title, workspace};
use crate::app::blocks::blocks;
use crate::app::browser;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::node::{Node, el};
use crate::app::reactive::compute;
use crate::app::state::App;
use crate::worksheets::{self, WORKSHEETS};

pub fn page(app: App) -> Node {
    let part = part(app);
    let document =
        compute(move || worksheets::page(&part.get(), &app.address.params.get(), app.style()));
    let reset = button("Back to the example", move || {
        app.address.go(&format!("#/worksheets/{}", *part.peek()))
    });
    let actions = el("p.actions").child(reset).child(button("Print", browser::print));
    vec![
        tabs(app, "worksheets", &WORKSHEETS.each_ref().map(|sheet| (sheet.id, sheet.tab))),
        title(document),
        el("div.worksheet")
            .child(workspace(vec![fields(app, document), actions], vec![blocks(app, document)])),
    ]
    .into()
}
