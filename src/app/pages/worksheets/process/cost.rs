//! What a short formula costs: the working is taken again, with the formula's values in place of
//! IF97's wherever it applies.

use super::working::{Origin, Point, Route, Working};
use crate::app::document::table::{Cell, Table};
use crate::correlations::statistics::percent_error;
use crate::correlations::{Error, Model, ModelPhase};
use crate::if97::{Saturation, State, solve};
use crate::units::Property::{self, *};
use crate::units::unit::{Dimension, Unit};

const HEADING: &str = "What does the short formula cost?";
/// A formula's error changes little from state to state, so few rounds find the state that it gives.
const ROUNDS: usize = 6;

/// An answer to work out again.
pub struct Target<'a> {
    pub label: &'a str,
    /// Its name in the markup.
    pub key: &'a str,
    pub symbol: &'a str,
    pub dimension: Dimension,
}

/// A value that the working takes from the steam tables.
struct Reading {
    point: Point,
    property: Property,
}

/// The saturated liquid's and vapour's values of a property.
fn sides(property: Property) -> Option<[Property; 2]> {
    match property {
        Volume => Some([LiquidVolume, VapourVolume]),
        InternalEnergy => Some([LiquidInternalEnergy, VapourInternalEnergy]),
        Enthalpy => Some([LiquidEnthalpy, VapourEnthalpy]),
        Entropy => Some([LiquidEntropy, VapourEntropy]),
        _ => None,
    }
}

/// Whether a model gives a property in any phase.
fn bears_on(model: &Model, property: Property) -> bool {
    model.properties().any(|given| {
        given == property
            || sides(property).is_some_and(|sides| sides.contains(&given))
            || (property, given) == (Enthalpy, LatentHeat)
    })
}

/// A model's value at a state, within its phase and its stated range.
fn model_value(model: &Model, state: &State, property: Property) -> Result<f64, Error> {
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

/// The state at which the model, where it applies, has `value` for the route's property.
fn follow(model: &Model, point: &Point, route: &Route, value: f64) -> Option<State> {
    let given = (route.given, point.value(route.given));
    let mut state = point.state;
    for _ in 0..ROUNDS {
        let exact = state.get(route.by)?;
        let offset = model_value(model, &state, route.by).map_or(0.0, |own| own - exact);
        if (exact + offset - value).abs() <= 1e-11 * value.abs() {
            break;
        }
        let distance = |other: &State| (other.temperature() - state.temperature()).abs();
        let found = solve(given, (route.by, value - offset)).ok()?;
        state = found.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
    }
    Some(state)
}

/// Every symbol's value in the user's units, by IF97 or with a model. NaN marks one that is lost.
fn replay<'a>(working: &'a Working, model: Option<&Model>) -> Vec<(&'a str, f64)> {
    let mut values = Vec::new();
    for (symbol, origin) in &working.record {
        let value = match origin {
            Origin::Given(value) => *value,
            Origin::Formula(formula) => {
                formula.evaluate(&|name| latest(&values, &formula.names()[name]))
            }
            Origin::Table(point, property, route) => {
                let with_model = |model| {
                    let state = route.as_ref().map_or(Some(point.state), |route| {
                        let value = latest(&values, &route.symbol);
                        follow(
                            model,
                            point,
                            route,
                            working.unit(route.by.dimension()).to_base(value),
                        )
                    })?;
                    model_value(model, &state, *property).ok().or(state.get(*property))
                };
                let base = model.map_or(point.state.get(*property), with_model);
                working.unit(property.dimension()).express(base.unwrap_or(f64::NAN))
            }
        };
        values.push((symbol.as_str(), value));
    }
    values
}

fn latest(values: &[(&str, f64)], symbol: &str) -> f64 {
    values.iter().rfind(|known| known.0 == symbol).map_or(f64::NAN, |known| known.1)
}

/// What the working takes from the tables, each once. A route takes the property that it goes by.
fn readings(working: &Working) -> Vec<Reading> {
    let mut readings: Vec<Reading> = Vec::new();
    for (_, origin) in &working.record {
        let Origin::Table(point, property, route) = origin else { continue };
        for property in route.iter().map(|route| route.by).chain([*property]) {
            let is_same =
                |other: &Reading| other.point.name == point.name && other.property == property;
            if sides(property).is_some() && !readings.iter().any(is_same) {
                readings.push(Reading { point: Point::clone(point), property });
            }
        }
    }
    readings
}

fn serves(model: &Model, reading: &Reading) -> bool {
    model_value(model, &reading.point.state, reading.property).is_ok()
}

