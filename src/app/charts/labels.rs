//! Where the labels of a chart's series stand, so that none covers another.

use super::{Chart, Point, Rect, clip, contours, text_width};
use crate::app::document::figure::{Figure, Ink, Mark, Series};
use crate::numerics::order;

/// The size of a label's text, as a share of the chart's.
pub const TEXT: f64 = 0.9;
/// From one line of text to the next, in the label's own font.
const LEADING: f64 = 1.15;
/// The room between a plot and the names beside it, in the label's own font.
const INDENT: f64 = 1.0;
/// The names beside a plot take at most this share of the chart's width.
const WIDEST_MARGIN: f64 = 0.27;
/// A line that ends within this share of the plot from its right edge is named beside the plot.
const NEAR_EDGE: f64 = 0.15;
/// With this many others ending beside it, a name in the margin no longer tells which line it means.
const CROWD: usize = 2;
/// Where along a line its label is tried, in turn.
const PLACES: [f64; 8] = [0.96, 0.88, 0.78, 0.66, 0.52, 0.38, 0.24, 0.1];

/// Where around a point its label is tried, in halves of the label's size.
const AROUND: [Point; 8] = [
    (1.0, -1.0),
    (-1.0, -1.0),
    (1.0, 1.0),
    (-1.0, 1.0),
    (1.0, 0.0),
    (-1.0, 0.0),
    (0.0, -2.1),
    (0.0, 2.1),
];

/// One line of text.
pub struct Label {
    pub text: String,
    /// The name of the series that it labels.
    pub series: String,
    pub ink: Ink,
    pub bounds: Rect,
    /// For a name beside the plot, a thin line that comes from the end of its series.
    pub leader: Vec<Point>,
}

impl Label {
    fn new(series: &Series, text: String, bounds: Rect, leader: Vec<Point>) -> Self {
        Self { text, series: series.name.clone(), ink: series.ink, bounds, leader }
    }
}

fn around((x, y): Point, half: Point) -> Rect {
    Rect { left: x - half.0, top: y - half.1, right: x + half.0, bottom: y + half.1 }
}

/// A name, and what stands in brackets after it.
fn before_bracket(name: &str) -> (&str, &str) {
    name.split_at(name.rfind('(').unwrap_or(name.len()))
}

/// The room that a figure needs for the names beside its plot.
pub fn margin(figure: &Figure, width: f64, font: f64) -> f64 {
    let font = TEXT * font;
    let names = figure.series.iter().filter(|series| figure.names_lines && series.points.len() > 1);
    let parts = names.flat_map(|series| <[&str; 2]>::from(before_bracket(&series.label)));
    let widest = parts.map(|part| text_width(part.trim_end(), font)).fold(0.0, f64::max);
    // A short label has no narrow letters to make up for a wide one, such as %.
    (INDENT * font + widest + 0.25 * font).min(WIDEST_MARGIN * width)
}

/// A name in at most three lines of so many letters. What does not fit is cut short.
fn wrapped(name: &str, letters: usize) -> Vec<String> {
    let mut lines = vec![String::new()];
    // What stands in brackets stays together, if it fits on a line.
    let (words, bracket) = match before_bracket(name) {
        (_, bracket) if bracket.chars().count() > letters => (name, ""),
        parts => parts,
    };
    for word in words.split_inclusive([' ', '–', '-']).chain([bracket]) {
        let is_full = |line: &String| {
            !line.is_empty() && line.chars().chain(word.trim_end().chars()).count() > letters
        };
        if lines.len() < 3 && !word.is_empty() && lines.last().is_some_and(is_full) {
            lines.push(String::new());
        }
        lines.last_mut().into_iter().for_each(|line| line.push_str(word));
    }
    let cut = |line: &str| match line.chars().count() {
        count if count > letters => line.chars().take(letters - 1).chain(['…']).collect(),
        _ => line.to_owned(),
    };
    lines.iter().map(|line| cut(line.trim_end())).collect()
}

impl Chart {
    fn label_font(&self) -> f64 {
        TEXT * self.view.font
    }

    /// The name of the series whose label is at a pixel.
    pub fn labelled_at(&self, pixel: Point) -> Option<String> {
        let labels = self.panels().flat_map(Self::labels);
        labels.into_iter().find(|label| label.bounds.contains(pixel)).map(|label| label.series)
    }

