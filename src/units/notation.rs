//! The units and digits in which a user wants results.

use super::unit::{self, Dimension, Reference, Unit};
use super::{DecimalMark, Property, quantity};
use crate::numerals::format;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct System {
    /// The name used in links and stored preferences.
    pub id: &'static str,
    pub label: &'static str,
    temperature: Unit,
    pressure: Unit,
    is_molar: bool,
}

const fn system(
    id: &'static str,
    label: &'static str,
    temperature: Unit,
    pressure: Unit,
) -> System {
    System { id, label, temperature, pressure, is_molar: false }
}

pub const SYSTEMS: [System; 7] = [
    system("SI", "SI: °C, MPa", unit::CELSIUS, unit::MPA),
    system("SI-K", "SI: K, MPa", unit::KELVIN, unit::MPA),
    system("SI-kPa", "SI: °C, kPa", unit::CELSIUS, unit::KPA),
    system("SI-bar", "SI: °C, bar", unit::CELSIUS, unit::BAR),
    system("SI-barg", "SI: °C, bar gauge", unit::CELSIUS, unit::BARG),
    System { is_molar: true, ..system("SI-mol", "SI: K, MPa, molar", unit::KELVIN, unit::MPA) },
    system("US", "US: °F, psia", unit::FAHRENHEIT, unit::PSIA),
];

#[cfg(feature = "app")]
pub const DIGITS: std::ops::RangeInclusive<usize> = 3..=9;

/// The units and the number of digits in which results are written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Notation {
    pub system: System,
    pub digits: usize,
    /// That of exports. On screen it is always a point.
    pub decimal: DecimalMark,
}

impl Default for Notation {
    fn default() -> Self {
        Self { system: SYSTEMS[0], digits: 6, decimal: DecimalMark::Point }
    }
}

impl Notation {
    /// This notation with its unit of temperature or pressure replaced. Other units, and those
    /// that are not absolute, change nothing.
    pub fn preferring(mut self, unit: Unit) -> Self {
        match (unit.dimension, unit.reference) {
            (Dimension::Temperature, Reference::Absolute) => self.system.temperature = unit,
            (Dimension::Pressure, Reference::Absolute) => self.system.pressure = unit,
            _ => {}
        }
        self
    }

    /// With absolute pressures, for limits, logarithmic axes and links to other pages.
    pub fn absolute(self) -> Self {
        self.preferring(self.system.pressure.absolute())
    }

    pub fn is_us(self) -> bool {
        self.system.id == "US"
    }

    pub fn unit(self, dimension: Dimension) -> Unit {
        match dimension {
            Dimension::Temperature => self.system.temperature,
            Dimension::Pressure => self.system.pressure,
            Dimension::Fraction | Dimension::Ratio => dimension.usual_unit(),
            Dimension::TemperatureDifference if self.system.temperature.scale == 1.0 => {
                unit::KELVIN_STEP
            }
            Dimension::TemperatureDifference => unit::FAHRENHEIT_STEP,
            Dimension::Volume if self.system.is_molar => unit::L_PER_MOL,
            Dimension::Density if self.system.is_molar => unit::MOL_PER_L,
            Dimension::Energy if self.system.is_molar => unit::KJ_PER_MOL_WATER,
            Dimension::Entropy if self.system.is_molar => unit::J_PER_MOL_K_WATER,
            // Each dimension lists its US unit last.
            _ if self.is_us() => dimension.units().last().unwrap_or(unit::NONE),
            _ => dimension.usual_unit(),
        }
    }

    pub fn unit_of(self, property: Property) -> Unit {
        let unit = self.unit(property.dimension());
        // No gauge reads a fugacity.
        if property == Property::Fugacity { unit.absolute() } else { unit }
    }

    /// A value with its unit, for a sentence.
    pub fn phrase(self, property: Property, base: f64) -> String {
        phrase(base, self.unit_of(property), self.digits.max(6))
    }

    /// A range with its unit, for a sentence.
    pub fn span(self, property: Property, (low, high): (f64, f64)) -> String {
        let absolute = self.absolute();
        let low = format::short(absolute.unit_of(property).express(low), self.digits.max(6));
        format!("{low} to {}", absolute.phrase(property, high))
    }
}

/// What only a page asks of a notation.
#[cfg(feature = "app")]
impl Notation {
    /// This notation, changed by whichever of a system's id and a count of digits is valid.
    pub fn with(self, system: Option<&str>, digits: Option<usize>) -> Self {
        let named = |id: &str| SYSTEMS.into_iter().find(|s| s.id.eq_ignore_ascii_case(id));
        Self {
            system: system.and_then(named).unwrap_or(self.system),
            digits: digits.filter(|digits| DIGITS.contains(digits)).unwrap_or(self.digits),
            ..self
        }
    }

    /// With gauge pressures counted from this atmosphere, in MPa.
    pub fn at_atmosphere(mut self, atmosphere: f64) -> Self {
        self.system.pressure = self.system.pressure.at_atmosphere(atmosphere);
        self
    }

    /// Without molar units, which are water's.
    pub fn per_mass(mut self) -> Self {
        self.system.is_molar = false;
        self
    }

    /// A result, without its unit.
    pub fn number(self, property: Property, base: f64) -> String {
        format::significant(self.unit_of(property).express(base), self.digits)
    }

    /// A value as a person would type it.
    pub fn typed(self, property: Property, base: f64, digits: usize) -> String {
        typed(base, self.unit_of(property), digits)
    }
}

/// A base value in `unit`, for a sentence.
pub fn phrase(base: f64, unit: Unit, digits: usize) -> String {
    quantity::join(&format::short(unit.express(base), digits), unit)
}

/// A base value in `unit`, as a person would type it.
#[cfg(feature = "app")]
pub fn typed(base: f64, unit: Unit, digits: usize) -> String {
    quantity::join(&format::plain_short(unit.express(base), digits), unit)
}

/// A base value in `unit`, with all the digits that it takes to read it back.
#[cfg(feature = "app")]
pub fn in_full(base: f64, unit: Unit) -> String {
    let number = unit.express(base);
    // Conversions leave some rounding, which a shorter number need not show.
    let short = format::round_to_digits(number, 12);
    let is_enough = (unit.to_base(short) - base).abs() <= 1e-14 * base.abs();
    quantity::join(&format::exact(if is_enough { short } else { number }), unit)
}
