//! The fields of a reheat.

use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::app::notation::in_full;
use crate::app::pages::worksheets::prelude::{FieldKey, Inputs, Prose, SheetForm};
use crate::if97::Saturation;
use crate::processes::Reheat;
use crate::units::Property::{Pressure, Temperature};
use crate::units::unit::{CELSIUS, MPA};

const PRESSURE: &str = "reheat-p";
const TEMPERATURE: &str = "reheat-T";

pub struct ReheatKeys {
    pub pressure: FieldKey,
    pub temperature: FieldKey,
}

impl ReheatKeys {
    /// The fields, or else the button that adds them. `boiler` is the highest pressure.
    pub fn ask(form: &mut SheetForm, boiler: Option<f64>) -> Option<Self> {
        if !form.links(&[PRESSURE, TEMPERATURE]) {
            // A quarter of the boiler's pressure is the rule of thumb.
            let usual = boiler.map(|p| form.plain.notation.typed(Pressure, p / 4.0, 2));
            form.plain.offer_to_add("Reheat", &[(PRESSURE, &usual.unwrap_or_default())]);
            return None;
        }
        form.group("Reheat, to ⟨T_1⟩ unless given");
        let pressure = form.optional(PRESSURE, "Reheat pressure", MPA, "");
        let temperature = form.optional(TEMPERATURE, "Reheat temperature", CELSIUS, "");
        form.plain.offer_to_remove("the reheat", &[PRESSURE, TEMPERATURE]);
        let [t, p] = [&temperature, &pressure].map(|key| form.inputs().get(key));
        form.require(p.is_some() || t.is_none(), &pressure, "A reheat needs its pressure.");
        if let Some(place) = t.zip(p) {
            remark_on_boiling(&mut form.plain, place);
        }
        Some(Self { pressure, temperature })
    }

    pub fn state(&self, prose: &mut Prose) {
        prose.say(" The steam is reheated once");
        prose.add(", at {}", &[&self.pressure]);
        prose.add(", to {}", &[&self.temperature]);
        prose.say(if prose.is_empty(&self.temperature) {
            ", to its first temperature."
        } else {
            "."
        });
    }

    /// The inner value is `None` while the pressure is empty. `first` is the inlet's temperature.
    pub fn read(&self, inputs: &Inputs, first: f64) -> Option<Option<Reheat>> {
        let temperature = inputs.or(Some(&self.temperature), first)?;
        Some(inputs.optional(&self.pressure)?.map(|pressure| Reheat { pressure, temperature }))
    }
}

/// A reheat to the boiling point itself gives saturated steam.
fn remark_on_boiling(form: &mut Form, (t, p): (f64, f64)) {
    let unit = form.notation.unit_of(Temperature);
    form.remark_on_boiling(TEMPERATURE, (t, p), &|phase| {
        let boiling = in_full(Saturation::at_pressure(p).ok()?.temperature(), unit);
        (phase == Saturated::Steam).then(|| vec![(TEMPERATURE.to_owned(), Some(boiling))])
    });
}
