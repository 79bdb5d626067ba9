//! The models beside IF97. A row opens to its formula, source and errata.

use crate::accuracy::describe;
use crate::app::blocks::block;
use crate::app::inputs::rich;
use crate::app::node::{Dials, Node, TEXT, el, live, panel};
use crate::app::state::App;
use crate::app::table::{Place, reading, reading_cell, row_header};
use crate::calculator::compare::{Group, Row, bar_length, marking};
use crate::document::table::{Cell, all_alike};
use crate::document::text;
use crate::if97::State;
use leptos::prelude::{event_target, untrack};
use std::rc::Rc;
use web_sys::{Element, Event};

/// The tail of "−0.018 %", the longest that an error usually has.
const ERROR_TAIL: f64 = 5.5;

/// Gives the state that the models were given, and their results.
type Compared = Rc<dyn Fn() -> Option<(State, Vec<Group>)>>;

pub fn comparison(app: App, compared: Compared) -> Node {
    let closest =
        |event: &Event, selector| event_target::<Element>(event).closest(selector).ok()?;
    // A link gets its state as it is about to be used. Thirty addresses would slow every keystroke.
    let marked = Rc::clone(&compared);
    let mark = move |event: Event| {
        let link = closest(&event, ".plot a")?;
        let (href, state) = (link.get_attribute("href")?, untrack(&*marked)?.0);
        let query = marking(&state, *app.style.peek()).query();
        link.set_attribute("href", &format!("{}&{query}", href.split('&').next()?)).ok()
    };
    let open = move |event: Event| {
        let row = closest(&event, ".model").filter(|_| closest(&event, ".plot a").is_none());
        if let Some(key) = row.and_then(|row| row.get_attribute("data-row")) {
            let is_open = untrack(|| app.address.get("open")) == key;
            app.address.set("open", if is_open { "" } else { &key });
        }
    };
    let shown = move || {
        (compared().map(|compared| compared.1).unwrap_or_default(), app.address.get("open"))
    };
    let alike = |a: &Shown, b: &Shown| a.1 == b.1 && all_alike(&a.0, &b.0, Group::is_like);
    let tables = move |now: &Shown, dials: &Dials<Shown>| {
        let table = |index| Part { app, now, dials, index }.table();
        (0..now.0.len()).map(table).collect::<Vec<_>>().into()
    };
    let mut whole = el("div.comparison").on("click", open);
    for event in ["click", "pointerover", "focusin"] {
        let mark = mark.clone();
        whole = whole.on(event, move |event| _ = mark(event));
    }
    whole.child(panel(Box::new(shown), alike, tables))
}

/// The results, and the key of the row that is open.
type Shown = (Vec<Group>, String);

/// The table of one property.
#[derive(Clone, Copy)]
struct Part<'a> {
    app: App,
    now: &'a Shown,
    dials: &'a Dials<Shown>,
    index: usize,
}

