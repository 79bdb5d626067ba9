//! Draws a [`Figure`] on any plotters back end, and answers what is under the pointer.
//!
//! Positions are in CSS pixels.

mod clip;
mod contours;
pub mod csv;
pub mod draw;
pub mod inspect;
mod labels;
pub mod palette;
mod pen;
pub mod raster;
mod scale;
pub mod svg;

use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series};
use palette::Theme;
pub use pen::{Surface, UNITS_PER_PIXEL};
use scale::Scale;
use std::sync::Arc;

pub type Point = (f64, f64);

/// The share of the height that a figure above another takes.
const SHARE_ABOVE: f64 = 0.66;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    /// Allows for rounding, so that a point on the edge is inside.
    pub fn contains(&self, (x, y): Point) -> bool {
        (self.left - 0.01..=self.right + 0.01).contains(&x)
            && (self.top - 0.01..=self.bottom + 0.01).contains(&y)
    }

    pub fn clamp(&self, (x, y): Point) -> Point {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    pub fn centre(&self) -> Point {
        (0.5 * (self.left + self.right), 0.5 * (self.top + self.bottom))
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }
}

/// The least and greatest x, then y, in base units.
pub type Zoom = [f64; 4];

/// How a figure is being looked at.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub size: Point,
    /// The height of text. Lines and marks grow with it.
    pub font: f64,
    pub theme: Theme,
    /// The names of the series that are switched off.
    pub hidden: Vec<String>,
    pub zoom: Option<Zoom>,
    /// That of the figure above, if there is one.
    pub zoom_above: Option<Zoom>,
}

/// A figure laid out for a view.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub figure: Arc<Figure>,
    pub view: View,
    pub plot: Rect,
    x: Scale,
    y: Scale,
    /// The panel of the figure above.
    above: Option<Box<Chart>>,
}

/// A width that text will not exceed, without asking the browser to measure it.
fn text_width(text: &str, font: f64) -> f64 {
    0.58 * font * text.chars().count() as f64
}

/// The scale for one coordinate of a figure's data. `pick` may leave a point out.
fn scale(
    figure: &Figure,
    axis: &Axis,
    view: &View,
    zoom: Option<(f64, f64)>,
    pick: &dyn Fn(Point) -> Option<f64>,
) -> Option<Scale> {
    let shown = |series: &&Series| !series.scenery && !view.hidden.contains(&series.name);
    // The user's state is never left out as an outlier, nor is its dot on a coloured line.
    let is_pin = |series: &Series| {
        let is_on_line = figure.names_lines && matches!(series.mark, Mark::Dots(_));
        series.mark == Mark::Pin || is_on_line && series.ink != Ink::Muted
    };
    let values = |pins: bool| -> Vec<f64> {
        let series = figure.series.iter().filter(shown).filter(|series| is_pin(series) == pins);
        let points = series.flat_map(|series| series.points.iter().copied());
        points.filter(|point| point.0.is_finite() && point.1.is_finite()).filter_map(pick).collect()
    };
    Scale::new(axis, zoom, values(false), &values(true))
}

impl Chart {
    /// `None` if there is nothing to draw, or no room.
    pub fn new(figure: Arc<Figure>, view: View) -> Option<Self> {
        let View { size: (width, height), font, .. } = view;
        let across = view.zoom.or(view.zoom_above).map(|zoom| (zoom[0], zoom[1]));
        let mut x = scale(&figure, &figure.x, &view, across, &|point| Some(point.0))?;
        // A panel that follows the zoom of the other spans what it has in that stretch.
        let y_scale = |figure: &Figure, zoom: Option<Zoom>, (top, bottom): (f64, f64)| {
            let spanning = |pick: &dyn Fn(Point) -> Option<f64>| {
                scale(figure, &figure.y, &view, zoom.map(|zoom| (zoom[2], zoom[3])), pick)
            };
            let is_in_view = |x| across.is_none_or(|(low, high)| (low..=high).contains(&x));
            let mut y = spanning(&|(x, y)| is_in_view(x).then_some(y))
                .or_else(|| spanning(&|point| Some(point.1)))?;
            y.fit((bottom, top), 2.6 * font);
            Some(y)
        };
        let (top, bottom) = (font.round(), (height - 3.3 * font).round());
        let seam = (top + SHARE_ABOVE * (bottom - top)).round();
        let upper = (top, (seam - 1.6 * font).round());
        let above = figure
            .above
            .as_ref()
            .and_then(|above| Some((Arc::clone(above), y_scale(above, view.zoom_above, upper)?)));
        let own = (if above.is_some() { seam } else { top }, bottom);
        let y = y_scale(&figure, view.zoom, own)?;

        let ticks = y.ticks.iter().chain(above.iter().flat_map(|above| &above.1.ticks));
        let digits = ticks.map(|tick| text_width(&tick.1, font)).fold(2.0 * font, f64::max);
        let left = (digits + 2.4 * font).round();
        let margin = match figure.map.as_ref().filter(|map| map.categories.is_empty()) {
            Some(map) => (2.2 + draw::bar_label_room(map)) * font,
            None => labels::margin(figure.above.as_ref().unwrap_or(&figure), width, font),
        };
        let right = (width - margin.max(1.5 * font)).round();
        x.fit((left, right), 4.2 * font);
        let panel = |figure, y, (top, bottom), above| Self {
            figure,
            view: view.clone(),
            plot: Rect { left, top, right, bottom },
            x: x.clone(),
            y,
            above,
        };
        let above = above.map(|(figure, y)| Box::new(panel(figure, y, upper, None)));
        (right > left + font && own.1 > own.0 + font).then(|| panel(figure, y, own, above))
    }

