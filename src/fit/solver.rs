//! The search for the nonlinear constants: a scan for starts, then Levenberg–Marquardt.
//!
//! The search is `async` only so that its caller can draw progress, or cancel it, between short
//! stretches of work.

use super::separable::{Projection, Separable};
use crate::correlations::closed_form::ClosedForm;
use crate::correlations::data_set::Observation;
use crate::numerals::format;
use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt, TerminationReason};
use nalgebra::storage::Owned;
use nalgebra::{DMatrix, DVector, Dyn};

pub const MAX_POINTS: usize = 5000;
pub const MAX_CONSTANTS: usize = 20;

/// Exponents worth trying. Whole numbers are avoided, since they often repeat another term.
const EXPONENTS: [f64; 8] = [0.11, 0.35, 0.7, 0.97, 1.4, 2.6, 7.0, 20.0];
/// How many of the scan's best points are followed downhill.
const STARTS: usize = 8;
/// Stretches of Levenberg–Marquardt for a start, and for the best of them.
const STRETCHES: [usize; 2] = [3, 60];
/// Rounds of reweighting for each of the best basins, and for the best of those.
const REWEIGHTINGS: [usize; 2] = [10, 150];
/// A constant that ends this many times larger than any start is on its way to infinity.
const RUNAWAY: f64 = 1e3;
/// In reweighting, a relative error below this counts as this.
const LEAST_ERROR: f64 = 1e-6;

/// What a fit makes as small as it can.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Aim {
    /// The sum of the squared errors.
    Squares,
    /// The sum of the squared relative errors.
    RelativeSquares,
    /// The average absolute percent error.
    Aape,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// Its constants are the first start.
    pub form: ClosedForm,
    pub observations: Vec<Observation>,
    pub aim: Aim,
}

/// Why a fit has no result.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The data have no more different states than the formula has constants.
    #[error("Too few points: {constants} constants need at least {} different states, and there are {points}.", constants + 1)]
    TooFewPoints {
        /// The different states in the data.
        points: usize,
        /// The constants in the formula.
        constants: usize,
    },
    /// Over 5,000 points or 20 constants.
    #[error(
        "A fit can take at most {} points and {MAX_CONSTANTS} constants.",
        format::count(MAX_POINTS)
    )]
    TooLarge,
    /// No start gives the formula a value at every point.
    #[error(
        "The formula has no value at some of the points. Check its range, its units and the starting values."
    )]
    Undefined,
    /// The other constants can make up for any change in this one.
    #[error(
        "The problem is singular: these data cannot tell {0} from the other constants. Remove it, or give data that vary more."
    )]
    Singular(String),
    /// The constants run away, or the search ends where the formula does.
    #[error(
        "The fit did not converge: it found no place where the constants settle. Try other starting values, or fewer constants."
    )]
    NoConvergence,
    /// The aim is relative, and an observed value is zero.
    #[error(
        "An observed value is zero, so it has no relative error. Fit by least squares instead."
    )]
    ZeroObserved,
    /// The search was stopped before its end.
    #[error("The fit was cancelled.")]
    Cancelled,
}

/// One point of the search.
#[derive(Clone)]
struct Trial<'a> {
    model: &'a Separable<'a>,
    weights: Vec<f64>,
    nonlinear: DVector<f64>,
    projection: Option<Projection>,
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Trial<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, nonlinear: &DVector<f64>) {
        self.projection = self.model.project(nonlinear.as_slice(), &self.weights);
        self.nonlinear = nonlinear.clone();
    }

    fn params(&self) -> DVector<f64> {
        self.nonlinear.clone()
    }

    /// Where the formula fails, a huge residual makes the search step back.
    fn residuals(&self) -> Option<DVector<f64>> {
        let failed = || DVector::from_element(self.weights.len(), 1e100);
        Some(
            self.projection.as_ref().map_or_else(failed, |projection| projection.residuals.clone()),
        )
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let here = &self.projection.as_ref()?.residuals;
        let mut jacobian = DMatrix::zeros(here.len(), self.nonlinear.len());
        for k in 0..self.nonlinear.len() {
            let (step, there) = [1e-6, -1e-6].into_iter().find_map(|share| {
                let mut shifted = self.nonlinear.clone();
                let step = share * shifted[k].abs().max(1e-3);
                shifted[k] += step;
                Some((step, self.model.project(shifted.as_slice(), &self.weights)?.residuals))
            })?;
            (0..here.len()).for_each(|row| jacobian[(row, k)] = (there[row] - here[row]) / step);
        }
        Some(jacobian)
    }
}

