//! The states that IF97 does not cover: IAPWS-95's fluid, ice, and ice beside its vapour.

use super::answer::{self, Answer, Standard, Tab};
use super::describe::Description;
use super::ice::IcePoints;
use super::results::Results;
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

const FLUID: Standard = Standard { id: iapws95::IAPWS95, name: "IAPWS-95" };
const SOLID: Standard = Standard { id: ICE, name: "IAPWS-06" };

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
    let stable = stable_phase(t, p);
    if let Ok(Stable::OtherIce(_)) = stable {
        given.inputs[1].doubt = given.inputs[1].typed.and_then(FieldError::of_high_pressure);
    }
    let error = stable.err();
    for input in &mut given.inputs {
        let is_at_fault =
            |error: &iapws95::Error| error.property().unwrap_or(Temperature) == input.property;
        let shown = |error: iapws95::Error| {
            let message = format!("This is beyond every standard. {}", error.describe(given.prose));
            FieldError::new(&message).with_smaller_units(input.typed)
        };
        input.error = error.filter(is_at_fault).map(shown);
    }
    given
}

/// An answer whose properties a standard gives through `get`.
fn answer_by(
    standard: Standard,
    get: &dyn Fn(Property) -> Option<f64>,
    [title, reason]: [String; 2],
    ice: IcePoints,
    notation: Notation,
) -> Answer {
    let mut results = Results::default();
    results.add_standard(standard.id, &answer::listed(), get);
    Answer {
        description: Description { title, reason, ..Description::default() },
        standard,
        notation,
        results,
        tab: Tab::State,
        ice: Some(ice),
        ..Answer::default()
    }
}

pub fn answer(given: &StateForm) -> Option<Answer> {
    single_phase(given).or_else(|| sublimation(given))
}

fn single_phase(given: &StateForm) -> Option<Answer> {
    let (t, p) = refused(given)?;
    let frost = Curve::Sublimation.pressure(t).map(|frost| given.prose.phrase(Pressure, frost));
    let stable = stable_phase(t, p).ok()?;
    let by = |standard, title: &str, reason| {
        let ice = IcePoints::at((t, p), given.notation, given.prose);
        answer_by(
            standard,
            &|property| stable.get(property),
            [title.to_owned(), reason],
            ice,
            given.notation,
        )
    };
    Some(match stable {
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
            let reason = format!(
                "IF97 ends before this state, so it is given by IAPWS-95, the scientific standard.{why}"
            );
            by(FLUID, stable.phase_name(), reason)
        }
        Stable::Ice(_) => {
            let vapour = frost
                .map(|frost| format!(" Below {frost} it would turn to vapour."))
                .unwrap_or_default();
            let reason = format!(
                "Ordinary ice, called ice Ih. IF97 does not cover it, so it is given by IAPWS’s standard for ice.{vapour}"
            );
            by(SOLID, stable.phase_name(), reason)
        }
        Stable::OtherIce(form) => {
            let reason = format!(
                "Water here is {}, which forms only under high pressure. Steamlab has no properties for it.",
                form.name()
            );
            by(Standard::default(), &format::capitalised(form.name()), reason)
        }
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
fn sublimation(given: &StateForm) -> Option<Answer> {
    let (phases, x) = typed_sublimation(given).filter(|_| given.inputs[1].error.is_none())?;
    let phases = phases.ok()?;
    let place = (phases.temperature(), phases.pressure());
    let (title, standard) = match x {
        0.0 => ("Ice under its vapour", SOLID),
        1.0 => ("Vapour over ice", FLUID),
        _ => ("Ice and vapour", Standard { name: "IAPWS-06 and IAPWS-95", ..SOLID }),
    };
    // Such pressures have many zeros in any larger unit.
    let in_pascal = given.pair().0 == Temperature && !given.notation.is_us();
    let prose = if in_pascal { given.prose.preferring(PA) } else { given.prose.absolute() };
    let reason = format!(
        "Below the triple point there is no liquid. {} % of the mass is vapour, at {}.",
        format::short(100.0 * x, 4),
        prose.phrase(Pressure, place.1),
    );
    let get = |property| phases.mixture(x, property);
    let ice = IcePoints::at(place, given.notation, prose);
    Some(answer_by(standard, &get, [title.to_owned(), reason], ice, given.notation))
}
