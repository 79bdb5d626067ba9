//! Which states of the list are joined on the diagram. `1-3-5, 1-2` is two paths.

use super::reference::{Reference, SURROUNDINGS, is_in_word};
use super::{Pin, StateList};
use crate::units::Property::Pressure;

pub const KEY: &str = "join";
pub const MOST: usize = 100;

/// The numbers of two states, in the order of the process.
pub type Join = (usize, usize);

/// `None` if the text is not made of paths.
pub fn parse(text: &str) -> Option<Vec<Join>> {
    let mut joins = Vec::new();
    for path in text.split([',', ';']) {
        let words = path.split(['-', '–', '−', '→', '>']).map(str::trim);
        // A path that is still being typed ends with a dash.
        let numbers = words.filter(|word| !word.is_empty()).map(|word| word.parse().ok());
        let numbers: Vec<usize> = numbers.collect::<Option<_>>()?;
        joins.extend(numbers.windows(2).map(|pair| (pair[0], pair[1])));
    }
    Some(joins)
}

pub fn written(joins: &[Join]) -> String {
    let mut paths: Vec<(String, usize)> = Vec::new();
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
        let words = texts.flat_map(|(_, text)| text.split(|letter| !is_in_word(letter)));
        let mut named = words.filter_map(Reference::parse).map(|reference| reference.number);
        named.find(|&number| number != SURROUNDINGS && number < pin.number)
    };
    let join = |pair: &[Pin]| (source(&pair[1]).unwrap_or(pair[0].number), pair[1].number);
    list.pins.windows(2).map(join).collect()
}
