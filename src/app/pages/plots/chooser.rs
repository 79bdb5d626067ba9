//! "Choose a formula": every formula for a need, ranked, with the shortest that will do.

use super::comparisons::ask_phase;
use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series};
use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Content};
use crate::app::form::Form;
use crate::app::link::{Params, user_formula};
use crate::app::reports::about_model;
use crate::app::reports::error_table::{self, unsigned};
use crate::app::text;
use crate::correlations::ranking::{Candidate, Coverage, Need, shortest_within};
use crate::correlations::{Catalogue, ModelPhase, Range};
use crate::if97::T_CRITICAL;
use crate::if97::limits::{P_MAX, P_MIN, T_MAX, T_MIN};
use crate::numerals::format;
use crate::units::Property::{self, Pressure, SaturationPressure, Temperature};
use crate::units::notation::Notation;
use crate::units::unit::Unit;

const RANGE_KEYS: [&str; 4] = ["from", "to", "p-from", "p-to"];

pub fn page(content: &mut Content, catalogue: &Catalogue) -> Option<()> {
    let (need, within) = ask(&mut content.form, catalogue)?;
    let points = need.observations();
    let message = format!("IF97 has no {} in this range.", need.phase.name());
    content.form.require(!points.is_empty(), "to", &message)?;
    let candidates = need.rank(catalogue, &points);
    let chosen = shortest_within(&candidates, within);
    match chosen {
        Some(chosen) => recommend(content, chosen, within),
        None => offer_fit(content, need, &candidates, within),
    }
    if candidates.iter().any(|candidate| place(candidate).is_some()) {
        content.figure(figure(&title(need, content.form.notation), &candidates, chosen, within));
    }
    if let Some(chosen) = chosen {
        add_formula(content, chosen);
    }
    if !candidates.is_empty() {
        content.heading("The ranking");
        content.table(table(&candidates, chosen, points.len(), within));
    }
    Some(())
}

fn ask(form: &mut Form, catalogue: &Catalogue) -> Option<(Need, f64)> {
    let offered = catalogue.properties_with_formulas();
    let property = form.property_by_name(&offered, SaturationPressure, &["phase"])?;
    let phase = ask_phase(form, catalogue, property, &RANGE_KEYS);
    let (defaults, hottest) = match phase {
        ModelPhase::Saturation => (["0 °C", "100 °C", "", ""], T_CRITICAL),
        ModelPhase::Liquid => (["10 °C", "90 °C", "0.1 MPa", "1 MPa"], T_MAX),
        _ => (["150 °C", "500 °C", "0.1 MPa", "2 MPa"], T_MAX),
    };
    let t = ask_span(form, Temperature, &RANGE_KEYS[..2], &defaults[..2], (T_MIN, hottest));
    let p = (phase != ModelPhase::Saturation)
        .then(|| ask_span(form, Pressure, &RANGE_KEYS[2..], &defaults[2..], (P_MIN, P_MAX)));
    let within = form.percentage("within", "Error that you accept, %", "0.1");
    let p = match p {
        Some(asked) => Some(asked?),
        None => None,
    };
    Some((Need { property, phase, range: Range { t: Some(t?), p, excluded: None } }, within?))
}

fn ask_span(
    form: &mut Form,
    property: Property,
    keys: &[&str],
    defaults: &[&str],
    limits: (f64, f64),
) -> Option<(f64, f64)> {
    let outside = format!("Here IF97 holds from {}.", form.notation.span(property, limits));
    let mut end = |index: usize, label: &str| {
        let label = format!("{label} ⟨{}⟩", property.symbol());
        let value =
            form.quantity(keys[index], &label, property.dimension().usual_unit(), defaults[index])?;
        // A limit that was converted to other units may come back a rounding beyond itself.
        let kept = value.clamp(limits.0, limits.1);
        form.require((value / kept - 1.0).abs() < 1e-9, keys[index], &outside).map(|()| kept)
    };
    let low = end(0, "Lowest");
    let high = end(1, "Highest");
    form.require(low? <= high?, keys[1], "This must not lie below the lowest.")?;
    low.zip(high)
}

/// As in "0.008 %, at 100 °C".
fn worst_in_words(candidate: &Candidate, notation: Notation) -> Option<String> {
    let place = error_table::place(&candidate.worst?.at, candidate.property, notation);
    let is_near_zero = candidate.worst?.at.value.abs() < 2.0 * candidate.property.near_zero();
    let reason = if is_near_zero { ", where the value itself is almost zero" } else { "" };
    Some(format!("{} %, at {place}{reason}", unsigned(candidate.bound()?).text))
}

fn recommend(content: &mut Content, chosen: &Candidate, within: f64) {
    let model = chosen.model;
    let Some(worst) = worst_in_words(chosen, content.form.notation) else { return };
    let caution = match chosen.coverage {
        Coverage::Part | Coverage::Nothing => {
            " Its stated range does not cover yours, but this is its error over all of yours."
        }
        Coverage::Whole | Coverage::Unstated => "",
    };
    content.note(
        &format!("Use {}", text::named(model)),
        &format!(
            "It is the shortest formula within {} %. Its worst error here is {worst}.{caution}",
            format::exact(within),
        ),
    );
}

/// The chosen formula, ready to copy.
fn add_formula(content: &mut Content, &Candidate { model, property, .. }: &Candidate) {
    let Some(form) = model.formula(property) else { return };
    content.heading(&model.name);
    content.extend(about_model::formula(form));
    content.push(about_model::spreadsheet(form, content.form.notation));
    content.extend(model.python(property).map(Block::Python));
}

