//! States from any offered pair of properties.
//!
//! With T or p given, the search runs [along](line) that isotherm or isobar. With neither, it runs
//! [across](patch) each region in turn. Either way an answer comes from an equation inside its own
//! region, so it cannot land in the wrong phase.

mod dome;
mod isobar;
mod isotherm;
mod line;
mod newton;
mod patch;
mod quality;
mod segment;

use super::limits::{P_MAX, P_MIN, T_MAX, T_MIN, T_REGION_3, T_REGION_3_END, T_REGION_5};
use super::regions::near_seam;
use super::{Error, Region, Saturation, State, T_CRITICAL, region4};
use crate::fluid::KJ_PER_MJ;
use crate::units::Property::{
    self, Density, Enthalpy, Entropy, InternalEnergy, Pressure, Quality, Temperature, Volume,
};
pub(crate) use segment::Line;

/// The pairs that [`solve`] takes, in either order.
///
/// ```
/// use steamlab::if97::PAIRS;
/// use steamlab::units::Property::{Enthalpy, Entropy};
///
/// assert!(PAIRS.contains(&(Enthalpy, Entropy)));
/// ```
pub const PAIRS: &[(Property, Property)] = &[
    (Temperature, Pressure),
    (Temperature, Quality),
    (Temperature, Volume),
    (Temperature, InternalEnergy),
    (Temperature, Enthalpy),
    (Temperature, Entropy),
    (Pressure, Quality),
    (Pressure, Volume),
    (Pressure, InternalEnergy),
    (Pressure, Enthalpy),
    (Pressure, Entropy),
    (Enthalpy, Entropy),
    (Volume, InternalEnergy),
    (Temperature, Density),
    (Pressure, Density),
    (Density, InternalEnergy),
    (Volume, Quality),
    (Density, Quality),
    (InternalEnergy, Quality),
    (Enthalpy, Quality),
    (Entropy, Quality),
];

/// A relative miss this small is rounding, so a state on the edge of a region still counts.
const EXACT: f64 = 2e-10;
/// A state at the edge of IF97, written to nine digits, may fall outside by this much.
const NINE_DIGITS: f64 = 1e-8;

type PropertyValue = (Property, f64);

/// Every state that has the two values, given in base units, in order of temperature and pressure.
///
/// The pairs are T, p or x with any other of T, p, x, v, u, h and s; (h, s); and (v, u). The density
/// will do in place of v.
/// Neighbouring regions differ slightly on their boundary. A value in such a gap gets the state on
/// the boundary, and a value in an overlap gets a state from each region.
///
/// # Errors
/// The pair is not offered, or no state has the values. The error holds the range that would work.
pub fn solve(first: (Property, f64), second: (Property, f64)) -> Result<Vec<State>, Error> {
    let swapped = ordered_pair(first.0, second.0)?.0 != first.0;
    let (a, b) = if swapped { (second, first) } else { (first, second) };
    if let Some((property, _)) = [a, b].into_iter().find(|input| !input.1.is_finite()) {
        return Err(Error::NotFinite(property));
    }
    let states = match (a.0, b.0) {
        (Density, _) => return by_density(a.1, b),
        (_, Density) => return by_density(b.1, a),
        (Volume | InternalEnergy | Enthalpy | Entropy, Quality) => quality::search(b.1, a)?,
        (Temperature, Pressure) => vec![State::from_temperature_pressure(a.1, b.1)?],
        (Temperature, Quality) => vec![Saturation::at_temperature(a.1)?.with_quality(b.1)?],
        (Pressure, Quality) => vec![Saturation::at_pressure(a.1)?.with_quality(b.1)?],
        (Temperature, Volume | InternalEnergy | Enthalpy | Entropy) => {
            Error::check(Temperature, a.1, (T_MIN, T_MAX), None)?;
            if let Some(state) = (b.0 == Volume).then(|| isotherm::vapour(a.1, b.1)).flatten() {
                return Ok(vec![state]);
            }
            line::search(Line::Isotherm(a.1), b)?
        }
        (Pressure, Volume | InternalEnergy | Enthalpy | Entropy) => {
            Error::check(Pressure, a.1, (P_MIN, P_MAX), None)?;
            let has_short_cut = matches!(b.0, Enthalpy | Entropy);
            if let Some(state) = has_short_cut.then(|| isobar::solve(a.1, b)).flatten() {
                return Ok(vec![state]);
            }
            line::search(Line::Isobar(a.1), b)?
        }
        (Enthalpy, Entropy) => patch::search(b, a)?,
        (Volume, InternalEnergy) => patch::search(a, b)?,
        _ => return Err(Error::UnsupportedPair(first.0, second.0)),
    };
    Ok(distinct(states))
}

