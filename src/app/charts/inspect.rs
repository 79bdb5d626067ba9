//! A chart in words and numbers: its legend, its read-out, and a text alternative.

use super::{Chart, Point};
use crate::app::document::figure::{Axis, Category, Figure, Mark, Series};
use crate::app::link::{Params, Switch};
use crate::app::text;
use crate::numerals::format;
use crate::units::notation::phrase;

/// How near, in pixels, the pointer must come to a point to read it.
const REACH: f64 = 60.0;

/// An entry of the legend.
pub struct Key<'a> {
    pub name: &'a str,
    pub caveat: &'static str,
    /// One series for each kind of mark under this name.
    pub series: Vec<&'a Series>,
    /// For a colour of a map, its class.
    pub class: Option<usize>,
    /// The switch of its [category](Category).
    pub switch: Option<&'a Switch>,
}

impl<'a> Key<'a> {
    fn of_category(category: &'a Category, class: Option<usize>) -> Self {
        let Category { name, caveat, switch } = category;
        Self { name, caveat, series: Vec::new(), class, switch: switch.as_ref() }
    }

    /// `hidden` names the series that are switched off.
    pub fn is_on(&self, hidden: &[String]) -> bool {
        self.switch.is_none_or(|switch| switch.is_on)
            && !hidden.iter().any(|name| name == self.name)
    }

    pub fn text(&self) -> String {
        text::with_caveat(self.name, self.caveat)
    }
}

pub fn legend(figure: &Figure) -> Vec<Key<'_>> {
    let colours = figure.map.iter().flat_map(|map| map.categories.iter().enumerate());
    let mut keys: Vec<Key> = colours
        .map(|(class, category)| Key::of_category(category, Some(class)))
        .chain(figure.offered.iter().map(|category| Key::of_category(category, None)))
        .collect();
    for series in figure.series.iter().filter(|series| !series.name.is_empty()) {
        match keys.iter_mut().find(|key| key.name == series.name) {
            Some(key) if key.series.iter().any(|other| other.mark == series.mark) => {}
            Some(key) => key.series.push(series),
            None => keys.push(Key {
                name: &series.name,
                caveat: series.caveat,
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
        text: format!(
            "{}{note}\n{}",
            text::with_caveat(&series.name, series.caveat),
            coordinates(series.points[index])
        ),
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
                    format!("{}: from {} to {}.", key.text(), at(low), at(high))
                }
                (Some(only), _) => format!("{}: {}.", key.text(), at(only)),
                _ => format!("{}.", key.text()),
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
