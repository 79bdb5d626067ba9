//! Solving for an input: the fields that put the question, and the words that answer it.

use crate::app::document::table::Cell;
use crate::app::document::{Block, Headline};
use crate::app::form::error::FieldError;
use crate::app::form::{Control, Form};
use crate::app::link::unknown::{EQUALS, GOAL, SOLUTION, SOLVE};
use crate::numerals::format;
use crate::numerics::goal::{Outcome, Solution};
use crate::numerics::roots::Sample;
use crate::units::dimension::Dimension;
use crate::units::notation::{Notation, phrase};
use crate::units::unit::{PERCENT, Unit};

/// The `data-property` of an unknown that has been found.
pub const SOLVED: &str = "solved";

/// An input or a result.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub key: String,
    /// What a menu calls it: "Exit temperature ⟨T_2⟩".
    pub label: String,
    /// What a sentence calls it: "the exit temperature ⟨T_2⟩".
    pub noun: String,
    pub dimension: Dimension,
    /// The unit that it is shown in, if that is not the user's.
    pub unit: Option<Unit>,
}

/// A label as it stands in a sentence.
pub fn noun(label: &str) -> String {
    match label.split_at_checked(1) {
        Some((first, rest)) if !label.starts_with("Carnot") => {
            format!("the {}{rest}", first.to_ascii_lowercase())
        }
        _ => format!("the {label}"),
    }
}

impl Variable {
    pub fn new(key: &str, label: &str, dimension: Dimension) -> Self {
        let unit = (dimension == Dimension::Ratio).then_some(PERCENT);
        Self { key: key.to_owned(), label: label.to_owned(), noun: noun(label), dimension, unit }
    }

    pub fn unit_for(&self, value: f64, notation: Notation) -> Unit {
        self.unit.unwrap_or_else(|| notation.unit_for(self.dimension, value))
    }

    fn phrase(&self, value: f64, notation: Notation) -> String {
        phrase(value, self.unit_for(value, notation), notation.digits)
    }
}

/// The menu of inputs. `None` while all of them are given.
pub fn ask_unknown(form: &mut Form, inputs: &[Variable]) -> Option<Variable> {
    let mut options = vec![(None, "", "No: all are given")];
    options.extend(inputs.iter().map(|input| (Some(input), &*input.key, &*input.label)));
    form.menu(SOLVE, "Solve for an unknown input", &options, "", &[SOLUTION]).cloned()
}

/// The result that is known, and its value. While the problem has no results, the fields only keep
/// their places.
pub fn ask_goal(form: &mut Form, results: &[Variable]) -> Option<(Variable, f64)> {
    const LABELS: [&str; 2] = ["Known result", "Its value"];
    let options: Vec<_> =
        results.iter().map(|result| (Some(result), &*result.key, &*result.label)).collect();
    let linked = form.params.get(GOAL).unwrap_or_default().to_owned();
    let options = if options.is_empty() { vec![(None, &*linked, &*linked)] } else { options };
    let goal = form.menu(GOAL, LABELS[0], &options, "", &[EQUALS, SOLUTION]);
    let Some(goal) = goal.filter(|_| form.is_valid()) else {
        form.field(EQUALS, LABELS[1], Control::Text, "");
        return None;
    };
    let value = form.optional_signed(EQUALS, LABELS[1], goal.dimension.usual_unit(), "");
    if goal.unit == Some(PERCENT) {
        form.prefer(EQUALS, PERCENT);
    }
    let (value, field) = (value?, form.find_mut(EQUALS)?);
    // What is said about the goal reads best in the unit that was typed, if one was.
    let typed = field.typed.first().map(|typed| typed.unit);
    let typed = typed.filter(|unit| field.value.ends_with(unit.symbol) && unit.scale > 0.0);
    let is_share = goal.dimension == Dimension::Fraction || goal.unit == Some(PERCENT);
    if is_share && value > 1.0 && !field.value.contains('%') {
        let message = "As a fraction this is at most 1. For a percentage, type the % sign.";
        let readings = vec![format!("{} %", format::plain_short(value, 9))];
        field.error = Some(FieldError { readings, ..FieldError::new(message) });
    }
    form.is_valid().then(|| (Variable { unit: goal.unit.or(typed), ..goal.clone() }, value))
}

/// What stands in the place of the answer until the goal is given.
pub fn prompt(unknown: &Variable) -> Block {
    Block::Headline(Headline::saying(&format!(
        "To find {}, choose the “Known result” that your problem gives, and type its value.",
        unknown.noun
    )))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub unknown: Variable,
    pub goal: Variable,
    pub wanted: f64,
}

impl Question {
    /// Asks which solution of a search to show, if there are several. Gives that one, and the
    /// block that lists them all under a `data-model` or says why there is none.
    pub fn answer(&self, outcome: Outcome, model: &str, form: &mut Form) -> (Option<f64>, Block) {
        let (input, goal, notation) = (&self.unknown.noun, &self.goal.noun, form.notation);
        let why_none = match outcome {
            Outcome::Solutions(solutions) => {
                let shown = self.choose(&solutions, form);
                let headline = self.headline(&solutions, model, notation);
                return (Some(shown), Block::Headline(headline));
            }
            Outcome::Independent(value) => format!(
                "{goal} does not depend on {input}: it is always {}. Choose another known result.",
                self.goal.phrase(value, notation)
            ),
            Outcome::Missed(reach) => self.missed(reach, notation),
            Outcome::Undefined => format!("{goal} has no value, whatever {input} is."),
        };
        (None, Block::Refusal(format::capitalised(&why_none)))
    }

    fn choose(&self, solutions: &[Solution], form: &mut Form) -> f64 {
        let option = |(number, solution): (usize, &Solution)| {
            (solution.input, number.to_string(), self.unknown.phrase(solution.input, form.notation))
        };
        let options: Vec<_> = (1..).zip(solutions).map(option).collect();
        form.solution(&options)
    }

    fn headline(&self, solutions: &[Solution], model: &str, notation: Notation) -> Headline {
        let value = |(place, &Solution { input, ends_span }): (usize, &Solution)| {
            let name = match place {
                0 => &self.unknown.label,
                _ if ends_span => "or any value up to",
                _ => "or",
            };
            let unit = self.unknown.unit_for(input, notation);
            let cell = Cell::number(input, unit, notation.digits).tagged(model, SOLVED, input);
            (name.to_owned(), cell, unit.symbol)
        };
        let (goal, wanted) = (&self.goal.noun, self.goal.phrase(self.wanted, notation));
        let remark = match solutions.len() {
            1 => format!("With this, {goal} is {wanted}."),
            _ => format!("With each, {goal} is {wanted}. “Solution shown” chooses one."),
        };
        Headline { values: solutions.iter().enumerate().map(value).collect(), remark }
    }

    fn missed(&self, [least, most]: [Sample; 2], notation: Notation) -> String {
        let (input, goal) = (&self.unknown.noun, &self.goal.noun);
        let [wanted, low, high] =
            [self.wanted, least.1, most.1].map(|value| self.goal.phrase(value, notation));
        let reach =
            format!("No value of {input} makes {goal} {wanted}. It runs from {low} to {high}");
        let at = |sample: Sample| self.unknown.phrase(sample.0, notation);
        if self.wanted > most.1 {
            format!("{reach}, and the most is at {}.", at(most))
        } else if self.wanted < least.1 {
            format!("{reach}, and the least is at {}.", at(least))
        } else {
            format!("{reach}, but jumps over this value, as it does where water boils or melts.")
        }
    }
}
