//! The duty of a heater in which steam is desuperheated, condensed and subcooled.

use crate::app::document::Block;
use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::near_boiling::Saturated;
use crate::app::link::{Changes, Params};
use crate::app::pages::worksheets::prelude::*;
use crate::app::reports::about_model;
use crate::app::typeset;
use crate::correlations::models::handy;
use crate::equations::names::StateId;
use crate::if97::{Saturation, State};
use crate::numerals::format;
use crate::processes::paths::trace;
use crate::processes::steam_heater::{SteamHeater, Supply};
use crate::processes::{Cause, Input};
use crate::units::Property::{Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::{CELSIUS, FRACTION, KG_PER_S, KJ_PER_KG, KW, MPA};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "exchanger",
    title: "Duty of condensing steam",
    summary: "Desuperheating, condensing and subcooling, one by one.",
    picture: "M8 4V42H58M10 8l8 11H48l8 16",
    kind: Kind::Exercise,
    ask: |form| Box::new(ExchangerSheet::ask(form)),
};

/// The title, the key and the equation of each part of the way.
const LEGS: [(&str, &str, &str); 3] = [
    ("Desuperheating", "desuperheating", "q_1 = h_in - h_g"),
    ("Condensing", "condensing", "q_2 = x*(h_g - h_f)"),
    ("Subcooling", "subcooling", "q_3 = h_f - h_out"),
];

struct ExchangerSheet {
    /// Whether `size` is the steam's flow, and not the duty.
    finds_duty: bool,
    size: FieldKey,
    pressure: FieldKey,
    /// Whether `supply` is the steam's temperature, and not its quality.
    is_superheated: bool,
    supply: FieldKey,
    condensate: FieldKey,
}

struct Solved {
    heater: SteamHeater,
    flow: f64,
    duty: f64,
    per_unit_of_steam: Vec<WorkedStep>,
    for_heater: Vec<WorkedStep>,
    equations: Params,
    /// There are none beyond that formula's range.
    by_short_formula: Vec<WorkedStep>,
}

/// Each end of the heater has its own phase, so near boiling only that one is offered.
fn ask_temperature(
    form: &mut SheetForm,
    [key, label, example]: [&str; 3],
    line: Option<Saturation>,
    (usual, edits): (Saturated, Changes),
) -> FieldKey {
    let field = form.choose(|form| form.temperature_or_superheat(key, label, CELSIUS, example));
    if let Some((typed, line)) = field.value.zip(line)
        && !typed.unit.is_from_boiling()
        && line.superheat_of(typed.base()) != 0.0
    {
        let place = (typed.base(), line.pressure());
        form.plain.remark_on_boiling(key, place, &|phase| (phase == usual).then(|| edits.clone()));
    }
    field.key
}

impl ExchangerSheet {
    fn ask(form: &mut SheetForm) -> Self {
        let finds_duty = form.plain.choice(
            "find",
            "Find",
            &[(true, "duty", "The duty"), (false, "flow", "The steam flow")],
        );
        let size = if finds_duty {
            form.positive("flow", "Steam flow", KG_PER_S, "1 kg/s")
        } else {
            form.positive("duty", "Duty", KW, "1000 kW")
        };
        let pressure = form.quantity("p", "Steam pressure", MPA, "1 MPa");
        let p = form.inputs().get(&pressure);
        let line =
            p.and_then(|p| form.plain.accept_state(pressure.name(), Saturation::at_pressure(p)));
        let supplies = [(true, "superheated", "Superheated"), (false, "saturated", "Dry or wet")];
        let is_superheated = form.plain.choice("inlet", "The steam is", &supplies);
        let supply = if is_superheated {
            let saturate = vec![("inlet".into(), Some("saturated".into())), ("x".into(), None)];
            ask_temperature(
                form,
                ["T", "Steam temperature", "250 °C"],
                line,
                (Saturated::Steam, saturate),
            )
        } else {
            form.quantity("x", "Steam quality", FRACTION, "1")
        };
        let saturate = Saturated::Liquid.as_temperature("Tout", form.plain.notation);
        let field = ["Tout", "Condensate temperature", "90 °C"];
        let condensate = ask_temperature(form, field, line, (Saturated::Liquid, saturate));
        Self { finds_duty, size, pressure, is_superheated, supply, condensate }
    }

