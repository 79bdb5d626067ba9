//! The page of a problem: its answer, diagram, states and working, and what is said about its lines.

use super::findings::{self, Finding};
use super::steps::{Explanation, cell, label};
use super::{exercise, path};
use crate::app::document::state_table::{StateRow, state_table};
use crate::app::document::table::{Cell, Column, Table};
use crate::app::document::{Block, Content, Headline};
use crate::app::form::atmosphere;
use crate::app::link::Params;
use crate::app::link::answers;
use crate::app::link::own_problem::{ID, TEXT, examples};
use crate::app::pages::worksheets::exercise::prepared::{self, Prepared};
use crate::app::pages::worksheets::exercise::template::Template;
use crate::app::pages::worksheets::page::{ask_whether_answers_show, diagram};
use crate::app::pages::worksheets::prelude::{Plane, Point};
use crate::equations::names::{Name, StateId};
use crate::equations::reading::problem::Source;
use crate::equations::reading::script::Script;
use crate::equations::solved::{Known, Solved};
use crate::equations::solving::branch::{FixedState, Step};
use crate::equations::{Kind, Note, Solution};
use crate::units::Property::{self, *};
use crate::units::notation::Notation;

/// h and s come early, so that a phone shows them without scrolling.
const LISTED: [Property; 7] =
    [Temperature, Pressure, Enthalpy, Entropy, Quality, Volume, InternalEnergy];
pub const TITLE: &str = "Your own problem";
const PROPERTIES: &str = "The properties are IF97’s, the industrial standard for steam. Ice, and water beyond IF97, are IAPWS’s too.";
const LINES: &str = " A line on the diagram only joins its two ends, unless they share a property.";

/// The equations of a link, or else those of the first example.
pub fn text(params: &Params) -> String {
    params
        .get(TEXT)
        .or(examples().next().map(|example| example.text))
        .unwrap_or_default()
        .to_owned()
}

