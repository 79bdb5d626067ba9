//! The arithmetic of a look-up: a step for each interpolation, from the entries to the result.

use super::look_up::in_tables;
use crate::app::document::table::Cell;
use crate::app::document::{Block, Step};
use crate::app::text;
use crate::app::typeset::{self, Leaf};
use crate::booklet::entries::{Address, Side};
use crate::booklet::estimate::{Basis, Estimate, is_same};
use crate::booklet::look_up::Route;
use crate::formula::Formula;
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::notation::{Notation, phrase};
use crate::units::unit::Unit;

pub struct Steps {
    pub blocks: Vec<Block>,
    /// Each entry that the steps read, with the property.
    pub read: Vec<(Address, Property)>,
    route: Route,
    notation: Notation,
}

/// The side of the dome, if all the entries behind an estimate are on one side of a table of saturation.
fn side_of(estimate: &Estimate) -> Option<Side> {
    match &estimate.basis {
        Basis::Entry(Address::Saturated { side, .. }) => Some(*side),
        Basis::Entry(_) => None,
        Basis::Between { ends, .. } => {
            side_of(&ends[0]).filter(|&side| side_of(&ends[1]) == Some(side))
        }
    }
}

/// The fewest digits from `digits` on with which some numbers still give a formula's result as it is shown.
fn digits_to_check(formula: &Formula, numbers: &[f64], result: f64, digits: usize) -> usize {
    const MOST: usize = 15;
    let is_enough = |&count: &usize| {
        let again = formula.evaluate(&|name| format::round_to_digits(numbers[name], count));
        format::round_to_digits(again, digits) == format::round_to_digits(result, digits)
    };
    (digits..MOST).find(is_enough).unwrap_or(MOST)
}

impl Steps {
    pub fn of(estimate: &Estimate, wanted: &[Property], route: Route, notation: Notation) -> Self {
        let mut steps = Self { blocks: Vec::new(), read: Vec::new(), route, notation };
        for &property in wanted {
            match &estimate.basis {
                Basis::Between { by, ends }
                    if route == Route::Wet && side_of(estimate).is_none() =>
                {
                    steps.lever_rule(estimate, (*by, ends), property);
                }
                Basis::Entry(_) => steps.read_off(estimate, property),
                Basis::Between { .. } => steps.find(estimate, property),
            }
        }
        steps
    }

    fn symbol(&self, estimate: &Estimate, property: Property) -> &'static str {
        // A liquid that is only taken as saturated is not at its boiling point.
        let is_own = (self.route, property) == (Route::AsSaturated, Temperature);
        side_of(estimate)
            .filter(|_| !is_own)
            .map_or(property, |side| side.name_of(property))
            .symbol()
    }

    fn read_off(&mut self, entry: &Estimate, property: Property) {
        self.find(entry, property);
        let title = "The state is an entry, so there is nothing to interpolate";
        self.push(
            title,
            typeset::alone(self.symbol(entry, property)),
            None,
            (property, entry.get(property)),
        );
    }

    /// Takes the steps that a property of an estimate needs.
    fn find(&mut self, estimate: &Estimate, property: Property) {
        let (by, [a, b]) = match &estimate.basis {
            Basis::Entry(address) => return self.read.push((*address, property)),
            Basis::Between { by, ends } => (*by, &**ends),
        };
        let is_held = |property| is_same(a.get(property), b.get(property));
        if property == by
            || matches!(property, Temperature | Pressure | Quality) && is_held(property)
        {
            return;
        }
        for needed in [by, property] {
            [a, b].into_iter().for_each(|end| self.find(end, needed));
        }
        let notation = in_tables(self.notation);
        let stated =
            |property, at: &Estimate| phrase(at.get(property), notation.unit_of(property), 6);
        let place = match by {
            Temperature | Pressure => stated(by, estimate),
            _ => format!("{} = {}", text::symbol(by), stated(by, estimate)),
        };
        let held = [Pressure, Temperature].into_iter().find(|&each| each != by && is_held(each));
        let title = match (held, side_of(estimate)) {
            (_, Some(Side::Liquid)) if property != Temperature && property != Pressure => {
                format!("Saturated liquid at {place}")
            }
            (_, Some(Side::Vapour)) if property != Temperature && property != Pressure => {
                format!("Saturated vapour at {place}")
            }
            (Some(held), None) => format!("At {} and {place}", stated(held, estimate)),
            _ => format!("At {place}"),
        };
        let terms = [(property, a), (by, estimate), (by, a), (by, b), (property, b)];
        let formula = typeset::alone(self.symbol(estimate, property));
        let working = (
            "a + (x - x_a)/(x_b - x_a)*(b - a)",
            terms.map(|(each, at)| (each, at.get(each))).into(),
        );
        self.push(&title, formula, Some(working), (property, estimate.get(property)));
    }

    fn lever_rule(
        &mut self,
        wet: &Estimate,
        (by, [f, g]): (Property, &[Estimate; 2]),
        property: Property,
    ) {
        // T and p are those of either side.
        if matches!(property, Temperature | Pressure) {
            return self.find(f, property);
        }
        let given = if property == Quality { by } else { property };
        [f, g].into_iter().for_each(|side| self.find(side, given));
        let (y, value) = (given.symbol(), |at: &Estimate| (given, at.get(given)));
        let (title, equation, terms) = if property == Quality {
            let equation = format!("x = ({y} - {y}_f)/({y}_g - {y}_f)");
            ("The quality, by the lever rule", equation, vec![value(wet), value(f), value(g)])
        } else {
            let equation = format!("{y} = {y}_f + x*({y}_g - {y}_f)");
            ("The lever rule", equation, vec![value(f), (Quality, wet.get(Quality)), value(g)])
        };
        let working = equation.split_once('=').map(|(_, formula)| (formula, terms));
        self.push(title, typeset::equation(&equation), working, (property, wet.get(property)));
    }

    /// `working` is a formula, with a value for each of its names in their order. A step stands only once.
    fn push(
        &mut self,
        title: &str,
        formula: String,
        working: Option<(&str, Vec<(Property, f64)>)>,
        (property, value): (Property, f64),
    ) {
        let (notation, digits) = (in_tables(self.notation), self.notation.digits.max(6));
        let unit = notation.unit_of(property);
        let substitution = working.map(|(text, terms)| {
            let formula = Formula::builtin(text);
            let numbers: Vec<f64> =
                terms.iter().map(|&(each, value)| notation.unit_of(each).express(value)).collect();
            let digits = digits_to_check(&formula, &numbers, unit.express(value), digits);
            typeset::with_leaves(None, &formula, &|name| Leaf::Quantity {
                number: numbers[name],
                digits,
                unit: "",
            })
        });
        let mut units = vec![unit, self.notation.unit_of(property)];
        units.dedup();
        let result =
            |unit: Unit| (Cell::figures(format::short(unit.express(value), digits)), unit.symbol);
        let step = Block::Step(Box::new(Step {
            title: title.to_owned(),
            formula,
            substitution: substitution.unwrap_or_default(),
            results: units.into_iter().map(result).collect(),
        }));
        if !self.blocks.contains(&step) {
            self.blocks.push(step);
        }
    }
}