fn offer_fit(content: &mut Content, need: Need, candidates: &[Candidate], within: f64) {
    let too_long = candidates.first().filter(|best| best.is_within(within)).map(|best| {
        format!(
            "{} is accurate enough, but cannot be written in one cell. ",
            text::named(best.model)
        )
    });
    let closest =
        candidates.iter().find(|candidate| candidate.length.is_some()).and_then(|candidate| {
            let worst = worst_in_words(candidate, content.form.notation)?;
            Some(format!(
                "The closest is {}, whose worst error is {worst}. ",
                text::named(candidate.model)
            ))
        });
    let reasons: String = closest.into_iter().chain(too_long).collect();
    content.note(
        &format!("No short formula is within {} %", format::exact(within)),
        &format!("{reasons}Narrow the range, or make a formula for it."),
    );
    if !user_formula::properties().any(|property| property == need.property) {
        return;
    }
    let start = match need.property {
        SaturationPressure => "=EXP(a+b/t+c*LN(t)+d*t+e*t^2)",
        _ if need.phase == ModelPhase::Saturation => "=a+b*t+c*t^2+d*t^3",
        _ => "=a+b*t+c*t^2+d*p+e*p/t+f*t/p",
    };
    let mut params = Params::default()
        .with("property", need.property.id())
        .with("text", start)
        .with("unit-t", "K");
    if need.property == SaturationPressure {
        // From 1, the exponential would overflow.
        ["b", "c", "d", "e"].into_iter().for_each(|name| params.set(&format!("start-{name}"), "0"));
    }
    for key in ["phase"].into_iter().chain(RANGE_KEYS) {
        if let Some(field) = content.form.find(key) {
            params.set(key, &field.value);
        }
    }
    content.push(Block::Link("Fit a formula to this range".to_owned(), params.href("fit/formula")));
}

/// A formula's length and its worst error.
fn place(candidate: &Candidate) -> Option<(f64, f64)> {
    Some((candidate.length? as f64, candidate.bound().filter(|&worst| worst > 0.0)?))
}

fn is_same(candidate: &Candidate, chosen: Option<&Candidate>) -> bool {
    chosen.is_some_and(|chosen| chosen.model.id == candidate.model.id)
}

/// As in "Formulas for vapour pressure, 0 to 100 °C".
fn title(need: Need, notation: Notation) -> String {
    let spans = [(Temperature, need.range.t), (Pressure, need.range.p)];
    let spans = spans.into_iter().filter_map(|(input, span)| Some(notation.span(input, span?)));
    format!("Formulas for {}, {}", need.property.name(), Vec::from_iter(spans).join(" and "))
}

fn figure(
    title: &str,
    candidates: &[Candidate],
    chosen: Option<&Candidate>,
    within: f64,
) -> Figure {
    let x = Axis::new("Length in a spreadsheet", Unit::label("characters")).log(true);
    let y = Axis::new("Worst error", Unit::label("%")).log(true);
    let mut figure = Figure::new("choice", title, x, y);
    let limit =
        |points| Series::new("Error that you accept", Mark::Guide(1), Ink::Text, points).aid();
    figure.add(limit(vec![(1.0, within), (1e5, within)]));
    // As data, one point of that line makes the axis reach it.
    let on_line = candidates.iter().find_map(place).map(|(length, _)| (length, within));
    figure.add(Series { scenery: false, ..limit(Vec::from_iter(on_line)) });
    // Later labels find their room first.
    let others = candidates.iter().rev().filter(|candidate| !is_same(candidate, chosen));
    for candidate in others.chain(chosen) {
        let Some(point) = place(candidate) else { continue };
        let dot = match candidate.is_within(within) {
            _ if is_same(candidate, chosen) => Series::pin("Shortest that is good enough", point),
            true => Series::dots("Good enough", 0, vec![point]),
            false => Series::dots("Not good enough", 1, vec![point]),
        };
        let notes = vec![candidate.model.name.clone()];
        figure.add(Series { notes, ..dot.labelled(&text::named(candidate.model)) });
    }
    figure
}

fn table(
    candidates: &[Candidate],
    chosen: Option<&Candidate>,
    points: usize,
    within: f64,
) -> Table {
    let columns = [
        ("Formula", ""),
        ("Worst", "%"),
        ("Mean", "%"),
        ("Length", "characters"),
        ("Good enough", ""),
        ("Its range covers yours", ""),
    ];
    let caption = format!(
        "Every formula against IF97: its worst error anywhere in the range, and its mean at {} points",
        format::count(points)
    );
    let mut table = Table::new(&caption, &columns).exportable();
    for candidate in candidates {
        let id = candidate.model.id();
        let is_chosen = is_same(candidate, chosen);
        let cell = |name, percent: Option<f64>| {
            percent
                .map_or_else(Cell::missing, |percent| unsigned(percent).tagged(id, name, percent))
        };
        let verdict = match candidate.bound() {
            _ if is_chosen => "✓ Yes, and the shortest",
            Some(worst) if worst <= within => "✓ Yes",
            Some(_) => "No",
            None => "No: it lacks values here",
        };
        let coverage = match candidate.coverage {
            Coverage::Whole => "Yes",
            Coverage::Part => "In part",
            Coverage::Nothing => "No",
            Coverage::Unstated => "None is stated",
        };
        table.rows.push(vec![
            Cell::verbatim(&text::named(candidate.model))
                .linked(format!("#/plots/{id}?property={}", candidate.property.id())),
            cell("worst", candidate.worst.map(|worst| worst.percent.abs())),
            cell("aape", candidate.mean),
            candidate
                .length
                .map_or_else(Cell::missing, |length| Cell::figures(format::count(length))),
            Cell::words(verdict).highlighted(is_chosen),
            Cell::words(coverage),
        ]);
    }
    table
}