impl Trial<'_> {
    fn squares(&self) -> f64 {
        self.projection
            .as_ref()
            .map_or(f64::INFINITY, |projection| projection.residuals.iter().map(|r| r * r).sum())
    }

    /// The size of each relative error, given the weights that make residuals relative.
    fn errors(&self, relative: &[f64]) -> Vec<f64> {
        let residuals = self.projection.iter().flat_map(|projection| projection.residuals.iter());
        residuals
            .zip(self.weights.iter().zip(relative))
            .map(|(residual, (weight, relative))| (residual / weight * relative).abs())
            .collect()
    }

    fn total_error(&self, relative: &[f64]) -> f64 {
        if self.projection.is_some() { self.errors(relative).iter().sum() } else { f64::INFINITY }
    }

    /// A short stretch downhill. True if it has arrived.
    fn descend(&mut self, patience: usize) -> bool {
        if self.nonlinear.is_empty() {
            return true;
        }
        let (trial, report) = LevenbergMarquardt::new()
            .with_tol(1e-10)
            .with_stepbound(1.0)
            .with_patience(patience)
            .minimize(self.clone());
        let has_stalled = trial.squares() >= self.squares() * (1.0 - 1e-9);
        if trial.squares() < self.squares() {
            *self = trial;
        }
        report.termination.was_successful()
            || has_stalled
            || matches!(report.termination, TerminationReason::NoImprovementPossible(_))
    }

    /// One round of iteratively reweighted least squares, whose fixed point has the least AAPE.
    /// True if it has arrived.
    fn reweight(&mut self, relative: &[f64]) -> bool {
        let before = self.clone();
        self.weights = self
            .errors(relative)
            .iter()
            .zip(relative)
            .map(|(error, relative)| relative / error.max(LEAST_ERROR).sqrt())
            .collect();
        self.set_params(&before.nonlinear);
        self.descend(1);
        let (old, new) = (before.total_error(relative), self.total_error(relative));
        if new > old {
            *self = before;
        }
        new >= old * (1.0 - 1e-5)
    }
}

/// The formula's own constants, then every combination of likely values for one or two, or a fixed
/// scatter for more. What is not an exponent is likely near the variable's size, as a critical
/// temperature is, or near its inverse, as a rate is.
fn starts(model: &Separable, constants: &[f64]) -> Vec<Vec<f64>> {
    let own: Vec<f64> = model.nonlinear.iter().map(|&i| constants[i]).collect();
    let reach = model.reach();
    let likely = |k: usize, choice: usize| {
        let sizes = [
            own[k].abs(),
            1.02 * reach,
            1.7 * reach,
            10.0 * reach,
            0.1 * reach,
            10.0,
            2.0 / reach,
            0.2 / reach,
        ];
        let sizes = if model.is_exponent(model.nonlinear[k]) { EXPONENTS } else { sizes };
        sizes[choice / 2] * if choice.is_multiple_of(2) { 1.0 } else { -1.0 }
    };
    let choices = 2 * EXPONENTS.len();
    // Multiples of square roots never repeat, so they cover the space evenly.
    let share = |n: usize, k: usize| (n as f64 * (k as f64 + 1.3).sqrt()).fract();
    let value = |n: usize, k: usize| match own.len() {
        1 | 2 => likely(k, if k + 1 == own.len() { n % choices } else { n / choices }),
        _ if n < 60 => own[k] * libm::pow(10.0, 2.0 * share(n + 1, k) - 1.0),
        _ => likely(k, (share(n, k) * choices as f64) as usize),
    };
    let count = if own.is_empty() { 0 } else { choices.pow(own.len().min(2) as u32) };
    let mut starts = vec![own.clone()];
    starts.extend((0..count).map(|n| (0..own.len()).map(|k| value(n, k)).collect()));
    starts
}

/// Takes the `count` trials of least cost, leaving out those that repeat one already taken.
fn best<'a>(
    mut trials: Vec<Trial<'a>>,
    count: usize,
    cost: &dyn Fn(&Trial<'a>) -> f64,
) -> Vec<Trial<'a>> {
    let mut taken: Vec<Trial> = Vec::new();
    while let Some(index) = (0..trials.len())
        .min_by(|&a, &b| cost(&trials[a]).total_cmp(&cost(&trials[b])))
        .filter(|_| taken.len() < count)
    {
        let trial = trials.remove(index);
        if cost(&trial).is_finite()
            && taken.iter().all(|other| (cost(&trial) / cost(other) - 1.0).abs() > 1e-4)
        {
            taken.push(trial);
        }
    }
    taken
}

