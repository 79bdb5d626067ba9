//! Maps over T and log p: what they all share, and where a formula can be trusted.

use crate::app::document::figure::{
    At, Axis, Category, Extent, Figure, GAP, Ink, Map, Mark, Pick, Readout, Series, curve,
    error_band,
};
use crate::app::link::Params;
use crate::app::reports::error_figures::{YOUR_STATE, excluded_band};
use crate::app::text;
use crate::correlations::range::Range;
use crate::correlations::{Model, ModelPhase};
use crate::if97::limits::{P_MAX, T_MIN, T_REGION_3, T_REGION_5};
use crate::if97::regions::{boundary23_pressure, boundary23_temperature, single_phase};
use crate::if97::{State, T_CRITICAL, region4};
use crate::numerals::format;
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;
use std::sync::Arc;

const TEMPERATURES: (f64, f64) = (T_MIN, 1673.15);
/// A formula for the liquid has nothing to show beyond this, in K.
const HOTTEST_FOR_LIQUID: f64 = 673.15;
const PRESSURES: (f64, f64) = (1e-3, P_MAX);

/// The axes, the saturation line and the read-out that all maps share.
pub fn base(
    id: &str,
    title: &str,
    property: Property,
    notation: Notation,
    describe: impl Fn(&State) -> Option<String> + Send + Sync + 'static,
) -> Figure {
    let x = Axis::of(Temperature, notation).spanning(Extent::Fixed(TEMPERATURES.0, TEMPERATURES.1));
    let y =
        Axis::of(Pressure, notation).log(true).spanning(Extent::Fixed(PRESSURES.0, PRESSURES.1));
    let mut figure = Figure::new(id, title, x, y).wide();
    let line = curve(steps((T_MIN, T_CRITICAL), 80), &|t| Some(region4::pressure(t)));
    figure.add(Series::new("Saturation line", Mark::Line(0), Ink::Text, line).scenery().aid());
    let probe = move |t, p| {
        let state = single_phase(t, p)?;
        Some(reading(&state, property, notation, describe(&state)))
    };
    figure.probe = Some((Pick::OpensCalculator, At(Arc::new(probe))));
    figure
}

/// What the pointer reads at a state, and the calculator's keys for it.
pub fn reading(
    state: &State,
    property: Property,
    notation: Notation,
    found: Option<String>,
) -> Readout {
    let [t, p] = [(Temperature, state.temperature()), (Pressure, state.pressure())]
        .map(|(property, value)| notation.absolute().typed(property, value, 4));
    let text = format!("{t}, {p}\n{}", found.as_deref().unwrap_or("No value here"));
    let state = Params::default().with("T", &t).with("p", &p).with("plot", property.id());
    Readout { text, state }
}

/// A model's error at a state, for the read-out.
pub fn error_in_words(model: &Model, property: Property, state: &State) -> Option<String> {
    let error = model.error_at(property, state)?;
    let figure = if model.is_standard() {
        format::significant(error, 2)
    } else {
        format::signed_percent(error)
    };
    Some(format!("Error {figure} %"))
}

/// The colours of a model's errors. `state_at` gives the state at a point of the plot.
pub fn colours(model: &Model, property: Property, state_at: fn(f64, f64) -> Option<State>) -> Map {
    // IF97 is a hundred times closer to the other standard than a short formula is to either.
    let band_scale = if model.is_standard() { 0.01 } else { 1.0 };
    let is_slow = model.is_standard();
    let model = model.clone();
    let class = move |x, y| {
        let error = model.error_at(property, &state_at(x, y)?)?;
        Some((error_band(error / band_scale) as u8, error))
    };
    Map { class: At(Arc::new(class)), categories: Vec::new(), band_scale, is_slow }
}

