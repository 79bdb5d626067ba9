//! The states that are pinned on the Diagrams page, as they are typed and kept in its link.
//!
//! State n is the key `pin<n>`, which holds the calculator's keys, and its name is `label<n>`. A link may
//! also state a problem: by formulas in those keys, by lines of results in `result<n>`, and by an unknown.

pub mod joins;

use super::unknown::{EQUALS, GOAL, SOLUTION, SOLVE};
use super::{Changes, Params};
use crate::equations::names::{Name, is_in_word, is_pi};
use crate::formula::Formula;
use crate::numerals::format;
use crate::numerics::order;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::{notation, quantity};

/// The page whose link holds the list.
pub const PATH: &str = "diagrams";
pub const MOST_STATES: usize = 30;
pub const MOST_LINES: usize = 30;

/// The problem in the user's own words.
pub const PROBLEM: &str = "problem";
/// The other keys that belong to the list, and go when it is cleared.
const SETTINGS: [&str; 6] = [PROBLEM, joins::KEY, SOLVE, GOAL, EQUALS, SOLUTION];

/// Stands for a typed `;`, which would end a value inside `pin<n>`.
const TYPED_SEMICOLON: &str = "；";

#[derive(Clone, Debug, PartialEq)]
pub struct Pin {
    /// What formulas call it: the 2 of `h2`.
    pub number: usize,
    pub name: String,
    /// Each text is a value with its unit, or a formula.
    pub inputs: [(Property, String); 2],
    /// The calculator's other keys, such as which of several states is meant.
    pub details: Params,
}

/// The numbers of the states whose properties a formula uses.
fn states_named_in(text: &str) -> impl Iterator<Item = usize> {
    text.split(|letter| !is_in_word(letter))
        .filter_map(|word| Some(Name::parse(word).state()?.number))
}

/// Whether a state's field holds a formula, and not a value or a mistyped one.
pub fn is_formula(text: &str, property: Property) -> bool {
    let text = quantity::narrowed(text);
    let has_names =
        Formula::parse_start(&text).is_ok_and(|(formula, _)| !formula.names().is_empty());
    (has_names || states_named_in(&text).next().is_some())
        && quantity::parse_input(&text, property.dimension().usual_unit()).is_err()
}

impl Pin {
    fn new(number: usize, keys: Params) -> Self {
        let mut inputs = Vec::new();
        let mut details = Params::default();
        for (key, text) in keys.0 {
            match Property::input_named(&key) {
                Some(property) if inputs.len() < 2 => {
                    // A bare number in a link is in the usual unit, and not in the user's.
                    let text = text.replace(TYPED_SEMICOLON, ";");
                    inputs.push((
                        property,
                        quantity::with_unit(&text, property.dimension().usual_unit()),
                    ));
                }
                _ => details.0.push((key, text)),
            }
        }
        let mut inputs = inputs.into_iter();
        let first = inputs.next().unwrap_or((Temperature, String::new()));
        let other = if first.0 == Pressure { Temperature } else { Pressure };
        let second = inputs.next().unwrap_or((other, String::new()));
        Self { number, name: String::new(), inputs: [first, second], details }
    }

    fn packed(&self) -> String {
        let key = |(property, text): &(Property, String)| {
            (property.id().to_owned(), text.replace(';', TYPED_SEMICOLON))
        };
        Params(self.inputs.iter().map(key).chain(self.details.0.clone()).collect()).packed()
    }

    /// Edits its keys, as those of the calculator would be.
    pub fn apply(&mut self, changes: &Changes) {
        let mut keys = Params::unpacked(&self.packed());
        keys.apply(changes);
        *self = Self { name: self.name.clone(), ..Self::new(self.number, keys) };
    }

    /// What formulas call one of its properties, such as `h2`.
    pub fn key_of(&self, property: Property) -> String {
        format!("{}{}", property.id(), self.number)
    }

    /// Its name, or else its number.
    pub fn label(&self) -> String {
        match self.name.trim() {
            "" => self.number.to_string(),
            name => format::excerpt(name),
        }
    }

    pub fn set_text(&mut self, index: usize, text: &str) {
        text.clone_into(&mut self.inputs[index].1);
        self.details = Params::default();
    }

