//! What the cursor shows. It lies over the canvas, which is not redrawn for it.

use super::controls::Controls;
use super::pointer::Cursor;
use crate::app::charts::inspect::{self, ReadOut};
use crate::app::charts::{Chart, Point};
use crate::app::components::words::Words;
use leptos::prelude::*;

#[component]
pub fn Overlay(controls: Controls, cursor: Cursor) -> impl IntoView {
    let shown = move || {
        let at = cursor.at()?;
        let chart = controls.chart.get()?;
        Some(match cursor.zooming_from().filter(|&start| start != at) {
            Some(start) => {
                let plot = chart.panel_at(start).plot;
                view! { <Selection from=plot.clamp(start) to=plot.clamp(at) /> }.into_any()
            }
            None => {
                let mut reading = inspect::read(&chart, at)?;
                if cursor.awaits_second_tap() && reading.state.is_some() {
                    reading.text += "\nTap again to open it in the calculator.";
                }
                view! { <Reading reading chart /> }.into_any()
            }
        })
    };
    view! { <div class="overlay" aria-live="polite">{shown}</div> }
}

#[component]
fn Selection(from: Point, to: Point) -> impl IntoView {
    let style = format!(
        "left:{}px;top:{}px;width:{}px;height:{}px",
        from.0.min(to.0),
        from.1.min(to.1),
        (from.0 - to.0).abs(),
        (from.1 - to.1).abs()
    );
    view! { <div class="selection" style=style></div> }
}

#[component]
fn Reading(reading: ReadOut, chart: Chart) -> impl IntoView {
    let (x, y) = reading.pixel;
    let (width, height) = chart.view.size;
    // The text opens towards the middle, so it stays on the chart.
    let middle = chart.area().centre();
    let (side, across) = if x < middle.0 { ("left", x) } else { ("right", width - x) };
    let (end, down) = if y < middle.1 { ("top", y) } else { ("bottom", height - y) };
    view! {
        <div class="ring" style=format!("left:{x}px;top:{y}px")></div>
        <p class="read-out" style=format!("{side}:{}px;{end}:{}px", across + 14.0, down + 10.0)><Words text=reading.text /></p>
    }
}
