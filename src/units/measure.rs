//! Formulas whose names have units. They are worked in coherent SI units, so that `v*(p2-p1)` can be
//! added to an enthalpy, and the result does not depend on the units that it is shown in.

use super::notation::Notation;
use super::unit::{self, BTU_PER_H, BTU_TOTAL, Dimension, Reference, Unit};
use crate::formula::{Formula, Function, Node, Operator};
use crate::numerals::format;

/// The powers of kg, m, s and K.
type Powers = [f64; 4];

const PLAIN: Powers = [0.0; 4];
const TEMPERATURE: Powers = [0.0, 0.0, 0.0, 1.0];

/// Each dimension with its powers, and the size of the library's base unit in coherent SI.
const DIMENSIONS: [(Dimension, Powers, f64); 12] = [
    (Dimension::Fraction, PLAIN, 1.0),
    (Dimension::Temperature, TEMPERATURE, 1.0),
    (Dimension::Pressure, [1.0, -1.0, -2.0, 0.0], 1e6),
    (Dimension::Volume, [-1.0, 3.0, 0.0, 0.0], 1.0),
    (Dimension::Density, [1.0, -3.0, 0.0, 0.0], 1.0),
    (Dimension::Energy, [0.0, 2.0, -2.0, 0.0], 1e3),
    (Dimension::Entropy, [0.0, 2.0, -2.0, -1.0], 1e3),
    (Dimension::Speed, [0.0, 1.0, -1.0, 0.0], 1.0),
    (Dimension::Mass, [1.0, 0.0, 0.0, 0.0], 1.0),
    (Dimension::MassFlow, [1.0, 0.0, -1.0, 0.0], 1.0),
    (Dimension::Power, [1.0, 2.0, -3.0, 0.0], 1e3),
    (Dimension::Heat, [1.0, 2.0, -2.0, 0.0], 1e3),
];

const FOOT: f64 = unit::FT_PER_S.scale;

/// What no menu lists: the powers, then the metric and the US unit with their sizes in coherent SI.
#[rustfmt::skip]
const UNLISTED: [(Powers, [(&str, f64); 2]); 7] = [
    ([0.0, 1.0, 0.0, 0.0], [("m", 1.0), ("ft", FOOT)]),
    ([0.0, 2.0, 0.0, 0.0], [("m²", 1.0), ("ft²", FOOT * FOOT)]),
    ([0.0, 3.0, 0.0, 0.0], [("m³", 1.0), ("ft³", FOOT * FOOT * FOOT)]),
    ([0.0, 3.0, -1.0, 0.0], [("m³/s", 1.0), ("ft³/s", FOOT * FOOT * FOOT)]),
    ([0.0, -2.0, 2.0, 0.0], [("kg/kJ", 1e-3), ("lb/Btu", 1e-3 / unit::BTU_LB.scale)]),
    ([1.0, 2.0, -2.0, -1.0], [("kJ/K", 1e3), ("Btu/°R", 1.8e3 * BTU_TOTAL.scale)]),
    ([1.0, 2.0, -3.0, -1.0], [("kW/K", 1e3), ("Btu/(h·°R)", 1.8e3 * BTU_PER_H.scale)]),
];

fn are_alike(a: Powers, b: Powers) -> bool {
    a.iter().zip(b).all(|(a, b)| (a - b).abs() < 1e-9)
}

fn combined(a: Powers, b: Powers, times: f64) -> Powers {
    std::array::from_fn(|index| a[index] + times * b[index])
}

fn powers_and_size(dimension: Dimension) -> (Powers, f64) {
    DIMENSIONS.iter().find(|row| row.0 == dimension).map_or((PLAIN, 1.0), |row| (row.1, row.2))
}

/// A unit of any dimension: value in coherent SI = (number + offset) × size.
#[derive(Clone, Debug, PartialEq)]
pub struct AnyUnit {
    pub symbol: String,
    powers: Powers,
    size: f64,
    offset: f64,
}

impl AnyUnit {
    fn listed(unit: Unit) -> Self {
        let (powers, size) = powers_and_size(unit.dimension);
        Self {
            symbol: unit.symbol.to_owned(),
            powers,
            size: size * unit.scale,
            offset: unit.offset,
        }
    }

    fn unlisted(powers: Powers, (symbol, size): (&str, f64)) -> Self {
        Self { symbol: symbol.to_owned(), powers, size, offset: 0.0 }
    }

