//! The tables of formulas. A row opens to its formula, source and errata.

use super::answer::Answer;
use super::answer_ref::AnswerRef;
use super::asked::{self, OUTSIDE};
use super::compare::{Comparison, FormulaRow, MAIN};
use super::number_view::{Error, Number, UnitOf};
use super::plot_view::Plots;
use crate::app::components::later::from_later_part;
use crate::app::components::line_switch::LineBox;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::context::{Address, Page};
use crate::app::text;
use crate::booklet::TABLES;
use crate::correlations::pressure::formulas_behind;
use crate::if97::IF97;
use crate::units::Property::{self, LatentHeat, Pressure};
use leptos::prelude::*;

/// One table of an answer.
#[derive(Clone, Copy)]
struct TableRef {
    answer_ref: AnswerRef,
    columns: StoredValue<Vec<Property>>,
}

impl TableRef {
    fn with<T: Default>(self, read: impl FnOnce(&Comparison) -> T) -> T {
        self.answer_ref.table(&self.columns.read_value(), read)
    }
}

/// Those tables of the answer whose columns pass a test.
#[component]
pub fn Comparisons(answer_ref: AnswerRef, only: fn(&[Property]) -> bool) -> impl IntoView {
    let tables = answer_ref.memo(move |answer| {
        let all = answer.comparisons.iter().map(|table| table.columns.clone());
        all.filter(|columns| only(columns)).collect::<Vec<_>>()
    });
    view! {
        <For each=move || tables.get() key=Vec::clone let:columns>
            <ComparisonTable answer_ref columns />
        </For>
    }
}

#[component]
pub fn ComparisonTable(answer_ref: AnswerRef, columns: Vec<Property>) -> impl IntoView {
    let table = TableRef { answer_ref, columns: StoredValue::new(columns.clone()) };
    let lines = Memo::new(move |_| table.with(Comparison::lines));
    let is_main = columns == MAIN;
    let is_list = columns.len() == 1;
    let names: Vec<&str> = columns.iter().map(|column| column.name()).collect();
    let head = move |property| view! { <ColumnHead answer_ref property is_list /> };
    view! {
        <table
            class="comparison"
            class:main=is_main
            class:list=is_list
            class:matrix=!is_list
            aria-label=format!("Formulas for {}", names.join(", "))
        >
            <thead>
                <tr class="heads">
                    <th scope="col" class="corner"><span class:unseen=is_main || is_list>"Formula"</span></th>
                    {columns.into_iter().map(head).collect_view()}
                </tr>
            </thead>
            {is_main.then(|| view! { <StandardRow answer_ref /> })}
            <ByHand table />
            <tbody><Rows table lines /></tbody>
        </table>
    }
}

#[component]
fn Rows(table: TableRef, lines: Memo<Vec<Option<FormulaRow>>>) -> impl IntoView {
    let line = move |line: Option<FormulaRow>| match line {
        Some(row) => view! { <FormulaRows table row /> }.into_any(),
        None => view! { <OutsideLine table /> }.into_any(),
    };
    view! { <For each=move || lines.get() key=Option::clone children=line /> }
}

/// The row of the printed tables. Its look-up has fields, so it stays while the row is built anew.
#[component]
fn ByHand(table: TableRef) -> impl IntoView {
    let (page, answer_ref) = (expect_context::<Page>(), table.answer_ref);
    let lines = Memo::new(move |_| {
        table.with(|table| table.by_hand.iter().cloned().map(Some).collect::<Vec<_>>())
    });
    let opened = Memo::new(move |_| {
        lines.read().first()?.as_ref()?.opened(&answer_ref.calculation.read().asked)
    });
    let asked = Signal::derive(move || answer_ref.with(|answer| answer.question).zip(opened.get()));
    view! {
        <tbody class="by-hand">
            <Rows table lines />
            // The look-up has a slide of its own.
            <Show when=move || opened.get().is_some() && !page.shows_slides()>
                <tr class="details">
                    <td colspan=table.columns.read_value().len() + 1>
                        {from_later_part(move |part| (part.look_up)(asked))}
                    </td>
                </tr>
            </Show>
        </tbody>
    }
}

