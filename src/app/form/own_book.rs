//! The rows and columns that the user's own book of steam tables has.

use super::error::FieldError;
use super::{Form, atmosphere, value_list};
use crate::app::link::Params;
use crate::booklet::Booklet;
use crate::booklet::layout::OwnEntries;
use crate::if97::limits::{P_MAX, T_MAX, T_MIN};
use crate::units::notation::Notation;
use crate::units::unit::{CELSIUS, MPA, Unit};
use std::sync::Arc;

pub const KEYS: [&str; 4] = ["table-p", "table-T", "table-psat", "table-Tsat"];
pub const TITLE: &str = "My book has other rows or columns";
pub const HOW: &str = "Type the entries that it has around the state, with semicolons between them. \
    Our own entries between your lowest and your highest are then left out.";
const MOST: usize = 100;

struct List {
    key: &'static str,
    label: &'static str,
    bare: Unit,
    range: (f64, f64),
}

const LISTS: [List; 4] = [
    List::of_pressures(KEYS[0], "Superheated or compressed: pressures"),
    List::of_temperatures(KEYS[1], "Superheated or compressed: temperatures"),
    List::of_pressures(KEYS[2], "Saturated: pressures"),
    List::of_temperatures(KEYS[3], "Saturated: temperatures"),
];

impl List {
    const fn of_pressures(key: &'static str, label: &'static str) -> Self {
        Self { key, label, bare: MPA, range: (1e-6, P_MAX) }
    }

    const fn of_temperatures(key: &'static str, label: &'static str) -> Self {
        Self { key, label, bare: CELSIUS, range: (T_MIN, T_MAX) }
    }

    /// In base units, rising, and each once.
    fn read(&self, params: &Params) -> Result<Vec<f64>, FieldError> {
        let text = params.get(self.key).unwrap_or_default();
        let mut values: Vec<f64> = Vec::new();
        if text.trim().is_empty() {
            return Ok(values);
        }
        for typed in value_list::parse_list(text, self.bare)? {
            let value = atmosphere::apply(typed, params)?.base();
            if !(self.range.0..=self.range.1).contains(&value) {
                return Err(FieldError::new("One of these lies outside IF97’s range."));
            }
            if values.len() == MOST {
                return Err(FieldError::new("Give at most 100 values."));
            }
            if !values.contains(&value) {
                values.insert(values.partition_point(|&other| other < value), value);
            }
        }
        Ok(values)
    }
}

/// The tables that a link asks for. A list that cannot be read is left out.
pub fn booklet(params: &Params, notation: Notation) -> Arc<Booklet> {
    let [pressures, temperatures, boiling_pressures, boiling_temperatures] =
        LISTS.map(|list| list.read(params).unwrap_or_default());
    let own = OwnEntries { pressures, temperatures, boiling_pressures, boiling_temperatures };
    if own == OwnEntries::default() {
        Booklet::usual(notation)
    } else {
        Arc::new(Booklet::new(notation.is_us(), &own))
    }
}

/// What to tell of a link with a list that cannot be read.
pub fn warning(params: &Params) -> Option<String> {
    let key = LISTS.iter().find(|list| list.read(params).is_err())?.key;
    Some(format!("The link’s “{key}” cannot be read, and is not used."))
}

/// The keys that a link needs to lead to the same tables.
pub fn keys_in(params: &Params) -> Params {
    params.only(&|key| KEYS.contains(&key) || key == atmosphere::KEY)
}

/// Adds the fields.
pub fn ask(form: &mut Form) {
    for list in LISTS {
        form.list(list.key, list.label, list.bare, "", MOST);
        if let Err(error) = list.read(&form.params) {
            form.flag(list.key, error);
        }
    }
}
