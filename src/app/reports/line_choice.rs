//! Which of a property's formulas a plot draws, and in which ink.

use crate::app::document::figure::{Ink, LineSwitch};
use crate::app::link::{Params, Switch};
use crate::correlations::{Model, selection};

/// The keys that hide lines by name in the two figures of a comparison.
pub const HIDING_KEYS: [&str; 2] = ["hide-values", "hide-errors"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LineChoice {
    switches: Params,
    /// The names in [`HIDING_KEYS`].
    hidden: Vec<String>,
    /// The id of a formula to pick out. It goes on beyond its range as a thin line, and the others turn grey.
    pub picked: Option<String>,
    /// Whether the picked formula is the only one.
    pub is_alone: bool,
    /// Whether the plot opens with the line of the printed tables.
    pub has_tables: bool,
}

impl LineChoice {
    pub fn read(params: &Params) -> Self {
        let lists = HIDING_KEYS.into_iter().filter_map(|key| params.get(key));
        Self {
            switches: params.only(&Switch::is_formula_key),
            hidden: lists.flat_map(|list| list.split('|')).map(str::to_owned).collect(),
            ..Self::default()
        }
    }

    /// One for each of the models. Those that the plot opens with keep their colours, whichever others come and go.
    pub fn lines(&self, models: &[&Model]) -> Vec<LineSwitch> {
        let opening = selection::opening(models);
        // A link that hides formulas by name counts on all the others being there.
        let has_all = models.iter().any(|model| self.hidden.contains(&model.name));
        let place = |model: &Model| opening.iter().position(|other| other.id == model.id);
        let switch = |model: &Model| {
            let is_picked = self.picked.as_ref() == Some(&model.id);
            let is_tables = self.has_tables && model.is_tables();
            let is_usual = is_picked || is_tables || has_all || place(model).is_some();
            Switch::of_formula(&model.id, &self.switches, is_usual)
        };
        let is_free = |&index: &usize| opening.get(index).is_none_or(|model| !switch(model).is_on);
        let mut free = (0..).filter(is_free);
        let line = |model: &&Model| {
            let mut switch = switch(model);
            let is_picked = self.picked.as_ref().map(|id| *id == model.id);
            switch.is_on &= !self.is_alone || is_picked == Some(true);
            let colour = place(model).or_else(|| switch.is_on.then(|| free.next())?);
            let ink = match (is_picked, colour) {
                (Some(true), _) => Ink::Palette(1),
                (None, Some(index)) if !model.is_standard() => Ink::Palette(index),
                _ => Ink::Muted,
            };
            LineSwitch {
                switch,
                ink,
                hidden_as: self.hidden.iter().find(|name| **name == model.name).cloned(),
            }
        };
        models.iter().map(line).collect()
    }
}

impl LineSwitch {
    pub fn is_on(&self) -> bool {
        self.switch.is_on && self.hidden_as.is_none()
    }

    pub fn turn(&self, params: &mut Params, on: bool) {
        self.switch.turn(params, on);
        let Some(name) = &self.hidden_as else { return };
        for key in HIDING_KEYS {
            let names = params.get(key).unwrap_or_default().split('|');
            match names.filter(|other| other != name).collect::<Vec<_>>().join("|") {
                rest if rest.is_empty() => params.remove(key),
                rest => params.set(key, &rest),
            }
        }
    }
}
