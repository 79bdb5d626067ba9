//! Ice, rates of heat, heights, and the units in a step. Expected values are from `iapws`, by
//! `tests/reference/balances.py`.

use super::tests::{sheet, sheet_in};
use crate::app::document::{Block, Content};
use crate::app::form::Control;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

const LEAKY: &str = "T1=400&p1=4&p2=0.1&x2=1&q=-20 kW";
const ICE: &str = "T1=-10&p1=1bar";

/// Sheet, the two halves of a link, result, the symbol of its step, and the key of its value.
#[rustfmt::skip]
const CASES: [(&str, [&str; 2], &str, &str, &str); 12] = [
    ("turbine", [LEAKY, "flow=120 kg/min"], "power", "P", "balances: kW with a loss"),
    ("turbine", [LEAKY, "flow=120 kg/min&z=6"], "power", "P", "equations: kW with a loss and a height"),
    ("turbine", [LEAKY, "power=1 MW&z=600"], "flow", "ṁ", "balances: kg/s for 1 MW with a loss"),
    ("pump", ["T1=20&p1=0.1&p2=1&eta=0.8", "z=100"], "work", "w", "balances: a pump that lifts"),
    ("pump", ["T1=20&p1=0.1&p2=1&T2=20.1", "q=-1kW&power=20"], "flow", "ṁ", "balances: kg/s of a pump with a loss"),
    ("heater", [ICE, "T2=60"], "heat", "q", "equations: kJ/kg from ice"),
    ("heater", [ICE, "q=1 MW&flow=2"], "T2", "T_2", "balances: K after 500 kJ/kg into ice"),
    ("tank", ["volume=1&T1=20&x1=0.5", "T2=-10"], "heat", "Q", "balances: kJ to frost"),
    ("tank", ["volume=1&T1=20&x1=0.5", "p2=100Pa"], "heat", "Q", "balances: kJ to 100 Pa"),
    ("tank", ["volume=1&T1=-10&x1=0.01", "T2=20"], "heat", "Q", "balances: kJ from frost"),
    ("tank", ["volume=1&T1=20&p1=100Pa", "T2=-10"], "heat", "Q", "balances: kJ of thin vapour"),
    ("tank", ["volume=0.001&T1=20&p1=0.1", "T2=-10"], "heat", "Q", "balances: kJ of a full pipe"),
];

#[test]
fn answers_and_steps_reach_the_reference_in_every_system_of_units() {
    for system in SYSTEMS {
        for (id, halves, key, symbol, expected) in CASES {
            let content =
                sheet_in(id, &halves.join("&"), Notation { system, ..Notation::default() });
            assert_eq!(content.problems(), [""; 0], "{id}?{halves:?}");
            assert_prints(content.datum(id, key), reference(expected));
            assert_prints(content.datum(id, symbol), reference(expected));
        }
    }
}

#[test]
fn a_heater_tells_how_much_of_the_ice_has_melted_and_draws_its_way() {
    let content = sheet("heater", "p1=1bar&h1=-350&p2=1bar&q=250");
    assert_prints(content.datum("heater", "melted"), reference("melted at -100 kJ/kg, 1 bar"));
    assert_prints(content.datum("heater", "y"), reference("melted at -100 kJ/kg, 1 bar"));
    let mut series = content.document.figures().flat_map(|figure| &figure.series);
    assert!(series.any(|series| series.name == "Path" && series.points.len() > 50));
}

/// Ice at −10 °C is as dense as water at 149 °C.
#[test]
fn a_search_takes_ice_only_where_if97_has_no_solution() {
    let solved = |query| sheet("heater", query).datum("heater", "solved");
    assert!(solved("solve=T2&goal=rho2&equals=918") > 400.0);
    let heat = reference("equations: kJ/kg from ice");
    assert_prints(
        solved(&format!("p1=0.1&p2=0.1&T2=60&solve=T1&goal=heat&equals={heat}")),
        "263.15",
    );
}

#[test]
fn a_device_needs_no_flow_unless_its_heat_is_a_rate() {
    for id in ["turbine", "pump", "nozzle", "heater", "rankine"] {
        let content = sheet(id, "flow=");
        assert_eq!(content.problems(), [""; 0], "{id}");
        let mut keys = content.document.results().filter_map(|cell| cell.datum.as_ref());
        assert!(!keys.any(|datum| ["power", "flow", "area"].contains(&&*datum.property)), "{id}");
        assert!(!content.document.task.contains("flow"), "{id}");
    }
    for (id, query) in [("turbine", &*format!("{LEAKY}&flow=")), ("heater", "q=5kW&power=5")] {
        let problems = sheet(id, query).problems();
        assert!(
            problems.len() == 1 && problems[0].starts_with("q: A rate of heat needs"),
            "{problems:?}"
        );
    }
}

