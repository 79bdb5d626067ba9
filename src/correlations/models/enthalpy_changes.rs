//! Latent heat and vapour pressure by the general methods of the textbook chapter “Calculation of
//! Enthalpy Changes”, applied to water.

use crate::correlations::claim::FLUIDS_IN_GENERAL;
use crate::correlations::closed_form::{ClosedForm, FormulaUnits};
use crate::correlations::data_set::DataSet;
use crate::correlations::range::Range;
use crate::correlations::source::{Erratum, Source};
use crate::correlations::{Claim, Error, Model, ModelPhase, Relation};
use crate::fluid::KJ_PER_MJ;
use crate::if97::regions::single_phase;
use crate::if97::{Saturation, region4};
use crate::numerals::format;
use crate::units::Property::{LatentHeat, SaturationPressure};
use crate::units::unit::{
    ATMOSPHERE, BTU_LB, FAHRENHEIT, J_PER_MOL_K_WATER, KELVIN, KJ_PER_KG, MMHG, MPA, PSIA,
};
use std::sync::Arc;

pub static SOURCE: Source = Source {
    name: "Chemical engineering course notes",
    kind: "Course notes on enthalpy",
    citation: "“Calculation of Enthalpy Changes”, course notes on chapter 23 of Basic Principles and Calculations \
               in Chemical Engineering, 7th edition.",
    read_in: None,
    caveat: "Chen’s 2 % is claimed for liquids in general, at the normal boiling point. This checks it for water alone.",
    errata: &[ICE, COLUMN_HEADING],
};

pub const CLAPEYRON_1834: &str = "E. Clapeyron, “Mémoire sur la puissance motrice de la chaleur”, Journal de \
                                  l’École Polytechnique 14, 1834.";

const NOTES: &str = "the course notes “Calculation of Enthalpy Changes”";
static BY_CLAPEYRON: Source = Source::second_hand("Clapeyron", CLAPEYRON_1834, NOTES);
static BY_CLAUSIUS: Source = Source::second_hand(
    "Clausius",
    "R. Clausius, “Über die bewegende Kraft der Wärme”, Annalen der Physik 155, 1850.",
    NOTES,
);
static BY_WATSON: Source = Source::second_hand(
    "Watson",
    "K. M. Watson, “Thermodynamics of the liquid state”, Industrial & Engineering Chemistry 35, 1943.",
    NOTES,
);
static BY_CHEN: Source = Source::second_hand(
    "Chen",
    "N. H. Chen, “Generalized correlation for latent heat of vaporization”, Journal of Chemical & Engineering \
     Data 10, 1965.",
    NOTES,
);
static BY_RIEDEL: Source = Source::second_hand(
    "Riedel",
    "L. Riedel, “Kritischer Koeffizient, Dichte des gesättigten Dampfes und Verdampfungswärme”, Chemie Ingenieur \
     Technik 26, 1954.",
    NOTES,
);
static BY_ANTOINE: Source = Source::second_hand(
    "Antoine",
    "C. Antoine, “Tensions des vapeurs; nouvelle relation entre les tensions et les températures”, Comptes \
     Rendus 107, 1888.",
    NOTES,
);

/// J/(mol·K), as the chapter rounds it.
pub const GAS_CONSTANT: f64 = 8.314;

// These give J/mol, with temperatures in K and the critical pressure in atm.
pub const CHEN: &str = "R*T_b*((3.978*(T_b/T_c) - 3.938 + 1.555*LN(p_c))/(1.07 - T_b/T_c))";
pub const RIEDEL: &str = "1.093*R*T_b*((LN(p_c) - 1)/(0.93 - T_b/T_c))";
pub const FROM_ANTOINE: &str = "R*B*T^2/(C + T)^2";
/// The latent heat at T over that at T_b.
pub const WATSON_RATIO: &str = "((1 - T/T_c)/(1 - T_b/T_c))^0.38";

/// A, B and C of ln(p/mmHg) = A − B/(C + T). The chapter refers to an appendix that our excerpt
/// lacks; these are the widely used values for water.
pub const WATER_ANTOINE: [f64; 3] = [18.3036, 3816.44, -46.13];
/// B and C for acetone, from the chapter's example 23.2.
pub const ACETONE_ANTOINE: [f64; 2] = [2940.46, -35.93];

/// Water, from the chapter's table D.1.
const WATER: [(&str, f64); 8] = [
    ("R", GAS_CONSTANT),
    ("M", 18.016),
    ("T_b", 373.16),
    ("T_c", 647.4),
    ("p_c", 218.3),
    ("A", WATER_ANTOINE[0]),
    ("B", WATER_ANTOINE[1]),
    ("C", WATER_ANTOINE[2]),
];

pub const WATSON_EXAMPLE: Erratum = Erratum {
    title: "the worked example of Watson’s equation",
    inferred: false,
    evidence: || {
        let value = watson().evaluate(600.0, 0.0);
        format!(
            "For water at 600 K the notes print a ratio of 0.551 and 1244 kJ/kg. Their own numbers give {} and {} kJ/kg.",
            format::fixed(value / watson().evaluate(373.0, 0.0), 4),
            format::fixed(value, 1),
        )
    },
};

pub const ACETONE_EXAMPLE: Erratum = Erratum {
    title: "the worked example for acetone",
    inferred: false,
    evidence: || {
        let [b, c] = ACETONE_ANTOINE;
        let joules = latent_heat(FROM_ANTOINE, &[("R", GAS_CONSTANT), ("B", b), ("C", c)])
            .evaluate(329.2, 0.0);
        format!(
            "The notes print 29.63 kJ/mol. Their own numbers give {} kJ/mol.",
            format::fixed(joules / 1000.0, 2)
        )
    },
};

