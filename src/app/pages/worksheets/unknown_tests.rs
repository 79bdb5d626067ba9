//! Solving for an input. Expected values are from `iapws`, by `tests/reference/unknowns.py`.

use super::content::{completed_link, find};
use super::page::unknown::Problem;
use super::tests::{sheet, sheet_in};
use crate::app::document::{Block, Content};
use crate::app::form::Control;
use crate::app::link::params;
use crate::app::notation::in_full;
use crate::numerals::format;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

const PLANT: &str = "T1=600&p1=15&condenser=10kPa";
const MIXER: &str = "solve=m2&goal=T3&equals=60C";
const TANK: &str = "p1=2bar&x1=0.4&p2=4bar&solve=volume&goal=mass&equals=3";

fn solutions(content: &Content) -> Vec<f64> {
    let Some(Block::Headline(headline)) = content.document.blocks().next() else {
        return Vec::new();
    };
    let data = headline.values.iter().filter_map(|value| value.1.datum.as_ref());
    data.filter(|datum| datum.property == "solved").map(|datum| datum.value).collect()
}

#[test]
fn textbook_problems_reach_the_reference_in_every_system_of_units() {
    let reheat = format!("{PLANT}&reheat-T=600&solve=reheat-p&goal=exit-quality&equals=0.896");
    let heater = format!("{PLANT}&solve=open1&goal=efficiency&equals=46%");
    let leaky = "T1=450&p1=5&V1=20&p2=20kPa&x2=0.92&V2=80&flow=2&solve=q&goal=power&equals=1750";
    let polytrope = "process=polytropic&T1=300&p1=1&p2=0.3&solve=n&goal=T2&equals=200";
    let cases: [(&str, &str, &[&str]); 7] = [
        ("mixer", MIXER, &["steam for a mixture at 60 °C"]),
        ("rankine", &reheat, &["reheat pressure for a quality of 0.896"]),
        ("rankine", &heater, &["lower open heater for 46 %", "higher open heater for 46 %"]),
        ("turbine", "solve=p2&goal=x2&equals=1", &["exit pressure for dry steam"]),
        ("tank", TANK, &["volume that holds 3 kg"]),
        ("piston", polytrope, &["exponent that ends at 200 °C"]),
        ("turbine", leaky, &["heat for 1750 kW"]),
    ];
    for system in SYSTEMS {
        for (id, query, keys) in cases {
            let content = sheet_in(id, query, Notation { system, ..Notation::default() });
            let found = solutions(&content);
            assert_eq!(
                (content.problems(), found.len()),
                (vec![], keys.len()),
                "{query}: {found:?}"
            );
            found
                .into_iter()
                .zip(keys)
                .for_each(|(value, key)| assert_prints(value, reference(key)));
            assert!(
                content.document.blocks().any(|block| matches!(block, Block::Step(_))),
                "{query}"
            );
        }
    }
    assert_prints(sheet("tank", TANK).datum("tank", "heat"), reference("heat for those 3 kg"));
}

#[test]
fn the_lowest_solution_is_worked_unless_another_is_chosen() {
    let query = format!("{PLANT}&open=1&solve=open1&goal=efficiency&equals=0.46");
    let bleed = |choice: &str| sheet("rankine", &format!("{query}{choice}")).datum("rankine", "p2");
    assert_prints(bleed(""), reference("lower open heater for 46 %"));
    assert_prints(bleed("&solution=2"), reference("higher open heater for 46 %"));
    assert_eq!(bleed("&solution=7"), bleed(""));
}

#[test]
fn without_a_solution_it_says_why_and_shows_no_number() {
    let most = format!("to {} %, and the most is at", reference("most % with one open heater"));
    for (id, query, cause) in [
        ("rankine", &*format!("{PLANT}&solve=open1&goal=efficiency&equals=50%"), most.as_str()),
        ("turbine", "solve=flow&goal=work&equals=900", "does not depend on the mass flow"),
        ("turbine", "solve=p2&goal=T1&equals=300", "it is always 400 °C"),
        // At 1 MPa the enthalpy leaps from 763 to 2777 kJ/kg where the water boils.
        ("heater", "solve=T2&goal=h2&equals=1500", "jumps over this value"),
        ("pump", "p2=50&solve=eta&goal=x2&equals=0.5", "has no value, whatever"),
        ("turbine", "eta=120%&solve=p1&goal=work&equals=900", "eta: An efficiency"),
        ("turbine", "T1=hot&solve=p1&goal=work&equals=900", "T1: “hot”"),
        ("turbine", "p2=200&solve=T1&goal=work&equals=900", "impossible, whatever"),
        ("turbine", "solve=colour&goal=work&equals=900", "solve: The link asks for “colour”"),
        ("turbine", "solve=p1&goal=colour&equals=900", "goal: The link asks for “colour”"),
        ("turbine", "solve=p1&goal=work&equals=3 bar", "equals: “bar”"),
        ("rankine", "solve=T1&goal=efficiency&equals=30", "equals: As a fraction"),
    ] {
        let content = sheet(id, query);
        let problems = content.problems();
        assert!(problems.len() == 1 && problems[0].contains(cause), "{query}: {problems:?}");
        assert!(
            content.document.blocks().all(|block| !matches!(block, Block::Table(_))),
            "{query}"
        );
    }
    let waiting = sheet("mixer", "solve=m2");
    assert!(waiting.problems().is_empty() && waiting.prose().contains("“Known result”"));
}

