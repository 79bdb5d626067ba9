//! Where the unit after a number ends. The `m`, `g` and `s2` of a unit may all be names too.

use crate::equations::names::{Name, is_in_word};
use crate::units::dimension::Dimension;
use crate::units::unit::{ACCELERATION, Unit};

/// No unit is made of more words.
const MOST_WORDS: usize = 6;

/// The length in bytes of the longest unit at the start of a text. It stops before one of the problem's
/// `names`, unless that follows a `/` with no space, or stands inside the unit's brackets.
pub fn length(text: &str, names: &[String]) -> usize {
    let mut longest = 0;
    let (mut at, mut depth) = (0, 0);
    for _ in 0..MOST_WORDS {
        // Textbooks write kJ/kg-K and kJ/kg.K.
        let is_below = text[..at].contains('/') && text[at..].starts_with(['-', '.']);
        let sign = match at {
            0 => "",
            _ if is_below => &text[at..=at],
            _ => leading(&text[at..], &|c| " /*·⋅(".contains(c)),
        };
        let word = leading(&text[at + sign.len()..], &|c| is_in_word(c) || "°%℃℉⁻".contains(c));
        depth += sign.matches('(').count();
        let is_bound = at == 0 || sign == "/" || depth > 0;
        let is_name = names.iter().any(|name| name == word);
        let is_of_state = Name::parse(word).state().is_some() && (word, sign) != ("s2", "/");
        if !word.starts_with(|c: char| !c.is_ascii_digit()) || is_of_state || is_name && !is_bound {
            break;
        }
        at += sign.len() + word.len();
        at += exponent(&text[at..]).len();
        while depth > 0 && text[at..].starts_with(')') {
            (at, depth) = (at + 1, depth - 1);
        }
        let is_meant = |unit: Unit| word != "s2" || has_square_seconds(unit);
        if depth == 0 && Unit::named(&text[..at]).is_some_and(is_meant) {
            longest = at;
        }
    }
    longest
}

fn leading<'a>(text: &'a str, belongs: &dyn Fn(char) -> bool) -> &'a str {
    &text[..text.find(|letter| !belongs(letter)).unwrap_or(text.len())]
}

/// The `^2` or `^-1` at the start of a text.
fn exponent(text: &str) -> &str {
    let Some(power) = text.strip_prefix('^') else { return "" };
    let digits = power.strip_prefix(['-', '−']).unwrap_or(power);
    match leading(digits, &|c| c.is_ascii_digit() || c == '.') {
        whole if whole.len() == 1 => &text[..text.len() - digits.len() + 1],
        _ => "",
    }
}

/// In any other unit, `s2` is more likely the entropy of state 2.
fn has_square_seconds(unit: Unit) -> bool {
    let powers = unit.dimension.powers();
    [ACCELERATION, Dimension::Energy.powers(), Dimension::Force.powers()].contains(&powers)
}

/// The name that a unit's last word may have been meant as, where the unit is an odd one.
pub fn swallowed_name<'a>(text: &'a str, unit: Unit, names: &[String]) -> Option<&'a str> {
    let last = text.rsplit('/').next()?;
    let is_odd = matches!(unit.dimension, Dimension::Other(powers) if powers != ACCELERATION);
    (is_odd && names.iter().any(|name| name == last)).then_some(last)
}
