//! Where ice melts and sublimes.

use crate::app::document::table::{Cell, Table};
use crate::ice::{Curve, ICE, Sublimation};
use crate::if97::T_TRIPLE;
use crate::units::Property::{Enthalpy, Pressure, Temperature};
use crate::units::notation::Notation;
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
