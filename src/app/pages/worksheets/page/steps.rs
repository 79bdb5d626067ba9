//! A step of the working, typeset.

use crate::app::document::table::Cell;
use crate::app::document::{Block, Step};
use crate::app::pages::worksheets::sheet::working::{Relation, WorkedStep};
use crate::app::typeset::{self, Leaf};
use crate::numerals::format;
use crate::units::agreement::Conversion;
use crate::units::notation::Notation;
use crate::units::quantity::Quantity;
use crate::units::unit::{J_PER_MOL, KJ_PER_MOL};

/// The result comes in the formula's unit, and again in the user's where that is another.
pub fn block(step: &WorkedStep, model: &str, digits: usize, notation: Notation) -> Block {
    let WorkedStep { title, name, equation, unit, conversions, .. } = step;
    let Some(value) = step.value else {
        return Block::Refusal(format!("“{title}” has no value with these numbers."));
    };
    let number = unit.express(value);
    // A mere factor of 1000 is not worth a second result.
    let other = (notation.absolute().other_unit(Quantity { number, unit: *unit }))
        .filter(|&other| (*unit, other) != (J_PER_MOL, KJ_PER_MOL));
    let result = match other {
        Some(_) if number.abs() >= 1e6 => Cell::figures(format::scientific(number, digits)),
        _ => Cell::number(value, *unit, digits),
    };
    let again = other.map(|other| (Cell::number(value, other, digits), other.symbol));
    let sentences = [title.clone()].into_iter().chain(conversions.iter().map(sentence));
    Block::Step(Box::new(Step {
        title: sentences.collect::<Vec<_>>().join(". "),
        formula: typeset::equation(equation),
        substitution: substitution(step, digits).unwrap_or_default(),
        results: [(result.tagged(model, name, value), unit.symbol)]
            .into_iter()
            .chain(again)
            .collect(),
    }))
}

fn sentence(Conversion { larger, count, smaller }: &Conversion) -> String {
    let larger =
        if larger.is_empty() { "A ratio of 1".to_owned() } else { format!("Here 1 {larger}") };
    format!("{larger} is {} {smaller}", format::short(*count, 6))
}

/// The formula with its numbers. They carry their units wherever those do not simply agree.
fn substitution(step: &WorkedStep, digits: usize) -> Option<String> {
    // The number of a lone name would only repeat the result.
    let (relation, terms) =
        step.calculation.as_ref().filter(|(relation, _)| relation.formula.nodes().len() > 1)?;
    let digits = digits_to_check(relation, terms, digits);
    let leaf = |name: usize| {
        let unit = if step.conversions.is_empty() { "" } else { terms[name].unit.symbol };
        Leaf::Quantity { number: terms[name].number, digits, unit }
    };
    Some(typeset::with_leaves(None, &relation.formula, &leaf))
}

/// The digits that a formula's numbers need, for a reader to get all but the last two of the result's
/// own from them. A difference of close numbers needs more than the result has.
fn digits_to_check(relation: &Relation, terms: &[Quantity], digits: usize) -> usize {
    const MOST: usize = 15;
    let exact = relation.evaluate(terms);
    let is_enough = |&count: &usize| {
        let rounded = |term: &Quantity| Quantity {
            number: format::round_to_digits(term.number, count),
            ..*term
        };
        let shown = relation.evaluate(&terms.iter().map(rounded).collect::<Vec<_>>());
        exact == 0.0 || (shown / exact - 1.0).abs() <= 10_f64.powi(1 - digits as i32) * 5.0
    };
    (digits..MOST).find(is_enough).unwrap_or(MOST)
}
