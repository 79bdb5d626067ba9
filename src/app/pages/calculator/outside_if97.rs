//! What the page says of a state that IF97 does not cover.

use super::answer::{self, Answer, Tab};
use super::describe::Description;
use super::ice::IcePoints;
use super::results::Results;
use super::uncertainty::Band;
use crate::app::form::error::FieldError;
use crate::app::form::state_form::{PlusMinus, StateForm};
use crate::app::link::Params;
use crate::ice::{Curve, Stable};
use crate::if97::Phase;
use crate::numerals::format;
use crate::units::Property::{Pressure, Temperature};
use crate::units::notation::Notation;
use crate::units::unit::PA;
use crate::water::{BeyondIf97, Error};

/// The typed values. Where IF97 refuses them, the other standards have the last word.
pub fn given(params: &Params, notation: Notation) -> StateForm {
    let mut given = StateForm::read(params, notation, PlusMinus::Taken);
    let Some(outcome) = given.beyond() else { return given };
    if outcome.as_ref().is_ok_and(|state| state.standard().is_none()) {
        let pressure = &mut given.inputs[1];
        pressure.doubt =
            pressure.doubt.take().or(pressure.typed.and_then(FieldError::of_high_pressure));
    }
    let error = outcome.err();
    for input in &mut given.inputs {
        let shown = |error: Error| match error {
            Error::Quality(error) => FieldError::of_state(error, given.prose),
            _ => FieldError::new(&error.describe(given.prose)).with_smaller_units(input.typed),
        };
        input.error = error.filter(|error| error.property() == input.property).map(shown);
    }
    given
}

pub fn answer(given: &StateForm) -> Option<Answer> {
    let state = given.beyond()?.ok()?;
    let (t, p) = state.place();
    let (reason, prose) = match &state {
        BeyondIf97::OnePhase { stable, .. } => (why_one_phase(stable, t, given.prose), given.prose),
        BeyondIf97::IceAndVapour { quality, .. } => {
            // Such pressures have many zeros in any larger unit.
            let in_pascal = given.pair().0 == Temperature && !given.notation.is_us();
            let prose = if in_pascal { given.prose.preferring(PA) } else { given.prose.absolute() };
            let reason = format!(
                "Below the triple point there is no liquid. {} % of the mass is vapour, at {}.",
                format::short(100.0 * quality, 4),
                prose.phrase(Pressure, p),
            );
            (reason, prose)
        }
    };
    let standard = state.standard().unwrap_or_default();
    let mut results = Results::default();
    results.add_standard(standard.id, &answer::listed(), &|property| state.get(property));
    Some(Answer {
        description: Description { title: state.phase_name(), reason, ..Description::default() },
        standard,
        notation: given.notation,
        results,
        tab: Tab::State,
        band: Band::outside_if97(given),
        ice: Some(IcePoints::at((t, p), given.notation, prose)),
        ..Answer::default()
    })
}

fn why_one_phase(stable: &Stable, t: f64, prose: Notation) -> String {
    let frost = Curve::Sublimation.pressure(t).map(|frost| prose.phrase(Pressure, frost));
    match stable {
        Stable::Fluid(state) => {
            let why = match (state.phase(), frost) {
                (Phase::Vapour, Some(frost)) => format!(
                    " ⟨p⟩ is below the sublimation pressure, {frost}. This far down the standard is extrapolated."
                ),
                (Phase::Liquid, Some(_)) => {
                    " At this pressure water stays liquid below 0 °C.".to_owned()
                }
                _ => String::new(),
            };
            format!(
                "IF97 ends before this state, so it is given by IAPWS-95, the scientific standard.{why}"
            )
        }
        Stable::Ice(_) => {
            let vapour = frost
                .map(|frost| format!(" Below {frost} it would turn to vapour."))
                .unwrap_or_default();
            format!(
                "Ordinary ice, called ice Ih. IF97 does not cover it, so it is given by IAPWS’s standard for ice.{vapour}"
            )
        }
        Stable::OtherIce(form) => format!(
            "Water here is {}, which forms only under high pressure. Steamlab has no properties for it.",
            form.name()
        ),
    }
}
