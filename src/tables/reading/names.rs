//! The evidence of the headers: how well they name their properties, and whether they speak of one thing.

use super::column::{Basis, InputColumn};
use super::vocabulary::{MEASURING, PLACES, WATER, has};

/// The points that a header earns on its own. Each kind outweighs all the later ones together.
pub fn standing(column: &InputColumn) -> usize {
    let by_basis = match column.basis {
        Basis::Hint | Basis::LoneUnit => 0,
        Basis::Unit => 300,
        Basis::Name | Basis::Choice => 600,
    };
    let is_steam = |word: &String| word.contains("steam") || word.contains("dampf");
    let is_of_water = column.qualifiers.is_empty() || column.qualifiers.iter().any(is_steam);
    by_basis + 100 * usize::from(column.has_own_unit) + usize::from(is_of_water)
}

/// The points that two headers earn together. The same words, as in "steam inlet" twice, say more
/// than some shared ones.
pub fn kinship(a: &InputColumn, b: &InputColumn) -> usize {
    let by_words = match shared_words(a, b) {
        _ if a.qualifiers == b.qualifiers => 20,
        0 => 0,
        1 => 10,
        _ => 15,
    };
    by_words + if name_different_things(a, b) { 0 } else { 3 }
}

pub fn shared_words(a: &InputColumn, b: &InputColumn) -> usize {
    a.qualifiers.iter().filter(|word| b.qualifiers.contains(word)).count()
}

/// Whether each header has a word that the other lacks, as "Steam temperature" and "Furnace pressure"
/// have. No list could name all that is not the steam, so any word counts unless it is known to be harmless.
pub fn name_different_things(a: &InputColumn, b: &InputColumn) -> bool {
    // A number can only be at odds with a number, and a lone letter with a lone letter.
    let kind =
        |word: &str| (word.parse::<u32>().is_ok(), word.len() == 1 && word.parse::<u32>().is_err());
    let is_own = |word: &str, other: &InputColumn| {
        !other.qualifiers.iter().any(|theirs| is_same_word(word, theirs))
    };
    let is_at_odds =
        |word: &str| names(b).any(|theirs| kind(theirs) == kind(word) && is_own(theirs, a));
    names(a).any(|word| is_own(word, b) && is_at_odds(word))
}

/// Whether one header says only that it is of steam or water, and the other only where that is, as
/// "Steam temperature" and "Drum pressure" do.
pub fn name_water_and_its_place(a: &InputColumn, b: &InputColumn) -> bool {
    let is_water = |column| names(column).all(|word| has(WATER, word));
    let is_place = |column| {
        // A plant's steam temperature is taken before the turbine, and says nothing of its exhaust.
        let says = |list| names(column).any(|word| has(list, word));
        names(column).all(|word| has(PLACES, word) || word.parse::<u32>().is_ok())
            && (!says("turbine") || says("in,inlet"))
    };
    is_water(a) && is_place(b) || is_water(b) && is_place(a)
}

/// The words of a header that say nothing that we know, and that none of its partners has.
pub fn unused_words<'a>(column: &'a InputColumn, partners: &[InputColumn]) -> Vec<&'a str> {
    let is_shared = |word: &String| {
        partners.iter().any(|other| other.index != column.index && other.qualifiers.contains(word))
    };
    let is_known = |word: &str| [WATER, PLACES, MEASURING].iter().any(|list| has(list, word));
    let own = column.qualifiers.iter().filter(|word| !is_shared(word) && !is_known(word));
    own.map(String::as_str).collect()
}

/// The qualifiers that name a thing. A sensor's tag does not, such as `TT5`, `PI-20` or `10LBA10CT001`.
fn names(column: &InputColumn) -> impl Iterator<Item = &str> {
    let words = &column.qualifiers;
    let is_number = |word: &str| word.starts_with(|letter: char| letter.is_ascii_digit());
    let is_tag = move |index: usize| {
        let word = words[index].as_str();
        let is_sensor = |word: &str| word.starts_with(['t', 'p']) && word.len() <= 3;
        let letters = word.trim_end_matches(|letter: char| letter.is_ascii_digit());
        word.bytes().filter(u8::is_ascii_digit).count() >= 3
            || is_sensor(letters)
                && (letters != word || words.get(index + 1).is_some_and(|next| is_number(next)))
            || is_number(word)
                && index > 0
                && (is_sensor(&words[index - 1]) || has(MEASURING, &words[index - 1]))
    };
    let untagged =
        (0..words.len()).filter(move |&index| !is_tag(index)).map(|index| words[index].as_str());
    untagged.filter(|word| !has(MEASURING, word))
}

/// Allows for a word that is cut short, as "in" is of "inlet", or part of a longer one, as of "Frischdampf".
fn is_same_word(a: &str, b: &str) -> bool {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let is_numbered = short.contains(|letter: char| letter.is_ascii_digit());
    short == long
        || !is_numbered
            && (short.len() >= 2 && long.starts_with(short)
                || short.len() >= 4 && long.contains(short))
}
