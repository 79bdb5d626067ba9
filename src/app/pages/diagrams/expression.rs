//! A formula typed in the list, and what is said when it has no value.

use crate::app::form::error::FieldError;
use crate::app::link::state_list::reference::{self, REMOVED};
use crate::formula::Formula;
use crate::numerals::format;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::measure::{Measure, MeasureError};
use crate::units::notation::Notation;
use crate::units::quantity::{self, narrowed};
use crate::units::unit::{KELVIN, RANKINE, Unit};

/// What people add to a temperature to make it absolute.
const ABSOLUTE_ZEROS: [f64; 4] = [273.0, 273.15, 459.67, 460.0];
const OWN_LINE: &str = "A number gets its unit on a line of its own, such as m = 12 kg/s.";

pub const HOW_TO_BALANCE: &str = "For an equation, give the difference of its two sides a name, on a line. Then make \
    that the known result, with the value 0.";

/// Whether a state's field holds a formula, and not a value.
pub fn is_formula(text: &str, property: Property) -> bool {
    let text = narrowed(text);
    let has_names = match Formula::parse_start(&text) {
        Ok((formula, _)) => !formula.names().is_empty(),
        Err(_) => text.starts_with(char::is_alphabetic) || text.contains(REMOVED),
    };
    (has_names || reference::occurs_in(&text))
        && quantity::parse_input(&text, property.dimension().usual_unit()).is_err()
}

/// The name that a line starts with, as in `work = h1-h2`, and where its formula starts.
pub fn split_name(line: &str) -> (Option<&str>, usize) {
    let Some((before, _)) = line.split_once('=') else { return (None, 0) };
    (Some(before.trim()).filter(|name| !name.is_empty()), before.len() + 1)
}

/// The name and the number of a line that gives a value, as `m = 12 kg/s` does.
pub fn named_number(line: &str) -> Option<(&str, &str)> {
    let (name, start) = split_name(line);
    Some((name?, quantity::split_typed(&line[start..])?.0))
}

pub struct Expression<'a> {
    /// The field's whole text.
    text: &'a str,
    pub formula: Formula,
    /// The unit typed after the formula.
    pub unit: Option<Unit>,
}

impl<'a> Expression<'a> {
    /// Reads the formula that starts at the byte `start` of a field's text.
    pub fn parse(text: &'a str, start: usize) -> Result<Self, FieldError> {
        let skipped = text[..start].chars().count();
        let at = |position: usize, message: &str| FieldError {
            position: Some(skipped + position),
            ..FieldError::new(message)
        };
        let own = narrowed(&text[start..]);
        if let Some(index) = own.chars().position(|letter| letter == REMOVED) {
            return Err(at(
                index + 1,
                "This used a state that was removed. Put a state’s number in place of the question mark.",
            ));
        }
        let (formula, rest) = Formula::parse_start(&own).map_err(|error| {
            let problem = format::capitalised(&error.problem);
            let after: String = own.chars().skip(error.position.saturating_sub(1)).collect();
            let is_unit = after.split_once(')').is_some_and(|(word, _)| unit_named(word).is_some());
            at(error.position, &if is_unit { format!("{problem} {OWN_LINE}") } else { problem })
        })?;
        let unknown = || {
            let message = format!(
                "“{}” is not a unit for a formula. To multiply, write *. A unit stands at the very end, and is absolute.",
                format::excerpt(rest.trim())
            );
            at(own.chars().count() - rest.chars().count() + 1, &message)
        };
        let unit = match rest.trim() {
            "" => None,
            unit => Some(unit_named(unit).ok_or_else(unknown)?),
        };
        Ok(Self { text, formula, unit })
    }

    /// The value, given those of its names.
    pub fn evaluate(&self, names: &[Measure], notation: Notation) -> Result<Measure, FieldError> {
        self.formula.measure(names, self.unit).map_err(|error| self.explain(error, notation))
    }

    fn explain(&self, error: MeasureError, notation: Notation) -> FieldError {
        let kind = |measure| kind_of(measure, notation);
        let message = match error {
            MeasureError::NumberNeedsUnit(number, quantity) => {
                return self.ask_unit(number, quantity, notation);
            }
            MeasureError::Unlike(a, b) => {
                format!("This adds or subtracts {} and {}. {OWN_LINE}", kind(a), kind(b))
            }
            MeasureError::NotPlain(measure) => {
                format!("An exponent or a logarithm takes a pure number, and this has {}.", kind(measure))
            }
            MeasureError::WrongUnit(result) => {
                format!("This gives {}, which the unit at its end does not fit. {OWN_LINE}", kind(result))
            }
            MeasureError::Undefined => {
                "This has no value. It may divide by zero, or take the root or logarithm of a negative number.".to_owned()
            }
        };
        FieldError::new(&message)
    }

    fn ask_unit(&self, number: f64, quantity: Measure, notation: Notation) -> FieldError {
        let shown = format::short(number, 9);
        if quantity.has_dimension(Dimension::Temperature) && ABSOLUTE_ZEROS.contains(&number) {
            return FieldError::new(&format!(
                "Temperatures in a formula are already absolute. Leave out the {shown}."
            ));
        }
        let unit = quantity.step_unit(notation).symbol;
        match self.unit {
            Some(_) => FieldError::new(&format!(
                "The {shown} is a difference, so end the formula with a unit such as {unit}."
            )),
            None => FieldError {
                readings: vec![format!("{} {unit}", self.text.trim_end())],
                ..FieldError::new(&format!(
                    "Give the unit of the {shown} at the end of the formula."
                ))
            },
        }
    }
}

/// Says that a formula takes the `20 °C` of a line as 293.15 K, and offers the line with 20 K.
pub fn how_counted(line: &str, value: Measure, unit: Unit) -> Option<FieldError> {
    let step = if unit.scale == 1.0 { KELVIN } else { RANKINE };
    let [counted, meant] =
        [step, unit].map(|each| quantity::join(&format::plain_short(value.express(each), 9), step));
    let message = format!(
        "In a formula this temperature counts as {counted}. If it is a difference, give it in {}.",
        step.symbol
    );
    let readings = vec![format!("{} {meant}", &line[..split_name(line).1])];
    (value.is_temperature() && unit.offset != 0.0)
        .then(|| FieldError { readings, ..FieldError::new(&message) })
}

/// Whether a name such as `dT` leaves no doubt that a difference is meant.
pub fn names_difference(name: &str) -> bool {
    ["dt", "δt", "delta"].iter().any(|start| name.to_lowercase().starts_with(start))
}

/// The `s2` of `0.5 s2` is an entropy whose `*` is missing, and no square second.
fn unit_named(text: &str) -> Option<Unit> {
    let first_word =
        text.split(|letter| !reference::is_in_word(letter)).find(|word| !word.is_empty());
    Unit::named(text).filter(|_| !first_word.is_some_and(reference::occurs_in))
}

/// "a value in kJ/kg", for a sentence.
pub fn kind_of(measure: Measure, notation: Notation) -> String {
    match measure.step_unit(notation).symbol {
        "" => "a pure number".to_owned(),
        symbol => format!("a value in {symbol}"),
    }
}
