//! The models beside IF97. A row opens to its formula, source and errata.

use crate::accuracy::describe;
use crate::app::blocks::block;
use crate::app::inputs::rich;
use crate::app::state::App;
use crate::app::table::{alignment, content};
use crate::calculator::compare::{Group, Row, bar_length};
use crate::document::table::Cell;
use crate::document::text;
use crate::units::{Property, format};
use leptos::prelude::*;

/// Groups are rebuilt only when their rows change. A keystroke then rewrites just the figures.
pub fn comparison(app: App, groups: Memo<Vec<Group>>) -> AnyView {
    let shape = Memo::new(move |_| {
        let ids = |group: &Group| {
            (group.property, group.rows.iter().map(|row| row.id.clone()).collect::<Vec<_>>())
        };
        groups.with(|groups| groups.iter().map(ids).collect::<Vec<_>>())
    });
    let tables = move || {
        shape
            .get()
            .into_iter()
            .map(|(property, ids)| untrack(|| table(app, groups, property, ids)))
            .collect_view()
    };
    view! { <div class="comparison">{tables}</div> }.into_any()
}

/// The longest tail among a group's values, which lines up their points.
fn tail(group: &Group) -> f64 {
    group
        .rows
        .iter()
        .filter(|row| !row.muted)
        .map(|row| row.value.tail())
        .fold(group.reference.tail(), f64::max)
}

fn table(app: App, groups: Memo<Vec<Group>>, property: Property, ids: Vec<String>) -> AnyView {
    let group = Memo::new(move |_| {
        groups.with(|groups| groups.iter().find(|group| group.property == property).cloned())
    });
    let reference = move || {
        group.with(|group| {
            let group = group.as_ref()?;
            Some(view! {
                <th scope="row">"IF97"</th>
                <td class="number" style=alignment(&group.reference, tail(group))>{group.reference.text.clone()}</td>
                <td colspan="4">{group.unit}</td>
            })
        })
    };
    view! {
        <table>
            <caption>{rich(&text::titled(property))}</caption>
            <thead class="unseen">
                <tr>{["Model", "Value", "Error", "Size of the error", "Range", "Plots"].map(|title| view! { <th scope="col">{title}</th> })}</tr>
            </thead>
            <tbody>
                <tr class="reference">{reference}</tr>
                {ids.into_iter().map(|id| row(app, group, property, id)).collect_view()}
            </tbody>
        </table>
    }
    .into_any()
}

fn percent(percent: Option<f64>) -> String {
    percent.map_or(format::NO_VALUE.to_owned(), |percent| {
        format!("{} %", format::signed_percent(percent))
    })
}

fn figures(row: &Row, tail: f64) -> impl IntoView + use<> {
    let error = Cell::percent(row.percent);
    let bar = row.percent.map_or(0.0, |percent| bar_length(percent).copysign(percent));
    view! {
        <td class="number" style=alignment(&row.value, tail)>{content(&row.value)}</td>
        <td class="number" style=alignment(&error, 3.5)>{percent(row.percent)}</td>
        <td class="bar"><span style=format!("--bar:{}", (100.0 * bar) as i32)></span></td>
        <td class="standing">{row.standing.clone()}</td>
        <td class="plot"><a href=row.href.clone() aria-label=format!("Plot of {}", row.name)>"Plot"</a></td>
    }
}

fn row(app: App, group: Memo<Option<Group>>, property: Property, id: String) -> AnyView {
    let (key, id) = (format!("{id}.{}", property.id()), StoredValue::new(id));
    let row = Memo::new(move |_| {
        group.with(|group| {
            let group = group.as_ref()?;
            Some((
                id.with_value(|id| group.rows.iter().find(|row| row.id == *id))?.clone(),
                tail(group),
            ))
        })
    });
    let opened = key.clone();
    let is_open =
        Memo::new(move |_| app.address.link.with(|link| link.params.get("open") == Some(&opened)));
    let toggle = move |event: web_sys::MouseEvent| {
        if event_target::<web_sys::Element>(&event).tag_name() != "A" {
            app.address.set("open", if is_open.get_untracked() { "" } else { &key });
        }
    };
    let printed = move || {
        let (value, error) = row.with(|row| row.as_ref()?.0.printed.clone())?;
        let unit = app.style.get().unit_of(property).symbol;
        Some(
            view! { <p class="printed">"As printed, the formula gives "{content(&value)}{format!(" {unit}, an error of {}.", percent(error))}</p> },
        )
    };
    let details = move || {
        let catalogue = is_open.get().then(|| app.catalogue.get())?;
        let blocks =
            describe::model(id.with_value(|id| catalogue.get(id))?, property, app.style.get());
        Some(blocks.iter().map(|each| block(app, each)).collect_view())
    };
    let name = row.get().map(|row| row.0.name);
    view! {
        <tr class="model" class:muted=move || row.with(|row| row.as_ref().is_some_and(|row| row.0.muted)) on:click=toggle>
            <th scope="row"><button aria-expanded=move || is_open.get().to_string()>{name}</button></th>
            {move || row.with(|row| row.as_ref().map(|(row, tail)| figures(row, *tail)))}
        </tr>
        <tr class="details" hidden=move || !is_open.get()><td colspan="6">{printed}{details}</td></tr>
    }
    .into_any()
}
