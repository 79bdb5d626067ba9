//! What a fit is made on, and what it is tested on.

use super::solver;
use crate::correlations::Model;
use crate::correlations::data_set::{DataSet, Observation};
use crate::correlations::model::Domain;
use crate::correlations::range::Range;
use crate::document::figure::{log_steps, steps};
use crate::document::form::Form;
use crate::if97::regions::single_phase;
use crate::if97::{Saturation, region4};
use crate::tables::layout::Column;
use crate::tables::reader::Sheet;
use crate::units::Property::{self, *};
use crate::units::format;
use std::sync::Arc;

/// IF97 on an even mesh over a range, within a domain. `shift` moves the mesh by a share of a cell.
fn mesh(
    domain: Domain,
    range: Range,
    property: Property,
    cells: usize,
    shift: f64,
) -> Vec<Observation> {
    let (Some(t), p) = (range.t, range.p.unwrap_or((1.0, 1.0))) else { return Vec::new() };
    let shifted = |values: Vec<f64>| -> Vec<f64> {
        if shift == 0.0 {
            values
        } else {
            values.windows(2).map(|pair| pair[0] + shift * (pair[1] - pair[0])).collect()
        }
    };
    if domain == Domain::Saturation {
        return shifted(steps(t, 4 * cells).collect())
            .into_iter()
            .filter_map(|t| Observation::of_if97(property, t, 0.0))
            .collect();
    }
    let (ts, ps) = (shifted(steps(t, cells).collect()), shifted(log_steps(p, cells).collect()));
    let states = ps.iter().flat_map(|&p| ts.iter().filter_map(move |&t| single_phase(t, p)));
    let inside = states
        .filter(|state| domain.includes(state) && !range.standing(state.t, state.p).is_outside());
    inside.filter_map(|state| Observation::of_state(&state, property)).collect()
}

/// IF97 over a model's range.
pub fn over_range(model: &Model) -> DataSet {
    let (domain, range) = (
        model.domain,
        Range { t: Some(model.temperatures()), p: Some(model.pressures()), ..model.range },
    );
    DataSet::new(
        "if97",
        "IF97 over the range",
        "IF97",
        Arc::new(move |property| mesh(domain, range, property, 20, 0.0)),
    )
}

/// The temperatures and pressures that observations cover.
pub fn extent(points: &[Observation]) -> Range {
    let span = |value: fn(&Observation) -> f64| {
        points.iter().map(value).reduce(f64::min).zip(points.iter().map(value).reduce(f64::max))
    };
    Range { t: span(|point| point.t), p: span(|point| point.p), excluded: None }
}

/// IF97 at states among the fitted ones that the fit never saw.
pub fn unseen(model: &Model, property: Property, fitted: &[Observation]) -> Vec<Observation> {
    let range = Range { excluded: model.range.excluded, ..extent(fitted) };
    // An irrational shift keeps the mesh off round numbers.
    let mut points = mesh(model.domain, range, property, 37, std::f64::consts::FRAC_1_SQRT_2);
    points.retain(|point| !fitted.iter().any(|seen| seen.t == point.t && seen.p == point.p));
    points
}

/// The reader's observations of a property, and how the file was read. Adds a field for each
/// unit that the header lacks.
pub fn from_file(
    form: &mut Form,
    sheet: &Sheet,
    property: Property,
) -> Result<(Vec<Observation>, String), String> {
    // In a table of saturated steam, a column called h is hg.
    let alias = Property::from_id(property.id().trim_end_matches(['f', 'g']))
        .filter(|_| property != LatentHeat);
    let mut find = |names: [Option<Property>; 2]| {
        names.into_iter().flatten().find_map(|name| sheet.column(form, name))
    };
    let value = find([Some(property), alias]);
    let t = find([Some(Temperature), Some(SaturationTemperature)])
        .filter(|&column| Some(column) != value);
    let p =
        find([Some(Pressure), Some(SaturationPressure)]).filter(|&column| Some(column) != value);
    let value = value.or_else(|| {
        if property == SaturationPressure {
            p
        } else {
            t.filter(|_| property == SaturationTemperature)
        }
    });
    let has_state = if property.is_saturation() { t.or(p).is_some() } else { t.and(p).is_some() };
    let Some(value) = value.filter(|_| has_state) else {
        let state = if property.is_saturation() { "T or p" } else { "T, p" };
        return Err(format!(
            "The header must name {state} and {}, each with its unit.",
            property.id()
        ));
    };
    let mut columns: Vec<_> =
        [t, p].into_iter().flatten().filter(|&column| column != value).collect();
    columns.push(value);
    let answers = sheet.ask_units(form, &columns);
    let layout = sheet.layout(columns, &answers).map_err(|error| error.to_string())?;
    if layout.rows > solver::MAX_POINTS {
        return Err(solver::Error::TooLarge.to_string());
    }
    let (mut records, mut observations) = (sheet.records(), Vec::new());
    while records.advance() {
        let read = |column: Option<Column>| {
            let nth = column.and_then(|column| {
                layout.columns.iter().position(|laid| laid.index == column.index)
            });
            nth.map(|nth| layout.read(&records, nth).map(|typed| typed.base())).transpose()
        };
        let observation = || {
            let (t, p) = match (read(t)?, read(p)?) {
                (Some(t), Some(p)) => (t, p),
                (Some(t), None) => {
                    (t, Saturation::at_temperature(t).map_err(|error| error.to_string())?.liquid.p)
                }
                (None, p) => p.map(|p| (region4::temperature(p), p)).unwrap_or_default(),
            };
            let is_physical = t > 0.0 && p > 0.0;
            let value = read(Some(value))?
                .filter(|_| is_physical)
                .ok_or("T and p must be above absolute zero.")?;
            Ok::<_, String>(Observation { t, p, value, printed: None })
        };
        let row = format::count(observations.len() + 1);
        observations
            .push(observation().map_err(|message| format!("Row {row} of the data: {message}"))?);
    }
    Ok((observations, sheet.explain(&layout)))
}
