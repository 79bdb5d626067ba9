//! Finds the unit that a text spells: a [compound](Compound), and what it is counted from.

use super::ParseError;
use super::compound::Compound;
use super::dimension::Dimension;
use super::unit::{self, MOLAR_MASS, Reference, Unit};
use super::words::{self, letters, plain};
use crate::numerals::format::{excerpt, superscript};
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
pub fn kept(symbol: String) -> &'static str {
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

/// Where a unit is written.
#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Value,
    /// Programs often leave the signs out of a header, as in `h_kJ_kg`.
    Header,
}

impl Dimension {
    /// The unit that `text` spells, in any letter case.
    pub fn find_unit(self, text: &str) -> Option<Unit> {
        // A dash says that there is no unit. Any other sign on its own says something that we do not know.
        let is_stray_sign =
            letters(text).is_empty() && text.contains(|sign| !"-–()[] ".contains(sign));
        let exact = self.menu().find(|unit| unit.symbol == text);
        exact.or_else(|| Some(self.read_unit(text).filter(|_| !is_stray_sign)?.0))
    }

    /// The unit, and whether the text itself says what it is counted from.
    pub fn read_unit(self, text: &str) -> Option<(Unit, bool)> {
        self.read_in(Setting::Value, text)
    }

    /// Like [`Self::read_unit`], for the unit in a column's header.
    pub fn read_header_unit(self, text: &str) -> Option<(Unit, bool)> {
        self.read_in(Setting::Header, text)
    }

    fn read_in(self, setting: Setting, text: &str) -> Option<(Unit, bool)> {
        if text.chars().nth(LONGEST).is_some() {
            return None;
        }
        if self == Self::Fraction {
            return Some((fraction(text)?, false));
        }
        let modified = self.without_modifier(&plain(text)).find_map(|(rest, reference)| {
            Some(self.absolute_unit(setting, rest)?.with_reference(reference))
        });
        let absolute = || Some((self.absolute_unit(setting, text)?, false));
        modified.map(|unit| (unit, true)).or_else(absolute)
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
        // The g of `kg` is no gauge, nor the a of `kPa` an absolute.
        let ends_in_unit = words::split(text).last().is_some_and(|word| {
            word.letters.len() > 1 && word.letters != unit::PSIA.symbol && Compound::is_simple(word)
        });
        modifiers(self).iter().flat_map(move |&(reference, words)| {
            words.split(' ').filter_map(move |word| {
                let leading = text.trim_start_matches([' ', '(', '/', ',']);
                let after = || leading.strip_prefix(word).filter(|_| word.chars().count() > 2);
                let before = before_word(text, word).filter(|_| !ends_in_unit);
                Some((before.or_else(after)?, reference))
            })
        })
    }

    fn absolute_unit(self, setting: Setting, text: &str) -> Option<Unit> {
        let mut named = NAMES.iter().filter(|(unit, _)| unit.dimension == self).peekable();
        if named.peek().is_some() {
            let letters = letters(text);
            return named
                .find(|(_, names)| names.split(' ').any(|name| name == letters))
                .map(|row| row.0);
        }
        compound_unit(setting, text, &|compound| self.unit_of(compound))
    }

    /// The unit that a text spells, if it counts moles where this dimension counts mass, or the
    /// reverse. It is for any substance, whose molar mass is given in g/mol.
    pub fn unit_across_moles(self, text: &str, molar_mass: f64) -> Option<Unit> {
        let unit_of = |compound: &Compound| {
            let size = compound.size_in(self, Some(molar_mass))? * compound.thermochemical_factor();
            let is_across = compound.size_in(self, None).is_none();
            is_across.then(|| Unit::new(kept(compound.symbol()), self, size))
        };
        text.chars()
            .nth(LONGEST)
            .is_none()
            .then(|| compound_unit(Setting::Value, text, &unit_of))?
    }

