//! The canvas under a chart.

use crate::app::browser;
use crate::app::node::Node;
use crate::app::reactive::Var;
use crate::charts::{Chart, Point, UNITS_PER_PIXEL, draw, palette, raster};
use js_sys::Array;
use leptos::prelude::{document, window};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{
    CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData, ResizeObserver,
    ResizeObserverEntry,
};

/// Device pixels to a CSS pixel in a downloaded picture.
const PICTURE_RATIO: f64 = 2.0;

/// Keeps `measured` at an element's size, with the size of its text.
pub fn measure(frame: Node, measured: Var<Option<(Point, f64)>>) -> Node {
    let resized = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
        let element = entries.get(0).unchecked_into::<ResizeObserverEntry>().target();
        let font = || {
            window()
                .get_computed_style(&element)
                .ok()??
                .get_property_value("font-size")
                .ok()?
                .trim_end_matches("px")
                .parse()
                .ok()
        };
        measured.set(Some((
            (f64::from(element.client_width()), f64::from(element.client_height())),
            font().unwrap_or(13.0),
        )));
    });
    let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) else { return frame };
    let watch = Watch(observer, resized);
    frame.watch(move |element| watch.observe(element))
}

/// Keeps an observer's callback alive, and stops the observer before the callback goes.
struct Watch(
    ResizeObserver,
    #[expect(dead_code, reason = "held, never read")] Closure<dyn Fn(Array)>,
);

impl Watch {
    fn observe(&self, element: &Element) {
        self.0.observe(element);
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

pub fn paint(
    canvas: &HtmlCanvasElement,
    chart: Option<&Chart>,
    ratio: f64,
    captioned: bool,
) -> Option<()> {
    let Some(chart) = chart else {
        canvas.set_width(1);
        return None;
    };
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
    if let Some(raster) = raster::raster(chart, ratio) {
        let [left, top] = [chart.plot.left, chart.plot.top].map(|edge| (edge * ratio).round());
        for (row, rgba) in raster.strips() {
            let image = ImageData::new_with_u8_clamped_array(Clamped(&rgba), raster.width as u32);
            context.put_image_data(&image.ok()?, left, top + row as f64).ok()?;
        }
    }
    context.scale(ratio / UNITS_PER_PIXEL, ratio / UNITS_PER_PIXEL).ok()?;
    let dashing =
        |pattern: &[f64]| drop(context.set_line_dash(&js_sys::Float64Array::from(pattern)));
    draw::draw(CanvasBackend::with_canvas_object(canvas.clone())?, &dashing, chart, captioned).ok()
}

/// Saves the chart as a picture, with its title and legend.
pub fn download(chart: &Chart, name: &str) {
    let picture = || {
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        paint(&canvas, Some(chart), PICTURE_RATIO, true)?;
        canvas.to_data_url().ok()
    };
    if let Some(url) = picture() {
        browser::download(&url, &format!("{name}.png"));
    }
}
