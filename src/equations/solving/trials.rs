//! Runs a plan with the values that a search tries.

use super::evaluation::{Evaluation, Failure, Miss};
use super::frontier::Action;
use super::tearing::Plan;
use crate::equations::reading::problem::Problem;
use crate::numerics::pausing::pause;
use crate::processes::Cause;
use crate::processes::unknown::kind_of;
use crate::units::Property;
use crate::water::{self, Standards};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

/// How many states a search may solve between two pauses. They take some milliseconds.
const STATES_AT_ONCE: usize = 400;
/// In a plan with more states, a search does not close in on every place where one of them starts to boil.
const MOST_WATCHED: usize = 6;

/// Which state to take, where a pair gives several.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pick {
    First,
    Last,
}

impl Pick {
    pub fn among(self, count: usize) -> usize {
        if self == Self::First { 0 } else { count.saturating_sub(1) }
    }
}

#[derive(Clone, Default)]
pub struct Trial {
    /// One for each of the plan's conditions. `None` if a move failed.
    pub misses: Option<Vec<Miss>>,
    /// Whatever changes at a corner or an edge: the states' regions, or the reason for the failure.
    pub traits: Vec<u8>,
}

pub struct Trials<'a> {
    pub problem: &'a Problem,
    pub plan: &'a Plan,
    /// Those that are known before the search.
    pub values: &'a [f64],
    pub standards: Standards,
    pub pick: Pick,
    /// Set once a pair has given several states.
    pub has_had_choice: Cell<bool>,
}

impl Trials<'_> {
    /// Runs a search that cannot pause by itself. When its work for one stretch is used up, the remaining trials
    /// fail at once. After a pause it starts again, and the trials so far are remembered.
    pub async fn run<T>(&self, search: impl Fn(&dyn Fn(&[f64]) -> Trial) -> T) -> T {
        let remembered = RefCell::new(BTreeMap::<Vec<u64>, Trial>::new());
        let allowed =
            STATES_AT_ONCE / (1 + self.plan.count_of_states() + self.plan.moves.len() / 8);
        loop {
            let count = Cell::new(0);
            let trial = |tried: &[f64]| {
                let key: Vec<u64> = tried.iter().map(|value| value.to_bits()).collect();
                if let Some(known) = remembered.borrow().get(&key) {
                    return known.clone();
                }
                count.set(count.get() + 1);
                if count.get() > allowed {
                    return Trial::default();
                }
                remembered.borrow_mut().entry(key).or_insert(self.trial(tried)).clone()
            };
            let outcome = search(&trial);
            pause().await;
            if count.get() <= allowed {
                return outcome;
            }
        }
    }

    /// The tried values are in coherent SI.
    pub fn trial(&self, tried: &[f64]) -> Trial {
        let mut values = self.values.to_vec();
        self.plan.tried.iter().zip(tried).for_each(|(&variable, &value)| values[variable] = value);
        let watches_all = self.plan.count_of_states() <= MOST_WATCHED;
        let (mut misses, mut traits) = (Vec::new(), Vec::new());
        for (index, next) in self.plan.moves.iter().enumerate() {
            match self.make(next.relation, &next.action, &mut values, &mut misses) {
                Ok(Some(state)) if watches_all || self.can_jump(&next.action) => {
                    traits.push(state.piece());
                }
                Ok(_) => {}
                Err(failure) => {
                    let place = if watches_all { index as u8 } else { 0 };
                    return Trial {
                        misses: None,
                        traits: [&[place], &kind_of_failure(failure)[..]].concat(),
                    };
                }
            }
        }
        Trial { misses: Some(misses), traits }
    }

    /// A state that is fixed by T and p jumps from liquid to vapour.
    fn can_jump(&self, action: &Action) -> bool {
        let Action::Fix { pair, .. } = action else { return false };
        pair.map(|variable| self.problem.variables[variable].name.property())
            == [Some(Property::Temperature), Some(Property::Pressure)]
    }

    /// Makes one move, and gives the state that it fixes.
    fn make(
        &self,
        relation: usize,
        action: &Action,
        values: &mut [f64],
        misses: &mut Vec<Miss>,
    ) -> Result<Option<water::State>, Failure> {
        let problem = self.problem;
        let now = Evaluation { problem, values };
        match *action {
            Action::Isolate(variable) => values[variable] = now.isolate(relation, variable)?,
            Action::Saturate { value, at } => values[value] = now.saturate(value, at)?,
            Action::Test => misses.push(now.miss(relation)?),
            Action::Fix { pair, ref found, ref tested, .. } => {
                let states = now.states(pair, self.standards)?;
                self.has_had_choice.set(self.has_had_choice.get() || states.len() > 1);
                let state = states.get(self.pick.among(states.len())).ok_or(Failure::NoValue)?;
                for &variable in tested {
                    misses.push(now.miss_of_state(variable, state)?);
                }
                for &variable in found {
                    let value = Evaluation { problem, values }
                        .in_si(variable, &|property| state.get(property));
                    values[variable] = value.unwrap_or(f64::NAN);
                }
                return Ok(Some(state.clone()));
            }
        }
        Ok(None)
    }
}

fn kind_of_failure(failure: Failure) -> [u8; 8] {
    match failure {
        Failure::NoState(water::Error::If97(error)) => kind_of(Cause::NoState(error)),
        Failure::NoValue => [0; 8],
        Failure::Boiling => [1; 8],
        Failure::NoState(_) => [2; 8],
    }
}
