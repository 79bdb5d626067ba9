//! One stream that is heated or cooled.

use super::COLUMNS;
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg, Role};
use crate::app::pages::worksheets::sheet::{
    Footnote, Relations, Sheet, Worksheet, fields, rate, switch,
};
use crate::processes::Heater;
use crate::units::Property::{Enthalpy, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::KJ_PER_KG;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "heater",
    title: "Boiler, heater or condenser",
    summary: "One stream of water takes up heat, or gives it off.",
    picture: "M16 10H48V32H16ZM4 21H20l4-6 5 12 6-12 5 12 4-6H60M32 46V35M29 39l3-4 3 4",
    task: "A stream of water at {1} is heated or cooled.| It leaves at {2}.\
        | The heat that goes in is {q}.| The mass flow is {flow}.| The duty is {power}.",
    footnote: Footnote::Assumptions(
        "The flow is steady, there is no work, and changes of speed and height are left out.",
    ),
    ask,
    solve,
};

const HEAT: &str = "Heat in ⟨q⟩";

fn ask(form: &mut Form) {
    form.group("Inlet");
    fields::state(form, "1", [(Temperature, "20 °C"), (Pressure, "1 MPa")]);
    form.group("Exit");
    let by_heat = form.params.get("q").is_some();
    switch::either(form, "exit", "Given", [("state2", "Exit state"), ("p2,q", "Heat")], by_heat);
    if by_heat {
        fields::property(form, Pressure, "2", "1 MPa");
        form.signed("q", HEAT, KJ_PER_KG, "");
    } else {
        fields::state(form, "2", [(Pressure, "1 MPa"), (Temperature, "250 °C")]);
    }
    rate::ask(form, "Duty", "1 kg/s");
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let inlet = sheet.given_point("1")?;
    let inputs = &sheet.inputs;
    let by_heat = inputs.has("q");
    let heater = if by_heat {
        Heater::new(inlet.state, inputs.get("p2")?, inputs.get("q")?)
    } else {
        Heater::between(inlet.state, inputs.state("2")?)
    };
    let heater = sheet.accept(heater)?;
    let exit = sheet.point("2", heater.exit);
    if by_heat {
        sheet.answer_state("Exit", &exit);
    }
    // A given heat of zero must not come back as the rounding of a search.
    let heat = sheet.inputs.get("q").unwrap_or(heater.heat());
    sheet.answer(HEAT, "heat", heat, Dimension::Energy);
    rate::answer(sheet, "Duty", heat);
    sheet.show_states(COLUMNS, None);

    sheet.explain(|sheet| {
        sheet.offer_to_continue(&relate);
        diagram::show(sheet, "Ts", &[Leg::new(Role::Real, heater.inlet, heater.exit, Enthalpy)]);
        sheet.document.heading("Step by step");
        sheet.read(&inlet, &[Enthalpy]);
        if by_heat {
            sheet.set("q", heat, Dimension::Energy);
            sheet.step("Energy balance", "h_2 = h_1 + q", Dimension::Energy)?;
            let found = sheet.locate(&exit)?;
            sheet.retry_with_short_formula(&[(&exit.key(found), &exit.symbol(found))]);
        } else {
            sheet.read(&exit, &[Enthalpy]);
            let title = "Energy balance. Heat that leaves is negative";
            sheet.step(title, "q = h_2 - h_1", Dimension::Energy)?;
            sheet.retry_with_short_formula(&[("heat", "q")]);
        }
        rate::step(sheet, "Duty", ["Q", "q"])
    })
}

fn relate(list: &mut Relations) {
    list.given_state(1);
    if list.given("q", "q") {
        list.state(2, &format!("p={};h=h1+q", list.typed("p2")));
    } else {
        list.given_state(2);
        list.line("q = h2-h1");
    }
    list.join(1, 2);
    rate::relate(list, ["Q", "q"]);
}
