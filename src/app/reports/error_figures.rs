//! The figures of a model against observations.

use super::error_table::{self, unsigned};
use crate::app::document::figure::{Axis, Extent, Figure, GAP, Ink, Mark, Series};
use crate::app::text;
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
    pub marked: Option<Deviation>,
    pub notation: Notation,
}

/// The axis of a property's values. Vapour pressure spans decades.
pub fn value_axis(property: Property, notation: Notation) -> Axis {
    let axis = Axis::of(property, notation);
    let log = axis.log || property == Property::SaturationPressure;
    axis.log(log).spanning(Extent::MostData)
}

impl Plotted<'_> {
    /// Adds the dots of each comparison, then the user's point.
    fn scatter(&self, mut figure: Figure, place: fn(&Deviation) -> (f64, f64)) -> Figure {
        for (index, (name, comparison)) in self.comparisons.iter().enumerate() {
            let mut series =
                Series::dots(name, index, comparison.points.iter().map(place).collect());
            series.notes = comparison
                .points
                .iter()
                .map(|point| error_table::place(&point.observed, self.property, self.notation))
                .collect();
            figure.add(series);
        }
        figure.series.extend(self.marked.map(|point| Series::pin(YOUR_STATE, place(&point))));
        figure
    }

    fn points(&self) -> impl Iterator<Item = &Deviation> {
        self.comparisons.iter().flat_map(|(_, comparison)| &comparison.points)
    }

    /// Observed and calculated against T, for the first comparison.
    pub fn values(&self, observer: &str) -> Figure {
        let x = Axis::of(Temperature, self.notation);
        let y = value_axis(self.property, self.notation);
        let mut figure = Figure::new("values", "Observed and calculated", x, y);
        let all = |value: fn(&Deviation) -> f64| {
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
        let axis = |name: &str| {
            value_axis(self.property, self.notation)
                .named(&format!("{name} {}", text::symbol(self.property)))
        };
        let mut figure = Figure::new(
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

    /// Percent error against T and, where p is free and known, against p.
    pub fn errors(&self) -> Vec<Figure> {
        let only = if let [(_, only)] = self.comparisons { only.summary() } else { None };
        let aape = only
            .map(|summary| format!(": AAPE {} %", unsigned(summary.mean).text))
            .unwrap_or_default();
        let by_t = Figure::new(
            "error-T",
            &format!("Error against ⟨T⟩{aape}"),
            Axis::of(Temperature, self.notation),
            Axis::percent_error(),
        );
        let mut figures = vec![self.scatter(by_t, |point| (point.observed.t, point.percent))];
        if !self.property.is_saturation()
            && self.points().all(|point| point.observed.has_pressure())
        {
            let by_p = Figure::new(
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
