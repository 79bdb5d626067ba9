//! A chart's menu, and the buttons that stand beside it only while they have a use.

use super::controls::Controls;
use super::legend::Legend;
use super::pointer::Cursor;
use crate::app::charts::Chart;
use crate::app::components::menu::{self, Menu};
use crate::app::components::words::{LiveWords, Words};
use crate::app::context::later::{Later, LaterPart};
use crate::app::context::{Notices, Visits};
use crate::app::document::figure::Pick;
use crate::app::link::FIGURE;
use crate::units::DecimalMark;
use leptos::prelude::*;
use leptos::task::spawn_local;

const NOT_SAVED: &str = "The chart was not saved, since the rest of Steamlab could not be loaded. \
                         Check the connection and try again.";

#[component]
pub fn Actions(controls: Controls, cursor: Cursor, is_full: RwSignal<bool>) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let visits = expect_context::<Visits>();
    let later = expect_context::<Later>();
    let save = move |save: fn(LaterPart, &Chart, DecimalMark)| {
        let mark = controls.page.notation.get().decimal;
        let Some(chart) = controls.chart.get_untracked() else { return };
        if let Some(part) = later.here() {
            return save(part, &chart, mark);
        }
        notices.say("The chart will be saved as soon as the rest of Steamlab has loaded.");
        spawn_local(async move {
            match later.part().await {
                Some(part) => save(part, &chart, mark),
                None => notices.say(NOT_SAVED),
            }
        });
    };
    let save_png = move |_| save(|part, chart, _| (part.save_png)(chart));
    let save_svg = move |_| save(|part, chart, _| (part.save_svg)(chart));
    let save_csv = move |_| save(|part, chart, mark| (part.save_csv)(chart, mark));
    let name_in_link = move || controls.page.address.set(FIGURE, &controls.id.read());
    let copy_link = move |_| {
        name_in_link();
        visits.copy_link();
    };
    let hint = move || match controls.pick_kind() {
        Some(Pick::SetsState) => "To zoom with the mouse, hold Shift and drag a box.",
        _ => "To zoom with the mouse, drag a box.",
    };
    let face =
        || view! { <span aria-hidden="true">"•••"</span> <span class="unseen">"Chart menu"</span> };
    // The next three buttons go when they are pressed, so the keyboard carries on from the menu.
    let focus_menu = move || menu::focus(&controls.id.read());
    let fill_screen = move |_| {
        name_in_link();
        is_full.set(true);
        focus_menu();
    };
    let reset = move |_| {
        controls.reset_zoom();
        focus_menu();
    };
    let close = move |_| {
        is_full.set(false);
        focus_menu();
    };
    view! {
        <div class="actions">
            <button type="button" hidden=move || !controls.is_zoomed() on:click=reset>"Reset"</button>
            <button type="button" hidden=move || !is_full.get() on:click=close>"Close"</button>
            <Menu id=controls.id face>
                <div class="side-by-side">
                    <button type="button" class="repeats" on:click=move |_| controls.zoom_by(2.0, cursor.last())>"Zoom in"</button>
                    <button type="button" class="repeats" on:click=move |_| controls.zoom_by(0.5, cursor.last())>"Zoom out"</button>
                </div>
                <small class="for-mouse"><LiveWords text=hint /></small>
                <button type="button" class="item" hidden=is_full on:click=fill_screen>"Full screen"</button>
                <button type="button" class="item" on:click=copy_link>"Copy a link to this figure"</button>
                <button type="button" class="item" on:click=save_png><Words text="Save as PNG" /></button>
                <button type="button" class="item" on:click=save_svg><Words text="Save as SVG" /></button>
                <button type="button" class="item" on:click=save_csv><Words text="Save the data as CSV" /></button>
                <Show when=move || controls.names_lines.get() && !controls.offers_formulas.get()>
                    <small>"Show or hide a line"</small>
                    <Legend controls />
                </Show>
            </Menu>
        </div>
    }
}
