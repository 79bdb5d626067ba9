//! The models beside IF97. A row opens to its formula, source and errata.

use crate::accuracy::describe;
use crate::app::blocks::block;
use crate::app::inputs::rich;
use crate::app::node::{Node, el, live};
use crate::app::reactive::{Derived, derive, keyed};
use crate::app::state::App;
use crate::app::table::{content, fill, row_header};
use crate::calculator::compare::{Group, Row, bar_length};
use crate::document::table::Cell;
use crate::document::text;
use leptos::prelude::event_target;
use web_sys::{Element, Event};

/// The tables are made anew only when their rows change. A keystroke rewrites just the figures.
pub fn comparison(app: App, groups: Derived<Vec<Group>>) -> Node {
    let shape = move || {
        let mut shape = String::new();
        for group in groups.get().iter() {
            group.rows.iter().for_each(|row| shape.extend([group.property.id(), &row.id]));
        }
        shape
    };
    let tables = move |_: &String| {
        groups
            .peek()
            .iter()
            .enumerate()
            .map(|(index, group)| table(app, groups, index, group))
            .collect::<Vec<_>>()
    };
    el("div.comparison").child(keyed(shape, tables))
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

fn table(app: App, groups: Derived<Vec<Group>>, index: usize, group: &Group) -> Node {
    let reference = move || {
        let groups = groups.get();
        let group = groups.get(index)?;
        let value = fill(el("td"), &group.reference, tail(group));
        Some(
            el("tr.reference")
                .child(row_header().text("IF97"))
                .child(value)
                .child(el("td").attr("colspan", "4").text(group.unit)),
        )
    };
    let titles = ["Model", "Value", "Error", "Size of the error", "Range", "Plots"]
        .iter()
        .map(|title| el("th").attr("scope", "col").text(title));
    let rows = group
        .rows
        .iter()
        .enumerate()
        .map(|(place, each)| row(app, groups, (index, place), group, each));
    el("table")
        .child(el("caption").child(rich(&text::titled(group.property))))
        .child(el("thead.unseen").child(el("tr").children(titles.collect())))
        .child(el("tbody").child(live(reference)).children(rows.collect()))
}

fn percent(percent: Option<f64>) -> Cell {
    let cell = Cell::percent(percent);
    if percent.is_some() { Cell::figures(format!("{} %", cell.text)) } else { cell }
}

fn figures(group: &Group, row: &Row) -> Node {
    let bar = row.percent.map_or(0.0, |percent| bar_length(percent).copysign(percent));
    vec![
        fill(el("td"), &row.value, tail(group)),
        fill(el("td"), &percent(row.percent), 4.65),
        el("td.bar").child(el("span").attr("style", &format!("--bar:{}", (100.0 * bar) as i32))),
        el("td.standing").text(&row.standing),
        el("td.plot").child(
            el("a")
                .attr("href", &row.href)
                .attr("aria-label", &format!("Plot of {}", row.name))
                .text("Plot"),
        ),
    ]
    .into()
}

fn as_printed(group: &Group, row: &Row) -> Node {
    let sentence = |(value, error): &(Cell, Option<f64>)| {
        el("p").text("As printed, the formula gives ").child(content(value)).text(&format!(
            " {}, an error of {}.",
            group.unit,
            percent(*error).text
        ))
    };
    row.printed.as_ref().map(sentence).into()
}

fn row(
    app: App,
    groups: Derived<Vec<Group>>,
    (index, place): (usize, usize),
    group: &Group,
    first: &Row,
) -> Node {
    let following = move |view: fn(&Group, &Row) -> Node| {
        live(move || {
            groups.get().get(index).and_then(|group| Some(view(group, group.rows.get(place)?)))
        })
    };
    let (id, property) = (first.id.clone(), group.property);
    let key = format!("{id}.{}", property.id());
    let opened = key.clone();
    let is_open = derive(move || app.address.get("open") == opened);
    let toggle = move |event: Event| {
        if event_target::<Element>(&event).tag_name() != "A" {
            app.address.set("open", if *is_open.peek() { "" } else { &key });
        }
    };
    let details = move || {
        let catalogue = is_open.get().then(|| app.catalogue.get())?;
        let blocks = describe::model(catalogue.get(&id)?, property, app.style());
        Some(Node::from(blocks.iter().map(|each| block(app, each)).collect::<Vec<_>>()))
    };
    let is_muted = derive(move || {
        groups.get().get(index).and_then(|group| group.rows.get(place)).is_some_and(|row| row.muted)
    });
    let name = el("button").text(&first.name).aria("aria-expanded", move || *is_open.get());
    let summary = el("tr").bind("class", move || {
        Some(if *is_muted.get() { "model muted" } else { "model" }.to_owned())
    });
    let opening = el("td").attr("colspan", "6").child(following(as_printed)).child(live(details));
    vec![
        summary.on("click", toggle).child(row_header().child(name)).child(following(figures)),
        el("tr.details").flag("hidden", "", move || !*is_open.get()).child(opening),
    ]
    .into()
}
