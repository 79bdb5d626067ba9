//! Tables, with their numbers lined up on the decimal point.

use super::browser;
use super::inputs::{button, rich};
use super::node::{Dials, Node, TEXT, el, panel};
use super::state::App;
use crate::document::table::{Cell, Datum, Kind, Table};
use crate::document::text;
use crate::tables::export;
use crate::units::format;
use std::rc::Rc;
use std::sync::Arc;

/// The element of a computed result, which still lacks its value and its text.
fn data(datum: &Datum) -> Node {
    el("data").attr("data-model", &datum.model).attr("data-property", &datum.property)
}

/// A cell's content. A computed result is a `<data>` element with its full value.
pub fn content(cell: &Cell) -> Node {
    match (&cell.datum, &cell.href) {
        (Some(datum), _) => data(datum).attr("value", &format::exact(datum.value)).text(&cell.text),
        (None, Some(href)) => el("a").attr("href", href).text(&cell.text),
        (None, None) if cell.kind == Kind::Words => rich(&cell.text),
        (None, None) => cell.text.as_str().into(),
    }
}

/// The style that lines up a number's point with the column's longest `tail`.
fn padding(cell: &Cell, tail: f64) -> String {
    format!("--tail:{}", (20.0 * (tail - cell.tail()).max(0.0)) as u32)
}

fn fill(element: Node, cell: &Cell, tail: f64) -> Node {
    let is_number = cell.kind == Kind::Number;
    let mut class = String::new();
    for (_, name) in
        [(is_number, "number "), (cell.highlighted, "highlighted "), (cell.muted, "muted")]
            .iter()
            .filter(|flag| flag.0)
    {
        class += name;
    }
    element
        .attr_if("class", Some(class.trim_end()).filter(|class| !class.is_empty()))
        .attr_if("style", is_number.then(|| padding(cell, tail)).as_deref())
        .child(content(cell))
}

/// Finds a number in a panel's data, with the longest tail of its column.
pub type Place<T> = Rc<dyn Fn(&T) -> (&Cell, f64)>;

/// Fills `element` with a number that follows a panel's data, which are `now` at present.
pub fn reading<T: 'static>(dials: &Dials<T>, now: &T, element: Node, place: Place<T>) -> Node {
    let own = Rc::clone(&place);
    let with_text = |node| dials.add(node, TEXT, move |all| own(all).0.text.clone());
    let Some(datum) = &place(now).0.datum else { return with_text(element) };
    element.child(dials.add(with_text(data(datum)), "value", move |all| {
        place(all).0.datum.as_ref().map(|datum| format::exact(datum.value)).unwrap_or_default()
    }))
}

/// A table's cell with such a number.
pub fn reading_cell<T: 'static>(dials: &Dials<T>, now: &T, place: Place<T>) -> Node {
    let element = reading(dials, now, el("td.number"), Rc::clone(&place));
    dials.add(element, "style", move |all| {
        let (cell, tail) = place(all);
        padding(cell, tail)
    })
}

pub fn row_header() -> Node {
    el("th").attr("scope", "row")
}

pub fn table(table: &Table) -> Node {
    frame(table, &table.tails(), &|_, _| None)
}

/// A table of plain numbers that change at every keystroke.
pub fn steady(table: Box<dyn Fn() -> Option<Table>>) -> Node {
    type Shown = (Table, Vec<Option<f64>>);
    let shown = move || {
        let table = table().unwrap_or_default();
        let tails = table.tails();
        (table, tails)
    };
    let view = |now: &Shown, dials: &Dials<Shown>| {
        let number = |row: usize, column: usize| {
            let place: Place<Shown> = Rc::new(move |(table, tails)| {
                (&table.rows[row][column], tails[column].unwrap_or(0.0))
            });
            (place(now).0.kind == Kind::Number).then(|| reading_cell(dials, now, place))
        };
        (!now.0.rows.is_empty()).then(|| frame(&now.0, &now.1, &number)).into()
    };
    panel(Box::new(shown), |a, b| a.0.is_like(&b.0), view)
}

/// `own` may make the cell of a row and a column itself.
fn frame(table: &Table, tails: &[Option<f64>], own: &dyn Fn(usize, usize) -> Option<Node>) -> Node {
    let groups = table.groups();
    let mut head = el("thead");
    if !groups.is_empty() {
        let group = |&(title, span): &(&str, usize)| {
            if title.is_empty() {
                el("td")
            } else {
                el("th").attr("scope", "colgroup").child(rich(title))
            }
            .attr("colspan", &span.to_string())
        };
        head = head.child(el("tr.groups").children(groups.iter().map(group).collect()));
    }
    let mut titles = el("tr");
    for (column, tail) in table.columns.iter().zip(tails) {
        let title = el(if tail.is_some() { "th.number" } else { "th" }).attr("scope", "col");
        titles =
            titles.child(title.child(rich(&column.title)).child(el("small").text(column.unit)));
    }
    let mut body = el("tbody");
    for (nth, cells) in table.rows.iter().enumerate() {
        let mut row = el("tr");
        for (index, (cell, tail)) in cells.iter().zip(tails).enumerate() {
            let element =
                || if index == 0 && !cell.text.is_empty() { row_header() } else { el("td") };
            row = row.child(
                own(nth, index).unwrap_or_else(|| fill(element(), cell, tail.unwrap_or(0.0))),
            );
        }
        body = body.child(row);
    }
    let whole = el("table")
        .child(el("caption").child(rich(&table.caption)))
        .child(head.child(titles))
        .child(body);
    el("div.scroll")
        .attr("role", "group")
        .attr("tabindex", "0")
        .attr("aria-label", &text::plain(&table.caption))
        .child(whole)
}

/// A table with its buttons, if it has any.
pub fn exportable(app: App, shown: &Arc<Table>) -> Node {
    let (block, copied, saved) =
        (el("div.table").child(table(shown)), Arc::clone(shown), Arc::clone(shown));
    if !shown.exportable {
        return block;
    }
    let copy = button("Copy", move || app.copy(export::table(&copied, '\t')));
    block.child(
        el("p.actions").child(copy).child(button("CSV", move || {
            browser::download_csv("table", &export::table(&saved, ','))
        })),
    )
}
