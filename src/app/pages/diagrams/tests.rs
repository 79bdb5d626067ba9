use super::content::{self, DIAGRAMS};
use super::problem_tests::{last_answer, turbine};
use super::solution::Solution;
use crate::app::document::Content;
use crate::app::document::figure::Series;
use crate::app::form::state_form::StateForm;
use crate::app::form::state_form::edit::keys_to_pin;
use crate::app::link::state_list::{MOST_STATES, StateList};
use crate::app::link::{Params, params};
use crate::testing::{assert_prints, reference};
use crate::units::notation::Notation;

pub fn solved(link: &Params) -> Solution {
    solved_in(link, Notation::default())
}

pub fn solved_in(link: &Params, notation: Notation) -> Solution {
    Solution::new(link, notation, StateList::read(link).is_problem())
}

pub fn page(link: &Params) -> Content {
    content::page(link, &solved(link), Notation::default())
}

fn series_named(link: &Params, name: &str) -> Vec<Series> {
    let content = page(link);
    let figure = content.document.figures().next().unwrap();
    figure.series.iter().filter(|series| series.name == name).cloned().collect()
}

/// Every message in the list.
pub fn problems(link: &Params) -> String {
    let Solution { pins, worked, .. } = solved(link);
    let at_fields =
        pins.iter().flat_map(|pin| pin.errors.clone()).flatten().map(|error| error.message);
    let of_pins = || at_fields.chain(pins.iter().filter_map(|pin| pin.refusal.clone())).collect();
    worked.map_or_else(of_pins, |worked| worked.listing.problems()).join("\n")
}

#[test]
fn every_diagram_reads_back_the_state_that_it_marks() {
    for diagram in &DIAGRAMS {
        let content =
            page(&params(&format!("diagram={}&lines-v=1&lines-s=1&lines-h=1", diagram.id)));
        let figure = content.document.figures().next().unwrap();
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
    let solution = solved_in(&link, Notation::default().with(Some("US"), None));
    assert_eq!(solution.pin(1).unwrap().state().unwrap().temperature(), 723.15);
    assert_eq!(solution.pin(4).unwrap().state().unwrap().quality(), Some(0.5));
    assert_eq!(solution.pin(4).unwrap().label, "Half");
    assert_eq!(StateList::read(&link).pins[0].inputs[0].1, "450 °C");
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
            assert_eq!(page(&link).document.figures().count(), 1);
        }
    }
}

#[test]
fn the_list_keeps_what_is_typed_up_to_its_limit() {
    let mut link = params("pin30=T=20;p=1");
    StateList::edit(&mut link, &|list| {
        (0..40).for_each(|_| list.add_blank());
        list.pins[1].set_text(0, "POWER(2;3);T=4");
    });
    let list = StateList::read(&params(&link.query()));
    assert_eq!(list.pins.len(), MOST_STATES);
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
    link = params(
        "pin1=T=500;p=8&pin2=T=300;p=1&pin3=T=200;p=1&pin4=T=90;p=1&pin5=T=50;p=1&join=1-3-5",
    );
    StateList::edit(&mut link, &|list| list.remove(2));
    assert_eq!(joined(&link), "1-2-4");
    for (text, cause) in [("1 to 2", "by dashes"), ("1-9", "State 9 is not")] {
        let link = turbine().with("join", text);
        let error = super::joins::read(&StateList::read(&link), &solved(&link)).unwrap_err();
        assert!(error.message.contains(cause));
    }
}

#[test]
fn a_formula_that_is_typed_into_a_field_is_refused_there() {
    let link = params("pin1=T=400;p=4&pin2=p=1;s=s1");
    let error = Solution::new(&link, Notation::default(), false).pins[1].errors[1].clone();
    assert!(error.unwrap().message.contains("as equations"));
}
