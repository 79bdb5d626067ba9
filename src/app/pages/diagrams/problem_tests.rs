//! Links that state a problem by formulas. Expected values are from `iapws`, by `tests/reference/unknowns.py`.

use super::content::as_own_problem;
use super::tests::{page, problems, solved, solved_in};
use crate::app::document::Block;
use crate::app::link::state_list::StateList;
use crate::app::link::{Link, Params, params};
use crate::equations;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

/// In the file a blank line ends a link, its first line is a title, and each other line is `key=value`.
fn released() -> impl Iterator<Item = (&'static str, Params)> {
    include_str!("../../../../tests/data/released-problems.txt").split("\n\n").map(|example| {
        let (title, keys) = example.split_once('\n').unwrap();
        let pairs = keys.lines().filter_map(|line| line.split_once('='));
        (title, Params(pairs.map(|(key, text)| (key.to_owned(), text.to_owned())).collect()))
    })
}

fn example(title: &str) -> Params {
    released().find(|example| example.0 == title).unwrap().1
}

pub fn turbine() -> Params {
    example("Two-stage turbine")
}

/// The last line's value with its unit, or else what is wrong.
pub fn last_answer(link: &Params, notation: Notation) -> String {
    let listing = solved_in(link, notation).worked.unwrap().listing;
    let Some(Block::Table(table)) = listing.document.blocks().last() else { panic!("no table") };
    let last = StateList::read(link).lines.len().to_string();
    let row = table
        .rows
        .iter()
        .find(|row| row[2].datum.as_ref().is_some_and(|datum| datum.property == last));
    row.map_or_else(|| problems(link), |row| format!("{} {}", row[2].text, row[3].text))
}

#[test]
fn each_released_example_shows_its_answer_and_leads_to_equations_that_give_it() {
    let expected = [
        ("m", "example: kg in the filled tank"),
        ("Q", "example: kJ to empty the tank"),
        ("m_water", "example: cooling water"),
        ("m2", "example: spray"),
        ("efficiency", "example: boiler"),
        ("p_end", "example: MPa under the spring"),
        ("T2", "example: K after the pipe"),
        ("used", "example: share used in cogeneration"),
        ("power", "two stages: kW"),
    ];
    assert_eq!(released().count(), expected.len());
    for ((title, link), (name, key)) in released().zip(expected) {
        assert_eq!((problems(&link), page(&link).problems()), (String::new(), vec![]), "{title}");
        for system in SYSTEMS {
            let listing = solved_in(&link, Notation { system, ..Notation::default() })
                .worked
                .unwrap()
                .listing;
            let answer = match link.get("solve") {
                Some(_) => page(&link).datum("result", "solved"),
                None => listing.datum("result", &StateList::read(&link).lines.len().to_string()),
            };
            assert_prints(answer, reference(key));
        }
        let own = Link::parse(&as_own_problem(&link, &solved(&link)));
        let outcome = equations::solve(own.params.get("text").unwrap()).unwrap();
        assert_eq!(outcome.notes(), [], "{title}");
        assert_prints(outcome.solutions().next().unwrap().get(name).unwrap(), reference(key));
    }
    assert_prints(page(&turbine()).datum("state-3", "h"), reference("two stages: h between them"));
    assert_prints(
        page(&turbine()).datum("state-5", "h"),
        reference("two stages: h at the exhaust"),
    );
}

#[test]
fn a_tank_is_filled_directly_or_by_a_search() {
    let expected = reference("tank filled from 350 °C and 2 MPa: °C");
    let direct = solved(&params("pin1=T=350;p=2&pin2=p=p1;u=h1"));
    assert_prints(direct.pins[1].state().unwrap().temperature() - 273.15, expected);
    let link = params(
        "pin1=T=350;p=2&pin2=T=t_end;p=p1&result1=t_end = 1 °C&result2=gap = u2-h1&solve=t_end&goal=gap&equals=0",
    );
    assert_prints(page(&link).datum("result", "solved") - 273.15, expected);
    assert!(page(&link).prose().contains(expected));
}