fn outline(range: &Range) -> Vec<(f64, f64)> {
    // An end that is not stated lies off the map.
    let (t0, t1) = range.t.unwrap_or((1.0, 1e4));
    let (p0, p1) = range.p.unwrap_or((1e-20, 1e4));
    let spans = range.excluded.map_or(vec![(t0, t1)], |(from, to)| vec![(t0, from), (to, t1)]);
    spans
        .into_iter()
        .flat_map(|(a, b)| [(a, p0), (b, p0), (b, p1), (a, p1), (a, p0), GAP])
        .collect()
}

/// The borders of IF97's regions, and the name of each inside it.
fn regions() -> Vec<Series> {
    let upright = |t, (low, high)| [(t, low), (t, high), GAP];
    let mut borders = Vec::from(upright(T_REGION_3, (region4::pressure(T_REGION_3), P_MAX)));
    borders.extend(upright(T_REGION_5, PRESSURES));
    borders.extend(curve(steps((T_REGION_3, boundary23_temperature(P_MAX)), 30), &|t| {
        Some(boundary23_pressure(t))
    }));
    let places = [(1, (420.0, 20.0)), (2, (800.0, 0.1)), (3, (700.0, 70.0)), (5, (1170.0, 0.1))];
    let name = |(number, place)| Series::name_at(&format!("Region {number}"), place);
    let borders = Series::new("Where IF97 changes its equation", Mark::Line(1), Ink::Text, borders)
        .scenery()
        .aid();
    std::iter::once(borders).chain(places.map(name)).collect()
}

pub fn error_map(
    model: &Model,
    property: Property,
    marked: Option<(f64, f64)>,
    notation: Notation,
) -> Figure {
    let read = model.clone();
    let describe = move |state: &State| error_in_words(&read, property, state);
    let lead =
        if model.is_standard() { "How far it lies from IF97" } else { "Where it can be trusted" };
    let title = format!("{lead}: error in {}", text::symbol(property));
    let mut figure = base("map", &title, property, notation, describe);
    figure.map = Some(colours(model, property, single_phase));
    if model.phase == ModelPhase::Liquid {
        figure.x.extent = Extent::Fixed(TEMPERATURES.0, HOTTEST_FOR_LIQUID);
    }
    if model.is_standard() {
        figure.series.extend(regions());
    } else if model.range != Range::default() {
        let outline = Series::new("Stated range", Mark::Line(1), Ink::Text, outline(&model.range));
        figure.add(outline.scenery().aid());
        figure.series.extend(model.range.excluded.map(|band| excluded_band(band, notation)));
    }
    figure.series.extend(marked.map(|point| Series::pin(YOUR_STATE, point)));
    figure
}

/// The name of each class that has room for it, in the middle of its widest stretch.
pub fn area_names(class: &At<(u8, f64)>, categories: &[Category]) -> Vec<Series> {
    let temperatures: Vec<f64> = steps(TEMPERATURES, 40).collect();
    let mut widest: Vec<(u8, f64, (f64, f64))> = Vec::new();
    for (row, p) in log_steps(PRESSURES, 24).enumerate().skip(1).take(23) {
        let cells: Vec<_> =
            temperatures.iter().map(|&t| (t, class.0(t, p).map(|found| found.0))).collect();
        for run in cells.chunk_by(|a, b| a.1 == b.1).filter(|run| run.len() >= 4) {
            let (t, Some(index)) = run[run.len() / 2] else { continue };
            // Among equal stretches, those towards the middle of the map read best.
            let score = run.len() as f64 - 0.5 * row.abs_diff(12) as f64;
            match widest.iter_mut().find(|entry| entry.0 == index) {
                Some(entry) if entry.1 < score => *entry = (index, score, (t, p)),
                Some(_) => {}
                None => widest.push((index, score, (t, p))),
            }
        }
    }
    let name = |(index, _, point)| {
        let Category { name, caveat, .. } = &categories[usize::from(index)];
        Series::name_at(&text::with_caveat(name, caveat), point)
    };
    widest.into_iter().map(name).collect()
}
