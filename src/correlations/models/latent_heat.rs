//! Formulas for the latent heat alone.

use super::saturation_families::WHOLE_LINE;
use super::vapour_pressure::PERRY;
use crate::correlations::claim::FLUIDS_IN_GENERAL;
use crate::correlations::entry::Entry;
use crate::correlations::range::celsius;
use crate::correlations::{Claim, Model, Source};
use crate::if97::{T_CRITICAL, T_TRIPLE};
use crate::units::Property::LatentHeat;
use crate::units::unit::KJ_PER_KG;

static REGNAULT: Source = Source::second_hand(
    "Regnault’s formula",
    "No original was found. It is in Pérez and Romulus, Thermodynamique: fondements et applications.",
    "French Wikipedia",
);
static HENDERSON_SELLERS: Source = Source::second_hand(
    "Henderson-Sellers",
    "Henderson-Sellers, “A new formula for latent heat of vaporization of water as a function of temperature”, \
     Quarterly Journal of the Royal Meteorological Society 110, 1984.",
    "several programs",
);
static ROGERS_YAU: Source = Source::second_hand(
    "Rogers and Yau",
    "A fit to table 2.1 of R. R. Rogers and M. K. Yau, A Short Course in Cloud Physics, 3rd edition, 1989. The \
     book itself may not print it.",
    "a quotation of Wikipedia, and several programs",
);
static POLING: Source = Source::second_hand(
    "Poling, Prausnitz and O’Connell",
    "Poling, Prausnitz and O’Connell, The Properties of Gases and Liquids, 5th edition: a fit to the tables of \
     K. S. Pitzer and others, 1955.",
    "the Python library chemicals, and two programs",
);

fn pitzer() -> Model {
    let entry = Entry {
        id: "pitzer",
        name: "Pitzer",
        source: &POLING,
        lines: &[
            "x = 1 - T/647.096",
            "ω = 0.3443",
            "h_fg = 0.461526*647.096*(7.08*x^0.354 + 10.95*ω*x^0.456)",
        ],
        stated: Some((0.6 * T_CRITICAL, T_CRITICAL)),
        grid: (389.0, 647.0),
    };
    let model = entry.giving(LatentHeat, KJ_PER_KG);
    let claim = Claim::bound(LatentHeat, 5.0, "the notes of the library chemicals", &model.data[0]);
    Model {
        claims: vec![claim.on(FLUIDS_IN_GENERAL)],
        remark: "It estimates the latent heat of any fluid from its critical temperature and its acentric factor ⟨ω⟩.",
        ..model
    }
}

pub fn models() -> Vec<Model> {
    let regnault = Entry {
        id: "regnault",
        name: "Regnault",
        source: &REGNAULT,
        lines: &["h_fg = 3335 - 2.91*T"],
        stated: Some(celsius(100.0, 200.0)),
        grid: celsius(100.0, 200.0),
    };
    let henderson_sellers = Entry {
        id: "henderson-sellers",
        name: "Henderson-Sellers",
        source: &HENDERSON_SELLERS,
        lines: &["h_fg = 1918.46*(T/(T - 33.91))^2"],
        stated: None,
        grid: celsius(0.0, 40.0),
    };
    let rogers_yau = Entry {
        id: "rogers-yau",
        name: "Rogers–Yau",
        source: &ROGERS_YAU,
        lines: &["h_fg = 2500.8 - 2.36*t + 0.0016*t^2 - 0.00006*t^3"],
        stated: Some(celsius(-25.0, 40.0)),
        grid: celsius(0.0, 40.0),
    };
    let dippr = Entry {
        id: "dippr-106",
        name: "DIPPR 106",
        source: &PERRY,
        lines: &[
            "T_r = T/647.096",
            "h_fg = 52053*(1 - T_r)^(0.3199 - 0.212*T_r + 0.25795*T_r^2)/18.015268",
        ],
        stated: Some((T_TRIPLE, T_CRITICAL)),
        grid: WHOLE_LINE,
    };
    vec![
        regnault.giving(LatentHeat, KJ_PER_KG),
        henderson_sellers
            .giving(LatentHeat, KJ_PER_KG)
            .remarking("Made for weather, so Steamlab measures it from 0 to 40 °C."),
        rogers_yau.giving(LatentHeat, KJ_PER_KG),
        dippr
            .giving(LatentHeat, KJ_PER_KG)
            .remarking("The handbook gives J/mol. Dividing by the molar mass is Steamlab’s step."),
        pitzer(),
    ]
}
