//! The Calculator page.

use super::comparison::comparison;
use super::state_input::StateInput;
use crate::app::browser;
use crate::app::fields::radios;
use crate::app::inputs::{button, rich};
use crate::app::state::App;
use crate::app::table::table;
use crate::calculator::{Calculation, PICK, compare, describe, sketch};
use crate::if97::State;
use leptos::prelude::*;

pub fn page(app: App) -> AnyView {
    browser::set_title("Calculator");
    let input = StateInput::new(app);
    let calculation = input.calculation;
    let count = Memo::new(move |_| {
        calculation
            .with(|calculation| calculation.states.len().max(calculation.saturated.iter().count()))
    });
    let states = move || {
        let count = count.get();
        let several = (count > 1).then(|| view! { <p class="several">{format!("{count} states have these values. Each is shown below.")}</p> });
        (
            several,
            (0..count)
                .map(|index| untrack(|| state(app, calculation, index, count)))
                .collect_view(),
        )
    };
    view! { <h1 class="unseen">"Calculator"</h1><div class="calculator">{input.view()}{states}</div> }.into_any()
}

/// One solution. While the quality is still wanted, it has only its two phases.
fn state(app: App, calculation: Memo<Calculation>, index: usize, count: usize) -> AnyView {
    let state =
        Memo::new(move |_| calculation.with(|calculation| calculation.states.get(index).copied()));
    let anchor = Memo::new(move |_| state.get().or_else(|| calculation.with(Calculation::current)));
    let name = move || {
        let (name, region) = state
            .get()
            .map_or(("Saturated", 4), |state| (describe::phase_name(&state), state.region() as u8));
        let number = if count > 1 { format!("{}. ", index + 1) } else { String::new() };
        view! { {format!("{number}{name} ")}<small>{format!("IF97 region {region}")}</small> }
    };
    let reason = move || {
        state.get().map_or_else(
            || rich("Liquid and vapour can both be present."),
            |state| rich(&calculation.with(|calculation| describe::reason(&state, calculation))),
        )
    };
    let is_picked =
        Memo::new(move |_| count == 1 || calculation.with(|calculation| calculation.pick == index));
    let pick = move || {
        (!is_picked.get()).then(|| {
            button("Keep this one when switching the pair", move || {
                app.address.set(PICK, &(index + 1).to_string())
            })
        })
    };
    let phases = move || {
        Some(table(&describe::both_phases(
            &describe::phases_beside(&anchor.get()?)?,
            app.style.get(),
        )))
    };
    let groups = Memo::new(move |_| {
        state.get().map_or(Vec::new(), |state| {
            compare::at_state(&app.catalogue.get(), &state, app.style.get())
        })
    });
    let folded = Memo::new(move |_| compare::folded(&app.catalogue.get(), &state.get()?));
    let reduced =
        move || state.get().filter(State::is_vapour).map(|state| rich(&describe::reduced(&state)));
    view! {
        <section class="state" class:several-states={count > 1} data-state=(index + 1).to_string()>
            <div class="phase">
                <div><h2 aria-live="polite">{name}</h2><p>{reason}</p>{pick}</div>
                {sketch(anchor)}
            </div>
            <div class="own">
                <div class="properties">{move || state.get().map(|state| table(&describe::properties(&state, app.style.get())))}</div>
            </div>
            <div class="others">
                <div class="both">{phases}</div>
                {comparison(app, groups)}
                <p class="reduced">{reduced}</p>
                {move || folded.get().map(|(why, names)| view! { <details class="folded"><summary>{why}</summary><p>{names}</p></details> })}
            </div>
            {saturation(app, calculation, anchor, index)}
        </section>
    }
    .into_any()
}

fn saturation(
    app: App,
    calculation: Memo<Calculation>,
    state: Memo<Option<State>>,
    index: usize,
) -> AnyView {
    let prefers_pressure = Memo::new(move |_| app.address.get("sat").as_deref() == Some("p"));
    let choice = Memo::new(move |_| {
        Some(compare::choose_saturation(
            &state.get()?,
            prefers_pressure.get(),
            calculation.with(|calculation| calculation.prose),
        ))
    });
    let line = Memo::new(move |_| choice.with(|choice| choice.as_ref()?.line));
    let can_switch = Memo::new(move |_| {
        choice.with(|choice| choice.as_ref().is_some_and(|choice| choice.can_switch))
    });
    let switch = move || {
        let options = [("T", "At this ⟨T⟩"), ("p", "At this ⟨p⟩")]
            .map(|(id, label)| (id.to_owned(), label.to_owned()))
            .into();
        let chosen =
            Signal::derive(move || if prefers_pressure.get() { "p" } else { "T" }.to_owned());
        radios(
            &format!("saturation-{index}"),
            "Saturation",
            options,
            chosen,
            Callback::new(move |id: String| app.address.set("sat", &id)),
        )
    };
    let groups = Memo::new(move |_| {
        line.get().map_or(Vec::new(), |line| {
            compare::at_saturation(&app.catalogue.get(), &line, app.style.get())
        })
    });
    view! {
        <div class="saturation-title">
            <h2>"At saturation"</h2>
            {move || can_switch.get().then(switch)}
            <p>{move || choice.with(|choice| choice.as_ref().map(|choice| choice.sentence.clone()))}</p>
        </div>
        <div class="own properties">{move || line.get().map(|line| table(&describe::saturation_properties(&line, app.style.get())))}</div>
        <div class="others">{comparison(app, groups)}</div>
    }
    .into_any()
}

/// The state on a small p–T sketch.
fn sketch(state: Memo<Option<State>>) -> AnyView {
    let line: Vec<String> =
        sketch::saturation_line().iter().map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
    let path = format!("M{}", line.join("L"));
    let critical = format!("M{}h0", line.last().map_or("", String::as_str));
    let dot = move || {
        state
            .get()
            .map(|state| sketch::place(state.t, state.p))
            .map(|(x, y)| format!("M{x:.1} {y:.1}h0"))
    };
    let words = [
        ("8", "17", "liquid"),
        ("78", "72", "vapour"),
        ("88", "12", "supercritical"),
        ("-11", "10", "p"),
        ("141", "108", "T"),
    ];
    view! {
        <svg class="sketch" role="img" aria-label="The state on a sketch of log pressure against temperature" viewBox=format!("-12 0 {} {}", sketch::WIDTH + 12.0, sketch::HEIGHT + 13.0)>
            <path class="axes" d=format!("M0 0V{}H{}", sketch::HEIGHT, sketch::WIDTH) />
            <path class="line" d=path />
            <path class="critical" d=critical />
            {words.map(|(x, y, word)| view! { <text x=x y=y>{word}</text> })}
            <path class="dot" d=dot />
        </svg>
    }
    .into_any()
}
