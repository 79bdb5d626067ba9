//! The numbers of one move. Values are in coherent SI, and NaN while they are unknown.

use crate::equations::reading::equation::Equation;
use crate::equations::reading::problem::{Law, Problem};
use crate::formula::{Function, Node, Operator};
use crate::if97::dome_edge::Given;
use crate::units::Property;
use crate::water::{self, Found, Standards};

/// Why a move gives no value.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// A division by zero, a root of a negative number, or the like.
    NoValue,
    NoState(water::Error),
    /// T and p are on the saturation line.
    Boiling,
}

/// Two values that should be equal.
#[derive(Clone, Copy, Debug)]
pub struct Miss {
    pub sides: [f64; 2],
    /// That of the terms that they are made of, against which their difference is judged.
    pub size: f64,
}

impl Miss {
    pub fn relative(self) -> f64 {
        let [left, right] = self.sides;
        if left == right { 0.0 } else { (left - right) / self.size }
    }

    /// Between a property's value by a state, and the value that its variable has.
    pub fn of_property(property: Property, sides: [f64; 2]) -> Self {
        let floor = if property == Property::Quality {
            1.0
        } else {
            property.near_zero() * property.dimension().base_size()
        };
        Self { sides, size: sides[0].abs() + sides[1].abs() + floor }
    }

    fn of_equation(equation: &Equation, values: &[f64]) -> Self {
        let nodes = [0, 1].map(|side| equation.node_values(side, values));
        let sides = nodes.each_ref().map(|values| values.last().copied().unwrap_or(f64::NAN));
        // Beside a zero, a product such as m*(h1 - h2) must be judged by the terms inside its brackets.
        let looks_inside = sides.contains(&0.0);
        let size =
            |side: usize| size_of_terms(equation.sides[side].nodes(), &nodes[side], looks_inside);
        Self { sides, size: size(0) + size(1) }
    }
}

fn size_of_terms(nodes: &[Node], values: &[f64], looks_inside: bool) -> f64 {
    let mut sizes: Vec<f64> = Vec::new();
    for (&node, value) in nodes.iter().zip(values) {
        sizes.push(match node {
            Node::Unary(Function::Negate, a) => sizes[a],
            Node::Binary(Operator::Add | Operator::Subtract, a, b) => sizes[a] + sizes[b],
            Node::Binary(Operator::Multiply, a, b) if looks_inside => sizes[a] * sizes[b],
            Node::Binary(Operator::Divide, a, b) if looks_inside => sizes[a] / values[b].abs(),
            Node::Unary(Function::Ln | Function::Log10, _) if looks_inside => value.abs().max(1.0),
            _ => value.abs(),
        });
    }
    sizes.pop().unwrap_or_default()
}

/// With room to spare, so that no unit makes it overflow.
fn finite(value: f64) -> Result<f64, Failure> {
    if value.abs() < 1e290 { Ok(value) } else { Err(Failure::NoValue) }
}

/// A problem, with values for some of its variables.
#[derive(Clone, Copy)]
pub struct Evaluation<'a> {
    pub problem: &'a Problem,
    pub values: &'a [f64],
}

impl Evaluation<'_> {
    pub fn isolate(self, relation: usize, variable: usize) -> Result<f64, Failure> {
        let equation = self.problem.relations[relation].equation().ok_or(Failure::NoValue)?;
        let formula = equation.isolating(variable, self.problem.variables[variable].is_positive());
        finite(
            formula
                .ok_or(Failure::NoValue)?
                .evaluate_for_reading(&equation.operand_values(self.values)),
        )
    }

    /// A variable of a state, with its digits if it still has the value that was typed.
    pub fn given(self, variable: usize) -> Result<Given, Failure> {
        let declared = &self.problem.variables[variable];
        let property = declared.name.property().ok_or(Failure::NoValue)?;
        let size = property.dimension().base_size();
        let typed =
            declared.typed.filter(|typed| typed.quantity.base() * size == self.values[variable]);
        Ok(match typed {
            Some(typed) => Given { property, quantity: typed.quantity, digits: typed.digits },
            None => Given::exact(property, finite(self.values[variable])? / size),
        })
    }

    pub fn saturate(self, value: usize, at: usize) -> Result<f64, Failure> {
        let line = self
            .given(at)?
            .saturation()
            .map_err(|error| Failure::NoState(water::Error::If97(error)))?;
        self.in_si(value, &|property| line.get(property)).ok_or(Failure::NoValue)
    }

    /// Every state that has the values of two variables.
    pub fn states(
        self,
        [a, b]: [usize; 2],
        standards: Standards,
    ) -> Result<Vec<water::State>, Failure> {
        match water::solve(self.given(a)?, self.given(b)?, standards).map_err(Failure::NoState)? {
            Found::States(states) => Ok(states.into_iter().map(water::State::from).collect()),
            Found::Beyond(state) => Ok(vec![water::State::Beyond(state)]),
            Found::Boiling(_) => Err(Failure::Boiling),
        }
    }

    /// A variable's value, from something that gives its property in base units.
    pub fn in_si(self, variable: usize, get: &dyn Fn(Property) -> Option<f64>) -> Option<f64> {
        let property = self.problem.variables[variable].name.property()?;
        Some(get(property)? * property.dimension().base_size())
    }

    /// How far a variable is from the value that a state has for it.
    pub fn miss_of_state(self, variable: usize, state: &water::State) -> Result<Miss, Failure> {
        let by_state = self.in_si(variable, &|property| state.get(property));
        self.miss_of_property(variable, by_state.ok_or(Failure::NoValue)?)
    }

    fn miss_of_property(self, variable: usize, by_state: f64) -> Result<Miss, Failure> {
        let property = self.problem.variables[variable].name.property().ok_or(Failure::NoValue)?;
        Ok(Miss::of_property(property, [by_state, finite(self.values[variable])?]))
    }

    /// How far an equation or a property of saturation is from holding.
    pub fn miss(self, relation: usize) -> Result<Miss, Failure> {
        match &self.problem.relations[relation].law {
            Law::Equation(equation) => {
                let miss = Miss::of_equation(equation, self.values);
                finite(miss.size).map(|_| miss)
            }
            &Law::Saturation { value, at } => {
                self.miss_of_property(value, self.saturate(value, at)?)
            }
            Law::State(_) => Err(Failure::NoValue),
        }
    }
}
