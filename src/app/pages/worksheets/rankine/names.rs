//! What a cycle's states and heaters are called.

use crate::app::pages::worksheets::prelude::Point;
use crate::processes::{Cycle, HeaterKind};

/// The name of a kind, with which the keys of its rows start.
pub fn kind_name(kind: HeaterKind) -> &'static str {
    match kind {
        HeaterKind::Open => "open",
        HeaterKind::Closed => "closed",
    }
}

/// States are numbered from 1, in the cycle's order.
pub fn point(cycle: &Cycle, index: usize) -> Point {
    Point::new(index + 1, cycle.states()[index])
}
