//! The models beside IF97. A row opens to its formula, source and errata.

use super::compare::{self, Look, OPEN, OUTSIDE};
use super::plot_view::{LivePlot, choose_plot};
use super::properties_view::{Number, NumberCell};
use super::shown::Shown;
use crate::app::components::blocks::BlockView;
use crate::app::components::table::padding;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::context::{Address, Page};
use crate::app::document::{about_model, text};
use crate::units::Property;
use leptos::prelude::*;

const TITLES: [&str; 4] = ["Model", "Value", "Error", "Size of the error"];

#[component]
pub fn Comparisons(shown: Shown, at_saturation: bool) -> impl IntoView {
    let properties = move || shown.with(|answer| answer.compared(at_saturation));
    view! {
        <div class="comparison">
            <For each=properties key=|property| *property let:property>
                <GroupTable shown property />
            </For>
        </div>
    }
}

#[component]
fn GroupTable(shown: Shown, property: Property) -> impl IntoView {
    let address = expect_context::<Address>();
    let reference = Memo::new(move |_| shown.group(property, |group| group.reference.clone()));
    let is_open = move || shown.group(property, |group| group.is_open);
    let row = move |id: Option<String>| match id {
        Some(id) => view! { <ModelRows shown property id /> }.into_any(),
        None => view! { <OutsideLine shown property /> }.into_any(),
    };
    view! {
        <div class="models" id=format!("group-{}-{}", shown.index, property.id())>
            <h3 class:closed=move || !is_open()>
                <button
                    type="button"
                    aria-pressed=move || shown.group(property, |group| group.is_plotted).to_string()
                    on:click=move |_| choose_plot(address, property)
                >
                    <Rich text=text::titled(property) />
                    <small><LiveWords text=move || shown.group(property, compare::Group::invitation) /></small>
                </button>
            </h3>
            <table aria-label=text::plain(&text::titled(property)) hidden=move || !is_open()>
                <thead class="unseen">
                    <tr>{TITLES.into_iter().map(|title| view! { <th scope="col">{title}</th> }).collect_view()}</tr>
                </thead>
                <tbody>
                    <tr class="reference">
                        <th scope="row" translate="no">"IF97"</th>
                        <NumberCell number=reference />
                        <td colspan="2" translate="no">{move || shown.group(property, |group| group.unit)}</td>
                    </tr>
                    <For each=move || shown.group(property, compare::Group::order) key=Option::clone children=row />
                </tbody>
            </table>
        </div>
        <Show when=move || shown.group(property, |group| group.holds_plot)>
            <LivePlot current=shown />
        </Show>
    }
}

/// The line under which the models that are out of range fold.
#[component]
fn OutsideLine(shown: Shown, property: Property) -> impl IntoView {
    let address = expect_context::<Address>();
    let is_unfolded = move || shown.group(property, |group| group.shows_outside);
    view! {
        <tr class="outside">
            <td colspan="4">
                <button
                    type="button"
                    aria-expanded=move || is_unfolded().to_string()
                    on:click=move |_| address.set(OUTSIDE, if is_unfolded() { "" } else { property.id() })
                >
                    <LiveWords text=move || format!("{} more, out of range here", shown.group(property, compare::Group::outside_count)) />
                </button>
            </td>
        </tr>
    }
}

/// A model's results, and below them its details.
#[component]
fn ModelRows(shown: Shown, property: Property, id: String) -> impl IntoView {
    let address = expect_context::<Address>();
    let id = StoredValue::new(id);
    let look = Memo::new(move |_| shown.row(property, &id.read_value(), |row| row.look.clone()));
    let value = Memo::new(move |_| shown.row(property, &id.read_value(), |row| row.value.clone()));
    let error = Memo::new(move |_| shown.row(property, &id.read_value(), |row| row.error.clone()));
    let bar = move || {
        shown.row(property, &id.read_value(), |row| format!("scale:{:.0}% 1", 100.0 * row.bar()))
    };
    let toggle = move |_| {
        let key = format!("{}.{}", id.read_value(), property.id());
        choose_plot(address, property);
        address.set(OPEN, if look.read().is_open { "" } else { &key });
    };
    let has_details = Memo::new(move |_| look.read().is_open || look.read().has_misprint);
    view! {
        <tr class=move || look.read().class() hidden=move || look.read().is_folded on:click=toggle>
            <th scope="row">
                <button aria-expanded=move || look.read().is_open.to_string()><Words text=look.get_untracked().name /></button>
                <small><LiveWords text=move || look.read().standing.clone() /></small>
            </th>
            <NumberCell number=value />
            <td class="number" translate="no" style=move || error.with(|error| padding(&error.cell, error.tail))>
                {move || error.read().cell.text.clone()}
            </td>
            <td class="bar"><span style=bar></span></td>
        </tr>
        // The value as printed is a result, so it is in the document even while it is folded.
        <Show when=move || has_details.get()>
            <Details shown property id look />
        </Show>
    }
}

#[component]
fn Details(
    shown: Shown,
    property: Property,
    id: StoredValue<String>,
    look: Memo<Look>,
) -> impl IntoView {
    let catalogue = expect_context::<Page>().catalogue;
    let about = move || {
        let Look { is_open, notation, name, .. } = look.get();
        let catalogue = catalogue.read_untracked();
        let model = catalogue.get(&id.read_value()).filter(|_| is_open)?;
        let blocks = about_model::model(model, property, notation);
        let plots = move || {
            shown.group(property, |group| compare::plots_href(&id.read_value(), group, notation))
        };
        Some(view! {
            <p><a href=plots><Words text=format!("Error plots of {name}") /></a></p>
            {blocks.into_iter().map(|block| view! { <BlockView block /> }).collect_view()}
        })
    };
    let printed = move |index: usize| {
        Memo::new(move |_| shown.row(property, &id.read_value(), |row| row.printed[index].clone()))
    };
    let misprint = look.read_untracked().has_misprint.then(|| {
        view! {
            <p>
                "As printed, the formula gives "
                <span translate="no"><Number number=printed(0) /> " " {move || shown.group(property, |group| group.unit)}</span>
                ", an error of " <span translate="no"><Number number=printed(1) /></span> "."
            </p>
        }
    });
    view! {
        <tr class="details" hidden=move || !look.read().is_open>
            <td colspan="4"><div>{misprint} {about}</div></td>
        </tr>
    }
}
