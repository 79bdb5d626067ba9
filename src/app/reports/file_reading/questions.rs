//! What is asked about a file, and the buttons that answer it with our best guess.

use super::menus::{choosing, remove, set};
use crate::app::document::Offer;
use crate::app::form::Form;
use crate::app::form::file_form::{DIGITS, PRESSURE, column_key, missing_unit_key};
use crate::app::link::Changes;
use crate::tables::Error;
use crate::tables::reading::column::InputColumn;
use crate::tables::reading::header::has_unclear_factor;
use crate::tables::reading::selection::Proposal;
use crate::units::Property::{self, SaturationPressure, SaturationTemperature, Temperature};
use crate::units::unit::{MPA, Unit};

pub fn ask_pressure(form: &mut Form) -> Option<f64> {
    let pressure = form.quantity(PRESSURE, "Pressure of all rows", MPA, "1 atm");
    form.offer_to_remove("the pressure of all rows", &[PRESSURE]);
    pressure
}

/// One question for all the units that are missing.
pub fn ask_units(lacking: &[&InputColumn], likely: &[(&InputColumn, Unit)]) -> Option<String> {
    let titles: Vec<&str> = lacking.iter().map(|column| column.title.as_str()).collect();
    let question = match titles[..] {
        [] => return None,
        [title] => format!("Which unit is the column “{title}” in?"),
        _ => format!("Which units are the columns “{}” in?", titles.join("” and “")),
    };
    let is_scaled =
        |column: &&InputColumn| has_unclear_factor(&column.title, column.property.dimension());
    let question = match lacking.iter().copied().find(is_scaled) {
        Some(column) => format!(
            "{question} The number in “{}” may be a factor, so say what a 1 in a cell stands for.",
            column.title
        ),
        None => question,
    };
    let guesses: Vec<String> = likely
        .iter()
        .map(|(column, unit)| format!("“{}” in {}", column.title, unit.symbol))
        .collect();
    Some(match guesses.is_empty() {
        true => format!("{question} Choose below."),
        false => format!(
            "{question} The numbers agree with each other if we take {}.",
            guesses.join(" and ")
        ),
    })
}

/// Each button also accepts the likely units. Where one pressure for all rows would help, its field is
/// added to `form`.
pub fn answers(
    proposal: &Proposal,
    likely_units: &[(&InputColumn, Unit)],
    roles: &[Property],
    form: &mut Form,
) -> Vec<Offer> {
    let leading = &proposal.selection.inputs[..proposal.selection.leading];
    let mut offers = match &proposal.doubt {
        None if likely_units.len() == 1 => vec![Offer::new("Use this unit", Vec::new())],
        None if likely_units.len() > 1 => vec![Offer::new("Use these units", Vec::new())],
        Some(
            Error::SeveralColumns { .. } | Error::UnrelatedColumns(..) | Error::UncertainColumns(_),
        ) => {
            vec![Offer::new("Use these columns", choosing(leading, roles))]
        }
        Some(Error::OneColumn { .. }) => for_lone_column(&leading[0], roles, form),
        Some(Error::LiquidWithoutPressure(_)) => {
            let insisting =
                Offer::new("Solve from these digits anyway", vec![set(DIGITS, "trust")]);
            [for_lone_column(&leading[0], roles, form), vec![insisting]].concat()
        }
        _ => Vec::new(),
    };
    let units: Changes = likely_units
        .iter()
        .map(|(column, unit)| set(&missing_unit_key(column.serves), unit.symbol))
        .collect();
    offers.iter_mut().for_each(|offer| offer.changes.extend(units.clone()));
    offers
}

/// The ways in which a temperature or a pressure on its own can still give states.
fn for_lone_column(column: &InputColumn, roles: &[Property], form: &mut Form) -> Vec<Offer> {
    let mut offers = Vec::new();
    if column.property == Temperature && !form.links(&[PRESSURE]) {
        ask_pressure(form);
        let example = form.find(PRESSURE).map(|field| set(PRESSURE, &field.value));
        offers.push(Offer::new("Use this pressure", Vec::from_iter(example)));
    }
    let on_line =
        if column.property == Temperature { SaturationTemperature } else { SaturationPressure };
    if roles.contains(&on_line) {
        let chosen = set(&column_key(on_line), &(column.index + 1).to_string());
        offers.push(Offer::new(
            "Take the rows as saturated",
            vec![chosen, remove(&column_key(column.property))],
        ));
    }
    offers
}
