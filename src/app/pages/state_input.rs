//! The two fields that fix a state, shared by the calculator and the diagrams.

use crate::app::blocks::refusal;
use crate::app::browser;
use crate::app::inputs::{Binding, Entry};
use crate::app::node::{Node, el};
use crate::app::reactive::{Derived, compute, derive, keyed, show};
use crate::app::state::App;
use crate::calculator::edit::{SLIDER_END, with_state};
use crate::calculator::{Calculation, QUALITY};
use crate::document::link::Params;
use crate::document::text;
use crate::if97::PAIRS;
use crate::units::Property;
use crate::units::unit::FRACTION;
use leptos::prelude::event_target;
use web_sys::{Element, KeyboardEvent};

const IDS: [&str; 2] = ["first-input", "second-input"];

#[derive(Clone, Copy)]
pub struct StateInput {
    app: App,
    pub calculation: Derived<Calculation>,
}

fn pair_id((a, b): (Property, Property)) -> String {
    format!("{},{}", a.id(), b.id())
}

impl StateInput {
    pub fn new(app: App) -> Self {
        let this = Self {
            app,
            calculation: compute(move || Calculation::new(&app.address.params.get(), app.style())),
        };
        // On a projector the arrow keys sweep without a field having to be found first.
        browser::listen("keydown", move |event: KeyboardEvent| {
            if *app.projector.peek()
                && browser::is_shortcut(&event)
                && browser::find("input:focus").is_none()
            {
                this.sweep(0, &event, ["ArrowRight", "ArrowLeft"]);
                this.sweep(1, &event, ["ArrowUp", "ArrowDown"]);
            }
        });
        this
    }

    fn set_state(self, state: &Params) {
        self.app.address.edit(&|params| *params = with_state(params, state));
    }

    fn set(self, index: usize, text: &str) {
        let calculation = self.calculation.peek();
        self.set_state(&calculation.params().with(calculation.slots[index].property.id(), text));
    }

    /// Steps a field if the key is one of `[up, down]`. Shift takes ten steps.
    fn sweep(self, index: usize, event: &KeyboardEvent, keys: [&str; 2]) {
        let Some(direction) = keys.iter().position(|key| *key == event.key()) else { return };
        let steps = [1.0, -1.0][direction] * if event.shift_key() { 10.0 } else { 1.0 };
        if let Some(text) = self.calculation.peek().slots[index].stepped(steps) {
            event.prevent_default();
            self.set(index, &text);
        }
    }

    fn switch(self, id: &str) {
        let Some(pair) = PAIRS.into_iter().find(|&pair| pair_id(pair) == id) else { return };
        let calculation = self.calculation.peek();
        if pair.1 == Property::Quality
            && calculation.current().is_some_and(|state| state.x.is_none())
        {
            self.app.say("A single phase has no quality, so the state has moved to saturation. Another pair brings it back.");
        }
        self.set_state(&calculation.switched(pair, *self.app.style.peek()));
    }

    fn slider(self, index: usize, property: Property) -> Node {
        let calculation = self.calculation;
        let position = move || calculation.get().slots[index].slider().unwrap_or(0.0).to_string();
        let slide = move |position: &str| {
            if let Some(text) = position
                .parse()
                .ok()
                .and_then(|position| calculation.peek().slots[index].slid_to(position))
            {
                self.set(index, &text);
            }
        };
        let slider = el("input")
            .attr("type", "range")
            .attr("max", &SLIDER_END.to_string())
            .attr("aria-label", &format!("Sweep {}", property.id()));
        Binding::new(position, slide).tie(
            slider
                .bind("aria-valuetext", move || Some(calculation.get().slots[index].text.clone())),
            "input",
        )
    }

    fn slot(self, index: usize, entry: Entry) -> Node {
        let calculation = self.calculation.peek();
        let (slot, property) = (&calculation.slots[index], calculation.slots[index].property);
        el("div.slot")
            .child(entry.label(&text::titled(property)))
            .child(entry.quantity(property.id(), property.dimension().usual_unit()))
            .child(slot.slider().map(|_| self.slider(index, property)).into())
            .on("keydown", move |event: KeyboardEvent| {
                if event_target::<Element>(&event).id() == IDS[index] {
                    self.sweep(index, &event, ["ArrowUp", "ArrowDown"]);
                }
            })
    }

    pub fn view(self) -> Node {
        let calculation = self.calculation;
        let entries = [0, 1].map(|index| Entry {
            id: IDS[index],
            binding: Binding::new(
                move || calculation.get().slots[index].text.clone(),
                move |text| self.set(index, text),
            ),
            problem: derive(move || calculation.get().slots[index].problem.clone()),
        });
        let pair = move || pair_id(calculation.get().pair());
        let options: Vec<_> = PAIRS
            .iter()
            .map(|&pair| (pair_id(pair), format!("{} and {}", pair.0.id(), pair.1.id())))
            .collect();
        let given = Binding::new(pair, move |id| self.switch(id)).select("Given", &options);
        el("div.state-input")
            .child(
                el("div.pair")
                    .child(el("span.label").attr("aria-hidden", "true").text("Given"))
                    .child(given),
            )
            .child(keyed(pair, move |_| vec![self.slot(0, entries[0]), self.slot(1, entries[1])]))
            .child(entries[0].message())
            .child(entries[1].message())
            .child(keyed(
                move || calculation.get().refusal.clone(),
                |message| message.as_deref().map(refusal),
            ))
            .child(show(
                move || calculation.get().saturated.is_some(),
                move || self.quality_prompt(),
            ))
    }

    fn quality_prompt(self) -> Node {
        let Self { app, calculation } = self;
        let binding = Binding::new(
            move || app.address.get(QUALITY),
            move |text| app.address.set(QUALITY, text),
        );
        let entry = Entry {
            id: QUALITY,
            binding,
            problem: derive(move || calculation.get().saturated.as_ref()?.1.clone()),
        };
        el("div.prompt")
            .child(entry.label(
                "On the saturation line ⟨T⟩ and ⟨p⟩ do not fix the state. Give the quality ⟨x⟩:",
            ))
            .child(entry.quantity("x", FRACTION))
            .child(entry.message())
    }
}
