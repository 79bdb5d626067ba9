//! What a column's header says: which property, of which phase, in which unit, and of what.

use super::header_text::{FoundUnit, JOINING_SIGNS, Text, is_ideograph};
use super::vocabulary::{self as words, has};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{Reference, Unit};
use std::ops::Range;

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
    /// The unit without the power of ten that the header puts before it, if it has one.
    pub unscaled: Option<Unit>,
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
            unscaled: None,
            reference,
            qualifiers: Vec::new(),
            is_named: true,
            is_aside: false,
        }
    }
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
            text.unit(at, found.0.dimension()).is_some_and(|unit| {
                let before = text.letters[at..unit.place.start].trim_end();
                let inside = before.rsplit([')', ']', ',']).next().unwrap_or_default();
                !inside.contains(char::is_alphanumeric)
            })
        };
        found.into_iter().find(|found| is_marked && fills_brackets(found))
    };
    let after_bracket = || {
        let found = by_symbol(text.words.last()?)?;
        unit_before_symbol(text, &found.1).map(|_| found)
    };
    let first_symbol = || by_symbol(text.words.first()?);
    by_name()
        .or_else(|| first_symbol().filter(has_unit))
        .or_else(before_bracket)
        .or_else(by_unit)
        .or_else(after_bracket)
        .or_else(first_symbol)
}

/// The unit in `energy (kJ/kg) uf`, where a lower row of the header has brought a phase's symbol.
fn unit_before_symbol(text: &Text, name: &Range<usize>) -> Option<FoundUnit> {
    let (property, side, _) = symbol(&text.letters[name.clone()])?;
    let before = text.before(name.start);
    before.unit(before.bracket()?.0, property.dimension()).filter(|_| side != Side::Own)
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
        let has_degree = text.letters.contains('°') || text.letters.contains("deg");
        let last = text
            .words
            .last()
            .filter(|word| word.len() > 1 || text.words.len() == 1 || has_degree)?;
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
    let found =
        text.unit(name.end, property.dimension()).or_else(|| unit_before_symbol(text, &name));
    let unit_place = found.as_ref().map_or(end..end, |found| found.place.clone());
    let words_in = |span: Range<usize>| -> Vec<&str> {
        let leading = text.words_in(span.start..span.end.min(unit_place.start));
        leading.chain(text.words_in(span.start.max(unit_place.end)..span.end)).collect()
    };
    let (before, after) = (words_in(0..name.start), words_in(name.end..end));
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
    let is_known = |word: &str| {
        let is_place = has(words::PLACES, word) || has(words::WATER, word) || word == "gas";
        is_plain(word) || is_place || word.parse::<u32>().is_ok()
    };
    if found.is_none() {
        match text.bracket() {
            Some((_, unit)) if has(words::FOREIGN_UNITS, unit) => return None,
            None if !takes_any_words && !after.iter().all(|word| is_known(word)) => return None,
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
    let exponent = found.as_ref().map_or(0, |found| found.exponent);
    // Degrees and fractions take no prefix, and many words in many languages lead to them.
    let may_be_prefix = |word: &str| {
        let lists = [words::MEASURING, words::ASIDE, words::SPREADS];
        let is_harmless = is_known(word) || lists.iter().any(|list| has(list, word));
        !is_harmless
            && word.chars().all(char::is_alphabetic)
            && !matches!(property, Temperature | Property::Quality)
    };
    let unscaled = match &found {
        Some(_) if text.words_leading(&unit_place).any(may_be_prefix) => None,
        _ if text.has_stray_factor(&unit_place) => None,
        Some(found) if found.is_explicit => Some(found.unit),
        Some(found) => Some(found.unit.with_reference(reference)),
        None if text.bracket().is_none() => property.dimension().find_unit(""),
        None => None,
    };
    let unit = unscaled.map(|unit| unit.times_ten_to(exponent));
    // A last "in" is the inlet, unless it leads to the unit.
    let has_inlet =
        after.last() == Some(&"in") && is_named && (text.bracket().is_some() || found.is_none());
    let is_qualifier = |word: &&str| !is_plain(word) || *word == "in" && has_inlet;
    Some(Heading {
        property,
        side: side(text, property, &name, &after, &says),
        unit,
        unscaled: unscaled.filter(|_| exponent != 0),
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
    let Some(found) = text.unit(text.words.first()?.end, dimension) else {
        return dimension.find_unit("");
    };
    (!text.has_stray_factor(&found.place)).then(|| found.unit.times_ten_to(found.exponent))
}

/// Whether a header has a number that may scale its column, and leaves open how.
pub fn has_unclear_factor(header: &str, dimension: Dimension) -> bool {
    let Some(text) = Text::of_header(header) else { return false };
    let unit = text.words.first().and_then(|first| text.unit(first.end, dimension));
    text.has_stray_factor(&unit.map_or(0..0, |unit| unit.place))
}

/// Whether a column gives the phase in words.
pub fn names_phase(header: &str) -> bool {
    has(words::PHASE, &header.to_lowercase())
}
