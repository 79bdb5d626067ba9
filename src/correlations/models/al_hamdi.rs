//! v, u, h and s of superheated steam from T (°C) and P (MPa), for 45.81 to 1300 °C and 0.01 to
//! 60 MPa, except 354.75 to 425 °C.

use crate::correlations::claim::{Basis, MISPRINT, SUBSET};
use crate::correlations::closed_form::{ClosedForm, FormulaUnits};
use crate::correlations::data_set::{DataSet, Observation};
use crate::correlations::model::Origin;
use crate::correlations::paper::Paper;
use crate::correlations::range::{Range, celsius};
use crate::correlations::source::{Erratum, Source};
use crate::correlations::{Claim, Model, ModelPhase, Relation};
use crate::formula::Formula;
use crate::numerals::format;
use crate::units::Property::{self, Enthalpy, Entropy, InternalEnergy, Volume};
use crate::units::unit::{CELSIUS, MPA};
use std::sync::Arc;

pub static SOURCE: Source = Source {
    name: "Al-Hamdi",
    kind: "A paper on superheated steam",
    citation: "T. K. F. Al-Hamdi, “Computation Thermodynamic Properties of Superheated Water Far from Critical \
               Region”, Al-Mustansiriya University.",
    read_in: None,
    caveat: "The paper does not list its points, so we reconstructed them, with IF97 as the observed values. \
             The rows that do not say “as printed” use our reading of the fifth term, explained below. With that \
             reading the errors are close to the claim up to 20 MPa, and much larger above.",
    errata: &[],
};

static PAPER: Paper = Paper {
    constants_table: 1,
    figures: &[(Volume, 1), (InternalEnergy, 2), (Enthalpy, 3), (Entropy, 4)],
    points: None,
};

const PROPERTIES: [Property; 4] = [Volume, InternalEnergy, Enthalpy, Entropy];
const CLAIMS: [f64; 4] = [0.687, 0.767, 0.867, 0.654];

type Constants = [f64; 11];

/// C₁ to C₁₁ for each property, from the paper's table 1.
#[rustfmt::skip]
const PUBLISHED: [Constants; 4] = [
    [0.015461, -0.000005, 3.136615, 0.0, 0.000278, 0.126073, -0.629711, 0.595804, -3.13669, -0.999999, 0.000461],
    [1179.828, 2.037999, 1849.285, 0.004144, -130.142, 0.019978, 1836.409, 0.106097, -1876.57, -0.996372, -0.000405],
    [2457.562, -41.1175, 2667.668, 0.006607, -154.704, 0.557417, 42.03696, -1.00447, -2703.19, -0.996866, -0.001119],
    [-1915.82, 0.948128, -0.011926, 0.000015, -0.072414, 0.000030, -0.933309, -1.00175, 1921.263, 0.000256, -0.000002],
];

/// Least AAPE on the grid. A test of the fitter regenerates them.
#[rustfmt::skip]
const REFIT: [Constants; 4] = [
    [
        0.0034634583448423083, -1.5251079692238014e-6, 1.1965038147082591e-5,
        -2.7162120646760774e-9, -0.007108068762789282, 0.12668899568529385, -8.201698529242094,
        1.1432285072175388, 0.0027493858774945493, 0.4620254502678971, 0.00045882448377340603,
    ],
    [
        2341.4291034559365, 1.355458993093353, -15.45439495767174, 0.012923364940953736,
        -0.2523186839529375, -0.4555309024496107, 0.0023395992138075298, -1.7275967911190178,
        6.909654284431689, 0.5346104752704727, -0.0004498129358924975,
    ],
    [
        2466.084582025548, 1.4235222810088266, -20.80609520622399, 0.01799849449870296,
        -1.5661967398709005, -0.39069884883956096, 0.08059326502460723, -1.3223948616395986,
        13.478789605172782, 0.41023971394806164, -0.000544296565263241,
    ],
    [
        -50.95211637461139, 0.31880392992201434, -0.019868066822648276, 1.7694323007038905e-5,
        0.00433061481475516, -8.708108788352213e-5, -0.30522837716590556, -1.004765430969661,
        56.522619011766665, 0.008324439135536902, -1.0555977180268769e-6,
    ],
];

/// What divides C₅.
#[derive(Clone, Copy, PartialEq)]
enum Fifth {
    /// (TP)²
    Corrected,
    /// T·P²
    Printed,
}

