//! The turbine and the pump, which share their fields and their steps.

use super::COLUMNS;
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::diagram::{self, Leg};
use crate::app::pages::worksheets::sheet::{
    Footnote, Lookup, Point, Relations, Sheet, Worksheet, fields, rate, switch, waste,
};
use crate::if97::State;
use crate::processes::measured::{Exchange, Measured};
use crate::processes::{Pump, Turbine};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{KJ_PER_KG, M_PER_S, NONE, PERCENT};

/// The task after its first sentence is the same for both.
macro_rules! machine_task {
    ($first:literal) => {
        concat!(
            $first,
            "| It leaves at {2}.| The isentropic efficiency is {eta}.| The heat that goes in is {q}.\
            | The velocity is {V1} at the inlet.| At the exit the velocity is {V2}.\
            | The mass flow is {flow}.| The power is {power}.| The surroundings are at {surroundings}."
        )
    };
}

pub static TURBINE: Worksheet = Worksheet {
    id: "turbine",
    title: "Steam turbine",
    summary: "Steam expands and gives work.",
    picture: "M22 18L44 8V40L22 30ZM6 10H22V18M44 40H58M54 37l4 3-4 3M44 24H52",
    task: machine_task!("Steam enters a turbine at {1}."),
    footnote: ASSUMPTIONS,
    ask: |form| ask(form, [(Temperature, "400 °C"), (Pressure, "4 MPa")], "10 kPa", "85 %"),
    solve: |sheet| solve(sheet, Kind::Turbine),
};

pub static PUMP: Worksheet = Worksheet {
    id: "pump",
    title: "Pump",
    summary: "Work raises the pressure of water, or of steam.",
    picture: "M20 24a12 12 0 1 0 24 0a12 12 0 1 0-24 0M26 14L44 24L26 34M4 24H20M44 24H60M56 21l4 3-4 3",
    task: machine_task!("Water enters a pump at {1}."),
    footnote: ASSUMPTIONS,
    ask: |form| ask(form, [(Pressure, "75 kPa"), (Quality, "0")], "3 MPa", "100 %"),
    solve: |sheet| solve(sheet, Kind::Pump),
};

const ASSUMPTIONS: Footnote = Footnote::Assumptions(
    "The flow is steady. Heat and changes of speed are left out unless they are given, and changes of height always.",
);

/// The keys of the heat, and of the velocities at the inlet and the exit.
const EXCHANGES: [&str; 3] = ["q", "V1", "V2"];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Turbine,
    Pump,
}

impl Kind {
    fn either<T>(self, for_turbine: T, for_pump: T) -> T {
        if self == Self::Turbine { for_turbine } else { for_pump }
    }
}

struct Machine {
    kind: Kind,
    inlet: Point,
    exit: Point,
    exchange: Exchange,
    measured: Measured,
}

fn ask(form: &mut Form, inlet: fields::Example, pressure: &'static str, efficiency: &str) {
    form.group("Inlet");
    fields::state(form, "1", inlet);
    form.group("Exit");
    let is_exit_given = fields::is_whole(form, "2");
    let options = [("p2,eta", "Efficiency"), ("state2", "Exit state")];
    switch::either(form, "exit", "Given", options, is_exit_given);
    if is_exit_given {
        switch::reset_with(form, "exit", &EXCHANGES);
        fields::state(form, "2", [(Pressure, pressure), (Temperature, "")]);
    } else {
        fields::property(form, Pressure, "2", pressure);
        fields::efficiency(form, "eta", "Efficiency ⟨η⟩", efficiency);
    }
    rate::ask(form, "Power", "10 kg/s");
    ask_exchange(form, is_exit_given);
    waste::ask(form);
}

/// An efficiency fixes the exit only without heat, so these fields come with a given exit state.
fn ask_exchange(form: &mut Form, is_exit_given: bool) {
    const NAME: &str = "Heat loss and speeds";
    if !is_exit_given {
        let is_empty = |key| form.params.get(key).is_none_or(str::is_empty);
        let message =
            "The link also gives heat or speeds, which need the exit state in place of this.";
        form.require(EXCHANGES.into_iter().all(is_empty), "eta", message);
        form.offer_to_add(NAME, &[("q", ""), ("given-exit", "state2")]);
    } else if form.links(&EXCHANGES) {
        form.group("Heat and speeds. A loss of heat is negative");
        form.optional_signed("q", "Heat in ⟨q⟩", KJ_PER_KG, "");
        form.optional_signed("V1", "Inlet velocity ⟨V_1⟩", M_PER_S, "");
        form.optional_signed("V2", "Exit velocity ⟨V_2⟩", M_PER_S, "");
        form.offer_to_remove("the heat loss and speeds", &EXCHANGES);
    } else {
        form.offer_to_add(NAME, &[("q", "")]);
    }
}

