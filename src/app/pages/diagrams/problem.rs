//! A problem that came in the page's link: solved as equations, and shown with its results.

use super::as_equations::{Equations, Line};
use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Content, Headline};
use crate::app::form::atmosphere;
use crate::app::form::choice::not_on_offer;
use crate::app::link::Params;
use crate::app::link::state_keys::PICK;
use crate::app::link::state_list::{PROBLEM, Pin, StateList};
use crate::app::link::unknown::SOLVE;
use crate::equations::names::{Name, StateId};
use crate::equations::reading::problem::Problem;
use crate::equations::reading::script::Script;
use crate::equations::solved::{Known, Solved};
use crate::equations::{Kind, Note, Solution};
use crate::if97::{self, State};
use crate::numerals::format;
use crate::numerics::order;
use crate::numerics::pausing::finish;
use crate::units::notation::Notation;

/// The `data-model` of a line's value, and of the unknown's.
const RESULT: &str = "result";

#[derive(Clone, Debug, PartialEq)]
pub struct Worked {
    /// The choice among several solutions, and the table of the equations with what is said about them.
    pub listing: Content,
    pub answer: Option<Block>,
    /// The place of the solution that is shown among the worksheet's, counted from 1.
    pub solution: usize,
    states: Vec<(usize, State)>,
}

impl Worked {
    pub fn state(&self, number: usize) -> Option<State> {
        self.states.iter().find(|entry| entry.0 == number).map(|entry| entry.1)
    }
}

pub fn work(list: &StateList, params: &Params, notation: Notation) -> Worked {
    let equations = Equations::of(list, params);
    let mut listing = Content::new("", params, notation);
    // The page has one field for the atmosphere, among its other fields.
    listing.form.uses_atmosphere = false;
    if let Some(unknown) =
        params.get(SOLVE).filter(|name| !name.is_empty() && equations.unknown.is_none())
    {
        listing.refuse(&not_on_offer(&format!("{SOLVE}={unknown}")));
    }
    let statements = equations.statements();
    let problem = match atmosphere::read(params) {
        Ok(_) => {
            Problem::read(&statements, equations.atmosphere).map_err(|error| error.to_string())
        }
        Err(error) => Err(error.message),
    };
    let solved =
        finish(Solved::of(problem.map_err(|why| listing.refuse(&why)).unwrap_or_default()));
    let mut solutions: Vec<(usize, Solution)> = (1..).zip(solved.solutions()).collect();
    let has_picks = |(_, solution): &(usize, Solution)| {
        list.pins.iter().all(|pin| has_picked_state(*solution, pin))
    };
    if solutions.iter().any(has_picks) {
        solutions.retain(has_picks);
    }
    let unknown = equations.unknown.as_ref();
    order::sort_by_key(&mut solutions, |&(_, solution)| {
        Some(value_of(solution, unknown?)?.measure.value)
    });
    let (number, shown) = solutions[choose(&mut listing, &solutions, unknown)];

    let notation = listing.form.notation;
    let mut table =
        Table::new("Equations", &[("Line", ""), ("Equation", ""), ("Value", ""), ("Unit", "")]);
    table.mixes_quantities = true;
    let numbered = (1..)
        .zip(&equations.lines)
        .map(|(number, line)| (Cell::figures(format::count(number)), line.equation(), line));
    let sought = unknown.map(|line| (Cell::words(""), format!("{} = ?", line.name), line));
    for (number, equation, line) in numbered.chain(sought) {
        let (value, unit) = value_of(shown, line).map_or((Cell::missing(), ""), |known| {
            let (cell, unit) = cell(known, line, notation);
            let tagged = line.result.map(|result| {
                cell.clone().tagged(RESULT, &result.to_string(), known.measure.base())
            });
            (tagged.unwrap_or(cell), unit)
        });
        table.rows.push(vec![number, Cell::verbatim(&equation), value, Cell::words(unit)]);
    }
    let script =
        Script { lines: (1..=statements.len()).collect(), statements, words: String::new() };
    for note in Note::all(shown, &script, notation) {
        let text = note.to_string();
        listing.push(if note.kind == Kind::Caution {
            Block::Text(text)
        } else {
            Block::Refusal(text)
        });
    }
    listing.table(table);

    let answer = match unknown {
        Some(unknown) => found(&solutions, unknown, notation),
        None if params.get(PROBLEM).is_some_and(|words| !words.is_empty()) => {
            last_results(shown, &equations, notation)
        }
        None => Headline::default(),
    };
    let of_if97 = shown
        .branch
        .states
        .iter()
        .filter_map(|fixed| Some((fixed.id.number, fixed.state.of_if97()?)));
    Worked {
        listing,
        answer: (!answer.values.is_empty()).then_some(Block::Headline(answer)),
        solution: number,
        states: of_if97.collect(),
    }
}

