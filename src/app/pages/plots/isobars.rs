//! The figure of a model along isobars.

use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series, curve};
use crate::app::reports::error_figures::{excluded_band, value_axis};
use crate::correlations::{Model, Observation, Relation};
use crate::numerics::sampling::steps;
use crate::units::Property::{Pressure, Temperature};
use crate::units::notation::Notation;

/// IF97 as dots and the formula as a line, along each isobar within the model's phase and range.
pub fn figure(model: &Model, relation: &Relation, pressures: &[f64], notation: Notation) -> Figure {
    let x = Axis::of(Temperature, notation);
    let y = value_axis(relation.property, notation);
    let title = "Isobars: IF97 (marks) and the formula (lines)";
    let mut figure = Figure::new("isobars", title, x, y).with_places(notation).wide();
    let band = model.range.excluded;
    figure.series.extend(band.map(|band| excluded_band(band, notation)));
    let is_excluded = |t: f64| band.is_some_and(|band| (band.0..=band.1).contains(&t));
    for (index, &p) in pressures.iter().enumerate() {
        let span = model.temperatures_at(p);
        let along = |count| span.into_iter().flat_map(move |span| steps(span, count));
        let reference = |t| Some((t, Observation::of_if97(relation.property, t, p)?.value));
        let name = notation.phrase(Pressure, p);
        let marks = Series::dots(&name, index, along(16).filter_map(reference).collect());
        // Within the excluded band the formula is only dotted, and does not set the axis.
        let line = |mark, within_band: bool| {
            let value = |t| (is_excluded(t) == within_band).then(|| relation.at(t, p).ok())?;
            let points = curve(along(160).filter(|&t| reference(t).is_some()), &value);
            Series::new(&name, mark, Ink::Palette(index), points)
        };
        let formula = [line(Mark::Line(0), false)]
            .into_iter()
            .chain(band.map(|_| line(Mark::Guide(2), true)));
        for (series, source) in
            [(marks, "IF97")].into_iter().chain(formula.map(|line| (line, model.name())))
        {
            let places = series.points.iter().map(|point| (point.0, p)).collect();
            figure.add(Series {
                notes: vec![source.to_owned(); series.points.len()],
                places,
                ..series
            });
        }
    }
    figure
}
