//! The figure of a model along isobars.

use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series, curve};
use crate::app::reports::error_figures::value_axis;
use crate::correlations::{Model, Observation, Relation};
use crate::numerics::sampling::steps;
use crate::units::Property::{Pressure, Temperature};
use crate::units::notation::Notation;

/// IF97 as dots and the formula as a line, along each isobar within the model's phase and range.
pub fn figure(model: &Model, relation: &Relation, pressures: &[f64], notation: Notation) -> Figure {
    let x = Axis::of(Temperature, notation);
    let y = value_axis(relation.property, notation);
    let mut figure =
        Figure::new("isobars", "Isobars: IF97 (marks) and the formula (lines)", x, y).wide();
    for (index, &p) in pressures.iter().enumerate() {
        let span = model.temperatures_at(p);
        let along = |count| span.into_iter().flat_map(move |span| steps(span, count));
        let reference = |t| Some((t, Observation::of_if97(relation.property, t, p)?.value));
        let name = notation.phrase(Pressure, p);
        let marks = Series::dots(&name, index, along(16).filter_map(reference).collect());
        let line = Series::new(
            &name,
            Mark::Line(0),
            Ink::Palette(index),
            curve(along(160).filter(|&t| reference(t).is_some()), &|t| relation.at(t, p).ok()),
        );
        for (series, source) in [(marks, "IF97"), (line, model.name())] {
            figure.add(Series { notes: vec![source.to_owned(); series.points.len()], ..series });
        }
    }
    figure
}
