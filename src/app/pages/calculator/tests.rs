use super::answer::{Answer, Tab};
use super::asked::Asked;
use super::compare::{Comparison, MAIN};
use super::content::{self, Calculation};
use super::outside_if97;
use super::plot::{Curves, Plotted};
use super::saturation::TEXTBOOK;
use crate::app::charts::tests::{assert_names_its_lines, view};
use crate::app::charts::{Chart, View};
use crate::app::document::figure::{Figure, Mark};
use crate::app::form::state_form::StateForm;
use crate::app::link::params;
use crate::correlations::Catalogue;
use crate::correlations::sweep::Sweep;
use crate::testing::{assert_prints, reference};
use crate::units::Property::{self, *};
use crate::units::notation::Notation;
use std::sync::Arc;

pub fn calculate(query: &str) -> StateForm {
    content::given(&params(query), Notation::default())
}

pub fn calculation(query: &str) -> Calculation {
    content::calculate(&calculate(query), &Asked::read(&params(query)), &Catalogue::standard())
}

pub fn answer(query: &str) -> Answer {
    calculation(query).answers.remove(0)
}

fn reason(query: &str) -> String {
    answer(query).description.reason
}

#[test]
fn gives_the_reason_for_the_phase() {
    let superheat = reference("100 °C less Tsat at 1 atm");
    assert!(reason("T=100&p=1atm").contains(&format!("{superheat} K above boiling")));
    let psat = reference("psat at 20 °C, in Pa");
    assert!(
        answer("T=20&p=2300Pa")
            .description
            .remarks
            .contains(&format!("below the vapour pressure, {psat} Pa"))
    );
    assert!(reason("p=20&h=1645.954").contains("gap"));
    assert!(calculate("T=100&p=1atm").states[0].nearby_boiling().is_some());
    assert!(calculate("T=100.1&p=1atm").states[0].nearby_boiling().is_none());
}

pub fn table<'a>(answer: &'a Answer, columns: &[Property]) -> Option<&'a Comparison> {
    answer.comparisons.iter().find(|table| table.columns == columns)
}

pub fn ids(answer: &Answer, columns: &[Property]) -> Vec<String> {
    table(answer, columns).unwrap().rows.iter().map(|row| row.id.clone()).collect()
}

#[test]
fn formulas_for_several_properties_share_a_table_and_those_for_one_form_a_list() {
    let vapour = answer("T=300&p=1");
    assert_eq!(
        ids(&vapour, &MAIN),
        ["al-hamdi", "al-hamdi-refit", "irvine-liley", "shomate", "iapws95"]
    );
    assert_eq!(ids(&vapour, &[Volume]).len(), 8);
    assert!(table(&vapour, &[Compressibility]).is_none());
    assert_eq!(ids(&answer("T=300&p=1&plot=Z"), &[Compressibility]), ids(&vapour, &[Volume]));
}

#[test]
fn every_formula_has_a_row_when_its_property_is_asked_for() {
    let catalogue = Catalogue::standard();
    for state in ["T=300&p=1", "T=20&p=1bar"] {
        for found in answer(state).results.iter() {
            // The tables also say where the state is, which is shown in their look-up.
            if !catalogue.giving(found.property).any(|model| model.id == found.model) {
                continue;
            }
            let query = format!("{state}&open={}.{}", found.model, found.property.id());
            let asked = Asked::read(&params(&query));
            let shows = |table: &Comparison| table.shows(&found.model, found.property, &asked);
            assert!(answer(&query).comparisons.iter().any(shows), "{query}");
        }
    }
}

#[test]
fn models_out_of_range_are_folded_with_the_reason() {
    let main = |query| table(&answer(query), &MAIN).unwrap().clone();
    let folded = main("T=400&p=1");
    assert_eq!((folded.outside_count, folded.outside_rows.len()), (2, 0));
    let row = &main("T=400&p=1&outside=h").outside_rows[0];
    assert_eq!(row.id, "al-hamdi");
    assert!(row.outside.as_ref().unwrap().contains("excludes 354.75 to 425 °C"));
}

