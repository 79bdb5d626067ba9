//! A short cut for the vapour at (T, v), which a map of the T–v diagram needs at every pixel: Newton's
//! method from the ideal gas. Outside region 2 or near its border it gives up, and the search along the line decides.

use super::{is_interior, miss, without_rounding};
use crate::fluid::KJ_PER_MJ;
use crate::if97::regions::single_phase;
use crate::if97::{R, Region, State};
use crate::units::Property::Volume;

const MAX_STEPS: usize = 8;

pub fn vapour(t: f64, v: f64) -> Option<State> {
    let mut p = R * t / (KJ_PER_MJ * v);
    for _ in 0..MAX_STEPS {
        let state = single_phase(t, p).filter(|state| state.region == Region::Two)?;
        if without_rounding(miss(&state, (Volume, v))) == 0.0 {
            return Some(state).filter(is_interior);
        }
        p += state.fluid.single_phase?.dp_drho * (1.0 / v - 1.0 / state.fluid.v);
    }
    None
}
