//! What the list comes to.

use super::expression;
use super::solver::Solver;
use super::surroundings::Surroundings;
use super::unknown;
use crate::app::document::Document;
use crate::app::document::table::Cell;
use crate::app::form::error::FieldError;
use crate::app::form::near_boiling::BoilingRemark;
use crate::app::link::state_list::StateList;
use crate::app::link::{Changes, Params};
use crate::if97::State;
use crate::numerals::format;
use crate::units::measure::Measure;
use crate::units::notation::Notation;
use crate::units::unit::Unit;
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SolvedPin {
    pub number: usize,
    pub label: String,
    /// Every state that has the two values, and the index of the one that is meant.
    pub states: Vec<State>,
    pub pick: usize,
    pub errors: [Option<FieldError>; 2],
    /// Why there is no state, where no one field is at fault.
    pub refusal: Option<String>,
    pub remark: Option<BoilingRemark>,
    /// The calculator's keys for it, with numbers in place of formulas.
    pub keys: Params,
    /// The edits that put its typed numbers into the user's units.
    pub conversions: Changes,
    pub uses_atmosphere: bool,
    /// The [lines in degrees](Degrees) that its formulas count from absolute zero.
    pub counted_lines: BTreeSet<usize>,
}

impl SolvedPin {
    pub fn state(&self) -> Option<State> {
        self.states.get(self.pick).copied()
    }
}

/// The `pick` and the name of each of several states that have the same two values.
pub fn pick_options(states: &[State]) -> impl Iterator<Item = (String, String)> {
    (1_usize..)
        .zip(states)
        .map(|(pick, state)| (pick.to_string(), format!("{pick}. {}", state.phase_name())))
}

/// The value of a line, and the unit in which it is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub measure: Measure,
    pub cell: Cell,
    pub unit: Unit,
    pub degrees: Degrees,
}

/// What a formula does with the lines that were typed in °C or °F, by their indices. Whoever typed one
/// may have meant a difference.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Degrees {
    /// Those that went into its result, which is still a temperature.
    pub carried: BTreeSet<usize>,
    /// Those that it counts from absolute zero, as a product does.
    pub counted: BTreeSet<usize>,
}

/// An empty line has neither an answer nor an error.
pub type SolvedLine = Result<Option<Answer>, FieldError>;

pub type Solved = (Vec<SolvedPin>, Vec<SolvedLine>);

#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub pins: Vec<SolvedPin>,
    pub lines: Vec<SolvedLine>,
    pub surroundings: Surroundings,
    /// The fields that ask for an unknown, and what the search for it found.
    pub question: Document,
    question_uses_atmosphere: bool,
}

impl Solution {
    pub fn new(params: &Params, notation: Notation) -> Self {
        let list = StateList::read(params);
        let surroundings = Surroundings::read(params, notation);
        let mut question = Document::new("", params, notation);
        let solver = Solver::new(&list, params, notation, surroundings.state);
        let (pins, lines) = unknown::solve(&list, &solver, &mut question);
        // The page has one field for the atmosphere, among its other fields.
        let question_uses_atmosphere = std::mem::take(&mut question.form.uses_atmosphere);
        Self { pins, lines, surroundings, question, question_uses_atmosphere }
    }

    pub fn pin(&self, number: usize) -> Option<&SolvedPin> {
        self.pins.iter().find(|pin| pin.number == number)
    }

    /// Says how the line of this index and text is counted, if it is in degrees and that matters.
    pub fn how_counted(&self, index: usize, line: &str) -> Option<FieldError> {
        let answers = self.lines.iter().flatten().flatten();
        let by_lines = answers.map(|answer| &answer.degrees.counted);
        by_lines
            .chain(self.pins.iter().map(|pin| &pin.counted_lines))
            .find(|lines| lines.contains(&index))?;
        let Answer { measure, unit, .. } = self.lines.get(index)?.as_ref().ok()?.as_ref()?;
        expression::how_counted(line, *measure, *unit)
    }

    /// The same beside a result that rests on it. `lines` are the texts of all lines.
    pub fn what_it_counts(&self, index: usize, lines: &[String]) -> Option<FieldError> {
        let counted = &self.lines.get(index)?.as_ref().ok()?.as_ref()?.degrees.counted;
        let name = |&own: &usize| {
            Some(format!("“{}”", format::excerpt(expression::split_name(lines.get(own)?).0?)))
        };
        let names: Vec<String> = counted.iter().filter_map(name).collect();
        (!names.is_empty()).then(|| {
            FieldError::new(&format!("This counts {} from absolute zero.", format::listed(&names)))
        })
    }

    pub fn uses_atmosphere(&self) -> bool {
        self.surroundings.uses_atmosphere
            || self.question_uses_atmosphere
            || self.pins.iter().any(|pin| pin.uses_atmosphere)
    }
}
