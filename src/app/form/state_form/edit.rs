//! Edits to the inputs: another pair for the same state, and sweeps.

use super::{StateForm, StateInput};
use crate::app::form::{atmosphere, draft};
use crate::app::link::state_keys::{ORIGIN, PICK, QUALITY, is_state_key};
use crate::app::link::{Changes, Params};
use crate::app::notation::{in_full, value_as_typed};
use crate::if97::State;
use crate::numerals::format;
use crate::units::Property::{self, Enthalpy, Pressure, Quality, Temperature};
use crate::units::notation::Notation;
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{PA, Unit};
use crate::water::BeyondIf97;

/// The positions of a slider run from 0 to this.
pub const SLIDER_END: f64 = 1000.0;

const MOVED: &str = "Only boiling water has a quality x, so this is the saturated state. To go back, choose a pair without x.";

impl StateForm {
    /// The two inputs, as the keys of a link.
    pub fn params(&self) -> Params {
        Params(
            self.inputs
                .iter()
                .map(|input| (input.property.id().to_owned(), input.text.clone()))
                .collect(),
        )
    }

    /// The keys that give the current state by another pair. A single phase has no quality, so a
    /// pair with x moves it to saturation, and remembers it for the next switch.
    pub fn switched(&self, (a, b): (Property, Property)) -> Params {
        if let Some(origin) = &self.origin {
            return self.beside(origin).switched((a, b));
        }
        match self.current() {
            Some(state) if b == Quality && state.quality().is_none() => {
                let origin = self.params().with(PICK, &(self.pick + 1).to_string());
                self.keys_for(&state.saturated_keeping(a), (a, b), &self.inputs)
                    .with(ORIGIN, &origin.packed())
            }
            Some(state) => self.keys_for(&state, (a, b), &self.inputs),
            None => self.switched_without_if97((a, b)),
        }
    }

    /// The values of the other standards are carried over too. Where the new pair does not give
    /// their state, or there is none, the inputs are remembered for the next switch.
    fn switched_without_if97(&self, (a, b): (Property, Property)) -> Params {
        let state = self.beyond.clone();
        let text = |property| {
            let typed = self.inputs.iter().find(|input| input.property == property);
            let carried = || {
                let value = state.as_ref()?.get(property)?;
                // The pressure of vapour over ice has many zeros in any larger unit.
                let is_tiny = property == Pressure && value < 1e-3 && !self.notation.is_us();
                Some(in_full(value, if is_tiny { PA } else { self.notation.unit_of(property) }))
            };
            typed.map(|input| input.text.clone()).or_else(carried).unwrap_or_default()
        };
        let keys = Params::default().with(a.id(), &text(a)).with(b.id(), &text(b));
        let enthalpy = |state: Option<BeyondIf97>| state?.get(Enthalpy);
        let both = enthalpy(self.beside(&keys).beyond).zip(enthalpy(state));
        if (a, b) == self.pair() || both.is_some_and(|(new, old)| (new - old).abs() < 1e-6) {
            keys
        } else {
            keys.with(ORIGIN, &self.params().packed())
        }
    }

    /// What a switch of the pair has just done to the state, if it could not keep that.
    pub fn switch_remark(&self) -> Option<String> {
        let before = self.beside(self.origin.as_ref()?);
        if before.current().is_some() {
            return Some(MOVED.to_owned());
        }
        let (a, b) = before.pair();
        let back = format!("To go back, choose “{} and {}”.", a.symbol(), b.symbol());
        before.beyond.map(|_| format!("This pair cannot give the state that you had. {back}"))
    }

    /// The keys that give the same state in the user's units.
    pub fn converted(&self, linked: &Params) -> Params {
        let mut params =
            linked.only(&is_state_key).only(&|key| Property::input_named(key).is_none());
        params.0.splice(
            0..0,
            self.inputs
                .iter()
                .map(|input| (input.property.id().to_owned(), input.converted(self.notation))),
        );
        // The number of digits decides whether a value counts as saturated, and it has changed.
        let moved = self.beside(&params);
        match self.current() {
            Some(state) if !moved.current().is_some_and(|other| is_same(&other, &state)) => {
                let mut exact = self.keys_for(&state, self.pair(), &[]);
                for input in &self.inputs {
                    let key = input.property.id();
                    let unit = self.notation.unit_of(input.property);
                    exact.set(key, &input.rewritten(exact.get(key).unwrap_or_default(), unit));
                }
                exact
            }
            _ => params,
        }
    }

    /// Those keys as edits, or none if the inputs are in the user's units already.
    pub fn conversions(&self, linked: &Params) -> Changes {
        let is_in_other_units = |input: &StateInput| input.converted(self.notation) != input.text;
        if self.pair().0 == self.pair().1 || !self.inputs.iter().any(is_in_other_units) {
            return Vec::new();
        }
        self.converted(linked).0.into_iter().map(|(key, text)| (key, Some(text))).collect()
    }

