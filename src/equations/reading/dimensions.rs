//! Finds each name's dimension from the equations, and the lines whose units do not fit.
//!
//! The powers of a product are the sum of its factors' powers. So each sum and each `=` gives a linear
//! equation in the unknown powers, and these are solved by elimination.

use super::equation::{Equation, Operand};
use crate::equations::remark::Cause;
use crate::formula::{Function, Node, Operator};
use crate::units::dimension::{Dimension, Powers};

const NEGLIGIBLE: f32 = 1e-5;

/// Some known powers, plus multiples of the powers of variables that are still unknown.
#[derive(Clone, Default)]
struct Sum {
    known: Powers,
    unknown: Vec<(usize, f32)>,
}

impl Sum {
    fn of(known: Powers) -> Self {
        Self { known, unknown: Vec::new() }
    }

    fn plus(mut self, factor: f32, other: &Self) -> Self {
        self.known = self.known + other.known * factor;
        for &(variable, multiple) in &other.unknown {
            match self.unknown.iter_mut().find(|term| term.0 == variable) {
                Some(term) => term.1 += factor * multiple,
                None => self.unknown.push((variable, factor * multiple)),
            }
        }
        self.unknown.retain(|term| term.1.abs() > NEGLIGIBLE);
        self
    }

    fn times(&self, factor: f32) -> Self {
        Self::default().plus(factor, self)
    }
}

/// What a node of a formula measures.
#[derive(Clone)]
struct Term {
    /// `None` for a bare zero, which fits any dimension.
    powers: Option<Sum>,
    /// Its value, if it is a number without a unit.
    bare: Option<f64>,
}

impl Term {
    fn of(powers: Sum) -> Self {
        Self { powers: Some(powers), bare: None }
    }

    fn bare(number: f64) -> Self {
        Self { powers: (number != 0.0).then(Sum::default), bare: Some(number) }
    }
}

/// For each variable, its powers as far as they are known.
#[derive(Clone)]
struct Knowledge(Vec<Option<Sum>>);

impl Knowledge {
    fn of_variable(&self, variable: usize) -> Sum {
        let unknown = || Sum { known: Powers::default(), unknown: vec![(variable, 1.0)] };
        self.0[variable].clone().unwrap_or_else(unknown)
    }

    fn reduced(&self, sum: &Sum) -> Sum {
        let add = |all: Sum, &(variable, factor): &(usize, f32)| {
            all.plus(factor, &self.of_variable(variable))
        };
        sum.unknown.iter().fold(Sum::of(sum.known), add)
    }

    /// Takes two dimensions to be one. If they cannot be, gives both.
    fn equate(&mut self, a: &Sum, b: &Sum) -> Result<(), [Powers; 2]> {
        let (a, b) = (self.reduced(a), self.reduced(b));
        let mut difference = a.clone().plus(-1.0, &b);
        let Some((variable, factor)) = difference.unknown.pop() else {
            return a.known.is_like(b.known).then_some(()).ok_or([a.known, b.known]);
        };
        self.0[variable] = Some(difference.times(-1.0 / factor));
        self.0 = self.0.iter().map(|sum| sum.as_ref().map(|sum| self.reduced(sum))).collect();
        Ok(())
    }

    /// The dimension of two terms that are added, or set equal.
    fn shared(
        &mut self,
        a: &Term,
        b: &Term,
        unlike: fn([Powers; 2]) -> Cause,
    ) -> Result<Term, Cause> {
        let (Some(first), Some(second)) = (&a.powers, &b.powers) else {
            return Ok(Term { powers: a.powers.clone().or(b.powers.clone()), bare: None });
        };
        self.equate(first, second).map_err(|powers| match (a.bare, b.bare) {
            (Some(number), _) => Cause::NeedsUnit(number, powers[1]),
            (_, Some(number)) => Cause::NeedsUnit(number, powers[0]),
            _ => unlike(powers),
        })?;
        Ok(Term::of(first.clone()))
    }

    fn require_plain(&mut self, term: &Term) -> Result<Term, Cause> {
        let sum = term.powers.clone().unwrap_or_default();
        self.equate(&sum, &Sum::default()).map_err(|powers| Cause::NotPlain(powers[0]))?;
        Ok(Term::of(Sum::default()))
    }

