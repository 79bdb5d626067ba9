//! What stands beside each line of the editor.

use crate::equations::reading::problem::Relation;
use crate::equations::reading::script::Script;
use crate::equations::solved::Known;
use crate::equations::solving::branch::Step;
use crate::equations::solving::frontier::Action;
use crate::equations::{Kind, Note, Solution};
use crate::numerals::format;
use crate::units::notation::Notation;
use crate::units::quantity::join;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mark {
    #[default]
    Plain,
    /// The line has found what the problem asks for.
    Answer,
    Doubt,
    Fault,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Finding {
    pub text: String,
    pub mark: Mark,
}

fn stated(known: Known, notation: Notation) -> String {
    let unit = known.unit(notation);
    let number = format::significant(known.measure.express(unit), notation.digits);
    format!("{} = {}", format::cut_short(&known.variable.name.to_string(), 16), join(&number, unit))
}

fn has_implied_unit(relation: &Relation) -> bool {
    relation
        .equation()
        .and_then(|equation| equation.value)
        .is_some_and(|value| value.has_implied_unit)
}

/// Each statement that has found a variable, with that one.
fn found_by_statements(solution: Solution, answers: &[usize]) -> Vec<(usize, usize)> {
    let relations = &solution.problem.relations;
    let steps = &solution.branch.steps;
    let isolated = |step: &Step| match step {
        // A given is repeated only to show the unit that it was taken in.
        Step::Move(made)
            if !relations[made.relation].is_given()
                || has_implied_unit(&relations[made.relation]) =>
        {
            match made.action {
                Action::Isolate(variable) => {
                    Some((relations[made.relation].statement()?, variable))
                }
                _ => None,
            }
        }
        _ => None,
    };
    let mut found: Vec<(usize, usize)> = steps.iter().filter_map(isolated).collect();
    // The line that a search has satisfied shows an answer or one of its own unknowns, if no other line does.
    for (place, step) in steps.iter().enumerate() {
        let Step::Search { relations: together, .. } = step else { continue };
        let was_unknown = |variable: &usize| {
            !steps[..place].iter().any(|earlier| earlier.found().contains(variable))
        };
        for relation in together.iter().map(|&index| &relations[index]) {
            let Some(statement) = relation
                .statement()
                .filter(|&statement| found.iter().all(|other| other.0 != statement))
            else {
                continue;
            };
            let is_in_search = |variable: &&usize| {
                together.iter().any(|&other| relations[other].variables.contains(variable))
            };
            let unknowns = answers
                .iter()
                .filter(is_in_search)
                .chain(&relation.variables)
                .copied()
                .filter(was_unknown);
            let unshown =
                unknowns.min_by_key(|&variable| found.iter().any(|other| other.1 == variable));
            found.extend(unshown.map(|variable| (statement, variable)));
        }
    }
    found
}

/// One for each line up to the last statement. `checks` are the statements that agree to their digits.
pub fn values(
    solution: Solution,
    checks: &[usize],
    script: &Script,
    notation: Notation,
) -> Vec<Finding> {
    let mut findings = vec![Finding::default(); script.lines.last().copied().unwrap_or(0)];
    let answers = solution.answers();
    for (statement, variable) in found_by_statements(solution, &answers) {
        let Some(known) = solution.known(variable) else { continue };
        let finding = &mut findings[script.lines[statement] - 1];
        // A line of several equations has room for one, and an answer comes first.
        if answers.contains(&variable) {
            *finding = Finding { text: stated(known, notation), mark: Mark::Answer };
        } else if finding.text.is_empty() {
            finding.text = stated(known, notation);
        }
    }
    for line in script.lines_of(checks.iter().chain(&solution.branch.confirmed).copied()) {
        if findings[line - 1].text.is_empty() {
            "✓ agrees".clone_into(&mut findings[line - 1].text);
        }
    }
    findings
}

/// Marks the lines that the notes are about.
pub fn mark(findings: &mut Vec<Finding>, notes: &[Note]) {
    // The faults are first among the notes, and win.
    for note in notes.iter().rev() {
        for &line in &note.lines {
            findings.resize(findings.len().max(line), Finding::default());
            let finding = &mut findings[line - 1];
            let fault = |text: &str| Finding { text: format!("✗ {text}"), mark: Mark::Fault };
            *finding = match note.kind {
                Kind::Unreadable => fault("cannot be read"),
                Kind::Units => fault("units do not fit"),
                Kind::NoSolution => fault("no solution"),
                Kind::TooMany => fault("disagrees"),
                Kind::TooFew | Kind::Caution if finding.text.is_empty() => {
                    Finding { text: "see the note".to_owned(), mark: Mark::Doubt }
                }
                Kind::TooFew | Kind::Caution => Finding { mark: Mark::Doubt, ..finding.clone() },
            };
        }
    }
}

/// Shows beside each range the value that was drawn from it.
pub fn add_drawn(findings: &mut Vec<Finding>, script: &Script, drawn: &[String]) {
    let all = script.statements.iter().zip(drawn).zip(&script.lines);
    for ((_, drawn), &line) in all.filter(|((typed, drawn), _)| typed != drawn) {
        findings.resize(findings.len().max(line), Finding::default());
        if findings[line - 1].text.is_empty() {
            findings[line - 1].text = format::cut_short(drawn, 26);
        }
    }
}
