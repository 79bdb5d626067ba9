//! The plots of one model. Everything here follows from its catalogue entry.

use super::verdict::{Judgement, lowered};
use super::{gas_figures, isobars, maps, points};
use crate::app::document::Content;
use crate::app::document::figure::{Figure, Series};
use crate::app::form::Form;
use crate::app::link::Params;
use crate::app::reports::about_model;
use crate::app::reports::error_figures::{Plotted, YOUR_STATE};
use crate::app::text;
use crate::correlations::data_set::DataSet;
use crate::correlations::model::Origin;
use crate::correlations::models::equations_of_state::IDEAL_GAS;
use crate::correlations::paper::number_for;
use crate::correlations::statistics::{Comparison, Deviation};
use crate::correlations::{Catalogue, Model, ModelPhase, Observation, Relation};
use crate::numerals::format;
use crate::numerics::sampling::log_steps;
use crate::units::Property::{self, Compressibility, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::quantity;

const MOST_ISOBARS: usize = 7;

pub fn page(model: &Model, params: &Params, notation: Notation, catalogue: &Catalogue) -> Content {
    let mut params = params.clone();
    let mut corrected = model;
    if let Origin::Misprint { of } = model.origin {
        corrected = catalogue.get(of).unwrap_or(model);
        if params.get("form").is_none() {
            params.set("form", "printed");
        }
    }
    let mut content = Content::new(&corrected.name, &params, notation);
    build(&mut content, corrected, catalogue);
    content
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

fn build(content: &mut Content, corrected: &Model, catalogue: &Catalogue) -> Option<()> {
    let notation = content.form.notation;
    let property = content.form.property(&corrected.properties().collect::<Vec<_>>())?;
    let model = ask_form(&mut content.form, corrected, catalogue);
    let data = ask_data(&mut content.form, model.data_for(property))?;
    let against = |data: &str| {
        let subject = format!("{}: {}, against {data}", model.name, property.name());
        text::with_caveat(&subject, text::caveat(model))
    };
    content.document.title = format!("{}: {}", text::named(model), property.name());
    content.document.subject = against("IF97");
    let relation = model.relation(property)?;
    let mut judgement = Judgement::new(model, property, data, notation);
    judgement.is_corrected = catalogue.as_printed(model).is_some();
    content.extend(judgement.verdict());

    let state = marked_state(&content.form.params, property);
    let marked = state.and_then(|point| Comparison::new(relation, &[point]).points.pop());
    if !property.is_saturation() {
        let place = state.map(|point| (point.t, point.p));
        content.figure(maps::error_map(model, property, place, notation));
        add_gas_figures(content, model, catalogue);
        add_isobars(content, model, relation, marked);
    }
    let comparison = Comparison::new(relation, &data.observations(property));
    if comparison.points.is_empty() {
        content.refuse("There are no points to compare: the formula has no value on these data, or they lie outside its range.");
    } else {
        let comparisons = &[(model.name(), &comparison)];
        let plotted = Plotted { property, comparisons, model: Some(model), marked, notation };
        let mut values = plotted.values(data.observer);
        if comparison.points.iter().any(|point| point.observed.printed.is_some()) {
            values = as_in_paper(values, model, property);
        }
        // Only these are on the chosen data.
        content.document.subject = against(&lowered(&data.label));
        let figures =
            [values, plotted.parity()].into_iter().chain(plotted.errors(judgement.claimed_mean()));
        figures.for_each(|figure| content.figure(figure));
    }
    content.table(judgement.table());
    content.text(&judgement.key(comparison.skipped));
    if !comparison.points.is_empty() {
        content.table(points::table(model, property, data, &comparison, notation));
    }
    content.heading("The formula");
    let constants = about_model::constants_table(model);
    content.extend(about_model::model(model, property, constants, notation));
    Some(())
}

/// A figure that the paper has too gets its number there.
fn as_in_paper(figure: Figure, model: &Model, property: Property) -> Figure {
    match model.paper.and_then(|paper| number_for(paper.figures, property)) {
        Some(number) => {
            Figure { title: format!("{} (paper’s figure {number})", figure.title), ..figure }
        }
        None => figure,
    }
}

/// An equation of state is drawn in the chart of Z. The ideal gas is always there, so its page lets the user add one.
fn add_gas_figures(content: &mut Content, model: &Model, catalogue: &Catalogue) {
    if model.id == IDEAL_GAS {
        content.figure(gas_figures::error_over_dome(model, content.form.notation));
        let equation = gas_figures::ask_equation(&mut content.form, catalogue);
        content.figure(gas_figures::compressibility_chart(equation));
    } else if model.relation(Compressibility).is_some() {
        content.figure(gas_figures::compressibility_chart(model));
    }
}

/// The state that the calculator passed on.
fn marked_state(params: &Params, property: Property) -> Option<Observation> {
    let value = |input: Property| input.parse(params.get(input.id())?).ok();
    Observation::of_if97(property, value(Temperature)?, value(Pressure).unwrap_or_default())
}

fn add_isobars(
    content: &mut Content,
    model: &Model,
    relation: &Relation,
    marked: Option<Deviation>,
) -> Option<()> {
    let notation = content.form.notation;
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
    let pressures = content.form.list("isobars", "Isobars", unit, &example, MOST_ISOBARS)?;
    content.form.write_out_units(&["isobars"]);
    let mut figure = isobars::figure(model, relation, &pressures, notation);
    if let Some(empty) = figure.series.iter().find(|series| series.points.is_empty()) {
        let message = format!(
            "At {} IF97 has no {} within the model’s range.",
            empty.name,
            model.phase.name()
        );
        content.form.require(false, "isobars", &message)?;
    }
    figure.series.extend(marked.map(|Deviation { observed, calculated, .. }| Series {
        places: vec![(observed.t, observed.p)],
        ..Series::pin(YOUR_STATE, (observed.t, calculated))
    }));
    content.figure(as_in_paper(figure, model, relation.property));
    Some(())
}
