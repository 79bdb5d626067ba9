//! Finds observations that are far from the rest, such as one typed in another unit.
//!
//! The fitted formula cannot tell them, since a wild value drags the fit towards itself. So each
//! value is taken as a ratio to IF97's, which leaves a nearly flat curve. It is then compared with
//! a Theil–Sen line through its neighbours, and the gap with the median gap of all (Hampel's rule).

use crate::correlations::Observation;
use crate::if97::Saturation;
use crate::numerics::order::{self, median};
use crate::units::Property;
use crate::units::unit::ATMOSPHERE;

/// With fewer points, there is no "rest" to go by.
const FEWEST_POINTS: usize = 5;
const NEIGHBOURS: usize = 6;
/// A far point's gap is at least this many times the median gap: about eight standard deviations.
const GAPS: f64 = 12.0;
/// It is also this many times the usual step between its neighbours, which a bend of the curve is not.
const STEPS: f64 = 4.0;
/// And it is at least this share of its value, which rounding is not.
const LEAST_GAP: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outlier {
    /// Its place among the observations.
    pub index: usize,
    /// The value that its neighbours suggest.
    pub expected: f64,
}

/// A scale on which equal steps are equal ratios, and which also passes through zero.
#[derive(Clone, Copy)]
struct Scale {
    /// Below about this size it is linear.
    near_zero: f64,
}

impl Scale {
    fn of(self, value: f64) -> f64 {
        libm::asinh(value / self.near_zero)
    }

    fn back(self, scaled: f64) -> f64 {
        libm::sinh(scaled) * self.near_zero
    }
}

/// IF97's value for an observation. Where its phase is open, that of the phase which is closest.
fn reference(property: Property, point: &Observation) -> Option<f64> {
    let p = if point.has_pressure() { point.p } else { ATMOSPHERE };
    let own = Observation::of_if97(property, point.t, p).map(|observation| observation.value);
    let line = Saturation::at_temperature(point.t).ok().filter(|line| {
        !property.is_saturation()
            && (!point.has_pressure() || (line.pressure() / p - 1.0).abs() < 0.03)
    });
    let saturated = line
        .iter()
        .flat_map(|line| [line.liquid, line.vapour])
        .filter_map(|state| state.get(property));
    saturated.chain(own).min_by(|a, b| (a - point.value).abs().total_cmp(&(b - point.value).abs()))
}

/// Where the Theil–Sen line through some points lies at `x`: the median slope, through the median height.
fn line_at(points: &[(f64, f64)], x: f64) -> f64 {
    let pairs =
        points.iter().flat_map(|a| points.iter().filter(|b| b.0 > a.0).map(move |b| (a, b)));
    let slope = median(pairs.map(|(a, b)| (b.1 - a.1) / (b.0 - a.0))).unwrap_or(0.0);
    median(points.iter().map(|point| point.1 + slope * (x - point.0))).unwrap_or(0.0)
}

/// The observations that are far from the rest, in their order.
pub fn find(property: Property, points: &[Observation]) -> Vec<Outlier> {
    let scale = Scale { near_zero: (30.0 * property.near_zero()).max(1e-30) };
    let references: Vec<Option<f64>> =
        points.iter().map(|point| reference(property, point)).collect();
    // Data from far outside IF97 are judged as they are.
    let has_reference = 4 * references.iter().flatten().count() >= 3 * points.len();
    let base = |index: usize| {
        if has_reference { references[index].map(|value| scale.of(value)) } else { Some(0.0) }
    };
    let mut judged: Vec<(usize, f64)> =
        (0..points.len()).filter_map(|index| Some((index, base(index)?))).collect();
    if judged.len() < FEWEST_POINTS {
        return Vec::new();
    }
    order::sort_by_key(&mut judged, |each| points[each.0].t);
    let curve: Vec<(f64, f64)> = judged
        .iter()
        .map(|&(index, base)| (points[index].t, scale.of(points[index].value) - base))
        .collect();

    // For each point, the height that its neighbours suggest, and their usual step.
    let surroundings = |nth: usize| {
        let first =
            nth.saturating_sub(NEIGHBOURS / 2).min(curve.len().saturating_sub(NEIGHBOURS + 1));
        let around = (first..curve.len()).take(NEIGHBOURS + 1).filter(|&other| other != nth);
        let neighbours: Vec<(f64, f64)> = around.map(|other| curve[other]).collect();
        let step = median(neighbours.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()));
        (line_at(&neighbours, curve[nth].0), step.unwrap_or(0.0))
    };
    let surroundings: Vec<(f64, f64)> = (0..curve.len()).map(surroundings).collect();
    let gap = |nth: usize| (curve[nth].1 - surroundings[nth].0).abs();
    let usual_gap = median((0..curve.len()).map(gap)).unwrap_or(0.0);
    let is_far = |&nth: &usize| {
        let is_waters_own = has_reference && curve[nth].1.abs() < LEAST_GAP;
        !is_waters_own
            && gap(nth) > (GAPS * usual_gap).max(STEPS * surroundings[nth].1).max(LEAST_GAP)
    };
    let outlier = |nth: usize| Outlier {
        index: judged[nth].0,
        expected: scale.back(judged[nth].1 + surroundings[nth].0),
    };
    let mut outliers: Vec<Outlier> = (0..curve.len()).filter(is_far).map(outlier).collect();
    order::sort_by_key(&mut outliers, |outlier| outlier.index);
    outliers
}
