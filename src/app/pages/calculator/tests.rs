use super::answer::Answer;
use super::compare::Group;
use super::content::answers;
use super::{describe, outside_if97};
use crate::app::form::state_form::StateForm;
use crate::app::link::params;
use crate::correlations::Catalogue;
use crate::correlations::sweep::Sweep;
use crate::testing::{assert_prints, reference};
use crate::units::Property::{self, *};
use crate::units::notation::Notation;

fn calculate(query: &str) -> StateForm {
    outside_if97::given(&params(query), Notation::default())
}

fn reason(query: &str) -> String {
    let given = calculate(query);
    describe::reason(&given.states[0], &given)
}

#[test]
fn gives_the_reason_for_the_phase() {
    let superheat = reference("100 °C less Tsat at 1 atm");
    assert!(reason("T=100&p=1atm").contains(&format!("{superheat} K above boiling")));
    let psat = reference("psat at 20 °C, in Pa");
    assert!(reason("T=20&p=2300Pa").contains(&format!("below the vapour pressure, {psat} Pa")));
    assert!(reason("p=20&h=1645.954").contains("gap"));
    assert!(calculate("T=100&p=1atm").states[0].nearby_boiling().is_some());
    assert!(calculate("T=100.1&p=1atm").states[0].nearby_boiling().is_none());
}

fn answer(query: &str) -> Answer {
    answers(&calculate(query), &params(query), &Catalogue::standard(), true).remove(0)
}

fn group(answer: &Answer, property: Property) -> &Group {
    answer.groups.iter().find(|group| group.property == property).unwrap()
}

#[test]
fn models_out_of_range_come_last_and_are_folded_with_the_reason() {
    let answer = answer("T=400&p=1");
    let enthalpy = group(&answer, Enthalpy);
    let row = enthalpy.rows.iter().find(|row| row.id == "al-hamdi").unwrap();
    assert!(row.style.is_folded && row.style.standing.contains("excludes 354.75 to 425 °C"));
    assert!(enthalpy.order().ends_with(&[
        None,
        Some("al-hamdi".into()),
        Some("al-hamdi-refit".into())
    ]));
    assert!(!group(&answer, Compressibility).is_open && group(&answer, Volume).is_open);
}

#[test]
fn liquid_has_its_own_formulas_even_when_saturated() {
    for query in ["T=20&p=1bar", "T=20&x=0"] {
        let answer = answer(query);
        let kell = group(&answer, Volume).rows.iter().find(|row| row.id == "kell").unwrap();
        assert!(!kell.style.is_outside, "{query}");
        assert!(answer.unsuited.unwrap().0.ends_with("only for vapour"));
    }
    // Beside the datum, a percentage of h would mislead.
    assert!(group(&answer("T=0&p=1bar"), Enthalpy).rows.iter().all(|row| row.percent.is_none()));
}

fn value(answer: &Answer, model: &str, property: Property) -> f64 {
    let rows = answer.groups.iter().flat_map(|group| &group.rows).map(|row| &row.value);
    let cells = answer.lines.iter().map(|line| &line.value).chain(rows);
    let mut data = cells.filter_map(|number| number.cell.datum.as_ref());
    data.find(|datum| datum.model == model && datum.property == property.id()).unwrap().value
}

#[test]
fn the_other_standards_go_on_where_if97_ends() {
    assert_prints(
        value(&answer("T=-10&p=1atm"), "ice", Enthalpy),
        reference("ice: h at -10 °C, 1 atm"),
    );
    assert_prints(
        value(&answer("T=500K&p=500"), "iapws95", Density),
        reference("IAPWS-95: density at 500 K, 500 MPa"),
    );
    for (query, title, standard) in [
        ("T=-10&p=100Pa", "Vapour", "IAPWS-95"),
        ("T=-10&p=200", "Compressed liquid", "IAPWS-95"),
        ("T=900&p=80", "Supercritical fluid", "IAPWS-95"),
        ("T=-10&p=500", "Ice V", ""),
    ] {
        let answer = answer(query);
        assert_eq!((answer.title.as_str(), answer.standard.as_str()), (title, standard));
        assert!(calculate(query).inputs.iter().all(|input| input.error.is_none()), "{query}");
    }
    for (query, field, cause) in [
        ("T=500&p=2000", 1, "IAPWS-95"),
        ("T=1500&p=80", 1, "IF97"),
        ("T=-300&p=1", 0, "absolute zero"),
    ] {
        assert!(
            calculate(query).inputs[field].error.as_ref().unwrap().message.contains(cause),
            "{query}"
        );
    }
}

#[test]
fn iapws95_is_compared_in_the_phase_of_if97() {
    // At 200 °C the two standards' vapour pressures lie on either side of 1.5548 MPa.
    for query in ["T=100&x=0", "T=100&x=1", "T=200&p=1.5548", "T=350&p=16.5292&quality=1"] {
        let answer = answer(query);
        let row = group(&answer, Volume).rows.iter().find(|row| row.style.is_standard).unwrap();
        assert!(row.percent.unwrap().abs() < 0.1, "{query}");
    }
    assert_prints(
        value(&answer("T=300&p=1"), "iapws95", Enthalpy),
        reference("IAPWS-95: h at 300 °C, 1 MPa"),
    );
}

