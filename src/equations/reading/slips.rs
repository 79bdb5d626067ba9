//! Names that stand only once, and look like a slip of another.

use super::problem::Problem;
use crate::equations::names::Name;

fn folded(name: &Name) -> Vec<char> {
    name.to_string().to_lowercase().chars().filter(|&letter| letter != '_').collect()
}

/// Whether one letter is missing, added, changed or swapped with the next. Other digits make another name.
fn is_one_letter_off(a: &[char], b: &[char]) -> bool {
    let same_start = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let (mut a, mut b) = (&a[same_start..], &b[same_start..]);
    while let ([first @ .., x], [second @ .., y]) = (a, b)
        && x == y
    {
        (a, b) = (first, second);
    }
    match (a, b) {
        ([x], [y]) => !(x.is_ascii_digit() && y.is_ascii_digit()),
        ([_], []) | ([], [_]) => true,
        ([w, x], [y, z]) => (w, x) == (z, y),
        _ => false,
    }
}

/// The variable that another may have been meant as. One that `is_loose`, since it is never used or never
/// found, needs less likeness than one that has its place in the problem.
pub fn meant_by(problem: &Problem, variable: usize, is_loose: bool) -> Option<usize> {
    let suspect = &problem.variables[variable];
    let letters = folded(&suspect.name);
    let is_in_use = |other: usize| {
        problem.count_of_lines(other) > 0
            || is_loose && problem.variables[other].name.state().is_some()
    };
    let others =
        || (0..problem.variables.len()).filter(|&other| other != variable && is_in_use(other));
    let differs_in_case = |&other: &usize| {
        let other = &problem.variables[other];
        folded(&other.name) == letters && (is_loose || other.powers.is_like(suspect.powers))
    };
    let is_near = |&other: &usize| {
        let other = folded(&problem.variables[other].name);
        is_loose && letters.len().max(other.len()) > 1 && is_one_letter_off(&letters, &other)
            // Nearly all short names are alike.
            && (letters.len().min(other.len()) > 2 || other.iter().any(char::is_ascii_digit) && letters.contains(&'l'))
    };
    others().find(differs_in_case).or_else(|| others().find(is_near))
}
