//! v and Z of the vapour from the cubic equations of state, and from Pitzer's second virial coefficient.

use super::equations_of_state::{ideal_pressure, relations};
use crate::correlations::relation::PressureEquation;
use crate::correlations::{Model, ModelPhase, Range, Relation, Source};
use crate::if97::{P_CRITICAL, T_CRITICAL};
use crate::units::Property::{Compressibility, Volume};
use crate::units::unit::{KELVIN, M3_PER_KG, MPA, NONE};

/// Water's acentric factor.
const OMEGA: f64 = 0.3443;

static REDLICH_KWONG: Source = Source::second_hand(
    "Redlich and Kwong",
    "O. Redlich and J. N. S. Kwong, “On the thermodynamics of solutions. V”, Chemical Reviews 44, 1949.",
    "the Python library thermo",
);
static SOAVE: Source = Source::second_hand(
    "Soave",
    "G. Soave, “Equilibrium constants from a modified Redlich-Kwong equation of state”, Chemical Engineering \
     Science 27, 1972.",
    "the Python library thermo",
);
static PENG_ROBINSON: Source = Source::second_hand(
    "Peng and Robinson",
    "D.-Y. Peng and D. B. Robinson, “A new two-constant equation of state”, Industrial & Engineering Chemistry \
     Fundamentals 15, 1976.",
    "the Python library thermo",
);
static SMITH_VAN_NESS: Source = Source::second_hand(
    "Smith and Van Ness",
    "Smith and Van Ness, Introduction to Chemical Engineering Thermodynamics, 4th edition, 1987.",
    "the Python library chemicals, and several programs",
);

/// The largest real root of Z³ + c₂Z² + c₁Z + c₀, by Cardano's and Viète's formulas.
fn largest_root([c2, c1, c0]: [f64; 3]) -> f64 {
    let shift = c2 / 3.0;
    let q = shift * shift - c1 / 3.0;
    let r = shift * (shift * shift - 0.5 * c1) + 0.5 * c0;
    let discriminant = r * r - q * q * q;
    if discriminant < 0.0 {
        let angle = (-r / (q * q.sqrt())).clamp(-1.0, 1.0).acos();
        return 2.0 * q.sqrt() * (angle / 3.0).cos() - shift;
    }
    let a = -(r + discriminant.sqrt().copysign(r)).cbrt();
    a + if a == 0.0 { 0.0 } else { q / a } - shift
}

/// Soave's factor on the attraction, for a slope that follows from the acentric factor.
fn alpha(slope: f64, tr: f64) -> f64 {
    (1.0 + slope * (1.0 - tr.sqrt())).powi(2)
}

/// A cubic at one T and p: Z = 1/(1 − B/Z) − A·Z/(Z² + u·B·Z + w·B²).
struct Cubic {
    /// The attraction A and the covolume B, without dimensions.
    a: f64,
    b: f64,
    /// These two tell one family of cubics from another.
    u: f64,
    w: f64,
}

impl Cubic {
    fn compressibility(&self) -> f64 {
        let Self { a, b, u, w } = *self;
        largest_root([
            (u - 1.0) * b - 1.0,
            a - u * b + (w - u) * b * b,
            -b * (a + w * b * (1.0 + b)),
        ])
    }

    /// There is none for a volume that is smaller than the covolume.
    fn pressure(cubic_at: fn(f64, f64) -> Self, t: f64, v: f64) -> Option<f64> {
        let ideal = ideal_pressure(t, v);
        let Self { a, b, u, w } = cubic_at(t, ideal);
        (b < 1.0).then(|| ideal * (1.0 / (1.0 - b) - a / (1.0 + u * b + w * b * b)))
    }
}

/// Redlich and Kwong's cubic, with a factor on the attraction.
fn redlich_kwong_with(alpha: f64, tr: f64, pr: f64) -> Cubic {
    Cubic { a: 0.42748 * alpha * pr / (tr * tr), b: 0.08664 * pr / tr, u: 1.0, w: 0.0 }
}

