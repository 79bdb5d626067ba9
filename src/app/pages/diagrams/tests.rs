use super::content::{self, DIAGRAMS};
use super::solution::Solution;
use crate::app::document::figure::Series;
use crate::app::document::{Block, Document};
use crate::app::form::state_form::StateForm;
use crate::app::form::state_form::edit::keys_to_pin;
use crate::app::link::state_list::{MOST_STATES, StateList};
use crate::app::link::{Params, examples, params};
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

pub fn solved(link: &Params) -> Solution {
    Solution::new(link, Notation::default())
}

pub fn page(link: &Params) -> Document {
    content::page(link, &solved(link), Notation::default())
}

fn turbine() -> Params {
    examples::all().find(|example| example.0 == "Two-stage turbine").unwrap().1
}

fn series_named(link: &Params, name: &str) -> Vec<Series> {
    let document = page(link);
    let figure = document.figures().next().unwrap();
    figure.series.iter().filter(|series| series.name == name).cloned().collect()
}

/// Every message in the list.
pub fn problems(link: &Params) -> String {
    let Solution { pins, lines, .. } = solved(link);
    let at_fields = pins.iter().flat_map(|pin| pin.errors.clone()).flatten();
    let errors = at_fields.chain(lines.into_iter().filter_map(Result::err));
    let refusals = pins.iter().filter_map(|pin| pin.refusal.clone());
    errors.map(|error| error.message).chain(refusals).collect::<Vec<_>>().join("\n")
}

/// The last line's answer with its unit, or its message.
fn last_answer(link: &Params, notation: Notation) -> String {
    match Solution::new(link, notation).lines.pop().unwrap() {
        Ok(answer) => {
            answer.map(|answer| format!("{} {}", answer.cell.text, answer.unit.symbol)).unwrap()
        }
        Err(error) => error.message,
    }
}

#[test]
fn every_diagram_reads_back_the_state_that_it_marks() {
    for diagram in &DIAGRAMS {
        let document =
            page(&params(&format!("diagram={}&lines-v=1&lines-s=1&lines-h=1", diagram.id)));
        let figure = document.figures().next().unwrap();
        let (x, y) = figure.series.last().unwrap().points[0];
        let reading = figure.probe.as_ref().unwrap().1.0(x, y).unwrap();
        assert!(
            (StateForm::new(&reading.state, Notation::default()).states[0].temperature() - 573.15)
                .abs()
                < 0.1,
            "{}",
            reading.text
        );
        assert!(figure.series.iter().all(|series| !series.points.is_empty()), "{}", diagram.id);
    }
}

#[test]
fn pins_live_in_the_link_and_give_differences() {
    let mut link = params("T=300K&p=3MPa");
    let keys = keys_to_pin(&StateForm::new(&link, Notation::default()), &link, &link).unwrap();
    StateList::edit(&mut link, &|list| list.add(keys.clone()));
    let link = params(&link.with("T", "500K").query());
    // 975.542239 − 115.331273, from the standard's check states.
    assert_prints(
        page(&link).datum("if97", "dh"),
        reference("rise of h from 300 to 500 K at 3 MPa"),
    );
    assert!(problems(&params("pin1=T%3Dice")).contains("“ice”"));
}

#[test]
fn released_pin_links_open_in_any_units() {
    let link = params("pin1=T=450;p=3&pin4=T=100;p=0.101418;quality=0.5&label4=Half");
    let solution = Solution::new(&link, Notation::default().with(Some("US"), None));
    assert_eq!(solution.pin(1).unwrap().state().unwrap().temperature(), 723.15);
    assert_eq!(solution.pin(4).unwrap().state().unwrap().quality(), Some(0.5));
    assert_eq!(solution.pin(4).unwrap().label, "Half");
    assert_eq!(StateList::read(&link).pins[0].inputs[0].1, "450 °C");
}

#[test]
fn a_two_stage_turbine_is_the_same_in_every_system_of_units() {
    for system in SYSTEMS {
        let solution = Solution::new(&turbine(), Notation { system, ..Notation::default() });
        assert_prints(
            solution.pins[2].state().unwrap().enthalpy(),
            reference("two stages: h between them"),
        );
        assert_prints(
            solution.pins[4].state().unwrap().enthalpy(),
            reference("two stages: h at the exhaust"),
        );
        let power = solution.lines[2].clone().unwrap().unwrap();
        assert_prints(power.cell.datum.unwrap().value, reference("two stages: kW"));
    }
}

