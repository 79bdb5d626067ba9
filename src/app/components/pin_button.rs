//! The button that adds the current state to the list on the Diagrams page.

use super::words::LiveWords;
use crate::app::context::{Page, Visits};
use crate::app::form::state_form::StateForm;
use crate::app::form::state_form::edit::keys_to_pin;
use crate::app::link::Link;
use crate::app::link::state_keys::{is_state_key, with_state};
use crate::app::link::state_list::{MOST_STATES, PATH, StateList};
use leptos::prelude::*;

/// The button is always there, and its message follows it, so that it never moves.
#[component]
pub fn PinButton(given: Memo<StateForm>) -> impl IntoView {
    let page = expect_context::<Page>();
    let visits = expect_context::<Visits>();
    let is_beside_list = untrack(|| page.address.page()) == PATH;
    let target = Memo::new(move |_| {
        if is_beside_list { page.params.get() } else { visits.last_of_path(PATH).params }
    });
    let list = Memo::new(move |_| StateList::read(&target.read()));
    let keys = Memo::new(move |_| keys_to_pin(&given.read(), &page.params.read(), &target.read()));
    let pin = move |_| {
        let Some(keys) = keys.get_untracked() else { return };
        let add = |list: &mut StateList| list.add(keys.clone());
        if is_beside_list {
            page.address.edit(|params| StateList::edit(params, &add));
        } else {
            let mut params = target.get_untracked();
            StateList::edit(&mut params, &add);
            visits.revise(Link { path: PATH.to_owned(), params });
        }
    };
    let message = Memo::new(move |_| {
        message(&list.read(), keys.get().and_then(|keys| list.read().number_of(&keys)))
    });
    let is_idle = move || keys.read().is_none() || list.read().is_full();
    let href =
        move || with_state(&target.read(), &page.params.read().only(&is_state_key)).href(PATH);
    view! {
        <p class="pin">
            <button type="button" aria-disabled=move || is_idle().then_some("true") on:click=pin>
                "Pin the current state"
            </button>
            <span role="status">
                <LiveWords text=move || message.get() />
                <Show when=move || !is_beside_list && !list.read().pins.is_empty()>
                    <a href=href>"See your states"</a>
                </Show>
            </span>
        </p>
    }
}

/// `pinned` is the current state's number, if it is in the list.
fn message(list: &StateList, pinned: Option<usize>) -> String {
    let pinned = pinned.map(|number| format!("Pinned as state {number}. "));
    let full = list.is_full().then(|| format!("The list is full at {MOST_STATES} states. "));
    pinned.unwrap_or_default() + &full.unwrap_or_default()
}