/// The exit, and the efficiency and the work that go with it.
fn exit_of(
    sheet: &mut Sheet,
    kind: Kind,
    inlet: State,
    exchange: Exchange,
) -> Option<(State, Measured)> {
    let inputs = &sheet.inputs;
    if !inputs.has("eta") {
        let exit = inputs.state("2")?;
        let measure = kind.either::<fn(_, _, _) -> _>(Exchange::turbine, Exchange::pump);
        return Some((exit, sheet.accept(measure(exchange, inlet, exit))?));
    }
    let (pressure, efficiency) = (inputs.get("p2")?, inputs.get("eta")?);
    let found = match kind {
        Kind::Turbine => Turbine::new(inlet, pressure, efficiency)
            .map(|turbine| (turbine.ideal_exit, turbine.exit, turbine.work())),
        Kind::Pump => Pump::new(inlet, pressure, efficiency)
            .map(|pump| (pump.ideal_exit, pump.exit, pump.work())),
    };
    let (ideal_exit, exit, work) = sheet.accept(found)?;
    Some((exit, Measured { isentropic: Some((ideal_exit, efficiency)), work }))
}

/// Adds the exit to the table of states, after the ideal exit where that differs.
pub(super) fn exit_point(sheet: &mut Sheet, ideal_exit: State, exit: State) -> Point {
    if ideal_exit != exit {
        sheet.point("2s", ideal_exit);
    }
    sheet.point("2", exit)
}

/// The step that says why the ideal exit, which has this name, has the inlet's entropy.
pub(super) fn keep_entropy(sheet: &mut Sheet, ideal_exit: &str) -> Option<f64> {
    let title = "An ideal device exchanges no heat and has no friction, so the entropy stays";
    sheet.step(title, &format!("s_{ideal_exit} = s_1"), Dimension::Entropy)
}

/// For a device that is meant for steam.
pub(super) fn remark_on_liquid(sheet: &mut Sheet, inlet: State) {
    if inlet.is_liquid() {
        let text = "The inlet is liquid water, and not steam. For steam, give a higher temperature or a lower pressure.";
        sheet.document.note("Check the inlet", text);
    }
}

fn solve(sheet: &mut Sheet, kind: Kind) -> Option<()> {
    let inlet = sheet.given_point("1")?;
    let [heat, inlet_speed, exit_speed] = EXCHANGES.map(|key| sheet.inputs.or(key, 0.0));
    let exchange = Exchange { heat: heat?, speeds: [inlet_speed?, exit_speed?] };
    let (exit, measured) = exit_of(sheet, kind, inlet.state, exchange)?;
    if kind == Kind::Pump && !inlet.state.is_liquid() {
        let text = "The inlet is not all liquid, so this is a compressor. It needs far more work than a pump.";
        sheet.document.note("Check the inlet", text);
    }
    if kind == Kind::Turbine {
        remark_on_liquid(sheet, inlet.state);
    }
    let (ideal_exit, efficiency) = measured.isentropic.unzip();
    let (exit, work) = (exit_point(sheet, ideal_exit.unwrap_or(exit), exit), measured.work);
    if !sheet.inputs.has("eta") {
        sheet.answer_if_any("Isentropic efficiency ⟨η⟩", "eta", efficiency, PERCENT.into());
    }
    sheet.answer(kind.either("Work out ⟨w⟩", "Work in ⟨w⟩"), "work", work, Dimension::Energy);
    rate::answer(sheet, "Power", work);
    sheet.answer_state("Exit", &exit);
    if let Some(waste) = waste::answer(sheet, &[(inlet.state, 1.0)], &exit.state, exchange.heat) {
        let second_law = kind.either(waste.efficiency_giving(work), waste.efficiency_taking(work));
        let second_law = Some(second_law).filter(|value| value.is_finite());
        sheet.answer_if_any("Second-law efficiency", "second-law", second_law, PERCENT.into());
    }
    sheet.show_states(COLUMNS, None);
    sheet.explain(|sheet| Machine { kind, inlet, exit, exchange, measured }.explain(sheet))
}

/// Sets the symbol `k` of a kinetic energy, and says what it is.
pub(super) fn set_kinetic_factor(sheet: &mut Sheet) -> String {
    sheet.set("k", 1.0 / sheet.factor(&[(Dimension::Speed, 2)], Dimension::Energy), NONE);
    let [energy, speed] = [Dimension::Energy, Dimension::Speed].map(|each| sheet.unit(each).symbol);
    format!("⟨k⟩ turns {energy} into ({speed})²")
}

