//! A state in words.

use super::compare;
use crate::app::form::state_form::{StateForm, StateInput};
use crate::correlations::Catalogue;
use crate::iapws95;
use crate::if97::dome_edge::NEAR_BOILING;
use crate::if97::limits::{P_MAX, P_MAX_REGION_5, T_MAX, T_MIN, T_REGION_5};
use crate::if97::{P_CRITICAL, Phase, Saturation, State, T_CRITICAL};
use crate::numerals::format;
use crate::units::Property::{Pressure, SpeedOfSound, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation::{Notation, phrase};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Description {
    /// The phase.
    pub title: String,
    /// Why the state is in that phase, and what else a user must know.
    pub reason: String,
    /// Which part of the standard gives it.
    pub region: String,
    /// What few users need to know.
    pub remarks: String,
    /// The models for another phase.
    pub unsuited: String,
    /// Where the user finds those of their own formulas that are on the other tab.
    pub own_formulas: String,
}

pub fn state(state: &State, given: &StateForm, catalogue: &Catalogue) -> Description {
    let mut reason = reason(state, given.prose);
    let is_missed = |input: &StateInput| {
        let pair = input.typed.zip(state.get(input.property));
        pair.is_some_and(|(typed, value)| {
            (typed.base() - value).abs() > 1e-8 * value.abs().max(1e-3)
        })
    };
    if state.quality().is_none() && state.is_twin(state) && given.inputs.iter().any(is_missed) {
        reason += " The value falls in the small gap between two regions of IF97, so this is the state on their boundary.";
    }
    Description {
        title: state.phase_name().to_owned(),
        reason,
        region: format!("region {}", state.region() as u8),
        remarks: remarks(state, given.prose),
        unsuited: compare::unsuited(catalogue, state).unwrap_or_default(),
        own_formulas: compare::own_at_saturation(catalogue).unwrap_or_default(),
    }
}

fn is_mixture(state: &State) -> bool {
    state.phase() == Phase::Saturated && state.get(SpeedOfSound).is_none()
}

fn reason(state: &State, notation: Notation) -> String {
    let is_liquid = state.phase() == Phase::Liquid;
    match (state.phase(), Saturation::at_pressure(state.pressure())) {
        (Phase::Critical, _) => "Liquid and vapour become one here, and ⟨c_p⟩ diverges.".to_owned(),
        (Phase::Supercritical, _) => "Beyond the critical point there is no boiling.".to_owned(),
        (Phase::Saturated, _) if is_mixture(state) => {
            let share = 100.0 * state.quality().unwrap_or_default();
            format!("{} % of the mass is vapour.", format::short(share, 4))
        }
        (Phase::Saturated, _) => "Exactly at the boiling point.".to_owned(),
        (_, Ok(boiling)) => {
            let unit = notation.unit(Dimension::TemperatureDifference);
            let distance = (state.temperature() - boiling.temperature()).abs();
            format!(
                "{} {} boiling at {}.",
                phrase(distance, unit, if distance < NEAR_BOILING { 2 } else { 4 }),
                if is_liquid { "below" } else { "above" },
                notation.phrase(Temperature, boiling.temperature())
            )
        }
        (_, Err(_)) if is_liquid => "Above the critical pressure it does not boil.".to_owned(),
        (_, Err(_)) => "Below the triple-point pressure there is no liquid.".to_owned(),
    }
}

fn remarks(state: &State, notation: Notation) -> String {
    let mut sentences = Vec::new();
    if is_mixture(state) {
        sentences.push("A mixture of two phases has no heat capacity, speed of sound, viscosity or conductivity.".to_owned());
    }
    let boiling = Saturation::at_temperature(state.temperature()).ok();
    if let Some(line) = boiling.filter(|_| state.quality().is_none()) {
        let side = if state.is_liquid() { "above" } else { "below" };
        let pressure = notation.phrase(Pressure, line.pressure());
        sentences.push(format!("⟨p⟩ is {side} the vapour pressure, {pressure}."));
    }
    if state.is_vapour() {
        sentences.push(format!(
            "As shares of the critical values, ⟨T_r⟩ = {} and ⟨p_r⟩ = {}.",
            format::significant(state.temperature() / T_CRITICAL, 4),
            format::significant(state.pressure() / P_CRITICAL, 4)
        ));
    }
    sentences.join(" ")
}

/// In a word or two, why a single phase lacks a property.
pub fn why_missing(state: &State) -> &'static str {
    if state.temperature() >= T_CRITICAL + 1.0 { "too hot for its standard" } else { "diverges" }
}

/// What each standard covers, for a user whose values gave no state.
pub fn coverage(notation: Notation) -> [(&'static str, String); 3] {
    let t = |value| notation.phrase(Temperature, value);
    let p = |value| notation.absolute().phrase(Pressure, value);
    let if97 = format!(
        "Water and steam from {}, at up to {}. Hotter steam up to {}, at up to {}.",
        notation.span(Temperature, (T_MIN, T_REGION_5)),
        p(P_MAX),
        t(T_MAX),
        p(P_MAX_REGION_5),
    );
    let beyond = format!(
        "Where IF97 ends, the fluid from its melting point to {}, up to {}. It needs ⟨T⟩ and ⟨p⟩.",
        t(iapws95::T_MAX),
        p(iapws95::P_MAX),
    );
    let ice = "Ordinary ice, from ⟨p⟩ with ⟨T⟩, ⟨h⟩, ⟨u⟩ or ⟨s⟩. With a quality ⟨x⟩, ice beside its vapour.";
    [("IF97", if97), ("IAPWS-95", beyond), ("IAPWS-06", ice.to_owned())]
}
