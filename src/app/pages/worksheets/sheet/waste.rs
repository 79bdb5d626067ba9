//! What a device wastes: the entropy that it generates, and the exergy that it destroys.

use super::{Detail, Point, Relations, Sheet};
use crate::app::form::Form;
use crate::if97::State;
use crate::processes::exergy::Waste;
use crate::units::Property::{Entropy, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::CELSIUS;

pub const SURROUNDINGS: &str = "surroundings";
/// In K, until the user gives another.
const USUAL_SURROUNDINGS: f64 = 298.15;

/// The field of the surroundings if the link has one of these keys, or else the button that adds it.
/// Returns whether it is there.
pub fn ask_with(form: &mut Form, keys: &[&str]) -> bool {
    let example = form.notation.typed(Temperature, USUAL_SURROUNDINGS, 6);
    let is_added = form.links(keys);
    if is_added {
        form.group("For the exergy");
        form.quantity(SURROUNDINGS, "Temperature of the surroundings ⟨T_0⟩", CELSIUS, &example);
        form.offer_to_remove("the exergy", keys);
    } else {
        form.offer_to_add("Exergy", &[(SURROUNDINGS, &example)]);
    }
    is_added
}

pub fn ask(form: &mut Form) {
    ask_with(form, &[SURROUNDINGS]);
}

/// In K.
pub fn surroundings(sheet: &Sheet) -> Option<f64> {
    sheet.inputs.or(SURROUNDINGS, USUAL_SURROUNDINGS)
}

/// Adds both answers, from the inlets with their flows. The task asks for them, and for any that
/// follow, only once it gives the surroundings.
pub fn answer(
    sheet: &mut Sheet,
    inlets: &[(State, f64)],
    exit: &State,
    heat: f64,
) -> Option<Waste> {
    let t = surroundings(sheet)?;
    let Some(waste) = Waste::of(inlets, exit, heat, t) else {
        let text = "Surroundings at this temperature cannot exchange this heat: entropy would be lost. So \
            there is no value for the entropy generated, or for the exergy destroyed.";
        sheet.document.note("Check the heat", text);
        return None;
    };
    let mut label = "Exergy destroyed".to_owned();
    if !sheet.inputs.has(SURROUNDINGS) {
        sheet.begin_further_answers();
        if sheet.detail == Detail::Whole {
            label += &format!(", with surroundings at {}", sheet.notation().phrase(Temperature, t));
        }
    }
    sheet.answer("Entropy generated", "generated", waste.generated, Dimension::Entropy);
    sheet.answer(&label, "destroyed", waste.destroyed, Dimension::Energy);
    Some(waste)
}

/// The two steps, by a formula for the entropy generated in the entropies of `points`, and in `T_0`.
pub fn steps(sheet: &mut Sheet, points: &[&Point], formula: &str) -> Option<()> {
    if sheet.result("generated").is_none() {
        return Some(());
    }
    // No short formula is asked for these entropies, since no answer that it retries needs them.
    for point in points {
        sheet.set(&point.symbol(Entropy), point.state.entropy(), Dimension::Entropy);
    }
    sheet.set("T_0", surroundings(sheet)?, sheet.notation().absolute_temperature());
    sheet.step_of_entropy("Entropy generated, per unit of the whole flow", formula)?;
    let (title, divisor) = if sheet.has_entropy_in_joules() {
        ("Exergy destroyed, with the absolute temperature, and from J to kJ", "/1000")
    } else {
        ("Exergy destroyed, with the absolute temperature", "")
    };
    sheet.step(title, &format!("x_dest = T_0*s_gen{divisor}"), Dimension::Energy).map(drop)
}

/// The same two as lines, by a formula that may use `T0`.
pub fn relate(list: &mut Relations, formula: &str) {
    list.given("T0", SURROUNDINGS);
    list.line(&format!("s_gen = {formula}"));
    list.line("x_dest = T0*s_gen");
}
