//! What the parts of a chart share. Its zoom and its hidden series live in the link.

use super::canvas::Room;
use crate::app::charts::{Chart, Point, View, Zoom};
use crate::app::context::Page;
use crate::app::document::figure::{Figure, Pick};
use crate::numerals::format;
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Controls {
    pub page: Page,
    pub figure: Memo<Option<Arc<Figure>>>,
    pub id: Memo<String>,
    /// The id of the figure above it, or nothing.
    pub id_above: Memo<String>,
    pub names_lines: Memo<bool>,
    /// `None` until the browser has laid out the frame.
    pub room: RwSignal<Option<Room>>,
    /// The names of the series that are switched off.
    pub hidden: Memo<Vec<String>>,
    /// That of the figure, and that of the one above it.
    zooms: Memo<[Option<Zoom>; 2]>,
    pub chart: Memo<Option<Chart>>,
}

fn zoom_key(id: &str) -> String {
    format!("zoom-{id}")
}

fn hide_key(id: &str) -> String {
    format!("hide-{id}")
}

fn parse_zoom(text: &str) -> Option<Zoom> {
    let mut edges =
        text.split('_').map(|edge| edge.parse().ok().filter(|edge: &f64| edge.is_finite()));
    Some([edges.next()??, edges.next()??, edges.next()??, edges.next()??])
}

impl Controls {
    pub fn new(figure: Memo<Option<Arc<Figure>>>) -> Self {
        let page = expect_context::<Page>();
        let id_of = |figure: Option<Arc<Figure>>| figure.map(|own| own.id.clone());
        let id = Memo::new(move |_| id_of(figure.get()).unwrap_or_default());
        let id_above = Memo::new(move |_| {
            id_of(figure.get().and_then(|own| own.above.clone())).unwrap_or_default()
        });
        let names_lines = Memo::new(move |_| figure.get().is_some_and(|own| own.names_lines));
        let zooms = Memo::new(move |_| {
            [id, id_above].map(|id| parse_zoom(&page.value(&zoom_key(&id.read()))))
        });
        let hidden = Memo::new(move |_| {
            page.value(&hide_key(&id.read()))
                .split('|')
                .filter(|name| !name.is_empty())
                .map(str::to_owned)
                .collect()
        });
        let room = RwSignal::new(None);
        let chart = Memo::new(move |_| {
            let Room { size, font } = room.get()?;
            let theme = page.display.read().theme;
            let [zoom, zoom_above] = zooms.get();
            let view = View { size, font, theme, hidden: hidden.get(), zoom, zoom_above };
            Chart::new(figure.get()?, view)
        });
        Self { page, figure, id, id_above, names_lines, room, hidden, zooms, chart }
    }

    /// What a click on the plot does.
    pub fn pick_kind(self) -> Option<Pick> {
        Some(self.figure.read().as_ref()?.probe.as_ref()?.0)
    }

    pub fn is_zoomed(self) -> bool {
        self.zooms.read().iter().any(Option::is_some)
    }

    pub fn reset_zoom(self) {
        for id in [self.id, self.id_above] {
            self.page.address.set(&zoom_key(&id.read_untracked()), "");
        }
    }

    /// Zooms one of the chart's panels. The other follows it along the x axis.
    pub fn set_zoom(self, panel: &Chart, zoom: Zoom) {
        self.reset_zoom();
        let edges = zoom.map(|edge| format::plain_short(edge, 9));
        self.page.address.set(&zoom_key(&panel.figure.id), &edges.join("_"));
    }

    /// Magnifies about a pixel, or else about the user's state.
    pub fn zoom_by(self, factor: f64, about: Option<Point>) {
        let Some(chart) = self.chart.get_untracked() else { return };
        let about = about.unwrap_or_else(|| chart.focus());
        let panel = chart.panel_at(about);
        if let Some(zoom) = panel.zoom_by(factor, about) {
            self.set_zoom(panel, zoom);
        }
    }

    pub fn toggle(self, name: &str) {
        let mut hidden = self.hidden.get_untracked();
        match hidden.iter().position(|other| other == name) {
            Some(index) => drop(hidden.remove(index)),
            None => hidden.push(name.to_owned()),
        }
        self.page.address.set(&hide_key(&self.id.read_untracked()), &hidden.join("|"));
    }
}
