//! A chart in words and numbers: its legend, its read-out, a text alternative, and CSV.

use super::{Chart, Point};
use crate::app::document::figure::{Axis, Category, Figure, Mark, Series};
use crate::app::link::Params;
use crate::app::text;
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::tables::writing::export::Writer;
use crate::units::DecimalMark;
use crate::units::notation::phrase;

/// How near, in pixels, the pointer must come to a point to read it.
const REACH: f64 = 60.0;

/// An entry of the legend.
pub struct Key<'a> {
    pub name: &'a str,
    /// One series for each kind of mark under this name.
    pub series: Vec<&'a Series>,
    /// For a colour of a map, its class.
    pub class: Option<usize>,
    /// The switch of that colour's [category](Category).
    pub switch: Option<&'a (String, bool)>,
}

impl Key<'_> {
    /// `hidden` names the series that are switched off.
    pub fn is_on(&self, hidden: &[String]) -> bool {
        self.switch.map_or_else(|| !hidden.iter().any(|name| name == self.name), |switch| switch.1)
    }
}

pub fn legend(figure: &Figure) -> Vec<Key<'_>> {
    let categories = figure.map.iter().flat_map(|map| map.categories.iter().enumerate());
    let mut keys: Vec<Key> = categories
        .map(|(class, Category { name, switch })| Key {
            name,
            series: Vec::new(),
            class: Some(class),
            switch: switch.as_ref(),
        })
        .collect();
    for series in figure.series.iter().filter(|series| !series.name.is_empty()) {
        match keys.iter_mut().find(|key| key.name == series.name) {
            Some(key) if key.series.iter().any(|other| other.mark == series.mark) => {}
            Some(key) => key.series.push(series),
            None => keys.push(Key {
                name: &series.name,
                series: vec![series],
                class: None,
                switch: None,
            }),
        }
    }
    keys
}

#[derive(Clone, Debug, PartialEq)]
pub struct ReadOut {
    pub pixel: Point,
    pub text: String,
    /// The state there, on a map or a diagram.
    pub state: Option<Params>,
}

/// What is at a pixel, or at the point nearest to it.
pub fn read(chart: &Chart, pixel: Point) -> Option<ReadOut> {
    let chart = chart.panel_at(pixel);
    if !chart.plot.contains(pixel) {
        return None;
    }
    if let Some((_, probe)) = &chart.figure.probe {
        let (x, y) = chart.value(pixel);
        let (text, state) = probe.0(x, y).map_or(("Outside IF97".to_owned(), None), |reading| {
            (reading.text, Some(reading.state))
        });
        return Some(ReadOut { pixel, text, state });
    }
    let distance = |point: Point| (point.0 - pixel.0).hypot(point.1 - pixel.1);
    let points = chart
        .visible()
        .filter(|series| !series.scenery && series.mark != Mark::Area)
        .flat_map(|series| (0..series.points.len()).map(move |index| (series, index)));
    let placed = points.map(|(series, index)| (series, index, chart.place(series.points[index])));
    let near = placed.filter(|point| chart.plot.contains(point.2) && distance(point.2) < REACH);
    let coordinates = |(x, y): Point| {
        let line = |axis: &Axis, value| {
            format!("{}: {}", text::plain(&axis.name), phrase(value, axis.unit, 5))
        };
        format!("{}\n{}", line(&chart.figure.x, x), line(&chart.figure.y, y))
    };
    let Some((series, index, pixel)) = near.min_by(|a, b| distance(a.2).total_cmp(&distance(b.2)))
    else {
        return Some(ReadOut { pixel, text: coordinates(chart.value(pixel)), state: None });
    };
    let note = series.notes.get(index).map(|note| format!(": {note}")).unwrap_or_default();
    Some(ReadOut {
        pixel,
        text: format!("{}{note}\n{}", series.name, coordinates(series.points[index])),
        state: None,
    })
}

