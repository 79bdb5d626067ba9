//! A number with its unit, as typed.

use super::format::excerpt;
use super::number::{self, DecimalMark, ParseError};
use super::unit::Unit;
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub number: f64,
    pub unit: Unit,
}

impl Quantity {
    pub fn base(self) -> f64 {
        self.unit.to_base_decimal(self.number)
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

/// Reads `text`, taking a bare number in the unit `bare`.
pub fn parse(text: &str, bare: Unit) -> Result<Quantity, ParseError> {
    parse_with(text, bare, DecimalMark::Unknown)
}

pub fn parse_with(text: &str, bare: Unit, mark: DecimalMark) -> Result<Quantity, ParseError> {
    let text = narrowed(text);
    let (number, suffix) = number::split(&text, mark)?;
    let unit = if suffix.is_empty() { Some(bare) } else { bare.dimension.find_unit(suffix) };
    let unit = unit.ok_or_else(|| ParseError::UnknownUnit {
        unit: excerpt(suffix),
        hint: match bare.dimension.symbols().as_str() {
            "" => "Type a plain number.".to_owned(),
            symbols => format!("Use {symbols}."),
        },
    })?;
    let quantity = Quantity { number, unit };
    if quantity.base().is_finite() { Ok(quantity) } else { Err(ParseError::TooLarge) }
}

/// The number and the unit of `text`, each as typed. The unit is empty where there is none.
pub fn split_typed(text: &str) -> Option<(&str, &str)> {
    let text = text.trim();
    let (_, suffix) = number::split(text, DecimalMark::Point).ok()?;
    Some((text[..text.len() - suffix.len()].trim_end(), suffix))
}

/// Joins a typed number and a unit into text that [`parse`] reads back.
pub fn join(number: &str, unit: Unit) -> String {
    if unit.symbol.is_empty() { number.to_owned() } else { format!("{number} {}", unit.symbol) }
}

/// A quantity being edited: what the field shows, and the unit picked beside it.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub shown: String,
    pub unit: Unit,
}

impl Draft {
    /// From the text in a link, where a bare number is in the unit `bare`.
    pub fn from_link(text: &str, bare: Unit) -> Self {
        let draft = Self { shown: String::new(), unit: bare }.typed(text);
        match split_typed(text) {
            Some((number, _)) if join(number, draft.unit) == text => {
                Self { shown: number.to_owned(), ..draft }
            }
            _ => draft,
        }
    }

    /// After typing. A typed unit moves the picker, and stays there for later bare numbers.
    pub fn typed(&self, shown: &str) -> Self {
        let suffix =
            split_typed(shown).map(|(_, suffix)| suffix).filter(|suffix| !suffix.is_empty());
        Self {
            shown: shown.to_owned(),
            unit: suffix
                .and_then(|suffix| self.unit.dimension.find_unit(suffix))
                .unwrap_or(self.unit),
        }
    }

    /// After picking a unit, which replaces a typed one. The number stays.
    pub fn picked(&self, symbol: &str) -> Self {
        let unit = self.unit.dimension.find_unit(symbol).unwrap_or(self.unit);
        Self {
            shown: split_typed(&self.shown)
                .map_or(self.shown.as_str(), |(number, _)| number)
                .to_owned(),
            unit,
        }
    }

    /// The text for the link, which always has its unit.
    pub fn text(&self) -> String {
        match split_typed(&narrowed(&self.shown)) {
            Some((number, "")) => join(number, self.unit),
            _ => self.shown.clone(),
        }
    }
}

/// Reads several values: `0.1; 1; 10 MPa`, `0.1, 1, 10` or `0.1 1 10`. A unit after the last
/// serves those that have none.
pub fn parse_list(text: &str, bare: Unit) -> Result<Vec<Quantity>, ParseError> {
    let text = text.trim();
    let starts_number =
        |at: usize| text[at..].starts_with(|c: char| c.is_ascii_digit() || "-−+.".contains(c));
    let spaced =
        text.match_indices([' ', '\t']).map(|(at, _)| at).filter(|&at| starts_number(at + 1));
    let cuts: Vec<usize> = if text.contains([';', '\n']) {
        text.match_indices([';', '\n']).map(|(at, _)| at).collect()
    } else if text.contains(", ") {
        text.match_indices(", ").map(|(at, _)| at).collect()
    } else if spaced.clone().next().is_none() && text.matches([',', '.']).count() > 1 {
        text.match_indices(',').map(|(at, _)| at).collect()
    } else {
        spaced.collect()
    };
    let starts = std::iter::once(0).chain(cuts.iter().map(|cut| cut + 1));
    let ends = cuts.iter().copied().chain([text.len()]);
    let items: Vec<&str> =
        starts.zip(ends).map(|(a, b)| text[a..b].trim()).filter(|item| !item.is_empty()).collect();
    let last = parse(items.last().ok_or(ParseError::Empty)?, bare)?;
    items.iter().map(|item| parse(item, last.unit)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::unit::MPA;

    #[test]
    fn a_draft_keeps_what_was_typed() {
        let draft = Draft::from_link("1 MPa", MPA);
        assert_eq!((draft.shown.as_str(), draft.typed("2.").text().as_str()), ("1", "2. MPa"));
        assert_eq!(draft.typed("3bar").typed("4").text(), "4 bar");
        assert_eq!(draft.typed("3bar").picked("MPa").text(), "3 MPa");
        assert_eq!(Draft::from_link("3 oops", MPA).text(), "3 oops");
    }

    #[test]
    fn lists_take_any_usual_separator() {
        for text in [
            "0.5; 1; 10 bar",
            "0,5; 1; 10 bar;",
            "0.5, 1, 10 bar",
            "0.5,1,10bar",
            "0,5 1 10 bar",
            "50 kPa 1 bar 1 MPa",
        ] {
            let values: Vec<f64> =
                parse_list(text, MPA).unwrap().iter().map(|value| value.base()).collect();
            assert_eq!(values, [0.05, 0.1, 1.0], "{text}");
        }
    }
}
