//! "Continue with these states": a solved problem as the states and formulas of the Diagrams page.

use super::{Inputs, Sheet};
use crate::app::document::Block;
use crate::app::form::atmosphere;
use crate::app::link::Params;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::link::state_list::joins::{self, Join};
use crate::app::link::state_list::{PATH, StateList, starting_at_first_state};
use crate::numerals::format;
use crate::units::dimension::Dimension;
use crate::units::notation::in_full;
use crate::units::quantity::join;
use crate::units::unit::KELVIN;

/// The list as it is built. States keep the sheet's numbers, and the ideal ones come after them.
pub struct Relations<'a> {
    pub inputs: &'a Inputs,
    params: Params,
    last_state: usize,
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
            params: self.document.form.params.only(&|key| key == atmosphere::KEY),
            last_state: self
                .points
                .iter()
                .filter_map(|own| own.name.parse().ok())
                .max()
                .unwrap_or(0),
            lines: Vec::new(),
            joins: Vec::new(),
        };
        relate(&mut list);
        let Relations { params, lines, joins, .. } = list;
        let mut link = starting_at_first_state(params);
        if let Some(diagram) = self.document.form.find("diagram") {
            link.set("diagram", &diagram.value);
        }
        link.set(joins::KEY, &joins::written(&joins));
        StateList { lines, ..StateList::read(&link) }.write(&mut link);
        self.document.push(Block::Link("Continue with these states".to_owned(), link.href(PATH)));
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

    /// A state by two keys of the calculator, as in `p=p1;s=s1`.
    pub fn state(&mut self, number: usize, keys: &str) {
        self.params.set(&format!("pin{number}"), keys);
    }

    /// A state as it was typed on the sheet.
    pub fn given_state(&mut self, number: usize) {
        let properties = self.inputs.properties(&number.to_string());
        let mut keys = Params::default();
        for name in properties.iter().map(|property| property.id()).chain([QUALITY, PICK]) {
            if let Some(text) = self.inputs.text(&format!("{name}{number}")) {
                keys.set(name, text);
            }
        }
        self.state(number, &keys.packed());
    }

    /// The isentropic state beside a real exit, which is named as in `2s`. Returns its number.
    pub fn ideal_state(&mut self, [inlet, exit]: [usize; 2], pressure: &str) -> usize {
        self.last_state += 1;
        let number = self.last_state;
        self.state(number, &format!("p={pressure};s=s{inlet}"));
        self.params.set(&format!("label{number}"), &format!("{exit}s"));
        self.join(inlet, number);
        number
    }

    /// The exit of a turbine or a pump, by the efficiency that has this key on the sheet.
    pub fn through_machine(&mut self, ends: [usize; 2], pressure: &str, key: &str, expands: bool) {
        let [inlet, exit] = ends;
        self.join(inlet, exit);
        if self.inputs.get(key) == Some(1.0) {
            return self.state(exit, &format!("p={pressure};s=s{inlet}"));
        }
        let (ideal, eta) = (self.ideal_state(ends, pressure), key.replace('-', "_"));
        self.given(&eta, key);
        let h = if expands {
            format!("h{inlet}-{eta}*(h{inlet}-h{ideal})")
        } else {
            format!("h{inlet}+(h{ideal}-h{inlet})/{eta}")
        };
        self.state(exit, &format!("p=p{ideal};h={h}"));
    }

    /// Sets one of the page's own keys.
    pub fn set(&mut self, key: &str, text: &str) {
        self.params.set(key, text);
    }

    pub fn line(&mut self, line: &str) {
        if !self.lines.iter().any(|own| own == line) {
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
        self.joins.push((from, to));
    }
}