    /// A label that finds no room on the plot is left out, unless the figure names its lines.
    pub fn labels(&self) -> Vec<Label> {
        let font = self.view.font;
        let marks = self.visible().filter(|series| {
            matches!(series.mark, Mark::Pin | Mark::Dots(_)) && series.points.len() <= 3
        });
        let mut taken: Vec<Rect> = marks
            .flat_map(|series| &series.points)
            .map(|&point| around(self.place(point), (0.46 * font, 0.46 * font)))
            .collect();
        let edge = self.plot.right - NEAR_EDGE * (self.plot.right - self.plot.left);
        let mut labels = Vec::new();
        let mut beside = Vec::new();
        let labelled = self.visible().rev().filter(|series| !series.label.is_empty());
        let lines: Vec<(&Series, Vec<Point>)> =
            labelled.map(|series| (series, self.last_run(series).unwrap_or_default())).collect();
        for &(series, ref run) in &lines {
            let end = run.last().copied().filter(|_| self.figure.names_lines);
            let place = match end {
                Some(end) if end.0 > edge => self.place_apart(series, run, &lines, &taken),
                _ => self.free_place(series, run, &taken),
            };
            match place {
                Some(bounds) => {
                    labels.push(Label::new(series, series.label.clone(), bounds, Vec::new()));
                    taken.push(bounds);
                }
                None => beside.extend(end.map(|end| (series, end))),
            }
        }
        labels.extend(self.names_beside(beside));
        labels.extend(self.contour_labels(taken));
        labels
    }

    /// One on each contour of a map of errors that has room for it.
    fn contour_labels(&self, mut taken: Vec<Rect>) -> Vec<Label> {
        let map = self.figure.map.as_ref().filter(|map| map.categories.is_empty());
        let mut labels = Vec::new();
        for (text, places) in map.map(|map| contours::crossings(self, map)).unwrap_or_default() {
            let Some(bounds) = self.first_free(self.half_size(&text), &places, &taken) else {
                continue;
            };
            taken.push(bounds);
            labels.push(Label {
                text,
                series: String::new(),
                ink: Ink::Text,
                bounds,
                leader: Vec::new(),
            });
        }
        labels
    }

    fn half_size(&self, label: &str) -> Point {
        let font = self.label_font();
        (0.5 * text_width(label, font) + 0.17 * font, 0.62 * font)
    }

    /// A place on the plot, beside a series of one point or else on a run of its line.
    fn free_place(&self, series: &Series, run: &[Point], taken: &[Rect]) -> Option<Rect> {
        let font = self.label_font();
        let half = self.half_size(&series.label);
        let mut points = series.points.iter().filter(|point| point.0.is_finite());
        let only = points.next().filter(|_| points.next().is_none()).map(|&at| self.place(at));
        let places: Vec<Point> = match (series.mark, only) {
            (_, Some(pixel)) if !self.plot.contains(pixel) => Vec::new(),
            (Mark::Guide(_), Some(pixel)) => vec![pixel],
            (_, Some((x, y))) => {
                AROUND.map(|(dx, dy)| (x + dx * (half.0 + 0.6 * font), y + dy * half.1)).into()
            }
            (_, None) => {
                // Among many lines, a name over or under its own hides fewer of them.
                let drops: &[f64] = if self.figure.names_lines { &[-1.2, 1.2] } else { &[0.0] };
                let on_line = PLACES.iter().filter_map(|&share| clip::along(run, share));
                on_line
                    .flat_map(|(x, y)| drops.iter().map(move |drop| (x, y + drop * half.1)))
                    .collect()
            }
        };
        // A pin is the point of its figure, so its label may cover something else.
        let anyhow = || (series.mark == Mark::Pin).then(|| self.first_free(half, &places, &[]))?;
        self.first_free(half, &places, taken).or_else(anyhow)
    }

