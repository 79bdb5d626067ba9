//! A problem in which one input is unknown. The sheet is solved at many values of that input.

use super::inputs::FieldKey;
use super::results::{Fault, SheetResults};
use crate::numerics::goal::{Outcome, seek};
use crate::numerics::scan::{Reading, Scan};
use crate::processes::unknown::{kind_of, trial_values};
use crate::processes::{Cause, is_same_pressure};
use crate::units::Property::Pressure;
use crate::units::dimension::Dimension;
use std::cell::Cell;

pub struct Search<'a> {
    /// Solves the sheet with a value of the unknown.
    pub solve_at: &'a dyn Fn(f64) -> SheetResults,
    pub dimension: Dimension,
}

impl Search<'_> {
    fn trials(&self) -> Vec<f64> {
        let mut values = trial_values(self.dimension);
        // A length in an energy balance is a height, which may be negative.
        if self.dimension == Dimension::Length {
            values.splice(0..0, values.clone().into_iter().rev().map(|value| -value));
        }
        values
    }

    /// The values at which the result called `goal` is as `wanted`. Ice and the other states beyond
    /// IF97 count only if IF97 has no solution, since ice has many a density that hot water has too.
    pub fn outcome(&self, goal: &str, wanted: f64) -> Outcome {
        let (trials, has_left_if97) = (self.trials(), Cell::new(false));
        let within_if97 = |value| {
            let results = (self.solve_at)(value);
            has_left_if97.set(has_left_if97.get() || results.leaves_if97());
            if results.leaves_if97() {
                Reading::new(None, [])
            } else {
                reading(&results, results.named(goal))
            }
        };
        let anywhere = |value| {
            let results = (self.solve_at)(value);
            reading(&results, results.named(goal))
        };
        match seek(&within_if97, &trials, wanted) {
            found @ Outcome::Solutions(_) => found,
            _ if has_left_if97.get() => seek(&anywhere, &trials, wanted),
            none => none,
        }
    }

    /// The results at some value that is possible. They pass `is_wanted`, if any do.
    pub fn sample(&self, is_wanted: &dyn Fn(&SheetResults) -> bool) -> Option<SheetResults> {
        let trials = self.trials();
        let mut solved =
            trials.iter().map(|&value| (self.solve_at)(value)).filter(|results| results.is_solved);
        match solved.next() {
            Some(first) if is_wanted(&first) => Some(first),
            Some(first) => solved.find(is_wanted).or(Some(first)),
            None => {
                // The values that are possible may all lie between two trials.
                let is_possible = |value| reading(&(self.solve_at)(value), Some(0.0));
                let (value, _) = Scan::new(&is_possible, &trials).samples().next()?;
                Some((self.solve_at)(value))
            }
        }
    }

    /// The faults that no other input could cure.
    pub fn plain_faults(&self) -> Vec<(FieldKey, Fault)> {
        use Cause::{HeldConstant, Negative, NotAnEfficiency, NotPositive};
        let mut faults: Vec<_> =
            self.trials().into_iter().flat_map(|value| (self.solve_at)(value).faults).collect();
        // A rule of the sheet's own is to blame if nothing else ever fails.
        if !faults.iter().all(|(_, fault)| matches!(fault, Fault::Refused(_))) {
            faults.retain(|(_, fault)| {
                matches!(
                    fault,
                    Fault::Process(NotAnEfficiency | NotPositive | Negative | HeldConstant)
                )
            });
        }
        faults
    }
}

/// A value, with what tells the search that it has passed a corner, a jump or an edge.
fn reading(results: &SheetResults, value: Option<f64>) -> Reading {
    if !results.is_solved {
        let kind = match results.faults.last() {
            Some(&(_, Fault::Process(cause))) => kind_of(cause),
            _ => Default::default(),
        };
        return Reading::new(None, kind);
    }
    let phases = results.points.iter().map(|point| point.state.piece());
    // These change where a heater passes another, and the states get other numbers.
    let pressure_changes = results.points.windows(2).map(|pair| {
        let (from, to) = (pair[0].value(Pressure), pair[1].value(Pressure));
        if is_same_pressure(from, to) { 0 } else { 1 + u8::from(from < to) }
    });
    Reading::new(value, phases.chain(pressure_changes))
}