#[component]
fn ColumnHead(answer_ref: AnswerRef, property: Property, is_list: bool) -> impl IntoView {
    let title =
        if is_list { format!("Formulas for {}", property.name()) } else { property.title() };
    // In a narrow column, "Vapour" and the symbol say enough.
    let is_shortened = property.is_saturation() && property != LatentHeat && !is_list;
    let name = title.split(' ').next().filter(|_| is_shortened).unwrap_or(&title).to_owned();
    // IF97's pressure stands beside the title, which is too far away for comparing.
    let standard = (property == Pressure).then(|| {
        let text = move |answer: &Answer| Some(answer.results.find(IF97, property)?.text(answer.notation));
        view! { <span class="beside"><Words text="IF97 gives " /><strong translate="no">{move || answer_ref.with(text)}</strong></span> }
    });
    view! {
        <th scope="col" class="head">
            <Plots answer_ref property>
                <span><span class="name"><Words text=name /></span> " " <Rich text=text::symbol(property) /></span> " "
                <UnitOf answer_ref property />
            </Plots>
            {standard}
        </th>
    }
}

/// The standard's own values, which are the answer.
#[component]
fn StandardRow(answer_ref: AnswerRef) -> impl IntoView {
    let standard = answer_ref.standard;
    // The style sheet makes long numbers smaller, so that they fit their columns.
    let longest = answer_ref.memo(move |answer: &Answer| {
        let findings =
            MAIN.iter().filter_map(|&property| answer.results.find(standard.id, property));
        findings
            .map(|finding| answer.notation.number(finding.property, finding.value).chars().count())
            .max()
    });
    let cell = move |property| {
        view! {
            <td class="answer" class:plotted=move || answer_ref.plotted() == Some(property)>
                // A phone has these values apart from the heads of their columns.
                <span class="label" aria-hidden="true"><Rich text=text::titled(property) /></span>
                <Number answer_ref model=standard.id property /> " "
                <UnitOf answer_ref property attr:aria-hidden="true" />
            </td>
        }
    };
    view! {
        <tbody class="standard">
            <tr class="standard-row" style=move || longest.get().map(|letters| format!("--letters:{letters}"))>
                <th scope="row" class="standard-name">
                    <Words text=standard.name /> " "
                    <small title="IF97 divides the states of water into five regions, each with its own equation.">
                        <LiveWords text=move || answer_ref.with(|answer| answer.description.region.clone()) />
                    </small>
                </th>
                {MAIN.map(cell)}
            </tr>
        </tbody>
    }
}

/// The line under which the formulas that are out of range fold.
#[component]
fn OutsideLine(table: TableRef) -> impl IntoView {
    let address = expect_context::<Address>();
    let is_unfolded = move || table.with(|table| table.is_unfolded);
    let columns = table.columns.get_value();
    let first = columns[0];
    let toggle = move |_| {
        // The key implies a plot, so the link must name the one that is to stay.
        if let Some(plotted) = table.answer_ref.plotted() {
            address.edit(|params| asked::plot(params, plotted));
        }
        address.set(OUTSIDE, if is_unfolded() { "" } else { first.id() });
    };
    view! {
        <tr class="outside">
            <td colspan=columns.len() + 1>
                <button type="button" aria-expanded=move || is_unfolded().to_string() on:click=toggle>
                    <LiveWords text=move || format!("{} more, out of range here", table.with(|table| table.outside_count)) />
                </button>
            </td>
        </tr>
    }
}

