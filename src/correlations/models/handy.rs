//! The latent heat of water from T alone, for 10 to 365 °C, and a straight line for 220 to 260 °C.

use crate::correlations::claim::Basis;
use crate::correlations::closed_form::{ClosedForm, FormulaUnits};
use crate::correlations::data_set::{DataSet, Observation};
use crate::correlations::range::{Range, celsius};
use crate::correlations::source::Source;
use crate::correlations::{Claim, Model, ModelPhase, Relation, Statistic};
use crate::units::Property::LatentHeat;
use crate::units::unit::{CELSIUS, KELVIN, KJ_PER_KG, MPA, Unit};
use std::sync::Arc;

pub static SOURCE: Source = Source {
    name: "Chem-Eng-Musings",
    kind: "A blog post on latent heat",
    citation: "Chem-Eng-Musings, “Handy equations to calculate Heat of Evaporation and Condensation of \
               Water/Steam”, 8 January 2019.",
    read_in: None,
    caveat: "",
    errata: &[],
};

/// In kJ/kg, with t in °C.
pub const FORMULA: &str = "193.1 - 10950*LN((374 - t)/647)*(374 - t)^0.785/(273 + t)";

fn model(
    id: &str,
    name: &str,
    span: (f64, f64),
    t: Unit,
    formula: &str,
    constants: &[(&str, f64)],
) -> Model {
    let units = FormulaUnits { t, p: MPA, result: KJ_PER_KG };
    let relations =
        vec![Relation::closed(ClosedForm::builtin(LatentHeat, formula, constants, units))];
    let range = Range::of_temperature(span);
    Model::published(id, name, &SOURCE, ModelPhase::Saturation, range, relations)
}

pub fn full_range() -> Model {
    model("handy", "Handy equation", celsius(10.0, 365.0), CELSIUS, FORMULA, &[])
        .claiming(&[0.15], Basis::Reconstructed)
}

fn linear() -> Model {
    let linear =
        model("handy-linear", "Handy line", celsius(220.0, 260.0), CELSIUS, "2924 - 4.84*t", &[]);
    let line = linear.data[0].clone();
    let observe = move |property| {
        let full = full_range();
        let from_full = |point: Observation| {
            Some(Observation { value: full.evaluate(property, point.t, point.p).ok()?, ..point })
        };
        line.observations(property).into_iter().filter_map(from_full).collect()
    };
    let against_full =
        DataSet::new("handy", "The handy equation every 5 K", "Handy equation", Arc::new(observe));
    let claim = |statistic| Claim {
        statistic,
        ..Claim::bound(LatentHeat, 0.12, "the source", &against_full).on(Basis::Reconstructed)
    };
    Model {
        remark: "The post says that the line stays within 0.12 % of its full equation. That can be read as a bound or \
                 as a mean, so both are checked.",
        claims: vec![claim(Statistic::Bound), claim(Statistic::Mean)],
        data: vec![against_full, linear.data[0].clone()],
        ..linear
    }
}

pub fn models() -> Vec<Model> {
    let formula = "R*T_c/M*(A*LN(1 - T/T_c)*(1 - T/T_c)^n/(T/T_c) + B)";
    let constants =
        [("A", -9.11), ("B", 0.646), ("n", 0.785), ("R", 8.31451), ("T_c", 647.15), ("M", 18.0)];
    let reduced = Model {
        remark: "The corresponding-states form behind the handy equation, with the post’s own ⟨R⟩ in kJ/(kmol·K), \
                 ⟨T_c⟩ in K and ⟨M⟩ in kg/kmol.",
        ..model(
            "handy-reduced",
            "Handy, reduced form",
            celsius(10.0, 365.0),
            KELVIN,
            formula,
            &constants,
        )
        .claiming(&[0.15], Basis::Reconstructed)
    };
    vec![full_range(), reduced, linear()]
}
