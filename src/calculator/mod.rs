//! The calculator: from the two typed values to states, words and comparisons.

pub mod compare;
pub mod describe;
pub mod edit;
pub mod sketch;

use crate::document::form::Problem;
use crate::document::link::Params;
use crate::if97::{self, Saturation, State};
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::format::round_to_digits;
use crate::units::number;
use crate::units::quantity::{self, Quantity};
use crate::units::system::Style;

/// The key of the quality that settles a T and p on the saturation line.
pub const QUALITY: &str = "quality";
/// The key that says which of several states is the current one, counted from 1.
pub const PICK: &str = "pick";
/// The key that holds the single phase from which a switch to a pair with x has moved.
const ORIGIN: &str = "was";

#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    pub property: Property,
    pub text: String,
    pub typed: Option<Quantity>,
    pub problem: Option<Problem>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Calculation {
    pub slots: [Slot; 2],
    /// Why there is no result, where no one field is at fault.
    pub refusal: Option<String>,
    pub states: Vec<State>,
    /// Set when T and p lie on the saturation line, with any problem in the quality.
    pub saturated: Option<(Saturation, Option<Problem>)>,
    /// The index of the current state.
    pub pick: usize,
    /// The reader's style with the units that were typed, for sentences.
    pub prose: Style,
    origin: Option<Params>,
}

/// The input that a key of a link names, in any letter case.
fn input_named(key: &str) -> Option<Property> {
    Property::INPUTS.into_iter().find(|input| input.id().eq_ignore_ascii_case(key))
}

/// Whether a key of a link is part of the state.
pub fn is_state_key(key: &str) -> bool {
    input_named(key).is_some() || [QUALITY, PICK, ORIGIN].contains(&key)
}

impl Calculation {
    pub fn new(params: &Params, style: Style) -> Self {
        let mut given: Vec<_> = params
            .0
            .iter()
            .filter_map(|(key, text)| Some((input_named(key)?, text.as_str())))
            .collect();
        let too_many = given.len() > 2;
        for default in [(Temperature, "300 °C"), (Pressure, "1 MPa")] {
            if given.len() < 2 && given.iter().all(|input| input.0 != default.0) {
                given.push(default);
            }
        }
        if if97::ordered_pair(given[0].0, given[1].0).is_ok_and(|pair| pair.0 != given[0].0) {
            given.swap(0, 1);
        }
        let slots = [given[0], given[1]].map(|(property, text)| {
            let typed = quantity::parse(text, property.dimension().usual_unit());
            Slot {
                property,
                text: text.to_owned(),
                typed: typed.clone().ok(),
                problem: typed.err().map(Problem::from),
            }
        });
        let prose = slots
            .iter()
            .filter_map(|slot| slot.typed)
            .fold(style, |style, typed| style.preferring(typed.unit));
        let origin =
            params.get(ORIGIN).map(|text| Params::unpacked(text).only(&|key| key != ORIGIN));
        let mut calculation = Self {
            slots,
            refusal: None,
            states: Vec::new(),
            saturated: None,
            pick: 0,
            prose,
            origin,
        };
        if too_many {
            calculation.refusal = Some("The link gives more than two properties, and two fix a state. Edit either field to keep these two.".to_owned());
        } else if let Err(error) = calculation.solve(params.get(QUALITY).unwrap_or_default()) {
            let message = error.describe(prose);
            match calculation.slots.iter_mut().find(|slot| Some(slot.property) == error.property())
            {
                Some(slot) => slot.problem = Some(Problem::new(&message)),
                None => calculation.refusal = Some(message),
            }
        }
        let pick = params.get(PICK).and_then(|text| text.parse::<usize>().ok()?.checked_sub(1));
        calculation.pick = pick.filter(|&pick| pick < calculation.states.len()).unwrap_or(0);
        calculation
    }

    pub fn pair(&self) -> (Property, Property) {
        (self.slots[0].property, self.slots[1].property)
    }

