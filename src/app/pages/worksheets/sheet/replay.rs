//! The working taken again, with a short formula's values in place of IF97's wherever it applies.

use super::point::Point;
use super::working::{Origin, Symbol, Working, latest};
use crate::correlations::substitution::{SearchError, model_value, sides, state_by_model};
use crate::correlations::{Error, Model};
use crate::equations::names::StateId;
use crate::if97::State;
use crate::units::Property;

/// A value of IF97's that the steps take from the steam tables.
pub struct TableValue {
    pub point: Point,
    pub property: Property,
    state: State,
}

impl TableValue {
    /// What a model gives in its place.
    pub fn by(&self, model: &Model) -> Result<f64, Error> {
        model_value(model, &self.state, self.property)
    }
}

/// The symbols as they come out with a model.
#[derive(Default)]
pub struct Replay {
    symbols: Vec<Symbol>,
    /// The first state that could not be found, and why.
    pub failure: Option<(StateId, SearchError)>,
}

impl Replay {
    /// NaN for a symbol that has been lost.
    pub fn value(&self, name: &str) -> f64 {
        latest(&self.symbols, name).map_or(f64::NAN, |symbol| symbol.value)
    }

    fn value_again(&mut self, symbol: &Symbol, model: &Model) -> f64 {
        let (point, property, lookup) = match &symbol.origin {
            Origin::Step(relation) => return relation.evaluate(&relation.terms(&self.symbols)),
            Origin::Table(point, property, lookup) => (point, *property, lookup),
            _ => return symbol.value,
        };
        let Some(exact) = point.state.of_if97() else { return symbol.value };
        let state = lookup.as_ref().map_or(Ok(exact), |lookup| {
            state_by_model(model, exact, lookup.given, (lookup.by, self.value(&lookup.symbol())))
        });
        if let Err(error) = state {
            self.failure.get_or_insert((point.id, error));
        }
        let value = |state| model_value(model, &state, property).ok().or(state.get(property));
        state.ok().and_then(value).unwrap_or(f64::NAN)
    }
}

impl Working {
    pub fn replay(&self, model: &Model) -> Replay {
        let mut replay = Replay::default();
        for symbol in &self.symbols {
            let value = replay.value_again(symbol, model);
            let name = symbol.name.clone();
            replay.symbols.push(Symbol {
                name,
                value,
                unit: symbol.unit,
                origin: Origin::Constant,
            });
        }
        replay
    }

    /// What a formula could replace, each once. A look-up also takes the property that it goes by.
    pub fn table_values(&self) -> Vec<TableValue> {
        let mut values: Vec<TableValue> = Vec::new();
        for symbol in &self.symbols {
            let Origin::Table(point, property, lookup) = &symbol.origin else { continue };
            let Some(state) = point.state.of_if97() else { continue };
            for property in lookup.iter().map(|lookup| lookup.by).chain([*property]) {
                let is_same =
                    |other: &TableValue| other.point.id == point.id && other.property == property;
                if sides(property).is_some() && !values.iter().any(is_same) {
                    values.push(TableValue { point: point.clone(), property, state });
                }
            }
        }
        values
    }
}
