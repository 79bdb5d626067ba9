//! The two fields that fix a state, shared by the calculator and the diagrams.

use crate::app::blocks::refusal;
use crate::app::browser;
use crate::app::inputs::{Binding, rich, select};
use crate::app::state::App;
use crate::calculator::edit::{SLIDER_END, with_state};
use crate::calculator::{Calculation, QUALITY};
use crate::document::text;
use crate::if97::PAIRS;
use crate::units::Property;
use crate::units::unit::FRACTION;
use leptos::ev;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

#[derive(Clone, Copy)]
pub struct StateInput {
    app: App,
    pub calculation: Memo<Calculation>,
}

fn pair_id((a, b): (Property, Property)) -> String {
    format!("{},{}", a.id(), b.id())
}

impl StateInput {
    pub fn new(app: App) -> Self {
        let this = Self {
            app,
            calculation: Memo::new(move |_| {
                app.address.params.with(|params| Calculation::new(params, app.style.get()))
            }),
        };
        // On a projector the arrow keys sweep without a field having to be found first.
        let listener = window_event_listener(ev::keydown, move |event| {
            if app.projector.get_untracked()
                && browser::is_shortcut(&event)
                && browser::find("input:focus").is_none()
            {
                this.sweep(0, &event, ["ArrowRight", "ArrowLeft"]);
                this.sweep(1, &event, ["ArrowUp", "ArrowDown"]);
            }
        });
        on_cleanup(move || listener.remove());
        this
    }

    fn set(self, index: usize, text: &str) {
        let (state, property) = self.calculation.with_untracked(|calculation| {
            (calculation.params(), calculation.slots[index].property)
        });
        let state = state.with(property.id(), text);
        self.app.address.edit(&|params| *params = with_state(params, &state));
    }

    /// Steps a field if the key is one of `[up, down]`. Shift takes ten steps.
    fn sweep(self, index: usize, event: &KeyboardEvent, keys: [&str; 2]) {
        let Some(direction) = keys.iter().position(|key| *key == event.key()) else { return };
        let steps = [1.0, -1.0][direction] * if event.shift_key() { 10.0 } else { 1.0 };
        if let Some(text) =
            self.calculation.with_untracked(|calculation| calculation.slots[index].stepped(steps))
        {
            event.prevent_default();
            self.set(index, &text);
        }
    }

    fn binding(self, index: usize) -> Binding {
        let slot = move || self.calculation.with(|calculation| calculation.slots[index].clone());
        let (text, problem) =
            (Signal::derive(move || slot().text), Signal::derive(move || slot().problem));
        Binding {
            id: format!("input-{index}"),
            text,
            problem,
            change: Callback::new(move |text: String| self.set(index, &text)),
        }
    }

    fn slot(self, index: usize, property: Property) -> AnyView {
        let slot = move || self.calculation.with(|calculation| calculation.slots[index].clone());
        let slide = move |event| {
            if let Some(text) = event_target_value(&event)
                .parse()
                .ok()
                .and_then(|position| untrack(slot).slid_to(position))
            {
                self.set(index, &text);
            }
        };
        let slider = slot().slider().map(|_| {
            view! {
                <input type="range" min="0" max=SLIDER_END.to_string() aria-label=format!("Sweep {}", property.id())
                    aria-valuetext=move || slot().text prop:value=move || slot().slider() on:input=slide />
            }
        });
        let arrows = move |event: KeyboardEvent| {
            if event_target::<web_sys::Element>(&event).id() == format!("input-{index}") {
                self.sweep(index, &event, ["ArrowUp", "ArrowDown"]);
            }
        };
        view! {
            <div class="slot" on:keydown=arrows>
                <label for=format!("input-{index}")>{rich(&text::titled(property))}</label>
                {self.binding(index).quantity(property.id(), property.dimension().usual_unit())}
                {slider}
            </div>
        }
        .into_any()
    }

    pub fn view(self) -> AnyView {
        let Self { app, calculation } = self;
        let pair = Memo::new(move |_| calculation.with(Calculation::pair));
        let options = Signal::derive(move || {
            let unoffered = Some(pair.get()).filter(|pair| !PAIRS.contains(pair));
            PAIRS
                .into_iter()
                .chain(unoffered)
                .map(|pair| (pair_id(pair), format!("{} and {}", pair.0.id(), pair.1.id())))
                .collect()
        });
        let switch = Callback::new(move |id: String| {
            let Some(pair) = PAIRS.into_iter().find(|&pair| pair_id(pair) == id) else { return };
            let (state, was_single) = calculation.with_untracked(|calculation| {
                (
                    calculation.switched(pair, app.style.get_untracked()),
                    calculation.current().is_some_and(|state| state.x.is_none()),
                )
            });
            if was_single && pair.1 == Property::Quality {
                app.say("A single phase has no quality, so this is the nearest saturated state.");
            }
            app.address.edit(&|params| *params = with_state(params, &state));
        });
        let is_saturated =
            Memo::new(move |_| calculation.with(|calculation| calculation.saturated.is_some()));
        let refused =
            Memo::new(move |_| calculation.with(|calculation| calculation.refusal.clone()));
        view! {
            <div class="state-input">
                <div class="pair">
                    <span class="label" aria-hidden="true">"Given"</span>
                    {select("Given", options, Signal::derive(move || pair_id(pair.get())), switch)}
                </div>
                {move || { let (a, b) = pair.get(); untrack(|| [self.slot(0, a), self.slot(1, b)]) }}
                {[0, 1].map(|index| self.binding(index).message())}
                {move || refused.get().map(|message| refusal(&message))}
                {move || is_saturated.get().then(|| untrack(|| self.quality_prompt()))}
            </div>
        }
        .into_any()
    }

    fn quality_prompt(self) -> AnyView {
        let binding = Binding {
            id: QUALITY.to_owned(),
            text: Signal::derive(move || self.app.address.get(QUALITY).unwrap_or_default()),
            problem: Signal::derive(move || {
                self.calculation.with(|calculation| calculation.saturated.as_ref()?.1.clone())
            }),
            change: Callback::new(move |text: String| self.app.address.set(QUALITY, &text)),
        };
        view! {
            <div class="prompt">
                <label for=QUALITY>{rich("On the saturation line ⟨T⟩ and ⟨p⟩ do not fix the state. Give the quality ⟨x⟩:")}</label>
                {binding.quantity("x", FRACTION)}
                {binding.message()}
            </div>
        }
        .into_any()
    }
}
