//! The basic controls.

use super::node::{Node, el, live};
use super::reactive::{Derived, Value, Var, derive, effect};
use crate::document::form::Problem;
use crate::document::text;
use crate::units::quantity::Draft;
use crate::units::unit::{Dimension, Unit};
use leptos::prelude::{event_target_checked, event_target_value};
use web_sys::Event;

/// Text whose symbols are set in italics, with their subscripts.
pub fn rich(text: &str) -> Node {
    if !text.contains('⟨') {
        return text.into();
    }
    let mut nodes = Vec::new();
    for (before, letter, subscript) in text::runs(text) {
        nodes.push(before.into());
        if !letter.is_empty() {
            let symbol = el("var").text(letter);
            nodes.push(if subscript.is_empty() {
                symbol
            } else {
                symbol.child(el("sub").text(subscript))
            });
        }
    }
    nodes.into()
}

pub fn button(label: &str, act: impl Fn() + 'static) -> Node {
    el("button").attr("type", "button").text(label).on("click", move |_: Event| act())
}

/// Values with their labels.
pub type Options = [(String, String)];

type Change = Box<dyn Fn(&str) + Send + Sync>;

/// A text value, and how a control changes it.
#[derive(Clone, Copy)]
pub struct Binding {
    text: Derived<String>,
    change: Var<Change>,
}

impl Binding {
    pub fn new(text: impl Fn() -> String + Value, change: impl Fn(&str) + Value) -> Self {
        Self { text: derive(text), change: Var::new(Box::new(change)) }
    }

    pub fn set(self, text: &str) {
        self.change.peek()(text);
    }

    /// Ties an element's `value` to the text.
    pub fn tie(self, control: Node, event: &'static str) -> Node {
        control
            .prop("value", move || self.text.get().clone())
            .on(event, move |event: Event| self.set(&event_target_value(&event)))
    }

    pub fn select(self, label: &str, options: &Options) -> Node {
        let options = options
            .iter()
            .map(|(value, label)| el("option").attr("value", value).text(&text::plain(label)));
        self.tie(
            el("select").attr("aria-label", &text::plain(label)).children(options.collect()),
            "change",
        )
    }

    pub fn radios(self, name: &str, label: &str, options: &Options) -> Node {
        let radio = |(value, label): &(String, String)| {
            let own = value.clone();
            let input = el("input").attr("type", "radio").attr("name", name).attr("value", value);
            let input = input
                .prop("checked", move || *self.text.get() == own)
                .on("change", move |event: Event| self.set(&event_target_value(&event)));
            el("label").child(input).child(el("span").child(rich(label)))
        };
        el("span.radios")
            .attr("role", "radiogroup")
            .attr("aria-label", &text::plain(label))
            .children(options.iter().map(radio).collect())
    }

    /// Off is "0".
    pub fn checkbox(self, label: &str) -> Node {
        let input =
            el("input").attr("type", "checkbox").prop("checked", move || *self.text.get() != "0");
        let input = input.on("change", move |event: Event| {
            self.set(if event_target_checked(&event) { "1" } else { "0" })
        });
        el("label").child(input).child(rich(label))
    }
}

/// A field for typing. `id` ties it to its label, and to its message as `<id>-problem`.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub id: &'a str,
    pub binding: Binding,
    pub problem: Derived<Option<Problem>>,
}

impl Entry<'_> {
    fn control(self, element: Node) -> Node {
        let problem = self.problem;
        let element = element
            .attr("id", self.id)
            .attr("autocomplete", "off")
            .attr("autocapitalize", "off")
            .attr("spellcheck", "false");
        let element = element.attr("aria-describedby", &format!("{}-problem", self.id));
        self.binding
            .tie(element.flag("aria-invalid", "true", move || problem.get().is_some()), "input")
    }

    pub fn label(self, label: &str) -> Node {
        el("label").attr("for", self.id).child(rich(label))
    }

    pub fn input(self) -> Node {
        self.control(el("input").attr("type", "text"))
    }

    pub fn textarea(self, rows: usize) -> Node {
        self.control(el("textarea").attr("rows", &rows.to_string()))
    }

    /// A number with a unit that can be typed or picked. The field keeps the text as typed.
    pub fn quantity(self, name: &str, bare: Unit) -> Node {
        let linked = self.binding;
        let draft = Var::new(Draft::from_link(&linked.text.peek(), bare));
        effect(move || {
            let text = linked.text.get();
            if draft.peek().text() != *text {
                draft.set(Draft::from_link(&text, bare));
            }
        });
        let commit = move |new: Draft| {
            linked.set(&new.text());
            draft.set(new);
        };
        let binding = Binding::new(
            move || draft.get().shown.clone(),
            move |shown| commit(draft.peek().typed(shown)),
        );
        let field = el("span.quantity").child(Self { binding, ..self }.input());
        if bare.dimension == Dimension::Number {
            return field;
        }
        let option = |unit: Unit| {
            (
                unit.symbol.to_owned(),
                if unit.symbol.is_empty() { "of 1" } else { unit.symbol }.to_owned(),
            )
        };
        let units: Vec<_> = bare.dimension.units().map(option).collect();
        let picker = Binding::new(
            move || draft.get().unit.symbol.to_owned(),
            move |symbol| commit(draft.peek().picked(symbol)),
        );
        field.child(picker.select(&format!("Unit of {name}"), &units))
    }

    /// The problem, with the place of the mistake or a button for each thing that may be meant.
    pub fn message(self) -> Node {
        let Self { binding, problem, .. } = self;
        let alert = move |problem: &Problem| {
            let mut alert = el("p").attr("role", "alert").text(&problem.message);
            if let Some(position) = problem.position {
                let (text, at) = (format!("{} ", *binding.text.get()), position - 1);
                let part =
                    |from: usize, to: usize| text.chars().take(to).skip(from).collect::<String>();
                let marked = el("mark").text(&part(at, at + 1));
                alert = alert.child(
                    el("code")
                        .text(&part(at.saturating_sub(20), at))
                        .child(marked)
                        .text(&part(at + 1, at + 12)),
                );
            }
            for reading in problem.readings.clone() {
                alert =
                    alert.child(button(&format!("Use {reading}"), move || binding.set(&reading)));
            }
            alert
        };
        el("div.problem")
            .attr("id", &format!("{}-problem", self.id))
            .child(live(move || problem.get().as_ref().map(alert)))
    }
}
