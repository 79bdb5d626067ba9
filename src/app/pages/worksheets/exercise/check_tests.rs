//! Expected values are from `iapws`, and from the interpolation in `tests/reference/booklet.py`.

use super::answer_key::{AnswerKey, Detail};
use super::blanks::Blanks;
use super::check::{Checker, Outcome, Outcome::*, Verdict};
use super::range_tests::template;
use crate::app::form::error::FieldError;
use crate::app::link::{Params, params};
use crate::app::notation::in_full;
use crate::app::pages::worksheets::content::{GROUPS, completed_link, find};
use crate::numerics::pausing::finish;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

const TURBINE: &str = "T1=275&p1=1.3&p2=50kPa&eta=1";
const OWN_TURBINE: &str = "text=T1=275\np1=1.3\np2=50 kPa\ns2=s1\nw=h1-h2\nfind w";

fn key(id: &str, query: &str) -> AnswerKey {
    finish(template(id, query, Notation::default()).solve(&[], Detail::Whole)).unwrap()
}

fn verdict(key: &AnswerKey, link: &Params, name: &str) -> Result<Verdict, FieldError> {
    Checker { key, link }.verdict(key.find(name).unwrap()).unwrap()
}

fn outcome(key: &AnswerKey, name: &str, text: &str) -> Outcome {
    verdict(key, &Params::default().with(&format!("my-{name}"), text), name).unwrap().outcome
}

#[test]
fn an_answer_is_right_within_the_tolerance_in_any_unit() {
    assert_eq!(reference("turbine: work"), "909.427");
    let turbine = key("turbine", "");
    for (text, expected) in [
        ("909.4", Right),
        ("918", Right),
        ("0,9094 MJ/kg", Right),
        ("391 Btu/lb", Right),
        ("919", Wrong),
        ("900", Wrong),
        ("0", Wrong),
        ("-909", WrongSign),
        ("90.9", WrongPower(1)),
        ("909 J/kg", WrongPower(3)),
    ] {
        assert_eq!(outcome(&turbine, "work", text), expected, "{text}");
    }
    let judged = |query| verdict(&turbine, &params(query), "work").map(Verdict::is_right);
    assert_eq!(judged("my-work=912&within=0.1"), Ok(false));
    assert_eq!(judged("my-work=940&within=5%"), Ok(true));
    for query in ["my-work=909 kW", "my-work=much", "my-work=909&within=0", "my-work=909&within=x"]
    {
        assert!(judged(query).is_err(), "{query}");
    }
}

/// Water boils at 45.81 °C under 10 kPa.
#[test]
fn a_temperature_has_one_verdict_in_every_unit() {
    let turbine = key("turbine", "");
    for text in ["45.8", "46.5 °C", "319.65 K", "115.7 °F"] {
        assert_eq!(outcome(&turbine, "T2", text), Right, "{text}");
    }
    for text in ["47", "320.15 K", "116.6 °F"] {
        assert_eq!(outcome(&turbine, "T2", text), Wrong, "{text}");
    }
    assert_eq!(["319", "45.8 K"].map(|text| outcome(&turbine, "T2", text)), [WrongScale; 2]);
    assert_eq!(["403", "405"].map(|text| outcome(&turbine, "T1", text)), [Right, Wrong]);
    let cold = key("heater", "T1=20&p1=0.1&T2=0.2");
    assert_eq!(
        ["0", "0.5", "32.5 °F", "70"].map(|text| outcome(&cold, "T2", text)),
        [Right, Right, Right, Wrong]
    );
}

#[test]
fn a_result_near_zero_is_judged_by_the_values_that_it_comes_from() {
    let piston = key("piston", "process=isentropic&p2=150kPa");
    assert_eq!(
        ["0", "0.01", "-0.01", "5"].map(|text| outcome(&piston, "heat", text)),
        [Right, Right, Right, Wrong]
    );
    assert_eq!(outcome(&key("turbine", "eta=1"), "generated", "0.0001"), Right);
    // A pump's work is small, and still no zero: v·Δp is 0.001037 × 2925.
    let pump = key("pump", "");
    assert_eq!(
        ["3.03", "3.1", "0"].map(|text| outcome(&pump, "work", text)),
        [Right, Wrong, Wrong]
    );
}

#[test]
fn the_tables_answer_is_right_too() {
    for (key, name) in [(key("turbine", TURBINE), "work"), (key("own", OWN_TURBINE), "w")] {
        assert_prints(
            key.find(name).unwrap().by_tables.unwrap(),
            reference("tables: work of a turbine"),
        );
        let link = params("within=0.001").with(&format!("my-{name}"), "590.93");
        assert_eq!(verdict(&key, &link, name).unwrap().outcome, RightByTables);
    }
    let coarse = key("own", "text=T1=200\np1=30 kPa\nfind v1");
    assert_eq!(
        ["7.27", "13.09", "10"].map(|text| outcome(&coarse, "v1", text)),
        [Right, RightByTables, Wrong]
    );
    let cycle =
        "text=T1=350\np1=3\np2=75 kPa\ns2=s1\np3=p2\nx3=0\np4=p1\ns4=s3\neta=1-(h2-h3)/(h1-h4)";
    assert_prints(
        key("own", cycle).find("eta").unwrap().by_tables.unwrap(),
        reference("tables: efficiency of a cycle"),
    );
}

