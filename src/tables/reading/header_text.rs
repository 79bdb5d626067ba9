//! A header as text: its words, and where its name and its unit stand among them.

use super::vocabulary::{self as words, has};
use crate::numerals::format::SUPERSCRIPTS;
use crate::numerals::number::{self, Marks};
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::quantity::narrowed;
use crate::units::unit::Unit;
use std::ops::Range;

/// A longer cell is a sentence, and no header.
const LONGEST: usize = 200;
/// The signs that join the parts of a unit.
pub const JOINING_SIGNS: [char; 4] = ['/', '·', '⋅', '*'];
/// The signs after which a unit begins.
const OPENINGS: [char; 4] = ['(', '[', '/', ','];

/// A unit, and its place in a header.
pub struct FoundUnit {
    pub unit: Unit,
    /// Whether it says what it is counted from.
    pub is_explicit: bool,
    /// The power of ten that stands before it, as in `10⁵ Pa`.
    pub exponent: i32,
    pub place: Range<usize>,
}

/// A header in lower case, with the places of its words.
pub struct Text {
    pub letters: String,
    /// The same with its capitals, which tell mW from MW.
    cased: String,
    pub words: Vec<Range<usize>>,
}

impl Text {
    pub fn of_header(header: &str) -> Option<Self> {
        (header.len() <= LONGEST).then(|| Self::new(header))
    }

    fn new(header: &str) -> Self {
        let mut cased = String::new();
        let mut lower_run = 0;
        for letter in narrowed(header).trim().chars() {
            // "SteamTemp" is two words, but "kPa" and "inHg" are one.
            if letter.is_uppercase() && lower_run > 2 {
                cased.push(' ');
            }
            lower_run = if letter.is_lowercase() { lower_run + 1 } else { 0 };
            match letter {
                _ if letter == '_' || letter.is_whitespace() => cased.push(' '),
                _ if letter.is_ascii() => cased.push(letter),
                _ => cased.extend(letter.to_lowercase()),
            }
        }
        let cased = cased.replace("apour", "apor").replace("APOUR", "APOR");
        let letters = cased.to_ascii_lowercase().replace("isation", "ization");
        let mut words: Vec<Range<usize>> = Vec::new();
        for (at, letter) in letters.char_indices().filter(|(_, letter)| letter.is_alphanumeric()) {
            match words.last_mut() {
                Some(word) if word.end == at => word.end += letter.len_utf8(),
                _ => words.push(at..at + letter.len_utf8()),
            }
        }
        Self { letters, cased, words }
    }

    /// The text up to the start of a word.
    pub fn before(&self, end: usize) -> Self {
        let words = self.words.iter().filter(|word| word.end <= end).cloned().collect();
        Self { letters: self.letters[..end].to_owned(), cased: self.cased[..end].to_owned(), words }
    }

    /// The words, or parts of them, between two places.
    pub fn words_in(&self, span: Range<usize>) -> impl Iterator<Item = &str> {
        let clipped =
            self.words.iter().map(move |word| word.start.max(span.start)..word.end.min(span.end));
        clipped.filter(|word| word.start < word.end).map(|word| &self.letters[word])
    }

    /// The first name of a property, and its place.
    pub fn name(&self) -> Option<(Property, Range<usize>)> {
        let place = |name: &str| {
            let (at, _) = self.letters.match_indices(name).find(|&(at, _)| {
                let joins = |letter: char| letter.is_alphabetic() && !is_ideograph(letter);
                let starts = !self.letters[..at].ends_with(joins) || has(words::ENDINGS, name);
                name.starts_with(is_ideograph)
                    || starts && !self.letters[at + name.len()..].starts_with(joins)
            })?;
            Some(at..at + name.len())
        };
        let names = words::NAMES
            .iter()
            .flat_map(|&(property, names)| names.split(',').map(move |name| (property, name)));
        names
            .filter_map(|(property, name)| Some((property, place(name)?)))
            .min_by_key(|found| found.1.start)
    }

