//! A button that opens a panel of actions. The browser closes it on Escape or a click elsewhere.

use crate::app::browser;
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, MouseEvent};

/// A button or a link in it that has the class `item` closes it.
#[component]
pub fn Menu(
    /// Tells it from the other menus on the page.
    #[prop(into)]
    id: Signal<String>,
    /// What the button shows.
    #[prop(into)]
    face: ViewFnOnce,
    children: Children,
) -> impl IntoView {
    let id = move || panel_id(&id.read());
    let panel = NodeRef::<html::Div>::new();
    let (place, set_place) = signal(String::new());
    let close_after_item = move |event: MouseEvent| {
        let item = event_target::<Element>(&event).closest(".item").ok().flatten();
        if let Some(panel) = panel.get_untracked().filter(|_| item.is_some()) {
            let _ = panel.hide_popover();
        }
    };
    let place_panel = move |event: MouseEvent| {
        if let Some(button) = event.current_target() {
            set_place.set(place_beside(button.unchecked_ref()));
        }
    };
    view! {
        <button type="button" class="opens-menu" popovertarget=id on:click=place_panel>{face.run()}</button>
        <div class="menu" id=id popover="auto" style=place node_ref=panel on:click=close_after_item>
            {children()}
        </div>
    }
}

/// The style that hangs a panel under its button or, low in the window, stands it on top.
fn place_beside(button: &Element) -> String {
    let bounds = button.get_bounding_client_rect();
    let scrolled = window().scroll_y().unwrap_or_default();
    let (edge, lift, room) = match (bounds.top(), browser::window_height() - bounds.bottom()) {
        (above, below) if above > below => (bounds.top(), "-100%", above),
        (_, below) => (bounds.bottom(), "0", below),
    };
    format!(
        "--right:{}px;--room:{room}px;top:{}px;translate:0 {lift}",
        bounds.right(),
        edge + scrolled
    )
}

fn panel_id(id: &str) -> String {
    format!("menu-{id}")
}

/// Puts the focus on a menu's button.
pub fn focus(id: &str) {
    browser::focus(&format!("[popovertarget='{}']", panel_id(id)));
}
