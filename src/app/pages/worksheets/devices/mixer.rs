//! The mixing chamber.

use super::{COLUMNS, adiabatic};
use crate::app::pages::worksheets::parts::waste::{Losses, Surroundings};
use crate::app::pages::worksheets::prelude::*;
use crate::processes::{Error, Input, Mixer};
use crate::units::Property::{Enthalpy, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{KG_PER_S, MPA};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "mixer",
    title: "Mixing chamber",
    summary: "Two streams become one.",
    picture: "M22 10H42V38H22ZM4 16H22M18 13l4 3-4 3M4 32H22M18 29l4 3-4 3M42 24H60M56 21l4 3-4 3",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(MixerSheet::ask(form)),
};

struct MixerSheet {
    states: [StateKey; 2],
    flows: [FieldKey; 2],
    exit_pressure: FieldKey,
    surroundings: Surroundings,
}

impl MixerSheet {
    fn ask(form: &mut SheetForm) -> Self {
        let [first, second] =
            [(1, "20 °C", "2 kg/s"), (2, "300 °C", "0.2 kg/s")].map(|(number, t, flow)| {
                form.group(&format!("Inlet {number}"));
                let state = form.state(number, [(Temperature, t), (Pressure, "300 kPa")]);
                let label = format!("Mass flow ⟨ṁ_{number}⟩");
                (state, form.quantity(&format!("m{number}"), &label, KG_PER_S, flow))
            });
        form.group("Exit, at the lower inlet pressure unless given");
        Self {
            states: [first.0, second.0],
            flows: [first.1, second.1],
            exit_pressure: form.optional("p3", "Pressure ⟨p_3⟩", MPA, ""),
            surroundings: Surroundings::ask(form),
        }
    }

    fn blame(&self, error: Error) -> &FieldKey {
        match error.input {
            Input::Flow(index) => &self.flows[index],
            _ => &self.exit_pressure,
        }
    }
}

impl Sheet for MixerSheet {
    type Solved = ([Point; 3], Losses);

    fn task(&self, prose: &mut Prose) {
        prose.say("Two streams of water mix in an insulated chamber.");
        for (index, subject) in ["One", "The other"].into_iter().enumerate() {
            prose.add(&format!(" {subject} enters at {{}}"), &[&self.states[index]]);
            prose.add(", with a flow of {}", &[&self.flows[index]]);
            prose.say(".");
        }
        prose.add(" The mixture leaves at ⟨p_3⟩\u{a0}=\u{a0}{}.", &[&self.exit_pressure]);
        self.surroundings.state(prose);
    }

    fn footnote(&self) -> Footnote {
        adiabatic()
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let stream =
            |index: usize| inputs.state(&self.states[index]).zip(inputs.get(&self.flows[index]));
        let streams = [stream(0)?, stream(1)?];
        let (first, second) = (results.point(1, streams[0].0), results.point(2, streams[1].0));
        let lower = first.value(Pressure).min(second.value(Pressure));
        let mixer = Mixer::new(streams, inputs.or(Some(&self.exit_pressure), lower)?);
        let mixer = results.accept(mixer, |error| self.blame(error))?;
        let exit = results.point(3, mixer.exit);
        results.answer_state("Exit", &exit);
        results.answer("Exit mass flow ⟨ṁ_3⟩", "m3", mixer.flow, Dimension::MassFlow);
        let losses = self.surroundings.answer((&streams, &mixer.exit, 0.0), inputs, results);
        Some(([first, second, exit], losses))
    }

    fn write(
        &self,
        ([first, second, exit], losses): Self::Solved,
        page: &mut SheetPage,
    ) -> Option<()> {
        let legs = [&first, &second].map(|inlet| Leg::new(Role::Real, inlet, &exit, Enthalpy));
        page.begin_working(COLUMNS, Plane::Ts, &legs);
        let working = page.working();
        for (index, inlet) in [&first, &second].into_iter().enumerate() {
            working.given_state(&self.states[index]);
            working.given(&format!("ṁ_{}", inlet.id), &self.flows[index]);
            working.read(inlet, &[Enthalpy]);
        }
        if working.given("p_3", &self.exit_pressure).is_none() {
            let is_first_lower = first.value(Pressure) <= second.value(Pressure);
            working.fix(&exit, Pressure, if is_first_lower { "p_1" } else { "p_2" });
        }
        working.step("Mass balance", "ṁ_3 = ṁ_1 + ṁ_2", Dimension::MassFlow)?;
        working.step("Energy balance", "h_3 = (ṁ_1*h_1 + ṁ_2*h_2)/ṁ_3", Dimension::Energy)?;
        let found = working.locate(&exit)?;
        page.retry(&[(&exit.key(found), &exit.symbol(found))]);
        let generated = "s_3 - (ṁ_1*s_1 + ṁ_2*s_2)/ṁ_3";
        self.surroundings.write(&losses, (&[&first, &second, &exit], generated), None, page);
        Some(())
    }
}
