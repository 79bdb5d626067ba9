//! The search for (s, h) and (v, u), where neither T nor p is known.
//!
//! At constant s, h rises with p; at constant v, u rises with T. So within a region an outer search
//! over p (or T) meets the second input, while an inner one along that line holds the first.

use super::line::{self, extent};
use super::segment::Line;
use super::{EXACT, Input, NINE_DIGITS, miss, scale, value_of};
use crate::if97::regions::*;
use crate::if97::{Error, KJ_PER_MJ, Saturation, State, T_CRITICAL, region3, region4};
use crate::roots;
use crate::units::Property;

/// No gap between two regions is wider than this, relatively.
const WIDEST_GAP: f64 = 3e-4;

/// Next to the critical point, rounding in p blurs the saturated densities by this much.
const CRITICAL_BLUR: f64 = 1e-7;

#[derive(Clone, Copy)]
enum Sheet {
    Single(Region),
    /// The dome, which changes equations at 623.15 K.
    Wet {
        in_region_3: bool,
    },
}

/// The most often needed come first.
const SHEETS: [Sheet; 6] = [
    Sheet::Single(Region::Two),
    Sheet::Wet { in_region_3: false },
    Sheet::Single(Region::One),
    Sheet::Single(Region::Five),
    Sheet::Single(Region::Three),
    Sheet::Wet { in_region_3: true },
];

/// `held` is s or v, and `sought` is h or u.
pub fn search(held: Input, sought: Input) -> Result<Vec<State>, Error> {
    let distance = |state: &State| miss(state, held).abs().max(miss(state, sought).abs());
    let mut candidates = Vec::new();
    for sheet in SHEETS {
        let found = match sheet {
            Sheet::Single(region) => Vec::from_iter(across_region(region, held, sought)),
            Sheet::Wet { in_region_3 } => across_dome(in_region_3, held, sought),
        };
        // Stability makes the answer unique, except where two equations meet.
        if let Some(state) =
            found.iter().find(|state| distance(state) <= EXACT && is_interior(state))
        {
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
        Some(state) if (state.t - T_CRITICAL).abs() < 0.01 && distance(&state) < CRITICAL_BLUR => {
            Ok(vec![sharpen(&state, held, sought)])
        }
        Some(state) if distance(&state) <= allowed(&state) => Ok(vec![state]),
        _ => Err(refusal(held, sought)),
    }
}

/// Solves region 3 again in a tiny box around a state, heedless of the dome's blurred edge.
fn sharpen(near: &State, held: Input, sought: Input) -> State {
    let around = |value: f64, reach: f64| (value * (1.0 - reach), value * (1.0 + reach));
    let state = |t| {
        let at = |rho| region3::at_density(t, rho);
        at(roots::nearest_in(
            &|rho| miss(&at(rho), held),
            around(1.0 / near.v, 100.0 * CRITICAL_BLUR),
        ))
    };
    state(roots::nearest_in(&|t| miss(&state(t), sought), around(near.t, CRITICAL_BLUR)))
}

fn is_in_gap(state: &State) -> bool {
    let at_outer_edge = state.p > max_pressure(state.t + 1.0) * (1.0 - NINE_DIGITS);
    near_seam(state) && !at_outer_edge
}

fn is_interior(state: &State) -> bool {
    let off_dome_edge = match state.x {
        Some(x) => (1e-3..1.0 - 1e-3).contains(&x),
        None => (state.p / region4::pressure(state.t.min(T_CRITICAL)) - 1.0).abs() > 0.05,
    };
    off_dome_edge && !near_seam(state)
}

/// How far the sought property is from its target once the held one is met. Where a region ends
/// first, the tangent carries on from its edge, which keeps the outer search monotone.
fn excess(state: &State, held: Input, sought: Input) -> f64 {
    let beyond = match (held, state.response) {
        ((Property::Entropy, s), _) => state.t * (s - state.s),
        ((_, v), Some(response)) if state.region != Region::One => {
            let du_drho = -KJ_PER_MJ * (state.t * response.dp_dt - state.p) * state.v * state.v;
            du_drho * (1.0 / v.max(1e-4) - 1.0 / state.v)
        }
        _ => 0.0,
    };
    miss(state, sought) + beyond / scale(sought)
}

fn across_region(region: Region, held: Input, sought: Input) -> Option<State> {
    let (pressures, temperatures) = match region {
        Region::One => ((region4::pressure(T_MIN), P_MAX), (T_MIN, T_REGION_3)),
        Region::Two => ((P_MIN, P_MAX), (T_MIN, T_REGION_5)),
        Region::Five => ((P_MIN, P_MAX_REGION_5), (T_REGION_5, T_MAX)),
        _ => ((region4::pressure(T_REGION_3), P_MAX), (T_REGION_3, T_REGION_3_END - 1e-9)),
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
    let span = if by_pressure { (pressures.0.ln(), pressures.1.ln()) } else { temperatures };
    state(roots::nearest_in(
        &|outer| state(outer).map_or(0.0, |state| excess(&state, held, sought)),
        span,
    ))
}

fn across_dome(in_region_3: bool, held: Input, sought: Input) -> Vec<State> {
    let saturation = |t| Saturation::at(t, region4::pressure(t), in_region_3);
    let ends = |dome: &Saturation, property| {
        (value_of(&dome.liquid, property), value_of(&dome.vapour, property))
    };
    let quality = |dome: &Saturation| {
        let (liquid, vapour) = ends(dome, held.0);
        (vapour > liquid).then(|| (held.1 - liquid) / (vapour - liquid))
    };
    // The lever rule, continued past x = 0 and 1. It turns close to x = 0, so there can be two roots.
    let f = |t| {
        let dome = saturation(t);
        let (liquid, vapour) = ends(&dome, sought.0);
        let lever = |x| (liquid + x * (vapour - liquid) - sought.1) / scale(sought);
        quality(&dome).map_or_else(|| excess(&dome.liquid, held, sought), lever)
    };
    let span = if in_region_3 { (T_REGION_3, T_CRITICAL) } else { (T_MIN, T_REGION_3) };
    let mixture = |t| {
        let dome = saturation(t);
        dome.mixture(quality(&dome).unwrap_or(0.0))
    };
    let direct = mixture(roots::nearest_in(&f, span));
    if is_interior(&direct) && miss(&direct, sought).abs() <= EXACT {
        return vec![direct];
    }
    let roots = roots::all(&f, &roots::knots(&f, span), EXACT);
    let mut states: Vec<State> = roots.into_iter().chain([span.0, span.1]).map(mixture).collect();
    if held.0 == Property::Entropy {
        // Beside that turn a root is blurred by rounding, so the saturated liquid is tried by itself.
        let liquid = |t| saturation(t).liquid;
        states.push(liquid(roots::nearest_in(&|t| miss(&liquid(t), held), span)));
    }
    states
}

/// The error for inputs without a state. The ranges that would work end on the edges of IF97.
fn refusal(held: Input, sought: Input) -> Error {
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