#[test]
fn a_switch_of_givens_carries_the_solution_over() {
    let link =
        |query: &str| completed_link(find("turbine").unwrap(), &params(query), Notation::default());
    let solving = "solve=T1&goal=work&equals=1000";
    assert_eq!(link(&format!("{solving}&given-1=T1,h1")).get("solve"), Some("T1"));
    let switched = link(&format!("{solving}&given-1=p1,h1"));
    assert_eq!(switched.get("solve"), None);
    assert_prints(sheet("turbine", &switched.query()).datum("turbine", "work"), "1000.000");
}

/// A link, in which `low~high` stands for a random number between the two.
#[rustfmt::skip]
const PROBLEMS: [(&str, &str); 18] = [
    ("turbine", "T1=350~600&p1=2~14&p2=0.005~1&eta=0.6~1&flow=1~90&surroundings=5~35"),
    ("turbine", "p1=4~6&h1=3300~3500&p2=0.02~0.05&x2=0.93~0.99&q=-40~-5&V1=10~60&V2=50~150&power=500~9000"),
    ("pump", "T1=15~90&p1=0.1~0.5&p2=2~30&eta=0.6~0.95&flow=1~90"),
    ("nozzle", "p1=2~5&s1=6.5~7.2&V1=5~200&p2=0.2~1.5&eta=0.85~1&flow=0.1~9"),
    ("throttle", "p1=1~8&x1=0.1~0.99&p2=0.05~0.9"),
    ("throttle", "p1=1~2&T2=115~150&p2=0.08~0.12"),
    ("mixer", "T1=10~90&p1=0.5~0.9&m1=1~9&T2=200~400&p2=0.5~0.9&m2=0.1~9&p3=0.1~0.4"),
    ("flash", "p1=1~9&x1=0.01~0.2&flow=1~9&p2=0.1~0.8"),
    ("heater", "T1=20~150&p1=5~9&T2=320~700&p2=4~5&flow=1~9"),
    ("heater", "T1=200~300&p1=25~30&p2=23~25&q=300~2000&power=100~900"),
    ("tank", "volume=0.1~9&p1=0.1~0.5&x1=0.2~0.8&T2=160~400"),
    ("piston", "mass=0.1~9&T1=20~100&p1=0.2~2&v2=0.01~0.3"),
    ("piston", "process=isothermal&mass=1~2&T1=200~300&p1=0.2~1&p2=2~9"),
    ("piston", "process=isentropic&mass=1~2&T1=250~400&p1=1~3&u2=2200~2500"),
    ("piston", "process=polytropic&n=1.05~1.4&mass=1~2&T1=250~400&p1=1~3&p2=0.1~0.8"),
    ("piston", "process=polytropic&n=1.1~1.3&mass=1~2&T1=350~400&p1=1~3&T2=220~300"),
    ("rankine", "T1=400~600&p1=4~25&condenser=0.005~0.1&eta-turbine=0.8~1&eta-pump=0.7~1&power=1000~9000"),
    ("rankine", "T1=500~600&p1=12~18&condenser=0.005~0.02&reheat-p=2~4&reheat-T=480~600&open1=0.3~1&closed1=5~8&ttd=1~8&source=900~1500"),
];

#[test]
fn each_input_of_a_solved_problem_is_found_again() {
    let mut random = fastrand::Rng::with_seed(22);
    let mut searches = 0;
    for (id, pattern) in PROBLEMS {
        let mut link = params(pattern);
        for (_, text) in &mut link.0 {
            if let Some((low, high)) = text.split_once('~') {
                let [low, high] = [low, high].map(|end| end.parse::<f64>().unwrap());
                *text = format::exact(low + (high - low) * random.f64());
            }
        }
        let worksheet = find(id).unwrap();
        let problem = Problem::read(worksheet, &link, Notation::default());
        let solved = problem.solve().0;
        for field in problem.form.plain.fields.iter().filter(|field| !field.typed.is_empty()) {
            let (key, hidden) = (&field.key, field.typed[0].base());
            let asking = link.clone().with(key, "").with("solve", key);
            let form = sheet(id, &asking.query()).form;
            let Control::Choice { options, .. } = &form.find("goal").unwrap().control else {
                panic!()
            };
            // Any result will do that changes with this input.
            let nudged = problem.sheet.run(&problem.inputs.with(key, 0.99 * hidden)).0;
            let changes = |goal: &&String| {
                let values = solved.named(goal).zip(nudged.named(goal));
                values.is_some_and(|(before, after)| (after - before).abs() > 1e-6 * before.abs())
            };
            let goals: Vec<&String> =
                options.iter().map(|option| &option.0).filter(changes).collect();
            let goal =
                *random.choice(&goals).unwrap_or_else(|| panic!("{id}: nothing needs {key}"));
            let asking = asking.with("goal", goal);
            let form = sheet(id, &asking.query()).form;
            let Control::Quantity { bare, .. } = form.find("equals").unwrap().control else {
                panic!()
            };
            let query = asking.with("equals", &in_full(solved.named(goal).unwrap(), bare)).query();
            let content = sheet(id, &query);
            let found = solutions(&content);
            let is_hidden = |value: &f64| (value - hidden).abs() <= 1e-6 * hidden.abs();
            assert!(
                found.iter().any(is_hidden),
                "{id}?{query}: {found:?} {:?}, not {hidden}",
                content.problems()
            );
            searches += 1;
        }
    }
    assert!(searches > 90, "{searches}");
}

#[test]
fn what_was_found_stays_when_another_input_or_none_becomes_the_unknown() {
    let solved = sheet("mixer", MIXER);
    for (key, text) in [("solve", "m1"), ("solve", ""), ("T2", "?")] {
        let mut link = params(MIXER);
        solved.form.edit(&mut link, key, text);
        assert_prints(
            sheet("mixer", &link.query()).datum("mixer", "m3") - 2.0,
            reference("steam for a mixture at 60 °C"),
        );
    }
}
