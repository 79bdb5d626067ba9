//! The fields that the sheets share, and the library's errors at the field that is at fault.

use super::switch;
use super::working::{Point, Working};
use crate::app::form::error::FieldError;
use crate::app::form::near_boiling::Saturated;
use crate::app::form::state_form::StateForm;
use crate::app::form::{Form, atmosphere};
use crate::app::link::Params;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::if97::{PAIRS, State};
use crate::numerals::format;
use crate::processes::{Cause, Error, Input};
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::quantity;
use crate::units::unit::{Dimension, FRACTION, KG_PER_S, KW, RATIO, Unit};

/// A state as an example gives it.
pub type Example = [(Property, &'static str); 2];

/// One of the mass flow and the power, which gives the other.
#[derive(Clone, Copy)]
pub enum Rate {
    Flow(f64),
    Power(f64),
}

fn key_of(property: Property, number: &str) -> String {
    format!("{}{number}", property.id())
}

fn label_of(property: Property, number: &str) -> String {
    format!("{} ⟨{}_{number}⟩", property.title(), property.symbol())
}

/// The properties of a state that the link gives.
pub fn linked(form: &Form, number: &str) -> Vec<Property> {
    let is_linked = |property: &Property| form.params.get(&key_of(*property, number)).is_some();
    Property::INPUTS.into_iter().filter(is_linked).collect()
}

/// Whether the link gives more of a state than its pressure.
pub fn is_whole(form: &Form, number: &str) -> bool {
    linked(form, number).iter().any(|&property| property != Pressure)
}

/// A quantity in base units. A bare number in a link is in `bare`, whatever the example's unit.
pub fn required(form: &mut Form, key: &str, label: &str, bare: Unit, example: &str) -> Option<f64> {
    let value = form.optional_signed(key, label, bare, example);
    form.require(value.is_some(), key, "Enter a number.").and(value)
}

pub fn property(form: &mut Form, property: Property, number: &str, example: &str) -> Option<f64> {
    let bare = property.dimension().usual_unit();
    required(form, &key_of(property, number), &label_of(property, number), bare, example)
}

/// A percentage typed as a fraction, or the reverse, is asked about.
pub fn efficiency(form: &mut Form, key: &str, label: &str, example: &str) -> Option<f64> {
    let value = required(form, key, label, RATIO, example)?;
    let is_percent = form.find(key)?.value.contains('%');
    let in_percent = |number: f64| format!("{} %", format::plain_short(number, 9));
    let (message, readings) = if !is_percent && value > 1.0 && value <= 100.0 {
        (Cause::NotAnEfficiency.describe(form.notation), vec![in_percent(value)])
    } else if is_percent && value > 0.0 && value <= 0.01 {
        let [typed, likely] = [1e2, 1e4].map(|factor| in_percent(factor * value));
        let message = format!("This reads as {typed}. Did you mean {likely}?");
        (message, vec![likely, format::plain_short(value, 9)])
    } else {
        return Some(value);
    };
    form.flag(key, FieldError { readings, ..FieldError::new(&message) });
    None
}

pub fn rate(form: &mut Form, power: &str, example: &str) -> Option<Rate> {
    let by_power = form.params.get("power").is_some();
    switch::either(form, "rate", "Given", [("flow", "Mass flow"), ("power", power)], by_power);
    if !by_power {
        return flow(form, example).map(Rate::Flow);
    }
    let value = required(form, "power", power, KW, "")?;
    let both = "The link also gives the mass flow. Choose one of the two above.";
    form.require(form.params.get("flow").is_none(), "power", both)?;
    Some(Rate::Power(value))
}

pub fn flow(form: &mut Form, example: &str) -> Option<f64> {
    let value = required(form, "flow", "Mass flow", KG_PER_S, example)?;
    form.require(value > 0.0, "flow", "This must be above zero.").map(|()| value)
}

impl Rate {
    /// Adds the mass flow and the power to the results. `energy` is in kJ/kg.
    pub fn answer(self, working: &mut Working, name: &str, energy: f64) -> Option<()> {
        let (flow, power) = match self {
            Self::Flow(flow) => (flow, flow * energy),
            Self::Power(power) => (power / energy, power),
        };
        let sign = if energy < 0.0 { "below" } else { "above" };
        let message = format!("For this stream it must be {sign} zero.");
        working.form().require(flow > 0.0 && flow.is_finite(), "power", &message)?;
        working.answer(name, "power", power, Dimension::Power);
        working.answer("Mass flow", "flow", flow, Dimension::MassFlow);
        working.carry("power", power, Dimension::Power);
        working.carry("flow", flow, Dimension::MassFlow);
        Some(())
    }

    /// The step that gives the other one. The symbols are the power's and the specific energy's.
    pub fn step(self, working: &mut Working, name: &str, [power, energy]: [&str; 2]) -> Option<()> {
        match self {
            Self::Flow(flow) => {
                working.set("ṁ", flow, Dimension::MassFlow);
                working.step(name, &format!("{power} = ṁ*{energy}"), Dimension::Power)
            }
            Self::Power(value) => {
                working.set(power, value, Dimension::Power);
                working.step("Mass flow", &format!("ṁ = {power}/{energy}"), Dimension::MassFlow)
            }
        }
    }
}

/// A state by any pair that the calculator takes.
pub fn state(working: &mut Working, number: &str, example: Example) -> Option<Point> {
    let given = state_fields(working.form(), number, example)?;
    let state = *given.states.get(given.pick)?;
    Some(working.point(number, state))
}

/// Adds the fields of a state, and reads them as the calculator would.
pub fn state_fields(form: &mut Form, number: &str, example: Example) -> Option<StateForm> {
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
        form.optional_signed(
            &key,
            &label_of(property, number),
            property.dimension().usual_unit(),
            default,
        );
        // The state judges its own fields, since it also takes degrees of superheat.
        let field = form.fields.last_mut()?;
        field.error = None;
        own.set(property.id(), &field.value);
    }
    if properties.len() > 2 {
        let message =
            "The link gives more than two properties, and two fix a state. Choose a pair above.";
        form.flag(&key_of(properties[2], number), FieldError::new(message));
        return None;
    }
    Some(read_state(form, number, own))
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

/// Solves for the state. Where its pair leaves it open, this asks for the quality or for a choice.
fn read_state(form: &mut Form, number: &str, mut own: Params) -> StateForm {
    let [quality_key, pick_key] = [QUALITY, PICK].map(|name| format!("{name}{number}"));
    for (name, key) in [(QUALITY, &quality_key), (PICK, &pick_key)] {
        own.set(name, form.params.get(key).unwrap_or_default());
    }
    let given = StateForm::new(&own, form.notation);
    for input in &given.inputs {
        if let Some(error) = &input.error {
            form.flag(&key_of(input.property, number), error.clone());
        }
    }
    if let Some(message) = &given.refusal {
        form.flag(&key_of(given.pair().1, number), FieldError::new(message));
    }
    if given.boiling.is_some() {
        form.optional_signed(&quality_key, &label_of(Quality, number), FRACTION, "");
        if let Some(error) = &given.quality_error {
            form.flag(&quality_key, error.clone());
        }
        let message = "Water boils at this temperature and pressure, so give the quality too.";
        form.require(!given.states.is_empty(), &quality_key, message);
    }
    remark_on_boiling(form, number, &given, &[Saturated::Steam, Saturated::Liquid]);
    if given.states.len() > 1 {
        ask_pick(form, &pick_key, &given.states);
    }
    given
}

/// Says if a state was typed near boiling, and offers these phases. It replaces an earlier remark.
pub fn remark_on_boiling(form: &mut Form, number: &str, given: &StateForm, phases: &[Saturated]) {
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

/// The one property that fixes state 2 of a closed system, with its value.
pub fn end_value(form: &mut Form, example: (Property, &str)) -> Option<(Property, f64)> {
    let linked = linked(form, "2");
    let given = linked.first().copied().unwrap_or(example.0);
    let options = Property::INPUTS.map(|property| (key_of(property, "2"), property.title()));
    let current = if linked.len() > 1 { String::new() } else { key_of(given, "2") };
    switch::offer(form, "2", "State 2 from", options.into(), &current);
    let value = property(form, given, "2", if given == example.0 { example.1 } else { "" })?;
    let message =
        "The link gives several properties of state 2, and one is enough. Choose it above.";
    form.require(linked.len() < 2, &key_of(given, "2"), message)?;
    Some((given, value))
}

/// What the library gave, or else its error at a field.
pub fn accept<T>(form: &mut Form, found: Result<T, Error>) -> Option<T> {
    found.map_err(|error| flag(form, &fields_for(error), error)).ok()
}

/// Shows an error at the first of these fields that the sheet has.
pub fn flag(form: &mut Form, keys: &[String], error: Error) {
    let Some(field) = keys.iter().find_map(|key| form.find(key)).or(form.fields.last()) else {
        return;
    };
    let key = field.key.clone();
    // A pressure in the message reads best in the unit that was typed.
    let typed = quantity::parse(&field.value, Pressure.dimension().usual_unit()).ok();
    let is_pressure = key.starts_with('p') || ["condenser", "reheat-p"].contains(&key.as_str());
    let notation = typed
        .filter(|_| is_pressure)
        .map_or(form.notation, |typed| form.notation.preferring(typed.unit));
    form.flag(&key, FieldError::new(&error.cause.describe(notation)));
}

/// The fields that may stand for an input, the likeliest first.
fn fields_for(error: Error) -> Vec<String> {
    let keys: &[&str] = match error.input {
        Input::Inlet => return state_fields_for(error.cause, "1"),
        Input::Exit => return [vec!["p3".to_owned()], state_fields_for(error.cause, "2")].concat(),
        Input::ExpansionEfficiency => &["eta", "eta-turbine"],
        Input::PumpEfficiency => &["eta", "eta-pump"],
        Input::Speed => &["V1"],
        Input::Flow(0) => &["m1"],
        Input::Flow(_) => &["m2"],
        Input::Heat => &["q"],
        Input::Size => &["volume", "mass"],
        Input::Exponent => &["n"],
        Input::Condenser => &["condenser"],
        Input::ReheatPressure => &["reheat-p"],
        Input::ReheatTemperature => &["reheat-T"],
        Input::FeedHeater(_) => &["open"],
        Input::Source => &["source"],
        Input::Surroundings => &["surroundings"],
    };
    keys.iter().map(|&key| key.to_owned()).collect()
}

fn state_fields_for(cause: Cause, number: &str) -> Vec<String> {
    let blames_pressure = matches!(
        cause,
        Cause::PressureMustFall(_) | Cause::PressureCannotRise(_) | Cause::PressureMustExceed(_)
    );
    let (pressure, others): (Vec<_>, Vec<_>) =
        switch::state_keys(number).into_iter().partition(|key| *key == key_of(Pressure, number));
    if blames_pressure { [pressure, others].concat() } else { [others, pressure].concat() }
}
