//! The nozzle.

use super::COLUMNS;
use super::machines::{exit_point, keep_entropy, remark_on_liquid, set_kinetic_factor};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg};
use crate::app::pages::worksheets::sheet::{
    Footnote, Lookup, Point, Relations, Sheet, Worksheet, fields, waste,
};
use crate::numerals::format;
use crate::processes::Nozzle;
use crate::units::Property::{Enthalpy, Entropy, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{KG_PER_S, M_PER_S, NONE};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "nozzle",
    title: "Nozzle",
    summary: "Steam speeds up as its pressure falls.",
    picture: "M10 8C26 8 28 19 46 19M10 40C26 40 28 29 46 29M6 24H60M56 21l4 3-4 3",
    task: "Steam enters a nozzle at {1}|, with a velocity of {V1}|.| It leaves at {2}.\
        | The isentropic efficiency is {eta}.| The mass flow is {flow}.\
        | The surroundings are at {surroundings}.",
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
    form.group("Size");
    form.positive("flow", "Mass flow", KG_PER_S, "2 kg/s");
    waste::ask(form);
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let inlet = sheet.given_point("1")?;
    let [speed, pressure, efficiency] = ["V1", "p2", "eta"].map(|key| sheet.inputs.get(key));
    let nozzle = sheet.accept(Nozzle::new(inlet.state, speed?, pressure?, efficiency?))?;
    remark_on_liquid(sheet, inlet.state);
    let exit = exit_point(sheet, nozzle.ideal_exit, nozzle.exit);
    sheet.answer("Exit velocity ⟨V_2⟩", "velocity", nozzle.exit_speed, Dimension::Speed);
    let flow = sheet.inputs.get("flow");
    let area = flow.map(|flow| nozzle.exit_area(flow)).filter(|area| area.is_finite());
    sheet.answer_if_any("Exit area ⟨A_2⟩", "area", area, Dimension::Area.into());
    sheet.answer_state("Exit", &exit);
    waste::answer(sheet, &[(inlet.state, 1.0)], &exit.state, 0.0);
    sheet.show_states(COLUMNS, None);
    remark_on_sound(sheet, &nozzle);

    sheet.explain(|sheet| {
        sheet.offer_to_continue(&relate);
        diagram::show(sheet, "hs", &Leg::of_machine(inlet.state, nozzle.ideal_exit, nozzle.exit));
        sheet.document.heading("Step by step");
        sheet.read(&inlet, &[Enthalpy, Entropy]);
        sheet.set("V_1", speed?, Dimension::Speed);
        let is_ideal = efficiency? == 1.0;
        let ideal = Point::new(if is_ideal { "2" } else { "2s" }, nozzle.ideal_exit);
        ideal_velocity(sheet, &inlet, &ideal)?;
        if !is_ideal {
            sheet.set("η", efficiency?, Dimension::Ratio);
            real_exit(sheet, &exit)?;
        }
        if let Some(flow) = flow {
            exit_area(sheet, &exit, flow)?;
        }
        sheet.retry_with_short_formula(&[("velocity", "V_2")]);
        waste::steps(sheet, &[&inlet, &exit], "s_2 - s_1")
    })
}

fn remark_on_sound(sheet: &mut Sheet, nozzle: &Nozzle) {
    let Some(mach) = nozzle.mach_number().filter(|&mach| mach > 1.0) else { return };
    let is_wet = nozzle.exit.speed_of_sound().is_none();
    let text = format!(
        "The exit’s Mach number is {}{}. A nozzle reaches that only if it widens after its throat.",
        format::significant(mach, 3),
        if is_wet { ", if liquid and vapour stay in equilibrium" } else { "" },
    );
    sheet.document.note("Faster than sound", &text);
}

fn ideal_velocity(sheet: &mut Sheet, inlet: &Point, ideal: &Point) -> Option<f64> {
    keep_entropy(sheet, &ideal.name)?;
    sheet.look_up(ideal, Enthalpy, Lookup::by(Entropy, inlet))?;
    let (name, about_k) = (&ideal.name, set_kinetic_factor(sheet));
    sheet.step(
        &format!("Velocity at state {name}, from the energy balance. {about_k}"),
        &format!("V_{name} = SQRT(V_1^2 + 2*k*(h_1 - h_{name}))"),
        Dimension::Speed,
    )
}

fn real_exit(sheet: &mut Sheet, exit: &Point) -> Option<()> {
    let velocity = "V_2 = SQRT(η*V_2s^2)";
    sheet.step("The real velocity, from the efficiency", velocity, Dimension::Speed)?;
    let balance = "h_2 = h_1 - (V_2^2 - V_1^2)/(2*k)";
    sheet.step("The real state 2, from the energy balance", balance, Dimension::Energy)?;
    sheet.locate(exit).map(drop)
}

fn exit_area(sheet: &mut Sheet, exit: &Point, flow: f64) -> Option<f64> {
    sheet.set("ṁ", flow, Dimension::MassFlow);
    sheet.set("v_2", exit.state.specific_volume(), Dimension::Volume);
    let product = [(Dimension::MassFlow, 1), (Dimension::Volume, 1), (Dimension::Speed, -1)];
    let factor = sheet.factor(&product, Dimension::Area);
    if (factor - 1.0).abs() < 1e-9 {
        return sheet.step("Exit area, from the mass balance", "A_2 = ṁ*v_2/V_2", Dimension::Area);
    }
    sheet.set("c", factor, NONE);
    let title = "Exit area, from the mass balance. ⟨c⟩ makes the units agree";
    sheet.step(title, "A_2 = c*ṁ*v_2/V_2", Dimension::Area)
}

fn relate(list: &mut Relations) {
    list.given_state(1);
    list.join(1, 2);
    list.given("V1", "V1");
    if list.inputs.get("eta") == Some(1.0) {
        list.state(2, &format!("p={};s=s1", list.typed("p2")));
        list.line("V2 = SQRT(V1^2+2*(h1-h2))");
    } else {
        list.ideal_state([1, 2]);
        list.state(2, &format!("p={};h=h1-(V2^2-V1^2)/2", list.typed("p2")));
        list.given("eta", "eta");
        list.line("V2 = SQRT(eta*(V1^2+2*(h1-h2s)))");
    }
    if list.given("m", "flow") {
        list.line("A2 = m*v2/V2");
    }
    waste::relate(list, "s2-s1");
}