#[test]
fn references_follow_their_states() {
    let mut link = turbine();
    StateList::edit(&mut link, &|list| list.swap(1, 2));
    assert_eq!(link.get("pin3"), Some("p=p1;h=h2-eta*(h2-h1)"));
    StateList::edit(&mut link, &|list| {
        list.add(params("T=20&p=1"));
        list.swap(6, 1);
        list.remove(1);
    });
    assert_eq!(last_answer(&link, Notation::default()), "13250.9 kW");
    StateList::edit(&mut link, &|list| list.remove(1));
    assert_eq!(link.get("result3"), Some("power = m*(h?-h3)"));
    assert!(last_answer(&link, Notation::default()).contains("was removed"));
}

#[test]
fn faults_are_named() {
    for (query, expected) in [
        ("pin2=p=1;s=s3&pin3=p=2;s=s2", "state 2 needs state 3, which needs state 2."),
        ("pin2=p=1;h=h2", "circular: state 2 needs state 2."),
        ("pin2=p=1;h=w&result1=w=h2", "state 2 needs “w”, which needs state 2."),
        ("pin2=p=1;s=s7", "“s7” needs state 7, which is not in the list."),
        ("pin2=p=1;s=&pin3=p=1;s=s2", "This needs state 2, which has no value yet."),
        ("pin2=p=1;h=s1", "kJ/(kg·K), but the field is for the enthalpy"),
        ("pin2=p=1;x=x1", "State 1 has no quality"),
        ("pin2=p=1;h=h1-", "The formula ends"),
        ("pin2=p=1;h=h1-100", "Give the unit of the 100"),
        ("pin2=p=1;h=9*h1", "above the range of IF97"),
        ("pin2=T=100;p=0.101418", "Give x"),
        ("pin2=p=1;p=2", "is not offered"),
        ("result1=h1-s1", "kJ/kg and a value in kJ/(kg·K)"),
        ("result1=T1%2B273.15", "already absolute"),
        ("result1=T1-20 °C", "a unit such as K"),
        ("result1=LN(p1)", "takes a pure number"),
        ("result1=h1/(h1-h1)", "no value"),
        ("result1=0.85(h1-u1)", "To multiply"),
        ("result1=12*h1 kW", "does not fit"),
        ("result1=0.5 s2", "To multiply"),
        ("result1=v1/(50 cm^2)", "on a line of its own"),
        ("result1=dT = 20 F", "counts as 479.67 °R"),
        ("result1=ΔT = 10 °C", "counts as 283.15 K"),
        ("result1=2 mass", "not a unit"),
        ("result1=h2=5", "another name"),
        ("result1=a=1&result2=a=2", "already named"),
        ("T0=-50&result1=ex1", "surroundings"),
    ] {
        let found = problems(&params(&format!("pin1=T=400;p=4&{query}")));
        assert!(found.contains(expected), "{query}: {found}");
    }
    assert_eq!(problems(&params("pin1=T=;p=&result1=")), "");
}

#[test]
fn results_carry_their_units() {
    let link = params("pin1=p=75kPa;x=0&pin2=T=500K;p=3MPa&pin3=T=300K;p=p2&result1=V=2 m3");
    for (units, formula, expected) in [
        ("SI", "v1*(p2-p1)", format!("{} kJ/kg", reference("v Δp from 75 kPa to 3 MPa")).as_str()),
        ("SI-barg", "p2-p1", "29.2500 bar"),
        ("US", "1-T3/T2", "0.400000 "),
        ("SI", "1-T3/T2 %", "40.0000 %"),
        ("SI", "85 %", "85.0000 %"),
        ("SI", "T2-T3", "200.000 K"),
        ("US", "T2-T3", "360.000 °R"),
        ("SI", "T2-T3 °C", "200.000 °C"),
        ("SI", "(T2+T3)/2", "126.850 °C"),
        ("SI", "T3+18 °R", "558.000 °R"),
        // From the standard's check states, h is 975.542239 and 115.331273, and v3 is 0.00100215168.
        ("US", "h2-h3 kJ/kg", "860.211 kJ/kg"),
        ("SI", "h2-100 kJ/kg", "875.542 kJ/kg"),
        ("SI", "SQRT(2*(h2-h3))", "1311.65 m/s"),
        ("SI", "V/v3", "1995.71 kg"),
        ("SI", "hf1-h1", "0 kJ/kg"),
        ("SI", "25.4 mm", "25.4000 mm"),
        ("SI", "V/2 gal", "264.172 gal"),
        ("SI", "9.81 m/s2", "9.81000 m/s²"),
    ] {
        let notation = Notation::default().with(Some(units), None);
        assert_eq!(
            last_answer(&link.clone().with("result2", formula), notation),
            expected,
            "{formula}"
        );
    }
}

