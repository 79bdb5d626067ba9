//! The search along an isobar or an isotherm.

use super::segment::{Line, Segment};
use super::{EXACT, NINE_DIGITS, PropertyValue, is_interior, miss, value_of, without_rounding};
use crate::if97::limits::{T_MIN, T_REGION_3, T_REGION_5};
use crate::if97::{Error, Region, State, region1};
use crate::numerics::roots;
use crate::units::Property;

/// Whether the property can rise and fall within the region: v does at the density maximum, and
/// in the liquid u, h and s do with pressure.
fn can_turn(line: Line, region: Region, property: Property) -> bool {
    match line {
        Line::Isobar(_) => region == Region::One && property == Property::Volume,
        Line::Isotherm(_) => {
            matches!(region, Region::One | Region::Three) && property != Property::Volume
        }
    }
}

/// No turn takes a property further than this beyond its values at the ends of a segment.
fn turn_reach(property: Property) -> f64 {
    match property {
        Property::Volume => 1e-6,
        Property::Entropy => 0.01,
        _ => 40.0,
    }
}

/// An isotherm that runs along a boundary belongs to the colder region.
fn is_ceded(line: Line, region: Region) -> bool {
    let from = if region == Region::Three { T_REGION_3 } else { T_REGION_5 };
    matches!((line, region), (Line::Isotherm(t), Region::Three | Region::Five) if t == from)
}

fn segments(line: Line) -> impl Iterator<Item = (Region, Segment)> {
    line.segments().filter(move |(region, _)| !is_ceded(line, *region))
}

/// Whether a line meets a value just once. Along an isobar u, h and s only rise, and so does v once
/// it is above that of water at 0 °C. Along an isotherm v only rises.
fn is_met_once(line: Line, (property, value): PropertyValue) -> bool {
    match line {
        Line::Isobar(p) => {
            property != Property::Volume || value > 1.001 * region1::state(T_MIN, p).fluid.v
        }
        Line::Isotherm(_) => property == Property::Volume,
    }
}

/// The state, if it is the only one and lies well inside a segment.
fn only_state(line: Line, input: PropertyValue) -> Option<State> {
    let (segment, end) = segments(line).find_map(|(_, segment)| {
        let end = miss(&segment.state(segment.span.1), input);
        (end > 0.0).then_some((segment, end))
    })?;
    let f = |along| without_rounding(miss(&segment.state(along), input));
    let (from, to) = segment.span;
    let state = segment.state(roots::brent(&f, (from, f(from)), (to, end)));
    (miss(&state, input).abs() <= EXACT && is_interior(&state)).then_some(state)
}

pub fn search(line: Line, input: PropertyValue) -> Result<Vec<State>, Error> {
    if let Some(state) = is_met_once(line, input).then(|| only_state(line, input)).flatten() {
        return Ok(vec![state]);
    }
    // A refusal gives the range that would work, which may end at any turn.
    all_states(line, input, turn_reach(input.0)).or_else(|_| all_states(line, input, f64::MAX))
}

/// Turns are looked for only where the input is within `reach` of a segment's ends.
fn all_states(line: Line, input: PropertyValue, reach: f64) -> Result<Vec<State>, Error> {
    let mut states = Vec::new();
    // Ends and turning points, in order along the line, each with whether a segment starts there.
    let mut landmarks: Vec<(State, bool)> = Vec::new();
    for (region, segment) in segments(line) {
        let f = |along| miss(&segment.state(along), input);
        let place = |along| (along, segment.state(along));
        let mut places = vec![place(segment.span.0), place(segment.span.1)];
        let (low, high) = extent(places.iter().map(|place| place.1), input.0);
        if can_turn(line, region, input.0) && (low - reach..high + reach).contains(&input.1) {
            let knots = roots::knots(&f, segment.span);
            for knot in &knots[1..knots.len() - 1] {
                places.insert(places.len() - 1, place(knot.0));
            }
        }
        landmarks.extend(places.iter().enumerate().map(|(i, place)| (place.1, i == 0)));
        let knots: Vec<_> =
            places.iter().map(|(along, state)| (*along, miss(state, input))).collect();
        states.extend(roots::all(&f, &knots, EXACT).into_iter().map(|along| segment.state(along)));
    }
    let distance = |state: &State| miss(state, input).abs();
    for pair in landmarks.windows(2).filter(|pair| pair[1].1) {
        let (before, after) = (pair[0].0, pair[1].0);
        let jumps_over = roots::straddles(miss(&before, input), miss(&after, input));
        if jumps_over
            && !states
                .iter()
                .any(|state| before.is_twin(state) || before.is_within(state, 1e-7, 1e-4))
        {
            states.push(if distance(&before) <= distance(&after) { before } else { after });
        }
    }
    let landmarks = || landmarks.iter().map(|landmark| landmark.0);
    if states.is_empty() {
        states.extend(landmarks().find(|state| distance(state) <= NINE_DIGITS));
    }
    if states.is_empty() {
        return Err(Error::outside(
            input.0,
            input.1,
            extent(landmarks(), input.0),
            Some(line.given()),
        ));
    }
    Ok(states)
}

/// The least and greatest values of a property among states.
pub fn extent(states: impl Iterator<Item = State>, property: Property) -> (f64, f64) {
    let values = states.map(|state| value_of(&state, property));
    values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Property::{Enthalpy, Entropy, InternalEnergy, Volume};

    #[test]
    fn turns_stay_well_within_their_reach() {
        let isotherms = (0..600).map(|step| Line::Isotherm(T_MIN + f64::from(step)));
        let isobars = (0..=50).map(|step| Line::Isobar(10f64.powf(f64::from(step) / 10.0 - 3.0)));
        for line in isotherms.chain(isobars) {
            for (region, segment) in line.segments() {
                let (from, to) = segment.span;
                let states = |steps: u32| {
                    let along = move |step| from + (to - from) * f64::from(step) / f64::from(steps);
                    (0..=steps).map(along).map(|along| segment.state(along))
                };
                for property in [Volume, InternalEnergy, Enthalpy, Entropy] {
                    if can_turn(line, region, property) {
                        let (ends, all) =
                            (extent(states(1), property), extent(states(200), property));
                        let beyond = f64::max(ends.0 - all.0, all.1 - ends.1);
                        assert!(
                            beyond < 0.7 * turn_reach(property),
                            "{line:?} {property:?} {beyond}"
                        );
                    }
                }
            }
        }
    }
}
