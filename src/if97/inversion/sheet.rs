//! The search for (s, h) and (v, u), where neither T nor p is known.
//!
//! At constant s, h rises with p; at constant v, u rises with T. So within a region an outer search
//! over p (or T) meets the second input, while an inner one along that line holds the first.

use super::line::{self, extent};
use super::segment::Line;
use super::{EXACT, Input, NINE_DIGITS, is_interior, miss, newton, scale, settled, value_of};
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

/// The cheapest to search come first.
const SHEETS: [Sheet; 6] = [
    Sheet::Single(Region::One),
    Sheet::Single(Region::Two),
    Sheet::Single(Region::Five),
    Sheet::Single(Region::Three),
    Sheet::Wet { in_region_3: false },
    Sheet::Wet { in_region_3: true },
];

impl Sheet {
    /// False where the values lie well outside the sheet. A test holds these bounds to its edges.
    fn may_hold(self, held: Input, (_, energy): Input) -> bool {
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
pub fn search(held: Input, sought: Input) -> Result<Vec<State>, Error> {
    let distance = |state: &State| miss(state, held).abs().max(miss(state, sought).abs());
    // Stability makes the answer unique, except where two equations meet.
    let is_answer = |state: &State| distance(state) <= EXACT && is_interior(state);
    let sheets = || SHEETS.into_iter().filter(|sheet| sheet.may_hold(held, sought));
    for sheet in sheets() {
        let guess = match sheet {
            Sheet::Single(region) => newton::solve(region, held, sought),
            Sheet::Wet { in_region_3 } => Some(Dome::new(in_region_3, held, sought).direct()),
        };
        if let Some(state) = guess.filter(is_answer) {
            return Ok(vec![state]);
        }
    }
    let mut candidates = Vec::new();
    for sheet in sheets() {
        let found = match sheet {
            Sheet::Single(region) => Vec::from_iter(across_region(region, held, sought)),
            Sheet::Wet { in_region_3 } => Dome::new(in_region_3, held, sought).candidates(),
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

/// The search over one part of the dome, along T.
struct Dome {
    in_region_3: bool,
    held: Input,
    sought: Input,
    span: (f64, f64),
}

impl Dome {
    fn new(in_region_3: bool, held: Input, sought: Input) -> Self {
        let span = if in_region_3 { (T_REGION_3, T_CRITICAL) } else { (T_MIN, T_REGION_3) };
        Self { in_region_3, held, sought, span }
    }

    /// Saturation, and the quality that meets the held input there, even past 0 and 1.
    fn at(&self, t: f64) -> (Saturation, Option<f64>) {
        let line = Saturation::at(t, region4::pressure(t), self.in_region_3);
        let (liquid, vapour) =
            (value_of(&line.liquid, self.held.0), value_of(&line.vapour, self.held.0));
        (line, (vapour > liquid).then(|| (self.held.1 - liquid) / (vapour - liquid)))
    }

    /// By the lever rule, with x no less than `least`. Below x = 0 it turns, and can have two roots.
    fn excess(&self, t: f64, least: f64) -> f64 {
        let (line, quality) = self.at(t);
        let (liquid, vapour) = (miss(&line.liquid, self.sought), miss(&line.vapour, self.sought));
        quality.map_or_else(
            || excess(&line.liquid, self.held, self.sought),
            |x| liquid + x.max(least) * (vapour - liquid),
        )
    }

    fn mixture(&self, t: f64) -> State {
        let (line, quality) = self.at(t);
        line.mixture(quality.unwrap_or(0.0))
    }

    /// The answer, if it is well inside the dome.
    fn direct(&self) -> State {
        // At the critical point itself the lever has no length.
        let span = (self.span.0, self.span.1.min(T_CRITICAL - 0.01));
        self.mixture(roots::nearest_in(&|t| settled(self.excess(t, 0.0)), span))
    }

    fn candidates(&self) -> Vec<State> {
        let f = |t| self.excess(t, f64::MIN);
        let mut places = roots::all(&f, &roots::knots(&f, self.span), EXACT);
        places.extend([self.span.0, self.span.1]);
        let mut states: Vec<State> = places.into_iter().map(|t| self.mixture(t)).collect();
        if self.held.0 == Property::Entropy {
            // Beside the turn a root is blurred by rounding, so the saturated liquid is tried by itself.
            let liquid = |t| self.at(t).0.liquid;
            states.push(liquid(roots::nearest_in(&|t| miss(&liquid(t), self.held), self.span)));
        }
        states
    }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Property::{Enthalpy, Entropy, InternalEnergy, Volume};

    #[test]
    fn no_sheet_is_ruled_out_for_a_state_on_it_or_in_a_gap_beside_it() {
        let temperatures = (0..=2000).map(|step| T_MIN + f64::from(step)).chain([T_REGION_3]);
        for t in temperatures.chain([T_REGION_5, T_REGION_3_END - 1e-6]) {
            for (region, segment) in Line::Isotherm(t).segments() {
                let sheet = match region {
                    Region::Four => Sheet::Wet { in_region_3: t > T_REGION_3 },
                    _ => Sheet::Single(region),
                };
                let (from, to) = segment.span;
                for step in 0..=20 {
                    let state = segment.state(from + (to - from) * f64::from(step) / 20.0);
                    for factor in [1.0 - 2.0 * WIDEST_GAP, 1.0 + 2.0 * WIDEST_GAP] {
                        let input = |property| (property, factor * value_of(&state, property));
                        assert!(sheet.may_hold(input(Entropy), input(Enthalpy)), "{state:?}");
                        assert!(sheet.may_hold(input(Volume), input(InternalEnergy)), "{state:?}");
                    }
                }
            }
        }
    }
}
