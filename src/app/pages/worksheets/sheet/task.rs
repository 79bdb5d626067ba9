//! A sheet's problem in prose.
//!
//! A template is cut into pieces at each `|`. In a piece, `{eta}` is the value of the field with that
//! key, and `{1}` is what is given of state 1. `{open#}` lists `open1`, `open2` and so on.
//! `{process=isobaric}` writes nothing, and asks for that text in the field, or with `*` for any.
//! Likewise `{open#=*}` asks for any of those fields. A piece is left out if it lacks any of these,
//! as it does for an empty field or the unknown.

use super::point::key_of;
use super::{Sheet, Worksheet};
use crate::app::form::{Control, Field, Form, draft};
use crate::app::link::state_keys::QUALITY;
use crate::app::link::unknown::{EQUALS, GOAL, MARK};
use crate::app::reports::unknown::noun;
use crate::numerals::format::{self, listed};
use crate::units::Property;
use crate::units::quantity::{Quantity, join, narrowed, split_typed};

/// The givens, and then what to find.
pub(super) fn stated(sheet: &Sheet, worksheet: &Worksheet) -> String {
    let form = &sheet.document.form;
    let mut text = from_template(worksheet.task, form);
    if let Some(goal) = value_of(GOAL, form).filter(|goal| !goal.is_empty()) {
        let value = value_of(EQUALS, form).unwrap_or("…".to_owned());
        text += &format!(" {} is {value}.", format::capitalised(&noun(&goal)));
    }
    let sought: Vec<String> = match &sheet.unknown {
        Some(unknown) => vec![unknown.noun.clone()],
        None => sheet.sought().map(|answer| noun(&answer.label)).collect(),
    };
    if worksheet.is_steam_problem() && !sought.is_empty() {
        text += &format!(" Find {}.", listed(&sought));
    }
    text
}

/// Names the values behind an answer that nobody typed.
pub(super) fn examples(form: &Form) -> Option<String> {
    const MOST_NAMED: usize = 3;
    let left: Vec<&Field> = form.fields.iter().filter(|field| field.is_left_from_example).collect();
    let named =
        |field: &&Field| Some(format!("{} ({})", noun(&field.label), value_of(&field.key, form)?));
    let items: Vec<String> = match left.len() {
        0 => return None,
        1..=MOST_NAMED => left.iter().filter_map(named).collect(),
        count => vec![format!("{count} values, each labelled “example”")],
    };
    Some(format!("Still from the example: {}.", listed(&items)))
}

pub fn from_template(template: &str, form: &Form) -> String {
    template.split('|').filter_map(|piece| filled(piece, form)).collect()
}

fn filled(piece: &str, form: &Form) -> Option<String> {
    let mut parts = piece.split('{');
    let mut text = parts.next()?.to_owned();
    for part in parts {
        let (name, after) = part.split_once('}')?;
        text += &match name.split_once('=') {
            Some((key, "*")) if key.ends_with('#') => {
                numbered_values(key.trim_end_matches('#'), form).map(|_| String::new())?
            }
            Some((key, text)) => ["*", &form.find(key)?.value].contains(&text).then(String::new)?,
            None if name.parse::<usize>().is_ok() => state(name, form)?,
            None => match name.strip_suffix('#') {
                Some(name) => numbered_values(name, form)?,
                None => value_of(name, form)?,
            },
        };
        text += after;
    }
    Some(text)
}

fn state(number: &str, form: &Form) -> Option<String> {
    let given = |field: &Field| {
        let is_own = |&property: &Property| key_of(property, number) == field.key;
        let quality = (field.key == format!("{QUALITY}{number}")).then_some(Property::Quality);
        let symbol = Property::INPUTS.into_iter().find(is_own).or(quality)?.symbol();
        Some(format!("⟨{symbol}_{number}⟩\u{a0}=\u{a0}{}", value_of(&field.key, form)?))
    };
    Some(listed(&form.fields.iter().filter_map(given).collect::<Vec<_>>()))
        .filter(|all| !all.is_empty())
}

/// The values of `open1`, `open2` and so on, where the unknown is "an unknown pressure".
fn numbered_values(name: &str, form: &Form) -> Option<String> {
    let is_numbered = |field: &&Field| {
        field.key.strip_prefix(name).is_some_and(|number| number.parse::<usize>().is_ok())
    };
    let value = |field: &Field| value_of(&field.key, form).unwrap_or("an unknown pressure".into());
    let values: Vec<String> = form.fields.iter().filter(is_numbered).map(value).collect();
    (!values.is_empty()).then(|| listed(&values))
}

/// What a field holds. One that cannot be read keeps its place, so that the text stays still.
fn value_of(key: &str, form: &Form) -> Option<String> {
    let field = form.find(key).filter(|field| field.value != MARK)?;
    let number = |typed: &Quantity| {
        let exact = format::exact(typed.number);
        join(&format::pretty(&draft::rounded(&exact).unwrap_or(exact)), typed.unit)
    };
    // A value that was carried over is rounded here as it is in its field.
    let as_typed = |typed: &Quantity| {
        let text = narrowed(&field.value);
        let (number, _) =
            split_typed(&text).filter(|(number, _)| draft::rounded(number).is_none())?;
        Some(join(&number.replace('-', "−"), typed.unit))
    };
    match &field.control {
        Control::Quantity { is_list: false, .. } if !field.typed.is_empty() => {
            as_typed(&field.typed[0]).or_else(|| Some(number(&field.typed[0])))
        }
        _ if !field.typed.is_empty() => {
            Some(field.typed.iter().map(number).collect::<Vec<_>>().join("; "))
        }
        _ if field.error.is_some() => Some("…".to_owned()),
        Control::Choice { options, .. } => {
            options.iter().find(|option| option.0 == field.value).map(|option| option.1.clone())
        }
        _ => Some(format::excerpt(field.value.trim())).filter(|text| !text.is_empty()),
    }
}
