//! A list in which one number is unknown: that of a named line, or of a state's field.

use super::expression::{Expression, is_formula, split_name};
use super::solution::{Answer, Solved, SolvedLine, SolvedPin};
use super::solver::Solver;
use crate::app::document::Document;
use crate::app::link::state_list::reference::Reference;
use crate::app::link::state_list::{Pin, StateList};
use crate::app::link::unknown::{self, GOAL, MARK, SOLVE};
use crate::app::reports::unknown::{Question, Variable, ask_goal, ask_unknown, prompt};
use crate::app::text;
use crate::numerals::format;
use crate::processes::unknown::trial_values;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::in_full;
use crate::units::quantity::split_typed;
use crate::units::unit::{NONE, Unit};

/// Solves the list, after a search if the link asks for one. That adds its fields and its finding to
/// `question`.
pub fn solve(list: &StateList, solver: &Solver, question: &mut Document) -> Solved {
    let inputs = inputs(list);
    let has_menu = !inputs.is_empty() || question.form.links(&[SOLVE]);
    let Some(unknown) = has_menu.then(|| ask_unknown(&mut question.form, &inputs)).flatten() else {
        return solver.clone().solve_all();
    };
    let known = solver.for_variant(&with_value(list, &unknown, None), None).solve_all();
    let reading = |name: &str, value| {
        solver.for_variant(&with_value(list, &unknown, Some(value)), Some(&known)).reading(name)
    };
    let solved_at = |value| {
        solver.for_variant(&with_value(list, &unknown, Some(value)), Some(&known)).solve_all()
    };

    // The menu of results comes from a list in which the linked goal has a value.
    let linked = list.settings.get(GOAL);
    let mut sample = solver.clone().solve_all();
    if let Some(goal) = linked.filter(|goal| solver.clone().reading(goal).value.is_none()) {
        let mut trials = trial_values(unknown.dimension).into_iter();
        sample =
            trials.find(|&value| reading(goal, value).value.is_some()).map_or(sample, solved_at);
    }
    let (value, finding) = match ask_goal(&mut question.form, &results(list, &sample, linked)) {
        Some((goal, wanted)) => {
            let result = |value| reading(&goal.key, value);
            let asked = Question { unknown: unknown.clone(), goal: goal.clone(), wanted };
            asked.answer(&result, "result", &mut question.form)
        }
        None => (None, prompt(&unknown)),
    };
    question.push(finding);
    value.map_or_else(|| while_unknown(known.clone(), sample), solved_at)
}

/// The list without a value for the unknown. What merely waits for that value shows no mistake.
fn while_unknown((mut pins, mut lines): Solved, sample: Solved) -> Solved {
    for (pin, sampled) in pins.iter_mut().zip(sample.0) {
        pin.errors = sampled.errors;
    }
    for (line, sampled) in lines.iter_mut().zip(sample.1).filter(|(line, _)| line.is_err()) {
        *line = sampled.map(|_| None);
    }
    (pins, lines)
}

/// The name and the number of a line that gives a value, as `m = 12 kg/s` does.
fn named_number(line: &str) -> Option<(&str, &str)> {
    let (name, start) = split_name(line);
    Some((name?, split_typed(&line[start..])?.0))
}

fn key_of(pin: &Pin, property: Property) -> String {
    format!("{}{}", property.id(), pin.number)
}

fn of_line(name: &str, dimension: Dimension) -> Variable {
    let label = format::excerpt(name);
    Variable { noun: format!("“{label}”"), ..Variable::new(name, &label, dimension) }
}

fn of_state(pin: &Pin, property: Property) -> Variable {
    let label = text::of_state(property, &pin.number.to_string());
    Variable::new(&key_of(pin, property), &label, property.dimension())
}

