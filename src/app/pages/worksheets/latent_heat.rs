//! The latent heat of any substance, by Clausius–Clapeyron, Chen, Riedel and Watson.

use super::work::{Against, Work};
use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::Form;
use crate::correlations::data_set::rows;
use crate::correlations::models::enthalpy_changes::{
    self, ACETONE_ANTOINE, GAS_CONSTANT, WATER_ANTOINE,
};
use crate::if97::{Saturation, T_CRITICAL, T_TRIPLE, region4};
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::units::Property::Pressure;
use crate::units::notation;
use crate::units::unit::{
    ATM, Dimension, G_PER_MOL, J_PER_MOL, KELVIN, KJ_PER_KG, KJ_PER_MOL, NONE, Unit,
};

const WATER: &str = "Water";
const ACETONE: &str = "Acetone";
/// The chapter's example: known at 373 K in kJ/kg, and wanted at 600 K.
const WATSON_FOR_WATER: [f64; 3] = [373.0, 2256.1, 600.0];

const KEYS: [&str; 15] =
    ["M", "Tb", "dHv", "Tc", "pc", "B", "C", "T1", "p1", "T2", "p2", "Tw", "dHw", "T", "Tx"];

/// In base units. Table D.1 has gaps, and the user may leave more.
struct Inputs {
    name: &'static str,
    molar_mass: Option<f64>,
    boiling: Option<f64>,
    tabulated: Option<f64>,
    critical_t: Option<f64>,
    critical_p: Option<f64>,
    antoine: Option<(f64, f64)>,
    two_points: Option<[(f64, f64); 2]>,
    /// A known temperature and latent heat in kJ/kg, and the temperature to carry it to.
    watson: Option<[f64; 3]>,
    clapeyron: Option<f64>,
}

impl Inputs {
    /// IF97's latent heat, if the substance is water.
    fn if97(&self, t: f64) -> Option<f64> {
        let line = Saturation::at_temperature(t).ok().filter(|_| self.name == WATER)?;
        Some(line.latent_heat())
    }

    fn against_table(&self) -> Against {
        self.tabulated.map_or(Against::Nothing, |heat| Against::Named("Tabulated", heat))
    }
}

/// A field that may stay empty, with its default in base units.
fn optional(
    form: &mut Form,
    key: &str,
    label: &str,
    unit: Unit,
    default: Option<f64>,
) -> Option<f64> {
    let default = default.map(|value| notation::typed(value, unit, 6));
    form.optional(key, label, unit, &default.unwrap_or_default())
}

fn ask(form: &mut Form) -> Inputs {
    // The chapter's table D.1.
    let mut table: Vec<Vec<&str>> = rows(include_str!("data/substances.csv")).collect();
    table.push(vec!["Another substance", "", "", "", "", ""]);
    let options: Vec<_> = table.iter().map(|row| (row, row[0], row[0])).collect();
    let row = form.choice_with("substance", "Substance", &options, ACETONE, &KEYS);
    let name = row[0];
    let listed =
        |column: usize, unit: Unit| row[column].parse().ok().map(|number| unit.to_base(number));

    let molar_mass = optional(form, "M", "Molar mass", G_PER_MOL, listed(1, G_PER_MOL));
    form.molar_mass = Some(molar_mass);
    let boiling = optional(form, "Tb", "Boiling point ⟨T_b⟩", KELVIN, listed(2, KELVIN));
    let critical_t = optional(form, "Tc", "Critical ⟨T_c⟩", KELVIN, listed(4, KELVIN));
    let critical_p = optional(form, "pc", "Critical ⟨p_c⟩", ATM, listed(5, ATM));
    let tabulated =
        optional(form, "dHv", "Tabulated latent heat", KJ_PER_MOL, listed(3, KJ_PER_MOL));
    let antoine = ask_antoine(form, name);

    form.group("Two vapour pressures");
    let t1 = optional(form, "T1", "Temperature 1", KELVIN, boiling);
    let p1 = optional(form, "p1", "Pressure 1", ATM, boiling.map(|_| ATM.scale));
    let t2 = optional(form, "T2", "Temperature 2", KELVIN, critical_t);
    let p2 = optional(form, "p2", "Pressure 2", ATM, critical_p);
    let two_points = t1.zip(p1).zip(t2.zip(p2)).map(Into::into);

    let per_kilogram = tabulated.zip(molar_mass).map(|(heat, mass)| heat / mass);
    let midway = boiling.zip(critical_t).map(|(low, high)| (0.5 * (low + high)).round());
    let example =
        if name == WATER { WATSON_FOR_WATER.map(Some) } else { [boiling, per_kilogram, midway] };
    let watson = ask_watson(form, example);

    form.group("The exact Clapeyron equation");
    let clapeyron = (name == WATER)
        .then(|| form.quantity("Tx", "Temperature", Dimension::Temperature, "373.15 K"))
        .flatten();
    Inputs {
        name,
        molar_mass,
        boiling,
        tabulated,
        critical_t,
        critical_p,
        antoine,
        two_points,
        watson,
        clapeyron,
    }
}