    /// The current state, or the saturated vapour while the quality is still wanted.
    pub fn current(&self) -> Option<State> {
        self.states.get(self.pick).copied().or_else(|| Some(self.saturated.as_ref()?.0.vapour))
    }

    fn solve(&mut self, quality: &str) -> Result<(), if97::Error> {
        let (first, second) = if97::ordered_pair(self.slots[0].property, self.slots[1].property)?;
        let (Some(a), Some(b)) = (self.slots[0].typed, self.slots[1].typed) else { return Ok(()) };
        let saturation = match first {
            Temperature => Saturation::at_temperature(a.base()).ok(),
            Pressure => Saturation::at_pressure(a.base()).ok(),
            _ => None,
        };
        let ends = saturation
            .iter()
            .flat_map(|line| [line.liquid, line.vapour])
            .filter_map(|state| state.get(second));
        let value = ends
            .into_iter()
            .find(|&exact| second != Quality && is_rounded(exact, &self.slots[1]))
            .unwrap_or(b.base());
        let boiling = Saturation::at_pressure(value)
            .ok()
            .filter(|line| second == Pressure && is_rounded(line.liquid.t, &self.slots[0]));
        let line = match if97::solve((first, a.base()), (second, value)) {
            Err(if97::Error::Saturated { .. }) => saturation,
            Ok(states) if boiling.is_none() || states[0].phase() == if97::Phase::Critical => {
                self.states = without_twins(states).into_iter().map(onto_dome_edge).collect();
                return Ok(());
            }
            Ok(_) => boiling,
            Err(error) => return Err(error),
        };
        if let Some(line) = line {
            self.settle(line, quality);
        }
        Ok(())
    }

    /// Takes up the quality, if the reader has given one for a T and p on the saturation line.
    fn settle(&mut self, line: Saturation, quality: &str) {
        let mixture = Quality.parse(quality).map_err(Problem::from).and_then(|x| {
            if97::solve((Temperature, line.liquid.t), (Quality, x))
                .map_err(|error| Problem::new(&error.to_string()))
        });
        let (states, problem) =
            mixture.map_or_else(|problem| (Vec::new(), Some(problem)), |states| (states, None));
        self.states = states;
        self.saturated = Some((line, problem.filter(|_| !quality.trim().is_empty())));
    }
}

/// Whether what was typed is `exact` rounded to six digits or more, as when it was copied from a result.
/// Rounding must not decide the phase.
fn is_rounded(exact: f64, slot: &Slot) -> bool {
    let digits = number::significant_digits(&slot.text);
    digits >= 6
        && slot
            .typed
            .is_some_and(|typed| round_to_digits(typed.unit.express(exact), digits) == typed.number)
}

/// A state that only the rounding of its inputs keeps off the edge of the dome is put on it.
fn onto_dome_edge(state: State) -> State {
    if state.phase() == if97::Phase::Critical || matches!(state.x, Some(0.0 | 1.0)) {
        return state;
    }
    let mut edges =
        Saturation::at_temperature(state.t).into_iter().flat_map(|line| [line.liquid, line.vapour]);
    let is_same =
        |edge: &State| state.is_within(edge, 0.0, 2e-9) && (state.p / edge.p - 1.0).abs() < 2e-9;
    edges.find(is_same).unwrap_or(state)
}

/// Where two regions overlap by a few millikelvin, keeps the one that owns the boundary.
pub fn without_twins(states: Vec<State>) -> Vec<State> {
    let yields_to = |(i, state): (usize, &State), (j, other): (usize, &State)| {
        state.is_twin(other) && (other.region() as u8, j) < (state.region() as u8, i)
    };
    let kept = states
        .iter()
        .enumerate()
        .filter(|&state| !states.iter().enumerate().any(|other| yields_to(state, other)));
    kept.map(|(_, state)| *state).collect()
}

#[cfg(test)]
mod tests;
