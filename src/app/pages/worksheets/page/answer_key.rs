//! A sheet's numbers as the key of an exercise.

use super::SheetPage;
use super::question::SOLVED;
use super::unknown::Problem;
use crate::app::document::Block;
use crate::app::form::{Control, Field, own_book};
use crate::app::pages::worksheets::exercise::answer_key::{
    AnswerKey, AnyPhase, Expected, Source, StateGrid, as_ratio,
};
use crate::app::pages::worksheets::sheet::by_hand::ByHand;
use crate::app::pages::worksheets::sheet::point::Point;
use crate::app::pages::worksheets::sheet::results::Answer;
use crate::app::pages::worksheets::sheet::working::{Origin, Symbol};
use crate::app::text;
use crate::booklet::entries::PROPERTIES;
use crate::if97::IF97;
use crate::units::Property::{self, *};
use crate::units::unit::PERCENT;

/// What a student looks up comes first, so that a phone shows it without scrolling.
const STUDENTS_COLUMNS: [Property; 7] =
    [InternalEnergy, Enthalpy, Entropy, Quality, Volume, Temperature, Pressure];

impl SheetPage {
    /// Why the problem has no key, if so.
    pub fn fault(&self, problem: &Problem) -> Option<String> {
        self.content.form.first_fault().or_else(|| match &problem.finding {
            _ if self.results.is_solved => None,
            Some(Block::Refusal(why)) => Some(why.clone()),
            _ => Some("A value is missing.".to_owned()),
        })
    }

    /// With what the task asks for. It needs no working.
    pub fn answer_key(&self, problem: &Problem) -> AnswerKey {
        let given = |field: &Field| match field.control {
            Control::Quantity { is_list: false, .. } => {
                Some((field.key.clone(), *field.typed.first()?))
            }
            _ => None,
        };
        let asked_in = |unit| if unit == PERCENT { as_ratio(unit) } else { unit };
        let points = &self.results.points;
        let mut key = AnswerKey {
            model: self.id,
            givens: self.content.form.fields.iter().filter_map(given).collect(),
            phases: points.iter().map(|point| (point.id, AnyPhase::of(&point.state))).collect(),
            ..AnswerKey::default()
        };
        if let Some((unknown, value)) = problem.unknown.as_ref().zip(problem.found) {
            let unit = asked_in(unknown.unit_for(value, self.notation()));
            let expected = Expected::new(SOLVED, &unknown.label, Some(value), unit);
            key.add(Expected {
                others: problem.solutions.clone(),
                ..expected.asked(self.id, SOLVED)
            });
        }
        for (name, answer) in
            self.results.named_answers().filter(|(_, answer)| answer.value.is_some())
        {
            let unit = asked_in(self.unit_of(answer));
            let expected = Expected::new(&name, &answer.label, answer.value, unit);
            let is_asked = problem.unknown.is_none()
                && self.sought().any(|sought| std::ptr::eq(sought, answer));
            key.add(if is_asked { expected.asked(self.id, &answer.key) } else { expected });
        }
        if let Some((properties, digits)) = self.results.asks_of_states {
            for (point, property) in points
                .iter()
                .flat_map(|point| properties.iter().map(move |&property| (point, property)))
            {
                let expected = Expected {
                    unit: property.dimension().usual_unit(),
                    ..self.of_state(point, property)
                };
                key.add(expected.asked(IF97, property.id()));
            }
            key.grid = StateGrid { digits: Some(digits), ..self.grid(properties) };
        }
        key
    }

