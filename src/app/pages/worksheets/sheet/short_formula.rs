//! What a short formula costs: the steps are taken again, with the formula's values in place of
//! IF97's wherever it applies.

use super::steps::{latest, numbers_for};
use super::{Origin, Point, Sheet, Symbol};
use crate::app::document::table::{Cell, Table};
use crate::app::text;
use crate::correlations::statistics::percent_error;
use crate::correlations::substitution::{
    SearchError, bears_on, model_value, sides, state_by_model,
};
use crate::correlations::{Catalogue, Error, Model};
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::unit::Unit;

const KEY: &str = "model";
const HEADING: &str = "What does the short formula cost?";

/// A value that the steps take from the steam tables.
struct TableValue {
    point: Point,
    property: Property,
}

/// The symbols as they come out with a model. One that is lost is NaN.
#[derive(Default)]
struct Replay {
    symbols: Vec<Symbol>,
    /// The name of the first state that could not be found, and why.
    failure: Option<(String, SearchError)>,
}

impl Sheet {
    /// Names the answers to work out again: each one's key, and the symbol of its last step.
    pub fn retry_with_short_formula(&mut self, answers: &[(&str, &str)]) {
        self.retried = answers.iter().map(|&(key, symbol)| (key.into(), symbol.into())).collect();
    }
}

/// Asks for a model, and shows the answers again with it. Until it is added, those of the first
/// model are only in the markup.
pub fn show(sheet: &mut Sheet, catalogue: &Catalogue) {
    if sheet.retried.is_empty() {
        return;
    }
    let readings = readings(sheet);
    let Some(model) = ask(sheet, catalogue, &readings) else { return };
    let start = sheet.document.blocks.len();
    report(sheet, model, &readings);
    if !sheet.form().links(&[KEY]) {
        sheet.document.hide_from(start);
    }
}

fn report(sheet: &mut Sheet, model: &Model, readings: &[TableValue]) {
    sheet.document.heading(HEADING);
    let (served, unserved): (Vec<_>, Vec<_>) =
        readings.iter().partition(|reading| serves(model, reading));
    if served.is_empty() {
        let text = "This formula applies at none of the states, so the answer stays as it is.";
        sheet.document.text(text);
    } else {
        sheet.document.text(
            "The steps are taken again with the formula’s values, wherever it is meant to apply. All other values stay IF97’s.",
        );
        let replay = replay(sheet, model);
        sheet.document.table(answers(sheet, model, &replay));
        let is_lost = |(_, symbol): &(String, String)| base_value(&replay.symbols, symbol).is_nan();
        if let Some((name, error)) =
            replay.failure.as_ref().filter(|_| sheet.retried.iter().any(is_lost))
        {
            let text = format!("For state {name}, {error}. So the answer has no value.");
            sheet.document.note("No state by this formula", &text);
        }
        sheet.document.table(values(sheet, model, &served));
    }
    if !unserved.is_empty() {
        sheet.document.note("Where it could not serve", &reasons(model, &unserved));
    }
}

fn replay(sheet: &Sheet, model: &Model) -> Replay {
    let mut replay = Replay::default();
    for Symbol { name, number, unit, origin } in &sheet.symbols {
        let number = match origin {
            Origin::Given => *number,
            Origin::Step(formula) => {
                formula.evaluate_for_reading(&numbers_for(formula, &replay.symbols))
            }
            Origin::Table(point, property, lookup) => {
                let state = lookup.as_ref().map_or(Ok(point.state), |lookup| {
                    let value = base_value(&replay.symbols, &lookup.symbol);
                    state_by_model(model, point.state, lookup.given, (lookup.by, value))
                });
                if let Err(error) = state {
                    replay.failure.get_or_insert((point.name.clone(), error));
                }
                let value =
                    |state| model_value(model, &state, *property).ok().or(state.get(*property));
                unit.express(state.ok().and_then(value).unwrap_or(f64::NAN))
            }
        };
        replay.symbols.push(Symbol {
            name: name.clone(),
            number,
            unit: *unit,
            origin: Origin::Given,
        });
    }
    replay
}

