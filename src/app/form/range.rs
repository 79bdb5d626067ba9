//! A range in the place of a value, such as `400..550 by 10 °C`.

use crate::numerals::format;
use crate::units::quantity::{self, narrowed, split_typed};
use crate::units::spelling::kept;
use crate::units::unit::Unit;

pub const MOST_VALUES: usize = 100_000;
/// A phone turns three dots into one sign.
const DOTS: [&str; 3] = ["...", "..", "…"];
/// Without `by`, a range has at least this many steps.
const FEWEST_STEPS: f64 = 10.0;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("Write a range as its two ends and its step, as in 400..550 by 10.")]
    Unreadable,
    #[error("{0}")]
    Number(String),
    #[error("These units cannot be combined. Write one unit, at the end of the range.")]
    MixedUnits,
    #[error("The two ends of a range must differ.")]
    Empty,
    #[error("The step must be above zero, and no larger than the range.")]
    Step,
    #[error("A range has at most {} values. Take a larger step.", format::count(MOST_VALUES))]
    TooLong,
}

/// Whether a text is meant as a range, though it may be a faulty one.
pub fn is_range(text: &str) -> bool {
    DOTS.iter().any(|dots| text.contains(dots))
}

/// The two ends and any step, each as its number and its unit were typed.
fn pieces(text: &str) -> Option<Vec<(&str, &str)>> {
    let (first, rest) = DOTS.iter().find_map(|dots| text.split_once(dots))?;
    let pieces = match rest.to_ascii_lowercase().find("by") {
        Some(at) => vec![first, &rest[..at], &rest[at + "by".len()..]],
        None => vec![first, rest],
    };
    pieces.into_iter().map(split_typed).collect()
}

/// Their unit, which may be empty. `None` if they have several.
fn one_unit<'a>(pieces: &[(&str, &'a str)]) -> Option<&'a str> {
    let mut units = pieces.iter().map(|piece| piece.1).filter(|unit| !unit.is_empty());
    let first = units.next().unwrap_or_default();
    units.all(|unit| unit == first).then_some(first)
}

/// A range without its unit, and that unit.
pub fn split_unit(text: &str) -> Option<(String, &str)> {
    let pieces = pieces(text)?;
    let numbers =
        ["", "..", " by "].iter().zip(&pieces).map(|(sign, piece)| [sign, piece.0].concat());
    Some((numbers.collect(), one_unit(&pieces)?))
}

/// What a student's name draws rests on these values and their order, so they never change.
#[derive(Clone, Debug, PartialEq)]
pub struct Range {
    first: f64,
    /// Below zero if the values fall.
    step: f64,
    pub count: usize,
    /// As it was typed. Without one, the values are bare numbers.
    pub unit: &'static str,
}

impl Range {
    pub fn parse(text: &str) -> Result<Self, Error> {
        // Form encoders write a plus for a space.
        let text = if text.contains("+by+") { text.replace('+', " ") } else { text.to_owned() };
        let text = narrowed(&text);
        let pieces = pieces(&text).ok_or(Error::Unreadable)?;
        let number = |piece: &(&str, &str)| match quantity::split(piece.0) {
            Ok((number, _)) => Ok(number),
            Err(error) => Err(Error::Number(error.to_string())),
        };
        let mut numbers: Vec<f64> = pieces.iter().map(number).collect::<Result<_, _>>()?;
        let unit = match one_unit(&pieces) {
            Some(unit) if is_range(unit) || unit.contains(';') => return Err(Error::Unreadable),
            Some(unit) => unit,
            None => in_first_unit(&mut numbers, &pieces).ok_or(Error::MixedUnits)?,
        };
        let span = numbers[1] - numbers[0];
        if !span.is_normal() {
            return Err(if span.is_infinite() { Error::TooLong } else { Error::Empty });
        }
        let step = numbers.get(2).map_or_else(|| round_step(span.abs()), |step| step.abs());
        // The margin is for binary fractions, as 0.3 is not quite three times 0.1.
        let steps = (span.abs() / step + 1e-9).floor();
        if step == 0.0 || steps < 1.0 {
            return Err(Error::Step);
        }
        if steps >= MOST_VALUES as f64 {
            return Err(Error::TooLong);
        }
        let (count, unit) = (steps as usize + 1, kept(format::excerpt(unit)));
        Ok(Self { first: numbers[0], step: step.copysign(span), count, unit })
    }

    /// With both ends among its values.
    pub fn evenly((first, last): (f64, f64), count: usize, unit: Unit) -> Self {
        Self { first, step: (last - first) / (count - 1) as f64, count, unit: unit.symbol }
    }

