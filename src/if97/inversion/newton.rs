//! A short cut for a single phase: Newton's method in two variables, on one region's equation.
//! It may fail, or end in another region, so its caller checks the answer.

use super::{PropertyValue, miss, temperatures, value_of};
use crate::fluid::KJ_PER_MJ;
use crate::fluid::state::Fluid;
use crate::if97::limits::*;
use crate::if97::regions::*;
use crate::if97::{Region, State, T_CRITICAL, region1, region2, region3, region4, region5};
use crate::units::Property;

const MAX_STEPS: usize = 12;
/// The step after a miss this small leaves only rounding.
const LAST_STEP: f64 = 1e-8;

/// The state in a region that has (s, h) or (v, u), if the iteration finds it.
pub fn solve(region: Region, held: PropertyValue, sought: PropertyValue) -> Option<State> {
    let start = match region {
        Region::One => region1::state(450.0, 30.0),
        Region::Two => region2::state(800.0, 0.3),
        Region::Five => region5::state(1600.0, 1.0),
        _ => region3::at_density(700.0, 400.0),
    };
    let (t, second) = converge(start, held, sought)?;
    let p = if region == Region::Three { region3::at_density(t, second).fluid.p } else { second };
    single_phase(t, p)
}

/// The state of region 3's equation that has a pressure, and an enthalpy or an entropy.
pub fn dense(pressure: PropertyValue, sought: PropertyValue) -> Option<State> {
    // About 0 at the region's liquid end, and 1 at its vapour end.
    let x = match sought {
        (Property::Enthalpy, h) => (h - 1570.0) / 1100.0,
        (_, s) => (s - 3.55) / 1.7,
    };
    // Our own rough fit over the region, which only saves a few steps.
    let (x, y) = (x.clamp(0.0, 1.1), (pressure.1 / 22.0).ln());
    let t = 618.0 + x * (106.0 - 71.0 * x) + y * (10.0 + x * (88.0 + 38.0 * x));
    let density = 677.0 - x * (778.0 - 210.0 * x) + y * (42.0 + x * (315.0 - 180.0 * x));
    let (t, density) = converge(confine(Region::Three, t, density).0, pressure, sought)?;
    Some(region3::at_density(t, density))
}

/// T and p, or in region 3 T and the density.
fn converge(mut state: State, held: PropertyValue, sought: PropertyValue) -> Option<(f64, f64)> {
    let region = state.region;
    let mut strayed = 0;
    for _ in 0..MAX_STEPS {
        let is_last = miss(&state, held).abs().max(miss(&state, sought).abs()) < LAST_STEP;
        let (t, second) = step(&state, held, sought)?;
        if is_last {
            return Some((t, second));
        }
        let (inside, was_outside) = confine(region, t, second);
        // The first steps may overshoot. If they keep doing so, the state is elsewhere.
        strayed += usize::from(was_outside);
        state = (strayed < 4).then_some(inside)?;
    }
    None
}

/// The next T and p, or in region 3 the next T and density.
fn step(state: &State, held: PropertyValue, sought: PropertyValue) -> Option<(f64, f64)> {
    let Fluid { t, p, v, .. } = state.fluid;
    let single_phase = state.fluid.single_phase?;
    // Slopes with respect to ln T and ln v, in which a gas is nearly linear.
    let (p_t, p_v) = (t * single_phase.dp_dt, -single_phase.dp_drho / v);
    let (heat, work) = (t * single_phase.cv, KJ_PER_MJ * v);
    let row = |(property, value): PropertyValue| {
        let wanted = value - value_of(state, property);
        match property {
            Property::Volume => [0.0, 1.0, (value / v).ln()],
            Property::Pressure => [p_t, p_v, wanted],
            Property::Entropy => [single_phase.cv, work * single_phase.dp_dt, wanted],
            Property::Enthalpy => [heat + work * p_t, work * (p_t + p_v), wanted],
            _ => [heat, work * (p_t - p), wanted],
        }
    };
    let ([a, b, e], [c, d, f]) = (row(held), row(sought));
    let determinant = a * d - b * c;
    let (by_t, by_v) = ((e * d - b * f) / determinant, (a * f - e * c) / determinant);
    let by_p = p_t * by_t + p_v * by_v;
    let second = match state.region {
        Region::One => p + by_p,
        Region::Three => (-by_v).exp() / v,
        _ => p * (by_p / p).exp(),
    };
    Some((t * (1.0 + by_t), second)).filter(|_| (by_t + second).is_finite())
}

/// The nearest state at which the region's equation still means something, and whether that is
/// another than the one asked for.
fn confine(region: Region, t: f64, second: f64) -> (State, bool) {
    let (coldest, hottest) = temperatures(region);
    let kept_t = t.max(coldest).min(hottest);
    let boiling = region4::pressure(kept_t.min(T_CRITICAL));
    let (equation, least, most): (fn(f64, f64) -> State, _, _) = match region {
        Region::One => (region1::state, boiling, P_MAX),
        Region::Two if kept_t <= T_REGION_3 => (region2::state, P_MIN, boiling),
        Region::Two => (region2::state, P_MIN, boundary23_pressure(kept_t).min(P_MAX)),
        Region::Five => (region5::state, P_MIN, P_MAX_REGION_5),
        _ => (region3::at_density, region3::THINNEST, region3::densest(kept_t)),
    };
    let kept = second.max(least).min(most);
    (equation(kept_t, kept), (kept_t, kept) != (t, second))
}
