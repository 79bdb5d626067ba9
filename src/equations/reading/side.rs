//! One side of an equation: a value, or a formula.

use super::unit_end;
use crate::equations::names::{Name, is_in_word};
use crate::equations::remark::Cause;
use crate::formula::{self, Formula, WithUnit};
use crate::numerals::{ParseError, format, number};
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{NONE, Unit};

/// A side that is one number, with or without a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub quantity: Quantity,
    /// The significant digits that it shows.
    pub digits: usize,
    /// Whether it was typed without a unit, and has been given that of a state's property.
    pub has_implied_unit: bool,
}

pub struct Side {
    pub formula: Formula,
    /// The numbers with units, under the names that they have in the formula.
    pub constants: Vec<(String, Quantity)>,
    pub value: Option<Value>,
    /// The unit after a formula, in which its result is shown.
    pub shown_in: Option<Unit>,
    pub caution: Option<Cause>,
}

/// What reading a side needs to know of the rest of the problem.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub names: &'a [String],
    /// In MPa.
    pub atmosphere: f64,
}

impl Side {
    /// `equal_to` is the property that stands alone on the other side, if one does.
    pub fn read(text: &str, equal_to: Option<Property>, setting: Setting) -> Result<Self, Cause> {
        if quantity::around_plus_minus(text)
            .is_some_and(|(before, _)| quantity::split(before).is_ok())
        {
            return Err(Cause::Unreadable(ParseError::Uncertain.to_string()));
        }
        match value(text, equal_to, setting.names) {
            Some((typed, unit_text)) => {
                let mut side = Self::of_value(Value {
                    quantity: typed.at_atmosphere(setting.atmosphere),
                    digits: number::significant_digits(text),
                    has_implied_unit: unit_text.is_empty() && !typed.unit.symbol.is_empty(),
                });
                side.caution = doubt(unit_text, typed.unit, setting.names);
                Ok(side)
            }
            None => Self::of_formula(text, setting.names),
        }
    }

    pub fn of_value(value: Value) -> Self {
        let name = quantity::join(&format::exact(value.quantity.number), value.quantity.unit);
        Self {
            formula: Formula::of_name(&name),
            constants: vec![(name, value.quantity)],
            value: Some(value),
            shown_in: None,
            caution: None,
        }
    }

    pub fn of_formula(text: &str, names: &[String]) -> Result<Self, Cause> {
        let formula::Side { formula, quantities, rest } =
            Formula::parse_side(text, &|rest| unit_end::length(rest, names))
                .map_err(|error| Cause::Unreadable(format::capitalised(&error.problem)))?;
        let (mut constants, mut caution) = (Vec::new(), None);
        for (name, quantity) in formula.names().iter().zip(quantities) {
            let Some(WithUnit { number, unit: unit_text }) = quantity else { continue };
            let unit = Unit::named(&unit_text).ok_or_else(|| left_over(&unit_text))?;
            caution = caution.or(doubt(&unit_text, unit, names));
            constants.push((name.clone(), Quantity { number, unit }));
        }
        let shown_in = match rest.trim() {
            "" => None,
            rest if names.iter().any(|name| name == rest) => return Err(left_over(rest)),
            rest => Some(whole_unit(rest, names).ok_or_else(|| left_over(rest))?),
        };
        Ok(Self { formula, constants, value: None, shown_in, caution })
    }
}

fn doubt(text: &str, unit: Unit, names: &[String]) -> Option<Cause> {
    let name = unit_end::swallowed_name(text, unit, names)?;
    Some(Cause::ReadAsUnit { unit: text.to_owned(), name: name.to_owned() })
}

fn left_over(text: &str) -> Cause {
    let is_relative = |dimension: Dimension| dimension.find_unit(text).is_some();
    let advice = if is_relative(Dimension::Pressure) || is_relative(Dimension::Temperature) {
        "is not absolute, so it needs a line of its own, as in p1 = 5 barg or T1 = 20 K superheat."
    } else if text.starts_with(|c| is_in_word(c) || c == '(') {
        "is not a unit. To multiply, write *."
    } else {
        "has no meaning here."
    };
    Cause::Unreadable(format!("“{}” {advice}", format::excerpt(text)))
}

fn whole_unit(text: &str, names: &[String]) -> Option<Unit> {
    let is_whole = text.starts_with("1/") || unit_end::length(text, names) == text.len();
    is_whole.then(|| Unit::named(text))?
}

/// The value that a text is, with its unit as typed. A state's property takes all that its field in the
/// calculator takes.
fn value<'a>(
    text: &'a str,
    equal_to: Option<Property>,
    names: &[String],
) -> Option<(Quantity, &'a str)> {
    let split = quantity::split(text).ok();
    let suffix = split.map_or(text, |(_, suffix)| suffix);
    let unit = whole_unit(suffix, names);
    let is_formula = unit.is_none() && suffix.contains(['+', '-', '−', '*'])
        || split.is_none() && names.iter().any(|name| name == text)
        || suffix
            .split(|c| !is_in_word(c))
            .any(|word| Name::parse(word).state().is_some() && unit.is_none());
    if is_formula {
        return None;
    }
    let of_property = equal_to
        .and_then(|property| quantity::parse_input(text, property.dimension().usual_unit()).ok());
    let of_any_kind = || {
        let gauge = || Dimension::Pressure.find_unit(suffix);
        let unit = if suffix.is_empty() { NONE } else { unit.or_else(gauge)? };
        Some(Quantity { number: split?.0, unit })
    };
    let mut typed = of_property.or_else(of_any_kind)?;
    // A field reads −2^2 as a spreadsheet does.
    let arithmetic = &text[..text.len() - suffix.len()];
    if arithmetic.contains('^') {
        typed.number =
            Formula::parse_side(arithmetic, &|_| 0).ok()?.formula.evaluate(&|_| f64::NAN);
    }
    typed.number.is_finite().then_some((typed, suffix))
}
