//! The mixing chamber.

use super::{ADIABATIC, COLUMNS};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg, Role};
use crate::app::pages::worksheets::sheet::{Sheet, Worksheet, fields};
use crate::processes::Mixer;
use crate::units::Property::{Enthalpy, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{KG_PER_S, MPA};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "mixer",
    tab: "Mixer",
    title: "Mixing chamber",
    task: "Two streams of water mix. Find the state of the stream that leaves.",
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
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let (first, second) = (sheet.given_point("1"), sheet.given_point("2"));
    let (first, second) = (first?, second?);
    let streams = [(first.state, sheet.inputs.get("m1")?), (second.state, sheet.inputs.get("m2")?)];
    let lower = first.state.pressure().min(second.state.pressure());
    let mixer = sheet.accept(Mixer::new(streams, sheet.inputs.optional("p3")?.unwrap_or(lower)))?;
    let exit = sheet.point("3", mixer.exit);
    sheet.answer_state("Exit", &exit);
    sheet.answer("Mass flow ⟨ṁ_3⟩", "m3", mixer.flow, Dimension::MassFlow);

    sheet.explain(|sheet| {
        sheet.show_states(COLUMNS, None);
        let legs = streams.map(|(inlet, _)| Leg::new(Role::Real, inlet, mixer.exit, Enthalpy));
        diagram::show(sheet, "Ts", &legs);
        sheet.document.heading("Step by step");
        sheet.read(&first, &[Enthalpy]);
        sheet.read(&second, &[Enthalpy]);
        sheet.set_each(&[("ṁ_1", streams[0].1), ("ṁ_2", streams[1].1)], Dimension::MassFlow);
        sheet.step("Mass balance", "ṁ_3 = ṁ_1 + ṁ_2", Dimension::MassFlow)?;
        sheet.step("Energy balance", "h_3 = (ṁ_1*h_1 + ṁ_2*h_2)/ṁ_3", Dimension::Energy)?;
        let found = sheet.locate(&exit)?;
        sheet.entropy_balance(
            "Entropy generated, per unit of the flow that leaves",
            &[&first, &second, &exit],
            "s_3 - (ṁ_1*s_1 + ṁ_2*s_2)/ṁ_3",
        )?;
        sheet.retry_with_short_formula(&[(&exit.key(found), &exit.symbol(found))]);
        Some(())
    })
}
