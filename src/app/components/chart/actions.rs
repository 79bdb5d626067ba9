//! The buttons under a chart.

use super::canvas;
use super::controls::Controls;
use super::pointer::Cursor;
use crate::app::browser::download;
use crate::app::charts::{Chart, inspect, svg};
use crate::app::components::words::LiveWords;
use crate::app::context::{Notices, Visits};
use crate::app::document::figure::FIGURE;
use leptos::prelude::*;

fn save_svg(chart: &Chart, name: &str) {
    let text = svg::document(chart, canvas::map_picture(chart).as_deref());
    download::save_text(&format!("{name}.svg"), "image/svg+xml", &text);
}

#[component]
pub fn Actions(
    controls: Controls,
    cursor: Cursor,
    hint: &'static str,
    is_full: RwSignal<bool>,
) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let visits = expect_context::<Visits>();
    let save = move |save: &dyn Fn(&Chart, &str)| {
        if let Some(chart) = &*controls.chart.read_untracked() {
            save(chart, &chart.figure.file_name());
        }
    };
    let save_csv = move |chart: &Chart, name: &str| {
        download::save_csv(name, &inspect::csv(chart, controls.page.notation.get().decimal));
    };
    let name_in_link = move || controls.page.address.set(FIGURE, &controls.id.read_value());
    let copy_link = move |_| {
        name_in_link();
        notices.copy(visits.url());
    };
    let toggle_full = move |_| {
        name_in_link();
        is_full.update(|full| *full = !*full);
    };
    let clipped =
        move || controls.chart.read().as_ref().map(inspect::clipped_note).unwrap_or_default();
    view! {
        <div class="actions">
            <span class="clipped"><LiveWords text=clipped /></span>
            <span class="hint">{hint}</span>
            <button type="button" aria-label="Zoom in" on:click=move |_| controls.zoom_by(2.0, cursor.last())>"+"</button>
            <button type="button" aria-label="Zoom out" on:click=move |_| controls.zoom_by(0.5, cursor.last())>"−"</button>
            <button type="button" on:click=move |_| controls.set_zoom(None)>"Reset"</button>
            <button type="button" on:click=toggle_full><LiveWords text=move || if is_full.get() { "Close" } else { "Full screen" } /></button>
            <button type="button" title="Copy a link to this figure" on:click=copy_link>"Link"</button>
            <button type="button" translate="no" on:click=move |_| save(&canvas::save_png)>"PNG"</button>
            <button type="button" translate="no" on:click=move |_| save(&save_svg)>"SVG"</button>
            <button type="button" translate="no" on:click=move |_| save(&save_csv)>"CSV"</button>
        </div>
    }
}
