//! Expected values are from the Python package `iapws`, by `tests/reference/processes.py`.

use super::content::{GROUPS, find};
use super::page::unknown::Problem;
use super::tests::{sheet, sheet_in};
use crate::app::document::{Block, Content};
use crate::app::form::Control;
use crate::app::link::params;
use crate::if97::PAIRS;
use crate::testing::{assert_prints, reference};
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::{Notation, SYSTEMS};

const TURBINE: &str = "T1=400&p1=4&p2=10kPa&eta=85%&power=20MW";
const NOZZLE: &str = "T1=400&p1=1&V1=300&p2=0.8&eta=0.9";
const OPEN: &str = "T1=600&p1=15&condenser=10kPa&open=1.2";
const CLOSED: &str = "T1=500&p1=10&condenser=10kPa&closed=1";
const SHORT: &str = "T1=500&p1=10&condenser=10kPa&closed=1&ttd=5";
const LEAKY: &str = "T1=450&p1=5&V1=20&p2=20kPa&x2=0.92&V2=80&q=-30&surroundings=10";
const BOTH: &str = "T1=600&p1=15&condenser=10kPa&closed=4&open=0.5&reheat-p=4&reheat-T=600";
const LARGEST: &str =
    "T1=600&p1=25&condenser=5kPa&closed=8;3;0.1&open=0.8&reheat-p=4&eta-turbine=0.9&eta-pump=0.8";
const TANK: &str = "volume=0.5&p1=1bar&x1=0.5&p2=1.5bar";
const PISTON: &str = "mass=1&T1=200&p1=400kPa&T2=300";

/// Sheet, link, result, the symbol of the step that reaches it, and the key of its value.
#[rustfmt::skip]
const CASES: [(&str, &str, &str, &str, &str); 38] = [
    ("turbine", TURBINE, "work", "w", "turbine: work"),
    ("turbine", TURBINE, "x2", "x_2", "turbine: quality"),
    ("turbine", TURBINE, "flow", "ṁ", "turbine: kg/s for 20 MW"),
    ("turbine", "T1=400&p1=4&p2=0.01&x2=0.883390", "eta", "η", "turbine: efficiency from that quality"),
    ("pump", "p1=75kPa&x1=0&p2=3&eta=1", "work", "w", "pump: work"),
    ("nozzle", "T1=400&p1=4&V1=10&p2=1.5&eta=1", "velocity", "V_2", "nozzle: velocity"),
    ("nozzle", NOZZLE, "velocity", "V_2", "nozzle with losses: velocity"),
    ("throttle", "p1=1.2&T2=150&p2=1atm", "x1", "x_1", "calorimeter: quality"),
    ("flash", "p1=7barg&x1=0&p2=0barg", "fraction", "x_2", "flash: fraction"),
    ("heater", "T1=20&p1=1&T2=250&p2=1", "heat", "q", "heater: heat"),
    ("tank", TANK, "mass", "m", "tank: mass"),
    ("tank", TANK, "x2", "x_2", "tank: quality"),
    ("tank", TANK, "heat", "Q", "tank: heat"),
    ("piston", PISTON, "work", "W", "isobaric: work"),
    ("piston", PISTON, "heat", "Q", "isobaric: heat"),
    ("piston", "process=isothermal&p2=150kPa", "heat", "Q", "isothermal: heat"),
    ("piston", "process=isentropic&p2=150kPa", "work", "W", "isentropic: work"),
    ("piston", "process=polytropic&n=1.3&p2=150kPa", "work", "W", "polytropic: work"),
    ("rankine", "T1=350&p1=3&condenser=75kPa", "efficiency", "η_th", "simple cycle"),
    ("rankine", "T1=480&p1=8&condenser=8kPa&eta-turbine=85%&eta-pump=0.8", "efficiency", "η_th", "cycle with losses"),
    ("rankine", "T1=600&p1=30&condenser=0.01", "efficiency", "η_th", "supercritical cycle"),
    ("rankine", "T1=600&p1=15&reheat-p=4&reheat-T=600&condenser=10kPa", "efficiency", "η_th", "reheat"),
    ("rankine", OPEN, "efficiency", "η_th", "open heater"),
    ("rankine", OPEN, "bled", "y_1", "open heater: bled"),
    ("rankine", CLOSED, "efficiency", "η_th", "closed heater"),
    ("rankine", CLOSED, "bled", "y_1", "closed heater: bled"),
    ("rankine", BOTH, "efficiency", "η_th", "both heaters"),
    ("rankine", SHORT, "efficiency", "η_th", "closed heater 5 K short"),
    ("rankine", SHORT, "bled", "y_1", "closed heater 5 K short: bled"),
    ("turbine", TURBINE, "generated", "s_gen", "turbine: generated"),
    ("turbine", TURBINE, "destroyed", "x_dest", "turbine: destroyed"),
    ("turbine", TURBINE, "second-law", "η_II", "turbine: second law"),
    ("turbine", LEAKY, "generated", "s_gen", "turbine losing 30 kJ/kg to 10 °C: generated"),
    ("pump", "eta=0.7", "second-law", "η_II", "pump at 70 %: second law"),
    ("nozzle", "flow=2", "area", "A_2", "nozzle: m²"),
    ("mixer", "", "generated", "s_gen", "mixer: generated"),
    ("throttle", "p2=0.2", "generated", "s_gen", "throttle: generated"),
    ("flash", "p1=1.2&x1=0.98&p2=0.2", "generated", "s_gen", "throttle: generated"),
];

