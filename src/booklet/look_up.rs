//! Which table a student takes, and between which of its entries. Nothing is extrapolated, and no line
//! is drawn across the dome.

use super::entries::{Column, PROPERTIES, Phase, Side};
use super::estimate::{Estimate, is_same};
use super::{Booklet, Value};
use crate::if97::{State, T_CRITICAL, region4};
use crate::units::Property::{self, *};

/// Half the last digit of a printed boiling point, and a little more, in K.
const ROUNDING_OF_BOILING: f64 = 0.006;

/// In K. Colder water has each of its volumes twice, so a table cannot tell its temperature from one.
const WARMER_THAN_DENSEST: f64 = 283.15;

/// What is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Question {
    /// The first is T, p, or the quality of a saturated state.
    State(Value, Value),
    /// No table goes by what was given, so IF97 has first found these two.
    Solved(Value, Value),
    /// At a T or a p.
    Saturation(Value),
}

impl Question {
    /// By two values, if some table goes by them. IF97's `state` only tells which table that would be.
    pub fn of_values(state: &State, given: [Value; 2]) -> Self {
        let [a, b] =
            given.map(|value| if value.0 == Density { (Volume, 1.0 / value.1) } else { value });
        let rank = |value: Value| {
            [Quality, Pressure, Temperature].iter().position(|&first| first == value.0)
        };
        let (a, b) = if rank(a) >= rank(b) { (a, b) } else { (b, a) };
        let is_saturated = state.quality().is_some();
        let is_tabulated = match (a.0, b.0) {
            (Temperature, Pressure) if is_saturated => return Self::of_state(state),
            (Temperature, Pressure | Quality | Volume) => true,
            (Temperature, _) => is_saturated || state.is_vapour(),
            (Pressure, Volume) => {
                !state.is_liquid() || is_saturated || state.temperature() > WARMER_THAN_DENSEST
            }
            (Pressure, _) => true,
            (Quality, Volume | Entropy) => a.1 == 1.0,
            _ => false,
        };
        if is_tabulated { Self::State(a, b) } else { Self::solved(state) }
    }

    /// By the two properties that fixed a state.
    pub fn about(state: &State, pair: [Property; 2]) -> Self {
        Self::of_values(state, pair.map(|given| (given, state.get(given).unwrap_or(f64::NAN))))
    }

    /// By its T and p, or under the dome by its p and x.
    pub fn of_state(state: &State) -> Self {
        let [a, b] = place_of(state);
        Self::State(a, b)
    }

    pub fn solved(state: &State) -> Self {
        let [a, b] = place_of(state);
        Self::Solved(a, b)
    }

    /// About the line on which a saturated state lies, `by` its T or its p.
    pub fn about_saturation(state: &State, by: Property) -> Self {
        Self::Saturation((by, if by == Pressure { state.pressure() } else { state.temperature() }))
    }
}

fn place_of(state: &State) -> [Value; 2] {
    let (t, p) = ((Temperature, state.temperature()), (Pressure, state.pressure()));
    state.quality().map_or([t, p], |x| [p, (Quality, x)])
}

/// Which table answers a question.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    /// One side of a table of saturation.
    Saturation(Side),
    /// The lever rule between its two sides.
    Wet,
    /// The table of superheated steam, or that of compressed liquid.
    Single(Phase),
    /// A liquid below the pressures of its table is taken as saturated at its temperature.
    AsSaturated,
}

#[derive(Clone, Debug)]
pub struct LookUp {
    pub route: Route,
    /// `None` if the tables have no entries around the state.
    pub estimate: Option<Estimate>,
}

