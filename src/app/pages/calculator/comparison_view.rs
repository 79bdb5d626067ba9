//! The models beside IF97. A row opens to its formula, source and errata.

use super::answer_ref::AnswerRef;
use super::compare::{self, OPEN, OUTSIDE, RowStyle};
use super::plot_view::{LivePlot, choose_plot};
use super::properties_view::{Number, NumberCell};
use crate::app::components::blocks::BlockView;
use crate::app::components::table::padding;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::context::{Address, Page};
use crate::app::reports::about_model;
use crate::app::text;
use crate::units::Property;
use leptos::prelude::*;

const TITLES: [&str; 4] = ["Model", "Value", "Error", "Size of the error"];

#[component]
pub fn Comparisons(answer_ref: AnswerRef, at_saturation: bool) -> impl IntoView {
    let properties = move || answer_ref.with(|answer| answer.compared(at_saturation));
    view! {
        <div class="comparison">
            <For each=properties key=|property| *property let:property>
                <GroupTable answer_ref property />
            </For>
        </div>
    }
}

#[component]
fn GroupTable(answer_ref: AnswerRef, property: Property) -> impl IntoView {
    let address = expect_context::<Address>();
    let reference = Memo::new(move |_| answer_ref.group(property, |group| group.reference.clone()));
    let is_open = move || answer_ref.group(property, |group| group.is_open);
    let row = move |id: Option<String>| match id {
        Some(id) => view! { <ModelRows answer_ref property id /> }.into_any(),
        None => view! { <OutsideLine answer_ref property /> }.into_any(),
    };
    view! {
        <div class="models" id=format!("group-{}-{}", answer_ref.index, property.id())>
            <h3 class:closed=move || !is_open()>
                <button
                    type="button"
                    aria-pressed=move || answer_ref.group(property, |group| group.is_plotted).to_string()
                    on:click=move |_| choose_plot(address, property)
                >
                    <Rich text=text::titled(property) />
                    <small><LiveWords text=move || answer_ref.group(property, compare::Group::invitation) /></small>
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
                        <td colspan="2" translate="no">{move || answer_ref.group(property, |group| group.unit)}</td>
                    </tr>
                    <For each=move || answer_ref.group(property, compare::Group::order) key=Option::clone children=row />
                </tbody>
            </table>
        </div>
        <Show when=move || answer_ref.group(property, |group| group.holds_plot)>
            <LivePlot current=answer_ref />
        </Show>
    }
}

/// The line under which the models that are out of range fold.
#[component]
fn OutsideLine(answer_ref: AnswerRef, property: Property) -> impl IntoView {
    let address = expect_context::<Address>();
    let is_unfolded = move || answer_ref.group(property, |group| group.shows_outside);
    view! {
        <tr class="outside">
            <td colspan="4">
                <button
                    type="button"
                    aria-expanded=move || is_unfolded().to_string()
                    on:click=move |_| address.set(OUTSIDE, if is_unfolded() { "" } else { property.id() })
                >
                    <LiveWords text=move || format!("{} more, out of range here", answer_ref.group(property, compare::Group::outside_count)) />
                </button>
            </td>
        </tr>
    }
}

/// A model's results, and below them its details.
#[component]
fn ModelRows(answer_ref: AnswerRef, property: Property, id: String) -> impl IntoView {
    let address = expect_context::<Address>();
    let id = StoredValue::new(id);
    let style =
        Memo::new(move |_| answer_ref.row(property, &id.read_value(), |row| row.style.clone()));
    let value =
        Memo::new(move |_| answer_ref.row(property, &id.read_value(), |row| row.value.clone()));
    let error =
        Memo::new(move |_| answer_ref.row(property, &id.read_value(), |row| row.error.clone()));
    let bar = move || {
        answer_ref
            .row(property, &id.read_value(), |row| format!("scale:{:.0}% 1", 100.0 * row.bar()))
    };
    let toggle = move |_| {
        let key = format!("{}.{}", id.read_value(), property.id());
        choose_plot(address, property);
        address.set(OPEN, if style.read().is_open { "" } else { &key });
    };
    let has_details = Memo::new(move |_| style.read().is_open || style.read().has_misprint);
    view! {
        <tr class=move || style.read().class() hidden=move || style.read().is_folded on:click=toggle>
            <th scope="row">
                <button aria-expanded=move || style.read().is_open.to_string()><Words text=style.get_untracked().name /></button>
                <small><LiveWords text=move || style.read().standing.clone() /></small>
            </th>
            <NumberCell number=value />
            <td class="number" translate="no" style=move || error.with(|error| padding(&error.cell, error.tail))>
                {move || error.read().cell.text.clone()}
            </td>
            <td class="bar"><span style=bar></span></td>
        </tr>
        // The value as printed is a result, so it is in the document even while it is folded.
        <Show when=move || has_details.get()>
            <Details answer_ref property id style />
        </Show>
    }
}

#[component]
fn Details(
    answer_ref: AnswerRef,
    property: Property,
    id: StoredValue<String>,
    style: Memo<RowStyle>,
) -> impl IntoView {
    let catalogue = expect_context::<Page>().catalogue;
    let about = move || {
        let RowStyle { is_open, notation, name, .. } = style.get();
        let catalogue = catalogue.read_untracked();
        let model = catalogue.get(&id.read_value()).filter(|_| is_open)?;
        let blocks = about_model::model(model, property, notation);
        let plots = move || {
            answer_ref
                .group(property, |group| compare::plots_href(&id.read_value(), group, notation))
        };
        Some(view! {
            <p><a href=plots><Words text=format!("Error plots of {name}") /></a></p>
            {blocks.into_iter().map(|block| view! { <BlockView block /> }).collect_view()}
        })
    };
    let printed = move |index: usize| {
        Memo::new(move |_| {
            answer_ref.row(property, &id.read_value(), |row| row.printed[index].clone())
        })
    };
    let misprint = style.read_untracked().has_misprint.then(|| {
        view! {
            <p>
                "As printed, the formula gives "
                <span translate="no"><Number number=printed(0) /> " " {move || answer_ref.group(property, |group| group.unit)}</span>
                ", an error of " <span translate="no"><Number number=printed(1) /></span> "."
            </p>
        }
    });
    view! {
        <tr class="details" hidden=move || !style.read().is_open>
            <td colspan="4"><div>{misprint} {about}</div></td>
        </tr>
    }
}
