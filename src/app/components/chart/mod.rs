//! A figure on a canvas, with its legend, read-out, zoom and downloads.

mod actions;
mod canvas;
mod controls;
pub mod export;
mod legend;
mod overlay;
mod pointer;

use super::layout::scroll_on_arrival;
use super::words::{LiveWords, Rich};
use crate::app::browser;
use crate::app::charts::inspect;
use crate::app::charts::raster::Detail;
use crate::app::document::figure::{Figure, Pick};
use actions::Actions;
use controls::Controls;
use legend::{FormulaMenu, Legend};
use leptos::html;
use leptos::prelude::*;
use leptos_use_resize_observer::use_resize_observer;
use overlay::Overlay;
use pointer::Cursor;
use std::sync::Arc;
use std::time::Duration;
use web_sys::KeyboardEvent;

/// How long a slow map stays coarse, so that the browser can show it and hear of the next change.
const PAUSE: Duration = Duration::from_millis(30);

#[component]
pub fn ChartFigure(
    figure: Memo<Option<Arc<Figure>>>,
    /// Whether a zoom ends when the user's state moves away from it.
    #[prop(optional)]
    follows_state: bool,
    /// Controls of the page's own, which follow the title.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let controls = Controls::new(figure);
    let is_full = RwSignal::new(false);
    come_into_view(controls);
    if follows_state {
        controls.follow_state();
    }
    let cursor = Cursor::new(controls);
    let (class, hint) = match figure.get_untracked().as_deref() {
        Some(Figure { probe: Some((Pick::SetsState, _)), .. }) => {
            ("chart wide diagram", "Click or drag to set the state.")
        }
        Some(Figure { probe: Some(_), .. }) => {
            ("chart wide map", "Click to open a state in the calculator.")
        }
        Some(Figure { wide: true, .. }) => ("chart wide", ""),
        _ => ("chart", ""),
    };
    let title =
        Memo::new(move |_| figure.get().map(|figure| figure.title.clone()).unwrap_or_default());
    let clipped =
        move || controls.chart.read().as_ref().map(inspect::clipped_note).unwrap_or_default();
    let leave_full_screen = move |event: KeyboardEvent| {
        if event.key() == "Escape" && !browser::has_popup() {
            is_full.set(false);
        }
    };
    view! {
        <figure id=move || element_id(controls) class=class class:full=is_full on:keydown=leave_full_screen>
            <figcaption>
                <span class="title">{move || view! { <Rich text=title.get() /> }}</span>
                {children.map(|children| children())}
                <Actions controls cursor is_full />
            </figcaption>
            <Show when=move || !controls.names_lines.get()><Legend controls /></Show>
            <Frame controls cursor />
            <div class="remarks">
                <Show when=move || controls.offers_formulas.get()><FormulaMenu controls /></Show>
                <span class="for-mouse">{hint}</span> " " <LiveWords text=clipped />
            </div>
        </figure>
    }
}

fn element_id(controls: Controls) -> String {
    format!("figure-{}", controls.id.read())
}

/// Scrolls to the figure when a link names it.
fn come_into_view(controls: Controls) {
    scroll_on_arrival(controls.page, move |name| {
        let is_named = [controls.id, controls.id_above].iter().any(|id| *id.read() == name);
        is_named.then(|| document().get_element_by_id(&element_id(controls)))?
    });
}

#[component]
fn Frame(controls: Controls, cursor: Cursor) -> impl IntoView {
    let frame = NodeRef::<html::Div>::new();
    let surface = NodeRef::<html::Canvas>::new();
    use_resize_observer(frame, move |entries, _| {
        if let Some(entry) = entries.first() {
            controls.room.try_set(Some(canvas::measure(&entry.target())));
        }
    });
    let paint = move |detail| {
        if let Some(surface) = surface.try_get().flatten() {
            let ratio = controls.page.display.read().pixel_ratio;
            canvas::paint(&surface, controls.chart.read().as_ref(), ratio, detail);
        }
    };
    let is_coarse = RwSignal::new(false);
    Effect::new(move |waiting: Option<Option<TimeoutHandle>>| {
        waiting.flatten().inspect(|timeout| timeout.clear());
        let is_slow = controls
            .figure
            .get()
            .is_some_and(|figure| figure.map.as_ref().is_some_and(|map| map.is_slow));
        paint(if is_slow { Detail::Coarse } else { Detail::Fine });
        is_coarse.set(is_slow);
        let refine = move || {
            untrack(|| paint(Detail::Fine));
            is_coarse.try_set(false);
        };
        is_slow.then(|| set_timeout_with_handle(refine, PAUSE).ok()).flatten()
    });
    view! {
        <div class="frame" node_ref=frame>
            <canvas
                node_ref=surface
                role="img"
                tabindex="0"
                aria-busy=move || is_coarse.get().then_some("true")
                aria-label=move || controls.figure.get().as_deref().map(inspect::describe)
                on:pointerdown=move |event| cursor.press(&event)
                on:pointermove=move |event| cursor.travel(&event)
                on:pointerup=move |event| cursor.release(&event)
                on:pointerleave=move |event| cursor.move_off(&event)
                on:pointercancel=move |_| cursor.leave()
                on:blur=move |_| cursor.leave()
                on:dblclick=move |_| controls.reset_zoom()
                on:keydown=move |event| cursor.key(&event)
            ></canvas>
            <Overlay controls cursor />
            <Show when=move || controls.room.read().is_some() && controls.chart.read().is_none()>
                <p class="empty">"Nothing to plot. Switch a series on, or choose other data."</p>
            </Show>
        </div>
    }
}
