//! Formulas in spreadsheet notation. One text is evaluated, typeset and copied, so what a user
//! sees is what was computed.

mod lines;
mod parse;
mod rearrange;
pub mod write;

pub use lines::Line;
pub use parse::{PRIMES, Side, SyntaxError, WithUnit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Negate,
    Ln,
    Log10,
    Exp,
    Sqrt,
    Abs,
    /// 1 below zero and otherwise 0, for a formula with two branches.
    IsNegative,
    /// Σ, which can be typeset but not evaluated.
    Sum,
}

/// Operands are indices of earlier nodes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Node {
    Number(f64),
    /// An index into [`Formula::names`].
    Name(usize),
    Unary(Function, usize),
    Binary(Operator, usize, usize),
}

/// A parsed formula. Its nodes are in postfix order, so evaluation is a loop and cannot overflow
/// the stack.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    nodes: Vec<Node>,
    names: Vec<String>,
}

impl Formula {
    /// The variables and constants, in order of first use.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The value, given that of each name by index. It is NaN or infinite where undefined.
    pub fn evaluate(&self, value_of: &dyn Fn(usize) -> f64) -> f64 {
        // Most formulas fit on the stack, which spares maps and batches an allocation per point.
        match [0.0; 96].get_mut(..self.nodes.len()) {
            Some(values) => self.evaluate_nodes(value_of, values),
            None => self.evaluate_nodes(value_of, &mut vec![0.0; self.nodes.len()]),
        }
    }

    /// Like [`Self::evaluate`], leaving the value of every node in `values`.
    pub fn evaluate_nodes(&self, value_of: &dyn Fn(usize) -> f64, values: &mut [f64]) -> f64 {
        self.evaluate_with(value_of, values, |a, b| a - b)
    }

    /// Like [`Self::evaluate`], for a result that is shown. Terms that cancel leave 0, and no rounding.
    pub fn evaluate_for_reading(&self, values: &[f64]) -> f64 {
        let mut nodes = vec![0.0; self.nodes.len()];
        self.evaluate_with(&|name| values[name], &mut nodes, crate::numerics::rounding::difference)
    }

    fn evaluate_with(
        &self,
        value_of: &dyn Fn(usize) -> f64,
        values: &mut [f64],
        subtract: impl Fn(f64, f64) -> f64,
    ) -> f64 {
        let mut value = f64::NAN;
        for (i, node) in self.nodes.iter().enumerate() {
            // `libm` gives the same bits on every platform, which makes a fit repeatable.
            value = match *node {
                Node::Number(number) => number,
                Node::Name(name) => value_of(name),
                Node::Unary(function, a) => match function {
                    Function::Negate => -values[a],
                    Function::Ln => libm::log(values[a]),
                    Function::Log10 => libm::log10(values[a]),
                    Function::Exp => libm::exp(values[a]),
                    Function::Sqrt => values[a].sqrt(),
                    Function::Abs => values[a].abs(),
                    Function::IsNegative => f64::from(values[a] < 0.0),
                    Function::Sum => f64::NAN,
                },
                Node::Binary(operator, a, b) => match operator {
                    Operator::Add => subtract(values[a], -values[b]),
                    Operator::Subtract => subtract(values[a], values[b]),
                    Operator::Multiply => values[a] * values[b],
                    Operator::Divide => values[a] / values[b],
                    Operator::Power if values[b] == 2.0 => values[a] * values[a],
                    Operator::Power => libm::pow(values[a], values[b]),
                },
            };
            values[i] = value;
        }
        value
    }
}

#[cfg(test)]
pub mod tests;
