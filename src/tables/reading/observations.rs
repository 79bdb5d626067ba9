//! A file's values of one property, with the states that they belong to, for a fit.

use super::column::{Basis, InputColumn, candidates, offered};
use super::header::Side;
use super::layout::Layout;
use super::numbers::Judge;
use super::ranking::{self, best_beside};
use super::selection::{Proposal, Selection, likeliest};
use super::split::Records;
use super::spreadsheet::Spreadsheet;
use crate::correlations::Observation;
use crate::if97::dome_edge::Given;
use crate::tables::{Error, Options};
use crate::units::Property::{self, *};

/// A property as one of a single state, and the side that makes it what it is.
fn parts(property: Property) -> (Property, Side) {
    match property {
        SaturationTemperature => (Temperature, Side::Line),
        SaturationPressure => (Pressure, Side::Line),
        LiquidVolume => (Volume, Side::Liquid),
        VapourVolume => (Volume, Side::Vapour),
        LiquidInternalEnergy => (InternalEnergy, Side::Liquid),
        VapourInternalEnergy => (InternalEnergy, Side::Vapour),
        LiquidEnthalpy => (Enthalpy, Side::Liquid),
        VapourEnthalpy => (Enthalpy, Side::Vapour),
        LatentHeat => (Enthalpy, Side::Evaporation),
        LiquidEntropy => (Entropy, Side::Liquid),
        VapourEntropy => (Entropy, Side::Vapour),
        SurfaceTension => (SurfaceTension, Side::Liquid),
        other => (other, Side::Own),
    }
}

/// The first of several lists of candidates that really names one, or else all their hints.
fn first_named(lists: Vec<Vec<InputColumn>>) -> Vec<InputColumn> {
    let is_named = |list: &&Vec<InputColumn>| list.iter().any(|column| column.basis >= Basis::Unit);
    lists.iter().find(is_named).cloned().unwrap_or_else(|| lists.concat())
}

fn value_columns(
    sheet: &Spreadsheet,
    property: Property,
    options: &Options,
) -> Result<Vec<InputColumn>, Error> {
    let (base, side) = parts(property);
    if let Some(choice) = options.column_for(property) {
        return choice.into_iter().map(|index| InputColumn::chosen(sheet, index, base)).collect();
    }
    let reciprocal = match base {
        Volume => Density,
        Density => Volume,
        other => other,
    };
    // In a table of saturated steam a column called h is hg. One phase's column is that of its states.
    let sides = match side {
        Side::Evaporation => vec![vec![side]],
        Side::Own => vec![vec![side], vec![Side::Liquid, Side::Vapour]],
        _ => vec![vec![side], vec![Side::Own]],
    };
    let lists = sides.iter().flat_map(|sides| {
        [base, reciprocal]
            .map(|each| sides.iter().flat_map(|&side| candidates(sheet, each, side)).collect())
    });
    let mut columns = first_named(lists.collect());
    columns.retain(|column| !options.has_chosen(column.index));
    Ok(columns)
}

/// Proposes the columns of T and p, as far as the file has them, and last that of the property.
pub fn propose(
    sheet: &Spreadsheet,
    property: Property,
    formula_has_p: bool,
    options: &Options,
) -> Proposal {
    try_propose(sheet, property, formula_has_p, options).unwrap_or_else(Proposal::refused)
}

fn try_propose(
    sheet: &Spreadsheet,
    property: Property,
    formula_has_p: bool,
    options: &Options,
) -> Result<Proposal, Error> {
    let columns_of = |input| {
        let lists = [Side::Own, Side::Line].map(|side| offered(sheet, input, side, options));
        let is_value = input == parts(property).0;
        Ok::<_, Error>(first_named(
            lists.into_iter().filter(|_| !is_value).collect::<Result<_, _>>()?,
        ))
    };
    let (temperatures, pressures) = (columns_of(Temperature)?, columns_of(Pressure)?);
    let values = value_columns(sheet, property, options)?;
    let needs_pressure = formula_has_p && !property.is_saturation();

    let pairs = ranking::pairs(&temperatures, &pressures, &Judge::new(sheet, options));
    let mut doubt = ranking::doubt(&pairs);
    // A pressure that the fit can do without is worth no question.
    let is_known = |p: &InputColumn| {
        p.basis == Basis::Choice
            || p.clone().with_unit_for(Pressure, options).is_ok_and(|p| !p.lacks_unit(sheet))
    };
    let takes_pair = pairs.first().is_some_and(|best| {
        needs_pressure || doubt.is_none() && (formula_has_p || is_known(&best.columns[1]))
    });
    let likely = if takes_pair { likeliest(pairs.clone()) } else { Vec::new() };
    let mut inputs = match likely.first() {
        Some(guess) => {
            if doubt.is_some() {
                guess.clone()
            } else {
                pairs[0].columns.clone()
            }
        }
        None => {
            let alone =
                best_beside(&temperatures, &values).or_else(|| best_beside(&pressures, &values));
            doubt = alone.as_ref().map_or(Some(Error::NoHeader), |found| found.1.clone());
            alone.into_iter().map(|found| found.0).collect()
        }
    };
    let value = best_beside(&values, &inputs);
    doubt = match (&inputs[..], &value) {
        (_, None) => Some(Error::NoHeader),
        ([only], _) if only.property == Pressure && !property.is_saturation() => {
            Some(Error::NoHeader)
        }
        ([only], _) if needs_pressure && doubt.is_none() => {
            Some(Error::OneColumn { header: only.title.clone(), property: Temperature })
        }
        (_, Some((_, about_value))) => doubt.or(about_value.clone()),
    };
    for column in &mut inputs {
        *column = column.clone().with_unit_for(column.property, options)?;
    }
    if let Some((value, _)) = value {
        // A column called h may be hg, and its unit may be given under either name.
        let base = value.property;
        inputs.push(value.with_unit_for(base, options)?.with_unit_for(property, options)?);
    }
    Ok(Proposal {
        selection: Selection { leading: inputs.len(), inputs, ..Selection::default() },
        doubt,
        likely,
    })
}

/// The observation in the current row, or why it has none.
pub fn read(
    layout: &Layout,
    records: &Records,
    number: usize,
    property: Property,
) -> Result<Observation, String> {
    layout.check_shape(records, number)?;
    let mut values = Vec::new();
    for column in &layout.columns.inputs {
        let given = layout
            .read(records, column)
            .unwrap_or_else(|| Err(format!("The {} is missing.", column.property.name())))?;
        if given.quantity.unit.is_from_boiling() {
            return Err("A fit needs the temperature itself, and not the superheat.".to_owned());
        }
        values.push(given);
    }
    let find = |input| values.iter().find(|given| given.property == input).copied();
    let on_line = |key: Given| {
        let line = key.saturation().map_err(|error| error.to_string())?;
        Ok::<_, String>((line.temperature(), line.pressure()))
    };
    let last = values[values.len() - 1];
    let value = if last.property == parts(property).0 { last.value() } else { 1.0 / last.value() };
    let is_positive = |given: Option<Given>| given.is_none_or(|given| given.value() > 0.0);
    let (t, p) = match (find(Temperature), find(Pressure)) {
        (t, p) if !(is_positive(t) && is_positive(p) && value.is_finite()) => {
            return Err("T, p and a density must be above absolute zero.".to_owned());
        }
        (Some(t), Some(p)) => (t.value(), p.value()),
        (Some(t), None) if !property.is_saturation() => (t.value(), Observation::NO_PRESSURE),
        (t, p) => on_line(t.or(p).unwrap_or(last))?,
    };
    Ok(Observation::new(t, p, value))
}
