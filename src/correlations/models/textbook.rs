//! The approximations that textbooks teach: for compressed liquid, moist air and the ideal gas.

use super::saturation_families::in_base_units;
use crate::correlations::data_set::DataSet;
use crate::correlations::entry::Entry;
use crate::correlations::range::celsius;
use crate::correlations::{Error, Model, ModelPhase, Range, Relation, Source};
use crate::fluid::KJ_PER_MJ;
use crate::if97::{Saturation, State};
use crate::units::Property::*;
use crate::units::unit::{KELVIN, KJ_PER_KG};

static TEXTBOOKS: Source = Source::second_hand(
    "Thermodynamics textbooks",
    "Common to textbooks of engineering thermodynamics.",
    "teaching pages and common usage",
);
static ASHRAE: Source = Source::second_hand(
    "ASHRAE Handbook",
    "ASHRAE Handbook: Fundamentals, 2017, chapter 1: the vapour’s term of equation 30.",
    "PsychroLib and many programs",
);
static NIST: Source = Source::second_hand(
    "NIST Chemistry WebBook",
    "NIST Chemistry WebBook (SRD 69), water in the gas phase.",
    "the Python library chemicals, and several programs",
);

const SHOMATE: [&str; 4] = [
    "z = T/1000",
    "M = 18.015268",
    "c_p = (30.092 + 6.832514*z + 6.793435*z^2 - 2.53448*z^3 + 0.082139/z^2)/M",
    "h = 2547.96 + 1000*(30.092*z + 6.832514*z^2/2 + 6.793435*z^3/3 - 2.53448*z^4/4 - 0.082139/z - 250.881 \
     + 241.8264)/M",
];

fn saturated_liquid_at(t: f64) -> Result<State, Error> {
    Saturation::at_temperature(t).map(|line| line.liquid).map_err(|_| Error::Undefined)
}

fn compressed_liquid(id: &str, name: &str, relations: Vec<Relation>) -> Model {
    let model =
        Model::published(id, name, &TEXTBOOKS, ModelPhase::Liquid, Range::default(), relations);
    Model { borrows: true, ..model.measured_on(DataSet::compressed_grid()) }
}

fn saturated_liquid() -> Model {
    let relation = |property| {
        Relation::computed(property, move |t, _| {
            saturated_liquid_at(t)?.get(property).ok_or(Error::Undefined)
        })
    };
    let relations = [Volume, InternalEnergy, Enthalpy, Entropy].map(relation).into();
    Model {
        equations: &["v = v_f", "u = u_f", "h = h_f", "s = s_f"],
        remark: "Takes the liquid as saturated at the same temperature. The saturated values are IF97’s.",
        ..compressed_liquid("saturated-liquid", "Taken as saturated", relations)
    }
}

fn pressure_corrected() -> Model {
    let enthalpy = |t, p: f64| {
        saturated_liquid_at(t)
            .map(|at| at.enthalpy() + KJ_PER_MJ * at.specific_volume() * (p - at.pressure()))
    };
    let relations = vec![Relation::computed(Enthalpy, enthalpy)];
    Model {
        equations: &["h = h_f + v_f*(p - p_sat)"],
        remark: "Adds the work of compression to IF97’s saturated liquid. That helps in cool water, but in hot water \
                 it is worse than ⟨h⟩ = ⟨h_f⟩.",
        ..compressed_liquid("pressure-corrected", "Saturated, plus vΔp", relations)
    }
}

fn shomate() -> Model {
    let span = (500.0, 1700.0);
    let relations = in_base_units(&SHOMATE, KELVIN, &[Enthalpy, IsobaricHeatCapacity]);
    Model::published("shomate", "Shomate, ideal gas", &NIST, ModelPhase::Vapour, Range::of_temperature(span), relations)
        .measured_on(DataSet::isobar(0.001, span))
        .remarking(
            "Steam as an ideal gas, so it leaves out the effect of pressure. The source counts per mole and from \
             25 °C. The molar mass ⟨M⟩, and the 2547.96 kJ/kg that moves ⟨h⟩ to the zero of steam tables, are Steamlab’s.",
        )
}

pub fn models() -> Vec<Model> {
    let constant_cp = Entry {
        id: "constant-cp",
        name: "Constant specific heat",
        source: &TEXTBOOKS,
        lines: &["h_f = 4.18*t"],
        stated: None,
        grid: celsius(1.0, 100.0),
    };
    let psychrometric = Entry {
        id: "psychrometric",
        name: "Moist-air formula",
        source: &ASHRAE,
        lines: &["h_g = 2501 + 1.86*t"],
        stated: None,
        grid: celsius(0.0, 50.0),
    };
    vec![
        saturated_liquid(),
        pressure_corrected(),
        constant_cp.giving(LiquidEnthalpy, KJ_PER_KG).remarking("4.18 kJ/(kg·K) is the customary value, from no one source."),
        psychrometric.giving(VapourEnthalpy, KJ_PER_KG).remarking("Made for the vapour in moist air. It also serves as ⟨h⟩ of vapour at any low pressure."),
        shomate(),
    ]
}
