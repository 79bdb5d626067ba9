//! The two typed values that fix a state, and the states that they give.

pub mod edit;

use super::atmosphere;
use super::error::FieldError;
use super::near_boiling::{BoilingRemark, Saturated};
use crate::app::link::Params;
use crate::app::link::state_keys::{ORIGIN, PICK, QUALITY};
use crate::app::notation::in_full;
use crate::if97::dome_edge::Given;
use crate::if97::{self, Saturation, State};
use crate::numerals::number;
use crate::numerics::order;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::notation::Notation;
use crate::units::quantity::{self, Quantity};
use crate::units::uncertain::Uncertain;
use crate::water::uncertainty::Measured;
use crate::water::{self, BeyondIf97, Found, Standards};

const EXAMPLE: [(Property, f64); 2] = [(Temperature, 573.15), (Pressure, 1.0)];

#[derive(Clone, Debug, PartialEq)]
pub struct StateInput {
    pub property: Property,
    pub text: String,
    pub typed: Option<Quantity>,
    pub error: Option<FieldError>,
    /// What else may be meant by a value that was accepted.
    pub doubt: Option<FieldError>,
    /// The parts of a text with a ±.
    uncertain: Option<Uncertain>,
    uses_atmosphere: bool,
}

/// What a page does with an input such as `200 ± 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlusMinus {
    Refused,
    /// The value is used, and the user is told that its ± is not.
    Unused,
    Taken,
}

impl StateInput {
    fn new(property: Property, text: &str, params: &Params, plus_minus: PlusMinus) -> Self {
        let uncertain = Uncertain::split(text, property.dimension())
            .filter(|_| plus_minus != PlusMinus::Refused);
        let value = uncertain.as_ref().map_or(text, |parts| &parts.value);
        let typed = quantity::parse_input(value, property.dimension().usual_unit());
        let uses_atmosphere = typed.as_ref().is_ok_and(|typed| typed.unit.uses_atmosphere());
        let with_sound_spread = |typed| match uncertain.as_ref().map(|parts| parts.size(typed)) {
            Some(Err(error)) => Err(FieldError::new(&error.to_string())),
            _ => Ok(typed),
        };
        let typed = (typed.map_err(FieldError::from))
            .and_then(|typed| atmosphere::apply(typed, params))
            .and_then(with_sound_spread);
        Self {
            property,
            text: text.to_owned(),
            typed: typed.clone().ok(),
            error: typed.err(),
            doubt: None,
            uncertain,
            uses_atmosphere,
        }
    }

    fn doubt_about_plus_minus(
        &self,
        plus_minus: PlusMinus,
        notation: Notation,
    ) -> Option<FieldError> {
        let parts = self.uncertain.as_ref()?;
        if plus_minus == PlusMinus::Unused {
            return Some(FieldError::new("The ± is used only in the Calculator."));
        }
        let (value, spread) = parts.apart.as_ref()?;
        let (unit, usual) = (self.typed?.unit, notation.unit_of(self.property));
        (unit.symbol != usual.symbol).then(|| FieldError {
            readings: vec![format!("{} ± {spread}", quantity::join(value, usual))],
            ..FieldError::new(&format!("Both numbers are read in {}.", unit.symbol))
        })
    }

    /// Its text without the uncertainty.
    fn value_text(&self) -> &str {
        self.uncertain.as_ref().map_or(&self.text, |parts| &parts.value)
    }

    pub fn given(&self) -> Option<Given> {
        let digits = number::significant_digits(self.value_text());
        Some(Given { property: self.property, quantity: self.typed?, digits })
    }