fn base_value(symbols: &[Symbol], name: &str) -> f64 {
    latest(symbols, name).map_or(f64::NAN, |symbol| symbol.unit.to_base(symbol.number))
}

/// What the steps take from the tables, each once. A lookup takes the property that it goes by.
fn readings(sheet: &Sheet) -> Vec<TableValue> {
    let mut readings: Vec<TableValue> = Vec::new();
    for symbol in &sheet.symbols {
        let Origin::Table(point, property, lookup) = &symbol.origin else { continue };
        for property in lookup.iter().map(|lookup| lookup.by).chain([*property]) {
            let is_same =
                |other: &TableValue| other.point.name == point.name && other.property == property;
            if sides(property).is_some() && !readings.iter().any(is_same) {
                readings.push(TableValue { point: Point::clone(point), property });
            }
        }
    }
    readings
}

fn serves(model: &Model, reading: &TableValue) -> bool {
    model_value(model, &reading.point.state, reading.property).is_ok()
}

/// At first, the first model that applies to some state.
fn ask<'a>(
    sheet: &mut Sheet,
    catalogue: &'a Catalogue,
    readings: &[TableValue],
) -> Option<&'a Model> {
    let form = sheet.form();
    let is_offered = |model: &&Model| {
        readings.iter().any(|reading| bears_on(model, reading.property))
            || form.params.get(KEY) == Some(model.id())
    };
    let offered = catalogue.contenders().filter(is_offered);
    let options: Vec<_> = offered.map(|model| (model, model.id(), text::named(model))).collect();
    let serving =
        options.iter().find(|option| readings.iter().any(|reading| serves(option.0, reading)));
    let &(first, id, _) = serving.or(options.first())?;
    if !form.links(&[KEY]) {
        form.offer_to_add("Short formula", &[(KEY, id)]);
        return Some(first);
    }
    form.group(HEADING);
    let model = form.menu(KEY, "Short formula", &options, id, &[]);
    form.offer_to_remove("the short formula", &[KEY]);
    Some(model)
}

fn answers(sheet: &Sheet, model: &Model, replay: &Replay) -> Table {
    let columns = [("Answer", ""), ("Formula", ""), ("IF97", ""), ("Unit", ""), ("Error", "")];
    let mut table = Table::new("The answer again", &columns);
    for (key, symbol) in &sheet.retried {
        let Some(answer) = sheet.answers.iter().find(|answer| answer.key == *key) else { continue };
        let (own, exact) = (base_value(&replay.symbols, symbol), answer.value);
        let (unit, digits) = (sheet.unit_of(answer), sheet.notation().digits);
        table.rows.push(vec![
            Cell::words(&answer.label),
            Cell::number(own, unit, digits).tagged(model.id(), key, own),
            Cell::number(exact, unit, digits),
            Cell::words(unit.symbol),
            error(own, exact, unit, sheet),
        ]);
    }
    table
}

/// In percent, but for a temperature, whose error is a difference.
fn error(own: f64, exact: f64, unit: Unit, sheet: &Sheet) -> Cell {
    let (size, symbol) = if unit.dimension == Dimension::Temperature {
        let step = sheet.unit(Dimension::TemperatureDifference);
        (step.express(own - exact), step.symbol)
    } else {
        (100.0 * (own - exact) / exact.abs(), "%")
    };
    if !size.is_finite() {
        return Cell::missing();
    }
    Cell::figures(format!("{} {symbol}", Cell::percent(Some(size)).text))
}

fn values(sheet: &Sheet, model: &Model, served: &[&TableValue]) -> Table {
    let columns = [("Value", ""), ("Formula", ""), ("IF97", ""), ("Unit", ""), ("Error", "%")];
    let mut table = Table::new("The formula at IF97’s states", &columns);
    let notation = sheet.notation();
    for TableValue { point, property } in served {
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
fn reasons(model: &Model, unserved: &[&TableValue]) -> String {
    let mut reasons: Vec<(Error, Vec<&str>)> = Vec::new();
    for TableValue { point, property } in unserved {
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
