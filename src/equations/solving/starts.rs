//! The search for several unknowns at once: Levenberg–Marquardt, from starts that are the same every time.

use super::evaluation::Miss;
use super::search::{Completeness, Finding, Root};
use super::trials::{Trial, Trials};
use crate::equations::reading::problem::Variable;
use crate::numerics::order;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::water::Standards;
use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::storage::Owned;
use nalgebra::{DMatrix, DVector, Dyn};

/// So many places are looked at. The search starts from the first that have values, which are spread evenly,
/// and from the most promising of the others.
const SAMPLES: usize = 240;
const SPREAD_STARTS: usize = 16;
const PROMISING_STARTS: usize = 8;
/// The search is given this many trials for each unknown, from one start.
const PATIENCE: usize = 25;
/// The relative miss at which a condition holds.
const HOLDS: f64 = 1e-9;
/// Two solutions closer than this on every axis are one.
const SAME: f64 = 1e-5;
/// The step of a finite difference, on an axis.
const STEP: f64 = 1e-7;
/// What a trial without values is said to miss by, so that the search turns back.
const FAR_OFF: f64 = 1e3;
/// Their roots have no common measure, so their multiples spread the samples evenly.
const PRIMES: [f64; 12] = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0, 31.0, 37.0];

/// Turns a number into a variable's value. From 0 to 1 it gives the usual values.
#[derive(Clone, Copy)]
struct Axis {
    /// In coherent SI.
    usual: (f64, f64),
    is_logarithmic: bool,
}

impl Axis {
    fn of(variable: &Variable, standards: Standards) -> Self {
        let dimension = variable.dimension();
        let (low, high, is_logarithmic) = match (variable.name.property(), dimension) {
            (Some(Property::Quality), _) => (0.0, 1.0, false),
            (_, Dimension::Temperature) if variable.is_temperature => (275.0, 1073.0, false),
            (_, Dimension::Pressure) => (1e-3, 40.0, true),
            (_, Dimension::Volume) => (1e-3, 100.0, true),
            (_, Dimension::Energy) => (0.0, 4000.0, false),
            (_, Dimension::Entropy) => (0.0, 9.0, false),
            (_, Dimension::Fraction) => (-3.0, 5.0, false),
            (_, Dimension::Power | Dimension::TotalEnergy) => (-1e3, 1e4, false),
            _ if variable.is_positive() && standards == Standards::OnlyIf97 => (1e-2, 1e3, true),
            _ => (0.0, 100.0, false),
        };
        Self { usual: (low * dimension.base_size(), high * dimension.base_size()), is_logarithmic }
    }

    fn value(self, share: f64) -> f64 {
        let (low, high) = self.usual;
        if self.is_logarithmic {
            low * libm::pow(high / low, share)
        } else {
            low + share * (high - low)
        }
    }
}

/// The search from one start.
struct Descent<'a> {
    misses_at: &'a dyn Fn(&[f64]) -> Option<Vec<Miss>>,
    /// The size of each condition's terms at the start.
    sizes: Vec<f64>,
    place: DVector<f64>,
}

impl Descent<'_> {
    fn residuals_at(&self, place: &DVector<f64>) -> Option<DVector<f64>> {
        let misses = (self.misses_at)(place.as_slice())?;
        let residuals = misses
            .iter()
            .zip(&self.sizes)
            .map(|(miss, size)| (miss.sides[0] - miss.sides[1]) / size);
        Some(DVector::from_iterator(self.sizes.len(), residuals))
    }

    /// Whether the conditions leave no direction in which all of them go on holding.
    fn is_isolated(&self) -> bool {
        let Some(mut slopes) = self.jacobian() else { return true };
        for mut column in slopes.column_iter_mut() {
            column /= column.norm().max(f64::MIN_POSITIVE);
        }
        for mut row in slopes.row_iter_mut() {
            row /= row.norm().max(f64::MIN_POSITIVE);
        }
        slopes.full_piv_lu().u().diagonal().amin() > 1e-5
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Descent<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, place: &DVector<f64>) {
        self.place.copy_from(place);
    }

    fn params(&self) -> DVector<f64> {
        self.place.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(
            self.residuals_at(&self.place)
                .unwrap_or_else(|| DVector::repeat(self.sizes.len(), FAR_OFF)),
        )
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let here = self.residuals_at(&self.place)?;
        let slope = |axis: usize, step: f64| {
            let mut moved = self.place.clone();
            let step = step * moved[axis].abs().max(1.0);
            moved[axis] += step;
            Some((self.residuals_at(&moved)? - &here) / step)
        };
        let columns =
            (0..self.place.len()).map(|axis| slope(axis, STEP).or_else(|| slope(axis, -STEP)));
        Some(DMatrix::from_columns(&columns.collect::<Option<Vec<_>>>()?))
    }
}

