//! Mouse, finger and keyboard on a chart.

use super::controls::Controls;
use crate::app::browser;
use crate::app::charts::{Point, inspect};
use crate::app::document::figure::Pick;
use crate::app::link::state_keys::with_state;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

/// A press that moves less than this many pixels is a click.
const SLACK: f64 = 8.0;
/// A second tap within this many pixels of the first is meant for the same place.
const FINGER: f64 = 24.0;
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
    controls: Controls,
    at: RwSignal<Option<Point>>,
    pressed: RwSignal<Option<(Point, Gesture)>>,
    /// Where a finger or the keyboard last pointed, for the zoom buttons.
    last: StoredValue<Option<Point>>,
    /// Where a finger has read a map. A second tap there leaves the page for that state.
    tapped: RwSignal<Option<Point>>,
}

fn position(event: &PointerEvent) -> Point {
    let bounds = event_target::<Element>(event).get_bounding_client_rect();
    (f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top())
}

fn is_mouse(event: &PointerEvent) -> bool {
    event.pointer_type() == "mouse"
}

impl Cursor {
    pub fn new(controls: Controls) -> Self {
        Self {
            controls,
            at: RwSignal::new(None),
            pressed: RwSignal::new(None),
            last: StoredValue::new(None),
            tapped: RwSignal::new(None),
        }
    }

    pub fn at(self) -> Option<Point> {
        self.at.get()
    }

    pub fn last(self) -> Option<Point> {
        self.last.get_value()
    }

    pub fn awaits_second_tap(self) -> bool {
        self.tapped.get().is_some_and(|tapped| self.at() == Some(tapped))
    }

    /// The first corner of a box that is being dragged.
    pub fn zooming_from(self) -> Option<Point> {
        let (start, gesture) = self.pressed.get()?;
        (gesture == Gesture::Zooming).then_some(start)
    }

    fn pick_kind(self) -> Option<Pick> {
        untrack(|| self.controls.pick_kind())
    }

    /// Takes the state at a pixel.
    fn pick(self, pixel: Point) -> Option<()> {
        let state = inspect::read(&self.controls.chart.get_untracked()?, pixel)?.state?;
        let address = self.controls.page.address;
        match self.pick_kind()? {
            Pick::SetsState => address.edit(|params| *params = with_state(params, &state)),
            Pick::OpensCalculator => address.go(&state.href("calculator")),
        }
        Some(())
    }

    fn click(self, pixel: Point, is_mouse: bool) {
        if is_mouse || self.pick_kind() != Some(Pick::OpensCalculator) {
            self.controls.hide_labelled_at(pixel).or_else(|| self.pick(pixel));
            return;
        }
        let is_near = |first: &Point| (first.0 - pixel.0).hypot(first.1 - pixel.1) < FINGER;
        if self.tapped.get_untracked().filter(is_near).and_then(|first| self.pick(first)).is_none()
        {
            self.tapped.set(Some(pixel));
        }
    }

    pub fn press(self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        let gesture = match self.pick_kind() {
            Some(Pick::SetsState) if !event.shift_key() => Gesture::Setting,
            _ if is_mouse(event) => Gesture::Zooming,
            _ => Gesture::Reading,
        };
        let _ = event_target::<Element>(event).set_pointer_capture(event.pointer_id());
        self.pressed.set(Some((position(event), gesture)));
        // A finger may be about to scroll the page, so it sets nothing until it slides or lifts.
        self.at.set(Some(position(event)));
    }

    pub fn travel(self, event: &PointerEvent) {
        let pixel = position(event);
        self.at.set(Some(pixel));
        self.last.set_value((!is_mouse(event)).then_some(pixel));
        if let Some((start, Gesture::Setting)) = self.pressed.get_untracked()
            && (is_mouse(event) || (pixel.0 - start.0).abs() > SLACK)
        {
            self.pick(pixel);
        }
    }

    pub fn release(self, event: &PointerEvent) {
        let Some((start, gesture)) = self.pressed.get_untracked() else { return };
        self.pressed.set(None);
        self.travel(event);
        let end = position(event);
        let across = (end.0 - start.0).abs();
        let down = (end.1 - start.1).abs();
        if gesture == Gesture::Setting {
            self.pick(end);
        } else if across.max(down) < SLACK {
            self.click(end, is_mouse(event));
        } else if gesture == Gesture::Zooming
            && across.min(down) >= SLACK
            && let Some(chart) = self.controls.chart.get_untracked()
            && let panel = chart.panel_at(start)
            && let Some(zoom) = panel.zoom_to(panel.plot.clamp(start), panel.plot.clamp(end))
        {
            self.controls.set_zoom(panel, zoom);
        }
    }

    /// What a finger has read stays after it lifts.
    pub fn move_off(self, event: &PointerEvent) {
        if is_mouse(event) {
            self.leave();
        }
    }

    /// A canvas also loses the focus when it is taken off the page, after its signals have gone.
    pub fn leave(self) {
        self.at.try_set(None);
        self.pressed.try_set(None);
        self.tapped.try_set(None);
    }

    pub fn key(self, event: &KeyboardEvent) {
        let Some(chart) = self.controls.chart.get_untracked() else { return };
        if browser::has_modifier(event) {
            return;
        }
        let plot = chart.area();
        let here = self.at.get_untracked().unwrap_or_else(|| chart.focus());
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
            "+" | "=" => self.controls.zoom_by(2.0, Some(here)),
            "-" => self.controls.zoom_by(0.5, Some(here)),
            "0" => self.controls.reset_zoom(),
            _ => return,
        }
        event.prevent_default();
    }
}
