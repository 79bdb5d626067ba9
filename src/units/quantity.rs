//! A number with its unit, as typed.

use super::dimension::Dimension;
use super::spelling::quality_in_words;
use super::unit::{FRACTION, Reference, Unit};
use crate::formula::Formula;
use crate::numerals::ParseError;
use crate::numerals::number::{self, Marks};
use std::borrow::Cow;

const OPERATORS: [char; 11] = ['+', '-', '*', '/', '^', '−', '–', '×', '·', '÷', ')'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub number: f64,
    pub unit: Unit,
}

impl Quantity {
    pub fn base(self) -> f64 {
        // Gauges write a vacuum with either sign.
        let is_vacuum = self.unit.reference == Reference::Vacuum;
        self.unit.to_base_decimal(if is_vacuum { self.number.abs() } else { self.number })
    }

    /// A base value, with no rounding on its way in or out.
    pub fn of_base(number: f64, dimension: Dimension) -> Self {
        Self { number, unit: Unit::new("", dimension, 1.0) }
    }

    pub fn at_atmosphere(self, atmosphere: f64) -> Self {
        Self { unit: self.unit.at_atmosphere(atmosphere), ..self }
    }
}

/// Text with the full-width forms of East Asian keyboards, such as `３００`, in their usual width.
pub fn narrowed(text: &str) -> Cow<'_, str> {
    let narrow =
        |c: char| ('！'..='～').contains(&c).then(|| char::from((c as u32 - 0xFEE0) as u8));
    if text.is_ascii() {
        text.into()
    } else {
        text.chars().map(|c| narrow(c).unwrap_or(c)).collect::<String>().into()
    }
}

/// Reads a number or some arithmetic, and its unit. Without one it is in the unit `bare`.
pub fn parse(text: &str, bare: Unit) -> Result<Quantity, ParseError> {
    let quantity = parse_input(text, bare)?;
    if quantity.unit.is_from_boiling() { Err(ParseError::FromBoiling) } else { Ok(quantity) }
}

/// Like [`parse`], for one of the two inputs of a state, where a temperature may be counted from
/// boiling.
pub fn parse_input(text: &str, bare: Unit) -> Result<Quantity, ParseError> {
    let text = narrowed(text);
    // As arithmetic, `200 +- 1` would be 199.
    if around_plus_minus(&text).is_some() {
        return Err(ParseError::Uncertain);
    }
    in_words(&text, bare).map_or_else(|| in_unit(split(&text)?, bare), Ok)
}

/// What stands before a ± and after it, however that sign is typed.
pub fn around_plus_minus(text: &str) -> Option<(&str, &str)> {
    let splits =
        ["±", "+/-", "+/−", "+-", "+−", "-+", "-/+", "+ - "].map(|sign| text.split_once(sign));
    splits.into_iter().flatten().min_by_key(|(before, _)| before.len())
}

/// Reads a cell of a file. It takes no arithmetic, since `12/2024` is no division there.
pub fn parse_cell(text: &str, bare: Unit, marks: Marks) -> Result<Quantity, ParseError> {
    let text = narrowed(text);
    let (number, suffix) = match number::split(&text, marks) {
        Ok((_, suffix)) if suffix.starts_with(OPERATORS) => {
            return Err(number::not_a_number(&text));
        }
        Ok(parts) => parts,
        Err(error) => return in_words(&text, bare).ok_or(error),
    };
    in_unit((number, suffix), bare)
}

fn in_words(text: &str, bare: Unit) -> Option<Quantity> {
    let number = (bare.dimension == Dimension::Fraction).then(|| quality_in_words(text))??;
    Some(Quantity { number, unit: FRACTION })
}

fn in_unit((number, suffix): (f64, &str), bare: Unit) -> Result<Quantity, ParseError> {
    let unit = if suffix.is_empty() { Some(bare) } else { bare.respelled(suffix) };
    let quantity = Quantity { number, unit: unit.ok_or_else(|| bare.dimension.unknown(suffix))? };
    if quantity.base().is_finite() { Ok(quantity) } else { Err(ParseError::TooLarge) }
}

/// The value at the start of a typed text, and what follows it.
pub fn split(text: &str) -> Result<(f64, &str), ParseError> {
    let text = text.trim();
    let plain = number::split(text, Marks::Unknown);
    let is_arithmetic = match &plain {
        Ok((_, rest)) => rest.trim_start_matches(['%', ' ']).starts_with(OPERATORS),
        Err(ParseError::NotANumber(_)) => {
            text.starts_with('=')
                || Formula::parse_start(text).is_ok_and(|(formula, _)| formula.names().is_empty())
                || text.starts_with('(')
        }
        Err(ParseError::Ambiguous { .. }) => {
            text.trim_start_matches(['+', '-']).contains(['+', '*', '^'])
        }
        Err(_) => false,
    };
    if !is_arithmetic {
        return plain;
    }
    let (formula, rest) =
        Formula::parse_start(text).map_err(|error| ParseError::Arithmetic(error.to_string()))?;
    if let Some(name) = formula.names().first() {
        return Err(ParseError::NotANumber(crate::numerals::format::excerpt(name)));
    }
    let value = formula.evaluate(&|_| f64::NAN);
    if !value.is_finite() {
        return Err(ParseError::Arithmetic("This has no value: it may divide by zero.".to_owned()));
    }
    Ok((value, rest))
}

/// The number and the unit of `text`, each as typed. The unit is empty where there is none.
pub fn split_typed(text: &str) -> Option<(&str, &str)> {
    let text = text.trim();
    let (_, suffix) = split(text).or_else(|_| number::split(text, Marks::Point)).ok()?;
    let number = text[..text.len() - suffix.len()].trim_end();
    (!suffix.starts_with(OPERATORS)).then_some((number, suffix))
}

/// A typed value with its unit written out, if it has none.
pub fn with_unit(text: &str, bare: Unit) -> String {
    match split_typed(text) {
        Some((number, "")) => join(number, bare),
        _ => text.to_owned(),
    }
}

/// Joins a typed number and a unit into text that [`parse`] reads back.
pub fn join(number: &str, unit: Unit) -> String {
    if unit.symbol.is_empty() { number.to_owned() } else { format!("{number} {}", unit.symbol) }
}

/// Reads a value of any substance, if its unit is [across moles](Dimension::unit_across_moles).
pub fn parse_across_moles(text: &str, dimension: Dimension, molar_mass: f64) -> Option<Quantity> {
    let text = narrowed(text);
    let (number, suffix) = split(&text).ok()?;
    let quantity = Quantity { number, unit: dimension.unit_across_moles(suffix, molar_mass)? };
    quantity.base().is_finite().then_some(quantity)
}
