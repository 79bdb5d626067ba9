//! Where a closed system's path crosses the line on which its end must lie.

use crate::if97::limits::{P_MAX, P_MIN};
use crate::if97::{State, solve};
use crate::numerics::roots;
use crate::numerics::sampling::log_steps;
use crate::numerics::scan::{Reading, Scan};
use crate::units::Property::{self, Pressure, Quality};
use std::cell::OnceCell;

/// How far a state is from the path.
type Miss<'a> = &'a dyn Fn(&State) -> f64;

/// Below this pressure, in MPa, steam is an ideal gas, which a search crosses in one step.
const IDEAL_BELOW: f64 = 1e-4;
/// A relative miss this small is rounding, so a state at the end of a path still counts.
const ROUNDING: f64 = 1e-9;
/// One this large is a jump, and no state with the value.
const JUMP: f64 = 1e-6;
/// Where two of IF97's regions meet, a miss may step back by this much.
const SEAM: f64 = 1e-3;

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

    /// The states on a path, whose relative miss changes one way with p, and one way with v.
    pub fn crossings(&self, miss_at: &dyn Fn(f64, f64) -> f64) -> Vec<State> {
        let miss = |state: &State| miss_at(state.pressure(), state.specific_volume());
        let reading = |place| {
            let state = self.state_at(place);
            let traits = state.map(|state| [state.region() as u8, u8::from(state.is_liquid())]);
            Reading::new(state.as_ref().map(miss), traits.into_iter().flatten())
        };
        let stretches = self.stretches_near(miss_at).into_iter();
        let roots =
            stretches.flat_map(|places| Scan::new(&reading, &places).places_of(0.0, ROUNDING));
        self.states_at(roots.collect(), &miss)
    }

    /// The runs of places among which the path may cross. On any line but one of quality, v falls as p rises.
    /// The line then stays within the box that two of its states span, and a path that misses the box misses it.
    fn stretches_near(&self, miss_at: &dyn Fn(f64, f64) -> f64) -> Vec<Vec<f64>> {
        let places = self.places(48);
        let states = vec![OnceCell::new(); places.len()];
        let state = |index: usize| *states[index].get_or_init(|| self.state_at(places[index]));
        let may_cross = |first, last| {
            let Some((a, b)) = state(first).zip(state(last)) else { return true };
            let corners = [(a, a), (a, b), (b, a), (b, b)]
                .map(|(of_p, of_v)| miss_at(of_p.pressure(), of_v.specific_volume()));
            let is_on_one_side = |side: f64| corners.iter().all(|miss| side * miss > SEAM);
            self.value.0 == Quality || !(is_on_one_side(1.0) || is_on_one_side(-1.0))
        };
        let (mut stretches, mut open) = (Vec::<Vec<f64>>::new(), vec![(0, places.len() - 1)]);
        while let Some((first, last)) = open.pop() {
            if !may_cross(first, last) {
                continue;
            }
            let middle = first.midpoint(last);
            match stretches.last_mut() {
                _ if middle > first => open.extend([(middle, last), (first, middle)]),
                Some(run) if run.last() == Some(&places[first]) => run.push(places[last]),
                _ => stretches.push(places[first..=last].to_vec()),
            }
        }
        stretches
    }

    /// The state at which a relative `miss` is zero, if that changes one way only. Its corners then do not
    /// matter, and an edge only if the miss falls towards it.
    pub fn only_crossing(&self, miss: Miss) -> Vec<State> {
        let at = |place| self.state_at(place).map_or(f64::NAN, |state| miss(&state));
        let places = self.places(6);
        let samples = places.iter().map(|&place| (place, at(place)));
        let knots: Vec<_> = samples.filter(|sample| sample.1.is_finite()).collect();
        let found = self.states_at(roots::all(&at, &knots, ROUNDING), miss);
        let closest = knots.iter().min_by(|a, b| a.1.abs().total_cmp(&b.1.abs()));
        let Some(closest) = closest.filter(|_| found.is_empty()) else { return found };
        let index = places.partition_point(|&place| place < closest.0);
        let around = &places[index.saturating_sub(1)..places.len().min(index + 2)];
        let reading = |place| Reading::new(Some(at(place)), []);
        self.states_at(Scan::new(&reading, around).places_of(0.0, ROUNDING), miss)
    }

    fn states_at(&self, roots: Vec<f64>, miss: Miss) -> Vec<State> {
        let states = roots.into_iter().filter_map(|place| self.state_at(place));
        states.filter(|state| miss(state).abs() < JUMP).collect()
    }
}
