//! The flash vessel.

use super::{ADIABATIC, COLUMNS};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg, Role};
use crate::app::pages::worksheets::sheet::{Relations, Sheet, Worksheet, fields, waste};
use crate::processes::Flash;
use crate::units::Property::{Enthalpy, Pressure, Quality};
use crate::units::dimension::Dimension;
use crate::units::unit::KG_PER_S;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "flash",
    title: "Flash vessel",
    summary: "Hot water is let down, and some turns to steam.",
    picture: "M26 14a8 6 0 0 1 16 0V34a8 6 0 0 1-16 0ZM26 29H42M4 22H26M10 18v8l9-8v8ZM34 8V3H58M34 40v5H58",
    task: "Hot water at {1} passes through a valve into a vessel| at {2}|.| The mass flow is {flow}.\
        | The surroundings are at {surroundings}.",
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
    waste::ask(form);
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
    waste::answer(sheet, &[(inlet.state, flow)], &mixture.state, 0.0);
    sheet.show_states(COLUMNS, None);

    sheet.explain(|sheet| {
        sheet.offer_to_continue(&|list| relate(list, is_wet));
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
        waste::steps(sheet, &[&inlet, &mixture], "s_2 - s_1")
    })
}

fn relate(list: &mut Relations, is_wet: bool) {
    list.given_state(1);
    list.state(2, &format!("p={};h=h1", list.typed("p2")));
    list.join(1, 2);
    list.given("m", "flow");
    if is_wet {
        for (number, keys) in [(3, "p=p2;x=1"), (4, "p=p2;x=0")] {
            list.state(number, keys);
            list.join(2, number);
        }
        list.line("m3 = x2*m");
        list.line("m4 = m-m3");
    }
    waste::relate(list, "s2-s1");
}
