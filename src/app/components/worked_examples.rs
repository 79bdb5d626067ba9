//! The links to the worked problems of the Diagrams page.

use super::words::Words;
use crate::app::link::state_list::PATH;
use crate::app::link::{Params, examples};
use leptos::prelude::*;

#[component]
pub fn WorkedExamples() -> impl IntoView {
    let link = |(text, keys): (&'static str, Params)| {
        view! { <a href=keys.href(PATH)><Words text /></a> }
    };
    view! { <p class="examples"><span>"Worked examples"</span> {examples::all().map(link).collect_view()}</p> }
}
