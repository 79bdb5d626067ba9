//! Which states of the list are joined on the diagram. `1-3-5, 1-2` is two paths.

use super::{Pin, StateList, states_named_in};
use crate::equations::names::{StateId, StateKind};
use crate::equations::reading::script;
use crate::units::Property::Pressure;
use std::fmt::Display;

pub const KEY: &str = "join";
pub const MOST: usize = 100;

/// The numbers of two states, in the order of the process.
pub type Join = (usize, usize);

/// `None` if the text is not made of paths.
pub fn parse(text: &str) -> Option<Vec<Join>> {
    let number = |state: StateId| (state.kind == StateKind::Real).then_some(state.number);
    script::joins(text)?.into_iter().map(|(from, to)| number(from).zip(number(to))).collect()
}

pub fn written<State: Copy + Display + PartialEq>(joins: &[(State, State)]) -> String {
    let mut paths: Vec<(String, State)> = Vec::new();
    for &(from, to) in joins {
        match paths.iter_mut().find(|(_, end)| *end == from) {
            Some(path) => *path = (format!("{}-{to}", path.0), to),
            None => paths.push((format!("{from}-{to}"), to)),
        }
    }
    paths.into_iter().map(|(path, _)| path).collect::<Vec<_>>().join(", ")
}

/// The text under the states' new numbers, without the joins of any that were removed.
pub fn renumbered(text: &str, new_number: &dyn Fn(usize) -> Option<usize>) -> String {
    let Some(joins) = parse(text) else { return text.to_owned() };
    let kept = joins.into_iter().filter_map(|(from, to)| new_number(from).zip(new_number(to)));
    written(&kept.collect::<Vec<_>>())
}

/// Until the user says otherwise, a state is joined to the one that it comes from: the first that a
/// formula of its own names, other than for its pressure, or else the one before it.
pub fn usual(list: &StateList) -> Vec<Join> {
    let source = |pin: &Pin| {
        let texts = pin.inputs.iter().filter(|(property, _)| *property != Pressure);
        let mut named = texts.flat_map(|(_, text)| states_named_in(text));
        named.find(|&number| number != StateId::SURROUNDINGS.number && number < pin.number)
    };
    let join = |pair: &[Pin]| (source(&pair[1]).unwrap_or(pair[0].number), pair[1].number);
    list.pins.windows(2).map(join).collect()
}
