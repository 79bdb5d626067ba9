//! The page's figures, drawn.

use super::{content, menu};
use crate::app::charts::tests::{marks_drawn, svg, view};
use crate::app::charts::{Chart, csv, inspect, raster};
use crate::app::document::figure::Figure;
use crate::app::link::params;
use crate::correlations::Catalogue;
use crate::units::notation::Notation;
use std::sync::Arc;

fn plots(id: &str, notation: Notation) -> Vec<Arc<Figure>> {
    content::page(id, &params("T=500K&p=1MPa"), notation, &Catalogue::standard())
        .document
        .figures()
        .cloned()
        .collect()
}

#[test]
fn every_plot_draws_with_the_users_units() {
    let notation = Notation::default().with(Some("US"), None);
    let mut ids: Vec<String> =
        menu::contents(&Catalogue::standard(), "").into_iter().map(|listed| listed.part).collect();
    ids.sort();
    ids.dedup();
    for id in ids {
        for figure in plots(&id, notation) {
            let chart = Chart::new(figure, view()).unwrap();
            let (drawn, expected) = marks_drawn(&chart);
            assert!(
                drawn > 0 && drawn == expected,
                "{id} {}: {drawn} of {expected}",
                chart.figure.id
            );
            let svg = svg(&chart);
            for axis in [&chart.figure.x, &chart.figure.y] {
                let words = axis.name.split('⟨').next().unwrap();
                assert!(svg.contains(words) && svg.contains(axis.unit.symbol), "{id}");
            }
            assert!(!svg.contains("NaN") && !svg.contains("°C") && !svg.contains("kJ"), "{id}");
        }
    }
}

#[test]
fn zooming_keeps_the_point_under_the_pointer() {
    let chart = Chart::new(plots("al-hamdi", Notation::default()).remove(0), view()).unwrap();
    let [t0, t1, p0, p1] = chart.zoom_by(2.0, (chart.plot.left, chart.plot.bottom)).unwrap();
    assert!((t0 - 273.15).abs() < 1e-9 && (t1 - 973.15).abs() < 1e-9);
    assert!((p0 - 1e-3).abs() < 1e-12 && (p1 - 0.1_f64.sqrt()).abs() < 1e-9);
}

#[test]
fn a_map_in_blocks_matches_one_computed_at_every_pixel() {
    for (id, query) in [("al-hamdi", ""), ("closest", ""), ("closest", "by=closest")] {
        let page = content::page(id, &params(query), Notation::default(), &Catalogue::standard());
        let chart =
            Chart::new(Arc::clone(page.document.figures().next().unwrap()), view()).unwrap();
        let (fast, full) = (
            raster::raster(&chart, 1.0, raster::Detail::Fine).unwrap(),
            raster::raster_in_blocks(&chart, 1.0, 1, raster::Detail::Fine).unwrap(),
        );
        let [fast, full] = [fast, full]
            .map(|raster| raster.strips().flat_map(|strip| strip.1).collect::<Vec<_>>());
        let differing = fast.chunks(4).zip(full.chunks(4)).filter(|(a, b)| a != b).count();
        assert!(differing * 1000 < full.len() / 4, "{id}: {differing}");
    }
}

#[test]
fn the_read_out_and_the_csv_hold_the_papers_point() {
    let chart = Chart::new(plots("al-janabi", Notation::default()).remove(0), view()).unwrap();
    assert!(
        inspect::read(&chart, chart.place((643.15, 2228.5))).unwrap().text.contains("2228.5 kJ/kg")
    );
    assert!(
        csv::text(&chart, Default::default())
            .contains("Observed,,100.000000,2506.50000,0.101350000\n")
    );
    assert!(inspect::describe(&chart.figure).contains("Observed: from 2030 kJ/kg at 374.1 °C"));
}
