//! Where a closed system's path crosses the line on which its end must lie.

use crate::if97::limits::{P_MAX, P_MIN};
use crate::if97::{State, solve};
use crate::numerics::roots;
use crate::numerics::sampling::log_steps;
use crate::numerics::scan::{Reading, Scan};
use crate::units::Property::{self, Pressure};

/// How far a state is from the path.
type Miss<'a> = &'a dyn Fn(&State) -> f64;

/// Below this pressure, in MPa, steam is an ideal gas, which a search crosses in one step.
const IDEAL_BELOW: f64 = 1e-4;
/// A relative miss this small is rounding, so a state at the end of a path still counts.
const ROUNDING: f64 = 1e-9;
/// One this large is a jump, and no state with the value.
const JUMP: f64 = 1e-6;

/// The line on which one property has a value. A place on it is the logarithm of the pressure's
/// ratio to the start's.
pub(super) struct Line {
    /// The start's pressure.
    pub origin: f64,
    pub value: (Property, f64),
}

impl Line {
    /// The start is one of them.
    fn places(&self, steps: usize) -> Vec<f64> {
        let pressures = std::iter::once(P_MIN).chain(log_steps((IDEAL_BELOW, P_MAX), steps));
        let mut places: Vec<f64> = pressures.map(|p| (p / self.origin).ln()).collect();
        places.insert(places.partition_point(|&place| place < 0.0), 0.0);
        places
    }

    fn state_at(&self, place: f64) -> Option<State> {
        let p = (self.origin * place.exp()).clamp(P_MIN, P_MAX);
        solve((Pressure, p), self.value).ok()?.pop()
    }

    /// The states at which a relative `miss` is zero.
    pub fn crossings(&self, miss: Miss) -> Vec<State> {
        let reading = |place| {
            let state = self.state_at(place);
            let traits = state.map(|state| [state.region() as u8, u8::from(state.is_liquid())]);
            Reading::new(state.as_ref().map(miss), traits.into_iter().flatten())
        };
        self.states_at(Scan::new(&reading, &self.places(48)).places_of(0.0, ROUNDING), miss)
    }

    /// The same, sooner, for a `miss` that changes one way only. Its corners then do not matter, and
    /// its edges only if the root lies beside one.
    pub fn only_crossing(&self, miss: Miss) -> Vec<State> {
        let at = |place| self.state_at(place).map_or(f64::NAN, |state| miss(&state));
        let places = self.places(6);
        let samples = places.iter().map(|&place| (place, at(place)));
        let knots: Vec<_> = samples.filter(|sample| sample.1.is_finite()).collect();
        let found = self.states_at(roots::all(&at, &knots, ROUNDING), miss);
        if !found.is_empty() {
            return found;
        }
        let reading = |place| Reading::new(Some(at(place)), []);
        self.states_at(Scan::new(&reading, &places).places_of(0.0, ROUNDING), miss)
    }

    fn states_at(&self, roots: Vec<f64>, miss: Miss) -> Vec<State> {
        let states = roots.into_iter().filter_map(|place| self.state_at(place));
        states.filter(|state| miss(state).abs() < JUMP).collect()
    }
}