    /// For a line that ends in a crowd: a place at it that is clear of every line, if there is one.
    fn place_apart(
        &self,
        series: &Series,
        run: &[Point],
        lines: &[(&Series, Vec<Point>)],
        taken: &[Rect],
    ) -> Option<Rect> {
        let (font, half, end) = (self.label_font(), self.half_size(&series.label), run.last()?);
        let others =
            || lines.iter().filter(|line| line.0.label != series.label).map(|line| &line.1);
        let ends = others().filter_map(|other| other.last());
        if ends.filter(|other| (other.0 - end.0).hypot(other.1 - end.1) < font).count() < CROWD {
            return None;
        }
        let is_clear = |&(x, y): &Point| {
            let (bounds, wider) =
                (around((x, y), half), around((x, y), (half.0 + 0.5 * font, half.1 + 0.5 * font)));
            self.plot.contains((bounds.left, bounds.top))
                && self.plot.contains((bounds.right, bounds.bottom))
                && !taken.iter().any(|other| other.overlaps(&bounds))
                && clip::runs(&bounds, run).is_empty()
                && others().all(|other| clip::runs(&wider, other).is_empty())
        };
        let at_line = PLACES.iter().rev().filter_map(|&share| clip::along(run, share));
        let corners = |(x, y): Point| {
            AROUND[..4]
                .iter()
                .map(move |(dx, dy)| (x + dx * (half.0 + 2.0), y + dy * (half.1 + 2.0)))
        };
        at_line.flat_map(corners).find(is_clear).map(|middle| around(middle, half))
    }

    /// The first box around one of the places that is clear of all that is taken, moved onto the plot.
    fn first_free(&self, half: Point, places: &[Point], taken: &[Rect]) -> Option<Rect> {
        let Rect { left, top, right, bottom } = self.plot;
        let room = around(
            self.plot.centre(),
            (0.5 * (right - left) - half.0 - 2.0, 0.5 * (bottom - top) - half.1 - 2.0),
        );
        let mut boxes = places.iter().map(|&place| around(room.clamp(place), half));
        boxes.find(|bounds| !taken.iter().any(|other| other.overlaps(bounds)))
    }

    /// The names of lines in the margin, each as near to the height of its end as the others allow.
    fn names_beside(&self, mut ends: Vec<(&Series, Point)>) -> Vec<Label> {
        order::sort_by_key(&mut ends, |end| end.1.1);
        let font = self.label_font();
        let left = self.plot.right + INDENT * font;
        let letters = (((self.view.size.0 - left) / text_width("m", font)) as usize).max(2);
        let names: Vec<_> = ends.iter().map(|end| wrapped(&end.0.label, letters)).collect();
        let count: usize = names.iter().map(Vec::len).sum();
        let (top, bottom) = (self.plot.top - 0.5 * font, self.plot.bottom + 0.5 * font);
        let leading = (LEADING * font).min((bottom - top) / count as f64);
        let heights: Vec<f64> = names.iter().map(|lines| leading * lines.len() as f64).collect();
        let wanted: Vec<f64> = ends.iter().map(|end| end.1.1 - 0.5 * leading).collect();
        let tops = stacked(&wanted, &heights, (top, bottom));

        let mut labels = Vec::new();
        for (((series, end), lines), top) in ends.into_iter().zip(names).zip(tops) {
            let mut leader = vec![end, (left - 0.2 * font, top + 0.5 * leading)];
            for (index, text) in lines.into_iter().enumerate() {
                let top = top + leading * index as f64;
                let right = left + text_width(&text, font);
                let bounds = Rect { left, top, right, bottom: top + leading };
                labels.push(Label::new(series, text, bounds, std::mem::take(&mut leader)));
            }
        }
        labels
    }
}

/// The tops of boxes that keep their order between two bounds and do not overlap. Pushing them
/// all down is one way, and pushing them all up another. Halfway between, a crowd stays centred.
fn stacked(wanted: &[f64], heights: &[f64], (top, bottom): (f64, f64)) -> Vec<f64> {
    let push_down = |tops: &mut [f64]| {
        let mut floor = top;
        for (own, height) in tops.iter_mut().zip(heights) {
            *own = own.max(floor);
            floor = *own + height;
        }
    };
    let push_up = |tops: &mut [f64]| {
        let mut ceiling = bottom;
        for (own, height) in tops.iter_mut().zip(heights).rev() {
            *own = own.min(ceiling - height);
            ceiling = *own;
        }
    };
    let (mut low, mut high) = (wanted.to_vec(), wanted.to_vec());
    push_down(&mut low);
    push_up(&mut low);
    push_up(&mut high);
    push_down(&mut high);
    low.iter().zip(high).map(|(low, high)| low.midpoint(high)).collect()
}
