//! A figure on a canvas, with its legend, read-out, zoom and downloads.

mod canvas;
mod legend;
mod pointer;

use super::browser;
use super::inputs::{button, rich};
use super::node::{Node, el, live};
use super::reactive::{Derived, Var, compute, derive, show};
use super::state::App;
use crate::charts::{Chart, Point, View, Zoom, inspect};
use crate::document::Document;
use crate::document::figure::{Figure, Pick};
use crate::units::format;
use pointer::Cursor;
use std::sync::Arc;
use wasm_bindgen::JsCast;

/// What the parts of a chart share. Its zoom and its hidden series live in the link.
#[derive(Clone, Copy)]
struct Context {
    app: App,
    id: Var<String>,
    figure: Derived<Option<Arc<Figure>>>,
    chart: Derived<Option<Chart>>,
}

fn parse_zoom(text: &str) -> Option<Zoom> {
    let mut edges =
        text.split('_').map(|edge| edge.parse().ok().filter(|edge: &f64| edge.is_finite()));
    Some([edges.next()??, edges.next()??, edges.next()??, edges.next()??])
}

fn parse_hidden(text: &str) -> Vec<String> {
    text.split('|').filter(|name| !name.is_empty()).map(str::to_owned).collect()
}

impl Context {
    fn key(self, prefix: &str) -> String {
        format!("{prefix}-{}", *self.id.peek())
    }

    fn set_zoom(self, zoom: Option<Zoom>) {
        let edges: Vec<String> =
            zoom.iter().flatten().map(|&edge| format::plain_short(edge, 9)).collect();
        self.app.address.set(&self.key("zoom"), &edges.join("_"));
    }

    /// Magnifies about a pixel, or else about the reader's state.
    fn zoom_by(self, factor: f64, about: Option<Point>) {
        if let Some(zoom) = self
            .chart
            .peek()
            .as_ref()
            .and_then(|chart| chart.zoom_by(factor, about.unwrap_or_else(|| chart.focus())))
        {
            self.set_zoom(Some(zoom));
        }
    }

    fn hidden(self) -> Vec<String> {
        parse_hidden(&self.app.address.get(&self.key("hide")))
    }

    fn toggle(self, name: &str) {
        let mut hidden = self.hidden();
        match hidden.iter().position(|other| other == name) {
            Some(index) => drop(hidden.remove(index)),
            None => hidden.push(name.to_owned()),
        }
        self.app.address.set(&self.key("hide"), &hidden.join("|"));
    }

    fn download(self, label: &str, save: fn(&Chart, &str)) -> Node {
        button(label, move || {
            self.chart.peek().iter().for_each(|chart| save(chart, &chart.figure.file_name()))
        })
    }
}

/// The figure of a document that has this id.
pub fn chart(app: App, document: Derived<Document>, id: &str) -> Node {
    let id = Var::new(id.to_owned());
    let figure =
        compute(move || document.get().figures().find(|figure| figure.id == *id.peek()).cloned());
    let [zoom, hidden] = ["zoom", "hide"]
        .map(|prefix| derive(move || app.address.get(&format!("{prefix}-{}", *id.peek()))));
    let measured = Var::new(None);
    let chart = compute(move || {
        let (size, font) = (*measured.get())?;
        let view = View {
            size,
            font,
            theme: app.theme(),
            hidden: parse_hidden(&hidden.get()),
            zoom: parse_zoom(&zoom.get()),
        };
        Chart::new(figure.get().clone()?, view)
    });
    let context = Context { app, id, figure, chart };
    let cursor = Cursor::new(context);

    let (class, hint) = match figure.peek().as_deref() {
        Some(Figure { probe: Some((Pick::SetsState, _)), .. }) => {
            ("chart wide diagram", "Click or drag to set the state. Shift-drag to zoom.")
        }
        Some(Figure { probe: Some(_), .. }) => {
            ("chart wide map", "Click to open a state. Drag to zoom.")
        }
        Some(Figure { wide: true, .. }) => ("chart wide", "Drag to zoom."),
        _ => ("chart", "Drag to zoom."),
    };
    let surface = el("canvas")
        .attr("role", "img")
        .attr("tabindex", "0")
        .bind("aria-label", move || figure.get().as_deref().map(inspect::describe))
        .watch(move |surface| {
            canvas::paint(
                surface.unchecked_ref(),
                chart.get().as_ref(),
                *app.pixel_ratio.get(),
                false,
            );
        });
    let empty = show(
        move || measured.get().is_some() && chart.get().is_none(),
        || el("p.empty").text("Nothing to plot. Switch a series on, or choose other data."),
    );
    let frame = el("div.frame").child(cursor.attach(surface)).child(cursor.overlay()).child(empty);
    let actions = el("div.actions")
        .child(el("span.clipped").child(live(move || {
            chart.get().as_ref().map(inspect::clipped_note).unwrap_or_default()
        })))
        .child(el("span.hint").text(hint))
        .child(
            button("+", move || context.zoom_by(2.0, cursor.last())).attr("aria-label", "Zoom in"),
        )
        .child(
            button("−", move || context.zoom_by(0.5, cursor.last())).attr("aria-label", "Zoom out"),
        )
        .child(button("Reset", move || context.set_zoom(None)))
        .child(context.download("PNG", canvas::download))
        .child(
            context.download("CSV", |chart, id| browser::download_csv(id, &inspect::csv(chart))),
        );
    el("figure")
        .attr("class", class)
        .child(
            el("figcaption")
                .child(live(move || figure.get().as_ref().map(|figure| rich(&figure.title)))),
        )
        .child(legend::legend(context))
        .child(canvas::measure(frame, measured))
        .child(actions)
}
