//! The models beside IF97. A row opens to its formula, source and errata.

use crate::accuracy::describe;
use crate::app::blocks::block;
use crate::app::inputs::rich;
use crate::app::node::{Node, el, live};
use crate::app::state::App;
use crate::app::table::{content, fill, row_header};
use crate::calculator::compare::{Group, Row, bar_length, marking};
use crate::document::table::Cell;
use crate::document::text;
use crate::if97::State;
use leptos::prelude::{event_target, untrack};
use web_sys::{Element, Event};

/// The tail of "−0.018 %", the longest that an error usually has.
const ERROR_TAIL: f64 = 4.65;

/// `compared` gives the state that the models were given, and their results.
pub fn comparison(
    app: App,
    compared: impl Fn() -> Option<(State, Vec<Group>)> + Copy + 'static,
) -> Node {
    let tables = move || {
        let (groups, open) =
            (compared().map(|compared| compared.1).unwrap_or_default(), app.address.get("open"));
        groups.iter().map(|group| table(app, group, &open)).collect::<Vec<_>>()
    };
    let closest =
        |event: &Event, selector| event_target::<Element>(event).closest(selector).ok()?;
    // A link gets its state as it is about to be used. Thirty addresses would slow every keystroke.
    let mark = move |event: &Event| {
        let link = closest(event, ".plot a")?;
        let (href, state) = (link.get_attribute("href")?, untrack(compared)?.0);
        link.set_attribute(
            "href",
            &format!("{}&{}", href.split('&').next()?, marking(&state, *app.style.peek()).query()),
        )
        .ok()
    };
    let click = move |event: Event| {
        if let (None, Some(key)) =
            (mark(&event), closest(&event, ".model").and_then(|row| row.get_attribute("data-row")))
        {
            app.address
                .set("open", if untrack(|| app.address.get("open")) == key { "" } else { &key });
        }
    };
    let prepare = move |event: Event| {
        mark(&event);
    };
    el("div.comparison")
        .on("click", click)
        .on("pointerover", prepare)
        .on("focusin", prepare)
        .child(live(tables))
}

fn table(app: App, group: &Group, open: &str) -> Node {
    let tail = group
        .rows
        .iter()
        .filter(|row| !row.muted)
        .map(|row| row.value.tail())
        .fold(group.reference.tail(), f64::max);
    let mut titles = el("tr");
    for title in ["Model", "Value", "Error", "Size of the error", "Range", "Plots"] {
        titles = titles.child(el("th").attr("scope", "col").text(title));
    }
    let reference = el("tr.reference").child(row_header().text("IF97")).child(fill(
        el("td"),
        &group.reference,
        tail,
    ));
    let mut body =
        el("tbody").child(reference.child(el("td").attr("colspan", "4").text(group.unit)));
    for row in &group.rows {
        let key = format!("{}.{}", row.id, group.property.id());
        body = body
            .child(summary(group, row, tail, key == open).attr("data-row", &key))
            .child(details(app, group, row, key == open));
    }
    el("table")
        .child(el("caption").child(rich(&text::titled(group.property))))
        .child(el("thead.unseen").child(titles))
        .child(body)
}

fn percent(percent: Option<f64>) -> Cell {
    let cell = Cell::percent(percent);
    if percent.is_some() { Cell::figures(cell.text + " %") } else { cell }
}

fn summary(group: &Group, row: &Row, tail: f64, is_open: bool) -> Node {
    let bar = row.percent.map_or(0.0, |percent| bar_length(percent).copysign(percent));
    let plot =
        el("a").attr("href", &format!("#/plots/{}?property={}", row.id, group.property.id()));
    el(if row.muted { "tr.model muted" } else { "tr.model" })
        .child(
            row_header().child(
                el("button")
                    .attr("aria-expanded", if is_open { "true" } else { "false" })
                    .text(&row.name),
            ),
        )
        .child(fill(el("td"), &row.value, tail))
        .child(fill(el("td"), &percent(row.percent), ERROR_TAIL))
        .child(
            el("td.bar")
                .child(el("span").attr("style", &format!("scale:{}% 1", 2 * (50.0 * bar) as i32))),
        )
        .child(el("td.standing").text(&row.standing))
        .child(
            el("td.plot")
                .child(plot.attr("aria-label", &format!("Plot of {}", row.name)).text("Plot")),
        )
}

fn details(app: App, group: &Group, row: &Row, is_open: bool) -> Node {
    let mut cell = el("td").attr("colspan", "6");
    if let Some((value, error)) = &row.printed {
        let rest = format!(" {}, an error of {}.", group.unit, percent(*error).text);
        cell = cell.child(
            el("p").text("As printed, the formula gives ").child(content(value)).text(&rest),
        );
    }
    if is_open && let Some(model) = app.catalogue.get().get(&row.id) {
        cell = cell.children(
            describe::model(model, group.property, app.style())
                .iter()
                .map(|each| block(app, each))
                .collect(),
        );
    }
    el("tr.details").attr_if("hidden", (!is_open).then_some("")).child(cell)
}
