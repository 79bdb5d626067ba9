//! The fields of a numbered state. They are the calculator's [`StateForm`], as rows of a sheet's form.

use super::form::SheetForm;
use super::switch::Given;
use crate::app::form::atmosphere;
use crate::app::form::error::FieldError;
use crate::app::form::near_boiling::Saturated;
use crate::app::form::state_form::{PlusMinus, StateForm, pairs};
use crate::app::link::Params;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::pages::worksheets::sheet::inputs::{FieldKey, PropertyKey, StateKey};
use crate::app::pages::worksheets::sheet::point::key_of;
use crate::app::text;
use crate::if97::{State, ordered_pair};
use crate::units::Property::{self, Enthalpy, Pressure, Quality, Temperature};
use crate::units::unit::FRACTION;
use crate::water::{self, Standards};

/// A state as an example gives it.
type Example<'a> = [(Property, &'a str); 2];

const EITHER_PHASE: &[Saturated] = &[Saturated::Steam, Saturated::Liquid];

/// Whether a pair leads back to a state beyond IF97, as few do. With a quality it is plain that another is meant.
fn can_give((a, b): (Property, Property), state: &water::State) -> bool {
    let again = water::State::with((a, state.value(a)), (b, state.value(b)));
    matches!((a, b), (Temperature | Pressure, Quality))
        || again.is_some_and(|again| (again.value(Enthalpy) - state.value(Enthalpy)).abs() < 1e-6)
}

impl SheetForm {
    /// The properties of a state that the link gives.
    fn linked(&self, number: usize) -> Vec<Property> {
        let is_linked = |&property: &Property| self.links(&[&key_of(property, number)]);
        Property::INPUTS.into_iter().filter(is_linked).collect()
    }

    /// Whether the link gives more of a state than its pressure.
    pub fn links_state(&self, number: usize) -> bool {
        self.linked(number).iter().any(|&property| property != Pressure)
    }

    /// One property of a state.
    pub fn property(&mut self, property: Property, number: usize, example: &str) -> PropertyKey {
        let (label, bare) = (text::of_state(property, number), property.dimension().usual_unit());
        let key = self.signed(&key_of(property, number), &label, bare, example);
        PropertyKey { property, number, key }
    }

    /// One property of the user's choice, which fixes the end of a closed system's path.
    pub fn end_of_path(&mut self, number: usize, example: (Property, &str)) -> PropertyKey {
        let linked = self.linked(number);
        let given = linked.first().copied().unwrap_or(example.0);
        let option =
            |property: Property| (vec![Given::Property(property, number)], property.title());
        let current = if linked.len() > 1 { Vec::new() } else { option(given).0 };
        let label = format!("State {number} from");
        self.switch(&number.to_string(), &label, Property::INPUTS.map(option).into(), &current);
        let end = self.property(given, number, if given == example.0 { example.1 } else { "" });
        let message = format!(
            "The link gives several properties of state {number}, and one is enough. Choose it above."
        );
        self.require(linked.len() < 2, &end.key, &message);
        end
    }

    /// A state of IF97, by any pair that the calculator takes.
    pub fn state(&mut self, number: usize, example: Example) -> StateKey {
        self.ask_state(number, example, Standards::OnlyIf97, EITHER_PHASE)
    }

    /// Like [`Self::state`], and it may be ice.
    pub fn any_state(&mut self, number: usize, example: Example) -> StateKey {
        self.ask_state(number, example, Standards::All, EITHER_PHASE)
    }

    /// Like [`Self::state`]. If it is typed near boiling, only steam is offered in its place.
    pub fn steam(&mut self, number: usize, example: Example) -> StateKey {
        self.ask_state(number, example, Standards::OnlyIf97, &[Saturated::Steam])
    }