/// The tables have 251.2 and 377.0 kJ/kg for saturated liquid at 60 and 90 °C.
#[test]
fn an_unknown_that_follows_from_the_tables_is_right() {
    let by_tables = |key: AnswerKey, name| key.find(name).unwrap().by_tables.unwrap();
    let heater = key("heater", "T1=60&p1=4&p2=0.1&T2=90&solve=flow&goal=power&equals=1000");
    let flow = 1000.0 / (377.0 - 251.2);
    assert!((by_tables(heater, "solved") - flow).abs() < 5e-3);
    let mixing = "text=T1=60\np1=4\nT2=90\np2=0.1\nm1+m2=10 kg/s\nm1*h1+m2*h2=3000 kW\nfind m1";
    assert!((by_tables(key("own", mixing), "m1") - 770.0 / (377.0 - 251.2)).abs() < 5e-3);
    // Each step of a cycle or of the exergy has its answer.
    let cycle = key("rankine", "p1=20&T1=600&condenser=10 kPa&closed1=8&open1=4");
    assert_eq!(by_tables(cycle.clone(), "bled2"), by_tables(cycle, "y_2"));
    assert!(
        key("turbine", "surroundings=20")
            .asked()
            .all(|asked| asked.by_tables.is_some() && asked.origin.is_some())
    );
}

#[test]
fn any_solution_of_a_search_is_right() {
    let cycle =
        key("rankine", "T1=600&p1=15&condenser=10kPa&solve=open1&goal=efficiency&equals=0.46");
    for solution in ["lower open heater for 46 %", "higher open heater for 46 %"] {
        assert_eq!(outcome(&cycle, "solved", reference(solution)), Right);
    }
    assert_eq!(outcome(&cycle, "solved", "1.2"), Wrong);
    let square = key("own", "text=y^2=4");
    assert_eq!(["2", "-2", "0"].map(|text| outcome(&square, "y", text)), [Right, Right, Wrong]);
}

#[test]
fn the_first_slip_is_named_with_its_step_and_without_its_value() {
    let slip = |key: &AnswerKey, query| {
        Checker { key, link: &params(query) }.first_slip().unwrap_or_default()
    };
    let turbine = key("turbine", "");
    assert_eq!(slip(&turbine, "my-h1=3214&my-h2s=2144"), "");
    assert_eq!(
        slip(&turbine, "my-work=1070&my-h2=2144&my-h2s=2144&my-h1=3214"),
        "Your first value that is off: Enthalpy ⟨h_2⟩. It comes from the step “The real state 2, from the efficiency”."
    );
    assert!(
        slip(&turbine, "my-h2=1&my-h2s=2000").contains("looking up state 2s by its ⟨p⟩ and ⟨s⟩")
    );
    assert!(slip(&turbine, "my-h2=1&my-x1=1").ends_with("Check the phase of this state."));
    assert!(
        slip(&turbine, "my-x1=-&my-h1=3190&my-work=885")
            .contains("Check this one too: Enthalpy ⟨h_1⟩")
    );
    assert!(
        slip(&key("own", OWN_TURBINE), "my-w=-591&my-h1=2988")
            .ends_with("“w=h1-h2”. The sign is wrong.")
    );
}

#[test]
fn the_gibbs_sheet_counts_digits_also_under_its_released_keys() {
    let typed = params("v1=0.100 215 168 × 10⁻²&h1=115.34&u1=999&my-s3=2.5804&s3=1");
    for notation in SYSTEMS.map(|system| Notation { system, ..Notation::default() }) {
        let link = completed_link(find("gibbs").unwrap(), &typed, notation);
        let key = finish(template("gibbs", "", notation).solve(&[], Detail::Whole)).unwrap();
        let verdicts = ["v1", "h1", "u1", "s3"].map(|name| verdict(&key, &link, name).unwrap());
        assert_eq!(verdicts.map(|verdict| verdict.digits.unwrap().0), [9, 4, 0, 5]);
        assert_eq!(verdicts.map(Verdict::is_right), [true, true, false, true]);
    }
}

#[test]
fn every_blank_takes_its_value_in_the_unit_that_it_offers() {
    let ids = GROUPS.iter().flat_map(|group| group.1).map(|sheet| sheet.id).chain(["own"]);
    for (id, system) in ids.flat_map(|id| SYSTEMS.map(|system| (id, system))) {
        let template = template(id, "", Notation { system, ..Notation::default() });
        let key = finish(template.solve(&[], Detail::Whole)).unwrap();
        let blanks = Blanks::new(&key, &params("answers=ask"));
        assert!(key.asked().next().is_some(), "{id}");
        for blank in blanks.listed.iter().chain(blanks.states.iter().flat_map(|state| &state.1)) {
            let Some(value) = blank.value else { continue };
            let case = format!("{id} in {}: {}", system.id, blank.name);
            assert_eq!(outcome(&key, &blank.name, &in_full(value, blank.unit)), Right, "{case}");
            let is_off = outcome(&key, &blank.name, &in_full(1.6 * value, blank.unit)) == Wrong;
            assert!(is_off || !blank.is_asked, "{case}");
        }
    }
}

#[test]
fn an_answer_in_a_link_gets_a_field_or_is_named() {
    let blanks = Blanks::new(&key("turbine", ""), &params("my-h_2s=1&my-generated=&my-wrok=2"));
    let listed: Vec<_> = blanks.listed.iter().map(|blank| blank.name.as_str()).collect();
    assert_eq!((listed, blanks.unknown), (vec!["h_2s", "generated"], vec!["“wrok”".to_owned()]));
}