    /// The unit after a place: at the end, in brackets, or after a comma.
    pub fn unit(&self, after: usize, dimension: Dimension) -> Option<FoundUnit> {
        let letters = &self.letters;
        let later = || letters.char_indices().filter(move |&(at, _)| at >= after);
        // The slash of `p/MPa` or `T1/K` only leads to the unit.
        let follows_symbol = |at: usize| {
            let lead = letters[after..at].strip_suffix('/');
            at == after
                || lead.is_some_and(|number| number.bytes().all(|byte| byte.is_ascii_digit()))
        };
        let starts = later()
            .map(|(at, _)| at)
            .filter(|&at| follows_symbol(at) || letters[..at].ends_with([' ', '(', '[', ',']));
        let bracketed = later()
            .filter(|(_, letter)| "([".contains(*letter))
            .filter_map(|(at, _)| Some(at..at + letters[at..].find([')', ']', ','])?));
        // In "J/kg K" the last word is no unit of its own.
        let is_whole = |&start: &usize| {
            let word = letters[after..start].split_whitespace().next_back().unwrap_or_default();
            follows_symbol(start)
                || letters[start..].starts_with(['(', '[']) && !word.ends_with(JOINING_SIGNS)
                || !word.trim_start_matches(JOINING_SIGNS).contains(JOINING_SIGNS)
        };
        let bracketed = bracketed.filter(|span| is_whole(&span.start));
        // In "Enthalpy, kJ/kg Sat. liquid" a lower row of the header has come after the unit.
        let after_comma = letters[after..].find(", ").into_iter().flat_map(|comma| {
            let start = after + comma + 2;
            letters[start..].rmatch_indices(' ').map(move |(length, _)| start..start + length)
        });
        starts
            .filter(is_whole)
            .map(|start| start..letters.len())
            .chain(bracketed)
            .chain(after_comma)
            .find_map(|place| self.unit_at(place, dimension))
    }

    /// The unit that fills a place, with any power of ten before it.
    fn unit_at(&self, place: Range<usize>, dimension: Dimension) -> Option<FoundUnit> {
        let (before, text) = (&self.letters[..place.start], &self.cased[place.clone()]);
        let is_bracketed = text.trim_start().starts_with(['(', '[']);
        let found = |text: &str, exponent| {
            let (unit, is_explicit) = dimension.read_header_unit(text)?;
            Some(FoundUnit { unit, is_explicit, exponent, place: place.clone() })
        };
        let with_parted_prefix = || is_bracketed.then(|| found(&text.replace(' ', ""), 0))?;
        let with_factor = || {
            let own = text.trim_start_matches(|sign| sign == ' ' || OPENINGS.contains(&sign));
            let (exponent, unit) = split_power_of_ten(own)?;
            let lead = self.letters[..place.end - own.len()].trim_end();
            // The 100 of `PT 100 bar` may be a sensor's number, and the 10 of `1 / 10 K` divides.
            let is_opened = lead.ends_with(OPENINGS) || lead.ends_with(" in");
            let is_whole_number =
                !own[..own.len() - unit.len()].trim().contains(|c: char| !c.is_ascii_digit());
            let last_word =
                before.trim_end_matches([' ', ',', '/']).rsplit([' ', '(', '[']).next()?;
            let goes_on =
                ["x", "×", "*", "·"].contains(&last_word) || last_word.parse::<f64>().is_ok();
            let is_factor = is_bracketed || !goes_on && (is_opened || !is_whole_number);
            is_factor.then(|| found(unit, exponent))?
        };
        found(text, 0).or_else(with_parted_prefix).or_else(with_factor)
    }

    /// Whether a number outside the unit's place seems to scale the column, as in `v × 10³ (m³/kg)` or
    /// `p (105 Pa)`. People mean either direction by the first, and the second has lost a raised digit.
    pub fn has_stray_factor(&self, unit: &Range<usize>) -> bool {
        let (before, after) = (&self.letters[..unit.start], &self.letters[unit.end..]);
        let starts_piece = self.letters[unit.clone()].trim_start().starts_with(OPENINGS);
        let lead =
            before.rsplit_once(OPENINGS).map(|(_, lead)| lead.trim().trim_start_matches('\''));
        let is_number = |lead: &str| {
            !lead.starts_with('-') && matches!(number::split(lead, Marks::Both), Ok((_, "")))
                || lead.starts_with("10") && !lead.contains([')', ']'])
        };
        !starts_piece && !unit.is_empty() && lead.is_some_and(is_number)
            || [before, after].into_iter().any(multiplies_by_ten)
    }