fn results(content: &Content, property: &str) -> Vec<f64> {
    let cells = content.document.blocks().flat_map(|block| match block {
        Block::Headline(headline) => headline.values.iter().map(|value| &value.1).collect(),
        Block::Table(table) if table.caption.to_lowercase().ends_with("results") => {
            table.rows.iter().flatten().collect()
        }
        // The exergy, until it is added.
        Block::Unseen(cells) => cells.iter().collect(),
        _ => Vec::new(),
    });
    let data = cells.filter_map(|cell| cell.datum.as_ref());
    data.filter(|datum| datum.property == property).map(|datum| datum.value).collect()
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-8 * expected.abs(), "{actual} is not {expected}");
}

#[test]
fn answers_and_steps_reach_the_reference_in_every_system_of_units() {
    for system in SYSTEMS {
        for (id, query, key, symbol, reference_key) in CASES {
            let expected = reference(reference_key);
            let content = sheet_in(id, query, Notation { system, ..Notation::default() });
            assert_eq!(content.problems(), [""; 0], "{id}?{query}");
            assert_prints(results(&content, key)[0], expected);
            assert_prints(content.datum(id, symbol), expected);
        }
    }
}

#[test]
fn exit_temperatures_and_two_bleeds() {
    assert_prints(sheet("nozzle", "").datum("nozzle", "T2") - 273.15, reference("nozzle: °C"));
    let nozzle = sheet("nozzle", NOZZLE);
    assert_prints(nozzle.datum("nozzle", "T2") - 273.15, reference("nozzle with losses: °C"));
    assert_close(nozzle.datum("nozzle", "h_2"), nozzle.datum("nozzle", "h2"));
    let mixer = sheet("mixer", "T1=20&p1=300kPa&m1=2&T2=300&p2=300kPa&m2=0.2&p3=300kPa");
    assert_prints(mixer.datum("mixer", "T3") - 273.15, reference("mixer: °C"));
    let bled = results(&sheet("rankine", BOTH), "bled");
    assert_eq!(bled.len(), 2);
    assert_prints(bled[0], reference("both heaters: bled to the closed one"));
    assert_prints(bled[1], reference("both heaters: bled to the open one"));
}

