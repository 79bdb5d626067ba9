//! What the list comes to.

use super::problem::{self, Worked};
use super::surroundings::Surroundings;
use crate::app::form::atmosphere;
use crate::app::form::error::FieldError;
use crate::app::form::near_boiling::BoilingRemark;
use crate::app::form::state_form::StateForm;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::link::state_list::{Pin, StateList, is_formula};
use crate::app::link::{Changes, Params};
use crate::if97::State;
use crate::units::notation::Notation;

const NO_FORMULAS: &str =
    "This field takes a value. To relate states to each other, continue with them as equations.";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SolvedPin {
    pub number: usize,
    pub label: String,
    /// Every state that has the two values, and the index of the one that is meant.
    pub states: Vec<State>,
    pub pick: usize,
    pub errors: [Option<FieldError>; 2],
    /// Why there is no state, where no one field is at fault.
    pub refusal: Option<String>,
    pub remark: Option<BoilingRemark>,
    /// The calculator's keys for it.
    pub keys: Params,
    /// The edits that put its typed numbers into the user's units.
    pub conversions: Changes,
    pub uses_atmosphere: bool,
}

impl SolvedPin {
    /// A pin by its own two values, under the link's atmosphere.
    fn new(pin: &Pin, params: &Params, notation: Notation) -> Self {
        let mut keys = Params(
            pin.inputs
                .iter()
                .map(|(property, text)| (property.id().to_owned(), text.clone()))
                .collect(),
        );
        let atmosphere = params.only(&|key| key == atmosphere::KEY);
        let whole =
            Params([&keys, &pin.details, &atmosphere].map(|part| part.0.as_slice()).concat());
        keys.0.append(&mut pin.details.only(&|key| key == PICK || key == QUALITY).0);
        let form = StateForm::new(&whole, notation);
        let errors = pin.inputs.each_ref().map(|(property, text)| {
            // A field that is still empty is no mistake.
            let input = form
                .inputs
                .iter()
                .find(|input| input.property == *property && !text.trim().is_empty())?;
            let has_state =
                is_formula(text, *property) && text.contains(|c: char| c.is_ascii_digit());
            if has_state { Some(FieldError::new(NO_FORMULAS)) } else { input.error.clone() }
        });
        let boiling = (form.boiling.is_some() && form.states.is_empty()).then(|| {
            "On the saturation line T and p do not fix the state. Give x in place of one of them.".to_owned()
        });
        Self {
            number: pin.number,
            label: pin.label(),
            conversions: form.conversions(&whole),
            remark: form.boiling_remark(),
            states: form.states,
            pick: form.pick,
            refusal: form.refusal.or(boiling),
            uses_atmosphere: form.uses_atmosphere,
            errors,
            keys,
        }
    }

    pub fn state(&self) -> Option<State> {
        self.states.get(self.pick).copied()
    }
}

/// The `pick` and the name of each of several states that have the same two values.
pub fn pick_options(states: &[State]) -> impl Iterator<Item = (String, String)> {
    (1_usize..)
        .zip(states)
        .map(|(pick, state)| (pick.to_string(), format!("{pick}. {}", state.phase_name())))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Solution {
    pub pins: Vec<SolvedPin>,
    pub surroundings: Surroundings,
    /// Set if the list is taken as a problem, which is shown here and edited on its worksheet.
    pub worked: Option<Worked>,
}

impl Solution {
    pub fn new(params: &Params, notation: Notation, is_problem: bool) -> Self {
        let list = StateList::read(params);
        let surroundings = Surroundings::read(params, notation);
        let mut pins: Vec<SolvedPin> =
            list.pins.iter().map(|pin| SolvedPin::new(pin, params, notation)).collect();
        let worked = is_problem.then(|| problem::work(&list, params, notation));
        for pin in pins.iter_mut() {
            if let Some(worked) = &worked {
                (pin.states, pin.pick) = (Vec::from_iter(worked.state(pin.number)), 0);
            }
        }
        Self { pins, surroundings, worked }
    }

    pub fn pin(&self, number: usize) -> Option<&SolvedPin> {
        self.pins.iter().find(|pin| pin.number == number)
    }

    pub fn uses_atmosphere(&self) -> bool {
        self.surroundings.uses_atmosphere || self.pins.iter().any(|pin| pin.uses_atmosphere)
    }
}
