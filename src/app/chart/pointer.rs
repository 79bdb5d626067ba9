//! Mouse, finger and keyboard on a chart. What they show lies over the canvas, which is not redrawn.

use super::Context;
use crate::calculator::edit::with_state;
use crate::charts::{Point, inspect};
use crate::document::figure::Pick;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

/// A press that moves less than this many pixels is a click.
const SLACK: f64 = 8.0;
/// An arrow key moves the cursor by this share of the plot.
const STEP: f64 = 0.025;

#[derive(Clone, Copy, PartialEq)]
enum Gesture {
    Reading,
    Zooming,
    Setting,
}

#[derive(Clone, Copy)]
pub struct Cursor {
    context: Context,
    at: RwSignal<Option<Point>>,
    press: RwSignal<Option<(Point, Gesture)>>,
    /// Where a finger or the keyboard last pointed, for the zoom buttons.
    last: StoredValue<Option<Point>>,
}

fn position(event: &PointerEvent) -> Point {
    let bounds = event_target::<Element>(event).get_bounding_client_rect();
    (f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top())
}

impl Cursor {
    pub fn new(context: Context) -> Self {
        Self {
            context,
            at: RwSignal::new(None),
            press: RwSignal::new(None),
            last: StoredValue::new(None),
        }
    }

    pub fn last(self) -> Option<Point> {
        self.last.get_value()
    }

    fn pick_kind(self) -> Option<Pick> {
        Some(self.context.figure.get_untracked()?.probe.as_ref()?.0)
    }

    /// Takes the state at a pixel.
    fn pick(self, pixel: Point) -> Option<()> {
        let state = inspect::read(&*self.context.chart.get_untracked()?, pixel)?.state?;
        let address = self.context.app.address;
        match self.pick_kind()? {
            Pick::SetsState => address.edit(&|params| *params = with_state(params, &state)),
            Pick::OpensCalculator => address.go(&state.href("calculator")),
        }
        Some(())
    }

    pub fn press(self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        let gesture = match self.pick_kind() {
            Some(Pick::SetsState) if !event.shift_key() => Gesture::Setting,
            _ if event.pointer_type() == "mouse" => Gesture::Zooming,
            _ => Gesture::Reading,
        };
        let _ = event_target::<Element>(event).set_pointer_capture(event.pointer_id());
        self.press.set(Some((position(event), gesture)));
        self.travel(event);
    }

    pub fn travel(self, event: &PointerEvent) {
        let pixel = position(event);
        self.at.set(Some(pixel));
        self.last.set_value(Some(pixel).filter(|_| event.pointer_type() != "mouse"));
        if self.press.get_untracked().is_some_and(|press| press.1 == Gesture::Setting) {
            self.pick(pixel);
        }
    }

    pub fn release(self, event: &PointerEvent) {
        let (Some((start, gesture)), end) = (self.press.get_untracked(), position(event)) else {
            return;
        };
        self.press.set(None);
        let (across, down) = ((end.0 - start.0).abs(), (end.1 - start.1).abs());
        if across.max(down) < SLACK && self.pick_kind() == Some(Pick::OpensCalculator) {
            self.pick(end);
        } else if gesture == Gesture::Zooming && across.min(down) >= SLACK {
            let zoom =
                self.context.chart.get_untracked().and_then(|chart| {
                    chart.zoom_to(chart.plot.clamp(start), chart.plot.clamp(end))
                });
            zoom.into_iter().for_each(|zoom| self.context.set_zoom(Some(zoom)));
        }
    }

    pub fn leave(self) {
        self.at.try_set(None);
        self.press.try_set(None);
    }

    pub fn key(self, event: &KeyboardEvent) {
        let Some(chart) = self
            .context
            .chart
            .get_untracked()
            .filter(|_| !(event.ctrl_key() || event.meta_key() || event.alt_key()))
        else {
            return;
        };
        let (plot, here) = (chart.plot, self.at.get_untracked().unwrap_or_else(|| chart.focus()));
        let step = |across: f64, down: f64| {
            let next = plot.clamp((
                here.0 + STEP * across * (plot.right - plot.left),
                here.1 + STEP * down * (plot.bottom - plot.top),
            ));
            self.at.set(Some(next));
            self.last.set_value(Some(next));
        };
        match event.key().as_str() {
            "ArrowLeft" => step(-1.0, 0.0),
            "ArrowRight" => step(1.0, 0.0),
            "ArrowUp" => step(0.0, -1.0),
            "ArrowDown" => step(0.0, 1.0),
            "Enter" | " " => drop(self.pick(here)),
            "+" | "=" => self.context.zoom_by(2.0, Some(here)),
            "-" => self.context.zoom_by(0.5, Some(here)),
            "0" => self.context.set_zoom(None),
            _ => return,
        }
        event.prevent_default();
    }

    /// The read-out, or the box that is being dragged.
    pub fn overlay(self) -> AnyView {
        let show = move || {
            let (at, chart) = (self.at.get()?, self.context.chart.get()?);
            if let Some((start, Gesture::Zooming)) = self.press.get().filter(|press| press.0 != at)
            {
                let (a, b) = (chart.plot.clamp(start), chart.plot.clamp(at));
                let style = format!(
                    "left:{}px;top:{}px;width:{}px;height:{}px",
                    a.0.min(b.0),
                    a.1.min(b.1),
                    (a.0 - b.0).abs(),
                    (a.1 - b.1).abs()
                );
                return Some(view! { <div class="selection" style=style></div> }.into_any());
            }
            let inspect::ReadOut { pixel: (x, y), text, .. } = inspect::read(&chart, at)?;
            // The text opens towards the middle, so it stays on the chart.
            let (middle, (width, height)) = (chart.plot.centre(), chart.view.size);
            let across = if x < middle.0 {
                format!("left:{}px", x + 14.0)
            } else {
                format!("right:{}px", width - x + 14.0)
            };
            let down = if y < middle.1 {
                format!("top:{}px", y + 10.0)
            } else {
                format!("bottom:{}px", height - y + 10.0)
            };
            let ring = format!("left:{x}px;top:{y}px");
            Some(view! { <div class="ring" style=ring></div><p class="read-out" style=format!("{across};{down}")>{text}</p> }.into_any())
        };
        view! { <div class="overlay" aria-live="polite">{show}</div> }.into_any()
    }
}
