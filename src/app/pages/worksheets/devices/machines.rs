//! The turbine and the pump, which share their fields and their steps.

use super::{COLUMNS, remark_on_liquid};
use crate::app::link::Changes;
use crate::app::pages::worksheets::parts::heat::{self, Heat};
use crate::app::pages::worksheets::parts::size::{self, Size};
use crate::app::pages::worksheets::parts::waste::{Losses, Surroundings};
use crate::app::pages::worksheets::prelude::*;
use crate::if97::State;
use crate::processes::measured::{Exchange, Machine, Measured};
use crate::processes::{Error, Input};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{FT_PER_S2, GRAVITY, M_PER_S, M_PER_S2, METRE, PERCENT};

pub static TURBINE: Worksheet = Worksheet {
    id: "turbine",
    title: "Steam turbine",
    summary: "Steam expands and gives work.",
    picture: "M22 18L44 8V40L22 30ZM6 10H22V18M44 40H58M54 37l4 3-4 3M44 24H52",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(MachineSheet::ask(form, Machine::Turbine)),
};

pub static PUMP: Worksheet = Worksheet {
    id: "pump",
    title: "Pump",
    summary: "Work raises the pressure of water, or of steam.",
    picture: "M20 24a12 12 0 1 0 24 0a12 12 0 1 0-24 0M26 14L44 24L26 34M4 24H20M44 24H60M56 21l4 3-4 3",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(MachineSheet::ask(form, Machine::Pump)),
};

const EFFICIENCY: &str = "eta";
const HEIGHT: &str = "z";
const SPEEDS: [&str; 2] = ["V1", "V2"];
const HEAT_AND_SPEEDS: [&str; 3] = [heat::KEY, SPEEDS[0], SPEEDS[1]];

struct MachineSheet {
    machine: Machine,
    inlet: StateKey,
    exit: Exit,
    size: Size,
    heat: Option<FieldKey>,
    /// At the inlet and at the exit.
    speeds: [Option<FieldKey>; 2],
    height: Option<FieldKey>,
    surroundings: Surroundings,
}

/// What is given of the exit.
enum Exit {
    Efficiency { pressure: PropertyKey, efficiency: FieldKey },
    State(StateKey),
}

struct Solved {
    inlet: State,
    /// The inlet, the ideal exit and the exit.
    points: [Point; 3],
    heat: Heat,
    exchange: Exchange,
    has_efficiency: bool,
    has_size: bool,
    losses: Losses,
    has_second_law: bool,
}

impl MachineSheet {
    fn ask(form: &mut SheetForm, machine: Machine) -> Self {
        let (inlet, pressure, efficiency) = machine.either(
            ([(Temperature, "400 °C"), (Pressure, "4 MPa")], "10 kPa", "85 %"),
            ([(Pressure, "75 kPa"), (Quality, "0")], "3 MPa", "100 %"),
        );
        form.group("Inlet");
        let inlet = form.state(1, inlet);
        form.group("Exit");
        let is_exit_given = form.links_state(2);
        let by_efficiency = [Given::Property(Pressure, 2), Given::Field(EFFICIENCY)];
        let options: [(&[Given], _); 2] =
            [(&by_efficiency, "Efficiency"), (&[Given::State(2)], "Exit state")];
        let give_exit = form.either(("exit", "Given"), options, is_exit_given);
        let exit = if is_exit_given {
            form.reset_with_last(&HEAT_AND_SPEEDS);
            Exit::State(form.state(2, [(Pressure, pressure), (Temperature, "")]))
        } else {
            let pressure = form.property(Pressure, 2, pressure);
            Exit::Efficiency {
                pressure,
                efficiency: form.efficiency(EFFICIENCY, "Efficiency ⟨η⟩", efficiency),
            }
        };
        let size = Size::ask(form, "Power", "10 kg/s");
        let [heat, speeds @ ..] = ask_heat_and_speeds(form, &exit, give_exit);
        let height = ask_height(form, machine);
        Self {
            machine,
            inlet,
            exit,
            size,
            heat,
            speeds,
            height,
            surroundings: Surroundings::ask(form),
        }
    }