impl Booklet {
    /// What the tables give of a property.
    pub fn value(&self, question: Question, property: Property) -> Option<f64> {
        let (side, property) = match question {
            Question::State(..) | Question::Solved(..) => (Side::Liquid, property),
            Question::Saturation(_) => Side::of(property)?,
        };
        if !PROPERTIES.contains(&property) {
            return None;
        }
        let LookUp { route, estimate } = self.look_up(question, side);
        let value = match (question, route, property) {
            (_, Route::Single(_) | Route::AsSaturated, Quality) => return None,
            (Question::State(a, b) | Question::Solved(a, b), Route::AsSaturated, Pressure) => {
                estimate?;
                [a, b].into_iter().find(|given| given.0 == Pressure)?.1
            }
            _ => estimate?.get(property),
        };
        value.is_finite().then_some(value)
    }

    /// `side` counts only for a question of saturation.
    pub fn look_up(&self, question: Question, side: Side) -> LookUp {
        let (held, other) = match question {
            Question::State(held, other) | Question::Solved(held, other) => (held, other),
            Question::Saturation(at) => {
                return LookUp {
                    route: Route::Saturation(side),
                    estimate: self.at_boiling(at, side),
                };
            }
        };
        let route = self.route(held, other);
        let estimate = match (route, held.0, other.0) {
            (Route::Saturation(side), ..) => Estimate::among(
                &self.saturated(Pressure, side).entries().map(Some).collect::<Vec<_>>(),
                other,
            ),
            (Route::Wet, ..) => {
                self.both_sides(held).and_then(|[f, g]| Estimate::between(f, g, other))
            }
            (Route::AsSaturated, _, Pressure) => self.at_boiling(held, Side::Liquid),
            (Route::AsSaturated, ..) => self.saturated(Temperature, Side::Liquid).at(other),
            (Route::Single(phase), _, Pressure) => self.single_phase(phase, held.1, other.1),
            (Route::Single(phase), Pressure, _) => {
                Estimate::among(&self.along_isobar(phase, held.1), other)
            }
            (Route::Single(phase), ..) => {
                Estimate::among(&self.along_isotherm(phase, held.1), other)
            }
        };
        LookUp { route, estimate }
    }

    /// One side of the dome, at a T or a p.
    pub fn at_boiling(&self, at: Value, side: Side) -> Option<Estimate> {
        self.saturated(at.0, side).at(at)
    }

    pub fn both_sides(&self, at: Value) -> Option<[Estimate; 2]> {
        Some([self.at_boiling(at, Side::Liquid)?, self.at_boiling(at, Side::Vapour)?])
    }

    /// The pressure from which a liquid has a table of its own.
    pub fn compressed_from(&self) -> f64 {
        self.compressed.first().map_or(f64::INFINITY, Column::pressure)
    }

    fn route(&self, held: Value, (property, value): Value) -> Route {
        if held.0 == Quality {
            return Route::Saturation(Side::Vapour);
        }
        let phase = match (property, self.both_sides(held)) {
            (Quality, _) => return Route::Wet,
            // Between two rows the tables put boiling a little too low, which must not change the phase.
            (Pressure, _) if held.1 < T_CRITICAL && value > region4::pressure(held.1) => {
                Phase::Liquid
            }
            (Pressure, _) => Phase::Vapour,
            (_, Some([f, g])) => match [f, g].map(|side| side.get(property)) {
                [f, _] if value < f && !is_same(value, f) => Phase::Liquid,
                [_, g] if value > g && !is_same(value, g) => Phase::Vapour,
                _ => return Route::Wet,
            },
            // Water does not boil here, so the value itself tells which table has it.
            (_, None) if held.0 == Pressure => {
                let liquid = self.along_isobar(Phase::Liquid, held.1);
                let is_liquid = liquid.iter().flatten().any(|point| value <= point.get(property));
                if is_liquid { Phase::Liquid } else { Phase::Vapour }
            }
            (_, None) if held.1 < T_CRITICAL => Phase::Liquid,
            (_, None) => Phase::Vapour,
        };
        let pressure = [held, (property, value)].into_iter().find(|given| given.0 == Pressure);
        let is_low =
            |(_, p): Value| p < self.compressed_from() && !is_same(p, self.compressed_from());
        if phase == Phase::Liquid && pressure.is_some_and(is_low) {
            Route::AsSaturated
        } else {
            Route::Single(phase)
        }
    }

