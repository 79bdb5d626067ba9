//! The keys with which a link asks for an input to be found, and the edits that make one the unknown.

use super::Params;
use crate::units::quantity::{join, split_typed};
use crate::units::unit::Unit;

/// The input to find.
pub const SOLVE: &str = "solve";
/// The result that is known, and its value.
pub const GOAL: &str = "goal";
pub const EQUALS: &str = "equals";
/// Which of several solutions the page shows, counted from 1.
pub const SOLUTION: &str = "solution";

/// What the unknown's field shows, and what makes a field the unknown when it is typed.
pub const MARK: &str = "?";

pub fn is_unknown(params: &Params, key: &str) -> bool {
    params.get(SOLVE) == Some(key)
}

pub fn start_solving(params: &mut Params, key: &str) {
    params.set(SOLVE, key);
    params.remove(SOLUTION);
}

pub fn stop_solving(params: &mut Params) {
    params.retain(|key| ![SOLVE, GOAL, EQUALS, SOLUTION].contains(&key));
}

/// Removes keys from a link. With the unknown, the search for it goes too.
pub fn remove(params: &mut Params, keys: &[String]) {
    if keys.iter().any(|key| is_unknown(params, key)) {
        stop_solving(params);
    }
    params.retain(|key| !keys.iter().any(|removed| removed == key));
}

/// Follows the typing in a field that can be the unknown, and whose bare numbers are in `unit`.
/// Gives the text to store, unless the stored one stays.
pub fn after_typing(params: &mut Params, key: &str, text: &str, unit: Unit) -> Option<String> {
    if !is_unknown(params, key) {
        if !text.contains(MARK) {
            return Some(text.to_owned());
        }
        start_solving(params, key);
        return None;
    }
    if text.trim() == MARK {
        return None;
    }
    // The goal stays in the link, since the next unknown most likely has the same one.
    params.remove(SOLVE);
    let text = text.replace(MARK, "");
    Some(match split_typed(&text) {
        Some((number, "")) => join(number, unit),
        _ => text,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::link::params;
    use crate::units::unit::PSIA;

    #[test]
    fn a_question_mark_makes_the_unknown_and_a_number_ends_it() {
        let mut link = params("p2=3&solve=T1&solution=2");
        assert_eq!(after_typing(&mut link, "p2", "4 bar", PSIA).as_deref(), Some("4 bar"));
        assert_eq!(after_typing(&mut link, "p2", "3?", PSIA), None);
        assert_eq!(link, params("p2=3&solve=p2"));
        assert_eq!(after_typing(&mut link, "p2", "?5", PSIA).as_deref(), Some("5 psia"));
        assert_eq!(link, params("p2=3"));
    }
}
