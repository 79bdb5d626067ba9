//! The piston and its cylinder.

use super::closed::{COLUMNS, Ends, answer_end};
use crate::app::form::near_boiling::Saturated;
use crate::app::pages::worksheets::prelude::*;
use crate::processes::{Input, Path, Piston};
use crate::units::Property::{Entropy, InternalEnergy, Pressure, Temperature, Volume};
use crate::units::dimension::Dimension::{self, TotalEnergy};
use crate::units::unit::{KG, NONE};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "piston",
    title: "Piston and cylinder",
    summary: "A fixed mass expands or is compressed.",
    picture: "M18 6V42H46V6M18 18H46V23H18M32 18V3M29 7l3-4 3 4",
    kind: Kind::SteamProblem,
    ask: |form| Box::new(PistonSheet::ask(form)),
};

const EXPONENT: &str = "n";

/// A polytropic path is made from its exponent.
const PATHS: [(Option<Path>, &str, &str); 4] = [
    (Some(Path::Isobaric), "isobaric", "Pressure (isobaric)"),
    (Some(Path::Isothermal), "isothermal", "Temperature (isothermal)"),
    (Some(Path::Isentropic), "isentropic", "Entropy (isentropic)"),
    (None, "polytropic", "pvⁿ (polytropic)"),
];

struct PistonSheet {
    mass: FieldKey,
    path: Choice<Option<Path>>,
    exponent: Option<FieldKey>,
    ends: Ends,
}

/// With n = 0 the pressure is constant.
fn polytrope(n: f64) -> Path {
    if n == 0.0 { Path::Isobaric } else { Path::Polytropic(n) }
}

impl PistonSheet {
    fn ask(form: &mut SheetForm) -> Self {
        let mass = form.quantity("mass", "Mass ⟨m⟩", KG, "1 kg");
        // What fixed the end on one path may be constant on another.
        let end_keys = Given::State(2).keys();
        let resets: Vec<&str> = end_keys.iter().map(String::as_str).chain([EXPONENT]).collect();
        let path = form.choose(|form| form.menu("process", "Constant", &PATHS, "", &resets));
        let exponent =
            path.value.is_none().then(|| form.signed(EXPONENT, "Exponent ⟨n⟩", NONE, "1.3"));
        let n = exponent.as_ref().and_then(|key| form.inputs().get(key));
        form.group("At the start");
        let start = form.state(1, [(Temperature, "200 °C"), (Pressure, "400 kPa")]);
        form.group("At the end");
        let is_isobaric = path.value.or(n.map(polytrope)) == Some(Path::Isobaric);
        let example = if is_isobaric { (Temperature, "300 °C") } else { (Pressure, "150 kPa") };
        Self { mass, path, exponent, ends: Ends { start, until: form.end_of_path(2, example) } }
    }

    fn steps(&self, path: Path, [start, end]: [&Point; 2], working: &mut Working) -> Option<f64> {
        working.given("m", &self.mass);
        working.read(start, &[InternalEnergy]);
        let mut hold = |held| {
            self.ends.set_given(end, held, working);
            working.fix(end, held, &start.symbol(held));
            working.read_exact(start, held);
        };
        let work = match path {
            Path::Isothermal => {
                hold(Temperature);
                working.read(start, &[Entropy]);
                working.read(end, &[Entropy, InternalEnergy]);
                working.step(
                    "Heat, with the absolute temperature",
                    "Q = m*T_1*(s_2 - s_1)",
                    TotalEnergy,
                )?;
                return working.step(
                    "Work, from the energy balance",
                    "W = Q - m*(u_2 - u_1)",
                    TotalEnergy,
                );
            }
            Path::Isentropic => {
                hold(Entropy);
                working.read(start, &[Entropy]);
                self.ends.end_energy(end, Lookup::by(Entropy, start), working)?;
                working.set("Q", 0.0, TotalEnergy);
                let title = "Work, from the energy balance. There is no heat";
                return working.step(title, "W = m*(u_1 - u_2)", TotalEnergy);
            }
            Path::Isobaric => {
                hold(Pressure);
                working.read(start, &[Volume]);
                working.read(end, &[Volume, InternalEnergy]);
                "W = m*p_1*(v_2 - v_1)"
            }
            Path::Polytropic(n) => {
                self.polytropic_end([start, end], working)?;
                if n == 1.0 {
                    "W = m*p_1*v_1*LN(v_2/v_1)"
                } else {
                    "W = m*((p_2*v_2 - p_1*v_1)/(1 - n))"
                }
            }
        };
        working.step("Work, the area under the path", work, TotalEnergy)?;
        working.step("Heat, from the energy balance", "Q = W + m*(u_2 - u_1)", TotalEnergy)
    }