impl Problem {
    fn check(&self) -> Result<(), Error> {
        let constants = self.form.constants.len();
        if self.observations.len() > MAX_POINTS || constants > MAX_CONSTANTS {
            return Err(Error::TooLarge);
        }
        let mut states: Vec<(f64, f64)> = Vec::new();
        for point in &self.observations {
            if states.len() <= constants && !states.contains(&(point.t, point.p)) {
                states.push((point.t, point.p));
            }
        }
        if states.len() <= constants {
            return Err(Error::TooFewPoints { points: states.len(), constants });
        }
        let has_zero = self.observations.iter().any(|point| point.value == 0.0);
        if has_zero && self.aim != Aim::Squares { Err(Error::ZeroObserved) } else { Ok(()) }
    }

    /// The indices of the observations at which the formula has no value. The constants are moved
    /// off whole numbers, since only a whole power of a negative number exists.
    pub fn undefined_points(&self) -> Vec<usize> {
        let moved: Vec<f64> =
            self.form.constants.iter().map(|constant| constant * (1.0 + 1e-9)).collect();
        let form = self.form.with(&moved);
        let is_undefined = |&index: &usize| {
            !form.evaluate(self.observations[index].t, self.observations[index].p).is_finite()
        };
        (0..self.observations.len()).filter(is_undefined).collect()
    }

    /// The fitted constants. `pause` is told the share done, and may cancel by answering false.
    pub async fn solve(&self, mut pause: impl AsyncFnMut(f64) -> bool) -> Result<Vec<f64>, Error> {
        self.check()?;
        let mut pause = async |from: f64, to: f64, step: usize, of: usize| {
            if pause(from + (to - from) * step as f64 / of as f64).await {
                Ok(())
            } else {
                Err(Error::Cancelled)
            }
        };
        let model = Separable::new(&self.form, &self.observations);
        let relative: Vec<f64> = self
            .observations
            .iter()
            .map(|point| self.form.units.result.scale / point.value.abs())
            .collect();
        let weights =
            if self.aim == Aim::Squares { vec![1.0; relative.len()] } else { relative.clone() };
        let singular = |constants: &[f64]| {
            model
                .undetermined(constants, &weights)
                .map(|i| Error::Singular(self.form.constant_names[i].clone()))
        };

        let starts = starts(&model, &self.form.constants);
        let mut scanned = Vec::new();
        for (index, start) in starts.iter().enumerate() {
            let projection = model.project(start, &weights);
            scanned.push(Trial {
                model: &model,
                weights: weights.clone(),
                nonlinear: DVector::from_column_slice(start),
                projection,
            });
            pause(0.0, 0.15, index, starts.len()).await?;
        }
        let own = scanned.remove(0);
        let mut trials = best(scanned, STARTS, &Trial::squares);
        trials.extend(own.projection.is_some().then_some(own));
        for (index, trial) in trials.iter_mut().enumerate() {
            for _ in 0..STRETCHES[0] {
                pause(0.15, 0.55, index, STARTS + 1).await?;
                if trial.descend(4) {
                    break;
                }
            }
        }
        if self.aim == Aim::Aape {
            trials = best(trials, 4, &Trial::squares);
            for (index, trial) in trials.iter_mut().enumerate() {
                for _ in 0..REWEIGHTINGS[0] {
                    trial.reweight(&relative);
                    pause(0.55, 0.75, index, 4).await?;
                }
            }
        }
        let cost = |trial: &Trial| {
            if self.aim == Aim::Aape { trial.total_error(&relative) } else { trial.squares() }
        };
        let Some(mut winner) = best(trials, 1, &cost).pop() else {
            return Err(singular(&self.form.constants)
                .filter(|_| model.is_defined())
                .unwrap_or(Error::Undefined));
        };
        let rounds = if self.aim == Aim::Aape { REWEIGHTINGS[1] } else { STRETCHES[1] };
        for round in 0..rounds {
            pause(0.75, 1.0, round, rounds).await?;
            let has_arrived =
                if self.aim == Aim::Aape { winner.reweight(&relative) } else { winner.descend(4) };
            if has_arrived {
                // Without a slope it has not arrived, but is stuck where the formula ends.
                let ran_away = |k: usize| {
                    starts.iter().all(|start| winner.nonlinear[k].abs() > RUNAWAY * start[k].abs())
                };
                if winner.jacobian().is_none() || (0..winner.nonlinear.len()).any(ran_away) {
                    break;
                }
                let constants = winner.projection.ok_or(Error::Undefined)?.constants;
                return singular(&constants).map_or(Ok(constants), Err);
            }
        }
        Err(Error::NoConvergence)
    }
}
