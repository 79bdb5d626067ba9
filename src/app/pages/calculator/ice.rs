//! Where ice melts and sublimes, and the state in which it stands beside its vapour.

use super::answer::Answer;
use super::beyond;
use crate::app::document::form::FieldError;
use crate::app::document::state_form::StateForm;
use crate::app::document::table::{Cell, Table};
use crate::ice::{Curve, Error, ICE, Sublimation};
use crate::if97::{self, Saturation, T_TRIPLE};
use crate::units::Property::{Enthalpy, Pressure, Quality, Temperature};
use crate::units::format;
use crate::units::notation::Notation;
use crate::units::unit::PA;
use std::sync::Arc;

/// Within this many kelvin of freezing, the page says so unasked.
const NEAR_FREEZING: f64 = 10.0;

/// The points of ice's curves that have a state's T or its p.
#[derive(Clone, Debug, PartialEq)]
pub struct IcePoints {
    pub table: Arc<Table>,
    /// Only for a state that is near freezing, or colder.
    pub sentence: Option<String>,
}

impl IcePoints {
    /// `prose` is for the sentence.
    pub fn at((t, p): (f64, f64), notation: Notation, prose: Notation) -> Self {
        let melting = Curve::MELTING.into_iter().find_map(|curve| curve.temperature(p));
        let subliming = Curve::Sublimation.temperature(p);
        let heat = Sublimation::at_temperature(t).ok().map(|phases| phases.latent_heat());
        let points = [
            ("Melting point at this ⟨p⟩", "Tmelt", Temperature, melting),
            ("Sublimation point at this ⟨p⟩", "Tsub", Temperature, subliming),
            ("Melting pressure at this ⟨T⟩", "pmelt", Pressure, Curve::MeltingIh.pressure(t)),
            ("Sublimation pressure at this ⟨T⟩", "psub", Pressure, Curve::Sublimation.pressure(t)),
            ("Heat of sublimation at this ⟨T⟩", "hig", Enthalpy, heat),
        ];
        let columns = [("Quantity", ""), ("Value", ""), ("Unit", "")];
        let mut table = Table::new("Melting and sublimation", &columns);
        for (label, key, kind, value) in points {
            let Some(value) = value else { continue };
            let unit = notation.absolute().unit_of(kind);
            let number = Cell::number(value, unit, notation.digits).tagged(ICE, key, value);
            table.rows.push(vec![Cell::words(label), number, Cell::words(unit.symbol)]);
        }
        let change =
            melting.map(|at| ("melts", at)).or(subliming.map(|at| ("turns to vapour", at)));
        let is_cold = |at: f64| t < at + NEAR_FREEZING || t < T_TRIPLE;
        let sentence = change.filter(|&(_, at)| is_cold(at)).map(|(verb, at)| {
            format!("At this pressure ice {verb} at {}.", prose.phrase(Temperature, at))
        });
        Self { table: Arc::new(table), sentence }
    }
}

/// The two phases and the typed quality, if T or p lies below the end of the boiling line.
fn typed_sublimation(given: &StateForm) -> Option<(Result<Sublimation, Error>, f64)> {
    let [first, quality] = given.inputs.each_ref().map(|input| input.typed);
    let value = first.filter(|typed| !typed.unit.is_from_boiling())?.base();
    let is_below = |line| match line {
        Err(if97::Error::NoSaturation { range, .. }) => 0.0 < value && value < range.0,
        _ => false,
    };
    let phases = match given.pair() {
        _ if given.refusal.is_some() => return None,
        (Temperature, Quality) if is_below(Saturation::at_temperature(value)) => {
            Sublimation::at_temperature(value)
        }
        (Pressure, Quality) if is_below(Saturation::at_pressure(value)) => {
            Sublimation::at_pressure(value)
        }
        _ => return None,
    };
    Some((phases, quality?.base()))
}

/// Where IF97 refuses a quality for being too cold, the sublimation curve has the last word.
pub fn judge_sublimation(given: &mut StateForm) {
    let Some((phases, x)) = typed_sublimation(given) else { return };
    given.inputs[0].error = phases.err().map(|error| FieldError::new(&error.describe(given.prose)));
    let quality = if97::Error::check(Quality, x, (0.0, 1.0), None);
    given.inputs[1].error = quality.err().map(|error| FieldError::of_state(error, given.prose));
}

/// Ice beside its vapour, where the quality is the vapour's share of the mass.
pub fn sublimation(given: &StateForm) -> Option<Answer> {
    let (phases, x) = typed_sublimation(given).filter(|_| given.inputs[1].error.is_none())?;
    let phases = phases.ok()?;
    let place = (phases.temperature(), phases.pressure());
    let (title, model, standard) = match x {
        0.0 => ("Ice under its vapour", ICE, "IAPWS-06"),
        1.0 => ("Vapour over ice", "iapws95", "IAPWS-95"),
        _ => ("Ice and vapour", ICE, "IAPWS-06 and IAPWS-95"),
    };
    // Such pressures have many zeros in any larger unit.
    let in_pascal = given.pair().0 == Temperature && !given.notation.is_us();
    let prose = if in_pascal { given.prose.preferring(PA) } else { given.prose.absolute() };
    let reason = format!(
        "Below the triple point there is no liquid. {} % of the mass is vapour, at {}.",
        format::short(100.0 * x, 4),
        prose.phrase(Pressure, place.1),
    );
    Some(Answer {
        title: title.to_owned(),
        standard: standard.to_owned(),
        reason,
        place: Some(place),
        is_current: true,
        caption: standard,
        lines: beyond::lines(model, &|property| phases.mixture(x, property), given.notation),
        ice: Some(IcePoints::at(place, given.notation, prose)),
        ..Answer::default()
    })
}