    fn blame(&self, error: Error) -> &FieldKey {
        let added = match error.input {
            Input::Heat => &self.heat,
            Input::Speed => &self.speeds[0],
            Input::ExitSpeed => &self.speeds[1],
            Input::Height => &self.height,
            _ => &None,
        };
        added.as_ref().unwrap_or(match &self.exit {
            Exit::State(exit) => exit.blamed_for(error.cause),
            Exit::Efficiency { pressure, .. } if error.input == Input::Exit => &pressure.key,
            Exit::Efficiency { efficiency, .. } => efficiency,
        })
    }

    /// The exit, and the terms of the balance that go with it.
    fn measure(
        &self,
        inlet: State,
        heat: Heat,
        inputs: &Inputs,
        results: &mut SheetResults,
    ) -> Option<(Measured, Exchange)> {
        let [inlet_speed, exit_speed, height] = [&self.speeds[0], &self.speeds[1], &self.height]
            .map(|key| inputs.or(key.as_ref(), 0.0));
        let mut exchange =
            Exchange { heat: 0.0, speeds: [inlet_speed?, exit_speed?], height: height? };
        let measured = match &self.exit {
            Exit::Efficiency { pressure, efficiency } => {
                let given = (inputs.get(&pressure.key)?, inputs.get(efficiency)?);
                self.machine.with_efficiency(inlet, given, exchange.height)
            }
            Exit::State(exit) => {
                let exit = inputs.state(exit)?;
                let flow = match (&self.size, heat) {
                    (Size::Power(power), Heat::Rate(rate)) => {
                        let flow = self.machine.flow(
                            [&inlet, &exit],
                            exchange,
                            (inputs.get(power)?, rate),
                        );
                        Some(results.accept(flow, |error| self.blame(error))?)
                    }
                    _ => self.size.given_flow(inputs),
                };
                if let Some(key) = &self.heat {
                    exchange.heat = heat.per_mass(flow, key, results)?;
                }
                self.machine.between(inlet, exit, exchange)
            }
        };
        Some((results.accept(measured, |error| self.blame(error))?, exchange))
    }

    /// The steps that give the exit's enthalpy, or the efficiency.
    fn exit_steps(&self, solved: &Solved, working: &mut Working) -> Option<()> {
        let points @ [inlet, ideal, exit] = solved.points.each_ref();
        working.given_state(&self.inlet);
        working.read(inlet, &[Enthalpy, Entropy]);
        match &self.exit {
            Exit::Efficiency { pressure, efficiency } => {
                working.given_property(pressure);
                working.keep_entropy(inlet, ideal)?;
                working.through_machine(points, ("η", efficiency))?;
                if ideal.id != exit.id {
                    working.locate(exit)?;
                }
            }
            Exit::State(key) => {
                working.given_state(key);
                working.read(exit, &[Enthalpy]);
                if solved.has_efficiency {
                    // The step is needed even where the two exits turn out to be one.
                    let ideal = &Point { id: exit.id.ideal(), ..ideal.clone() };
                    working.keep_entropy(inlet, ideal)?;
                    working.look_up_ideal([inlet, ideal, exit])?;
                    let equation = self
                        .machine
                        .either("η = (h_1 - h_2)/(h_1 - h_2s)", "η = (h_2s - h_1)/(h_2 - h_1)");
                    working.step("Isentropic efficiency", equation, Dimension::Ratio)?;
                }
            }
        }
        Some(())
    }

    /// The work apart from the heat, as a formula.
    fn work_without_heat(&self, exchange: Exchange, working: &mut Working) -> String {
        let mut formula = self.machine.either("h_1 - h_2", "h_2 - h_1").to_owned();
        if exchange.speeds != [0.0; 2] {
            for (name, key) in ["V_1", "V_2"].into_iter().zip(&self.speeds) {
                if key.as_ref().and_then(|key| working.given(name, key)).is_none() {
                    working.set(name, 0.0, Dimension::Speed);
                }
            }
            formula += self.machine.either(" + (V_1^2 - V_2^2)/2", " + (V_2^2 - V_1^2)/2");
        }
        if self.height.as_ref().and_then(|key| working.given("z", key)).is_some() {
            working.set(
                "g",
                GRAVITY,
                if working.inputs.notation.is_us() { FT_PER_S2 } else { M_PER_S2 },
            );
            formula += " + g*z";
        }
        formula
    }