/// The lines and the fields that hold a number.
fn inputs(list: &StateList) -> Vec<Variable> {
    let line = |line: &String| {
        let (name, _) = named_number(line).filter(|(name, _)| Reference::parse(name).is_none())?;
        let typed = Expression::parse(line, split_name(line).1).ok().and_then(|own| own.unit);
        let unit = typed.unwrap_or(NONE);
        let dimension = match unit.dimension {
            // These lines may hold any number, and a temperature in K may be a difference.
            Dimension::Fraction | Dimension::Ratio => Dimension::Number,
            Dimension::Temperature if unit.offset == 0.0 => Dimension::TemperatureDifference,
            other => other,
        };
        Some(Variable { unit: Some(unit), ..of_line(name, dimension) })
    };
    let mut inputs: Vec<Variable> = list.lines.iter().filter_map(line).collect();
    for pin in &list.pins {
        let typed = pin.inputs.iter().filter(|(property, text)| !is_formula(text, *property));
        inputs.extend(typed.map(|(property, _)| of_state(pin, *property)));
    }
    inputs
}

/// The named formulas, and then the states' properties. An input counts only if it is `wanted`.
/// There are none while that one has a mistake, since it would then be refused.
fn results(list: &StateList, (pins, lines): &Solved, wanted: Option<&str>) -> Vec<Variable> {
    let line = |(line, solved): (&String, &SolvedLine)| {
        let (name, Answer { measure, unit, .. }) = (split_name(line).0?, solved.clone().ok()??);
        let result = match unit.dimension {
            Dimension::Temperature if !measure.is_temperature() => {
                of_line(name, Dimension::TemperatureDifference)
            }
            Dimension::Number | Dimension::Fraction | Dimension::Ratio => {
                Variable { unit: Some(unit), ..of_line(name, Dimension::Ratio) }
            }
            dimension => of_line(name, dimension),
        };
        Some(result)
    };
    let mut results: Vec<Variable> = list.lines.iter().zip(lines).filter_map(line).collect();
    let is_solved = |(_, solved): &(&Pin, &SolvedPin)| solved.state().is_some();
    for (pin, _) in list.pins.iter().zip(pins).filter(is_solved) {
        results.extend(Property::INPUTS.map(|property| of_state(pin, property)));
    }
    let inputs = inputs(list);
    let is_input = |key: &str| inputs.iter().any(|input| input.key == key);
    results.retain(|result| wanted == Some(&result.key) || !is_input(&result.key));
    let is_in_list = |name| {
        Reference::parse(name).is_some_and(|reference| list.pin(reference.number).is_some())
            || list.lines.iter().any(|line| split_name(line).0 == Some(name))
    };
    if wanted.is_some_and(|name| is_in_list(name) && !results.iter().any(|own| own.key == name)) {
        results.clear();
    }
    results
}

/// The list with the unknown at a base value, or empty.
fn with_value(list: &StateList, unknown: &Variable, value: Option<f64>) -> StateList {
    let unit = unknown.unit.unwrap_or(unknown.dimension.usual_unit());
    let text = value.map(|value| in_full(value, unit)).unwrap_or_default();
    let mut list = list.clone();
    for line in &mut list.lines {
        if split_name(line).0 == Some(&unknown.key) {
            *line = format!("{} = {text}", unknown.key);
        }
    }
    for pin in &mut list.pins {
        for index in 0..pin.inputs.len() {
            if key_of(pin, pin.inputs[index].0) == unknown.key {
                pin.inputs[index].1.clone_from(&text);
            }
        }
    }
    list
}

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
    if unknown::is_unknown(&list.settings, &key_of(pin, *property)) { MARK } else { text }
        .to_owned()
}

/// Follows the typing in a state's field, whose bare numbers are in `unit`.
pub fn type_field(list: &mut StateList, (number, index): (usize, usize), text: &str, unit: Unit) {
    let Some(pin) = list.pins.iter_mut().find(|pin| pin.number == number) else { return };
    let (property, old) = &pin.inputs[index];
    let key = key_of(pin, *property);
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
