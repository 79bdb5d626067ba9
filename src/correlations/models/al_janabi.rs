//! Internal energy and enthalpy of saturated vapour from T (°C) and P (kPa), for 0.01 to 374.14 °C.

use crate::correlations::claim::{Basis, MISPRINT};
use crate::correlations::closed_form::{ClosedForm, FormulaUnits};
use crate::correlations::data_set::{DataSet, Observation, rows};
use crate::correlations::model::Origin;
use crate::correlations::paper::{Paper, PrintedPoints};
use crate::correlations::range::{Range, celsius};
use crate::correlations::source::{Erratum, Source};
use crate::correlations::{Model, ModelPhase, Relation};
use crate::formula::Formula;
use crate::numerals::format;
use crate::units::Property::{self, VapourEnthalpy, VapourInternalEnergy};
use crate::units::unit::{CELSIUS, KJ_PER_KG, KPA};
use std::sync::Arc;

static SOURCE: Source = Source {
    name: "Al-Janabi, Hashim and Kadhim",
    kind: "A paper on saturated steam",
    citation: "S. J. Al-Janabi, E. T. Hashim and Z. D. Kadhim, “Prediction of Enthalpy and Internal Energy of \
               Saturated Steam”, Journal of College of Education, no. 5, 2011.",
    read_in: None,
    caveat: "",
    errata: &[],
};

static PAPER: Paper = Paper {
    constants_table: 1,
    figures: &[(VapourInternalEnergy, 1), (VapourEnthalpy, 2)],
    points: Some(PrintedPoints {
        tables: &[(VapourInternalEnergy, 2), (VapourEnthalpy, 3)],
        error: printed_error,
    }),
};

const TABLES: &str = include_str!("../data/al-janabi.csv");

const FORMULA: &str = "A1 + A2*(T^A3/P^A4) + A5*(T/P) + A6*T + A7*P";

/// A₁ to A₇, from the paper's table 1.
const U: [f64; 7] = [2375.008, 80.18524, 0.578539, -0.10854, -14.5349, -17.6011, -0.040996];
const H: [f64; 7] = [2514.727, -84.0925, 1.071697, 0.018843, -12.5368, 108.9091, -0.050665];
pub const H_PRINTED: [f64; 7] = [H[0], -H[1], H[2], H[3], -H[4], H[5], H[6]];

/// Least squares on the paper's table. A test of the fitter regenerates them.
#[rustfmt::skip]
const REFIT: [[f64; 7]; 2] = [
    [
        2379.9673783258136, -1.3061444305896476e-36, -20.51880247289721, -20.981822415368185,
        -0.24147533179600494, 1.2771915495397854, -0.023970046689212324,
    ],
    [
        2511.781609600736, -7.674745888296203e-37, -20.834890981591972, -21.236361653255823,
        -0.8290591158381931, 1.6661738141831715, -0.03132229054690656,
    ],
];

const KILOPASCALS: Erratum = Erratum {
    title: "⟨P⟩ is in kPa, not Pa",
    inferred: false,
    evidence: || {
        let [pascals, kilopascals] = [101.35, 0.10135]
            .map(|p| format::fixed(form(VapourInternalEnergy, &U).evaluate(373.15, p), 1));
        format!(
            "The text says Pa, but the tables list kPa. At 100 °C, ⟨u⟩ comes out as {pascals} kJ/kg with Pa, and as \
             {kilopascals} kJ/kg with kPa, which is what the paper’s table 2 has."
        )
    },
};

const SIGNS: Erratum = Erratum {
    title: "for ⟨h⟩, ⟨A_2⟩ and ⟨A_5⟩ are negative",
    inferred: false,
    evidence: || {
        let [printed, corrected] = [H_PRINTED, H]
            .map(|a| format::fixed(form(VapourEnthalpy, &a).evaluate(373.15, 0.10135), 1));
        format!(
            "Our copy has both positive, which gives {printed} kJ/kg at 100 °C in place of {corrected} kJ/kg. Of the 64 \
             ways to sign ⟨A_2⟩ to ⟨A_7⟩, only this one reproduces the calculated column of the paper’s table 3."
        )
    },
};

pub fn form(property: Property, constants: &[f64; 7]) -> ClosedForm {
    ClosedForm::new(
        property,
        Formula::builtin(FORMULA),
        constants,
        FormulaUnits { t: CELSIUS, p: KPA, result: KJ_PER_KG },
    )
}

/// The paper's tables 2 and 3, whose observed values are from Çengel and Boles.
fn table(property: Property) -> Vec<Observation> {
    let column = if property == VapourEnthalpy { 4 } else { 2 };
    let observation = |row: Vec<&str>| {
        let number = |i: usize| row[i].parse::<f64>().ok();
        let (t, p) = (CELSIUS.to_base_decimal(number(0)?), KPA.to_base_decimal(number(1)?));
        Some(Observation { t, p, value: number(column)?, printed: number(column + 1) })
    };
    rows(TABLES).filter_map(observation).collect()
}

fn printed_error(property: Property, t: f64) -> Option<f64> {
    let column = if property == VapourEnthalpy { 7 } else { 6 };
    let is_at_t =
        |row: &Vec<&str>| row[0].parse().map(|celsius| CELSIUS.to_base_decimal(celsius)) == Ok(t);
    rows(TABLES).find(is_at_t)?[column].parse().ok()
}

fn model(id: &str, name: &str, [u, h]: [[f64; 7]; 2]) -> Model {
    let relations = vec![
        Relation::closed(form(VapourInternalEnergy, &u)),
        Relation::closed(form(VapourEnthalpy, &h)),
    ];
    let range = Range::of_temperature(celsius(0.01, 374.14));
    let model = Model::published(id, name, &SOURCE, ModelPhase::Saturation, range, relations);
    let paper = DataSet::new("paper", "The paper’s table", "Observed", Arc::new(table));
    Model { data: vec![paper, DataSet::saturation_line(model.temperatures(), 0.5)], ..model }
}

pub fn models() -> Vec<Model> {
    let published = Model {
        remark: "⟨T⟩ and ⟨P⟩ are not independent here: off the saturation line the formula means nothing, so it is \
                 always given a saturation pair. The paper’s last point, 374.14 °C, is an older critical point and \
                 lies above IF97’s.",
        errata: &[KILOPASCALS, SIGNS],
        paper: Some(&PAPER),
        ..model("al-janabi", "Al-Janabi", [U, H]).claiming(&[0.58, 0.64], Basis::Direct)
    };
    let printed = Model {
        origin: Origin::Misprint { of: "al-janabi" },
        remark: "The signs are those of our copy. ⟨P⟩ is still taken in kPa.",
        errata: published.errata,
        paper: published.paper,
        ..model("al-janabi-printed", "Al-Janabi, as printed", [U, H_PRINTED])
            .claiming(&[0.58, 0.64], MISPRINT)
    };
    let refit = Model {
        origin: Origin::Refit { of: "al-janabi" },
        remark: "The paper’s form with Steamlab’s own constants, by least squares on the paper’s 71 points. The \
                 published constants sit near a local minimum. This fit blows up below 0.01 °C.",
        ..model("al-janabi-refit", "Al-Janabi, refitted", REFIT)
    };
    vec![published, printed, refit]
}
