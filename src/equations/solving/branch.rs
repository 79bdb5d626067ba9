//! One solution as it grows: its values, the steps that led to them, and what went wrong on the way.

use super::evaluation::{Evaluation, Failure, Miss};
use super::frontier::{Action, Frontier, Move};
use super::search::Root;
use super::tearing::Plan;
use crate::equations::names::{Name, StateId};
use crate::equations::reading::problem::{Law, Problem, Source};
use crate::equations::remark::{Cause, Remark};
use crate::if97::dome_edge::{boils_within_digits, few_kelvin_from_boiling};
use crate::units::Property::{Pressure, Temperature};
use crate::water::{self, Standards};
use std::collections::BTreeSet;

/// The relative miss at which a relation that was not needed still holds.
pub const EXACT: f64 = 1e-8;
/// That at which an answer holds when it is put back. A search takes a goal that is six digits from its reach.
const PUT_BACK: f64 = 5e-6;
/// That at which a T that was rounded from the boiling point holds. It is less than a kelvin.
const AT_BOILING: f64 = 1e-3;

#[derive(Clone, Debug)]
pub enum Step {
    /// The next moves hold only together, and these variables were tried until they did.
    Search {
        tried: Vec<usize>,
        relations: Vec<usize>,
    },
    Move(Move),
}

