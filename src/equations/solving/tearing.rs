//! Plans for a block: the few unknowns to try, from which all its others follow.

use super::blocks::Block;
use super::frontier::{Action, Frontier, Move};
use crate::equations::reading::problem::{Law, Problem};
use crate::numerics::order;
use crate::numerics::pausing::pause;
use crate::units::Property::*;

const MOST_TRIED: usize = 12;
/// How many plans are drawn up between two pauses.
const PLANS_AT_ONCE: usize = 20;

/// Something that must hold for the tried values to be a solution.
#[derive(Clone, Copy, Debug)]
pub enum Condition {
    Relation(usize),
    /// This variable has the value that its state has.
    Property(usize),
}

#[derive(Clone)]
pub struct Plan {
    /// The variables whose values are tried.
    pub tried: Vec<usize>,
    pub moves: Vec<Move>,
    is_complete: bool,
}

impl Plan {
    fn new(problem: &Problem, start: &Frontier, tried: Vec<usize>) -> Self {
        let mut frontier = start.clone();
        tried.iter().for_each(|&variable| frontier.learn(problem, variable));
        let mut moves = Vec::new();
        while let Some(next) = frontier.next(problem) {
            next.found().iter().for_each(|&variable| frontier.learn(problem, variable));
            moves.push(next);
        }
        let mut plan = Self { tried, moves, is_complete: false };
        plan.is_complete =
            !frontier.is_open.contains(&true) && plan.conditions().len() >= plan.tried.len();
        plan
    }

    /// In the order of the moves.
    pub fn conditions(&self) -> Vec<Condition> {
        let of_move = |next: &Move| match &next.action {
            Action::Test => vec![Condition::Relation(next.relation)],
            Action::Fix { tested, .. } => tested.iter().copied().map(Condition::Property).collect(),
            _ => Vec::new(),
        };
        self.moves.iter().flat_map(of_move).collect()
    }

    pub fn count_of_states(&self) -> usize {
        self.moves.iter().filter(|next| matches!(next.action, Action::Fix { .. })).count()
    }

    /// How likely a search by it is to miss a solution.
    fn risk(&self, problem: &Problem) -> usize {
        let of_tried = |&variable: &usize| match problem.variables[variable].name.property() {
            Some(Temperature | Pressure | Enthalpy) => 0,
            Some(Quality) => 4,
            Some(_) => 1,
            // Nothing says in what range it lies.
            None => 2,
        };
        let of_move =
            |next: &Move| if let Action::Fix { risk, .. } = next.action { risk } else { 0 };
        self.tried.iter().map(of_tried).chain(self.moves.iter().map(of_move)).sum()
    }
}

/// The plans that try the fewest unknowns, the safest first. There are none if too many must be tried.
pub async fn plans(problem: &Problem, frontier: &Frontier, block: &Block) -> Vec<Plan> {
    let start = frontier.narrowed_to(&block.relations);
    let mut tried = Vec::new();
    let mut candidates = candidates(problem, frontier, block);
    while tried.len() < MOST_TRIED {
        let mut plans = Vec::new();
        for (count, &candidate) in (1..).zip(&candidates) {
            plans.push(Plan::new(problem, &start, [&tried[..], &[candidate]].concat()));
            if count % PLANS_AT_ONCE == 0 {
                pause().await;
            }
        }
        let mut order: Vec<usize> = (0..plans.len()).collect();
        let risks: Vec<usize> = plans.iter().map(|plan| plan.risk(problem)).collect();
        order::sort_by_key(&mut order, |&index| risks[index]);
        let sorted = order.iter().map(|&index| &plans[index]);
        if plans.iter().any(|plan| plan.is_complete) {
            return sorted.filter(|plan| plan.is_complete).cloned().collect();
        }
        // The unknown from which most follows is kept, and another is tried beside it.
        let Some(best) = sorted.rev().max_by_key(|plan| plan.moves.len()) else { break };
        tried.clone_from(&best.tried);
        candidates.retain(|variable| {
            !tried.contains(variable)
                && !best.moves.iter().any(|next| next.found().contains(variable))
        });
    }
    Vec::new()
}

/// The block's unknowns, and the properties of its states that serve best, even if no line names them.
fn candidates(problem: &Problem, frontier: &Frontier, block: &Block) -> Vec<usize> {
    let relations = block.relations.iter().map(|&index| &problem.relations[index]);
    let of_states = relations
        .filter(|relation| matches!(relation.law, Law::State(_)))
        .flat_map(|relation| &relation.variables);
    let serves = |&&variable: &&usize| {
        let property = problem.variables[variable].name.property();
        !frontier.is_known[variable]
            && !block.unknowns.contains(&variable)
            && matches!(property, Some(Temperature | Pressure | Volume | Enthalpy))
    };
    block.unknowns.iter().chain(of_states.filter(serves)).copied().collect()
}
