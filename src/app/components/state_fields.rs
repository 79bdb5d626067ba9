//! The two fields that fix a state, shared by the calculator and the diagrams.

use super::boiling_note::BoilingNote;
use super::choices::Select;
use super::entry::{Doubt, Entry, Label, Message, QuantityInput};
use super::layout::Refusal;
use super::words::LiveWords;
use crate::app::context::{Page, Screen};
use crate::app::form::state_form::edit::SLIDER_END;
use crate::app::form::state_form::{StateForm, StateInput, pairs};
use crate::app::link::Params;
use crate::app::link::state_keys::{QUALITY, with_state};
use crate::app::{browser, text};
use crate::if97::PAIRS;
use crate::units::Property;
use crate::units::unit::{FRACTION, Unit};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use web_sys::{Element, KeyboardEvent};

const IDS: [&str; 2] = ["first-input", "second-input"];

/// One of the two fields.
#[derive(Clone, Copy)]
struct StateField {
    index: usize,
    input: Memo<StateInput>,
    entry: Entry,
}

impl StateField {
    fn new(page: Page, given: Memo<StateForm>, index: usize) -> Self {
        let input = Memo::new(move |_| given.read().inputs[index].clone());
        let set = move |text: String| {
            let state =
                given.read_untracked().params().with(input.get_untracked().property.id(), &text);
            set_state(page, &state);
        };
        let entry =
            Entry::new(IDS[index], move || input.get().text, set, move || input.get().error);
        Self { index, input, entry }
    }

    /// Takes `size` steps if the key is one of the two.
    fn sweep(self, event: &KeyboardEvent, [up, down]: [&str; 2], size: f64) {
        let steps = match event.key() {
            key if key == up => size,
            key if key == down => -size,
            _ => return,
        };
        if let Some(text) = self.input.get_untracked().stepped(steps) {
            event.prevent_default();
            self.entry.set.run(text);
        }
    }
}

fn set_state(page: Page, state: &Params) {
    page.address.edit(|params| *params = with_state(params, state));
}

#[component]
pub fn StateFields(given: Memo<StateForm>) -> impl IntoView {
    let page = expect_context::<Page>();
    page.on_new_units(move || {
        let converted = given.read_untracked().converted(&page.params.read_untracked());
        set_state(page, &converted);
    });
    let screen = expect_context::<Screen>();
    let fields = [0, 1].map(|index| StateField::new(page, given, index));
    // On a projector the arrow keys sweep without a field having to be found first. Without Shift,
    // the two sideways ones are the clicker's, and do not get this far.
    let _ = use_event_listener(window(), ev::keydown, move |event| {
        let is_free = browser::is_shortcut(&event) && browser::find("input:focus").is_none();
        if screen.projector.get_untracked() && is_free {
            fields[0].sweep(&event, ["ArrowRight", "ArrowLeft"], 1.0);
            fields[1].sweep(&event, ["ArrowUp", "ArrowDown"], 1.0);
        }
    });
    let named_fields = move || {
        fields.map(|field| {
            let property = field.input.read().property;
            (field, property, page.notation.get().unit_of(property))
        })
    };
    let refusal = Memo::new(move |_| given.read().refusal.clone());
    let remark = Memo::new(move |_| given.read().boiling_remark());
    let saturate = Callback::new(move |changes| {
        let mut state = given.read_untracked().params();
        state.apply(&changes);
        set_state(page, &state);
    });
    view! {
        <div class="state-input">
            <PairMenu given />
            <For each=named_fields key=|(field, property, unit)| (field.index, *property, unit.symbol) let((field, property, preferred))>
                <ValueField field property preferred />
            </For>
            <Message entry=fields[0].entry />
            <Message entry=fields[1].entry />
            {fields.map(|field| view! { <Doubt entry=field.entry doubt=Memo::new(move |_| field.input.read().doubt.clone()) /> })}
            {move || refusal.get().map(|message| view! { <Refusal message /> })}
            <BoilingNote remark on_choose=saturate />
            <p class="moved" role="status"><LiveWords text=move || given.read().switch_remark().unwrap_or_default() /></p>
            <Show when=move || given.read().boiling.is_some()>
                <QualityPrompt given />
            </Show>
        </div>
    }
}

fn pair_id((a, b): (Property, Property)) -> String {
    format!("{},{}", a.id(), b.id())
}

#[component]
fn PairMenu(given: Memo<StateForm>) -> impl IntoView {
    let page = expect_context::<Page>();

    let switch = move |id: String| {
        let Some(&pair) = PAIRS.iter().find(|&&pair| pair_id(pair) == id) else { return };
        let given = given.get_untracked();
        let switch = || set_state(page, &given.switched(pair));
        let loses_uncertainty = |input: &StateInput| {
            input.uncertainty().is_some() && input.property != pair.0 && input.property != pair.1
        };
        if given.inputs.iter().any(loses_uncertainty) {
            page.undoably("A ± does not carry over to another property.", switch);
        } else {
            switch();
        }
    };
    view! {
        <div class="pair">
            <span class="label" aria-hidden="true">"Given"</span>
            <Select
                label="Given"
                options=pairs().map(|(pair, label)| (pair_id(pair), label)).collect()
                value=Memo::new(move |_| pair_id(given.read().pair()))
                on_change=Callback::new(switch)
            />
        </div>
    }
}

#[component]
fn ValueField(field: StateField, property: Property, preferred: Unit) -> impl IntoView {
    let step = move |event: KeyboardEvent| {
        // The menu of units and the slider have their own use for these keys.
        if event_target::<Element>(&event).id() == IDS[field.index] {
            field.sweep(
                &event,
                ["ArrowUp", "ArrowDown"],
                if event.shift_key() { 10.0 } else { 1.0 },
            );
        }
    };
    let has_slider = field.input.read_untracked().slider().is_some();
    view! {
        <div class="slot" on:keydown=step>
            <Label entry=field.entry text=text::titled(property) />
            <QuantityInput entry=field.entry name=property.id() bare=property.dimension().usual_unit() preferred beside_pressure=true />
            {has_slider.then(|| view! { <Slider field property /> })}
        </div>
    }
}

#[component]
fn Slider(field: StateField, property: Property) -> impl IntoView {
    let slide = move |event| {
        let position = event_target_value(&event).parse().ok();
        if let Some(text) =
            position.and_then(|position| field.input.get_untracked().slid_to(position))
        {
            field.entry.set.run(text);
        }
    };
    view! {
        <input
            type="range"
            max=SLIDER_END
            aria-label=format!("Sweep {}", property.id())
            aria-valuetext=field.entry.text
            prop:value=move || field.input.read().slider().unwrap_or(0.0)
            on:input=slide
        />
    }
}

#[component]
fn QualityPrompt(given: Memo<StateForm>) -> impl IntoView {
    let page = expect_context::<Page>();
    let entry = Entry::new(
        QUALITY,
        move || page.value(QUALITY),
        move |text| page.address.set(QUALITY, &text),
        move || given.read().quality_error.clone(),
    );
    view! {
        <div class="prompt">
            <Label entry text="On the saturation line ⟨T⟩ and ⟨p⟩ do not fix the state. Give the quality ⟨x⟩:" />
            <QuantityInput entry name="x" bare=FRACTION />
            <Message entry />
        </div>
    }
}