impl Step {
    /// The variables that it makes known.
    pub fn found(&self) -> &[usize] {
        match self {
            Self::Search { tried, .. } => tried,
            Self::Move(made) => made.found(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct FixedState {
    pub id: StateId,
    pub state: water::State,
}

/// A relation that fails, though all its variables are known.
#[derive(Clone, Debug)]
pub struct Conflict {
    /// The statements that lead to it.
    pub statements: BTreeSet<usize>,
    pub cause: Cause,
}

#[derive(Clone)]
pub struct Branch {
    /// In coherent SI, and NaN while unknown.
    pub values: Vec<f64>,
    pub states: Vec<FixedState>,
    pub steps: Vec<Step>,
    pub remarks: Vec<Remark>,
    pub conflicts: Vec<Conflict>,
    /// The statements that were not needed, and hold.
    pub confirmed: Vec<usize>,
    pub(super) frontier: Frontier,
    /// The relations that only repeat others.
    pub(super) spare: Vec<usize>,
    /// For each variable, the statements that its value rests on.
    bases: Vec<BTreeSet<usize>>,
}

impl Branch {
    /// With nothing solved yet, and some statements left out.
    pub(super) fn new(problem: &Problem, left_out: &BTreeSet<usize>) -> Self {
        let mut frontier = Frontier::new(problem);
        // A value that is given comes from its own line, and no other.
        for is_given in [true, false] {
            for (index, relation) in problem.relations.iter().enumerate() {
                let counts = match relation.source {
                    Source::Statement(statement) => !left_out.contains(&statement),
                    Source::Definition | Source::UsualSurroundings => true,
                    Source::InPlaceOf(_) => false,
                };
                if counts && relation.is_given() == is_given {
                    frontier.open(index);
                }
            }
        }
        Self {
            values: vec![f64::NAN; problem.variables.len()],
            states: Vec::new(),
            steps: Vec::new(),
            remarks: Vec::new(),
            conflicts: Vec::new(),
            confirmed: Vec::new(),
            frontier,
            spare: Vec::new(),
            bases: vec![BTreeSet::new(); problem.variables.len()],
        }
    }

    pub fn value(&self, variable: usize) -> Option<f64> {
        Some(self.values[variable]).filter(|value| !value.is_nan())
    }

    pub fn count_of_faults(&self) -> usize {
        self.conflicts.len() + self.remarks.iter().filter(|remark| remark.cause.is_fault()).count()
    }

    fn now<'a>(&'a self, problem: &'a Problem) -> Evaluation<'a> {
        Evaluation { problem, values: &self.values }
    }

    /// The statements of some relations, and those that their known variables rest on.
    fn basis(&self, problem: &Problem, relations: &[usize]) -> BTreeSet<usize> {
        let relations = relations.iter().map(|&index| &problem.relations[index]);
        let earlier = relations
            .clone()
            .flat_map(|relation| &relation.variables)
            .flat_map(|&variable| &self.bases[variable]);
        earlier.copied().chain(relations.filter_map(|relation| relation.statement())).collect()
    }

    fn learn(&mut self, problem: &Problem, variable: usize, value: f64, basis: &BTreeSet<usize>) {
        self.values[variable] = value;
        self.bases[variable].clone_from(basis);
        self.frontier.learn(problem, variable);
    }

    /// Makes a move. If it gives several states, this branch takes the first, and the others are returned.
    pub(super) fn make(&mut self, problem: &Problem, next: &Move) -> Vec<Self> {
        let Action::Fix { pair, tested, .. } = &next.action else {
            self.work_out(problem, next, EXACT);
            return Vec::new();
        };
        let found = self.now(problem).states(*pair, Standards::All);
        let boils = self.tie_temperature_at_boiling(problem, next.relation, !tested.is_empty());
        let states = match found {
            Ok(_) | Err(Failure::Boiling)
                if boils && problem.variables[pair[1]].name.property() == Some(Pressure) =>
            {
                self.frontier.open(next.relation);
                return Vec::new();
            }
            Err(failure) => {
                self.fail(problem, next.relation, pair, failure);
                return Vec::new();
            }
            Ok(states) => states,
        };
        let mut others = vec![self.clone(); states.len().saturating_sub(1)];
        for (branch, state) in [self].into_iter().chain(&mut others).zip(states) {
            branch.fix(problem, next, state, EXACT);
        }
        others
    }

    /// At boiling T only repeats p. A T and p that are rounded count as boiling if the state `has_third`
    /// property, which then tells its phase. Returns whether T is tied now, and was not before.
    fn tie_temperature_at_boiling(
        &mut self,
        problem: &Problem,
        state: usize,
        has_third: bool,
    ) -> bool {
        let [t, p, ..] = problem.relations[state].variables[..] else { return false };
        let now = self.now(problem);
        let is_rounded = now
            .given(t)
            .ok()
            .zip(now.given(p).ok())
            .is_some_and(|(t, p)| boils_within_digits(t, p));
        let is_exact = || matches!(now.states([t, p], Standards::OnlyIf97), Err(Failure::Boiling));
        let boils = is_rounded && (has_third || is_exact());
        boils && !std::mem::replace(&mut self.frontier.is_tied[t], true)
    }

    /// Takes the values that a search has found, and all that its plan makes of them.
    pub(super) fn take_root(&mut self, problem: &Problem, plan: &Plan, root: &Root) {
        let relations: Vec<usize> = plan.moves.iter().map(|next| next.relation).collect();
        let basis = self.basis(problem, &relations);
        for (&variable, &value) in plan.tried.iter().zip(&root.values) {
            self.learn(problem, variable, value, &basis);
        }
        self.steps.push(Step::Search { tried: plan.tried.clone(), relations });
        for next in &plan.moves {
            self.frontier.is_open[next.relation] = false;
            let Action::Fix { pair, .. } = next.action else {
                self.work_out(problem, next, PUT_BACK);
                continue;
            };
            match self.now(problem).states(pair, Standards::All) {
                Ok(states) => {
                    let pick = root.pick.among(states.len());
                    states
                        .into_iter()
                        .skip(pick)
                        .take(1)
                        .for_each(|state| self.fix(problem, next, state, PUT_BACK));
                }
                Err(failure) => self.fail(problem, next.relation, &pair, failure),
            }
        }
    }

    /// Makes a move that fixes no state. A test holds if it is within the relative `tolerance`.
    fn work_out(&mut self, problem: &Problem, next: &Move, tolerance: f64) {
        let (relation, now) = (next.relation, self.now(problem));
        let (variable, outcome) = match next.action {
            Action::Isolate(variable) => {
                // Rearranging can bring in a value that the equation itself does not take.
                let put_back = |value: f64| {
                    if self.holds_with(problem, relation, variable, value) {
                        Ok(value)
                    } else {
                        Err(Failure::NoValue)
                    }
                };
                (variable, now.isolate(relation, variable).and_then(put_back))
            }
            Action::Saturate { value, at } => (value, now.saturate(value, at)),
            _ => return self.test(problem, relation, tolerance),
        };
        match outcome {
            Ok(value) => {
                self.learn(problem, variable, value, &self.basis(problem, &[relation]));
                self.steps.push(Step::Move(next.clone()));
            }
            // The unknown cancels, so the equation says nothing of it.
            Err(_)
                if [1.0, 2.0]
                    .iter()
                    .all(|&any| self.holds_with(problem, relation, variable, any)) => {}
            Err(failure) => {
                self.fail(problem, relation, &problem.relations[relation].variables, failure)
            }
        }
    }

    fn holds_with(&self, problem: &Problem, relation: usize, variable: usize, value: f64) -> bool {
        let mut values = self.values.clone();
        values[variable] = value;
        Evaluation { problem, values: &values }
            .miss(relation)
            .is_ok_and(|miss| miss.relative().abs() <= PUT_BACK)
    }

    fn test(&mut self, problem: &Problem, relation: usize, tolerance: f64) {
        let tested = &problem.relations[relation];
        let miss = match self.now(problem).miss(relation) {
            Ok(miss) => miss,
            Err(failure) => return self.fail(problem, relation, &tested.variables, failure),
        };
        let subject = match &tested.law {
            Law::Equation(equation) => equation.subject(),
            _ => tested.variables.first().copied(),
        };
        if miss.relative().abs() > tolerance {
            self.disagree(problem, relation, subject, miss);
        } else if tolerance == EXACT {
            self.confirmed.extend(tested.statement());
        }
    }

    fn disagree(&mut self, problem: &Problem, relation: usize, subject: Option<usize>, miss: Miss) {
        let failed = &problem.relations[relation];
        let cause = match (subject.map(|index| &problem.variables[index]), failed.equation()) {
            (Some(variable), _) => Cause::TwoValues(
                variable.name.clone(),
                miss.sides.map(|side| variable.measure(side)),
            ),
            (None, equation) => Cause::SidesDiffer {
                statement: failed.statement(),
                powers: equation.map(|equation| equation.powers).unwrap_or_default(),
                sides: miss.sides,
            },
        };
        self.conflicts.push(Conflict { statements: self.basis(problem, &[relation]), cause });
    }

    fn fix(&mut self, problem: &Problem, next: &Move, state: water::State, tolerance: f64) {
        let (Action::Fix { pair, found, tested, .. }, &Law::State(id)) =
            (&next.action, &problem.relations[next.relation].law)
        else {
            return;
        };
        if state.standard().is_none() {
            return self.remarks.push(Remark {
                statements: self.origins(problem, pair),
                cause: Cause::OtherIce(id, state.phase_name()),
            });
        }
        let lacks = |variable: usize| {
            Cause::NoSuchProperty(problem.variables[variable].name.clone(), state.phase_name())
        };
        let variables = &problem.relations[next.relation].variables;
        let tied: Vec<usize> =
            variables.iter().copied().filter(|&variable| self.frontier.is_tied[variable]).collect();
        for &variable in tested.iter().chain(&tied) {
            let allowed = if tied.contains(&variable) { AT_BOILING } else { tolerance };
            match self.now(problem).miss_of_state(variable, &state) {
                Ok(miss) if miss.relative().abs() > allowed => {
                    self.disagree(problem, next.relation, Some(variable), miss);
                }
                Ok(_) if tolerance == EXACT => {
                    self.confirmed.extend(self.origins(problem, &[variable]))
                }
                Ok(_) => {}
                Err(_) => self.conflicts.push(Conflict {
                    statements: self.basis(problem, &[next.relation]),
                    cause: lacks(variable),
                }),
            }
        }
        let basis =
            pair.iter().flat_map(|&variable| self.bases[variable].iter().copied()).collect();
        for &variable in found {
            match self.now(problem).in_si(variable, &|property| state.get(property)) {
                Some(value) => self.learn(problem, variable, value, &basis),
                None => self.give_up(problem, variable, lacks(variable)),
            }
        }
        self.remark_on_boiling(problem, id, pair);
        self.states
            .insert(self.states.partition_point(|fixed| fixed.id < id), FixedState { id, state });
        self.steps.push(Step::Move(next.clone()));
    }

    /// For a property that its state does not have, which no line must then be solved for.
    fn give_up(&mut self, problem: &Problem, variable: usize, cause: Cause) {
        let users = problem.uses[variable]
            .iter()
            .filter(|&&relation| std::mem::take(&mut self.frontier.is_open[relation]));
        let statements: Vec<usize> =
            users.filter_map(|&relation| problem.relations[relation].statement()).collect();
        if !statements.is_empty() || problem.wanted.contains(&variable) {
            self.remarks.push(Remark { statements, cause });
        }
    }

    /// A T and p close to boiling are often a saturated state, rounded into either phase.
    fn remark_on_boiling(&mut self, problem: &Problem, id: StateId, pair: &[usize; 2]) {
        let [Ok(t), Ok(p)] = pair.map(|variable| self.now(problem).given(variable)) else { return };
        let is_typed = (t.property, p.property) == (Temperature, Pressure)
            && problem.variables[pair[0]].typed.is_some();
        if let Some(above) = few_kelvin_from_boiling(t.value(), p.value()).filter(|_| is_typed) {
            self.remarks.push(Remark {
                statements: self.origins(problem, pair),
                cause: Cause::NearBoiling(id, above),
            });
        }
    }

    /// The statements that gave some variables their values.
    pub(super) fn origins(&self, problem: &Problem, variables: &[usize]) -> Vec<usize> {
        let origin = |step: &Step| match step {
            Step::Move(made) if made.found().iter().any(|found| variables.contains(found)) => {
                problem.relations[made.relation].statement()
            }
            _ => None,
        };
        self.steps.iter().filter_map(origin).collect()
    }

    fn fail(&mut self, problem: &Problem, relation: usize, inputs: &[usize], failure: Failure) {
        let failed = &problem.relations[relation];
        let state =
            inputs.iter().map(|&input| &problem.variables[input].name).find_map(Name::state);
        let statements = failed
            .statement()
            .map_or_else(|| self.origins(problem, inputs), |statement| vec![statement]);
        let cause = match (failure, state) {
            (Failure::NoState(error), Some(state)) => Cause::NoState(state, error),
            (Failure::Boiling, Some(state)) => Cause::Boiling(state),
            _ => Cause::NoValue,
        };
        self.remarks.push(Remark { statements, cause });
    }
}
