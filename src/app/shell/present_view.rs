//! What the user is looking at, as a view for a lesson.

use crate::app::browser;
use crate::app::context::{Slides, Visits};
use crate::app::link::lesson::View;
use crate::app::link::{FIGURE, answers};
use leptos::prelude::*;
use web_sys::Element;

/// A figure is in view if at least this share of it is.
const IN_VIEW: f64 = 0.6;

/// It names the slide on show, or else the figure that the user has `singled_out`, or the one in
/// view. Its caption is the page's title.
pub fn present_view(visits: Visits, slides: Slides, singled_out: Option<String>) -> View {
    let mut link = visits.shared_link();
    // An exercise is for whoever opens it.
    if answers::are_hidden(&link.params) {
        link.params.retain(|key| !answers::is_students(key));
    }
    match slides.current_id().or(singled_out).or_else(|| figure_in_view(link.params.get(FIGURE))) {
        Some(id) => link.params.set(FIGURE, &id),
        None => link.params.remove(FIGURE),
    }
    View::new(link, document().title().trim_end_matches(" · Steamlab"))
}

fn id_of(figure: &Element) -> String {
    figure.id().trim_start_matches("figure-").to_owned()
}

pub fn figure_with_open_menu() -> Option<String> {
    Some(id_of(&browser::find("main :popover-open")?.closest("figure.chart").ok()??))
}

/// Of those in view, the one that the link names, or else the first of those that show the most.
fn figure_in_view(named: Option<&str>) -> Option<String> {
    let mut best = None;
    let mut most = IN_VIEW;
    for figure in browser::find_all("main figure.chart") {
        let id = id_of(&figure);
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
