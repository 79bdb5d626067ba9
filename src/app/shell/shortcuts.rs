//! The keys and clicks that mean the same on every page.

use super::clicker::Clicker;
use crate::app::browser;
use crate::app::context::{Lessons, Notices, Screen};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::{UseEventListenerOptions, use_event_listener_with_options};
use web_sys::{KeyboardEvent, MouseEvent};

pub fn listen(clicker: Clicker) {
    let (screen, notices) = (expect_context::<Screen>(), expect_context::<Notices>());
    let is_on_paper = expect_context::<Lessons>().is_on_paper;
    // These come before the page hears of the event.
    let early = UseEventListenerOptions::default().capture(true);
    let _ = use_event_listener_with_options(window(), ev::click, ignore_second_click, early);
    let present = move |event: KeyboardEvent| {
        if untrack(|| !is_on_paper.get() && takes_clicker_key(&event, clicker, screen)) {
            event.prevent_default();
            event.stop_propagation();
        }
    };
    let _ = use_event_listener_with_options(window(), ev::keydown, present, early);

    window_event_listener(ev::keydown, move |event| match event.key().as_str() {
        "Escape" if is_on_paper.get_untracked() => is_on_paper.set(false),
        "Escape" if !browser::has_popup() => screen.set_projector(false),
        "p" | "P" if browser::is_shortcut(&event) => screen.toggle_projector(),
        "z" if (event.ctrl_key() || event.meta_key())
            && !event.shift_key()
            && !browser::is_typing() =>
        {
            event.prevent_default();
            notices.undo();
        }
        _ => {}
    });
}

/// The first click may have removed its button, and put the next one under the pointer.
fn ignore_second_click(event: MouseEvent) {
    let is_second = event.detail() > 0 && event.detail() % 2 == 0;
    if is_second && browser::is_within(&event, ":is(button, a):not(.repeats)") {
        event.prevent_default();
        event.stop_propagation();
    }
}

/// Follows the keys that presenters' clickers send, and tells whether this was one.
fn takes_clicker_key(event: &KeyboardEvent, clicker: Clicker, screen: Screen) -> bool {
    if browser::has_modifier(event) || browser::find("dialog[open]").is_some() {
        return false;
    }
    let is_free = !browser::is_typing();
    let has_arrows = is_free
        && !event.shift_key()
        && browser::find("input:is([type=range], [type=radio]):focus").is_none();
    match event.key().as_str() {
        // In a course's page it is more likely meant as a reload.
        "F5" if screen.is_embedded.get() && !clicker.is_in_use() => return false,
        "F5" => screen.set_projector(true),
        "Tab" | "Shift" => return false,
        _ if screen.is_blank.get() => screen.is_blank.set(false),
        "." | "b" | "B" if is_free && screen.projector.get() => screen.is_blank.set(true),
        _ if !clicker.is_in_use() => return false,
        "PageDown" => clicker.step(1),
        "PageUp" => clicker.step(-1),
        "ArrowRight" if has_arrows => clicker.step(1),
        "ArrowLeft" if has_arrows => clicker.step(-1),
        _ => return false,
    }
    true
}
