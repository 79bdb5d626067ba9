//! The properties that stand outside the tables of formulas.

use super::answer::{Answer, METASTABLE};
use super::answer_ref::AnswerRef;
use super::describe;
use super::number_view::{Number, UnitOf};
use super::plot_view::Plots;
use crate::app::components::table::TableView;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::text;
use crate::units::Property;
use leptos::prelude::*;

/// Each property's name above its value. One that the state lacks says why.
#[component]
pub fn PropertyGrid(
    answer_ref: AnswerRef,
    list: fn(&Answer) -> Vec<Property>,
    /// The id of another model than the answer's standard.
    #[prop(optional)]
    model: Option<&'static str>,
) -> impl IntoView {
    let id = model.unwrap_or(answer_ref.standard.id);
    let items = answer_ref.memo(move |answer| {
        let lack = |property| {
            answer
                .state
                .filter(|_| !answer.results.has(id, property))
                .map(|state| describe::why_missing(&state))
        };
        list(answer).into_iter().map(|property| (property, lack(property))).collect::<Vec<_>>()
    });
    let item = move |(property, lack): (Property, Option<&'static str>)| {
        let value = match lack {
            Some(why) => view! { <small>{why}</small> }.into_any(),
            None => {
                view! { <Number answer_ref model=id property /> " " <UnitOf answer_ref property /> }
                    .into_any()
            }
        };
        let content = view! {
            <span class="name"><Words text=property.title() /></span> " "
            <span class="value"><Rich text=text::symbol(property) /> " " {value}</span>
        };
        match model {
            Some(_) => view! { <li><span class="chooser">{content}</span></li> }.into_any(),
            None => view! { <li><Plots answer_ref property>{content}</Plots></li> }.into_any(),
        }
    };
    view! { <ul class="properties">{move || items.get().into_iter().map(item).collect_view()}</ul> }
}

/// What few users need, each part folded under its name.
#[component]
pub fn Folds(answer_ref: AnswerRef) -> impl IntoView {
    let remarks = answer_ref.memo(|answer| answer.description.remarks.clone());
    view! {
        <details class="more" hidden=move || answer_ref.with(|answer| answer.more().is_empty())>
            <summary>"More about this state"</summary>
            <PropertyGrid answer_ref list=Answer::more />
            <p>{move || view! { <Rich text=remarks.get() /> }}</p>
            <p><LiveWords text=move || answer_ref.with(|answer| answer.description.unsuited.clone()) /></p>
            <p><Words text="To see how sure these values are, give an input its uncertainty, as in 200 +- 1." /></p>
        </details>
        <details class="more" hidden=move || answer_ref.with(|answer| answer.metastable().is_empty())>
            <summary>"Metastable vapour: steam that has not yet condensed"</summary>
            <PropertyGrid answer_ref list=Answer::metastable model=METASTABLE />
        </details>
    }
}

/// Each input's share of the uncertainties, folded under how the inputs were read.
#[component]
pub fn Shares(answer_ref: AnswerRef) -> impl IntoView {
    let summary = answer_ref.memo(|answer| answer.band.summary.clone());
    let table = answer_ref.memo(|answer| answer.band.shares.clone());
    view! {
        <Show when=move || table.read().is_some()>
            <details class="more shares">
                <summary>{move || view! { <Rich text=summary.get() /> }}</summary>
                {move || table.get().map(|table| view! { <TableView table /> })}
            </details>
        </Show>
    }
}

/// Where ice melts and sublimes. It is unfolded for a state close to either.
#[component]
pub fn IceTable(answer_ref: AnswerRef) -> impl IntoView {
    let table = answer_ref.memo(|answer| Some(answer.ice.as_ref()?.table.clone()));
    let is_near =
        answer_ref.memo(|answer| answer.ice.as_ref().is_some_and(|ice| ice.sentence.is_some()));
    let is_empty = move || table.read().as_ref().is_none_or(|table| table.rows.is_empty());
    view! {
        <details class="more" hidden=is_empty prop:open=is_near>
            <summary>"Melting and sublimation"</summary>
            {move || table.get().map(|table| view! { <TableView table /> })}
        </details>
    }
}
