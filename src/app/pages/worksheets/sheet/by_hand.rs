//! The working taken again as a careful student takes it, with each state read from the printed tables.

use super::point::{Lookup, Point};
use super::working::{Origin, Symbol, WorkedStep, Working, latest};
use crate::booklet::entries::{PROPERTIES, Phase, Side};
use crate::booklet::look_up::{LookUp, Question, Route};
use crate::booklet::{self, Booklet, Value};
use crate::equations::names::StateId;
use crate::units::Property::{self, *};

/// One thing that the student does.
pub enum Move {
    Read(TableReading),
    Step(Box<WorkedStep>),
}

pub struct TableReading {
    pub point: Point,
    pub property: Property,
    pub value: f64,
    pub way: Way,
}

#[derive(Clone, Copy)]
pub enum Way {
    LookedUp(Question),
    /// It is wet by IF97 but not by the tables, so its share of vapour is 0 or 1.
    NotWet(Question),
    /// An ideal pump adds v·Δp to the enthalpy of its inlet, which has this number. The tables are too coarse for that.
    Pumped {
        inlet: StateId,
        enthalpy: f64,
        volume: f64,
        pressures: [f64; 2],
    },
    /// The tables do not reach the state, so the value stays the standard's.
    OutOfReach,
}

pub struct ByHand<'a> {
    booklet: &'a Booklet,
    symbols: Vec<Symbol>,
    /// What fixes each state that has been looked up.
    questions: Vec<(StateId, Question)>,
    pub moves: Vec<Move>,
}

impl<'a> ByHand<'a> {
    pub fn new(working: &Working, booklet: &'a Booklet) -> Self {
        let mut by_hand =
            Self { booklet, symbols: Vec::new(), questions: Vec::new(), moves: Vec::new() };
        for symbol in &working.symbols {
            let value = by_hand.value_again(symbol, working);
            by_hand.symbols.push(Symbol { value, ..symbol.clone() });
        }
        by_hand
    }

    pub fn value(&self, name: &str) -> Option<f64> {
        latest(&self.symbols, name).map(|symbol| symbol.value).filter(|value| value.is_finite())
    }

    /// A property of a state, which is looked up unless the working has it.
    pub fn property(&mut self, point: &Point, property: Property, working: &Working) -> f64 {
        self.value(&point.symbol(property))
            .unwrap_or_else(|| self.read(point, property, None, working))
    }

    fn value_again(&mut self, symbol: &Symbol, working: &Working) -> f64 {
        match &symbol.origin {
            Origin::Step(relation) => {
                let step = relation.take(&symbol.name, &self.symbols);
                let value = step.value.unwrap_or(f64::NAN);
                self.moves.push(Move::Step(Box::new(step)));
                value
            }
            Origin::Equal(other) => self.value(other).unwrap_or(symbol.value),
            Origin::Table(point, property, lookup) => {
                self.read(point, *property, lookup.as_ref(), working)
            }
            Origin::OfState(point, property) => self.read(point, *property, None, working),
            Origin::Constant => symbol.value,
        }
    }

    /// The value of a property that the problem gives, or that a step has found.
    fn fixed(&self, point: &Point, property: Property, working: &Working) -> Option<Value> {
        let name = point.symbol(property);
        let is_fixing = |symbol: &&Symbol| {
            symbol.name == name && !matches!(symbol.origin, Origin::Table(..) | Origin::OfState(..))
        };
        let value = match self.symbols.iter().rfind(is_fixing) {
            Some(Symbol { origin: Origin::Step(_), value, .. }) => *value,
            Some(Symbol { origin: Origin::Equal(other), value, .. })
                if self.value(other).is_some() =>
            {
                *value
            }
            // A given may be typed as superheat, and may be set down only after its state is first read.
            _ => {
                let is_given = |symbol: &Symbol| {
                    is_fixing(&symbol) && !matches!(symbol.origin, Origin::Step(_))
                };
                working.symbols.iter().any(is_given).then(|| point.value(property))?
            }
        };
        Some((property, value))
    }

    fn question(
        &self,
        point: &Point,
        lookup: Option<&Lookup>,
        working: &Working,
    ) -> Option<Question> {
        let state = point.state.of_if97()?;
        if let Some(&(_, question)) = self.questions.iter().find(|known| known.0 == point.id) {
            return Some(question);
        }
        let fixed = |property| self.fixed(point, property, working);
        let pair = match lookup {
            Some(lookup) => [
                fixed(lookup.given).unwrap_or((lookup.given, point.value(lookup.given))),
                (lookup.by, self.value(&lookup.symbol())?),
            ],
            None => {
                let order = [
                    Pressure,
                    Quality,
                    Temperature,
                    Volume,
                    Density,
                    Enthalpy,
                    Entropy,
                    InternalEnergy,
                ];
                let mut given = order.into_iter().filter_map(fixed);
                let Some(pair) = given.next().zip(given.next()) else {
                    return Some(Question::solved(&state));
                };
                pair.into()
            }
        };
        Some(Question::of_values(&state, pair))
    }

    fn read(
        &mut self,
        point: &Point,
        property: Property,
        lookup: Option<&Lookup>,
        working: &Working,
    ) -> f64 {
        if let Some((_, value)) = self.fixed(point, property, working) {
            return value;
        }
        let earlier = self.moves.iter().find_map(|made| match made {
            Move::Read(read) if read.point.id == point.id && read.property == property => {
                Some(read.value)
            }
            _ => None,
        });
        if let Some(value) = earlier {
            return value;
        }
        let found = self
            .pumped(point, property, lookup, working)
            .or_else(|| self.looked_up(point, property, lookup, working));
        let (value, way) = found.unwrap_or((point.value(property), Way::OutOfReach));
        self.moves.push(Move::Read(TableReading { point: point.clone(), property, value, way }));
        value
    }

    fn looked_up(
        &mut self,
        point: &Point,
        property: Property,
        lookup: Option<&Lookup>,
        working: &Working,
    ) -> Option<(f64, Way)> {
        let question =
            self.question(point, lookup, working).filter(|_| PROPERTIES.contains(&property))?;
        self.questions.push((point.id, question));
        if let Some(value) = self.booklet.value(question, property) {
            return Some((value, Way::LookedUp(question)));
        }
        let LookUp { route, estimate } = self.booklet.look_up(question, Side::Liquid);
        let share = f64::from(route == Route::Single(Phase::Vapour));
        (estimate.is_some() && property == Quality).then_some((share, Way::NotWet(question)))
    }

    /// The enthalpy of a liquid that has kept the entropy of another.
    fn pumped(
        &mut self,
        point: &Point,
        property: Property,
        lookup: Option<&Lookup>,
        working: &Working,
    ) -> Option<(f64, Way)> {
        let inlet = &lookup.filter(|lookup| (property, lookup.by) == (Enthalpy, Entropy))?.source;
        let is_liquid =
            |point: &Point| point.state.of_if97().is_some_and(|state| state.is_liquid());
        if !is_liquid(inlet) || !is_liquid(point) {
            return None;
        }
        let [enthalpy, volume] =
            [Enthalpy, Volume].map(|of_inlet| self.property(inlet, of_inlet, working));
        let pressures = [self.property(inlet, Pressure, working), point.value(Pressure)];
        let value = booklet::pumped(enthalpy, volume, pressures);
        let question = Question::State((Pressure, pressures[1]), (Enthalpy, value));
        self.questions.push((point.id, question));
        Some((value, Way::Pumped { inlet: inlet.id, enthalpy, volume, pressures }))
    }
}
