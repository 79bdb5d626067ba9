//! One stream that is heated or cooled.

use super::COLUMNS;
use crate::app::notation::in_full;
use crate::app::pages::worksheets::parts::heat::{self, Heat};
use crate::app::pages::worksheets::parts::size::{self, Size};
use crate::app::pages::worksheets::prelude::*;
use crate::processes::Input;
use crate::processes::any_phase::{heat_between, heated};
use crate::units::Property::{Enthalpy, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::MPA;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "heater",
    title: "Boiler, heater or condenser",
    summary: "One stream of water takes up heat, or gives it off.",
    picture: "M16 10H48V32H16ZM4 21H20l4-6 5 12 6-12 5 12 4-6H60M32 46V35M29 39l3-4 3 4",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(HeaterSheet::ask(form)),
};

/// In MPa.
const EXAMPLE_PRESSURE: f64 = 1.0;

struct HeaterSheet {
    inlet: StateKey,
    exit: Exit,
    size: Size,
}

/// What is given of the exit.
enum Exit {
    State(StateKey),
    AfterHeat { pressure: PropertyKey, heat: FieldKey },
}

struct Solved {
    inlet: Point,
    exit: Point,
    /// The heat, if it is given.
    given: Option<Heat>,
    has_size: bool,
}

impl HeaterSheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.group("Inlet");
        let inlet = form.any_state(1, [(Temperature, "20 °C"), (Pressure, "1 MPa")]);
        // The example's exit cannot follow an inlet at a lower pressure.
        let at_inlet = form.inputs().any_state(&inlet).map(|state| state.value(Pressure));
        let lower = at_inlet.filter(|&pressure| pressure < EXAMPLE_PRESSURE);
        let at_exit = in_full(lower.unwrap_or(EXAMPLE_PRESSURE), MPA);
        form.group("Exit");
        let by_heat = form.links(&[heat::KEY]);
        let after_heat = [Given::Property(Pressure, 2), Given::Field(heat::KEY)];
        form.either(
            ("exit", "Given"),
            [(&[Given::State(2)], "Exit state"), (&after_heat, "Heat")],
            by_heat,
        );
        let exit = if by_heat {
            let (pressure, heat) = (form.property(Pressure, 2, &at_exit), Heat::ask(form));
            form.require(form.inputs().typed(&heat).is_some(), &heat, "Enter a number.");
            Exit::AfterHeat { pressure, heat }
        } else {
            Exit::State(form.any_state(2, [(Pressure, &at_exit), (Temperature, "250 °C")]))
        };
        let is_rate = |heat| matches!(Heat::of(&form.inputs(), Some(heat)), Some(Heat::Rate(_)));
        let size = match &exit {
            Exit::AfterHeat { heat, .. } if is_rate(heat) => Size::ask_beside_power,
            _ => Size::ask,
        };
        Self { inlet, exit, size: size(form, "Duty", "1 kg/s") }
    }
}

impl Sheet for HeaterSheet {
    type Solved = Solved;

    fn task(&self, prose: &mut Prose) {
        prose.add("A stream of water at {} is heated or cooled.", &[&self.inlet]);
        match &self.exit {
            Exit::State(exit) => prose.add(" It leaves at {}.", &[exit]),
            Exit::AfterHeat { pressure, heat } => {
                prose.add(" It leaves at {}.", &[pressure]);
                prose.add(" The heat that goes in is {}.", &[heat]);
            }
        }
        self.size.state(prose, "duty");
    }

    fn footnote(&self) -> Footnote {
        let text =
            "The flow is steady, there is no work, and changes of speed and height are left out.";
        Footnote::Assumptions(text.to_owned())
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Solved> {
        let inlet = results.point(1, inputs.any_state(&self.inlet)?);
        let (exit, heat, given) = match &self.exit {
            Exit::State(key) => {
                let exit = results.point(2, inputs.any_state(key)?);
                let heat = heat_between(&inlet.state, &exit.state);
                (exit, results.accept(heat, |error| key.blamed_for(error.cause))?, None)
            }
            Exit::AfterHeat { pressure, heat: key } => {
                let given = Heat::of(inputs, Some(key))?;
                let heat = given.per_mass(self.size.given_flow(inputs), key, results)?;
                let exit = heated(&inlet.state, inputs.get(&pressure.key)?, heat);
                let exit = results.accept(exit, |error| {
                    if error.input == Input::Heat { key } else { &pressure.key }
                })?;
                let exit = results.point(2, exit);
                results.answer_state("Exit", &exit);
                (exit, heat, Some(given))
            }
        };
        let answer = results.answer(heat::LABEL, "heat", heat, Dimension::Energy);
        let is_rate = matches!(given, Some(Heat::Rate(_)));
        if !is_rate {
            answer.given_in(heat::KEY);
        }
        let has_size = self.size.answer("Duty", heat, inputs, results);
        if is_rate {
            let is_duty = |answer: &&mut Answer| answer.units == Dimension::Power.into();
            results.answers.iter_mut().find(is_duty)?.given_in(heat::KEY);
        }
        Some(Solved { inlet, exit, given, has_size })
    }

    fn write(
        &self,
        Solved { inlet, exit, given, has_size }: Solved,
        page: &mut SheetPage,
    ) -> Option<()> {
        page.begin_working(COLUMNS, Plane::Ts, &[Leg::new(Role::Real, &inlet, &exit, Enthalpy)]);
        let working = page.working();
        working.given_state(&self.inlet);
        working.read(&inlet, &[Enthalpy]);
        match &self.exit {
            Exit::State(key) => {
                working.given_state(key);
                working.read(&exit, &[Enthalpy]);
                let title = "Energy balance. Heat that leaves is negative";
                working.step(title, "q = h_2 - h_1", Dimension::Energy)?;
                page.retry(&[("heat", "q")]);
            }
            Exit::AfterHeat { pressure, heat } => {
                working.given_property(pressure);
                self.size.set_given("Q", working);
                given?.work_out(heat, working)?;
                working.step("Energy balance", "h_2 = h_1 + q", Dimension::Energy)?;
                let found = working.locate(&exit)?;
                page.retry(&[(&exit.key(found), &exit.symbol(found))]);
            }
        }
        if has_size && !matches!(given, Some(Heat::Rate(_))) {
            self.size.step("Duty", ["Q", "q"], page.working())?;
            page.retry(&[(size::POWER, "Q"), (size::FLOW, "ṁ")]);
        }
        Some(())
    }
}
