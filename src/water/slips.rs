//! The usual slips in typing a value, which a refusal can point out.

use crate::if97::{self, limits::P_MAX};
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::quantity::Quantity;
use crate::units::unit::{BAR, KPA, PA, Unit};

/// Why IF97 has no state, in the user's units and with advice on typing.
pub fn explain(error: if97::Error, notation: Notation) -> String {
    let advice = match error {
        if97::Error::OutOfRange { property: Property::Quality, .. } => {
            " For a percentage, type the % sign."
        }
        _ => "",
    };
    error.describe(notation) + advice
}

/// The units in which the number of a pressure beyond IF97 would be a usual one.
pub struct SmallerUnits(pub Vec<Unit>);

impl SmallerUnits {
    pub fn of(typed: Quantity) -> Option<Self> {
        let is_too_high = typed.unit.dimension == Dimension::Pressure && typed.base() > P_MAX;
        let is_usual =
            |unit: &Unit| is_too_high && (KPA.scale..=P_MAX).contains(&unit.to_base(typed.number));
        let units: Vec<Unit> = [BAR, KPA, PA].into_iter().filter(is_usual).collect();
        (!units.is_empty()).then_some(Self(units))
    }

    pub fn question(&self) -> String {
        let symbols: Vec<&str> = self.0.iter().map(|unit| unit.symbol).collect();
        format!("Did you mean {}?", symbols.join(" or "))
    }
}