/// How far a text has come.
#[derive(Clone, Copy)]
pub enum Status<'a> {
    Refused(&'a str),
    Solving,
    Solved(&'a Solved),
}

#[derive(Clone, PartialEq)]
pub struct OwnContent {
    pub content: Content,
    /// For the editor's lines, from the first.
    pub findings: Vec<Finding>,
    pub notes: Vec<Note>,
    /// Each statement with its line, and with the value that was drawn in the place of a range.
    statements: Vec<(usize, String)>,
}

/// The script is as it was typed. `status` is that of the one problem that the page works, or else that of
/// the problem in the middle of the ranges.
pub fn page(
    params: &Params,
    script: &Script,
    (template, prepared): (&Template, Option<&Prepared>),
    status: Status,
) -> OwnContent {
    let mut content = Content::new(TITLE, params, template.notation);
    content.form.uses_atmosphere |= params.get(atmosphere::KEY).is_some();
    let pick = prepared::single(template, prepared);
    let drawn =
        pick.as_ref().map_or(script.statements.clone(), |pick| template.statements_with(pick));
    content.document.task = exercise::words(script, &drawn);
    let statements = script.lines.iter().copied().zip(drawn.clone()).collect();
    let mut shown = OwnContent { content, findings: Vec::new(), notes: Vec::new(), statements };
    match (status, &pick) {
        (Status::Refused(why), _) => shown.content.refuse(why),
        (_, None) => {
            if let (Status::Solved(solved), true) = (status, template.faults.is_empty()) {
                shown.add_notes_on_middle(solved, script, prepared);
            }
            prepared::show_ranges(&mut shown.content, template, prepared);
        }
        (Status::Solving, _) => {
            shown.content.push(Block::Headline(Headline::saying("Solving…")));
            if !answers::are_hidden(params) {
                diagram::draw(&mut shown.content, Plane::Ts, &[], &[]);
            }
        }
        (Status::Solved(solved), _) => {
            shown.add(solved, script, answers::are_hidden(params));
            findings::add_drawn(&mut shown.findings, script, &drawn);
            if answers::are_asked(params) {
                let is_fault = |note: &&Note| !matches!(note.kind, Kind::Caution | Kind::TooFew);
                for note in shown.notes.iter().filter(is_fault) {
                    shown.content.push_answer(Block::Refusal(note.to_string()));
                }
                exercise::set_task(&mut shown.content, script, &drawn);
            }
        }
    }
    shown.notes.extend(exercise::notes_on_ranges(script));
    findings::mark(&mut shown.findings, &shown.notes);
    ask_whether_answers_show(&mut shown.content.form);
    shown
}

impl OwnContent {
    fn add(&mut self, solved: &Solved, script: &Script, is_hidden: bool) {
        let content = &mut self.content;
        let notation = content.form.notation;
        let mut typed = solved.problem.variables.iter().filter_map(|variable| variable.typed);
        content.form.uses_atmosphere |= typed.any(|value| value.quantity.unit.uses_atmosphere());
        let options: Vec<_> = (1_usize..)
            .zip(solved.solutions())
            .map(|(n, solution)| (solution, n.to_string(), n.to_string()))
            .collect();
        let solution = content.form.solution(&options);
        let answers = solution.answers();
        self.notes = Note::all(solution, script, notation);
        if !is_hidden {
            self.findings = findings::values(solution, &solved.checks, script, notation);
            add_answers(content, solved, solution, &self.notes);
            add_working(content, Explanation { solution, script, notation, answers: &answers });
        }
        content.footnote(&[PROPERTIES, if is_hidden { "" } else { LINES }].concat());
    }

    /// What is wrong with the problem in the middle of the ranges. That it is impossible is no fault if others work.
    fn add_notes_on_middle(
        &mut self,
        solved: &Solved,
        script: &Script,
        prepared: Option<&Prepared>,
    ) {
        let has_results = prepared.is_some_and(Prepared::has_rows);
        let notation = self.content.form.notation;
        let notes =
            solved.solutions().take(1).flat_map(|solution| Note::all(solution, script, notation));
        self.notes = notes.filter(|note| !(has_results && note.kind == Kind::NoSolution)).collect();
    }

    /// For the projector, which shows no editor. The problem's first slide then has its givens, and what is wrong.
    pub fn for_slides(&self) -> Content {
        let mut content = self.content.clone();
        if answers::are_asked(&content.form.params) {
            return content;
        }
        let mut table = Table::new("Equations", &[("Line", ""), ("Equation", "")]);
        let row = |(line, text): &(usize, String)| {
            vec![Cell::figures(line.to_string()), Cell::verbatim(text)]
        };
        table.rows.extend(self.statements.iter().map(row));
        let notes = self.notes.iter().map(|note| match note.kind {
            Kind::Caution => Block::Text(note.to_string()),
            _ => Block::Refusal(note.to_string()),
        });
        let equations = (!table.rows.is_empty()).then(|| Block::Table(table.into()));
        content.document.working.splice(0..0, notes.chain(equations));
        content
    }
}

/// A value with its markup.
fn tagged(known: Known, notation: Notation) -> (Cell, &'static str) {
    let (cell, unit) = cell(known, notation);
    (cell.tagged(ID, &known.variable.name.to_string(), known.measure.base()), unit)
}

fn add_answers(content: &mut Content, solved: &Solved, solution: Solution, notes: &[Note]) {
    let (notation, answers) = (content.form.notation, solution.answers());
    let value = |&variable: &usize| {
        let (cell, unit) =
            solution.known(variable).map_or((Cell::missing(), ""), |known| tagged(known, notation));
        (label(&solution.problem.variables[variable].name), cell, unit)
    };
    let count = solved.branches.len();
    let remark = match notes.iter().find(|note| note.kind != Kind::Caution) {
        Some(note) if note.kind == Kind::TooFew => note.to_string(),
        Some(_) => {
            "Correct the marked lines. The values that do not need them are shown.".to_owned()
        }
        None if count > 1 => format!("This is one of {count} solutions."),
        None if answers.is_empty() => hint(solution),
        None if notes.iter().any(|note| !note.lines.is_empty()) => {
            "See the note under your equations.".to_owned()
        }
        None => String::new(),
    };
    content.push_answer(Block::Headline(Headline {
        values: answers.iter().map(value).collect(),
        remark,
    }));
    if count > 1 {
        content.push_answer(Block::Table(solutions_table(solved, &answers, notation).into()));
    }
}

/// What to do next, where the lines are right and nothing has been found.
fn hint(solution: Solution) -> String {
    let is_open = |&&id: &&StateId| solution.branch.states.iter().all(|fixed| fixed.id != id);
    match solution.problem.states.iter().find(is_open) {
        Some(state) => format!(
            "State {state} needs two of its properties, such as ⟨T_{state}⟩ and ⟨p_{state}⟩."
        ),
        None => "Write what you know, such as T1 = 300 °C, and the equations that tie it together."
            .to_owned(),
    }
}

/// A row for each solution, with the answers and some more of the values that tell them apart.
fn solutions_table(solved: &Solved, answers: &[usize], notation: Notation) -> Table {
    const COLUMNS: usize = 4;
    let differs = |&variable: &usize| {
        let texts: Vec<_> = solved
            .solutions()
            .map(|solution| solution.known(variable).map(|known| cell(known, notation).0.text))
            .collect();
        texts.iter().any(|text| *text != texts[0])
    };
    let is_telling = |&variable: &usize| {
        !answers.contains(&variable)
            && matches!(
                solved.problem.variables[variable].name.property(),
                None | Some(Temperature | Pressure | Quality)
            )
    };
    let further = (0..solved.problem.variables.len()).filter(is_telling).filter(differs);
    let shown: Vec<usize> =
        answers.iter().copied().chain(further).take(COLUMNS.max(answers.len())).collect();
    let mut table = Table::new("Solutions", &[("Solution", "")]);
    table.mixes_quantities = true;
    table.columns.extend(
        shown
            .iter()
            .map(|&variable| Column::new(&label(&solved.problem.variables[variable].name), "")),
    );
    for (number, solution) in (1_usize..).zip(solved.solutions()) {
        let value = |&variable: &usize| {
            let Some((cell, unit)) = solution.known(variable).map(|known| cell(known, notation))
            else {
                return Cell::missing();
            };
            Cell::figures(format!("{} {unit}", cell.text).trim_end().to_owned())
        };
        table.rows.push(
            [Cell::figures(number.to_string())]
                .into_iter()
                .chain(shown.iter().map(value))
                .collect(),
        );
    }
    table
}

/// The surroundings are among them only if the user has given both their values.
pub fn listed_states(solution: Solution<'_>) -> impl Iterator<Item = &FixedState> {
    let is_assumed = |step: &Step| matches!(step, Step::Move(made) if solution.problem.relations[made.relation].source == Source::UsualSurroundings);
    let has_assumed = solution.branch.steps.iter().any(is_assumed);
    solution
        .branch
        .states
        .iter()
        .filter(move |fixed| fixed.id != StateId::SURROUNDINGS || !has_assumed)
}

fn states_table(solution: Solution, notation: Notation) -> Option<Table> {
    let row = |fixed: &FixedState| StateRow {
        label: Cell::words(&fixed.id.to_string()),
        state: fixed.state.clone(),
        model: ID.to_owned(),
        suffix: fixed.id.to_string(),
    };
    let rows: Vec<StateRow> = listed_states(solution).map(row).collect();
    (!rows.is_empty()).then(|| state_table(&rows, &LISTED, None, notation))
}

/// Each value has its markup once: in the answer, in the table of states, in its step, or else unseen.
fn add_working(content: &mut Content, working: Explanation) {
    let Explanation { solution, notation, answers, .. } = working;
    let name = |variable: usize| &solution.problem.variables[variable].name;
    if !solution.problem.states.is_empty() {
        let points: Vec<_> = listed_states(solution)
            .map(|fixed| Point { id: fixed.id, state: fixed.state.clone() })
            .collect();
        diagram::draw(content, Plane::Ts, &path::legs(solution), &points);
    }
    if let Some(mut table) = states_table(solution, notation) {
        let answered: Vec<String> =
            answers.iter().map(|&variable| name(variable).to_string()).collect();
        table
            .rows
            .iter_mut()
            .flatten()
            .for_each(|cell| _ = cell.datum.take_if(|datum| answered.contains(&datum.property)));
        content.table(table);
    }
    let is_in_table = |variable| matches!(name(variable), Name::Property(property, id) if LISTED.contains(property) && listed_states(solution).any(|fixed| fixed.id == *id));
    let mut unmarked: Vec<usize> = (0..solution.problem.variables.len())
        .filter(|&variable| !answers.contains(&variable) && !is_in_table(variable))
        .collect();
    let steps = working.steps();
    if !steps.is_empty() {
        content.heading("Step by step");
    }
    for (variable, mut block) in steps {
        if let (Block::Step(step), Some(known), true) =
            (&mut block, solution.known(variable), unmarked.contains(&variable))
        {
            step.results = vec![tagged(known, notation)];
            unmarked.retain(|&other| other != variable);
        }
        content.push(block);
    }
    let unseen = unmarked
        .into_iter()
        .filter_map(|variable| Some(tagged(solution.known(variable)?, notation).0));
    let densities = listed_states(solution)
        .filter(|fixed| solution.problem.find(&Name::Property(Density, fixed.id)).is_none());
    let density = |fixed: &FixedState| {
        let value = fixed.state.get(Density)?;
        Some(Cell::figures(notation.number(Density, value)).tagged(
            ID,
            &Name::Property(Density, fixed.id).to_string(),
            value,
        ))
    };
    content.push(Block::Unseen(unseen.chain(densities.filter_map(density)).collect()));
}
