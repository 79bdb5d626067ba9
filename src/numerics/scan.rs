//! Every root of a function that has corners, jumps, and stretches without a value.

use super::roots::{self, Sample};

/// A border is closed in on by halving a step this often, which brings it to rounding.
const HALVINGS: u32 = 48;

/// A function's value, and a name for the smooth piece that it is on. `None` where it has no value.
pub type Piecewise<'a, Piece> = &'a dyn Fn(f64) -> Option<(f64, Piece)>;

/// The roots within each piece of a function, found from its values at rising `places`. A value
/// within `tolerance` of zero counts too, as at a turn or at the end of a piece. A jump does not.
pub fn roots_of<Piece: Copy + PartialEq>(
    f: Piecewise<Piece>,
    places: &[f64],
    tolerance: f64,
) -> Vec<f64> {
    let mut probes: Vec<Probe<Piece>> = Vec::new();
    for &place in places {
        let probe = (place, f(place));
        if let Some(&last) = probes.last() {
            close_in(f, last, probe, HALVINGS, &mut probes);
        }
        probes.push(probe);
    }
    let value = |place| f(place).map_or(f64::NAN, |(value, _)| value);
    let roots_in = |stretch: &[Probe<Piece>]| {
        let samples: Vec<Sample> =
            stretch.iter().filter_map(|&(place, found)| Some((place, found?.0))).collect();
        let mut knots: Vec<Sample> = roots::turning_points(&value, &samples).collect();
        knots.extend(&samples);
        knots.sort_by(|a, b| a.0.total_cmp(&b.0));
        roots::all(&value, &knots, tolerance)
    };
    probes.chunk_by(|&a, &b| piece_of(a) == piece_of(b)).flat_map(roots_in).collect()
}

/// A place, and what the function gave there.
type Probe<Piece> = (f64, Option<(f64, Piece)>);

fn piece_of<Piece>(probe: Probe<Piece>) -> Option<Piece> {
    probe.1.map(|(_, piece)| piece)
}

/// Adds probes between two that lie on different pieces, ever closer to each border.
fn close_in<Piece: Copy + PartialEq>(
    f: Piecewise<Piece>,
    low: Probe<Piece>,
    high: Probe<Piece>,
    halvings: u32,
    probes: &mut Vec<Probe<Piece>>,
) {
    if halvings == 0 || piece_of(low) == piece_of(high) {
        return;
    }
    let place = 0.5 * (low.0 + high.0);
    let middle = (place, f(place));
    close_in(f, low, middle, halvings - 1, probes);
    probes.push(middle);
    close_in(f, middle, high, halvings - 1, probes);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_roots(found: &[f64], expected: &[f64]) {
        assert_eq!(found.len(), expected.len(), "{found:?}");
        assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12), "{found:?}");
    }

    #[test]
    fn finds_a_root_just_before_the_values_end() {
        let f = |x: f64| (x < 1.5).then_some((x - 1.4999, ()));
        assert_roots(&roots_of(&f, &[0.0, 1.0, 2.0], 0.0), &[1.4999]);
    }

    #[test]
    fn finds_both_roots_beside_a_corner_between_two_places() {
        let f = |x: f64| Some(((x - 0.3).abs() - 0.001, x < 0.3));
        assert_roots(&roots_of(&f, &[0.0, 1.0], 0.0), &[0.299, 0.301]);
    }

    #[test]
    fn takes_no_change_of_sign_across_a_gap_or_a_jump_for_a_root() {
        let step = |x: f64| Some((if x < 0.3 { -1.0 } else { 1.0 }, x < 0.3));
        assert_roots(&roots_of(&step, &[0.0, 1.0], 0.0), &[]);
        let f = |x: f64| (x.abs() > 0.5).then_some((x, ()));
        assert_roots(&roots_of(&f, &[-1.0, 0.0, 1.0], 0.0), &[]);
    }
}
