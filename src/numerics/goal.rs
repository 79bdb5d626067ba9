//! Finds the input at which a result has a wanted value, or says why there is none.

use super::roots::{self, Sample};
use super::scan::{Piecewise, Scan};

/// A relative miss this small is rounding, so a goal at an edge or at a peak is still met.
const ROUNDING: f64 = 1e-9;
/// One this large is a jump that the function's pieces did not show.
const JUMP: f64 = 1e-6;
/// A goal this little beyond the result's reach is the end of that reach, rounded to six digits.
const SIX_DIGITS: f64 = 5e-6;
/// Where two equations meet they may differ by this much, and so give one solution twice.
const SEAM: f64 = 3e-4;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    /// In rising order.
    Solutions(Vec<Solution>),
    /// The result has this value, whatever the input is.
    Independent(f64),
    /// The result's least and greatest values, each after its input. A goal between them lies in a jump.
    Missed([Sample; 2]),
    /// The result has no value for any input.
    Undefined,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Solution {
    pub input: f64,
    /// Whether every input from the previous solution up to this one is a solution too.
    pub ends_span: bool,
}

/// Searches between the first and the last of the rising `places`, which need only be close enough
/// together to show each turn of the result.
pub fn seek(result: Piecewise, places: &[f64], wanted: f64) -> Outcome {
    let scan = Scan::new(result, places);
    let by_value = |a: &Sample, b: &Sample| a.1.total_cmp(&b.1);
    let (Some(least), Some(greatest)) =
        (scan.samples().min_by(by_value), scan.samples().max_by(by_value))
    else {
        return Outcome::Undefined;
    };
    let at_places: Vec<f64> =
        scan.samples().filter(|sample| places.contains(&sample.0)).map(|sample| sample.1).collect();
    let typical = at_places.get(at_places.len() / 2).copied().unwrap_or(greatest.1);
    let is_near = |value: f64, share: f64| (value - typical).abs() <= share * typical.abs();
    if at_places.iter().all(|&value| is_near(value, ROUNDING))
        && is_near(least.1, SEAM)
        && is_near(greatest.1, SEAM)
    {
        return Outcome::Independent(typical);
    }

    let nearest = wanted.max(least.1).min(greatest.1);
    let is_rounded = (wanted - nearest).abs() <= SIX_DIGITS * wanted.abs();
    let wanted = if is_rounded { nearest } else { wanted };
    // A goal that is a flat stretch's value, rounded likewise, is met all along that stretch.
    let is_level = |pair: &&[f64]| {
        (pair[0] - pair[1]).abs() <= ROUNDING * pair[0].abs()
            && (pair[0] - wanted).abs() <= SIX_DIGITS * wanted.abs()
    };
    let wanted = at_places.windows(2).find(is_level).map_or(wanted, |pair| pair[0]);
    // A goal of zero has no size of its own to judge a miss by.
    let size = if wanted == 0.0 { typical.abs().min(1.0) } else { wanted.abs() };
    let misses_by = |input| result(input).value.map_or(f64::MAX, |value| (value - wanted).abs());
    let mut roots = scan.places_of(wanted, ROUNDING * size);
    roots.retain(|&input| misses_by(input) <= JUMP * size);

    // A run of roots with nothing but roots between them is one solution, or a span of them.
    let is_joined = |&a: &f64, &b: &f64| {
        let mut between = scan.samples().filter(|sample| a < sample.0 && sample.0 < b);
        let is_flat = between.all(|sample| (sample.1 - wanted).abs() <= JUMP * size);
        is_same(a, b) || is_flat && misses_by(0.5 * (a + b)) <= JUMP * size
    };
    let mut solutions = Vec::new();
    for run in roots.chunk_by(is_joined) {
        let (first, last) = (run[0], run[run.len() - 1]);
        if is_same(first, last) {
            let best = run.iter().min_by(|&&a, &&b| misses_by(a).total_cmp(&misses_by(b)));
            solutions.extend(best.map(|&input| Solution { input, ends_span: false }));
        } else {
            let is_met = |input| misses_by(input) <= ROUNDING * size;
            let below = places.iter().copied().rfind(|&place| place < first && !is_met(place));
            let above = places.iter().copied().find(|&place| place > last && !is_met(place));
            solutions
                .push(Solution { input: end_of_span(&is_met, first, below), ends_span: false });
            solutions.push(Solution { input: end_of_span(&is_met, last, above), ends_span: true });
        }
    }
    if solutions.is_empty() {
        Outcome::Missed([least, greatest])
    } else {
        Outcome::Solutions(solutions)
    }
}

