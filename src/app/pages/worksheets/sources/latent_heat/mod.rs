//! The latent heat of any substance, by Clausius–Clapeyron, Chen, Riedel and Watson.

mod fields;

use crate::app::document::Block;
use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::pages::worksheets::prelude::*;
use crate::app::reports::about_model;
use crate::correlations::models::enthalpy_changes::{self, GAS_CONSTANT};
use crate::if97::{Saturation, T_CRITICAL, T_TRIPLE, region4};
use crate::numerics::sampling::steps;
use crate::units::Property::Pressure;
use crate::units::notation::Notation;
use crate::units::unit::{
    ATM, J_PER_MOL, J_PER_MOL_K, KELVIN, KJ_PER_KG, KJ_PER_MOL, KPA, M3_PER_KG, NONE, Unit,
};
use fields::{ACETONE, Data, LatentHeatSheet, Part, WATER, Watson, phrase};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "latent-heat",
    title: "Estimating latent heat",
    summary: "Several estimates for any substance.",
    picture: "M8 4V42H58M8 10Q50 16 52 42",
    kind: Kind::Exercise,
    ask: |form| Box::new(LatentHeatSheet::ask(form)),
};

/// The steps of each method. One that has too few data has none.
#[derive(Default)]
pub struct Methods {
    antoine: Vec<WorkedStep>,
    two_points: Vec<WorkedStep>,
    chen_and_riedel: Vec<WorkedStep>,
    watson: Vec<WorkedStep>,
    clapeyron: Option<(Saturation, Vec<WorkedStep>)>,
}

impl Sheet for LatentHeatSheet {
    type Solved = (Data, Methods);

    fn task(&self, prose: &mut Prose) {
        self.state(prose);
    }

    fn footnote(&self) -> Footnote {
        Footnote::Source(enthalpy_changes::SOURCE.citation)
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let data = self.data(inputs);
        let mut methods = at_boiling_point(&data, results)?;
        if let Some((known, critical_t)) = data.watson.zip(data.critical_t) {
            methods.watson = watson(&data, known, critical_t, results)?;
        }
        if let Some(line) = data.clapeyron.and_then(|t| Saturation::at_temperature(t).ok()) {
            methods.clapeyron = Some((line, clapeyron(&line, results)?));
        }
        Some((data, methods))
    }

    fn write(&self, (data, methods): Self::Solved, page: &mut SheetPage) -> Option<()> {
        give_formulas(&methods, page);
        if self.part != Part::Watson {
            page.heading("At the normal boiling point");
            page.text("Temperatures are in K, pressures in atm, and ⟨R⟩ in J/(mol·K).");
        }
        if show_estimates(&methods.antoine, page) && data.name == ACETONE {
            page.push(about_model::erratum(&enthalpy_changes::ACETONE_EXAMPLE));
        }
        if show_estimates(&methods.two_points, page) {
            page.text("This is a mean between the two points. They start as the boiling point and the critical point.");
        }
        show_estimates(&methods.chen_and_riedel, page);
        if !methods.watson.is_empty() {
            page.heading("At another temperature");
            page.steps(&methods.watson);
            if data.name == WATER {
                page.push(about_model::erratum(&enthalpy_changes::WATSON_EXAMPLE));
            }
        }
        if let Some((line, steps)) = &methods.clapeyron {
            page.heading("The exact Clapeyron equation");
            page.steps(steps);
            page.figure(tangent_figure(line.temperature(), line.pressure(), page.notation()));
        }
        let needs = [
            (
                methods.antoine,
                Part::AtBoiling,
                "Clausius–Clapeyron from Antoine’s equation needs ⟨B⟩, ⟨C⟩ and ⟨T_b⟩.",
            ),
            (methods.two_points, Part::All, "Clausius–Clapeyron needs two vapour pressures."),
            (
                methods.chen_and_riedel,
                Part::AtBoiling,
                "Chen and Riedel need ⟨T_b⟩, ⟨T_c⟩ and ⟨p_c⟩.",
            ),
            (methods.watson, Part::Watson, "Watson needs a known latent heat and ⟨T_c⟩."),
        ];
        let lacking = needs
            .iter()
            .filter(|(steps, part, _)| steps.is_empty() && [Part::All, *part].contains(&self.part));
        let lacking: Vec<&str> = lacking.map(|need| need.2).collect();
        if !lacking.is_empty() {
            page.note("Left out", &lacking.join(" "));
        }
        Some(())
    }
}

fn give_formulas(methods: &Methods, page: &mut SheetPage) {
    let at_boiling = [&methods.antoine, &methods.two_points, &methods.chen_and_riedel];
    if at_boiling.iter().any(|steps| !steps.is_empty()) {
        page.give(Block::Text(format!("In these formulas temperatures are in K, pressures are in atm, and ⟨R⟩ is {GAS_CONSTANT} J/(mol·K).")));
    }
    at_boiling.into_iter().chain([&methods.watson]).for_each(|steps| page.give_formulas(steps));
    if !methods.watson.is_empty() {
        page.give(Block::Text(
            "In Watson’s ratio, ⟨T_b⟩ is the temperature at which the latent heat is known."
                .to_owned(),
        ));
    }
    if let Some((_, steps)) = &methods.clapeyron {
        page.give_formulas(steps);
    }
}

