//! The links to the problems that are worked as equations.

use super::words::Words;
use crate::app::link::own_problem::{Example, examples};
use leptos::prelude::*;

#[component]
pub fn WorkedExamples() -> impl IntoView {
    let link = |example: Example| view! { <a href=example.href()><Words text=example.title /></a> };
    view! { <p class="examples"><span>"Worked examples"</span> {examples().map(link).collect_view()}</p> }
}
