//! The units and digits in which a user wants results.

use super::dimension::Dimension;
use super::quantity::Quantity;
use super::unit::*;
use super::{DecimalMark, Property, quantity};
use crate::numerals::format;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct System {
    /// The name used in links and stored preferences.
    pub id: &'static str,
    pub label: &'static str,
    temperature: Unit,
    pressure: Unit,
    /// The units of other dimensions, where they are not the usual ones.
    others: &'static [Unit],
}

const fn system(
    id: &'static str,
    label: &'static str,
    temperature: Unit,
    pressure: Unit,
) -> System {
    System { id, label, temperature, pressure, others: &[] }
}

/// Per mole of water. An energy per mole times a flow in moles is still in kW.
const MOLAR: &[Unit] =
    &[L_PER_MOL, MOL_PER_L, KJ_PER_MOL_WATER, J_PER_MOL_K_WATER, MOL, MOL_PER_S, LITRE];

#[rustfmt::skip]
const US: &[Unit] = &[
    FT3_PER_LB, LB_PER_FT3, BTU_LB, BTU_LB_R, FT_PER_S, LB_PER_FT_H, BTU_H_FT_F, LBF_PER_FT, FT2_PER_S,
    PER_RANKINE, PER_PSI, F_PER_PSI, LB, FT, SQUARE_FOOT, CUBIC_FOOT, LBF, LB_PER_H, FT3_PER_S, BTU_PER_H,
    BTU_TOTAL, LB_PER_BTU, BTU_PER_R, BTU_PER_H_R, BTU_PER_KWH, BTU_PER_LBMOL, BTU_PER_LBMOL_F,
];

/// The small units, each with the multiple that takes its place from a million on.
const MULTIPLES: [(Unit, Unit); 3] =
    [(BTU_PER_H, MMBTU_PER_H), (BTU_TOTAL, MMBTU), (LB_PER_H, KLB_PER_H)];

/// In m². An area below this is shown in cm² or in².
const SMALL_AREA: f64 = 0.1;

pub const SYSTEMS: [System; 7] = [
    system("SI", "SI: °C, MPa", CELSIUS, MPA),
    system("SI-K", "SI: K, MPa", KELVIN, MPA),
    system("SI-kPa", "SI: °C, kPa", CELSIUS, KPA),
    system("SI-bar", "SI: °C, bar", CELSIUS, BAR),
    system("SI-barg", "SI: °C, bar gauge", CELSIUS, BARG),
    System { others: MOLAR, ..system("SI-mol", "SI: K, MPa, molar", KELVIN, MPA) },
    System { others: US, ..system("US", "US: °F, psia", FAHRENHEIT, PSIA) },
];

impl System {
    /// The system with this id, in any letter case.
    pub fn named(id: &str) -> Option<Self> {
        SYSTEMS.into_iter().find(|system| system.id.eq_ignore_ascii_case(id))
    }
}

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
    /// Without molar units, which are water's.
    pub fn per_mass(mut self) -> Self {
        if self.system.others == MOLAR {
            self.system.others = &[];
        }
        self
    }

    /// The unit in which a typed value would be shown, if that is not the one it has.
    pub fn other_unit(self, typed: Quantity) -> Option<Unit> {
        let Unit { dimension, reference, symbol, .. } = typed.unit;
        let shown = match dimension {
            Dimension::Number | Dimension::Fraction | Dimension::Ratio => return None,
            _ if typed.unit.is_from_boiling() => {
                let degree = if self.system.temperature.scale == 1.0 { KELVIN } else { FAHRENHEIT };
                degree.with_reference(reference)
            }
            _ => self.unit_for(dimension, typed.base()),
        };
        (shown.symbol != symbol).then_some(shown)
    }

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

    /// With gauge pressures counted from this atmosphere, in MPa.
    pub fn at_atmosphere(mut self, atmosphere: f64) -> Self {
        self.system.pressure = self.system.pressure.at_atmosphere(atmosphere);
        self
    }

    pub fn is_us(self) -> bool {
        self.system.id == "US"
    }

    pub fn unit(self, dimension: Dimension) -> Unit {
        match dimension {
            Dimension::Temperature => self.system.temperature,
            Dimension::Pressure => self.system.pressure,
            Dimension::TemperatureDifference if self.system.temperature.scale == 1.0 => KELVIN_STEP,
            Dimension::TemperatureDifference => FAHRENHEIT_STEP,
            _ => {
                let own = self.system.others.iter().find(|unit| unit.dimension == dimension);
                own.copied().unwrap_or_else(|| dimension.usual_unit())
            }
        }
    }

    pub fn unit_of(self, property: Property) -> Unit {
        let unit = self.unit(property.dimension());
        // No gauge reads a fugacity.
        if property == Property::Fugacity { unit.absolute() } else { unit }
    }

    /// The unit of a dimension, or a multiple of it if that keeps this base value short.
    pub fn unit_for(self, dimension: Dimension, base: f64) -> Unit {
        let unit = self.unit(dimension);
        if dimension == Dimension::Area && base.abs() < SMALL_AREA {
            return if self.is_us() { SQUARE_INCH } else { SQUARE_CENTIMETRE };
        }
        let multiple = MULTIPLES.iter().find(|(small, _)| *small == unit);
        multiple.filter(|_| unit.express(base).abs() >= 1e6).map_or(unit, |&(_, large)| large)
    }

    /// K or °R, for a formula that needs temperatures counted from zero.
    pub fn absolute_temperature(self) -> Unit {
        if self.is_us() { RANKINE } else { KELVIN }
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

/// A base value in `unit`, for a sentence.
pub fn phrase(base: f64, unit: Unit, digits: usize) -> String {
    quantity::join(&format::short(unit.express(base), digits), unit)
}
