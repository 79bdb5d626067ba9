//! Formulas for the vapour pressure alone: those of weather, of handbooks, and rules of thumb.

use super::saturation_families::WHOLE_LINE;
use crate::correlations::claim::{FLUIDS_IN_GENERAL, Measure};
use crate::correlations::data_set::DataSet;
use crate::correlations::entry::Entry;
use crate::correlations::range::celsius;
use crate::correlations::{Claim, Model, Range, Source, Statistic};
use crate::if97::{T_CRITICAL, T_TRIPLE};
use crate::units::Property::{SaturationPressure, SaturationTemperature};
use crate::units::unit::{ATM, ATMOSPHERE, CELSIUS, HPA, KPA, MMHG, MPA, PA, Unit};
use std::sync::Arc;

static BUCK: Source = Source::second_hand(
    "Buck",
    "A. L. Buck, “New equations for computing vapor pressure and enhancement factor”, Journal of Applied \
     Meteorology 20, 1981, with his constants of 1996.",
    "Wikipedia and several programs",
);
static ALDUCHOV: Source = Source::second_hand(
    "Alduchov and Eskridge",
    "O. A. Alduchov and R. E. Eskridge, “Improved Magnus form approximation of saturation vapor pressure”, Journal \
     of Applied Meteorology 35, 1996.",
    "the R package phaselag, and several programs",
);
static TETENS: Source = Source::second_hand(
    "Tetens",
    "O. Tetens, “Über einige meteorologische Begriffe”, Zeitschrift für Geophysik 6, 1930.",
    "many programs",
);
static GOFF_GRATCH: Source = Source::second_hand(
    "Goff and Gratch",
    "J. A. Goff and S. Gratch, “Low-pressure properties of water from −160 to 212 °F”, Transactions of the \
     American Society of Heating and Ventilating Engineers, 1946.",
    "NCAR’s Aspen manual, and a transcription from Alduchov and Eskridge",
);
static HYLAND_WEXLER: Source = Source::second_hand(
    "Hyland and Wexler",
    "Hyland and Wexler, “Formulations for the thermodynamic properties of the saturated phases of H2O from \
     173.15 K to 473.15 K”, ASHRAE Transactions, 1983; also ASHRAE Handbook: Fundamentals, 2017.",
    "PsychroLib and several programs",
);
static HUANG: Source = Source::second_hand(
    "Huang",
    "J. Huang, “A simple accurate formula for calculating saturation vapor pressure of water and ice”, Journal of \
     Applied Meteorology and Climatology 57, 2018.",
    "the R package iemisc, and several programs",
);
static ANTOINE: Source = Source::second_hand(
    "Antoine",
    "C. Antoine, 1888, for the form. The constants are those known through Wikipedia.",
    "many programs",
);
static DUPERRAY: Source = Source::second_hand(
    "Duperray’s rule",
    "No original was found. It is in Taillet, Villain and Febvre, Dictionnaire de physique, 2013.",
    "French Wikipedia and R. Mauduit’s course notes",
);
static FOURTH_ROOT: Source = Source::second_hand(
    "Fourth-root rule",
    "A plant operator’s rule of thumb. No original was found.",
    "one post of 2018 on stillentropy.com",
);
static RANKINE: Source = Source::second_hand(
    "Rankine’s formula",
    "No original was found. The name is that used in French teaching.",
    "several programs and R. Mauduit’s course notes",
);
pub static PERRY: Source = Source::second_hand(
    "Perry’s Handbook",
    "Green and Perry, editors, Perry’s Chemical Engineers’ Handbook, 8th edition, 2007, tables 2-8 and 2-150.",
    "the Python library chemicals, and several programs",
);
static LEE_KESLER: Source = Source::second_hand(
    "Lee and Kesler",
    "B. I. Lee and M. G. Kesler, “A generalized thermodynamic correlation based on three-parameter corresponding \
     states”, AIChE Journal 21, 1975.",
    "the Python library chemicals, and Wikipedia",
);

const MAUDUIT: &str = "R. Mauduit’s course notes";
/// Antoine's constants count 760 mmHg to the atmosphere, exactly.
const TORR: Unit = {
    let mut unit = MMHG;
    unit.scale = ATMOSPHERE / 760.0;
    unit
};

