//! The figures of a model against observations.

use super::statistics::{Comparison, Point, unsigned};
use crate::correlations::Model;
use crate::correlations::data_set::Observation;
use crate::correlations::model::Output;
use crate::document::figure::{Axis, Extent, Figure, GAP, Ink, Mark, Series, curve, steps};
use crate::document::text;
use crate::if97::regions::{T_MIN, single_phase};
use crate::if97::{Saturation, T_CRITICAL};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::system::Style;

/// The half-widths of the parity plot's bands, in percent.
const BANDS: [f64; 2] = [1.0, 5.0];

pub const YOUR_STATE: &str = "Your state";

/// Several named comparisons of one property, and perhaps the reader's own point.
pub struct Plotted<'a> {
    pub property: Property,
    pub comparisons: &'a [(&'a str, &'a Comparison)],
    pub marked: Option<Point>,
    pub style: Style,
}

/// The axis of a property's values. Vapour pressure spans decades.
pub fn value_axis(property: Property, style: Style) -> Axis {
    let axis = Axis::of(property, style);
    let log = axis.log || property == Property::SaturationPressure;
    axis.log(log).spanning(Extent::MostData)
}

impl Plotted<'_> {
    /// Adds the dots of each comparison, then the reader's point.
    fn scatter(&self, mut figure: Figure, place: fn(&Point) -> (f64, f64)) -> Figure {
        for (index, (name, comparison)) in self.comparisons.iter().enumerate() {
            let mut series =
                Series::dots(name, index, comparison.points.iter().map(place).collect());
            series.notes = comparison
                .points
                .iter()
                .map(|point| comparison.place(&point.observed, self.style))
                .collect();
            figure.add(series);
        }
        figure.series.extend(self.marked.map(|point| Series::pin(YOUR_STATE, place(&point))));
        figure
    }

    fn points(&self) -> impl Iterator<Item = &Point> {
        self.comparisons.iter().flat_map(|(_, comparison)| &comparison.points)
    }

    /// Observed and calculated against T, for the first comparison.
    pub fn values(&self, observer: &str) -> Figure {
        let (x, y) = (Axis::of(Temperature, self.style), value_axis(self.property, self.style));
        let mut figure = Figure::new("values", "Observed and calculated", x, y);
        let all = |value: fn(&Point) -> f64| {
            self.points().map(|point| (point.observed.t, value(point))).collect()
        };
        let along_line = self.property.is_saturation();
        let calculated = if along_line { Mark::Line(0) } else { Mark::Dots(4) };
        figure.add(Series::dots(observer, 0, all(|point| point.observed.value)));
        figure.add(Series::new(
            "Calculated",
            calculated,
            Ink::Palette(1),
            all(|point| point.calculated),
        ));
        figure.series.extend(
            self.marked.map(|point| Series::pin(YOUR_STATE, (point.observed.t, point.calculated))),
        );
        figure
    }

    pub fn parity(&self) -> Figure {
        let axis = |name: &str| Axis {
            name: text::plain(&format!("{name} {}", text::symbol(self.property))),
            ..value_axis(self.property, self.style)
        };
        let mut figure = Figure::new(
            "parity",
            "Parity",
            axis("Observed").spanning(Extent::AllData),
            axis("Calculated"),
        );
        let observed = || self.points().map(|point| point.observed.value);
        let (low, high) =
            (observed().fold(f64::MAX, f64::min), observed().fold(f64::MIN, f64::max));
        let ends = [low - 0.5 * low.abs(), high + 0.5 * high.abs()];
        let line = |percent: f64| ends.map(|value| (value, value + value.abs() * percent / 100.0));
        // As data, the diagonal makes both axes cover all that was observed.
        let diagonal =
            Series::new("Exact", Mark::Guide(0), Ink::Text, vec![(low, low), (high, high)]);
        figure.add(Series { scenery: false, ..diagonal });
        for (index, band) in BANDS.into_iter().enumerate() {
            let points = [&line(band)[..], &[GAP], &line(-band)].concat();
            figure.add(Series::new(
                &format!("±{band} %"),
                Mark::Guide(index + 1),
                Ink::Muted,
                points,
            ));
        }
        self.scatter(figure, |point| (point.observed.value, point.calculated))
    }

    /// Percent error against T and, off the saturation line, against p.
    pub fn errors(&self) -> Vec<Figure> {
        let only = if let [(_, only)] = self.comparisons { only.summary() } else { None };
        let aape = only
            .map(|summary| format!(": AAPE {} %", unsigned(summary.aape).text))
            .unwrap_or_default();
        let by_t = Figure::new(
            "error-T",
            &format!("Error against ⟨T⟩{aape}"),
            Axis::of(Temperature, self.style),
            Axis::percent_error(),
        );
        let mut figures = vec![self.scatter(by_t, |point| (point.observed.t, point.percent))];
        if !self.property.is_saturation() {
            let by_p = Figure::new(
                "error-p",
                &format!("Error against ⟨p⟩{aape}"),
                Axis::of(Pressure, self.style).log(true),
                Axis::percent_error(),
            );
            figures.push(self.scatter(by_p, |point| (point.observed.p, point.percent)));
        }
        figures
    }
}

/// IF97 as dots and the formula as a line, along each isobar within the model's domain and range.
pub fn isobars(model: &Model, output: &Output, pressures: &[f64], style: Style) -> Figure {
    let (x, y) = (Axis::of(Temperature, style), value_axis(output.property, style));
    let mut figure =
        Figure::new("isobars", "Isobars: IF97 (marks) and the formula (lines)", x, y).wide();
    for (index, &p) in pressures.iter().enumerate() {
        let boiling = Saturation::at_pressure(p)
            .map_or(if p < 1.0 { T_MIN } else { T_CRITICAL }, |saturation| saturation.liquid.t);
        let (low, high) = model.temperatures();
        let is_inside =
            |t: f64| single_phase(t, p).is_some_and(|state| model.domain.includes(&state));
        let span = if is_inside(boiling + 1e-3) {
            (low.max(boiling + 1e-3), high)
        } else {
            (low, high.min(boiling - 1e-3))
        };
        let shown = |t: &f64| span.0 < span.1 && is_inside(*t);
        let reference = |t| Some((t, Observation::of_if97(output.property, t, p)?.value));
        let name = style.phrase(Pressure, p);
        let marks = Series::dots(
            &name,
            index,
            steps(span, 16).filter(shown).filter_map(reference).collect(),
        );
        let line = Series::new(
            &name,
            Mark::Line(0),
            Ink::Palette(index),
            curve(steps(span, 160).filter(shown), &|t| output.at(t, p).ok()),
        );
        for (series, source) in [(marks, "IF97"), (line, model.name())] {
            figure.add(Series { notes: vec![source.to_owned(); series.points.len()], ..series });
        }
    }
    figure
}