/// Asks for a model, and shows the targets again with it.
pub fn show(working: &mut Working, targets: &[Target]) {
    let readings = readings(working);
    let Some(model) = ask(working, &readings) else { return };
    working.work.document.heading(HEADING);
    let (served, unserved): (Vec<_>, Vec<_>) =
        readings.iter().partition(|reading| serves(model, reading));
    if served.is_empty() {
        working
            .work
            .document
            .text("This formula applies at none of the states, so the answer stays as it is.");
    } else {
        working.work.document.text(
            "The steps are taken again with the formula’s values, wherever it is meant to apply. All other values stay IF97’s.",
        );
        let tables = [answers(working, model, targets), values(working, model, &served)];
        tables.into_iter().for_each(|table| working.work.document.table(table));
    }
    if !unserved.is_empty() {
        working.work.document.note("Where it could not serve", &reasons(model, &unserved));
    }
}

/// At first, the first model that applies to some state.
fn ask<'a>(working: &mut Working<'a>, readings: &[Reading]) -> Option<&'a Model> {
    let is_of_use =
        |model: &&Model| readings.iter().any(|reading| bears_on(model, reading.property));
    let linked = working.form().params.get("model").unwrap_or_default().to_owned();
    let offered =
        working.catalogue.contenders().filter(|model| is_of_use(model) || model.id() == linked);
    let options: Vec<_> = offered.map(|model| (model, model.id(), model.name())).collect();
    if options.is_empty() || working.work.hides_answers {
        return None;
    }
    let first =
        options.iter().find(|option| readings.iter().any(|reading| serves(option.0, reading)));
    working.form().group(HEADING);
    Some(working.form().menu(
        "model",
        "Short formula",
        &options,
        first.map_or("", |option| option.1),
        &[],
    ))
}

fn answers(working: &Working, model: &Model, targets: &[Target]) -> Table {
    let columns = [("Answer", ""), ("Formula", ""), ("IF97", ""), ("Unit", ""), ("Error", "")];
    let mut table = Table::new("The answer again", &columns);
    let digits = working.notation().digits;
    let runs = [Some(model), None].map(|model| replay(working, model));
    for Target { label, key, symbol, dimension } in targets {
        let unit = working.unit(*dimension);
        let [own, exact] = [0, 1].map(|run| unit.to_base(latest(&runs[run], symbol)));
        table.rows.push(vec![
            Cell::words(label),
            Cell::number(own, unit, digits).tagged(model.id(), key, own),
            Cell::number(exact, unit, digits),
            Cell::words(unit.symbol),
            error(own, exact, unit, working),
        ]);
    }
    table
}

/// In percent, but for a temperature, whose error is a difference.
fn error(own: f64, exact: f64, unit: Unit, working: &Working) -> Cell {
    let (size, symbol) = if unit.dimension == Dimension::Temperature {
        let step = working.unit(Dimension::TemperatureDifference);
        (step.express(own - exact), step.symbol)
    } else {
        (100.0 * (own - exact) / exact.abs(), "%")
    };
    if !size.is_finite() {
        return Cell::missing();
    }
    Cell::figures(format!("{} {symbol}", Cell::percent(Some(size)).text))
}

fn values(working: &Working, model: &Model, served: &[&Reading]) -> Table {
    let columns = [("Value", ""), ("Formula", ""), ("IF97", ""), ("Unit", ""), ("Error", "%")];
    let mut table = Table::new("The formula at IF97’s states", &columns);
    let notation = working.notation();
    for Reading { point, property } in served {
        let own = model_value(model, &point.state, *property).unwrap_or(f64::NAN);
        let exact = point.value(*property);
        table.rows.push(vec![
            Cell::words(&format!("⟨{}⟩", point.symbol(*property))),
            Cell::figures(notation.number(*property, own)).tagged(
                model.id(),
                &point.key(*property),
                own,
            ),
            Cell::figures(notation.number(*property, exact)),
            Cell::words(notation.unit_of(*property).symbol),
            Cell::percent(percent_error(*property, own, exact)),
        ]);
    }
    table
}

/// A sentence for each reason, with the states that have it.
fn reasons(model: &Model, unserved: &[&Reading]) -> String {
    let mut reasons: Vec<(Error, Vec<&str>)> = Vec::new();
    for Reading { point, property } in unserved {
        let Err(error) = model_value(model, &point.state, *property) else { continue };
        match reasons.iter_mut().find(|reason| reason.0 == error) {
            Some((_, names)) if names.contains(&point.name.as_str()) => {}
            Some((_, names)) => names.push(&point.name),
            None => reasons.push((error, vec![&point.name])),
        }
    }
    let sentence = |(error, names): &(Error, Vec<&str>)| {
        let noun = if names.len() == 1 { "State" } else { "States" };
        format!("{noun} {}: the formula {error}.", names.join(", "))
    };
    reasons.iter().map(sentence).collect::<Vec<_>>().join(" ")
}