#[test]
fn a_rate_of_heat_follows_the_menu_of_units() {
    let us = Notation::default().with(Some("US"), None);
    let form = sheet_in("turbine", LEAKY, us).form;
    let (_, text) = form.conversions.iter().find(|edit| edit.0 == "q").unwrap();
    assert!(
        text.as_ref().is_some_and(|text| text.starts_with("-68242.8") && text.ends_with("Btu/h"))
    );
}

/// The title and the numbers of the step that gives a symbol.
fn step(content: &Content, symbol: &str) -> (String, String) {
    let gives = |block: &&Block| {
        block.results().any(|cell| cell.datum.as_ref().unwrap().property == symbol)
    };
    let Some(Block::Step(step)) = content.document.working.iter().find(gives) else {
        panic!("{symbol}")
    };
    (step.title.clone(), step.substitution.clone())
}

#[test]
fn a_step_shows_units_and_their_factor_only_where_they_do_not_agree() {
    let us = Notation::default().with(Some("US"), None);
    let (title, numbers) = step(&sheet_in("nozzle", "", us), "V_2");
    assert!(title.ends_with("Here 1 Btu/lb is 25036.9 (ft/s)²"), "{title}");
    assert!(numbers.contains("ft/s") && numbers.contains("Btu/lb"));
    let (title, numbers) = step(&sheet_in("turbine", "", us), "P");
    assert!(title == "Power" && !numbers.contains("lb"));
}

#[test]
fn a_frozen_end_is_found_again_from_its_other_properties() {
    for (start, t) in [("T1=-10&p1=0.1", -5.0), ("T1=-10&p1=0.1", -0.5), ("T1=20&p1=0.1", -20.0)] {
        let by_temperature = sheet("tank", &format!("{start}&T2={t}"));
        for key in ["u2", "s2", "h2", "p2"] {
            let value = by_temperature.datum("tank", key);
            // The ice's pressure peaks where it starts to melt, and water reaches one by heating too.
            if t != -5.0 && ["h2", "p2"].contains(&key) {
                continue;
            }
            let found = sheet("tank", &format!("{start}&{key}={value}")).datum("tank", "T2");
            assert!((found - 273.15 - t).abs() < 1e-5, "{start}&{key}={value}: {found}");
        }
    }
}

#[test]
fn what_cannot_be_solved_is_refused_with_its_cause() {
    for (id, query, start) in [
        ("tank", "u2=-100", "u2: The water would end at the triple point"),
        ("heater", "q=-900", "q: This would cool the ice below"),
        ("turbine", "p2=0.01&x2=0.95&q=200kW&power=100", "q: With this heat and this power"),
        (
            "turbine",
            "p2=0.01&x2=0.95&q=-2kW&flow=&solve=T1&goal=work&equals=700",
            "q: A rate of heat",
        ),
    ] {
        let problems = sheet(id, query).problems();
        assert!(problems.len() == 1 && problems[0].starts_with(start), "{query}: {problems:?}");
    }
    assert!(!sheet("tank", "T1=20&p1=0.1&p2=101").problems().is_empty());
}

#[test]
fn heat_that_goes_into_a_turbine_is_pointed_out() {
    let is_doubted = |query: &str| sheet("turbine", query).prose().contains("Check the sign");
    assert!(!is_doubted(LEAKY) && is_doubted(&LEAKY.replace("-20", "20")));
}

#[test]
fn ice_is_offered_only_the_pairs_that_keep_it() {
    let form = sheet("heater", "p1=0.1&h1=-100&p2=0.1").form;
    let Control::Choice { options, .. } = &form.find("given-1").unwrap().control else { panic!() };
    let offers = |pair: &str| options.iter().any(|option| option.0 == pair);
    assert!(offers("p1,h1") && offers("p1,s1") && !offers("T1,p1") && !offers("p1,v1"));
}

#[test]
fn a_search_finds_a_negative_height_and_a_rate_of_heat() {
    let work = sheet("pump", "z=-100").datum("pump", "work");
    let found = sheet("pump", &format!("solve=z&goal=work&equals={work}"));
    assert_prints(found.datum("pump", "solved"), "-100.000");
    let power = reference("balances: kW with a loss");
    let found = sheet("turbine", &format!("{LEAKY}&flow=2&solve=q&goal=power&equals={power}"));
    assert_prints(found.datum("turbine", "duty"), "-20.0");
}
