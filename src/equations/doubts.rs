//! The usual mistakes that break no rule, and so can only be pointed out.

use super::Solution;
use super::names::{Name, StateId, StateKind};
use super::reading::equation::Equation;
use super::reading::problem::Problem;
use super::reading::slips;
use super::remark::{Cause, Remark};
use crate::formula::{Node, Operator};
use crate::units::Property::Pressure;
use crate::units::dimension::Dimension;

/// What textbooks put into formulas to convert between units, on its own or with the 2 of a kinetic energy.
const CONVERSIONS: [f64; 15] = [
    1e-3, 1e3, 2e3, 1e6, 3600.0, 44.7, 44.72, 144.0, 778.0, 778.17, 25_037.0, 50_074.0, 223.8,
    2545.0, 3412.0,
];

pub fn all(solution: Solution) -> Vec<Remark> {
    let problem = solution.problem;
    let joined = problem.joins.iter().flatten().flat_map(|&(from, to)| [from, to]);
    let stray =
        joined.into_iter().find(|state| !problem.states.contains(state)).map(Cause::NotJoined);
    let mut remarks = Vec::new();
    for relation in &problem.relations {
        let factor = relation.equation().and_then(|equation| conversion_in(equation, problem));
        remarks.extend(
            relation
                .statement()
                .zip(factor)
                .map(|(at, factor)| Remark::at(at, Cause::Conversion(factor))),
        );
    }
    let variables = || 0..problem.variables.len();
    let at_line = |variable: usize, cause: Cause| {
        let statement = problem.uses[variable]
            .iter()
            .find_map(|&relation| problem.relations[relation].statement());
        Remark { statements: Vec::from_iter(statement), cause }
    };
    remarks.extend(
        variables().filter_map(|variable| Some(at_line(variable, above_one(solution, variable)?))),
    );
    // Names such as T_in and p_in look like slips of each other, and that is not what is wrong with them.
    match variables()
        .find_map(|variable| Some(at_line(variable, without_number(solution, variable)?)))
    {
        Some(remark) => remarks.push(remark),
        None => remarks.extend(
            variables().filter_map(|variable| Some(at_line(variable, slip(solution, variable)?))),
        ),
    }
    let ideal = problem.states.iter().copied().find(|&state| lacks_pressure(solution, state));
    remarks.extend(ideal.map(Cause::IdealPressure).into_iter().chain(stray).map(Remark::general));
    remarks
}

/// A bare factor that converts units a second time.
fn conversion_in(equation: &Equation, problem: &Problem) -> Option<f64> {
    let has_units = equation
        .variables()
        .any(|variable| problem.variables[variable].dimension() != Dimension::Fraction);
    let shown_in = equation.subject().and_then(|subject| problem.variables[subject].shown_in);
    let is_in_percent = shown_in.is_some_and(|unit| unit.symbol == "%");
    let is_conversion = |number: &f64| {
        has_units && CONVERSIONS.contains(number) || is_in_percent && *number == 100.0
    };
    equation.sides.iter().find_map(|side| {
        let number = |node: usize| {
            if let Node::Number(number) = side.nodes()[node] { Some(number) } else { None }
        };
        let factors = side.nodes().iter().flat_map(|&node| match node {
            Node::Binary(Operator::Multiply | Operator::Divide, a, b) => [number(a), number(b)],
            _ => [None; 2],
        });
        factors.flatten().find(is_conversion)
    })
}

/// An efficiency that is a percentage without its sign, or that no machine has.
fn above_one(solution: Solution, variable: usize) -> Option<Cause> {
    let known = solution.known(variable)?;
    let name = known.variable.name.to_string().to_lowercase();
    let is_efficiency = ["eta", "η", "eff"].iter().any(|start| name.starts_with(start));
    let is_share = is_efficiency && known.variable.dimension() == Dimension::Fraction;
    (is_share && known.measure.value > 1.0 + 1e-6)
        .then(|| Cause::AboveOne(known.variable.name.clone()))
}

/// A name without a value that looks like a state's property, as `h_in`, `x2a` and `hfg` do.
fn without_number(solution: Solution, variable: usize) -> Option<Cause> {
    let name @ Name::Plain(word) = &solution.problem.variables[variable].name else { return None };
    let symbol = word.split(|c: char| c == '_' || c.is_ascii_digit()).next()?;
    let like = Name::parse(&format!("{symbol}1"));
    let is_odd =
        like.state().is_some() && word.chars().count() > 1 && solution.known(variable).is_none();
    // A name that one line defines is only waiting for the others.
    let is_subject = |&relation: &usize| {
        solution.problem.relations[relation].equation().and_then(Equation::subject)
            == Some(variable)
    };
    (is_odd && !solution.problem.uses[variable].iter().any(is_subject))
        .then(|| Cause::NoStateNumber(name.clone(), like))
}

fn slip(solution: Solution, index: usize) -> Option<Cause> {
    let (problem, variable) = (solution.problem, &solution.problem.variables[index]);
    let count = problem.count_of_lines(index) + usize::from(problem.wanted.contains(&index));
    if variable.name.state().is_some() || count != 1 {
        return None;
    }
    let line =
        problem.uses[index].first().and_then(|&relation| problem.relations[relation].equation());
    let is_result = variable.typed.is_none() && line.and_then(Equation::subject) == Some(index);
    let is_loose = solution.known(index).is_none() || variable.typed.is_some();
    let like = slips::meant_by(problem, index, is_loose).filter(|_| !is_result)?;
    Some(Cause::Slip { name: variable.name.clone(), like: problem.variables[like].name.clone() })
}

/// Whether an ideal state is open, and no line has its pressure.
fn lacks_pressure(solution: Solution, state: StateId) -> bool {
    let pressure = solution.problem.find(&Name::Property(Pressure, state));
    state.kind == StateKind::Ideal
        && pressure.is_some_and(|variable| {
            solution.known(variable).is_none() && solution.problem.count_of_lines(variable) == 0
        })
}