    /// The steps that give the work, and the power or the flow.
    fn balance_steps(&self, solved: &Solved, working: &mut Working) -> Option<()> {
        let mut work = self.work_without_heat(solved.exchange, working);
        let finds_flow_first = matches!((&self.size, solved.heat), (Size::Power(_), Heat::Rate(_)));
        self.size.set_given("P", working);
        if let Some(key) =
            self.heat.as_ref().filter(|_| solved.exchange.heat != 0.0 || finds_flow_first)
        {
            if finds_flow_first {
                working.given("Q", key);
                let equation = format!("ṁ = (P {} Q)/({work})", self.machine.either('-', '+'));
                working.step(
                    "Mass flow, from the energy balance",
                    &equation,
                    Dimension::MassFlow,
                )?;
            }
            solved.heat.work_out(key, working)?;
            work += self.machine.either(" + q", " - q");
        }
        working.step("Work, from the energy balance", &format!("w = {work}"), Dimension::Energy)?;
        if solved.has_size && !finds_flow_first {
            self.size.step("Power", ["P", "w"], working)?;
        }
        if solved.has_size && matches!(solved.heat, Heat::PerMass(heat) if heat != 0.0) {
            working.step("Rate of heat", "Q = ṁ*q", Dimension::Power)?;
        }
        Some(())
    }
}

/// An efficiency fixes the exit only without heat, so these fields come with a given exit state.
fn ask_heat_and_speeds(
    form: &mut SheetForm,
    exit: &Exit,
    give_exit: Changes,
) -> [Option<FieldKey>; 3] {
    let mut add = vec![(heat::KEY.to_owned(), Some(String::new()))];
    match exit {
        Exit::State(_) if form.links(&HEAT_AND_SPEEDS) => {
            form.group("Heat and speeds. A loss of heat is negative");
            let keys = [
                Heat::ask(form),
                form.optional_signed(SPEEDS[0], "Inlet velocity ⟨V_1⟩", M_PER_S, ""),
                form.optional_signed(SPEEDS[1], "Exit velocity ⟨V_2⟩", M_PER_S, ""),
            ];
            form.plain.offer_to_remove("the heat loss and speeds", &HEAT_AND_SPEEDS);
            return keys.map(Some);
        }
        Exit::State(_) => {}
        Exit::Efficiency { efficiency, .. } => {
            let is_empty = |key| form.plain.params.get(key).is_none_or(str::is_empty);
            let message =
                "The link also gives heat or speeds, which need the exit state in place of this.";
            form.require(HEAT_AND_SPEEDS.into_iter().all(is_empty), efficiency, message);
            add.extend(give_exit);
        }
    }
    form.plain.offer_to_change("Heat loss and speeds", add);
    [None, None, None]
}

fn ask_height(form: &mut SheetForm, machine: Machine) -> Option<FieldKey> {
    if !form.links(&[HEIGHT]) {
        form.plain.offer_to_add("Height", &[(HEIGHT, "")]);
        return None;
    }
    form.group(
        machine.either(
            "How far the inlet lies above the exit",
            "How far the exit lies above the inlet",
        ),
    );
    let key = form.optional_signed(HEIGHT, "Height ⟨z⟩", METRE, "");
    form.plain.offer_to_remove("the height", &[HEIGHT]);
    Some(key)
}

impl Sheet for MachineSheet {
    type Solved = Solved;

    fn task(&self, prose: &mut Prose) {
        let machine = self.machine;
        prose.add(
            machine.either("Steam enters a turbine at {}.", "Water enters a pump at {}."),
            &[&self.inlet],
        );
        match &self.exit {
            Exit::State(exit) => prose.add(" It leaves at {}.", &[exit]),
            Exit::Efficiency { pressure, efficiency } => {
                prose.add(" It leaves at {}.", &[pressure]);
                prose.add(" The isentropic efficiency is {}.", &[efficiency]);
            }
        }
        prose.add(" The heat that goes in is {}.", &[&self.heat]);
        prose.add(" The velocity is {} at the inlet.", &[&self.speeds[0]]);
        prose.add(" At the exit the velocity is {}.", &[&self.speeds[1]]);
        let height = machine
            .either(" The inlet lies {} above the exit.", " The exit lies {} above the inlet.");
        prose.add(height, &[&self.height]);
        self.size.state(prose, "power");
        self.surroundings.state(prose);
    }

