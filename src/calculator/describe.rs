//! A state in words and in a table.

use super::Calculation;
use crate::document::table::{Cell, Table};
use crate::document::text;
use crate::if97::{P_CRITICAL, Phase, Saturation, State, T_CRITICAL, region4};
use crate::units::Property::{self, *};
use crate::units::format;
use crate::units::system::{Style, phrase};
use crate::units::unit::Dimension;

pub const IF97: &str = "if97";

/// Within this many kelvin of boiling, both saturated phases are shown.
const NEAR_BOILING: f64 = 0.1;

const LISTED: [Property; 15] = [
    Temperature,
    Pressure,
    Quality,
    Volume,
    Density,
    InternalEnergy,
    Enthalpy,
    Entropy,
    IsobaricHeatCapacity,
    IsochoricHeatCapacity,
    SpeedOfSound,
    Compressibility,
    Viscosity,
    Conductivity,
    Prandtl,
];

pub fn phase_name(state: &State) -> &'static str {
    match state.phase() {
        Phase::Liquid => "Compressed liquid",
        Phase::Vapour => "Superheated vapour",
        Phase::Supercritical => "Supercritical fluid",
        Phase::Critical => "Critical point",
        Phase::Saturated if state.x == Some(0.0) => "Saturated liquid",
        Phase::Saturated if state.x == Some(1.0) => "Saturated vapour",
        Phase::Saturated => "Wet steam",
    }
}

/// Why the state is in its phase, and what else a reader should know of it.
pub fn reason(state: &State, calculation: &Calculation) -> String {
    let style = calculation.prose;
    let mut sentences = Vec::new();
    let is_liquid = state.phase() == Phase::Liquid;
    match state.phase() {
        Phase::Critical => sentences.push("Liquid and vapour become one here, and ⟨c_p⟩ diverges.".to_owned()),
        Phase::Supercritical => sentences.push("Above the critical temperature and pressure there is no boiling.".to_owned()),
        Phase::Saturated if state.get(SpeedOfSound).is_none() => sentences.push(format!(
            "{} % of the mass is vapour. In a mixture ⟨c_p⟩ and ⟨w⟩ are undefined, and so are ⟨c_v⟩ and the transport properties.",
            format::short(100.0 * state.x.unwrap_or_default(), 4)
        )),
        Phase::Saturated => sentences.push("On the edge of the saturation dome.".to_owned()),
        Phase::Liquid | Phase::Vapour => {
            sentences.push(match Saturation::at_pressure(state.p) {
                Ok(boiling) => {
                    let unit = style.unit(Dimension::TemperatureDifference);
                    let distance = (state.t - boiling.liquid.t).abs();
                    let distance = phrase(distance, unit, if distance < NEAR_BOILING { 2 } else { 4 });
                    let (name, side) = if is_liquid { ("Subcooling", "below") } else { ("Superheat", "above") };
                    format!("{name}: {distance} {side} boiling at {}.", style.phrase(Temperature, boiling.liquid.t))
                }
                Err(_) if is_liquid => "Above the critical pressure it does not boil.".to_owned(),
                Err(_) => "Below the triple-point pressure there is no liquid.".to_owned(),
            });
            if let Ok(line) = Saturation::at_temperature(state.t) {
                let side = if is_liquid { "above" } else { "below" };
                sentences.push(format!("⟨p⟩ is {side} the vapour pressure, {}.", style.phrase(Pressure, line.liquid.p)));
            }
        }
    }
    let is_missed = |slot: &super::Slot| {
        let pair = slot.typed.zip(state.get(slot.property));
        pair.is_some_and(|(typed, value)| {
            (typed.base() - value).abs() > 1e-8 * value.abs().max(1e-3)
        })
    };
    if state.x.is_none() && state.is_twin(state) && calculation.slots.iter().any(is_missed) {
        sentences.push("The value falls in the small gap between two regions of IF97, so this is the state on their boundary.".to_owned());
    }
    sentences.join(" ")
}

/// "Reduced T and p" for the equations of state.
pub fn reduced(state: &State) -> String {
    format!(
        "⟨T_r⟩ = {}, ⟨p_r⟩ = {}",
        format::significant(state.t / T_CRITICAL, 4),
        format::significant(state.p / P_CRITICAL, 4)
    )
}

/// A property's name, IF97's value or why it has none, and its unit.
fn property_row(property: Property, value: Result<f64, &str>, style: Style) -> Vec<Cell> {
    let (value, unit) = match value {
        Ok(value) => (Cell::result(IF97, property, value, style), style.unit_of(property).symbol),
        Err(why) => (Cell::missing(), why),
    };
    vec![Cell::words(&text::titled(property)), value, Cell::words(unit)]
}

fn property_table(caption: &str, rows: Vec<Vec<Cell>>) -> Table {
    Table { rows, ..Table::new(caption, &[("Property", ""), ("Value", ""), ("Unit", "")]) }
}

pub fn properties(state: &State, style: Style) -> Table {
    let why = match state.phase() {
        _ if state.t >= T_CRITICAL + 1.0 => "too hot",
        Phase::Saturated => "undefined",
        _ => "diverges",
    };
    let listed = LISTED.into_iter().filter(|&property| property != Quality || state.x.is_some());
    property_table(
        "IAPWS-IF97",
        listed
            .map(|property| property_row(property, state.get(property).ok_or(why), style))
            .collect(),
    )
}

pub fn is_near_boiling(state: &State) -> bool {
    state.p < P_CRITICAL && (region4::temperature(state.p) - state.t).abs() < NEAR_BOILING
}

/// The saturation that belongs beside a state: its own, or the one that it is about to reach.
pub fn phases_beside(state: &State) -> Option<Saturation> {
    // Just below the lowest saturation pressure, only the temperature has a saturation state.
    let line =
        || Saturation::at_pressure(state.p).or_else(|_| Saturation::at_temperature(state.t)).ok();
    is_near_boiling(state).then(line)?
}

/// Saturated liquid and vapour side by side.
pub fn both_phases(line: &Saturation, style: Style) -> Table {
    let caption = format!("Both phases at {}", style.phrase(Temperature, line.liquid.t));
    let mut table =
        Table::new(&caption, &[("Property", ""), ("Liquid", ""), ("Vapour", ""), ("Unit", "")]);
    for (property, phases) in [
        (Volume, [LiquidVolume, VapourVolume]),
        (InternalEnergy, [LiquidInternalEnergy, VapourInternalEnergy]),
        (Enthalpy, [LiquidEnthalpy, VapourEnthalpy]),
        (Entropy, [LiquidEntropy, VapourEntropy]),
    ] {
        let [liquid, vapour] = phases.map(|phase| {
            line.get(phase)
                .map_or_else(Cell::missing, |value| Cell::result(IF97, phase, value, style))
        });
        table.rows.push(vec![
            Cell::words(&text::symbol(property)),
            liquid,
            vapour,
            Cell::words(style.unit_of(property).symbol),
        ]);
    }
    table
}

pub fn saturation_properties(line: &Saturation, style: Style) -> Table {
    let row = |property| Some(property_row(property, Ok(line.get(property)?), style));
    property_table("IAPWS-IF97 at saturation", Property::all().filter_map(row).collect())
}
