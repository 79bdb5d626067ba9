//! A map's pixels. Its colours come in bands, so only the pixels near a change are computed.

use super::{Chart, contours, palette};
use crate::app::document::figure::{Ink, Map};

/// The side of the squares that are first filled from one sample, in CSS pixels.
const BLOCK: f64 = 4.0;
/// The same for a first, coarse picture.
const COARSE_BLOCK: f64 = 10.0;
const EMPTY: u8 = u8::MAX;
const CONTOUR: u8 = EMPTY - 1;

/// The rows that are coloured at a time. A whole picture would be the app's largest allocation by
/// far, and WebAssembly never gives memory back.
const STRIP: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Blocks of one colour.
    Coarse,
    /// Every border in its place.
    Fine,
}

pub struct Raster {
    pub width: usize,
    pub height: usize,
    classes: Vec<u8>,
    colours: [[u8; 4]; 256],
}

impl Raster {
    /// The picture in strips, each with its first row and its pixels as RGBA.
    pub fn strips(&self) -> impl Iterator<Item = (usize, Vec<u8>)> {
        self.classes.chunks(STRIP * self.width.max(1)).enumerate().map(|(index, classes)| {
            let pixels = classes.iter().map(|&class| self.colours[usize::from(class)]);
            (index * STRIP, pixels.collect::<Vec<_>>().into_flattened())
        })
    }
}

/// The class of every pixel. Each block starts in the class of its first pixel. Then every pixel
/// that differs from a neighbour is computed, which moves each border to its place and follows
/// thin slivers to their ends.
fn classify(map: &Map, xs: &[f64], ys: &[f64], block: usize, detail: Detail) -> Vec<u8> {
    let (width, height) = (xs.len(), ys.len());
    let compute = |x: usize, y: usize| map.class.0(xs[x], ys[y]).map_or(EMPTY, |found| found.0);
    let mut classes = vec![EMPTY; width * height];
    let mut doubtful = Vec::new();
    for y in (0..height).step_by(block) {
        for x in (0..width).step_by(block) {
            let class = compute(x, y);
            (y..height.min(y + block))
                .for_each(|row| classes[row * width..][x..width.min(x + block)].fill(class));
            let differs = |other: Option<usize>| other.is_some_and(|other| classes[other] != class);
            if differs((x > 0).then(|| y * width + x - 1))
                || differs((y > 0).then(|| (y - 1) * width + x))
            {
                doubtful.push((x, y));
            }
        }
    }
    if detail == Detail::Coarse {
        return classes;
    }
    let mut computed = vec![false; width * height];
    while let Some((x, y)) = doubtful.pop() {
        if std::mem::replace(&mut computed[y * width + x], true) {
            continue;
        }
        let class = compute(x, y);
        classes[y * width + x] = class;
        for row in y.saturating_sub(1)..height.min(y + 2) {
            let beside = x.saturating_sub(1)..width.min(x + 2);
            doubtful.extend(
                beside
                    .filter(|&column| {
                        classes[row * width + column] != class && !computed[row * width + column]
                    })
                    .map(|column| (column, row)),
            );
        }
    }
    classes
}

/// Gives a pixel to a contour if that runs between it and the pixel `thickness` to its right, or below it.
fn draw_contours(classes: &mut [u8], width: usize, thickness: usize) {
    for index in 0..classes.len().saturating_sub(thickness * width) {
        let own = classes[index];
        let is_across = |other: u8| {
            other != own
                && own != EMPTY
                && other != EMPTY
                && contours::zone(other) != contours::zone(own)
        };
        if is_across(classes[index + thickness * width])
            || is_across(classes[index + thickness]) && index % width + thickness < width
        {
            classes[index] = CONTOUR;
        }
    }
}

/// The inside of the plot at `ratio` device pixels per CSS pixel, if the figure is a map.
pub fn raster(chart: &Chart, ratio: f64, detail: Detail) -> Option<Raster> {
    let block = if detail == Detail::Fine { BLOCK } else { COARSE_BLOCK };
    raster_in_blocks(chart, ratio, (block * ratio).ceil() as usize, detail)
}

pub fn raster_in_blocks(chart: &Chart, ratio: f64, block: usize, detail: Detail) -> Option<Raster> {
    let map = chart.figure.map.as_ref()?;
    let plot = chart.plot;
    let width = ((plot.right - plot.left) * ratio).round() as usize;
    let height = ((plot.bottom - plot.top) * ratio).round() as usize;
    let centres =
        |count: usize, start: f64| (0..count).map(move |i| start + (i as f64 + 0.5) / ratio);
    let xs: Vec<f64> = centres(width, plot.left).map(|x| chart.x.value(x)).collect();
    let ys: Vec<f64> = centres(height, plot.top).map(|y| chart.y.value(y)).collect();
    let theme = chart.view.theme;
    let colours: [[u8; 4]; 256] = std::array::from_fn(|class| {
        let [red, green, blue] = match class as u8 {
            EMPTY => theme.paper(),
            CONTOUR => palette::mix(theme.ink(Ink::Text), theme.paper(), 0.3),
            _ => theme.fill(map, class),
        };
        [red, green, blue, u8::MAX]
    });
    let mut classes = classify(map, &xs, &ys, block, detail);
    if map.categories.is_empty() && detail == Detail::Fine {
        // As every line, they grow with the text.
        let thickness = (ratio * chart.view.font / 13.0).round().max(1.0);
        draw_contours(&mut classes, width, thickness as usize);
    }
    Some(Raster { width, height, classes, colours })
}
