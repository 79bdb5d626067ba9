//! The standard's own tables, and numbers that follow the keys.

use super::answer_ref::AnswerRef;
use super::describe::{Aligned, Place, PropertyLine};
use crate::app::components::table::{TableView, padding};
use crate::app::components::words::{LiveWords, Rich};
use crate::app::text;
use crate::numerals::format;
use crate::units::Property;
use leptos::prelude::*;

#[component]
pub fn PropertyTable(answer_ref: AnswerRef, place: Place) -> impl IntoView {
    let properties = move || {
        answer_ref.with(|answer| {
            let own = answer.lines.iter().filter(|line| line.place == place);
            own.map(|line| line.property).collect::<Vec<_>>()
        })
    };
    let caption = move || format!("{}{}", answer_ref.with(|answer| answer.caption), place.suffix());
    view! {
        <table class="properties" hidden=move || properties().is_empty()>
            <caption><LiveWords text=caption /></caption>
            <thead>
                <tr>
                    <th scope="col">"Property"</th>
                    <th scope="col" class="number">"Value"</th>
                    <th scope="col">"Unit"</th>
                </tr>
            </thead>
            <tbody>
                <For each=properties key=|property| *property let:property>
                    <PropertyRow answer_ref place property />
                </For>
            </tbody>
        </table>
    }
}

#[component]
pub fn FoldedTable(answer_ref: AnswerRef, place: Place, summary: &'static str) -> impl IntoView {
    let has_lines =
        move || answer_ref.with(|answer| answer.lines.iter().any(|line| line.place == place));
    view! {
        <details class="more" hidden=move || !has_lines()>
            <summary>{summary}</summary>
            <PropertyTable answer_ref place />
        </details>
    }
}

/// Where ice melts and sublimes. It is unfolded for a state close to either.
#[component]
pub fn IceTable(answer_ref: AnswerRef) -> impl IntoView {
    let table =
        Memo::new(move |_| answer_ref.with(|answer| Some(answer.ice.as_ref()?.table.clone())));
    let is_near = Memo::new(move |_| {
        answer_ref.with(|answer| answer.ice.as_ref().is_some_and(|ice| ice.sentence.is_some()))
    });
    view! {
        <details class="more" hidden=move || table.read().is_none() prop:open=is_near>
            <summary>"Melting and sublimation"</summary>
            {move || table.get().map(|table| view! { <TableView table /> })}
        </details>
    }
}

#[component]
fn PropertyRow(answer_ref: AnswerRef, place: Place, property: Property) -> impl IntoView {
    let is_own = move |line: &&PropertyLine| (line.place, line.property) == (place, property);
    let number = Memo::new(move |_| {
        answer_ref.with(|answer| {
            answer.lines.iter().find(is_own).map(|line| line.value.clone()).unwrap_or_default()
        })
    });
    view! {
        <tr>
            <th scope="row"><Rich text=text::titled(property) /></th>
            <NumberCell number />
            <td><LiveWords text=move || answer_ref.with(|answer| answer.lines.iter().find(is_own).map_or("", |line| line.unit)) /></td>
        </tr>
    }
}

#[component]
pub fn NumberCell(number: Memo<Aligned>) -> impl IntoView {
    let style = move || number.with(|number| padding(&number.cell, number.tail));
    view! { <td class="number" translate="no" style=style><Number number /></td> }
}

/// A computed result is a `<data>` element with its full value. It must stand inside `translate="no"`.
#[component]
pub fn Number(number: Memo<Aligned>) -> impl IntoView {
    let text = move || number.read().cell.text.clone();
    let value = move || number.read().cell.datum.as_ref().map(|datum| format::exact(datum.value));
    let names = Memo::new(move |_| {
        number.read().cell.datum.as_ref().map(|datum| (datum.model.clone(), datum.property.clone()))
    });
    move || match names.get() {
        Some((model, property)) => {
            view! { <data data-model=model data-property=property value=value>{text}</data> }
                .into_any()
        }
        None => text.into_any(),
    }
}
