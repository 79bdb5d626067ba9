//! The volume and the viscosity of liquid water, from its temperature alone.

use super::saturation_families::WHOLE_LINE;
use crate::correlations::claim::Basis;
use crate::correlations::data_set::DataSet;
use crate::correlations::entry::Entry;
use crate::correlations::range::celsius;
use crate::correlations::{Claim, Model, Source};
use crate::units::Property::{LiquidVolume, Viscosity, Volume};
use crate::units::unit::{ATMOSPHERE, M3_PER_KG, PA_S};

/// The pressure, in MPa, up to which a formula for one atmosphere counts as in its range.
const NEAR_ATMOSPHERIC: f64 = 0.11;

static KELL: Source = Source::second_hand(
    "Kell",
    "G. S. Kell, “Density, thermal expansivity, and compressibility of liquid water from 0° to 150 °C”, Journal of \
     Chemical and Engineering Data 20, 1975.",
    "four programs, one of which cites the CRC Handbook",
);
static TANAKA: Source = Source::second_hand(
    "Tanaka and others",
    "M. Tanaka, G. Girard, R. Davis, A. Peuto and N. Bignell, “Recommended table for the density of water between \
     0 °C and 40 °C based on recent experimental reports”, Metrologia 38, 2001.",
    "ChemPy and another program",
);
static RACKETT: Source = Source::second_hand(
    "Rackett",
    "H. G. Rackett, “Equation of state for saturated liquids”, Journal of Chemical and Engineering Data 15, 1970.",
    "the Python library chemicals for the form, and ChemSep’s data",
);
static VOGEL: Source = Source::second_hand(
    "Vogel",
    "H. Vogel, 1921, for the form. The origin of the constants could not be confirmed.",
    "GEOPHIRES and other programs",
);
static KESTIN: Source = Source::second_hand(
    "Kestin, Sokolov and Wakeham",
    "J. Kestin, M. Sokolov and W. A. Wakeham, “Viscosity of liquid water in the range −8 °C to 150 °C”, Journal of \
     Physical and Chemical Reference Data 7, 1978.",
    "the paper’s abstract and several programs",
);
static PATEK: Source = Source::second_hand(
    "Pátek and others",
    "J. Pátek, J. Hrubý, J. Klomfar, M. Součková and A. H. Harvey, “Reference correlations for thermophysical \
     properties of liquid water at 0.1 MPa”, Journal of Physical and Chemical Reference Data 38, 2009; also IAPWS \
     SR6-08(2011).",
    "the Python library iapws, and several programs",
);

/// A model that is stated for one pressure near the atmosphere's, and is measured there.
fn at_pressure(model: Model, p: f64, grid: (f64, f64)) -> Model {
    Model {
        range: model.range.with_pressure(0.0, NEAR_ATMOSPHERIC),
        remark: "Stated for atmospheric pressure. A liquid hardly feels less than that, so Steamlab counts any \
                 pressure up to 0.11 MPa as in range.",
        ..model.measured_on(DataSet::isobar(p, grid))
    }
}

fn volumes() -> [Model; 3] {
    let below_boiling = celsius(0.0, 99.0);
    let cool = celsius(0.0, 40.0);
    let kell = Entry {
        id: "kell",
        name: "Kell",
        source: &KELL,
        lines: &[
            "ρ = (999.83952 + 16.945176*t - 7.9870401E-3*t^2 - 46.170461E-6*t^3 + 105.56302E-9*t^4 \
             - 280.54253E-12*t^5)/(1 + 16.87985E-3*t)",
            "v = 1/ρ",
        ],
        stated: Some(celsius(0.0, 150.0)),
        grid: below_boiling,
    };
    let tanaka = Entry {
        id: "tanaka",
        name: "Tanaka",
        source: &TANAKA,
        lines: &[
            "ρ = 999.97495*(1 - (t - 3.983035)^2*(t + 301.797)/(522528.9*(t + 69.34881)))",
            "v = 1/ρ",
        ],
        stated: Some(cool),
        grid: cool,
    };
    let rackett = Entry {
        id: "rackett",
        name: "Rackett",
        source: &RACKETT,
        lines: &["Z_c = 0.229", "v_f = 0.461526*647.096/22064*Z_c^(1 + (1 - T/647.096)^(2/7))"],
        stated: None,
        grid: WHOLE_LINE,
    };
    [
        at_pressure(kell.giving(Volume, M3_PER_KG), ATMOSPHERE, below_boiling),
        at_pressure(tanaka.giving(Volume, M3_PER_KG), ATMOSPHERE, cool),
        rackett
            .giving(LiquidVolume, M3_PER_KG)
            .remarking("It estimates the volume of any liquid from its critical point."),
    ]
}

fn viscosities() -> [Model; 3] {
    let below_boiling = celsius(0.0, 99.0);
    let vogel = Entry {
        id: "vogel",
        name: "Vogel",
        source: &VOGEL,
        lines: &["μ = 2.414E-5*10^(247.8/(T - 140))"],
        stated: Some(celsius(0.0, 370.0)),
        grid: celsius(0.0, 370.0),
    };
    let kestin = Entry {
        id: "kestin",
        name: "Kestin",
        source: &KESTIN,
        lines: &[
            "d = 20 - t",
            "μ = 1.002E-3*10^(d/(t + 96)*(1.2378 - 1.303E-3*d + 3.06E-6*d^2 + 2.55E-8*d^3))",
        ],
        stated: Some(celsius(-8.0, 150.0)),
        grid: celsius(0.0, 150.0),
    };
    let patek = Entry {
        id: "patek",
        name: "Pátek",
        source: &PATEK,
        lines: &[
            "y = T/300",
            "μ = 1E-6*(280.68*y^(-1.9) + 511.45*y^(-7.7) + 61.131*y^(-19.6) + 0.45903*y^(-40))",
        ],
        stated: Some((253.15, 383.15)),
        grid: below_boiling,
    };
    let mut vogel = vogel.giving(Viscosity, PA_S);
    vogel.claims.push(Claim::bound(Viscosity, 2.5, "GEOPHIRES and other programs", &vogel.data[0]));
    let mut kestin = kestin.giving(Viscosity, PA_S);
    let claim = Claim::bound(Viscosity, 0.2, "the paper’s abstract", &kestin.data[0]);
    kestin.claims.push(claim.on(Basis::NotComparable("claimed against the measurements of 1978")));
    [vogel, kestin, at_pressure(patek.giving(Viscosity, PA_S), 0.1, below_boiling)]
}

pub fn models() -> Vec<Model> {
    volumes().into_iter().chain(viscosities()).collect()
}