#[test]
fn a_released_link_about_saturation_opens_that_tab() {
    for key in ["plot=hfg", "open=handy.hfg", "outside=psat", "sat=p"] {
        assert_eq!(answer(&format!("T=300&p=1&{key}")).tab, Tab::Saturation, "{key}");
    }
    assert_eq!(answer("T=300&p=1&sat=p&plot=h").tab, Tab::State);
}

#[test]
fn the_title_has_what_the_fields_do_not_say() {
    assert_eq!(answer("T=300&p=1").headline, []);
    assert_eq!(answer("T=300&p=10bar").headline, [Pressure]);
    assert_eq!(answer("p=1&h=2000").headline, [Temperature, Quality]);
    let other = calculation("T=26.85&h=120").answers.remove(1);
    assert_eq!(other.headline, [Pressure, Volume, InternalEnergy, Entropy]);
}

#[test]
fn wet_steam_has_the_lever_rule_and_no_empty_lines() {
    let wet = answer("p=1&x=0.25");
    assert_eq!(wet.others(), [Density, Compressibility]);
    let [_, numbers] =
        wet.saturation.lever_rule(&wet.state.unwrap(), TEXTBOOK[0], wet.notation).unwrap();
    // From the steam table at 1 MPa: h_f = 762.683 and h_g = 2777.12.
    assert_eq!(numbers, "= 762.683 + 0.25 × 2014.44 = 1266.29\u{a0}kJ/kg");
}

#[test]
fn liquid_has_its_own_formulas_even_when_saturated() {
    for query in ["T=20&p=1bar", "T=20&x=0"] {
        let answer = answer(query);
        assert!(ids(&answer, &MAIN).contains(&"kell".to_owned()), "{query}");
        assert!(answer.description.unsuited.contains("only for vapour"));
    }
    // Beside the datum, a percentage of h would mislead.
    let results = answer("T=0&p=1bar").results;
    assert_eq!(results.find("saturated-liquid", Enthalpy).unwrap().percent, None);
}

pub fn value(answer: &Answer, model: &str, property: Property) -> f64 {
    answer.results.find(model, property).unwrap().value
}

#[test]
fn the_other_standards_go_on_where_if97_ends() {
    assert_prints(
        value(&answer("T=-10&p=1atm"), "ice", Enthalpy),
        reference("ice: h at -10 °C, 1 atm"),
    );
    assert_prints(
        value(&answer("T=500K&p=500"), "iapws95", Density),
        reference("IAPWS-95: density at 500 K, 500 MPa"),
    );
    for (query, title, standard) in [
        ("T=-10&p=100Pa", "Vapour", "IAPWS-95"),
        ("T=-10&p=200", "Compressed liquid", "IAPWS-95"),
        ("T=900&p=80", "Supercritical fluid", "IAPWS-95"),
        ("T=-10&p=500", "Ice V", ""),
    ] {
        let answer = answer(query);
        assert_eq!((answer.description.title.as_str(), answer.standard.name), (title, standard));
        assert!(calculate(query).inputs.iter().all(|input| input.error.is_none()), "{query}");
    }
    for (query, field, cause) in [
        ("T=500&p=2000", 1, "IAPWS-95"),
        ("T=1500&p=80", 1, "IF97"),
        ("T=-300&p=1", 0, "absolute zero"),
    ] {
        assert!(
            calculate(query).inputs[field].error.as_ref().unwrap().message.contains(cause),
            "{query}"
        );
    }
}

#[test]
fn iapws95_is_compared_in_the_phase_of_if97() {
    // At 200 °C the two standards' vapour pressures lie on either side of 1.5548 MPa.
    for query in ["T=100&x=0", "T=100&x=1", "T=200&p=1.5548", "T=350&p=16.5292&quality=1"] {
        let percent = answer(query).results.find("iapws95", Volume).unwrap().percent;
        assert!(percent.unwrap().abs() < 0.1, "{query}");
    }
    assert_prints(
        value(&answer("T=300&p=1"), "iapws95", Enthalpy),
        reference("IAPWS-95: h at 300 °C, 1 MPa"),
    );
}

