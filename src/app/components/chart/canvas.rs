//! Painting a chart on a canvas.

use crate::app::charts::raster::{Detail, Raster};
use crate::app::charts::{Chart, Point, Surface, UNITS_PER_PIXEL, draw, palette, raster};
use leptos::prelude::{document, window};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

/// Device pixels to a CSS pixel in a downloaded picture.
const PICTURE_RATIO: f64 = 2.0;
const USUAL_FONT: f64 = 13.0;

/// The size that the style sheet gives a chart and its text, in CSS pixels.
#[derive(Clone, Copy)]
pub struct Room {
    pub size: Point,
    pub font: f64,
}

pub fn measure(frame: &Element) -> Room {
    let font = || {
        let style = window().get_computed_style(frame).ok()??;
        style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
    };
    Room {
        size: (f64::from(frame.client_width()), f64::from(frame.client_height())),
        font: font().unwrap_or(USUAL_FONT),
    }
}

pub fn paint(canvas: &HtmlCanvasElement, chart: Option<&Chart>, ratio: f64, detail: Detail) {
    match chart {
        Some(chart) => drop(paint_chart(canvas, chart, ratio, detail, false)),
        // Resizing a canvas clears it.
        None => canvas.set_width(1),
    }
}

fn paint_chart(
    canvas: &HtmlCanvasElement,
    chart: &Chart,
    ratio: f64,
    detail: Detail,
    captioned: bool,
) -> Option<()> {
    let (width, height) = chart.view.size;
    let height = height + if captioned { draw::caption_height(chart) } else { 0.0 };
    let [width, height] = [width, height].map(|length| (length * ratio).round());
    if (f64::from(canvas.width()), f64::from(canvas.height())) != (width, height) {
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.reset_transform().ok()?;
    context.set_fill_style_str(&palette::css(chart.view.theme.paper()));
    context.fill_rect(0.0, 0.0, width, height);
    context.set_line_join("round");
    if let Some(raster) = raster::raster(chart, ratio, detail) {
        put(
            &context,
            &raster,
            [chart.plot.left, chart.plot.top].map(|edge| (edge * ratio).round()),
        )?;
    }
    context.scale(ratio / UNITS_PER_PIXEL, ratio / UNITS_PER_PIXEL).ok()?;
    let dashing =
        |pattern: &[f64]| drop(context.set_line_dash(&js_sys::Float64Array::from(pattern)));
    let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
    draw::draw(backend, Surface::Canvas(&dashing), chart, captioned).ok()
}

fn put(context: &CanvasRenderingContext2d, raster: &Raster, [left, top]: [f64; 2]) -> Option<()> {
    for (row, rgba) in raster.strips() {
        let image = ImageData::new_with_u8_clamped_array(Clamped(&rgba), raster.width as u32);
        context.put_image_data(&image.ok()?, left, top + row as f64).ok()?;
    }
    Some(())
}

fn new_canvas() -> Option<HtmlCanvasElement> {
    Some(document().create_element("canvas").ok()?.unchecked_into())
}

/// A map's colours as the address of a PNG picture.
pub fn map_picture(chart: &Chart) -> Option<String> {
    let raster = raster::raster(chart, PICTURE_RATIO, Detail::Fine)?;
    let canvas = new_canvas()?;
    canvas.set_width(raster.width as u32);
    canvas.set_height(raster.height as u32);
    put(canvas.get_context("2d").ok()??.unchecked_ref(), &raster, [0.0, 0.0])?;
    canvas.to_data_url().ok()
}

/// The whole chart, with its title and legend, as the address of a PNG picture.
pub fn picture(chart: &Chart) -> Option<String> {
    let canvas = new_canvas()?;
    paint_chart(&canvas, chart, PICTURE_RATIO, Detail::Fine, true)?;
    canvas.to_data_url().ok()
}