impl Machine {
    fn explain(&self, sheet: &mut Sheet) -> Option<()> {
        let Self { kind, inlet, exit, .. } = self;
        sheet.offer_to_continue(&|list| self.relate(list));
        let ideal_exit = self.measured.isentropic.map_or(exit.state, |(ideal, _)| ideal);
        let legs = Leg::of_machine(inlet.state, ideal_exit, exit.state);
        diagram::show(sheet, kind.either("Ts", "pv"), &legs);

        sheet.document.heading("Step by step");
        sheet.read(inlet, &[Enthalpy, Entropy]);
        match self.measured.isentropic {
            Some((_, efficiency)) if sheet.inputs.has("eta") => {
                keep_entropy(sheet, if efficiency == 1.0 { "2" } else { "2s" })?;
                sheet.through_machine([inlet, exit], ideal_exit, ("η", efficiency))?;
                if efficiency < 1.0 {
                    sheet.locate(exit)?;
                }
            }
            Some(_) => {
                sheet.read(exit, &[Enthalpy]);
                keep_entropy(sheet, "2s")?;
                sheet.look_up(
                    &Point::new("2s", ideal_exit),
                    Enthalpy,
                    Lookup::by(Entropy, inlet),
                )?;
                let equation =
                    kind.either("η = (h_1 - h_2)/(h_1 - h_2s)", "η = (h_2s - h_1)/(h_2 - h_1)");
                sheet.step("Isentropic efficiency", equation, Dimension::Ratio)?;
            }
            None => sheet.read(exit, &[Enthalpy]),
        }
        self.work_step(sheet)?;
        rate::step(sheet, "Power", ["P", "w"])?;
        let answers = [("work", "w"), ("eta", "η")];
        let count = if sheet.result("eta").is_some() { 2 } else { 1 };
        sheet.retry_with_short_formula(&answers[..count]);
        self.waste_steps(sheet)
    }

    fn work_step(&self, sheet: &mut Sheet) -> Option<f64> {
        let Exchange { heat, speeds } = self.exchange;
        let mut title = "Work, from the energy balance".to_owned();
        let mut equation = self.kind.either("w = h_1 - h_2", "w = h_2 - h_1").to_owned();
        if speeds != [0.0; 2] {
            sheet.set_each(&[("V_1", speeds[0]), ("V_2", speeds[1])], Dimension::Speed);
            title += &format!(". {}", set_kinetic_factor(sheet));
            equation += self.kind.either(" + (V_1^2 - V_2^2)/(2*k)", " + (V_2^2 - V_1^2)/(2*k)");
        }
        if heat != 0.0 {
            sheet.set("q", heat, Dimension::Energy);
            equation += self.kind.either(" + q", " - q");
        }
        sheet.step(&title, &equation, Dimension::Energy)
    }

    fn waste_steps(&self, sheet: &mut Sheet) -> Option<()> {
        let balance = match self.exchange.heat {
            0.0 => "s_2 - s_1",
            _ if sheet.has_entropy_in_joules() => "s_2 - s_1 - 1000*q/T_0",
            _ => "s_2 - s_1 - q/T_0",
        };
        waste::steps(sheet, &[&self.inlet, &self.exit], balance)?;
        if sheet.result("second-law").is_some() {
            let equation = self.kind.either("η_II = w/(w + x_dest)", "η_II = 1 - x_dest/w");
            sheet.step("Second-law efficiency", equation, Dimension::Ratio)?;
        }
        Some(())
    }

    fn relate(&self, list: &mut Relations) {
        let kind = self.kind;
        list.given_state(1);
        if list.inputs.has("eta") {
            list.through_machine([1, 2], &list.typed("p2"), "eta", kind == Kind::Turbine);
        } else {
            list.given_state(2);
            list.join(1, 2);
            if self.measured.isentropic.is_some() {
                list.ideal_state([1, 2]);
                list.line(kind.either("eta = (h1-h2)/(h1-h2s)", "eta = (h2s-h1)/(h2-h1)"));
            }
        }
        let mut work = kind.either("w = h1-h2", "w = h2-h1").to_owned();
        let terms = kind.either(["+q", "+V1^2/2", "-V2^2/2"], ["-q", "-V1^2/2", "+V2^2/2"]);
        for (key, term) in EXCHANGES.into_iter().zip(terms) {
            if list.given(key, key) {
                work += term;
            }
        }
        list.line(&work);
        rate::relate(list, ["P", "w"]);
        waste::relate(list, if self.exchange.heat == 0.0 { "s2-s1" } else { "s2-s1-q/T0" });
        list.line(kind.either("eta_II = w/(w+x_dest)", "eta_II = 1-x_dest/w"));
    }
}