/// Whether a pin's state is the one that it picks, or else the first, of those that have its two values.
fn has_picked_state(solution: Solution, pin: &Pin) -> bool {
    let is_picked = || {
        let fixed =
            solution.branch.states.iter().find(|fixed| fixed.id == StateId::real(pin.number))?;
        let state = fixed.state.of_if97()?;
        let [a, b] =
            pin.inputs.each_ref().map(|&(property, _)| Some((property, state.get(property)?)));
        let all = if97::solve(a?, b?).ok()?;
        let pick =
            pin.details.get(PICK).and_then(|text| text.parse::<usize>().ok()?.checked_sub(1));
        let picked = pick.and_then(|pick| all.get(pick)).or(all.first())?;
        Some(all.len() == 1 || picked.is_twin(&state) || picked.is_within(&state, 1e-6, 1e-6))
    };
    is_picked().unwrap_or(true)
}

fn value_of<'a>(solution: Solution<'a>, line: &Line) -> Option<Known<'a>> {
    solution.known(solution.problem.find(&Name::parse(&line.name))?)
}

/// In the unit that its line ends with, if that fits.
fn cell(known: Known, line: &Line, notation: Notation) -> (Cell, &'static str) {
    let typed = line.unit().filter(|unit| {
        line.result.is_some() && unit.dimension.powers().is_like(known.measure.powers)
    });
    let unit = typed.unwrap_or_else(|| known.unit(notation));
    (Cell::figures(format::significant(known.measure.express(unit), notation.digits)), unit.symbol)
}

/// The index of the solution to show.
fn choose(listing: &mut Content, solutions: &[(usize, Solution)], unknown: Option<&Line>) -> usize {
    let notation = listing.form.notation;
    let option = |(index, &(_, solution)): (usize, &(usize, Solution))| {
        let name = (index + 1).to_string();
        let value = unknown.and_then(|line| Some(cell(value_of(solution, line)?, line, notation)));
        (index, name.clone(), value.map_or(name, |(cell, unit)| format!("{} {unit}", cell.text)))
    };
    let options: Vec<_> = solutions.iter().enumerate().map(option).collect();
    listing.form.solution(&options)
}

fn found(solutions: &[(usize, Solution)], unknown: &Line, notation: Notation) -> Headline {
    let value = |(place, known): (usize, Known)| {
        let (cell, unit) = cell(known, unknown, notation);
        let name = if place == 0 { format::excerpt(&unknown.name) } else { "or".to_owned() };
        (name, cell.tagged(RESULT, "solved", known.measure.base()), unit)
    };
    let values = solutions
        .iter()
        .filter_map(|&(_, solution)| value_of(solution, unknown))
        .enumerate()
        .map(value);
    Headline { values: values.collect(), remark: String::new() }
}

fn last_results(solution: Solution, equations: &Equations, notation: Notation) -> Headline {
    let value = |line: &Line| {
        let (cell, unit) = cell(value_of(solution, line)?, line, notation);
        Some((line.name.clone(), cell, unit))
    };
    Headline {
        values: equations.last_results().into_iter().filter_map(value).collect(),
        remark: String::new(),
    }
}
