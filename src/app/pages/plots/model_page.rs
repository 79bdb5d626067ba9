//! The plots of one model. Everything here follows from its catalogue entry.

use super::{isobars, maps};
use crate::app::document::Document;
use crate::app::document::figure::Series;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::Form;
use crate::app::link::Params;
use crate::app::reports::error_figures::{Plotted, YOUR_STATE};
use crate::app::reports::{about_model, error_table};
use crate::app::text;
use crate::correlations::data_set::DataSet;
use crate::correlations::model::Origin;
use crate::correlations::statistics::Comparison;
use crate::correlations::{Catalogue, Model, ModelPhase, Observation, Relation};
use crate::numerals::format;
use crate::numerics::sampling::log_steps;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::quantity;

const MOST_ISOBARS: usize = 7;

pub fn page(model: &Model, params: &Params, notation: Notation, catalogue: &Catalogue) -> Document {
    let mut params = params.clone();
    let mut corrected = model;
    if let Origin::Misprint { of } = model.origin {
        corrected = catalogue.get(of).unwrap_or(model);
        if params.get("form").is_none() {
            params.set("form", "printed");
        }
    }
    let mut document = Document::new(&corrected.name, &params, notation);
    build(&mut document, corrected, catalogue);
    document
}

/// The corrected model, or its misprinted form if there is one and the user asks for it.
fn ask_form<'a>(form: &mut Form, corrected: &'a Model, catalogue: &'a Catalogue) -> &'a Model {
    let Some(printed) = catalogue.as_printed(corrected) else { return corrected };
    let is_inferred = corrected.errata.iter().any(|erratum| erratum.inferred);
    let label = if is_inferred { "Corrected (inferred)" } else { "Corrected" };
    form.choice(
        "form",
        "Formula",
        &[(corrected, "corrected", label), (printed, "printed", "As printed")],
    )
}

fn ask_data<'a>(form: &mut Form, offered: &'a [DataSet]) -> Option<&'a DataSet> {
    let options: Vec<_> = offered.iter().map(|data| (data, data.id, &data.label)).collect();
    if options.len() > 1 { Some(form.choice("data", "Against", &options)) } else { offered.first() }
}

/// The errors of all that a model gives on the same data. Those of the property on show are marked up.
fn errors(model: &Model, shown: Property, data: &DataSet, notation: Notation) -> Table {
    const CLAIMED: usize = 3;
    let mut table = error_table::table(&format!("Against {}", lowered(&data.label)), "Property");
    table.columns.insert(CLAIMED, Column::new("Claimed", ""));
    let shares_data = |relation: &&Relation| {
        std::ptr::eq(model.data_for(relation.property), model.data_for(shown))
    };
    for relation in model.relations.iter().filter(shares_data) {
        let property = relation.property;
        let is_shown = property == shown;
        let label =
            Cell::words(&text::titled(property)).highlighted(is_shown && model.relations.len() > 1);
        let comparison = Comparison::new(relation, &data.observations(property));
        let mut row =
            error_table::row(&comparison, property, label, is_shown.then_some(&model.id), notation);
        let claim = about_model::claim(model, property);
        row.insert(CLAIMED, Cell::words(claim.as_deref().unwrap_or("no claim")));
        table.rows.push(row);
    }
    table
}

