//! Finds the unit that a text spells: a [compound](Compound), and what it is counted from.

use super::ParseError;
use super::compound::Compound;
use super::dimension::Dimension;
use super::unit::{self, MOLAR_MASS, Reference, Unit};
use super::words::{letters, plain};
use crate::numerals::format::excerpt;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// No unit takes more letters than this to write.
const LONGEST: usize = 60;

/// The units that are no product of parts, with their names in letters alone.
const NAMES: &[(Unit, &str)] = &[
    (unit::NONE, ""),
    (unit::FRACTION, " 1 kgkg lblb fraction"),
    (unit::PERCENT, "% percent pct"),
    (unit::RATIO, " 1 fraction"),
    (unit::RATIO_PERCENT, "% percent pct"),
    (unit::CELSIUS, "c celsius centigrade oc grad gradc с"),
    (unit::KELVIN, "k kelvin kelvins к"),
    (unit::FAHRENHEIT, "f fahrenheit of"),
    (unit::RANKINE, "r rankine ra"),
];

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

/// A symbol that lives as long as those of the listed units. Each is stored once.
pub(super) fn kept(symbol: String) -> &'static str {
    static KEPT: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    kept.get(symbol.as_str()).copied().unwrap_or_else(|| {
        let new: &'static str = symbol.leak();
        kept.insert(new);
        new
    })
}

/// What stands before a word at the end of a text, whatever signs lie around the word or in it.
fn before_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let trimmed = |text: &'a str| text.trim_end_matches([' ', '(', ')', ',', '-']);
    word.chars().rev().try_fold(text, |rest, letter| trimmed(rest).strip_suffix(letter))
}

impl Dimension {
    /// The unit that `text` spells, in any letter case and with any punctuation.
    pub fn find_unit(self, text: &str) -> Option<Unit> {
        let exact = self.menu().find(|unit| unit.symbol == text);
        exact.or_else(|| Some(self.read_unit(text)?.0))
    }

    /// The unit, and whether the text itself says what it is counted from.
    pub fn read_unit(self, text: &str) -> Option<(Unit, bool)> {
        if text.chars().nth(LONGEST).is_some() {
            return None;
        }
        if self == Self::Fraction {
            return Some((fraction(&letters(text))?, false));
        }
        let modified = self.without_modifier(&plain(text)).find_map(|(rest, reference)| {
            Some(self.absolute_unit(rest)?.with_reference(reference))
        });
        modified.map(|unit| (unit, true)).or_else(|| Some((self.absolute_unit(text)?, false)))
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

    /// Each way of taking a modifier off a [plain] text.
    fn without_modifier(self, text: &str) -> impl Iterator<Item = (&str, Reference)> {
        modifiers(self).iter().flat_map(move |&(reference, words)| {
            words.split(' ').filter_map(move |word| {
                let leading = text.trim_start_matches([' ', '(', '/', ',']);
                let after = || leading.strip_prefix(word).filter(|_| word.chars().count() > 2);
                Some((before_word(text, word).or_else(after)?, reference))
            })
        })
    }

    fn absolute_unit(self, text: &str) -> Option<Unit> {
        let mut named = NAMES.iter().filter(|(unit, _)| unit.dimension == self).peekable();
        if named.peek().is_some() {
            let letters = letters(text);
            return named
                .find(|(_, names)| names.split(' ').any(|name| name == letters))
                .map(|row| row.0);
        }
        [Compound::as_written, Compound::as_quotient].into_iter().find_map(|read| {
            let readings = read(text, self == Self::Pressure);
            likeliest(text, readings.iter().filter_map(|each| Some((each, self.unit_of(each)?))))
        })
    }

    /// A compound as a unit of this dimension. One that is as large as a listed unit is that unit.
    fn unit_of(self, compound: &Compound) -> Option<Unit> {
        // The dimensions that count moles are for any substance. In all others a mole is water's.
        let scale = if self.powers().moles() == 0.0 {
            compound.size_in(self, Some(MOLAR_MASS))?
        } else {
            compound.size_in(self, None)? * compound.thermochemical_factor()
        };
        let symbol = compound.symbol();
        let listed = self.units().filter(|unit| (unit.scale / scale - 1.0).abs() < 1e-12);
        // A cal/(mol·K) is as large as a Btu/(lb mol·°F).
        let listed = listed.min_by_key(|unit| unit.symbol.chars().next() != symbol.chars().next());
        Some(listed.unwrap_or_else(|| Unit::new(kept(symbol), self, scale)))
    }
}

/// Of several readings, that with the fewest parts. A listed symbol counts in any letter case, since
/// people type `mPa` for `MPa`. Among the others, the case decides.
fn likeliest<'a>(text: &str, readings: impl Iterator<Item = (&'a Compound, Unit)>) -> Option<Unit> {
    let doubt = |(compound, unit): &(&Compound, Unit)| {
        let is_listed = unit.dimension.units().any(|listed| listed == *unit);
        let is_listed_symbol = is_listed && unit.symbol == compound.symbol();
        (compound.count_of_parts(), !is_listed_symbol, !compound.has_case_of(text), !is_listed)
    };
    readings.min_by_key(doubt).map(|(_, unit)| unit)
}

/// A fraction or a percentage, of vapour or of moisture.
fn fraction(letters: &str) -> Option<Unit> {
    let without = |words: &[&str]| words.iter().find_map(|word| letters.strip_suffix(word));
    let unit_in = |text: &str| Dimension::Fraction.absolute_unit(text);
    match without(&["wet", "wetness", "moisture", "liquid"]) {
        Some(rest) if unit_in(rest)? == unit::PERCENT => Some(unit::PERCENT_WET),
        Some(_) => Some(Unit { symbol: "wet", scale: -1.0, offset: -1.0, ..unit::FRACTION }),
        None => unit_in(
            without(&["dry", "dryness", "quality", "vapour", "vapor", "steam"]).unwrap_or(letters),
        ),
    }
}

impl Unit {
    /// The absolute unit that a text spells, where no field says what it must measure.
    #[cfg(feature = "app")]
    pub fn named(text: &str) -> Option<Self> {
        if text.chars().nth(LONGEST).is_some() {
            return None;
        }
        let by_name = [Dimension::Fraction, Dimension::Temperature, Dimension::Pressure];
        if let Some(unit) = by_name.into_iter().find_map(|dimension| dimension.find_unit(text)) {
            return (unit.reference == Reference::Absolute).then_some(unit);
        }
        let among = |readings: Vec<Compound>, suits: &dyn Fn(&Compound, Dimension) -> bool| {
            let units = readings.iter().filter_map(|compound| {
                let dimension = Dimension::with_powers(compound.powers().by_mass());
                Some((
                    compound,
                    dimension.unit_of(compound).filter(|_| suits(compound, dimension))?,
                ))
            });
            likeliest(text, units)
        };
        // Almost any word can be cut into units, so that counts only where it gives a known dimension.
        let is_known = |_: &Compound, dimension| !matches!(dimension, Dimension::Other(_));
        let words = super::words::split(text).len();
        let is_uncut = |compound: &Compound, _| compound.count_of_parts() == words;
        among(Compound::as_written(text, false), &is_uncut)
            .or_else(|| among(Compound::as_written(text, false), &is_known))
            .or_else(|| among(Compound::as_quotient(text, false), &is_known))
    }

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
            let text = plain(text);
            let is_word =
                |rest: &str| letters(rest).is_empty() && letters(&text).chars().count() > 1;
            let (_, reference) =
                self.dimension.without_modifier(&text).find(|(rest, _)| is_word(rest))?;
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