/// The factors are those of NIST Special Publication 811.
#[test]
fn a_line_takes_any_product_or_quotient_of_units() {
    for (line, formula, expected) in [
        ("d=50 mm", "2*d", "0.100000 m"),
        ("d=2 in", "2*d", "0.101600 m"),
        ("d=2 m", "pi*d^2/4", "3.14159 m²"),
        ("dT=T1-T2 °C", "2*dT", "400.000 K"),
        ("A=30 cm^2", "2*A", "60.0000 cm²"),
        ("Q=100 gpm", "Q*1", "0.00630902 m³/s"),
        ("Q=100 gal/min", "Q L/s", "6.30902 L/s"),
        ("c=60 m/min", "c*1", "1.00000 m/s"),
        // 0.18015268 kg/s times the 860.21097 kJ/kg between two of the standard's check states.
        ("n=10 mol/s", "n*(h1-h2)", "154.969 kW"),
    ] {
        let link = params("pin1=T=500K;p=3&pin2=T=300K;p=3").with("result1", line);
        assert_eq!(last_answer(&link.with("result2", formula), Notation::default()), expected);
    }
}

#[test]
fn exergy_counts_from_the_surroundings() {
    let link = params("T=450&p=3&pin1=T=450;p=3&result1=h1-h0-T0*(s1-s0)");
    assert_prints(page(&link).datum("if97", "ex"), reference("exergy against 298.15 K"));
    let colder = link.with("T0", "10");
    assert_prints(page(&colder).datum("state-1", "ex"), reference("exergy against 283.15 K"));
    assert_eq!(last_answer(&colder, Notation::default()), "1339.11 kJ/kg");
}

#[test]
fn a_cycle_is_joined_and_closed() {
    let cycle = params(
        "pin1=T=350;p=3&pin2=p=0.075;s=s1&pin3=p=p2;x=0&pin4=p=p1;s=s3&result1=1-(h2-h3)/(h1-h4)",
    );
    assert_eq!(last_answer(&cycle, Notation::default()), "0.260201 ");
    assert_eq!(series_named(&cycle, "Path").len(), 4);
    let apart = params("pin1=T=350;p=3&pin2=T=200;p=1&pin3=T=100;p=2");
    assert_eq!(series_named(&apart, "No shared property").len(), 2);
}

#[test]
fn zooming_gives_finer_isolines() {
    let zoomed = params("diagram=hs&zoom-hs=6.6_6.8_3000_3200");
    let isotherms = series_named(&zoomed, "Constant temperature");
    assert!(isotherms.iter().any(|line| line.label == "340 °C"));
    let is_shown = |(s, h): &&(f64, f64)| (6.6..6.8).contains(s) && (3000.0..3200.0).contains(h);
    let isobars = series_named(&zoomed, "Constant pressure");
    assert!(
        isobars.iter().filter(|line| line.points.iter().filter(is_shown).count() > 10).count() >= 3
    );
    for zoom in ["1_1_NaN_2", "9_1_5_-5", "-1e300_1e300_1e-300_1e300", "1_2", "1e-9_2e-9_1_2"] {
        for diagram in &DIAGRAMS {
            let link =
                turbine().with("diagram", diagram.id).with(&format!("zoom-{}", diagram.id), zoom);
            assert_eq!(page(&link).figures().count(), 1);
        }
    }
}

#[test]
fn the_list_keeps_what_is_typed_up_to_its_limit() {
    let mut link = params("pin30=T=20;p=1&result1=h30");
    StateList::edit(&mut link, &|list| {
        (0..40).for_each(|_| list.add_blank());
        list.pins[1].set_text(0, "POWER(2;3);T=4");
    });
    let list = StateList::read(&params(&link.query()));
    assert_eq!((list.pins.len(), list.lines[0].as_str()), (MOST_STATES, "h1"));
    assert_eq!(list.pins[1].inputs[0].1, "POWER(2;3);T=4");
    assert!(StateList::overflows(&params("pin31=T=20;p=1")));
}

