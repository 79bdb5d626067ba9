//! A problem's numbers, which know nothing of a page: its inputs, its results, and the record of
//! its working. Every value is in base units.

pub mod by_hand;
pub mod equations;
pub mod inputs;
mod look_up;
pub mod point;
pub mod replay;
pub mod results;
pub mod search;
pub mod working;

use crate::units::dimension::Dimension;
use crate::units::unit::Unit;

/// The unit in which a symbol, a step or an answer is shown. It is made from a `Dimension` or from a `Unit`.
#[derive(Clone, Copy, PartialEq)]
pub enum Units {
    /// The one that the units menu has for this dimension.
    Menu(Dimension),
    /// One that a source uses.
    Fixed(Unit),
}

impl From<Dimension> for Units {
    fn from(dimension: Dimension) -> Self {
        Self::Menu(dimension)
    }
}

impl From<Unit> for Units {
    fn from(unit: Unit) -> Self {
        Self::Fixed(unit)
    }
}
