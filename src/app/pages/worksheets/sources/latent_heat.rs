//! The latent heat of any substance, by Clausius–Clapeyron, Chen, Riedel and Watson.

use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::Form;
use crate::app::notation::value_as_typed;
use crate::app::pages::worksheets::sheet::{Against, Footnote, Inputs, Sheet, Worksheet};
use crate::app::reports::about_model;
use crate::correlations::data_set::rows;
use crate::correlations::models::enthalpy_changes::{
    self, ACETONE_ANTOINE, GAS_CONSTANT, WATER_ANTOINE,
};
use crate::if97::{Saturation, T_CRITICAL, T_TRIPLE, region4};
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::processes::heating::is_molar_mass_of_water;
use crate::units::Property::Pressure;
use crate::units::notation::{self, Notation};
use crate::units::unit::{
    ATM, G_PER_MOL, J_PER_MOL, J_PER_MOL_K, KELVIN, KJ_PER_KG, KJ_PER_MOL, KPA, M3_PER_KG, NONE,
    Unit,
};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "latent-heat",
    title: "Estimating latent heat",
    summary: "Several estimates for any substance.",
    picture: "M8 4V42H58M8 10Q50 16 52 42",
    task: "{substance} is to be vaporised. Estimate its latent heat at its boiling point, by each method that \
        the data allow.| Its molar mass is {M}.| It boils at {Tb}.| Its critical temperature is {Tc}.\
        | Its critical pressure is {pc}.| Antoine’s ⟨B⟩ is {B}, and ⟨C⟩ is {C}.\
        | Its vapour pressure is {p1} at {T1}, and {p2} at {T2}.\
        | Then find the latent heat at {T}, from {dHw} at {Tw}.| Use Clapeyron’s equation at {Tx}.",
    footnote: Footnote::Source(enthalpy_changes::SOURCE.citation),
    ask,
    solve,
};

const WATER: &str = "Water";
const ACETONE: &str = "Acetone";
/// The chapter's example: known at 373 K in kJ/kg, and wanted at 600 K.
const WATSON_FOR_WATER: [f64; 3] = [373.0, 2256.1, 600.0];

const KEYS: [&str; 15] =
    ["M", "Tb", "dHv", "Tc", "pc", "B", "C", "T1", "p1", "T2", "p2", "Tw", "dHw", "T", "Tx"];

/// A latent heat in kJ/kg that is known at one temperature, and wanted at another.
#[derive(Clone, Copy)]
struct Watson {
    known_at: f64,
    known: f64,
    wanted_at: f64,
}

/// In base units. Table D.1 has gaps, and the user may leave more.
struct Data {
    name: String,
    molar_mass: Option<f64>,
    boiling: Option<f64>,
    tabulated: Option<f64>,
    critical_t: Option<f64>,
    critical_p: Option<f64>,
    antoine: Option<(f64, f64)>,
    two_points: Option<[(f64, f64); 2]>,
    watson: Option<Watson>,
    clapeyron: Option<f64>,
}

impl Data {
    fn of(inputs: &Inputs) -> Self {
        let get = |key| inputs.get(key);
        let watson =
            || Some(Watson { known_at: get("Tw")?, known: get("dHw")?, wanted_at: get("T")? });
        Self {
            name: inputs.text("substance").unwrap_or_default().to_owned(),
            molar_mass: get("M"),
            boiling: get("Tb"),
            tabulated: get("dHv"),
            critical_t: get("Tc"),
            critical_p: get("pc"),
            antoine: get("B").zip(get("C")),
            two_points: get("T1").zip(get("p1")).zip(get("T2").zip(get("p2"))).map(Into::into),
            watson: watson(),
            clapeyron: get("Tx"),
        }
    }

    /// Another substance's constants may have been typed over water's.
    fn is_water(&self) -> bool {
        const CRITICAL_RANGE: f64 = 3.0;
        self.name == WATER
            && self.molar_mass.is_none_or(is_molar_mass_of_water)
            && self.critical_t.is_none_or(|t| (t - T_CRITICAL).abs() < CRITICAL_RANGE)
    }

    /// IF97's latent heat, if the substance is water.
    fn if97(&self, t: f64) -> Option<f64> {
        let line = Saturation::at_temperature(t).ok().filter(|_| self.is_water())?;
        Some(line.latent_heat())
    }