#[test]
fn the_steps_of_any_plant_agree_with_the_library() {
    let heaters =
        ["", "&open=5;2;0.8;0.1&closed=", "&open=&closed=5;2;0.8;0.1", "&open=8;0.1&closed=4;1"];
    for heaters in heaters {
        let us = Notation::default().with(Some("US"), None);
        let content = sheet_in("rankine", &format!("{heaters}&{LARGEST}"), us);
        for (key, symbol) in [
            ("efficiency", "η_th"),
            ("carnot", "η_C"),
            ("work", "w_net"),
            ("heat-in", "q_in"),
            ("heat-out", "q_out"),
            ("back-work", "r"),
            ("heat-rate", "HR"),
            ("power", "P_net"),
        ] {
            assert_close(content.datum("rankine", symbol), results(&content, key)[0]);
        }
        assert_close(content.datum("rankine", "y_4"), results(&content, "bled")[3]);
    }
}

#[test]
fn a_state_is_any_pair_and_a_switch_keeps_it() {
    // A wet state has every property.
    let wet = "p1=2&x1=0.95&p2=0.1";
    let work = sheet("turbine", wet).datum("turbine", "work");
    for (a, b) in PAIRS {
        let keys = [a, b].map(|property| format!("{}1", property.id()));
        let link = sheet("turbine", &format!("{wet}&given-1={}", keys.join(","))).form.params;
        assert!(keys.iter().all(|key| link.get(key).is_some()) && link.get("given-1").is_none());
        let switched = sheet("turbine", &link.query());
        assert!((switched.datum("turbine", "work") / work - 1.0).abs() < 1e-7, "{link:?}");
    }
    assert_eq!(sheet("turbine", "P1=2&X1=0.95&p2=0.1").datum("turbine", "work"), work);
    assert_eq!(sheet("turbine", "p1=2&T1=40 K superheat").problems(), [""; 0]);
}

#[test]
fn giving_a_result_in_place_of_an_input_changes_nothing() {
    for (id, query, request, key) in [
        ("turbine", "", "given-exit=state2", "work"),
        ("turbine", "T2=60&p2=0.01", "given-exit=p2,eta", "work"),
        ("turbine", "", "given-rate=power", "flow"),
        ("pump", "eta=0.7", "given-exit=state2", "work"),
        ("throttle", "", "given-side=p1,state2", "x1"),
        ("throttle", "p1=1.2&T2=150&p2=0.1", "given-side=state1,p2", "T2"),
        ("heater", "", "given-exit=p2,q", "T2"),
        ("tank", "", "given-2=h2", "heat"),
        ("piston", "process=polytropic", "given-2=T2", "work"),
        ("rankine", "power=100MW", "given-rate=flow", "power"),
    ] {
        let [before, after] = [query, &format!("{query}&{request}")].map(|query| sheet(id, query));
        assert_ne!(before.form.params, after.form.params);
        assert_close(after.datum(id, key), before.datum(id, key));
    }
}

#[test]
fn a_short_formula_is_carried_through_to_the_answer() {
    let piston = sheet("piston", &format!("{PISTON}&model=ideal-gas"));
    assert_prints(piston.datum("ideal-gas", "work"), reference("isobaric work of an ideal gas"));
    assert!(piston.prose().contains("States 1, 2: the formula does not give the internal energy."));
    assert_prints(
        sheet("flash", "model=handy").datum("handy", "fraction"),
        reference("flash with the handy equation"),
    );
    assert!(
        sheet("turbine", "model=al-hamdi")
            .prose()
            .contains("2s, 2: the formula holds only for vapour")
    );
    assert!(sheet("pump", "model=al-hamdi").prose().contains("applies at none of the states"));
}

#[test]
fn a_released_sweep_plots_the_cycles_that_the_sheet_would_give() {
    let content = sheet("rankine", &format!("{OPEN}&sweep=open1&from=1.2&to=20"));
    let figure = content.document.figures().find(|figure| figure.id == "sweep-efficiency").unwrap();
    let points = &figure.series[0].points;
    assert_eq!(points.len(), 100);
    assert_prints(points[0].1, reference("open heater"));
    assert!(points[99].1.is_nan() && content.prose().contains("is impossible in"));
    for key in
        ["T1", "p1", "condenser", "eta-turbine", "eta-pump", "reheat-p", "reheat-T", "closed3"]
    {
        let content = sheet("rankine", &format!("{LARGEST}&sweep={key}"));
        assert_eq!((content.problems(), content.document.figures().count()), (vec![], 3), "{key}");
    }
}

