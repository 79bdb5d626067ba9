//! "Continue with these states": the record of a working, as the equations of the user's own problem.

use super::working::{Origin, Symbol, Working};
use crate::app::link::state_list::joins;
use crate::app::link::unknown::SOLUTION;
use crate::app::link::{Params, own_problem};
use crate::app::notation::in_full;
use crate::equations::names::{Name, StateId};
use crate::equations::reading::script::Join;
use crate::units::dimension::Dimension;
use std::collections::BTreeMap;

impl Working {
    /// The keys of a link to the working so far, with the paths between its states.
    pub fn as_equations(&self, joins: &[Join]) -> Params {
        let mut defined: Vec<String> = Vec::new();
        let mut of_states: BTreeMap<StateId, Vec<String>> = BTreeMap::new();
        let mut others = Vec::new();
        for (name, value) in self.symbols.iter().filter_map(definition) {
            if defined.contains(&name) {
                continue;
            }
            let line = plain(&format!("{name} = {value}"));
            match Name::parse(&name).state().filter(|&state| state != StateId::SURROUNDINGS) {
                Some(state) => of_states.entry(state).or_default().push(line),
                None => others.push(line),
            }
            defined.push(name);
        }
        others.extend((!joins.is_empty()).then(|| format!("join {}", joins::written(joins))));
        let of_states: Vec<String> = of_states.into_values().flatten().collect();
        let text = [of_states.join("\n"), others.join("\n")].join("\n\n");
        let params = Params::default().with(own_problem::TEXT, text.trim_end());
        if self.pick > 0 { params.with(SOLUTION, &(self.pick + 1).to_string()) } else { params }
    }
}

/// The two sides of the equation that a symbol adds. A property that follows from its state adds none.
fn definition(Symbol { name, value, unit, origin }: &Symbol) -> Option<(String, String)> {
    let value = match origin {
        Origin::Constant => in_full(*value, *unit),
        Origin::Equal(text) => text.clone(),
        // Without their units, these would be shown as plain numbers.
        Origin::Step(relation)
            if matches!(unit.dimension, Dimension::HeatRate | Dimension::Ratio) =>
        {
            format!("{} {}", relation.text, unit.symbol)
        }
        Origin::Step(relation) => relation.text.clone(),
        Origin::Table(point, _, Some(lookup)) if lookup.symbol() != point.symbol(lookup.by) => {
            return Some((point.symbol(lookup.by), lookup.symbol()));
        }
        Origin::Table(..) | Origin::OfState(..) => return None,
    };
    Some((name.clone(), value))
}

/// A line as it is typed on any keyboard: `eta*m1` for `η*ṁ_1`.
fn plain(line: &str) -> String {
    let spelled = line.replace('η', "eta").replace('ṁ', "m");
    ('0'..='9').fold(spelled, |line, digit| line.replace(&format!("_{digit}"), &digit.to_string()))
}
