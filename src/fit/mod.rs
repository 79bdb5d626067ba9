//! Fits the constants of a formula to observations.
//!
//! The constants in which the formula is linear are solved exactly, and the others are searched for
//! from many starts. Nothing is random, so a problem always has the same answer.
//!
//! ```
//! use steamlab::correlations::{ClosedForm, Observation};
//! use steamlab::fit::{Aim, fit};
//! use steamlab::units::Property::LatentHeat;
//!
//! let starts = [("a", 300.0), ("n", 0.5)];
//! let form = ClosedForm::parse(LatentHeat, "a*(374 - t)^n", &starts, ["°C", "MPa", "kJ/kg"])?;
//! let data: Vec<Observation> = (300..600)
//!     .filter_map(|t| Observation::of_if97(LatentHeat, f64::from(t), 0.0))
//!     .collect();
//! for (name, value) in fit(&form, &data, Aim::RelativeSquares)?.constants() {
//!     println!("{name} = {value}");
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod outliers;
mod separable;
pub(crate) mod solver;

pub use solver::{Aim, Error};

use crate::correlations::{ClosedForm, Observation};
use std::task::{Context, Poll, Waker};

/// The formula with the constants that best meet the aim. Its own constants are the first start.
///
/// # Errors
/// There are too few points or too many, the formula has no value on them, the data cannot tell its
/// constants apart, or the search does not settle.
pub fn fit(form: &ClosedForm, data: &[Observation], aim: Aim) -> Result<ClosedForm, Error> {
    let problem = solver::Problem { form: form.clone(), observations: data.to_vec(), aim };
    let mut search = std::pin::pin!(problem.solve(async |_| true));
    // The search waits only where its caller does, so the first poll finishes it.
    loop {
        if let Poll::Ready(constants) =
            search.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            return Ok(form.with(&constants?));
        }
    }
}
