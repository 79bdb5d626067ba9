//! "Continue with these states": a solved problem as the equations of the user's own.

use super::{Inputs, Sheet};
use crate::app::document::Block;
use crate::app::form::atmosphere;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::link::state_list::joins;
use crate::app::link::unknown::SOLUTION;
use crate::app::link::{Params, own_problem};
use crate::app::notation::in_full;
use crate::equations::names::{StateId, StateKind};
use crate::equations::reading::script::Join;
use crate::numerals::format;
use crate::units::dimension::Dimension;
use crate::units::quantity::{join, with_unit};
use crate::units::unit::KELVIN;
use std::collections::BTreeMap;

/// The equations as they are gathered. States keep the sheet's numbers.
pub struct Relations<'a> {
    pub inputs: &'a Inputs,
    /// The link's keys beside the equations.
    params: Params,
    states: BTreeMap<StateId, Vec<String>>,
    lines: Vec<String>,
    joins: Vec<Join>,
}

impl Sheet {
    /// Adds the link. `relate` says how each state and each answer follows from the givens.
    pub fn offer_to_continue(&mut self, relate: &dyn Fn(&mut Relations)) {
        if !self.shows_answers() {
            return;
        }
        let mut list = Relations {
            inputs: &self.inputs,
            params: self
                .document
                .form
                .params
                .only(&|key| [atmosphere::KEY, "diagram"].contains(&key)),
            states: BTreeMap::new(),
            lines: Vec::new(),
            joins: Vec::new(),
        };
        relate(&mut list);
        let Relations { params, states, mut lines, joins, .. } = list;
        lines.extend((!joins.is_empty()).then(|| format!("join {}", joins::written(&joins))));
        let states: Vec<String> = states.into_values().flatten().collect();
        let text = [states.join("\n"), lines.join("\n")].join("\n\n");
        let href = params.with(own_problem::TEXT, text.trim_end()).href(own_problem::PATH);
        self.document.push(Block::Link("Continue with these states".to_owned(), href));
    }
}

impl Relations<'_> {
    /// The value of a field, with its unit. Empty if it has none.
    pub fn typed(&self, key: &str) -> String {
        match self.inputs.typed(key) {
            // A formula counts °C and °F from absolute zero.
            Some(typed) if typed.unit.dimension == Dimension::TemperatureDifference => {
                in_full(typed.base(), KELVIN)
            }
            // The unknown was found, and not typed.
            Some(typed) if typed.unit.symbol.is_empty() => {
                in_full(typed.base(), typed.unit.dimension.usual_unit())
            }
            Some(typed) => join(&format::exact(typed.number), typed.unit),
            None => String::new(),
        }
    }

    /// A state by two of its properties, as in `p=p1;s=s1`.
    pub fn state(&mut self, number: usize, keys: &str) {
        self.define(StateId::real(number), &Params::unpacked(keys));
    }

    fn define(&mut self, state: StateId, keys: &Params) {
        let equation =
            |(property, value): &(String, String)| format!("{property}{state} = {value}");
        self.states.insert(state, keys.0.iter().map(equation).collect());
    }

    /// A state as it was typed on the sheet.
    pub fn given_state(&mut self, number: usize) {
        let text = |name: &str| {
            self.inputs.text(&format!("{name}{number}")).filter(|text| !text.trim().is_empty())
        };
        let mut keys = Params::default();
        for property in self.inputs.properties(&number.to_string()) {
            let bare = property.dimension().usual_unit();
            keys.set(property.id(), &with_unit(text(property.id()).unwrap_or_default(), bare));
        }
        let is_boiling =
            self.inputs.state(&number.to_string()).is_some_and(|state| state.quality().is_some());
        if let Some(quality) = text(QUALITY).filter(|_| is_boiling && keys.get("x").is_none()) {
            keys.set("x", quality);
        }
        if let Some(pick) = text(PICK) {
            self.params.set(SOLUTION, pick);
        }
        self.define(StateId::real(number), &keys);
    }

    /// The isentropic state beside a real exit, such as `2s`.
    pub fn ideal_state(&mut self, [inlet, exit]: [usize; 2]) {
        let ideal = StateId { number: exit, kind: StateKind::Ideal };
        self.define(ideal, &Params::unpacked(&format!("p=p{exit};s=s{inlet}")));
        self.joins.push((StateId::real(inlet), ideal));
    }

    /// The exit of a turbine or a pump, by the efficiency that has this key on the sheet.
    pub fn through_machine(&mut self, ends: [usize; 2], pressure: &str, key: &str, expands: bool) {
        let [inlet, exit] = ends;
        self.join(inlet, exit);
        if self.inputs.get(key) == Some(1.0) {
            return self.state(exit, &format!("p={pressure};s=s{inlet}"));
        }
        let eta = key.replace('-', "_");
        self.ideal_state(ends);
        self.given(&eta, key);
        let h = if expands {
            format!("h{inlet} - {eta}*(h{inlet} - h{exit}s)")
        } else {
            format!("h{inlet} + (h{exit}s - h{inlet})/{eta}")
        };
        self.state(exit, &format!("p={pressure};h={h}"));
    }

    pub fn line(&mut self, line: &str) {
        if !self.lines.iter().any(|known| known == line) {
            self.lines.push(line.to_owned());
        }
    }

    /// A line with the value of a field. Returns whether the field has one.
    pub fn given(&mut self, name: &str, key: &str) -> bool {
        let text = self.typed(key);
        if !text.is_empty() {
            self.line(&format!("{name} = {text}"));
        }
        !text.is_empty()
    }

    pub fn join(&mut self, from: usize, to: usize) {
        self.joins.push((StateId::real(from), StateId::real(to)));
    }
}