fn redlich_kwong(t: f64, p: f64) -> Cubic {
    let tr = t / T_CRITICAL;
    redlich_kwong_with(1.0 / tr.sqrt(), tr, p / P_CRITICAL)
}

fn soave(t: f64, p: f64) -> Cubic {
    let tr = t / T_CRITICAL;
    let slope = 0.48 + 1.574 * OMEGA - 0.176 * OMEGA * OMEGA;
    redlich_kwong_with(alpha(slope, tr), tr, p / P_CRITICAL)
}

fn peng_robinson(t: f64, p: f64) -> Cubic {
    let (tr, pr) = (t / T_CRITICAL, p / P_CRITICAL);
    let slope = 0.37464 + 1.54226 * OMEGA - 0.26992 * OMEGA * OMEGA;
    Cubic { a: 0.45724 * alpha(slope, tr) * pr / (tr * tr), b: 0.0778 * pr / tr, u: 2.0, w: -1.0 }
}

const PITZER_ABBOTT: [&str; 5] = [
    "T_r = T/647.096",
    "p_r = p/22.064",
    "ω = 0.3443",
    "Z = 1 + (0.083 - 0.422/T_r^1.6 + ω*(0.139 - 0.172/T_r^4.2))*p_r/T_r",
    "v = Z*0.000461526*T/p",
];

pub fn models() -> Vec<Model> {
    const CUBIC: &str = "Z^3 - Z^2 + (A - B - B^2)*Z - A*B = 0";
    const COVOLUME: &str = "B = 0.08664*p_r/T_r";
    let model = |id, name, source, relations| {
        Model::published(id, name, source, ModelPhase::Vapour, Range::default(), relations)
    };
    let cubic = |id, name, source, cubic_at: fn(f64, f64) -> Cubic, equations| Model {
        equations,
        pressure: Some(PressureEquation::new(move |t, v| Cubic::pressure(cubic_at, t, v))),
        remark: "⟨Z⟩ is the largest root, and ⟨v⟩ = ⟨ZRT⟩/⟨p⟩. The reduced ⟨T_r⟩ is ⟨T⟩/647.096 K and ⟨p_r⟩ is \
                 ⟨p⟩/22.064 MPa. Water’s acentric factor ⟨ω⟩ is 0.3443.",
        ..model(id, name, source, relations(move |t, p| Ok(cubic_at(t, p).compressibility()), None))
    };
    let gives = [(Volume, M3_PER_KG), (Compressibility, NONE)];
    vec![
        cubic(
            "redlich-kwong",
            "Redlich–Kwong",
            &REDLICH_KWONG,
            redlich_kwong,
            &[CUBIC, "A = 0.42748*p_r/T_r^2.5", COVOLUME],
        ),
        cubic(
            "soave",
            "Soave",
            &SOAVE,
            soave,
            &[
                CUBIC,
                "A = 0.42748*p_r/T_r^2*(1 + (0.48 + 1.574*ω - 0.176*ω^2)*(1 - SQRT(T_r)))^2",
                COVOLUME,
            ],
        ),
        cubic(
            "peng-robinson",
            "Peng–Robinson",
            &PENG_ROBINSON,
            peng_robinson,
            &[
                "Z^3 + (B - 1)*Z^2 + (A - 2*B - 3*B^2)*Z + B^3 + B^2 - A*B = 0",
                "A = 0.45724*p_r/T_r^2*(1 + (0.37464 + 1.54226*ω - 0.26992*ω^2)*(1 - SQRT(T_r)))^2",
                "B = 0.0778*p_r/T_r",
            ],
        ),
        model(
            "pitzer-abbott",
            "Pitzer–Abbott",
            &SMITH_VAN_NESS,
            Relation::of_lines(&PITZER_ABBOTT, [KELVIN, MPA], &gives),
        )
        .remarking("The second virial coefficient of any gas, from its acentric factor ⟨ω⟩."),
    ]
}
