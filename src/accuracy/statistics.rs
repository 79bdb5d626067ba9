//! A model against observations: each error, and their summary.

use crate::correlations::data_set::Observation;
use crate::correlations::model::Output;
use crate::document::table::{Cell, Table};
use crate::units::system::{Style, phrase};
use crate::units::{Property, format};

/// The signed error in percent, unless the reference is too near zero for one to mean anything.
pub fn percent_error(property: Property, value: f64, reference: f64) -> Option<f64> {
    let percent = 100.0 * (value - reference) / reference.abs();
    (reference.abs() > property.near_zero() && percent.is_finite()).then_some(percent)
}

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub observed: Observation,
    pub calculated: f64,
    pub percent: f64,
}

#[derive(Clone, Debug)]
pub struct Comparison {
    pub property: Property,
    pub points: Vec<Point>,
    /// Observations at which there is no percent error.
    pub skipped: usize,
}

/// In percent.
#[derive(Clone, Copy, Debug)]
pub struct Summary {
    /// The average absolute percent error.
    pub aape: f64,
    pub bias: f64,
    pub rms: f64,
    pub worst: Point,
}

impl Comparison {
    pub fn new(output: &Output, observations: &[Observation]) -> Self {
        let point = |&observed: &Observation| {
            let calculated = output.at(observed.t, observed.p).ok()?;
            Some(Point {
                observed,
                calculated,
                percent: percent_error(output.property, calculated, observed.value)?,
            })
        };
        let points: Vec<Point> = observations.iter().filter_map(point).collect();
        Self { property: output.property, skipped: observations.len() - points.len(), points }
    }

    /// `None` without points.
    pub fn summary(&self) -> Option<Summary> {
        let worst =
            *self.points.iter().max_by(|a, b| a.percent.abs().total_cmp(&b.percent.abs()))?;
        let mean = |f: fn(f64) -> f64| {
            self.points.iter().map(|point| f(point.percent)).sum::<f64>() / self.points.len() as f64
        };
        Some(Summary {
            aape: mean(f64::abs),
            bias: mean(|e| e),
            rms: mean(|e| e * e).sqrt(),
            worst,
        })
    }

    /// Where a point lies, in words.
    pub fn place(&self, point: &Observation, style: Style) -> String {
        let rounded = |property, value| phrase(value, style.unit_of(property), 5);
        let t = rounded(Property::Temperature, point.t);
        if self.property.is_saturation() {
            t
        } else {
            format!("{t}, {}", rounded(Property::Pressure, point.p))
        }
    }

    /// A row of [`summary_table`]. With a model's id, its AAPE is marked up as that model's.
    pub fn row(&self, label: Cell, model: Option<&str>, style: Style) -> Vec<Cell> {
        let mut row = vec![label, Cell::figures(format::count(self.points.len()))];
        let Some(summary) = self.summary() else {
            row.resize(7, Cell::missing());
            return row;
        };
        let aape = unsigned(summary.aape);
        row.extend([
            match model {
                Some(id) => aape.tagged(id, "aape", summary.aape),
                None => aape,
            },
            Cell::percent(Some(summary.bias)),
            unsigned(summary.rms),
            Cell::percent(Some(summary.worst.percent)),
            Cell::words(&self.place(&summary.worst.observed, style)),
        ]);
        row
    }
}

/// The size of an error, in percent.
pub fn unsigned(percent: f64) -> Cell {
    Cell::figures(if percent < 100.0 {
        format::fixed(percent, 3)
    } else {
        format::significant(percent, 4)
    })
}

/// An empty table for [`Comparison::row`]s.
pub fn summary_table(caption: &str, first_column: &str) -> Table {
    let columns = [
        (first_column, ""),
        ("Points", ""),
        ("AAPE", "%"),
        ("Bias", "%"),
        ("RMS", "%"),
        ("Worst", "%"),
        ("Worst at", ""),
    ];
    Table::new(caption, &columns)
}
