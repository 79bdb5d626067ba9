//! What a column's header says: which property, of which phase, in which unit, and of what.

use super::vocabulary::{self as words, has};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::quantity::narrowed;
use crate::units::unit::{Reference, Unit};
use std::ops::Range;

/// A longer cell is a sentence, and no header.
const LONGEST: usize = 200;
/// The signs that join the parts of a unit.
const JOINING_SIGNS: [char; 4] = ['/', '·', '⋅', '*'];

/// Which state a column is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The row's own.
    Own,
    /// The saturation line, for a temperature or a pressure.
    Line,
    Liquid,
    Vapour,
    /// The vapour's value less the liquid's.
    Evaporation,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    /// A property of one state. With the side it can make one of saturation.
    pub property: Property,
    pub side: Side,
    /// `None` where the header gives none, or one that is not known.
    pub unit: Option<Unit>,
    /// What the header's words count it from.
    pub reference: Reference,
    /// The words that tell it from other columns of this property, such as "inlet".
    pub qualifiers: Vec<String>,
    /// False where only its unit shows what it is, as in `TI-101 (°C)`.
    pub is_named: bool,
    /// A difference, a limit, or a property of something else.
    pub is_aside: bool,
}

impl Heading {
    /// One that says nothing but this.
    pub fn plain(property: Property, unit: Option<Unit>) -> Self {
        let reference = Reference::Absolute;
        Self {
            property,
            side: Side::Own,
            unit,
            reference,
            qualifiers: Vec::new(),
            is_named: true,
            is_aside: false,
        }
    }
}

/// A header in lower case, with the places of its words.
struct Text {
    letters: String,
    words: Vec<Range<usize>>,
}

impl Text {
    fn of_header(header: &str) -> Option<Self> {
        (header.len() <= LONGEST).then(|| Self::new(header))
    }

    fn new(header: &str) -> Self {
        let mut letters = String::new();
        let mut lower_run = 0;
        for letter in narrowed(header).trim().chars() {
            // "SteamTemp" is two words, but "kPa" and "inHg" are one.
            if letter.is_uppercase() && lower_run > 2 {
                letters.push(' ');
            }
            lower_run = if letter.is_lowercase() { lower_run + 1 } else { 0 };
            letters.extend(if letter == '_' || letter.is_whitespace() {
                ' '.to_lowercase()
            } else {
                letter.to_lowercase()
            });
        }
        let mut words: Vec<Range<usize>> = Vec::new();
        for (at, letter) in letters.char_indices().filter(|(_, letter)| letter.is_alphanumeric()) {
            match words.last_mut() {
                Some(word) if word.end == at => word.end += letter.len_utf8(),
                _ => words.push(at..at + letter.len_utf8()),
            }
        }
        Self { letters, words }
    }

    /// The words, or parts of them, between two places.
    fn words_in(&self, span: Range<usize>) -> impl Iterator<Item = &str> {
        let clipped =
            self.words.iter().map(move |word| word.start.max(span.start)..word.end.min(span.end));
        clipped.filter(|word| word.start < word.end).map(|word| &self.letters[word])
    }