fn ask_antoine(form: &mut Form, name: &str) -> Option<(f64, f64)> {
    form.group("Antoine’s constants, for ln ⟨p⟩ and K");
    let known = match name {
        ACETONE => Some(ACETONE_ANTOINE),
        WATER => Some([WATER_ANTOINE[1], WATER_ANTOINE[2]]),
        _ => None,
    };
    let b = optional(form, "B", "Antoine ⟨B⟩", NONE, known.map(|[b, _]| b));
    let default_c = known.map(|[_, c]| format::exact(c)).unwrap_or_default();
    b.zip(form.optional_signed("C", "Antoine ⟨C⟩", NONE, &default_c))
}

fn ask_watson(form: &mut Form, [known_at, heat, wanted_at]: [Option<f64>; 3]) -> Option<[f64; 3]> {
    form.group("Watson’s equation");
    let known_at = optional(form, "Tw", "Known at", KELVIN, known_at);
    let heat = optional(form, "dHw", "Known latent heat", KJ_PER_KG, heat);
    let wanted_at = optional(form, "T", "Wanted at", KELVIN, wanted_at);
    Some([known_at?, heat?, wanted_at?])
}

/// Flags what is impossible, and takes it out of the inputs.
fn check(form: &mut Form, inputs: &mut Inputs) {
    if let Some(tc) = inputs.critical_t {
        let message = format!(
            "There is no latent heat at or above the critical temperature, {}.",
            notation::phrase(tc, KELVIN, 6)
        );
        for (key, t) in [
            ("Tb", inputs.boiling),
            ("Tw", inputs.watson.map(|w| w[0])),
            ("T", inputs.watson.map(|w| w[2])),
        ] {
            form.require(t.is_none_or(|t| t < tc), key, &message);
        }
        for (key, (t, _)) in ["T1", "T2"].into_iter().zip(inputs.two_points.into_iter().flatten()) {
            form.require(
                t <= tc,
                key,
                "There is no vapour pressure above the critical temperature.",
            );
        }
    }
    form.require(
        inputs.critical_p.is_none_or(|p| p > ATM.scale),
        "pc",
        "A liquid that boils at 1 atm has a higher critical pressure.",
    );
    if let Some([(t1, p1), (t2, p2)]) = inputs.two_points {
        form.require(t1 != t2, "T2", "The two temperatures must differ.");
        form.require(
            t1 == t2 || (t2 - t1) * (p2 - p1) > 0.0,
            "p2",
            "Vapour pressure rises with temperature.",
        );
    }
    if let Some(((_, c), t)) = inputs.antoine.zip(inputs.boiling) {
        form.require(c + t > 0.0, "C", "C + T must be above zero at the boiling point.");
    }
    if let Some(Err(error)) = inputs.clapeyron.map(Saturation::at_temperature) {
        form.require(false, "Tx", &error.to_string());
    }
    let is_sound = |keys: &[&str]| !keys.iter().any(|key| form.is_flagged(key));
    inputs.boiling = inputs.boiling.filter(|_| is_sound(&["Tb"]));
    inputs.critical_p = inputs.critical_p.filter(|_| is_sound(&["pc"]));
    inputs.antoine = inputs.antoine.filter(|_| is_sound(&["C"]));
    inputs.two_points = inputs.two_points.filter(|_| is_sound(&["T1", "T2", "p2"]));
    inputs.watson = inputs.watson.filter(|_| is_sound(&["Tw", "T"]));
}

pub fn work(work: &mut Work) -> Option<()> {
    work.document.keep_per_mass();
    let mut inputs = ask(&mut work.document.form);
    check(&mut work.document.form, &mut inputs);
    let mut lacking = Vec::new();
    at_boiling_point(work, &inputs, &mut lacking)?;
    match inputs.watson.zip(inputs.critical_t) {
        Some((known, critical_t)) => watson(work, &inputs, known, critical_t)?,
        None => lacking.push("Watson needs a known latent heat and ⟨T_c⟩."),
    }
    if let Some(line) = inputs.clapeyron.and_then(|t| Saturation::at_temperature(t).ok()) {
        clapeyron(work, &line)?;
    }
    if !lacking.is_empty() {
        work.document.note("Left out", &lacking.join(" "));
    }
    Some(())
}

/// One method's step, and its line in the results.
fn estimate(work: &mut Work, inputs: &Inputs, name: &str, key: &str, formula: &str) -> Option<()> {
    let joules = work.step(name, &format!("ΔH_v = {formula}"), J_PER_MOL)?;
    if joules > 0.0 {
        work.answer(name, key, KJ_PER_MOL.express(joules), KJ_PER_MOL, inputs.against_table());
    } else {
        work.document.note(
            name,
            "A latent heat is positive, so this method does not hold for these inputs.",
        );
    }
    Some(())
}