    /// Gives `state` with all its digits. One of the `typed` inputs keeps its text, if that is the
    /// state's own value.
    fn keys_for(
        &self,
        state: &State,
        (a, b): (Property, Property),
        typed: &[StateInput],
    ) -> Params {
        let mut params = Params::default();
        for property in [a, b] {
            let value = state.get(property).unwrap_or_default();
            let stays = |input: &&StateInput| {
                input.property == property && input.typed.is_some_and(|typed| typed.base() == value)
            };
            let in_full = || in_full(value, self.notation.unit_of(property));
            params.set(
                property.id(),
                &typed.iter().find(stays).map_or_else(in_full, |input| input.text.clone()),
            );
        }
        if let Some(x) =
            state.quality().filter(|_| (a, b) == (Temperature, Pressure) && !self.states.is_empty())
        {
            params.set(QUALITY, &format::exact(x));
        }
        match self.beside(&params).states.iter().position(|other| is_same(other, state)) {
            Some(index) if index > 0 => params.with(PICK, &(index + 1).to_string()),
            _ => params,
        }
    }
}

fn is_same(a: &State, b: &State) -> bool {
    a.is_within(b, 1e-10, 1e-9)
        && (a.pressure() / b.pressure() - 1.0).abs() < 1e-7
        && a.quality().is_some() == b.quality().is_some()
}

/// The ends of a property's slider, and whether it is logarithmic.
fn sweep(property: Property) -> Option<(f64, f64, bool)> {
    match property {
        Temperature => Some((273.15, 1273.15, false)),
        Pressure => Some((1e-3, 100.0, true)),
        Quality => Some((0.0, 1.0, false)),
        _ => None,
    }
}

impl StateInput {
    /// The text in the user's unit. What cannot be read stays as it is.
    fn converted(&self, notation: Notation) -> String {
        let converted =
            |typed| Some(self.rewritten(&notation.converted(typed)?, notation.other_unit(typed)?));
        self.typed.and_then(converted).unwrap_or_else(|| self.text.clone())
    }

    /// Another value in some unit, followed by this input's uncertainty.
    fn rewritten(&self, value: &str, unit: Unit) -> String {
        match self.uncertain.as_ref().zip(self.typed) {
            Some((parts, typed)) if typed.unit != unit => parts.in_unit(typed, unit).around(value),
            Some((parts, _)) => parts.around(value),
            None => value.to_owned(),
        }
    }

    /// The ends of its slider, and whether that is logarithmic.
    fn sweep(&self) -> Option<(f64, f64, bool)> {
        match self.typed.map(|typed| typed.unit) {
            Some(unit) if unit.is_from_boiling() => {
                Some((0.0, 250.0_f64.copysign(unit.scale), false))
            }
            _ => sweep(self.property),
        }
    }
    /// Where the slider stands, if this property has one.
    pub fn slider(&self) -> Option<f64> {
        let (low, high, log) = self.sweep()?;
        let value = self.typed.map_or(low, Quantity::base).clamp(low.min(high), low.max(high));
        let share =
            if log { (value / low).ln() / (high / low).ln() } else { (value - low) / (high - low) };
        Some((SLIDER_END * share).round())
    }

    /// The text for a position of the slider, in the unit that was typed.
    pub fn slid_to(&self, position: f64) -> Option<String> {
        let (low, high, log) = self.sweep()?;
        let share = position / SLIDER_END;
        let value = if log { low * (high / low).powf(share) } else { low + share * (high - low) };
        let unit = self.typed.map_or(self.property.dimension().usual_unit(), |typed| typed.unit);
        Some(self.rewritten(&value_as_typed(value, unit, if log { 4 } else { 6 }), unit))
    }

    /// The text after some presses of an arrow key: a degree each, or one in the second digit.
    pub fn stepped(&self, steps: f64) -> Option<String> {
        let Quantity { number, unit } = self.typed?;
        let number = draft::rounded(&format::exact(number))
            .and_then(|shown| shown.parse().ok())
            .unwrap_or(number);
        let toward_zero = if steps * number < 0.0 { 0.999 } else { 1.001 };
        let step = match self.property {
            Temperature => 1.0,
            Quality => 0.01 / unit.scale.abs(),
            _ if number == 0.0 => 0.1,
            _ => 10f64.powf((number.abs() * toward_zero).log10().floor() - 1.0),
        };
        let next = number + steps * step;
        let next = if next.abs() < 1e-9 * step { 0.0 } else { next };
        Some(self.rewritten(&quantity::join(&format::plain_short(next, 10), unit), unit))
    }
}

/// The keys that give the current state of `given`, which was read from `source`, in the link
/// `target`. A gauge pressure becomes absolute if the two have different atmospheres. A list of
/// states takes no uncertainties.
pub fn keys_to_pin(given: &StateForm, source: &Params, target: &Params) -> Option<Params> {
    given.states.get(given.pick)?;
    let has_same_atmosphere = atmosphere::read(source) == atmosphere::read(target);
    let key = |input: &StateInput| {
        let text = match input.typed {
            Some(typed) if typed.unit.uses_atmosphere() && !has_same_atmosphere => {
                in_full(typed.base(), typed.unit.absolute())
            }
            _ => input.value_text().to_owned(),
        };
        (input.property.id().to_owned(), text)
    };
    let details = source.only(&|key| key == PICK || key == QUALITY);
    Some(Params(given.inputs.iter().map(key).chain(details.0).collect()))
}