    /// The words that stand before a unit inside its own brackets, as "kilo" does in `(kilo Pa)`.
    pub fn words_leading(&self, unit: &Range<usize>) -> impl Iterator<Item = &str> {
        let sign = self.letters[..unit.start].rfind(['(', '[', ')', ']', ',']);
        let sign =
            sign.filter(|_| !self.letters[unit.clone()].trim_start().starts_with(['(', '[']));
        let opening = sign.filter(|&at| self.letters[at..].starts_with(['(', '[']));
        self.words_in(opening.unwrap_or(unit.start)..unit.start)
    }

    /// What stands in the last brackets.
    pub fn bracket(&self) -> Option<(usize, &str)> {
        let at = self.letters.find(['(', '['])?;
        let last = self.letters.rfind(['(', '['])?;
        Some((at, self.letters[last + 1..].trim_end_matches([')', ']']).trim()))
    }
}

pub fn is_ideograph(letter: char) -> bool {
    letter >= '\u{2e80}'
}

/// The exponent of the power of ten that starts a text, and the unit after it.
fn split_power_of_ten(text: &str) -> Option<(i32, &str)> {
    // Those who write 10E5 mostly mean 10⁵, which is not what it says.
    let after_ten = text.strip_prefix("10").unwrap_or_default();
    let number = if is_raised(after_ten) { format!("1×{text}") } else { text.to_owned() };
    let (value, unit) = number::split(&number, Marks::Mixed).ok()?;
    let is_unit = unit.starts_with(|letter: char| letter.is_alphabetic() || letter == '°');
    let digits = text.trim_end().strip_suffix(unit)?;
    let unit = &text[digits.len()..];
    // The comma of `PT 100, °C` ends a name.
    let is_apart = digits.trim_end().ends_with(',');
    (is_unit && !is_apart && !after_ten.starts_with(['e', 'E']))
        .then_some((exponent_of(value)?, unit))
}

/// The exponent of a number that is a power of ten, and of a size that a unit could have.
fn exponent_of(value: f64) -> Option<i32> {
    (-12..=12).find(|&exponent| (value / 10_f64.powi(exponent) - 1.0).abs() < 1e-9)
}

fn is_raised(text: &str) -> bool {
    text.starts_with(['^', '⁻']) || text.starts_with(SUPERSCRIPTS)
}

/// Whether a text has a times sign, a raised ten, or a round number beside a sign of arithmetic.
fn multiplies_by_ten(text: &str) -> bool {
    let is_factor = |(at, _): (usize, &str)| {
        let (before, own) = text.split_at(at);
        let rest = own.trim_start_matches(['0', '1', '.']);
        let (number, sign) = (&own[..own.len() - rest.len()], before.trim_end());
        let follows_times = sign.ends_with(['*', '·', '÷'])
            || sign.strip_suffix('x').is_some_and(|rest| !rest.ends_with(char::is_alphabetic));
        let is_round = number.starts_with("10") || number.starts_with("0.");
        let is_tag = number.matches('1').count() > 1;
        // A date, a path and a tag go on after such a number.
        let ends_here = rest.trim_start().chars().next().is_none_or(|next| "([,".contains(next));
        let divides = sign.ends_with('/') && sign.matches('/').count() == 1 && ends_here && !is_tag;
        let starts_word = !before.ends_with(char::is_alphanumeric);
        number == "10" && is_raised(rest)
            || is_round && (follows_times || divides)
            || is_round && starts_word && rest.trim_start().starts_with(['*', '·'])
            || number == "1" && starts_word && rest.starts_with('e') && is_power_of_ten(own)
    };
    text.contains('×') || text.match_indices(['0', '1']).any(is_factor)
}

fn is_power_of_ten(text: &str) -> bool {
    number::split(text, Marks::Point)
        .is_ok_and(|(value, _)| value != 1.0 && exponent_of(value).is_some())
}
