//! v and Z of the vapour, from the equations of state that Al-Hamdi's paper reviews.

use super::al_hamdi::SOURCE;
use super::enthalpy_changes::CLAPEYRON_1834;
use crate::correlations::closed_form::{ClosedForm, FormulaUnits};
use crate::correlations::range::Range;
use crate::correlations::relation::PressureEquation;
use crate::correlations::source::{Erratum, Source};
use crate::correlations::{Error, Model, ModelPhase, Relation};
use crate::fluid::KJ_PER_MJ;
use crate::if97::{P_CRITICAL, R, T_CRITICAL, region2};
use crate::numerals::format;
use crate::numerics::roots;
use crate::units::Property::{Compressibility, Volume};
use crate::units::unit::{KELVIN, M3_PER_KG, MPA, NONE};

pub const IDEAL_GAS: &str = "ideal-gas";

const REVIEW: &str = "the review in Al-Hamdi’s paper";
static CLAPEYRON: Source = Source::second_hand("Clapeyron", CLAPEYRON_1834, REVIEW);
static VAN_DER_WAALS: Source = Source::second_hand(
    "Van der Waals",
    "J. D. van der Waals, On the Continuity of the Gaseous and Liquid States, doctoral thesis, Leiden, 1873.",
    REVIEW,
);
static KAMERLINGH_ONNES: Source = Source::second_hand(
    "Kamerlingh Onnes",
    "H. Kamerlingh Onnes, “Expression of the equation of state of gases and liquids by means of series”, \
     Proceedings of the Royal Netherlands Academy 4, 1902.",
    REVIEW,
);

const ATTRACTION: Erratum = Erratum {
    title: "the attraction term is ⟨a⟩/⟨v⟩²",
    inferred: false,
    evidence: || {
        "Our copy of Al-Hamdi’s paper has ⟨a⟩/⟨v⟩. With van der Waals’s ⟨a⟩ that is not a pressure, so it cannot be added to ⟨p⟩, and \
         there is no as-printed value to show."
            .to_owned()
    },
};

/// Both relations from a function for Z, and from the formulas for v and Z where it has closed ones.
pub fn relations(
    z: impl Fn(f64, f64) -> Result<f64, Error> + Copy + Send + Sync + 'static,
    formulas: Option<[&str; 2]>,
) -> Vec<Relation> {
    let volume = Relation::computed(Volume, move |t, p| Ok(z(t, p)? * R * t / (KJ_PER_MJ * p)));
    let factor = Relation::computed(Compressibility, z);
    let Some([of_volume, of_factor]) = formulas else { return vec![volume, factor] };
    let form = |property, text: &str, result| {
        let units = FormulaUnits { t: KELVIN, p: MPA, result };
        // The division leaves a rounding that a formula to copy should not show.
        let constant = format::round_to_digits(R / KJ_PER_MJ, 12);
        ClosedForm::builtin(property, text, &[("R", constant)], units)
    };
    vec![
        volume.written_as(form(Volume, of_volume, M3_PER_KG)),
        factor.written_as(form(Compressibility, of_factor, NONE)),
    ]
}

/// The ideal gas's pressure, in MPa. The other equations are simplest as functions of it.
pub fn ideal_pressure(t: f64, v: f64) -> f64 {
    R * t / (KJ_PER_MJ * v)
}

/// The first root of a pressure that rises from zero with density: p(d) = 1, for d up to `end`.
/// Here d is 1/Z, the density over that of the ideal gas.
fn vapour_root(pressure: &dyn Fn(f64) -> f64, end: f64) -> Result<f64, Error> {
    let excess = |d| pressure(d) - 1.0;
    // Z is seldom far from 1, and a tight bracket saves steps.
    let ends = [end.min(1.5), end];
    let bracket = ends.into_iter().map(|d| (d, excess(d))).find(|point| point.1 >= 0.0);
    Ok(1.0 / roots::brent(&excess, (0.0, -1.0), bracket.ok_or(Error::NoVapourRoot)?))
}

/// The attraction and the covolume, without dimensions.
fn van_der_waals_terms(t: f64, p: f64) -> (f64, f64) {
    let (tr, pr) = (t / T_CRITICAL, p / P_CRITICAL);
    (27.0 / 64.0 * pr / (tr * tr), pr / (8.0 * tr))
}

fn van_der_waals_pressure(t: f64, v: f64) -> Option<f64> {
    let ideal = ideal_pressure(t, v);
    let (a, b) = van_der_waals_terms(t, ideal);
    (b < 1.0).then(|| ideal * (1.0 / (1.0 - b) - a))
}

