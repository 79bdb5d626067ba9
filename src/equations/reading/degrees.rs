//! Tells temperatures from their differences, since 20 °C is 293.15 K as the one and 20 K as the other.
//!
//! A sum counts its temperatures: `T1 - T2` has none, and `(T1 + T2)/2` has one. The two sides of a sound
//! equation have the same count.

use super::equation::{Equation, Operand};
use super::problem::Variable;
use crate::equations::names::Name;
use crate::equations::remark::Cause;
use crate::formula::{Function, Node, Operator};
use crate::units::dimension::Dimension;
use crate::units::quantity::Quantity;
use crate::units::unit::{FAHRENHEIT_STEP, KELVIN_STEP};

/// A value in K below this is taken for a difference.
pub const COLDEST: f64 = 150.0;

fn is_in_degrees(typed: Quantity) -> bool {
    typed.unit.dimension == Dimension::Temperature && typed.unit.offset != 0.0
}

fn is_temperature(typed: Quantity) -> bool {
    is_in_degrees(typed)
        || typed.unit.dimension == Dimension::Temperature && typed.base() >= COLDEST
}

/// Whether a name such as `dT` leaves no doubt that a difference is meant.
fn names_difference(name: &str) -> bool {
    ["dt", "δt", "delta"].iter().any(|start| name.to_lowercase().starts_with(start))
}

fn count(equation: &Equation, side: usize, variables: &[Variable]) -> f64 {
    let nodes = equation.sides[side].nodes();
    let mut counts: Vec<f64> = Vec::new();
    for &node in nodes {
        counts.push(match node {
            Node::Name(name) => f64::from(match equation.operands[name] {
                Operand::Variable(variable) => variables[variable].is_temperature,
                Operand::Constant(typed, _) => is_temperature(typed),
            }),
            Node::Unary(Function::Negate, a) => -counts[a],
            Node::Binary(operator, a, b) => match (operator, nodes[a], nodes[b]) {
                (Operator::Add, ..) => counts[a] + counts[b],
                (Operator::Subtract, ..) => counts[a] - counts[b],
                (Operator::Multiply, Node::Number(factor), _) => factor * counts[b],
                (Operator::Multiply, _, Node::Number(factor)) => factor * counts[a],
                (Operator::Divide, _, Node::Number(divisor)) => counts[a] / divisor,
                _ => 0.0,
            },
            _ => 0.0,
        });
    }
    counts.pop().unwrap_or_default()
}

fn is_balanced(equation: &Equation, variables: &[Variable]) -> bool {
    (count(equation, 0, variables) - count(equation, 1, variables)).abs() < 1e-9
}

/// Says of each of the user's names in K whether it is a temperature.
pub fn classify(equations: &[&Equation], variables: &mut [Variable]) {
    let is_in_kelvin =
        |variable: &Variable| variable.powers.is_like(Dimension::Temperature.powers());
    for variable in variables.iter_mut() {
        if let Name::Plain(name) = &variable.name {
            variable.is_temperature = is_in_kelvin(variable) && name.starts_with('T');
        }
    }
    // A name that no line defines is whichever balances more of its equations.
    for index in 0..variables.len() {
        let having_it: Vec<&&Equation> = equations
            .iter()
            .filter(|equation| equation.variables().any(|variable| variable == index))
            .collect();
        if variables[index].name.state().is_none() && is_in_kelvin(&variables[index]) {
            let usual = variables[index].is_temperature;
            let [as_usual, otherwise] = [usual, !usual].map(|is_temperature| {
                variables[index].is_temperature = is_temperature;
                having_it
                    .iter()
                    .filter(|equation| !has_degrees(equation) && is_balanced(equation, variables))
                    .count()
            });
            variables[index].is_temperature = usual != (otherwise > as_usual);
        }
    }
    // One definition may rest on another, though seldom on a longer chain of them.
    for equation in equations.iter().cycle().take(3 * equations.len()) {
        let Some(subject) = equation.subject().filter(|&subject| is_in_kelvin(&variables[subject]))
        else {
            continue;
        };
        let Name::Plain(name) = &variables[subject].name else { continue };
        let count = count(equation, 1, variables);
        // In `Tout = T1 - 20 °C` only the name tells what is meant.
        let is_in_doubt =
            equation.value.is_none() && name.starts_with('T') && has_degrees(equation);
        variables[subject].is_temperature = !names_difference(name)
            && (is_in_doubt || (count - 1.0).abs() < 1e-9 || count > 1.0 && has_degrees(equation));
    }
}

fn has_degrees(equation: &Equation) -> bool {
    equation
        .operands
        .iter()
        .any(|operand| matches!(operand, Operand::Constant(typed, _) if is_in_degrees(*typed)))
}

/// Takes a number in °C or °F as a difference if only that balances the equation, and says so.
pub fn take_as_difference(equation: &mut Equation, variables: &[Variable]) -> Option<Cause> {
    if is_balanced(equation, variables) {
        return None;
    }
    for index in 0..equation.operands.len() {
        let absolute = equation.operands[index];
        let Operand::Constant(typed, _) = absolute else { continue };
        if !is_in_degrees(typed) {
            continue;
        }
        let unit = if typed.unit.scale == 1.0 { KELVIN_STEP } else { FAHRENHEIT_STEP };
        let difference = Quantity { unit, ..typed };
        equation.operands[index] = Operand::constant(difference);
        if is_balanced(equation, variables) {
            equation.value.iter_mut().for_each(|value| value.quantity = difference);
            return Some(Cause::ReadAsDifference(typed));
        }
        equation.operands[index] = absolute;
    }
    None
}

/// Points out a value in °C or °F that this equation counts from absolute zero, and that may be meant
/// as a difference.
pub fn doubt(equation: &Equation, variables: &[Variable]) -> Option<Cause> {
    let is_factor = |name: usize| {
        equation.sides.iter().any(|side| {
            let is_it = |node: usize| side.nodes()[node] == Node::Name(name);
            let has_it = |node: &Node| matches!(*node, Node::Binary(Operator::Multiply | Operator::Divide, a, b) if is_it(a) || is_it(b));
            side.nodes().iter().any(has_it)
        })
    };
    let is_balanced = is_balanced(equation, variables);
    equation.operands.iter().enumerate().find_map(|(index, operand)| {
        let (name, typed) = match *operand {
            Operand::Constant(typed, _) => (None, typed),
            Operand::Variable(variable) => match &variables[variable] {
                Variable { name: Name::Plain(name), typed: Some(typed), .. } => {
                    (Some(name.clone()), typed.quantity)
                }
                _ => return None,
            },
        };
        let is_plainly_temperature = name.as_ref().is_some_and(|name| name.starts_with('T'));
        let matters = !is_balanced || is_factor(index) && !is_plainly_temperature;
        (is_in_degrees(typed) && matters).then_some(Cause::CountedFromZero(name, typed))
    })
}
