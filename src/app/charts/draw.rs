//! Paints a chart over its background, which for a map is the [raster](super::raster).

use super::inspect::{self, Key};
use super::pen::{Direction, Drawn, Pen, Surface};
use super::{Chart, Point, Rect, View, clip, contours, labels, palette, text_width};
use crate::app::document::figure::{ERROR_BANDS, Ink, Map, Mark, Series};
use crate::app::text;
use plotters::prelude::DrawingBackend;
use plotters::style::text_anchor::HPos;

/// Draws in [`UNITS_PER_PIXEL`](super::UNITS_PER_PIXEL) to a CSS pixel. With `captioned`, the title and the legend
/// follow below, in a further [`caption_height`].
pub fn draw<B: DrawingBackend>(
    backend: B,
    surface: Surface,
    chart: &Chart,
    captioned: bool,
) -> Drawn<B> {
    let pen = &Pen::new(backend, surface, chart.view.font);
    let painter = |chart| Painter { pen, chart, unit: pen.font / 13.0 };
    for panel in chart.panels() {
        painter(panel).plot()?;
    }
    painter(chart).x_axis()?;
    if let Some(map) = chart.figure.map.as_ref().filter(|map| map.categories.is_empty()) {
        painter(chart).colour_bar(map)?;
    }
    if captioned {
        painter(chart).caption()?;
    }
    pen.area.present()
}

/// A thin line is sharp only down the middle of a pixel.
fn sharp(pixel: f64) -> f64 {
    pixel.floor() + 0.5
}

/// The legend's keys, each with its place below the chart.
fn caption_layout(chart: &Chart) -> Vec<(Key<'_>, Point)> {
    let View { font, size: (width, height), .. } = chart.view;
    let mut at = (font, height + 4.3 * font);
    let shown =
        inspect::legend(&chart.figure).into_iter().filter(|key| key.is_on(&chart.view.hidden));
    let mut placed = Vec::new();
    for key in shown {
        let room = 4.0 * font + text_width(&key.text(), font);
        if at.0 + room > width && at.0 > font {
            at = (font, at.1 + 1.6 * font);
        }
        placed.push((key, at));
        at.0 += room;
    }
    placed
}

/// The width of the figures beside a map's colour bar, in fonts. Finer bands need more digits.
pub fn bar_label_room(map: &Map) -> f64 {
    3.4 - 0.65 * map.band_scale.log10()
}

pub fn caption_height(chart: &Chart) -> f64 {
    let last = caption_layout(chart)
        .last()
        .map_or(chart.view.size.1 + 2.5 * chart.view.font, |key| key.1.1);
    last + 1.4 * chart.view.font - chart.view.size.1
}

struct Painter<'a, B: DrawingBackend> {
    pen: &'a Pen<'a, B>,
    chart: &'a Chart,
    /// The width of a thin line.
    unit: f64,
}

