//! A model in the place of the steam tables: its value at any state, wet ones too, and the state at
//! which it has a value.

use super::{Error, Model, ModelPhase};
use crate::if97::{Saturation, State, solve};
use crate::units::Property::{self, *};

/// A model's error changes little from state to state, so a search that converges takes a few rounds.
const MOST_ROUNDS: usize = 100;
/// The relative miss at which it has converged.
const CONVERGED: f64 = 1e-11;

/// Why a model has no state with a value.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum SearchError {
    #[error("with the formula’s values there is no such state within IF97’s range")]
    NoState,
    #[error("the search for the formula’s own state does not converge")]
    NoConvergence,
}

/// The saturated liquid's and vapour's values of a property.
pub fn sides(property: Property) -> Option<[Property; 2]> {
    property.sides().map(|[liquid, _, vapour]| [liquid, vapour])
}

/// Whether a model gives a property in any phase.
pub fn bears_on(model: &Model, property: Property) -> bool {
    model.properties().any(|given| {
        given == property
            || sides(property).is_some_and(|sides| sides.contains(&given))
            || (property, given) == (Enthalpy, LatentHeat)
    })
}

/// A model's value at a state, within its phase and its stated range.
pub fn model_value(model: &Model, state: &State, property: Property) -> Result<f64, Error> {
    let phase = model.phase();
    if !bears_on(model, property) {
        return Err(Error::NotGiven(property));
    }
    if phase.includes(state) {
        return model.evaluate_in_range(property, state.temperature(), state.pressure());
    }
    let line =
        Saturation::at_pressure(state.pressure()).ok().filter(|_| phase == ModelPhase::Saturation);
    let (line, x) = line.zip(state.quality()).ok_or(Error::WrongPhase(phase))?;
    saturated_value(model, &line, x, property)
}

/// A side of the dome that the model does not give stays IF97's.
fn saturated_value(
    model: &Model,
    line: &Saturation,
    x: f64,
    property: Property,
) -> Result<f64, Error> {
    let not_given = Error::NotGiven(property);
    let given = |wanted| match model.evaluate_in_range(wanted, line.temperature(), line.pressure())
    {
        Err(Error::NotGiven(_)) => Ok(None),
        other => other.map(Some),
    };
    let [f, g] = sides(property).ok_or(not_given)?;
    let own_liquid = given(f)?;
    let liquid = own_liquid.or(line.get(f)).ok_or(not_given)?;
    let latent = if property == Enthalpy { given(LatentHeat)? } else { None };
    let own_vapour = given(g)?.or(latent.map(|latent| liquid + latent));
    let vapour = own_vapour.or(line.get(g)).ok_or(not_given)?;
    if own_liquid.is_some() && x < 1.0 || own_vapour.is_some() && x > 0.0 {
        Ok(liquid + x * (vapour - liquid))
    } else {
        Err(Error::NotGiven(if x == 0.0 { f } else { g }))
    }
}

/// The state near `start` that keeps its value of `held`, and at which the model has a value of another
/// property. Where the model does not apply, IF97 stands in for it.
pub fn state_by_model(
    model: &Model,
    start: State,
    held: Property,
    (property, wanted): (Property, f64),
) -> Result<State, SearchError> {
    let held = (held, start.get(held).ok_or(SearchError::NoState)?);
    let mut state = start;
    for _ in 0..MOST_ROUNDS {
        let exact = state.get(property).ok_or(SearchError::NoState)?;
        let own = model_value(model, &state, property).unwrap_or(exact);
        if (own - wanted).abs() <= CONVERGED * wanted.abs().max(property.near_zero()) {
            return Ok(state);
        }
        let distance = |other: &State| (other.temperature() - state.temperature()).abs();
        let found = solve(held, (property, wanted - (own - exact))).unwrap_or_default();
        let nearest = found.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        state = nearest.ok_or(SearchError::NoState)?;
    }
    Err(SearchError::NoConvergence)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::correlations::{Range, Relation};

    /// The state at 1 MPa at which a formula for vapour gives 3100 kJ/kg.
    fn search(enthalpy: fn(f64) -> f64) -> Result<State, SearchError> {
        let relation = Relation::computed(Enthalpy, move |t, _| Ok(enthalpy(t)));
        let model =
            Model::own("mine", "Mine", ModelPhase::Vapour, Range::default(), vec![relation]);
        let start = State::from_temperature_pressure(590.0, 1.0).unwrap();
        state_by_model(&model.unwrap(), start, Pressure, (Enthalpy, 3100.0))
    }

    #[test]
    fn a_search_converges_or_says_that_it_does_not() {
        let state = search(|t| 2500.0 + t).unwrap();
        assert!((state.temperature() - 600.0).abs() < 1e-6);
        let jumping = |t| if t < 600.0 { 3050.0 } else { 3150.0 };
        assert_eq!(search(jumping), Err(SearchError::NoConvergence));
        assert_eq!(search(|_| -1e4), Err(SearchError::NoState));
    }
}
