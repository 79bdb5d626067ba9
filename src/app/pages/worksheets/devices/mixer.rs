//! The mixing chamber.

use super::{ADIABATIC, COLUMNS};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg, Role};
use crate::app::pages::worksheets::sheet::{Relations, Sheet, Worksheet, fields, waste};
use crate::processes::Mixer;
use crate::units::Property::{Enthalpy, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{KG_PER_S, MPA};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "mixer",
    title: "Mixing chamber",
    summary: "Two streams become one.",
    picture: "M22 10H42V38H22ZM4 16H22M18 13l4 3-4 3M4 32H22M18 29l4 3-4 3M42 24H60M56 21l4 3-4 3",
    task: "Two streams of water mix in an insulated chamber. One enters at {1}|, with a flow of {m1}|.\
        | The other enters at {2}|, with a flow of {m2}|.| The mixture leaves at {3}.\
        | The surroundings are at {surroundings}.",
    footnote: ADIABATIC,
    ask,
    solve,
};

fn ask(form: &mut Form) {
    for (number, t, flow) in [("1", "20 °C", "2 kg/s"), ("2", "300 °C", "0.2 kg/s")] {
        form.group(&format!("Inlet {number}"));
        fields::state(form, number, [(Temperature, t), (Pressure, "300 kPa")]);
        form.quantity(&format!("m{number}"), &format!("Mass flow ⟨ṁ_{number}⟩"), KG_PER_S, flow);
    }
    form.group("Exit, at the lower inlet pressure unless given");
    form.optional("p3", "Pressure ⟨p_3⟩", MPA, "");
    waste::ask(form);
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let (first, second) = (sheet.given_point("1"), sheet.given_point("2"));
    let (first, second) = (first?, second?);
    let streams = [(first.state, sheet.inputs.get("m1")?), (second.state, sheet.inputs.get("m2")?)];
    let lower = first.state.pressure().min(second.state.pressure());
    let mixer = sheet.accept(Mixer::new(streams, sheet.inputs.optional("p3")?.unwrap_or(lower)))?;
    let exit = sheet.point("3", mixer.exit);
    sheet.answer_state("Exit", &exit);
    sheet.answer("Exit mass flow ⟨ṁ_3⟩", "m3", mixer.flow, Dimension::MassFlow);
    waste::answer(sheet, &streams, &mixer.exit, 0.0);
    sheet.show_states(COLUMNS, None);

    sheet.explain(|sheet| {
        let lower = if first.state.pressure() == lower { "p1" } else { "p2" };
        sheet.offer_to_continue(&|list| relate(list, lower));
        let legs = streams.map(|(inlet, _)| Leg::new(Role::Real, inlet, mixer.exit, Enthalpy));
        diagram::show(sheet, "Ts", &legs);
        sheet.document.heading("Step by step");
        sheet.read(&first, &[Enthalpy]);
        sheet.read(&second, &[Enthalpy]);
        sheet.set_each(&[("ṁ_1", streams[0].1), ("ṁ_2", streams[1].1)], Dimension::MassFlow);
        sheet.step("Mass balance", "ṁ_3 = ṁ_1 + ṁ_2", Dimension::MassFlow)?;
        sheet.step("Energy balance", "h_3 = (ṁ_1*h_1 + ṁ_2*h_2)/ṁ_3", Dimension::Energy)?;
        let found = sheet.locate(&exit)?;
        waste::steps(sheet, &[&first, &second, &exit], "s_3 - (ṁ_1*s_1 + ṁ_2*s_2)/ṁ_3")?;
        sheet.retry_with_short_formula(&[(&exit.key(found), &exit.symbol(found))]);
        Some(())
    })
}

/// `lower` names the lower inlet pressure.
fn relate(list: &mut Relations, lower: &str) {
    for number in [1, 2] {
        let flow = format!("m{number}");
        list.given_state(number);
        list.given(&flow, &flow);
        list.join(number, 3);
    }
    let typed = list.typed("p3");
    let pressure = if typed.is_empty() { lower } else { &typed };
    list.state(3, &format!("p={pressure};h=(m1*h1+m2*h2)/m3"));
    list.line("m3 = m1+m2");
    waste::relate(list, "s3-(m1*s1+m2*s2)/m3");
}