#[test]
fn the_ideal_path_is_drawn_beside_a_real_one() {
    let has_ideal = |query| {
        let content = sheet("turbine", query);
        content
            .document
            .figures()
            .flat_map(|figure| &figure.series)
            .any(|series| series.name == "Ideal path")
    };
    assert!(has_ideal("eta=0.8") && !has_ideal("eta=1"));
}

#[test]
fn an_expansion_is_drawn_without_a_jump() {
    let content = sheet("turbine", "diagram=hs");
    let mut series = content.document.figures().flat_map(|figure| &figure.series);
    let path = &series.find(|series| series.name == "Path").unwrap().points;
    let drops: Vec<f64> =
        path.windows(2).map(|pair| pair[0].1 - pair[1].1).filter(|drop| !drop.is_nan()).collect();
    assert_prints(drops.iter().sum(), reference("turbine: work"));
    assert!(drops.iter().all(|drop| (0.0..150.0).contains(drop)), "{drops:?}");
}

#[test]
fn impossible_input_names_its_field_and_its_cause() {
    for (id, query, problem) in [
        (
            "turbine",
            "p2=50bar",
            "p2: The steam expands, so this pressure must be below the inlet’s 40 bar",
        ),
        ("turbine", "eta=85", "eta: An efficiency"),
        ("nozzle", "eta=0.9%", "eta: This reads as 0.9 %. Did you mean 90 %?"),
        ("turbine", "eta=120%", "eta: An efficiency"),
        ("turbine", "eta=15% wet", "eta: “% wet” is not a unit that fits"),
        ("rankine", "eta-pump=dry", "eta-pump: “dry” is not a number"),
        ("rankine", "sweep=eta-pump&from=15% wet", "from: “% wet” is not a unit that fits"),
        ("rankine", "p1=10&x1=0", "x1: This is liquid"),
        ("turbine", "p2=0.01&x2=0.5", "x2: The entropy would fall"),
        ("turbine", "T1=3000&p1=4", "T1: Temperature 3000 °C is above"),
        ("turbine", "T1=400&p1=4&h1=3000", "h1: The link gives more"),
        ("turbine", "power=-1", "power:"),
        ("pump", "p2=10kPa", "p2: This pressure must be above"),
        ("nozzle", "V1=-1", "V1:"),
        ("throttle", "p1=0.05&T2=150&p2=0.1", "p1: This pressure must be above"),
        ("mixer", "p3=1", "p3: Without a pump"),
        ("heater", "q=0&p2=0.9&power=100", "power: This stream takes up no energy"),
        ("mixer", "m2=0", "m2:"),
        ("tank", "v2=1", "v2: This property stays constant"),
        ("piston", "p2=1", "p2: This property stays constant"),
        ("rankine", "T1=100&p1=3", "T1: This is liquid"),
        ("rankine", "open=5", "open1: The pressure must lie inside the turbine’s range"),
        ("rankine", "open=1&closed=0.01", "closed1: The pressure must lie inside"),
        ("rankine", "open=1&closed=1", "closed1: Two heaters"),
        (
            "rankine",
            "open=0.1&closed=2.5;0.09",
            "open1: The heater at 0.1 MPa would need a negative",
        ),
        ("rankine", "open=1;2&closed=0.2;0.3;0.4", "closed3: Give at most 4"),
        ("rankine", "open=1;oops", "open1: "),
        ("rankine", "closed=1&ttd=-2", "ttd: This cannot be below zero"),
        ("rankine", "closed=1&ttd=150", "ttd: The feed would leave the heater at 1 MPa colder"),
        ("turbine", "q=-20", "eta: The link also gives heat"),
        ("turbine", "p2=0.01&x2=0.9&q=-2000", "q: With this value no work"),
        ("turbine", "p2=0.01&x2=0.9&V2=-1", "V2: This cannot be below zero"),
        ("rankine", "reheat-p=1&reheat-T=100", "reheat-T: This must be hotter"),
        ("rankine", "reheat-T=400", "reheat-p:"),
        ("rankine", "surroundings=200", "surroundings: This cannot be hotter"),
    ] {
        let problems = sheet(id, query).problems();
        assert!(
            problems.len() == 1 && problems[0].starts_with(problem),
            "{id}?{query}: {problems:?}"
        );
    }
}

