//! Choices of what is given: another pair for a state, the power in place of the flow, and so on.
//!
//! A link has no key for such a choice, since its other keys show what is given. So a choice only
//! adds a request, such as `given-rate=power`. [`completed_link`] then solves the sheet as it was, and
//! replaces the request by the newly given values, taken from that solution.

use super::answers::field_giving;
use super::point::{key_of, split_key};
use super::{Detail, Sheet, Worksheet};
use crate::app::form::{Control, Form};
use crate::app::link::Params;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::link::unknown::{self, MARK};
use crate::app::notation::in_full;
use crate::if97::State;
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::notation::Notation;
use crate::units::quantity;

const PREFIX: &str = "given-";
/// In an option, `state2` stands for whichever pair suits state 2.
const WHOLE_STATE: &str = "state";

fn is_request(key: &str) -> bool {
    key.starts_with(PREFIX)
}

/// A state's key in its usual letter case. `V1` stays, since it is a velocity.
pub(super) fn usual_key(key: &str) -> String {
    let usual = || {
        let (name, number) = key.split_at(key.find(|c: char| c.is_ascii_digit())?);
        Some(key_of(Property::input_named(name).filter(|_| name != "V")?, number))
    };
    usual().unwrap_or_else(|| key.to_owned())
}

/// The link without any request, and with its usual keys.
fn tidied(params: &Params) -> Params {
    let mut tidy = params.only(&|key| !is_request(key));
    for (key, _) in &mut tidy.0 {
        *key = usual_key(key);
    }
    tidy
}

/// Adds a choice. An option is the keys that it gives, separated by commas, and its label.
pub fn offer(
    form: &mut Form,
    name: &str,
    label: &str,
    options: Vec<(String, String)>,
    current: &str,
) {
    let control = Control::Choice { is_menu: options.len() > 2, options, resets: Vec::new() };
    form.field(&format!("{PREFIX}{name}"), label, control, current);
}

/// A choice of two, each as its keys and its label.
pub fn either(
    form: &mut Form,
    name: &str,
    label: &str,
    options: [(&str, &str); 2],
    is_second: bool,
) {
    let current = options[usize::from(is_second)].0;
    let options = options.map(|(keys, label)| (keys.to_owned(), label.to_owned()));
    offer(form, name, label, options.into(), current);
}

/// Has a choice remove these keys from the link when it changes.
pub fn reset_with(form: &mut Form, name: &str, keys: &[&str]) {
    let field = form.find_mut(&format!("{PREFIX}{name}"));
    if let Some(Control::Choice { resets, .. }) = field.map(|field| &mut field.control) {
        resets.extend(keys.iter().map(|&key| key.to_owned()));
    }
}

/// Every key that can be part of a state.
pub fn state_keys(number: &str) -> Vec<String> {
    let names = Property::INPUTS.map(Property::id).into_iter().chain([QUALITY, PICK]);
    names.map(|name| format!("{name}{number}")).collect()
}

/// The link with its keys in their usual letter case, and with any request carried out.
pub fn completed_link(worksheet: &Worksheet, params: &Params, notation: Notation) -> Params {
    let tidy = tidied(params);
    let request = params.0.iter().find(|(key, _)| is_request(key));
    let carry_out = |(request, wanted): &(String, String)| {
        carry_out(&worksheet.work(&tidy, notation, Detail::Numbers), request, wanted)
    };
    request.and_then(carry_out).unwrap_or_else(|| tidy.clone())
}

/// The link with a request carried out. `solved` is the sheet before it.
fn carry_out(solved: &Sheet, request: &str, wanted: &str) -> Option<Params> {
    let form = &solved.document.form;
    let Control::Choice { options, .. } = &form.find(request)?.control else { return None };
    options.iter().find(|option| option.0 == wanted)?;
    let mut params = form.params.clone();
    let keys: Vec<String> = wanted.split(',').flat_map(|key| spelled_out(solved, key)).collect();
    for key in options.iter().flat_map(|option| option.0.split(',')) {
        let number = key.strip_prefix(WHOLE_STATE).or(split_key(key).map(|(_, number)| number));
        let mut replaced = number.map_or(vec![key.to_owned()], state_keys);
        replaced.retain(|key| !keys.contains(key));
        unknown::remove(&mut params, &replaced);
    }
    for key in &keys {
        params.set(key, &text_for(solved, key).unwrap_or_default());
    }
    // On the saturation line T and p leave the quality open.
    for (_, number) in keys.iter().filter_map(|key| split_key(key)) {
        let is_open =
            [Temperature, Pressure].iter().all(|&each| keys.contains(&key_of(each, number)));
        if let Some(x) =
            state_of(solved, number).and_then(|state| state.quality()).filter(|_| is_open)
        {
            params.set(&format!("{QUALITY}{number}"), &format::exact(x));
        }
    }
    Some(params)
}

/// A given state is known even where the problem as a whole has no solution.
fn state_of(solved: &Sheet, number: &str) -> Option<State> {
    solved.point_named(number).map(|point| point.state).or_else(|| solved.inputs.state(number))
}

fn spelled_out(solved: &Sheet, key: &str) -> Vec<String> {
    let Some(number) = key.strip_prefix(WHOLE_STATE) else { return vec![key.to_owned()] };
    let is_wet = state_of(solved, number).is_some_and(|state| state.quality().is_some());
    vec![key_of(Pressure, number), key_of(if is_wet { Quality } else { Temperature }, number)]
}

/// What was typed for a key, or else its value in the solution.
fn text_for(solved: &Sheet, key: &str) -> Option<String> {
    let typed = solved.document.form.find(key).map(|field| field.value.clone());
    let typed = typed.filter(|text| text != MARK);
    let Some((property, number)) = split_key(key) else {
        let answer = solved.answers.iter().find(|answer| field_giving(answer) == key);
        return typed.or(answer.map(|answer| in_full(answer.value, solved.unit_of(answer))));
    };
    let Some(state) = state_of(solved, number) else { return typed };
    // Degrees of superheat have a meaning only beside the pressure.
    let stands_alone =
        |text: &String| quantity::parse(text, property.dimension().usual_unit()).is_ok();
    // A single phase has no quality, and gets that of the nearer edge of the dome.
    let value = state.get(property).unwrap_or(if state.is_vapour() { 1.0 } else { 0.0 });
    Some(typed.filter(stands_alone).unwrap_or(in_full(value, solved.notation().unit_of(property))))
}