#[test]
fn metastable_vapour_is_offered_just_below_boiling() {
    // R7-97, table 18
    assert_prints(value(&answer("T=450K&p=1"), "if97-metastable", Enthalpy), "2768.81115");
    for query in ["T=20&p=1", "T=300&p=1"] {
        assert_eq!(answer(query).metastable(), []);
    }
}

#[test]
fn saturation_is_taken_where_there_is_any() {
    assert!(answer("T=500&p=1").saturation.sentence.contains("at 1 MPa, since"));
}

pub fn plotted(query: &str) -> Plotted {
    calculation(query).plotted
}

pub fn figure(query: &str) -> Figure {
    let plotted = plotted(query);
    plotted.marked(&plotted.curves.figure(&Catalogue::standard(), plotted.notation))
}

#[test]
fn the_plot_follows_the_choice_and_marks_the_state() {
    assert_eq!(plotted("T=300&p=1").curves.property(), Some(Enthalpy));
    assert_eq!(plotted("T=300&p=1").curves, plotted("T=310&p=1").curves);
    assert_eq!(plotted("T=300&p=1&along=p").pin.unwrap().0, 1.0);
    assert_eq!(plotted("p=1&x=0.5&plot=s").curves, Curves::Dome(Entropy));
    assert!(matches!(
        plotted("p=1&x=0.5&plot=hg").curves,
        Curves::Formulas { sweep: Sweep::Saturation, .. }
    ));
    for (query, pin) in
        [("T=-10&p=1", Some((263.15, 1.0))), ("T=3000K&p=1", Some((3000.0, 1.0))), ("T=&p=1", None)]
    {
        assert_eq!((plotted(query).curves, plotted(query).pin), (Curves::Phases, pin), "{query}");
    }
}

#[test]
fn each_formula_in_range_has_a_dot_at_the_state() {
    let dots = |query| {
        let errors = figure(query).above.unwrap();
        let dots = errors.series.iter().filter(|series| series.mark == Mark::Dots(0));
        dots.map(|dot| (dot.name.clone(), dot.points[0])).collect::<Vec<_>>()
    };
    let (name, (t, percent)) = dots("T=300&p=1").pop().unwrap();
    assert_eq!((name.as_str(), t), ("Al-Hamdi", 573.15));
    // 3025.745 against 3051.703
    assert_prints(percent, "-0.851");
    let counts =
        ["T=300&p=1", "T=400&p=1", "T=400&p=1&open=al-hamdi.h"].map(|query| dots(query).len());
    assert_eq!(counts, [6, 4, 5]);
}

#[test]
fn every_plot_reaches_the_state_and_names_its_lines() {
    for state in [
        "T=300&p=1",
        "T=20&p=1bar",
        "T=1500&p=40",
        "T=400&p=30",
        "T=300&p=80",
        "T=5&p=1Pa",
        "T=500&rho=24",
        "p=1&x=0",
        "p=1&x=1",
    ] {
        let answer = answer(state);
        let properties = Property::all().filter(|&property| answer.can_plot(property));
        for (property, along) in properties.flat_map(|property| [(property, "T"), (property, "p")])
        {
            let query = format!("{state}&plot={}&along={along}", property.id());
            let figure = figure(&query);
            let [.., reference, pin] = &figure.series[..] else { panic!("{query}") };
            let (first, last) = (reference.points[0].0, reference.points.last().unwrap().0);
            let across = pin.points[0].0;
            assert!(first <= across * 1.001 && across <= last * 1.001, "{query}");
            let size = (366.0, 430.0);
            assert_names_its_lines(
                &Chart::new(Arc::new(figure), View { size, ..view() }).unwrap(),
                &query,
            );
        }
    }
}

fn ice_point(answer: &Answer, key: &str) -> f64 {
    let cells = answer.ice.as_ref().unwrap().table.rows.iter().flatten();
    cells.filter_map(|cell| cell.datum.as_ref()).find(|datum| datum.property == key).unwrap().value
}