    /// The end's pressure is taken as found, unless it is given.
    fn polytropic_end(&self, [start, end]: [&Point; 2], working: &mut Working) -> Option<()> {
        working.given_state(&self.ends.start);
        working.given("n", self.exponent.as_ref()?);
        working.read(start, &[Volume]);
        working.read_exact(start, Pressure);
        if self.ends.until.property == Pressure {
            working.given_property(&self.ends.until);
        } else {
            working.set("p_2", end.value(Pressure), Dimension::Pressure);
        }
        working.step("The volume at the end", "v_2 = v_1*(p_1/p_2)^(1/n)", Dimension::Volume)?;
        working.look_up(end, InternalEnergy, Lookup::by(Volume, end))
    }

    /// On two of the paths the end's T and p may both be typed, one of them at the start.
    fn remark_on_boiling(&self, path: Path, end: &Point, page: &mut SheetPage) {
        let PropertyKey { property, key, number } = &self.ends.until;
        if let (Path::Isobaric, Temperature) | (Path::Isothermal, Pressure) = (path, property) {
            let edits = |phase: Saturated| Some(phase.in_place_of(*property, &number.to_string()));
            page.content.form.remark_on_boiling(key.name(), end.state.place(), &edits);
        }
    }
}

impl Sheet for PistonSheet {
    type Solved = (Path, [Point; 2]);

    fn task(&self, prose: &mut Prose) {
        prose.say("A cylinder holds");
        prose.add(" {} of", &[&self.mass]);
        prose.add(" water at {}.", &[&self.ends.start]);
        prose.say(" Its piston moves");
        prose.say(match prose.chosen(&self.path) {
            None => "",
            Some(Some(Path::Isobaric)) => " at constant pressure",
            Some(Some(Path::Isothermal)) => " at constant temperature",
            Some(Some(Path::Isentropic)) => " at constant entropy",
            Some(_) => " with ⟨p⟩⟨v⟩ⁿ constant",
        });
        prose.add(" and ⟨n⟩ = {}", &[&self.exponent]);
        prose.add(", until {}", &[&self.ends.until]);
        prose.say(".");
    }

    fn footnote(&self) -> Footnote {
        let text = "The piston moves slowly and without friction. Work that goes in, and heat that leaves, are negative.";
        Footnote::Assumptions(text.to_owned())
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let start = inputs.state(&self.ends.start)?;
        let path =
            self.path.value.or_else(|| inputs.get(self.exponent.as_ref()?).map(polytrope))?;
        let piston = Piston::new(inputs.get(&self.mass)?, start, path, self.ends.until(inputs)?);
        let piston = results.accept(piston, |error| match &self.exponent {
            Some(exponent) if error.input == Input::Exponent => exponent,
            _ => self.ends.blame(error, &self.mass),
        })?;
        let ends = [results.point(1, start), results.point(2, piston.end)];
        results.answer("Work out ⟨W⟩", "work", piston.work, TotalEnergy);
        results.answer("Heat in ⟨Q⟩", "heat", piston.heat, TotalEnergy);
        answer_end(&ends[1], results);
        Some((path, ends))
    }

    fn write(&self, (path, [start, end]): Self::Solved, page: &mut SheetPage) -> Option<()> {
        self.remark_on_boiling(path, &end, page);
        let by = match path {
            Path::Isothermal => Temperature,
            Path::Isentropic => Entropy,
            _ => Volume,
        };
        page.begin_working(COLUMNS, Plane::Pv, &[Leg::new(Role::Real, &start, &end, by)]);
        self.steps(path, [&start, &end], page.working())?;
        page.retry(&[("work", "W"), ("heat", "Q")]);
        Some(())
    }
}
