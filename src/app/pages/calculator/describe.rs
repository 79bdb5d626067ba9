//! A state in words and in a table.

use crate::app::document::table::{Cell, Table};
use crate::app::form::state_form::{Input, StateForm};
use crate::app::text;
use crate::if97::dome_edge::NEAR_BOILING;
use crate::if97::{IF97, P_CRITICAL, Phase, Saturation, State, T_CRITICAL};
use crate::numerals::format;
use crate::units::Property::{self, *};
use crate::units::dimension::Dimension;
use crate::units::notation::{Notation, phrase};

pub const LISTED: [Property; 15] = [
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

/// Why the state is in its phase, and what else a user should know of it.
pub fn reason(state: &State, given: &StateForm) -> String {
    let notation = given.prose;
    let mut sentences = Vec::new();
    let is_liquid = state.phase() == Phase::Liquid;
    match state.phase() {
        Phase::Critical => sentences.push("Liquid and vapour become one here, and ⟨c_p⟩ diverges.".to_owned()),
        Phase::Supercritical => sentences.push("Above the critical temperature and pressure there is no boiling.".to_owned()),
        Phase::Saturated if state.get(SpeedOfSound).is_none() => sentences.push(format!(
            "{} % of the mass is vapour. In a mixture ⟨c_p⟩ and ⟨w⟩ are undefined, and so are ⟨c_v⟩ and the transport properties.",
            format::short(100.0 * state.quality().unwrap_or_default(), 4)
        )),
        Phase::Saturated => sentences.push("Exactly at the boiling point.".to_owned()),
        Phase::Liquid | Phase::Vapour => {
            sentences.push(match Saturation::at_pressure(state.pressure()) {
                Ok(boiling) => {
                    let unit = notation.unit(Dimension::TemperatureDifference);
                    let distance = (state.temperature() - boiling.liquid.temperature()).abs();
                    let distance = phrase(distance, unit, if distance < NEAR_BOILING { 2 } else { 4 });
                    let (name, side) = if is_liquid { ("Subcooling", "below") } else { ("Superheat", "above") };
                    format!("{name}: {distance} {side} boiling at {}.", notation.phrase(Temperature, boiling.liquid.temperature()))
                }
                Err(_) if is_liquid => "Above the critical pressure it does not boil.".to_owned(),
                Err(_) => "Below the triple-point pressure there is no liquid.".to_owned(),
            });
            if let Ok(line) = Saturation::at_temperature(state.temperature()) {
                let side = if is_liquid { "above" } else { "below" };
                sentences.push(format!("⟨p⟩ is {side} the vapour pressure, {}.", notation.phrase(Pressure, line.liquid.pressure())));
            }
        }
    }
    let is_missed = |input: &Input| {
        let pair = input.typed.zip(state.get(input.property));
        pair.is_some_and(|(typed, value)| {
            (typed.base() - value).abs() > 1e-8 * value.abs().max(1e-3)
        })
    };
    if state.quality().is_none() && state.is_twin(state) && given.inputs.iter().any(is_missed) {
        sentences.push("The value falls in the small gap between two regions of IF97, so this is the state on their boundary.".to_owned());
    }
    sentences.join(" ")
}

/// "Reduced T and p" for the equations of state.
pub fn reduced(state: &State) -> String {
    format!(
        "As shares of the critical values, ⟨T_r⟩ = {} and ⟨p_r⟩ = {}.",
        format::significant(state.temperature() / T_CRITICAL, 4),
        format::significant(state.pressure() / P_CRITICAL, 4)
    )
}

/// A number whose decimal point lines up with its column's longest [tail](Cell::tail).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Aligned {
    pub cell: Cell,
    pub tail: f64,
}

/// The table that a property stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    State,
    /// What few users need.
    More,
    /// The vapour that has not yet condensed, just below boiling.
    Metastable,
    Saturation,
}

impl Place {
    /// What follows the standard's name in the caption.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::State => "",
            Self::More => ", more properties",
            Self::Metastable => ", metastable vapour",
            Self::Saturation => " at saturation",
        }
    }
}

/// A row of the standard's table.
#[derive(Clone, Debug, PartialEq)]
pub struct PropertyLine {
    pub place: Place,
    pub property: Property,
    pub value: Aligned,
    /// The unit, or why there is no value.
    pub unit: &'static str,
}

/// A property's value, or in a word why it has none.
pub type Finding = (Property, Result<f64, &'static str>);

/// The rows of one table. `model` is the id of the standard that gave the values.
pub fn lines(
    place: Place,
    model: &str,
    findings: &[Finding],
    notation: Notation,
) -> Vec<PropertyLine> {
    let line = |&(property, value): &Finding| {
        let cell = value.map_or_else(
            |_| Cell::missing(),
            |value| Cell::result(model, property, value, notation),
        );
        let unit = value.err().unwrap_or(notation.unit_of(property).symbol);
        PropertyLine { place, property, value: Aligned { cell, tail: 0.0 }, unit }
    };
    let mut lines: Vec<PropertyLine> = findings.iter().map(line).collect();
    let tail = lines.iter().map(|line| line.value.cell.tail()).fold(0.0, f64::max);
    lines.iter_mut().for_each(|line| line.value.tail = tail);
    lines
}

pub fn properties(state: &State, notation: Notation) -> Vec<PropertyLine> {
    let why = match state.phase() {
        _ if state.temperature() >= T_CRITICAL + 1.0 => "too hot",
        Phase::Saturated => "undefined",
        _ => "diverges",
    };
    let listed =
        LISTED.into_iter().filter(|&property| property != Quality || state.quality().is_some());
    let findings: Vec<Finding> =
        listed.map(|property| (property, state.get(property).ok_or(why))).collect();
    let mut all = lines(Place::State, IF97, &findings, notation);

    let why = if state.phase() == Phase::Saturated { "undefined" } else { "not given" };
    let more: Vec<Finding> =
        Property::MORE.iter().map(|&property| (property, state.get(property).ok_or(why))).collect();
    all.extend(lines(Place::More, IF97, &more, notation));

    let vapour = State::metastable_vapour(state.temperature(), state.pressure())
        .ok()
        .filter(|_| state.phase() == Phase::Liquid);
    let finding = |property| Some((property, Ok(vapour?.get(property)?)));
    let findings: Vec<Finding> = Property::THERMODYNAMIC.into_iter().filter_map(finding).collect();
    all.extend(lines(Place::Metastable, "if97-metastable", &findings, notation));
    all
}

/// Saturated liquid and vapour side by side.
pub fn both_phases(line: &Saturation, notation: Notation) -> Table {
    let caption =
        format!("Both phases at {}", notation.phrase(Temperature, line.liquid.temperature()));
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
                .map_or_else(Cell::missing, |value| Cell::result(IF97, phase, value, notation))
        });
        table.rows.push(vec![
            Cell::words(&text::symbol(property)),
            liquid,
            vapour,
            Cell::words(notation.unit_of(property).symbol),
        ]);
    }
    table
}

pub fn saturation_properties(line: &Saturation, notation: Notation) -> Vec<PropertyLine> {
    let findings: Vec<Finding> = Property::SATURATED
        .into_iter()
        .chain([SurfaceTension])
        .filter_map(|property| Some((property, Ok(line.get(property)?))))
        .collect();
    lines(Place::Saturation, IF97, &findings, notation)
}
