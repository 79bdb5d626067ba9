//! The flash vessel.

use super::{ADIABATIC, COLUMNS};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg, Role};
use crate::app::pages::worksheets::sheet::{Sheet, Worksheet, fields};
use crate::processes::Flash;
use crate::units::Property::{Enthalpy, Pressure, Quality};
use crate::units::dimension::Dimension;
use crate::units::unit::KG_PER_S;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "flash",
    tab: "Flash vessel",
    title: "Flash vessel",
    task: "Hot water passes through a valve into a vessel at a lower pressure. Find how much of it turns to steam.",
    footnote: ADIABATIC,
    ask,
    solve,
};

fn ask(form: &mut Form) {
    form.group("Before the valve");
    fields::state(form, "1", [(Pressure, "7 barg"), (Quality, "0")]);
    form.positive("flow", "Mass flow", KG_PER_S, "1 kg/s");
    form.group("In the vessel");
    fields::property(form, Pressure, "2", "0 barg");
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let inlet = sheet.given_point("1")?;
    let flow = sheet.inputs.get("flow")?;
    let flash = sheet.accept(Flash::new(inlet.state, sheet.inputs.get("p2")?))?;
    let mixture = sheet.point("2", flash.mixture);
    let [vapour, liquid] = [flash.phases.vapour(), flash.phases.liquid()];
    let is_wet = mixture.state.quality().is_some();
    if is_wet {
        sheet.point("3", vapour);
        sheet.point("4", liquid);
    }
    sheet.answer("Share that leaves as steam", "fraction", flash.fraction, Dimension::Fraction);
    sheet.answer("Flow of steam", "steam", flow * flash.fraction, Dimension::MassFlow);
    sheet.answer("Flow of liquid", "liquid", flow * (1.0 - flash.fraction), Dimension::MassFlow);
    let t = mixture.state.temperature();
    sheet.answer("Temperature in the vessel", "T2", t, Dimension::Temperature);

    sheet.explain(|sheet| {
        sheet.show_states(COLUMNS, None);
        let mut legs = vec![Leg::new(Role::Real, inlet.state, mixture.state, Enthalpy)];
        legs.extend(is_wet.then(|| Leg::new(Role::Real, liquid, vapour, Pressure)));
        diagram::show(sheet, "Ts", &legs);
        sheet.document.heading("Step by step");
        sheet.read(&inlet, &[Enthalpy]);
        sheet.step("A valve has no work and no heat", "h_2 = h_1", Dimension::Energy)?;
        sheet.locate(&mixture)?;
        if is_wet {
            sheet.set("ṁ", flow, Dimension::MassFlow);
            sheet.step("Steam, state 3", "ṁ_3 = x_2*ṁ", Dimension::MassFlow)?;
            sheet.step("Liquid, state 4", "ṁ_4 = ṁ - ṁ_3", Dimension::MassFlow)?;
            sheet.retry_with_short_formula(&[("fraction", "x_2")]);
        } else {
            let text = "After the valve the water is all liquid or all vapour, so there is nothing to separate.";
            sheet.document.note("One phase", text);
            sheet.retry_with_short_formula(&[("T2", "T_2")]);
        }
        Some(())
    })
}
