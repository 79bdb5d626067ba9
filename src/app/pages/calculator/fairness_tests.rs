//! What makes the comparison fair: the caveats, the pressures, the uncertainties and the choice of lines.

use super::asked::{self, Asked};
use super::compare::MAIN;
use super::content;
use super::results::UNCERTAINTY;
use super::slides;
use super::tests::{answer, calculate, calculation, figure, ids, plotted, table, value};
use crate::app::charts::tests::view;
use crate::app::charts::{Chart, csv};
use crate::app::document::figure::{Figure, Ink, Mark, Series};
use crate::app::link::params;
use crate::correlations::Catalogue;
use crate::if97::IF97;
use crate::testing::{assert_prints, column, reference};
use crate::units::Property::{self, *};
use std::sync::Arc;

#[test]
fn a_row_says_what_its_formula_rests_on() {
    let vapour = answer("T=300&p=1");
    let caveat = |id: &str| {
        let mut rows = vapour.comparisons.iter().flat_map(|table| &table.rows);
        rows.find(|row| row.id == id).unwrap().caveat
    };
    assert_eq!(
        ["virial-volume", "al-hamdi", "al-hamdi-refit", "ideal-gas"].map(caveat),
        ["uses IF97", "our reading", "our fit", ""]
    );
}

#[test]
fn the_closest_formula_is_never_one_that_leans_on_if97() {
    let closest = |query, property| {
        let results = answer(query).results;
        let marked =
            results.iter().filter(|finding| finding.is_closest && finding.property == property);
        marked.map(|finding| finding.model.clone()).collect::<Vec<_>>()
    };
    // The virial series and IAPWS-95 are closer, but do not compete.
    assert_eq!(closest("T=300&p=1", Volume), ["pitzer-abbott"]);
    // Al-Hamdi alone gives u, and is out of its range here.
    assert_eq!(closest("T=400&p=1", InternalEnergy), [""; 0]);
}

#[test]
fn a_temperature_and_a_volume_ask_for_the_pressure() {
    for query in ["T=500&rho=24", "T=500&v=1/24"] {
        let answer = answer(query);
        for (model, expected) in [
            (IF97, reference("p at 500 °C, 24 kg/m³")),
            ("ideal-gas", reference("ideal_gas p at 500 °C, 24 kg/m³")),
            ("van-der-waals", reference("van_der_waals p at 500 °C, 24 kg/m³")),
            ("virial-volume", reference("virial_volume p at 500 °C, 24 kg/m³")),
            ("al-hamdi", reference("al_hamdi p at 500 °C, 24 kg/m³")),
        ] {
            assert_prints(value(&answer, model, Pressure), expected);
        }
        assert!(ids(&answer, &[Pressure]).contains(&"ideal-gas".to_owned()));
        assert_eq!(answer.plotted, Some(Pressure));
    }
    for query in ["T=500&p=8", "T=100&v=1", "T=20&rho=1000"] {
        assert!(table(&answer(query), &[Pressure]).is_none(), "{query}");
    }
}

#[test]
fn an_uncertainty_carries_into_each_value() {
    let both = "T=200 ± 1&p=1 MPa %2B- 0.5 %25";
    for (query, property, expected) in [
        (both, Enthalpy, reference("uncertainty of h at 200 ± 1 °C, 1 MPa ± 0.5 %")),
        (both, Volume, reference("uncertainty of v at 200 ± 1 °C, 1 MPa ± 0.5 %")),
        (both, Entropy, reference("uncertainty of s at 200 ± 1 °C, 1 MPa ± 0.5 %")),
        (
            "p=10 ± 0.2 bar&h=3000 ± 10",
            Temperature,
            reference("uncertainty of T at 1 ± 0.02 MPa, 3000 ± 10 kJ/kg"),
        ),
        ("p=1&x=0.9 ± 0.02", Enthalpy, reference("uncertainty of h at 1 MPa, x = 0.9 ± 0.02")),
    ] {
        assert_prints(value(&answer(query), UNCERTAINTY, property), expected);
    }
    let shares = answer(both).band.shares.unwrap();
    assert_eq!(
        [&shares.rows[0][1].text, &shares.rows[0][2].text],
        [
            reference("share of T in h at 200 ± 1 °C, 1 MPa ± 0.5 %"),
            reference("share of p in h at 200 ± 1 °C, 1 MPa ± 0.5 %")
        ]
    );
    assert!(!answer("T=200&p=1").results.has(UNCERTAINTY, Enthalpy));
}

