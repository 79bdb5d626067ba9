use super::*;
use crate::testing::reference;

use crate::app::link::params;
use crate::if97::{PAIRS, Phase};
use crate::testing::assert_prints;

fn calculate(query: &str) -> StateForm {
    StateForm::new(&params(query), Notation::default())
}

#[test]
fn opens_on_a_sensible_state() {
    assert_prints(calculate("").states[0].specific_volume(), reference("v at 300 °C, 1 MPa"));
    assert_eq!(calculate("P=3MPa&t=300K").states, calculate("T=300K&p=3MPa").states);
    assert_eq!(calculate("p=2").pair(), (Temperature, Pressure));
}

#[test]
fn rounding_never_picks_a_phase() {
    for query in ["T=100&p=0.101418", "T=179.886&p=1", "T=0.01&p=611.657Pa", "T=500K&p=2.63889776"]
    {
        let given = calculate(query);
        assert!(given.states.is_empty() && given.boiling.is_some(), "{query}");
    }
    assert_eq!(calculate("T=100&p=0.1014181").states[0].phase(), Phase::Liquid);
    let liquid = format!("p=1&s={}", reference("sf at 1 MPa"));
    assert_eq!(calculate(&liquid).states[0].quality(), Some(0.0));
    assert_eq!(calculate("T=100&p=0.101418&quality=25%").states[0].quality(), Some(0.25));
    assert!(calculate("T=100&p=0.101418&quality=25").quality_error.is_some());
    assert_eq!(calculate("T=647.096K&p=22.064").states[0].phase(), Phase::Critical);
}

#[test]
fn refusals_stand_where_the_fault_is() {
    assert!(
        calculate("T=20&p=2000bar").inputs[1].error.as_ref().unwrap().message.contains("1000 bar")
    );
    assert_eq!(
        calculate("T=20&p=1,013 bar").inputs[1].error.as_ref().unwrap().readings,
        ["1.013 bar", "1013 bar"]
    );
    assert!(calculate("v=1&s=7").refusal.unwrap().contains("not offered"));
    assert!(calculate("T=1&p=2&h=3").refusal.unwrap().contains("more than two"));
}

#[test]
fn switching_the_pair_keeps_the_state() {
    for query in [
        "",
        "T=300K&p=8MPa",
        "p=1bar&x=0.3",
        "p=17&x=1",
        "T=7&p=1bar",
        "T=350&p=20",
        "T=800&p=5",
        "T=1500&p=2",
        "T=0&p=100",
    ] {
        for notation in [Notation::default(), Notation::default().with(Some("US"), None)] {
            let original = StateForm::new(&params(query), notation);
            let state = original.states[0];
            for pair in
                PAIRS.iter().copied().filter(|pair| pair.1 != Quality || state.quality().is_some())
            {
                let switched = StateForm::new(&original.switched(pair), notation);
                assert_eq!(switched.pair(), pair);
                assert!(
                    switched.states[switched.pick].is_within(&state, 1e-8, 1e-8),
                    "{query} as {pair:?}"
                );
            }
        }
    }
}

#[test]
fn a_switch_that_cannot_keep_the_state_loses_nothing() {
    let notation = Notation::default();
    let switch = |from: &StateForm, pair| StateForm::new(&from.switched(pair), notation);
    let saturated = switch(&calculate("T=450&p=8"), (Pressure, Quality));
    assert_eq!((saturated.states[0].pressure(), saturated.states[0].quality()), (8.0, Some(1.0)));
    assert_eq!(switch(&saturated, (Temperature, Pressure)).states, calculate("T=450&p=8").states);
    assert_eq!(
        switch(&calculate("T=500&p=30"), (Temperature, Quality)).states[0].phase(),
        Phase::Critical
    );
    assert_eq!(
        switch(&calculate("T=&p=8 bar"), (Pressure, Property::Enthalpy)).params().query(),
        "p=8%20bar&h="
    );
    assert_eq!(
        switch(&calculate("T=100&x=0"), (Property::Volume, Property::InternalEnergy)).states[0]
            .quality(),
        Some(0.0)
    );
}

#[test]
fn a_carried_value_has_all_its_digits() {
    let liquid = calculate("p=75kPa&x=0");
    let pumped =
        liquid.beside(&liquid.switched((Pressure, Property::Entropy)).with("p", "3 MPa")).states[0];
    assert!((pumped.entropy() - liquid.states[0].entropy()).abs() < 1e-14);
    assert_prints(pumped.enthalpy() - liquid.states[0].enthalpy(), reference("pump: work"));
}

