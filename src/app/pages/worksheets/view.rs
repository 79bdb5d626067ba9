//! A worksheet's fields beside its working.

use super::content;
use super::gallery::Gallery;
use super::own::OwnProblem;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::fields::Fields;
use crate::app::components::layout::{ContentHeading, Task, Workspace};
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
    let content = Memo::new(move |_| {
        let params = page.params.read();
        content::page(&page.part.read(), &params, page.notation.get(), &page.catalogue.read())
    });
    page.name_unused_keys(move || content::unused_keys(&content.read_untracked()));
    let worksheet = move || content::find(&page.part.read_untracked());
    let complete_link = Callback::new(move |params: Params| match worksheet() {
        Some(worksheet) => {
            content::completed_link(worksheet, &params, page.notation.get_untracked())
        }
        None => params,
    });
    let reset = move |_| {
        page.address.go(&format!("#/worksheets/{}", worksheet().map_or("", |sheet| sheet.id)));
    };
    let controls = move || {
        view! {
            <Fields content complete_link />
            <p class="actions">
                <button type="button" on:click=reset>"Back to the example"</button>
            </p>
        }
    };
    let slides = move || view! { <Deck content>{controls()}</Deck> };
    view! {
        <PageOrSlides slides>
            <div class="worksheet">
                <div class="titled">
                    <ContentHeading content />
                    <a href="#/worksheets">"All worksheets"</a>
                </div>
                <Task content />
                <Workspace content>{controls()}</Workspace>
            </div>
        </PageOrSlides>
    }
}
