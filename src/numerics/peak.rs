//! The greatest value of a function, also between the places at which it is tried.

use super::roots::{self, Sample};

/// A search narrows its interval this often, which brings it to within a millionth of a step.
const NARROWINGS: usize = 30;
/// A peak whose samples reach less than this share of the greatest will not pass that between them.
const PROMISING: f64 = 0.5;

/// A function that is not negative, and may have stretches without a value.
type Size<'a> = &'a dyn Fn(f64) -> Option<f64>;

/// Searches from the first to the last of the rising `places`, which need only be close enough
/// together to show each peak and each stretch without a value.
pub fn greatest(size: Size, places: &[f64]) -> Option<f64> {
    let mut tried: Vec<(f64, Option<f64>)> = Vec::new();
    for &place in places {
        let own = (place, size(place));
        match (tried.last(), own.1) {
            (Some(&(inside, Some(_))), None) => tried.push(last_value(size, inside, place)),
            (Some(&(outside, None)), Some(_)) => tried.push(last_value(size, place, outside)),
            _ => {}
        }
        tried.push(own);
    }
    let mut best = tried.iter().filter_map(|trial| trial.1).reduce(f64::max)?;
    let samples: Vec<Sample> = tried.iter().map(|&(x, value)| (x, value.unwrap_or(-1.0))).collect();
    for (index, &top) in samples.iter().enumerate() {
        let before = samples[index.saturating_sub(1)];
        let after = samples[(index + 1).min(samples.len() - 1)];
        if top.1 >= before.1.max(after.1) && top.1 > PROMISING * best {
            best = best.max(climb(size, before.0, top, after.0));
        }
    }
    Some(best)
}

/// The last place with a value, on the way from one that has one to one that has none.
fn last_value(size: Size, inside: f64, outside: f64) -> (f64, Option<f64>) {
    let place = roots::last_where(&|place| size(place).is_some(), inside, outside);
    (place, size(place))
}

/// The height of the peak around a sample, by golden section. It keeps the highest sample so far, and
/// so also finds the top of a jump.
fn climb(size: Size, mut low: f64, mut top: Sample, mut high: f64) -> f64 {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    const JUST_INSIDE: f64 = 1e-4;
    let value = |place| size(place).unwrap_or(-1.0);
    // Most errors are worst at an end of their range, and one look shows that.
    let is_at_end = top.0 == low || top.0 == high;
    if is_at_end && value(top.0 + JUST_INSIDE * (low + high - 2.0 * top.0)) <= top.1 {
        return top.1;
    }
    for _ in 0..NARROWINGS {
        let far = if top.0 - low > high - top.0 { low } else { high };
        let place = top.0 + GOLDEN * (far - top.0);
        let mut lower = (place, value(place));
        if lower.1 > top.1 {
            std::mem::swap(&mut lower, &mut top);
        }
        *(if lower.0 < top.0 { &mut low } else { &mut high }) = lower.0;
    }
    top.1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_greatest(size: fn(f64) -> Option<f64>, expected: f64) {
        let found = greatest(&size, &[0.0, 1.0, 2.0, 3.0]).unwrap();
        assert!((found - expected).abs() < 1e-5, "{found}");
    }

    #[test]
    fn finds_a_peak_a_jump_and_an_edge_between_two_places() {
        assert_greatest(|x| Some(10.0 - (x - 1.4).powi(2)), 10.0);
        assert_greatest(|x| Some(10.0 - (x - 0.2).powi(2)), 10.0);
        assert_greatest(|x| Some(if x < 1.7 { x } else { 0.1 }), 1.7);
        assert_greatest(|x| (x < 2.9).then(|| 1.0 / (3.0 - x)), 10.0);
        assert_eq!(greatest(&|_| None, &[0.0, 1.0]), None);
    }
}
