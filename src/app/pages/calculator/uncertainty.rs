//! What the ± of the inputs does to IF97's values.

use super::results::{Results, UNCERTAINTY, UNCERTAINTY_DIGITS};
use super::saturation::SaturationChoice;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::state_form::{StateForm, StateInput};
use crate::app::text;
use crate::if97::{IF97, State};
use crate::numerals::format;
use crate::units::Property;
use crate::units::notation::Notation;
use crate::units::uncertain::{self, step_of};
use crate::water::uncertainty::{Doubt, Uncertainty};
use std::sync::Arc;

/// Without a ± it is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Band {
    /// Why there is no figure, or why it must be taken with care.
    pub warning: String,
    /// How the inputs' uncertainties were read, as the line above their shares.
    pub summary: String,
    pub shares: Option<Arc<Table>>,
}

const PHASE_IN_DOUBT: &str =
    "The phase is in doubt: the ± reaches across boiling. The true values may be far from these.";
const BENDS: &str = "The ± gives no figure, since the properties bend too sharply within it.";
const LEAVES_RANGE: &str =
    "The ± reaches beyond the range of IF97, so its figures hold only within that range.";

impl Band {
    fn warning(text: &str) -> Self {
        Self { warning: text.to_owned(), ..Self::default() }
    }

    pub fn outside_if97(given: &StateForm) -> Self {
        let text = "The ± is not used, since uncertainties are worked out only within IF97.";
        given.measured().map(|_| Self::warning(text)).unwrap_or_default()
    }

    /// Adds the uncertainty of each of IF97's values to the results. The table of shares has those
    /// of `listed`. Without a state, T and p lie on the saturation line.
    pub fn add(
        results: &mut Results,
        given: &StateForm,
        state: Option<State>,
        saturation: &SaturationChoice,
        listed: &[Property],
    ) -> Self {
        let Some(inputs) = given.measured() else { return Self::default() };
        let uncertainty = match state
            .map_or(Err(Doubt::Phase), |state| Uncertainty::of(&state, inputs))
        {
            Ok(uncertainty) => uncertainty,
            Err(Doubt::Phase) => return Self::warning(PHASE_IN_DOUBT),
            Err(Doubt::Bend) => return Self::warning(BENDS),
            Err(Doubt::NoSlope(input)) => {
                let symbol = text::symbol(input);
                return Self::warning(&format!(
                    "The ± gives no figure, since the slightest change of {symbol} leaves this kind of state."
                ));
            }
        };
        let reader = |property: Property| {
            move |state: &State| match property.is_saturation() {
                true => saturation.line_beside(state)?.get(property),
                false => state.get(property),
            }
        };
        let of_if97 = results.iter().filter(|finding| finding.model == IF97);
        let properties: Vec<Property> = of_if97.map(|finding| finding.property).collect();
        results.add_standard(UNCERTAINTY, &properties, &|property| {
            uncertainty.total(&reader(property))
        });

        let mut table = shares_table(given);
        for &property in listed.iter().filter(|&&property| results.uncertainty(property).is_some())
        {
            let shares = uncertainty.shares(&reader(property)).unwrap_or_default();
            let sizes = shares.iter().map(|share| share.1).chain(results.uncertainty(property));
            table.rows.push(row(property, sizes, given.notation));
        }
        Self {
            warning: if uncertainty.leaves_range { LEAVES_RANGE } else { "" }.to_owned(),
            summary: summary(given),
            shares: (!table.rows.is_empty()).then(|| Arc::new(table)),
        }
    }
}

/// The inputs that have a share.
fn uncertain_inputs(given: &StateForm) -> impl Iterator<Item = &StateInput> {
    given.inputs.iter().filter(|input| input.uncertainty().is_some_and(|size| size > 0.0))
}

/// As in "The shares of T ± 1 K and p ± 0.005 MPa".
fn summary(given: &StateForm) -> String {
    let read = |input: &StateInput| {
        let spread = uncertain::phrase(input.uncertainty()?, input.typed?.unit);
        Some(format!("{}\u{a0}{spread}", text::symbol(input.property)))
    };
    let inputs: Vec<String> = uncertain_inputs(given).filter_map(read).collect();
    format!("Where the uncertainty comes from: {}", inputs.join(" and "))
}

fn shares_table(given: &StateForm) -> Table {
    let caption = "Each input’s share. The whole is the root of the sum of their squares. A formula’s error \
                   within it has no colour.";
    let mut table = Table::new(caption, &[("Property", "")]);
    let from =
        |input: &StateInput| Column::new(&format!("From {}", text::symbol(input.property)), "");
    table.columns.extend(uncertain_inputs(given).map(from));
    table.columns.extend(["Whole", "Unit"].map(|title| Column::new(title, "")));
    Table { mixes_quantities: true, ..table }
}

fn row(property: Property, sizes: impl Iterator<Item = f64>, notation: Notation) -> Vec<Cell> {
    let unit = step_of(notation.unit_of(property));
    let digits = notation.digits.min(UNCERTAINTY_DIGITS);
    let size = |size| Cell::figures(format::significant(unit.express(size), digits));
    let mut row = vec![Cell::words(&text::titled(property))];
    row.extend(sizes.map(size).chain([Cell::words(unit.symbol)]));
    row
}
