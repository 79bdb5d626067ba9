//! The entries of the tables. Each is computed when it is first read.

use crate::if97::Saturation;
use crate::if97::regions::single_phase;
use crate::numerals::format::round_to_digits;
use crate::units::Property::{self, *};
use crate::units::notation::Notation;
use std::sync::OnceLock;

/// What the tables give of a state.
pub const PROPERTIES: [Property; 7] =
    [Temperature, Pressure, Quality, Volume, InternalEnergy, Enthalpy, Entropy];

/// Those that have columns for each isobar, and for each [`Side`].
pub const TABULATED: [Property; 4] = [Volume, InternalEnergy, Enthalpy, Entropy];

/// One value for each of [`PROPERTIES`].
#[derive(Clone, Copy, Debug)]
pub struct Values(pub [f64; 7]);

impl Values {
    /// NaN for what they lack, as a single phase lacks a quality.
    pub fn get(&self, property: Property) -> f64 {
        PROPERTIES.iter().position(|&each| each == property).map_or(f64::NAN, |index| self.0[index])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Liquid,
    Vapour,
}

/// The columns f, fg and g of a table of saturation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Liquid,
    Difference,
    Vapour,
}

impl Phase {
    pub fn side(self) -> Side {
        if self == Self::Liquid { Side::Liquid } else { Side::Vapour }
    }
}

impl Side {
    pub const ALL: [Self; 3] = [Self::Liquid, Self::Difference, Self::Vapour];

    /// Where a property of saturation stands in the tables.
    pub fn of(named: Property) -> Option<(Self, Property)> {
        let mut columns =
            PROPERTIES.into_iter().flat_map(|property| Self::ALL.map(|side| (side, property)));
        columns.find(|&(side, property)| named.is_saturation() && side.name_of(property) == named)
    }

    /// What a property is called on this side.
    pub fn name_of(self, property: Property) -> Property {
        match property {
            Temperature => SaturationTemperature,
            Pressure => SaturationPressure,
            _ => property.sides().map_or(property, |names| names[self as usize]),
        }
    }
}

/// Where an entry stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Address {
    /// In the table of saturation that goes `by` T or p.
    Saturated { by: Property, at: f64, side: Side },
    /// Without a temperature it is the isobar's row of saturation.
    OnIsobar { phase: Phase, p: f64, t: Option<f64> },
}

/// How many decimals a book prints. A volume or a pressure has five digits instead.
pub fn decimals(property: Property) -> Option<usize> {
    match property {
        InternalEnergy | Enthalpy => Some(1),
        Temperature => Some(2),
        Entropy => Some(4),
        _ => None,
    }
}

pub const DIGITS: usize = 5;

fn as_printed(property: Property, value: f64, units: Notation) -> f64 {
    let unit = units.unit_of(property);
    let number = unit.express(value);
    unit.to_base(match decimals(property) {
        Some(decimals) => {
            let scale = 10_f64.powi(decimals as i32);
            // Adding zero turns −0 into 0.
            (number * scale).round() / scale + 0.0
        }
        None => round_to_digits(number, DIGITS),
    })
}

impl Address {
    /// The T or p that heads its row or column, and so is not rounded.
    fn heading(self, property: Property) -> Option<f64> {
        match (self, property) {
            (Self::Saturated { by, at, .. }, _) => (by == property).then_some(at),
            (Self::OnIsobar { p, .. }, Pressure) => Some(p),
            (Self::OnIsobar { t, .. }, Temperature) => t,
            _ => None,
        }
    }

    /// NaN where IF97 has no such state.
    fn values(self, units: Notation) -> Values {
        let of_side = |line: Option<Saturation>, side: Side| {
            PROPERTIES.map(|property| match (property, side) {
                (Quality, _) => Some(f64::from(side == Side::Vapour)),
                _ => line?.get(side.name_of(property)),
            })
        };
        let exact = match self {
            Self::Saturated { by: Temperature, at, side } => {
                of_side(Saturation::at_temperature(at).ok(), side)
            }
            Self::Saturated { at, side, .. } => of_side(Saturation::at_pressure(at).ok(), side),
            Self::OnIsobar { phase, p, t: None } => {
                of_side(Saturation::at_pressure(p).ok(), phase.side())
            }
            Self::OnIsobar { p, t: Some(t), .. } => {
                let state = single_phase(t, p);
                PROPERTIES.map(|property| state?.get(property))
            }
        };
        Values(std::array::from_fn(|index| {
            let property = PROPERTIES[index];
            let printed = || Some(as_printed(property, exact[index]?, units));
            self.heading(property).or_else(printed).unwrap_or(f64::NAN)
        }))
    }
}

/// The entries along which one interpolates, from the coldest.
#[derive(Debug)]
pub struct Column {
    pub addresses: Vec<Address>,
    values: Vec<OnceLock<Values>>,
    units: Notation,
}

impl Column {
    pub(super) fn new(addresses: Vec<Address>, units: Notation) -> Self {
        Self { values: vec![OnceLock::new(); addresses.len()], addresses, units }
    }

    pub fn values(&self, row: usize) -> Values {
        *self.values[row].get_or_init(|| self.addresses[row].values(self.units))
    }

    /// That of an isobar.
    pub fn pressure(&self) -> f64 {
        self.addresses.first().and_then(|address| address.heading(Pressure)).unwrap_or(f64::NAN)
    }
}
