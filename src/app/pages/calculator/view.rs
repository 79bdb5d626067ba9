//! The page's layout: the fields, each state that has the typed values, and the plot.

use super::answer::Tab;
use super::answer_ref::AnswerRef;
use super::asked::Asked;
use super::number_view::tints;
use super::plot_view::LivePlot;
use super::slides_view::AskFirstSwitch;
use super::solution_view::Solution;
use super::{content, describe, slides};
use crate::app::components::deck::PageOrSlides;
use crate::app::components::fields::AtmosphereField;
use crate::app::components::fitted::Fitted;
use crate::app::components::layout::Heading;
use crate::app::components::relay::relay;
use crate::app::components::state_fields::StateFields;
use crate::app::components::words::{LiveWords, Rich};
use crate::app::context::later::Later;
use crate::app::context::{Page, Slides};
use crate::app::link::FIGURE;
use crate::app::reports::line_choice::HIDING_KEYS;
use leptos::prelude::*;

#[component]
pub fn CalculatorPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let given = Memo::new(move |_| content::given(&page.params.read(), page.notation.get()));
    let calculation = relay(move || {
        let params = page.params_with(&[&[FIGURE], &HIDING_KEYS[..]].concat());
        let asked =
            if page.shows_slides() { Asked::for_slide(&params) } else { Asked::read(&params) };
        content::calculate(&given.read(), &asked, &page.catalogue.read())
    });
    let standards = Memo::new(move |_| {
        calculation
            .read()
            .answers
            .iter()
            .map(|answer| answer.standard)
            .enumerate()
            .collect::<Vec<_>>()
    });
    let count = move || standards.read().len();
    let is_saturation_slide = move || {
        page.shows_slides()
            && calculation.read().answers.iter().any(|answer| answer.tab == Tab::Saturation)
    };
    let shows_look_up = move || calculation.read().shows_look_up();
    let solutions = move || {
        view! {
            <Show when=move || { count() > 1 }>
                <p class="count"><LiveWords text=move || format!("{} states have these values.", count()) /></p>
            </Show>
            <For each=move || standards.get() key=|entry| *entry let((index, standard))>
                <Solution answer_ref={AnswerRef { calculation, index, standard }} given />
            </For>
            <Show when=move || count() == 0><Coverage /></Show>
        }
    };
    let slide = move || {
        expect_context::<Slides>()
            .follow(move || slides::outline(&calculation.read(), &page.params.read()));
        // An opened formula comes with the later part.
        let later = expect_context::<Later>();
        let follows = move || {
            calculation.track();
            later.arrival();
        };
        view! { <Fitted largest=100 follows>{solutions()}</Fitted> }
    };
    view! {
        <Heading title="Calculator" attr:class="unseen" />
        <div class="calculator" class:slide=move || page.shows_slides() class:looking-up=shows_look_up style=move || tints(page.display.read().theme)>
            <div class="answers" class:several=move || { count() > 1 } class:at-saturation=is_saturation_slide>
                <div class="given">
                    <StateFields given />
                    <Show when=move || given.read().uses_atmosphere><AtmosphereField /></Show>
                    <Show when=move || page.shows_slides()><AskFirstSwitch /></Show>
                </div>
                <PageOrSlides slides=slide>{solutions()}</PageOrSlides>
            </div>
            <Show when=move || !shows_look_up()><LivePlot calculation /></Show>
        </div>
    }
}

/// What stands in place of an answer while the values give none.
#[component]
fn Coverage() -> impl IntoView {
    let page = expect_context::<Page>();
    let line = |(name, text): (&'static str, String)| {
        view! { <dt translate="no">{name}</dt> <dd><Rich text /></dd> }
    };
    view! {
        <div class="coverage">
            <h2>"What Steamlab covers"</h2>
            <dl>{move || describe::coverage(page.notation.get()).map(line)}</dl>
            <p><a href="#/calculator">"Start again from an example"</a></p>
        </div>
    }
}
