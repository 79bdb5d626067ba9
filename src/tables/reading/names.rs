//! The evidence of the headers: how well they name their properties, and whether they speak of one thing.

use super::column::{Basis, InputColumn};

/// The points that a header earns on its own. Each kind outweighs all the later ones together.
pub fn standing(column: &InputColumn) -> usize {
    let by_basis = match column.basis {
        Basis::Hint => 0,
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
/// have. No list could tell which such words are harmless, so all of them count.
pub fn name_different_things(a: &InputColumn, b: &InputColumn) -> bool {
    let has_own_word = |one: &InputColumn, other: &InputColumn| {
        names(one).any(|word| !other.qualifiers.iter().any(|theirs| is_same_word(word, theirs)))
    };
    has_own_word(a, b) && has_own_word(b, a)
}

/// The qualifiers without a sensor's tag, such as `TT101` or `PI-20`, which names nothing.
fn names(column: &InputColumn) -> impl Iterator<Item = &str> {
    let words = &column.qualifiers;
    let letters = |word: &str| word.chars().filter(|letter| letter.is_alphabetic()).count();
    let is_tag = move |word: &str| {
        word.bytes().filter(u8::is_ascii_digit).count() >= 2 && letters(word) <= 6
    };
    let starts_tag = move |index: usize| {
        letters(&words[index]) <= 3
            && words.get(index + 1).is_some_and(|next| is_tag(next) && letters(next) <= 1)
    };
    (0..words.len())
        .filter(move |&index| !is_tag(&words[index]) && !starts_tag(index))
        .map(|index| words[index].as_str())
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
