//! A solution of the user's equations as the key of an exercise.

use super::content::listed_states;
use super::steps::label;
use crate::app::document::table::Datum;
use crate::app::form::{atmosphere, own_book};
use crate::app::link::Params;
use crate::app::link::own_problem::ID;
use crate::app::link::unknown::SOLUTION;
use crate::app::pages::worksheets::exercise::answer_key::{
    AnswerKey, AnyPhase, Detail, Expected, Source, StateGrid, as_ratio,
};
use crate::equations::reading::problem::{Problem, Variable};
use crate::equations::reading::script::Script;
use crate::equations::solved::{Known, Solved};
use crate::equations::solving::branch::Step;
use crate::equations::solving::by_tables;
use crate::equations::solving::frontier::Action;
use crate::equations::{Kind, Note, Solution};
use crate::numerals::format;
use crate::units::Property::{self, *};
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::{FAHRENHEIT_STEP, KELVIN_STEP, Unit};

/// What a student looks up comes first, so that a phone shows it without scrolling.
const STUDENTS_COLUMNS: [Property; 7] =
    [Enthalpy, Entropy, Quality, Volume, InternalEnergy, Temperature, Pressure];

/// The key of statements that have no range, or why their problem is impossible.
pub async fn answer_key(
    statements: &[String],
    link: &Params,
    notation: Notation,
    detail: Detail,
) -> Result<AnswerKey, String> {
    let atmosphere = atmosphere::read(link).map_err(|error| error.message)?;
    let notation = atmosphere::notation(notation, link);
    let solved =
        Solved::of(Problem::read(statements, atmosphere).map_err(|error| error.to_string())?).await;
    let chosen = link.get(SOLUTION).and_then(|number| number.parse::<usize>().ok()?.checked_sub(1));
    let solution =
        solved.solutions().nth(chosen.unwrap_or(0)).or(solved.solutions().next()).ok_or("")?;
    if let Some(why) = fault(solution, statements, notation) {
        return Err(why);
    }
    let variables = &solved.problem.variables;
    let given = |variable: &Variable| Some((variable.name.to_string(), variable.typed?.quantity));
    let mut key = AnswerKey {
        model: ID,
        givens: variables.iter().filter_map(given).collect(),
        phases: solution
            .branch
            .states
            .iter()
            .map(|fixed| (fixed.id, AnyPhase::of(&fixed.state)))
            .collect(),
        has_negative_size: solution
            .all_known()
            .any(|known| known.variable.is_positive() && known.measure.value < 0.0),
        ..AnswerKey::default()
    };
    let answers = solution.answers();
    let (on_the_way, by_tables) = match detail {
        Detail::Answers => (0..0, Vec::new()),
        Detail::Whole => (
            0..variables.len(),
            by_tables::values(&solved.problem, solution.branch, &own_book::booklet(link, notation)),
        ),
    };
    for index in answers.iter().copied().chain(on_the_way) {
        let (variable, known) = (&variables[index], solution.known(index));
        let name = variable.name.to_string();
        let of_property = variable.name.property().map(|property| notation.unit_of(property));
        let Some(unit) = known.map(|known| unit_of(known, notation)).or(of_property) else {
            continue;
        };
        let in_base =
            |value: f64| Some(value / unit.dimension.base_size()).filter(|value| value.is_finite());
        let is_asked = answers.contains(&index);
        let others = solved
            .branches
            .iter()
            .filter(|_| is_asked)
            .filter_map(|branch| in_base(branch.values[index]));
        key.add(Expected {
            markup: known.map(|known| Datum {
                model: ID.to_owned(),
                property: name.clone(),
                value: known.measure.base(),
            }),
            by_tables: by_tables.get(index).copied().and_then(in_base),
            others: others.map(|value| (value, value)).collect(),
            is_asked,
            origin: origin(solution, index, statements),
            ..Expected::new(
                &name,
                &label(&variable.name),
                in_base(solution.branch.values[index]),
                unit,
            )
        });
    }
    key.grid = StateGrid {
        states: listed_states(solution).map(|fixed| fixed.id).collect(),
        properties: STUDENTS_COLUMNS.into(),
        digits: None,
    };
    Ok(key)
}

/// Names that stay free do no harm, unless an answer needs them.
fn fault(solution: Solution, statements: &[String], notation: Notation) -> Option<String> {
    let script = Script { lines: (1..=statements.len()).collect(), ..Script::default() };
    let has_answers = solution.answers().iter().all(|&variable| solution.known(variable).is_some());
    let is_fault =
        |note: &Note| note.kind != Kind::Caution && (note.kind != Kind::TooFew || !has_answers);
    let note = Note::all(solution, &script, notation).into_iter().find(is_fault);
    note.map(|note| note.message).or((!has_answers).then(|| "An answer has no value.".to_owned()))
}

fn unit_of(known: Known, notation: Notation) -> Unit {
    match known.unit(notation) {
        unit if unit.dimension == Dimension::Temperature && !known.measure.is_temperature => {
            if unit.scale == KELVIN_STEP.scale { KELVIN_STEP } else { FAHRENHEIT_STEP }
        }
        unit if known.variable.name.property() == Some(Quality) => unit,
        unit => as_ratio(unit),
    }
}

fn origin(solution: Solution, variable: usize, statements: &[String]) -> Option<(usize, Source)> {
    let (problem, steps) = (solution.problem, &solution.branch.steps);
    let place = steps.iter().position(|step| step.found().contains(&variable))?;
    let equation = |relation: &usize| {
        let statement = problem.relations[*relation].statement()?;
        Some(Source::Equation(format::cut_short(&statements[statement], 80)))
    };
    let source = match &steps[place] {
        // The last equation of a search is the one that the tried value has to satisfy.
        Step::Search { relations, .. } => relations.iter().rev().find_map(equation),
        Step::Move(made) => match (&made.action, &problem.relations[made.relation]) {
            (_, relation) if relation.is_given() => Some(Source::Given),
            (Action::Fix { pair, .. }, _) => {
                let [a, b] = pair.map(|given| problem.variables[given].name.property());
                Some(Source::LookUp(
                    problem.variables[variable].name.state()?,
                    a.zip(b).map(Into::into),
                ))
            }
            _ => equation(&made.relation),
        },
    };
    let of_state =
        || problem.variables[variable].name.state().map(|state| Source::LookUp(state, None));
    Some((place, source.or_else(of_state)?))
}
