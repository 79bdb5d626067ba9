//! A model's formula, range, errata and source, for an opened row of the calculator.

use super::blocks::BlockView;
use crate::app::context::Page;
use crate::app::document::Block;
use crate::app::reports::about_model;
use crate::correlations::Model;
use crate::units::Property;
use crate::units::notation::Notation;
use leptos::prelude::*;

pub fn about_model(model: &Model, property: Property, notation: Notation) -> AnyView {
    let mut blocks = about_model::model(model, property, None, notation);
    if expect_context::<Page>().shows_slides() {
        // A slide has room for the equations, and the sentence that follows them.
        let equations = blocks.iter().take_while(|block| matches!(block, Block::Equation(_)));
        blocks.truncate(equations.count() + 1);
    }
    blocks.into_iter().map(|block| view! { <BlockView block /> }).collect_view().into_any()
}
