//! The turbine and the pump, which share their fields and their steps.

use super::{ADIABATIC, COLUMNS};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg};
use crate::app::pages::worksheets::sheet::{Lookup, Point, Sheet, Worksheet, fields, rate, switch};
use crate::if97::State;
use crate::processes::{Pump, Turbine};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::PERCENT;

pub static TURBINE: Worksheet = Worksheet {
    id: "turbine",
    tab: "Turbine",
    title: "Steam turbine",
    task: "Steam expands through a turbine. Find the work, and the exit state or the efficiency.",
    footnote: ADIABATIC,
    ask: |form| ask(form, [(Temperature, "400 °C"), (Pressure, "4 MPa")], "10 kPa", "85 %"),
    solve: turbine,
};

pub static PUMP: Worksheet = Worksheet {
    id: "pump",
    tab: "Pump",
    title: "Pump",
    task: "A pump raises the pressure of water. Find the work, and the exit state or the efficiency.",
    footnote: ADIABATIC,
    ask: |form| ask(form, [(Pressure, "75 kPa"), (Quality, "0")], "3 MPa", "100 %"),
    solve: pump,
};

/// A solved turbine or pump, and what its sheet says in its own way.
struct Machine {
    /// The inlet, the ideal exit and the real one.
    states: [State; 3],
    efficiency: f64,
    work: f64,
    work_label: &'static str,
    work_equation: &'static str,
    efficiency_equation: &'static str,
    diagram: &'static str,
}

fn ask(form: &mut Form, inlet: fields::Example, pressure: &'static str, efficiency: &str) {
    form.group("Inlet");
    fields::state(form, "1", inlet);
    form.group("Exit");
    let is_exit_given = fields::is_whole(form, "2");
    let options = [("p2,eta", "Efficiency"), ("state2", "Exit state")];
    switch::either(form, "exit", "Given", options, is_exit_given);
    if is_exit_given {
        fields::state(form, "2", [(Pressure, pressure), (Temperature, "")]);
    } else {
        fields::property(form, Pressure, "2", pressure);
        fields::efficiency(form, "eta", "Efficiency ⟨η⟩", efficiency);
    }
    rate::ask(form, "Power", "10 kg/s");
}

fn turbine(sheet: &mut Sheet) -> Option<()> {
    let inlet = sheet.given_point("1")?.state;
    let inputs = &sheet.inputs;
    let turbine = if inputs.has("eta") {
        Turbine::new(inlet, inputs.get("p2")?, inputs.get("eta")?)
    } else {
        Turbine::between(inlet, inputs.state("2")?)
    };
    let turbine = sheet.accept(turbine)?;
    let machine = Machine {
        states: [inlet, turbine.ideal_exit, turbine.exit],
        efficiency: turbine.efficiency,
        work: turbine.work(),
        work_label: "Work out ⟨w⟩",
        work_equation: "w = h_1 - h_2",
        efficiency_equation: "η = (h_1 - h_2)/(h_1 - h_2s)",
        diagram: "Ts",
    };
    answer(sheet, &machine)
}

fn pump(sheet: &mut Sheet) -> Option<()> {
    let inlet = sheet.given_point("1")?.state;
    let inputs = &sheet.inputs;
    let pump = if inputs.has("eta") {
        Pump::new(inlet, inputs.get("p2")?, inputs.get("eta")?)
    } else {
        Pump::between(inlet, inputs.state("2")?)
    };
    let pump = sheet.accept(pump)?;
    if !inlet.is_liquid() {
        let text = "The inlet is not all liquid, so this is a compressor. It needs far more work than a pump.";
        sheet.document.note("Check the inlet", text);
    }
    let machine = Machine {
        states: [inlet, pump.ideal_exit, pump.exit],
        efficiency: pump.efficiency,
        work: pump.work(),
        work_label: "Work in ⟨w⟩",
        work_equation: "w = h_2 - h_1",
        efficiency_equation: "η = (h_2s - h_1)/(h_2 - h_1)",
        diagram: "pv",
    };
    answer(sheet, &machine)
}

/// Adds the exit to the table of states, after the ideal exit where that differs.
pub(super) fn exit_point(sheet: &mut Sheet, ideal_exit: State, exit: State) -> Point {
    if ideal_exit != exit {
        sheet.point("2s", ideal_exit);
    }
    sheet.point("2", exit)
}

fn answer(sheet: &mut Sheet, machine: &Machine) -> Option<()> {
    let [_, ideal_exit, exit] = machine.states;
    let exit = exit_point(sheet, ideal_exit, exit);
    if !sheet.inputs.has("eta") {
        sheet.answer("Isentropic efficiency ⟨η⟩", "eta", machine.efficiency, PERCENT);
    }
    sheet.answer(machine.work_label, "work", machine.work, Dimension::Energy);
    rate::answer(sheet, "Power", machine.work);
    sheet.answer_state("Exit", &exit);
    sheet.explain(|sheet| explain(sheet, machine, &exit))
}

fn explain(sheet: &mut Sheet, machine: &Machine, exit: &Point) -> Option<()> {
    let [inlet, ideal_exit, _] = machine.states;
    sheet.show_states(COLUMNS, None);
    diagram::show(sheet, machine.diagram, &Leg::of_machine(inlet, ideal_exit, exit.state));

    sheet.document.heading("Step by step");
    let inlet = Point::new("1", inlet);
    sheet.read(&inlet, &[Enthalpy, Entropy]);
    if sheet.inputs.has("eta") {
        sheet.through_machine([&inlet, exit], ideal_exit, ("η", machine.efficiency))?;
        if machine.efficiency < 1.0 {
            sheet.locate(exit)?;
            sheet.entropy_generated(&inlet, exit)?;
        }
    } else {
        sheet.read(exit, &[Enthalpy]);
        sheet.look_up(&Point::new("2s", ideal_exit), Enthalpy, Lookup::by(Entropy, &inlet))?;
        sheet.step("Isentropic efficiency", machine.efficiency_equation, Dimension::Ratio)?;
    }
    sheet.step("Work, from the energy balance", machine.work_equation, Dimension::Energy)?;
    rate::step(sheet, "Power", ["P", "w"])?;
    let answers = [("work", "w"), ("eta", "η")];
    sheet.retry_with_short_formula(if sheet.inputs.has("eta") { &answers[..1] } else { &answers });
    Some(())
}
