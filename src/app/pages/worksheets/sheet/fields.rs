//! The fields that the sheets share: states, single properties and efficiencies.

use super::point::key_of;
use super::switch;
use crate::app::form::error::FieldError;
use crate::app::form::near_boiling::Saturated;
use crate::app::form::state_form::StateForm;
use crate::app::form::{Form, atmosphere};
use crate::app::link::Params;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::text;
use crate::if97::{PAIRS, State};
use crate::numerals::format;
use crate::processes::Cause;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::unit::{FRACTION, PERCENT, RATIO};

/// A state as an example gives it.
pub type Example = [(Property, &'static str); 2];

/// The properties of a state that the link gives.
fn linked(form: &Form, number: &str) -> Vec<Property> {
    let is_linked = |property: &Property| form.params.get(&key_of(*property, number)).is_some();
    Property::INPUTS.into_iter().filter(is_linked).collect()
}

/// Whether the link gives more of a state than its pressure.
pub fn is_whole(form: &Form, number: &str) -> bool {
    linked(form, number).iter().any(|&property| property != Pressure)
}

pub fn property(form: &mut Form, property: Property, number: &str, example: &str) {
    let bare = property.dimension().usual_unit();
    form.signed(&key_of(property, number), &text::of_state(property, number), bare, example);
}

/// A percentage typed as a fraction, or the reverse, is asked about.
pub fn efficiency(form: &mut Form, key: &str, label: &str, example: &str) {
    let value = form.signed(key, label, RATIO, example);
    form.prefer(key, PERCENT);
    if let Some(field) = form.find_mut(key) {
        field.shortcut = Some(("Ideal", "100 %"));
    }
    let Some(value) = value else { return };
    let is_percent = form.find(key).is_some_and(|field| field.value.contains('%'));
    let in_percent = |number: f64| format!("{} %", format::plain_short(number, 9));
    let (message, readings) = if !is_percent && value > 1.0 && value <= 100.0 {
        (Cause::NotAnEfficiency.describe(form.notation), vec![in_percent(value)])
    } else if is_percent && value > 0.0 && value <= 0.01 {
        let [typed, likely] = [1e2, 1e4].map(|factor| in_percent(factor * value));
        let message = format!("This reads as {typed}. Did you mean {likely}?");
        (message, vec![likely, format::plain_short(value, 9)])
    } else {
        return;
    };
    form.flag(key, FieldError { readings, ..FieldError::new(&message) });
}

/// A state by any pair that the calculator takes.
pub fn state(form: &mut Form, number: &str, example: Example) {
    state_offering(form, number, example, &[Saturated::Steam, Saturated::Liquid]);
}

/// Like [`state`]. If it is typed near boiling, only these phases are offered in its place.
pub fn state_offering(form: &mut Form, number: &str, example: Example, phases: &[Saturated]) {
    let mut properties = linked(form, number);
    for (property, _) in example {
        if properties.len() < 2 && !properties.contains(&property) {
            properties.push(property);
        }
    }
    let is_offered = |pair: &&(Property, Property)| {
        properties == [pair.0, pair.1] || properties == [pair.1, pair.0]
    };
    let pair = PAIRS.iter().find(is_offered);
    offer_pairs(form, number, pair);

    let mut own = form.params.only(&|key| key == atmosphere::KEY);
    for property in pair.map_or(properties.clone(), |pair| vec![pair.0, pair.1]) {
        let key = key_of(property, number);
        let default = example.iter().find(|given| given.0 == property).map_or("", |given| given.1);
        let bare = property.dimension().usual_unit();
        own.set(
            property.id(),
            &form.quantity_field(&key, &text::of_state(property, number), bare, default),
        );
    }
    if properties.len() > 2 {
        let message =
            "The link gives more than two properties, and two fix a state. Choose a pair above.";
        return form.flag(&key_of(properties[2], number), FieldError::new(message));
    }
    let given = read_state(form, number, own);
    remark_on_boiling(form, number, &given, phases);
}

fn offer_pairs(form: &mut Form, number: &str, current: Option<&(Property, Property)>) {
    let keys =
        |&(a, b): &(Property, Property)| format!("{},{}", key_of(a, number), key_of(b, number));
    let option = |pair: &(Property, Property)| {
        (keys(pair), format!("{} and {}", pair.0.symbol(), pair.1.symbol()))
    };
    let label = format!("State {number} from");
    let current = current.map(keys).unwrap_or_default();
    switch::offer(form, number, &label, PAIRS.iter().map(option).collect(), &current);
}

/// Reads the state as the calculator would. Where its pair leaves it open, this asks for the quality or for a choice.
fn read_state(form: &mut Form, number: &str, mut own: Params) -> StateForm {
    let [quality_key, pick_key] = [QUALITY, PICK].map(|name| format!("{name}{number}"));
    for (name, key) in [(QUALITY, &quality_key), (PICK, &pick_key)] {
        if let Some(text) = form.params.get(key) {
            own.set(name, text);
        }
    }
    let given = StateForm::new(&own, form.notation);
    for input in &given.inputs {
        let read = input.error.clone().map_or(Ok(Vec::from_iter(input.typed)), Err);
        form.take(&key_of(input.property, number), read);
    }
    if !linked(form, number).is_empty() {
        // The example's value follows the menu by itself, and must not pass for a typed one.
        let linked = linked(form, number);
        let is_example = |key: &str| {
            Property::input_named(key).is_some_and(|property| !linked.contains(&property))
        };
        let conversions = given.conversions(&own).into_iter().filter(|(key, _)| !is_example(key));
        form.conversions.extend(conversions.map(|(key, text)| (format!("{key}{number}"), text)));
    }
    if let Some(message) = &given.refusal {
        form.flag(&key_of(given.pair().1, number), FieldError::new(message));
    }
    if given.boiling.is_some() {
        form.optional_signed(&quality_key, &text::of_state(Quality, number), FRACTION, "");
        if let Some(error) = &given.quality_error {
            form.flag(&quality_key, error.clone());
        }
        let message = "Water boils at this temperature and pressure, so give the quality too.";
        form.require(!given.states.is_empty(), &quality_key, message);
    }
    if given.states.len() > 1 {
        ask_pick(form, &pick_key, &given.states);
    }
    given
}

/// Says if a state was typed near boiling, and offers these phases.
fn remark_on_boiling(form: &mut Form, number: &str, given: &StateForm, phases: &[Saturated]) {
    let Some(place) = given.typed_place() else { return };
    // The pressure may be the example's so far, and the link must now hold it.
    let key = key_of(Pressure, number);
    let pressure = vec![(key.clone(), Some(given.inputs[1].text.clone()))];
    form.remark_on_boiling(&key, place, &|phase| {
        let edits = [phase.in_place_of(Temperature, number), pressure.clone()].concat();
        phases.contains(&phase).then_some(edits)
    });
}

fn ask_pick(form: &mut Form, key: &str, states: &[State]) {
    let option = |(place, state): (usize, &State)| {
        let [t, p] = [(Temperature, state.temperature()), (Pressure, state.pressure())]
            .map(|(property, value)| form.notation.phrase(property, value));
        ((), place.to_string(), format!("{} at {t}, {p}", state.phase_name()))
    };
    let options: Vec<_> = (1..).zip(states).map(option).collect();
    form.menu(key, "Several states fit. Take", &options, "", &[]);
}

/// The one property that fixes state 2 of a closed system.
pub fn end_value(form: &mut Form, example: (Property, &str)) {
    let linked = linked(form, "2");
    let given = linked.first().copied().unwrap_or(example.0);
    let options = Property::INPUTS.map(|property| (key_of(property, "2"), property.title()));
    let current = if linked.len() > 1 { String::new() } else { key_of(given, "2") };
    switch::offer(form, "2", "State 2 from", options.into(), &current);
    property(form, given, "2", if given == example.0 { example.1 } else { "" });
    let message =
        "The link gives several properties of state 2, and one is enough. Choose it above.";
    form.require(linked.len() < 2, &key_of(given, "2"), message);
}
