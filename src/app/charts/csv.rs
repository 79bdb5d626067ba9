//! A chart's data as a file.

use super::{Chart, Point};
use crate::app::document::figure::{Axis, Figure};
use crate::numerics::sampling::steps;
use crate::tables::writing::export::Writer;
use crate::units::DecimalMark;

#[derive(Default)]
struct CsvRow<'a> {
    series: &'a str,
    label: &'a str,
    point: Point,
    error: Option<f64>,
    /// Its T and p.
    place: Option<(f64, f64)>,
}

/// The visible series point by point, with the errors that a figure above has for them. A map adds
/// its errors on a mesh. T and p come last, unless they are on the axes.
pub fn text(chart: &Chart, mark: DecimalMark) -> String {
    let figure = &chart.figure;
    let has_errors = figure.map.is_some() || figure.above.is_some();
    let is_new =
        |(_, axis): &(usize, &Axis)| axis.name != figure.x.name && axis.name != figure.y.name;
    let further: Vec<_> =
        figure.place_columns.iter().flatten().enumerate().filter(is_new).collect();

    let mut out = String::new();
    let mut writer = Writer::csv(&mut out, mark);
    ["series", "label", &figure.x.title(), &figure.y.title()]
        .into_iter()
        .chain(has_errors.then_some("Error, %"))
        .for_each(|header| writer.text(header));
    further.iter().for_each(|(_, axis)| writer.text(&axis.title()));
    writer.end_row();
    for row in series_rows(chart).into_iter().chain(map_rows(chart)) {
        writer.text(row.series);
        writer.text(row.label);
        writer.number(Some(figure.x.unit.express(row.point.0)), 9);
        writer.number(Some(figure.y.unit.express(row.point.1)), 9);
        if has_errors {
            writer.number(row.error, 4);
        }
        for &(index, axis) in &further {
            writer.number(row.place.map(|(t, p)| axis.unit.express([t, p][index])), 9);
        }
        writer.end_row();
    }
    out
}

fn series_rows(chart: &Chart) -> Vec<CsvRow<'_>> {
    let mut rows = Vec::new();
    for series in chart.visible().filter(|series| !series.name.is_empty() && !series.is_aid) {
        let mut above = chart.figure.above.iter().flat_map(|above| &above.series);
        let errors = above.find(|other| (&other.name, other.mark) == (&series.name, series.mark));
        let points = series.points.iter().enumerate().filter(|(_, point)| point.0.is_finite());
        rows.extend(points.map(|(index, &point)| {
            let error = errors.and_then(|errors| errors.points.get(index)).map(|point| point.1);
            CsvRow {
                series: series.part_of.as_ref().unwrap_or(&series.name),
                label: series.notes.get(index).unwrap_or(&series.label),
                point,
                error: error.filter(|error| error.is_finite()),
                place: series.places.get(index).copied(),
            }
        }));
    }
    rows
}

fn map_rows(chart: &Chart) -> Vec<CsvRow<'_>> {
    let Figure { map: Some(map), .. } = &*chart.figure else { return Vec::new() };
    let column =
        |x| steps((chart.plot.bottom, chart.plot.top), 50).map(move |y| chart.value((x, y)));
    let row = |point: Point| {
        let (class, error) = map.class.0(point.0, point.1)?;
        let label = map.categories.get(usize::from(class)).map_or("", |category| &category.name);
        Some(CsvRow { series: "Map", label, point, error: Some(error), ..CsvRow::default() })
    };
    steps((chart.plot.left, chart.plot.right), 70).flat_map(column).filter_map(row).collect()
}
