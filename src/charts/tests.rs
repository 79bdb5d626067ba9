use super::*;
use crate::correlations::Catalogue;
use crate::document::figure::{Axis, Extent, GAP};
use crate::testing::params;
use crate::units::system::Style;
use crate::units::unit::NONE;
use plotters::prelude::SVGBackend;

fn view() -> View {
    View {
        size: (600.0, 400.0),
        font: 13.0,
        theme: Theme::default(),
        hidden: Vec::new(),
        zoom: None,
    }
}

fn dots(points: Vec<Point>) -> Arc<Figure> {
    let mut figure = Figure::new(
        "test",
        "Test",
        Axis::new("x", NONE),
        Axis::new("y", NONE).spanning(Extent::MostData),
    );
    figure.add(Series::dots("Dots", 0, points));
    Arc::new(figure)
}

fn svg(chart: &Chart) -> String {
    let mut svg = String::new();
    draw::draw(SVGBackend::with_string(&mut svg, (600, 500)), &|_| {}, chart, true).unwrap();
    svg
}

fn plots(id: &str, style: Style) -> Vec<Arc<Figure>> {
    crate::accuracy::page(id, &params("T=500K&p=1MPa"), style, &Catalogue::standard())
        .figures()
        .cloned()
        .collect()
}

#[test]
fn every_plot_draws_with_the_readers_units() {
    let style = Style::default().with(Some("US"), None);
    for (_, id, _) in crate::accuracy::contents(&Catalogue::standard()) {
        for figure in plots(&id, style) {
            let svg = svg(&Chart::new(figure, view()).unwrap());
            assert!(!svg.contains("NaN") && !svg.contains("°C") && !svg.contains("kJ"), "{id}");
        }
    }
}

#[test]
fn an_outlier_is_clipped_and_counted() {
    let chart = Chart::new(
        dots(
            (0..50).map(|i| (f64::from(i), if i == 7 { 1e6 } else { f64::from(i % 5) })).collect(),
        ),
        view(),
    )
    .unwrap();
    assert_eq!(inspect::clipped_note(&chart), "1 point lies outside the plot.");
    assert!(chart.value((0.0, chart.plot.top)).1 < 5.0);
}

#[test]
fn degenerate_data_neither_hang_nor_panic() {
    assert!(Chart::new(dots(Vec::new()), view()).is_none());
    assert!(Chart::new(dots(vec![GAP, (1.0, f64::INFINITY)]), view()).is_none());
    assert!(
        Chart::new(dots(vec![(1.0, 1.0)]), View { hidden: vec!["Dots".to_owned()], ..view() })
            .is_none()
    );
    assert!(Chart::new(dots(vec![(1.0, 1.0)]), View { size: (0.0, 0.0), ..view() }).is_none());
    let values = [0.0, 1e-300, 1e-19, 1.0, 1.0 + 1e-15, 1.0 + 3e-9, -1e80, 1e300, f64::NAN];
    for (a, b) in values.iter().flat_map(|&a| values.map(|b| (a, b))) {
        let logarithmic = Figure {
            y: Axis::new("y", NONE).log(true),
            ..(*dots(vec![(0.0, 2.0), (a, b)])).clone()
        };
        for figure in [dots(vec![(0.0, 0.0), (a, b), (b, a)]), Arc::new(logarithmic)] {
            for zoom in [None, Some([a, b, a, b])] {
                assert!(
                    svg(&Chart::new(Arc::clone(&figure), View { zoom, ..view() }).unwrap())
                        .contains("Dots")
                );
            }
        }
    }
}

#[test]
fn lines_are_cut_at_the_edge_and_at_gaps() {
    let rect = Rect { left: 0.0, top: 0.0, right: 10.0, bottom: 10.0 };
    let runs =
        clip::runs(&rect, &[(-10.0, 0.0), (10.0, 10.0), (5.0, 5.0), GAP, (1.0, 1.0), (1.0, 19.0)]);
    assert_eq!(runs, [vec![(0.0, 5.0), (10.0, 10.0), (5.0, 5.0)], vec![(1.0, 1.0), (1.0, 10.0)]]);
}

#[test]
fn thinning_keeps_corners_and_turns() {
    let run = [(0.0, 0.0), (1.0, 0.0), (2.0, 0.0), (3.0, 0.0), (3.0, 5.0), (3.0, 9.0), (3.0, 2.0)];
    assert_eq!(clip::thinned(&run), [(0.0, 0.0), (3.0, 0.0), (3.0, 9.0), (3.0, 2.0)]);
}

#[test]
fn zooming_keeps_the_point_under_the_pointer() {
    let chart = Chart::new(plots("al-hamdi", Style::default()).pop().unwrap(), view()).unwrap();
    let [t0, t1, p0, p1] = chart.zoom_by(2.0, (chart.plot.left, chart.plot.bottom)).unwrap();
    assert!((t0 - 273.15).abs() < 1e-9 && (t1 - 973.15).abs() < 1e-9);
    assert!((p0 - 1e-3).abs() < 1e-12 && (p1 - 0.1_f64.sqrt()).abs() < 1e-9);
}

#[test]
fn a_map_in_blocks_matches_one_computed_at_every_pixel() {
    for id in ["al-hamdi", "closest"] {
        let chart = Chart::new(plots(id, Style::default()).pop().unwrap(), view()).unwrap();
        let (fast, full) = (
            raster::raster(&chart, 1.0).unwrap(),
            raster::raster_in_blocks(&chart, 1.0, 1).unwrap(),
        );
        let [fast, full] = [fast, full]
            .map(|raster| raster.strips().flat_map(|strip| strip.1).collect::<Vec<_>>());
        let differing = fast.chunks(4).zip(full.chunks(4)).filter(|(a, b)| a != b).count();
        assert!(differing * 1000 < full.len() / 4, "{id}: {differing}");
    }
}

#[test]
fn the_read_out_and_the_csv_hold_the_papers_point() {
    let chart = Chart::new(plots("al-janabi", Style::default()).remove(0), view()).unwrap();
    assert!(
        inspect::read(&chart, chart.place((643.15, 2228.5))).unwrap().text.contains("2228.5 kJ/kg")
    );
    assert!(inspect::csv(&chart).contains("Observed,,100.000000,2506.50000\n"));
    assert!(inspect::describe(&chart.figure).contains("Observed: from 2030 kJ/kg at 374.1 °C"));
}
