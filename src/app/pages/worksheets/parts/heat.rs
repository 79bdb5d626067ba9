//! The heat that a stream takes up, which is typed per unit of its mass or as a rate.

use crate::app::pages::worksheets::prelude::{FieldKey, Inputs, SheetForm, SheetResults, Working};
use crate::units::dimension::Dimension;
use crate::units::unit::KJ_PER_KG;

pub const KEY: &str = "q";
pub const LABEL: &str = "Heat in ⟨q⟩";

#[derive(Clone, Copy, PartialEq)]
pub enum Heat {
    /// In kJ/kg.
    PerMass(f64),
    /// In kW.
    Rate(f64),
}

impl Heat {
    pub fn ask(form: &mut SheetForm) -> FieldKey {
        form.declare(|form| form.of_either_kind(KEY, LABEL, KJ_PER_KG, Dimension::Power))
    }

    /// It is zero if its field is empty, or has not been added.
    pub fn of(inputs: &Inputs, key: Option<&FieldKey>) -> Option<Self> {
        let typed = key.and_then(|key| inputs.typed(key));
        let is_rate = typed.is_some_and(|typed| typed.unit.dimension == Dimension::Power);
        inputs.or(key, 0.0).map(if is_rate { Self::Rate } else { Self::PerMass })
    }

    /// In kJ/kg. A rate is refused at its field if there is no flow.
    pub fn per_mass(
        self,
        flow: Option<f64>,
        key: &FieldKey,
        results: &mut SheetResults,
    ) -> Option<f64> {
        match self {
            Self::PerMass(heat) => Some(heat),
            Self::Rate(rate) => {
                let message = "A rate of heat needs the mass flow. Give that too, or give the heat per unit of mass.";
                results.require(flow.is_some(), key, message)?;
                Some(rate / flow?)
            }
        }
    }

    /// Gives `q` its value. A rate takes a step for that, which needs `ṁ`.
    pub fn work_out(self, key: &FieldKey, working: &mut Working) -> Option<f64> {
        match self {
            Self::PerMass(_) => working.given("q", key),
            Self::Rate(_) => {
                working.given("Q", key)?;
                working.step("Heat per unit of mass", "q = Q/ṁ", Dimension::Energy)
            }
        }
    }
}
