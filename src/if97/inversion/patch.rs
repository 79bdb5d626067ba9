//! The search for (s, h) and (v, u), where neither T nor p is known.
//!
//! At constant s, h rises with p; at constant v, u rises with T. So within a region an outer search
//! over p (or T) meets the second input, while an inner one along that line holds the first.

use super::dome::Dome;
use super::line::{self, extent};
use super::segment::Line;
use super::{EXACT, NINE_DIGITS, PropertyValue, excess, is_interior, miss, newton, temperatures};
use crate::if97::limits::*;
use crate::if97::regions::*;
use crate::if97::{Error, Region, State, T_CRITICAL, region3, region4};
use crate::numerics::roots;
use crate::units::Property;

/// No gap between two regions is wider than this, relatively.
const WIDEST_GAP: f64 = 3e-4;

/// Next to the critical point, rounding in p blurs the saturated densities by this much.
const CRITICAL_BLUR: f64 = 1e-7;

/// A part of the surface of states on which one smooth equation holds.
#[derive(Clone, Copy)]
enum Patch {
    Single(Region),
    /// The dome, which changes equations at 623.15 K.
    Wet {
        in_region_3: bool,
    },
}

/// The cheapest to search come first.
const PATCHES: [Patch; 6] = [
    Patch::Single(Region::One),
    Patch::Single(Region::Two),
    Patch::Single(Region::Five),
    Patch::Single(Region::Three),
    Patch::Wet { in_region_3: false },
    Patch::Wet { in_region_3: true },
];

impl Patch {
    /// False where the values lie well outside the patch. A test holds these bounds to its edges.
    fn may_hold(self, held: PropertyValue, (_, energy): PropertyValue) -> bool {
        let dense = if held.0 == Property::Entropy { 3.38..5.28 } else { 0.0013..0.009 };
        match self {
            Self::Single(Region::One) => energy < 1680.0,
            Self::Single(Region::Two) => (2370.0..4170.0).contains(&energy),
            Self::Single(Region::Five) => energy > 3400.0,
            Self::Wet { in_region_3: false } => energy < 2810.0,
            _ => dense.contains(&held.1) && (1410.0..2820.0).contains(&energy),
        }
    }
}

/// `held` is s or v, and `sought` is h or u.
pub fn search(held: PropertyValue, sought: PropertyValue) -> Result<Vec<State>, Error> {
    let distance = |state: &State| miss(state, held).abs().max(miss(state, sought).abs());
    // Stability makes the answer unique, except where two equations meet.
    let is_answer = |state: &State| distance(state) <= EXACT && is_interior(state);
    let patches = || PATCHES.into_iter().filter(|patch| patch.may_hold(held, sought));
    for patch in patches() {
        let guess = match patch {
            Patch::Single(region) => newton::solve(region, held, sought),
            Patch::Wet { in_region_3 } => Some(Dome::new(in_region_3, held, sought).direct()),
        };
        if let Some(state) = guess.filter(is_answer) {
            return Ok(vec![state]);
        }
    }
    let mut candidates = Vec::new();
    for patch in patches() {
        let found = match patch {
            Patch::Single(region) => Vec::from_iter(across_region(region, held, sought)),
            Patch::Wet { in_region_3 } => Dome::new(in_region_3, held, sought).candidates(),
        };
        if let Some(state) = found.iter().find(|state| is_answer(state)) {
            return Ok(vec![*state]);
        }
        candidates.extend(found);
    }
    let exact: Vec<State> =
        candidates.iter().copied().filter(|state| distance(state) <= EXACT).collect();
    if !exact.is_empty() {
        return Ok(exact);
    }
    let closest = candidates.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    let allowed = |state: &State| if is_in_gap(state) { WIDEST_GAP } else { NINE_DIGITS };
    match closest {
        Some(state)
            if (state.fluid.t - T_CRITICAL).abs() < 0.01 && distance(&state) < CRITICAL_BLUR =>
        {
            Ok(vec![sharpen(&state, held, sought)])
        }
        Some(state) if distance(&state) <= allowed(&state) => Ok(vec![state]),
        _ => Err(refusal(held, sought)),
    }
}