    /// Adds the values on the way, their sources, and what the tables give. The working must have been written.
    pub fn complete(&self, key: &mut AnswerKey) {
        let (working, form) = (&self.results.working, &self.content.form);
        let booklet = own_book::booklet(&form.params, form.notation);
        // Only a sheet with a table of states looks anything up.
        let mut by_hand = (!self.columns.is_empty()).then(|| ByHand::new(working, &booklet));
        for (name, answer) in self.results.named_answers() {
            let Some(expected) = key.values.iter_mut().find(|expected| expected.name == name)
            else {
                continue;
            };
            let by_tables = |by_hand: &mut ByHand| {
                self.by_tables(answer, by_hand).or_else(|| by_hand.value(self.step_with(answer)?))
            };
            expected.by_tables =
                by_hand.as_mut().and_then(by_tables).filter(|value| value.is_finite());
            expected.origin = self.origin_of_answer(answer);
        }
        if !self.columns.is_empty() {
            let columns =
                STUDENTS_COLUMNS.into_iter().filter(|property| self.columns.contains(property));
            key.grid = self.grid(&columns.collect::<Vec<_>>());
        }
        for point in &self.results.points {
            for property in PROPERTIES {
                let expected = self.of_state(point, property);
                let by_hand = by_hand.as_mut().filter(|_| expected.value.is_some());
                let by_tables = by_hand.map(|by_hand| by_hand.property(point, property, working));
                key.add(Expected {
                    by_tables,
                    origin: Some(self.origin_in_state(point, property)),
                    ..expected
                });
            }
        }
        for Symbol { name, value, unit, .. } in
            working.symbols.iter().filter(|symbol| !matches!(symbol.origin, Origin::Constant))
        {
            let by_tables = by_hand.as_ref().and_then(|by_hand| by_hand.value(name));
            let expected = Expected::new(name, &format!("⟨{name}⟩"), Some(*value), *unit);
            key.add(Expected { by_tables, origin: self.origin(name), ..expected });
        }
    }

    fn grid(&self, properties: &[Property]) -> StateGrid {
        let states = self.results.points.iter().map(|point| point.id).collect();
        StateGrid { states, properties: properties.to_vec(), digits: None }
    }

    fn of_state(&self, point: &Point, property: Property) -> Expected {
        let (label, unit) = (text::of_state(property, point.id), self.notation().unit_of(property));
        Expected::new(&point.key(property), &label, point.state.get(property), unit)
    }

    /// The places are even, which leaves room for values that have no symbol.
    fn origin(&self, symbol: &str) -> Option<(usize, Source)> {
        let symbols = &self.results.working.symbols;
        let place = symbols.iter().position(|other| other.name == symbol)?;
        let source = match &symbols[place].origin {
            Origin::Constant | Origin::Equal(_) => Source::Given,
            Origin::Step(relation) => Source::Step(relation.title.clone()),
            Origin::OfState(point, _) => Source::LookUp(point.id, None),
            Origin::Table(point, _, lookup) => {
                Source::LookUp(point.id, lookup.as_ref().map(|lookup| [lookup.given, lookup.by]))
            }
        };
        Some((2 * place, source))
    }

    /// A property that the working does not use comes right after its state's energy.
    fn origin_in_state(&self, point: &Point, property: Property) -> (usize, Source) {
        if self.results.working.inputs.has(&point.key(property)) {
            return (0, Source::Given);
        }
        self.origin(&point.symbol(property)).unwrap_or_else(|| {
            let energy = [Enthalpy, InternalEnergy]
                .into_iter()
                .find_map(|energy| self.origin(&point.symbol(energy)));
            (energy.map_or(usize::MAX, |origin| origin.0 + 1), Source::LookUp(point.id, None))
        })
    }

    fn origin_of_answer(&self, answer: &Answer) -> Option<(usize, Source)> {
        let in_state = || {
            self.property_of_state(answer)
                .map(|(point, property)| self.origin_in_state(point, property))
        };
        self.symbol_of(answer)
            .and_then(|symbol| self.origin(symbol))
            .or_else(in_state)
            .or_else(|| self.origin(self.step_with(answer)?))
    }

    /// For an answer whose step the sheet has not named, the symbol of the last step that has its value.
    fn step_with(&self, answer: &Answer) -> Option<&str> {
        let (value, powers) = (answer.value?, self.unit_of(answer).dimension.powers());
        let has_it = |symbol: &&Symbol| {
            matches!(symbol.origin, Origin::Step(_))
                && symbol.unit.dimension.powers() == powers
                && (symbol.value - value).abs() <= 1e-8 * value.abs()
        };
        Some(&self.results.working.symbols.iter().rfind(has_it)?.name)
    }
}
