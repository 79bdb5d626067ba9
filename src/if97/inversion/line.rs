//! The search along an isobar or an isotherm.

use super::segment::Line;
use super::{EXACT, Input, NINE_DIGITS, is_interior, miss, value_of};
use crate::if97::regions::{T_MIN, T_REGION_3, T_REGION_5};
use crate::if97::{Error, Region, State, region1};
use crate::roots;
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

/// An isotherm that runs along a boundary belongs to the colder region.
fn is_ceded(line: Line, region: Region) -> bool {
    let from = if region == Region::Three { T_REGION_3 } else { T_REGION_5 };
    matches!((line, region), (Line::Isotherm(t), Region::Three | Region::Five) if t == from)
}

/// Whether a line meets a value just once. Along an isobar u, h and s only rise, and so does v once
/// it is above that of water at 0 °C. Along an isotherm v only rises.
fn is_met_once(line: Line, (property, value): Input) -> bool {
    match line {
        Line::Isobar(p) => {
            property != Property::Volume || value > 1.001 * region1::state(T_MIN, p).v
        }
        Line::Isotherm(_) => property == Property::Volume,
    }
}

/// The state, if it is the only one and lies well inside a segment.
fn only_state(line: Line, input: Input) -> Option<State> {
    let mut segments = line.segments().filter(|(region, _)| !is_ceded(line, *region));
    let (segment, end) = segments.find_map(|(_, segment)| {
        let end = miss(&segment.state(segment.span.1), input);
        (end > 0.0).then_some((segment, end))
    })?;
    let f = |along| miss(&segment.state(along), input);
    let (from, to) = segment.span;
    let state = segment.state(roots::nearest(&f, (from, f(from)), (to, end)));
    (miss(&state, input).abs() <= EXACT && is_interior(&state)).then_some(state)
}

pub fn search(line: Line, input: Input) -> Result<Vec<State>, Error> {
    if let Some(state) = is_met_once(line, input).then(|| only_state(line, input)).flatten() {
        return Ok(vec![state]);
    }
    let mut states = Vec::new();
    // Ends and turning points, in order along the line, each with whether a segment starts there.
    let mut landmarks: Vec<(State, bool)> = Vec::new();
    for (region, segment) in line.segments().filter(|(region, _)| !is_ceded(line, *region)) {
        let f = |along| miss(&segment.state(along), input);
        let mut places = vec![segment.span.0, segment.span.1];
        if can_turn(line, region, input.0) {
            places = roots::knots(&f, segment.span).iter().map(|knot| knot.0).collect();
        }
        let knots: Vec<_> = (places.iter().enumerate())
            .map(|(i, &along)| {
                let state = segment.state(along);
                landmarks.push((state, i == 0));
                (along, miss(&state, input))
            })
            .collect();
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
