//! How the edit of a field changes the link.

use super::{Control, Form};
use crate::app::link::Params;
use crate::app::link::unknown::{self, EQUALS, GOAL, MARK, SOLVE};

impl Form {
    /// Writes a field's new value into the link, with all that follows from the change.
    pub fn edit(&self, params: &mut Params, key: &str, value: &str) {
        let can_be_unknown = self.offers(SOLVE, key);
        if key == SOLVE || can_be_unknown && value.contains(MARK) {
            params.apply(&self.found);
        }
        match self.find(key).map(|field| &field.control) {
            Some(Control::Action(changes)) => return params.apply(changes),
            _ if key == SOLVE && value.is_empty() => return unknown::stop_solving(params),
            // The menu's first goal is the one meant, even if a change of the problem reorders it.
            Some(_) if key == EQUALS => {
                self.find(GOAL).iter().for_each(|goal| params.set(GOAL, &goal.value));
            }
            Some(Control::Choice { resets, .. }) => {
                params.retain(|key| !key.starts_with("hide-"));
                unknown::remove(params, resets);
            }
            Some(&Control::Quantity { preferred, .. }) if can_be_unknown => {
                if let Some(text) = unknown::after_typing(params, key, value, preferred) {
                    params.set(key, &text);
                }
                return;
            }
            _ => {}
        }
        params.set(key, value);
    }
}