#[test]
fn a_band_across_boiling_gives_no_figure() {
    // Water boils at 179.886 °C at 1 MPa.
    for query in [
        "T=180.5 ± 1&p=1",
        "T=179 ± 1&p=1",
        "T=181&p=1 ± 5 %25",
        "p=1&h=2780 ± 5",
        "p=1&x=0.99 ± 0.02",
        // At 360 °C it boils at 18.67 MPa, and at 150 °C at 0.476 MPa.
        "T=360&p=23 ± 6",
        "T=150&p=1 ± 2",
        "T=105 ± 110&p=0.1",
    ] {
        let answer = answer(query);
        assert!(answer.band.warning.contains("phase is in doubt"), "{query}");
        assert!(answer.results.iter().all(|finding| finding.model != UNCERTAINTY), "{query}");
    }
    // Above the critical pressure nothing boils, and a border of IF97's regions is no boiling either.
    for query in ["T=181 ± 1&p=1", "T=374 ± 5&p=30", "T=350 ± 1&p=20", "T=800 ± 1&p=1"] {
        let answer = answer(query);
        assert_eq!(answer.band.warning, "", "{query}");
        let cp = value(&answer, IF97, IsobaricHeatCapacity);
        let per_kelvin =
            value(&answer, UNCERTAINTY, Enthalpy) / value(&answer, UNCERTAINTY, Temperature);
        assert!((per_kelvin / cp - 1.0).abs() < 1e-3, "{query}: {per_kelvin} and {cp}");
    }
    assert!(answer("T=-10 ± 1&p=1").band.warning.contains("is not used"));
    assert!(answer("T=373.946 ± 0.1&p=22.064").band.warning.contains("no figure"));
    assert_eq!(answer("T=100 ± 0&p=0.101418&quality=0.5").band.warning, "");
}

#[test]
fn the_seam_of_saturation_at_350_degrees_adds_no_uncertainty() {
    for (rest, property) in [
        ("x=1", Enthalpy),
        ("x=0", Enthalpy),
        ("p=1&plot=hfg", LiquidEnthalpy),
        ("p=1", LatentHeat),
    ] {
        let at = |t| value(&answer(&format!("T={t} ± 0.1&{rest}")), UNCERTAINTY, property);
        assert!((at(350.0) / at(349.9) - 1.0).abs() < 0.01, "{rest}");
    }
}

#[test]
fn an_exact_input_has_no_uncertainty() {
    for (query, exact) in [
        ("T=20 ± 1&rho=1000", Volume),
        ("T=500 ± 1&v=0.05", Density),
        ("p=1 ± 0.1&h=3000", Enthalpy),
        ("h=3000 ± 5&s=7", Entropy),
        ("p=25 ± 1&s=4", Entropy),
    ] {
        let results = answer(query).results;
        assert!(results.has(UNCERTAINTY, exact) && results.uncertainty(exact).is_none(), "{query}");
    }
}

#[test]
fn a_unit_for_both_numbers_is_pointed_out() {
    let doubt = |query| calculate(query).inputs[0].doubt.clone();
    assert_eq!(doubt("T=200 ± 1 K&p=1").unwrap().readings, ["200 °C ± 1 K"]);
    for query in ["T=200 ± 1 °C&p=1", "T=(473 ± 1) K&p=1", "T=200 °C ± 1 K&p=1"] {
        assert_eq!(doubt(query), None, "{query}");
    }
}

#[test]
fn a_box_follows_its_line_however_that_was_hidden() {
    for query in ["plot=v&hide-values=Soave", "open=soave.v&with-soave=0"] {
        let line = |query: &str| plotted(query).line_of("soave", &[Volume]).unwrap();
        let mut keys = params(query);
        assert!(!line(query).is_on(), "{query}");
        line(query).turn(&mut keys, true);
        assert!(line(&keys.query()).is_on(), "{query}");
    }
}

#[test]
fn an_error_within_the_uncertainty_is_told_from_one_beyond_it() {
    let query = "T=300 ± 5&p=1";
    let results = answer(query).results;
    let is_within = |id| results.is_within_uncertainty(results.find(id, Enthalpy).unwrap());
    // The band is about 11 kJ/kg, and Al-Hamdi is 26 kJ/kg too low.
    assert!(is_within("irvine-liley") && !is_within("al-hamdi"));
    let has_band =
        |query| figure(query).above.unwrap().series.iter().any(|series| series.mark == Mark::Area);
    assert!(has_band(query) && !has_band("T=300&p=1"));
}

