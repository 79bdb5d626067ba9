//! From the typed values to the answers.

use super::answer::Answer;
use super::ice::IcePoints;
use super::plot::{self, Plotted};
use super::{compare, describe, outside_if97};
use crate::app::form::state_form::StateForm;
use crate::app::link::Params;
use crate::correlations::Catalogue;
use crate::if97::{Phase, Region, State, T_TRIPLE, region4};
use std::sync::Arc;

/// `is_wide` says whether the plot has a column of its own.
pub fn answers(
    given: &StateForm,
    params: &Params,
    catalogue: &Catalogue,
    is_wide: bool,
) -> Vec<Answer> {
    if let Some(answer) = outside_if97::answer(given).or_else(|| outside_if97::sublimation(given)) {
        return vec![answer];
    }
    // While the quality is wanted there is no state yet, but both phases to show.
    let count = given.states.len().max(given.boiling.iter().len());
    let mut answers: Vec<Answer> =
        (0..count).filter_map(|index| answer(given, index, params, catalogue)).collect();
    for (index, answer) in answers.iter_mut().enumerate() {
        if count > 1 {
            answer.title = format!("{}. {}", index + 1, answer.title);
        }
        let asked = plot::asked(params);
        let plotted = answer.plotted.as_ref().map(|plotted| plotted.property);
        for group in &mut answer.groups {
            group.is_plotted = plotted == Some(group.property) && (is_wide || asked == plotted);
            group.holds_plot = group.is_plotted && !is_wide;
            group.is_open |= asked == Some(group.property);
            group.drop_unseen_errors();
        }
    }
    answers
}

fn answer(
    given: &StateForm,
    index: usize,
    params: &Params,
    catalogue: &Catalogue,
) -> Option<Answer> {
    let notation = given.notation;
    let state = given.states.get(index).copied();
    // The state, or else one at the same T and p.
    let place = state.or_else(|| given.current())?;
    let saturation =
        compare::choose_saturation(&place, params.get("sat") == Some("p"), given.prose);
    let mut lines = Vec::new();
    let mut groups = Vec::new();
    if let Some(state) = &state {
        lines.extend(describe::properties(state, notation));
        groups.extend(compare::at_state(catalogue, state, params, notation));
    }
    if let Some(line) = &saturation.line {
        lines.extend(describe::saturation_properties(line, notation));
        groups.extend(compare::at_saturation(catalogue, line, params, notation));
    }
    // Ice is a neighbour of the liquid, and of vapour that is too thin to condense to liquid.
    let is_beside_ice =
        place.phase() == Phase::Liquid || place.pressure() < region4::pressure(T_TRIPLE);
    let is_current = index == given.pick;
    Some(Answer {
        title: state.map_or("Saturated", |state| state.phase_name()).to_owned(),
        standard: format!(
            "IF97 region {}",
            state.map_or(Region::Four, |state| state.region()) as u8
        ),
        reason: state.map_or("Liquid and vapour can both be present.".to_owned(), |state| {
            describe::reason(&state, given)
        }),
        place: Some((place.temperature(), place.pressure())),
        is_current,
        caption: "IAPWS-IF97",
        lines,
        both_phases: place
            .nearby_boiling()
            .map(|line| Arc::new(describe::both_phases(&line, notation))),
        ice: is_beside_ice
            .then(|| IcePoints::at((place.temperature(), place.pressure()), notation, given.prose)),
        reduced: state
            .filter(State::is_vapour)
            .map(|vapour| describe::reduced(&vapour))
            .unwrap_or_default(),
        unsuited: state.and_then(|state| compare::unsuited(catalogue, &state)),
        plotted: Plotted::choose(&groups, params, notation).filter(|_| is_current),
        groups,
        saturation,
    })
}
