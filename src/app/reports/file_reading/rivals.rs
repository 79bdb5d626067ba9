//! A guess about a file, with a button for each of its rivals.

use super::menus::{choosing, choosing_instead, choosing_sheet, set};
use crate::app::document::Offer;
use crate::app::form::file_form::{missing_unit_key, unit_key};
use crate::app::link::Params;
use crate::numerals::format::{self, excerpt};
use crate::tables::reading::column::InputColumn;
use crate::tables::reading::remarks::{Remark, Rival};
use crate::units::Property;

#[derive(Clone, Debug, PartialEq)]
pub struct Guess {
    pub text: String,
    pub rivals: Vec<Offer>,
}

impl Guess {
    pub fn new(remark: Remark, roles: &[Property], params: &Params) -> Self {
        let offer = |rival: &Rival| match rival {
            Rival::Columns(columns) => other_columns(columns, roles, params),
            Rival::Unit(column) => {
                let symbol = column.unit.map_or("", |unit| unit.symbol);
                Offer::new(
                    &format!("Read it in {symbol}"),
                    vec![set(&unit_key(column.serves), symbol)],
                )
            }
            Rival::SingleStates(columns) => {
                Offer::new("Read each row as one state", choosing(columns, roles))
            }
            Rival::Sheet(name) => {
                Offer::new(&format!("Read “{}”", excerpt(name)), choosing_sheet(name, params))
            }
        };
        Self { rivals: remark.rivals.iter().map(offer).collect(), text: remark.text }
    }
}

/// Where a header gives no unit, the button says which it will take.
fn other_columns(columns: &[InputColumn], roles: &[Property], params: &Params) -> Offer {
    let mut changes = choosing_instead(columns, roles, params);
    let mut names = Vec::new();
    for column in columns {
        match column.unit.filter(|_| !column.has_own_unit) {
            Some(unit) => {
                changes.push(set(&missing_unit_key(column.serves), unit.symbol));
                names.push(format!("“{}” in {}", column.title, unit.symbol));
            }
            None => names.push(format!("“{}”", column.title)),
        }
    }
    Offer::new(&format!("Use {}", format::listed(&names)), changes)
}