#[test]
fn no_field_can_bring_a_panic_a_nan_or_silence() {
    let examples = GROUPS[..2].iter().flat_map(|group| group.1).map(|sheet| (sheet.id, ""));
    let others = [
        ("turbine", "T2=60&p2=0.01&power=1"),
        ("throttle", "T2=150"),
        ("heater", "q=100"),
        ("piston", "process=polytropic"),
        ("rankine", "closed1=1&reheat-p=2&source=900"),
        ("pump", "p2=3&T2=95&q=-1&surroundings=20"),
    ];
    for (id, query) in examples.chain(others) {
        for field in sheet(id, query).form.fields {
            for text in ["", "0", "-1", "1", "22.064", "1e300", "1e-300", "x", "1;2"] {
                let content = sheet(id, &format!("{}={text}&{query}", field.key));
                let prose = content.prose();
                let has_outcome =
                    !content.problems().is_empty() || content.document.figures().count() > 0;
                assert!(has_outcome && !prose.contains("NaN"), "{id} {}={text}", field.key);
            }
        }
    }
}

#[test]
fn every_property_of_the_end_has_working_steps() {
    for (id, query) in [("tank", "p2=0.05"), ("piston", "process=isentropic&p2=0.02")] {
        let energy = sheet(id, query).datum(id, "u2");
        for property in
            [Property::Temperature, Property::Quality, Property::InternalEnergy, Property::Enthalpy]
        {
            let content = sheet(id, &format!("{query}&given-2={}2", property.id()));
            assert_eq!(content.problems(), [""; 0]);
            assert_close(content.datum(id, "u2"), energy);
        }
    }
}

#[test]
fn a_reversible_device_generates_exactly_no_entropy() {
    for query in ["T1=300&T2=300&m2=0.7", "p1=1&x1=0.2&p2=1&x2=0.9&m2=0.7", "T1=20&T2=20&m2=0.3"] {
        assert_eq!(sheet("mixer", query).datum("mixer", "s_gen"), 0.0, "{query}");
    }
}

#[test]
fn a_refused_choice_leaves_only_what_does_not_depend_on_it() {
    assert!(results(&sheet("piston", "process=adiabatic"), "work").is_empty());
    let turbine = sheet("turbine", "model=nobody");
    assert_prints(results(&turbine, "work")[0], reference("turbine: work"));
    assert!(!turbine.prose().contains("short formula"));
}

fn in_units(id: &str, query: &str, system: &str) -> Content {
    sheet_in(id, query, Notation::default().with(Some(system), None))
}

#[test]
fn every_field_of_a_steam_problem_follows_the_menu() {
    for system in SYSTEMS {
        let notation = Notation { system, ..Notation::default() };
        let problems = GROUPS[..2].iter().flat_map(|group| group.1).map(|sheet| sheet.id);
        for id in problems.chain(["exchanger"]) {
            for field in sheet_in(id, "", notation).form.fields {
                let Control::Quantity { bare, preferred, .. } = field.control else { continue };
                if ![Dimension::Fraction, Dimension::Ratio].contains(&bare.dimension) {
                    let unit = field.typed.first().map_or(preferred, |typed| typed.unit);
                    assert_eq!(
                        unit.symbol,
                        notation.unit(bare.dimension).symbol,
                        "{id} {}",
                        field.key
                    );
                }
            }
        }
    }
    let rankine = in_units("rankine", "open=5", "US");
    assert!(rankine.problems()[0].ends_with("psia."), "{:?}", rankine.problems());
    assert!(sheet("heat-capacity", "").prose().contains("keeps its source’s units"));
}

