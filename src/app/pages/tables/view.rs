//! The page's parts, and the views of the steam tables.

use super::batch_view::BatchPart;
use super::rows::{Rows, write_file};
use super::{booklet, steam};
use crate::app::components::blocks::Blocks;
use crate::app::components::data_input::accept_drops;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::fields::Fields;
use crate::app::components::layout::{ContentHeading, Tabs};
use crate::app::components::user_data::UserData;
use crate::app::components::words::Words;
use crate::app::context::{Notices, Page, always_differs};
use crate::app::form::own_book;
use crate::app::link::OPEN;
use crate::booklet::TABLES;
use crate::tables::writing::export::Writer;
use leptos::prelude::*;
use leptos::task::spawn_local;

const EXAMPLE: &str =
    "Point, T (°C), p (bar)\nBoiler outlet, 450, 60\nExtraction, 250, 8\nFeed water, 105, 70\n";

#[component]
pub fn TablesPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let data = UserData::new("tables", EXAMPLE);
    accept_drops(data, move || page.address.go_to_path("tables/batch"));
    let is_at = move |part| page.part.get() == part;
    view! {
        <Tabs page="tables" parts=vec![("", "Steam tables"), ("booklet", "For an exam"), ("batch", "Batch: your own states")]>
            <Show when=move || is_at("")><SteamTables /></Show>
            <Show when=move || is_at("booklet")><BookletPart /></Show>
            <Show when=move || is_at("batch")><BatchPart data /></Show>
        </Tabs>
    }
}

#[component]
fn SteamTables() -> impl IntoView {
    let page = expect_context::<Page>();
    let notices = expect_context::<Notices>();
    let worked = Memo::new_with_compare(
        move |_| steam::page(&page.params.read(), page.notation.get(), &page.catalogue.read()),
        always_differs,
    );
    let content = Memo::new(move |_| worked.read().0.clone());
    let listing = move || worked.read().1.clone();
    let copy = move |_| {
        let Some(mut listing) = listing() else { return };
        let mut text = String::new();
        listing.write(&mut Writer::tabbed(&mut text, page.notation.get().decimal), usize::MAX);
        notices.copy(text);
    };
    let download = move |_| {
        let Some(mut listing) = listing() else { return };
        spawn_local(async move {
            if let Some(file) = write_file(&mut listing, &|_| true).await {
                file.save(listing.name());
            }
        });
    };
    let slides = move || view! { <Deck content><Fields content /></Deck> };
    view! {
        <PageOrSlides slides>
            <div class="tables">
                <ContentHeading content />
                <div class="toolbar">
                    <Fields content />
                    <p class="actions" hidden=move || worked.read().1.is_none()>
                        <button type="button" on:click=copy>"Copy"</button>
                        <button type="button" on:click=download><Words text="Download CSV" /></button>
                    </p>
                </div>
                <Blocks content />
            </div>
        </PageOrSlides>
    }
}

#[component]
fn BookletPart() -> impl IntoView {
    let page = expect_context::<Page>();
    let notices = expect_context::<Notices>();
    let content = Memo::new(move |_| booklet::page(&page.params.read(), page.notation.get()));
    let example = move || {
        let book = own_book::keys_in(&page.params.read());
        book.with("T", "275 °C")
            .with("p", "1.3 MPa")
            .with(OPEN, &format!("{TABLES}.h"))
            .href("calculator")
    };
    let has_own = content.read_untracked().form.links(&own_book::KEYS);
    let slides = move || view! { <Deck content><Fields content /></Deck> };
    view! {
        <PageOrSlides slides>
            <div class="tables booklet">
                <ContentHeading content />
                <p class="actions">
                    <button type="button" on:click=move |_| notices.print()>"Print"</button>
                    <a href=example>"See how a state is looked up in them"</a>
                </p>
                <details class="fold own-book" open=has_own>
                    <summary><Words text=own_book::TITLE /></summary>
                    <p class="guide"><Words text=own_book::HOW /></p>
                    <Fields content />
                </details>
                <Blocks content />
            </div>
        </PageOrSlides>
    }
}
