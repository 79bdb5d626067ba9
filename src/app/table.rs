//! Tables, with their numbers lined up on the decimal point.

use super::browser;
use super::inputs::{button, rich};
use super::node::{Node, el};
use super::state::App;
use crate::document::table::{Cell, Kind, Table};
use crate::document::text;
use crate::tables::export;
use crate::units::format;
use std::sync::Arc;

/// A cell's content. A computed result is a `<data>` element with its full value.
pub fn content(cell: &Cell) -> Node {
    match (&cell.datum, &cell.href) {
        (Some(datum), _) => el("data")
            .attr("data-model", &datum.model)
            .attr("data-property", &datum.property)
            .attr("value", &format::exact(datum.value))
            .text(&cell.text),
        (None, Some(href)) => el("a").attr("href", href).text(&cell.text),
        (None, None) if cell.kind == Kind::Words => rich(&cell.text),
        (None, None) => cell.text.as_str().into(),
    }
}

/// Fills `element` with a cell. A number is padded so that its point lines up with the
/// column's longest `tail`.
pub fn fill(element: Node, cell: &Cell, tail: f64) -> Node {
    let is_number = cell.kind == Kind::Number;
    let mut class = String::new();
    for (_, name) in
        [(is_number, "number "), (cell.highlighted, "highlighted "), (cell.muted, "muted")]
            .iter()
            .filter(|flag| flag.0)
    {
        class += name;
    }
    let padding = format!("--tail:{}", (20.0 * (tail - cell.tail()).max(0.0)) as u32);
    element
        .attr_if("class", Some(class.trim_end()).filter(|class| !class.is_empty()))
        .attr_if("style", is_number.then_some(&padding))
        .child(content(cell))
}

pub fn row_header() -> Node {
    el("th").attr("scope", "row")
}

pub fn table(table: &Table) -> Node {
    let (tails, groups) = (table.tails(), table.groups());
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
    for (column, tail) in table.columns.iter().zip(&tails) {
        let title = el(if tail.is_some() { "th.number" } else { "th" }).attr("scope", "col");
        titles =
            titles.child(title.child(rich(&column.title)).child(el("small").text(column.unit)));
    }
    let mut body = el("tbody");
    for cells in &table.rows {
        let mut row = el("tr");
        for (index, (cell, tail)) in cells.iter().zip(&tails).enumerate() {
            let element = if index == 0 && !cell.text.is_empty() { row_header() } else { el("td") };
            row = row.child(fill(element, cell, tail.unwrap_or(0.0)));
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
