//! Several values typed into one field.

use crate::units::ParseError;
use crate::units::quantity::{Quantity, parse, split_typed};
use crate::units::unit::Unit;

/// Reads several values: `0.1; 1; 10 MPa`, `0.1, 1, 10` or `0.1 1 10`. A unit after the last
/// serves those that have none.
pub fn parse_list(text: &str, bare: Unit) -> Result<Vec<Quantity>, ParseError> {
    let items = items(text);
    let last = parse(items.last().ok_or(ParseError::Empty)?, bare)?;
    items.iter().map(|item| parse(item, last.unit)).collect()
}

/// A list up to its last number, and the unit after that, each as typed.
pub fn split_unit(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_end_matches([';', ',', ' ']).trim();
    let (_, unit) = split_typed(items(text).last()?)?;
    Some((text.strip_suffix(unit)?.trim_end(), unit))
}

fn items(text: &str) -> Vec<&str> {
    let text = text.trim();
    // In "1 + 2" and "1+ 2" the space is inside one value.
    let starts_number = |at: usize| {
        let digits = text[at + 1..].trim_start_matches(['-', '−', '+', '(']);
        digits.starts_with(|c: char| c.is_ascii_digit() || c == '.')
            && !text[..at].trim_end().ends_with(['+', '-', '−', '*', '×', '/', '^', '('])
    };
    let spaced = text.match_indices([' ', '\t']).map(|(at, _)| at).filter(|&at| starts_number(at));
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
    starts.zip(ends).map(|(a, b)| text[a..b].trim()).filter(|item| !item.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::unit::MPA;

    #[test]
    fn lists_take_any_usual_separator() {
        for text in [
            "0.5; 1; 10 bar",
            "0,5; 1; 10 bar;",
            "0.5, 1, 10 bar",
            "0.5,1,10bar",
            "0,5 1 10 bar",
            "50 kPa 1 bar 1 MPa",
            "1/2 1 4 + 6 bar",
        ] {
            let values: Vec<f64> =
                parse_list(text, MPA).unwrap().iter().map(|value| value.base()).collect();
            assert_eq!(values, [0.05, 0.1, 1.0], "{text}");
        }
    }
}