fn van_der_waals(t: f64, p: f64) -> Result<f64, Error> {
    let tr = t / T_CRITICAL;
    let (a, b) = van_der_waals_terms(t, p);
    // Below Tc the vapour branch ends where dp/dρ = 0, which is at y(1 − y)² = 4Tr/27 for y = bd.
    let spinodal =
        || roots::brent_in(&|y| y * (1.0 - y) * (1.0 - y) - 4.0 / 27.0 * tr, (0.0, 1.0 / 3.0));
    let end = if tr < 1.0 { spinodal() } else { 0.99 } / b;
    vapour_root(&|d| d / (1.0 - b * d) - a * d * d, end)
}

fn virial_pressure(t: f64, p: f64) -> Result<f64, Error> {
    let [s1, s2] = region2::low_pressure_coefficients(t);
    Some(1.0 + s1 * p + 2.0 * s2 * p * p).filter(|&z| z > 0.0).ok_or(Error::NoVapourRoot)
}

/// The second and the third coefficient of the series in volume, without dimensions.
fn virial_terms(t: f64, p: f64) -> (f64, f64) {
    let [s1, s2] = region2::low_pressure_coefficients(t);
    (s1 * p, (2.0 * s2 + s1 * s1) * p * p)
}

fn virial_volume_pressure(t: f64, v: f64) -> Option<f64> {
    let ideal = ideal_pressure(t, v);
    let (b, c) = virial_terms(t, ideal);
    Some(ideal * (1.0 + b + c))
}

fn virial_volume(t: f64, p: f64) -> Result<f64, Error> {
    let (b, c) = virial_terms(t, p);
    // The vapour branch ends at the first zero of 1 + 2bd + 3cd², if there is one.
    let spinodal = 1.0 / (-b + (b * b - 3.0 * c).sqrt());
    vapour_root(
        &|d| d * (1.0 + d * (b + d * c)),
        if spinodal > 0.0 { spinodal.min(1e3) } else { 1e3 },
    )
}

/// Z of the pressure series, with region 2's sums written out.
fn virial_pressure_formula() -> String {
    let sum = |power: i32| {
        let terms = region2::RESIDUAL.terms.iter().filter(|term| term.0 == power);
        let terms: Vec<_> =
            terms.map(|&(_, j, n)| format!("({})*(540/T-0.5)^{j}", format::exact(n))).collect();
        terms.join("+")
    };
    format!("1+({})*p+2*({})*p^2", sum(1), sum(2))
}

pub fn models() -> Vec<Model> {
    const B: &str = "B = R*T*S_1";
    const C: &str = "C = 2*(R*T)^2*S_2 + B^2";
    let model = |id, name, author, relations| {
        Model::published(id, name, &SOURCE, ModelPhase::Vapour, Range::default(), relations)
            .due_to(author)
    };
    let series = virial_pressure_formula();
    let remark = "Al-Hamdi’s review gives no ⟨B⟩ or ⟨C⟩, so they come from IF97, and this model is not independent of it: \
                  ⟨S_k⟩ is the sum of ⟨n⟩(⟨τ⟩ − 0.5)ᴶ over the residual terms of region 2 with ⟨I⟩ = ⟨k⟩. A series \
                  cut this short fails in dense steam, and above 800 °C these sums are extrapolated.";
    vec![
        Model {
            equations: &["p*v = R*T"],
            remark: "⟨R⟩ is 0.461526 kJ/(kg·K), and ⟨T⟩ is absolute.",
            pressure: Some(PressureEquation::new(|t, v| Some(ideal_pressure(t, v)))),
            ..model(
                IDEAL_GAS,
                "Ideal gas",
                &CLAPEYRON,
                relations(|_, _| Ok(1.0), Some(["R*T/p", "1"])),
            )
        },
        Model {
            equations: &[
                "(p + a/v^2)*(v - b) = R*T",
                "a = 27*R^2*T_c^2/(64*p_c)",
                "b = R*T_c/(8*p_c)",
            ],
            remark: "⟨T_c⟩ is 647.096 K, ⟨p_c⟩ is 22.064 MPa and ⟨R⟩ is 0.461526 kJ/(kg·K). The vapour root is taken.",
            errata: &[ATTRACTION],
            pressure: Some(PressureEquation::new(van_der_waals_pressure)),
            ..model(
                "van-der-waals",
                "Van der Waals",
                &VAN_DER_WAALS,
                relations(van_der_waals, None),
            )
        },
        Model {
            borrows: true,
            equations: &["Z = 1 + B*(p/(R*T)) + (C - B^2)*(p/(R*T))^2", B, C],
            remark,
            ..model(
                "virial-pressure",
                "Virial in pressure",
                &KAMERLINGH_ONNES,
                relations(virial_pressure, Some([&format!("({series})*R*T/p"), &series])),
            )
        },
        Model {
            borrows: true,
            equations: &["Z = 1 + B/v + C/v^2", B, C],
            remark,
            pressure: Some(PressureEquation::new(virial_volume_pressure)),
            ..model(
                "virial-volume",
                "Virial in volume",
                &KAMERLINGH_ONNES,
                relations(virial_volume, None),
            )
        },
    ]
}
