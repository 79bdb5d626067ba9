//! A model against observations: each error, and their summary.

use super::{Observation, Relation};
use crate::units::Property;

/// The signed error in percent, unless the reference is too near zero for one to mean anything.
pub fn percent_error(property: Property, value: f64, reference: f64) -> Option<f64> {
    let percent = 100.0 * (value - reference) / reference.abs();
    (reference.abs() > property.near_zero() && percent.is_finite()).then_some(percent)
}

/// A model's value beside one observation.
#[derive(Clone, Copy, Debug)]
pub struct Deviation {
    pub observed: Observation,
    pub calculated: f64,
    pub percent: f64,
}

#[derive(Clone, Debug)]
pub struct Comparison {
    pub points: Vec<Deviation>,
    /// Observations at which there is no percent error.
    pub skipped: usize,
}

/// How far a model is from a set of observations, in percent of the observed values.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct MeasuredError {
    /// The average absolute percent error (AAPE).
    pub mean: f64,
    /// The mean of the signed errors.
    pub bias: f64,
    /// The root of the mean square.
    pub rms: f64,
    /// The largest error, with its sign.
    pub worst: f64,
    /// Where that is.
    pub worst_at: Observation,
    /// How many points were compared.
    pub points: usize,
    /// How many more were left out: the model has no value there, or the observed one is near zero.
    pub skipped: usize,
}

impl Comparison {
    pub fn new(relation: &Relation, observations: &[Observation]) -> Self {
        let point = |&observed: &Observation| {
            let calculated = relation.at(observed.t, observed.p).ok()?;
            Some(Deviation {
                observed,
                calculated,
                percent: percent_error(relation.property, calculated, observed.value)?,
            })
        };
        let points: Vec<Deviation> = observations.iter().filter_map(point).collect();
        Self { skipped: observations.len() - points.len(), points }
    }

    /// `None` without points.
    pub fn summary(&self) -> Option<MeasuredError> {
        let worst =
            *self.points.iter().max_by(|a, b| a.percent.abs().total_cmp(&b.percent.abs()))?;
        let mean = |f: fn(f64) -> f64| {
            self.points.iter().map(|point| f(point.percent)).sum::<f64>() / self.points.len() as f64
        };
        Some(MeasuredError {
            mean: mean(f64::abs),
            bias: mean(|e| e),
            rms: mean(|e| e * e).sqrt(),
            worst: worst.percent,
            worst_at: worst.observed,
            points: self.points.len(),
            skipped: self.skipped,
        })
    }
}
