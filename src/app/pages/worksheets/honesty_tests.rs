//! A sheet answers the question that was typed, and says what it added to that.

use super::content::{GROUPS, completed_link, find};
use super::tests::{sheet, sheet_in};
use crate::app::document::{Block, Content};
use crate::app::form::Control;
use crate::app::link::{Params, params};
use crate::numerals::format;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};
use crate::units::quantity::join;

/// Besides each sheet's example, these show the fields that it lacks.
const VARIANTS: [(&str, &str); 10] = [
    ("turbine", "p2=0.1&x2=1&q=-10&V1=5&V2=9&power=900&surroundings=15"),
    ("throttle", "p1=1&T2=120&p2=0.1"),
    ("heater", "p2=0.9&q=500&power=100"),
    ("piston", "process=polytropic&n=1.2&p2=0.2"),
    ("rankine", "reheat-p=1&reheat-T=340&open1=0.5&closed1=2&ttd=3&source=900&surroundings=15"),
    ("latent-heat", "substance=Water"),
    ("interpolation", "table=gases"),
    ("interpolation", "table=superheated"),
    ("exchanger", "find=flow&inlet=saturated&x=0.9"),
    ("mixer", "p3=0.1"),
];

#[test]
fn a_number_stands_in_the_problem_as_it_was_typed_in_every_unit_of_its_menu() {
    let examples = GROUPS.iter().flat_map(|group| group.1).map(|sheet| (sheet.id, ""));
    let mut count = 0;
    for (id, query) in examples.chain(VARIANTS) {
        for field in sheet(id, query).form.fields {
            let (Control::Quantity { bare, is_list: false, .. }, Some(typed)) =
                (&field.control, field.typed.first())
            else {
                continue;
            };
            let task_with = |text: &str| {
                let link = params(query).with(&field.key, text).with("answers", "hide");
                let content = sheet(id, &link.query());
                (content.document.task.clone(), content.form.is_flagged(&field.key))
            };
            // A field that only serves a comparison or a plot is no part of the problem.
            if !task_with("nonsense").0.contains('…') {
                continue;
            }
            for unit in bare.dimension.menu().filter(|unit| !unit.is_from_boiling()) {
                let text = join(&format::plain(unit.express(typed.base()), 7), unit);
                let (task, is_flagged) = task_with(&text);
                let expected = join(&text.split(' ').next().unwrap().replace('-', "−"), unit);
                assert!(
                    task.contains(&expected) || is_flagged,
                    "{id}, {}: no “{expected}” in {task}",
                    field.key
                );
                count += usize::from(!is_flagged);
            }
        }
    }
    assert!(count > 1000, "{count}");
}

#[test]
fn a_value_across_moles_keeps_its_unit() {
    let task = sheet("heating", "m=2 mol&dHm=334 kJ/kg&cp-liquid=4.18 J/(g K)").document.task;
    for words in ["takes 2 mol of", "334 kJ/kg to melt", "4.18 J/(g·K) as a liquid"] {
        assert!(task.contains(words), "{task}");
    }
    assert!(sheet("latent-heat", "dHw=30.2 kJ/mol").document.task.contains("from 30.2 kJ/mol at"));
}

fn left_from_example(content: &Content) -> Vec<&str> {
    let marked = content.form.fields.iter().filter(|field| field.is_left_from_example);
    marked.map(|field| field.key.as_str()).collect()
}

#[test]
fn what_nobody_typed_is_marked_once_something_is_typed() {
    assert_eq!(left_from_example(&sheet("turbine", "diagram=hs")), [""; 0]);
    let query = "T1=300&p1=2&p2=50kPa";
    let typed = sheet("turbine", query);
    assert_eq!(left_from_example(&typed), ["eta", "flow"]);
    assert!(typed.prose().contains("Still from the example: the efficiency ⟨η⟩ (85 %)"));

    let (name, text) = typed.form.find("eta").unwrap().shortcut.unwrap();
    let ideal = sheet("turbine", &params(query).with("eta", text).query());
    assert_eq!((name, left_from_example(&ideal)), ("Ideal", vec!["flow"]));
    assert_prints(
        ideal.datum("turbine", "work"),
        reference("ideal turbine from 300 °C, 2 MPa to 50 kPa"),
    );
    for id in ["pump", "nozzle"] {
        assert!(sheet(id, "").form.find("eta").unwrap().shortcut.is_some());
    }
}

#[test]
fn other_units_do_not_make_the_example_pass_for_typed() {
    let us = Notation { system: SYSTEMS[6], ..Notation::default() };
    let mut link: Params = params("T1=300");
    link.apply(&sheet_in("turbine", "T1=300", us).form.conversions);
    let link = completed_link(find("turbine").unwrap(), &link, us);
    assert_eq!(
        left_from_example(&sheet_in("turbine", &link.query(), us)),
        ["p1", "p2", "eta", "flow"]
    );
}

