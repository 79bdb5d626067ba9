//! A formula of a link, as the right side of an equation that means the same.
//!
//! In a link a formula follows a spreadsheet's rules, and its one unit stands at its end. That is the unit of each number
//! that is added to a quantity. Otherwise it is the unit of a result that has none, or the one in which the result is shown.

use crate::formula::write::Term;
use crate::formula::{Formula, Function, Node, Operator};
use crate::numerals::format;
use crate::units::DecimalMark;
use crate::units::dimension::Powers;
use crate::units::unit::Unit;

#[derive(Clone)]
pub struct LinkedFormula {
    formula: Formula,
    /// As typed, without its unit.
    body: String,
    unit_text: String,
    pub unit: Option<Unit>,
}

/// What a formula measures, and the numbers that take its unit.
struct Analysis {
    powers: Powers,
    /// Each with its node.
    added: Vec<(usize, f64)>,
}

fn is_plain(powers: Powers) -> bool {
    powers.is_like(Powers::default())
}

impl LinkedFormula {
    pub fn read(text: &str) -> Option<Self> {
        let (formula, rest) = Formula::parse_start(text).ok()?;
        let unit_text = rest.trim().to_owned();
        let unit = if unit_text.is_empty() { None } else { Some(Unit::named(&unit_text)?) };
        Some(Self {
            formula,
            body: text[..text.len() - rest.len()].trim_end().to_owned(),
            unit_text,
            unit,
        })
    }

    /// Whether it is made of numbers alone.
    pub fn is_value(&self) -> bool {
        self.formula.names().is_empty()
    }

    /// `None` if the powers of one of its names are not known.
    fn analysis(&self, powers_of: &dyn Fn(&str) -> Option<Powers>) -> Option<Analysis> {
        // Only the nodes that are made of numbers get a value.
        let mut numbers = vec![0.0; self.formula.nodes().len()];
        self.formula.evaluate_nodes(&|_| f64::NAN, &mut numbers);
        let (mut all, mut added): (Vec<Powers>, _) = (Vec::new(), Vec::new());
        for &node in self.formula.nodes() {
            all.push(match node {
                Node::Name(name) => powers_of(&self.formula.names()[name])?,
                Node::Unary(Function::Negate | Function::Abs, a) => all[a],
                Node::Unary(Function::Sqrt, a) => all[a] * 0.5,
                Node::Binary(Operator::Multiply, a, b) => all[a] + all[b],
                Node::Binary(Operator::Divide, a, b) => all[a] + all[b] * -1.0,
                Node::Binary(Operator::Power, a, b) if !numbers[b].is_nan() => {
                    all[a] * numbers[b] as f32
                }
                Node::Binary(Operator::Add | Operator::Subtract, a, b) => {
                    let (number, other) = if numbers[a].is_nan() { (b, a) } else { (a, b) };
                    added.extend(
                        (!numbers[number].is_nan() && !is_plain(all[other]))
                            .then_some((number, numbers[number])),
                    );
                    all[other]
                }
                _ => Powers::default(),
            });
        }
        Some(Analysis { powers: all.pop()?, added })
    }

    /// Those of its result.
    pub fn powers(&self, powers_of: &dyn Fn(&str) -> Option<Powers>) -> Option<Powers> {
        let Analysis { powers, added } = self.analysis(powers_of)?;
        Some(self.unit.filter(|_| added.is_empty()).map_or(powers, |unit| unit.dimension.powers()))
    }

    pub fn written(&self, powers_of: &dyn Fn(&str) -> Option<Powers>) -> String {
        let unit_text = &self.unit_text;
        let write = |formula: &Formula| {
            let name = |index: usize| Term::Text(formula.names()[index].clone());
            formula.for_spreadsheet(&name, DecimalMark::Point).split_off(1)
        };
        // The writer's brackets keep the meaning of −a^2.
        let is_read_alike =
            Formula::parse_side(&self.body, &|_| 0).is_ok_and(|side| side.formula == self.formula);
        let body = if is_read_alike { self.body.clone() } else { write(&self.formula) };
        let Some(unit) = self.unit else { return body };
        match self.analysis(powers_of) {
            _ if self.is_value() => format!("{body} {unit_text}"),
            Some(Analysis { added, .. }) if !added.is_empty() => {
                let mut formula = self.formula.clone();
                for (node, number) in added {
                    formula.put_name(node, &format!("({} {unit_text})", format::exact(number)));
                }
                write(&formula)
            }
            Some(Analysis { powers, .. }) if powers.is_like(unit.dimension.powers()) => body,
            Some(Analysis { powers, .. }) if is_plain(powers) => match (unit.offset, unit.scale) {
                (0.0, _) => format!("({body})*(1 {unit_text})"),
                (_, 1.0) => format!("({body})*(1 K) + 0 {unit_text}"),
                _ => format!("({body})*(1 °R) + 0 {unit_text}"),
            },
            _ => format!("({body}) {unit_text}"),
        }
    }
}
