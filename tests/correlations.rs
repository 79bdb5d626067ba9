//! The formulas known at second hand, against values that were computed apart from this library.

mod common;

use common::*;
use steamlab::correlations::{Catalogue, Error, ModelPhase, Verdict};
use steamlab::if97::Saturation;
use steamlab::tables::{self, Options};
use steamlab::units::Property::{self, *};

#[test]
fn every_check_value_and_error_is_reproduced() {
    let catalogue = Catalogue::standard();
    let mut checked = Vec::new();
    for row in include_str!("data/correlation-checks.csv").lines().skip(1) {
        let cells: Vec<&str> = row.split(',').collect();
        let [id, property, t, p, value, mean, worst] = cells[..] else { panic!("{row}") };
        println!("{row}");
        let model = catalogue.get(id).unwrap();
        let property = Property::from_id(property).unwrap();
        let on_line = |line: Result<Saturation, _>| {
            line.map(|line| (line.temperature(), line.pressure())).unwrap()
        };
        let (t, p) = match (t.parse(), p.parse()) {
            (Ok(t), Ok(p)) => (t, p),
            (Ok(t), _) => on_line(Saturation::at_temperature(t)),
            (_, p) => on_line(Saturation::at_pressure(p.unwrap())),
        };
        assert_prints(model.evaluate(property, t, p).unwrap(), value);
        let error = model.measured_error(property).unwrap();
        assert_prints(error.mean, mean);
        assert_prints(error.worst, worst);
        checked.push(id);
    }
    let second_hand = catalogue.models().iter().filter(|model| model.source().read_in().is_some());
    let unchecked: Vec<&str> =
        second_hand.map(|model| model.id()).filter(|id| !checked.contains(id)).collect();
    assert_eq!(unchecked, [""; 0]);
}

#[test]
fn verdicts_are_fair() {
    let catalogue = Catalogue::standard();
    let judged = |id: &str, index: usize| {
        let model = catalogue.get(id).unwrap();
        let claim = &model.claims()[index];
        let measured = claim.answer(&model.measured_for(claim).unwrap());
        (measured, claim.verdict(measured))
    };
    assert_eq!(judged("al-hamdi", 0).1, Verdict::NotReproduced);
    assert_eq!(judged("al-janabi", 0).1, Verdict::Holds);
    assert_eq!(judged("duperray", 0).1, Verdict::RoughlyHolds);
    assert_eq!(judged("vogel", 0).1, Verdict::Fails);
    for (id, index) in
        [("al-hamdi", 4), ("al-hamdi-printed", 0), ("chen", 0), ("lee-kesler", 0), ("kestin", 0)]
    {
        assert!(matches!(judged(id, index).1, Verdict::Withheld(_)), "{id}");
    }
    assert_prints(judged("chen", 0).0, reference("chen's error at the boiling point"));
    // These two are claimed in pascals, and in percent of the Celsius value.
    assert_prints(judged("tetens", 0).0, "6.1");
    assert_eq!(judged("fourth-root", 0).1, Verdict::Holds);
    for from_memory in ["magnus", "huang"] {
        assert!(catalogue.get(from_memory).unwrap().claims().is_empty());
    }
}

#[test]
fn each_property_has_its_own_phase_and_range() {
    let catalogue = Catalogue::standard();
    let model = catalogue.get("irvine-liley").unwrap();
    assert_eq!(model.phase_for(LatentHeat), ModelPhase::Saturation);
    assert_eq!(model.evaluate_in_range(Volume, 723.15, 60.0), Err(Error::OutOfRange(Pressure)));
    let hot = Saturation::at_temperature(645.0).unwrap();
    assert!(model.evaluate_in_range(LatentHeat, hot.temperature(), hot.pressure()).is_ok());

    let saturated = Saturation::at_temperature(293.15).unwrap().liquid();
    assert!(catalogue.get("kell").unwrap().error_at(Volume, &saturated).unwrap().abs() < 0.01);
}

#[test]
fn a_batch_takes_further_models() {
    let file = "T (K),p (MPa)\n293.15,0.1\n".as_bytes();
    assert!(!tables::batch(file, &[]).unwrap().csv.contains("buck"));
    let output = tables::batch_with(file, &Options::default().model("buck")).unwrap();
    assert!(output.csv.contains("buck psat (MPa)") && output.csv.contains("0.00233833998"));
    let unknown = tables::batch_with(file, &Options::default().model("bock"));
    assert!(matches!(unknown, Err(tables::Error::UnknownModel(_))));
}

#[test]
fn a_batch_looks_the_given_pair_up_in_the_tables() {
    let file = "p (MPa),s (kJ/(kg K))\n1.3,7\n".as_bytes();
    let csv = tables::batch_with(file, &Options::default().model("tables")).unwrap().csv;
    let [titles, cells] = [0, 1].map(|row| csv.lines().nth(row).unwrap().split(','));
    let (_, value) = titles.zip(cells).find(|&(title, _)| title == "tables h (kJ/kg)").unwrap();
    // Both are rounded, the reference to eight digits.
    let expected = reference("tables: h at 1.3 MPa and s = 7").parse().unwrap();
    assert_close(value.parse().unwrap(), expected, 2e-8);
}