    /// What was typed stays, and a number whose unit no longer fits takes the user's.
    pub fn set_property(&mut self, index: usize, property: Property, notation: notation::Notation) {
        let unit = notation.unit_of(property);
        let typed = self.inputs[index].1.clone();
        let text = match quantity::split_typed(&typed) {
            Some((number, suffix)) if suffix.is_empty() || unit.respelled(suffix).is_none() => {
                quantity::join(number, unit)
            }
            _ => typed,
        };
        self.inputs[index].0 = property;
        self.set_text(index, &text);
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct StateList {
    /// In order of their numbers, in which a link may leave gaps.
    pub pins: Vec<Pin>,
    /// Each a formula, or `name = formula`.
    pub lines: Vec<String>,
    /// Its wording, its joins and its unknown, by their keys.
    pub settings: Params,
}

/// The number in a key such as `pin3`.
fn numbered(key: &str, prefix: &str) -> Option<usize> {
    key.strip_prefix(prefix)?.parse().ok()
}

impl StateList {
    pub fn read(params: &Params) -> Self {
        let value = |prefix: &str, number: usize| params.get(&format!("{prefix}{number}"));
        let pin = |number| {
            let name = value("label", number).unwrap_or_default().to_owned();
            Some(Pin { name, ..Pin::new(number, Params::unpacked(value("pin", number)?)) })
        };
        let last = (1..=MOST_LINES).rfind(|&number| value("result", number).is_some());
        let line = |number| value("result", number).unwrap_or_default().to_owned();
        Self {
            pins: (1..=MOST_STATES).filter_map(pin).collect(),
            lines: (1..=last.unwrap_or(0)).map(line).collect(),
            settings: params.only(&|key| SETTINGS.contains(&key)),
        }
    }

    /// Whether a link has states or lines beyond the limits, which are not read.
    pub fn overflows(params: &Params) -> bool {
        let is_beyond = |key: &str| {
            numbered(key, "pin") > Some(MOST_STATES) || numbered(key, "result") > Some(MOST_LINES)
        };
        params.0.iter().any(|(key, _)| is_beyond(key))
    }

    pub fn write(&self, params: &mut Params) {
        params.retain(|key| {
            ["pin", "label", "result"].iter().all(|prefix| numbered(key, prefix).is_none())
                && !SETTINGS.contains(&key)
        });
        for pin in &self.pins {
            params.set(&format!("pin{}", pin.number), &pin.packed());
            if !pin.name.is_empty() {
                params.set(&format!("label{}", pin.number), &pin.name);
            }
        }
        for (number, line) in (1..).zip(&self.lines) {
            params.set(&format!("result{number}"), line);
        }
        params.0.extend(self.settings.0.clone());
    }

    /// Changes the list that a link holds.
    pub fn edit(params: &mut Params, change: &dyn Fn(&mut Self)) {
        let mut list = Self::read(params);
        change(&mut list);
        list.write(params);
    }

    pub fn pin(&self, number: usize) -> Option<&Pin> {
        self.pins.iter().find(|pin| pin.number == number)
    }

    pub fn is_empty(&self) -> bool {
        let has_setting = self.settings.0.iter().any(|(_, text)| !text.is_empty());
        self.pins.is_empty() && self.lines.is_empty() && !has_setting
    }

    /// Whether it has more than plain values.
    pub fn is_problem(&self) -> bool {
        let has_known_name = |text: &str| {
            states_named_in(text).next().is_some()
                || text.split(|letter| !is_in_word(letter)).any(is_pi)
        };
        let mut inputs = self.pins.iter().flat_map(|pin| &pin.inputs);
        self.asks_for_results()
            || inputs.any(|(property, text)| is_formula(text, *property) && has_known_name(text))
    }

    /// Whether it has a line of results, or an unknown.
    pub fn asks_for_results(&self) -> bool {
        self.lines.iter().any(|line| !line.trim().is_empty())
            || self.settings.get(SOLVE).is_some_and(|name| !name.is_empty())
    }

    pub fn is_full(&self) -> bool {
        self.pins.len() >= MOST_STATES
    }

    /// Adds a state at the end, unless the list is full.
    pub fn add(&mut self, keys: Params) {
        if self.is_full() {
            return;
        }
        // Formulas know the states by their numbers, so in a problem those must stay.
        if self.is_problem() && self.pin(MOST_STATES).is_some() {
            let free = (1..MOST_STATES).rfind(|&number| self.pin(number).is_none());
            self.pins.extend(free.map(|number| Pin::new(number, keys)));
            return order::sort_by_key(&mut self.pins, |pin| pin.number);
        }
        if self.pin(MOST_STATES).is_some() {
            let numbers: Vec<usize> = self.pins.iter().map(|pin| pin.number).collect();
            self.renumber(&|old| Some(numbers.iter().position(|&number| number == old)? + 1));
        }
        let last = self.pins.last().map_or(0, |pin| pin.number);
        self.pins.push(Pin::new(last + 1, keys));
    }

    pub fn add_blank(&mut self) {
        self.add(Params::default());
    }

    /// The number of the last state that was typed just as these keys are.
    pub fn number_of(&self, keys: &Params) -> Option<usize> {
        let wanted = Pin::new(0, keys.clone());
        let is_same = |pin: &&Pin| pin.inputs == wanted.inputs && pin.details == wanted.details;
        self.pins.iter().rfind(is_same).map(|pin| pin.number)
    }

    /// The number of the state so many places further down.
    pub fn neighbour(&self, number: usize, places: isize) -> Option<usize> {
        let index = self.pins.iter().position(|pin| pin.number == number)?;
        Some(self.pins.get(index.checked_add_signed(places)?)?.number)
    }

    pub fn swap(&mut self, a: usize, b: usize) {
        self.renumber(&|old| match old {
            _ if old == a => Some(b),
            _ if old == b => Some(a),
            _ => Some(old),
        });
    }

    pub fn remove(&mut self, number: usize) {
        self.pins.retain(|pin| pin.number != number);
        self.renumber(&|old| (old != number).then(|| old - usize::from(old > number)));
    }

    fn renumber(&mut self, new_number: &dyn Fn(usize) -> Option<usize>) {
        for pin in &mut self.pins {
            pin.number = new_number(pin.number).unwrap_or(pin.number);
        }
        order::sort_by_key(&mut self.pins, |pin| pin.number);
        if let Some(text) = self.settings.get(joins::KEY) {
            self.settings.set(joins::KEY, &joins::renumbered(text, new_number));
        }
    }
}
