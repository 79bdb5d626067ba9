//! The latent heat of any substance, by Clausius–Clapeyron, Chen, Riedel and Watson.

use super::work::{Against, Work};
use crate::correlations::chapter::{self, ACETONE_ANTOINE, GAS_CONSTANT, WATER_ANTOINE};
use crate::correlations::data_set::rows;
use crate::document::figure::{Axis, Figure, Series, steps};
use crate::document::form::Form;
use crate::if97::{Saturation, T_CRITICAL, T_TRIPLE, region4};
use crate::units::Property::Pressure;
use crate::units::unit::{
    ATM, Dimension, G_PER_MOL, J_PER_MOL, KELVIN, KJ_PER_KG, KJ_PER_MOL, NONE, Unit,
};
use crate::units::{format, system};

const KEYS: [&str; 15] =
    ["M", "Tb", "dHv", "Tc", "pc", "B", "C", "T1", "p1", "T2", "p2", "Tw", "dHw", "T", "Tx"];

/// In base units. Table D.1 has gaps, and the reader may leave more.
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

fn ask(form: &mut Form) -> Inputs {
    // The chapter's table D.1.
    let mut table: Vec<Vec<&str>> = rows(include_str!("data/substances.csv")).collect();
    let example = table.iter().position(|row| row[0] == "Acetone").unwrap_or(0);
    table.push(vec!["Another substance", "", "", "", "", ""]);
    let options: Vec<_> = table.iter().map(|row| (row[0], row[0])).collect();
    let row = &table[form.choose("substance", "Substance", &options, example, &KEYS)];
    let is_water = row[0] == "Water";
    let listed =
        |column: usize, unit: Unit| row[column].parse().ok().map(|number| unit.to_base(number));
    let optional = |form: &mut Form, key, label, unit: Unit, default: Option<f64>| {
        form.optional(
            key,
            label,
            unit,
            &default.map(|value| system::typed(value, unit, 6)).unwrap_or_default(),
        )
    };

    let molar_mass = optional(form, "M", "Molar mass", G_PER_MOL, listed(1, G_PER_MOL));
    form.molar_mass = molar_mass;
    let boiling = optional(form, "Tb", "Boiling point ⟨T_b⟩", KELVIN, listed(2, KELVIN));
    let critical_t = optional(form, "Tc", "Critical ⟨T_c⟩", KELVIN, listed(4, KELVIN));
    let critical_p = optional(form, "pc", "Critical ⟨p_c⟩", ATM, listed(5, ATM));
    let tabulated =
        optional(form, "dHv", "Tabulated latent heat", KJ_PER_MOL, listed(3, KJ_PER_MOL));

    form.group("Antoine’s constants, for ln ⟨p⟩ and K");
    let known = [("Acetone", ACETONE_ANTOINE), ("Water", [WATER_ANTOINE[1], WATER_ANTOINE[2]])]
        .into_iter()
        .find(|known| known.0 == row[0]);
    let b = optional(form, "B", "Antoine ⟨B⟩", NONE, known.map(|known| known.1[0]));
    let c = form.optional_signed(
        "C",
        "Antoine ⟨C⟩",
        NONE,
        &known.map(|known| format::exact(known.1[1])).unwrap_or_default(),
    );

    form.group("Two vapour pressures");
    let first = optional(form, "T1", "Temperature 1", KELVIN, boiling).zip(optional(
        form,
        "p1",
        "Pressure 1",
        ATM,
        boiling.map(|_| ATM.scale),
    ));
    let second = optional(form, "T2", "Temperature 2", KELVIN, critical_t).zip(optional(
        form,
        "p2",
        "Pressure 2",
        ATM,
        critical_p,
    ));

    form.group("Watson’s equation");
    let per_kilogram = tabulated.zip(molar_mass).map(|(heat, mass)| heat / mass);
    let midway = boiling.zip(critical_t).map(|(low, high)| (0.5 * (low + high)).round());
    let example = if is_water {
        [Some(373.0), Some(2256.1), Some(600.0)]
    } else {
        [boiling, per_kilogram, midway]
    };
    let known = optional(form, "Tw", "Known at", KELVIN, example[0]).zip(optional(
        form,
        "dHw",
        "Known latent heat",
        KJ_PER_KG,
        example[1],
    ));
    let wanted = optional(form, "T", "Wanted at", KELVIN, example[2]);

    form.group("The exact Clapeyron equation");
    let clapeyron = is_water
        .then(|| form.quantity("Tx", "Temperature", Dimension::Temperature, "373.15 K"))
        .flatten();
    let (two_points, watson) = (
        first.zip(second).map(Into::into),
        known.zip(wanted).map(|((t, heat), wanted)| [t, heat, wanted]),
    );
    Inputs {
        name: row[0],
        molar_mass,
        boiling,
        tabulated,
        critical_t,
        critical_p,
        antoine: b.zip(c),
        two_points,
        watson,
        clapeyron,
    }
}

