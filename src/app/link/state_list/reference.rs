//! Names such as `h2`, by which a formula uses a state of the list.

use crate::units::Property;
use crate::units::quantity::narrowed;

/// The number of the surroundings, as in `T0`.
pub const SURROUNDINGS: usize = 0;
/// Takes the place of the number of a state that was removed.
pub const REMOVED: char = '?';

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wanted {
    /// One of saturation is taken at the state's pressure.
    Property(Property),
    Exergy,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reference {
    pub wanted: Wanted,
    pub number: usize,
}

fn symbol_of(word: &str) -> &str {
    word.trim_end_matches(|c: char| c.is_ascii_digit())
}

impl Reference {
    pub fn parse(word: &str) -> Option<Self> {
        let symbol = symbol_of(word);
        let is_offered = |property: &Property| {
            Property::INPUTS.contains(property)
                || property.is_saturation() && *property != Property::SurfaceTension
        };
        let wanted = match symbol {
            "ex" => Wanted::Exergy,
            "t" => Wanted::Property(Property::Temperature),
            "P" => Wanted::Property(Property::Pressure),
            "ρ" => Wanted::Property(Property::Density),
            _ => Wanted::Property(Property::from_id(symbol).filter(is_offered)?),
        };
        Some(Self { wanted, number: word[symbol.len()..].parse().ok()? })
    }
}

pub fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

pub fn occurs_in(text: &str) -> bool {
    text.split(|letter| !is_in_word(letter)).any(|word| Reference::parse(word).is_some())
}

/// The text with each reference under its state's new number, or marked as removed if it has none.
pub fn renumbered(text: &str, new_number: &dyn Fn(usize) -> Option<usize>) -> String {
    let rewrite = |piece: &str| {
        let (word, after) =
            piece.split_at(piece.trim_end_matches(|letter| !is_in_word(letter)).len());
        let word = narrowed(word);
        match Reference::parse(&word).filter(|reference| reference.number != SURROUNDINGS) {
            Some(Reference { number, .. }) => {
                let number = new_number(number).map_or(REMOVED.to_string(), |new| new.to_string());
                format!("{}{number}{after}", symbol_of(&word))
            }
            None => piece.to_owned(),
        }
    };
    text.split_inclusive(|letter| !is_in_word(letter)).map(rewrite).collect()
}
