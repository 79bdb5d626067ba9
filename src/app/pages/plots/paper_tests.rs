//! A source's page as its reader knows it, and the figures of a comparison.

use super::menu::contents;
use super::tests::plots;
use crate::app::charts::tests::{svg, view};
use crate::app::charts::{Chart, csv};
use crate::app::document::figure::{Figure, Mark};
use crate::app::document::table::{Room, Table};
use crate::app::document::{Block, Content};
use crate::correlations::Catalogue;
use crate::correlations::statistics::percent_error;
use crate::correlations::worst::Worst;
use crate::if97::{State, T_CRITICAL};
use crate::testing::{assert_prints, column, reference};
use std::sync::Arc;

fn figure(content: &Content, id: &str) -> Arc<Figure> {
    Arc::clone(content.document.figures().find(|figure| figure.id == id).unwrap())
}

fn table<'a>(content: &'a Content, caption: &str) -> &'a Table {
    let found = content.document.blocks().find_map(|block| match block {
        Block::Table(table) if table.caption.contains(caption) => Some(table),
        _ => None,
    });
    found.unwrap()
}

fn texts(table: &Table, row: usize) -> Vec<&str> {
    table.rows[row].iter().map(|cell| cell.text.as_str()).collect()
}

#[test]
fn a_page_opens_with_the_claim_and_the_verdict() {
    for (id, query, verdict, claimed, measured) in [
        (
            "al-hamdi",
            "property=h",
            "Not reproduced",
            "0.867",
            reference("AAPE of al_hamdi h on the grid"),
        ),
        (
            "al-janabi",
            "property=hg",
            "Holds",
            "0.64",
            reference("AAPE of al_janabi h on its table"),
        ),
    ] {
        let Block::Verdict(title, text) = &plots(id, query).document.working[0] else {
            panic!("{id}")
        };
        assert!(title.contains(verdict), "{title}");
        assert!(text.contains(claimed) && text.contains(measured), "{text}");
    }
}

#[test]
fn al_hamdis_excluded_band_is_marked_in_every_figure_and_left_out_once() {
    let page = plots("al-hamdi", "property=h");
    for figure in page.document.figures() {
        assert!(
            figure.series.iter().any(|series| series.name.starts_with("Excluded")),
            "{}",
            figure.id
        );
    }
    assert!(figure(&page, "isobars").title.contains("figure 3"));
    let errors = table(&page, "Against");
    let without = errors.rows.iter().find(|row| row[0].text.contains("without the excluded band"));
    let expected = reference("AAPE of al_hamdi h without the excluded band");
    assert!(without.unwrap().iter().any(|cell| cell.text == expected));
    let points = table(&page, "points");
    assert_eq!(points.rows.len().to_string(), reference("points of the grid"));
    assert_ne!(points.room, Room::Open);
}

#[test]
fn the_papers_tables_stand_as_they_are_printed() {
    // Al-Hamdi, table 1
    let page = plots("al-hamdi", "");
    let constants = table(&page, "table 1");
    assert_eq!(texts(constants, 3)[1..], ["0.000000", "0.004144", "0.006607", "0.000015"]);
    // Al-Janabi, table 3
    let page = plots("al-janabi", "property=hg");
    let rows = table(&page, "table 3");
    let at_100 = texts(rows, 20);
    assert_eq!((&at_100[..4], at_100[6]), (&["100", "101.35", "2676.1", "2664.157"][..], "0.45"));
    assert!(figure(&page, "values").title.contains("figure 2"));
}

#[test]
fn the_ideal_gas_is_judged_beyond_the_grid_and_credited_to_its_author() {
    let page = plots("ideal-gas", "property=v");
    let near_critical: f64 = reference("error of ideal_gas at 400 °C, 35 MPa").parse().unwrap();
    assert!(page.datum("ideal-gas", "worst") >= near_critical);
    let prose = page.prose();
    for part in ["leaves out the critical region", "Clapeyron", "=0.000461526*A2/B2"] {
        assert!(prose.contains(part), "{part}");
    }
}

#[test]
fn a_verdict_says_how_far_it_looked_and_what_it_corrected() {
    for (id, query, said) in [
        ("irvine-liley", "property=v", "Its worst in its stated range"),
        ("watson", "", "that search ends at 370"),
        ("al-janabi", "", "once corrected"),
    ] {
        assert!(plots(id, query).prose().contains(said), "{id}");
    }
    assert!(!plots("al-janabi", "form=printed").prose().contains("once corrected"));
}

#[test]
fn the_file_of_a_figure_keeps_the_excluded_points_under_their_formula() {
    let chart = Chart::new(figure(&plots("al-hamdi", ""), "parity"), view()).unwrap();
    let names = column(&csv::text(&chart, Default::default()), "series");
    let count = names.iter().filter(|name| *name == "Al-Hamdi").count();
    assert_eq!(count.to_string(), reference("points of the grid"));
}