#[test]
fn wet_steam_gives_the_properties_of_its_two_phases() {
    let phases = answer("p=1&x=0.5").both_phases.unwrap();
    let data = || phases.rows.iter().flatten().filter_map(|cell| cell.datum.as_ref());
    for (key, expected) in [
        ("cp-liquid", reference("cp of saturated liquid at 1 MPa")),
        ("cp-vapour", reference("cp of saturated vapour at 1 MPa")),
        ("viscosity-liquid", reference("viscosity of saturated liquid at 1 MPa")),
        ("viscosity-vapour", reference("viscosity of saturated vapour at 1 MPa")),
        ("conductivity-liquid", reference("conductivity of saturated liquid at 1 MPa")),
        ("conductivity-vapour", reference("conductivity of saturated vapour at 1 MPa")),
    ] {
        assert_prints(data().find(|datum| datum.property == key).unwrap().value, expected);
    }
}

/// The name and the ink of each formula's line.
fn lines(figure: &Figure) -> Vec<(String, Ink)> {
    let is_formula = |line: &&Series| matches!(line.mark, Mark::Line(_)) && line.ink != Ink::Text;
    figure.series.iter().filter(is_formula).map(|line| (line.name.clone(), line.ink)).collect()
}

#[test]
fn a_plot_opens_with_six_formulas_and_the_tables_and_the_link_chooses_others() {
    let opening = lines(&figure("plot=v"));
    assert!(opening.len() == 7 && opening[6].0.starts_with("Steam tables"));
    assert!(opening.iter().all(|line| matches!(line.1, Ink::Palette(_))));

    let chosen = lines(&figure("plot=v&with-ideal-gas=0&with-soave=1"));
    let (kept, new): (Vec<_>, Vec<_>) = chosen.into_iter().partition(|line| opening.contains(line));
    assert_eq!((kept.len(), new.len()), (6, 1));
    assert!(
        new[0].0.contains("Soave")
            && kept.iter().all(|line| line.0 != "Ideal gas" && line.1 != new[0].1)
    );

    // A released link hides some by name, and shows all the others.
    assert!(lines(&figure("plot=v&hide-values=Ideal gas")).len() > 10);
}

#[test]
fn a_slide_of_one_formula_shows_that_one() {
    let query = "T=300&p=1&open=soave.v";
    let asked = Asked::for_slide(&params(query));
    let catalogue = Catalogue::standard();
    let plotted = content::calculate(&calculate(query), &asked, &catalogue).plotted;
    let shown = lines(&plotted.curves.figure(&catalogue, plotted.notation));
    assert!(matches!(&shown[..], [(name, Ink::Palette(_))] if name.contains("Soave")), "{shown:?}");
}

#[test]
fn asking_the_room_first_gives_the_errors_a_slide_of_their_own() {
    let slide = |query: &str| {
        let (keys, catalogue) = (params(query), Catalogue::standard());
        let calculation =
            content::calculate(&calculate(query), &Asked::for_slide(&keys), &catalogue);
        let outline = slides::outline(&calculation, &keys);
        let figure = calculation.plotted.curves.figure(&catalogue, calculation.plotted.notation);
        (outline.slides[outline.current + 1].0.clone(), figure.above.is_some())
    };
    assert_eq!(slide("figure=v"), ("u".to_owned(), true));
    assert_eq!(slide("figure=v&answers=hide"), ("v-errors".to_owned(), false));
    assert_eq!(slide("figure=v-errors&answers=hide"), ("u".to_owned(), true));
    assert!(!calculation("answers=hide").asked.hides_errors);
}

#[test]
fn each_tab_comes_back_with_its_own_plot() {
    let mut keys = params("T=300&p=1&plot=v");
    let mut turn = |usual: Property| {
        let before = plotted(&keys.query()).curves.property();
        asked::turn_tab(&mut keys, before, usual);
        plotted(&keys.query()).curves.property().unwrap()
    };
    assert_eq!([LatentHeat, Enthalpy, MAIN[0]].map(&mut turn), [LatentHeat, Volume, Volume]);
}

#[test]
fn the_plots_file_has_the_pressure_and_no_guides() {
    let chart = Chart::new(Arc::new(figure("T=300 ± 1&p=1")), view()).unwrap();
    let text = csv::text(&chart, Default::default());
    assert!(column(&text, "Pressure p, MPa").iter().all(|cell| cell == "1.00000000"));
    assert!(!column(&text, "series").iter().any(|name| name.is_empty() || name == "Uncertainty"));
}