    fn ask_state(
        &mut self,
        number: usize,
        example: Example,
        standards: Standards,
        phases: &[Saturated],
    ) -> StateKey {
        let linked = self.linked(number);
        let unlinked =
            example.into_iter().map(|given| given.0).filter(|each| !linked.contains(each));
        let properties: Vec<Property> = linked.iter().copied().chain(unlinked).collect();
        let (a, b) =
            ordered_pair(properties[0], properties[1]).unwrap_or((properties[0], properties[1]));
        let keys = |(a, b)| vec![Given::Property(a, number), Given::Property(b, number)];
        let current = if linked.len() > 2 { Vec::new() } else { keys((a, b)) };
        let options = pairs().map(|(pair, label)| (keys(pair), label)).collect();
        let menu =
            self.switch(&number.to_string(), &format!("State {number} from"), options, &current);

        // The calculator's keys have no number.
        let mut unnumbered = self.plain.params.only(&|key| key == atmosphere::KEY);
        let mut add = |property: Property| {
            let default =
                example.iter().find(|given| given.0 == property).map_or("", |given| given.1);
            let (label, bare) =
                (text::of_state(property, number), property.dimension().usual_unit());
            let text = self.plain.quantity_field(&key_of(property, number), &label, bare, default);
            unnumbered.set(property.id(), &text);
            PropertyKey { property, number, key: FieldKey::of_last(&self.plain) }
        };
        let mut state =
            StateKey { number, pair: [a, b].map(&mut add), quality: None, pick: 0, standards };
        let surplus: Vec<PropertyKey> = linked.iter().skip(2).copied().map(add).collect();
        if let Some(third) = surplus.first() {
            let message = "The link gives more than two properties, and two fix a state. Choose a pair above.";
            self.require(false, &third.key, message);
        } else {
            let given = self.read_state(&state, unnumbered, &linked);
            self.settle_state(&mut state, &given);
            self.remark_on_boiling(number, &given, phases);
            if let Some(beyond) = given.beyond.map(water::State::Beyond) {
                let lost = pairs().filter(|&(pair, _)| pair != (a, b) && !can_give(pair, &beyond));
                lost.for_each(|(pair, _)| self.withdraw(&menu, &keys(pair)));
            }
        }
        self.states.push(state.clone());
        state
    }

    /// Reads the two fields as the calculator would, and shows what it finds wrong.
    fn read_state(&mut self, state: &StateKey, mut keys: Params, linked: &[Property]) -> StateForm {
        let (form, number) = (&mut self.plain, state.number);
        for name in [QUALITY, PICK] {
            form.params.get(&format!("{name}{number}")).inspect(|text| keys.set(name, text));
        }
        let given = StateForm::read(&keys, form.notation, PlusMinus::Refused, state.standards);
        for input in &given.inputs {
            let read = input.error.clone().map_or(Ok(Vec::from_iter(input.typed)), Err);
            form.take(&key_of(input.property, number), read);
        }
        if !linked.is_empty() {
            // The example's value follows the menu by itself, and must not pass for a typed one.
            let is_example =
                |key: &str| Property::input_named(key).is_some_and(|each| !linked.contains(&each));
            let conversions =
                given.conversions(&keys).into_iter().filter(|edit| !is_example(&edit.0));
            form.conversions
                .extend(conversions.map(|(key, text)| (format!("{key}{number}"), text)));
        }
        let last = state.pair[1].key.name();
        if let Some(message) = &given.refusal {
            form.flag(last, FieldError::new(message));
        }
        if let Some(ice) = given.beyond.as_ref().filter(|state| state.standard().is_none()) {
            let error = FieldError::new(&format!(
                "{} is stable here, and no standard gives its properties.",
                ice.phase_name()
            ));
            form.flag(last, error.with_smaller_units(given.inputs[1].typed));
        }
        given
    }

    /// Where the pair leaves the state open, this asks for the quality or for a choice.
    fn settle_state(&mut self, state: &mut StateKey, given: &StateForm) {
        let number = state.number;
        if given.boiling.is_some() {
            let label = text::of_state(Quality, number);
            let key = self.optional_signed(&format!("{QUALITY}{number}"), &label, FRACTION, "");
            if let Some(error) = &given.quality_error {
                self.plain.flag(key.name(), error.clone());
            }
            let message = "Water boils at this temperature and pressure, so give the quality too.";
            self.require(!given.states.is_empty(), &key, message);
            state.quality = Some(PropertyKey { property: Quality, number, key });
        }
        if given.states.len() > 1 {
            let option = |(index, state): (usize, &State)| {
                let [t, p] = [(Temperature, state.temperature()), (Pressure, state.pressure())]
                    .map(|(property, value)| self.plain.notation.phrase(property, value));
                (index, (index + 1).to_string(), format!("{} at {t}, {p}", state.phase_name()))
            };
            let options: Vec<_> = given.states.iter().enumerate().map(option).collect();
            let key = format!("{PICK}{number}");
            state.pick = self.plain.menu(&key, "Several states fit. Take", &options, "", &[]);
        }
    }

    /// Says if a state was typed near boiling, and offers these phases.
    fn remark_on_boiling(&mut self, number: usize, given: &StateForm, phases: &[Saturated]) {
        let Some(place) = given.typed_place() else { return };
        // The pressure may be the example's so far, and the link must now hold it.
        let key = key_of(Pressure, number);
        let pressure = vec![(key.clone(), Some(given.inputs[1].text.clone()))];
        self.plain.remark_on_boiling(&key, place, &|phase| {
            let edits = [phase.in_place_of(Temperature, &number.to_string()), pressure.clone()];
            phases.contains(&phase).then(|| edits.concat())
        });
    }
}
