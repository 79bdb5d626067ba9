//! Solves all that can be solved, and follows each solution where there are several.

use super::blocks::{Block, Matching};
use super::branch::Branch;
use super::search::{Completeness, Finding, search};
use super::tearing::{Condition, Plan, plans};
use crate::equations::MOST_SOLUTIONS;
use crate::equations::reading::problem::{Law, Problem, Source};
use crate::equations::remark::{Cause, Remark};
use crate::numerics::order;
use crate::numerics::pausing::pause;
use crate::units::Property::{Pressure, Temperature};
use crate::units::measure::Measure;
use std::collections::BTreeSet;

/// The solutions without some statements. There is always one, though it may have few values.
pub async fn explore(problem: &Problem, left_out: &BTreeSet<usize>) -> Vec<Branch> {
    let mut waiting = vec![Branch::new(problem, left_out)];
    let mut finished: Vec<Branch> = Vec::new();
    while finished.len() < MOST_SOLUTIONS
        && let Some(mut branch) = waiting.pop()
    {
        grow(problem, &mut branch, &mut waiting).await;
        if !finished.iter().any(|other| is_same(other, &branch)) {
            finished.push(branch);
        }
        pause().await;
    }
    // A branch that later lines rule out is no solution.
    let fewest = finished.iter().map(Branch::count_of_faults).min().unwrap_or(0);
    finished.retain(|branch| branch.count_of_faults() == fewest);
    order::sort_by_key(&mut finished, |branch| oddness(problem, branch));
    if !waiting.is_empty() {
        finished
            .iter_mut()
            .for_each(|branch| branch.remarks.push(Remark::general(Cause::MayHaveMore)));
    }
    finished
}

/// The likeliest solution has the fewest negative values, and then the coolest states at the lowest pressures.
fn oddness(problem: &Problem, branch: &Branch) -> (usize, f32, f32) {
    let own = problem
        .variables
        .iter()
        .zip(&branch.values)
        .filter(|(variable, _)| variable.name.state().is_none());
    let sum = |property| {
        branch.states.iter().filter_map(|fixed| fixed.state.get(property)).sum::<f64>() as f32
    };
    (own.filter(|&(_, &value)| value < 0.0).count(), sum(Temperature), sum(Pressure))
}

fn is_same(a: &Branch, b: &Branch) -> bool {
    let is_close = |(a, b): (&f64, &f64)| {
        a.is_nan() && b.is_nan() || (a - b).abs() <= 1e-7 * a.abs().max(1e-3)
    };
    a.values.iter().zip(&b.values).all(is_close)
}

/// Takes a branch as far as it goes. The other solutions that it comes upon are added to `waiting`.
async fn grow(problem: &Problem, branch: &mut Branch, waiting: &mut Vec<Branch>) {
    loop {
        while let Some(next) = branch.frontier.next(problem) {
            waiting.extend(branch.make(problem, &next).into_iter().rev());
        }
        if saturate_at_temperature(problem, branch, |pressure| {
            problem.count_of_lines(pressure) == 0
        }) {
            continue;
        }
        let matching = Matching::new(problem, &branch.frontier, &branch.spare);
        if let Some(block) = matching.smallest_block() {
            waiting.extend(solve_block(problem, branch, &block).await.into_iter().rev());
        } else if !saturate_at_temperature(problem, branch, |_| true) {
            return remark_on_gaps(problem, branch, &matching);
        }
    }
}

/// Takes saturation at a state's T where its p is unknown and `may_go_without`. Tells whether it did.
fn saturate_at_temperature(
    problem: &Problem,
    branch: &mut Branch,
    may_go_without: impl Fn(usize) -> bool,
) -> bool {
    let frontier = &mut branch.frontier;
    let mut has_changed = false;
    for (index, relation) in problem.relations.iter().enumerate() {
        if let (Source::InPlaceOf(usual), &Law::Saturation { at: t, .. }) =
            (relation.source, &relation.law)
            && let Law::Saturation { at: p, .. } = problem.relations[usual].law
            && frontier.is_open[usual]
            && frontier.is_known[t]
            && may_go_without(p)
        {
            frontier.is_open[usual] = false;
            frontier.open(index);
            has_changed = true;
        }
    }
    has_changed
}

