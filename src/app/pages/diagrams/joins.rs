//! The joins between the list's states, as the user gives them or as they are at first.

use super::solution::Solution;
use crate::app::form::error::FieldError;
use crate::app::link::state_list::StateList;
use crate::app::link::state_list::joins::{self, Join};
use crate::processes::paths::shared_property;

/// At first the last of three or more states also leads back to the first, if they share a property.
fn usual(list: &StateList, solution: &Solution) -> Vec<Join> {
    let mut joins = joins::usual(list);
    if let [first, _, .., last] = &solution.pins[..]
        && let Some((from, to)) = last.state().zip(first.state())
        && shared_property(&from, &to).is_some()
        && !joins.contains(&(first.number, last.number))
    {
        joins.push((last.number, first.number));
    }
    joins
}

/// What their field shows.
pub fn text(list: &StateList, solution: &Solution) -> String {
    let typed = list.settings.get(joins::KEY);
    typed.map_or_else(|| joins::written(&usual(list, solution)), str::to_owned)
}

pub fn read(list: &StateList, solution: &Solution) -> Result<Vec<Join>, FieldError> {
    let Some(text) = list.settings.get(joins::KEY) else { return Ok(usual(list, solution)) };
    let how = "Join the states’ numbers by dashes, and put a comma between two paths: 1-3-5, 1-2.";
    let joins = joins::parse(text).ok_or_else(|| FieldError::new(how))?;
    if joins.len() > joins::MOST {
        return Err(FieldError::new(&format!("At most {} joins can be drawn.", joins::MOST)));
    }
    let mut numbers = joins.iter().flat_map(|&(from, to)| [from, to]);
    match numbers.find(|&number| list.pin(number).is_none()) {
        Some(number) => Err(FieldError::new(&format!("State {number} is not in the list."))),
        None => Ok(joins),
    }
}
