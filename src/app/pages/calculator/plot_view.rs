//! The plot, and the buttons that choose what it shows.

use super::answer_ref::AnswerRef;
use super::asked;
use super::content::Calculation;
use crate::app::browser;
use crate::app::components::chart::ChartFigure;
use crate::app::components::choices::Radios;
use crate::app::context::Page;
use crate::app::link::Params;
use crate::units::Property;
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn LivePlot(calculation: ReadSignal<Calculation>) -> impl IntoView {
    let page = expect_context::<Page>();
    let plotted = Memo::new(move |_| calculation.read().plotted.clone());
    let curves = Memo::new(move |_| (plotted.read().curves.clone(), plotted.read().notation));
    let unmarked = Memo::new(move |_| {
        let (curves, notation) = curves.get();
        curves.figure(&page.catalogue.read(), notation)
    });
    let figure = Memo::new(move |_| Some(Arc::new(plotted.read().marked(&unmarked.read()))));
    let along = move || curves.read().0.along();
    let options = [("T", "Along ⟨T⟩"), ("p", "Along ⟨p⟩")]
        .map(|(id, label)| (id.to_owned(), label.to_owned()));
    view! {
        <div class="live">
            <ChartFigure figure follows_state=true>
                <Radios
                    name="along"
                    label="What changes in the plot"
                    options=options.to_vec()
                    value=Signal::derive(move || along().map_or("", Property::id).to_owned())
                    on_change=Callback::new(move |id: String| page.address.edit(|params| asked::turn_plot(params, &id)))
                    attr:hidden=move || along().is_none()
                />
            </ChartFigure>
        </div>
    }
}

/// Changes the plot. Where that stands below the results, as on a phone, the page goes to it.
pub fn show_plot(page: Page, change: impl FnOnce(&mut Params)) {
    page.address.edit(change);
    if !page.display.read_untracked().is_wide {
        request_animation_frame(|| browser::find(".live").iter().for_each(browser::scroll_to));
    }
}

/// A property's name or value, which plots it. It is plain text for a state that has no such plot.
#[component]
pub fn Plots(answer_ref: AnswerRef, property: Property, children: Children) -> impl IntoView {
    let page = expect_context::<Page>();
    if !untrack(|| answer_ref.with(|answer| answer.can_plot(property))) {
        return view! { <span class="chooser">{children()}</span> }.into_any();
    }
    view! {
        <button
            type="button"
            class="chooser"
            title=format!("Plot the {}", property.name())
            aria-pressed=move || (answer_ref.plotted() == Some(property)).to_string()
            on:click=move |_| show_plot(page, |params| asked::plot(params, property))
        >
            {children()}
        </button>
    }
    .into_any()
}
