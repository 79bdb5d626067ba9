//! A problem with its solutions, and the work of getting there.

use super::doubts;
use super::names::{Name, StateId};
use super::reading::problem::{Problem, Variable};
use super::remark::{Cause, Remark};
use super::solving::branch::{Branch, Step};
use super::solving::checks::{self, Checked};
use crate::units::Property::{Quality, Temperature};
use crate::units::measure::Measure;
use crate::units::notation::Notation;
use crate::units::unit::Unit;

/// Without `find`, the answer is at most this many values.
const MOST_ANSWERS: usize = 3;

pub struct Solved {
    pub problem: Problem,
    /// One for each solution, and at least one.
    pub branches: Vec<Branch>,
    /// The statements that were not needed, and agree to their digits.
    pub checks: Vec<usize>,
}

impl Solved {
    /// It pauses every few milliseconds.
    pub async fn of(mut problem: Problem) -> Self {
        let Checked { branches, checks, disagreements } = checks::solve(&problem).await;
        problem.remarks.extend(disagreements);
        // The unit of p*v^n is known only once n is.
        if let Some(branch) = branches.first() {
            let found = problem.dimensions(&branch.values).of_variables;
            problem
                .variables
                .iter_mut()
                .zip(found)
                .for_each(|(variable, powers)| variable.powers = powers);
        }
        Self { problem, branches, checks }
    }

    pub fn solutions(&self) -> impl Iterator<Item = Solution<'_>> {
        self.branches.iter().map(|branch| Solution { problem: &self.problem, branch })
    }
}

/// One set of values that meets a problem's equations. Where these are too few, it has what they fix.
#[derive(Clone, Copy)]
pub struct Solution<'a> {
    pub(crate) problem: &'a Problem,
    pub(crate) branch: &'a Branch,
}

/// A variable with its value.
#[derive(Clone, Copy)]
pub struct Known<'a> {
    pub variable: &'a Variable,
    pub measure: Measure,
}

impl Known<'_> {
    /// The unit that a line asks for, or else the user's.
    pub fn unit(self, notation: Notation) -> Unit {
        let of_property = self.variable.name.property().map(|property| notation.unit_of(property));
        self.variable.shown_in.or(of_property).unwrap_or_else(|| self.measure.unit(notation))
    }
}

impl<'a> Solution<'a> {
    /// The value of a name such as `W` or `h2s`, in [base units](crate::units): kW for a power, kJ for an
    /// energy, and otherwise coherent SI. Each state that is fixed has its T, p, v, u, h and s.
    pub fn get(self, name: &str) -> Option<f64> {
        Some(self.known(self.problem.find(&Name::parse(name))?)?.measure.base())
    }

    /// Each name that has a value, with what [`Self::get`] gives for it.
    pub fn values(self) -> impl Iterator<Item = (String, f64)> {
        self.all_known().map(|known| (known.variable.name.to_string(), known.measure.base()))
    }

    pub(crate) fn known(self, index: usize) -> Option<Known<'a>> {
        let variable = &self.problem.variables[index];
        Some(Known { variable, measure: variable.measure(self.branch.value(index)?) })
    }

    pub(crate) fn all_known(self) -> impl Iterator<Item = Known<'a>> {
        (0..self.problem.variables.len()).filter_map(move |index| self.known(index))
    }

    /// The variables that were found and not given, in the order of solving.
    pub(crate) fn found(self) -> impl Iterator<Item = usize> {
        let is_given = move |step: &Step| matches!(step, Step::Move(made) if self.problem.relations[made.relation].is_given());
        self.branch.steps.iter().filter(move |step| !is_given(step)).flat_map(Step::found).copied()
    }

    /// The variables after `find`. Without that line, the last of the user's names that were found. Without
    /// those, the T and x of the last state.
    pub(crate) fn answers(self) -> Vec<usize> {
        if !self.problem.wanted.is_empty() {
            return self.problem.wanted.clone();
        }
        let name = |&variable: &usize| &self.problem.variables[variable].name;
        let found: Vec<usize> =
            self.found().filter(|&variable| self.branch.value(variable).is_some()).collect();
        let plain: Vec<usize> =
            found.iter().copied().filter(|variable| name(variable).state().is_none()).collect();
        let last_state = found
            .last()
            .and_then(|variable| name(variable).state())
            .filter(|&state| state != StateId::SURROUNDINGS);
        let of_last_state = |variable: &&usize| {
            name(variable).state() == last_state
                && matches!(name(variable).property(), Some(Temperature | Quality))
        };
        // A name that no other line uses is there to be looked at.
        let mut answers: Vec<usize> = plain
            .iter()
            .copied()
            .filter(|&variable| self.problem.count_of_lines(variable) == 1)
            .collect();
        if answers.is_empty() {
            answers = if plain.is_empty() {
                found.iter().filter(of_last_state).copied().collect()
            } else {
                plain
            };
        }
        answers.split_off(answers.len().saturating_sub(MOST_ANSWERS))
    }

    /// All that there is to say, with the faults first. What is missing is not counted beside a fault,
    /// since the faulty line may be just what is missing.
    pub(crate) fn remarks(self) -> Vec<Remark> {
        let all = self.problem.remarks.iter().chain(&self.branch.remarks).cloned();
        let (mut remarks, others): (Vec<_>, Vec<_>) =
            all.partition(|remark| remark.cause.is_fault());
        let has_fault = !remarks.is_empty();
        for remark in others.into_iter().chain(doubts::all(self)) {
            let rests_on_all_lines = matches!(
                remark.cause,
                Cause::TooFew { .. }
                    | Cause::CannotShow(..)
                    | Cause::Slip { .. }
                    | Cause::NoStateNumber(..)
                    | Cause::IdealPressure(_)
            );
            if !(has_fault && rests_on_all_lines || remarks.contains(&remark)) {
                remarks.push(remark);
            }
        }
        remarks
    }
}
