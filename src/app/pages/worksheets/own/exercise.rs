//! The user's own problem as it is set for students, who get no editor.

use super::content::TITLE;
use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Content};
use crate::app::form::range::Range;
use crate::app::link::Params;
use crate::app::pages::worksheets::exercise::template::range_in;
use crate::equations::names::{Name, is_in_word, is_name};
use crate::equations::reading::script::Script;
use crate::equations::{Kind, Note};
use crate::numerals::number;
use crate::units::notation::Notation;
use crate::units::quantity::{split_typed, with_unit};

/// The name and the value of a line such as `p1 = 4`, with any unit that a bare number has there.
fn value_in(line: &str) -> Option<(&str, String)> {
    let (left, right) = line.split_once('=')?;
    let (name, value) = if is_name(right.trim()) { (right, left) } else { (left, right) };
    let (name, value) = (name.trim(), value.trim());
    let bare = Name::parse(name).property().map(|property| property.dimension().usual_unit());
    (is_name(name) && split_typed(value).is_some())
        .then(|| (name, bare.map_or(value.to_owned(), |bare| with_unit(value, bare))))
}

/// Whether a line has a number that is data. A law has no others than 0, 1 and 2.
fn has_data(line: &str) -> bool {
    let mut words = line.split(|letter| !is_in_word(letter) && letter != '.');
    words.any(|word| {
        word.starts_with(|first: char| first.is_ascii_digit() || first == '.')
            && !["0", "1", "2"].contains(&word)
    })
}

/// The words at the top, with its value in the place of each name in braces.
pub fn words(script: &Script, drawn: &[String]) -> String {
    let undrawn = |line| {
        range_in(line).and_then(|(name, range)| Some((name, Range::parse(range).ok()?.phrase(""))))
    };
    let values = drawn.iter().filter_map(|line| undrawn(line).or_else(|| value_in(line)));
    values.fold(script.words.clone(), |words, (name, value)| {
        words.replace(&format!("{{{name}}}"), &value)
    })
}

/// Adds the givens to the words. `drawn` are the script's statements with a number for each range. The other
/// equations are only a hint, unless there are no words.
pub fn set_task(content: &mut Content, script: &Script, drawn: &[String]) {
    let (mut givens, mut equations) =
        (Vec::new(), Table::new("Equations", &[("Line", ""), ("Equation", "")]));
    for ((typed, drawn), line) in script.statements.iter().zip(drawn).zip(&script.lines) {
        match value_in(drawn) {
            Some((name, value)) => givens.push(format!("{name} = {value}")),
            None if !drawn.contains('=') => {}
            None if typed != drawn || has_data(drawn) => givens.push(drawn.clone()),
            None => {
                equations.rows.push(vec![Cell::figures(line.to_string()), Cell::verbatim(drawn)])
            }
        }
    }
    let givens =
        if givens.is_empty() { String::new() } else { format!("Given: {}.", givens.join("; ")) };
    content.document.task = format!("{} {givens}", words(script, drawn)).trim().to_owned();
    if !equations.rows.is_empty() {
        let table = Block::Table(equations.into());
        content.push(if script.words.is_empty() {
            table
        } else {
            Block::Fold("A hint: the equations".to_owned(), vec![table])
        });
    }
}

/// The task alone, as a student gets it on paper.
pub fn handed_out(script: &Script, drawn: &[String], notation: Notation) -> Content {
    let mut content = Content::new(TITLE, &Params::default(), notation);
    set_task(&mut content, script, drawn);
    content.document.working.retain(|block| !matches!(block, Block::Fold(..)));
    content
}

/// For each range that cannot be read, and each whose value the words seem to state.
pub fn notes_on_ranges(script: &Script) -> Vec<Note> {
    let note = |(statement, &line): (&String, &usize)| {
        let (name, range) = range_in(statement)?;
        let (kind, message) = match Range::parse(range) {
            Err(error) => (Kind::Unreadable, error.to_string()),
            Ok(range) => {
                let mut words =
                    script.words.split(' ').map(|word| word.trim_end_matches(['.', ',']));
                let stated = words
                    .find(|word| number::parse(word).is_ok_and(|number| range.covers(number)))?;
                let message = format!(
                    "The words at the top say {stated}. If that is this value, write {{{name}}} in its place, and each student reads their own."
                );
                (Kind::Caution, message)
            }
        };
        Some(Note { kind, lines: vec![line], message })
    };
    script.statements.iter().zip(&script.lines).filter_map(note).collect()
}
