//! What a Rust user does beyond solving a state.

mod common;

use common::*;
use steamlab::correlations::{
    Catalogue, ClosedForm, DefinitionError, Error, Model, ModelPhase, Range, Relation,
};
use steamlab::if97::{self, PAIRS, Saturation, solve};
use steamlab::units::Property::{self, *};

const UNITS: [&str; 3] = ["°C", "MPa", "kJ/kg"];

#[test]
fn exactly_the_listed_pairs_are_solved() {
    let wet = Saturation::at_pressure(1.0).unwrap().with_quality(0.5).unwrap();
    for (a, b) in Property::all().flat_map(|a| Property::all().map(move |b| (a, b))) {
        let state = if [a, b].contains(&Quality) { wet } else { at(600.0, 2.0) };
        let input = |property| (property, state.get(property).unwrap_or(1.0));
        let solved = solve(input(a), input(b));
        if PAIRS.contains(&(a, b)) || PAIRS.contains(&(b, a)) {
            let is_it =
                |found: &if97::State| (found.enthalpy() / state.enthalpy() - 1.0).abs() < 1e-8;
            assert!(solved.is_ok_and(|states| states.iter().any(is_it)), "{a:?} {b:?}");
        } else {
            assert_eq!(solved, Err(if97::Error::UnsupportedPair(a, b)));
        }
    }
}

/// The first check state of IAPWS R7-97.
#[test]
fn accessors_give_the_check_values() {
    let state = at(300.0, 3.0);
    assert_prints(state.specific_volume(), "0.00100215168");
    assert_prints(state.internal_energy(), "112.324818");
    assert_prints(state.enthalpy(), "115.331273");
    assert_prints(state.entropy(), "0.392294792");
    assert_prints(state.isobaric_heat_capacity().unwrap(), "4.17301218");
    assert_prints(state.speed_of_sound().unwrap(), "1507.73921");
}

#[test]
fn a_liquid_formula_is_measured_on_liquid() {
    let form = ClosedForm::parse(Enthalpy, "4.19*t", &[], UNITS).unwrap();
    let range = Range::default().with_temperature(293.15, 473.15).with_pressure(0.1, 0.2);
    let model = Model::own("mine", "Mine", ModelPhase::Liquid, range, vec![Relation::closed(form)])
        .unwrap();
    // The range reaches into steam, where the formula would be 80 % low.
    assert!(model.measured_error(Enthalpy).unwrap().worst.abs() < 1.0);
    assert_eq!(
        model.evaluate_in_range(Enthalpy, 450.0, 0.1),
        Err(Error::WrongPhase(ModelPhase::Liquid))
    );
    assert_eq!(model.error_at(Enthalpy, &at(450.0, 0.1)), None);
}

#[test]
fn a_model_that_makes_no_sense_is_refused() {
    let relation = || vec![Relation::computed(LatentHeat, |_, _| Ok(2000.0))];
    let own = |id, phase, range, relations| Model::own(id, "Mine", phase, range, relations);
    let refusal = |phase, range, relations| own("mine", phase, range, relations).unwrap_err();
    let mismatch =
        DefinitionError::PhaseMismatch { phase: ModelPhase::Vapour, property: LatentHeat };
    assert_eq!(refusal(ModelPhase::Vapour, Range::default(), relation()), mismatch);
    assert_eq!(
        refusal(ModelPhase::Saturation, Range::default(), vec![]),
        DefinitionError::NoRelations
    );
    let backwards = Range::default().with_temperature(400.0, 300.0);
    assert_eq!(refusal(ModelPhase::Saturation, backwards, relation()), DefinitionError::EmptyRange);
    let twin = own("handy", ModelPhase::Saturation, Range::default(), relation()).unwrap();
    assert_eq!(Catalogue::standard().add(twin), Err(DefinitionError::IdTaken("handy".to_owned())));
    let unset = ClosedForm::parse(LatentHeat, "a - b*t", &[("a", 2501.0)], UNITS);
    assert_eq!(unset, Err(DefinitionError::MissingConstant("b".to_owned())));
}

#[test]
fn a_model_of_saturation_refuses_states_off_the_line_and_out_of_range() {
    let catalogue = Catalogue::standard();
    let handy = |t, p| catalogue.get("handy").unwrap().evaluate_in_range(LatentHeat, t, p);
    assert_prints(handy(473.15, 1.555).unwrap(), reference("handy at 200 °C"));
    assert_eq!(handy(473.15, 1.0), Err(Error::WrongPhase(ModelPhase::Saturation)));
    assert_eq!(handy(278.15, 0.000_872_6), Err(Error::OutOfRange(Temperature)));
}

#[test]
fn a_batch_does_not_let_rounding_pick_the_phase() {
    let output = steamlab::tables::batch(b"p (MPa),s (kJ/kgK)\n1,2.13843\n", &[]).unwrap();
    assert!(output.csv.contains("Saturated liquid"));
    let file = format!("T (C),p (MPa)\n100,{}\n", reference("psat at 100 °C"));
    let output = steamlab::tables::batch(file.as_bytes(), &[]).unwrap();
    assert!(output.csv.contains("Give the quality"));
}

#[test]
fn python_is_valid_or_refused() {
    let python = |property, unit, a| {
        let form = ClosedForm::parse(property, "a/t", &[("a", a)], ["K", "MPa", unit]).unwrap();
        let relations = vec![Relation::closed(form)];
        Model::own("mine", "Mine", ModelPhase::Vapour, Range::default(), relations)
            .unwrap()
            .python(property)
    };
    assert!(python(JouleThomson, "K/MPa", 9e3).unwrap().contains("def joule_thomson(T):"));
    for constant in [f64::NAN, f64::INFINITY] {
        assert_eq!(python(Enthalpy, "kJ/kg", constant), None);
    }
}
