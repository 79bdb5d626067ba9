//! A solution's moves made again, with each state read from the printed steam tables.

use super::branch::{Branch, Step};
use super::evaluation::Evaluation;
use super::frontier::Action;
use crate::booklet::look_up::Question;
use crate::booklet::{self, Booklet, Value};
use crate::equations::names::{Name, StateId};
use crate::equations::reading::problem::{Law, Problem};
use crate::if97::State;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Volume};

/// The value of each variable in coherent SI. A search is not made again, so whatever comes after one is NaN.
pub fn values(problem: &Problem, branch: &Branch, booklet: &Booklet) -> Vec<f64> {
    let mut by_tables =
        ByTables { problem, branch, booklet, values: vec![f64::NAN; problem.variables.len()] };
    for step in &branch.steps {
        let Step::Move(made) = step else { break };
        match (&made.action, &problem.relations[made.relation].law) {
            (&Action::Isolate(variable), _) => {
                let now = Evaluation { problem, values: &by_tables.values };
                by_tables.values[variable] =
                    now.isolate(made.relation, variable).unwrap_or(f64::NAN);
            }
            (&Action::Saturate { value, at }, _) => {
                by_tables.read(value, by_tables.value(at).map(Question::Saturation));
            }
            (Action::Fix { pair, found, .. }, &Law::State(id)) => {
                let question = by_tables.question(id, *pair);
                found.iter().for_each(|&variable| by_tables.read(variable, question));
            }
            _ => {}
        }
    }
    by_tables.values
}

struct ByTables<'a> {
    problem: &'a Problem,
    branch: &'a Branch,
    booklet: &'a Booklet,
    values: Vec<f64>,
}

impl ByTables<'_> {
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

    fn question(&self, id: StateId, [a, b]: [usize; 2]) -> Option<Question> {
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
