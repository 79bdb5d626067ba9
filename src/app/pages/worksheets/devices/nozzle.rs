//! The nozzle.

use super::{COLUMNS, remark_on_liquid};
use crate::app::pages::worksheets::parts::size::ask_flow;
use crate::app::pages::worksheets::parts::waste::{Losses, Surroundings};
use crate::app::pages::worksheets::prelude::*;
use crate::numerals::format;
use crate::processes::{Error, Input, Nozzle};
use crate::units::Property::{Enthalpy, Entropy, Pressure, Temperature, Volume};
use crate::units::dimension::Dimension;
use crate::units::unit::M_PER_S;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "nozzle",
    title: "Nozzle",
    summary: "Steam speeds up as its pressure falls.",
    picture: "M10 8C26 8 28 19 46 19M10 40C26 40 28 29 46 29M6 24H60M56 21l4 3-4 3",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(NozzleSheet::ask(form)),
};

struct NozzleSheet {
    inlet: StateKey,
    speed: FieldKey,
    pressure: PropertyKey,
    efficiency: FieldKey,
    flow: FieldKey,
    surroundings: Surroundings,
}

impl NozzleSheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.group("Inlet");
        let inlet = form.state(1, [(Temperature, "400 °C"), (Pressure, "4 MPa")]);
        let speed = form.quantity("V1", "Velocity ⟨V_1⟩", M_PER_S, "10 m/s");
        form.group("Exit");
        let pressure = form.property(Pressure, 2, "1.5 MPa");
        let efficiency = form.efficiency("eta", "Efficiency ⟨η⟩", "100 %");
        form.group("Size");
        let flow = ask_flow(form, "2 kg/s");
        Self { inlet, speed, pressure, efficiency, flow, surroundings: Surroundings::ask(form) }
    }

    fn blame(&self, error: Error) -> &FieldKey {
        match error.input {
            Input::Speed => &self.speed,
            Input::ExpansionEfficiency => &self.efficiency,
            _ => &self.pressure.key,
        }
    }

    fn steps(&self, [inlet, ideal, exit]: [&Point; 3], working: &mut Working) -> Option<()> {
        working.given_state(&self.inlet);
        working.given_property(&self.pressure);
        working.given("V_1", &self.speed);
        working.read(inlet, &[Enthalpy, Entropy]);
        working.keep_entropy(inlet, ideal)?;
        working.look_up_ideal([inlet, ideal, exit])?;
        let id = ideal.id;
        let title = format!("Velocity at state {id}, from the energy balance");
        working.step(
            &title,
            &format!("V_{id} = SQRT(V_1^2 + 2*(h_1 - h_{id}))"),
            Dimension::Speed,
        )?;
        if ideal.id != exit.id {
            working.given("η", &self.efficiency);
            let title = "The real velocity, from the efficiency";
            working.step(title, "V_2 = SQRT(η*V_2s^2)", Dimension::Speed)?;
            let title = "The real state 2, from the energy balance";
            working.step(title, "h_2 = h_1 - (V_2^2 - V_1^2)/2", Dimension::Energy)?;
            working.locate(exit)?;
        }
        if working.given("ṁ", &self.flow).is_some() {
            working.read_exact(exit, Volume);
            working.step("Exit area, from the mass balance", "A_2 = ṁ*v_2/V_2", Dimension::Area)?;
        }
        Some(())
    }
}

impl Sheet for NozzleSheet {
    type Solved = (Nozzle, [Point; 3], Losses);

    fn task(&self, prose: &mut Prose) {
        prose.add("Steam enters a nozzle at {}", &[&self.inlet]);
        prose.add(", with a velocity of {}", &[&self.speed]);
        prose.say(".");
        prose.add(" It leaves at {}.", &[&self.pressure]);
        prose.add(" The isentropic efficiency is {}.", &[&self.efficiency]);
        prose.add(" The mass flow is {}.", &[&self.flow]);
        self.surroundings.state(prose);
    }

    fn footnote(&self) -> Footnote {
        let text = "The flow is steady, and no heat is lost. The efficiency is the kinetic energy at the exit over that at the isentropic exit.";
        Footnote::Assumptions(text.to_owned())
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let [speed, pressure, efficiency] =
            [&self.speed, &self.pressure.key, &self.efficiency].map(|key| inputs.get(key));
        let nozzle = Nozzle::new(inputs.state(&self.inlet)?, speed?, pressure?, efficiency?);
        let nozzle = results.accept(nozzle, |error| self.blame(error))?;
        let inlet = results.point(1, nozzle.inlet);
        let [ideal, exit] = results.exit(2, nozzle.ideal_exit, nozzle.exit);
        results.answer("Exit velocity ⟨V_2⟩", "velocity", nozzle.exit_speed, Dimension::Speed);
        let area = inputs
            .get(&self.flow)
            .map(|flow| nozzle.exit_area(flow))
            .filter(|area| area.is_finite());
        results.answer("Exit area ⟨A_2⟩", "area", area, Dimension::Area);
        results.answer_state("Exit", &exit);
        let losses =
            self.surroundings.answer((&[(nozzle.inlet, 1.0)], &nozzle.exit, 0.0), inputs, results);
        Some((nozzle, [inlet, ideal, exit], losses))
    }

    fn write(&self, (nozzle, points, losses): Self::Solved, page: &mut SheetPage) -> Option<()> {
        let points @ [inlet, _, exit] = points.each_ref();
        remark_on_liquid(nozzle.inlet, page);
        remark_on_sound(&nozzle, page);
        page.begin_working(COLUMNS, Plane::Hs, &Leg::of_machine(points));
        self.steps(points, page.working())?;
        page.retry(&[("velocity", "V_2"), ("area", "A_2")]);
        self.surroundings.write(&losses, (&[inlet, exit], "s_2 - s_1"), None, page);
        Some(())
    }
}

fn remark_on_sound(nozzle: &Nozzle, page: &mut SheetPage) {
    let Some(mach) = nozzle.mach_number().filter(|&mach| mach > 1.0) else { return };
    let is_wet = nozzle.exit.speed_of_sound().is_none();
    let text = format!(
        "The exit’s Mach number is {}{}. A nozzle reaches that only if it widens after its throat.",
        format::significant(mach, 3),
        if is_wet { ", if liquid and vapour stay in equilibrium" } else { "" },
    );
    page.caution("Faster than sound", &text);
}