/// The branch takes the first solution, and the others are returned.
async fn solve_block(problem: &Problem, branch: &mut Branch, block: &Block) -> Vec<Branch> {
    let plans = plans(problem, &branch.frontier, block).await;
    let cause = match search(problem, &plans, &branch.values).await {
        Some((plan, Finding::Roots(roots, completeness))) => {
            match completeness {
                Completeness::Searched => {}
                Completeness::MayHaveMore => {
                    branch.remarks.push(Remark::general(Cause::MayHaveMore))
                }
                Completeness::Span => branch.remarks.push(Remark::general(Cause::Span)),
            }
            let mut others = vec![branch.clone(); roots.len().saturating_sub(1)];
            for (solution, root) in [branch].into_iter().chain(&mut others).zip(&roots) {
                solution.take_root(problem, plan, root);
            }
            return others;
        }
        Some((_, Finding::Repeats(Condition::Relation(relation)))) => {
            branch.spare.push(relation);
            return Vec::new();
        }
        Some((_, Finding::Repeats(Condition::Property(variable))))
            if !branch.frontier.is_tied[variable] =>
        {
            branch.frontier.is_tied[variable] = true;
            return Vec::new();
        }
        Some((_, Finding::Repeats(_))) => Cause::Endless,
        #[cfg(feature = "fit")]
        Some((_, Finding::Endless)) => Cause::Endless,
        #[cfg(not(feature = "fit"))]
        Some((_, Finding::NeedsFit)) => Cause::NeedsFit,
        Some((plan, Finding::Nothing(_))) if plan.tried.len() > 1 => Cause::NoneFromStarts,
        Some((plan, Finding::Nothing(reach))) => no_solution(problem, plan, reach),
        None => Cause::TooEntangled,
    };
    block.relations.iter().for_each(|&relation| branch.frontier.is_open[relation] = false);
    let mut statements: Vec<usize> = block
        .relations
        .iter()
        .filter_map(|&relation| problem.relations[relation].statement())
        .collect();
    if statements.is_empty() {
        statements = block
            .relations
            .iter()
            .flat_map(|&relation| branch.origins(problem, &problem.relations[relation].variables))
            .collect();
    }
    branch.remarks.push(Remark { statements, cause });
    Vec::new()
}

fn no_solution(problem: &Problem, plan: &Plan, reach: Option<[f64; 3]>) -> Cause {
    let measure = |value: f64| {
        let variable = match *plan.conditions().first()? {
            Condition::Property(variable) => variable,
            Condition::Relation(relation) => match &problem.relations[relation].law {
                Law::Equation(equation) => match equation.subject() {
                    Some(subject) => subject,
                    None => {
                        return Some(Measure {
                            value,
                            powers: equation.powers,
                            is_temperature: false,
                        });
                    }
                },
                _ => *problem.relations[relation].variables.first()?,
            },
        };
        Some(problem.variables[variable].measure(value))
    };
    Cause::NoSolution(
        reach.and_then(|[goal, least, most]| {
            Some([measure(goal)?, measure(least)?, measure(most)?])
        }),
    )
}

/// Says how many equations are missing, and what they could be for.
fn remark_on_gaps(problem: &Problem, branch: &mut Branch, matching: &Matching) {
    for (relation, open) in problem.relations.iter().enumerate() {
        let is_tied = |&variable: &usize| {
            branch.frontier.is_tied[variable]
                && problem.variables[variable].name.property() == Some(Temperature)
        };
        if let Law::State(state) = open.law
            && branch.frontier.is_open[relation]
            && open.variables.iter().any(is_tied)
        {
            branch.remarks.push(Remark {
                statements: branch.origins(problem, &open.variables),
                cause: Cause::Boiling(state),
            });
        }
    }
    let free = matching.free().into_iter().map(|variable| problem.variables[variable].name.clone());
    if matching.missing() > 0 {
        branch.remarks.push(Remark::general(Cause::TooFew {
            count: matching.missing(),
            free: free.collect(),
        }));
    }
}
