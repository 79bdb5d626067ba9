//! Tables, with their numbers lined up on the decimal point.

use super::browser;
use super::inputs::{button, rich};
use super::state::App;
use crate::document::table::{Cell, Kind, Table};
use crate::document::text;
use crate::tables::export;
use crate::units::format;
use leptos::prelude::*;
use std::sync::Arc;

/// A cell's content. A computed result is a `<data>` element with its full value.
pub fn content(cell: &Cell) -> AnyView {
    let text = || cell.text.clone();
    match (&cell.datum, &cell.href) {
        (Some(datum), _) => {
            view! { <data data-model=datum.model.clone() data-property=datum.property.clone() value=format::exact(datum.value)>{text()}</data> }.into_any()
        }
        (None, Some(href)) => view! { <a href=href.clone()>{text()}</a> }.into_any(),
        (None, None) if cell.kind == Kind::Words => rich(&cell.text),
        (None, None) => text().into_any(),
    }
}

/// The padding that brings a number's point in line with the column's longest `tail`.
pub fn alignment(cell: &Cell, tail: f64) -> String {
    // A very long neighbour is left to stick out.
    format!("--tail:{}", (20.0 * (tail - cell.tail()).clamp(0.0, 9.0)) as u32)
}

fn cell(cell: &Cell, tail: Option<f64>, is_first: bool) -> AnyView {
    let flags = [
        (cell.kind == Kind::Number, "number "),
        (cell.highlighted, "highlighted "),
        (cell.muted, "muted"),
    ];
    let class: String = flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1).collect();
    let style = tail.filter(|_| cell.kind == Kind::Number).map(|tail| alignment(cell, tail));
    if is_first && !cell.text.is_empty() {
        view! { <th scope="row" class=class style=style>{content(cell)}</th> }.into_any()
    } else {
        view! { <td class=class style=style>{content(cell)}</td> }.into_any()
    }
}

pub fn table(table: &Table) -> AnyView {
    let tails = table.tails();
    let group = |(title, span): (&str, usize)| match title {
        "" => view! { <td colspan=span.to_string()></td> }.into_any(),
        _ => view! { <th scope="colgroup" colspan=span.to_string()>{rich(title)}</th> }.into_any(),
    };
    let groups = Some(table.groups()).filter(|groups| !groups.is_empty());
    let groups = groups.map(
        |groups| view! { <tr class="groups">{groups.into_iter().map(group).collect_view()}</tr> },
    );
    let columns = table.columns.iter().zip(&tails).map(|(column, tail)| {
        view! { <th scope="col" class=tail.map(|_| "number")>{rich(&column.title)}<small>{column.unit}</small></th> }
    });
    let row = |row: &Vec<Cell>| {
        let cells = row
            .iter()
            .zip(&tails)
            .enumerate()
            .map(|(index, (each, tail))| cell(each, *tail, index == 0));
        view! { <tr>{cells.collect_view()}</tr> }
    };
    view! {
        <div class="scroll" role="group" tabindex="0" aria-label=text::plain(&table.caption)>
            <table>
                <caption>{rich(&table.caption)}</caption>
                <thead>{groups}<tr>{columns.collect_view()}</tr></thead>
                <tbody>{table.rows.iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

/// A table with its buttons, if it has any.
pub fn exportable(app: App, shown: &Arc<Table>) -> AnyView {
    let (copied, saved) = (Arc::clone(shown), Arc::clone(shown));
    let actions = shown.exportable.then(|| {
        view! {
            <p class="actions">
                {button("Copy", move || app.copy(export::table(&copied, '\t')))}
                {button("CSV", move || browser::download_csv("table", &export::table(&saved, ',')))}
            </p>
        }
    });
    view! { <div class="table">{table(shown)}{actions}</div> }.into_any()
}
