//! What stands in for a view of the later part until that has arrived.

use super::words::Words;
use crate::app::context::later::{Arrival, Later, LaterPart, MISSING, WAITING};
use leptos::prelude::*;

pub fn from_later_part(view: impl Fn(LaterPart) -> AnyView + Send + 'static) -> AnyView {
    let later = expect_context::<Later>();
    if let Some(part) = later.here() {
        return untrack(|| view(part));
    }
    later.fetch();
    let content = move || match later.arrival() {
        Arrival::Here(part) => untrack(|| view(part)),
        Arrival::NotAsked | Arrival::Awaited => view! { <Waiting /> }.into_any(),
        Arrival::Failed => view! { <Missing later /> }.into_any(),
    };
    content.into_any()
}

#[component]
fn Waiting() -> impl IntoView {
    view! { <label class="awaited"><Words text=WAITING /> <progress></progress></label> }
}

#[component]
fn Missing(later: Later) -> impl IntoView {
    view! {
        <div class="awaited">
            <p role="alert"><Words text=MISSING /></p>
            <button type="button" on:click=move |_| later.fetch()>"Try again"</button>
        </div>
    }
}