    /// In base units, if one was typed.
    pub fn uncertainty(&self) -> Option<f64> {
        self.uncertain.as_ref()?.size(self.typed?).ok()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct StateForm {
    pub inputs: [StateInput; 2],
    /// Why there is no result, where no one field is at fault.
    pub refusal: Option<String>,
    pub states: Vec<State>,
    /// The state that another standard gives, where IF97 has none.
    pub beyond: Option<BeyondIf97>,
    /// Set when T and p lie on the saturation line, so that the quality is asked for.
    pub boiling: Option<Saturation>,
    pub quality_error: Option<FieldError>,
    /// The index of the current state.
    pub pick: usize,
    /// The user's notation with the units that were typed, for sentences.
    pub prose: Notation,
    /// The user's notation under the link's atmosphere.
    pub notation: Notation,
    /// Whether an input or the user's units count from the atmosphere.
    pub uses_atmosphere: bool,
    /// The key of the atmosphere, if the link has it.
    surroundings: Params,
    /// The inputs before a switch to a pair that cannot give their state.
    origin: Option<Params>,
    plus_minus: PlusMinus,
    standards: Standards,
}

/// The pairs that can fix a state, as every menu lists and names them.
pub fn pairs() -> impl Iterator<Item = ((Property, Property), String)> {
    let mut pairs = if97::PAIRS.to_vec();
    order::sort_by_key(&mut pairs, |&(first, second)| (first as usize, second as usize));
    pairs.into_iter().map(|(a, b)| ((a, b), format!("{} and {}", a.symbol(), b.symbol())))
}

/// The inputs in a link, made up to two from the example, with the first two in their pair's order.
fn inputs_in(params: &Params, notation: Notation) -> Vec<(Property, String)> {
    let named =
        params.0.iter().filter_map(|(key, text)| Some((Property::input_named(key)?, text.clone())));
    let mut inputs: Vec<_> = named.collect();
    for (property, value) in EXAMPLE {
        if inputs.len() < 2 && inputs.iter().all(|input| input.0 != property) {
            inputs.push((property, in_full(value, notation.unit_of(property))));
        }
    }
    if if97::ordered_pair(inputs[0].0, inputs[1].0).is_ok_and(|pair| pair.0 != inputs[0].0) {
        inputs.swap(0, 1);
    }
    inputs
}

impl StateForm {
    pub fn new(params: &Params, notation: Notation) -> Self {
        Self::read(params, notation, PlusMinus::Refused, Standards::OnlyIf97)
    }

    pub fn read(
        params: &Params,
        notation: Notation,
        plus_minus: PlusMinus,
        standards: Standards,
    ) -> Self {
        let is_gauge = notation.unit_of(Pressure).uses_atmosphere();
        let notation = atmosphere::notation(notation, params);
        let linked = inputs_in(params, notation);
        let inputs = [0, 1].map(|index| {
            let input = StateInput::new(linked[index].0, &linked[index].1, params, plus_minus);
            StateInput { doubt: input.doubt_about_plus_minus(plus_minus, notation), ..input }
        });
        let typed_units = inputs.iter().filter_map(|input| Some(input.typed?.unit));
        let mut form = Self {
            prose: typed_units.fold(notation, Notation::preferring),
            notation,
            uses_atmosphere: is_gauge || inputs.iter().any(|input| input.uses_atmosphere),
            surroundings: params.only(&|key| key == atmosphere::KEY),
            inputs,
            refusal: None,
            states: Vec::new(),
            beyond: None,
            standards,
            boiling: None,
            quality_error: None,
            pick: 0,
            plus_minus,
            origin: params
                .get(ORIGIN)
                .map(|text| Params::unpacked(text).only(&|key| key != ORIGIN)),
        };
        if linked.len() > 2 {
            let message = "The link gives more than two properties, and two fix a state. Edit either field to keep these two.";
            form.refusal = Some(message.to_owned());
        } else if let Err(error) = form.solve(params.get(QUALITY).unwrap_or_default()) {
            form.refuse(error);
        }
        let pick = params.get(PICK).and_then(|text| text.parse::<usize>().ok()?.checked_sub(1));
        form.pick = pick.filter(|&pick| pick < form.states.len()).unwrap_or(0);
        form
    }

    /// Another state, read with the same units and atmosphere.
    pub fn beside(&self, state: &Params) -> Self {
        let params = Params([state.0.as_slice(), &self.surroundings.0].concat());
        Self::read(&params, self.notation, self.plus_minus, self.standards)
    }

    pub fn pair(&self) -> (Property, Property) {
        (self.inputs[0].property, self.inputs[1].property)
    }

    /// Both inputs, if either has an uncertainty.
    pub fn measured(&self) -> Option<[Measured; 2]> {
        self.inputs.iter().filter_map(StateInput::uncertainty).find(|&size| size > 0.0)?;
        let [a, b] = self.inputs.each_ref().map(|input| {
            Some(Measured {
                given: input.given()?,
                uncertainty: input.uncertainty().unwrap_or(0.0),
            })
        });
        Some([a?, b?])
    }

    /// The current state, or the saturated vapour while the quality is still wanted.
    pub fn current(&self) -> Option<State> {
        self.states.get(self.pick).copied().or_else(|| Some(self.boiling?.vapour()))
    }

    /// The T and p of a single phase that was typed as such, and not as degrees from boiling.
    pub fn typed_place(&self) -> Option<(f64, f64)> {
        let is_typed =
            self.pair() == (Temperature, Pressure) && !self.inputs[0].typed?.unit.is_from_boiling();
        let state = self.states.first().filter(|state| is_typed && state.quality().is_none())?;
        Some((state.temperature(), state.pressure()))
    }

    /// Its offers are edits to the state's own keys.
    pub fn boiling_remark(&self) -> Option<BoilingRemark> {
        let edits = |phase: Saturated| Some(phase.in_place_of(Temperature, ""));
        BoilingRemark::at(self.typed_place()?, self.prose, &edits)
    }

    fn solve(&mut self, quality: &str) -> Result<(), water::Error> {
        if97::ordered_pair(self.inputs[0].property, self.inputs[1].property)
            .map_err(water::Error::If97)?;
        let (Some(a), Some(b)) = (self.inputs[0].given(), self.inputs[1].given()) else {
            return Ok(());
        };
        match water::solve(a, b, self.standards)? {
            Found::States(states) => self.states = states,
            Found::Boiling(line) => self.take_quality(*line, quality),
            Found::Beyond(state) => self.take_beyond(state),
        }
        Ok(())
    }

    /// A high-pressure ice is more often a slip of the pressure's unit.
    fn take_beyond(&mut self, state: BeyondIf97) {
        if state.standard().is_none() {
            let pressure = &mut self.inputs[1];
            pressure.doubt =
                pressure.doubt.take().or(pressure.typed.and_then(FieldError::of_high_pressure));
        }
        self.beyond = Some(state);
    }

    /// Takes up the quality, if the user has given one for a T and p on the saturation line.
    fn take_quality(&mut self, line: Saturation, quality: &str) {
        self.boiling = Some(line);
        if quality.trim().is_empty() {
            return;
        }
        let with_quality =
            |x| line.with_quality(x).map_err(|error| FieldError::of_state(error, self.prose));
        match Quality.parse(quality).map_err(FieldError::from).and_then(with_quality) {
            Ok(state) => self.states = vec![state],
            Err(error) => self.quality_error = Some(error),
        }
    }

    /// Shows an error at the field that is at fault, or else below both.
    fn refuse(&mut self, error: water::Error) {
        let shown = FieldError::new(&error.describe(self.prose));
        match self.inputs.iter_mut().find(|input| Some(input.property) == error.property()) {
            Some(input) => input.error = Some(shown.with_smaller_units(input.typed)),
            None => self.refusal = Some(shown.message),
        }
    }
}

#[cfg(test)]
mod tests;
