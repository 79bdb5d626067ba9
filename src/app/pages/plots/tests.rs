//! Expected figures were computed apart from this library, with the Python package `iapws` 1.5.5.

use super::content::page;
use super::menu::{self, contents};
use crate::app::document::{Block, Content};
use crate::app::link::{Link, params};
use crate::correlations::{Catalogue, MeasuredError};
use crate::testing::{assert_prints, reference};
use crate::units::notation::Notation;

pub fn plots(id: &str, query: &str) -> Content {
    page(id, &params(query), Notation::default(), &Catalogue::standard())
}

fn summary(id: &str, relation: usize) -> MeasuredError {
    let catalogue = Catalogue::standard();
    let model = catalogue.get(id).unwrap();
    model.measured_error(model.properties().nth(relation).unwrap()).unwrap()
}

#[test]
fn al_hamdi_mean_errors() {
    for (id, data, points, expected) in [
        (
            "al-hamdi-printed",
            "grid",
            reference("points of the grid"),
            [
                reference("AAPE of al_hamdi v as printed, on the grid"),
                reference("AAPE of al_hamdi u as printed, on the grid"),
                reference("AAPE of al_hamdi h as printed, on the grid"),
                reference("AAPE of al_hamdi s as printed, on the grid"),
            ],
        ),
        (
            "al-hamdi",
            "grid",
            reference("points of the grid"),
            [
                reference("AAPE of al_hamdi v on the grid"),
                reference("AAPE of al_hamdi u on the grid"),
                reference("AAPE of al_hamdi h on the grid"),
                reference("AAPE of al_hamdi s on the grid"),
            ],
        ),
        (
            "al-hamdi",
            "to-20",
            reference("points to 20 MPa"),
            [
                reference("AAPE of al_hamdi v to 20 MPa"),
                reference("AAPE of al_hamdi u to 20 MPa"),
                reference("AAPE of al_hamdi h to 20 MPa"),
                reference("AAPE of al_hamdi s to 20 MPa"),
            ],
        ),
        (
            "al-hamdi",
            "above-20",
            reference("points above 20 MPa"),
            [
                reference("AAPE of al_hamdi v above 20 MPa"),
                reference("AAPE of al_hamdi u above 20 MPa"),
                reference("AAPE of al_hamdi h above 20 MPa"),
                reference("AAPE of al_hamdi s above 20 MPa"),
            ],
        ),
    ] {
        for (property, aape) in ["v", "u", "h", "s"].into_iter().zip(expected) {
            let content = plots(id, &format!("property={property}&data={data}"));
            assert_prints(content.datum(id, "aape"), aape);
            assert!(content.prose().lines().any(|line| line == points));
        }
    }
}

#[test]
fn saturation_mean_errors() {
    for (id, query, aape) in [
        ("al-janabi", "", reference("AAPE of al_janabi u on its table")),
        ("al-janabi", "property=hg", reference("AAPE of al_janabi h on its table")),
        ("al-janabi", "property=h", reference("AAPE of al_janabi h on its table")),
        ("al-janabi", "property=ug&data=if97", reference("AAPE of al_janabi u against IF97")),
        ("al-janabi", "property=hg&data=if97", reference("AAPE of al_janabi h against IF97")),
        (
            "al-janabi-printed",
            "property=hg",
            reference("AAPE of al_janabi h as printed, on its table"),
        ),
        ("handy", "", reference("AAPE of handy")),
        ("handy-reduced", "", reference("AAPE of handy_reduced")),
        ("handy-linear", "", reference("AAPE of handy_linear")),
        ("antoine", "", reference("AAPE of antoine")),
        ("irvine-liley", "property=h", "0.108"),
        ("irvine-liley", "property=hg", "0.0326"),
    ] {
        assert_prints(plots(id, query).datum(id, "aape"), aape);
    }
}

