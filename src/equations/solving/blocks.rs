//! Matches the open relations to the unknowns. That shows which unknowns are free, and which are the fewest
//! that can be found together.

use super::frontier::Frontier;
use crate::equations::reading::problem::{Law, Problem};
use crate::units::Property::Pressure;

/// One condition on some unknowns. An equation is one, and a state has one for each property beyond two.
struct Row {
    relation: usize,
    unknowns: Vec<usize>,
}

/// As many relations as it takes to fix some unknowns, which no fewer of them do.
pub struct Block {
    pub relations: Vec<usize>,
    pub unknowns: Vec<usize>,
}

pub struct Matching {
    rows: Vec<Row>,
    /// For each variable, the row that is to give it.
    row_of: Vec<Option<usize>>,
    /// The unknowns that an open relation or the user asks for.
    needed: Vec<usize>,
}

/// Whether a variable is asked for by the user, or by an open relation other than its own state.
fn is_needed(problem: &Problem, frontier: &Frontier, variable: usize) -> bool {
    let needs_it = |&own: &usize| {
        frontier.is_open[own] && !matches!(problem.relations[own].law, Law::State(_))
    };
    problem.wanted.contains(&variable) || problem.uses[variable].iter().any(needs_it)
}

impl Matching {
    /// The `spare` relations only repeat others, and do not count.
    pub fn new(problem: &Problem, frontier: &Frontier, spare: &[usize]) -> Self {
        let is_unknown = |variable: &usize| !frontier.is_known[*variable];
        let all = 0..problem.variables.len();
        let mut needed: Vec<usize> =
            all.filter(is_unknown).filter(|&own| is_needed(problem, frontier, own)).collect();
        let mut rows = Vec::new();
        for (relation, own) in problem.relations.iter().enumerate() {
            if !frontier.is_open[relation] || spare.contains(&relation) {
                continue;
            }
            let variables = || own.variables.iter().copied().filter(|&own| !frontier.is_tied[own]);
            let Law::State(_) = own.law else {
                rows.push(Row {
                    relation,
                    unknowns: own.variables.iter().copied().filter(is_unknown).collect(),
                });
                continue;
            };
            let known = variables().filter(|own| !is_unknown(own)).count();
            // A pair such as v and s has no search of its own, so the pressure is sought.
            if known >= 2 {
                let is_pressure =
                    |&own: &usize| problem.variables[own].name.property() == Some(Pressure);
                needed.extend(
                    variables()
                        .filter(is_unknown)
                        .find(is_pressure)
                        .filter(|own| !needed.contains(own)),
                );
            }
            let unknowns: Vec<usize> = variables().filter(|own| needed.contains(own)).collect();
            rows.extend(
                (2..known + unknowns.len()).map(|_| Row { relation, unknowns: unknowns.clone() }),
            );
        }
        let mut matching = Self { rows, row_of: vec![None; problem.variables.len()], needed };
        for row in 0..matching.rows.len() {
            matching.assign(row, &mut vec![false; problem.variables.len()]);
        }
        matching
    }

    /// Finds an unknown for a row, if need be by moving other rows to other unknowns.
    fn assign(&mut self, row: usize, is_tried: &mut [bool]) -> bool {
        for variable in self.rows[row].unknowns.clone() {
            if !std::mem::replace(&mut is_tried[variable], true)
                && self.row_of[variable].is_none_or(|other| self.assign(other, is_tried))
            {
                self.row_of[variable] = Some(row);
                return true;
            }
        }
        false
    }

    /// How many more equations it takes to fix all the unknowns.
    pub fn missing(&self) -> usize {
        self.needed.iter().filter(|&&own| self.row_of[own].is_none()).count()
    }

    /// An unknown, and all the others that its row needs, and theirs in turn.
    fn reach(&self, variable: usize) -> Vec<usize> {
        let mut is_reached = vec![false; self.row_of.len()];
        let mut reached = vec![variable];
        is_reached[variable] = true;
        let mut next = 0;
        while let Some(&own) = reached.get(next) {
            let others = self.row_of[own].iter().flat_map(|&row| &self.rows[row].unknowns);
            reached
                .extend(others.filter(|&&other| !std::mem::replace(&mut is_reached[other], true)));
            next += 1;
        }
        reached
    }

    fn is_fixed(&self, reached: &[usize]) -> bool {
        reached.iter().all(|&own| self.row_of[own].is_some())
    }

    /// The unknowns that the relations do not fix.
    pub fn free(&self) -> Vec<usize> {
        self.needed.iter().copied().filter(|&own| !self.is_fixed(&self.reach(own))).collect()
    }

    pub fn smallest_block(&self) -> Option<Block> {
        let reaches = self.needed.iter().map(|&own| self.reach(own));
        let unknowns = reaches.filter(|reached| self.is_fixed(reached)).min_by_key(Vec::len)?;
        let has_row = |relation: &usize| {
            unknowns
                .iter()
                .filter_map(|&own| self.row_of[own])
                .any(|row| self.rows[row].relation == *relation)
        };
        let mut relations: Vec<usize> =
            self.rows.iter().map(|row| row.relation).filter(has_row).collect();
        relations.dedup();
        Some(Block { relations, unknowns })
    }
}
