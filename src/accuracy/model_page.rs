//! The plots of one model. Everything here follows from its catalogue entry.

use super::figures::{self, Plotted, YOUR_STATE};
use super::statistics::{Comparison, summary_table};
use super::{describe, maps};
use crate::correlations::data_set::Observation;
use crate::correlations::model::{Domain, Origin, Output};
use crate::correlations::{Catalogue, Model};
use crate::document::figure::{Series, log_steps};
use crate::document::link::Params;
use crate::document::table::{Cell, Column, Table};
use crate::document::{Document, text};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::format;
use crate::units::system::{self, Style};
use crate::units::unit::Dimension;

const MOST_ISOBARS: usize = 7;

pub fn page(model: &Model, params: &Params, style: Style, catalogue: &Catalogue) -> Document {
    let (corrected, params) = match model.origin {
        Origin::Misprint(id) if params.get("form").is_none() => {
            (catalogue.get(id), params.clone().with("form", "printed"))
        }
        Origin::Misprint(id) => (catalogue.get(id), params.clone()),
        _ => (None, params.clone()),
    };
    let corrected = corrected.unwrap_or(model);
    let mut document = Document::new(&corrected.name, &params, style);
    build(&mut document, corrected, catalogue);
    document
}

/// The field `property`. Among properties of saturation, `h` will do for `hg`.
pub fn choose_property(document: &mut Document, properties: &[Property]) -> Option<Property> {
    let asked = document.form.params.get("property").unwrap_or_default();
    if let Some(meant) =
        properties.iter().find(|property| property.id().strip_suffix('g') == Some(asked))
    {
        document.form.params.set("property", meant.id());
    }
    let labels: Vec<String> = properties.iter().map(|&property| text::symbol(property)).collect();
    let options: Vec<_> = properties
        .iter()
        .zip(&labels)
        .map(|(property, label)| (property.id(), label.as_str()))
        .collect();
    let index =
        if options.len() > 1 { document.form.choice("property", "Property", &options) } else { 0 };
    properties.get(index).copied()
}

fn build(document: &mut Document, corrected: &Model, catalogue: &Catalogue) -> Option<()> {
    let style = document.style;
    let property = choose_property(document, &corrected.properties().collect::<Vec<_>>())?;
    let is_inferred = corrected.errata.iter().any(|erratum| erratum.inferred);
    let forms = [
        ("corrected", if is_inferred { "Corrected (inferred)" } else { "Corrected" }),
        ("printed", "As printed"),
    ];
    let model = catalogue
        .as_printed(corrected)
        .filter(|_| document.form.choice("form", "Formula", &forms) == 1)
        .unwrap_or(corrected);
    document.title = format!("{}: {}", model.name, property.name());
    let options: Vec<_> = model.data.iter().map(|data| (data.id, data.label.as_str())).collect();
    let data = model.data.get(if options.len() > 1 {
        document.form.choice("data", "Against", &options)
    } else {
        0
    })?;
    document.subject = format!("{}, against IF97", document.title);
    let output = model.output(property)?;
    let comparison = Comparison::new(output, &data.observations(property));

    let mut table = summary_table(&format!("Against {}", lowered(&data.label)), "Property");
    table.columns.insert(3, Column::new("Claimed", ""));
    for other in &model.outputs {
        let is_shown = other.property == property;
        let label = Cell::words(&text::titled(other.property))
            .highlighted(is_shown && model.outputs.len() > 1);
        let mut row = if is_shown {
            comparison.row(label, Some(&model.id), style)
        } else {
            Comparison::new(other, &data.observations(other.property)).row(label, None, style)
        };
        row.insert(
            3,
            Cell::words(
                &describe::claim(model, other.property).unwrap_or_else(|| "no claim".to_owned()),
            ),
        );
        table.rows.push(row);
    }
    document.table(table);
    if comparison.skipped > 0 {
        document.text(&format!(
            "At {} further points the formula has no value, or IF97 is too near zero for a percent. They are left out.",
            comparison.skipped
        ));
    }

    let state = marked_state(&document.form.params, property);
    let marked = state.and_then(|point| Comparison::new(output, &[point]).points.pop());
    let plotted = Plotted { property, comparisons: &[(&model.name, &comparison)], marked, style };
    if !property.is_saturation() {
        isobars(document, model, output, marked.map(|point| (point.observed.t, point.calculated)));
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
            style,
        ));
    }
    if comparison.points.iter().any(|point| point.observed.printed.is_some()) {
        document.table(point_table(&comparison, style));
    }
    document.heading("The formula");
    document.blocks.extend(describe::model(model, property, style));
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

fn isobars(
    document: &mut Document,
    model: &Model,
    output: &Output,
    marked: Option<(f64, f64)>,
) -> Option<()> {
    let style = document.style;
    let unit = style.unit(Dimension::Pressure);
    let (low, high) = model.pressures();
    let usual =
        if model.domain == Domain::Liquid { [1.0_f64, 5.0, 20.0] } else { [0.1, 5.0, 20.0] };
    let usual: Vec<f64> = if low <= usual[0] && high >= usual[2] {
        usual.into()
    } else {
        log_steps((low, high), 2).collect()
    };
    let defaults: Vec<_> = usual.into_iter().map(|p| system::typed(p, unit, 2)).collect();
    let pressures = document.form.list(
        "isobars",
        "Isobars",
        Dimension::Pressure,
        &defaults.join("; "),
        MOST_ISOBARS,
    )?;
    let mut figure = figures::isobars(model, output, &pressures, style);
    if let Some(empty) = figure.series.iter().find(|series| series.points.is_empty()) {
        let message = format!(
            "At {} IF97 has no {} within the model’s range.",
            empty.name,
            model.domain.name()
        );
        document.form.require(false, "isobars", &message)?;
    }
    figure.series.extend(marked.map(|point| Series::pin(YOUR_STATE, point)));
    document.figure(figure);
    Some(())
}

/// The source's own table, beside what its formula gives.
fn point_table(comparison: &Comparison, style: Style) -> Table {
    let [t, p, unit] =
        [Temperature, Pressure, comparison.property].map(|property| style.unit_of(property));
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