#[test]
fn new_units_keep_the_state() {
    for query in [
        "T=300&p=1",
        "T=100&p=0.101418&quality=0.3",
        "p=1&s=2.13843",
        "T=300K&h=120&pick=2",
        "T=40K superheat&p=5barg&atm=90",
    ] {
        let before = calculate(query).current().unwrap();
        for system in crate::units::notation::SYSTEMS {
            let given =
                StateForm::new(&params(query), Notation::default().with(Some(system.id), None));
            let after = given.beside(&given.converted(&params(query)));
            assert!(
                after.current().unwrap().is_within(&before, 1e-10, 1e-9),
                "{query} in {}",
                system.id
            );
            assert_eq!(
                after.inputs[1].typed.unwrap().unit.symbol,
                given.notation.unit_of(after.pair().1).symbol
            );
        }
    }
}

#[test]
fn superheat_and_the_atmosphere() {
    assert_prints(
        calculate("T=40 K superheat&p=2.1 MN/m2").states[0].enthalpy(),
        reference("h at 2.1 MPa, 40 K of superheat"),
    );
    assert_prints(
        calculate("T=72 °F of superheat&p=2.1").states[0].enthalpy(),
        reference("h at 2.1 MPa, 40 K of superheat"),
    );
    assert_eq!(calculate("T=0 K subcooled&p=2.1").states[0].quality(), Some(0.0));
    assert!(
        calculate("T=40 K superheat&h=3000").inputs[0]
            .error
            .as_ref()
            .unwrap()
            .message
            .contains("pressure")
    );
    let high = calculate("T=200&p=9.2 barg&atm=0.8 bar");
    assert!(high.uses_atmosphere && high.states[0].pressure() == 1.0);
    assert!(
        calculate("T=200&p=9 barg&atm=1013").states.is_empty()
            && !calculate("T=200&p=1").uses_atmosphere
    );
}

#[test]
fn arrows_and_sliders_keep_the_typed_unit() {
    let inputs = calculate("T=300K&p=1 bar").inputs;
    assert_eq!(
        [inputs[0].stepped(10.0), inputs[1].stepped(1.0), inputs[1].stepped(-1.0)]
            .map(Option::unwrap),
        ["310 K", "1.1 bar", "0.99 bar"]
    );
    assert_eq!(inputs[1].slid_to(inputs[1].slider().unwrap()).unwrap(), "1 bar");
}

#[test]
fn a_switch_below_the_triple_point_carries_the_state_or_remembers_it() {
    let over_ice = StateForm::read(
        &params("T=-10&x=1"),
        Notation::default(),
        PlusMinus::Taken,
        Standards::All,
    );
    let by_pressure = over_ice.beside(&over_ice.switched((Pressure, Quality)));
    let typed = by_pressure.inputs[0].typed.unwrap();
    assert_prints(1e6 * typed.base(), reference("sublimation at -10 °C, in Pa"));
    assert_eq!((typed.unit.symbol, by_pressure.switch_remark()), ("Pa", None));

    let lost = over_ice.beside(&over_ice.switched((Property::Enthalpy, Property::Entropy)));
    assert!(lost.switch_remark().unwrap().contains("choose “T and x”"));
    assert_eq!(lost.switched((Temperature, Quality)), over_ice.params());
}

#[test]
fn an_uncertainty_is_refused_unless_the_page_takes_it_and_follows_its_value() {
    let keys = params("T=200 ± 1&p=1 MPa ± 0.5 %25");
    let refused = StateForm::new(&keys, Notation::default());
    assert!(refused.inputs[0].error.as_ref().unwrap().message.contains("Calculator"));

    let given = StateForm::read(
        &keys,
        Notation::default().with(Some("US"), None),
        PlusMinus::Taken,
        Standards::All,
    );
    let converted = given.beside(&given.converted(&keys));
    assert_eq!(converted.inputs[0].text, "392 °F ± 1.8");
    for (before, after) in given.inputs.iter().zip(&converted.inputs) {
        assert!((after.uncertainty().unwrap() / before.uncertainty().unwrap() - 1.0).abs() < 1e-5);
    }
}