#[test]
fn worst_errors() {
    for (id, relation, worst) in [
        ("al-janabi", 0, reference("worst error of al_janabi u on its table")),
        ("al-janabi", 1, reference("worst error of al_janabi h on its table")),
        ("handy", 0, reference("worst error of handy")),
        ("handy-linear", 0, reference("worst error of handy_linear")),
        ("antoine", 0, reference("worst error of antoine")),
    ] {
        assert_prints(summary(id, relation).worst.abs(), worst);
    }
    assert_eq!(summary("handy-linear", 0).worst_at.t, 533.15);
}

#[test]
fn the_overview_has_pictures_after_its_summary_and_folds_the_claims() {
    let claims = plots("", "");
    assert!(claims.document.working[2..5].iter().all(|block| matches!(block, Block::Figure(_))));
    assert!(!claims.document.working[2..].iter().any(|block| matches!(block, Block::Table(_))));
    assert!(claims.prose().contains("Not reproduced: 2.6 times the claim"));
    assert_prints(
        claims.datum("al-hamdi", "mean-error-h"),
        reference("AAPE of al_hamdi h on the grid"),
    );
    assert!(claims.prose().contains("an inference"));
}

#[test]
fn every_page_has_figures_and_no_problem() {
    let catalogue = Catalogue::standard();
    for notation in [Notation::default(), Notation::default().with(Some("US"), None)] {
        for listed in contents(&catalogue, "") {
            let id = listed.link().href();
            let asked = listed.link().params.with("T", "400K").with("p", "0.1MPa");
            let content = page(&listed.part, &asked, notation, &catalogue);
            assert_eq!(content.problems(), [""; 0], "{id}");
            assert!(
                content.document.figures().count() > 0 && !content.prose().contains("NaN"),
                "{id}"
            );
        }
    }
}

#[test]
fn the_menu_finds_models_by_name_and_by_property() {
    let catalogue = Catalogue::standard();
    let found = |search| {
        contents(&catalogue, search).into_iter().map(|listed| listed.part).collect::<Vec<_>>()
    };
    assert_eq!(found(" GOFF "), ["all", "goff-gratch"]);
    assert_eq!(found("vapor pressure perry"), ["all", "dippr-101"]);
    assert_eq!(found("nobody"), [""; 0]);
    let printed = menu::current(&catalogue, "al-hamdi-printed", Some("h")).unwrap();
    assert_eq!(menu::neighbours(&catalogue, &printed)[1].as_ref().unwrap().part, "al-hamdi-refit");
}

#[test]
fn the_chooser_marks_the_shortest_that_is_good_enough() {
    let content = plots("choose", "property=psat&from=0C&to=100C&within=0.1");
    for (id, worst) in [
        ("buck", "0.109"),
        ("magnus", "2.62"),
        ("tetens", "0.783"),
        ("goff-gratch", "0.145"),
        ("huang", "0.0076"),
    ] {
        assert_prints(content.datum(id, "worst"), worst);
    }
    assert!(content.prose().starts_with("Use Huang") && content.prose().contains("def psat(T):"));
    assert!(
        plots("choose", "property=psat&from=0C&to=100C&within=0,9%")
            .prose()
            .starts_with("Use Tetens")
    );
    assert!(plots("choose", "property=h&within=1").prose().starts_with("Use "));
}

#[test]
fn the_chooser_offers_a_fit_and_names_a_bad_range() {
    let content = plots("choose", "property=hfg&from=20C&to=90C&within=0.0001");
    let Block::Link(_, href) = &content.document.working[1] else {
        panic!("{:?}", content.document.working[1])
    };
    let link = Link::parse(href);
    assert_eq!((link.path.as_str(), link.params.get("to")), ("fit/formula", Some("90C")));
    for (query, problem) in [
        ("to=400C", "to: Here IF97 holds from 0 to 373.946 °C."),
        ("from=90&to=20", "to: This must not lie below the lowest."),
        ("within=0", "within: This must be above zero."),
        ("property=h&from=20&to=30", "to: IF97 has no vapour in this range."),
    ] {
        assert_eq!(plots("choose", query).problems(), [problem]);
    }
}

/// The name in the legend for a T and p on the map of formulas.
fn formula_at(query: &str, t: f64, p: f64) -> String {
    let map = plots("closest", query).document.figures().next().unwrap().map.clone().unwrap();
    map.categories[usize::from(map.class.0(t, p).unwrap().0)].name.clone()
}

