//! The nozzle.

use super::COLUMNS;
use super::machines::exit_point;
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg};
use crate::app::pages::worksheets::sheet::{Footnote, Lookup, Point, Sheet, Worksheet, fields};
use crate::processes::Nozzle;
use crate::units::Property::{Enthalpy, Entropy, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{M_PER_S, NONE};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "nozzle",
    tab: "Nozzle",
    title: "Nozzle",
    task: "Steam speeds up through a nozzle. Find its velocity and its state at the exit.",
    footnote: Footnote::Assumptions(
        "The flow is steady, and no heat is lost. The efficiency is the kinetic energy at the exit over that at the isentropic exit.",
    ),
    ask,
    solve,
};

fn ask(form: &mut Form) {
    form.group("Inlet");
    fields::state(form, "1", [(Temperature, "400 °C"), (Pressure, "4 MPa")]);
    form.quantity("V1", "Velocity ⟨V_1⟩", M_PER_S, "10 m/s");
    form.group("Exit");
    fields::property(form, Pressure, "2", "1.5 MPa");
    fields::efficiency(form, "eta", "Efficiency ⟨η⟩", "100 %");
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let inlet = sheet.given_point("1")?;
    let [speed, pressure, efficiency] = ["V1", "p2", "eta"].map(|key| sheet.inputs.get(key));
    let nozzle = sheet.accept(Nozzle::new(inlet.state, speed?, pressure?, efficiency?))?;
    let exit = exit_point(sheet, nozzle.ideal_exit, nozzle.exit);
    sheet.answer("Exit velocity ⟨V_2⟩", "velocity", nozzle.exit_speed, Dimension::Speed);
    sheet.answer_state("Exit", &exit);

    sheet.explain(|sheet| {
        sheet.show_states(COLUMNS, None);
        diagram::show(sheet, "hs", &Leg::of_machine(inlet.state, nozzle.ideal_exit, nozzle.exit));
        sheet.document.heading("Step by step");
        sheet.read(&inlet, &[Enthalpy, Entropy]);
        sheet.set("V_1", speed?, Dimension::Speed);
        let is_ideal = efficiency? == 1.0;
        let ideal = Point::new(if is_ideal { "2" } else { "2s" }, nozzle.ideal_exit);
        ideal_velocity(sheet, &inlet, &ideal)?;
        if !is_ideal {
            sheet.set("η", efficiency?, Dimension::Ratio);
            real_exit(sheet, &inlet, &exit)?;
        }
        sheet.retry_with_short_formula(&[("velocity", "V_2")]);
        Some(())
    })
}

fn ideal_velocity(sheet: &mut Sheet, inlet: &Point, ideal: &Point) -> Option<f64> {
    sheet.look_up(ideal, Enthalpy, Lookup::by(Entropy, inlet))?;
    sheet.set("k", 1.0 / sheet.factor(&[(Dimension::Speed, 2)], Dimension::Energy), NONE);
    let [energy, speed] = [Dimension::Energy, Dimension::Speed].map(|each| sheet.unit(each).symbol);
    let name = &ideal.name;
    sheet.step(
        &format!(
            "Velocity at state {name}, from the energy balance. ⟨k⟩ turns {energy} into ({speed})²"
        ),
        &format!("V_{name} = SQRT(V_1^2 + 2*k*(h_1 - h_{name}))"),
        Dimension::Speed,
    )
}

fn real_exit(sheet: &mut Sheet, inlet: &Point, exit: &Point) -> Option<()> {
    let velocity = "V_2 = SQRT(η*V_2s^2)";
    sheet.step("The real velocity, from the efficiency", velocity, Dimension::Speed)?;
    let balance = "h_2 = h_1 - (V_2^2 - V_1^2)/(2*k)";
    sheet.step("The real state 2, from the energy balance", balance, Dimension::Energy)?;
    sheet.locate(exit)?;
    sheet.entropy_generated(inlet, exit)
}
