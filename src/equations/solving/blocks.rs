//! Matches the open relations to the unknowns. That shows which unknowns are free, and which are the fewest
//! that can be found together.

use super::frontier::Frontier;
use crate::equations::reading::problem::{Law, Problem};
use crate::units::Property::Pressure;

/// One condition on some unknowns. An equation is one, and a state has one for each property beyond two.
struct Constraint {
    relation: usize,
    unknowns: Vec<usize>,
}

/// As many relations as it takes to fix some unknowns, which no fewer of them do.
pub struct Block {
    pub relations: Vec<usize>,
    pub unknowns: Vec<usize>,
}

pub struct Matching {
    constraints: Vec<Constraint>,
    /// For each variable, the constraint that is to give it.
    constraint_of: Vec<Option<usize>>,
    /// The unknowns that an open relation or the user asks for.
    needed: Vec<usize>,
}

/// Whether a variable is asked for by the user, or by an open relation other than its own state.
fn is_needed(problem: &Problem, frontier: &Frontier, variable: usize) -> bool {
    let needs_it = |&relation: &usize| {
        frontier.is_open[relation] && !matches!(problem.relations[relation].law, Law::State(_))
    };
    problem.wanted.contains(&variable) || problem.uses[variable].iter().any(needs_it)
}

impl Matching {
    /// The `spare` relations only repeat others, and do not count.
    pub fn new(problem: &Problem, frontier: &Frontier, spare: &[usize]) -> Self {
        let is_unknown = |variable: &usize| !frontier.is_known[*variable];
        let all = 0..problem.variables.len();
        let mut needed: Vec<usize> = all
            .filter(is_unknown)
            .filter(|&variable| is_needed(problem, frontier, variable))
            .collect();
        let mut constraints = Vec::new();
        for (relation, open) in problem.relations.iter().enumerate() {
            if !frontier.is_open[relation] || spare.contains(&relation) {
                continue;
            }
            let variables =
                || open.variables.iter().copied().filter(|&variable| !frontier.is_tied[variable]);
            let Law::State(_) = open.law else {
                constraints.push(Constraint {
                    relation,
                    unknowns: open.variables.iter().copied().filter(is_unknown).collect(),
                });
                continue;
            };
            let known = variables().filter(|variable| !is_unknown(variable)).count();
            // A pair such as v and s has no search of its own, so the pressure is sought.
            if known >= 2 {
                let is_pressure = |&variable: &usize| {
                    problem.variables[variable].name.property() == Some(Pressure)
                };
                needed.extend(
                    variables()
                        .filter(is_unknown)
                        .find(is_pressure)
                        .filter(|variable| !needed.contains(variable)),
                );
            }
            let unknowns: Vec<usize> =
                variables().filter(|variable| needed.contains(variable)).collect();
            constraints.extend(
                (2..known + unknowns.len())
                    .map(|_| Constraint { relation, unknowns: unknowns.clone() }),
            );
        }
        let mut matching =
            Self { constraints, constraint_of: vec![None; problem.variables.len()], needed };
        for constraint in 0..matching.constraints.len() {
            matching.assign(constraint, &mut vec![false; problem.variables.len()]);
        }
        matching
    }

    /// Finds an unknown for a constraint, if need be by moving other constraints to other unknowns.
    fn assign(&mut self, constraint: usize, is_tried: &mut [bool]) -> bool {
        for variable in self.constraints[constraint].unknowns.clone() {
            if !std::mem::replace(&mut is_tried[variable], true)
                && self.constraint_of[variable].is_none_or(|other| self.assign(other, is_tried))
            {
                self.constraint_of[variable] = Some(constraint);
                return true;
            }
        }
        false
    }

    /// How many more equations it takes to fix all the unknowns.
    pub fn missing(&self) -> usize {
        self.needed.iter().filter(|&&variable| self.constraint_of[variable].is_none()).count()
    }

    /// An unknown, and all the others that its constraint needs, and theirs in turn.
    fn reach(&self, variable: usize) -> Vec<usize> {
        let mut is_reached = vec![false; self.constraint_of.len()];
        let mut reached = vec![variable];
        is_reached[variable] = true;
        let mut next = 0;
        while let Some(&own) = reached.get(next) {
            let others = self.constraint_of[own]
                .iter()
                .flat_map(|&constraint| &self.constraints[constraint].unknowns);
            reached
                .extend(others.filter(|&&other| !std::mem::replace(&mut is_reached[other], true)));
            next += 1;
        }
        reached
    }

    fn is_fixed(&self, reached: &[usize]) -> bool {
        reached.iter().all(|&variable| self.constraint_of[variable].is_some())
    }

    /// The unknowns that the relations do not fix.
    pub fn free(&self) -> Vec<usize> {
        self.needed
            .iter()
            .copied()
            .filter(|&variable| !self.is_fixed(&self.reach(variable)))
            .collect()
    }

    pub fn smallest_block(&self) -> Option<Block> {
        let reaches = self.needed.iter().map(|&variable| self.reach(variable));
        let unknowns = reaches.filter(|reached| self.is_fixed(reached)).min_by_key(Vec::len)?;
        let has_constraint = |relation: &usize| {
            unknowns
                .iter()
                .filter_map(|&variable| self.constraint_of[variable])
                .any(|constraint| self.constraints[constraint].relation == *relation)
        };
        let mut relations: Vec<usize> = self
            .constraints
            .iter()
            .map(|constraint| constraint.relation)
            .filter(has_constraint)
            .collect();
        relations.dedup();
        Some(Block { relations, unknowns })
    }
}
