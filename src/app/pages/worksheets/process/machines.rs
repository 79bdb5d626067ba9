//! The turbine, the pump and the nozzle.

use super::cost::{self, Target};
use super::diagram::{self, Leg};
use super::inputs::{self, Example};
use super::working::{Point, Route, Working};
use super::{states, switch};
use crate::if97::{Phase, State};
use crate::processes::{Error, Nozzle, Pump, Turbine};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::notation;
use crate::units::unit::{Dimension, J_PER_KG, M_PER_S, PERCENT};

const STEAM: Example = [(Temperature, "400 °C"), (Pressure, "4 MPa")];

/// What is known of a machine's exit.
#[derive(Clone, Copy)]
enum Known {
    Efficiency { pressure: f64, efficiency: f64 },
    Exit(State),
}

struct Solved {
    ideal_exit: State,
    exit: State,
    efficiency: f64,
    work: f64,
}

/// What tells the turbine's sheet from the pump's.
struct Machine {
    inlet: Example,
    /// The example's exit pressure and efficiency.
    exit: [&'static str; 2],
    solve: fn(State, Known) -> Result<Solved, Error>,
    work_label: &'static str,
    work: &'static str,
    efficiency: &'static str,
    diagram: &'static str,
}

const TURBINE: Machine = Machine {
    inlet: STEAM,
    exit: ["10 kPa", "85 %"],
    solve: |inlet, known| {
        let turbine = match known {
            Known::Efficiency { pressure, efficiency } => Turbine::new(inlet, pressure, efficiency),
            Known::Exit(exit) => Turbine::between(inlet, exit),
        }?;
        let Turbine { ideal_exit, exit, efficiency, .. } = turbine;
        Ok(Solved { ideal_exit, exit, efficiency, work: turbine.work() })
    },
    work_label: "Work out ⟨w⟩",
    work: "w = h_1 - h_2",
    efficiency: "η = (h_1 - h_2)/(h_1 - h_2s)",
    diagram: "Ts",
};

const PUMP: Machine = Machine {
    inlet: [(Pressure, "75 kPa"), (Quality, "0")],
    exit: ["3 MPa", "100 %"],
    solve: |inlet, known| {
        let pump = match known {
            Known::Efficiency { pressure, efficiency } => Pump::new(inlet, pressure, efficiency),
            Known::Exit(exit) => Pump::between(inlet, exit),
        }?;
        let Pump { ideal_exit, exit, efficiency, .. } = pump;
        Ok(Solved { ideal_exit, exit, efficiency, work: pump.work() })
    },
    work_label: "Work in ⟨w⟩",
    work: "w = h_2 - h_1",
    efficiency: "η = (h_2s - h_1)/(h_2 - h_1)",
    diagram: "pv",
};

pub fn turbine(working: &mut Working) -> Option<()> {
    machine(working, &TURBINE)
}

pub fn pump(working: &mut Working) -> Option<()> {
    machine(working, &PUMP)
}

fn ask_exit(working: &mut Working, [pressure, efficiency]: [&'static str; 2]) -> Option<Known> {
    let form = working.form();
    form.group("Exit");
    let is_whole = inputs::is_whole(form, "2");
    switch::either(
        form,
        "exit",
        "Given",
        [("p2,eta", "Efficiency"), ("state2", "Exit state")],
        is_whole,
    );
    if is_whole {
        let exit = inputs::state(working, "2", [(Pressure, pressure), (Temperature, "")]);
        return exit.map(|exit| Known::Exit(exit.state));
    }
    let pressure = inputs::property(form, Pressure, "2", pressure);
    let efficiency = inputs::efficiency(form, "eta", "Efficiency ⟨η⟩", efficiency);
    Some(Known::Efficiency { pressure: pressure?, efficiency: efficiency? })
}

/// Adds the exit to the table, and the ideal exit where that differs.
fn exit_points(working: &mut Working, ideal_exit: State, exit: State) -> Point {
    if ideal_exit != exit {
        working.point("2s", ideal_exit);
    }
    working.point("2", exit)
}

fn machine(working: &mut Working, machine: &Machine) -> Option<()> {
    working.form().group("Inlet");
    let inlet = inputs::state(working, "1", machine.inlet);
    let known = ask_exit(working, machine.exit);
    working.form().group("Size");
    let rate = inputs::rate(working.form(), "Power", "10 kg/s");
    let (inlet, known) = inlet.zip(known)?;
    let solved = inputs::accept(working.form(), (machine.solve)(inlet.state, known))?;
    let exit = exit_points(working, solved.ideal_exit, solved.exit);
    working.carried.push(("eta", notation::in_full(solved.efficiency, PERCENT)));

    if let Known::Exit(_) = known {
        working.work.result("Isentropic efficiency ⟨η⟩", "eta", solved.efficiency, PERCENT);
    }
    working.answer(machine.work_label, "work", solved.work, Dimension::Energy);
    let rate = rate.filter(|rate| rate.answer(working, "Power", solved.work).is_some());
    working.answer_state("Exit", &exit);
    states::show(working, states::OF_STREAMS);
    note_vapour_in_pump(working, &inlet.state, &exit.state);
    diagram::show(
        working,
        machine.diagram,
        &Leg::of_machine(inlet.state, solved.ideal_exit, solved.exit),
    );

    working.work.document.heading("Step by step");
    working.read(&inlet, &[Enthalpy, Entropy]);
    let mut targets = vec![Target {
        label: machine.work_label,
        key: "work",
        symbol: "w",
        dimension: Dimension::Energy,
    }];
    if let Known::Exit(_) = known {
        working.read(&exit, &[Enthalpy]);
        working.look_up(
            &Point::new("2s", solved.ideal_exit),
            Enthalpy,
            Route::by(Entropy, &inlet),
        )?;
        working.step("Isentropic efficiency", machine.efficiency, Dimension::Fraction)?;
        targets.push(Target {
            label: "Efficiency ⟨η⟩",
            key: "eta",
            symbol: "η",
            dimension: Dimension::Fraction,
        });
    } else {
        working.through_machine([&inlet, &exit], solved.ideal_exit, ("η", solved.efficiency))?;
        if solved.efficiency < 1.0 {
            real_exit_steps(working, &inlet, &exit)?;
        }
    }
    working.step("Work, from the energy balance", machine.work, Dimension::Energy)?;
    if let Some(rate) = rate {
        rate.step(working, "Power", ["P", "w"])?;
    }
    cost::show(working, &targets);
    Some(())
}

/// Where an exit of known enthalpy lies, and what its loss comes to.
fn real_exit_steps(working: &mut Working, inlet: &Point, exit: &Point) -> Option<()> {
    working.locate(exit, Route::by(Enthalpy, exit))?;
    working.entropy_generated(inlet, exit)
}

fn note_vapour_in_pump(working: &mut Working, inlet: &State, exit: &State) {
    let is_liquid = inlet.phase() == Phase::Liquid || inlet.quality() == Some(0.0);
    if exit.pressure() > inlet.pressure() && !is_liquid {
        let text = "The inlet is not all liquid, so this is a compressor. It needs far more work than a pump.";
        working.work.document.note("Check the inlet", text);
    }
}

pub fn nozzle(working: &mut Working) -> Option<()> {
    working.form().group("Inlet");
    let inlet = inputs::state(working, "1", STEAM);
    let form = working.form();
    let speed = inputs::required(form, "V1", "Velocity ⟨V_1⟩", M_PER_S, "10 m/s");
    form.group("Exit");
    let pressure = inputs::property(form, Pressure, "2", "1.5 MPa");
    let efficiency = inputs::efficiency(form, "eta", "Efficiency ⟨η⟩", "100 %");
    let inlet = inlet?;
    let nozzle = inputs::accept(form, Nozzle::new(inlet.state, speed?, pressure?, efficiency?))?;
    let exit = exit_points(working, nozzle.ideal_exit, nozzle.exit);

    let label = "Exit velocity ⟨V_2⟩";
    working.answer(label, "velocity", nozzle.exit_speed, Dimension::Speed);
    working.answer_state("Exit", &exit);
    states::show(working, states::OF_STREAMS);
    diagram::show(working, "hs", &Leg::of_machine(inlet.state, nozzle.ideal_exit, nozzle.exit));

    working.work.document.heading("Step by step");
    working.read(&inlet, &[Enthalpy, Entropy]);
    working.set("V_1", speed?, Dimension::Speed);
    nozzle_steps(working, [&inlet, &exit], nozzle.ideal_exit, efficiency?)?;
    cost::show(
        working,
        &[Target { label, key: "velocity", symbol: "V_2", dimension: Dimension::Speed }],
    );
    Some(())
}

fn nozzle_steps(
    working: &mut Working,
    [inlet, exit]: [&Point; 2],
    ideal_exit: State,
    efficiency: f64,
) -> Option<()> {
    let is_ideal = efficiency == 1.0;
    let ideal = Point::new(if is_ideal { "2" } else { "2s" }, ideal_exit);
    working.look_up(&ideal, Enthalpy, Route::by(Entropy, inlet))?;
    let [energy, velocity] = [Dimension::Energy, Dimension::Speed].map(|each| working.unit(each));
    working.set("k", J_PER_KG.express(energy.scale) / velocity.scale.powi(2), Dimension::Number);
    let title = format!(
        "Velocity at state {}, from the energy balance. ⟨k⟩ turns {} into ({})²",
        ideal.name, energy.symbol, velocity.symbol
    );
    let balance = format!("V_{0} = SQRT(V_1^2 + 2*k*(h_1 - h_{0}))", ideal.name);
    working.step(&title, &balance, Dimension::Speed)?;
    if is_ideal {
        return Some(());
    }
    working.set("η", efficiency, Dimension::Ratio);
    working.step(
        "The real velocity, from the efficiency",
        "V_2 = SQRT(η*V_2s^2)",
        Dimension::Speed,
    )?;
    working.step(
        "The real state 2, from the energy balance",
        "h_2 = h_1 - (V_2^2 - V_1^2)/(2*k)",
        Dimension::Energy,
    )?;
    real_exit_steps(working, inlet, exit)
}
