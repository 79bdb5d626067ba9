//! A problem's text, cut into its statements.

use crate::equations::names::StateId;
use crate::equations::{Error, LONGEST_LINE, MOST_LINES};
use crate::units::quantity::narrowed;
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Script {
    /// The problem in words, from the comments at the top.
    pub words: String,
    /// Without comments, so that no change of a comment changes them.
    pub statements: Vec<String>,
    /// The line of each statement, counted from 1.
    pub lines: Vec<usize>,
}

impl Script {
    pub fn read(text: &str) -> Result<Self, Error> {
        let text = text.replace("\r\n", "\n");
        let lines = (1..).zip(text.split(['\n', '\r']));
        let mut script = Self::default();
        for (count, (number, line)) in lines.filter(|(_, line)| !line.trim().is_empty()).enumerate()
        {
            if line.chars().nth(LONGEST_LINE).is_some() {
                return Err(Error::LineTooLong);
            }
            let (code, comment) = line.split_once(['#', '＃']).unwrap_or((line, ""));
            for statement in
                apart(&with_round_brackets(&narrowed(code))).into_iter().flat_map(unchained)
            {
                script.statements.push(statement);
                script.lines.push(number);
            }
            if count == MOST_LINES || script.statements.len() > MOST_LINES {
                return Err(Error::TooManyLines);
            }
            if script.statements.is_empty() {
                script.words = format!("{} {}", script.words, comment.trim()).trim().to_owned();
            }
        }
        Ok(script)
    }

    /// The lines of some statements, each once and in order.
    pub fn lines_of(&self, statements: impl IntoIterator<Item = usize>) -> Vec<usize> {
        let lines: BTreeSet<usize> =
            statements.into_iter().map(|statement| self.lines[statement]).collect();
        lines.into_iter().collect()
    }
}

/// Square brackets group as round ones do, and `h[2]` is `h2`.
fn with_round_brackets(code: &str) -> String {
    let mut pieces = code.split('[');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_index = |(inside, _): &(&str, &str)| {
            text.ends_with(char::is_alphabetic) && StateId::parse(inside).is_some()
        };
        text += &piece
            .split_once(']')
            .filter(is_index)
            .map_or(format!("({piece}"), |(index, rest)| format!("{index}{rest}"));
    }
    text.replace(']', ")")
}

/// The statements of a line. A semicolon ends one, and so does a comma between two equations. Inside brackets both
/// separate a function's arguments.
fn apart(line: &str) -> Vec<&str> {
    let (mut statements, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, letter) in line.char_indices() {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        let is_between = || {
            line[at..].starts_with(", ")
                && line[start..at].contains('=')
                && line[at..].contains('=')
        };
        if depth <= 0 && (letter == ';' || is_between()) {
            statements.push(&line[start..at]);
            start = at + 1;
        }
    }
    statements.push(&line[start..]);
    statements.into_iter().map(str::trim).filter(|part| !part.is_empty()).collect()
}

/// `a = b = c` is two equations.
fn unchained(statement: &str) -> Vec<String> {
    let sides: Vec<&str> = statement.split('=').map(str::trim).collect();
    if sides.len() <= 2 || sides.contains(&"") {
        return vec![statement.to_owned()];
    }
    sides.windows(2).map(|pair| pair.join(" = ")).collect()
}

#[derive(Clone, Copy)]
pub enum Statement<'a> {
    Equation(&'a str, &'a str),
    /// With the names that are asked for.
    Find(&'a str),
    /// With the paths.
    Join(&'a str),
    Unknown,
}

impl<'a> Statement<'a> {
    pub fn read(text: &'a str) -> Self {
        if let Some((left, right)) = text.split_once('=') {
            let (left, right) = (left.trim(), right.trim());
            return if right == "?" { Self::Find(left) } else { Self::Equation(left, right) };
        }
        let (word, rest) = text.split_once([' ', '\t', ':']).unwrap_or((text, ""));
        match word.to_ascii_lowercase().as_str() {
            "find" => Self::Find(rest),
            "join" => Self::Join(rest),
            _ => Self::Unknown,
        }
    }
}

/// Two states, in the order of the process.
pub type Join = (StateId, StateId);

/// Reads paths such as `1-3-5, 1-2s`.
pub fn joins(text: &str) -> Option<Vec<Join>> {
    let mut joins = Vec::new();
    for path in text.split([',', ';']) {
        let words = path.split(['-', '–', '−', '→', '>']).map(str::trim);
        // A path that is still being typed ends with a dash.
        let states = words.filter(|word| !word.is_empty()).map(StateId::parse);
        let states: Vec<StateId> = states.collect::<Option<_>>()?;
        joins.extend(states.windows(2).map(|pair| (pair[0], pair[1])));
    }
    Some(joins)
}
