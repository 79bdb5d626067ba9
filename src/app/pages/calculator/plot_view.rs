//! The plot, and the buttons that choose its property.

use super::answer_ref::AnswerRef;
use super::plot::{self, ALONG, PLOT};
use crate::app::components::chart::ChartFigure;
use crate::app::components::choices::Radios;
use crate::app::components::words::Rich;
use crate::app::context::{Address, Page};
use crate::app::{browser, text};
use crate::correlations::sweep::Sweep;
use crate::units::Property;
use leptos::prelude::*;
use std::sync::Arc;

/// Plots a property. The view of the last one would not suit it, and is dropped.
pub fn choose_plot(address: Address, property: Property) {
    address.edit(|params| {
        if plot::asked(params) != Some(property) {
            params.retain(|key| !key.starts_with("zoom-") && !key.starts_with("hide-"));
        }
        params.set(PLOT, property.id());
    });
}

/// `current` is the answer that is plotted.
#[component]
pub fn LivePlot(#[prop(into)] current: Signal<AnswerRef>) -> impl IntoView {
    let page = expect_context::<Page>();
    let curves = Memo::new(move |_| {
        current.get().with(|answer| Some(answer.plotted.as_ref()?.curves.clone()))
    });
    let figures = Memo::new(move |_| Some(curves.get()?.figures(&page.catalogue.read())));
    let figure = move |index: usize| {
        Memo::new(move |_| {
            let mark = current.get().with(|answer| Some(answer.plotted.as_ref()?.marks[index]))?;
            Some(Arc::new(plot::marked(&figures.read().as_ref()?[index], mark)))
        })
    };
    let sweep = move || curves.read().as_ref().map(|curves| curves.sweep);
    let options = [("T", "Along ⟨T⟩"), ("p", "Along ⟨p⟩")]
        .map(|(id, label)| (id.to_owned(), label.to_owned()));
    let turn = move |id: String| {
        page.address.edit(|params| {
            params.retain(|key| !key.starts_with("zoom-"));
            params.set(ALONG, &id);
        });
    };
    view! {
        <div class="live" hidden=move || sweep().is_none()>
            <Radios
                name="along"
                label="What changes in the plot"
                options=options.to_vec()
                value=Signal::derive(move || sweep().map(|sweep| sweep.along().id().to_owned()).unwrap_or_default())
                on_change=Callback::new(turn)
                attr:hidden=move || sweep() == Some(Sweep::Saturation)
            />
            <ChartFigure id="values".to_owned() figure=figure(0) />
            <ChartFigure id="errors".to_owned() figure=figure(1) legend_of="values" />
        </div>
    }
}

/// A button for each property that has models. It plots the property, and scrolls to its models.
#[component]
pub fn JumpBar(#[prop(into)] current: Signal<AnswerRef>) -> impl IntoView {
    let address = expect_context::<Address>();
    let properties =
        move |at_saturation| current.get().with(|answer| answer.compared(at_saturation));
    let button = move |property: Property| {
        let jump = move |_| {
            choose_plot(address, property);
            let group = format!("group-{}-{}", current.get().index, property.id());
            request_animation_frame(move || browser::scroll_to(&group, browser::Edge::Top));
        };
        view! {
            <button
                type="button"
                title=property.title()
                aria-pressed=move || current.get().group(property, |group| group.is_plotted).to_string()
                on:click=jump
            >
                <span class="unseen">{format!("Jump to {} ", property.name())}</span>
                <Rich text=text::symbol(property) />
            </button>
        }
    };
    view! {
        <div class="jump" role="group" aria-label="Jump to a property">
            <small hidden=move || properties(false).is_empty()>"Compare"</small>
            <For each=move || properties(false) key=|property| *property children=button />
            <small hidden=move || properties(true).is_empty()>"At saturation"</small>
            <For each=move || properties(true) key=|property| *property children=button />
        </div>
    }
}
