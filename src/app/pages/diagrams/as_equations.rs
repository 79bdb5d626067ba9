//! The list of a link, with its formulas and its unknown, written as equations that mean the same.

use super::linked_formula::LinkedFormula;
use crate::app::form::atmosphere;
use crate::app::form::state_form::StateForm;
use crate::app::link::Params;
use crate::app::link::state_keys::QUALITY;
use crate::app::link::state_list::{PROBLEM, Pin, StateList, is_formula};
use crate::app::link::unknown::{EQUALS, GOAL, SOLVE};
use crate::equations::names::{Name, StateKind, is_in_word, is_name, is_pi};
use crate::equations::reading::problem::Problem;
use crate::units::Property;
use crate::units::dimension::{Dimension, Powers};
use crate::units::notation::Notation;
use crate::units::quantity::{self, narrowed};
use crate::units::unit::{ATMOSPHERE, Unit};

/// One equation, which gives a name its value.
#[derive(Clone)]
pub struct Line {
    pub name: String,
    right: String,
    formula: Option<LinkedFormula>,
    /// Its number among the link's lines of results.
    pub result: Option<usize>,
    has_own_name: bool,
    comment: String,
}

impl Line {
    fn plain(name: &str, right: &str) -> Self {
        let right = right.trim().trim_start_matches('=').trim_start().to_owned();
        Self {
            name: name.to_owned(),
            right,
            formula: None,
            result: None,
            has_own_name: false,
            comment: String::new(),
        }
    }

    fn of_formula(name: &str, text: &str) -> Self {
        let line = Self::plain(name, text);
        Self { formula: LinkedFormula::read(&line.right), ..line }
    }

    pub fn equation(&self) -> String {
        format!("{} = {}", self.name, self.right)
    }

    /// The unit that stood at its end.
    pub fn unit(&self) -> Option<Unit> {
        self.formula.as_ref()?.unit
    }

    fn is_value(&self) -> bool {
        self.formula.as_ref().is_none_or(LinkedFormula::is_value)
    }

    /// Whether it is a line of results with a name and a formula.
    fn is_named_result(&self) -> bool {
        self.has_own_name && !self.is_value()
    }

    /// As an item of the line `find`.
    fn wanted(&self) -> String {
        self.unit()
            .map_or_else(|| self.name.clone(), |unit| format!("{} in {}", self.name, unit.symbol))
    }
}

/// A pin's `quality` counts only for a T and p at boiling, as a T that is taken from another state may be.
fn quality_at_boiling<'a>(pin: &'a Pin, params: &Params) -> Option<&'a str> {
    let quality = pin.details.get(QUALITY)?;
    let mut keys = params.only(&|key| key == atmosphere::KEY);
    pin.inputs.iter().for_each(|(property, text)| keys.set(property.id(), text));
    let takes_temperature =
        keys.get("T").is_some_and(|text| is_formula(text, Property::Temperature));
    (takes_temperature || StateForm::new(&keys, Notation::default()).boiling.is_some())
        .then_some(quality)
}

/// The name that a line starts with, as in `work = h1-h2`, and its formula.
fn split_name(line: &str) -> (Option<&str>, &str) {
    let Some((before, formula)) = line.split_once('=') else { return (None, line) };
    (Some(before.trim()).filter(|name| !name.is_empty()), formula)
}

/// A text with the words changed that mean something else in an equation. `line_names` are the names of the link's lines.
fn reworded(text: &str, line_names: &[&str]) -> String {
    let reword = |piece: &str| {
        let word = piece.trim_end_matches(|letter| !is_in_word(letter));
        let name = Name::parse(word);
        let is_new_name = name.state().is_some_and(|state| {
            state.kind == StateKind::Ideal
                || !word.is_ascii() && !word.starts_with('ρ')
                || word.contains('_')
        });
        let word_now = match name {
            _ if line_names.contains(&word) && (is_new_name || is_pi(word)) => {
                format!("{word}_own")
            }
            // In a link saturation is always at the state's pressure.
            Name::Property(Property::SaturationPressure, state) => format!("p{state}"),
            _ => word.to_owned(),
        };
        word_now + &piece[word.len()..]
    };
    narrowed(text)
        .replace(['\n', '\r'], " ")
        .split_inclusive(|letter| !is_in_word(letter))
        .map(reword)
        .collect()
}

/// What a name measures. `known` has that for the link's own names.
fn powers_of(name: &str, known: &[(String, Powers)]) -> Option<Powers> {
    match Name::parse(name) {
        Name::Property(property, _) => Some(property.dimension().powers()),
        Name::Exergy(_) => Some(Dimension::Energy.powers()),
        Name::Plain(_) if is_pi(name) => Some(Powers::default()),
        Name::Plain(_) => known.iter().find(|entry| entry.0 == name).map(|entry| entry.1),
    }
}

pub struct Equations {
    words: String,
    pub lines: Vec<Line>,
    /// The line whose number is to be found, which is not among the others.
    pub unknown: Option<Line>,
    /// In MPa.
    pub atmosphere: f64,
}

