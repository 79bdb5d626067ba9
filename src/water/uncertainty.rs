//! How the uncertainties of two given values carry into the properties of their state.
//!
//! An input's share is its uncertainty times the property's partial derivative by that input. The inputs are
//! taken as independent, so the whole is the root of the sum of the squared shares.

use crate::if97::dome_edge::{Found, Given, solve_given};
use crate::if97::limits::T_REGION_3;
use crate::if97::{self, P_CRITICAL, Region, State, T_CRITICAL, region4};
use crate::numerics::roots::last_where;
use crate::units::Property::{self, Quality};
use crate::units::quantity::Quantity;

/// A derivative is taken over this share of an input's uncertainty, to either side.
const STEP: f64 = 1e-3;
/// A relative change this small is rounding, as in a property that was given exactly.
const ROUNDING: f64 = 1e-12;
/// The slopes may promise a change of h that is this many times too large or too small …
const MOST_BEND: f64 = 2.0;
/// … or off by this much, in kJ/kg.
const SLIGHT_BEND: f64 = 1.0;

/// A given value, and its uncertainty in base units. That is zero for an exact one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    pub given: Given,
    pub uncertainty: f64,
}

/// Why no uncertainty can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The band reaches across boiling, where the properties jump or bend.
    Phase,
    /// The slightest change of this input leaves no state like this one, as at the critical point.
    NoSlope(Property),
    /// The slopes say little of the band's ends, as near the critical point.
    Bend,
}

/// Two states that differ in one input, by some share of its uncertainty.
#[derive(Clone, Debug, PartialEq)]
struct Slope {
    input: Property,
    ends: [State; 2],
    span: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Uncertainty {
    /// One for each input that is uncertain.
    slopes: Vec<Slope>,
    /// Whether some values within the band give no state of IF97.
    pub leaves_range: bool,
}

/// Where a state lies with respect to boiling.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Liquid,
    Boiling,
    Vapour,
}

/// `None` above both the critical temperature and pressure. Any band that holds a liquid and a
/// vapour outside that corner holds a way from one to the other through boiling.
fn side(state: &State) -> Option<Side> {
    match state.quality() {
        Some(_) => Some(Side::Boiling),
        None if state.pressure() >= P_CRITICAL => {
            (state.temperature() < T_CRITICAL).then_some(Side::Liquid)
        }
        None if state.is_liquid() => Some(Side::Liquid),
        None => Some(Side::Vapour),
    }
}

/// What the inputs fix when each is moved by some share of its uncertainty.
fn moved(inputs: [Measured; 2], shares: [f64; 2]) -> Result<Found, if97::Error> {
    let [a, b] = [0, 1].map(|index| {
        let Measured { given, uncertainty } = inputs[index];
        let Quantity { number, unit } = given.quantity;
        let number = number + shares[index] * uncertainty / unit.scale;
        // It was not typed, so it is no rounded copy of a saturation value.
        let digits = if uncertainty > 0.0 { 0 } else { given.digits };
        Given { quantity: Quantity { number, unit }, digits, ..given }
    });
    solve_given(a, b)
}

/// Of several states that have the same two values, the one that continues `state`.
fn nearest(states: Vec<State>, state: &State) -> Option<State> {
    let distance = |other: &State| {
        let apart = |of: fn(&State) -> f64| (of(other) / of(state)).ln().abs();
        apart(State::temperature) + apart(State::specific_volume) + apart(State::pressure)
    };
    states.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

impl Uncertainty {
    /// `state` is one that the inputs fix.
    pub fn of(state: &State, inputs: [Measured; 2]) -> Result<Self, Doubt> {
        let mut ends = Vec::new();
        let mut leaves_range = false;
        for corner in [[-1.0, -1.0], [-1.0, 1.0], [1.0, -1.0], [1.0, 1.0]] {
            let towards = |share: f64| moved(inputs, corner.map(|end| share * end));
            let found = match towards(1.0) {
                Err(if97::Error::OutOfRange { property: Quality, .. }) => return Err(Doubt::Phase),
                Err(_) => {
                    leaves_range = true;
                    towards(last_where(&|share| towards(share).is_ok(), 0.0, 1.0))
                }
                found => found,
            };
            match found {
                Ok(Found::States(states)) => ends.extend(nearest(states, state)),
                Ok(Found::Boiling(_)) => return Err(Doubt::Phase),
                Err(_) => {}
            }
        }
        let sides: Vec<Side> = ends.iter().chain([state]).filter_map(side).collect();
        if sides.windows(2).any(|pair| pair[0] != pair[1]) {
            return Err(Doubt::Phase);
        }
        let uncertain = (0..2).filter(|&index| inputs[index].uncertainty > 0.0);
        let slopes = uncertain.map(|index| Slope::by(index, state, inputs));
        let uncertainty = Self { slopes: slopes.collect::<Result<_, _>>()?, leaves_range };
        if !leaves_range && uncertainty.misjudges(state, &ends) {
            return Err(Doubt::Bend);
        }
        Ok(uncertainty)
    }

    /// Whether h at the ends of the band is far from what the slopes promise.
    fn misjudges(&self, state: &State, ends: &[State]) -> bool {
        let shares = self.shares(&|state| Some(state.enthalpy())).unwrap_or_default();
        let promised: f64 = shares.iter().map(|share| share.1).sum();
        let changes = ends.iter().map(|end| (end.enthalpy() - state.enthalpy()).abs());
        let found = changes.fold(0.0, f64::max);
        found.max(promised) > MOST_BEND * found.min(promised) + SLIGHT_BEND
    }

    /// The share of each uncertain input in what `get` reads from a state.
    pub fn shares(&self, get: &dyn Fn(&State) -> Option<f64>) -> Option<Vec<(Property, f64)>> {
        let share = |Slope { input, ends: [low, high], span }: &Slope| {
            let (low, high) = (get(low)?, get(high)?);
            let change = (high - low).abs();
            let size = if change <= ROUNDING * low.abs() { 0.0 } else { change / span };
            size.is_finite().then_some((*input, size))
        };
        self.slopes.iter().map(share).collect()
    }

    /// The uncertainty of what `get` reads from a state.
    pub fn total(&self, get: &dyn Fn(&State) -> Option<f64>) -> Option<f64> {
        Some(self.shares(get)?.iter().fold(0.0, |total, share| share.1.hypot(total)))
    }
}

/// Which of IF97's equations give a state, and saturation at its T and at its p.
fn equations(state: &State) -> (Region, bool, bool) {
    let highest = region4::pressure(T_REGION_3);
    (state.region(), state.temperature() > T_REGION_3, state.pressure() > highest)
}

impl Slope {
    /// IF97 jumps a little between its equations, so a state on a border is compared on its own side only.
    fn by(index: usize, state: &State, inputs: [Measured; 2]) -> Result<Self, Doubt> {
        let input = inputs[index].given.property;
        let [low, high] = [-STEP, STEP].map(|step| {
            let mut shares = [0.0; 2];
            shares[index] = step;
            let Ok(Found::States(states)) = moved(inputs, shares) else { return None };
            nearest(states, state).filter(|other| equations(other) == equations(state))
        });
        match low.iter().chain(&high).count() {
            0 => Err(Doubt::NoSlope(input)),
            steps => {
                let ends = [low, high].map(|end| end.unwrap_or(*state));
                Ok(Self { input, ends, span: STEP * steps as f64 })
            }
        }
    }
}