/// A model's results, and below them its details.
#[component]
fn FormulaRows(table: TableRef, row: FormulaRow) -> impl IntoView {
    let address = expect_context::<Address>();
    let answer_ref = table.answer_ref;
    let FormulaRow { id, name, caveat, is_standard, outside, valued, .. } = row.clone();
    let row = StoredValue::new(row);
    let opened = Memo::new(move |_| row.read_value().opened(&answer_ref.calculation.read().asked));
    // A click on a cell opens the formula of its column, and one on the name that of the plot.
    let toggle = move |clicked: Option<Property>| {
        let FormulaRow { id, properties, .. } = &*row.read_value();
        let mut wanted = [clicked, opened.get(), answer_ref.plotted()].into_iter().flatten();
        let property =
            wanted.find(|property| properties.contains(property)).unwrap_or(properties[0]);
        let is_open = opened.get() == Some(property);
        address.edit(|params| {
            if is_open {
                asked::plot_alone(params, property)
            } else {
                asked::open(params, id, property)
            }
        });
    };
    let cell = |property: Property| {
        let numbers = valued.contains(&property).then(|| {
            view! { <Number answer_ref model=id.clone() property /> " " <Error answer_ref model=id.clone() property /> }
        });
        view! {
            <td
                class="numbers-cell"
                data-symbol=property.id()
                class:plotted=move || answer_ref.plotted() == Some(property)
                on:click=move |_| toggle(Some(property))
            >
                {numbers}
            </td>
        }
    };
    let line = Signal::derive(move || {
        let FormulaRow { id, properties, .. } = &*row.read_value();
        answer_ref.calculation.read().plotted.line_of(id, properties)
    });
    let cells = table.columns.get_value().into_iter().map(cell).collect_view();
    view! {
        <tr
            class="formula-row"
            class:muted=outside.is_some()
            class:second-standard=is_standard
            class:open=move || opened.get().is_some()
        >
            <th scope="row" class="formula-name" on:click=move |_| toggle(None)>
                <button type="button" aria-expanded=move || opened.get().is_some().to_string()><Words text=name.clone() /></button>
                {(!caveat.is_empty()).then(|| view! { " " <small class="caveat"><Words text=caveat /></small> })}
                {outside.clone().map(|text| view! { <small><Words text /></small> })}
                <LineBox name line />
            </th>
            {cells}
        </tr>
        {move || opened.get().filter(|_| id != TABLES).map(|property| view! { <Details table row=row.get_value() property /> })}
    }
}

#[component]
fn Details(table: TableRef, row: FormulaRow, property: Property) -> impl IntoView {
    let page = expect_context::<Page>();
    let answer_ref = table.answer_ref;
    let FormulaRow { id, name, printed, .. } = row;
    let given = formulas_behind(property);
    let solved = if given == property { "" } else { ", solved for the pressure" };
    let title = format!("{name}: the formula for the {}{solved}", given.name());
    let id = StoredValue::new(id);
    let notation = answer_ref.memo(|answer| answer.notation);
    let about = move || {
        let notation = notation.get();
        let model = page.catalogue.read_untracked().get(&id.read_value())?.clone();
        Some(from_later_part(move |part| (part.about_model)(&model, given, notation)))
    };
    let plots = move || {
        table.with(|table| table.plots_href(&id.read_value(), property, answer_ref.notation()))
    };
    let misprint = answer_ref
        .memo(move |answer| printed.clone().filter(|id| answer.results.has(id, property)));
    let as_printed = move |model: String| {
        view! {
            <p>
                "As printed, the formula gives "
                <Number answer_ref model=model.clone() property /> " " <UnitOf answer_ref property />
                ", an error of " <Error answer_ref model property /> "."
            </p>
        }
    };
    view! {
        <tr class="details">
            <td colspan=table.columns.read_value().len() + 1>
                <p class="heading">
                    <strong><Words text=title /></strong>
                    <a href=plots><Words text=format!("Error plots of {name}") /></a>
                </p>
                {move || misprint.get().map(as_printed)}
                {about}
            </td>
        </tr>
    }
}
