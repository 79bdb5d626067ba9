//! The look-up in the steam tables, under their row of the calculator or on its slide.

use super::blocks::BlockView;
use super::fields::Fields;
use super::words::Words;
use crate::app::context::Page;
use crate::app::context::later::Sought;
use crate::app::document::{Block, Content};
use crate::app::form::own_book;
use crate::app::reports::look_up::{self, OTHER_BOOKS};
use crate::booklet::TABLES;
use leptos::prelude::*;

const IN_US_UNITS: &str = "For tables in psia and °F, choose US units at the top of the page.";

pub fn look_up(asked: Signal<Option<Sought>>) -> AnyView {
    let page = expect_context::<Page>();
    let parts = Memo::new(move |_| {
        let (catalogue, notation) = (page.catalogue.read(), page.notation.get());
        let shown = |((question, property), booklet)| {
            look_up::show(booklet, question, property, notation).parts()
        };
        asked.get().zip(catalogue.booklet()).map(shown).unwrap_or_default()
    });
    let part = move |index: usize| {
        let blocks = Memo::new(move |_| parts.read()[index].clone());
        let show = |block: Block| view! { <BlockView block /> };
        view! { <div class="blocks">{move || blocks.get().into_iter().map(show).collect_view()}</div> }
    };
    view! {
        <div class="look-up">
            {[0, 1, 2].map(part)}
            <Show when=move || !page.shows_slides()><OwnBook asked /></Show>
        </div>
    }
    .into_any()
}

#[component]
fn OwnBook(asked: Signal<Option<Sought>>) -> impl IntoView {
    let page = expect_context::<Page>();
    let content = Memo::new(move |_| {
        let mut content = Content::new("", &page.params.read(), page.notation.get());
        own_book::ask(&mut content.form);
        // The calculator has the field for that.
        content.form.uses_atmosphere = false;
        content
    });
    let has_own = content.read_untracked().form.links(&own_book::KEYS);
    let book = move || own_book::keys_in(&page.params.read());
    let plots =
        move || Some(book().with("property", asked.get()?.1.id()).href(&format!("plots/{TABLES}")));
    view! {
        <div class="own-book">
            <details class="fold" open=has_own>
                <summary><Words text=own_book::TITLE /></summary>
                <p class="guide"><Words text=own_book::HOW /></p>
                <Fields content />
            </details>
            <p class="guide"><Words text=OTHER_BOOKS /></p>
            <p class="guide" hidden=move || page.notation.get().is_us()><Words text=IN_US_UNITS /></p>
            <p class="links">
                <a href=move || book().href("tables/booklet")>"The whole tables"</a>
                <a href=plots>"Where they are too coarse"</a>
            </p>
        </div>
    }
}