    /// The isobar at a pressure twice, or else the two around it.
    fn isobars_around(&self, phase: Phase, p: f64) -> Option<[&Column; 2]> {
        let isobars = self.isobars(phase);
        let above = isobars
            .partition_point(|isobar| isobar.pressure() < p && !is_same(isobar.pressure(), p));
        let high = isobars.get(above)?;
        Some([
            if is_same(high.pressure(), p) { high } else { &isobars[above.checked_sub(1)?] },
            high,
        ])
    }

    /// Along the two isobars in T, and then in p.
    fn single_phase(&self, phase: Phase, t: f64, p: f64) -> Option<Estimate> {
        let [low, high] = self.isobars_around(phase, p)?;
        // The isobar that is nearer to the dome may be in the other phase at this T.
        let (far, near) = if phase == Phase::Vapour { (low, high) } else { (high, low) };
        let boiling_row = |isobar: &Column| {
            let row = if phase == Phase::Vapour { 0 } else { isobar.addresses.len() - 1 };
            Some(isobar.entry(row)).filter(|entry| entry.get(Quality).is_finite())
        };
        let is_at_boiling =
            |entry: &Estimate| (entry.get(Temperature) - t).abs() < ROUNDING_OF_BOILING;
        let on = |isobar: &Column| {
            isobar.at((Temperature, t)).or_else(|| boiling_row(isobar).filter(is_at_boiling))
        };
        let far = on(far)?;
        if std::ptr::eq(low, high) {
            return Some(far);
        }
        let is_beyond = || {
            t < T_CRITICAL && (near.pressure() > region4::pressure(t)) == (phase == Phase::Vapour)
        };
        let near = on(near)
            .or_else(|| is_beyond().then(|| self.at_boiling((Temperature, t), phase.side()))?)?;
        let [low, high] =
            if phase == Phase::Vapour { [far, near.clone()] } else { [near.clone(), far] };
        // The tables may put boiling on the wrong side of a state that is very close to it.
        Estimate::between(low, high, (Pressure, p)).or(Some(near))
    }

    /// The points at a pressure, at each temperature that one of the isobars around it has. The coldest is first.
    fn along_isobar(&self, phase: Phase, p: f64) -> Vec<Option<Estimate>> {
        let Some([low, high]) = self.isobars_around(phase, p) else { return Vec::new() };
        if std::ptr::eq(low, high) {
            return low.entries().map(Some).collect();
        }
        let mut temperatures = Vec::new();
        for t in
            [low, high].into_iter().flat_map(Column::entries).map(|entry| entry.get(Temperature))
        {
            if !temperatures.contains(&t) {
                temperatures.insert(temperatures.partition_point(|&other| other < t), t);
            }
        }
        let is_in_phase =
            |&t: &f64| (t >= T_CRITICAL || p < region4::pressure(t)) == (phase == Phase::Vapour);
        let points =
            temperatures.into_iter().filter(is_in_phase).map(|t| self.single_phase(phase, t, p));
        self.with_boiling(phase, (Pressure, p), points.collect())
    }

    /// The points at a temperature, on each isobar that has it. The lowest pressure is first.
    fn along_isotherm(&self, phase: Phase, t: f64) -> Vec<Option<Estimate>> {
        let points = self.isobars(phase).iter().filter_map(|isobar| isobar.at((Temperature, t)));
        self.with_boiling(phase, (Temperature, t), points.map(Some).collect())
    }

    /// Adds the saturated state at the end of a line that meets the dome.
    fn with_boiling(
        &self,
        phase: Phase,
        at: Value,
        mut points: Vec<Option<Estimate>>,
    ) -> Vec<Option<Estimate>> {
        let comes_first = (phase == Phase::Vapour) == (at.0 == Pressure);
        let place = if comes_first { 0 } else { points.len() };
        points.splice(place..place, self.at_boiling(at, phase.side()).map(Some));
        points
    }
}