#[test]
fn no_point_of_a_grid_is_worse_than_the_worst_in_the_whole_range() {
    let catalogue = Catalogue::standard();
    for model in catalogue.contenders().filter(|model| !model.is_standard()) {
        for property in model.properties() {
            let worst = plots(model.id(), &format!("property={}", property.id()))
                .datum(model.id(), "worst");
            let points = model.data_for(property).iter().filter(|data| data.observer == "IF97");
            let end = Worst::cut_short(model, property).unwrap_or(f64::INFINITY);
            for point in
                points.flat_map(|data| data.observations(property)).filter(|at| at.t <= end)
            {
                let value = model.evaluate(property, point.t, point.p).ok();
                let error = value
                    .filter(|_| model.range_for(property).contains(point.t, point.p))
                    .and_then(|value| percent_error(property, value, point.value));
                let size = error.unwrap_or(0.0).abs();
                assert!(
                    size <= 1.001 * worst + 1e-9,
                    "{} {property:?}: {size} at {point:?}",
                    model.id()
                );
            }
        }
    }
}

#[test]
fn the_textbooks_two_figures_of_the_ideal_gas() {
    let page = plots("ideal-gas", "property=v&equation=peng-robinson");
    let v = State::from_temperature_pressure(573.15, 1.0).unwrap().specific_volume();
    let (_, error) = figure(&page, "Tv").map.as_ref().unwrap().class.0(v, 573.15).unwrap();
    assert_prints(error, reference("error of ideal_gas at 300 °C, 1 MPa"));

    let chart = figure(&page, "Z");
    let isotherm = chart.series.iter().find(|series| series.name == "IF97, Tr = 1.2").unwrap();
    let pair = isotherm.points.windows(2).find(|pair| pair[1].0 > 1.5).unwrap();
    let [(p0, z0), (p1, z1)] = [pair[0], pair[1]];
    assert_prints(z0 + (z1 - z0) * (1.5 - p0) / (p1 - p0), reference("Z at Tr = 1.2, pr = 1.5"));
    assert!(chart.series.iter().any(|series| series.name.starts_with("Peng–Robinson")));
    assert!(figure(&page, "Tv").map.as_ref().unwrap().class.0(0.02, T_CRITICAL - 200.0).is_none());
}

#[test]
fn a_map_comes_first_and_has_labelled_lines() {
    let page = plots("ideal-gas", "property=v");
    assert_eq!(page.document.figures().next().unwrap().id, "map");
    for id in ["map", "Tv"] {
        let drawn = svg(&Chart::new(figure(&page, id), view()).unwrap());
        for label in ["+0.1 %", "+1 %", "+10 %"] {
            assert!(drawn.contains(label), "{id}: {label}");
        }
    }
}

#[test]
fn a_comparison_of_many_opens_with_the_errors_of_six() {
    let page = plots("all", "property=v&phase=vapour");
    let first = page.document.figures().next().unwrap();
    let lines = first.series.iter().filter(|series| matches!(series.mark, Mark::Line(_)));
    assert_eq!((first.id.as_str(), lines.count()), ("errors", 6));
    assert!(table(&page, "Errors along").rows.len() > 10);
}

#[test]
fn the_winner_has_its_label_and_the_accepted_error_is_on_the_chart() {
    for query in
        ["", "within=0.00001", "within=500", "property=v&within=1", "property=hfg&within=5"]
    {
        let chart = Chart::new(figure(&plots("choose", query), "choice"), view()).unwrap();
        let series = &chart.figure.series;
        let (_, y) = chart.place(series[0].points[0]);
        assert!((chart.plot.top..=chart.plot.bottom).contains(&y), "{query}");
        let winner = series.iter().find(|series| series.mark == Mark::Pin);
        assert!(winner.is_none_or(|winner| svg(&chart).contains(&winner.label)), "{query}");
    }
}

#[test]
fn a_charts_file_has_each_points_state_and_no_guides() {
    let page = plots("al-hamdi", "property=h");
    for id in ["values", "parity", "error-T"] {
        let text = csv::text(&Chart::new(figure(&page, id), view()).unwrap(), Default::default());
        let pressures = column(&text, "Pressure p, MPa");
        assert!(pressures.len() >= 518 && pressures.iter().all(|cell| !cell.is_empty()), "{id}");
        assert!(!text.contains("Exact") && !text.contains('±'), "{id}");
    }
}

#[test]
fn the_menu_knows_the_textbooks_words_and_lists_only_properties_with_a_formula() {
    let catalogue = Catalogue::standard();
    for (search, id) in [
        ("saturation pressure", "antoine"),
        ("heat of vaporization", "watson"),
        ("enthalpy of vaporisation", "watson"),
    ] {
        assert!(contents(&catalogue, search).iter().any(|listed| listed.part == id), "{search}");
    }
    let all = contents(&catalogue, "");
    for group in all.chunk_by(|a, b| a.property == b.property) {
        assert!(group.iter().any(|listed| !["all", "iapws95"].contains(&listed.part.as_str())));
    }
    assert_eq!(plots("iapws95", "property=w").problems(), [""; 0]);
}
