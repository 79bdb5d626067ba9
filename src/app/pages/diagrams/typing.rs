//! The question mark in the list's fields, which shows the unknown and can be typed to choose it.

use super::expression::{is_formula, named_number, split_name};
use crate::app::link::state_list::StateList;
use crate::app::link::unknown::{self, MARK, SOLVE};
use crate::units::unit::Unit;

/// A line as its field shows it. The unknown's has a mark in place of the number that it keeps.
pub fn shown_line(list: &StateList, index: usize) -> String {
    let line = list.lines.get(index).map_or("", String::as_str);
    match named_number(line).filter(|(name, _)| unknown::is_unknown(&list.settings, name)) {
        Some((_, number)) => {
            let (name, formula) = line.split_at(split_name(line).1);
            format!("{name}{}", formula.replacen(number, MARK, 1))
        }
        None => line.to_owned(),
    }
}

/// Follows the typing in a line. `m = ? kg/s` makes it the unknown, and a number there ends that.
pub fn type_line(list: &mut StateList, index: usize, text: &str) {
    let old_name = list.lines.get(index).and_then(|line| split_name(line).0);
    let was_unknown = old_name.is_some_and(|name| unknown::is_unknown(&list.settings, name));
    if was_unknown {
        list.settings.remove(SOLVE);
    }
    let (unmarked, guessed) = (text.replace(MARK, ""), text.replacen(MARK, "1", 1));
    let has_number = named_number(&unmarked).is_some();
    let stored = if has_number { &unmarked } else { &guessed };
    let Some((name, _)) = named_number(stored).filter(|_| text.contains(MARK)) else {
        return list.set_line(index, text);
    };
    if !(was_unknown && has_number) {
        unknown::start_solving(&mut list.settings, name);
    }
    list.set_line(index, stored);
}

/// What a state's field shows.
pub fn shown_field(list: &StateList, number: usize, index: usize) -> String {
    let Some(pin) = list.pin(number) else { return String::new() };
    let (property, text) = &pin.inputs[index];
    if unknown::is_unknown(&list.settings, &pin.key_of(*property)) { MARK } else { text }.to_owned()
}

/// Follows the typing in a state's field, whose bare numbers are in `unit`.
pub fn type_field(list: &mut StateList, (number, index): (usize, usize), text: &str, unit: Unit) {
    let Some(pin) = list.pins.iter_mut().find(|pin| pin.number == number) else { return };
    let (property, old) = &pin.inputs[index];
    let key = pin.key_of(*property);
    // In a formula a question mark stands for a state that was removed.
    if is_formula(&text.replace(MARK, ""), *property) && !unknown::is_unknown(&list.settings, &key)
    {
        return pin.set_text(index, text);
    }
    match unknown::after_typing(&mut list.settings, &key, text, unit) {
        Some(text) => pin.set_text(index, &text),
        None if is_formula(old, *property) => pin.set_text(index, ""),
        None => {}
    }
}
