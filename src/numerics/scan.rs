//! Every root of a function that has corners, jumps, and stretches without a value.

use super::roots::{self, Sample};

/// A border is closed in on by halving a step this often, which brings it to within 10⁻¹² of the step.
const HALVINGS: u32 = 40;
/// A change this small, relative to the value, is rounding and no turn.
const NOISE: f64 = 1e-10;

/// What a function gives at one place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub value: Option<f64>,
    /// Any number that names the smooth piece that it is on, or the reason why it has no value.
    /// Between two different reasons there may be a narrow stretch with values, which is then found.
    pub piece: u64,
}

impl Reading {
    /// `traits` are whatever changes at a corner or a jump, such as the phases of some states.
    pub fn new(value: Option<f64>, traits: impl IntoIterator<Item = u8>) -> Self {
        let mix = |piece: u64, own| piece.wrapping_mul(257).wrapping_add(u64::from(own) + 1);
        Self {
            value: value.filter(|value| value.is_finite()),
            piece: traits.into_iter().fold(0, mix),
        }
    }

    fn is_on_piece_of(self, other: Self) -> bool {
        self.piece == other.piece && self.value.is_some() == other.value.is_some()
    }
}

pub type Piecewise<'a> = &'a dyn Fn(f64) -> Reading;

type Probe = (f64, Reading);

/// The shape of a function, found from its values at some places.
pub struct Scan<'a> {
    f: Piecewise<'a>,
    /// For each piece with values, its samples in rising order. Between neighbours it is monotone.
    pieces: Vec<Vec<Sample>>,
}

impl<'a> Scan<'a> {
    /// `places` must rise.
    pub fn new(f: Piecewise<'a>, places: &[f64]) -> Self {
        // A turn shows only between two samples, so each end gets a close neighbour.
        let mut places = places.to_vec();
        if let ([first, second, ..], [.., before, last]) = (&places[..], &places[..]) {
            let inside = [first + (second - first) / 1e3, last - (last - before) / 1e3];
            places.insert(1, inside[0]);
            places.insert(places.len() - 1, inside[1]);
        }
        let mut probes: Vec<Probe> = Vec::new();
        for place in places {
            let probe = (place, f(place));
            if let Some(&last) = probes.last() {
                close_in(f, last, probe, HALVINGS, &mut probes);
            }
            probes.push(probe);
        }
        let runs = probes.chunk_by(|a, b| a.1.is_on_piece_of(b.1));
        Self { f, pieces: runs.map(|run| with_turns(f, run)).collect() }
    }

    pub fn samples(&self) -> impl Iterator<Item = Sample> {
        self.pieces.iter().flatten().copied()
    }

    /// Where it has a value, in rising order. One within `tolerance` counts too, as at a turn or at
    /// the end of a piece. A jump between two pieces does not.
    pub fn places_of(&self, wanted: f64, tolerance: f64) -> Vec<f64> {
        let miss = |place| (self.f)(place).value.map_or(f64::NAN, |value| value - wanted);
        let roots_in = |piece: &Vec<Sample>| {
            let knots: Vec<Sample> = piece.iter().map(|&(x, value)| (x, value - wanted)).collect();
            roots::all(&miss, &knots, tolerance)
        };
        self.pieces.iter().flat_map(roots_in).collect()
    }
}

/// The samples of one piece, and its turning points among them.
fn with_turns(f: Piecewise, run: &[Probe]) -> Vec<Sample> {
    let value = |place| f(place).value.unwrap_or(f64::NAN);
    let samples: Vec<Sample> =
        run.iter().filter_map(|&(place, reading)| Some((place, reading.value?))).collect();
    let mut knots = samples.clone();
    for trio in samples.windows(3) {
        let moves = |sample: &Sample| (sample.1 - trio[1].1).abs() > NOISE * trio[1].1.abs();
        if trio.iter().any(moves) {
            for turn in roots::turning_points(&value, trio).filter(|turn| turn.1.is_finite()) {
                knots.insert(knots.partition_point(|knot| knot.0 < turn.0), turn);
            }
        }
    }
    knots
}

/// Adds probes between two that lie on different pieces, ever closer to each border.
fn close_in(f: Piecewise, low: Probe, high: Probe, halvings: u32, probes: &mut Vec<Probe>) {
    if halvings == 0 || low.1.is_on_piece_of(high.1) {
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

    fn roots_of(f: &dyn Fn(f64) -> (Option<f64>, bool), places: &[f64]) -> Vec<f64> {
        Scan::new(&|x| Reading::new(f(x).0, [u8::from(f(x).1)]), places).places_of(0.0, 0.0)
    }

    #[test]
    fn finds_a_narrow_stretch_between_two_kinds_of_gap() {
        let f = |x: f64| ((0.3..0.3001).contains(&x).then_some(x - 0.30005), x < 0.3);
        assert_roots(&roots_of(&f, &[0.0, 1.0]), &[0.30005]);
    }

    #[test]
    fn finds_a_root_just_before_the_values_end() {
        let f = |x: f64| ((x < 1.5).then_some(x - 1.4999), true);
        assert_roots(&roots_of(&f, &[0.0, 1.0, 2.0]), &[1.4999]);
    }

    #[test]
    fn finds_both_roots_beside_a_corner_between_two_places() {
        let f = |x: f64| (Some((x - 0.3).abs() - 0.001), x < 0.3);
        assert_roots(&roots_of(&f, &[0.0, 1.0]), &[0.299, 0.301]);
    }

    #[test]
    fn finds_both_roots_of_a_turn_in_the_first_or_the_last_step() {
        for middle in [0.2, 2.8] {
            let f = |x: f64| (Some((x - middle).powi(2) - 0.01), true);
            assert_roots(&roots_of(&f, &[0.0, 1.0, 2.0, 3.0]), &[middle - 0.1, middle + 0.1]);
        }
    }

    #[test]
    fn takes_no_change_of_sign_across_a_gap_or_a_jump_for_a_root() {
        let step = |x: f64| (Some(if x < 0.3 { -1.0 } else { 1.0 }), x < 0.3);
        assert_roots(&roots_of(&step, &[0.0, 1.0]), &[]);
        let f = |x: f64| ((x.abs() > 0.5).then_some(x), true);
        assert_roots(&roots_of(&f, &[-1.0, 0.0, 1.0]), &[]);
    }
}
