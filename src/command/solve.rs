//! Solves a file of equations, as the worksheet “Your own problem” does.

use super::question::Settings;
use super::table::{Row, Table};
use super::{Failure, asks_for_help};
use crate::equations::remark::with_lines;
use crate::equations::solved::Known;
use crate::equations::solving::branch::Step;
use crate::equations::{Note, Outcome, Solution};
use crate::numerals::format;
use crate::tables::reading::decode::{WINDOWS_1252, decode, unicode_label};
use crate::units::notation::Notation;
use crate::units::unit::ATMOSPHERE;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::Read;

const USAGE: &str = "usage: steamlab solve FILE [units=US] [digits=9] [atm=95kPa]
Solves the equations in a text file, or on standard input if FILE is -.
Write one on each line, in any order:

  T1 = 400 C
  p1 = 4 MPa
  p2 = 100 kPa
  s2 = s1
  w = h1 - h2

What is wrong or missing goes to standard error, and the exit status is then 1.";
const MOST_BYTES: usize = 1_000_000;

pub fn output(arguments: &[OsString]) -> Result<String, Failure> {
    if asks_for_help(arguments) {
        return Ok(format!("{USAGE}\n"));
    }
    let (path, options) = arguments.split_first().ok_or(Failure::Usage(USAGE.to_owned()))?;
    let Settings { notation, atmosphere } = Settings::read(options)?;
    let refuse = |why: String| Failure::Refusal(format!("{}: {why}", path.display()));
    let text = read(path).map_err(refuse)?;
    let outcome = Outcome::of(&text, atmosphere.unwrap_or(ATMOSPHERE))
        .map_err(|error| refuse(error.to_string()))?;
    if outcome.script.statements.is_empty() {
        return Err(refuse("It has no equations.".to_owned()));
    }
    let count = outcome.solutions().count();
    let (mut output, mut notes) = (String::new(), Vec::new());
    for (number, solution) in (1..).zip(outcome.solutions()) {
        if count > 1 {
            output += &format!("\nSolution {number} of {count}\n");
        }
        output += &table(solution, notation).write();
        output += &working(solution, &outcome);
        for note in Note::all(solution, &outcome.script, notation).iter().map(Note::to_string) {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
    let output = output.trim_start_matches('\n');
    if outcome.is_complete() {
        notes.iter().for_each(|note| super::remark(note));
        return Ok(output.to_owned());
    }
    super::print(output)?;
    Err(Failure::Refusal(notes.join("\n")))
}

fn read(path: &OsStr) -> Result<String, String> {
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(std::io::stdin()),
        _ => Box::new(File::open(path).map_err(|error| error.to_string())?),
    };
    let mut bytes = Vec::new();
    source
        .take(MOST_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| error.to_string())?;
    if bytes.len() > MOST_BYTES {
        return Err(format!("A problem can have at most {} bytes.", format::count(MOST_BYTES)));
    }
    let label = unicode_label(&bytes).unwrap_or(WINDOWS_1252);
    decode(&bytes, label, None).map_err(|_| "This is not a plain text file.".to_owned())
}

/// Which lines took a search, and which were not needed.
fn working(solution: Solution, Outcome { script, solved }: &Outcome) -> String {
    let problem = solution.problem;
    let search = |step: &Step| {
        let Step::Search { tried, relations } = step else { return None };
        let names: Vec<String> =
            tried.iter().map(|&variable| problem.variables[variable].name.to_string()).collect();
        let lines = script.lines_of(
            relations.iter().filter_map(|&relation| problem.relations[relation].statement()),
        );
        let sentence = format!("A search found {}.", format::listed(&names));
        Some(format!("\n{}\n", with_lines(&lines, &sentence)))
    };
    let checks = script.lines_of(solved.checks.iter().chain(&solution.branch.confirmed).copied());
    let checks = (!checks.is_empty())
        .then(|| format!("\n{}\n", with_lines(&checks, "Not needed, and in agreement.")));
    solution.branch.steps.iter().filter_map(search).chain(checks).collect()
}

fn table(solution: Solution, notation: Notation) -> Table {
    let mut table = Table::default();
    let mut add = |heading: String, values: Vec<Known>| {
        if !values.is_empty() {
            table.add_heading(heading);
        }
        for known in values {
            let unit = known.unit(notation);
            let number = format::plain(known.measure.express(unit), notation.digits);
            table.add_row(Row {
                name: known.variable.name.to_string(),
                number,
                unit: unit.symbol,
                ..Row::default()
            });
        }
    };
    let of_state =
        |state| solution.all_known().filter(|known| known.variable.name.state() == state).collect();
    add(
        "Answer".to_owned(),
        solution.answers().into_iter().filter_map(|variable| solution.known(variable)).collect(),
    );
    add("Values".to_owned(), of_state(None));
    for &id in &solution.problem.states {
        let fixed = solution.branch.states.iter().find(|fixed| fixed.id == id);
        let phase =
            fixed.map(|fixed| format!(": {}", fixed.state.phase_name())).unwrap_or_default();
        add(format!("State {id}{phase}"), of_state(Some(id)));
    }
    table
}
