//! A list in which one number is unknown: that of a named line, or of a state's field.

use super::expression::{Expression, HOW_TO_BALANCE, is_formula, named_number, split_name};
use super::solution::{Answer, Solved, SolvedLine, SolvedPin};
use super::solver::Solver;
use crate::app::document::Document;
use crate::app::form::error::FieldError;
use crate::app::link::state_list::reference::Reference;
use crate::app::link::state_list::{Pin, StateList};
use crate::app::link::unknown::{EQUALS, GOAL, SOLVE};
use crate::app::link::{Changes, Params};
use crate::app::reports::unknown::{Question, Variable, ask_goal, ask_unknown, prompt};
use crate::app::text;
use crate::numerals::format;
use crate::processes::unknown::trial_values;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::{self, in_full};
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

    // The menu of results comes from a value with which as much as possible can be worked out.
    let mut sample = solver.clone().solve_all();
    if gaps(&sample) > 0 {
        let trials = trial_values(unknown.dimension).into_iter().map(solved_at);
        sample = trials.fold(sample, |best, own| if gaps(&own) < gaps(&best) { own } else { best });
    }
    let (value, finding) = match ask_goal(&mut question.form, &results(list, &inputs, &sample)) {
        Some((goal, wanted)) => {
            let result = |value| reading(&goal.key, value);
            let asked = Question { unknown: unknown.clone(), goal: goal.clone(), wanted };
            asked.answer(&result, "result", &mut question.form)
        }
        None => (None, prompt(&unknown)),
    };
    question.push(finding);
    if let Some(field) = question.form.find_mut(EQUALS)
        && list.lines.iter().any(|line| split_name(line).0 == Some(field.value.trim()))
    {
        field.error = Some(FieldError::new(HOW_TO_BALANCE));
    }
    if let Some(value) = value {
        question.form.found = kept(list, &unknown, value);
    }
    value.map_or_else(|| while_unknown(known.clone(), sample), solved_at)
}

/// How many states and lines could not be worked out.
fn gaps((pins, lines): &Solved) -> usize {
    let states = pins.iter().filter(|pin| pin.state().is_none());
    states.count() + lines.iter().filter(|line| line.is_err()).count()
}

/// The edit that writes the solution into the unknown's state or line, to nine digits.
fn kept(list: &StateList, unknown: &Variable, value: f64) -> Changes {
    let [mut before, mut after] = [Params::default(), Params::default()];
    list.write(&mut before);
    with_text(list, unknown, &notation::typed(value, unit_of(unknown), 9)).write(&mut after);
    let changed = after.0.into_iter().filter(|(key, text)| before.get(key) != Some(text));
    changed.map(|(key, text)| (key, Some(text))).collect()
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

fn of_line(name: &str, dimension: Dimension) -> Variable {
    let label = format::excerpt(name);
    Variable { noun: format!("“{label}”"), ..Variable::new(name, &label, dimension) }
}

fn of_state(pin: &Pin, property: Property) -> Variable {
    let label = text::of_state(property, &pin.number.to_string());
    Variable::new(&pin.key_of(property), &label, property.dimension())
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

/// The named formulas from the last up, and then the states' properties. An input counts only as the link's goal.
/// There are none while that one has a mistake, since it would then be refused.
fn results(list: &StateList, inputs: &[Variable], (pins, lines): &Solved) -> Vec<Variable> {
    let wanted = list.settings.get(GOAL);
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
    let mut results: Vec<Variable> = list.lines.iter().zip(lines).rev().filter_map(line).collect();
    let is_solved = |(_, solved): &(&Pin, &SolvedPin)| solved.state().is_some();
    for (pin, _) in list.pins.iter().zip(pins).filter(is_solved) {
        results.extend(Property::INPUTS.map(|property| of_state(pin, property)));
    }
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
    with_text(
        list,
        unknown,
        &value.map(|value| in_full(value, unit_of(unknown))).unwrap_or_default(),
    )
}

fn unit_of(unknown: &Variable) -> Unit {
    unknown.unit.unwrap_or(unknown.dimension.usual_unit())
}

fn with_text(list: &StateList, unknown: &Variable, text: &str) -> StateList {
    let mut list = list.clone();
    for line in &mut list.lines {
        if split_name(line).0 == Some(&unknown.key) {
            *line = format!("{} = {text}", unknown.key);
        }
    }
    for pin in &mut list.pins {
        for index in 0..pin.inputs.len() {
            if pin.key_of(pin.inputs[index].0) == unknown.key {
                text.clone_into(&mut pin.inputs[index].1);
            }
        }
    }
    list
}
