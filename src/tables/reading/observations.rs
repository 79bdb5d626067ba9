//! A file's values of one property, with the states that they belong to, for a fit.

use super::header::Side;
use super::layout::Layout;
use super::selection::{InputColumn, Selection, best, candidates, offered};
use super::split::Records;
use super::spreadsheet::Spreadsheet;
use crate::correlations::Observation;
use crate::if97::Saturation;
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

/// The first of several lists of candidates that has any, narrowed to its best.
fn first_of(
    sheet: &Spreadsheet,
    lists: Vec<Vec<InputColumn>>,
    partners: &[InputColumn],
) -> Result<Option<InputColumn>, Error> {
    lists.iter().find(|list| !list.is_empty()).map(|list| best(sheet, list, partners)).transpose()
}

fn value_column(
    sheet: &Spreadsheet,
    property: Property,
    options: &Options,
    partners: &[InputColumn],
) -> Result<Option<InputColumn>, Error> {
    let (base, side) = parts(property);
    if let Some(choice) = options.column_for(property) {
        return choice.map(|index| InputColumn::chosen(sheet, index, base)).transpose();
    }
    let reciprocal = match base {
        Volume => Density,
        Density => Volume,
        other => other,
    };
    // In a table of saturated steam a column called h is hg. One phase's column is that of its states.
    let sides = match side {
        Side::Evaporation => vec![side],
        Side::Own => vec![side, Side::Vapour, Side::Liquid],
        _ => vec![side, Side::Own],
    };
    let has = |side| !candidates(sheet, base, side).is_empty();
    let is_two_phase =
        side == Side::Own && has(Side::Liquid) && has(Side::Vapour) && !has(Side::Own);
    if is_two_phase {
        return best(
            sheet,
            &[candidates(sheet, base, Side::Liquid), candidates(sheet, base, Side::Vapour)]
                .concat(),
            partners,
        )
        .map(Some);
    }
    let lists = sides
        .into_iter()
        .flat_map(|side| [base, reciprocal].map(|each| candidates(sheet, each, side)));
    first_of(sheet, lists.collect(), partners)
}

/// The columns of T and p, as far as the file has them, and last that of the property.
pub fn select(
    sheet: &Spreadsheet,
    property: Property,
    options: &Options,
) -> Result<Selection, Error> {
    let lists = |input| {
        Ok::<_, Error>(vec![
            offered(sheet, input, Side::Own, options)?,
            offered(sheet, input, Side::Line, options)?,
        ])
    };
    let pressures = lists(Pressure)?;
    let t = first_of(sheet, lists(Temperature)?, &pressures.concat())?;
    let p = first_of(sheet, pressures, t.as_slice())?;
    let mut inputs: Vec<InputColumn> = t.into_iter().chain(p).collect();
    let value = value_column(sheet, property, options, &inputs)?.ok_or(Error::NoHeader)?;
    inputs.retain(|column| column.index != value.index && column.property != value.property);
    if inputs.len() < if property.is_saturation() { 1 } else { 2 } {
        return Err(Error::NoHeader);
    }
    let mut with_units = Vec::new();
    for column in inputs {
        let own = column.property;
        with_units.push(column.with_unit_for(own, options)?);
    }
    // A column called h may be hg, and its unit may be given under either name.
    let base = value.property;
    with_units.push(value.with_unit_for(base, options)?.with_unit_for(property, options)?);
    Ok(Selection { leading: with_units.len(), inputs: with_units, ..Selection::default() })
}

/// The observation in the current row, or why it has none.
pub fn read(layout: &Layout, records: &Records, property: Property) -> Result<Observation, String> {
    layout.check_shape(records)?;
    let mut values = Vec::new();
    for column in &layout.columns.inputs {
        let given = layout
            .read(records, column)
            .unwrap_or_else(|| Err(format!("The {} is missing.", column.property.name())))?;
        if given.quantity.unit.is_from_boiling() {
            return Err("A fit needs the temperature itself, and not the superheat.".to_owned());
        }
        values.push((column.property, given.value()));
    }
    let find = |input| values.iter().find(|value| value.0 == input).map(|value| value.1);
    let on_line = |line: Result<Saturation, _>| {
        line.map(|line| (line.temperature(), line.pressure()))
            .map_err(|error: crate::if97::Error| error.to_string())
    };
    let (t, p) = match (find(Temperature), find(Pressure)) {
        (Some(t), Some(p)) => (t, p),
        (Some(t), None) => on_line(Saturation::at_temperature(t))?,
        (None, p) => on_line(Saturation::at_pressure(p.unwrap_or_default()))?,
    };
    let (given_as, value) = values[values.len() - 1];
    let value = if given_as == parts(property).0 { value } else { 1.0 / value };
    if t <= 0.0 || p <= 0.0 || !value.is_finite() {
        return Err("T, p and a density must be above absolute zero.".to_owned());
    }
    Ok(Observation::new(t, p, value))
}
