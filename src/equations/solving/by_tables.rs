//! A solution's moves made again, with each state read from the printed steam tables.

use super::branch::{Branch, Step};
use super::evaluation::Evaluation;
use super::frontier::{Action, Move};
use crate::booklet::look_up::Question;
use crate::booklet::{self, Booklet, Value};
use crate::equations::names::{Name, StateId};
use crate::equations::reading::problem::Problem;
use crate::if97::State;
use crate::numerics::roots;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Volume};

/// The value of each variable in coherent SI. From a search that cannot be made again, all are NaN.
pub fn values(problem: &Problem, branch: &Branch, booklet: &Booklet) -> Vec<f64> {
    let mut by_tables =
        ByTables { problem, branch, booklet, values: vec![f64::NAN; problem.variables.len()] };
    for step in &branch.steps {
        match step {
            Step::Move(made) => by_tables.make(made),
            Step::Search { tried, relations } => {
                let &[variable] = &tried[..] else { break };
                let Some(value) = by_tables.search(variable, relations) else { break };
                by_tables.values[variable] = value;
            }
        }
    }
    by_tables.values
}

#[derive(Clone)]
struct ByTables<'a> {
    problem: &'a Problem,
    branch: &'a Branch,
    booklet: &'a Booklet,
    values: Vec<f64>,
}

impl ByTables<'_> {
    fn now(&self) -> Evaluation<'_> {
        Evaluation { problem: self.problem, values: &self.values }
    }

    fn make(&mut self, made: &Move) {
        match &made.action {
            &Action::Isolate(variable) => {
                self.values[variable] =
                    self.now().isolate(made.relation, variable).unwrap_or(f64::NAN);
            }
            &Action::Saturate { value, at } => {
                self.read(value, self.value(at).map(Question::Saturation))
            }
            Action::Fix { pair, found, .. } => {
                let question = self.question(*pair);
                found.iter().for_each(|&variable| self.read(variable, question));
            }
            Action::Test => {}
        }
    }

    /// The tables' solution lies close to the standard's, so that is where it is sought.
    fn search(&self, variable: usize, relations: &[usize]) -> Option<f64> {
        let moves = self.branch.steps.iter().filter_map(|step| match step {
            Step::Move(made) if relations.contains(&made.relation) => Some(made),
            _ => None,
        });
        let moves: Vec<&Move> = moves.collect();
        let miss = |value| {
            let mut trial = self.clone();
            trial.values[variable] = value;
            moves.iter().for_each(|made| trial.make(made));
            trial.miss(relations, &moves)
        };
        roots::near(&miss, self.branch.values[variable])
    }

    /// How far the relation that no move has used is from holding, or else a state from its third property.
    fn miss(&mut self, relations: &[usize], moves: &[&Move]) -> Option<f64> {
        if let Some(&spare) =
            relations.iter().find(|&&relation| moves.iter().all(|made| made.relation != relation))
        {
            let [left, right] = self.now().miss(spare).ok()?.sides;
            return Some(left - right);
        }
        let (pair, third) = moves.iter().find_map(|made| match &made.action {
            Action::Fix { pair, tested, .. } => Some((*pair, *tested.first()?)),
            _ => None,
        })?;
        let wanted = self.values[third];
        self.read(third, self.question(pair));
        Some(self.values[third] - wanted)
    }

    /// A state's variable, in base units.
    fn value(&self, variable: usize) -> Option<Value> {
        let property = self.problem.variables[variable].name.property()?;
        let value = self.values[variable] / property.dimension().base_size();
        value.is_finite().then_some((property, value))
    }

    fn of_state(&self, id: StateId, property: Property) -> Option<f64> {
        Some(self.value(self.problem.find(&Name::Property(property, id))?)?.1)
    }

    /// Where the tables do not reach, the value stays the standard's.
    fn read(&mut self, variable: usize, question: Option<Question>) {
        let looked_up = || {
            let property = self.problem.variables[variable].name.property()?;
            let value = match question? {
                Question::State(_, (given, value)) if given == property => value,
                question => self.booklet.value(question, property)?,
            };
            Some(value * property.dimension().base_size())
        };
        self.values[variable] = looked_up().unwrap_or(self.branch.values[variable]);
    }

    fn states(&self) -> impl Iterator<Item = (StateId, State)> {
        self.branch.states.iter().filter_map(|fixed| Some((fixed.id, fixed.state.of_if97()?)))
    }

    fn question(&self, [a, b]: [usize; 2]) -> Option<Question> {
        let id = self.problem.variables[a].name.state()?;
        let (_, state) = self.states().find(|state| state.0 == id)?;
        let pair = [self.value(a)?, self.value(b)?];
        let after_pump = match pair {
            [(Pressure, p), (Entropy, s)] if state.is_liquid() => self.after_pump(p, s),
            _ => None,
        };
        Some(after_pump.unwrap_or_else(|| Question::of_values(&state, pair)))
    }

    /// A liquid that has the entropy of an earlier one has come through an ideal pump.
    fn after_pump(&self, p: f64, s: f64) -> Option<Question> {
        self.states().filter(|(_, state)| state.is_liquid()).find_map(|(inlet, _)| {
            let of_inlet = |property| self.of_state(inlet, property);
            of_inlet(Entropy).filter(|&entropy| entropy == s)?;
            let h =
                booklet::pumped(of_inlet(Enthalpy)?, of_inlet(Volume)?, [of_inlet(Pressure)?, p]);
            Some(Question::State((Pressure, p), (Enthalpy, h)))
        })
    }
}
