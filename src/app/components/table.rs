//! Tables, with their numbers lined up on the decimal point.

use super::line_switch::LineBox;
use super::words::{Rich, Words};
use crate::app::browser::download;
use crate::app::context::{Notices, Page};
use crate::app::document::figure::LineSwitch;
use crate::app::document::table::{Cell, Column, Kind, Table};
use crate::app::text;
use crate::numerals::format;
use crate::tables::writing::export::Writer;
use leptos::prelude::*;
use std::sync::Arc;
use web_sys::Element;

/// A long table is built only once its fold is opened.
#[component]
pub fn FoldedTable(#[prop(into)] table: Signal<Arc<Table>>) -> impl IntoView {
    let (is_open, set_open) = signal(false);
    let follow = move |event| set_open.set(event_target::<Element>(&event).has_attribute("open"));
    view! {
        <details class="fold of-table" on:toggle=follow>
            <summary><Rich text=table.read_untracked().caption.clone() /></summary>
            <Show when=move || is_open.get()><ExportableTable table /></Show>
        </details>
    }
}

/// A table with its buttons, if it has any.
#[component]
pub fn ExportableTable(#[prop(into)] table: Signal<Arc<Table>>) -> impl IntoView {
    let page = expect_context::<Page>();
    let notices = expect_context::<Notices>();
    let copy = move |_| {
        let mut text = String::new();
        table.read().export(&mut Writer::tabbed(&mut text, page.notation.get().decimal));
        notices.copy(text);
    };
    let save = move |_| {
        let mut text = String::new();
        table.read().export(&mut Writer::csv(&mut text, page.notation.get().decimal));
        download::save_csv("table", &text);
    };
    let actions = table.read_untracked().exportable.then(|| {
        view! {
            <p class="actions">
                <button type="button" on:click=copy>"Copy"</button>
                <button type="button" on:click=save><Words text="Download CSV" /></button>
            </p>
        }
    });
    view! { <div class="table"><TableView table /> {actions}</div> }
}

/// Only its cells follow the signal. A table of [another shape](Table::shape) needs a new view.
#[component]
pub fn TableView(#[prop(into)] table: Signal<Arc<Table>>) -> impl IntoView {
    let first = table.get_untracked();
    let tails = Memo::new(move |_| table.read().tails());
    let title = |(column, tail): (&Column, Option<f64>)| {
        let Column { title, unit, .. } = column.clone();
        view! {
            <th scope="col" class=tail.map(|_| "number")><Rich text=title /> <small><Words text=unit /></small></th>
        }
    };
    let cell = |row: usize, column: usize| {
        let content = Memo::new(move |_| {
            let cell = Cell { line: None, ..table.read().rows.get(row)?.get(column)?.clone() };
            Some((cell, tails.read().get(column)?.unwrap_or(0.0)))
        });
        // It changes apart from its cell, so that its box keeps the focus.
        let line = first.rows[row].get(column).and_then(|cell| cell.line.as_ref()).map(|_| {
            Signal::derive(move || Some(*table.read().rows.get(row)?.get(column)?.line.clone()?))
        });
        move || {
            let (cell, tail) = content.get()?;
            Some(
                view! { <TableCell is_header=column == 0 && !cell.text.is_empty() cell tail line /> },
            )
        }
    };
    let columns = 0..first.columns.len();
    let row =
        |row| view! { <tr>{columns.clone().map(|column| cell(row, column)).collect_view()}</tr> };
    let titles = first.columns.iter().zip(tails.get_untracked()).map(title).collect_view();
    let rows = (0..first.rows.len()).map(row).collect_view();
    let groups = first.groups();
    let caption = first.caption.clone();
    view! {
        <div class="scroll" role="group" tabindex="0" aria-label=text::plain(&first.caption)>
            <table>
                <caption><Rich text=caption /></caption>
                <thead>
                    <GroupTitles groups />
                    <tr>{titles}</tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

/// The titles above several columns, each with how many it spans.
#[component]
fn GroupTitles(groups: Vec<(String, usize)>) -> impl IntoView {
    let group = |(text, span): (String, usize)| {
        if text.is_empty() {
            view! { <td colspan=span></td> }.into_any()
        } else {
            view! { <th scope="colgroup" colspan=span><Rich text /></th> }.into_any()
        }
    };
    (!groups.is_empty())
        .then(|| view! { <tr class="groups">{groups.into_iter().map(group).collect_view()}</tr> })
}

#[component]
fn TableCell(
    cell: Cell,
    tail: f64,
    is_header: bool,
    line: Option<Signal<Option<LineSwitch>>>,
) -> impl IntoView {
    let is_number = cell.kind == Kind::Number;
    let flags = [(is_number, "number"), (cell.highlighted, "highlighted"), (cell.muted, "muted")];
    let classes: Vec<&str> =
        flags.into_iter().filter_map(|(holds, name)| holds.then_some(name)).collect();
    let class = (!classes.is_empty()).then(|| classes.join(" "));
    let style = is_number.then(|| padding(&cell, tail));
    if is_header {
        let line = line.map(|line| view! { <LineBox name=cell.text.clone() line /> });
        view! { <th scope="row" class=class style=style>{line}<CellContent cell /></th> }.into_any()
    } else {
        view! { <td class=class style=style><CellContent cell /></td> }.into_any()
    }
}

/// A computed result is a `<data>` element with its full value.
#[component]
pub fn CellContent(cell: Cell) -> impl IntoView {
    match (cell.datum, cell.href) {
        (Some(datum), _) => view! {
            <data translate="no" data-model=datum.model data-property=datum.property value=format::exact(datum.value)>
                {cell.text}
            </data>
        }
        .into_any(),
        (None, Some(href)) => view! { <a href=href><Words text=cell.text /></a> }.into_any(),
        (None, None) => match cell.kind {
            Kind::Words => view! { <Rich text=cell.text /> }.into_any(),
            Kind::Verbatim => view! { <Words text=cell.text /> }.into_any(),
            Kind::Number => view! { <span translate="no">{cell.text}</span> }.into_any(),
        },
    }
}

/// The style that lines up a number's point with its column's longest `tail`.
fn padding(cell: &Cell, tail: f64) -> String {
    format!("--tail:{}", (20.0 * (tail - cell.tail()).max(0.0)) as u32)
}
