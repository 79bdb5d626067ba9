//! Draws a [`Figure`] on any plotters back end, and answers what is under the pointer.
//!
//! Positions are in CSS pixels.

mod clip;
pub mod draw;
pub mod inspect;
pub mod palette;
mod pen;
pub mod raster;
mod scale;
pub mod svg;

use crate::app::document::figure::{Figure, Mark, Series};
use palette::Theme;
pub use pen::{Surface, UNITS_PER_PIXEL};
use scale::Scale;
use std::sync::Arc;

pub type Point = (f64, f64);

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
}

/// A figure laid out for a view.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub figure: Arc<Figure>,
    pub view: View,
    pub plot: Rect,
    x: Scale,
    y: Scale,
}

/// A width that text will not exceed, without asking the browser to measure it.
fn text_width(text: &str, font: f64) -> f64 {
    0.58 * font * text.chars().count() as f64
}

impl Chart {
    /// `None` if there is nothing to draw, or no room.
    pub fn new(figure: Arc<Figure>, view: View) -> Option<Self> {
        let data = || {
            figure
                .series
                .iter()
                .filter(|series| !series.scenery && !view.hidden.contains(&series.name))
        };
        let values = |pins: bool, pick: fn(&Point) -> f64| -> Vec<f64> {
            let points = data()
                .filter(|series| (series.mark == Mark::Pin) == pins)
                .flat_map(|series| &series.points);
            points.filter(|point| point.0.is_finite() && point.1.is_finite()).map(pick).collect()
        };
        let mut x = Scale::new(
            &figure.x,
            view.zoom.map(|zoom| (zoom[0], zoom[1])),
            values(false, |p| p.0),
            &values(true, |p| p.0),
        )?;
        let mut y = Scale::new(
            &figure.y,
            view.zoom.map(|zoom| (zoom[2], zoom[3])),
            values(false, |p| p.1),
            &values(true, |p| p.1),
        )?;
        let View { size: (width, height), font, .. } = view;
        let top = font.round();
        let bottom = (height - 3.3 * font).round();
        y.fit((bottom, top), 2.6 * font);
        let labels =
            y.ticks.iter().map(|tick| text_width(&tick.1, font)).fold(2.0 * font, f64::max);
        let bar = figure.map.as_ref().filter(|map| map.categories.is_empty());
        let left = (labels + 2.4 * font).round();
        let right = (width - bar.map_or(1.5, |map| 2.2 + draw::bar_label_room(map)) * font).round();
        x.fit((left, right), 4.2 * font);
        (right > left + font && bottom > top + font).then_some(Self {
            figure,
            view,
            plot: Rect { left, top, right, bottom },
            x,
            y,
        })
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

    /// Where the user's own state is, or else the middle.
    pub fn focus(&self) -> Point {
        let pins = self
            .visible()
            .filter(|series| series.mark == Mark::Pin)
            .flat_map(|series| &series.points);
        pins.map(|&point| self.place(point))
            .find(|&pixel| self.plot.contains(pixel))
            .unwrap_or(self.plot.centre())
    }
}

#[cfg(test)]
pub mod tests;