#[test]
fn a_gauge_pressure_keeps_its_meaning_under_another_atmosphere() {
    let source = params("T=200&p=1barg&atm=80kPa");
    let given = StateForm::new(&source, Notation::default());
    assert_eq!(keys_to_pin(&given, &source, &source).unwrap().get("p"), Some("1barg"));
    assert_eq!(keys_to_pin(&given, &source, &params("")).unwrap().get("p"), Some("1.8 bar"));
}

#[test]
fn ideal_and_real_states_make_no_zigzag_and_the_user_has_the_last_word() {
    let joined = |link: &Params| super::joins::text(&StateList::read(link), &solved(link));
    assert_eq!(joined(&turbine()), "1-2, 1-3-4, 3-5");
    let mut link = turbine().with("join", "1 - 3 → 5; 1-");
    assert_eq!(series_named(&link, "No shared property").len(), 2);
    assert!(series_named(&link, "Path").is_empty() && page(&link).prose().contains("3 → 5"));
    StateList::edit(&mut link, &|list| list.remove(2));
    assert_eq!(joined(&link), "1-2-4");
    for (text, cause) in [("1 to 2", "by dashes"), ("1-9", "State 9 is not")] {
        let link = turbine().with("join", text);
        let error = super::joins::read(&StateList::read(&link), &solved(&link)).unwrap_err();
        assert!(error.message.contains(cause));
    }
}

#[test]
fn a_problem_in_words_leads_with_its_last_results() {
    let mut link = turbine();
    let Block::Headline(answer) = &page(&link).blocks[0] else { panic!("no answer") };
    let [(name, cell, unit)] = answer.values.as_slice() else { panic!("{answer:?}") };
    assert_eq!((name.as_str(), *unit), ("power", "kW"));
    assert_eq!(cell.text, last_answer(&link, Notation::default()).trim_end_matches(" kW"));
    link.remove("problem");
    assert!(matches!(page(&link).blocks[0], Block::Figure(_)));
}

#[test]
fn a_flow_per_minute_is_a_flow() {
    let link = params("pin1=T=400;p=4&pin2=p=0.1;s=s1&result1=m = 120 kg/min&result2=m*(h1-h2)");
    let power = reference("ideal turbine to 0.1 MPa: kW at 120 kg/min");
    assert_eq!(last_answer(&link, Notation::default()), format!("{power} kW"));
}

#[test]
fn terms_that_cancel_give_zero() {
    let link = params("pin1=T=333;p=1.7&pin2=p=0.3;h=h1&result1=h1-h2");
    assert_eq!(last_answer(&link, Notation::default()), "0 kJ/kg");
}

#[test]
fn a_value_in_degrees_says_how_it_was_counted_where_that_matters() {
    let remark = |line: &str, rest: &str| {
        let link =
            params(&format!("pin1=T=20;p=1&result1={line}&result2=cp = 4.18 kJ/(kg K)&{rest}"));
        assert_eq!(problems(&link), "");
        solved(&link).how_counted(0, line)
    };
    for rest in [
        "result3=cp*rise",
        "result3=T1%2Brise",
        "result3=rise/T1",
        "result3=a = rise&result4=cp*a",
        "pin2=p=1;h=h1%2Bcp*rise",
    ] {
        let remark = remark("rise = 10 °C", rest).unwrap_or_else(|| panic!("{rest}"));
        assert!(remark.message.contains("counts as 283.15 K"));
        assert_eq!(remark.readings, ["rise = 10 K"]);
    }
    assert_eq!(remark("rise = 10 F", "result3=cp*rise").unwrap().readings, ["rise = 10 °R"]);
    for rest in ["result3=cp*(T1-rise)", "result3=(T1%2Brise)/2", "pin2=p=1;T=rise"] {
        assert_eq!(remark("rise = 10 °C", rest), None, "{rest}");
    }
    assert!(remark("rise = n °C", "result3=cp*rise&result4=n = 10").is_some());
    assert_eq!(remark("rise = 10 K", "result3=cp*rise"), None);
}