    fn heater(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<SteamHeater> {
        let line = Saturation::at_pressure(inputs.get(&self.pressure)?).ok()?;
        let temperature = |key| inputs.typed(key).map(|typed| line.temperature_typed_as(typed));
        let supply = if self.is_superheated {
            Supply::Superheated(temperature(&self.supply)?)
        } else {
            Supply::Saturated(inputs.get(&self.supply)?)
        };
        let error = match SteamHeater::new(line, supply, temperature(&self.condensate)?) {
            Ok(heater) => return Some(heater),
            Err(error) => error,
        };
        let boiling = inputs.notation.phrase(Temperature, line.temperature());
        let fault = match error.cause {
            Cause::NoState(cause) => Fault::NoState(cause),
            Cause::TooCold(_) => Fault::Refused(format!(
                "At this pressure steam condenses at {boiling}, so it cannot be colder."
            )),
            _ => Fault::Refused(format!(
                "The condensate cannot be hotter than the condensing steam, {boiling}."
            )),
        };
        let key = if error.input == Input::Inlet { &self.supply } else { &self.condensate };
        results.faults.push((key.clone(), fault));
        None
    }

    /// Sets the two states, and the values that the steps take from them.
    fn set_states(&self, heater: &SteamHeater, working: &mut Working) {
        let [inlet, exit] = [Point::new(1, heater.inlet), Point::new(2, heater.exit)];
        working.given("p_1", &self.pressure);
        working.fix(&exit, Pressure, "p_1");
        for (point, key) in [(&inlet, &self.supply), (&exit, &self.condensate)] {
            // At the boiling point a temperature does not fix the state.
            match point.state.get(Quality) {
                Some(x) => working.fix(point, Quality, &format::exact(x)),
                None => _ = working.given(&point.symbol(Temperature), key),
            }
        }
        let is_wet = heater.inlet.quality().is_some();
        for (name, value, formula) in [
            ("h_in", heater.superheated_enthalpy(), if is_wet { "hg_1" } else { "h_1" }),
            ("h_g", heater.line.vapour().enthalpy(), "hg_1"),
            ("h_f", heater.line.liquid().enthalpy(), "hf_1"),
            ("h_out", heater.exit.enthalpy(), "h_2"),
        ] {
            working.set_equal(name, value, Dimension::Energy, formula);
        }
        working.set_equal("x", heater.dryness(), FRACTION, if is_wet { "x_1" } else { "1" });
    }
}

impl Sheet for ExchangerSheet {
    type Solved = Solved;

    fn task(&self, prose: &mut Prose) {
        prose.add("Steam at {}", &[&self.pressure]);
        prose.add(
            if self.is_superheated { " and {}" } else { " with a quality of {}" },
            &[&self.supply],
        );
        prose.add(" condenses in a heat exchanger, and leaves at {}.", &[&self.condensate]);
        let question = if self.finds_duty {
            " Find the rate of heat (the duty) for {} of steam, in all and for each part of the way."
        } else {
            " Find the flow of steam for a duty of {}, and the duty of each part of the way."
        };
        prose.add(question, &[&self.size]);
    }