fn for_weather() -> [Model; 4] {
    let buck = Entry {
        id: "buck",
        name: "Buck",
        source: &BUCK,
        lines: &["p_sat = 6.1121*EXP((18.678 - t/234.5)*t/(257.14 + t))"],
        stated: Some(celsius(0.0, 50.0)),
        grid: celsius(0.0, 50.0),
    };
    let magnus = Entry {
        id: "magnus",
        name: "Magnus",
        source: &ALDUCHOV,
        lines: &["p_sat = 610.94*EXP(17.625*t/(t + 243.04))"],
        stated: None,
        grid: celsius(0.0, 50.0),
    };
    let goff_gratch = Entry {
        id: "goff-gratch",
        name: "Goff–Gratch",
        source: &GOFF_GRATCH,
        lines: &[
            "y = 373.16/T",
            "L = -7.90298*(y - 1) + 5.02808*LOG10(y) - 1.3816E-7*(10^(11.344*(1 - 1/y)) - 1) \
             + 8.1328E-3*(10^(-3.49149*(y - 1)) - 1)",
            "p_sat = 1013.246*10^L",
        ],
        stated: Some(celsius(0.0, 100.0)),
        grid: celsius(0.0, 100.0),
    };
    [
        buck.giving(SaturationPressure, HPA),
        magnus.giving(SaturationPressure, PA).remarking("Made for weather. We could confirm no range or claim."),
        tetens(),
        goff_gratch.giving(SaturationPressure, HPA).remarking("It puts boiling at 373.16 K, as an older temperature scale did, and so is low throughout."),
    ]
}

fn tetens() -> Model {
    let entry = Entry {
        id: "tetens",
        name: "Tetens",
        source: &TETENS,
        lines: &["p_sat = 0.61078*EXP(17.27*t/(t + 237.3))"],
        stated: Some(celsius(0.0, 35.0)),
        grid: celsius(0.0, 35.0),
    };
    let model = entry.giving(SaturationPressure, KPA);
    let by = "Monteith and Unsworth, as Wikipedia quotes them";
    let claim = Claim::bound(SaturationPressure, 1.0, by, &model.data[0]);
    Model { claims: vec![Claim { measure: Measure::Pascals, ..claim }], ..model }
}

fn from_handbooks() -> [Model; 5] {
    let hyland_wexler = Entry {
        id: "hyland-wexler",
        name: "Hyland–Wexler",
        source: &HYLAND_WEXLER,
        lines: &[
            "p_sat = EXP(-5800.2206/T + 1.3914993 - 0.048640239*T + 4.1764768E-5*T^2 - 1.4452093E-8*T^3 \
             + 6.5459673*LN(T))",
        ],
        stated: Some(celsius(0.0, 200.0)),
        grid: celsius(0.0, 200.0),
    };
    let huang = Entry {
        id: "huang",
        name: "Huang",
        source: &HUANG,
        lines: &["p_sat = EXP(34.494 - 4924.99/(t + 237.1))/(t + 105)^1.57"],
        stated: Some(celsius(0.0, 100.0)),
        grid: celsius(0.0, 100.0),
    };
    let antoine_low = Entry {
        id: "antoine-low",
        name: "Antoine, low range",
        source: &ANTOINE,
        lines: &["p_sat = 10^(8.07131 - 1730.63/(233.426 + t))"],
        stated: Some(celsius(1.0, 100.0)),
        grid: celsius(1.0, 100.0),
    };
    let antoine_high = Entry {
        id: "antoine-high",
        name: "Antoine, high range",
        source: &ANTOINE,
        lines: &["p_sat = 10^(8.14019 - 1810.94/(244.485 + t))"],
        stated: Some(celsius(99.0, 374.0)),
        grid: celsius(99.0, 373.0),
    };
    let dippr = Entry {
        id: "dippr-101",
        name: "DIPPR 101",
        source: &PERRY,
        lines: &["p_sat = EXP(73.649 - 7258.2/T - 7.3037*LN(T) + 4.1653E-6*T^2)"],
        stated: Some((T_TRIPLE, T_CRITICAL)),
        grid: WHOLE_LINE,
    };
    [
        hyland_wexler.giving(SaturationPressure, PA),
        huang.giving(SaturationPressure, PA),
        antoine_low.giving(SaturationPressure, TORR),
        antoine_high.giving(SaturationPressure, TORR),
        dippr.giving(SaturationPressure, PA),
    ]
}