/// The last input that meets the goal, on the way from one that does to one that does not.
fn end_of_span(is_met: &dyn Fn(f64) -> bool, inside: f64, outside: Option<f64>) -> f64 {
    outside.map_or(inside, |outside| roots::last_where(is_met, inside, outside))
}

fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= SEAM * a.abs().max(b.abs()) + ROUNDING
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::sampling::steps;
    use crate::numerics::scan::Reading;

    /// Between 0 and 10, with no word of its pieces.
    fn sought(f: fn(f64) -> Option<f64>, wanted: f64) -> Outcome {
        seek(&|x| Reading::new(f(x), []), &steps((0.0, 10.0), 10).collect::<Vec<_>>(), wanted)
    }

    #[track_caller]
    fn assert_solutions(outcome: Outcome, expected: &[f64]) {
        let Outcome::Solutions(found) = outcome else { panic!("{outcome:?}") };
        let is_right =
            |(solution, expected): (&Solution, &f64)| (solution.input - expected).abs() < 1e-6;
        assert!(
            found.len() == expected.len() && found.iter().zip(expected).all(is_right),
            "{found:?}"
        );
    }

    #[test]
    fn finds_both_sides_of_a_peak_between_two_places_and_the_peak_once() {
        let peak = |x: f64| Some(1.0 - (x - 4.4).powi(2));
        assert_solutions(sought(peak, 0.99), &[4.3, 4.5]);
        assert_solutions(sought(peak, 1.0), &[4.4]);
        assert_solutions(sought(peak, 1.000_004), &[4.4]);
        let Outcome::Missed([least, greatest]) = sought(peak, 1.001) else { panic!() };
        assert!(least.0 == 10.0 && (greatest.1 - 1.0).abs() < 1e-12);
    }

    #[test]
    fn finds_a_goal_at_the_very_edge_once() {
        assert_solutions(sought(|x| (x <= 2.7).then_some(x / 2.7), 1.0), &[2.7]);
    }

    #[test]
    fn takes_neither_a_jump_nor_a_pole_for_a_root() {
        assert!(matches!(sought(|x| Some(x + (x / 6.5).floor()), 7.0), Outcome::Missed(_)));
        assert!(matches!(sought(|x| Some(1.0 / (x - 3.3)), 0.0), Outcome::Missed(_)));
    }

    #[test]
    fn gives_a_flat_stretch_by_its_ends() {
        let f = |x: f64| Reading::new(Some(x.max(3.5)), [u8::from(x < 3.5)]);
        let outcome = seek(&f, &[1.0, 2.0, 3.0, 4.0], 3.5);
        assert!(matches!(&outcome, Outcome::Solutions(ends) if ends[1].ends_span));
        assert_solutions(outcome, &[1.0, 3.5]);
    }

    #[test]
    fn a_flat_stretch_ends_where_it_ends_and_not_at_a_place_that_was_tried() {
        let f = |x: f64| Some(x.min(2.3) + (x - 6.6).max(0.0) + 1e-7);
        assert_solutions(sought(f, 2.3), &[2.3, 6.6]);
    }

    #[test]
    fn tells_a_constant_and_a_result_without_values() {
        assert!(matches!(sought(|x| Some(2.0 + 1e-13 * x.sin()), 3.0), Outcome::Independent(_)));
        assert_eq!(sought(|_| None, 3.0), Outcome::Undefined);
    }
}
