//! Equations, and how one is rearranged so that a name stands alone.

use super::{Formula, Function, Node, Operator};
use Operator::{Add, Divide, Multiply, Power, Subtract};
use std::rc::Rc;

/// A formula as a tree, whose branches can be moved about.
#[derive(Clone)]
struct Tree {
    shape: Rc<Shape>,
    /// Whether the name that is sought stands in it.
    has_unknown: bool,
}

enum Shape {
    Leaf(Node),
    Unary(Function, Tree),
    Binary(Operator, Tree, Tree),
}

fn number(value: f64) -> Tree {
    Tree { shape: Rc::new(Shape::Leaf(Node::Number(value))), has_unknown: false }
}

fn unary(function: Function, a: Tree) -> Tree {
    Tree { has_unknown: a.has_unknown, shape: Rc::new(Shape::Unary(function, a)) }
}

fn negative(a: Tree) -> Tree {
    match &*a.shape {
        Shape::Unary(Function::Negate, inner) => inner.clone(),
        _ if a.is(0.0) => a,
        _ => unary(Function::Negate, a),
    }
}

/// Leaves out the zeros, ones and double signs that a reader would not write.
fn binary(operator: Operator, a: Tree, b: Tree) -> Tree {
    match (operator, &*b.shape) {
        (Add | Subtract, _) if b.is(0.0) => a,
        (Add, _) if a.is(0.0) => b,
        (Subtract, _) if a.is(0.0) => negative(b),
        (Add, Shape::Unary(Function::Negate, b)) => binary(Subtract, a, b.clone()),
        (Subtract, Shape::Unary(Function::Negate, b)) => binary(Add, a, b.clone()),
        (Multiply | Divide, Shape::Unary(Function::Negate, b)) => {
            negative(binary(operator, a, b.clone()))
        }
        (Multiply | Divide, _) if b.is(1.0) => a,
        (Multiply, _) if a.is_minus_one() => negative(b),
        (Multiply, _) if a.is(1.0) => b,
        (Multiply, _) if a.is(0.0) || b.is(0.0) => number(0.0),
        _ => as_written(operator, a, b),
    }
}

fn as_written(operator: Operator, a: Tree, b: Tree) -> Tree {
    Tree {
        has_unknown: a.has_unknown || b.has_unknown,
        shape: Rc::new(Shape::Binary(operator, a, b)),
    }
}

/// `slope·x + rest`, where x is the unknown.
struct Linear {
    slope: Tree,
    rest: Tree,
}

impl Tree {
    fn of(formula: &Formula, unknown: usize) -> Option<Self> {
        let mut trees: Vec<Self> = Vec::new();
        for &node in &formula.nodes {
            trees.push(match node {
                Node::Unary(function, a) => unary(function, trees[a].clone()),
                Node::Binary(operator, a, b) => {
                    as_written(operator, trees[a].clone(), trees[b].clone())
                }
                leaf => Self {
                    shape: Rc::new(Shape::Leaf(leaf)),
                    has_unknown: leaf == Node::Name(unknown),
                },
            });
        }
        trees.pop()
    }

    fn is(&self, value: f64) -> bool {
        matches!(*self.shape, Shape::Leaf(Node::Number(number)) if number == value)
    }

    fn is_minus_one(&self) -> bool {
        matches!(&*self.shape, Shape::Unary(Function::Negate, inner) if inner.is(1.0))
    }

    /// Gives the index of its last node.
    fn write(&self, nodes: &mut Vec<Node>) -> usize {
        let node = match &*self.shape {
            Shape::Leaf(node) => *node,
            Shape::Unary(function, a) => Node::Unary(*function, a.write(nodes)),
            Shape::Binary(operator, a, b) => {
                Node::Binary(*operator, a.write(nodes), b.write(nodes))
            }
        };
        nodes.push(node);
        nodes.len() - 1
    }

    fn linear(&self) -> Option<Linear> {
        let each = |linear: Linear, change: &dyn Fn(Self) -> Self| {
            Some(Linear { slope: change(linear.slope), rest: change(linear.rest) })
        };
        match &*self.shape {
            _ if !self.has_unknown => Some(Linear { slope: number(0.0), rest: self.clone() }),
            Shape::Leaf(_) => Some(Linear { slope: number(1.0), rest: number(0.0) }),
            Shape::Unary(Function::Negate, a) => each(a.linear()?, &negative),
            Shape::Binary(sign @ (Add | Subtract), a, b) => {
                let (a, b) = (a.linear()?, b.linear()?);
                Some(Linear {
                    slope: binary(*sign, a.slope, b.slope),
                    rest: binary(*sign, a.rest, b.rest),
                })
            }
            Shape::Binary(operator @ (Multiply | Divide), a, b) if !b.has_unknown => {
                each(a.linear()?, &|part| {
                    if part.is(0.0) { part } else { binary(*operator, part, b.clone()) }
                })
            }
            Shape::Binary(Multiply, a, b) if !a.has_unknown => {
                each(b.linear()?, &|part| binary(Multiply, a.clone(), part))
            }
            _ => None,
        }
    }