/// The part of a model's data between two temperatures.
fn between(model: &Model, id: &'static str, label: &str, span: (f64, f64)) -> DataSet {
    let range = Range::of_temperature(span);
    model.data[0].subset(id, label, Arc::new(move |point| range.contains(point.t, point.p)))
}

fn duperray() -> Model {
    let entry = Entry {
        id: "duperray",
        name: "Duperray’s rule",
        source: &DUPERRAY,
        lines: &["p_sat = (t/100)^4"],
        stated: Some(celsius(90.0, 300.0)),
        grid: celsius(90.0, 300.0),
    };
    let mut model = entry.giving(SaturationPressure, ATM);
    let middle = between(&model, "100-200", "IF97 from 100 to 200 °C", celsius(100.0, 200.0));
    model.claims = vec![
        Claim::bound(SaturationPressure, 7.7, MAUDUIT, &model.data[0]),
        Claim::bound(SaturationPressure, 5.0, "French Wikipedia in 2007", &middle),
    ];
    model.data.push(middle);
    model
}

fn fourth_root() -> Model {
    let entry = Entry {
        id: "fourth-root",
        name: "Fourth-root rule",
        source: &FOURTH_ROOT,
        lines: &["T_sat = 100*(10*p)^0.25"],
        stated: None,
        grid: celsius(100.0, 310.0),
    };
    let model = entry.giving(SaturationTemperature, CELSIUS);
    let claim =
        Claim::bound(SaturationTemperature, 2.0, "a post on stillentropy.com", &model.data[0]);
    Model {
        range: Range::default().with_pressure(0.1, 10.0),
        claims: vec![Claim { measure: Measure::PercentOfCelsius, ..claim }],
        remark: "10⟨p⟩ is the pressure in bar. Steamlab’s errors are percentages of the temperature in kelvin.",
        ..model
    }
}

fn rankine() -> Model {
    let entry = Entry {
        id: "rankine",
        name: "Rankine’s formula",
        source: &RANKINE,
        lines: &["p_sat = EXP(13.7 - 5120/T)"],
        stated: Some(celsius(5.0, 140.0)),
        grid: celsius(5.0, 140.0),
    };
    let model = entry.giving(SaturationPressure, ATM);
    Model {
        claims: vec![Claim::bound(SaturationPressure, 4.1, MAUDUIT, &model.data[0])],
        remark: "Some programs take the result as bar. The notes say atm, which fits better.",
        ..model
    }
}

fn lee_kesler() -> Model {
    const BY: &str = "Wikipedia, citing Reid, Prausnitz and Poling";
    let entry = Entry {
        id: "lee-kesler",
        name: "Lee–Kesler",
        source: &LEE_KESLER,
        lines: &[
            "T_r = T/647.096",
            "ω = 0.3443",
            "f_0 = 5.92714 - 6.09648/T_r - 1.28862*LN(T_r) + 0.169347*T_r^6",
            "f_1 = 15.2518 - 15.6875/T_r - 13.4721*LN(T_r) + 0.43577*T_r^6",
            "p_sat = 22.064*EXP(f_0 + ω*f_1)",
        ],
        stated: None,
        grid: WHOLE_LINE,
    };
    let mut model = entry.giving(SaturationPressure, MPA);
    let above = between(&model, "above-1-bar", "IF97 above 1 bar", (374.0, T_CRITICAL));
    let claim = |size, data| Claim::bound(SaturationPressure, size, BY, data).on(FLUIDS_IN_GENERAL);
    model.claims = vec![
        claim(10.0, &model.data[0]),
        Claim { statistic: Statistic::Mean, ..claim(2.0, &above) },
    ];
    model.data.push(above);
    model.remarking("It estimates the vapour pressure of any fluid from its critical point and its acentric factor ⟨ω⟩.")
}

pub fn models() -> Vec<Model> {
    let estimates = [duperray(), fourth_root(), rankine(), lee_kesler()];
    for_weather().into_iter().chain(from_handbooks()).chain(estimates).collect()
}
