//! Choices of what is given: another pair for a state, the power in place of the flow, and so on.
//!
//! A link has no key for such a choice, since its other keys show what is given. So a choice only
//! adds a request to the link. [`completed_link`] then solves the sheet as it was, and replaces the
//! request by the newly given values, taken from that solution.

use super::answer::unit_of;
use super::form::SheetForm;
use super::unknown::Problem;
use crate::app::form::Control;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::link::unknown::{self, MARK};
use crate::app::link::{Changes, Params};
use crate::app::notation::in_full;
use crate::app::pages::worksheets::prelude::Worksheet;
use crate::app::pages::worksheets::sheet::point::key_of;
use crate::app::pages::worksheets::sheet::results::SheetResults;
use crate::equations::names::StateId;
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::notation::Notation;
use crate::units::quantity;
use crate::water::State;

/// The key of a request starts with this.
const REQUEST: &str = "given-";

/// One of the things that an option gives.
#[derive(Clone, Copy, PartialEq)]
pub enum Given {
    /// The field with this key, which takes its value from the answer that it gives in advance.
    Field(&'static str),
    /// One property of the state with this number.
    Property(Property, usize),
    /// A whole state, by whichever pair suits it.
    State(usize),
}

pub struct Switch {
    key: String,
    options: Vec<Vec<Given>>,
}

impl Given {
    fn name(&self) -> String {
        match *self {
            Self::Field(key) => key.to_owned(),
            Self::Property(property, number) => key_of(property, number),
            Self::State(number) => format!("state{number}"),
        }
    }

    /// The keys that it may have in a link.
    pub fn keys(self) -> Vec<String> {
        match self {
            Self::Field(key) => vec![key.to_owned()],
            Self::Property(_, number) | Self::State(number) => {
                let names = Property::INPUTS.map(Property::id).into_iter().chain([QUALITY, PICK]);
                names.map(|name| format!("{name}{number}")).collect()
            }
        }
    }
}

/// The value of an option in its field.
fn name_of(option: &[Given]) -> String {
    option.iter().map(Given::name).collect::<Vec<_>>().join(",")
}

impl SheetForm {
    /// Adds a choice, and gives its key. An option is what it gives, and its label.
    pub(super) fn switch(
        &mut self,
        name: &str,
        label: &str,
        options: Vec<(Vec<Given>, String)>,
        current: &[Given],
    ) -> String {
        let key = format!("{REQUEST}{name}");
        let named =
            options.iter().map(|(option, label)| (name_of(option), label.clone())).collect();
        let control =
            Control::Choice { is_menu: options.len() > 2, options: named, resets: Vec::new() };
        self.plain.field(&key, label, control, &name_of(current));
        let options = options.into_iter().map(|option| option.0).collect();
        self.switches.push(Switch { key: key.clone(), options });
        key
    }

    /// Takes an option off the choice with this key.
    pub(super) fn withdraw(&mut self, key: &str, option: &[Given]) {
        if let Some(Control::Choice { options, .. }) =
            self.plain.find_mut(key).map(|field| &mut field.control)
        {
            options.retain(|offered| offered.0 != name_of(option));
        }
    }

    /// A choice of two. Gives the edit of the link that would choose the second.
    pub fn either(
        &mut self,
        (name, label): (&str, &str),
        options: [(&[Given], &str); 2],
        is_second: bool,
    ) -> Changes {
        let owned = options.map(|(option, label)| (option.to_vec(), label.to_owned()));
        let key = self.switch(name, label, owned.into(), options[usize::from(is_second)].0);
        vec![(key, Some(name_of(options[1].0)))]
    }

