//! What the page says of a state that IF97 does not cover.

use super::answer::{self, Answer, Tab};
use super::describe::Description;
use super::ice::IcePoints;
use super::results::Results;
use super::uncertainty::Band;
use crate::app::form::state_form::StateForm;
use crate::ice::{Curve, Stable};
use crate::if97::Phase;
use crate::numerals::format;
use crate::units::Property::{Pressure, Temperature};
use crate::units::notation::Notation;
use crate::units::unit::PA;
use crate::water::BeyondIf97;

pub fn answer(given: &StateForm) -> Option<Answer> {
    let state = given.beyond.as_ref()?;
    let (t, p) = state.place();
    let (reason, prose) = match state {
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
        BeyondIf97::IceAndLiquid { melted, .. } => {
            let share = format::short(100.0 * melted, 4);
            (format!("{share} % of the mass is liquid."), given.prose)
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