/// Solves by the volume, and gives any error in terms of the density.
fn by_density(density: f64, other: PropertyValue) -> Result<Vec<State>, Error> {
    // No state has so large a volume, which stands in for a density of zero or less.
    const BOUNDLESS: f64 = 1e100;
    let volume = if density > 1.0 / BOUNDLESS { 1.0 / density } else { BOUNDLESS };
    solve(other, (Volume, volume)).map_err(|error| match error {
        Error::OutOfRange { property: Volume, range, given, .. } => {
            Error::outside(Density, density, (1.0 / range.1, 1.0 / range.0), given)
        }
        Error::OutOfRange { property, value, range, given: Some((Volume, _)) } => {
            Error::outside(property, value, range, Some((Density, density)))
        }
        error => error,
    })
}

/// The two properties in the order of [`PAIRS`].
pub(crate) fn ordered_pair(a: Property, b: Property) -> Result<(Property, Property), Error> {
    let found = PAIRS.iter().copied().find(|&pair| pair == (a, b) || pair == (b, a));
    found.ok_or(Error::UnsupportedPair(a, b))
}

/// One of v, u, h and s, which every state has.
fn value_of(state: &State, property: Property) -> f64 {
    state.get(property).unwrap_or_default()
}

/// The size against which a miss is judged.
fn scale((property, value): PropertyValue) -> f64 {
    value.abs().max(property.near_zero()).max(f64::MIN_POSITIVE)
}

/// How far a state is from an input, relatively. Volume spans decades, so it is compared by ratio.
fn miss(state: &State, input: PropertyValue) -> f64 {
    match input {
        (Volume, v) => (state.fluid.v / v.max(1e-100)).ln(),
        (property, value) => (value_of(state, property) - value) / scale(input),
    }
}

/// How far the sought property is from its target once the held one is met. Where a region ends
/// first, the tangent carries on from its edge, which keeps the outer search monotone.
fn excess(state: &State, held: PropertyValue, sought: PropertyValue) -> f64 {
    let beyond = match (held, state.fluid.single_phase) {
        ((Property::Entropy, s), _) => state.fluid.t * (s - state.fluid.s),
        ((_, v), Some(single_phase)) if state.region != Region::One => {
            let du_drho = -KJ_PER_MJ
                * (state.fluid.t * single_phase.dp_dt - state.fluid.p)
                * state.fluid.v
                * state.fluid.v;
            du_drho * (1.0 / v.max(1e-4) - 1.0 / state.fluid.v)
        }
        _ => 0.0,
    };
    miss(state, sought) + beyond / scale(sought)
}

/// The temperatures between which a single phase is sought in a region.
fn temperatures(region: Region) -> (f64, f64) {
    match region {
        Region::One => (T_MIN, T_REGION_3),
        Region::Two => (T_MIN, T_REGION_5),
        Region::Five => (T_REGION_5, T_MAX),
        _ => (T_REGION_3, T_REGION_3_END - 1e-9),
    }
}

/// Zero for a miss that is only rounding, which spares a search its last few steps.
fn without_rounding(miss: f64) -> f64 {
    if miss.abs() < 4.0 * f64::EPSILON { 0.0 } else { miss }
}

/// Whether a state is well clear of the dome's edge and of every boundary between regions.
fn is_interior(state: &State) -> bool {
    let off_dome_edge = match state.fluid.x {
        Some(x) => (1e-3..1.0 - 1e-3).contains(&x),
        None => {
            (state.fluid.p / region4::pressure(state.fluid.t.min(T_CRITICAL)) - 1.0).abs() > 0.01
        }
    };
    off_dome_edge && !near_seam(state)
}

/// Drops repeats. A state on the dome is found from both sides, and is kept as saturated.
fn distinct(found: Vec<State>) -> Vec<State> {
    let mut states: Vec<State> = Vec::with_capacity(found.len());
    for state in found {
        if let Some(same) = states.iter_mut().find(|other| other.is_within(&state, 1e-9, 1e-9)) {
            if state.fluid.x.is_some() {
                *same = state;
            }
        } else {
            states.insert(
                states.partition_point(|other| {
                    (other.fluid.t, other.fluid.p) < (state.fluid.t, state.fluid.p)
                }),
                state,
            );
        }
    }
    states
}
