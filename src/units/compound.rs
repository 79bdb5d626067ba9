//! Reads a product or quotient of [simple units](super::parts), such as `kJ/(kg·K)` or `gal/min`.
//!
//! Letter case is ignored, so a text can have several readings: `mw` is a megawatt or a milliwatt.
//! A word is cut into as few units as spell it. So `kgK` is two, and `min` is never a metre times an inch.

use super::dimension::{Dimension, Powers};
use super::parts::{self, LIQUID_COLUMN, Part};
use super::words::{self, Word};
use crate::numerals::format::superscript;

const MOST_PARTS: usize = 6;
/// The thermochemical calorie over the International Table one. Their Btu differ likewise.
const THERMOCHEMICAL: f64 = 4.184 / 4.1868;

/// One reading of a text: simple units, each with its power.
#[derive(Clone, Default)]
pub struct Compound(Vec<(&'static Part, i32)>);

impl Compound {
    /// The readings that follow the text's own slashes, brackets and exponents.
    pub fn as_written(text: &str) -> Vec<Self> {
        let spellings = [Some(text.to_owned()), words::with_names_joined(text)];
        spellings.iter().flatten().flat_map(|text| Self::of_words(&words::split(text))).collect()
    }

    /// The readings of a text whose signs are missing or misplaced, as in the header `kJ_kg_K`. The
    /// first part is divided by all the others. A text that is plainly a product has no such reading.
    pub fn as_quotient(text: &str) -> Vec<Self> {
        if words::is_product(text) {
            return Vec::new();
        }
        let mut readings = Self::as_written(text);
        for reading in &mut readings {
            for (place, (_, power)) in reading.0.iter_mut().enumerate() {
                *power = if place == 0 { power.abs() } else { -power.abs() };
            }
        }
        // One part alone is no quotient: `1/MPa` must not become `MPa`.
        readings.retain(|reading| reading.0.len() > 1 && !reading.cancels());
        readings
    }

    fn of_words(words: &[Word]) -> Vec<Self> {
        let mut readings = vec![Self::default()];
        for word in words {
            let own = (1..=MOST_PARTS).map(|count| Self::cut(word, count));
            let own = own.into_iter().find(|ways| !ways.is_empty()).unwrap_or_default();
            let longer = |start: &Self| Vec::from_iter(own.iter().map(|end| start.times(end)));
            readings = readings.iter().flat_map(longer).collect();
            readings.retain(|reading| reading.0.len() <= MOST_PARTS);
        }
        readings
    }

    /// Every way of cutting a word into just so many parts.
    fn cut(word: &Word, count: usize) -> Vec<Self> {
        if count == 0 {
            return Vec::from_iter(word.letters.is_empty().then(Self::default));
        }
        let mut ways = Vec::new();
        for (name, power, rest) in word.cuts() {
            for &part in parts::spelled(name) {
                let ends = Self::cut(&Word { letters: rest.to_owned(), ..*word }, count - 1);
                ways.extend(ends.iter().map(|end| Self(vec![(part, power)]).times(end)));
            }
        }
        ways
    }

    /// Whether a word is one unit, with or without an exponent.
    pub fn is_simple(word: &Word) -> bool {
        !Self::cut(word, 1).is_empty()
    }

    fn times(&self, other: &Self) -> Self {
        Self([self.0.as_slice(), &other.0].concat())
    }

    /// Whether a dimension stands both above and below.
    pub fn cancels(&self) -> bool {
        let is_below = |dimension| {
            self.0.iter().any(|&(part, power)| part.dimension == dimension && power < 0)
        };
        self.0.iter().any(|&(part, power)| power > 0 && is_below(part.dimension))
    }

    /// The pressure that `kg/cm²` or `lb/in²` stands for, in which the mass means its weight.
    pub fn as_weight_on_area(&self) -> Option<Self> {
        let [(mass, 1), area @ (side, -2)] = self.0[..] else { return None };
        (side.dimension == Dimension::Length).then_some(Self(vec![(mass.weight()?, 1), area]))
    }

    pub fn count_of_parts(&self) -> usize {
        self.0.len()
    }

    /// How many of its symbols a text does not have in their proper letter case.
    pub fn misspelled_in(&self, text: &str) -> usize {
        self.0.iter().filter(|(part, _)| !text.contains(part.symbol)).count()
    }

    pub fn powers(&self) -> Powers {
        let powers = self.0.iter().map(|&(part, power)| part.dimension.powers() * power as f32);
        powers.fold(Powers::default(), |product, factor| product + factor)
    }

    /// Its size in a dimension's base unit, if it has that dimension once moles and masses are
    /// exchanged at a molar mass in g/mol. Without one, they cannot be.
    pub fn size_in(&self, dimension: Dimension, molar_mass: Option<f64>) -> Option<f64> {
        let (own, wanted) = (self.powers(), dimension.powers());
        if self.0.is_empty() || !own.by_mass().is_like(wanted.by_mass()) {
            return None;
        }
        let moles = (own.moles() - wanted.moles()) as i32;
        let exchange = if moles == 0 { 1.0 } else { (1e-3 * molar_mass?).powi(moles) };
        let sizes = self
            .0
            .iter()
            .map(|&(part, power)| (part.size * part.dimension.base_size()).powi(power));
        Some(sizes.product::<f64>() * exchange / dimension.base_size())
    }

    /// What its size is multiplied by in the tables of other substances, which count calories and
    /// Btu per mole in the thermochemical way.
    pub fn thermochemical_factor(&self) -> f64 {
        let heats = self.0.iter().filter(|(part, _)| part.is_calorie_or_btu());
        let power = heats.map(|(_, power)| power).sum();
        if self.powers().moles() == 0.0 { 1.0 } else { THERMOCHEMICAL.powi(power) }
    }

    /// Such as `Btu/(h·ft²)`.
    pub fn symbol(&self) -> String {
        let product = |sign: i32| {
            let mut text = String::new();
            for &(part, power) in self.0.iter().filter(|(_, power)| power.signum() == sign) {
                if !text.is_empty() && part.dimension != LIQUID_COLUMN {
                    text.push('·');
                }
                text.push_str(part.symbol);
                if power.abs() > 1 {
                    text.push_str(&superscript(&power.abs().to_string()));
                }
            }
            text
        };
        let (above, below) = (product(1), product(-1));
        let above = if above.is_empty() { "1".to_owned() } else { above };
        match below.as_str() {
            "" => above,
            several if several.contains('·') => format!("{above}/({several})"),
            one => format!("{above}/{one}"),
        }
    }
}
