//! What the names in a problem stand for.

use crate::formula::PRIMES;
use crate::units::Property;
use std::fmt::{self, Display};

/// The `2` of `h2`, or the `2s` of `h2s`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StateId {
    pub number: usize,
    pub kind: StateKind,
}

/// An ideal state comes before the real one of its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum StateKind {
    Ideal,
    Real,
}

impl StateId {
    pub const SURROUNDINGS: Self = Self::real(0);

    pub const fn real(number: usize) -> Self {
        Self { number, kind: StateKind::Real }
    }

    /// The ideal state of this number.
    pub fn ideal(self) -> Self {
        Self { kind: StateKind::Ideal, ..self }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let ideal = text.strip_suffix('s').map(|digits| (digits, StateKind::Ideal));
        let (digits, kind) = ideal.unwrap_or((text, StateKind::Real));
        Some(Self { number: digits.parse().ok()?, kind })
    }
}

impl Display for StateId {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.number, if self.kind == StateKind::Ideal { "s" } else { "" })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Name {
    /// One of the user's own.
    Plain(String),
    /// A property of a state, or of saturation beside it.
    Property(Property, StateId),
    /// A state's flow exergy.
    Exergy(StateId),
}

const EXERGY: &str = "ex";

impl Name {
    /// `h_2` and `h₂` are `h2` too.
    pub fn parse(word: &str) -> Self {
        let level = |letter: char| match letter {
            '₀'..='₉' => char::from_digit(letter as u32 - '₀' as u32, 10).unwrap_or(letter),
            _ => letter,
        };
        let word: String = word.chars().map(level).collect();
        Self::of_state(&word).unwrap_or(Self::Plain(word))
    }

    fn of_state(word: &str) -> Option<Self> {
        let (symbol, state) = word.split_at(word.find(|c: char| c.is_ascii_digit())?);
        let state = StateId::parse(state)?;
        let is_offered = |property: &Property| {
            Property::INPUTS.contains(property) || Property::SATURATED.contains(property)
        };
        let property = match symbol.strip_suffix('_').unwrap_or(symbol) {
            EXERGY => return Some(Self::Exergy(state)),
            "t" => Property::Temperature,
            "P" => Property::Pressure,
            "ρ" => Property::Density,
            id => Property::from_id(id).filter(is_offered)?,
        };
        Some(Self::Property(property, state))
    }

    pub fn state(&self) -> Option<StateId> {
        match *self {
            Self::Plain(_) => None,
            Self::Property(_, state) | Self::Exergy(state) => Some(state),
        }
    }

    pub fn property(&self) -> Option<Property> {
        match *self {
            Self::Property(property, _) => Some(property),
            _ => None,
        }
    }
}

impl Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Plain(name) => out.write_str(name),
            Self::Property(property, state) => write!(out, "{}{state}", property.id()),
            Self::Exergy(state) => write!(out, "{EXERGY}{state}"),
        }
    }
}

pub fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// Whether a text is one name, and nothing else.
pub fn is_name(text: &str) -> bool {
    let text = text.trim_end_matches(|letter| PRIMES.contains(letter));
    text.starts_with(char::is_alphabetic)
        && text.chars().all(|c| is_in_word(c) && !"²³".contains(c))
}

pub fn is_pi(name: &str) -> bool {
    name == "π" || name.eq_ignore_ascii_case("pi")
}
