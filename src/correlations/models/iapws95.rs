//! IAPWS-95 as an entry of the catalogue, where its distance from IF97 is IF97's own error.

use super::saturation_families::WHOLE_LINE;
use crate::correlations::data_set::DataSet;
use crate::correlations::model::{Origin, SaturationPart};
use crate::correlations::relation::PressureEquation;
use crate::correlations::{Error, Model, ModelPhase, Range, Relation, Source};
use crate::iapws95::helmholtz::Trial;
use crate::iapws95::{self, Branch, Saturation};
use crate::ice::Curve;
use crate::if97::regions::single_phase;
use crate::if97::{RHO_CRITICAL, State, T_CRITICAL, T_TRIPLE};
use crate::units::Property::{self, *};

static SOURCE: Source = Source {
    name: "IAPWS-95",
    kind: "A standard",
    citation: "IAPWS R6-95(2018), Revised Release on the IAPWS Formulation 1995; W. Wagner and A. Pruß, Journal of \
               Physical and Chemical Reference Data 31, 2002. Its coefficients come from public implementations, and \
               reproduce the release’s check values.",
    read_in: None,
    caveat: "",
    errata: &[],
};

const OF_SATURATION: [Property; 11] = [
    SaturationTemperature,
    SaturationPressure,
    LiquidVolume,
    VapourVolume,
    LiquidInternalEnergy,
    VapourInternalEnergy,
    LiquidEnthalpy,
    VapourEnthalpy,
    LatentHeat,
    LiquidEntropy,
    VapourEntropy,
];

/// The two standards' saturation lines differ a little. Between them, IF97's phase is the one compared.
fn in_phase_of(property: Property, state: &State) -> Option<f64> {
    let branch = if state.is_vapour() { Branch::Vapour } else { Branch::Liquid };
    iapws95::State::on_branch(state.temperature(), state.pressure(), branch)?.get(property)
}

fn of_state(property: Property) -> Relation {
    let at = move |t, p| {
        let value = match single_phase(t, p) {
            Some(state) => in_phase_of(property, &state),
            None => iapws95::State::from_temperature_pressure(t, p)
                .ok()
                .and_then(|state| state.get(property)),
        };
        value.ok_or(Error::Undefined)
    };
    Relation::computed(property, at)
        .by_phase(move |state| in_phase_of(property, state).ok_or(Error::Undefined))
}

fn of_saturation(property: Property) -> Relation {
    Relation::computed(property, move |t, p| {
        let line = if property == SaturationTemperature {
            Saturation::at_pressure(p)
        } else {
            Saturation::at_temperature(t)
        };
        line.ok().and_then(|line| line.get(property)).ok_or(Error::Undefined)
    })
}

/// That of one phase, even where this standard's dome is a little wider than IF97's.
fn pressure(t: f64, v: f64) -> Option<f64> {
    Some(Trial::new(t, 1.0 / (v * RHO_CRITICAL)).fluid().p)
}

pub fn models() -> Vec<Model> {
    let relations = Property::THERMODYNAMIC
        .map(of_state)
        .into_iter()
        .chain(OF_SATURATION.map(of_saturation))
        .collect();
    let range = Range::of_temperature((Curve::MeltingIh.temperatures().0, iapws95::T_MAX))
        .with_pressure(0.0, iapws95::P_MAX);
    vec![Model {
        origin: Origin::Standard,
        pressure: Some(PressureEquation::new(pressure)),
        saturation: Some(SaturationPart {
            range: Range::of_temperature((T_TRIPLE, T_CRITICAL)),
            data: vec![DataSet::saturation_line(WHOLE_LINE, 1.0)],
        }),
        remark: "This is no short formula, but the scientific standard: one equation of 64 terms, to which IF97 was \
                 fitted. So the difference shown is IF97’s own error, with the sign reversed. It jumps where IF97 \
                 changes from the equation of one region to that of the next.",
        ..Model::published(
            iapws95::IAPWS95,
            "IAPWS-95 standard",
            &SOURCE,
            ModelPhase::Fluid,
            range,
            relations,
        )
    }]
}
