//! A T and p that IF97 does not cover: IAPWS-95's fluid, or ice.

use super::answer::Answer;
use super::describe::{self, Finding, LISTED, Place};
use super::ice::{IcePoints, judge_sublimation};
use crate::app::document::form::FieldError;
use crate::app::document::link::Params;
use crate::app::document::state_form::StateForm;
use crate::iapws95;
use crate::ice::{Curve, ICE, Stable, stable_phase};
use crate::if97::{self, Phase};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::format;
use crate::units::notation::Notation;

/// The typed T and p, if IF97 has no state for them.
fn refused(given: &StateForm) -> Option<(f64, f64)> {
    let [t, p] = given.inputs.each_ref().map(|input| input.typed);
    let t = t.filter(|typed| !typed.unit.is_from_boiling())?.base();
    let p = p?.base();
    let is_outside =
        matches!(if97::State::from_temperature_pressure(t, p), Err(if97::Error::OutOfRange { .. }));
    let is_whole = given.pair() == (Temperature, Pressure) && given.refusal.is_none();
    (is_whole && is_outside && given.current().is_none() && t > 0.0 && p > 0.0).then_some((t, p))
}

/// The typed values. Where IF97 refuses them, the other standards have the last word.
pub fn given(params: &Params, notation: Notation) -> StateForm {
    let mut given = StateForm::new(params, notation);
    judge_sublimation(&mut given);
    let Some((t, p)) = refused(&given).filter(|&(t, _)| t <= iapws95::T_MAX) else { return given };
    let error = stable_phase(t, p).err();
    for input in &mut given.inputs {
        let is_at_fault =
            |error: &iapws95::Error| error.property().unwrap_or(Temperature) == input.property;
        input.error =
            error.filter(is_at_fault).map(|error| FieldError::new(&error.describe(given.prose)));
    }
    given
}

/// The rows of the properties that a state has.
pub fn lines(
    model: &str,
    get: &dyn Fn(Property) -> Option<f64>,
    notation: Notation,
) -> Vec<describe::PropertyLine> {
    let table = |(place, listed): (Place, &[Property])| {
        let findings: Vec<Finding> =
            listed.iter().filter_map(|&property| Some((property, Ok(get(property)?)))).collect();
        describe::lines(place, model, &findings, notation)
    };
    [(Place::State, &LISTED[..]), (Place::More, Property::MORE)]
        .into_iter()
        .flat_map(table)
        .collect()
}

pub fn answer(given: &StateForm) -> Option<Answer> {
    let (t, p) = refused(given)?;
    let frost = Curve::Sublimation.pressure(t).map(|frost| given.prose.phrase(Pressure, frost));
    let (title, standard, reason, lines) = match stable_phase(t, p).ok()? {
        Stable::Fluid(state) => {
            let (title, why) = match (state.phase(), frost) {
                (Phase::Vapour, Some(frost)) => (
                    "Vapour",
                    format!(
                        " ⟨p⟩ is below the sublimation pressure, {frost}. This far down the standard is extrapolated."
                    ),
                ),
                (Phase::Liquid, Some(_)) => (
                    "Compressed liquid",
                    " At this pressure water stays liquid below 0 °C.".to_owned(),
                ),
                (Phase::Liquid, None) => ("Compressed liquid", String::new()),
                (Phase::Vapour, None) => ("Superheated vapour", String::new()),
                _ => ("Supercritical fluid", String::new()),
            };
            let reason = format!(
                "IF97 ends before this state, so it is given by IAPWS-95, the scientific standard.{why}"
            );
            (
                title.to_owned(),
                "IAPWS-95",
                reason,
                lines("iapws95", &|property| state.get(property), given.notation),
            )
        }
        Stable::Ice(state) => {
            let vapour = frost
                .map(|frost| format!(" Below {frost} it would turn to vapour."))
                .unwrap_or_default();
            let reason = format!(
                "Ordinary ice, called ice Ih. IF97 does not cover it, so it is given by IAPWS’s standard for ice.{vapour}"
            );
            (
                "Ice".to_owned(),
                "IAPWS-06",
                reason,
                lines(ICE, &|property| state.get(property), given.notation),
            )
        }
        Stable::OtherIce(form) => {
            let reason = format!(
                "Water here is {}, which forms only under high pressure. Steamlab has no properties for it.",
                form.name()
            );
            (format::capitalised(form.name()), "", reason, Vec::new())
        }
    };
    Some(Answer {
        title,
        standard: standard.to_owned(),
        reason,
        place: Some((t, p)),
        is_current: true,
        caption: standard,
        lines,
        ice: Some(IcePoints::at((t, p), given.notation, given.prose)),
        ..Answer::default()
    })
}