/// Solves region 3 again in a tiny box around a state, heedless of the dome's blurred edge.
fn sharpen(near: &State, held: PropertyValue, sought: PropertyValue) -> State {
    let around = |value: f64, reach: f64| (value * (1.0 - reach), value * (1.0 + reach));
    let state = |t| {
        let at = |rho| region3::at_density(t, rho);
        at(roots::brent_in(
            &|rho| miss(&at(rho), held),
            around(1.0 / near.fluid.v, 100.0 * CRITICAL_BLUR),
        ))
    };
    state(roots::brent_in(&|t| miss(&state(t), sought), around(near.fluid.t, CRITICAL_BLUR)))
}

fn is_in_gap(state: &State) -> bool {
    let at_outer_edge = state.fluid.p > max_pressure(state.fluid.t + 1.0) * (1.0 - NINE_DIGITS);
    near_seam(state) && !at_outer_edge
}

fn across_region(region: Region, held: PropertyValue, sought: PropertyValue) -> Option<State> {
    let pressures = match region {
        Region::One => (region4::pressure(T_MIN), P_MAX),
        Region::Two => (P_MIN, P_MAX),
        Region::Five => (P_MIN, P_MAX_REGION_5),
        _ => (region4::pressure(T_REGION_3), P_MAX),
    };
    let by_pressure = held.0 == Property::Entropy;
    let state = |outer: f64| {
        let line = if by_pressure {
            Line::Isobar(outer.exp().clamp(pressures.0, pressures.1))
        } else {
            Line::Isotherm(outer)
        };
        let states = line.segments_in(region).map(|segment| segment.nearest(held));
        states.min_by(|a, b| miss(a, held).abs().total_cmp(&miss(b, held).abs()))
    };
    let span =
        if by_pressure { (pressures.0.ln(), pressures.1.ln()) } else { temperatures(region) };
    state(roots::brent_in(
        &|outer| state(outer).map_or(0.0, |state| excess(&state, held, sought)),
        span,
    ))
}

/// The error for inputs without a state. The ranges that would work end on the edges of IF97.
fn refusal(held: PropertyValue, sought: PropertyValue) -> Error {
    let edges = [
        Line::Isobar(P_MIN),
        Line::Isobar(P_MAX),
        Line::Isotherm(T_MIN),
        Line::Isotherm(T_MAX),
        Line::Isobar(P_MAX_REGION_5),
        Line::Isotherm(T_REGION_5),
    ];
    let mut on_edges = Vec::new();
    let mut reach = (f64::MAX, f64::MIN);
    for edge in edges {
        match line::search(edge, held) {
            Ok(states) => on_edges.extend(states),
            Err(Error::OutOfRange { range, .. }) => {
                reach = (reach.0.min(range.0), reach.1.max(range.1))
            }
            Err(error) => return error,
        }
    }
    if on_edges.is_empty() {
        return Error::outside(held.0, held.1, reach, None);
    }
    Error::outside(sought.0, sought.1, extent(on_edges.into_iter(), sought.0), Some(held))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::if97::inversion::value_of;
    use crate::units::Property::{Enthalpy, Entropy, InternalEnergy, Volume};

    #[test]
    fn no_patch_is_ruled_out_for_a_state_on_it_or_in_a_gap_beside_it() {
        let temperatures = (0..=2000).map(|step| T_MIN + f64::from(step)).chain([T_REGION_3]);
        for t in temperatures.chain([T_REGION_5, T_REGION_3_END - 1e-6]) {
            for (region, segment) in Line::Isotherm(t).segments() {
                let patch = match region {
                    Region::Four => Patch::Wet { in_region_3: t > T_REGION_3 },
                    _ => Patch::Single(region),
                };
                let (from, to) = segment.span;
                for step in 0..=20 {
                    let state = segment.state(from + (to - from) * f64::from(step) / 20.0);
                    for factor in [1.0 - 2.0 * WIDEST_GAP, 1.0 + 2.0 * WIDEST_GAP] {
                        let input = |property| (property, factor * value_of(&state, property));
                        assert!(patch.may_hold(input(Entropy), input(Enthalpy)), "{state:?}");
                        assert!(patch.may_hold(input(Volume), input(InternalEnergy)), "{state:?}");
                    }
                }
            }
        }
    }
}
