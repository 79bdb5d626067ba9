//! Expected values are the check values of IAPWS R7-97.

use super::rows::Rows;
use super::steam;
use crate::app::link::params;
use crate::correlations::Catalogue;
use crate::tables::writing::export::Writer;
use crate::testing::{assert_prints, column, reference};
use crate::units::notation::Notation;

fn steam(query: &str) -> (crate::app::document::Content, String) {
    let (content, listing) = steam::page(
        &params(query),
        Notation::default().with(None, Some(9)),
        &Catalogue::standard(),
    );
    let mut csv = String::new();
    if let Some(mut listing) = listing {
        while listing.write(&mut Writer::csv(&mut csv, Default::default()), 3) {}
    }
    (content, csv)
}

#[test]
fn steam_tables_hold_the_check_values() {
    let (content, csv) = steam("from=300K&to=600K&step=100&model=handy");
    assert_prints(content.datum("if97", "psat"), "0.00353658941");
    assert_eq!(column(&csv, "if97 psat (MPa)")[2..], ["2.63889776", "12.3443146"]);
    assert_eq!(column(&csv, "handy hfg error (%)").len(), 4);
    let (_, csv) = steam("table=compressed&from=300K&to=700K&step=200&pressures=3");
    assert_eq!(column(&csv, "if97 h (kJ/kg)")[1..], ["115.331273", "975.542239"]);
    let (_, csv) = steam("table=superheated&from=300K&to=700K&step=400&pressures=3.5kPa");
    assert_eq!(column(&csv, "if97 h (kJ/kg)")[1..], ["2549.91145", "3335.68375"]);
    assert_prints(
        steam("table=saturation-p&from=1barg&step=1barg").0.datum("if97", "psat"),
        "0.201325",
    );
}

#[test]
fn steam_tables_refuse_at_the_field() {
    for (query, problem) in [
        ("step=0.001", "step: That would make more than the limit of 100,000"),
        ("step=0", "step:"),
        ("to=400", "to: There is no saturation"),
        ("from=50&to=40", "to:"),
    ] {
        assert!(steam(query).0.problems()[0].starts_with(problem), "{query}");
    }
}

/// The differences are those of the Python package `iapws`.
#[test]
fn saturation_tables_have_the_differences() {
    let (content, csv) = steam("from=400K&to=400K");
    assert_prints(content.datum("if97", "vfg"), reference("vfg at 400 K"));
    assert_prints(content.datum("if97", "ufg"), reference("ufg at 400 K"));
    assert_prints(content.datum("if97", "sfg"), reference("sfg at 400 K"));
    let header = csv.lines().next().unwrap().split(',');
    let ids: Vec<_> = header.filter_map(|title| title.split(' ').nth(1)).collect();
    assert_eq!(ids.join(" "), "Tsat psat vf vg uf ug hf hfg hg sf sg vfg ufg sfg");
}

/// The pressure is the check value of R14-08, and the rest are from `iapws`.
#[test]
fn the_ice_table_holds_ice_and_vapour() {
    let (content, csv) = steam("table=ice&from=-20&to=0.01&step=5");
    assert_prints(content.datum("ice", "hi"), reference("h of ice at -20 °C"));
    assert_prints(content.datum("ice", "vg"), reference("v of vapour at -20 °C"));
    assert_prints(content.datum("ice", "hig"), reference("heat of sublimation at -20 °C"));
    assert_eq!(column(&csv, "ice hig (kJ/kg)").len(), 5);
    assert_prints(1e6 * steam("table=ice&from=230K").0.datum("ice", "psub"), "8.94735");
    assert_eq!(column(&steam("table=ice").1, "ice T (°C)").len(), 21);
    assert!(steam("table=ice&to=5").0.problems()[0].starts_with("to: Temperature 5 °C is above"));
}