impl Equations {
    pub fn of(list: &StateList, params: &Params) -> Self {
        let names: Vec<&str> = list.lines.iter().filter_map(|line| split_name(line).0).collect();
        let mut lines = Vec::new();
        for pin in &list.pins {
            let start = lines.len();
            for (property, text) in pin.inputs.iter().filter(|(_, text)| !text.trim().is_empty()) {
                let read = if is_formula(text, *property) { Line::of_formula } else { Line::plain };
                lines.push(read(&pin.key_of(*property), &reworded(text, &names)));
            }
            lines.extend(
                quality_at_boiling(pin, params)
                    .map(|x| Line::plain(&pin.key_of(Property::Quality), x)),
            );
            lines[start..]
                .iter_mut()
                .take(1)
                .for_each(|line| line.comment = reworded(&pin.name, &[]));
        }
        for (number, line) in (1..).zip(&list.lines) {
            let line = reworded(line, &names);
            let (name, formula) = split_name(&line);
            if !formula.trim().is_empty() {
                let made_up = ["result", "line", "result_"].map(|word| format!("{word}{number}"));
                let free =
                    made_up.iter().map(String::as_str).find(|candidate| !names.contains(candidate));
                let read = Line::of_formula(name.or(free).unwrap_or_default(), formula);
                lines.push(Line {
                    result: Some(number),
                    has_own_name: name.is_some_and(is_name),
                    ..read
                });
            }
        }
        let surroundings = ["T0", "p0"].map(|key| Some(Line::plain(key, params.get(key)?)));
        lines.extend(surroundings.into_iter().flatten());
        let mut equations = Self {
            words: list.settings.get(PROBLEM).unwrap_or_default().to_owned(),
            lines,
            unknown: None,
            atmosphere: atmosphere::read(params).unwrap_or(ATMOSPHERE),
        };
        equations.write_formulas();
        let setting = |key| {
            Some(reworded(list.settings.get(key)?, &names)).filter(|text| !text.trim().is_empty())
        };
        if let Some(unknown) = setting(SOLVE) {
            equations.solve_for(&unknown, setting(GOAL), setting(EQUALS));
        }
        equations
    }

    pub fn statements(&self) -> Vec<String> {
        self.lines.iter().map(Line::equation).collect()
    }

    /// What a formula's unit means depends on what its names measure, and those may be other formulas.
    fn write_formulas(&mut self) {
        let mut known: Vec<(String, Powers)> = Vec::new();
        for line in self.lines.iter().cycle().take(self.lines.len().pow(2)) {
            if known.iter().all(|entry| entry.0 != line.name) {
                let powers = line
                    .formula
                    .as_ref()
                    .and_then(|formula| formula.powers(&|name| powers_of(name, &known)));
                known.extend(powers.map(|powers| (line.name.clone(), powers)));
            }
        }
        for line in &mut self.lines {
            if let Some(formula) = &line.formula {
                line.right = formula.written(&|name| powers_of(name, &known));
            }
        }
    }

    /// Puts the known result in the place of the unknown's own line. Without such a line, nothing is sought.
    fn solve_for(&mut self, unknown: &str, goal: Option<String>, equals: Option<String>) {
        let is_its_line =
            |line: &Line| Name::parse(&line.name) == Name::parse(unknown) && line.is_value();
        let Some(place) = self.lines.iter().position(is_its_line) else { return };
        let goal = goal.or(self.last_results().last().map(|line| line.name.clone()));
        let known = goal.zip(equals).map(|(goal, equals)| {
            let problem = Problem::read(&self.statements(), self.atmosphere).unwrap_or_default();
            let bare =
                match problem.find(&Name::parse(&goal)).map(|index| &problem.variables[index]) {
                    Some(variable)
                        if variable.dimension() == Dimension::Temperature
                            && !variable.is_temperature =>
                    {
                        Dimension::TemperatureDifference
                    }
                    other => other.map_or(Dimension::Number, |variable| variable.dimension()),
                };
            Line::plain(&goal, &quantity::with_unit(&equals, bare.usual_unit()))
        });
        self.unknown = Some(self.lines.remove(place));
        self.lines.extend(known);
    }

    /// The lines that a problem in words leads with.
    pub fn last_results(&self) -> Vec<&Line> {
        /// A problem seldom asks for more, and its working ends with what it asks for.
        const MOST: usize = 3;
        let mut results: Vec<&Line> =
            self.lines.iter().filter(|line| line.is_named_result()).collect();
        results.split_off(results.len().saturating_sub(MOST))
    }

    /// The whole problem, for its worksheet.
    pub fn text(&self, joins: &str) -> String {
        let words = self
            .words
            .lines()
            .filter(|line| !line.trim().is_empty())
            .map(|line| format!("# {line}"));
        let with_comment = |line: &Line| match line.comment.trim() {
            "" => line.equation(),
            comment => format!("{}  # {comment}", line.equation()),
        };
        let wanted =
            self.unknown.as_ref().map_or_else(|| self.last_results(), |unknown| vec![unknown]);
        let wanted: Vec<String> = wanted.into_iter().map(Line::wanted).collect();
        let last = [("find", wanted.join(", ")), ("join", joins.to_owned())]
            .into_iter()
            .filter(|statement| !statement.1.is_empty());
        let last = last.map(|(word, rest)| format!("{word} {rest}"));
        words.chain(self.lines.iter().map(with_comment)).chain(last).collect::<Vec<_>>().join("\n")
    }
}
