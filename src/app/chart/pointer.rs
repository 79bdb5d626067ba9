//! Mouse, finger and keyboard on a chart. What they show lies over the canvas, which is not redrawn.

use super::Context;
use crate::app::node::{Node, el, live};
use crate::app::reactive::Var;
use crate::calculator::edit::with_state;
use crate::charts::{Point, inspect};
use crate::document::figure::Pick;
use leptos::prelude::event_target;
use web_sys::{Element, Event, KeyboardEvent, PointerEvent};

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
    at: Var<Option<Point>>,
    press: Var<Option<(Point, Gesture)>>,
    /// Where a finger or the keyboard last pointed, for the zoom buttons.
    last: Var<Option<Point>>,
}

fn position(event: &PointerEvent) -> Point {
    let bounds = event_target::<Element>(event).get_bounding_client_rect();
    (f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top())
}

impl Cursor {
    pub fn new(context: Context) -> Self {
        Self { context, at: Var::new(None), press: Var::new(None), last: Var::new(None) }
    }

    pub fn last(self) -> Option<Point> {
        *self.last.peek()
    }

    /// Makes the canvas answer to pointers and keys.
    pub fn attach(self, canvas: Node) -> Node {
        canvas
            .on("pointerdown", move |event| self.press(&event))
            .on("pointermove", move |event| self.travel(&event))
            .on("pointerup", move |event| self.release(&event))
            .on("pointercancel", move |_: Event| self.leave())
            .on("pointerleave", move |event: PointerEvent| {
                // What a finger has read stays after it lifts.
                if event.pointer_type() == "mouse" {
                    self.leave();
                }
            })
            .on("blur", move |_: Event| self.leave())
            .on("dblclick", move |_: Event| self.context.set_zoom(None))
            .on("keydown", move |event| self.key(&event))
    }

    fn pick_kind(self) -> Option<Pick> {
        Some(self.context.figure.peek().as_ref()?.probe.as_ref()?.0)
    }

    /// Takes the state at a pixel.
    fn pick(self, pixel: Point) -> Option<()> {
        let state = inspect::read(self.context.chart.peek().as_ref()?, pixel)?.state?;
        let address = self.context.app.address;
        match self.pick_kind()? {
            Pick::SetsState => address.edit(&|params| *params = with_state(params, &state)),
            Pick::OpensCalculator => address.go(&state.href("calculator")),
        }
        Some(())
    }

    fn press(self, event: &PointerEvent) {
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
        // A finger may be about to scroll the page, so it sets nothing until it slides or lifts.
        self.at.set(Some(position(event)));
    }

    fn travel(self, event: &PointerEvent) {
        let pixel = position(event);
        self.at.set(Some(pixel));
        self.last.set(Some(pixel).filter(|_| event.pointer_type() != "mouse"));
        let is_dragging = |(start, gesture): (Point, Gesture)| {
            gesture == Gesture::Setting
                && (event.pointer_type() == "mouse" || (pixel.0 - start.0).abs() > SLACK)
        };
        if self.press.peek().is_some_and(is_dragging) {
            self.pick(pixel);
        }
    }

    fn release(self, event: &PointerEvent) {
        let (Some((start, gesture)), end) = (*self.press.peek(), position(event)) else {
            return;
        };
        self.press.set(None);
        let (across, down) = ((end.0 - start.0).abs(), (end.1 - start.1).abs());
        self.travel(event);
        if across.max(down) < SLACK || gesture == Gesture::Setting {
            self.pick(end);
        } else if gesture == Gesture::Zooming && across.min(down) >= SLACK {
            let zoom =
                self.context.chart.peek().as_ref().and_then(|chart| {
                    chart.zoom_to(chart.plot.clamp(start), chart.plot.clamp(end))
                });
            zoom.into_iter().for_each(|zoom| self.context.set_zoom(Some(zoom)));
        }
    }

    fn leave(self) {
        self.at.set(None);
        self.press.set(None);
    }

    fn key(self, event: &KeyboardEvent) {
        let chart = self.context.chart.peek();
        let Some(chart) =
            chart.as_ref().filter(|_| !(event.ctrl_key() || event.meta_key() || event.alt_key()))
        else {
            return;
        };
        let (plot, here) = (chart.plot, self.at.peek().unwrap_or_else(|| chart.focus()));
        let step = |across: f64, down: f64| {
            let next = plot.clamp((
                here.0 + STEP * across * (plot.right - plot.left),
                here.1 + STEP * down * (plot.bottom - plot.top),
            ));
            self.at.set(Some(next));
            self.last.set(Some(next));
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
    pub fn overlay(self) -> Node {
        let show = move || {
            let (at, chart) = ((*self.at.get())?, self.context.chart.get());
            let chart = chart.as_ref()?;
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
                return Some(el("div.selection").attr("style", &style));
            }
            let inspect::ReadOut { pixel: (x, y), text, .. } = inspect::read(chart, at)?;
            // The text opens towards the middle, so it stays on the chart.
            let (middle, (width, height)) = (chart.plot.centre(), chart.view.size);
            let (side, across) = if x < middle.0 { ("left", x) } else { ("right", width - x) };
            let (end, down) = if y < middle.1 { ("top", y) } else { ("bottom", height - y) };
            let words = el("p.read-out")
                .attr("style", &format!("{side}:{}px;{end}:{}px", across + 14.0, down + 10.0))
                .text(&text);
            Some(vec![el("div.ring").attr("style", &format!("left:{x}px;top:{y}px")), words].into())
        };
        el("div.overlay").attr("aria-live", "polite").child(live(show))
    }
}
