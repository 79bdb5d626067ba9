//! The throttle, and the throttling calorimeter, which is a throttle read backwards.

use super::{ADIABATIC, COLUMNS};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg, Role};
use crate::app::pages::worksheets::sheet::{Sheet, Worksheet, fields, switch};
use crate::processes::Throttle;
use crate::units::Property::{Enthalpy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "throttle",
    tab: "Throttle",
    title: "Throttle and calorimeter",
    task: "Steam passes through a valve. From its state on one side, find its state on the other.",
    footnote: ADIABATIC,
    ask,
    solve,
};

fn ask(form: &mut Form) {
    let is_calorimeter = fields::is_whole(form, "2");
    let options = [("state1,p2", "The inlet"), ("p1,state2", "The exit (calorimeter)")];
    switch::either(form, "side", "Known", options, is_calorimeter);
    form.group("Before the valve");
    if is_calorimeter {
        fields::property(form, Pressure, "1", "1.2 MPa");
        let both = "The link gives both states whole. Choose above which one is known.";
        form.require(!fields::is_whole(form, "1"), "p1", both);
        form.group("After the valve");
        fields::state(form, "2", [(Pressure, "1 atm"), (Temperature, "150 °C")]);
    } else {
        fields::state(form, "1", [(Pressure, "1.2 MPa"), (Quality, "0.98")]);
        form.group("After the valve");
        fields::property(form, Pressure, "2", "1 atm");
    }
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let inputs = &sheet.inputs;
    let is_calorimeter = inputs.properties("1") == [Pressure];
    let throttle = if is_calorimeter {
        Throttle::from_exit(inputs.get("p1")?, inputs.state("2")?)
    } else {
        Throttle::new(inputs.state("1")?, inputs.get("p2")?)
    };
    let throttle = sheet.accept(throttle)?;
    let inlet = sheet.point("1", throttle.inlet);
    let exit = sheet.point("2", throttle.exit);
    let (known, sought, place) =
        if is_calorimeter { (&exit, &inlet, "Inlet") } else { (&inlet, &exit, "Exit") };
    sheet.answer_state(place, sought);
    sheet.answer("Entropy generated", "entropy", throttle.entropy_generated(), Dimension::Entropy);

    sheet.explain(|sheet| {
        sheet.show_states(COLUMNS, None);
        diagram::show(sheet, "hs", &[Leg::new(Role::Real, inlet.state, exit.state, Enthalpy)]);
        sheet.document.heading("Step by step");
        sheet.read(known, &[Enthalpy]);
        let balance = format!("{} = {}", sought.symbol(Enthalpy), known.symbol(Enthalpy));
        sheet.step("A valve has no work and no heat", &balance, Dimension::Energy)?;
        let found = sheet.locate(sought)?;
        sheet.entropy_generated(&inlet, &exit)?;
        sheet.retry_with_short_formula(&[(&sought.key(found), &sought.symbol(found))]);
        Some(())
    })
}
