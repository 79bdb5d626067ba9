//! A figure on a canvas, with its legend, read-out, zoom and downloads.

mod canvas;
mod legend;
mod pointer;

use super::browser;
use super::inputs::{button, rich};
use super::state::App;
use crate::charts::{Chart, Point, View, Zoom, inspect};
use crate::document::Document;
use crate::document::figure::{Figure, Pick};
use crate::units::format;
use leptos::html;
use leptos::prelude::*;
use std::sync::Arc;

/// What the parts of a chart share. Its zoom and its hidden series live in the link.
#[derive(Clone, Copy)]
struct Context {
    app: App,
    id: StoredValue<String>,
    figure: Memo<Option<Arc<Figure>>>,
    hidden: Memo<Vec<String>>,
    chart: Memo<Option<Arc<Chart>>>,
}

impl Context {
    fn key(self, prefix: &str) -> String {
        self.id.with_value(|id| format!("{prefix}-{id}"))
    }

    fn set_zoom(self, zoom: Option<Zoom>) {
        let text = zoom.map(|zoom| zoom.map(|edge| format::plain_short(edge, 9)).join("_"));
        self.app.address.set(&self.key("zoom"), &text.unwrap_or_default());
    }

    /// Magnifies about a pixel, or else about the reader's state.
    fn zoom_by(self, factor: f64, about: Option<Point>) {
        if let Some(zoom) = self
            .chart
            .get_untracked()
            .and_then(|chart| chart.zoom_by(factor, about.unwrap_or_else(|| chart.focus())))
        {
            self.set_zoom(Some(zoom));
        }
    }

    fn toggle(self, name: &str) {
        let mut hidden = self.hidden.get_untracked();
        if hidden.extract_if(.., |other| other == name).count() == 0 {
            hidden.push(name.to_owned());
        }
        self.app.address.set(&self.key("hide"), &hidden.join("|"));
    }
}

/// The figure of a document that has this id.
pub fn chart(app: App, document: Memo<Arc<Document>>, id: String) -> AnyView {
    let (zoom_key, hide_key, id) =
        (format!("zoom-{id}"), format!("hide-{id}"), StoredValue::new(id));
    let figure = Memo::new_with_compare(
        move |_| {
            document.with(|document| {
                document.figures().find(|figure| id.with_value(|id| figure.id == *id)).cloned()
            })
        },
        |_, _| true,
    );
    let hidden = Memo::new(move |_| {
        app.address
            .get(&hide_key)
            .map_or(Vec::new(), |names| names.split('|').map(str::to_owned).collect())
    });
    let zoom = Memo::new(move |_| {
        let edges: Option<Vec<f64>> = app
            .address
            .get(&zoom_key)?
            .split('_')
            .map(|edge| edge.parse().ok().filter(|edge: &f64| edge.is_finite()))
            .collect();
        Zoom::try_from(edges?).ok()
    });
    let (frame, surface) = (NodeRef::<html::Div>::new(), NodeRef::<html::Canvas>::new());
    let measured = canvas::measure(frame);
    let lay_out = move |_: Option<&Option<Arc<Chart>>>| {
        let (size, font) = measured.get()?;
        let view = View { size, font, theme: app.theme(), hidden: hidden.get(), zoom: zoom.get() };
        Chart::new(figure.get()?, view).map(Arc::new)
    };
    let context =
        Context { app, id, figure, hidden, chart: Memo::new_with_compare(lay_out, |_, _| true) };
    let chart = context.chart;
    Effect::new(move || {
        if let Some(surface) = surface.get() {
            canvas::paint(&surface, chart.get().as_deref(), app.pixel_ratio.get(), false);
        }
    });

    let cursor = pointer::Cursor::new(context);
    let text = move |write: fn(&Figure) -> String| {
        move || figure.get().map(|figure| write(&figure)).unwrap_or_default()
    };
    let class = text(|figure| {
        let kind = match figure.probe {
            Some((Pick::SetsState, _)) => " diagram",
            Some((Pick::OpensCalculator, _)) => " map",
            None => "",
        };
        format!("chart{}{kind}", if figure.wide { " wide" } else { "" })
    });
    let hint = text(|figure| {
        match figure.probe {
            Some((Pick::SetsState, _)) => "Click or drag to set the state. Shift-drag to zoom.",
            Some((Pick::OpensCalculator, _)) => "Click to open a state. Drag to zoom.",
            None => "Drag to zoom.",
        }
        .to_owned()
    });
    let title = Memo::new(move |_| text(|figure| figure.title.clone())());
    let is_empty = move || measured.with(Option::is_some) && chart.with(Option::is_none);
    let with_chart = move |act: fn(&Chart, &str)| {
        move || {
            chart.get_untracked().into_iter().for_each(|chart| id.with_value(|id| act(&chart, id)))
        }
    };
    view! {
        <figure class=class>
            <figcaption>{move || rich(&title.get())}</figcaption>
            {legend::legend(context)}
            <div class="frame" node_ref=frame>
                <canvas node_ref=surface role="img" tabindex="0" aria-label=text(inspect::describe)
                    on:pointerdown=move |event| cursor.press(&event)
                    on:pointermove=move |event| cursor.travel(&event)
                    on:pointerup=move |event| cursor.release(&event)
                    on:pointercancel=move |_| cursor.leave()
                    on:pointerleave=move |event| if event.pointer_type() == "mouse" { cursor.leave() }
                    on:blur=move |_| cursor.leave()
                    on:dblclick=move |_| context.set_zoom(None)
                    on:keydown=move |event| cursor.key(&event) />
                {cursor.overlay()}
                {move || is_empty().then(|| view! { <p class="empty">"Nothing to plot. Switch a series on, or choose other data."</p> })}
            </div>
            <div class="actions">
                <span class="clipped">{move || chart.get().map(|chart| inspect::clipped_note(&chart))}</span>
                <span class="hint">{hint}</span>
                <button aria-label="Zoom in" on:click=move |_| context.zoom_by(2.0, cursor.last())>"+"</button>
                <button aria-label="Zoom out" on:click=move |_| context.zoom_by(0.5, cursor.last())>"−"</button>
                {button("Reset", move || context.set_zoom(None))}
                {button("PNG", with_chart(canvas::download))}
                {button("CSV", with_chart(|chart, id| browser::download_csv(id, &inspect::csv(chart))))}
            </div>
        </figure>
    }
    .into_any()
}
