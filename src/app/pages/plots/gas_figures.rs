//! The two figures by which textbooks teach when steam is an ideal gas.

use super::maps;
use crate::app::document::figure::{At, Axis, Extent, Figure, Ink, Mark, Pick, Series, curve};
use crate::app::form::Form;
use crate::app::text;
use crate::correlations::{Catalogue, Model, Observation};
use crate::if97::limits::{T_MIN, T_REGION_5};
use crate::if97::{self, P_CRITICAL, State, T_CRITICAL};
use crate::numerics::sampling::steps;
use crate::processes::isolines;
use crate::units::Property::{Compressibility, Pressure, Temperature, Volume};
use crate::units::notation::{Notation, phrase};
use crate::units::unit::NONE;
use std::sync::Arc;

/// In m³/kg.
const VOLUMES: (f64, f64) = (1e-3, 100.0);
/// In MPa.
const ISOBARS: [f64; 5] = [0.01, 0.1, 1.0, 10.0, 30.0];
const REDUCED_TEMPERATURES: [f64; 5] = [1.0, 1.1, 1.2, 1.4, 1.6];
/// This is nearly the highest pressure of IF97.
const HIGHEST_REDUCED_PRESSURE: f64 = 4.5;

fn vapour_at(v: f64, t: f64) -> Option<State> {
    if97::solve((Temperature, t), (Volume, v)).ok()?.into_iter().find(State::is_vapour)
}

/// A formula's error in v over the T–v diagram.
pub fn error_over_dome(model: &Model, notation: Notation) -> Figure {
    let x = Axis::of(Volume, notation).spanning(Extent::Fixed(VOLUMES.0, VOLUMES.1));
    let y = Axis::of(Temperature, notation).spanning(Extent::Fixed(T_MIN, T_REGION_5));
    let mut figure = Figure::new("Tv", "Error in ⟨v⟩ over the ⟨T⟩–⟨v⟩ diagram", x, y).wide();
    let line = |states: Vec<State>| {
        states.iter().map(|state| (state.specific_volume(), state.temperature())).collect()
    };
    for p in ISOBARS {
        let isobar = Series::new("Isobars", Mark::Guide(2), Ink::Text, line(isolines::isobar(p)));
        figure.add(isobar.labelled(&phrase(p, notation.absolute().unit_of(Pressure), 3)).aid());
    }
    let dome = Series::new("Saturation line", Mark::Line(0), Ink::Text, line(isolines::dome()));
    figure.add(dome.scenery().aid());
    figure.add(Series::name_at("Wet steam", (0.02, 420.0)));
    let read = model.clone();
    let probe = move |v, t| {
        let state = *if97::solve((Temperature, t), (Volume, v)).ok()?.first()?;
        Some(maps::reading(&state, Volume, notation, maps::error_in_words(&read, Volume, &state)))
    };
    figure.probe = Some((Pick::OpensCalculator, At(Arc::new(probe))));
    figure.map = Some(maps::colours(model, Volume, vapour_at));
    figure
}

/// The equation of state that the user wants in the chart of Z.
pub fn ask_equation<'a>(form: &mut Form, catalogue: &'a Catalogue) -> &'a Model {
    let option = |model: &'a Model| (model, model.id(), text::named(model));
    let options: Vec<_> = catalogue.giving(Compressibility).map(option).collect();
    form.menu("equation", "Equation on the five isotherms", &options, "van-der-waals", &[])
}

/// Z against the reduced pressure, by IF97 and by an equation of state.
pub fn compressibility_chart(model: &Model) -> Figure {
    let x = Axis::new("Reduced pressure ⟨p_r⟩", NONE)
        .spanning(Extent::Fixed(0.0, HIGHEST_REDUCED_PRESSURE));
    let y = Axis::new(&text::titled(Compressibility), NONE).spanning(Extent::Fixed(0.0, 1.1));
    let title = format!("⟨Z⟩ on five isotherms: IF97 (solid) and {} (dashed)", text::named(model));
    let mut figure = Figure { names_lines: true, ..Figure::new("Z", &title, x, y).wide() };
    let ideal = vec![(0.0, 1.0), (HIGHEST_REDUCED_PRESSURE, 1.0)];
    figure.add(Series::new("", Mark::Guide(0), Ink::Text, ideal).labelled("Ideal gas"));
    for (index, reduced) in REDUCED_TEMPERATURES.into_iter().enumerate() {
        let t = reduced * T_CRITICAL;
        let isotherm = |z: &dyn Fn(f64) -> Option<f64>| {
            curve(steps((1e-3, HIGHEST_REDUCED_PRESSURE), 300), &|reduced| z(reduced * P_CRITICAL))
        };
        let truth = isotherm(&|p| Some(Observation::of_if97(Compressibility, t, p)?.value));
        let formula = isotherm(&|p| model.evaluate(Compressibility, t, p).ok());
        let label = format!("Tr = {reduced}");
        let line = |source: &str, dash, points| {
            Series::new(
                &format!("{source}, {label}"),
                Mark::Line(dash),
                Ink::Palette(index),
                points,
            )
        };
        figure.add(Series { caveat: text::caveat(model), ..line(&model.name, 1, formula) });
        figure.add(line("IF97", 0, truth).labelled(&label));
    }
    figure
}
