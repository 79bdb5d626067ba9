//! The page that shows all the worksheets.

use super::content::GROUPS;
use super::sheet::Worksheet;
use crate::app::components::layout::Heading;
use crate::app::components::words::Words;
use crate::app::components::worked_examples::WorkedExamples;
use crate::app::context::Visits;
use crate::app::link::state_list::{self, PROBLEM};
use leptos::prelude::*;

const TABLE_PICTURE: &str = "M8 8H56V40H8ZM8 16H56M8 24H56M8 32H56M18 8V40M37 8V40";

#[component]
pub fn Gallery() -> impl IntoView {
    // A card leads to its page as that was left.
    let last_of = |path: &str| untrack(|| expect_context::<Visits>().last_of_path(path));
    let mut own_problem = last_of(state_list::PATH);
    if own_problem.params.get(PROBLEM).is_none() {
        own_problem.params.set(PROBLEM, "");
    }
    let card = |&&Worksheet { id, title, summary, picture, .. }: &&Worksheet| {
        view! { <Card href=last_of(&format!("worksheets/{id}")).href() title summary picture /> }
    };
    let group = |(title, sheets): (&'static str, &'static [&'static Worksheet])| {
        view! { <h2>{title}</h2> <div class="cards">{sheets.iter().map(card).collect_view()}</div> }
    };
    let [devices, systems, exercises] = GROUPS.map(group);
    view! {
        <Heading title="Worksheets" />
        <div class="gallery">
            <p>"Each works a problem step by step. For a device, a closed system or a cycle, any input can be the unknown."</p>
            {devices}
            {systems}
            <h2>"Any other problem"</h2>
            <div class="cards">
                <Card
                    href=own_problem.href()
                    title="Your own problem"
                    summary="List its states, and relate them by formulas."
                    picture=TABLE_PICTURE
                />
                <WorkedExamples />
            </div>
            {exercises}
        </div>
    }
}

#[component]
fn Card(
    href: String,
    title: &'static str,
    summary: &'static str,
    picture: &'static str,
) -> impl IntoView {
    view! {
        <a class="card" href=href>
            <svg viewBox="0 0 64 48" aria-hidden="true"><path d=picture /></svg>
            <strong><Words text=title /></strong>
            <Words text=summary />
        </a>
    }
}
