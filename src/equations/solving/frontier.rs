//! What is known so far, and the next thing that follows from it. No number is needed to tell.

use crate::equations::reading::problem::{Law, OF_A_STATE, Problem};
use crate::units::Property::{self, *};
use std::collections::VecDeque;

/// The pairs that fix a state, the best first, each with its risk in a search. Most of the last may give
/// several states, and T with p gives no wet one.
const PAIRS: [([Property; 2], usize); 17] = [
    ([Pressure, Quality], 0),
    ([Temperature, Quality], 0),
    ([Pressure, Enthalpy], 0),
    ([Pressure, Entropy], 0),
    ([Pressure, InternalEnergy], 0),
    ([Pressure, Volume], 1),
    ([Temperature, Volume], 1),
    ([Enthalpy, Entropy], 2),
    ([Volume, InternalEnergy], 2),
    (T_AND_P, 3),
    ([Temperature, Entropy], 3),
    ([Volume, Quality], 6),
    ([Entropy, Quality], 6),
    ([Temperature, InternalEnergy], 6),
    ([Temperature, Enthalpy], 6),
    ([Enthalpy, Quality], 6),
    ([InternalEnergy, Quality], 6),
];
const T_AND_P: [Property; 2] = [Temperature, Pressure];

#[derive(Clone, Debug)]
pub enum Action {
    /// Rearranges an equation for this variable, its one unknown.
    Isolate(usize),
    /// Takes a property of saturation at the T or p in a variable.
    Saturate { value: usize, at: usize },
    /// Fixes a state by two variables. Others that were known already are tested against it.
    Fix { pair: [usize; 2], found: Vec<usize>, tested: Vec<usize>, risk: usize },
    /// All its variables are known, so the relation can only hold or fail.
    Test,
}

#[derive(Clone, Debug)]
pub struct Move {
    pub relation: usize,
    pub action: Action,
}

impl Move {
    /// The variables that it makes known.
    pub fn found(&self) -> &[usize] {
        match &self.action {
            Action::Isolate(value) | Action::Saturate { value, .. } => std::slice::from_ref(value),
            Action::Fix { found, .. } => found,
            Action::Test => &[],
        }
    }
}

#[derive(Clone)]
pub struct Frontier {
    pub is_known: Vec<bool>,
    /// For each relation, whether it is still to be used.
    pub is_open: Vec<bool>,
    /// Whether a variable says nothing more of its state, as T does beside p at boiling.
    pub is_tied: Vec<bool>,
    is_searching: bool,
    /// The relations from which something may follow since they were last looked at.
    touched: VecDeque<usize>,
    /// The states among them wait for the equations, which may bring a better pair.
    waiting: Vec<usize>,
}

impl Frontier {
    /// With nothing known, and no relation open.
    pub fn new(problem: &Problem) -> Self {
        Self {
            is_known: vec![false; problem.variables.len()],
            is_open: vec![false; problem.relations.len()],
            is_tied: vec![false; problem.variables.len()],
            is_searching: false,
            touched: VecDeque::new(),
            waiting: Vec::new(),
        }
    }

    /// For a search, in which only some relations take part.
    pub fn narrowed_to(&self, relations: &[usize]) -> Self {
        let mut narrowed =
            Self { is_open: vec![false; self.is_open.len()], is_searching: true, ..self.clone() };
        relations.iter().for_each(|&relation| narrowed.open(relation));
        narrowed
    }

    pub fn open(&mut self, relation: usize) {
        self.is_open[relation] = true;
        self.touched.push_back(relation);
    }

    pub fn learn(&mut self, problem: &Problem, variable: usize) {
        self.is_known[variable] = true;
        self.touched.extend(&problem.uses[variable]);
    }

    /// The next move, whose relation is then closed. The caller says what is learnt from it.
    pub fn next(&mut self, problem: &Problem) -> Option<Move> {
        let next = self.by_equation(problem).or_else(|| self.by_state(problem))?;
        self.is_open[next.relation] = false;
        Some(next)
    }

    fn by_equation(&mut self, problem: &Problem) -> Option<Move> {
        while let Some(relation) = self.touched.pop_front() {
            let candidate = &problem.relations[relation];
            let mut unknowns =
                candidate.variables.iter().copied().filter(|&variable| !self.is_known[variable]);
            let action = match (&candidate.law, unknowns.next(), unknowns.next()) {
                _ if !self.is_open[relation] => None,
                (Law::State(_), ..) => {
                    self.waiting.extend((!self.waiting.contains(&relation)).then_some(relation));
                    None
                }
                (_, None, _) => Some(Action::Test),
                (Law::Equation(equation), Some(only), None) => equation
                    .isolating(only, problem.variables[only].is_positive())
                    .map(|_| Action::Isolate(only)),
                (&Law::Saturation { value, at }, Some(only), None) if only == value => {
                    Some(Action::Saturate { value, at })
                }
                _ => None,
            };
            if let Some(action) = action {
                return Some(Move { relation, action });
            }
        }
        None
    }

    fn by_state(&mut self, problem: &Problem) -> Option<Move> {
        let ready = |&relation: &usize| {
            let (pair, risk) = self.best_pair(&problem.relations[relation].variables)?;
            self.is_open[relation].then_some((relation, pair, risk))
        };
        let ready: Vec<_> = self.waiting.iter().filter_map(ready).collect();
        self.waiting = ready.iter().map(|entry| entry.0).collect();
        let (relation, pair, risk) = ready.into_iter().min_by_key(|entry| entry.2)?;
        let others = problem.relations[relation]
            .variables
            .iter()
            .filter(|&&variable| !pair.contains(&variable) && !self.is_tied[variable]);
        let (tested, found) = others.partition(|&&variable| self.is_known[variable]);
        Some(Move { relation, action: Action::Fix { pair, found, tested, risk } })
    }

    fn best_pair(&self, variables: &[usize]) -> Option<([usize; 2], usize)> {
        let known = |property| {
            let variable = variables[OF_A_STATE.iter().position(|&listed| listed == property)?];
            (self.is_known[variable] && !self.is_tied[variable]).then_some(variable)
        };
        // A T and a p that are given are meant just as they are, unless x says that water boils.
        let as_given = (!self.is_searching && known(Quality).is_none()).then_some((T_AND_P, 0));
        as_given
            .into_iter()
            .chain(PAIRS)
            .find_map(|([a, b], risk)| Some(([known(a)?, known(b)?], risk)))
    }
}
