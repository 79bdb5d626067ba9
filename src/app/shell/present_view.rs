//! What the user is looking at, as a view for a lesson.

use crate::app::browser;
use crate::app::context::{Preferences, Slides, Visits};
use crate::app::link::FIGURE;
use crate::app::link::lesson::View;
use leptos::prelude::*;

/// A figure is in view if at least this share of it is.
const IN_VIEW: f64 = 0.6;

/// It names the slide on show, or else the figure in view. Its caption is the page's title.
pub fn present_view(visits: Visits, slides: Slides, preferences: Preferences) -> View {
    let mut link = visits.whole_link();
    match slides.current_id().or_else(|| figure_in_view(link.params.get(FIGURE))) {
        Some(id) => link.params.set(FIGURE, &id),
        None => link.params.remove(FIGURE),
    }
    // Otherwise it would keep the units of the view before it.
    link.params.set("units", preferences.notation().system.id);
    View::new(link, document().title().trim_end_matches(" · Steamlab"))
}

/// Of those in view, the one that the link names, or else the first of those that show the most.
fn figure_in_view(named: Option<&str>) -> Option<String> {
    let mut best = None;
    let mut most = IN_VIEW;
    for figure in browser::find_all("main figure.chart") {
        let id = figure.id().trim_start_matches("figure-").to_owned();
        let share = browser::share_in_view(&figure);
        if share >= IN_VIEW && named == Some(&id) {
            return Some(id);
        }
        // Two figures side by side may differ by a rounding.
        if share > most + 0.01 {
            (best, most) = (Some(id), share);
        }
    }
    best
}
