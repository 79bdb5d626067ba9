//! The states that IF97 does not cover: IAPWS-95's fluid, ice, and ice beside its vapour.

use super::answer::Answer;
use super::describe::{self, Finding, LISTED, Place};
use super::ice::IcePoints;
use crate::app::form::error::FieldError;
use crate::app::form::state_form::StateForm;
use crate::app::link::Params;
use crate::iapws95;
use crate::ice::{Curve, Error, ICE, Stable, Sublimation, stable_phase};
use crate::if97::{self, Phase, Saturation};
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::notation::Notation;
use crate::units::unit::PA;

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
fn lines(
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

/// The two phases and the typed quality, if T or p lies below the end of the boiling line.
fn typed_sublimation(given: &StateForm) -> Option<(Result<Sublimation, Error>, f64)> {
    let [first, quality] = given.inputs.each_ref().map(|input| input.typed);
    let value = first.filter(|typed| !typed.unit.is_from_boiling())?.base();
    let is_below = |line| match line {
        Err(if97::Error::NoSaturation { range, .. }) => 0.0 < value && value < range.0,
        _ => false,
    };
    let phases = match given.pair() {
        _ if given.refusal.is_some() => return None,
        (Temperature, Quality) if is_below(Saturation::at_temperature(value)) => {
            Sublimation::at_temperature(value)
        }
        (Pressure, Quality) if is_below(Saturation::at_pressure(value)) => {
            Sublimation::at_pressure(value)
        }
        _ => return None,
    };
    Some((phases, quality?.base()))
}

/// Where IF97 refuses a quality for being too cold, the sublimation curve has the last word.
fn judge_sublimation(given: &mut StateForm) {
    let Some((phases, x)) = typed_sublimation(given) else { return };
    given.inputs[0].error = phases.err().map(|error| FieldError::new(&error.describe(given.prose)));
    let quality = if97::Error::check(Quality, x, (0.0, 1.0), None);
    given.inputs[1].error = quality.err().map(|error| FieldError::of_state(error, given.prose));
}

/// Ice beside its vapour, where the quality is the vapour's share of the mass.
pub fn sublimation(given: &StateForm) -> Option<Answer> {
    let (phases, x) = typed_sublimation(given).filter(|_| given.inputs[1].error.is_none())?;
    let phases = phases.ok()?;
    let place = (phases.temperature(), phases.pressure());
    let (title, model, standard) = match x {
        0.0 => ("Ice under its vapour", ICE, "IAPWS-06"),
        1.0 => ("Vapour over ice", "iapws95", "IAPWS-95"),
        _ => ("Ice and vapour", ICE, "IAPWS-06 and IAPWS-95"),
    };
    // Such pressures have many zeros in any larger unit.
    let in_pascal = given.pair().0 == Temperature && !given.notation.is_us();
    let prose = if in_pascal { given.prose.preferring(PA) } else { given.prose.absolute() };
    let reason = format!(
        "Below the triple point there is no liquid. {} % of the mass is vapour, at {}.",
        format::short(100.0 * x, 4),
        prose.phrase(Pressure, place.1),
    );
    Some(Answer {
        title: title.to_owned(),
        standard: standard.to_owned(),
        reason,
        place: Some(place),
        is_current: true,
        caption: standard,
        lines: lines(model, &|property| phases.mixture(x, property), given.notation),
        ice: Some(IcePoints::at(place, given.notation, prose)),
        ..Answer::default()
    })
}
