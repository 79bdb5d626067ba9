//! The path from one state to another, as states that are close enough together to draw.

use super::is_same_pressure;
use crate::if97::{Phase, State, solve};
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property::{
    self, Enthalpy, Entropy, InternalEnergy, Pressure, Quality, Temperature, Volume,
};
use crate::water;

/// Values that agree this closely, relatively, are the same: one may be a six-digit copy of the other.
const SAME: f64 = 1e-5;
/// A path is halved at least this often …
const SMOOTH_DEPTH: u32 = 5;
/// … and this often where it crosses the saturation line, at which it has a corner.
const CORNER_DEPTH: u32 = 22;

/// The first of p, T, s, h, v, u and x that two states have in common.
pub(crate) fn shared_property(a: &State, b: &State) -> Option<Property> {
    let is_shared = |&property: &Property| {
        let values = a.get(property).zip(b.get(property));
        values.is_some_and(|(a, b)| (a - b).abs() <= SAME * a.abs())
    };
    [Pressure, Temperature, Entropy, Enthalpy, Volume, InternalEnergy, Quality]
        .into_iter()
        .find(is_shared)
}

/// A state about halfway along the path that [`trace`] describes.
fn midway(a: &State, b: &State, by: Property) -> Option<State> {
    let by = if is_same_pressure(a.pressure(), b.pressure()) { Pressure } else { by };
    let middle = |property| {
        let (a, b) = (a.get(property)?, b.get(property)?);
        let spans_decades = matches!(property, Pressure | Volume);
        Some((property, if spans_decades { (a * b).sqrt() } else { 0.5 * (a + b) }))
    };
    // Each of these changes one way only along its line.
    let along = match by {
        Pressure => Enthalpy,
        Temperature => Volume,
        Quality => Temperature,
        _ => Pressure,
    };
    solve(middle(by)?, middle(along)?).ok()?.pop()
}

/// States from `a` to `b`. Two at one pressure are joined along their isobar. Otherwise the property
/// `by` changes evenly with ln p, and so stays constant if they share it. By volume, that is a polytrope.
pub(crate) fn trace(a: &State, b: &State, by: Property) -> Vec<State> {
    let has_corner = |a: &State, b: &State| {
        let side = |state: &State| (state.quality().is_some(), state.phase() == Phase::Liquid);
        side(a) != side(b)
    };
    let is_coarse = |a: &State, b: &State, depth| depth < SMOOTH_DEPTH || has_corner(a, b);
    subdivided(&[*a, *b], by, &is_coarse)
}

/// Like [`trace`], for states of any standard. Beyond IF97 the path is an isochore if it is `by`
/// volume, and otherwise h changes evenly with ln p.
pub(crate) fn trace_any(a: &water::State, b: &water::State, by: Property) -> Vec<water::State> {
    const STEPS: usize = 100;
    if let Some((a, b)) = a.of_if97().zip(b.of_if97()) {
        return trace(&a, &b, by).into_iter().map(water::State::from).collect();
    }
    let ends = |property| (a.value(property), b.value(property));
    let (slow, fast) = if by == Volume { (Volume, Temperature) } else { (Pressure, Enthalpy) };
    let places = log_steps(ends(slow), STEPS).zip(steps(ends(fast), STEPS));
    places.filter_map(|place| water::State::with((slow, place.0), (fast, place.1))).collect()
}

/// Whether the step between two states, which has been halved so many times, is still too long.
type IsCoarse<'a> = &'a dyn Fn(&State, &State, u32) -> bool;

/// A line of constant `held`, with its coarse steps halved.
pub(crate) fn subdivided(line: &[State], held: Property, is_coarse: IsCoarse) -> Vec<State> {
    let mut states: Vec<State> = line.first().copied().into_iter().collect();
    for step in line.windows(2) {
        halve((&step[0], &step[1]), held, is_coarse, 0, &mut states);
    }
    states
}

fn halve(
    (a, b): (&State, &State),
    held: Property,
    is_coarse: IsCoarse,
    depth: u32,
    states: &mut Vec<State>,
) {
    let middle = (depth < CORNER_DEPTH && is_coarse(a, b, depth)).then(|| midway(a, b, held));
    match middle.flatten() {
        Some(middle) => {
            halve((a, &middle), held, is_coarse, depth + 1, states);
            halve((&middle, b), held, is_coarse, depth + 1, states);
        }
        None => states.push(*b),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::if97::Saturation;

    fn at(t: f64, p: f64) -> State {
        State::from_temperature_pressure(t, p).unwrap()
    }

    #[test]
    fn a_boiler_follows_its_isobar_through_both_corners() {
        let (water, steam) = (at(300.0, 1.0), at(700.0, 1.0));
        assert_eq!(shared_property(&water, &steam), Some(Pressure));
        let path = trace(&water, &steam, Pressure);
        assert!(path.windows(2).all(|step| step[0].enthalpy() <= step[1].enthalpy()));
        let line = Saturation::at_pressure(1.0).unwrap();
        for corner in [line.liquid, line.vapour] {
            assert!(path.iter().any(|state| (state.enthalpy() - corner.enthalpy()).abs() < 0.01));
        }
    }

    #[test]
    fn every_path_holds_its_property() {
        let start = at(600.0, 4.0);
        for held in [Temperature, Entropy, Enthalpy, Volume, InternalEnergy] {
            let value = start.get(held).unwrap();
            let end = solve((Pressure, 0.5), (held, value)).unwrap()[0];
            assert_eq!(shared_property(&start, &end), Some(held));
            let path = trace(&start, &end, held);
            assert!(path.len() > 32, "{held:?}");
            assert!(path.iter().all(|state| (state.get(held).unwrap() / value - 1.0).abs() < 1e-8));
        }
        assert_eq!(shared_property(&start, &at(500.0, 1.0)), None);
    }
}
