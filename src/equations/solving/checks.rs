//! Problems with more equations than unknowns. A spare line that agrees with the others as far as its digits
//! go is a check. Otherwise the lines that disagree are named, and nothing is taken from any of them.

use super::branch::{Branch, Conflict};
use super::explore::explore;
use crate::equations::reading::equation::{Equation, Value};
use crate::equations::reading::problem::Problem;
use crate::equations::remark::Remark;
use crate::numerals::format;
use crate::numerics::order;
use crate::units::dimension::Dimension;
use crate::units::unit::Unit;
use std::collections::BTreeSet;

/// A value with fewer digits, such as 4 MPa or 400 °C, is more likely meant as exact, unless no other has more.
const FEWEST_DIGITS: usize = 3;
/// So many lines of a conflict are tried as its check.
const MOST_CANDIDATES: usize = 8;

pub struct Checked {
    pub branches: Vec<Branch>,
    /// The statements that were left out, and agree to their digits.
    pub checks: Vec<usize>,
    pub disagreements: Vec<Remark>,
}

pub async fn solve(problem: &Problem) -> Checked {
    let mut left_out = BTreeSet::new();
    let mut checked = Checked {
        branches: explore(problem, &left_out).await,
        checks: Vec::new(),
        disagreements: Vec::new(),
    };
    'conflicts: while let Some(conflict) =
        checked.branches.iter().find_map(|branch| branch.conflicts.first()).cloned()
    {
        for candidate in candidates(problem, &conflict) {
            let mut without = left_out.clone();
            without.insert(candidate.statement);
            let mut branches = explore(problem, &without).await;
            branches.retain(|branch| candidate.agrees_with(branch));
            if !branches.is_empty() {
                (left_out, checked.branches) = (without, branches);
                checked.checks.push(candidate.statement);
                continue 'conflicts;
            }
        }
        let Conflict { statements, cause } = conflict;
        checked
            .disagreements
            .push(Remark { statements: statements.iter().copied().collect(), cause });
        if statements.is_subset(&left_out) {
            break;
        }
        left_out.extend(statements);
        checked.branches = explore(problem, &left_out).await;
    }
    checked
}

/// A line whose number may be a rounded result.
struct Candidate<'a> {
    statement: usize,
    equation: &'a Equation,
    value: Value,
    /// Without the zeros at the end of a whole number.
    digits: usize,
    is_likely_given: bool,
}

/// The lines with the most digits come first.
fn candidates<'a>(problem: &'a Problem, conflict: &Conflict) -> Vec<Candidate<'a>> {
    let candidate = |(statement, equation): (usize, &'a Equation)| {
        let value = equation.value.filter(|_| conflict.statements.contains(&statement))?;
        let number = value.quantity.number;
        let is_whole = value.digits == format::exact(number.abs()).len();
        let needed =
            (1..value.digits).find(|&digits| format::round_to_digits(number, digits) == number);
        let digits = needed.filter(|_| is_whole).unwrap_or(value.digits);
        // A T or a p without decimals is nearly always one of the problem's givens.
        let is_likely_given = is_whole
            && matches!(
                value.quantity.unit.dimension,
                Dimension::Temperature | Dimension::Pressure
            );
        Some(Candidate { statement, equation, value, digits, is_likely_given })
    };
    let lines = problem
        .relations
        .iter()
        .filter_map(|relation| relation.statement().zip(relation.equation()));
    let mut candidates: Vec<Candidate> = lines.filter_map(candidate).collect();
    let most = candidates.iter().map(|candidate| candidate.digits).max().unwrap_or(0);
    candidates.retain(|candidate| {
        candidate.digits >= FEWEST_DIGITS && !candidate.is_likely_given
            || candidate.digits == most && most > 1
    });
    order::sort_by_key(&mut candidates, |candidate| {
        (usize::MAX - candidate.digits, candidate.is_likely_given)
    });
    candidates.truncate(MOST_CANDIDATES);
    candidates
}

impl Candidate<'_> {
    fn agrees_with(&self, branch: &Branch) -> bool {
        let Some(&left) = self.equation.node_values(0, &branch.values).last() else { return false };
        let unit: Unit = self.value.quantity.unit;
        let (found, typed) =
            (unit.express(left / unit.dimension.base_size()), self.value.quantity.number);
        // With two digits, the zeros of 1100 would hide too much.
        let digits = if self.digits < FEWEST_DIGITS { self.value.digits } else { self.digits };
        found.is_finite() && format::round_to_digits(found, digits) == typed
    }
}
