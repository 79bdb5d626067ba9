//! What a short formula costs: the answers again, with its values in place of IF97's. The printed tables are
//! chosen in the same menu.

use super::{SheetPage, from_tables};
use crate::app::document::table::{Cell, Table};
use crate::app::form::{Form, own_book};
use crate::app::pages::worksheets::sheet::replay::TableValue;
use crate::app::pages::worksheets::sheet::results::Answer;
use crate::app::text;
use crate::booklet::TABLES;
use crate::correlations::statistics::percent_error;
use crate::correlations::substitution::bears_on;
use crate::correlations::{Catalogue, Error, Model};
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::Unit;

pub const KEY: &str = "model";
const HEADING: &str = "What does the short formula cost?";

/// Asks for a model, and shows the answers again with it. Until it is added, those of the first
/// model are only in the markup.
pub fn show(page: &mut SheetPage, catalogue: &Catalogue) {
    if page.retried.is_empty() || !page.shows_answers {
        return;
    }
    let values = page.working().table_values();
    let Some(model) = ask(&mut page.content.form, catalogue, &values) else { return };
    if let Some(reader) = &model.reader {
        page.content.form.group(own_book::TITLE);
        own_book::ask(&mut page.content.form);
        return from_tables::report(page, &reader.booklet);
    }
    page.optional_part(page.content.form.links(&[KEY]), |page| {
        report(page, model, &values);
        Some(())
    });
}

fn report(page: &mut SheetPage, model: &Model, values: &[TableValue]) {
    page.heading(HEADING);
    let (served, unserved): (Vec<_>, Vec<_>) =
        values.iter().partition(|value| value.by(model).is_ok());
    if served.is_empty() {
        let text = "This formula applies at none of the states, so the answer stays as it is.";
        page.text(text);
    } else {
        page.text(
            "The steps are taken again with the formula’s values, wherever it is meant to apply. All other values stay IF97’s.",
        );
        let replay = page.working().replay(model);
        let again = |answer| Some((answer, replay.value(page.symbol_of(answer)?)));
        let answers: Vec<_> = page.sought().filter_map(again).collect();
        let is_lost = answers.iter().any(|(_, value)| value.is_nan());
        let table = beside_if97(page, ("The answer again", "Formula", model.id()), &answers);
        page.content.table(table);
        if let Some((name, error)) = replay.failure.as_ref().filter(|_| is_lost) {
            let text = format!("For state {name}, {error}. So the answer has no value.");
            page.note("No state by this formula", &text);
        }
        page.content.table(side_by_side(page.notation(), model, &served));
    }
    if !unserved.is_empty() {
        page.note("Where it could not serve", &reasons(model, &unserved));
    }
}

/// At first, the first model that applies to some state.
fn ask<'a>(form: &mut Form, catalogue: &'a Catalogue, values: &[TableValue]) -> Option<&'a Model> {
    let is_offered = |model: &&Model| {
        model.is_tables()
            || values.iter().any(|value| bears_on(model, value.property))
            || form.params.get(KEY) == Some(model.id())
    };
    let name = |model: &Model| {
        if model.is_tables() { model.name().to_owned() } else { text::named(model) }
    };
    let offered = catalogue.contenders().filter(is_offered);
    let options: Vec<_> = offered.map(|model| (model, model.id(), name(model))).collect();
    let formulas = || options.iter().filter(|option| !option.0.is_tables());
    let serving = formulas().find(|option| values.iter().any(|value| value.by(option.0).is_ok()));
    let first = serving.or(formulas().next());
    if !form.links(&[KEY]) {
        form.offer_to_add(from_tables::TITLE, &[(KEY, TABLES)]);
        let &(model, id, _) = first?;
        form.offer_to_add("Short formula", &[(KEY, id)]);
        return Some(model);
    }
    let (group, label, name) = match form.params.get(KEY) {
        Some(TABLES) => (from_tables::TITLE, "Method", "the tables"),
        _ => (HEADING, "Short formula", "the short formula"),
    };
    form.group(group);
    let model = form.menu(KEY, label, &options, first.map_or(TABLES, |option| option.1), &[]);
    form.offer_to_remove(name, &[&[KEY], &own_book::KEYS[..]].concat());
    Some(model)
}

/// A table of answers by another method, which has a title for its column and a `data-model`.
pub(super) fn beside_if97(
    page: &SheetPage,
    (caption, method, model): (&str, &str, &str),
    answers: &[(&Answer, f64)],
) -> Table {
    let columns = [("Answer", ""), (method, ""), ("IF97", ""), ("Unit", ""), ("Error", "")];
    let mut table = Table { mixes_quantities: true, ..Table::new(caption, &columns) };
    for &(answer, estimate) in answers {
        let exact = answer.value.unwrap_or(f64::NAN);
        let (unit, digits) = (page.unit_of(answer), page.notation().digits);
        table.rows.push(vec![
            Cell::words(&answer.label),
            Cell::number(estimate, unit, digits).tagged(model, &answer.key, estimate),
            Cell::number(exact, unit, digits),
            Cell::words(unit.symbol),
            error(estimate, exact, unit, page.notation()),
        ]);
    }
    table
}

/// In percent, but for a temperature, whose error is a difference.
fn error(estimate: f64, exact: f64, unit: Unit, notation: Notation) -> Cell {
    let (size, symbol) = if unit.dimension == Dimension::Temperature {
        let step = notation.unit(Dimension::TemperatureDifference);
        (step.express(estimate - exact), step.symbol)
    } else {
        (100.0 * (estimate - exact) / exact.abs(), "%")
    };
    if !size.is_finite() {
        return Cell::missing();
    }
    Cell::figures(format!("{} {symbol}", Cell::percent(Some(size)).text))
}

fn side_by_side(notation: Notation, model: &Model, served: &[&TableValue]) -> Table {
    let columns = [("Value", ""), ("Formula", ""), ("IF97", ""), ("Unit", ""), ("Error", "%")];
    let mut table = Table::new("The formula at IF97’s states", &columns);
    for value @ TableValue { point, property, .. } in served {
        let estimate = value.by(model).unwrap_or(f64::NAN);
        let exact = point.value(*property);
        table.rows.push(vec![
            Cell::words(&format!("⟨{}⟩", point.symbol(*property))),
            Cell::figures(notation.number(*property, estimate)).tagged(
                model.id(),
                &point.key(*property),
                estimate,
            ),
            Cell::figures(notation.number(*property, exact)),
            Cell::words(notation.unit_of(*property).symbol),
            Cell::percent(percent_error(*property, estimate, exact)),
        ]);
    }
    table
}

/// A sentence for each reason, with the states that have it.
fn reasons(model: &Model, unserved: &[&TableValue]) -> String {
    let mut reasons: Vec<(Error, Vec<String>)> = Vec::new();
    for value in unserved {
        let Err(error) = value.by(model) else { continue };
        let name = value.point.id.to_string();
        match reasons.iter_mut().find(|reason| reason.0 == error) {
            Some((_, names)) if names.contains(&name) => {}
            Some((_, names)) => names.push(name),
            None => reasons.push((error, vec![name])),
        }
    }
    let sentence = |(error, names): &(Error, Vec<String>)| {
        let noun = if names.len() == 1 { "State" } else { "States" };
        format!("{noun} {}: the formula {error}.", names.join(", "))
    };
    reasons.iter().map(sentence).collect::<Vec<_>>().join(" ")
}