impl<B: DrawingBackend> Painter<'_, B> {
    /// All of a panel but its x axis.
    fn plot(&self) -> Drawn<B> {
        let chart = self.chart;
        self.y_axis()?;
        for series in chart.visible() {
            let pixels: Vec<Point> = series.points.iter().map(|&at| chart.place(at)).collect();
            self.series(series, &pixels, &chart.plot)?;
        }
        self.outliers()?;
        self.labels()
    }

    /// The plot's edges as lines: left, top, right and bottom.
    fn edges(&self) -> [f64; 4] {
        let Rect { left, top, right, bottom } = self.chart.plot;
        [left - 1.0, top - 1.0, right, bottom].map(sharp)
    }

    /// With the grid and the frame. A figure that names its lines has level lines only.
    fn y_axis(&self) -> Drawn<B> {
        let Self { pen, chart, unit } = *self;
        let View { font, theme, .. } = chart.view;
        let [left, top, right, bottom] = self.edges();
        let (text, muted) = (theme.ink(Ink::Text), theme.ink(Ink::Muted));
        let has_grid = chart.figure.map.is_none();
        let is_framed = !chart.figure.names_lines;
        for (x, _) in chart.x.ticks.iter().filter(|_| has_grid && is_framed) {
            pen.line(&[(sharp(*x), top), (sharp(*x), bottom)], theme.grid(), 1.0, 0)?;
        }
        for (y, label) in &chart.y.ticks {
            let y = sharp(*y);
            if has_grid {
                let ink = if label == "0" { muted } else { theme.grid() };
                pen.line(&[(left, y), (right, y)], ink, 1.0, 0)?;
            }
            if is_framed {
                pen.line(&[(left - 0.3 * font, y), (left, y)], muted, unit, 0)?;
            }
            pen.text(label, (left - 0.5 * font, y), text, HPos::Right)?;
        }
        if is_framed {
            pen.line(
                &[(left, bottom), (left, top), (right, top), (right, bottom)],
                muted,
                unit,
                0,
            )?;
        }
        let place = (0.75 * font, chart.plot.centre().1);
        pen.title(&chart.figure.y.title_with_symbols(), place, text, Direction::Upwards)
    }

    fn x_axis(&self) -> Drawn<B> {
        let Self { pen, chart, unit } = *self;
        let View { font, theme, .. } = chart.view;
        let [left, _, right, bottom] = self.edges();
        let (text, muted) = (theme.ink(Ink::Text), theme.ink(Ink::Muted));
        pen.line(&[(left, bottom), (right, bottom)], muted, unit, 0)?;
        for (x, label) in &chart.x.ticks {
            let x = sharp(*x);
            pen.line(&[(x, bottom), (x, bottom + 0.3 * font)], muted, unit, 0)?;
            pen.text(label, (x, bottom + 1.1 * font), text, HPos::Center)?;
        }
        let place = (chart.plot.centre().0, bottom + 2.5 * font);
        pen.title(&chart.figure.x.title_with_symbols(), place, text, Direction::Across)
    }

    fn series(&self, series: &Series, pixels: &[Point], within: &Rect) -> Drawn<B> {
        let Self { pen, unit, chart } = self;
        let theme = chart.view.theme;
        let ink = theme.ink(series.ink);
        // A projector's lens blurs thin lines away.
        let weight = if theme.high_contrast { 1.3 } else { 1.0 };
        let line = |width: f64, dash, ink| {
            clip::runs(within, pixels)
                .iter()
                .try_for_each(|run| pen.line(run, ink, width * weight * unit, dash))
        };
        let mut inside = pixels.iter().copied().filter(|&pixel| within.contains(pixel));
        match series.mark {
            // Among named lines, the grey ones stay in the background.
            Mark::Line(dash) if chart.figure.names_lines && series.ink == Ink::Muted => {
                line(1.0, dash, palette::mix(ink, theme.paper(), 0.3))
            }
            Mark::Line(dash) => line(2.0, dash, ink),
            Mark::Guide(dash) => line(1.0, dash, ink),
            Mark::Area => pen.polygon(
                &pixels.iter().map(|&pixel| within.clamp(pixel)).collect::<Vec<_>>(),
                ink,
                0.25,
            ),
            Mark::Dots(shape) => {
                let radius = [(150, 1.9), (20, 2.8), (0, 4.0)]
                    .into_iter()
                    .find(|size| pixels.len() > size.0)
                    .map_or(0.0, |size| size.1);
                inside.try_for_each(|pixel| pen.mark(pixel, shape, radius * unit, ink))
            }
            Mark::Pin => inside.try_for_each(|pixel| {
                [(8.5, theme.paper()), (7.0, ink), (5.0, theme.paper()), (2.8, ink)]
                    .into_iter()
                    .try_for_each(|(radius, ink)| pen.mark(pixel, 0, radius * unit, ink))
            }),
        }
    }

    /// An arrowhead on the edge for each dot that lies above or below the plot.
    fn outliers(&self) -> Drawn<B> {
        let plot = self.chart.plot;
        let mut dots = self.chart.clipped().filter(|(series, pixel)| {
            matches!(series.mark, Mark::Dots(_)) && (plot.left..=plot.right).contains(&pixel.0)
        });
        dots.try_for_each(|(series, (x, y))| {
            let (edge, shape) = if y < plot.top {
                (plot.top - 4.0 * self.unit, 3)
            } else {
                (plot.bottom - 4.0 * self.unit, 4)
            };
            self.pen.mark((x, edge), shape, 3.2 * self.unit, self.chart.view.theme.ink(series.ink))
        })
    }

    fn labels(&self) -> Drawn<B> {
        let theme = self.chart.view.theme;
        let pen =
            Pen { area: self.pen.area.clone(), font: labels::TEXT * self.pen.font, ..*self.pen };
        for label in self.chart.labels() {
            let ink = theme.ink(label.ink);
            let middle = label.bounds.centre();
            if self.chart.plot.contains(middle) {
                pen.rectangle(label.bounds, theme.paper(), 0.85)?;
                pen.text(&label.text, middle, ink, HPos::Center)?;
            } else {
                pen.text(&label.text, (label.bounds.left, middle.1), ink, HPos::Left)?;
            }
            if !label.leader.is_empty() {
                pen.line(
                    &label.leader,
                    palette::mix(ink, theme.paper(), 0.55),
                    0.7 * self.unit,
                    0,
                )?;
            }
        }
        Ok(())
    }

    fn colour_bar(&self, map: &Map) -> Drawn<B> {
        let Rect { top, right, bottom, .. } = self.chart.plot;
        let View { font, theme, .. } = self.chart.view;
        let left = right + 0.6 * font;
        let right = right + 1.5 * font;
        let text = theme.ink(Ink::Text);
        let edge =
            |class: usize| bottom + (top - bottom) * class as f64 / (ERROR_BANDS.len() + 1) as f64;
        for class in 0..=ERROR_BANDS.len() {
            self.pen.rectangle(
                Rect { left, top: edge(class + 1), right, bottom: edge(class) },
                theme.fill(map, class),
                1.0,
            )?;
        }
        for (class, &band) in ERROR_BANDS.iter().enumerate() {
            let label = contours::band_text(map, band);
            self.pen.text(&label, (right + 0.25 * font, edge(class + 1)), text, HPos::Left)?;
        }
        self.pen.title(
            "Error, %",
            (right + bar_label_room(map) * font, self.chart.plot.centre().1),
            text,
            Direction::Upwards,
        )
    }

    fn caption(&self) -> Drawn<B> {
        let chart = self.chart;
        let font = self.pen.font;
        let ink = chart.view.theme.ink(Ink::Text);
        let title =
            format!("{}. {}", text::plain(&chart.figure.title), inspect::clipped_note(chart));
        self.pen.text(&chart.figure.subject, (font, chart.view.size.1 + font), ink, HPos::Left)?;
        self.pen.text(&title, (font, chart.view.size.1 + 2.5 * font), ink, HPos::Left)?;
        for (key, (x, y)) in caption_layout(chart) {
            let cell = Rect {
                left: x,
                top: y - 0.45 * font,
                right: x + 2.4 * font,
                bottom: y + 0.45 * font,
            };
            for series in &key.series {
                match series.mark {
                    Mark::Line(_) | Mark::Guide(_) => {
                        self.series(series, &[(cell.left, y), (cell.right, y)], &cell)?
                    }
                    Mark::Area => {
                        self.pen.rectangle(cell, chart.view.theme.ink(series.ink), 0.25)?
                    }
                    Mark::Dots(_) | Mark::Pin => self.series(series, &[cell.centre()], &cell)?,
                }
            }
            if let Some((class, map)) = key.class.zip(chart.figure.map.as_ref()) {
                self.pen.rectangle(cell, chart.view.theme.fill(map, class), 1.0)?;
            }
            self.pen.text(&key.text(), (x + 2.8 * font, y), ink, HPos::Left)?;
        }
        Ok(())
    }
}