fn build(document: &mut Document, corrected: &Model, catalogue: &Catalogue) -> Option<()> {
    let notation = document.notation;
    let property = document.form.property(&corrected.properties().collect::<Vec<_>>())?;
    let model = ask_form(&mut document.form, corrected, catalogue);
    let data = ask_data(&mut document.form, model.data_for(property))?;
    document.title = format!("{}: {}", model.name, property.name());
    document.subject = format!("{}, against IF97", document.title);
    let relation = model.relation(property)?;
    let comparison = Comparison::new(relation, &data.observations(property));
    let state = marked_state(&document.form.params, property);
    let marked = state.and_then(|point| Comparison::new(relation, &[point]).points.pop());
    let plotted =
        Plotted { property, comparisons: &[(&model.name, &comparison)], marked, notation };
    if !property.is_saturation() {
        add_isobars(
            document,
            model,
            relation,
            marked.map(|point| (point.observed.t, point.calculated)),
        );
    }
    if comparison.points.is_empty() {
        document.refuse("There are no points to compare: the formula has no value on these data, or they lie outside its range.");
    } else {
        let figures =
            [plotted.values(data.observer), plotted.parity()].into_iter().chain(plotted.errors());
        // Only these are on the chosen data.
        let on_data = format!("{}, against {}", document.title, lowered(&data.label));
        let subject = std::mem::replace(&mut document.subject, on_data);
        figures.for_each(|figure| document.figure(figure));
        document.subject = subject;
    }
    if !property.is_saturation() {
        document.figure(maps::error_map(
            model,
            property,
            state.map(|point| (point.t, point.p)),
            notation,
        ));
    }
    document.table(errors(model, property, data, notation));
    let skipped = match comparison.skipped {
        0 => String::new(),
        count => format!(
            " Points left out, because the formula has no value or IF97’s is too near zero: {count}."
        ),
    };
    document.text(&format!("{}{skipped}", error_table::KEY));
    if comparison.points.iter().any(|point| point.observed.printed.is_some()) {
        document.table(point_table(&comparison, property, notation));
    }
    document.heading("The formula");
    document.extend(about_model::model(model, property, notation));
    Some(())
}

/// A label as it reads inside a sentence.
fn lowered(label: &str) -> String {
    label.strip_prefix("The ").map_or_else(|| label.to_owned(), |rest| format!("the {rest}"))
}

/// The state that the calculator passed on.
fn marked_state(params: &Params, property: Property) -> Option<Observation> {
    let value = |input: Property| input.parse(params.get(input.id())?).ok();
    Observation::of_if97(property, value(Temperature)?, value(Pressure).unwrap_or_default())
}

fn add_isobars(
    document: &mut Document,
    model: &Model,
    relation: &Relation,
    marked: Option<(f64, f64)>,
) -> Option<()> {
    let notation = document.notation;
    let unit = notation.unit(Dimension::Pressure).absolute();
    let (low, high) = model.pressures();
    let is_liquid = model.phase == ModelPhase::Liquid;
    let usual = if is_liquid { [1.0_f64, 5.0, 20.0] } else { [0.1, 5.0, 20.0] };
    let usual: Vec<f64> = if low <= usual[0] && high >= usual[2] {
        usual.into()
    } else if is_liquid && high < usual[0] {
        vec![high.min(0.1)]
    } else {
        log_steps((low, high), 2).collect()
    };
    let numbers: Vec<_> = usual.iter().map(|&p| format::plain_short(unit.express(p), 2)).collect();
    let example = quantity::join(&numbers.join("; "), unit);
    let pressures = document.form.list("isobars", "Isobars", unit, &example, MOST_ISOBARS)?;
    let mut figure = isobars::figure(model, relation, &pressures, notation);
    if let Some(empty) = figure.series.iter().find(|series| series.points.is_empty()) {
        let message = format!(
            "At {} IF97 has no {} within the model’s range.",
            empty.name,
            model.phase.name()
        );
        document.form.require(false, "isobars", &message)?;
    }
    figure.series.extend(marked.map(|point| Series::pin(YOUR_STATE, point)));
    document.figure(figure);
    Some(())
}

/// The source's own table, beside what its formula gives.
fn point_table(comparison: &Comparison, property: Property, notation: Notation) -> Table {
    let [t, p, unit] = [Temperature, Pressure, property].map(|property| notation.unit_of(property));
    let columns = [
        ("⟨T⟩", t.symbol),
        ("⟨p⟩", p.symbol),
        ("Observed", unit.symbol),
        ("Printed as calculated", unit.symbol),
        ("Recomputed", unit.symbol),
        ("Error", "%"),
    ];
    let mut table =
        Table::new(&format!("The paper’s {} rows", comparison.points.len()), &columns).exportable();
    let decimals = |value, decimals| Cell::figures(format::fixed(unit.express(value), decimals));
    for point in &comparison.points {
        table.rows.push(vec![
            Cell::given(point.observed.t, t),
            Cell::figures(format::short(p.express(point.observed.p), 5)),
            decimals(point.observed.value, 1),
            point.observed.printed.map_or_else(Cell::missing, |value| decimals(value, 3)),
            decimals(point.calculated, 3),
            Cell::percent(Some(point.percent)),
        ]);
    }
    table
}