    /// Has the choice that was just added remove these keys from the link when it changes.
    pub fn reset_with_last(&mut self, keys: &[&str]) {
        let control = self.plain.fields.last_mut().map(|field| &mut field.control);
        if let Some(Control::Choice { resets, .. }) = control {
            resets.extend(keys.iter().map(|&key| key.to_owned()));
        }
    }
}

/// A state's key in its usual letter case. `V1` stays, since it is a velocity.
pub(super) fn usual_key(key: &str) -> String {
    let usual = || {
        let (name, number) = key.split_at(key.find(|c: char| c.is_ascii_digit())?);
        Some(key_of(Property::input_named(name).filter(|_| name != "V")?, number))
    };
    usual().unwrap_or_else(|| key.to_owned())
}

/// The link with its keys in their usual letter case, and with any request carried out.
pub fn completed_link(worksheet: &Worksheet, params: &Params, notation: Notation) -> Params {
    let mut tidy = params.only(&|key| !key.starts_with(REQUEST));
    tidy.0.iter_mut().for_each(|(key, _)| *key = usual_key(key));
    let Some((request, wanted)) = params.0.iter().find(|(key, _)| key.starts_with(REQUEST)) else {
        return tidy;
    };
    let problem = Problem::read(worksheet, &tidy, notation);
    let before = Before { results: problem.solve().0, problem: &problem };
    before.carry_out(request, wanted).unwrap_or(tidy)
}

/// The sheet as it was before a request.
struct Before<'a> {
    problem: &'a Problem,
    results: SheetResults,
}

impl Before<'_> {
    fn carry_out(&self, request: &str, wanted: &str) -> Option<Params> {
        let form = &self.problem.form;
        let switch = form.switches.iter().find(|switch| switch.key == request)?;
        let option = switch.options.iter().find(|option| name_of(option) == wanted)?;
        let chosen: Vec<Given> = option.iter().flat_map(|&given| self.spelled_out(given)).collect();
        let is_chosen = |key: &String| chosen.iter().any(|given| given.name() == *key);
        let all_keys = switch.options.iter().flatten().flat_map(|given| given.keys());
        let mut params = form.plain.params.clone();
        unknown::remove(&mut params, &all_keys.filter(|key| !is_chosen(key)).collect::<Vec<_>>());
        for &given in &chosen {
            params.set(&given.name(), &self.text_for(given).unwrap_or_default());
        }
        for &given in &chosen {
            // On the saturation line T and p leave the quality open.
            if let Given::Property(Temperature, number) = given
                && chosen.contains(&Given::Property(Pressure, number))
                && let Some(x) = self.state(number).and_then(|state| state.of_if97()?.quality())
            {
                params.set(&format!("{QUALITY}{number}"), &format::exact(x));
            }
        }
        Some(params)
    }

    /// A given state is known even where the problem as a whole has no solution.
    fn state(&self, number: usize) -> Option<State> {
        let solved = self.results.points.iter().find(|point| point.id == StateId::real(number));
        let given = self.problem.form.states.iter().find(|state| state.number == number);
        solved.map(|point| point.state.clone()).or_else(|| self.problem.inputs.any_state(given?))
    }

    fn spelled_out(&self, given: Given) -> Vec<Given> {
        let Given::State(number) = given else { return vec![given] };
        let other = match self.state(number) {
            Some(state) if state.get(Quality).is_some() => Quality,
            Some(state) if state.melted().is_some() => Property::Enthalpy,
            _ => Temperature,
        };
        vec![Given::Property(Pressure, number), Given::Property(other, number)]
    }

    /// What was typed for it, or else its value in the solution.
    fn text_for(&self, given: Given) -> Option<String> {
        let (form, key) = (&self.problem.form.plain, given.name());
        let typed = form.find(&key).map(|field| field.value.clone()).filter(|text| text != MARK);
        let Given::Property(property, number) = given else {
            let answers = &self.results.answers;
            let answer = answers.iter().find(|answer| answer.field == key || answer.key == key);
            return typed
                .or_else(|| Some(in_full(answer?.value?, unit_of(answer?, answers, form))));
        };
        let Some(state) = self.state(number) else { return typed };
        // Degrees of superheat have a meaning only beside the pressure.
        let stands_alone =
            |text: &String| quantity::parse(text, property.dimension().usual_unit()).is_ok();
        // A single phase has no quality, and gets that of the nearer edge of the dome.
        let is_vapour = state.of_if97().is_some_and(|state| state.is_vapour());
        let value = state.get(property).unwrap_or(f64::from(is_vapour));
        Some(typed.filter(stands_alone).unwrap_or(in_full(value, form.notation.unit_of(property))))
    }
}
