//! The page that shows all the worksheets.

use super::content::GROUPS;
use super::prelude::Worksheet;
use super::sources::CHAPTER;
use crate::app::components::deck::PageOrSlides;
use crate::app::components::fitted::Fitted;
use crate::app::components::layout::Heading;
use crate::app::components::words::{LiveWords, Words};
use crate::app::components::worked_examples::WorkedExamples;
use crate::app::context::{Outline, Page, Slides, Visits};
use crate::app::link::FIGURE;
use crate::app::link::own_problem;
use leptos::prelude::*;

/// The id of the part that leads to the user's own problem.
const OWN: &str = "own";
const EXERCISES: &str = "exercises";
const EQUATIONS_PICTURE: &str = "M8 11H18M24 9H31M24 13H31M37 11H56M8 24H28M34 22H41M34 26H41M47 24H56M8 37H14M20 35H27M20 39H27M33 37H50";

/// The id and the heading of each part. On the projector each is a slide.
fn parts() -> [(&'static str, &'static str); 4] {
    let [devices, systems, exercises] = GROUPS.map(|group| group.0);
    [("devices", devices), ("systems", systems), (OWN, "Any other problem"), (EXERCISES, exercises)]
}

#[component]
pub fn Gallery() -> impl IntoView {
    let part = |(id, heading)| view! { <h2>{heading}</h2> <Cards id heading /> };
    view! {
        <PageOrSlides slides=GallerySlides>
            <Heading title="Worksheets" />
            <div class="gallery">
                <p>"Each works a problem step by step. For a device, a closed system or a cycle, any input can be the unknown. Each can be set as homework, with numbers for each student."</p>
                {parts().map(part)}
            </div>
        </PageOrSlides>
    }
}

#[component]
fn GallerySlides() -> impl IntoView {
    let page = expect_context::<Page>();
    let current =
        move || Slides::named(&parts().map(|part| part.0), &page.value(FIGURE)).unwrap_or(0);
    expect_context::<Slides>().follow(move || Outline {
        slides: parts().map(|(id, heading)| (id.to_owned(), heading.to_owned())).into(),
        current: current(),
        ..Outline::default()
    });
    view! {
        <div class="deck">
            <section class="slide">
                <div class="slide-heading">
                    <Heading title="Worksheets" />
                    <p><LiveWords text=move || parts()[current()].1 /></p>
                </div>
                <Fitted largest=100 follows=move || drop(page.value(FIGURE))>
                    <For each=move || [parts()[current()]] key=|part| part.0 let((id, heading))>
                        <Cards id heading />
                    </For>
                </Fitted>
            </section>
        </div>
    }
}

#[component]
fn Cards(id: &'static str, heading: &'static str) -> impl IntoView {
    // A card leads to its page as that was left.
    let last_of = |path: &str| untrack(|| expect_context::<Visits>().last_of_path(path));
    let card = |&&Worksheet { id, title, summary, picture, .. }: &&Worksheet| {
        view! { <Card href=last_of(&format!("worksheets/{id}")).href() title summary picture /> }
    };
    let sheets = GROUPS.iter().filter(|group| group.0 == heading).flat_map(|group| group.1);
    let own_problem = (id == OWN).then(|| {
        view! {
            <Card
                href=last_of(own_problem::PATH).href()
                title="Your own problem"
                summary="Write what you know as equations, in any order."
                picture=EQUATIONS_PICTURE
            />
            <WorkedExamples />
        }
    });
    let example = |(text, link): (&'static str, &str)| view! { <a href=format!("#/worksheets/{link}")><Words text /></a> };
    let chapter = (id == EXERCISES).then(|| {
        view! { <p class="examples chapter"><Words text="From chapter 23 of Basic Principles and Calculations in Chemical Engineering" /> {CHAPTER.map(example)}</p> }
    });
    view! { <div class="cards">{sheets.map(card).collect_view()} {own_problem} {chapter}</div> }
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