    /// The unknown for which this tree equals `goal`, if there is just one.
    fn isolate(&self, goal: Self, is_positive: bool) -> Option<Self> {
        let ln = |a: &Self| unary(Function::Ln, a.clone());
        let (inner, goal) = match &*self.shape {
            Shape::Leaf(_) => return Some(goal),
            Shape::Unary(Function::Negate, a) => (a, negative(goal)),
            Shape::Unary(Function::Ln, a) => (a, unary(Function::Exp, goal)),
            Shape::Unary(Function::Exp, a) => (a, ln(&goal)),
            Shape::Unary(Function::Log10, a) => (a, binary(Power, number(10.0), goal)),
            Shape::Unary(Function::Sqrt, a) => (a, binary(Power, goal, number(2.0))),
            Shape::Unary(..) => return None,
            Shape::Binary(Divide, a, b) if a.has_unknown && b.has_unknown => {
                return linear_root(a, &binary(Multiply, goal, b.clone()));
            }
            Shape::Binary(_, a, b) if a.has_unknown && b.has_unknown => {
                return linear_root(self, &goal);
            }
            Shape::Binary(operator, a, b) if a.has_unknown => {
                // A square has two roots, unless its base is an unknown that cannot be negative.
                let has_one_root = is_positive && matches!(*a.shape, Shape::Leaf(_));
                let undone = match operator {
                    Add => binary(Subtract, goal, b.clone()),
                    Subtract => binary(Add, goal, b.clone()),
                    Multiply => binary(Divide, goal, b.clone()),
                    Divide => binary(Multiply, goal, b.clone()),
                    Power if !has_one_root => return None,
                    Power if b.is(2.0) => unary(Function::Sqrt, goal),
                    Power => binary(Power, goal, binary(Divide, number(1.0), b.clone())),
                };
                (a, undone)
            }
            Shape::Binary(operator, a, b) => {
                let undone = match operator {
                    Add => binary(Subtract, goal, a.clone()),
                    Subtract => binary(Subtract, a.clone(), goal),
                    Multiply => binary(Divide, goal, a.clone()),
                    Divide => binary(Divide, a.clone(), goal),
                    Power => binary(Divide, ln(&goal), ln(a)),
                };
                (b, undone)
            }
        };
        inner.isolate(goal, is_positive)
    }
}

fn linear_root(left: &Tree, right: &Tree) -> Option<Tree> {
    let (left, right) = (left.linear()?, right.linear()?);
    let slope = binary(Subtract, left.slope, right.slope);
    Some(binary(Divide, binary(Subtract, right.rest, left.rest), slope))
}

impl Formula {
    /// A name on its own.
    pub fn of_name(name: &str) -> Self {
        Self { nodes: vec![Node::Name(0)], names: vec![name.to_owned()] }
    }

    /// Puts a name in the place of a node, and of all that stands under it.
    pub fn put_name(&mut self, node: usize, name: &str) {
        self.nodes[node] = Node::Name(self.index_of(name));
    }

    /// The two sides of an equation with one list of names, in which each has its `usual` spelling.
    pub fn sharing_names(sides: [&Self; 2], usual: &dyn Fn(&str) -> String) -> [Self; 2] {
        let mut all = Self { nodes: Vec::new(), names: Vec::new() };
        let nodes = sides.map(|side| {
            let renamed = |&node: &Node| match node {
                Node::Name(index) => Node::Name(all.index_of(&usual(&side.names[index]))),
                other => other,
            };
            side.nodes.iter().map(renamed).collect()
        });
        nodes.map(|nodes| Self { nodes, names: all.names.clone() })
    }

    /// What a name is, given that two sides which [share their names](Self::sharing_names) are equal.
    /// `None` if no formula gives it, or if it may have several values.
    pub fn isolating(name: usize, [left, right]: [&Self; 2], is_positive: bool) -> Option<Self> {
        let sides = [Tree::of(left, name)?, Tree::of(right, name)?];
        let root = match sides.each_ref().map(|side| side.has_unknown) {
            [true, true] => linear_root(&sides[0], &sides[1]),
            [true, false] => sides[0].isolate(sides[1].clone(), is_positive),
            [false, true] => sides[1].isolate(sides[0].clone(), is_positive),
            [false, false] => None,
        };
        let mut nodes = Vec::new();
        root?.write(&mut nodes);
        Some(Self { nodes, names: right.names.clone() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With a = 2 and b = 5.
    fn solved(equation: &str, is_positive: bool) -> Option<f64> {
        let (left, right) = equation.split_once('=').unwrap();
        let sides = [left, right].map(Formula::builtin);
        let [left, right] = Formula::sharing_names(sides.each_ref(), &str::to_owned);
        let x = right.names.iter().position(|name| name == "x").unwrap();
        let formula = Formula::isolating(x, [&left, &right], is_positive)?;
        Some(formula.evaluate(&|name| if right.names[name] == "a" { 2.0 } else { 5.0 }))
    }

    #[test]
    fn an_unknown_is_isolated_where_it_has_one_value() {
        for (equation, expected) in [
            ("b = a - x/b", -15.0),
            ("a/(x + 1) = b", -0.6),
            ("x*a + (1 - x)*b = 3", 2.0 / 3.0),
            ("0.5 = (x - a)/(x - b)", -1.0),
            ("a*x = b - (-x)", 5.0),
            ("SQRT(x - 1) = a", 5.0),
            ("a^x = 8", 3.0),
            ("LN(EXP(-x)) = LOG10(100)", -2.0),
            ("b*x^2 = 45", 3.0),
        ] {
            assert!((solved(equation, true).unwrap() - expected).abs() < 1e-12, "{equation}");
        }
        for equation in ["x^2 = 4", "ABS(x) = a", "x*x = b", "x = LN(x) + a"] {
            assert_eq!(solved(equation, false), None, "{equation}");
        }
    }
}
