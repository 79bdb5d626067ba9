//! A worksheet's fields beside its working.

use super::content;
use super::exercise::template::{Kind, Template};
use super::exercise::view::{Exercise, ExerciseLayout, SlideControls};
use super::gallery::Gallery;
use super::homework::view::SheetAsHomework;
use super::own::OwnProblem;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::fields::Fields;
use crate::app::context::Page;
use crate::app::link::{Params, own_problem};
use leptos::context::Provider;
use leptos::prelude::*;

#[component]
pub fn WorksheetsPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let is_gallery = move || content::is_gallery(&page.part.read(), &page.params.read());
    // A sheet has its own memos, which go when the gallery takes its place. The gallery must not see them.
    let sheet = || view! { <Provider value=Page::new()><SheetView /></Provider> };
    let is_own = move || *page.part.read() == own_problem::ID;
    let sheet = move || view! { <Show when=is_own fallback=sheet><Provider value=Page::new()><OwnProblem /></Provider></Show> };
    view! { <Show when=is_gallery fallback=sheet><Gallery /></Show> }
}

#[component]
fn SheetView() -> impl IntoView {
    let page = expect_context::<Page>();
    let worksheet = move || content::find(&page.part.read());
    let completed = move |params: Params| match worksheet() {
        Some(worksheet) => content::completed_link(worksheet, &params, page.notation.get()),
        None => params,
    };
    let exercise = Exercise::new(Memo::new(move |_| completed(page.params.get())), move |link| {
        Some(Template::of_sheet(worksheet()?, link, page.notation.get()))
    });
    let content = Memo::new(move |_| {
        let link = exercise.problem_link.read();
        match &*exercise.template.read() {
            Some(template @ Template { kind: Kind::Sheet(worksheet), .. }) => content::page(
                worksheet,
                &link,
                (template, exercise.prepared().as_deref()),
                &page.catalogue.read(),
            ),
            _ => content::no_such_sheet(&page.part.read(), &link, page.notation.get()),
        }
    });
    page.name_unused_keys(move || content::unused_keys(&content.read_untracked()));
    let complete_link = Callback::new(move |params| untrack(|| completed(params)));
    let reset = move |_| {
        page.address
            .go(&format!("#/worksheets/{}", untrack(worksheet).map_or("", |sheet| sheet.id)));
    };
    let controls = move || {
        view! {
            <Fields content complete_link />
            <p class="actions">
                <button type="button" on:click=reset>"Back to the example"</button>
            </p>
        }
    };
    let is_busy = move || exercise.is_busy().then_some("true");
    let slides = move || {
        let content = Memo::new(move |_| exercise.on_slides(content.get()));
        view! {
            <Deck content attr:aria-busy=is_busy>
                <SlideControls exercise>{controls()}</SlideControls>
            </Deck>
        }
    };
    view! {
        <PageOrSlides slides>
            <div class="worksheet" aria-busy=is_busy>
                <ExerciseLayout exercise content>{controls()} <SheetAsHomework /></ExerciseLayout>
            </div>
        </PageOrSlides>
    }
}