    /// The panel above, if there is one, and the chart's own.
    pub fn panels(&self) -> impl Iterator<Item = &Self> {
        self.above.as_deref().into_iter().chain([self])
    }

    /// The panel at the height of a pixel.
    pub fn panel_at(&self, (_, y): Point) -> &Self {
        self.above.as_deref().filter(|_| y < self.plot.top).unwrap_or(self)
    }

    /// What the plots of all its panels cover.
    pub fn area(&self) -> Rect {
        Rect { top: self.above.as_deref().unwrap_or(self).plot.top, ..self.plot }
    }

    fn visible(&self) -> impl DoubleEndedIterator<Item = &Series> {
        self.figure.series.iter().filter(|series| !self.view.hidden.contains(&series.name))
    }

    /// From base units to pixels. Not finite for a gap.
    pub fn place(&self, (x, y): Point) -> Point {
        (self.x.pixel(x), self.y.pixel(y))
    }

    /// From pixels to base units.
    pub fn value(&self, (x, y): Point) -> Point {
        (self.x.value(x), self.y.value(y))
    }

    /// The points of the data that lie outside the plot.
    pub fn clipped(&self) -> impl Iterator<Item = (&Series, Point)> {
        let points = self
            .visible()
            .filter(|series| !series.scenery)
            .flat_map(|series| series.points.iter().map(move |&point| (series, point)));
        points
            .filter(|(_, point)| point.0.is_finite() && point.1.is_finite())
            .map(|(series, point)| (series, self.place(point)))
            .filter(|(_, pixel)| !self.plot.contains(*pixel))
    }

    /// Whether it is zoomed on a place that has neither a line nor the user's state.
    pub fn is_zoomed_on_nothing(&self) -> bool {
        let panel = match (self.view.zoom, self.view.zoom_above, &self.above) {
            (Some(_), ..) => self,
            (None, Some(_), Some(above)) => above,
            _ => return false,
        };
        let is_in_sight = |series: &Series| match series.mark {
            Mark::Line(_) => panel.last_run(series).is_some(),
            Mark::Pin => series.points.iter().any(|&at| panel.plot.contains(panel.place(at))),
            _ => false,
        };
        !panel.visible().any(is_in_sight)
    }

    /// The user's own state.
    pub fn pins(&self) -> impl Iterator<Item = Point> {
        let pins = self.visible().filter(|series| series.mark == Mark::Pin);
        pins.flat_map(|series| series.points.iter().copied())
    }

    /// The last unbroken stretch of a line that lies on the plot.
    fn last_run(&self, series: &Series) -> Option<Vec<Point>> {
        let pixels: Vec<Point> = series.points.iter().map(|&point| self.place(point)).collect();
        clip::runs(&self.plot, &pixels).pop()
    }

    /// The zoom that fills the plot with the box between two pixels, unless that is too fine to draw.
    pub fn zoom_to(&self, a: Point, b: Point) -> Option<Zoom> {
        let (low, high) =
            (self.value((a.0.min(b.0), a.1.max(b.1))), self.value((a.0.max(b.0), a.1.min(b.1))));
        let is_wide = |low: f64, high: f64| {
            high - low > 1e-6 * high.abs().max(low.abs()) && (high - low).is_finite()
        };
        (is_wide(low.0, high.0) && is_wide(low.1, high.1)).then_some([low.0, high.0, low.1, high.1])
    }

    /// The zoom that magnifies by `factor` and leaves the pixel `about` where it is.
    pub fn zoom_by(&self, factor: f64, about: Point) -> Option<Zoom> {
        let moved =
            |(x, y): Point| (about.0 + (x - about.0) / factor, about.1 + (y - about.1) / factor);
        self.zoom_to(
            moved((self.plot.left, self.plot.top)),
            moved((self.plot.right, self.plot.bottom)),
        )
    }

    /// Where the user's own state is, or else the middle. Of two panels, it is in the upper one.
    pub fn focus(&self) -> Point {
        let pin =
            self.pins().map(|point| self.place(point)).find(|&pixel| self.plot.contains(pixel));
        let (x, y) = pin.unwrap_or(self.plot.centre());
        (x, self.above.as_ref().map_or(y, |above| above.plot.centre().1))
    }
}

#[cfg(test)]
pub mod tests;
