//! The flash vessel.

use super::{COLUMNS, adiabatic};
use crate::app::pages::worksheets::parts::waste::{Losses, Surroundings};
use crate::app::pages::worksheets::prelude::*;
use crate::processes::Flash;
use crate::units::Property::{Enthalpy, Pressure, Quality};
use crate::units::dimension::Dimension;
use crate::units::unit::KG_PER_S;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "flash",
    title: "Flash vessel",
    summary: "Hot water is let down, and some turns to steam.",
    picture: "M26 14a8 6 0 0 1 16 0V34a8 6 0 0 1-16 0ZM26 29H42M4 22H26M10 18v8l9-8v8ZM34 8V3H58M34 40v5H58",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(FlashSheet::ask(form)),
};

struct FlashSheet {
    inlet: StateKey,
    flow: FieldKey,
    pressure: PropertyKey,
    surroundings: Surroundings,
}

struct Solved {
    inlet: Point,
    mixture: Point,
    /// The steam and the liquid, if the mixture is wet.
    phases: Option<[Point; 2]>,
    losses: Losses,
}

impl FlashSheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.group("Before the valve");
        let inlet = form.state(1, [(Pressure, "7 barg"), (Quality, "0")]);
        let flow = form.positive("flow", "Mass flow", KG_PER_S, "1 kg/s");
        form.group("In the vessel");
        let pressure = form.property(Pressure, 2, "0 barg");
        Self { inlet, flow, pressure, surroundings: Surroundings::ask(form) }
    }
}

impl Sheet for FlashSheet {
    type Solved = Solved;

    fn task(&self, prose: &mut Prose) {
        prose.add("Hot water at {} passes through a valve into a vessel", &[&self.inlet]);
        prose.add(" at {}", &[&self.pressure]);
        prose.say(".");
        prose.add(" The mass flow is {}.", &[&self.flow]);
        self.surroundings.state(prose);
    }

    fn footnote(&self) -> Footnote {
        adiabatic()
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Solved> {
        let (state, flow) = (inputs.state(&self.inlet)?, inputs.get(&self.flow)?);
        let flash = Flash::new(state, inputs.get(&self.pressure.key)?);
        let Flash { mixture: after, phases, fraction, .. } =
            results.accept(flash, |_| &self.pressure.key)?;
        let (inlet, mixture) = (results.point(1, state), results.point(2, after));
        let phases = after
            .quality()
            .map(|_| [results.point(3, phases.vapour()), results.point(4, phases.liquid())]);
        results.answer("Share that leaves as steam", "fraction", fraction, Dimension::Fraction);
        results.answer("Flow of steam", "steam", flow * fraction, Dimension::MassFlow);
        results.answer("Flow of liquid", "liquid", flow * (1.0 - fraction), Dimension::MassFlow);
        results.answer(
            "Temperature in the vessel",
            "T2",
            after.temperature(),
            Dimension::Temperature,
        );
        let losses = self.surroundings.answer((&[(state, flow)], &after, 0.0), inputs, results);
        Some(Solved { inlet, mixture, phases, losses })
    }

    fn write(
        &self,
        Solved { inlet, mixture, phases, losses }: Solved,
        page: &mut SheetPage,
    ) -> Option<()> {
        let mut legs = vec![Leg::new(Role::Real, &inlet, &mixture, Enthalpy)];
        legs.extend(
            phases.iter().map(|[steam, liquid]| Leg::new(Role::Real, liquid, steam, Pressure)),
        );
        page.begin_working(COLUMNS, Plane::Ts, &legs);
        let working = page.working();
        working.given_state(&self.inlet);
        working.given_property(&self.pressure);
        working.given("ṁ", &self.flow);
        working.read(&inlet, &[Enthalpy]);
        working.step("A valve has no work and no heat", "h_2 = h_1", Dimension::Energy)?;
        working.locate(&mixture)?;
        if let Some([steam, liquid]) = &phases {
            for (phase, quality) in [(steam, "1"), (liquid, "0")] {
                working.fix(phase, Pressure, "p_2");
                working.fix(phase, Quality, quality);
            }
            working.step("Steam, state 3", "ṁ_3 = x_2*ṁ", Dimension::MassFlow)?;
            working.step("Liquid, state 4", "ṁ_4 = ṁ - ṁ_3", Dimension::MassFlow)?;
            page.retry(&[("fraction", "x_2"), ("steam", "ṁ_3"), ("liquid", "ṁ_4")]);
        } else {
            let text = "After the valve the water is all liquid or all vapour, so there is nothing to separate.";
            page.note("One phase", text);
            page.retry(&[("T2", "T_2")]);
        }
        self.surroundings.write(&losses, (&[&inlet, &mixture], "s_2 - s_1"), None, page);
        Some(())
    }
}
