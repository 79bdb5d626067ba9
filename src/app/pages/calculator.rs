//! The Calculator page.

use super::comparison::comparison;
use super::heading;
use super::state_input::StateInput;
use crate::app::inputs::{Binding, button, rich};
use crate::app::node::{Node, el, live};
use crate::app::reactive::{Derived, compute, derive, keyed, show};
use crate::app::state::App;
use crate::app::table::{steady, table};
use crate::calculator::{Calculation, PICK, compare, describe, sketch};
use crate::if97::State;
use std::rc::Rc;

pub fn page(app: App) -> Node {
    let input = StateInput::new(app);
    let calculation = input.calculation;
    let count = move || {
        calculation.get().states.len().max(usize::from(calculation.get().saturated.is_some()))
    };
    let solutions = move |&count: &usize| {
        let several = (count > 1).then(|| {
            el("p.several").text(&format!("{count} states have these values. Each is shown below."))
        });
        let solutions = (0..count).map(|index| Solution { app, calculation, index }.view(count));
        vec![several.into(), solutions.collect::<Vec<_>>().into()]
    };
    vec![
        heading("Calculator").attr("class", "unseen"),
        el("div.calculator").child(input.view()).child(keyed(count, solutions)),
    ]
    .into()
}

/// One answer to the inputs.
#[derive(Clone, Copy)]
struct Solution {
    app: App,
    calculation: Derived<Calculation>,
    index: usize,
}

impl Solution {
    /// `None` while the quality is still wanted.
    fn state(self) -> Option<State> {
        self.calculation.get().states.get(self.index).copied()
    }

    /// The state, or else a state at the same T and p.
    fn place(self) -> Option<State> {
        self.state().or_else(|| self.calculation.get().current())
    }

    fn view(self, count: usize) -> Node {
        let app = self.app;
        let properties = move || Some(describe::properties(&self.state()?, app.style()));
        let phases = move || {
            Some(table(&describe::both_phases(
                &describe::phases_beside(&self.place()?)?,
                app.style(),
            )))
        };
        let compared = move || {
            self.state()
                .map(|state| (state, compare::at_state(&app.catalogue.get(), &state, app.style())))
        };
        let reduced = move || {
            self.state().filter(State::is_vapour).map(|state| rich(&describe::reduced(&state)))
        };
        let folded = move || {
            let (why, names) = compare::folded(&app.catalogue.get(), &self.state()?)?;
            Some(el("details.folded").child(el("summary").text(&why)).child(el("p").text(&names)))
        };
        let others = el("div.others")
            .child(el("div.both").child(live(phases)))
            .child(comparison(app, Rc::new(compared)));
        el(if count > 1 { "section.state several-states" } else { "section.state" })
            .attr("data-state", &(self.index + 1).to_string())
            .child(self.phase(count))
            .child(el("div.own properties").child(steady(Box::new(properties))))
            .child(others.child(el("p.reduced").child(live(reduced))).child(live(folded)))
            .child(self.saturation())
    }

    fn phase(self, count: usize) -> Node {
        let Self { app, calculation, index } = self;
        let words = move || {
            let state = self.state();
            let (name, region) = state.map_or(("Saturated", 4), |state| {
                (describe::phase_name(&state), state.region() as usize)
            });
            let number = if count > 1 { format!("{}. ", index + 1) } else { String::new() };
            let reason = state
                .map_or("Liquid and vapour can both be present.".to_owned(), |state| {
                    describe::reason(&state, &calculation.get())
                });
            let title = el("h2")
                .attr("aria-live", "polite")
                .text(&format!("{number}{name} "))
                .child(el("small").text(&format!("IF97 region {region}")));
            vec![title, el("p").child(rich(&reason))]
        };
        let pick = move || {
            button("Keep this one when switching the pair", move || {
                app.address.set(PICK, &(index + 1).to_string())
            })
        };
        let pick = show(move || calculation.get().pick != index, pick);
        el("div.phase").child(el("div").child(live(words)).child(pick)).child(self.sketch())
    }

    fn saturation(self) -> Node {
        let Self { app, calculation, index } = self;
        let by_pressure = move || app.address.get("sat") == "p";
        let choice = compute(move || {
            Some(compare::choose_saturation(&self.place()?, by_pressure(), calculation.get().prose))
        });
        // Typing the other input leaves this whole section as it is.
        let line = derive(move || choice.get().as_ref()?.line);
        let options = [("T", "At this ⟨T⟩"), ("p", "At this ⟨p⟩")]
            .map(|(id, label)| (id.to_owned(), label.to_owned()));
        let binding = Binding::new(
            move || if by_pressure() { "p" } else { "T" }.to_owned(),
            move |id| app.address.set("sat", id),
        );
        let can_switch =
            derive(move || choice.get().as_ref().is_some_and(|choice| choice.can_switch));
        let switch = binding.radios(&format!("saturation-{index}"), "Saturation", &options);
        let compared = move || {
            line.get().map(|line| {
                (line.vapour, compare::at_saturation(&app.catalogue.get(), &line, app.style()))
            })
        };
        let title = el("div.saturation-title")
            .child(el("h2").text("At saturation"))
            .child(switch.flag("hidden", "", move || !*can_switch.get()))
            .child(live(move || {
                choice.get().as_ref().map(|choice| el("p").text(&choice.sentence))
            }));
        let properties = steady(Box::new(move || {
            Some(describe::saturation_properties(line.get().as_ref()?, app.style()))
        }));
        vec![
            title,
            el("div.own properties").child(properties),
            el("div.others").child(comparison(app, Rc::new(compared))),
        ]
        .into()
    }

    /// The state on a small p–T sketch.
    fn sketch(self) -> Node {
        let words = sketch::WORDS
            .iter()
            .map(|[x, y, word]| el("text").attr("x", x).attr("y", y).text(word));
        el("svg.sketch")
            .attr("role", "img")
            .attr("aria-label", "The state on a sketch of log pressure against temperature")
            .attr("viewBox", sketch::VIEW_BOX)
            .child(el("path.axes").attr("d", sketch::AXES))
            .child(el("path.line").attr("d", &sketch::saturation_line()))
            .child(el("path.critical").attr("d", &sketch::dot(&State::critical())))
            .children(words.collect())
            .child(el("path.dot").bind("d", move || self.place().as_ref().map(sketch::dot)))
    }
}
