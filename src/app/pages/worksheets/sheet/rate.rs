//! The size of a device: one of the mass flow and the power is given, and fixes the other.

use super::{Relations, Sheet, switch};
use crate::app::form::Form;
use crate::units::dimension::Dimension;
use crate::units::unit::{KG_PER_S, KW};

/// `name` is what the sheet calls its power, and `example` is a mass flow.
pub fn ask(form: &mut Form, name: &str, example: &str) {
    form.group("Size");
    let by_power = form.params.get("power").is_some();
    switch::either(form, "rate", "Given", [("flow", "Mass flow"), ("power", name)], by_power);
    if by_power {
        form.signed("power", name, KW, "");
        let both = "The link also gives the mass flow. Choose one of the two above.";
        form.require(form.params.get("flow").is_none(), "power", both);
    } else {
        form.positive("flow", "Mass flow", KG_PER_S, example);
    }
}

/// Adds the power and the mass flow to the answers, if the given one is sound. `energy` is in kJ/kg.
pub fn answer(sheet: &mut Sheet, name: &str, energy: f64) {
    let (flow, power) = flow_and_power(sheet, energy).unzip();
    sheet.answer_if_any(name, "power", power, Dimension::Power.into());
    match flow {
        // Whoever gives the power is after the flow.
        Some(flow) if sheet.inputs.has("power") => {
            sheet.main_answer("Mass flow", "flow", flow, Dimension::MassFlow);
        }
        _ => sheet.answer_if_any("Mass flow", "flow", flow, Dimension::MassFlow.into()),
    }
}

fn flow_and_power(sheet: &mut Sheet, energy: f64) -> Option<(f64, f64)> {
    let (flow, power) = match sheet.inputs.get("flow") {
        Some(flow) => (flow, flow * energy),
        None => sheet.inputs.get("power").map(|power| (power / energy, power))?,
    };
    let idle = "This stream takes up no energy, so its flow cannot be found from this.";
    sheet.form().require(flow.is_finite(), "power", idle)?;
    let sign = if energy < 0.0 { "below" } else { "above" };
    let message = format!("For this stream it must be {sign} zero.");
    sheet.form().require(flow > 0.0, "power", &message)?;
    Some((flow, power))
}

/// The step that gives the other one. The symbols are the power's and the specific energy's.
pub fn step(sheet: &mut Sheet, name: &str, [power, energy]: [&str; 2]) -> Option<()> {
    let Some((flow, value)) = sheet.result("flow").zip(sheet.result("power")) else {
        return Some(());
    };
    if sheet.inputs.has("flow") {
        sheet.set("ṁ", flow, Dimension::MassFlow);
        sheet.step(name, &format!("{power} = ṁ*{energy}"), Dimension::Power)?;
    } else {
        sheet.set(power, value, Dimension::Power);
        sheet.step("Mass flow", &format!("ṁ = {power}/{energy}"), Dimension::MassFlow)?;
    }
    Some(())
}

/// The same as lines. The names are the power's and the specific energy's.
pub fn relate(list: &mut Relations, [power, energy]: [&str; 2]) {
    if list.given("m", "flow") {
        list.line(&format!("{power} = m*{energy}"));
    } else if list.given(power, "power") {
        list.line(&format!("m = {power}/{energy}"));
    }
}
