//! The remark on a typed T and p that lie within a few kelvin of boiling. Such a state is often a
//! saturated one with a rounded temperature, and may have come out in the wrong phase.

use crate::app::link::Changes;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::if97::dome_edge::few_kelvin_from_boiling;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::{self, Notation};

/// A phase at its boiling point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Saturated {
    Steam,
    Liquid,
}

impl Saturated {
    pub fn name(self) -> &'static str {
        match self {
            Self::Steam => "saturated steam",
            Self::Liquid => "saturated liquid",
        }
    }

    /// Puts this phase's quality in place of a typed property. `number` ends the state's keys.
    pub fn in_place_of(self, typed: Property, number: &str) -> Changes {
        let x = if self == Self::Steam { "1" } else { "0" };
        let changes = [(typed.id(), None), (QUALITY, None), (PICK, None), ("x", Some(x))];
        changes.map(|(key, text)| (format!("{key}{number}"), text.map(str::to_owned))).into()
    }

    /// Gives a field for a temperature this phase, as no superheat or no subcooling.
    pub fn as_temperature(self, key: &str, notation: Notation) -> Changes {
        let degree = notation.unit(Dimension::TemperatureDifference).symbol;
        let side = if self == Self::Steam { "superheat" } else { "subcooling" };
        vec![(key.to_owned(), Some(format!("0 {degree} {side}")))]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct BoilingRemark {
    pub message: String,
    /// The phases that may be meant, each with the edits that give it.
    pub offers: Vec<(Saturated, Changes)>,
}

impl BoilingRemark {
    /// `edits` tells how to give a saturated phase, or that the field cannot take it.
    pub fn at(
        (t, p): (f64, f64),
        notation: Notation,
        edits: &dyn Fn(Saturated) -> Option<Changes>,
    ) -> Option<Self> {
        let above = few_kelvin_from_boiling(t, p)?;
        let offer = |phase| Some((phase, edits(phase)?));
        let offers: Vec<_> =
            [Saturated::Steam, Saturated::Liquid].into_iter().filter_map(offer).collect();
        let question = match offers.as_slice() {
            [] => ".".to_owned(),
            [(Saturated::Steam, _), ..] if above < 0.0 => ": did you mean steam?".to_owned(),
            [(only, _)] => format!(": did you mean {}?", only.name()),
            _ => ": did you mean saturated steam, or liquid?".to_owned(),
        };
        let distance =
            notation::phrase(above.abs(), notation.unit(Dimension::TemperatureDifference), 2);
        let side = if above < 0.0 { "below" } else { "above" };
        Some(Self { message: format!("{distance} {side} boiling{question}"), offers })
    }
}
