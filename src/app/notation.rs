//! Values as a page shows them, and as it writes them into fields and links.

use crate::numerals::format;
use crate::units::Property;
use crate::units::notation::{DIGITS, Notation, System};
use crate::units::quantity::{self, Quantity};
use crate::units::unit::Unit;

impl Notation {
    /// This notation, changed by whichever of a system's id and a count of digits is valid.
    pub fn with(self, system: Option<&str>, digits: Option<usize>) -> Self {
        Self {
            system: system.and_then(System::named).unwrap_or(self.system),
            digits: digits.filter(|digits| DIGITS.contains(digits)).unwrap_or(self.digits),
            ..self
        }
    }

    /// A typed value in this notation, if it is in other units.
    pub fn converted(self, typed: Quantity) -> Option<String> {
        Some(in_full(typed.base(), self.other_unit(typed)?))
    }

    /// A result, without its unit.
    pub fn number(self, property: Property, base: f64) -> String {
        format::significant(self.unit_of(property).express(base), self.digits)
    }

    /// A value as a person would type it.
    pub fn typed(self, property: Property, base: f64, digits: usize) -> String {
        value_as_typed(base, self.unit_of(property), digits)
    }
}

/// A base value in `unit`, as a person would type it.
pub fn value_as_typed(base: f64, unit: Unit, digits: usize) -> String {
    quantity::join(&format::plain_short(unit.express(base), digits), unit)
}

/// A base value in `unit`, with all the digits that it takes to read it back.
pub fn in_full(base: f64, unit: Unit) -> String {
    let number = unit.express(base);
    // Conversions leave some rounding, which a shorter number need not show.
    let short = format::round_to_digits(number, 12);
    let is_enough = (unit.to_base(short) - base).abs() <= 1e-14 * base.abs();
    quantity::join(&format::exact(if is_enough { short } else { number }), unit)
}
