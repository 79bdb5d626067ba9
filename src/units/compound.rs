//! Reads a product or quotient of [simple units](super::parts), such as `kJ/(kg·K)` or `gal/min`.
//!
//! Letter case is ignored and signs may be missing, so a text can have several readings: `min` is a
//! minute, or a metre times an inch. The dimension that is wanted tells them apart.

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
    pub fn as_written(text: &str, is_pressure: bool) -> Vec<Self> {
        let words = words::split(text);
        let mut readings = Self::default().continued(&words, is_pressure);
        // Or else the `f` of `h_f (kJ/kg)` would be a degree, cancelled by the `k` of `kg`.
        readings.retain(|reading| reading.count_of_parts() == words.len() || !reading.cancels());
        readings
    }

    /// The readings of a text whose signs are missing or misplaced, as in the header `kJ_kg_K`. The
    /// first part is divided by all the others. A text that is plainly a product has no such reading.
    pub fn as_quotient(text: &str, is_pressure: bool) -> Vec<Self> {
        if words::is_product(text) {
            return Vec::new();
        }
        let letters = Word { letters: words::letters(text), power: 1 };
        let mut readings = Self::default().continued(&[letters], is_pressure);
        for reading in &mut readings {
            reading.0.iter_mut().skip(1).for_each(|(_, power)| *power = -*power);
        }
        // A slash is never misplaced inside one part: `kW/h` is no `kWh`.
        let is_divided = words::split(text).iter().skip(1).any(|word| word.power < 0);
        readings.retain(|reading| !reading.cancels() && (reading.0.len() > 1 || !is_divided));
        readings
    }

    /// Every way in which the words can follow these parts.
    fn continued(self, words: &[Word], is_pressure: bool) -> Vec<Self> {
        let Some((word, later)) = words.split_first() else { return vec![self] };
        if word.letters.is_empty() {
            return self.continued(later, is_pressure);
        }
        if self.0.len() == MOST_PARTS {
            return Vec::new();
        }
        let mut readings = Vec::new();
        for (name, power, rest) in word.cuts() {
            for part in parts::spelled(name, is_pressure) {
                let longer = Self([self.0.as_slice(), &[(part, power)]].concat());
                let rest = Word { letters: rest.to_owned(), ..*word };
                readings.extend(longer.continued(&[&[rest], later].concat(), is_pressure));
            }
        }
        readings
    }

    /// Whether a dimension stands both above and below.
    fn cancels(&self) -> bool {
        let is_below = |dimension| {
            self.0.iter().any(|&(part, power)| part.dimension == dimension && power < 0)
        };
        self.0.iter().any(|&(part, power)| power > 0 && is_below(part.dimension))
    }

    pub fn count_of_parts(&self) -> usize {
        self.0.len()
    }

    /// Whether a text has each of its symbols in the proper letter case.
    pub fn has_case_of(&self, text: &str) -> bool {
        self.0.iter().all(|(part, _)| text.contains(part.symbol))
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