    /// The absolute unit that a text spells.
    pub fn named(text: &str) -> Option<Self> {
        let raised = text.replace('^', "").replace('2', "²").replace('3', "³");
        let unlisted = UNLISTED.iter().find_map(|(powers, units)| {
            Some(Self::unlisted(*powers, *units.iter().find(|unit| unit.0 == raised)?))
        });
        let listed = DIMENSIONS.iter().find_map(|row| row.0.find_unit(text));
        unlisted.or(listed.filter(|unit| unit.reference == Reference::Absolute).map(Self::listed))
    }

    /// The user's unit for these powers. It counts from zero, so it also suits a difference.
    fn usual(powers: Powers, notation: Notation) -> Self {
        if are_alike(powers, TEMPERATURE) {
            return Self::listed(if notation.is_us() { unit::RANKINE } else { unit::KELVIN });
        }
        if let Some(row) = DIMENSIONS.iter().find(|row| are_alike(row.1, powers)) {
            return Self::listed(notation.absolute().unit(row.0));
        }
        if let Some((_, units)) = UNLISTED.iter().find(|row| are_alike(row.0, powers)) {
            return Self::unlisted(powers, units[usize::from(notation.is_us())]);
        }
        let factor = |(symbol, power): (&str, f64)| match format::plain_short(power, 4).as_str() {
            _ if power.abs() < 1e-9 => None,
            "1" => Some(symbol.to_owned()),
            power => Some(format!("{symbol}^{power}")),
        };
        let factors: Vec<_> =
            ["kg", "m", "s", "K"].into_iter().zip(powers).filter_map(factor).collect();
        Self::unlisted(powers, (&factors.join("·"), 1.0))
    }
}

/// A value that knows its dimension.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// In coherent SI.
    value: f64,
    powers: Powers,
    /// How many temperatures it sums: 1 for a temperature or a mean of some, 0 for a difference.
    temperatures: f64,
    /// Whether it is made of typed numbers alone.
    is_literal: bool,
}

/// Why a formula has no value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MeasureError {
    /// The two are added, but measure different things.
    Unlike(Measure, Measure),
    /// A number is added to this quantity, and no unit that counts from zero says how much it is.
    NumberNeedsUnit(f64, Measure),
    /// This stands in an exponent or a logarithm.
    NotPlain(Measure),
    /// This result cannot be given in the formula's unit.
    WrongUnit(Measure),
    /// A division by zero, a root of a negative number, or the like.
    Undefined,
}

impl Measure {
    /// From the library's base units.
    pub fn new(base: f64, dimension: Dimension) -> Self {
        let (powers, size) = powers_and_size(dimension);
        Self::of(base * size, powers)
    }

    fn of(value: f64, powers: Powers) -> Self {
        let temperatures = f64::from(are_alike(powers, TEMPERATURE));
        Self { value, powers, temperatures, is_literal: false }
    }

    pub fn has_dimension(self, dimension: Dimension) -> bool {
        are_alike(self.powers, powers_and_size(dimension).0)
    }

    fn is_plain(self) -> bool {
        are_alike(self.powers, PLAIN)
    }

    pub fn fits(self, unit: &AnyUnit) -> bool {
        are_alike(self.powers, unit.powers)
    }

    /// In the library's base units.
    pub fn base(self) -> f64 {
        match DIMENSIONS.iter().find(|row| are_alike(row.1, self.powers)) {
            Some(row) => self.value / row.2,
            None => self.express(&self.step_unit(Notation::default())),
        }
    }

    /// A difference of temperatures takes no offset.
    pub fn express(self, unit: &AnyUnit) -> f64 {
        let is_difference = are_alike(self.powers, TEMPERATURE) && !self.is_temperature();
        self.value / unit.size - if is_difference { 0.0 } else { unit.offset }
    }

    fn is_temperature(self) -> bool {
        (self.temperatures - 1.0).abs() < 1e-9
    }

    /// The user's unit for it.
    pub fn unit(self, notation: Notation) -> AnyUnit {
        if self.is_temperature() {
            AnyUnit::listed(notation.unit(Dimension::Temperature))
        } else {
            self.step_unit(notation)
        }
    }

    /// The user's unit for a change in it.
    pub fn step_unit(self, notation: Notation) -> AnyUnit {
        AnyUnit::usual(self.powers, notation)
    }

    fn apply(self, function: Function) -> Result<Self, MeasureError> {
        let value = self.value;
        let plain = |value| self.require_plain().map(|()| Self { value, ..self });
        match function {
            Function::Negate => {
                Ok(Self { value: -value, temperatures: -self.temperatures, ..self })
            }
            Function::Abs => Ok(Self { value: value.abs(), ..self }),
            Function::Sqrt => Ok(self.raised(0.5)),
            Function::Ln => plain(libm::log(value)),
            Function::Log10 => plain(libm::log10(value)),
            Function::Exp => plain(libm::exp(value)),
            Function::IsNegative | Function::Sum => Err(MeasureError::Undefined),
        }
    }