pub const ICE: Erratum = Erratum {
    title: "the heat capacity of ice is too low",
    inferred: false,
    evidence: || {
        let ice = crate::ice::State::from_temperature_pressure(258.15, ATMOSPHERE);
        let capacity =
            ice.map_or(f64::NAN, |ice| J_PER_MOL_K_WATER.express(ice.isobaric_heat_capacity()));
        format!(
            "The notes use 23.7 J/(mol·K). IAPWS gives {} J/(mol·K) at −15 °C, the middle of that step.",
            format::fixed(capacity, 1)
        )
    },
};

pub const COLUMN_HEADING: Erratum = Erratum {
    title: "the column headed 400 °F holds the values for 450 °F",
    inferred: false,
    evidence: || {
        let enthalpy = |t| {
            single_phase(FAHRENHEIT.to_base(t), PSIA.to_base(50.0))
                .map_or(f64::NAN, |state| state.enthalpy())
        };
        let [cooler, warmer] =
            [400.0, 450.0].map(|t| format::fixed(BTU_LB.express(enthalpy(t)), 1));
        format!(
            "Example 23.7 lists 1258.7 Btu/lb at 50 psia. IF97 has {cooler} Btu/lb at 400 °F and {warmer} Btu/lb at \
             450 °F, and the example itself goes on with 450 °F."
        )
    },
};

fn latent_heat(formula: &str, constants: &[(&str, f64)]) -> ClosedForm {
    ClosedForm::builtin(
        LatentHeat,
        formula,
        constants,
        FormulaUnits { t: KELVIN, p: MPA, result: KJ_PER_KG },
    )
}

fn watson() -> ClosedForm {
    latent_heat(
        &format!("ΔH_b*{WATSON_RATIO}"),
        &[("ΔH_b", 2256.1), ("T_b", 373.0), ("T_c", 647.4)],
    )
}

fn clapeyron(t: f64, _: f64) -> Result<f64, Error> {
    let Saturation { liquid, vapour } =
        Saturation::at_temperature(t).map_err(|_| Error::Undefined)?;
    Ok(KJ_PER_MJ * t * (vapour.specific_volume() - liquid.specific_volume()) * region4::slope(t))
}

fn model(id: &str, name: &str, range: Range, relation: Relation) -> Model {
    Model::published(id, name, &SOURCE, ModelPhase::Saturation, range, vec![relation])
}

/// A latent heat with the chapter's constants for water.
fn for_water(id: &str, name: &str, formula: &str) -> Model {
    model(id, name, Range::default(), Relation::closed(latent_heat(formula, &WATER)))
}

fn carried_by_watson(id: &str, name: &str, at_boiling: &str) -> Model {
    Model {
        remark: "The estimate at the normal boiling point, carried to ⟨T⟩ by Watson’s equation. ⟨p_c⟩ is in atm, ⟨R⟩ in \
                 J/(mol·K) and ⟨M⟩ in g/mol.",
        ..for_water(id, name, &format!("(1/M)*{at_boiling}*{WATSON_RATIO}"))
    }
}

fn chen() -> Model {
    let point = DataSet::saturation_line((373.16, 373.16), 1.0);
    let data = point.subset("boiling", "IF97 at the normal boiling point", Arc::new(|_| true));
    let mut chen = carried_by_watson("chen", "Chen", CHEN).due_to(&BY_CHEN);
    chen.data.push(data.clone());
    chen.claims
        .push(Claim::bound(LatentHeat, 2.0, "the course notes", &data).on(FLUIDS_IN_GENERAL));
    chen
}

fn antoine() -> Model {
    let units = FormulaUnits { t: KELVIN, p: MPA, result: MMHG };
    let form = ClosedForm::builtin(SaturationPressure, "EXP(A - B/(C + T))", &WATER, units);
    let span = (284.0, 441.0);
    Model {
        remark: "The course notes do not list the constants. These are the widely used ones for water, with their range.",
        data: vec![DataSet::saturation_line(span, 1.0)],
        ..model("antoine", "Antoine", Range::of_temperature(span), Relation::closed(form))
            .due_to(&BY_ANTOINE)
    }
}

pub fn models() -> Vec<Model> {
    let exact = Relation::computed(LatentHeat, clapeyron);
    vec![
        Model {
            borrows: true,
            equations: &["h_fg = T*(v_g - v_f)*(dp_sat/dT)"],
            remark: "Exact in thermodynamics. Every term is taken from IF97, so its error shows how consistent IF97 is with itself.",
            ..model("clapeyron", "Clapeyron", Range::default(), exact).due_to(&BY_CLAPEYRON)
        },
        Model {
            remark: "Takes the vapour as an ideal gas, neglects the liquid’s volume, and gets the slope from Antoine’s ⟨B⟩ and ⟨C⟩.",
            errata: &[ACETONE_EXAMPLE],
            ..for_water(
                "clausius-clapeyron",
                "Clausius–Clapeyron",
                &format!("(1/M)*({FROM_ANTOINE})"),
            )
            .due_to(&BY_CLAUSIUS)
        },
        Model {
            remark: "Carries a known latent heat, that at 373 K, in kJ/kg, to another temperature.",
            errata: &[WATSON_EXAMPLE],
            ..model("watson", "Watson", Range::default(), Relation::closed(watson()))
                .due_to(&BY_WATSON)
        },
        chen(),
        carried_by_watson("riedel", "Riedel", RIEDEL).due_to(&BY_RIEDEL),
        antoine(),
    ]
}