/// Says how many points lie outside the plot, if any do.
pub fn clipped_note(chart: &Chart) -> String {
    match chart.panels().flat_map(Chart::clipped).count() {
        0 => String::new(),
        // The points of a curve are only samples, and their count says nothing.
        _ if chart.figure.names_lines => "Some lines run off the plot.".to_owned(),
        1 => "1 point lies outside the plot.".to_owned(),
        count => format!("{} points lie outside the plot.", format::count(count)),
    }
}

/// The figure for someone who cannot see it.
pub fn describe(figure: &Figure) -> String {
    let mut sentences = vec![format!(
        "{}. {} against {}.",
        text::plain(&figure.title),
        figure.y.title(),
        figure.x.title()
    )];
    for key in legend(figure).into_iter().filter(|key| key.is_on(&[])) {
        let data = key
            .series
            .iter()
            .filter(|series| !series.scenery)
            .flat_map(|series| &series.points)
            .filter(|point| point.1.is_finite());
        let at = |&(x, y): &Point| {
            format!("{} at {}", phrase(y, figure.y.unit, 4), phrase(x, figure.x.unit, 4))
        };
        sentences.push(
            match (
                data.clone().min_by(|a, b| a.1.total_cmp(&b.1)),
                data.max_by(|a, b| a.1.total_cmp(&b.1)),
            ) {
                (Some(low), Some(high)) if low != high => {
                    format!("{}: from {} to {}.", key.name, at(low), at(high))
                }
                (Some(only), _) => format!("{}: {}.", key.name, at(only)),
                _ => format!("{}.", key.name),
            },
        );
    }
    sentences.extend(figure.above.as_deref().map(describe));
    if figure.probe.is_some() {
        sentences
            .push("Arrow keys move a cursor that reads the state, and Enter takes it.".to_owned());
    }
    sentences.join(" ")
}

/// The visible series point by point, with the errors that a figure above has for them. A map adds
/// its errors on a mesh.
pub fn csv(chart: &Chart, mark: DecimalMark) -> String {
    let figure = &chart.figure;
    let mut out = String::new();
    let mut writer = Writer::csv(&mut out, mark);
    let has_errors = figure.map.is_some() || figure.above.is_some();
    ["series", "label", &figure.x.title(), &figure.y.title()]
        .into_iter()
        .chain(has_errors.then_some("Error, %"))
        .for_each(|header| writer.text(header));
    writer.end_row();
    let mut row = |name: &str, label: &str, (x, y): Point, error: Option<f64>| {
        writer.text(name);
        writer.text(label);
        writer.number(Some(figure.x.unit.express(x)), 9);
        writer.number(Some(figure.y.unit.express(y)), 9);
        if has_errors {
            writer.number(error, 4);
        }
        writer.end_row();
    };
    for series in chart.visible().filter(|series| !series.name.is_empty()) {
        let mut above = figure.above.iter().flat_map(|above| &above.series);
        let errors = above.find(|other| (&other.name, other.mark) == (&series.name, series.mark));
        for (index, &point) in
            series.points.iter().enumerate().filter(|(_, point)| point.0.is_finite())
        {
            let error = errors.and_then(|errors| errors.points.get(index)).map(|point| point.1);
            let label = series.notes.get(index).unwrap_or(&series.label);
            row(&series.name, label, point, error.filter(|error| error.is_finite()));
        }
    }
    if let Some(map) = &figure.map {
        for x in steps((chart.plot.left, chart.plot.right), 70) {
            for point in steps((chart.plot.bottom, chart.plot.top), 50).map(|y| chart.value((x, y)))
            {
                if let Some((class, error)) = map.class.0(point.0, point.1) {
                    row(
                        "Map",
                        map.categories
                            .get(usize::from(class))
                            .map_or("", |category| &category.name),
                        point,
                        Some(error),
                    );
                }
            }
        }
    }
    out
}
