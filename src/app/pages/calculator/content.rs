//! From the typed values to the answers.

use super::answer::{self, Answer, METASTABLE, Tab};
use super::asked::Asked;
use super::compare::Comparing;
use super::describe::{self, Description};
use super::ice::IcePoints;
use super::outside_if97;
use super::plot::{self, Plotted};
use super::results::Results;
use super::saturation::{self, SaturationChoice};
use super::uncertainty::Band;
use crate::app::form::state_form::{PlusMinus, StateForm};
use crate::app::link::Params;
use crate::booklet::look_up::Question;
use crate::correlations::Catalogue;
use crate::if97::{IF97, Phase, State, T_TRIPLE, region4};
use crate::units::Property::{self, Density, Temperature, Volume};
use crate::units::notation::Notation;
use crate::water::{Standard, Standards};
use std::sync::Arc;

pub struct Calculation {
    pub asked: Asked,
    /// One for each state that has the typed values.
    pub answers: Vec<Answer>,
    pub plotted: Plotted,
}

impl Calculation {
    /// Whether the slide on show is the look-up in the tables.
    pub fn shows_look_up(&self) -> bool {
        self.asked.shows_look_up && self.answers.iter().any(|answer| answer.question.is_some())
    }
}

/// The typed values.
pub fn given(params: &Params, notation: Notation) -> StateForm {
    StateForm::read(params, notation, PlusMinus::Taken, Standards::All)
}

pub fn calculate(given: &StateForm, asked: &Asked, catalogue: &Catalogue) -> Calculation {
    // While the quality is wanted there is no state yet, but both phases to show.
    let count = given.states.len().max(given.boiling.iter().len());
    let mut answers: Vec<Answer> = match outside_if97::answer(given) {
        Some(answer) => vec![answer],
        None => (0..count).filter_map(|index| answer(given, index, asked, catalogue)).collect(),
    };
    for answer in &mut answers {
        answer.write_headline(given);
        if let Some(freezing) = answer.ice.as_ref().and_then(|ice| ice.sentence.as_ref()) {
            answer.description.reason += &format!(" {freezing}");
        }
    }
    let plotted = Plotted::choose(answers.get(given.pick), given, asked, catalogue);
    Calculation { asked: asked.clone(), answers, plotted }
}

/// What a student would look up in the tables.
fn question(given: &StateForm, state: &State) -> Question {
    Question::about(state, given.pair().into())
}

fn results(
    given: &StateForm,
    state: Option<State>,
    saturation: &SaturationChoice,
    catalogue: &Catalogue,
) -> Results {
    let mut results = Results::default();
    if let Some(state) = state {
        let listed = answer::listed();
        results.add_standard(IF97, &listed, &|property| state.get(property));
        results.add_models(catalogue, &listed, &state, question(given, &state));
        if matches!(given.pair(), (Temperature, Volume | Density)) {
            results.add_pressures(catalogue, &state);
        }
        if state.phase() == Phase::Liquid
            && let Ok(vapour) = State::metastable_vapour(state.temperature(), state.pressure())
        {
            results.add_standard(METASTABLE, &Property::THERMODYNAMIC, &|property| {
                vapour.get(property)
            });
        }
    }
    if let Some((line, question)) = saturation.line.zip(saturation.question(given.pair().0)) {
        let listed = saturation::listed();
        results.add_standard(IF97, &listed, &|property| line.get(property));
        results.add_models(catalogue, &listed, &line.vapour, question);
    }
    results
}

fn answer(given: &StateForm, index: usize, asked: &Asked, catalogue: &Catalogue) -> Option<Answer> {
    let notation = given.notation;
    let state = given.states.get(index).copied();
    // The state, or else one at the same T and p.
    let place = state.or_else(|| given.current())?;
    let saturation = SaturationChoice::new(&place, asked.saturation_at_p, given.prose);
    let mut results = results(given, state, &saturation, catalogue);
    let tab = match state {
        _ if index != given.pick => Tab::None,
        Some(_) if !asked.property.is_some_and(Property::is_saturation) => Tab::State,
        _ => Tab::Saturation,
    };
    let listed = if tab == Tab::Saturation { saturation::listed() } else { answer::prominent() };
    let band = Band::add(&mut results, given, state, &saturation, &listed);
    let plotted = plot::property(tab, asked, &results);
    let at = match (tab, &saturation.line) {
        (Tab::State, _) => Some(&place),
        (Tab::Saturation, Some(line)) => Some(&line.vapour),
        _ => None,
    };
    let comparisons =
        match at.map(|at| Comparing { catalogue, at, results: &results, asked, notation }) {
            None => Vec::new(),
            Some(_) if asked.shows_look_up => Vec::new(),
            Some(comparing) if asked.is_slide => {
                Vec::from_iter(plotted.and_then(|property| comparing.list(property)))
            }
            Some(comparing) if tab == Tab::State => comparing.of_state(),
            Some(comparing) => comparing.of_saturation(),
        };
    let undecided = || Description {
        title: "Saturated".to_owned(),
        reason: "Liquid and vapour can both be present.".to_owned(),
        ..Description::default()
    };
    // Ice is a neighbour of the liquid, and of vapour that is too thin to condense to liquid.
    let is_beside_ice =
        place.phase() == Phase::Liquid || place.pressure() < region4::pressure(T_TRIPLE);
    let ice = || IcePoints::at((place.temperature(), place.pressure()), notation, given.prose);
    let both_phases = match place.quality() {
        None => place.nearby_boiling().map(|line| saturation::both_phases(&line, notation)),
        Some(_) if place.is_liquid() || place.is_vapour() => None,
        Some(_) => saturation.line.map(|line| saturation::phases_of_mixture(&line, notation)),
    };
    Some(Answer {
        description: state
            .map_or_else(undecided, |state| describe::state(&state, given, catalogue)),
        standard: Standard::IF97,
        question: if tab == Tab::Saturation {
            saturation.question(given.pair().0)
        } else {
            state.map(|state| question(given, &state))
        },
        state,
        notation,
        headline: Vec::new(),
        tab,
        plotted,
        comparisons,
        both_phases: both_phases.map(Arc::new),
        ice: is_beside_ice.then(ice),
        results,
        saturation,
        band,
    })
}
