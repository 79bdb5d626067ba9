//! What the parts of a chart share. Its zoom and its hidden series live in the link.

use super::canvas::Room;
use crate::app::charts::{Chart, Point, View, Zoom};
use crate::app::context::Page;
use crate::app::document::figure::Figure;
use crate::numerals::format;
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Controls {
    pub page: Page,
    pub id: StoredValue<String>,
    /// The id of the figure whose legend it follows, which is usually its own.
    legend_of: StoredValue<String>,
    pub figure: Memo<Option<Arc<Figure>>>,
    /// `None` until the browser has laid out the frame.
    pub room: RwSignal<Option<Room>>,
    /// The names of the series that are switched off.
    pub hidden: Memo<Vec<String>>,
    pub chart: Memo<Option<Chart>>,
}

fn key(prefix: &str, id: StoredValue<String>) -> String {
    format!("{prefix}-{}", id.read_value())
}

fn parse_zoom(text: &str) -> Option<Zoom> {
    let mut edges =
        text.split('_').map(|edge| edge.parse().ok().filter(|edge: &f64| edge.is_finite()));
    Some([edges.next()??, edges.next()??, edges.next()??, edges.next()??])
}

impl Controls {
    pub fn new(id: String, legend_of: String, figure: Memo<Option<Arc<Figure>>>) -> Self {
        let page = expect_context::<Page>();
        let id = StoredValue::new(id);
        let legend_of = StoredValue::new(legend_of);
        let zoom = Memo::new(move |_| parse_zoom(&page.value(&key("zoom", id))));
        let hidden = Memo::new(move |_| {
            page.value(&key("hide", legend_of))
                .split('|')
                .filter(|name| !name.is_empty())
                .map(str::to_owned)
                .collect()
        });
        let room = RwSignal::new(None);
        let chart = Memo::new(move |_| {
            let Room { size, font } = room.get()?;
            let theme = page.display.read().theme;
            Chart::new(
                figure.get()?,
                View { size, font, theme, hidden: hidden.get(), zoom: zoom.get() },
            )
        });
        Self { page, id, legend_of, figure, room, hidden, chart }
    }

    pub fn set_zoom(self, zoom: Option<Zoom>) {
        let edges: Vec<String> =
            zoom.iter().flatten().map(|&edge| format::plain_short(edge, 9)).collect();
        self.page.address.set(&key("zoom", self.id), &edges.join("_"));
    }

    /// Magnifies about a pixel, or else about the user's state.
    pub fn zoom_by(self, factor: f64, about: Option<Point>) {
        let Some(chart) = self.chart.get_untracked() else { return };
        if let Some(zoom) = chart.zoom_by(factor, about.unwrap_or_else(|| chart.focus())) {
            self.set_zoom(Some(zoom));
        }
    }

    pub fn toggle(self, name: &str) {
        let mut hidden = self.hidden.get_untracked();
        match hidden.iter().position(|other| other == name) {
            Some(index) => drop(hidden.remove(index)),
            None => hidden.push(name.to_owned()),
        }
        self.page.address.set(&key("hide", self.legend_of), &hidden.join("|"));
    }
}