fn worst(misses: &[Miss]) -> f64 {
    misses.iter().map(|miss| miss.relative().abs()).fold(0.0, f64::max)
}

pub async fn for_several(trials: &Trials<'_>) -> Finding {
    let axes: Vec<Axis> = trials
        .plan
        .tried
        .iter()
        .map(|&variable| Axis::of(&trials.problem.variables[variable], trials.standards))
        .collect();
    let values_at = |place: &[f64]| {
        axes.iter().zip(place).map(|(axis, &share)| axis.value(share)).collect::<Vec<_>>()
    };
    let sample = |count: usize| {
        PRIMES[..axes.len()]
            .iter()
            .map(|prime| (count as f64 * prime.sqrt()).fract())
            .collect::<Vec<_>>()
    };
    let look_around = |trial: &dyn Fn(&[f64]) -> Trial| {
        let sampled = |place: Vec<f64>| Some((trial(&values_at(&place)).misses?, place));
        (1..=SAMPLES).map(sample).filter_map(sampled).collect::<Vec<_>>()
    };
    let mut samples = trials.run(look_around).await;
    for (index, condition) in trials.plan.conditions().into_iter().enumerate() {
        if samples.len() > 1
            && samples.iter().all(|(misses, _)| misses[index].relative().abs() < HOLDS)
        {
            return Finding::Repeats(condition);
        }
    }
    let mut others = samples.split_off(SPREAD_STARTS.min(samples.len()));
    order::sort_by_key(&mut others, |sample| worst(&sample.0));

    let mut places: Vec<Vec<f64>> = Vec::new();
    let mut is_endless = false;
    for (misses, start) in samples.iter().chain(others.iter().take(PROMISING_STARTS)) {
        let descend = |trial: &dyn Fn(&[f64]) -> Trial| {
            let misses_at = |place: &[f64]| trial(&values_at(place)).misses;
            let sizes = misses.iter().map(|miss| miss.size.max(f64::MIN_POSITIVE)).collect();
            let descent =
                Descent { misses_at: &misses_at, sizes, place: DVector::from_column_slice(start) };
            let (descent, _) = LevenbergMarquardt::new().with_patience(PATIENCE).minimize(descent);
            let holds = worst(&misses_at(descent.place.as_slice())?) < HOLDS;
            holds.then(|| (descent.is_isolated(), descent.place.as_slice().to_vec()))
        };
        match trials.run(descend).await {
            Some((false, _)) => is_endless = true,
            Some((true, place)) => {
                let is_same = |other: &Vec<f64>| {
                    other.iter().zip(&place).all(|(a, b)| (a - b).abs() < SAME * a.abs().max(1.0))
                };
                if !places.iter().any(is_same) {
                    places.insert(places.partition_point(|other| other[0] < place[0]), place);
                }
            }
            None => {}
        }
    }
    let roots = places.iter().map(|place| Root { values: values_at(place), pick: trials.pick });
    match roots.collect::<Vec<_>>() {
        roots if !roots.is_empty() => Finding::Roots(roots, Completeness::MayHaveMore),
        _ if is_endless => Finding::Endless,
        _ => Finding::Nothing(None),
    }
}