#[test]
fn metastable_vapour_is_offered_just_below_boiling() {
    // R7-97, table 18
    assert_prints(value(&answer("T=450K&p=1"), "if97-metastable", Enthalpy), "2768.81115");
    for query in ["T=20&p=1", "T=300&p=1"] {
        assert!(answer(query).lines.iter().all(|line| line.place != describe::Place::Metastable));
    }
}

#[test]
fn saturation_is_taken_where_there_is_any() {
    assert!(answer("T=500&p=1").saturation.sentence.contains("at this pressure, since"));
}

#[test]
fn the_plot_follows_the_choice_and_marks_the_state() {
    let plotted = |query| answer(query).plotted.unwrap();
    assert_eq!(plotted("T=300&p=1").property, Enthalpy);
    assert_eq!(plotted("T=300&p=1").curves, plotted("T=310&p=1").curves);
    assert_eq!(plotted("T=300&p=1&along=p").marks[0].0, 1.0);
    assert_eq!(plotted("p=1&x=0.5").curves.sweep, Sweep::Saturation);
    // 3025.745 against 3051.703
    assert_prints(plotted("T=300&p=1&open=al-hamdi.h").marks[1].1, "-0.851");
}

#[test]
fn every_group_plots_a_curve_that_reaches_the_state() {
    let catalogue = Catalogue::standard();
    for state in [
        "T=300&p=1",
        "T=20&p=1bar",
        "T=1500&p=40",
        "T=400&p=30",
        "T=300&p=80",
        "T=5&p=1Pa",
        "p=1&x=0",
        "p=1&x=1",
    ] {
        for (group, along) in
            answer(state).groups.iter().flat_map(|group| [(group, "T"), (group, "p")])
        {
            let query = format!("{state}&plot={}&along={along}", group.property.id());
            let plotted = answer(&query).plotted.unwrap();
            let [values, _] = plotted.curves.figures(&catalogue);
            let reference = &values.series.last().unwrap().points;
            let across = plotted.marks[0].0;
            assert!(
                reference[0].0 <= across * 1.001 && across <= reference.last().unwrap().0 * 1.001,
                "{query}"
            );
        }
    }
}

fn ice_point(answer: &Answer, key: &str) -> f64 {
    let cells = answer.ice.as_ref().unwrap().table.rows.iter().flatten();
    cells.filter_map(|cell| cell.datum.as_ref()).find(|datum| datum.property == key).unwrap().value
}

#[test]
fn a_quality_below_the_triple_point_gives_ice_beside_its_vapour() {
    let by_temperature = answer("T=-10&x=1");
    assert_eq!(by_temperature.title, "Vapour over ice");
    assert_prints(
        1e6 * ice_point(&by_temperature, "psub"),
        reference("sublimation at -10 °C, in Pa"),
    );
    for pressure in ["100 mTorr", "100 micron"] {
        let by_pressure = answer(&format!("p={pressure}&x=1"));
        assert_prints(
            ice_point(&by_pressure, "Tsub") - 273.15,
            reference("sublimation at 100 mTorr, in °C"),
        );
    }
    // At −20 °C ice has −373.92912 kJ/kg, and takes 2838.0671 more to sublime.
    assert_prints(value(&answer("T=-20&x=0"), "ice", Enthalpy), "-373.929");
    assert_prints(
        value(&answer("T=-20&x=0.5"), "ice", Enthalpy),
        reference("h of half ice and half vapour at -20 °C"),
    );
    assert_prints(
        value(&answer("T=-20&x=1"), "iapws95", Enthalpy),
        reference("h of vapour at -20 °C"),
    );
    for (query, field, cause) in
        [("T=-10&x=2", 1, "from 0 to 1"), ("T=100K&x=1", 0, "ice and vapour")]
    {
        let given = calculate(query);
        assert!(given.inputs[field].error.as_ref().unwrap().message.contains(cause), "{query}");
        assert!(given.inputs[1 - field].error.is_none(), "{query}");
        assert!(answers(&given, &params(query), &Catalogue::standard(), true).is_empty());
    }
}

#[test]
fn a_cold_state_says_where_ice_melts() {
    for query in ["T=0&p=50", "T=-10&p=50", "T=-2&p=50"] {
        assert_prints(
            ice_point(&answer(query), "Tmelt") - 273.15,
            reference("melting at 50 MPa, in °C"),
        );
        assert!(answer(query).explanation().contains("ice melts at −4.09"), "{query}");
    }
    let thin_vapour = answer("T=-10&p=100 mTorr");
    assert_prints(
        ice_point(&thin_vapour, "Tsub") - 273.15,
        reference("sublimation at 100 mTorr, in °C"),
    );
    assert!(thin_vapour.explanation().contains("turns to vapour at −39.66"));
    // R14-08, table 3
    assert_prints(ice_point(&answer("T=260K&p=1"), "pmelt"), "138.268");
    assert!(!answer("T=60&p=1").explanation().contains("melts"));
    assert_eq!(answer("T=150K&p=180").title, "Ice II");
}
