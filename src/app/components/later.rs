//! What stands in for a view of the later part until that has arrived.

use super::words::{LiveWords, Words};
use crate::app::context::later::{Arrival, Later, LaterPart};
use leptos::prelude::*;

pub fn from_later_part(view: impl Fn(LaterPart) -> AnyView + Send + 'static) -> AnyView {
    once_it_is_here(Box::new(view))
}

/// Not generic, so that the first part has its code only once.
fn once_it_is_here(view: Box<dyn Fn(LaterPart) -> AnyView + Send>) -> AnyView {
    let later = expect_context::<Later>();
    if let Some(part) = later.here() {
        return untrack(|| view(part));
    }
    later.fetch();
    let is_here = Memo::new(move |_| matches!(later.arrival(), Arrival::Here(_)));
    let content = move || match is_here.get().then(|| later.here()).flatten() {
        Some(part) => untrack(|| view(part)),
        None => view! { <StandIn later /> }.into_any(),
    };
    content.into_any()
}

#[component]
fn StandIn(later: Later) -> impl IntoView {
    let has_failed = move || matches!(later.arrival(), Arrival::Failed);
    // A try may fail at once, and only its number then shows that it was made.
    let tries = RwSignal::new(1);
    let failure = move || {
        let count =
            if tries.get() > 1 { format!(" in {} tries", tries.get()) } else { String::new() };
        format!(
            "This part of Steamlab could not be loaded{count}. Check the connection and try again. \
             If the connection is good, reload the page."
        )
    };
    let try_again = move |_| {
        *tries.write() += u32::from(has_failed());
        later.fetch();
    };
    view! {
        <div class="awaited">
            <Show when=has_failed fallback=Waiting><p role="alert"><LiveWords text=failure /></p></Show>
            // It stays during a try, and so keeps the focus.
            <button type="button" hidden=move || !has_failed() && tries.get() == 1 on:click=try_again>"Try again"</button>
        </div>
    }
}

#[component]
fn Waiting() -> impl IntoView {
    view! { <label><Words text="Loading the rest of Steamlab…" /> <progress></progress></label> }
}