#[test]
fn the_map_of_formulas_opens_on_the_shortest_that_will_do() {
    // At 300 °C and 1 MPa the ideal gas is 2.5 % off, and Pitzer–Abbott 0.02 %.
    assert_eq!(formula_at("", 573.15, 1.0), "Pitzer–Abbott");
    assert_eq!(formula_at("within=3", 573.15, 1.0), "Ideal gas");
    assert_eq!(formula_at("within=3&with-ideal-gas=0", 573.15, 1.0), "Pitzer–Abbott");
    assert_eq!(formula_at("within=0.001", 573.15, 1.0), "None within 0.001 %");
    assert_eq!(plots("closest", "within=0").problems(), ["within: This must be above zero."]);
}

#[test]
fn the_closest_map_leaves_out_borrowers_and_shows_ties_as_one() {
    assert_eq!(formula_at("by=closest", 573.15, 1.0), "Pitzer–Abbott");
    assert_eq!(formula_at("by=closest&with-virial-volume=1", 573.15, 1.0), "Virial in volume");
    // Hot, thin steam is an ideal gas by every equation of state.
    assert_eq!(formula_at("by=closest", 1200.0, 0.002), "Several within 0.01 %");
}

#[test]
fn the_first_page_says_whose_claims_these_are_and_how_they_fared() {
    let prose = plots("", "").prose();
    for line in [
        "Al-Hamdi\nA paper on superheated steam\n4 could not be reproduced",
        "Al-Janabi, Hashim and Kadhim\nA paper on saturated steam\n2 hold",
    ] {
        assert!(prose.contains(line), "{line}");
    }
}

#[test]
fn an_empty_selection_is_explained() {
    assert!(plots("al-hamdi", "isobars=500").problems()[0].contains("At 500 MPa"));
    assert!(plots("al-hamdi", "isobars=").problems()[0].contains("Enter a number"));
    assert!(plots("nobody", "").problems()[0].contains("nobody"));
}

#[test]
fn a_link_for_density_gets_the_formulas_for_volume() {
    for part in ["choose", "closest", "kell", "al-hamdi"] {
        let content = plots(part, "property=rho");
        assert_eq!(content.problems(), [""; 0], "{part}");
        assert_eq!(content.prose(), plots(part, "property=v").prose(), "{part}");
    }
}

#[test]
fn a_refused_link_shows_no_answer_to_another_question() {
    for (part, query) in [
        ("choose", "property=colour"),
        ("choose", "property=v&phase=plasma"),
        ("all", "property=colour"),
        ("closest", "property=psat"),
        ("buck", "property=hfg"),
        ("al-hamdi", "data=mine"),
        ("nobody", ""),
    ] {
        let content = plots(part, query);
        assert_eq!(content.problems().len(), 1, "{part}?{query}");
        assert!(
            content.document.blocks().all(|block| matches!(block, Block::Refusal(_))),
            "{part}?{query}"
        );
    }
}

#[test]
fn one_isobar_is_a_range_too() {
    let content = plots("choose", "property=v&phase=liquid&p-from=1atm&p-to=1atm");
    assert_eq!(content.problems(), [""; 0]);
    assert!(content.datum("kell", "worst") < 0.01);
}

#[test]
fn the_chooser_promises_no_more_than_holds_up_to_the_critical_point() {
    let content = plots("choose", "property=hfg&from=0&to=373.946&within=5");
    assert!(content.prose().contains("No short formula is within 5 %"));
    assert!(content.datum("dippr-106", "worst") > 33.0);
}

#[test]
fn a_link_knows_which_property_its_page_compares() {
    for part in ["all", "choose", "closest"] {
        let link = crate::app::link::Link::bare(&format!("plots/{part}"));
        let page = plots(part, "");
        let compared = crate::app::context::shown_formulas::compared_property(&link).unwrap();
        assert_eq!(page.form.find("property").unwrap().value, compared.id(), "{part}");
    }
}
