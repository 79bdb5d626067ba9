//! The one table of pages. The navigation and the router both read it.

use super::browser;
use super::components::later::from_later_part;
use super::components::layout::{Heading, Refusal};
use super::context::{Address, Page};
use super::link::keys::{self, is_page};
use super::pages;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Route {
    /// What follows `#/` in a link.
    pub path: &'static str,
    pub label: &'static str,
    /// Whether the page has the two fields that fix a state, which then follows the user there.
    pub has_state: bool,
    view: fn() -> AnyView,
}

#[rustfmt::skip]
pub const ROUTES: [Route; 6] = [
    Route { path: "calculator", label: "Calculator", has_state: true, view: || pages::CalculatorPage().into_any() },
    Route { path: "plots", label: "Error plots", has_state: false, view: || from_later_part(|part| (part.plots)()) },
    Route { path: "diagrams", label: "Diagrams", has_state: true, view: || from_later_part(|part| (part.diagrams)()) },
    Route { path: "tables", label: "Tables", has_state: false, view: || from_later_part(|part| (part.tables)()) },
    Route { path: "worksheets", label: "Worksheets", has_state: false, view: || from_later_part(|part| (part.worksheets)()) },
    Route { path: "fit", label: "Fit", has_state: false, view: || from_later_part(|part| (part.fit)()) },
];

/// The page that the address names.
#[component]
pub fn Router() -> impl IntoView {
    let address = expect_context::<Address>();
    let is_known = move || is_page(&address.page());
    let excess = Memo::new(move |_| keys::excess(&address.params.read()));
    let refusal = move |message| {
        view! {
            <Heading title="This link is too large" />
            <Refusal message />
            <p class="actions">
                <button type="button" on:click=move |_| address.edit(keys::leave_out_excess)>"Open the page without that"</button>
            </p>
        }
    };
    let page = |route: Route| {
        view! {
            <Show when=move || address.page() == route.path && excess.read().is_none()>
                <PageScope route />
            </Show>
        }
    };
    view! {
        {ROUTES.map(page).into_iter().collect_view()}
        {move || excess.get().filter(|_| is_known()).map(refusal)}
        <Show when=move || !is_known()>
            <Heading title="No such page" />
            <Refusal message="This link names no page of Steamlab. Choose one above." />
        </Show>
    }
}

#[component]
fn PageScope(route: Route) -> impl IntoView {
    provide_context(Page::new());
    // Until the page is there to name itself.
    browser::name_tab(route.label);
    (route.view)()
}
