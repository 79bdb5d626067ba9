//! What the projector adds to the page, since it hides the fields and the list.

use super::solution::Solution;
use crate::app::document::{Block, Content};
use crate::app::form::state_form::StateForm;
use crate::app::text;

pub fn projected(mut content: Content, given: &StateForm, solution: &Solution) -> Content {
    let document = &mut content.document;
    let listings = solution.worked.iter().map(|worked| &worked.listing.document);
    document.answer.extend(listings.flat_map(|listing| listing.blocks().cloned()));
    // The arrow keys move the current state, so its values stand above the diagram.
    let diagram = document.working.iter().position(|block| matches!(block, Block::Figure(_)));
    if let Some(place) = diagram.filter(|_| document.task.is_empty()) {
        document.working.insert(place, current_state(given));
    }
    content
}

fn current_state(given: &StateForm) -> Block {
    let Some(state) = given.current() else {
        let at_field = given.inputs.iter().find_map(|input| Some(&input.error.as_ref()?.message));
        return Block::Refusal(at_field.or(given.refusal.as_ref()).cloned().unwrap_or_default());
    };
    let (first, second) = given.pair();
    let value = |property| {
        let value = given.prose.phrase(property, state.get(property)?);
        Some(format!("{} = {value}", text::symbol(property)))
    };
    let values: Vec<String> = [first, second].into_iter().filter_map(value).collect();
    Block::Text(format!("The current state is at {}.", values.join(" and ")))
}
