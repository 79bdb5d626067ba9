//! Plotters' elements in CSS pixels.

use super::palette::{self, Colour};
use super::{Point, Rect, clip};
use crate::app::text;
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const FONT: &str = "system-ui, sans-serif";
/// Plotters has only whole coordinates, which make curves wobble. So it draws this many to a CSS
/// pixel, and the surface scales them down.
pub const UNITS_PER_PIXEL: f64 = 8.0;

pub type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

/// A subscript's size and its drop, as shares of the font.
const SUBSCRIPT: (f64, f64) = (0.75, 0.28);
/// Plotters' SVG back end divides the size of a font by this.
const SVG_FONT_FACTOR: f64 = 1.24;

#[derive(Clone, Copy)]
pub enum Surface<'a> {
    /// Its function sets the lengths of dash and gap for the lines that follow, or with none makes
    /// them solid. Plotters' own dashes are a path each, which is slow.
    Canvas(&'a dyn Fn(&[f64])),
    Svg,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Across,
    Upwards,
}

/// About how wide a text is, in fonts. Asking the browser would lay out the page.
fn width(text: &str) -> f64 {
    text.chars().map(|c| if " ,.fijlrt/()".contains(c) { 0.33 } else { 0.58 }).sum()
}

pub struct Pen<'a, B: DrawingBackend> {
    pub surface: Surface<'a>,
    pub area: DrawingArea<B, Shift>,
    pub font: f64,
}

fn colour([red, green, blue]: Colour) -> RGBColor {
    RGBColor(red, green, blue)
}

impl<'a, B: DrawingBackend> Pen<'a, B> {
    pub fn new(backend: B, surface: Surface<'a>, font: f64) -> Self {
        // Plotters clamps points to the surface, whose size it takes to be in its own units.
        let beyond = -1_000_000;
        Self { area: backend.into_drawing_area().margin(0, beyond, 0, beyond), surface, font }
    }

    fn at(&self, (x, y): Point) -> (i32, i32) {
        (self.length(x), self.length(y))
    }

    fn length(&self, length: f64) -> i32 {
        (length * UNITS_PER_PIXEL).round() as i32
    }

    /// `dash` is an index for [`palette::dash`].
    pub fn line(&self, points: &[Point], ink: Colour, width: f64, dash: usize) -> Drawn<B> {
        let points: Vec<_> =
            clip::thinned(points).into_iter().map(|point| self.at(point)).collect();
        let style = colour(ink).stroke_width(self.length(width).max(1) as u32);
        let unit = width.max(1.5) * UNITS_PER_PIXEL;
        let pattern = palette::dash(dash).map(|(dash, gap)| [dash * unit, gap * unit]);
        match (self.surface, pattern) {
            (Surface::Canvas(set_dashes), _) => {
                set_dashes(pattern.as_ref().map_or(&[], |pattern| pattern))
            }
            (Surface::Svg, Some([dash, gap])) => {
                return self.area.draw(&DashedPathElement::new(
                    points,
                    dash as u32,
                    gap as u32,
                    style,
                ));
            }
            (Surface::Svg, None) => {}
        }
        self.area.draw(&PathElement::new(points, style))
    }

    pub fn polygon(&self, points: &[Point], ink: Colour, opacity: f64) -> Drawn<B> {
        self.area.draw(&Polygon::new(
            points.iter().map(|&point| self.at(point)).collect::<Vec<_>>(),
            colour(ink).mix(opacity),
        ))
    }

    pub fn rectangle(
        &self,
        Rect { left, top, right, bottom }: Rect,
        ink: Colour,
        opacity: f64,
    ) -> Drawn<B> {
        self.polygon(&[(left, top), (right, top), (right, bottom), (left, bottom)], ink, opacity)
    }

    /// `shape` is an index for [`palette::shape`].
    pub fn mark(&self, (x, y): Point, shape: usize, radius: f64, ink: Colour) -> Drawn<B> {
        match palette::shape(shape) {
            [] => self.area.draw(&Circle::new(
                self.at((x, y)),
                self.length(radius),
                colour(ink).filled(),
            )),
            corners => self.polygon(
                &corners
                    .iter()
                    .map(|(dx, dy)| (x + radius * dx, y + radius * dy))
                    .collect::<Vec<_>>(),
                ink,
                1.0,
            ),
        }
    }

    fn write(
        &self,
        text: &str,
        at: Point,
        ink: Colour,
        align: HPos,
        direction: Direction,
        size: f64,
    ) -> Drawn<B> {
        let factor = if matches!(self.surface, Surface::Svg) { SVG_FONT_FACTOR } else { 1.0 };
        let turn = if direction == Direction::Upwards {
            FontTransform::Rotate270
        } else {
            FontTransform::None
        };
        let size = size * self.font * factor * UNITS_PER_PIXEL;
        let font = FontDesc::new(FontFamily::Name(FONT), size, FontStyle::Normal).transform(turn);
        self.area.draw_text(
            text,
            &font.color(&colour(ink)).pos(Pos::new(align, VPos::Center)),
            self.at(at),
        )
    }

    pub fn text(&self, text: &str, at: Point, ink: Colour, align: HPos) -> Drawn<B> {
        self.write(text, at, ink, align, Direction::Across, 1.0)
    }

    /// A centred text with symbols in it. The first that has a subscript is set with it.
    pub fn title(&self, title: &str, (x, y): Point, ink: Colour, direction: Direction) -> Drawn<B> {
        let runs = text::runs(title);
        let Some(index) = runs.iter().position(|run| !run.2.is_empty()) else {
            return self.write(&text::plain(title), (x, y), ink, HPos::Center, direction, 1.0);
        };
        let joined = |runs: &[(&str, &str, &str)]| {
            runs.iter().flat_map(|run| [run.0, run.1, run.2]).collect::<String>()
        };
        let (words, letter, subscript) = runs[index];
        let before = joined(&runs[..index]) + words + letter;
        let after = joined(&runs[index + 1..]);
        // The pieces meet at the subscript, so a poor guess of their widths only moves the whole.
        let (size, drop) = SUBSCRIPT;
        let start = 0.5 * (width(&before) - size * width(subscript) - width(&after));
        let place = |along: f64, down: f64| match direction {
            Direction::Across => (x + along * self.font, y + down * self.font),
            Direction::Upwards => (x + down * self.font, y - along * self.font),
        };
        self.write(&before, place(start, 0.0), ink, HPos::Right, direction, 1.0)?;
        self.write(subscript, place(start, drop), ink, HPos::Left, direction, size)?;
        self.write(
            &after,
            place(start + size * width(subscript) + 0.05, 0.0),
            ink,
            HPos::Left,
            direction,
            1.0,
        )
    }
}
