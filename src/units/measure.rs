//! A value that knows its dimension, as the result of an equation does.

use super::dimension::{Dimension, Powers};
use super::notation::Notation;
use super::quantity;
use super::spelling::kept;
use super::unit::{ACCELERATION, FT_PER_S2, M_PER_S2, Unit};
use crate::numerals::format;

/// The coherent SI unit of a dimension that has no name, such as `kg·m^-2`.
fn coherent_unit(powers: Powers) -> Unit {
    let factor = |(symbol, power): (&str, f32)| match format::plain_short(power.into(), 4).as_str()
    {
        _ if power.abs() < 1e-5 => None,
        "1" => Some(symbol.to_owned()),
        power => Some(format!("{symbol}^{power}")),
    };
    let factors: Vec<_> =
        ["kg", "m", "s", "K"].into_iter().zip(powers.0).filter_map(factor).collect();
    Unit::new(kept(factors.join("·")), Dimension::Other(powers), 1.0)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// In coherent SI.
    pub value: f64,
    pub powers: Powers,
    /// Whether it is a temperature, and no difference of two.
    pub is_temperature: bool,
}

impl Measure {
    /// In the library's base units.
    pub fn base(self) -> f64 {
        self.value / Dimension::with_powers(self.powers).base_size()
    }

    /// A difference of temperatures takes no offset.
    pub fn express(self, unit: Unit) -> f64 {
        let is_difference = unit.dimension == Dimension::Temperature && !self.is_temperature;
        let unit = if is_difference { Unit { offset: 0.0, ..unit } } else { unit };
        unit.express(self.value / unit.dimension.base_size())
    }

    /// The user's unit for it.
    pub fn unit(self, notation: Notation) -> Unit {
        match Dimension::with_powers(self.powers) {
            Dimension::Temperature if !self.is_temperature => notation.absolute_temperature(),
            // The usual units of these suit water's own values, and not a spring's or a wall's.
            small @ (Dimension::SurfaceTension | Dimension::Conductivity) if !notation.is_us() => {
                small.units().find(|unit| unit.scale == 1.0).unwrap_or(small.usual_unit())
            }
            Dimension::Other(powers) if powers.is_like(ACCELERATION) => {
                if notation.is_us() {
                    FT_PER_S2
                } else {
                    M_PER_S2
                }
            }
            Dimension::Other(powers) => coherent_unit(powers),
            dimension => notation.absolute().unit_for(dimension, self.base()),
        }
    }

    /// With the user's unit, for a sentence.
    pub fn phrase(self, notation: Notation) -> String {
        let unit = self.unit(notation);
        quantity::join(&format::short(self.express(unit), notation.digits), unit)
    }
}