#[test]
fn an_end_at_a_melting_or_boiling_point_asks_for_its_phase() {
    for query in ["T1=0&T2=100", "T1=32 F&T2=373.15 K", "T1=0&T2=100&phase1=vapour&phase2=solid"] {
        let asking = sheet("heating", query);
        assert!(asking.form.is_flagged("phase1") && asking.form.is_flagged("phase2"), "{query}");
        assert_eq!(asking.document.results().count(), 0);
    }
    // The course notes' constants: (6010 + 75.4 × 100 + 40650)/18.016, and each part of that.
    for (query, heat) in [
        ("T1=0&T2=100&phase1=solid&phase2=vapour", "3008.4"),
        ("T1=0&T2=100&phase1=liquid&phase2=liquid", "418.5"),
        ("T1=0&T2=0&phase1=liquid&phase2=solid", "-333.6"),
    ] {
        assert_prints(sheet("heating", query).datum("heating", "Q"), heat);
    }
    let task = sheet("heating", "T1=0&T2=100&phase1=solid&phase2=vapour").document.task;
    assert!(task.contains("from 0 °C, as a solid, to 100 °C, as a vapour."), "{task}");
}

#[test]
fn only_water_is_compared_with_the_standards() {
    let is_compared = |id, query| {
        let content = sheet(id, query);
        assert_eq!(content.problems(), [""; 0]);
        content.document.results().any(|cell| {
            cell.datum.as_ref().unwrap().model == "if97"
                && cell.datum.as_ref().unwrap().property != "clapeyron"
        })
    };
    assert!(
        is_compared("heating", "T1=20&M=18&Tb=120")
            && is_compared("latent-heat", "substance=Water")
    );
    for query in
        ["T1=20&M=46.07&Tm=-114&Tb=78.4&dHv=38.6", "T1=20&Tm=-114&Tb=78.4", "T1=20&M=17.03&water=1"]
    {
        assert!(!is_compared("heating", query), "{query}");
    }
    assert!(!is_compared("latent-heat", "substance=Water&M=46.07"));
}

#[test]
fn a_liquid_at_the_inlet_of_a_turbine_or_a_nozzle_gets_a_remark() {
    for id in ["turbine", "nozzle"] {
        assert!(sheet(id, "T1=200").prose().contains("The inlet is liquid"), "{id}");
        assert!(!sheet(id, "").prose().contains("Check the inlet"), "{id}");
    }
}

#[test]
fn a_span_of_solutions_is_searched_to_its_end() {
    let query =
        "T1=500&p1=8&condenser=10kPa&open1=2&open2=0.3&solve=open2&goal=heat-in&equals=2483.71";
    let content = sheet("rankine", query);
    let Some(Block::Headline(headline)) = content.document.blocks().next() else { panic!() };
    let ends: Vec<(&str, &str)> =
        headline.values.iter().map(|value| (value.0.as_str(), value.1.text.as_str())).collect();
    assert_eq!((ends[0].1, &ends[1..]), ("0.0100000", &[("or any value up to", "2.00000")][..]));
}

#[test]
fn a_result_of_zero_is_zero() {
    for (id, query) in [
        ("heater", "T1=333&p1=1.7&p2=1.3&q=0"),
        ("heater", "T1=33&p1=1.7&p2=1.7&q=0"),
        ("tank", "T1=333&p1=1.7&p2=1.7"),
        ("tank", "T1=333&p1=1.7&T2=333"),
        ("piston", "T1=333&p1=1.7&process=isentropic&p2=1.7"),
        ("piston", "T1=333&p1=1.7&process=isentropic&p2=0.3"),
        ("piston", "T1=333&p1=1.7&process=isothermal&p2=1.7"),
        ("piston", "T1=333&p1=1.7&T2=333"),
        ("mixer", "T1=333&p1=1.7&T2=333&p2=1.7&surroundings=15"),
        ("turbine", "T1=333&p1=1.7&eta=1&surroundings=15"),
        ("rankine", "open1=0.5&closed1=2&surroundings=15"),
    ] {
        let content = sheet(id, query);
        assert!(content.document.results().count() > 0, "{id}?{query}: {:?}", content.problems());
        for datum in content.document.results().filter_map(|cell| cell.datum.as_ref()) {
            assert!(datum.value == 0.0 || datum.value.abs() > 1e-8, "{id}?{query}: {datum:?}");
        }
    }
}

#[test]
fn a_difference_of_close_numbers_shows_enough_digits() {
    let content = sheet("pump", "T1=8.184&p1=26.67kPa&p2=57.69kPa&eta=86.42%&surroundings=5");
    let is_entropy = |block: &&Block| matches!(block, Block::Step(step) if step.results[0].0.datum.as_ref().unwrap().property == "s_gen");
    let Some(Block::Step(step)) = content.document.blocks().find(is_entropy) else { panic!() };
    let numbers = step.substitution.split("<mn>").skip(1);
    let numbers: Vec<f64> =
        numbers.map(|rest| rest.split('<').next().unwrap().parse().unwrap()).collect();
    let result = step.results[0].0.datum.as_ref().unwrap().value;
    assert!(((numbers[0] - numbers[1]) / result - 1.0).abs() < 1e-4, "{numbers:?}");
}