    fn of_side(&mut self, equation: &Equation, side: usize, values: &[f64]) -> Result<Term, Cause> {
        let numbers = equation.node_values(side, values);
        let mut terms: Vec<Term> = Vec::new();
        for &node in equation.sides[side].nodes() {
            let powers = |index: usize| terms[index].powers.clone().unwrap_or_default();
            let term = match node {
                Node::Number(number) => Term::bare(number),
                Node::Name(name) => match equation.operands[name] {
                    Operand::Variable(variable) => Term::of(self.of_variable(variable)),
                    Operand::Constant(typed, value) => match typed.unit.dimension {
                        Dimension::Number => Term::bare(value),
                        dimension => Term::of(Sum::of(dimension.powers())),
                    },
                },
                Node::Unary(Function::Negate | Function::Abs, a) => terms[a].clone(),
                Node::Unary(Function::Sqrt, a) => Term::of(powers(a).times(0.5)),
                Node::Unary(_, a) => self.require_plain(&terms[a])?,
                Node::Binary(Operator::Add | Operator::Subtract, a, b) => {
                    self.shared(&terms[a], &terms[b], Cause::UnlikeTerms)?
                }
                Node::Binary(Operator::Multiply | Operator::Divide, a, _)
                    if terms[a].powers.is_none() =>
                {
                    terms[a].clone()
                }
                Node::Binary(Operator::Multiply, a, b) => Term::of(powers(a).plus(1.0, &powers(b))),
                Node::Binary(Operator::Divide, a, b) => Term::of(powers(a).plus(-1.0, &powers(b))),
                Node::Binary(Operator::Power, a, b) => {
                    self.require_plain(&terms[b])?;
                    let exponent = Some(numbers[b] as f32).filter(|exponent| exponent.abs() < 1e3);
                    Term::of(powers(a).times(exponent.unwrap_or(1.0)))
                }
            };
            terms.push(term);
        }
        Ok(terms.pop().unwrap_or(Term::bare(0.0)))
    }

    /// Learns from an equation, and gives the powers of its sides.
    fn take(&mut self, equation: &Equation, values: &[f64]) -> Result<Sum, Cause> {
        let left = self.of_side(equation, 0, values)?;
        let right = self.of_side(equation, 1, values)?;
        let powers = self.shared(&left, &right, Cause::UnlikeSides)?.powers.unwrap_or_default();
        if let Some(unit) = equation.shown_in {
            let shown = Sum::of(unit.dimension.powers());
            self.equate(&powers, &shown).map_err(|powers| Cause::WrongUnit(powers[0]))?;
        }
        Ok(powers)
    }

    fn count_unknown(&self, equation: &Equation) -> usize {
        let is_known = |sum: &Sum| sum.unknown.is_empty();
        equation
            .variables()
            .filter(|&variable| !self.0[variable].as_ref().is_some_and(is_known))
            .count()
    }
}

pub struct Dimensions {
    /// A variable that no unit reaches is a pure number.
    pub of_variables: Vec<Powers>,
    pub of_equations: Vec<Result<Powers, Cause>>,
}

/// `fixed` has the powers of the variables whose names tell them. `values` serve for exponents, as in
/// `p*v^n`, and are NaN where they are unknown.
pub fn find(equations: &[&Equation], fixed: &[Option<Powers>], values: &[f64]) -> Dimensions {
    // An unknown exponent fits only where it stands on both sides, and any odd number shows that.
    let stand_in = |(index, &value): (usize, &f64)| {
        if value.is_nan() { 1.3 + 1e-3 * index as f64 } else { value }
    };
    let values: Vec<f64> = values.iter().enumerate().map(stand_in).collect();
    let mut knowledge = Knowledge(fixed.iter().map(|powers| powers.map(Sum::of)).collect());
    let mut outcomes = vec![Ok(Sum::default()); equations.len()];
    let mut waiting: Vec<usize> = (0..equations.len()).collect();
    // The plainest lines come first, so that a clash is found in the formula that has it.
    let rank = |knowledge: &Knowledge, equation: &Equation| {
        let is_given = equation.value.is_some() && equation.subject().is_some();
        (!is_given, knowledge.count_unknown(equation))
    };
    while let Some(place) =
        (0..waiting.len()).min_by_key(|&place| rank(&knowledge, equations[waiting[place]]))
    {
        let index = waiting.remove(place);
        let mut more = knowledge.clone();
        outcomes[index] = more.take(equations[index], &values);
        if outcomes[index].is_ok() {
            knowledge = more;
        }
    }
    let powers = |outcome: Result<Sum, Cause>| outcome.map(|sum| knowledge.reduced(&sum).known);
    Dimensions {
        of_variables: (0..fixed.len())
            .map(|variable| knowledge.of_variable(variable).known)
            .collect(),
        of_equations: outcomes.into_iter().map(powers).collect(),
    }
}