    fn against_table(&self) -> Option<Against> {
        self.tabulated.map(Against::Tabulated)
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
    let default = default.map(|value| value_as_typed(value, unit, 6));
    form.optional(key, label, unit, &default.unwrap_or_default())
}

fn ask(form: &mut Form) {
    form.keeps_source_units = true;
    form.notation = form.notation.per_mass();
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
    ask_antoine(form, name);

    form.group("Two vapour pressures");
    optional(form, "T1", "Temperature 1", KELVIN, boiling);
    optional(form, "p1", "Pressure 1", ATM, boiling.map(|_| ATM.scale));
    optional(form, "T2", "Temperature 2", KELVIN, critical_t);
    optional(form, "p2", "Pressure 2", ATM, critical_p);

    let per_kilogram = tabulated.zip(molar_mass).map(|(heat, mass)| heat / mass);
    let midway = boiling.zip(critical_t).map(|(low, high)| (0.5 * (low + high)).round());
    let [known_at, heat, wanted_at] =
        if name == WATER { WATSON_FOR_WATER.map(Some) } else { [boiling, per_kilogram, midway] };
    form.group("Watson’s equation");
    optional(form, "Tw", "Known at", KELVIN, known_at);
    optional(form, "dHw", "Known latent heat", KJ_PER_KG, heat);
    optional(form, "T", "Wanted at", KELVIN, wanted_at);

    if name == WATER {
        form.group("The exact Clapeyron equation");
        form.quantity("Tx", "Temperature", KELVIN, "373.15 K");
    }
    check(form, &Data::of(&Inputs::of(form)));
}

fn ask_antoine(form: &mut Form, name: &str) {
    form.group("Antoine’s constants, for ln ⟨p⟩ and K");
    let known = match name {
        ACETONE => Some(ACETONE_ANTOINE),
        WATER => Some([WATER_ANTOINE[1], WATER_ANTOINE[2]]),
        _ => None,
    };
    optional(form, "B", "Antoine ⟨B⟩", NONE, known.map(|[b, _]| b));
    let default_c = known.map(|[_, c]| format::exact(c)).unwrap_or_default();
    form.optional_signed("C", "Antoine ⟨C⟩", NONE, &default_c);
}

/// A temperature for a sentence, in the unit of the fields.
fn phrase(form: &Form, t: f64) -> String {
    notation::phrase(t, form.unit_in_place_of(KELVIN, t), 6)
}

/// Flags what is impossible, which takes it out of the inputs.
fn check(form: &mut Form, data: &Data) {
    if let Some(tc) = data.critical_t {
        let message = format!(
            "There is no latent heat at or above the critical temperature, {}.",
            phrase(form, tc)
        );
        for (key, t) in [
            ("Tb", data.boiling),
            ("Tw", data.watson.map(|watson| watson.known_at)),
            ("T", data.watson.map(|watson| watson.wanted_at)),
        ] {
            form.require(t.is_none_or(|t| t < tc), key, &message);
        }
        let message = "There is no vapour pressure above the critical temperature.";
        for (key, (t, _)) in ["T1", "T2"].into_iter().zip(data.two_points.into_iter().flatten()) {
            form.require(t <= tc, key, message);
        }
    }
    let message = "A liquid that boils at 1 atm has a higher critical pressure.";
    form.require(data.critical_p.is_none_or(|p| p > ATM.scale), "pc", message);
    if let Some([(t1, p1), (t2, p2)]) = data.two_points {
        form.require(t1 != t2, "T2", "The two temperatures must differ.");
        let rises = t1 == t2 || (t2 - t1) * (p2 - p1) > 0.0;
        form.require(rises, "p2", "Vapour pressure rises with temperature.");
    }
    if let Some(((_, c), t)) = data.antoine.zip(data.boiling) {
        form.require(c + t > 0.0, "C", "C + T must be above zero at the boiling point.");
    }
    if let Some(t) = data.clapeyron {
        form.accept_state("Tx", Saturation::at_temperature(t));
    }
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let data = Data::of(&sheet.inputs);
    let mut lacking = Vec::new();
    at_boiling_point(sheet, &data, &mut lacking)?;
    match data.watson.zip(data.critical_t) {
        Some((known, critical_t)) => watson(sheet, &data, known, critical_t)?,
        None => lacking.push("Watson needs a known latent heat and ⟨T_c⟩."),
    }
    if let Some(line) = data.clapeyron.and_then(|t| Saturation::at_temperature(t).ok()) {
        clapeyron(sheet, &line)?;
    }
    if !lacking.is_empty() {
        sheet.document.note("Left out", &lacking.join(" "));
    }
    Some(())
}

/// One method's step, and its line in the results.
fn estimate(sheet: &mut Sheet, data: &Data, name: &str, key: &str, formula: &str) -> Option<()> {
    let joules = sheet.step(name, &format!("ΔH_v = {formula}"), J_PER_MOL)?;
    if joules > 0.0 {
        sheet.answer(name, key, joules, KJ_PER_MOL);
        sheet.compare(data.against_table());
    } else {
        let text = "A latent heat is positive, so this method does not hold for these inputs.";
        sheet.document.note(name, text);
    }
    Some(())
}

/// Adds to `lacking` the methods that have too few data.
fn at_boiling_point(sheet: &mut Sheet, data: &Data, lacking: &mut Vec<&str>) -> Option<()> {
    let &Data { boiling, critical_t, critical_p, .. } = data;
    sheet.set("R", GAS_CONSTANT, J_PER_MOL_K);
    sheet.document.heading("At the normal boiling point");
    sheet.document.text("Temperatures are in K, pressures in atm, and ⟨R⟩ in J/(mol·K).");
    if let Some(((b, c), t)) = data.antoine.zip(boiling) {
        sheet.set_each(&[("B", b), ("C", c), ("T", t)], NONE);
        let name = "Clausius–Clapeyron, from Antoine’s constants";
        estimate(sheet, data, name, "antoine", enthalpy_changes::FROM_ANTOINE)?;
        if data.name == ACETONE {
            sheet.document.push(about_model::erratum(&enthalpy_changes::ACETONE_EXAMPLE));
        }
    } else {
        lacking.push("Clausius–Clapeyron from Antoine’s equation needs ⟨B⟩, ⟨C⟩ and ⟨T_b⟩.");
    }
    if let Some([(t1, p1), (t2, p2)]) = data.two_points {
        sheet.set_each(&[("T_1", t1), ("T_2", t2)], KELVIN);
        sheet.set_each(&[("p_1", p1), ("p_2", p2)], ATM);
        let name = "Clausius–Clapeyron, from two vapour pressures";
        estimate(sheet, data, name, "two-points", "R*LN(p_2/p_1)/(1/T_1 - 1/T_2)")?;
        sheet.document.text("This is a mean between the two points. They start as the boiling point and the critical point.");
    } else {
        lacking.push("Clausius–Clapeyron needs two vapour pressures.");
    }
    if let (Some(tb), Some(tc), Some(pc)) = (boiling, critical_t, critical_p) {
        sheet.set_each(&[("T_b", tb), ("T_c", tc)], KELVIN);
        sheet.set("p_c", pc, ATM);
        estimate(sheet, data, "Chen", "chen", enthalpy_changes::CHEN)?;
        estimate(sheet, data, "Riedel", "riedel", enthalpy_changes::RIEDEL)?;
    } else {
        lacking.push("Chen and Riedel need ⟨T_b⟩, ⟨T_c⟩ and ⟨p_c⟩.");
    }
    if let Some((heat, mass)) = boiling.and_then(|t| data.if97(t)).zip(data.molar_mass) {
        sheet.answer("IF97 at the boiling point", "if97", heat * mass, KJ_PER_MOL);
        sheet.compare(data.against_table());
    }
    Some(())
}

fn watson(sheet: &mut Sheet, data: &Data, given: Watson, critical_t: f64) -> Option<()> {
    let Watson { known_at, known, wanted_at: t } = given;
    sheet.document.heading("At another temperature");
    sheet.set_each(&[("T_b", known_at), ("T", t), ("T_c", critical_t)], KELVIN);
    sheet.set("ΔH_known", known, KJ_PER_KG);
    sheet.step("Watson’s ratio", &format!("r = {}", enthalpy_changes::WATSON_RATIO), NONE)?;
    let heat = sheet.step("Watson", "ΔH_v = r*ΔH_known", KJ_PER_KG)?;
    let label = format!("Watson, at {}", phrase(&sheet.document.form, t));
    sheet.main_answer(&label, "watson", heat, KJ_PER_KG);
    sheet.compare(data.if97(t).map(Against::If97));
    if data.name == WATER {
        sheet.document.push(about_model::erratum(&enthalpy_changes::WATSON_EXAMPLE));
    }
    Some(())
}

fn clapeyron(sheet: &mut Sheet, line: &Saturation) -> Option<()> {
    let Saturation { liquid, vapour } = line;
    let (t, p) = (liquid.temperature(), liquid.pressure());
    sheet.document.heading("The exact Clapeyron equation");
    sheet.set("T", t, KELVIN);
    sheet.set("p_T", KPA.express(region4::slope(t)), NONE);
    sheet.set_each(
        &[("v_g", vapour.specific_volume()), ("v_f", liquid.specific_volume())],
        M3_PER_KG,
    );
    let title = "Slope of ⟨p⟩ against ln ⟨T⟩, from IF97";
    sheet.step_showing(title, "m = T*(dp/dT)", "T*p_T", Unit::label("kPa"))?;
    let heat = sheet.step("Clapeyron", "ΔH_v = m*(v_g - v_f)", KJ_PER_KG)?;
    let label = format!("Clapeyron, at {}", phrase(&sheet.document.form, t));
    sheet.answer(&label, "clapeyron", heat, KJ_PER_KG);
    sheet.compare(Against::If97(line.latent_heat()));
    sheet.document.figure(tangent_figure(t, p, sheet.notation()));
    Some(())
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