/// Flags what is impossible, and takes it out of the inputs.
fn check(form: &mut Form, inputs: &mut Inputs) {
    if let Some(tc) = inputs.critical_t {
        let message = format!(
            "There is no latent heat at or above the critical temperature, {}.",
            system::phrase(tc, KELVIN, 6)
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
    let mut inputs = ask(&mut work.document.form);
    check(&mut work.document.form, &mut inputs);
    let Inputs { boiling, critical_t, critical_p, .. } = inputs;
    let tabulated =
        inputs.tabulated.map_or(Against::Nothing, |heat| Against::Named("Tabulated", heat));
    let estimate = |work: &mut Work, name: &str, key: &str, formula: &str| {
        let joules = work.step(name, &format!("ΔH_v = {formula}"), J_PER_MOL)?;
        if joules > 0.0 {
            work.answer(name, key, joules / 1000.0, KJ_PER_MOL, tabulated);
        } else {
            work.document.note(
                name,
                "A latent heat is positive, so this method does not hold for these inputs.",
            );
        }
        Some(())
    };
    let mut lacking = Vec::new();
    work.set(&[("R", GAS_CONSTANT)]);
    work.document.heading("At the normal boiling point");
    work.document.text("Temperatures are in K, pressures in atm, and ⟨R⟩ in J/(mol·K).");
    if let Some(((b, c), t)) = inputs.antoine.zip(boiling) {
        work.set(&[("B", b), ("C", c), ("T", t)]);
        estimate(
            work,
            "Clausius–Clapeyron, from Antoine’s constants",
            "antoine",
            chapter::FROM_ANTOINE,
        )?;
        if inputs.name == "Acetone" {
            work.erratum(&chapter::ACETONE_EXAMPLE);
        }
    } else {
        lacking.push("Clausius–Clapeyron from Antoine’s equation needs ⟨B⟩, ⟨C⟩ and ⟨T_b⟩.");
    }
    if let Some([(t1, p1), (t2, p2)]) = inputs.two_points {
        work.set(&[("T_1", t1), ("T_2", t2), ("p_1", ATM.express(p1)), ("p_2", ATM.express(p2))]);
        estimate(
            work,
            "Clausius–Clapeyron, from two vapour pressures",
            "two-points",
            "R*LN(p_2/p_1)/(1/T_1 - 1/T_2)",
        )?;
        work.document.text("This is a mean between the two points. They start as the boiling point and the critical point.");
    } else {
        lacking.push("Clausius–Clapeyron needs two vapour pressures.");
    }
    if let (Some(tb), Some(tc), Some(pc)) = (boiling, critical_t, critical_p) {
        work.set(&[("T_b", tb), ("T_c", tc), ("p_c", ATM.express(pc))]);
        estimate(work, "Chen", "chen", chapter::CHEN)?;
        estimate(work, "Riedel", "riedel", chapter::RIEDEL)?;
    } else {
        lacking.push("Chen and Riedel need ⟨T_b⟩, ⟨T_c⟩ and ⟨p_c⟩.");
    }
    let if97 = |t: f64| {
        Saturation::at_temperature(t)
            .ok()
            .filter(|_| inputs.name == "Water")
            .map(|line| line.latent_heat())
    };
    if let Some((heat, mass)) = boiling.and_then(if97).zip(inputs.molar_mass) {
        work.answer(
            "IF97 at the boiling point",
            "if97",
            heat * mass / 1000.0,
            KJ_PER_MOL,
            tabulated,
        );
    }
    if let Some(([known_t, known, t], tc)) = inputs.watson.zip(critical_t) {
        work.document.heading("At another temperature");
        work.set(&[("T_b", known_t), ("ΔH_known", known), ("T", t), ("T_c", tc)]);
        work.step("Watson’s ratio", &format!("r = {}", chapter::WATSON_RATIO), NONE)?;
        let heat = work.step("Watson", "ΔH_v = r*ΔH_known", KJ_PER_KG)?;
        let label = format!("Watson, at {}", system::phrase(t, KELVIN, 6));
        work.answer(
            &label,
            "watson",
            heat,
            KJ_PER_KG,
            if97(t).map_or(Against::Nothing, Against::If97),
        );
        if inputs.name == "Water" {
            work.erratum(&chapter::WATSON_EXAMPLE);
        }
    } else {
        lacking.push("Watson needs a known latent heat and ⟨T_c⟩.");
    }
    if let Some(line) = inputs.clapeyron.and_then(|t| Saturation::at_temperature(t).ok()) {
        clapeyron(work, &line)?;
    }
    if !lacking.is_empty() {
        work.document.note("Left out", &lacking.join(" "));
    }
    Some(())
}

fn clapeyron(work: &mut Work, line: &Saturation) -> Option<()> {
    let Saturation { liquid, vapour } = line;
    let (t, p) = (liquid.t, liquid.p);
    work.document.heading("The exact Clapeyron equation");
    work.set(&[
        ("T", t),
        ("p_T", 1000.0 * region4::slope(t)),
        ("v_g", vapour.v),
        ("v_f", liquid.v),
    ]);
    let slope = work.step_showing(
        "Slope of ⟨p⟩ against ln ⟨T⟩, from IF97",
        "m = T*(dp/dT)",
        "T*p_T",
        Unit::label("kPa"),
    )?;
    let heat = work.step("Clapeyron", "ΔH_v = m*(v_g - v_f)", KJ_PER_KG)?;
    work.answer(
        &format!("Clapeyron, at {}", system::phrase(t, KELVIN, 6)),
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
        Axis::of(Pressure, work.document.style),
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