    fn footnote(&self) -> Footnote {
        let text = "The flow is steady. Heat, and changes of speed and height, are left out unless they are given.";
        Footnote::Assumptions(text.to_owned())
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Solved> {
        let (inlet, heat) = (inputs.state(&self.inlet)?, Heat::of(inputs, self.heat.as_ref())?);
        let (Measured { exit, isentropic, work }, exchange) =
            self.measure(inlet, heat, inputs, results)?;
        let (ideal_exit, efficiency) = isentropic.unzip();
        let first = results.point(1, inlet);
        let [ideal, last] = results.exit(2, ideal_exit.unwrap_or(exit), exit);
        if let Exit::State(_) = self.exit {
            results.answer("Isentropic efficiency ⟨η⟩", EFFICIENCY, efficiency, PERCENT);
        }
        results.answer(
            self.machine.either("Work out ⟨w⟩", "Work in ⟨w⟩"),
            "work",
            work,
            Dimension::Energy,
        );
        let has_size = self.size.answer("Power", work, inputs, results);
        results.answer_state("Exit", &last);
        let rate = match (heat, results.named(size::FLOW)) {
            (Heat::PerMass(heat), Some(flow)) if heat != 0.0 => Some(flow * heat),
            _ => None,
        };
        if rate.is_some() {
            results
                .answer("Rate of heat in ⟨Q⟩", "duty", rate, Dimension::Power)
                .at(Place::Further);
        }
        let losses =
            self.surroundings.answer((&[(inlet, 1.0)], &exit, exchange.heat), inputs, results);
        let second_law = (losses.waste)
            .map(|waste| {
                self.machine.either(waste.efficiency_giving(work), waste.efficiency_taking(work))
            })
            .filter(|value| value.is_finite());
        results
            .answer("Second-law efficiency", "second-law", second_law, PERCENT)
            .at(self.surroundings.place());
        let (has_efficiency, has_second_law) = (efficiency.is_some(), second_law.is_some());
        let points = [first, ideal, last];
        Some(Solved {
            inlet,
            points,
            heat,
            exchange,
            has_efficiency,
            has_size,
            losses,
            has_second_law,
        })
    }

    fn write(&self, solved: Solved, page: &mut SheetPage) -> Option<()> {
        let points @ [inlet, _, exit] = solved.points.each_ref();
        match self.machine {
            Machine::Turbine => remark_on_liquid(solved.inlet, page),
            Machine::Pump if solved.inlet.is_liquid() => {}
            Machine::Pump => {
                let text = "The inlet is not all liquid, so this is a compressor. It needs far more work than a pump.";
                page.caution("Check the inlet", text);
            }
        }
        if solved.exchange.heat > 0.0 {
            let text = "This heat goes into the machine. For a loss of heat, type a minus sign.";
            page.caution("Check the sign", text);
        }
        page.begin_working(
            COLUMNS,
            self.machine.either(Plane::Ts, Plane::Pv),
            &Leg::of_machine(points),
        );
        self.exit_steps(&solved, page.working())?;
        self.balance_steps(&solved, page.working())?;
        page.retry(&[("work", "w"), (EFFICIENCY, "η"), (size::POWER, "P"), (size::FLOW, "ṁ")]);
        let generated = if solved.exchange.heat == 0.0 { "s_2 - s_1" } else { "s_2 - s_1 - q/T_0" };
        let second_law = self.machine.either("η_II = w/(w + x_dest)", "η_II = 1 - x_dest/w");
        let second_law = solved.has_second_law.then_some(second_law);
        self.surroundings.write(&solved.losses, (&[inlet, exit], generated), second_law, page);
        Some(())
    }
}
