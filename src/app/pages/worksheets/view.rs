//! A worksheet's fields beside its working.

use super::content::{self, GROUPS};
use super::sheet::{Worksheet, switch};
use crate::app::components::blocks::Blocks;
use crate::app::components::fields::Fields;
use crate::app::components::layout::DocumentHeading;
use crate::app::components::words::{Rich, Words};
use crate::app::context::{Page, Visits};
use crate::app::link::Params;
use leptos::prelude::*;

#[component]
pub fn WorksheetsPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let document = Memo::new(move |_| {
        let params = page.params.read();
        content::page(&page.part.read(), &params, page.notation.get(), &page.catalogue.read())
    });
    let settle =
        Callback::new(move |params: Params| match content::find(&page.part.read_untracked()) {
            Some(worksheet) => switch::settled(worksheet, &params, page.notation.get_untracked()),
            None => params,
        });
    let task =
        move || content::find(&page.part.read()).map(|sheet| view! { <Rich text=sheet.task /> });
    let reset = move |_| page.address.go(&format!("#/worksheets/{}", page.part.get()));
    view! {
        <Menu />
        <DocumentHeading document />
        <p class="task">{task}</p>
        <div class="worksheet">
            <div class="workspace">
                <div class="controls">
                    <Fields document settle />
                    <p class="actions">
                        <button type="button" on:click=reset>"Back to the example"</button>
                    </p>
                </div>
                <div class="results"><Blocks document /></div>
            </div>
        </div>
    }
}

#[component]
fn Menu() -> impl IntoView {
    let page = expect_context::<Page>();
    let visits = expect_context::<Visits>();
    let current = Memo::new(move |_| content::find(&page.part.read()).map(|sheet| sheet.id));
    let link = move |sheet: &'static Worksheet| {
        let href =
            Memo::new(move |_| visits.last_of_path(&format!("worksheets/{}", sheet.id)).href());
        let is_current = move || (current.get() == Some(sheet.id)).then_some("page");
        view! { <a href=href aria-current=is_current><Words text=sheet.tab /></a> }
    };
    let group = move |&(title, sheets): &(&'static str, &'static [&'static Worksheet])| {
        view! { <div class="tabs"><span class="group">{title}</span> {sheets.iter().copied().map(link).collect_view()}</div> }
    };
    // On a phone the list closes again after each choice.
    let is_open = move || {
        page.part.track();
        page.display.read().is_wide
    };
    view! {
        <details class="contents sheets" prop:open=is_open>
            <summary>"Choose a worksheet"</summary>
            <nav aria-label="Worksheets">{GROUPS.iter().map(group).collect_view()}</nav>
        </details>
    }
}