impl Part<'_> {
    fn table(self) -> Node {
        let (Self { now, dials, index, .. }, group) = (self, &self.now.0[self.index]);
        let mut titles = el("tr");
        for title in ["Model", "Value", "Error", "Size of the error", "Range", "Plots"] {
            titles = titles.child(el("th").attr("scope", "col").text(title));
        }
        let value: Place<Shown> = Rc::new(move |all| (&all.0[index].reference, all.0[index].tail));
        let reference = el("tr.reference")
            .child(row_header().text("IF97"))
            .child(reading_cell(dials, now, value))
            .child(el("td").attr("colspan", "4").text(group.unit));
        let mut body = el("tbody").child(reference);
        for (nth, row) in group.rows.iter().enumerate() {
            let key = format!("{}.{}", row.id, group.property.id());
            body = body
                .child(self.summary(nth, key == now.1).attr("data-row", &key))
                .child(self.details(nth, key == now.1));
        }
        el("table")
            .child(el("caption").child(rich(&text::titled(group.property))))
            .child(el("thead.unseen").child(titles))
            .child(dials.add(body, "style", move |all| widths(&all.0[index])))
    }

    fn place(
        self,
        nth: usize,
        pick: for<'a> fn(&'a Group, &'a Row) -> (&'a Cell, f64),
    ) -> Place<Shown> {
        let index = self.index;
        Rc::new(move |all| pick(&all.0[index], &all.0[index].rows[nth]))
    }

    fn summary(self, nth: usize, is_open: bool) -> Node {
        let (Self { now, dials, index, .. }, group) = (self, &self.now.0[self.index]);
        let dial = |node, name, read: fn(&Row) -> String| {
            dials.add(node, name, move |all| read(&all.0[index].rows[nth]))
        };
        let bar = dial(el("span"), "style", |row| {
            let length = row.percent.map_or(0.0, |percent| bar_length(percent).copysign(percent));
            format!("scale:{}% 1", 2 * (50.0 * length) as i32)
        });
        let Row { id, name, .. } = &group.rows[nth];
        let opener = el("button").attr("aria-expanded", if is_open { "true" } else { "false" });
        let plot = el("a")
            .attr("href", &format!("#/plots/{id}?property={}", group.property.id()))
            .attr("aria-label", &format!("Plot of {name}"));
        dial(el("tr"), "class", class)
            .child(row_header().child(opener.text(name)))
            .child(reading_cell(
                dials,
                now,
                self.place(nth, |group, row| (&row.value, aligned(row, group.tail))),
            ))
            .child(reading_cell(
                dials,
                now,
                self.place(nth, |_, row| (&row.error, aligned(row, ERROR_TAIL))),
            ))
            .child(el("td.bar").child(bar))
            .child(dial(el("td.standing"), TEXT, |row| row.standing.clone()))
            .child(el("td.plot").child(plot.text("Plot")))
    }

    fn details(self, nth: usize, is_open: bool) -> Node {
        let (Self { app, now, dials, .. }, group) = (self, &self.now.0[self.index]);
        let (row, property) = (&group.rows[nth], group.property);
        let printed = row.printed.as_ref().map(|_| {
            let number = |pick| reading(dials, now, el("span"), self.place(nth, pick));
            el("p")
                .text("As printed, the formula gives ")
                .child(number(|_, row| {
                    (row.printed.as_ref().map_or(&row.value, |both| &both.0), 0.0)
                }))
                .text(&format!(" {}, an error of ", group.unit))
                .child(number(|_, row| {
                    (row.printed.as_ref().map_or(&row.error, |both| &both.1), 0.0)
                }))
                .text(".")
        });
        let id = row.id.clone();
        let about = move || {
            let blocks = describe::model(app.catalogue.get().get(&id)?, property, app.style());
            Some(blocks.iter().map(|each| block(app, each)).collect::<Vec<_>>().into())
        };
        let parts: Vec<_> = printed.into_iter().chain(is_open.then(|| live(about))).collect();
        let row = || el("tr.details").attr_if("hidden", (!is_open).then_some(""));
        (!parts.is_empty())
            .then(|| row().child(el("td").attr("colspan", "6").children(parts)))
            .into()
    }
}

fn class(row: &Row) -> String {
    let flag = |holds, name| if holds { name } else { "" };
    ["model", flag(row.muted, " muted"), flag(row.is_wild(), " wild")].concat()
}

/// A wild number gets no padding, since it needs the room itself.
fn aligned(row: &Row, tail: f64) -> f64 {
    if row.is_wild() { 0.0 } else { tail }
}

/// The widths of the two columns of numbers, in half digits. With these given, a row is laid out without
/// a look at the others.
fn widths(group: &Group) -> String {
    let (mut value, mut error) = (group.reference.padded_width(group.tail), 0.0_f64);
    for row in group.rows.iter().filter(|row| !row.is_wild()) {
        value = value.max(row.value.padded_width(group.tail));
        error = error.max(row.error.padded_width(ERROR_TAIL));
    }
    format!("--value:{};--error:{}", (2.0 * value).ceil() as u32, (2.0 * error).ceil() as u32)
}
