//! Reads a unit however it is spelled: its parts, then what it is counted from.

use super::ParseError;
use super::parts::{Part, patterns};
use super::unit::{self, Dimension, Reference, Unit};
use crate::numerals::format::excerpt;
use std::sync::{Mutex, PoisonError};

/// The words that may stand before or after a unit. Single letters may only follow it.
fn modifiers(dimension: Dimension) -> &'static [(Reference, &'static str)] {
    match dimension {
        Dimension::Pressure => &[
            (Reference::Absolute, "absolute absolut abs абс a а"),
            (Reference::Gauge, "gauge gage rel eff изб g e u ü и"),
            (Reference::Vacuum, "vacuum vakuum vac v"),
        ],
        Dimension::Temperature => &[
            (
                Reference::Superheat,
                "superheat superheated superheating sh abovesaturation abovesat aboveboiling",
            ),
            (
                Reference::Subcooling,
                "subcooling subcooled subcool undercooling sc belowsaturation belowsat belowboiling",
            ),
        ],
        _ => &[],
    }
}

/// Reduces a spelling to its letters: `kJ kg⁻¹ K⁻¹` and `kJ/(kg·K)` both give `kjkgk`.
fn fold(text: &str) -> String {
    let mut plain = format!(" {} ", text.to_lowercase());
    for (word, meant) in
        [(" per ", " "), (" by ", " "), ("square", "sq"), ("cubic", "cu"), ("''", "in")]
    {
        plain = plain.replace(word, meant);
    }
    // On its own, "oF" is a degree Fahrenheit.
    if plain.trim() != "of" && !plain.ends_with(" of ") {
        plain = plain.replace(" of ", " ");
    }
    for noise in ["-1", "⁻¹", "degrees", "degree", "deg"] {
        plain = plain.replace(noise, "");
    }
    let mut folded = String::new();
    for letter in plain.chars() {
        match letter {
            '℃' => folded.push('c'),
            '℉' => folded.push('f'),
            '³' => folded.push('3'),
            '²' | '₂' => folded.push('2'),
            'µ' | 'μ' => folded.push('u'),
            '"' | '″' | '”' => folded.push_str("in"),
            '%' => folded.push('%'),
            'º' | '˚' => {}
            letter
                if letter.is_alphanumeric()
                    || !letter.is_ascii()
                        && !"°·⋅∙⁻−".contains(letter)
                        && !letter.is_whitespace() =>
            {
                folded.push(letter)
            }
            _ => {}
        }
    }
    folded
}

/// A symbol that lives as long as those of the listed units. The parts allow only so many.
fn kept(symbol: String) -> &'static str {
    static KEPT: Mutex<Vec<&'static str>> = Mutex::new(Vec::new());
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    kept.iter().copied().find(|known| *known == symbol).unwrap_or_else(|| {
        let new: &'static str = symbol.leak();
        kept.push(new);
        new
    })
}

/// The symbol of each part that `text` is made of, with the size of the whole.
fn read_parts(text: &str, parts: &[(&[Part], i32)]) -> Option<(Vec<&'static str>, f64)> {
    let Some((&(choices, power), later)) = parts.split_first() else {
        return text.is_empty().then(|| (Vec::new(), 1.0));
    };
    choices.iter().find_map(|&(symbol, size, spellings)| {
        let mut rests = spellings.split(' ').filter_map(|spelling| text.strip_prefix(spelling));
        let (mut symbols, rest) = rests.find_map(|rest| read_parts(rest, later))?;
        symbols.insert(0, symbol);
        Some((symbols, size.powi(power) * rest))
    })
}

impl Dimension {
    /// The unit that `text` spells, in any letter case and with any punctuation.
    pub fn find_unit(self, text: &str) -> Option<Unit> {
        let exact = self.menu().find(|unit| unit.symbol == text);
        exact.or_else(|| Some(self.read_unit(text)?.0))
    }

    /// The unit, and whether the text itself says what it is counted from.
    pub fn read_unit(self, text: &str) -> Option<(Unit, bool)> {
        let folded = fold(text);
        if self == Self::Fraction {
            return Some((fraction(&folded)?, false));
        }
        if folded.is_empty() && !matches!(self, Self::Number | Self::Ratio) {
            return None;
        }
        let modified = || {
            let (unit, reference) = self
                .without_modifier(&folded)
                .find_map(|(rest, reference)| Some((self.plain_unit(rest)?, reference)))?;
            Some((unit.with_reference(reference), true))
        };
        modified().or_else(|| Some((self.plain_unit(&folded)?, false)))
    }