#[test]
fn a_quality_below_the_triple_point_gives_ice_beside_its_vapour() {
    let by_temperature = answer("T=-10&x=1");
    assert_eq!(by_temperature.description.title, "Vapour over ice");
    assert_prints(
        1e6 * ice_point(&by_temperature, "psub"),
        reference("sublimation at -10 °C, in Pa"),
    );
    for pressure in ["100 mTorr", "100 micron"] {
        let by_pressure = answer(&format!("p={pressure}&x=1"));
        assert_prints(
            ice_point(&by_pressure, "Tsub") - 273.15,
            reference("sublimation at 100 mTorr, in °C"),
        );
    }
    // At −20 °C ice has −373.92912 kJ/kg, and takes 2838.0671 more to sublime.
    assert_prints(value(&answer("T=-20&x=0"), "ice", Enthalpy), "-373.929");
    assert_prints(
        value(&answer("T=-20&x=0.5"), "ice", Enthalpy),
        reference("h of half ice and half vapour at -20 °C"),
    );
    assert_prints(
        value(&answer("T=-20&x=1"), "iapws95", Enthalpy),
        reference("h of vapour at -20 °C"),
    );
    for (query, field, cause) in
        [("T=-10&x=2", 1, "from 0 to 1"), ("T=100K&x=1", 0, "ice and vapour")]
    {
        let given = calculate(query);
        assert!(given.inputs[field].error.as_ref().unwrap().message.contains(cause), "{query}");
        assert!(given.inputs[1 - field].error.is_none(), "{query}");
        assert!(calculation(query).answers.is_empty());
    }
}

#[test]
fn a_cold_state_says_where_ice_melts() {
    for query in ["T=0&p=50", "T=-10&p=50", "T=-2&p=50"] {
        assert_prints(
            ice_point(&answer(query), "Tmelt") - 273.15,
            reference("melting at 50 MPa, in °C"),
        );
        assert!(reason(query).contains("ice melts at −4.09"), "{query}");
    }
    let thin_vapour = answer("T=-10&p=100 mTorr");
    assert_prints(
        ice_point(&thin_vapour, "Tsub") - 273.15,
        reference("sublimation at 100 mTorr, in °C"),
    );
    assert!(thin_vapour.description.reason.contains("turns to vapour at −39.66"));
    // R14-08, table 3
    assert_prints(ice_point(&answer("T=260K&p=1"), "pmelt"), "138.268");
    assert!(!reason("T=60&p=1").contains("melts"));
    assert_eq!(answer("T=150K&p=180").description.title, "Ice II");
}

#[test]
fn a_flow_is_no_pressure_and_a_pressure_beyond_every_standard_is_a_slip_of_the_unit() {
    let error = |query| calculate(query).inputs[1].error.clone().unwrap();
    assert!(error("T=100&p=120 kg/min").message.contains("not a unit that fits"));
    for query in ["T=100&p=101325", "T=20&p=101325 MPa", "T=900&p=101325", "T=1500&p=101325"] {
        let error = error(query);
        assert!(error.message.ends_with("Did you mean Pa?"), "{query}: {error:?}");
        assert_eq!(error.readings, ["101325 Pa"]);
        assert!(outside_if97::answer(&calculate(query)).is_none());
    }
    assert!(error("T=100&p=101325").message.contains("beyond every standard"));
    let ice = calculate("T=20&p=5000").inputs[1].doubt.clone().unwrap();
    assert_eq!(ice.readings, ["5000 kPa", "5000 Pa"]);
}

#[test]
fn the_tables_have_a_row_whatever_units_the_state_is_typed_in() {
    for query in ["T=275&p=1.3", "T=527F&p=13bar", "T=275±1&p=12barg&atm=1bar"] {
        let answer = answer(query);
        assert!(table(&answer, &MAIN).unwrap().by_hand.as_ref().unwrap().outside.is_none());
        let value = answer.results.find("tables", Enthalpy).unwrap().value;
        assert_prints(value, reference("tables si: h at 275 and 1.3"));
    }
    let beyond = answer("T=1500&p=1");
    assert!(table(&beyond, &MAIN).unwrap().by_hand.as_ref().unwrap().outside.is_some());
}
