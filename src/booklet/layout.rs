//! Which rows and columns the tables have.

use super::Booklet;
use super::entries::{Address, Column, Phase, Side};
use crate::if97::limits::holds_at;
use crate::if97::{P_CRITICAL, Saturation, T_CRITICAL};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::{Notation, System};
use std::sync::{Arc, LazyLock};

/// A row this close to boiling, in K, is the row of saturation.
const AT_BOILING: f64 = 0.01;

static USUAL: [LazyLock<Arc<Booklet>>; 2] = [
    LazyLock::new(|| Arc::new(Booklet::new(false, &OwnEntries::default()))),
    LazyLock::new(|| Arc::new(Booklet::new(true, &OwnEntries::default()))),
];

/// The rows and columns that the user's book has. Each list rises, and replaces the usual values that it spans.
#[derive(Debug, Default, PartialEq)]
pub struct OwnEntries {
    /// In the tables of superheated steam and compressed liquid.
    pub pressures: Vec<f64>,
    pub temperatures: Vec<f64>,
    /// In the two tables of saturation.
    pub boiling_pressures: Vec<f64>,
    pub boiling_temperatures: Vec<f64>,
}

/// A line of a layout's file.
struct Line {
    table: &'static str,
    pressures: Vec<f64>,
    temperatures: Vec<f64>,
}

fn read(file: &'static str, units: Notation) -> Vec<Line> {
    let line = |line: &'static str| {
        let mut cells = line.split(',');
        let table = cells.next().unwrap_or_default();
        let [pressures, temperatures] = [Pressure, Temperature].map(|property| {
            let numbers = cells.next().unwrap_or_default().split(' ').flat_map(str::parse);
            numbers.map(|number| units.unit_of(property).to_base_decimal(number)).collect()
        });
        Line { table, pressures, temperatures }
    };
    file.lines().map(line).collect()
}

/// The `usual` values, with `own` ones in place of those that they span. Both must rise.
fn replaced(usual: &[f64], own: &[f64]) -> Vec<f64> {
    let (Some(first), Some(last)) = (own.first(), own.last()) else { return usual.to_vec() };
    // A conversion of units may leave a value beside its twin.
    let below = usual.partition_point(|&value| value < first * (1.0 - 1e-6));
    let above = usual.partition_point(|&value| value <= last * (1.0 + 1e-6));
    [&usual[..below], own, &usual[above..]].concat()
}

/// The rows at those temperatures that are in the phase, and the row of saturation.
fn isobar(phase: Phase, p: f64, temperatures: &[f64]) -> Vec<Address> {
    let boiling = Saturation::at_pressure(p).ok().map(|line| line.temperature());
    let without_boiling = if p < P_CRITICAL { 0.0 } else { T_CRITICAL };
    let is_in_phase = |&&t: &&f64| {
        let above = t - boiling.unwrap_or(without_boiling);
        holds_at(t, p)
            && if phase == Phase::Vapour { above > AT_BOILING } else { above < -AT_BOILING }
    };
    let mut rows: Vec<_> = temperatures.iter().filter(is_in_phase).map(|&t| Some(t)).collect();
    if boiling.is_some() {
        rows.insert(if phase == Phase::Vapour { 0 } else { rows.len() }, None);
    }
    rows.into_iter().map(|t| Address::OnIsobar { phase, p, t }).collect()
}

impl Booklet {
    /// The layout that most textbooks have, in SI or in US units.
    pub fn usual(notation: Notation) -> Arc<Self> {
        USUAL[usize::from(notation.is_us())].clone()
    }

    /// Likewise, with the entries of the user's book.
    pub fn new(is_us: bool, own: &OwnEntries) -> Self {
        let (system, file) =
            if is_us { ("US", include_str!("us.csv")) } else { ("SI", include_str!("si.csv")) };
        let usual = Notation::default();
        let units = Notation { system: System::named(system).unwrap_or(usual.system), ..usual };
        let lines = read(file, units);
        let of_table = |table| lines.iter().filter(move |line| line.table == table);

        let saturated = |by: Property, usual: Vec<f64>, own: &[f64]| {
            let mut rows = replaced(&usual, own);
            rows.retain(|&at| match by {
                Temperature => Saturation::at_temperature(at).is_ok(),
                _ => Saturation::at_pressure(at).is_ok(),
            });
            Side::ALL.map(|side| {
                Column::new(
                    rows.iter().map(|&at| Address::Saturated { by, at, side }).collect(),
                    units,
                )
            })
        };
        let isobars = |phase, table| {
            let lines: Vec<&Line> = of_table(table).collect();
            let usual: Vec<f64> = lines.iter().map(|line| line.pressures[0]).collect();
            let column = |p: f64| {
                // A new pressure has the rows of the usual one below it.
                let below = usual.partition_point(|&other| other <= p).saturating_sub(1);
                let rows =
                    isobar(phase, p, &replaced(&lines[below].temperatures, &own.temperatures));
                (!rows.is_empty()).then(|| Column::new(rows, units))
            };
            // Below its first pressure, a liquid is taken as saturated in any book.
            let is_listed = |&p: &f64| phase == Phase::Vapour || p >= usual[0] * (1.0 - 1e-6);
            let pressures: Vec<f64> = own.pressures.iter().copied().filter(is_listed).collect();
            replaced(&usual, &pressures).into_iter().filter_map(column).collect()
        };
        let by_temperature = of_table("saturation-T").flat_map(|line| line.temperatures.clone());
        let by_pressure = of_table("saturation-p").flat_map(|line| line.pressures.clone());
        Self {
            by_temperature: saturated(
                Temperature,
                by_temperature.collect(),
                &own.boiling_temperatures,
            ),
            by_pressure: saturated(Pressure, by_pressure.collect(), &own.boiling_pressures),
            superheated: isobars(Phase::Vapour, "superheated"),
            compressed: isobars(Phase::Liquid, "compressed"),
        }
    }
}
