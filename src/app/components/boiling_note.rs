//! The remark on a state close to boiling, with a button for each saturated phase.

use super::words::Words;
use crate::app::form::near_boiling::{BoilingRemark, Saturated};
use crate::app::link::Changes;
use leptos::prelude::*;

#[component]
pub fn BoilingNote(
    remark: Memo<Option<BoilingRemark>>,
    on_choose: Callback<Changes>,
) -> impl IntoView {
    let offer = move |(phase, changes): (Saturated, Changes)| {
        view! {
            <button type="button" on:click=move |_| on_choose.run(changes.clone())>
                <Words text=format!("Use {}", phase.name()) />
            </button>
        }
    };
    move || {
        let BoilingRemark { message, offers } = remark.get()?;
        Some(view! {
            <p class="near-boiling" role="status">
                <Words text=message />
                {offers.into_iter().map(offer).collect_view()}
            </p>
        })
    }
}
