//! A tick box in a formula's row, which puts its line on the plot or takes it away.

use crate::app::charts::palette;
use crate::app::context::Page;
use crate::app::document::figure::LineSwitch;
use leptos::prelude::*;

/// It has the colour of its line. Without a line to switch, it only keeps its room.
#[component]
pub fn LineBox(name: String, #[prop(into)] line: Signal<Option<LineSwitch>>) -> impl IntoView {
    let page = expect_context::<Page>();
    let turn = move |event| {
        if let Some(line) = line.get_untracked() {
            page.address.edit(|params| line.turn(params, event_target_checked(&event)));
        }
    };
    let colour = move || {
        let ink = page.display.read().theme.ink(line.get()?.ink);
        Some(format!("--line:{}", palette::css(ink)))
    };
    view! {
        <input
            type="checkbox"
            class="line-box"
            title="Show its line in the plot"
            aria-label=format!("Plot {name}")
            style=colour
            disabled=move || line.read().is_none()
            prop:checked=move || line.get().is_some_and(|line| line.is_on())
            on:click=|event| event.stop_propagation()
            on:change=turn
        />
    }
}