const FIFTH_TERM: Erratum = Erratum {
    title: "the fifth term is ⟨C_5⟩/(⟨TP⟩)²",
    inferred: true,
    evidence: || {
        let t = 323.15;
        let p = 0.01;
        let [printed, corrected] = [Fifth::Printed, Fifth::Corrected]
            .map(|fifth| format::fixed(value(&PUBLISHED[2], fifth, t, p), 0));
        let reference = format::fixed(
            Observation::of_if97(Enthalpy, t, p).map_or(f64::NAN, |point| point.value),
            0,
        );
        format!(
            "Our copy has ⟨C_5⟩/(⟨T⟩·⟨P⟩²). At 50 °C and 0.01 MPa that makes ⟨h⟩ {printed} kJ/kg; with (⟨TP⟩)² it is \
             {corrected} kJ/kg, and IF97 has {reference} kJ/kg. Refitting ⟨h⟩ by least squares finds a ⟨C_5⟩ of \
             the printed order with (⟨TP⟩)², and one about 200 times smaller with ⟨T⟩·⟨P⟩². \
             Other powers fit about as well, so this is not proven."
        )
    },
};

/// The formula written out, because a map evaluates it many thousands of times.
fn value(c: &Constants, fifth: Fifth, kelvin: f64, p: f64) -> f64 {
    let t = CELSIUS.express(kelvin);
    let divisor = if fifth == Fifth::Printed { t * p * p } else { (t * p) * (t * p) };
    c[0] + c[1] * t
        + c[2] * p
        + c[3] * t * p
        + c[4] / divisor
        + c[5] / p
        + c[6] / t.powf(c[7])
        + c[8] / p.powf(c[9])
        + c[10] * (t / p)
}

fn model(id: &str, name: &str, constants: [Constants; 4], fifth: Fifth) -> Model {
    let divisor = if fifth == Fifth::Printed { "(T*P^2)" } else { "(T*P)^2" };
    let formula = Formula::builtin(&format!(
        "C1 + C2*T + C3*P + C4*T*P + C5/{divisor} + C6/P + C7/T^C8 + C9/P^C10 + C11*(T/P)"
    ));
    let relation = |(property, c): (Property, Constants)| {
        let units = FormulaUnits { t: CELSIUS, p: MPA, result: property.dimension().usual_unit() };
        let form = ClosedForm::new(property, formula.clone(), &c, units);
        Relation::computed(property, move |t, p| Ok(value(&c, fifth, t, p))).written_as(form)
    };
    let range = Range {
        t: Some(celsius(45.81, 1300.0)),
        p: Some((0.01, 60.0)),
        excluded: Some(celsius(354.75, 425.0)),
    };
    let relations = PROPERTIES.into_iter().zip(constants).map(relation).collect();
    let grid = DataSet::superheated_grid();
    let low = grid.subset("to-20", "The grid up to 20 MPa", Arc::new(|point| point.p <= 20.0));
    let high = grid.subset("above-20", "The grid above 20 MPa", Arc::new(|point| point.p > 20.0));
    Model {
        data: vec![grid, low, high],
        ..Model::published(id, name, &SOURCE, ModelPhase::Vapour, range, relations)
    }
}

pub fn models() -> Vec<Model> {
    let mut published = Model {
        remark: "The paper does not list its 523 points, so “observed” here is IF97 on a reconstructed grid: the usual \
                 textbook table’s layout, of which 518 points lie within IF97. The grid keeps 400 °C at lower \
                 pressures, though the paper excludes that band. Above 20 MPa the six decimals of the constants \
                 matter for ⟨v⟩: ⟨C_4⟩ is printed as 0.000000.",
        errata: &[FIFTH_TERM],
        paper: Some(&PAPER),
        ..model("al-hamdi", "Al-Hamdi", PUBLISHED, Fifth::Corrected)
            .claiming(&CLAIMS, Basis::Reconstructed)
    };
    let on_whole = published.claims.clone();
    for subset in &published.data[1..] {
        let on_subset = |claim: &Claim| Claim { data: subset.clone(), ..claim.clone() }.on(SUBSET);
        published.claims.extend(on_whole.iter().map(on_subset));
    }
    let printed = Model {
        origin: Origin::Misprint { of: "al-hamdi" },
        remark: published.remark,
        errata: published.errata,
        paper: published.paper,
        ..model("al-hamdi-printed", "Al-Hamdi, as printed", PUBLISHED, Fifth::Printed)
            .claiming(&CLAIMS, MISPRINT)
    };
    let refit = Model {
        origin: Origin::Refit { of: "al-hamdi" },
        remark: "The paper’s form with Steamlab’s own constants, fitted for the least mean error to IF97 on the \
                 reconstructed grid of 518 points.",
        ..model("al-hamdi-refit", "Al-Hamdi, refitted", REFIT, Fifth::Corrected)
    };
    vec![published, printed, refit]
}