/// Tells whether there are any.
fn show_estimates(steps: &[WorkedStep], page: &mut SheetPage) -> bool {
    for step in steps {
        page.steps(std::slice::from_ref(step));
        if step.value.is_some_and(|heat| heat <= 0.0) {
            let text = "A latent heat is positive, so this method does not hold for these inputs.";
            page.note(&step.title, text);
        }
    }
    !steps.is_empty()
}

fn at_boiling_point(data: &Data, results: &mut SheetResults) -> Option<Methods> {
    let &Data { boiling, critical_t, critical_p, .. } = data;
    let estimate = |name: &str, key: &str, formula: &str, results: &mut SheetResults| {
        let heat = results.working.numerical_step(name, &format!("ΔH_v = {formula}"), J_PER_MOL)?;
        results
            .answer(name, key, (heat > 0.0).then_some(heat), KJ_PER_MOL)
            .against(data.against_table());
        Some(())
    };
    let mut methods = Methods::default();
    results.working.set("R", GAS_CONSTANT, J_PER_MOL_K);
    if let Some(((b, c), t)) = data.antoine.zip(boiling) {
        results.working.set_each(&[("B", b), ("C", c), ("T", t)], NONE);
        let name = "Clausius–Clapeyron, from Antoine’s constants";
        estimate(name, "antoine", enthalpy_changes::FROM_ANTOINE, results)?;
        methods.antoine = results.working.take_steps();
    }
    if let Some([(t1, p1), (t2, p2)]) = data.two_points {
        results.working.set_each(&[("T_1", t1), ("T_2", t2)], KELVIN);
        results.working.set_each(&[("p_1", p1), ("p_2", p2)], ATM);
        let name = "Clausius–Clapeyron, from two vapour pressures";
        estimate(name, "two-points", "R*LN(p_2/p_1)/(1/T_1 - 1/T_2)", results)?;
        methods.two_points = results.working.take_steps();
    }
    if let (Some(tb), Some(tc), Some(pc)) = (boiling, critical_t, critical_p) {
        results.working.set_each(&[("T_b", tb), ("T_c", tc)], KELVIN);
        results.working.set("p_c", pc, ATM);
        estimate("Chen", "chen", enthalpy_changes::CHEN, results)?;
        estimate("Riedel", "riedel", enthalpy_changes::RIEDEL, results)?;
        methods.chen_and_riedel = results.working.take_steps();
    }
    let by_if97 = boiling.and_then(|t| Some(data.if97(t)? * data.molar_mass?));
    results
        .answer("IF97 at the boiling point", "if97", by_if97, KJ_PER_MOL)
        .at(Place::Listed)
        .against(data.against_table());
    Some(methods)
}

fn watson(
    data: &Data,
    given: Watson,
    critical_t: f64,
    results: &mut SheetResults,
) -> Option<Vec<WorkedStep>> {
    let (Watson { known_at, known, wanted_at: t }, working) = (given, &mut results.working);
    working.set_each(&[("T_b", known_at), ("T", t), ("T_c", critical_t)], KELVIN);
    working.set("ΔH_known", known, KJ_PER_KG);
    working.step("Watson’s ratio", &format!("r = {}", enthalpy_changes::WATSON_RATIO), NONE)?;
    let heat = working.step("Watson", "ΔH_v = r*ΔH_known", KJ_PER_KG)?;
    let label = format!("Watson, at {}", phrase(t, working.inputs.notation));
    results
        .answer(&label, "watson", heat, KJ_PER_KG)
        .at(Place::Headline)
        .against(data.if97(t).map(Against::If97));
    Some(results.working.take_steps())
}

fn clapeyron(line: &Saturation, results: &mut SheetResults) -> Option<Vec<WorkedStep>> {
    let (t, working) = (line.temperature(), &mut results.working);
    working.set("T", t, KELVIN);
    working.set("p_T", KPA.express(region4::slope(t)), NONE);
    working.set_each(
        &[("v_g", line.vapour().specific_volume()), ("v_f", line.liquid().specific_volume())],
        M3_PER_KG,
    );
    let title = "Slope of ⟨p⟩ against ln ⟨T⟩, from IF97";
    working.step_showing(title, "m = T*(dp/dT)", "T*p_T", Unit::label("kPa"))?;
    let heat = working.numerical_step("Clapeyron", "ΔH_v = m*(v_g - v_f)", KJ_PER_KG)?;
    let label = format!("Clapeyron, at {}", phrase(t, working.inputs.notation));
    results.answer(&label, "clapeyron", heat, KJ_PER_KG).against(Against::If97(line.latent_heat()));
    Some(results.working.take_steps())
}

fn tangent_figure(t: f64, p: f64, notation: Notation) -> Figure {
    let span = ((0.88 * t).max(T_TRIPLE), (1.08 * t).min(T_CRITICAL));
    let (x, y) = (Axis::new("ln (T / K)", NONE), Axis::of(Pressure, notation));
    let mut figure = Figure::new("clapeyron", "The latent heat is in the slope", x, y);
    let curve = steps(span, 60).map(|t| (t.ln(), region4::pressure(t)));
    let tangent =
        [span.0, span.1].map(|end| (end.ln(), p + t * region4::slope(t) * (end / t).ln()));
    figure.add(Series::line("Vapour pressure", 0, curve.collect()));
    figure.add(Series::line("Tangent", 1, tangent.to_vec()).scenery());
    figure.add(Series::pin("Your temperature", (t.ln(), p)));
    figure
}