    /// A compound as a unit of this dimension. One that is as large as a listed unit is that unit.
    fn unit_of(self, compound: &Compound) -> Option<Unit> {
        let weight = compound.as_weight_on_area().filter(|_| self == Self::Pressure);
        let compound = weight.as_ref().unwrap_or(compound);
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

/// The likeliest reading of a text that `unit_of` accepts. Signs are made up only where they may be missing.
fn compound_unit(
    setting: Setting,
    text: &str,
    unit_of: &dyn Fn(&Compound) -> Option<Unit>,
) -> Option<Unit> {
    let among = |readings: Vec<Compound>| {
        likeliest(text, readings.iter().filter_map(|each| Some((each, unit_of(each)?))))
    };
    let lacks_signs = setting == Setting::Header || words::is_run_together(text);
    among(Compound::as_written(text))
        .or_else(|| lacks_signs.then(|| among(Compound::as_quotient(text)))?)
}

/// Of several readings, that with the fewest parts, and then that in the text's own letter case. A text
/// in capitals must have it throughout. But no steam has `mPa` or `mJ/kg`, which are slips for `MPa` and `MJ/kg`.
fn likeliest<'a>(text: &str, readings: impl Iterator<Item = (&'a Compound, Unit)>) -> Option<Unit> {
    let doubt = |(compound, unit): &(&Compound, Unit)| {
        let is_listed = unit.dimension.units().any(|listed| listed == *unit);
        let has_no_milli = matches!(unit.dimension, Dimension::Pressure | Dimension::Energy);
        let is_evident = is_listed && has_no_milli && unit.symbol == compound.symbol();
        let most = if text.contains(char::is_lowercase) { usize::MAX } else { 1 };
        let misspelled = compound.misspelled_in(text).min(most);
        (compound.count_of_parts(), !is_evident, misspelled, !is_listed)
    };
    readings.min_by_key(doubt).map(|(_, unit)| unit)
}

/// A fraction or a percentage, of vapour or of moisture.
fn fraction(text: &str) -> Option<Unit> {
    let letters = Some(letters(text)).filter(|_| !words::is_product(text))?;
    let without = |words: &[&str]| words.iter().find_map(|word| letters.strip_suffix(word));
    let unit_in = |text: &str| Dimension::Fraction.absolute_unit(Setting::Value, text);
    match without(&["wet", "wetness", "moisture", "liquid"]) {
        Some(rest) if unit_in(rest)? == unit::PERCENT => Some(unit::PERCENT_WET),
        Some(_) => Some(Unit { symbol: "wet", scale: -1.0, offset: -1.0, ..unit::FRACTION }),
        None => unit_in(
            without(&["dry", "dryness", "quality", "vapour", "vapor", "steam"]).unwrap_or(&letters),
        ),
    }
}

impl Unit {
    /// The absolute unit that a text spells, where no field says what it must measure.
    pub fn named(text: &str) -> Option<Self> {
        if text.chars().nth(LONGEST).is_some() {
            return None;
        }
        let with_modifier = || Dimension::Pressure.read_unit(text).filter(|read| read.1);
        let by_name =
            Dimension::Fraction.find_unit(text).or(Dimension::Temperature.find_unit(text));
        if let Some(unit) = by_name.or_else(|| Some(with_modifier()?.0)) {
            return (unit.reference == Reference::Absolute).then_some(unit);
        }
        let words = words::split(text);
        let is_uncut = words.iter().all(Compound::is_simple);
        let starts_uncut = words.first().is_some_and(Compound::is_simple);
        let readings = Compound::as_written(text);
        let units = readings.iter().filter_map(|compound| {
            // Per square metre, a mass is just that.
            let is_weight = compound
                .as_weight_on_area()
                .is_some_and(|weight| !weight.symbol().ends_with("/m²"));
            let dimension = Dimension::with_powers(compound.powers().by_mass());
            Some((
                compound,
                if is_weight { Dimension::Pressure } else { dimension }.unit_of(compound)?,
            ))
        });
        // Almost any word can be cut into units. So `kJ/kgK`, `mmHg` and `Nm` count because they give a
        // known dimension, but `nm` is no newton metre.
        let (known, unnamed): (Vec<_>, Vec<_>) =
            units.partition(|(_, unit)| !matches!(unit.dimension, Dimension::Other(_)));
        let is_plain = |(compound, unit): &(&Compound, Unit)| {
            let shows_seams =
                unit.dimension == Dimension::Pressure || compound.misspelled_in(text) == 0;
            starts_uncut || shows_seams && !compound.cancels()
        };
        likeliest(text, known.into_iter().filter(is_plain))
            .or_else(|| likeliest(text, unnamed.into_iter().filter(|_| is_uncut)))
    }

    /// A power of ten times this unit, as a header may give it: `10⁵ Pa`.
    pub fn times_ten_to(self, exponent: i32) -> Self {
        if exponent == 0 {
            return self;
        }
        let factor = 10_f64.powi(exponent);
        let (scale, offset) = (self.scale * factor, self.offset / factor);
        let is_same = |listed: &Unit| {
            (listed.scale / scale - 1.0).abs() < 1e-12
                && listed.reference == self.reference
                && (listed.offset - offset).abs() < 1e-9
        };
        self.dimension.menu().find(is_same).unwrap_or_else(|| {
            let symbol = format!("×10{} {}", superscript(&exponent.to_string()), self.symbol);
            Self { symbol: kept(symbol.trim_end().to_owned()), scale, offset, ..self }
        })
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
