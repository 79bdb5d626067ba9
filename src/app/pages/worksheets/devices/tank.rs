//! The rigid tank.

use super::closed::{COLUMNS, Ends, answer_end};
use crate::app::pages::worksheets::prelude::*;
use crate::processes::any_phase::AnyTank;
use crate::units::Property::{InternalEnergy, Pressure, Quality, Volume};
use crate::units::dimension::Dimension;
use crate::units::unit::CUBIC_METRE;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "tank",
    title: "Rigid tank",
    summary: "A closed tank is heated or cooled.",
    picture: "M16 6H48V36H16ZM16 26q4-3 8 0t8 0t8 0t8 0M32 47V39M29 42l3-3 3 3",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(TankSheet::ask(form)),
};

struct TankSheet {
    volume: FieldKey,
    ends: Ends,
}

impl TankSheet {
    fn ask(form: &mut SheetForm) -> Self {
        let volume = form.quantity("volume", "Volume ⟨V⟩", CUBIC_METRE, "0.5 m³");
        form.group("At the start");
        let start = form.any_state(1, [(Pressure, "1 bar"), (Quality, "0.5")]);
        form.group("At the end");
        Self { volume, ends: Ends { start, until: form.end_of_path(2, (Pressure, "1.5 bar")) } }
    }
}

impl Sheet for TankSheet {
    type Solved = [Point; 2];

    fn task(&self, prose: &mut Prose) {
        prose.say("A closed, rigid tank");
        prose.add(" of {}", &[&self.volume]);
        prose.add(" holds water at {}.", &[&self.ends.start]);
        prose.say(" It is heated or cooled");
        prose.add(" until {}", &[&self.ends.until]);
        prose.say(".");
    }

    fn footnote(&self) -> Footnote {
        Footnote::Assumptions("The walls store no energy. Heat that leaves is negative.".to_owned())
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let start = results.point(1, inputs.any_state(&self.ends.start)?);
        let tank = AnyTank::new(inputs.get(&self.volume)?, &start.state, self.ends.until(inputs)?);
        let tank = results.accept(tank, |error| self.ends.blame(error, &self.volume))?;
        let end = results.point(2, tank.end);
        results.answer("Heat in ⟨Q⟩", "heat", tank.heat, Dimension::TotalEnergy);
        results.answer("Mass ⟨m⟩", "mass", tank.mass, Dimension::Mass);
        answer_end(&end, results);
        Some([start, end])
    }

    fn write(&self, [start, end]: Self::Solved, page: &mut SheetPage) -> Option<()> {
        page.begin_working(COLUMNS, Plane::Pv, &[Leg::new(Role::Real, &start, &end, Volume)]);
        let working = page.working();
        self.ends.set_given(&end, Volume, working);
        working.given("V", &self.volume);
        working.read(&start, &[Volume, InternalEnergy]);
        working.step("Mass", "m = V/v_1", Dimension::Mass)?;
        working.step("Neither the mass nor the volume changes", "v_2 = v_1", Dimension::Volume)?;
        self.ends.end_energy(&end, Lookup::by(Volume, &end), working)?;
        let title = "Heat, from the energy balance. There is no work";
        working.step(title, "Q = m*(u_2 - u_1)", Dimension::TotalEnergy)?;
        page.retry(&[("heat", "Q"), ("mass", "m")]);
        Some(())
    }
}
