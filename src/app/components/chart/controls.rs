//! What the parts of a chart share. Its zoom and its hidden series live in the link.

use super::canvas::Room;
use crate::app::charts::{Chart, Point, View, Zoom, inspect};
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
    pub offers_formulas: Memo<bool>,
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
        let id_of = |figure: Option<Arc<Figure>>| figure.map(|shown| shown.id.clone());
        let id = Memo::new(move |_| id_of(figure.get()).unwrap_or_default());
        let id_above = Memo::new(move |_| {
            id_of(figure.get().and_then(|shown| shown.above.clone())).unwrap_or_default()
        });
        let names_lines = Memo::new(move |_| figure.get().is_some_and(|shown| shown.names_lines));
        let offers_formulas =
            Memo::new(move |_| figure.get().is_some_and(|shown| !shown.offered.is_empty()));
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
        Self {
            page,
            figure,
            id,
            id_above,
            names_lines,
            offers_formulas,
            room,
            hidden,
            zooms,
            chart,
        }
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

    /// Shows or hides what the legend has under a name.
    pub fn toggle(self, name: &str) {
        let (Some(figure), mut hidden) = (self.figure.get_untracked(), self.hidden.get_untracked())
        else {
            return;
        };
        let keys = inspect::legend(&figure);
        let Some(key) = keys.iter().find(|key| key.name == name) else { return };
        let shows = !key.is_on(&hidden);
        hidden.retain(|other| other != name);
        match key.switch {
            Some(switch) => self.page.address.edit(|params| switch.turn(params, shows)),
            None if shows => {}
            None => hidden.push(name.to_owned()),
        }
        self.page.address.set(&hide_key(&self.id.read_untracked()), &hidden.join("|"));
    }

    /// Takes away the formula whose label is at a pixel, if there is one.
    pub fn hide_labelled_at(self, pixel: Point) -> Option<()> {
        let chart = self.chart.get_untracked().filter(|chart| !chart.figure.offered.is_empty())?;
        let name = chart.labelled_at(pixel)?;
        chart.figure.offered.iter().any(|formula| formula.name == name).then(|| self.toggle(&name))
    }

    /// Ends a zoom that has nothing left to show, or that the user's state has just left.
    pub fn follow_state(self) {
        Effect::new(move |before: Option<Option<Point>>| {
            let chart = self.chart.read();
            let chart = chart.as_ref()?;
            let pin = chart.pins().next();
            let has_moved = before.flatten().is_some_and(|before| Some(before) != pin);
            let is_off = pin.is_some_and(|pin| !chart.plot.contains(chart.place(pin)));
            if untrack(|| self.is_zoomed()) && (has_moved && is_off || chart.is_zoomed_on_nothing())
            {
                self.page.address.correct(|| self.reset_zoom());
            }
            pin
        });
    }
}
