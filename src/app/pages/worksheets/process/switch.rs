//! Choices of what is given: another pair for a state, the power in place of the flow, and so on.
//!
//! A link has no key for such a choice, since its other keys show what is given. So a choice only
//! leaves a request in the link. The sheet is solved as it was, and the request is replaced by the
//! newly given values, taken from that solution.

use super::working::{Point, Working};
use crate::app::form::{Control, Form};
use crate::app::link::Params;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::{notation, quantity};

const PREFIX: &str = "given-";
/// In an option, `state2` stands for whichever pair suits state 2.
const WHOLE_STATE: &str = "state";

pub fn is_request(key: &str) -> bool {
    key.starts_with(PREFIX)
}

/// The link without any request. A state's keys get their usual letter case, except `V1`, a velocity.
pub fn tidied(params: &Params) -> Params {
    let usual = |key: &str| {
        let (name, number) = key.split_at(key.find(|c: char| c.is_ascii_digit())?);
        let property =
            Property::INPUTS.into_iter().find(|input| input.id().eq_ignore_ascii_case(name));
        Some(format!("{}{number}", property.filter(|_| name != "V")?.id()))
    };
    let mut tidy = params.only(&|key| !is_request(key));
    for (key, _) in &mut tidy.0 {
        *key = usual(key).unwrap_or(key.clone());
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

/// Every key that can be part of a state.
pub fn state_keys(number: &str) -> Vec<String> {
    let names = Property::INPUTS.map(Property::id).into_iter().chain([QUALITY, PICK]);
    names.map(|name| format!("{name}{number}")).collect()
}

/// The link with a request carried out. `solved` is the sheet before it.
pub fn carry_out(solved: &Working, request: &str, wanted: &str) -> Option<Params> {
    let form = &solved.work.document.form;
    let Control::Choice { options, .. } = &form.find(request)?.control else { return None };
    options.iter().find(|option| option.0 == wanted)?;
    let mut params = form.params.clone();
    for key in options.iter().flat_map(|option| option.0.split(',')) {
        let number = key.strip_prefix(WHOLE_STATE).or(property_in(key).map(|(_, number)| number));
        let replaced = number.map_or(vec![key.to_owned()], state_keys);
        params.retain(|key| !replaced.iter().any(|old| old == key));
    }
    let keys: Vec<String> = wanted.split(',').flat_map(|key| spelled_out(solved, key)).collect();
    for key in &keys {
        params.set(key, &text_for(solved, key).unwrap_or_default());
    }
    // On the saturation line T and p leave the quality open.
    for point in &solved.points {
        let is_open = [Temperature, Pressure].iter().all(|&given| keys.contains(&point.key(given)));
        if let Some(x) = point.state.quality().filter(|_| is_open) {
            params.set(&format!("{QUALITY}{}", point.name), &format::exact(x));
        }
    }
    Some(params)
}

/// The property and the state's number in a key such as `h2`.
fn property_in(key: &str) -> Option<(Property, &str)> {
    let (id, number) = key.split_at(key.find(|c: char| c.is_ascii_digit())?);
    Some((Property::from_id(id)?, number))
}

fn point_named<'a>(solved: &'a Working, number: &str) -> Option<&'a Point> {
    solved.points.iter().find(|point| point.name == number)
}

fn spelled_out(solved: &Working, key: &str) -> Vec<String> {
    let Some(number) = key.strip_prefix(WHOLE_STATE) else { return vec![key.to_owned()] };
    let is_wet = point_named(solved, number).is_some_and(|point| point.state.quality().is_some());
    let second = if is_wet { Quality } else { Temperature };
    [Pressure, second].map(|property| format!("{}{number}", property.id())).into()
}

/// What was typed for a key, or else its value in the solution.
fn text_for(solved: &Working, key: &str) -> Option<String> {
    let typed = solved.work.document.form.find(key).map(|field| field.value.clone());
    let Some((property, number)) = property_in(key) else {
        let carried = solved.carried.iter().find(|carried| carried.0 == key);
        return typed.or(carried.map(|carried| carried.1.clone()));
    };
    let Some(Point { state, .. }) = point_named(solved, number) else { return typed };
    // Degrees of superheat have a meaning only beside the pressure.
    let stands_alone =
        |text: &String| quantity::parse(text, property.dimension().usual_unit()).is_ok();
    // A single phase has no quality, and gets that of the nearer edge of the dome.
    let value = state.get(property).unwrap_or(if state.is_vapour() { 1.0 } else { 0.0 });
    let carried = notation::in_full(value, solved.notation().unit_of(property));
    Some(typed.filter(stands_alone).unwrap_or(carried))
}