    /// The text of a range with round values, from one number to about another.
    pub fn text_for((from, to): (f64, f64), unit: Unit) -> String {
        let step = round_step((to - from).abs());
        let [from, to] = [from, to].map(|end| (end / step).round() * step);
        let [from, to, step] = [from, to, step].map(|number| format::plain_short(number, 9));
        quantity::join(&format!("{from}..{to} by {step}"), unit)
    }

    /// In its own unit.
    pub fn number(&self, index: usize) -> f64 {
        let number = self.first + index as f64 * self.step;
        if number.abs() < 1e-9 * self.step.abs() {
            0.0
        } else {
            format::round_to_digits(number, 12)
        }
    }

    /// Whether a number lies between its ends.
    pub fn covers(&self, number: f64) -> bool {
        (number - self.first) * (self.number(self.count - 1) - number) >= 0.0
    }

    /// One of its values, as if that had been typed.
    pub fn text(&self, index: usize) -> String {
        quantity::join(&format::exact(self.number(index)), Unit::label(self.unit))
    }

    /// "400 to 550 °C", with `bare` for its unit if it has none.
    pub fn phrase(&self, bare: &str) -> String {
        let [first, last] = [0, self.count - 1].map(|index| format::short(self.number(index), 9));
        let unit = if self.unit.is_empty() { bare } else { self.unit };
        format!("{first} to {last} {unit}").trim_end().to_owned()
    }
}

/// Converts the second end and the step, and gives the first end's unit.
fn in_first_unit<'a>(numbers: &mut [f64], pieces: &[(&str, &'a str)]) -> Option<&'a str> {
    // In `400..550 °C by 10 K`, the first end shares the second's.
    let text = pieces.iter().map(|piece| piece.1).find(|unit| !unit.is_empty())?;
    let unit = Unit::named(text)?;
    for (place, (number, piece)) in numbers.iter_mut().zip(pieces).enumerate() {
        let typed = if piece.1.is_empty() { unit } else { Unit::named(piece.1)? };
        if typed.dimension != unit.dimension || piece.1.is_empty() && place > 0 {
            return None;
        }
        let is_step = place == 2;
        let converted = if is_step {
            *number * typed.scale / unit.scale
        } else {
            unit.express(typed.to_base(*number))
        };
        *number = format::round_to_digits(converted, 12);
    }
    Some(text)
}

/// The largest of 1, 2 and 5 times a power of ten that gives enough steps.
fn round_step(span: f64) -> f64 {
    let (digits, exponent) = format::digits_and_exponent(span / FEWEST_STEPS, 9);
    let leading = [5, 2].into_iter().find(|&leading| digits >= leading * 100_000_000).unwrap_or(1);
    format!("{leading}e{exponent}").parse().unwrap_or(span)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(text: &str) -> String {
        let range = Range::parse(text).unwrap();
        (0..range.count).map(|index| range.text(index)).collect::<Vec<_>>().join("; ")
    }

    #[test]
    fn a_range_is_read_as_people_type_it() {
        for text in [
            "400..420 by 10 °C",
            "400 .. 425 °C BY 10",
            "400°C...420°C by 10 K",
            "400…420by10°C",
            "400..420+by+10+°C",
            "400 °C..788 °F by 18 °F",
        ] {
            assert_eq!(values(text), "400 °C; 410 °C; 420 °C", "{text}");
        }
        assert_eq!(values("0,7..0,9 by 0,1"), "0.7; 0.8; 0.9");
        assert_eq!(values("0.2..-0.1 by 0.1"), "0.2; 0.1; 0; -0.1");
        assert_eq!(values("80..90 % by 5"), "80 %; 85 %; 90 %");
        assert_eq!(values("500 kPa..1 MPa by 2.5 bar"), "500 kPa; 750 kPa; 1000 kPa");
        let counts =
            ["400..550", "1..2", "0..49", "0..50"].map(|text| Range::parse(text).unwrap().count);
        assert_eq!(counts, [16, 11, 25, 11]);
    }

    #[test]
    fn a_faulty_range_says_why() {
        for (text, error) in [
            ("400..", Error::Unreadable),
            ("1..2 by", Error::Unreadable),
            ("1..2..3", Error::Unreadable),
            ("1..2 by 1; 3", Error::Unreadable),
            ("4..4", Error::Empty),
            ("1..2 by 0", Error::Step),
            ("1..2 by 3", Error::Step),
            ("0..1 by 1e-9", Error::TooLong),
            ("-1e308..1e308", Error::TooLong),
            ("1 bar..2 °C", Error::MixedUnits),
            ("500 kPa..2 MPa by 100", Error::MixedUnits),
        ] {
            assert_eq!(Range::parse(text), Err(error), "{text}");
        }
        assert!(matches!(Range::parse("1,000..2,000 by 100"), Err(Error::Number(_))));
    }
}