/// Adds to `lacking` the methods that have too few inputs.
fn at_boiling_point(work: &mut Work, inputs: &Inputs, lacking: &mut Vec<&str>) -> Option<()> {
    let &Inputs { boiling, critical_t, critical_p, .. } = inputs;
    work.set(&[("R", GAS_CONSTANT)]);
    work.document.heading("At the normal boiling point");
    work.document.text("Temperatures are in K, pressures in atm, and ⟨R⟩ in J/(mol·K).");
    if let Some(((b, c), t)) = inputs.antoine.zip(boiling) {
        work.set(&[("B", b), ("C", c), ("T", t)]);
        let name = "Clausius–Clapeyron, from Antoine’s constants";
        estimate(work, inputs, name, "antoine", enthalpy_changes::FROM_ANTOINE)?;
        if inputs.name == ACETONE {
            work.erratum(&enthalpy_changes::ACETONE_EXAMPLE);
        }
    } else {
        lacking.push("Clausius–Clapeyron from Antoine’s equation needs ⟨B⟩, ⟨C⟩ and ⟨T_b⟩.");
    }
    if let Some([(t1, p1), (t2, p2)]) = inputs.two_points {
        work.set(&[("T_1", t1), ("T_2", t2), ("p_1", ATM.express(p1)), ("p_2", ATM.express(p2))]);
        let name = "Clausius–Clapeyron, from two vapour pressures";
        estimate(work, inputs, name, "two-points", "R*LN(p_2/p_1)/(1/T_1 - 1/T_2)")?;
        work.document.text("This is a mean between the two points. They start as the boiling point and the critical point.");
    } else {
        lacking.push("Clausius–Clapeyron needs two vapour pressures.");
    }
    if let (Some(tb), Some(tc), Some(pc)) = (boiling, critical_t, critical_p) {
        work.set(&[("T_b", tb), ("T_c", tc), ("p_c", ATM.express(pc))]);
        estimate(work, inputs, "Chen", "chen", enthalpy_changes::CHEN)?;
        estimate(work, inputs, "Riedel", "riedel", enthalpy_changes::RIEDEL)?;
    } else {
        lacking.push("Chen and Riedel need ⟨T_b⟩, ⟨T_c⟩ and ⟨p_c⟩.");
    }
    if let Some((heat, mass)) = boiling.and_then(|t| inputs.if97(t)).zip(inputs.molar_mass) {
        let per_mole = KJ_PER_MOL.express(heat * mass);
        work.answer(
            "IF97 at the boiling point",
            "if97",
            per_mole,
            KJ_PER_MOL,
            inputs.against_table(),
        );
    }
    Some(())
}

fn watson(
    work: &mut Work,
    inputs: &Inputs,
    [known_at, known, t]: [f64; 3],
    critical_t: f64,
) -> Option<()> {
    work.document.heading("At another temperature");
    work.set(&[("T_b", known_at), ("ΔH_known", known), ("T", t), ("T_c", critical_t)]);
    work.step("Watson’s ratio", &format!("r = {}", enthalpy_changes::WATSON_RATIO), NONE)?;
    let heat = work.step("Watson", "ΔH_v = r*ΔH_known", KJ_PER_KG)?;
    let label = format!("Watson, at {}", notation::phrase(t, KELVIN, 6));
    work.answer(&label, "watson", heat, KJ_PER_KG, inputs.if97(t).into());
    if inputs.name == WATER {
        work.erratum(&enthalpy_changes::WATSON_EXAMPLE);
    }
    Some(())
}

fn clapeyron(work: &mut Work, line: &Saturation) -> Option<()> {
    let Saturation { liquid, vapour } = line;
    let (t, p) = (liquid.temperature(), liquid.pressure());
    work.document.heading("The exact Clapeyron equation");
    work.set(&[
        ("T", t),
        ("p_T", 1000.0 * region4::slope(t)),
        ("v_g", vapour.specific_volume()),
        ("v_f", liquid.specific_volume()),
    ]);
    let slope = work.step_showing(
        "Slope of ⟨p⟩ against ln ⟨T⟩, from IF97",
        "m = T*(dp/dT)",
        "T*p_T",
        Unit::label("kPa"),
    )?;
    let heat = work.step("Clapeyron", "ΔH_v = m*(v_g - v_f)", KJ_PER_KG)?;
    work.answer(
        &format!("Clapeyron, at {}", notation::phrase(t, KELVIN, 6)),
        "clapeyron",
        heat,
        KJ_PER_KG,
        Against::If97(line.latent_heat()),
    );

    let span = ((0.88 * t).max(T_TRIPLE), (1.08 * t).min(T_CRITICAL));
    let mut figure = Figure::new(
        "clapeyron",
        "The latent heat is in the slope",
        Axis::new("ln (T / K)", NONE),
        Axis::of(Pressure, work.document.notation),
    );
    figure.add(Series::line(
        "Vapour pressure",
        0,
        steps(span, 60).map(|t| (t.ln(), region4::pressure(t))).collect(),
    ));
    figure.add(
        Series::line(
            "Tangent",
            1,
            [span.0, span.1].map(|end| (end.ln(), p + slope / 1000.0 * (end / t).ln())).to_vec(),
        )
        .scenery(),
    );
    figure.add(Series::pin("Your temperature", (t.ln(), p)));
    work.document.figure(figure);
    Some(())
}
