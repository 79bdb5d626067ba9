//! PageDown and PageUp, which a presenter's clicker sends.

use crate::app::browser;
use crate::app::context::{Address, Lessons, Screen};
use crate::app::document::figure::FIGURE;
use leptos::ev;
use leptos::prelude::*;
use web_sys::Element;

/// A figure that sticks out of the window by no more than this many pixels is in it.
const SLACK: f64 = 3.0;

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forward,
    Back,
}

fn figures() -> Vec<Element> {
    browser::find_all("main .blocks > figure")
}

/// The nearest figure that the window does not wholly show yet.
fn next_figure(direction: Direction) -> Option<Element> {
    let height = browser::window_height();
    match direction {
        Direction::Forward => figures()
            .into_iter()
            .find(|figure| figure.get_bounding_client_rect().bottom() > height + SLACK),
        Direction::Back => {
            figures().into_iter().rfind(|figure| figure.get_bounding_client_rect().top() < -SLACK)
        }
    }
}

fn show(address: Address, figure: &Element) {
    browser::scroll_to(&figure.id());
    address.set(FIGURE, figure.id().trim_start_matches("figure-"));
}

/// Steps through the lesson that is being given. Otherwise, on a projector, it steps through the
/// page's figures, and then on to the page that follows.
pub fn listen() {
    let address = expect_context::<Address>();
    let lessons = expect_context::<Lessons>();
    let screen = expect_context::<Screen>();
    // The way in which the clicker has just left a page.
    let leaving = StoredValue::new(None);
    window_event_listener(ev::keydown, move |event| {
        let (direction, step, neighbour) = match event.key().as_str() {
            _ if browser::has_modifier(&event) || browser::find("dialog[open]").is_some() => return,
            "PageDown" => (Direction::Forward, 1, "a[rel=next]"),
            "PageUp" => (Direction::Back, -1, "a[rel=prev]"),
            _ => return,
        };
        if lessons.playing.get_untracked().is_some() {
            lessons.step(step);
        } else if !screen.projector.get_untracked() {
            return;
        } else if let Some(figure) = next_figure(direction) {
            show(address, &figure);
        } else if let Some(href) =
            browser::find(neighbour).and_then(|link| link.get_attribute("href"))
        {
            leaving.set_value(Some(direction));
            address.go(&href);
        } else {
            return;
        }
        event.prevent_default();
    });
    window_event_listener(ev::hashchange, move |_| {
        let Some(direction) = leaving.write_value().take() else { return };
        request_animation_frame(move || {
            let figures = figures();
            let entry =
                if direction == Direction::Forward { figures.first() } else { figures.last() };
            if let Some(figure) = entry {
                show(address, figure);
            }
        });
    });
}