    fn require_plain(self) -> Result<(), MeasureError> {
        if self.is_plain() { Ok(()) } else { Err(MeasureError::NotPlain(self)) }
    }

    fn raised(self, exponent: f64) -> Self {
        let powers = combined(PLAIN, self.powers, exponent);
        Self { value: libm::pow(self.value, exponent), powers, temperatures: 0.0, ..self }
    }

    fn combine(self, operator: Operator, other: Self) -> Result<Self, MeasureError> {
        let (a, b) = (self, other);
        let scaled = |of: Self, by: Self, factor: f64| {
            if by.is_plain() { of.temperatures * factor } else { 0.0 }
        };
        let (value, powers, temperatures) = match operator {
            Operator::Add | Operator::Subtract if !are_alike(a.powers, b.powers) => {
                return Err(MeasureError::Unlike(a, b));
            }
            Operator::Add => (a.value + b.value, a.powers, a.temperatures + b.temperatures),
            Operator::Subtract => (a.value - b.value, a.powers, a.temperatures - b.temperatures),
            Operator::Multiply => {
                let temperatures = scaled(a, b, b.value) + scaled(b, a, a.value);
                (a.value * b.value, combined(a.powers, b.powers, 1.0), temperatures)
            }
            Operator::Divide => {
                (a.value / b.value, combined(a.powers, b.powers, -1.0), scaled(a, b, 1.0 / b.value))
            }
            Operator::Power => {
                b.require_plain()?;
                let power = a.raised(b.value);
                (power.value, power.powers, 0.0)
            }
        };
        Ok(Self { value, powers, temperatures, is_literal: a.is_literal && b.is_literal })
    }

    fn is_number_beside(self, other: Self) -> bool {
        self.is_literal && !other.is_plain()
    }

    /// This typed number as a change in `quantity`.
    fn as_step(self, quantity: Self, unit: Option<&AnyUnit>) -> Result<Self, MeasureError> {
        let unit = unit.filter(|unit| quantity.fits(unit) && unit.offset == 0.0);
        let unit = unit.ok_or(MeasureError::NumberNeedsUnit(self.value, quantity))?;
        Ok(Self { temperatures: 0.0, ..Self::of(self.value * unit.size, unit.powers) })
    }
}

impl Formula {
    /// The value, given those of its names in order. `unit` is the one typed after the formula. It is
    /// that of any number that is added to a quantity, or else that of the result.
    pub fn measure(
        &self,
        names: &[Measure],
        unit: Option<&AnyUnit>,
    ) -> Result<Measure, MeasureError> {
        let mut values: Vec<Measure> = Vec::new();
        let mut has_used_unit = false;
        for node in self.nodes() {
            let value = match *node {
                Node::Number(number) => Measure { is_literal: true, ..Measure::of(number, PLAIN) },
                Node::Name(name) => Measure { is_literal: false, ..names[name] },
                Node::Unary(function, a) => values[a].apply(function)?,
                Node::Binary(operator, a, b) => {
                    let (mut a, mut b) = (values[a], values[b]);
                    let is_sum = matches!(operator, Operator::Add | Operator::Subtract);
                    if is_sum && a.is_number_beside(b) {
                        a = a.as_step(b, unit)?;
                        has_used_unit = true;
                    } else if is_sum && b.is_number_beside(a) {
                        b = b.as_step(a, unit)?;
                        has_used_unit = true;
                    }
                    a.combine(operator, b)?
                }
            };
            values.push(finite(value)?);
        }
        let result = *values.last().ok_or(MeasureError::Undefined)?;
        match unit.filter(|_| !has_used_unit) {
            // In `x1 %` the sign says how to show the result, and in `85 %` what the number means.
            Some(unit) if result.is_literal || result.is_plain() && !result.fits(unit) => {
                finite(Measure::of((result.value + unit.offset) * unit.size, unit.powers))
            }
            Some(unit) if !result.fits(unit) => Err(MeasureError::WrongUnit(result)),
            _ => Ok(result),
        }
    }
}

/// With room to spare, so that no unit makes it overflow.
fn finite(measure: Measure) -> Result<Measure, MeasureError> {
    let is_finite =
        measure.value.abs() < 1e290 && measure.powers.iter().all(|power| power.is_finite());
    if is_finite { Ok(measure) } else { Err(MeasureError::Undefined) }
}
