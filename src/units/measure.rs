//! Formulas whose names have units. They are worked in coherent SI units, so that `v*(p2-p1)` can be
//! added to an enthalpy, and the result does not depend on the units that it is shown in.

use super::dimension::{Dimension, Powers};
use super::notation::Notation;
use super::spelling::kept;
use super::unit::Unit;
use crate::formula::{Formula, Function, Node, Operator};
use crate::numerals::format;
use crate::numerics::rounding::difference;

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
        let powers = dimension.powers();
        let temperatures = f64::from(powers.is_like(Dimension::Temperature.powers()));
        Self { value: base * dimension.base_size(), powers, temperatures, is_literal: false }
    }

    pub fn has_dimension(self, dimension: Dimension) -> bool {
        self.powers.is_like(dimension.powers())
    }

    fn is_plain(self) -> bool {
        self.has_dimension(Dimension::Number)
    }

    pub fn fits(self, unit: Unit) -> bool {
        self.has_dimension(unit.dimension)
    }

    /// In the library's base units.
    pub fn base(self) -> f64 {
        self.value / Dimension::with_powers(self.powers).base_size()
    }

    /// A difference of temperatures takes no offset.
    pub fn express(self, unit: Unit) -> f64 {
        let is_difference = self.has_dimension(Dimension::Temperature) && !self.is_temperature();
        let unit = if is_difference { Unit { offset: 0.0, ..unit } } else { unit };
        unit.express(self.value / unit.dimension.base_size())
    }

    /// Whether it is a temperature, and no difference of two.
    pub fn is_temperature(self) -> bool {
        self.has_dimension(Dimension::Temperature) && (self.temperatures - 1.0).abs() < 1e-9
    }

    /// The user's unit for it.
    pub fn unit(self, notation: Notation) -> Unit {
        if self.is_temperature() {
            notation.unit(Dimension::Temperature)
        } else {
            self.step_unit(notation)
        }
    }

    /// The user's unit for a change in it, which counts from zero.
    pub fn step_unit(self, notation: Notation) -> Unit {
        match Dimension::with_powers(self.powers) {
            Dimension::Temperature => notation.absolute_temperature(),
            Dimension::Other(powers) => coherent_unit(powers),
            dimension => notation.absolute().unit_for(dimension, self.base()),
        }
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
        let powers = self.powers * exponent as f32;
        Self { value: libm::pow(self.value, exponent), powers, temperatures: 0.0, ..self }
    }

    fn combine(self, operator: Operator, other: Self) -> Result<Self, MeasureError> {
        let (a, b) = (self, other);
        let scaled = |of: Self, by: Self, factor: f64| {
            if by.is_plain() { of.temperatures * factor } else { 0.0 }
        };
        let (value, powers, temperatures) = match operator {
            Operator::Add | Operator::Subtract if !a.powers.is_like(b.powers) => {
                return Err(MeasureError::Unlike(a, b));
            }
            Operator::Add => {
                (difference(a.value, -b.value), a.powers, a.temperatures + b.temperatures)
            }
            Operator::Subtract => {
                (difference(a.value, b.value), a.powers, a.temperatures - b.temperatures)
            }
            Operator::Multiply => {
                let temperatures = scaled(a, b, b.value) + scaled(b, a, a.value);
                (a.value * b.value, a.powers + b.powers, temperatures)
            }
            Operator::Divide => {
                (a.value / b.value, a.powers + b.powers * -1.0, scaled(a, b, 1.0 / b.value))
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
    fn as_step(self, quantity: Self, unit: Option<Unit>) -> Result<Self, MeasureError> {
        let unit = unit.filter(|&unit| quantity.fits(unit) && unit.offset == 0.0);
        let unit = unit.ok_or(MeasureError::NumberNeedsUnit(self.value, quantity))?;
        Ok(Self { temperatures: 0.0, ..Self::new(unit.to_base(self.value), unit.dimension) })
    }
}

impl Formula {
    /// The value, given those of its names in order. `unit` is the one typed after the formula. It is
    /// that of any number that is added to a quantity, or else that of the result.
    pub fn measure(&self, names: &[Measure], unit: Option<Unit>) -> Result<Measure, MeasureError> {
        let mut values: Vec<Measure> = Vec::new();
        let mut has_used_unit = false;
        for node in self.nodes() {
            let value = match *node {
                Node::Number(number) => {
                    Measure { is_literal: true, ..Measure::new(number, Dimension::Number) }
                }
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
                finite(Measure::new(unit.to_base(result.value), unit.dimension))
            }
            Some(unit) if !result.fits(unit) => Err(MeasureError::WrongUnit(result)),
            _ => Ok(result),
        }
    }

    /// Whether it matters where temperatures are counted from. It does not for a difference or a mean of
    /// some, but it does for a product or a sum.
    pub fn counts_from_absolute_zero(&self, names: &[Measure], unit: Option<Unit>) -> bool {
        let warmer = |&name: &Measure| Measure {
            value: name.value + f64::from(name.is_temperature()),
            ..name
        };
        let warmer: Vec<Measure> = names.iter().map(warmer).collect();
        let (Ok(own), Ok(other)) = (self.measure(names, unit), self.measure(&warmer, unit)) else {
            return true;
        };
        let expected = own.value + f64::from(own.is_temperature());
        (other.value - expected).abs() > 1e-9 * expected.abs()
    }
}

/// With room to spare, so that no unit makes it overflow.
fn finite(measure: Measure) -> Result<Measure, MeasureError> {
    let is_finite =
        measure.value.abs() < 1e290 && measure.powers.0.iter().all(|power| power.is_finite());
    if is_finite { Ok(measure) } else { Err(MeasureError::Undefined) }
}
