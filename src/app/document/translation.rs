//! Which parts of a text a browser's translator must leave alone: numbers, units, symbols, names of
//! people, and whatever is quoted.

use crate::correlations::Catalogue;
use crate::units::Property;
use crate::units::unit::Unit;
use std::ops::Range;
use std::sync::LazyLock;

/// The names that no citation in the catalogue gives with initials.
const OTHER_NAMES: &str = "Abbott Carnot Chem-Eng-Musings der Duperray Febvre Gibbs Green Helmholtz \
    Henderson-Sellers Hyland Joule Kirchhoff Kopp Magnus Mauduit Mollier Monteith Ness O’Connell Onnes Pérez Perry Poling Prandtl \
    Prausnitz Rankine Regnault Reid Romulus Shomate Smith Steamlab Taillet Thomson Trouton Unsworth van Van Villain Waals Wexler";

static NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let catalogue = Catalogue::with_tables(None);
    let cited = catalogue.models().iter().flat_map(|model| authors_in(model.source.citation));
    cited.chain(OTHER_NAMES.split(' ')).collect()
});

/// The surnames in a citation, each of which follows an initial.
fn authors_in(citation: &str) -> Vec<&str> {
    let words: Vec<&str> = citation.split(' ').collect();
    let named = words.windows(2).filter(|pair| is_initial(pair[0]) && !is_initial(pair[1]));
    named.map(|pair| pair[1].trim_end_matches([',', '.'])).collect()
}

/// Such as `A.` or `D.-Y.`.
fn is_initial(word: &str) -> bool {
    word.split('-').all(|part| matches!(part.as_bytes(), [b'A'..=b'Z', b'.']))
}

/// Whether a word, without the punctuation around it, is the same in every language.
fn is_universal(word: &str) -> bool {
    let is_sign = |c: char| c.is_numeric() || ('Α'..='ω').contains(&c) || "%°µ/·×*^=_∂".contains(c);
    // As in MPa or IAPWS.
    let has_inner_capital =
        || word.split(['-', '–']).any(|part| part.chars().skip(1).any(char::is_uppercase));
    let is_letter = |part: &str| part.chars().count() == 1 && part.starts_with(char::is_alphabetic);
    let is_name_or_symbol =
        |part| NAMES.contains(&part) || is_letter(part) && !["a", "A", "I"].contains(&part);
    word.contains(is_sign)
        || has_inner_capital()
        || word.split('–').any(is_name_or_symbol)
        || Unit::is_listed_symbol(word)
        // The longer ids, such as “viscosity”, are English words.
        || word.len() <= 4 && Property::from_id(word).is_some()
}

/// Where in a word its universal part lies, if it has one.
fn universal_part(word: &str) -> Option<Range<usize>> {
    if is_initial(word) {
        return Some(0..word.len());
    }
    let unpunctuated = word.trim_end_matches([',', '.', ';', ':', '?', '!']);
    // A bracket that closes inside the word, as in kJ/(kg·K), is part of it.
    let bare = match (unpunctuated.contains('('), unpunctuated.contains(')')) {
        (true, true) => unpunctuated,
        _ => unpunctuated.trim_matches(['(', ')']),
    };
    let bare = bare.trim_end_matches("’s");
    let start = word.find(bare)?;
    let is_kept = !bare.is_empty() && is_universal(bare.trim_matches(['(', ')']));
    is_kept.then_some(start..start + bare.len())
}

/// The stretches of a text that must not be translated. Neighbours make one stretch, so that a
/// number stays with its unit.
pub fn untranslatable(text: &str) -> Vec<Range<usize>> {
    let mut stretches: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let rest = &text[start..];
        let quotation = rest.starts_with('“').then(|| rest.find('”')).flatten();
        let (part, length) = match quotation {
            Some(end) => (Some('“'.len_utf8()..end), end),
            None => {
                let piece = rest.split_inclusive(char::is_whitespace).next().unwrap_or(rest);
                (universal_part(piece.trim_end()), piece.len())
            }
        };
        if let Some(part) = part.map(|part| start + part.start..start + part.end) {
            match stretches.last_mut() {
                Some(last) if text[last.end..part.start].trim().is_empty() => last.end = part.end,
                _ => stretches.push(part),
            }
        }
        start += length;
    }
    stretches
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    fn kept(text: &str) -> Vec<&str> {
        untranslatable(text).into_iter().map(|stretch| &text[stretch]).collect()
    }

    #[test]
    fn numbers_units_symbols_names_and_quotations_are_kept() {
        for (text, expected) in [
            ("Superheat: 120.1 K above boiling at 179.886 °C.", &["120.1 K", "179.886 °C"][..]),
            ("Gives kJ/(kg·K), from bar (or psia).", &["kJ/(kg·K)", "bar", "psia"]),
            ("Give x in place of T. A state is fixed", &["x", "T."]),
            (
                "Watson’s rule, Wagner–Pruss and Van der Waals",
                &["Watson", "Wagner–Pruss", "Van der Waals"],
            ),
            (
                "Source: A. L. Buck, “New equations”, 1981.",
                &["A. L. Buck", "New equations", "1981"],
            ),
            ("“warm water” is not a number, nor is “", &["warm water"]),
            ("Superheated vapour", &[]),
        ] {
            assert_eq!(kept(text), expected, "{text}");
        }
    }

    #[test]
    fn every_name_in_the_catalogue_is_known() {
        const ORDINARY: &str = "Chemical Chemistry Constant Fourth-root Handbook Handy Ideal Moist-air Saturated \
            Steam Taken Thermodynamics Virial";
        let catalogue = Catalogue::standard();
        let titles = catalogue.models().iter().flat_map(|model| [model.name(), model.source.name]);
        let words = titles.flat_map(|title| title.split([' ', '–']));
        let unknown: BTreeSet<&str> = words
            .filter(|word| word.starts_with(char::is_uppercase) && kept(word).is_empty())
            .map(|word| word.trim_end_matches(','))
            .filter(|word| !ORDINARY.split(' ').any(|ordinary| ordinary == *word))
            .collect();
        assert!(unknown.is_empty(), "add to OTHER_NAMES or to ORDINARY: {unknown:?}");
    }
}