    fn footnote(&self) -> Footnote {
        Footnote::BlogPost(handy::SOURCE.citation)
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Solved> {
        let heater = self.heater(inputs, results)?;
        let working = &mut results.working;
        self.set_states(&heater, working);
        let heats =
            LEGS.map(|(title, _, equation)| working.step(title, equation, Dimension::Energy));
        let total = working.step("In all", "q = q_1 + q_2 + q_3", Dimension::Energy)?;
        results.require(
            total > 0.0,
            &self.condensate,
            "The water leaves as it came, so it gives no heat.",
        )?;
        let working = &mut results.working;
        let given = working.given(if self.finds_duty { "m" } else { "Q" }, &self.size)?;
        let per_unit_of_steam = working.take_steps();
        let (flow, duty) = if self.finds_duty {
            (given, working.step("Duty", "Q = m*q", Dimension::Power)?)
        } else {
            (working.step("Steam flow", "m = Q/q", Dimension::MassFlow)?, given)
        };
        let for_heater = working.take_steps();
        let equations = working.as_equations(&[(StateId::real(1), StateId::real(2))]);

        results.answer("Duty", "duty", duty, Dimension::Power).at(Place::Headline);
        for ((title, key, _), heat) in LEGS.into_iter().zip(heats) {
            results.answer(&format!("Duty: {title}"), key, flow * heat?, Dimension::Power);
        }
        results.answer("Steam flow", "flow", flow, Dimension::MassFlow).at(Place::Headline);
        results
            .answer("Heat per unit of steam", "heat", total, Dimension::Energy)
            .at(Place::Listed);
        if handy::full_range().range().contains(heater.line.temperature(), heater.line.pressure()) {
            by_short_formula(&heater.line, duty, results)?;
        }
        let by_short_formula = results.working.take_steps();
        Some(Solved {
            heater,
            flow,
            duty,
            per_unit_of_steam,
            for_heater,
            equations,
            by_short_formula,
        })
    }

    fn write(&self, solved: Solved, page: &mut SheetPage) -> Option<()> {
        let notation = page.notation();
        page.heading("Per unit of steam");
        page.text(&format!(
            "The steam condenses at {}. The enthalpies are IF97’s, in {}.",
            notation.phrase(Temperature, solved.heater.line.temperature()),
            notation.unit(Dimension::Energy).symbol,
        ));
        page.steps(&solved.per_unit_of_steam);
        page.heading("For the heater");
        page.steps(&solved.for_heater);
        page.heading("With a short formula for the latent heat");
        page.steps(&solved.by_short_formula);
        if let [latent_heat, _] = &solved.by_short_formula[..] {
            page.give(Block::Text("Then find the duty again, with the latent heat in kJ/kg from this short formula. Its ⟨t⟩ is the temperature at which the steam condenses, in °C.".to_owned()));
            page.give(Block::Equation(typeset::equation(&latent_heat.equation)));
        }
        if solved.by_short_formula.is_empty() {
            let range = about_model::range(handy::full_range().range(), notation);
            page.text(&format!("The short formula holds only from {range}."));
        }
        page.figure(figure(&solved.heater, solved.flow, solved.duty, notation));
        page.push(page.link_to(&solved.equations));
        Some(())
    }
}

fn by_short_formula(line: &Saturation, duty: f64, results: &mut SheetResults) -> Option<()> {
    let working = &mut results.working;
    working.set("t", line.temperature(), CELSIUS);
    let title = "Latent heat by the blog post cited below, with ⟨t⟩ in °C";
    let latent = working.numerical_step(title, &format!("h_fg = {}", handy::FORMULA), KJ_PER_KG)?;
    working.set("h_fg", latent, Dimension::Energy);
    let estimate = working.step("Duty", "Q_handy = m*(q_1 + x*h_fg + q_3)", Dimension::Power)?;
    let exact = Against::If97(line.latent_heat());
    results
        .answer("Latent heat by the short formula", "hfg", latent, Dimension::Energy)
        .against(exact);
    results
        .answer("Duty by the short formula", "duty-handy", estimate, Dimension::Power)
        .against(Against::If97(duty));
    Some(())
}

fn figure(heater: &SteamHeater, flow: f64, duty: f64, notation: Notation) -> Figure {
    let power = notation.unit_for(Dimension::Power, duty);
    let (x, y) = (Axis::new("Heat given up", power), Axis::of(Temperature, notation));
    let mut figure = Figure::new("path", "The steam through the heater", x, y);
    let place =
        |state: State| (flow * (heater.inlet.enthalpy() - state.enthalpy()), state.temperature());
    let path = trace(&heater.inlet, &heater.exit, Pressure);
    figure.add(Series::line("Steam side", 0, path.into_iter().map(place).collect()));
    figure
}