    /// Like [`Self::find_unit`], with an error that lists the units that would fit.
    pub fn unit_named(self, text: &str) -> Result<Unit, ParseError> {
        self.find_unit(text)
            .filter(|unit| !unit.is_from_boiling())
            .ok_or_else(|| self.unknown(text))
    }

    pub fn unknown(self, text: &str) -> ParseError {
        let hint = match self.symbols().as_str() {
            "" => "Use a plain number.".to_owned(),
            symbols => format!("Use {symbols}."),
        };
        ParseError::UnknownUnit { unit: excerpt(text), hint }
    }

    /// Each way of taking a modifier off a folded text.
    fn without_modifier(self, folded: &str) -> impl Iterator<Item = (&str, Reference)> {
        modifiers(self).iter().flat_map(move |&(reference, words)| {
            words.split(' ').filter_map(move |word| {
                let before = || folded.strip_prefix(word).filter(|_| word.chars().count() > 2);
                Some((folded.strip_suffix(word).or_else(before)?, reference))
            })
        })
    }

    /// An absolute unit. One that is as large as a listed unit is that unit.
    fn plain_unit(self, folded: &str) -> Option<Unit> {
        let Some(patterns) = Some(patterns(self)).filter(|patterns| !patterns.is_empty()) else {
            let spells = |unit: &Unit| {
                fold(unit.symbol) == folded
                    || unit.aliases.split_whitespace().any(|alias| alias == folded)
            };
            return self.units().find(spells);
        };
        let (pattern, (symbols, scale)) = patterns
            .iter()
            .find_map(|pattern| Some((pattern, read_parts(folded, pattern.parts)?)))?;
        let listed = self.units().find(|unit| (unit.scale / scale - 1.0).abs() < 1e-12);
        Some(listed.unwrap_or_else(|| {
            let symbol = symbols
                .iter()
                .fold(pattern.symbol.to_owned(), |symbol, part| symbol.replacen('#', part, 1));
            Unit { symbol: kept(symbol), scale, ..self.usual_unit() }
        }))
    }
}

/// A fraction or a percentage, of vapour or of moisture.
fn fraction(folded: &str) -> Option<Unit> {
    let without = |words: &[&str]| words.iter().find_map(|word| folded.strip_suffix(word));
    let plain = |text: &str| Dimension::Fraction.plain_unit(text);
    match without(&["wet", "wetness", "moisture", "liquid"]) {
        Some(rest) if plain(rest)? == unit::PERCENT => Some(unit::PERCENT_WET),
        Some(_) => Some(Unit { symbol: "wet", scale: -1.0, offset: -1.0, ..unit::FRACTION }),
        None => plain(
            without(&["dry", "dryness", "quality", "vapour", "vapor", "steam"]).unwrap_or(folded),
        ),
    }
}

impl Unit {
    /// This absolute unit, counted from somewhere else.
    pub fn with_reference(self, reference: Reference) -> Self {
        let word = match reference {
            Reference::Absolute => return self,
            Reference::Gauge => "gauge",
            Reference::Vacuum => "vacuum",
            Reference::Superheat => "superheat",
            Reference::Subcooling => "subcooling",
        };
        let is_same = |unit: &Unit| unit.reference == reference && unit.scale.abs() == self.scale;
        let listed = self.dimension.menu().find(is_same);
        listed.unwrap_or_else(|| {
            self.counted_from(reference, kept(format!("{} {word}", self.symbol)))
        })
    }

    /// The unit that `text` names. A word such as "gauge" on its own changes this one.
    pub fn respelled(self, text: &str) -> Option<Self> {
        self.dimension.find_unit(text).or_else(|| {
            let folded = fold(text);
            let is_word = |rest: &str| rest.is_empty() && folded.chars().count() > 1;
            let (_, reference) =
                self.dimension.without_modifier(&folded).find(|(rest, _)| is_word(rest))?;
            Some(self.absolute().with_reference(reference))
        })
    }
}

/// 0 for "sat liquid", 1 for "dry saturated", and their like.
pub fn quality_in_words(text: &str) -> Option<f64> {
    let mut quality = None;
    for word in
        text.to_lowercase().split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
    {
        let named = match word {
            "sat" | "satd" | "saturated" | "and" | "point" => continue,
            "liquid" | "liq" | "water" | "condensate" | "bubble" => 0.0,
            "vapour" | "vapor" | "vap" | "steam" | "gas" | "dry" | "dew" => 1.0,
            _ => return None,
        };
        if quality.replace(named).is_some_and(|earlier| earlier != named) {
            return None;
        }
    }
    quality
}