#[test]
fn picking_other_units_leaves_the_problem_as_it_is() {
    for (id, query, key) in [
        ("turbine", "T1=50 K superheat&p1=2&power=20MW", "flow"),
        ("pump", "p1=1&s1=2.13843", "work"),
        ("rankine", BOTH, "efficiency"),
    ] {
        let mut link = sheet(id, query).form.params;
        link.apply(&in_units(id, query, "US").form.conversions);
        assert!(!link.query().contains("MPa") && link.query().contains("psia"), "{link:?}");
        assert_close(sheet(id, &link.query()).datum(id, key), sheet(id, query).datum(id, key));
    }
}

#[test]
fn heaters_come_back_from_other_units_as_they_were_typed() {
    let mut link = sheet("rankine", "open=60; 200 psia").form.params;
    for units in ["SI-barg", "US"] {
        link.apply(&in_units("rankine", &link.query(), units).form.conversions);
    }
    assert_eq!(["open1", "open2"].map(|key| link.get(key)), [Some("60 psia"), Some("200 psia")]);
}

#[test]
fn amounts_can_be_given_and_shown_in_moles() {
    let heater = in_units("heater", "flow=5 mol/s&T1=25&p1=1&T2=300&p2=1", "SI-mol");
    assert_prints(heater.datum("heater", "power"), reference("heater: kW for 5 mol/s"));
    assert_close(heater.datum("heater", "Q"), heater.datum("heater", "power"));
    assert!(heater.prose().contains("kJ/mol") && !heater.prose().contains("kJ/kg"));
    let work = |mass| sheet("piston", mass).datum("piston", "work");
    assert_close(work("mass=2 kmol"), work("mass=36.030536 kg"));
    // Another substance has its own moles.
    let heat = |mass| sheet("heating", &format!("M=46&m={mass}")).datum("heating", "Q");
    assert_close(heat("2 kmol"), heat("92 kg"));
}

#[test]
fn a_large_power_in_us_units_takes_a_multiple() {
    let prose = in_units("turbine", "", "US").prose();
    assert!(prose.contains("31.0309\nMMBtu/h") && !prose.contains("31030"), "{prose}");
    assert!(prose.contains("3.10309×10⁷"), "the step's own unit is missing: {prose}");
    assert!(in_units("pump", "", "US").prose().contains("\nBtu/h"));
    let parts = in_units("exchanger", "", "US").prose();
    assert!(parts.contains("Desuperheating\n0.566766\nMMBtu/h"), "{parts}");
}

#[test]
fn every_sheet_leads_with_its_answer() {
    for worksheet in GROUPS.iter().flat_map(|group| group.1) {
        let blocks = sheet(worksheet.id, "").document.answer;
        assert!(matches!(blocks[0], Block::Headline(_) | Block::Table(_)), "{}", worksheet.id);
    }
}

#[test]
fn any_sheet_is_solved_without_a_page() {
    for worksheet in GROUPS.iter().flat_map(|group| group.1) {
        let problem = Problem::read(worksheet, &params(""), Notation::default());
        let results = problem.solve().0;
        for block in sheet(worksheet.id, "").document.answer {
            let data = block.results().filter_map(|cell| cell.datum.as_ref());
            for datum in data.filter(|datum| datum.model == worksheet.id) {
                assert_eq!(results.named(&datum.property), Some(datum.value), "{datum:?}");
            }
        }
    }
    let link = params(&OPEN.replace("open=1.2", "open1=3"));
    let rankine = Problem::read(find("rankine").unwrap(), &link, Notation::default());
    let (moved, _) = rankine.sheet.run(&rankine.inputs.with("open1", 1.2));
    assert_prints(moved.named("efficiency").unwrap(), reference("open heater"));
}
