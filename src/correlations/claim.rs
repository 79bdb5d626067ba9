//! What someone says of a model's error, and a fair verdict on it.

use super::Relation;
use super::data_set::DataSet;
use super::statistics::{Comparison, MeasuredError};
use crate::numerals::format;
use crate::units::Property;
use crate::units::unit::{CELSIUS, PA};

/// A claim that is exceeded by no more than this factor roughly holds.
const ROUGHLY: f64 = 1.25;

/// What a claimed error is a figure of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Statistic {
    /// The average size of the errors. In percent it is the AAPE.
    Mean,
    /// The largest error.
    Bound,
}

/// How a claim counts an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Percent,
    PercentOfCelsius,
    Pascals,
}

/// How closely our check matches what was claimed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// The same data, or a bound over a stated range, which any point of it can break.
    Direct,
    /// We had to reconstruct the points, or to infer the formula.
    Reconstructed,
    /// The check is of something else, for this reason.
    NotComparable(&'static str),
}

pub const SUBSET: Basis = Basis::NotComparable("only a part of the data");
pub const MISPRINT: Basis = Basis::NotComparable("a misprinted form");
pub const FLUIDS_IN_GENERAL: Basis = Basis::NotComparable("claimed for fluids in general");

/// What a measured error says of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// The error, rounded as the claim is, does not exceed it.
    Holds,
    /// It exceeds the claim by no more than a quarter.
    RoughlyHolds,
    /// It is larger, but the points or the formula are Steamlab's reconstruction.
    NotReproduced,
    /// It is larger, on the claim's own terms.
    Fails,
    /// The check cannot judge the claim, for this reason.
    Withheld(&'static str),
}

/// An error that is claimed for a model.
#[derive(Clone, Debug)]
pub struct Claim {
    /// The property that the claim is about.
    pub property: Property,
    /// Whether it is a mean or a bound.
    pub statistic: Statistic,
    /// The claimed error, in its [unit](Self::unit).
    pub size: f64,
    /// Who makes the claim.
    pub by: &'static str,
    pub(crate) measure: Measure,
    pub(crate) basis: Basis,
    /// The points on which it is checked.
    pub(crate) data: DataSet,
}

impl Claim {
    /// A claim that no error on the data exceeds a percentage.
    pub(crate) fn bound(property: Property, size: f64, by: &'static str, data: &DataSet) -> Self {
        Self {
            property,
            statistic: Statistic::Bound,
            size,
            by,
            measure: Measure::Percent,
            basis: Basis::Direct,
            data: data.clone(),
        }
    }

    pub(crate) fn on(self, basis: Basis) -> Self {
        Self { basis, ..self }
    }

    /// The unit of its size, which for most claims is `%`.
    pub fn unit(&self) -> &'static str {
        match self.measure {
            Measure::Percent => "%",
            Measure::PercentOfCelsius => "% of the °C value",
            Measure::Pascals => "Pa",
        }
    }

    /// The figure of a [measurement](super::Model::measured_for) that answers the claim.
    pub fn answer(&self, error: &MeasuredError) -> f64 {
        match self.statistic {
            Statistic::Mean => error.mean,
            Statistic::Bound => error.worst.abs(),
        }
    }

    /// Whether the claim stands up to its [answer](Self::answer).
    ///
    /// ```
    /// use steamlab::correlations::{Catalogue, Verdict};
    ///
    /// let catalogue = Catalogue::standard();
    /// let model = catalogue.get("al-janabi").unwrap();
    /// let claim = &model.claims()[0];
    /// let measured = claim.answer(&model.measured_for(claim).unwrap());
    /// assert_eq!(claim.verdict(measured), Verdict::Holds);
    /// ```
    pub fn verdict(&self, measured: f64) -> Verdict {
        let printed = format::exact(self.size);
        let decimals = printed.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        // A whole number is a limit, and not the rounding of a larger one.
        let rounding = if decimals == 0 { 0.0 } else { 0.5 / 10f64.powi(decimals as i32) };
        match self.basis {
            Basis::NotComparable(reason) => Verdict::Withheld(reason),
            _ if measured <= self.size + rounding => Verdict::Holds,
            _ if measured <= ROUGHLY * self.size => Verdict::RoughlyHolds,
            Basis::Reconstructed => Verdict::NotReproduced,
            Basis::Direct => Verdict::Fails,
        }
    }

    /// A relation's errors on the claim's points, in the claim's unit.
    pub(super) fn measured(&self, relation: &Relation) -> Option<MeasuredError> {
        let mut comparison = Comparison::new(relation, &self.data.observations(self.property));
        for point in &mut comparison.points {
            let observed = point.observed.value;
            point.percent *= match self.measure {
                Measure::Percent => 1.0,
                Measure::PercentOfCelsius => observed / CELSIUS.express(observed),
                Measure::Pascals => PA.express(observed) / 100.0,
            };
        }
        comparison.summary()
    }
}
