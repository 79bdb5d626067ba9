//! The figures of a model against observations.

use super::error_table::{self, unsigned};
use crate::app::document::figure::{Axis, Extent, Figure, GAP, Ink, Mark, Series};
use crate::app::text;
use crate::correlations::Model;
use crate::correlations::statistics::{Comparison, Deviation};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;

/// The half-widths of the parity plot's bands, in percent.
const BANDS: [f64; 2] = [1.0, 5.0];

pub const YOUR_STATE: &str = "Your state";

/// Several named comparisons of one property, and perhaps the user's own point.
pub struct Plotted<'a> {
    pub property: Property,
    pub comparisons: &'a [(&'a str, &'a Comparison)],
    /// The model of the catalogue that they are of, if there is one.
    pub model: Option<&'a Model>,
    pub marked: Option<Deviation>,
    pub notation: Notation,
}

/// The shade over the temperatures for which a source does not stand by its formula.
pub fn excluded_band(band: (f64, f64), notation: Notation) -> Series {
    let name = format!("Excluded by the paper: {}", notation.span(Temperature, band));
    Series::upright_band(&name, band)
}

fn places<'a>(points: impl Iterator<Item = &'a Deviation>) -> Vec<(f64, f64)> {
    points.map(|point| (point.observed.t, point.observed.p)).collect()
}

/// The axis of a property's values. Pressures span decades.
pub fn value_axis(property: Property, notation: Notation) -> Axis {
    let axis = Axis::of(property, notation);
    let log = axis.log || property.dimension() == Pressure.dimension();
    axis.log(log).spanning(Extent::MostData)
}

impl Plotted<'_> {
    /// The temperatures that the model's source leaves out.
    fn excluded(&self) -> Option<(f64, f64)> {
        self.model?.range_for(self.property).excluded
    }

    /// An empty figure. Along T it has the excluded band.
    fn figure(&self, id: &str, title: &str, x: Axis, y: Axis) -> Figure {
        let is_along_t = x == Axis::of(Temperature, self.notation);
        let mut figure = Figure::new(id, title, x, y);
        let band = self.excluded().filter(|_| is_along_t);
        figure.series.extend(band.map(|band| excluded_band(band, self.notation)));
        let has_places = self.points().all(|point| point.observed.has_pressure());
        if has_places { figure.with_places(self.notation) } else { figure }
    }

    /// The user's own point.
    fn pin(&self, place: fn(&Deviation) -> (f64, f64)) -> Option<Series> {
        let pin = Series::pin(YOUR_STATE, place(&self.marked?));
        Some(Series { places: places(self.marked.iter()), ..pin })
    }

    /// Adds the dots of each comparison, with those in the excluded band apart, then the user's point.
    fn scatter(&self, mut figure: Figure, place: fn(&Deviation) -> (f64, f64)) -> Figure {
        let dots = |name: &str, index, points: &[Deviation]| {
            let note = |point: &Deviation| {
                error_table::place(&point.observed, self.property, self.notation)
            };
            Series {
                notes: points.iter().map(note).collect(),
                places: places(points.iter()),
                ..Series::dots(name, index, points.iter().map(place).collect())
            }
        };
        let band = self.excluded();
        let is_excluded = |point: &Deviation| {
            band.is_some_and(|band| (band.0..=band.1).contains(&point.observed.t))
        };
        for (index, (name, comparison)) in self.comparisons.iter().enumerate() {
            let (excluded, kept): (Vec<_>, Vec<_>) =
                comparison.points.iter().copied().partition(is_excluded);
            figure.add(Series {
                caveat: self.model.map_or("", text::caveat),
                ..dots(name, index, &kept)
            });
            if let Some(band) = band.filter(|_| !excluded.is_empty()) {
                let apart = dots(&excluded_band(band, self.notation).name, index + 1, &excluded);
                figure.add(Series { part_of: Some(text::plain(name)), ..apart });
            }
        }
        figure.series.extend(self.pin(place));
        figure
    }

    fn points(&self) -> impl Iterator<Item = &Deviation> {
        self.comparisons.iter().flat_map(|(_, comparison)| &comparison.points)
    }

    /// Observed and calculated against T, for the first comparison.
    pub fn values(&self, observer: &str) -> Figure {
        let x = Axis::of(Temperature, self.notation);
        let y = value_axis(self.property, self.notation);
        let mut figure = self.figure("values", "Observed and calculated", x, y);
        let all = |value: fn(&Deviation) -> f64| {
            self.points().map(|point| (point.observed.t, value(point))).collect()
        };
        let along_line = self.property.is_saturation();
        let mark = if along_line { Mark::Line(0) } else { Mark::Dots(4) };
        let observed = Series::dots(observer, 0, all(|point| point.observed.value));
        let calculated = Series {
            caveat: self.model.map_or("", text::caveat),
            ..Series::new("Calculated", mark, Ink::Palette(1), all(|point| point.calculated))
        };
        for series in [observed, calculated] {
            figure.add(Series { places: places(self.points()), ..series });
        }
        figure.series.extend(self.pin(|point| (point.observed.t, point.calculated)));
        figure
    }

    pub fn parity(&self) -> Figure {
        let axis = |name: &str| {
            value_axis(self.property, self.notation)
                .named(&format!("{name} {}", text::symbol(self.property)))
        };
        let mut figure = self.figure(
            "parity",
            "Calculated against observed values",
            axis("Observed").spanning(Extent::AllData),
            axis("Calculated"),
        );
        let observed = || self.points().map(|point| point.observed.value);
        let low = observed().fold(f64::MAX, f64::min);
        let high = observed().fold(f64::MIN, f64::max);
        let ends = [low - 0.5 * low.abs(), high + 0.5 * high.abs()];
        let line = |percent: f64| ends.map(|value| (value, value + value.abs() * percent / 100.0));
        // As data, the diagonal makes both axes cover all that was observed.
        let diagonal =
            Series::new("Exact", Mark::Guide(0), Ink::Text, vec![(low, low), (high, high)]);
        figure.add(Series { scenery: false, ..diagonal.aid() });
        for (index, band) in BANDS.into_iter().enumerate() {
            let points = [&line(band)[..], &[GAP], &line(-band)].concat();
            figure.add(
                Series::new(&format!("±{band} %"), Mark::Guide(index + 1), Ink::Muted, points)
                    .aid(),
            );
        }
        self.scatter(figure, |point| (point.observed.value, point.calculated))
    }

    /// Percent error against T and, where p is free and known, against p.
    /// `claimed` is the mean error that the source gives for these points.
    pub fn errors(&self, claimed: Option<f64>) -> Vec<Figure> {
        let only = if let [(_, only)] = self.comparisons { only.summary() } else { None };
        let claimed = claimed.map(|size| format!(", claimed {size} %")).unwrap_or_default();
        let aape = only
            .map(|summary| format!(": AAPE {} %{claimed}", unsigned(summary.mean).text))
            .unwrap_or_default();
        let by_t = self.figure(
            "error-T",
            &format!("Error against ⟨T⟩{aape}"),
            Axis::of(Temperature, self.notation),
            Axis::percent_error(),
        );
        let mut figures = vec![self.scatter(by_t, |point| (point.observed.t, point.percent))];
        if !self.property.is_saturation()
            && self.points().all(|point| point.observed.has_pressure())
        {
            let by_p = self.figure(
                "error-p",
                &format!("Error against ⟨p⟩{aape}"),
                Axis::of(Pressure, self.notation).log(true),
                Axis::percent_error(),
            );
            figures.push(self.scatter(by_p, |point| (point.observed.p, point.percent)));
        }
        figures
    }
}
