//! Solving for an unknown, and the worked examples. Expected values are from `iapws`, by
//! `tests/reference/unknowns.py`.

use super::solution::Solution;
use super::tests::{page, problems, solved};
use super::typing::{shown_field, shown_line, type_field, type_line};
use crate::app::link::state_list::StateList;
use crate::app::link::{Params, examples, params};
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};
use crate::units::unit::BAR;

fn example(title: &str) -> Params {
    examples::all().find(|example| example.0 == title).unwrap().1
}

#[test]
fn each_worked_example_agrees_with_the_reference_in_every_system_of_units() {
    let expected = [
        "example: kg in the filled tank",
        "example: kJ to empty the tank",
        "example: cooling water",
        "example: spray",
        "example: boiler",
        "example: MPa under the spring",
        "example: K after the pipe",
        "example: share used in cogeneration",
        "two stages: kW",
    ];
    assert_eq!(examples::all().count(), expected.len());
    for ((title, link), key) in examples::all().zip(expected) {
        assert_eq!((problems(&link), page(&link).problems()), (String::new(), vec![]), "{title}");
        for system in SYSTEMS {
            let mut solution = Solution::new(&link, Notation { system, ..Notation::default() });
            let answer = match link.get("solve") {
                Some(_) => solution.question.datum("result", "solved"),
                None => solution.lines.pop().unwrap().unwrap().unwrap().measure.base(),
            };
            assert_prints(answer, reference(key));
        }
    }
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
}

#[test]
fn an_unknown_that_never_had_a_value_still_has_results_to_choose_from() {
    let question = solved(&params("pin1=T=;p=1&result1=rise = h1-h0&solve=T1")).question;
    assert!(question.form.offers("goal", "rise") && question.form.offers("goal", "h1"));
}

#[test]
fn a_search_says_why_it_finds_nothing() {
    for (key, text, cause) in [
        ("equals", "30 °C", "It runs from"),
        ("goal", "m1", "“°C” is not a unit that fits"),
        ("goal", "nothing", "not on offer"),
        ("solve", "m3", "not on offer"),
        ("goal", "T1", "does not depend on “m2”"),
    ] {
        let link = example("Desuperheater").with(key, text);
        let found = solved(&link).question.problems();
        assert!(found.len() == 1 && found[0].contains(cause), "{key}={text}: {found:?}");
        assert_eq!(problems(&link), "", "{key}={text}");
    }
    // A mistake in the list is shown where it is, and the goal stays.
    let broken = example("Desuperheater").with("result3", "m3 = m1+");
    assert!(
        problems(&broken).contains("The formula ends") && solved(&broken).question.form.is_valid()
    );
}

#[test]
fn a_question_mark_makes_a_line_or_a_field_the_unknown() {
    let mut list = StateList::read(&params("pin1=T=300;p=1&pin2=p=2;h=h1"));
    for typed in ["m = ?", "m = ? k", "flow = ? kg/s"] {
        type_line(&mut list, 0, typed);
        assert_eq!(shown_line(&list, 0), typed);
    }
    assert_eq!(list.settings.get("solve"), Some("flow"));
    type_line(&mut list, 0, "flow = ?5 kg/s");
    assert_eq!(
        (shown_line(&list, 0).as_str(), list.settings.get("solve")),
        ("flow = 5 kg/s", None)
    );

    type_field(&mut list, (2, 1), "h1-h?", BAR);
    assert_eq!((shown_field(&list, 2, 1).as_str(), list.settings.get("solve")), ("h1-h?", None));
    type_field(&mut list, (2, 0), "?", BAR);
    list.swap(1, 2);
    assert_eq!((shown_field(&list, 1, 0).as_str(), list.settings.get("solve")), ("?", Some("p1")));
    list.remove(1);
    assert_eq!(list.settings.get("solve"), None);
}

#[test]
fn an_equation_is_offered_as_a_balance_and_a_solution_is_kept() {
    let link = example("Condenser with cooling water");
    let equation = solved(&link.clone().with("result4", "m_steam*(h1-h2) = m_water*(h4-h3)"));
    let offered = equation.lines[3].clone().unwrap_err().readings.remove(0);
    let mut link = link.with("result4", &offered).with("goal", "balance");
    solved(&link).question.edit(&mut link, "solve", "");
    let flow = solved(&link).lines[1].clone().unwrap().unwrap().measure.base();
    assert_prints(flow, reference("example: cooling water"));
    assert_eq!(link.get("goal"), None);
}