    /// The first name of a property, and its place.
    fn name(&self) -> Option<(Property, Range<usize>)> {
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

    /// The unit after a place: at the end, in brackets, or after a comma. Also whether it says what it is
    /// counted from.
    fn unit(&self, after: usize, dimension: Dimension) -> Option<(Unit, bool, Range<usize>)> {
        let letters = &self.letters;
        let later = || letters.char_indices().filter(move |&(at, _)| at >= after);
        let starts = later()
            .map(|(at, _)| at)
            .filter(|&at| at == after || letters[..at].ends_with([' ', '(', '[', ',']));
        let bracketed = later()
            .filter(|(_, letter)| "([".contains(*letter))
            .filter_map(|(at, _)| Some(at..at + letters[at..].find([')', ']', ','])?));
        // In "J/kg K" the last word is no unit of its own.
        let is_whole = |&start: &usize| {
            let word = letters[after..start].split_whitespace().next_back().unwrap_or_default();
            start == after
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
            .find_map(|span| {
                let (unit, is_explicit) = dimension.read_unit(&letters[span.clone()])?;
                Some((unit, is_explicit, span))
            })
    }

    /// What stands in the last brackets.
    fn bracket(&self) -> Option<(usize, &str)> {
        let at = self.letters.find(['(', '['])?;
        let last = self.letters.rfind(['(', '['])?;
        Some((at, self.letters[last + 1..].trim_end_matches([')', ']']).trim()))
    }
}

fn is_ideograph(letter: char) -> bool {
    letter >= '\u{2e80}'
}

/// The property and the side that a symbol such as `T1`, `psat` or `hfg` stands for, and what is
/// left of the word.
fn symbol(word: &str) -> Option<(Property, Side, &str)> {
    let ids = Property::basic()
        .filter(|&property| !property.is_saturation() || property == Property::SurfaceTension)
        .map(|property| (property, property.id()));
    let others = words::SYMBOLS
        .iter()
        .flat_map(|&(property, symbols)| symbols.split(',').map(move |symbol| (property, symbol)));
    ids.chain(others).find_map(|(property, symbol)| {
        let rest = word.strip_prefix(&symbol.to_lowercase())?;
        let is_intensive = matches!(property, Temperature | Pressure);
        match (side_of_subscript(rest), rest) {
            (_, "sat") if is_intensive => Some((property, Side::Line, "")),
            (Some(side), _) if !is_intensive && property != Property::Quality => {
                Some((property, side, ""))
            }
            (_, "" | "abs" | "in" | "out") => Some((property, Side::Own, rest)),
            _ => rest.bytes().all(|byte| byte.is_ascii_digit()).then_some((
                property,
                Side::Own,
                rest,
            )),
        }
    })
}

fn side_of_subscript(subscript: &str) -> Option<Side> {
    match subscript {
        "f" | "l" => Some(Side::Liquid),
        "g" | "v" => Some(Side::Vapour),
        "fg" => Some(Side::Evaporation),
        _ => None,
    }
}

/// The property, the place of what names it, and whether that is more than its unit.
fn identify(text: &Text) -> Option<(Property, Range<usize>, bool)> {
    let by_symbol = |word: &Range<usize>| {
        let (property, _, rest) = symbol(&text.letters[word.clone()])?;
        Some((property, word.start..word.end - rest.len(), true))
    };
    let has_unit = |found: &(Property, Range<usize>, bool)| {
        text.unit(found.1.end, found.0.dimension()).is_some()
    };
    let by_name = || text.name().map(|(property, place)| (property, place, true));
    let before_bracket = || {
        let (at, _) = text.bracket()?;
        text.words.iter().rfind(|word| word.end <= at).and_then(by_symbol).filter(has_unit)
    };
    let by_unit = || {
        let at = text.bracket().map_or(text.words.first()?.end, |(at, _)| at);
        let found = [Temperature, Pressure].map(|property| (property, at..at, false));
        let is_marked =
            text.bracket().is_some() || text.words_in(0..at).any(|word| has(words::VACUUM, word));
        // With no name to go by, the unit must fill its brackets, as it does not in "(kJ kg-1 K)".
        let fills_brackets = |found: &(Property, Range<usize>, bool)| {
            text.unit(at, found.0.dimension()).is_some_and(|(_, _, span)| {
                let before = text.letters[at..span.start].trim_end();
                let inside = before.rsplit([')', ']', ',']).next().unwrap_or_default();
                !inside.contains(char::is_alphanumeric)
            })
        };
        found.into_iter().find(|found| is_marked && fills_brackets(found))
    };
    let first_symbol = || by_symbol(text.words.first()?);
    by_name()
        .or_else(|| first_symbol().filter(has_unit))
        .or_else(before_bracket)
        .or_else(by_unit)
        .or_else(first_symbol)
}

/// Reads `T (°C)`, `p_kPa`, `Enthalpy (v, kJ/mol)`, `Condenser vacuum [inHg]` and their like.
pub fn read(header: &str) -> Option<Heading> {
    let text = Text::of_header(header)?;
    interpret(&text, identify(&text)?, false)
}

/// What a header that cannot be [`read`] may still mean: a name or a symbol among words that we do
/// not know, as in `Turbine.inlet_T_sensor`, or a last word that is a unit, as in `TT101 degC`.
pub fn hint(header: &str) -> Option<Heading> {
    let text = Text::of_header(header)?;
    let by_any_symbol = || {
        text.words.iter().find_map(|word| {
            let (property, _, rest) = symbol(&text.letters[word.clone()])?;
            let is_usual = matches!(property, Temperature | Pressure);
            is_usual.then(|| (property, word.start..word.end - rest.len(), true))
        })
    };
    let by_last_word = || {
        let last = text
            .words
            .last()
            .filter(|word| word.len() > 1 || text.words.len() == 1 || text.letters.contains('°'))?;
        let has_unit = |property: &Property| text.unit(last.start, property.dimension()).is_some();
        let is_alone = !text.letters.contains(JOINING_SIGNS) && text.bracket().is_none();
        let property = [Temperature, Pressure].into_iter().find(has_unit).filter(|_| is_alone)?;
        Some((property, last.start..last.start, false))
    };
    interpret(&text, identify(&text).or_else(by_any_symbol).or_else(by_last_word)?, true)
}

fn interpret(
    text: &Text,
    (property, name, is_named): (Property, Range<usize>, bool),
    takes_any_words: bool,
) -> Option<Heading> {
    // "p = 1 bar" states a value, and heads no column of pressures.
    let stated = text.letters[name.end..].trim_start().strip_prefix('=');
    if stated
        .is_some_and(|value| value.trim_start().starts_with(|letter: char| letter.is_ascii_digit()))
    {
        return None;
    }
    let end = text.letters.len();
    let found = text.unit(name.end, property.dimension());
    let unit_place = found.as_ref().map_or(end..end, |found| found.2.clone());
    let before: Vec<&str> = text.words_in(0..name.start).collect();
    let after: Vec<&str> = text
        .words_in(name.end..unit_place.start)
        .chain(text.words_in(unit_place.end..end))
        .collect();
    let all = || before.iter().chain(&after).copied().chain(text.words_in(name.clone()));
    let says = |list: &str| {
        all().any(|word| {
            has(list, word)
                || word.starts_with(is_ideograph)
                    && list.split(',').any(|listed| word.contains(listed))
        })
    };
    let is_plain = |word: &str| {
        let lists = [
            words::FILLERS,
            words::SATURATION,
            words::LIQUID,
            words::VAPOUR,
            words::EVAPORATION,
            words::GAUGE,
            words::VACUUM,
        ];
        lists.iter().any(|list| has(list, word))
            || symbol(word).is_some_and(|symbol| symbol.0 == property)
            || side_of_subscript(word).is_some()
    };
    if found.is_none() {
        let is_place =
            |word: &&str| is_plain(word) || has(words::PLACES, word) || word.parse::<u32>().is_ok();
        match text.bracket() {
            Some((_, unit)) if has(words::FOREIGN_UNITS, unit) => return None,
            None if !takes_any_words && !after.iter().all(is_place) => return None,
            _ => {}
        }
    }
    let reference = match property {
        Pressure if says(words::VACUUM) => Reference::Vacuum,
        Pressure if says(words::GAUGE) || after.first() == Some(&"g") => Reference::Gauge,
        Temperature if !is_named && says(words::SUPERHEAT) => Reference::Superheat,
        Temperature if !is_named && says(words::SUBCOOLING) => Reference::Subcooling,
        _ => Reference::Absolute,
    };
    let says_absolute = all().any(|word| word == "abs" || word == "absolute");
    let reference = if says_absolute { Reference::Absolute } else { reference };
    // In "v × 10³ (m³/kg)" the unit is not the one that it seems to be.
    let is_scaled = ["10^", "10³", "10⁻", "×", "x 10", "x10", "*10"]
        .iter()
        .any(|factor| text.letters.contains(factor));
    let unit = match found {
        _ if is_scaled => None,
        Some((unit, true, _)) => Some(unit),
        Some((unit, false, _)) => Some(unit.with_reference(reference)),
        None if text.bracket().is_none() => property.dimension().find_unit(""),
        None => None,
    };
    // A last "in" is the inlet, unless it leads to the unit.
    let has_inlet =
        after.last() == Some(&"in") && is_named && (text.bracket().is_some() || found.is_none());
    let is_qualifier = |word: &&str| !is_plain(word) || *word == "in" && has_inlet;
    Some(Heading {
        property,
        side: side(text, property, &name, &after, &says),
        unit,
        reference,
        qualifiers: before
            .iter()
            .chain(&after)
            .copied()
            .filter(is_qualifier)
            .map(str::to_owned)
            .collect(),
        is_named,
        is_aside: says(words::ASIDE) && !text.letters.starts_with("sp. ")
            || text.letters.contains(['δ', '∆']),
    })
}

fn side(
    text: &Text,
    property: Property,
    name: &Range<usize>,
    after: &[&str],
    says: &dyn Fn(&str) -> bool,
) -> Side {
    let named = &text.letters[name.clone()];
    let rest = &text.letters[name.end..];
    let by_symbol = [named]
        .iter()
        .chain(after)
        .filter_map(|word| symbol(word))
        .find(|symbol| symbol.0 == property && symbol.1 != Side::Own);
    // NIST writes "(l, kJ/kg)", and "h_g" has become "h g".
    let has_subscript = symbol(named).is_some() || rest.contains(',');
    let by_subscript =
        after.first().filter(|_| has_subscript).and_then(|word| side_of_subscript(word));
    let is_saturated = says(words::SATURATION);
    match property {
        _ if by_symbol.is_some() => by_symbol.map_or(Side::Own, |symbol| symbol.1),
        Temperature | Pressure if is_saturated => Side::Line,
        Pressure if says(words::VAPOUR) => Side::Line,
        Temperature | Pressure | Property::Quality => Side::Own,
        _ if says(words::EVAPORATION) => Side::Evaporation,
        _ if says(words::LIQUID) || is_saturated && says("water") => Side::Liquid,
        _ if says(words::VAPOUR) || is_saturated && says("steam") => Side::Vapour,
        _ if rest.starts_with("''") || rest.starts_with(['″', '"']) => Side::Vapour,
        _ if rest.starts_with(['\'', '′']) => Side::Liquid,
        _ => by_subscript.unwrap_or(Side::Own),
    }
}

/// The unit of a dimension that a header names, whatever else it says.
pub fn unit_in(header: &str, dimension: Dimension) -> Option<Unit> {
    let text = Text::of_header(header)?;
    text.unit(text.words.first()?.end, dimension)
        .map(|found| found.0)
        .or_else(|| dimension.find_unit(""))
}

/// Whether a column gives the phase in words.
pub fn names_phase(header: &str) -> bool {
    has(words::PHASE, &header.to_lowercase())
}
