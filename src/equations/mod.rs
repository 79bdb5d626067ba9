//! A problem written as its equations, one to a line and in any order.
//!
//! A name such as `h2` is a property of state 2, and any two properties of a state fix the rest. Numbers
//! carry their units, which are checked. The solver needs no starting guess.
//!
//! ```
//! let turbine = steamlab::equations::solve(
//!     "T1 = 400 °C
//!      p1 = 4 MPa
//!      p2 = 100 kPa
//!      x2 = 1
//!      m = 120 kg/min
//!      m*h1 = W + m*h2",
//! )?;
//! assert!(turbine.is_complete());
//! let power = turbine.solutions().next().and_then(|solution| solution.get("W"));
//! assert_eq!(power.map(f64::round), Some(1079.0));
//! # Ok::<(), steamlab::equations::Error>(())
//! ```
//!
//! Nearly every problem comes down to searches for one unknown at a time. One that needs a search for
//! several at once takes the feature `fit`, and has a [`Note`] that says so without it.

mod doubts;
pub(crate) mod names;
pub(crate) mod reading;
pub(crate) mod remark;
pub(crate) mod solved;
pub(crate) mod solving;

pub use remark::Kind;
pub use solved::Solution;

use crate::numerics::pausing::finish;
use crate::units::notation::Notation;
use crate::units::unit::ATMOSPHERE;
use reading::problem::Problem;
use reading::script::Script;
use remark::{Remark, with_lines};
use solved::Solved;
use std::fmt;

pub(crate) const MOST_LINES: usize = 200;
const LONGEST_LINE: usize = 10_000;
const MOST_STATES: usize = 40;
const MOST_NAMES: usize = 600;
const MOST_SOLUTIONS: usize = 12;

/// Why a problem is not looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It has more than 200 lines that are not empty.
    #[error("A problem can have at most {MOST_LINES} lines.")]
    TooManyLines,
    /// A line has more than 10,000 characters.
    #[error("A line can have at most {LONGEST_LINE} characters.")]
    LineTooLong,
    /// It has more than 40 states.
    #[error("A problem can have at most {MOST_STATES} states.")]
    TooManyStates,
    /// It has more than 600 names.
    #[error("A problem can have at most {MOST_NAMES} names.")]
    TooManyNames,
}

/// Solves as much of a problem as its lines allow. A mistake in one line leaves the others working, and
/// gives a [`Note`]. Gauge pressures count from the standard atmosphere.
///
/// # Errors
/// The problem is past one of its limits.
pub fn solve(text: &str) -> Result<Outcome, Error> {
    Outcome::of(text, ATMOSPHERE)
}

/// What has come of a problem.
pub struct Outcome {
    pub(crate) script: Script,
    pub(crate) solved: Solved,
}

impl Outcome {
    /// Gauge pressures count from an atmosphere in MPa.
    pub(crate) fn of(text: &str, atmosphere: f64) -> Result<Self, Error> {
        let script = Script::read(text)?;
        let solved = finish(Solved::of(Problem::read(&script.statements, atmosphere)?));
        Ok(Self { script, solved })
    }

    /// Every solution that was found. There is always one, though it may lack values.
    pub fn solutions(&self) -> impl Iterator<Item = Solution<'_>> {
        self.solved.solutions()
    }

    /// What is wrong, missing or doubtful in the first solution, with the faults first.
    pub fn notes(&self) -> Vec<Note> {
        let first = self.solutions().next();
        first
            .map(|solution| Note::all(solution, &self.script, Notation::default()))
            .unwrap_or_default()
    }

    /// Whether all its lines hold, and fix all its names.
    pub fn is_complete(&self) -> bool {
        self.notes().iter().all(|note| note.kind == Kind::Caution)
    }
}

impl fmt::Debug for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let solutions: Vec<Vec<_>> =
            self.solutions().map(|solution| solution.values().collect()).collect();
        out.debug_struct("Outcome")
            .field("notes", &self.notes())
            .field("solutions", &solutions)
            .finish()
    }
}

/// Something to say about a problem. It is displayed as a sentence that names its lines.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// What it is about.
    pub kind: Kind,
    /// The lines that it concerns, counted from 1.
    pub lines: Vec<usize>,
    /// What it says, without those lines.
    pub message: String,
}

impl Note {
    pub(crate) fn all(solution: Solution, script: &Script, notation: Notation) -> Vec<Self> {
        let note = |Remark { statements, cause }: Remark| {
            let message = cause.describe(&script.lines, notation);
            Self { kind: cause.kind(), lines: script.lines_of(statements), message }
        };
        solution.remarks().into_iter().map(note).collect()
    }
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&with_lines(&self.lines, &self.message))
    }
}

#[cfg(test)]
mod tests;
