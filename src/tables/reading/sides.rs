//! Finds the columns of the two saturated phases where their headers alone do not say which is which.

use super::column::{self, InputColumn};
use super::header::{self, Heading, Side};
use super::numbers::{CLOSE_AGREEMENT, Judge};
use super::spreadsheet::Spreadsheet;
use crate::tables::Options;
use crate::units::Property::{self, *};

pub fn with_sides_assigned(mut sheet: Spreadsheet) -> Spreadsheet {
    by_words(&mut sheet.headings);
    for property in [Enthalpy, InternalEnergy, Entropy, Volume, Density] {
        for column in by_numbers(&sheet, property) {
            sheet.headings[column.index] =
                Some(Heading { side: column.side, ..Heading::plain(property, column.unit) });
        }
    }
    sheet
}

/// In a table of saturation, "water" and "steam" or "gas" name the two phases.
fn by_words(headings: &mut [Option<Heading>]) {
    let has_sides = headings
        .iter()
        .flatten()
        .any(|heading| matches!(heading.side, Side::Liquid | Side::Evaporation));
    for heading in
        headings.iter_mut().flatten().filter(|heading| has_sides && heading.side == Side::Own)
    {
        if heading.property.has_two_phases() {
            match heading.qualifiers.as_slice() {
                [word] if word == "water" => heading.side = Side::Liquid,
                [word] if ["steam", "gas", "total"].contains(&word.as_str()) => {
                    heading.side = Side::Vapour
                }
                _ => {}
            }
        }
    }
}

/// The columns of a property whose numbers are those of a saturated phase, each with that side. One
/// such column alone may be a state's own, so there must be two sides.
fn by_numbers(sheet: &Spreadsheet, property: Property) -> Vec<InputColumn> {
    let is_key = |column: &InputColumn| {
        matches!(column.property, Temperature | Pressure) && column.unit.is_some()
    };
    let Some(key) = column::named(sheet).find(is_key) else { return Vec::new() };
    let by_unit = |(index, title): (usize, &String)| {
        // A bare kJ/kg is taken for the enthalpy.
        let is_unread = sheet.headings[index].is_none()
            && property != InternalEnergy
            && title.contains(['/', '-']);
        let unit = is_unread.then(|| header::unit_in(title, property.dimension())).flatten()?;
        Some(InputColumn::of(sheet, index, &Heading::plain(property, Some(unit))))
    };
    let named =
        column::named(sheet).filter(|column| column.property == property && column.unit.is_some());
    let columns: Vec<InputColumn> =
        named.chain(sheet.headers.iter().enumerate().filter_map(by_unit)).collect();
    if columns.len() < 2 {
        return Vec::new();
    }
    let judge = Judge::new(sheet, &Options::default());
    let with_side = |column: &InputColumn| {
        let sided = [Side::Liquid, Side::Vapour, Side::Evaporation]
            .map(|side| InputColumn { side, ..column.clone() });
        let judged = sided
            .into_iter()
            .filter_map(|column| Some((judge.misfit_on_line(&key, &column)?, column)));
        judged
            .filter(|each| each.0 < CLOSE_AGREEMENT)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|each| each.1)
    };
    let (unsided, known): (Vec<_>, Vec<_>) =
        columns.iter().partition(|column| column.side == Side::Own);
    let found: Vec<InputColumn> = unsided.into_iter().filter_map(with_side).collect();
    let has_two_sides = found
        .iter()
        .any(|one| found.iter().chain(known.iter().copied()).any(|other| other.side != one.side));
    if has_two_sides { found } else { Vec::new() }
}