#[test]
fn a_formula_keeps_the_meaning_that_it_had_in_a_link() {
    // From the standard's check states, h1 is 975.542239 and h2 is 115.331273.
    let link = params(
        "pin1=T=500K;p=3&pin2=T=300K;p=3&result1=n = 10&result2=h2s = 5 kJ/kg&result3=V = 200 m/s",
    );
    for (formula, expected) in [
        ("-V^2/2", "20.0000 kJ/kg"),
        ("2^3^2", "64.0000 "),
        ("=h2s*2", "10.0000 kJ/kg"),
        ("1000-h1+h2 kJ/kg", "139.789 kJ/kg"),
        ("h1-2*n*h2s-2*50 kJ/kg", "775.542 kJ/kg"),
        ("(h1-100)*0.9 kJ/kg", "787.988 kJ/kg"),
        ("(h1-100)/(h1-50) kJ/kg", "0.945978 "),
        ("V/2 m/s", "100.000 m/s"),
        ("n*10 °C", "100.000 °C"),
        ("2*n kg", "20.0000 kg"),
        ("n °C", "10.0000 °C"),
        ("n °F", "10.0000 °F"),
        ("psat1", "3.00000 MPa"),
    ] {
        assert_eq!(
            last_answer(&link.clone().with("result4", formula), Notation::default()),
            expected,
            "{formula}"
        );
    }
}

#[test]
fn a_unit_may_be_a_name_too_and_a_quality_counts_only_at_boiling() {
    let link = params("result1=W = 5 kW&result2=half = W/2 W");
    assert_eq!(last_answer(&link, Notation::default()), "2500.00 W");
    let link = params("pin1=T=150;p=0.1;quality=0.5&pin2=T=100;p=0.101418;quality=0.5&result1=x2");
    let qualities: Vec<_> =
        solved(&link).pins.iter().map(|pin| pin.state().unwrap().quality()).collect();
    assert_eq!(qualities, [None, Some(0.5)]);
}

#[test]
fn a_state_is_the_one_that_its_pin_picks() {
    for (pick, is_wet) in [("", true), (";pick=2", false)] {
        let link = params(&format!("pin1=T=100;h=450{pick}&result1=p1"));
        assert_eq!(solved(&link).pins[0].state().unwrap().quality().is_some(), is_wet);
        assert_eq!(as_own_problem(&link, &solved(&link)).contains("solution=2"), !is_wet);
    }
}

#[test]
fn faults_are_named() {
    for (query, expected) in [
        ("pin2=p=1;s=s7", "state 7"),
        ("pin2=p=1;h=s1", "kJ/kg, and the other is a value in kJ/(kg·K)"),
        ("pin2=p=1;h=h1-100", "The 100 needs a unit"),
        ("solve=zz", "not on offer"),
        ("result1=h?", "has no meaning"),
        ("result1=12*h1 kW", "does not fit"),
        ("result1=m = 1 kg/s&result2=m*h1&solve=m", "One more equation"),
    ] {
        let found = problems(&params(&format!("pin1=T=400;p=4&{query}")));
        assert!(found.contains(expected), "{query}: {found}");
    }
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
fn a_problem_in_words_leads_with_its_last_results() {
    let mut link = turbine();
    let Block::Headline(answer) = &page(&link).document.answer[0] else { panic!("no answer") };
    let [(name, cell, unit)] = answer.values.as_slice() else { panic!("{answer:?}") };
    assert_eq!((name.as_str(), *unit), ("power", "kW"));
    assert_eq!(cell.text, last_answer(&link, Notation::default()).trim_end_matches(" kW"));
    link.remove("problem");
    assert!(matches!(page(&link).document.blocks().next(), Some(Block::Figure(_))));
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
