use super::*;

use crate::app::document::figure::{Axis, Extent, GAP};

use crate::units::unit::NONE;

pub fn view() -> View {
    View {
        size: (600.0, 400.0),
        font: 13.0,
        theme: Theme::default(),
        hidden: Vec::new(),
        zoom: None,
        zoom_above: None,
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

/// The centres of the circles in a drawing, in CSS pixels.
fn circles(svg: &str) -> Vec<Point> {
    let number = |tag: &str, name: &str| -> f64 {
        let value = tag.split(&format!("{name}=\"")).nth(1).unwrap().split('"').next().unwrap();
        value.parse::<f64>().unwrap() / UNITS_PER_PIXEL
    };
    svg.split("<circle").skip(1).map(|tag| (number(tag, "cx"), number(tag, "cy"))).collect()
}

/// How many marks of the figure's series stand in the plot where they belong, and how many should.
pub fn marks_drawn(chart: &Chart) -> (usize, usize) {
    let svg = svg(chart);
    let units = |length: f64| (length * UNITS_PER_PIXEL).round();
    let drawn = circles(&svg);
    let is_drawn = |mark: Mark, (x, y): Point| match mark {
        Mark::Line(_) => svg.contains(&format!("\"{},{} ", units(x), units(y))),
        _ => drawn.iter().any(|at| (at.0 - x).hypot(at.1 - y) < 0.2),
    };
    let mut expected = Vec::new();
    for series in chart.visible() {
        let pixels: Vec<Point> = series.points.iter().map(|&point| chart.place(point)).collect();
        let places = match series.mark {
            Mark::Dots(0) | Mark::Pin => {
                pixels.into_iter().filter(|&at| chart.plot.contains(at)).collect()
            }
            Mark::Line(_) => clip::runs(&chart.plot, &pixels).iter().map(|run| run[0]).collect(),
            _ => Vec::new(),
        };
        expected.extend(places.into_iter().map(|at| is_drawn(series.mark, at)));
    }
    (expected.iter().filter(|&&drawn| drawn).count(), expected.len())
}

pub fn svg(chart: &Chart) -> String {
    svg::document(chart, None)
}

/// Asserts that each labelled line in sight has its name, on the chart and clear of the others.
pub fn assert_names_its_lines(chart: &Chart, context: &str) {
    for panel in chart.panels() {
        let labels = panel.labels();
        let written: String = labels.iter().flat_map(|label| label.text.chars()).collect();
        for series in panel.visible().filter(|series| !series.label.is_empty()) {
            let pixels: Vec<Point> = series.points.iter().map(|&at| panel.place(at)).collect();
            let is_in_sight = !clip::runs(&panel.plot, &pixels).is_empty();
            let start: String = series.label.chars().take(4).collect();
            assert!(!is_in_sight || written.contains(&start), "{context}: {}", series.label);
        }
        for (index, label) in labels.iter().enumerate() {
            let inner = Rect { top: label.bounds.top + 0.01, ..label.bounds };
            let is_clear = labels[..index].iter().all(|other| !other.bounds.overlaps(&inner));
            assert!(
                is_clear && label.bounds.right <= chart.view.size.0,
                "{context}: {}",
                label.text
            );
        }
    }
}

#[test]
fn a_panel_above_shares_the_x_axis_and_follows_a_zoom() {
    let line = |name, points| {
        let mut figure = Figure::new(name, name, Axis::new("x", NONE), Axis::new(name, NONE));
        figure.add(Series::line(name, 0, points));
        figure
    };
    let above = line("Upper", vec![(0.0, 1.0), (1.0, 2.0), (10.0, 100.0)]);
    let figure =
        Figure { above: Some(Arc::new(above)), ..line("Lower", vec![(0.0, 0.0), (10.0, 5.0)]) };
    let zoomed = View { zoom: Some([0.0, 2.0, 0.0, 1.0]), ..view() };
    let chart = Chart::new(Arc::new(figure), zoomed).unwrap();
    let upper = chart.panel_at((0.0, 0.0));
    assert_eq!(upper.place((2.0, 1.0)).0, chart.plot.right);
    assert!(upper.value((0.0, upper.plot.top)).1 < 3.0 && upper.plot.bottom < chart.plot.top);
    assert!(inspect::read(&chart, upper.place((1.0, 2.0))).unwrap().text.ends_with("Upper: 2"));
}

#[test]
fn dots_are_drawn_where_their_values_lie() {
    let mut figure = (*dots(vec![(0.0, 0.0), (5.0, 2.5), (10.0, 10.0)])).clone();
    figure.x.extent = Extent::Fixed(0.0, 10.0);
    figure.y.extent = Extent::Fixed(0.0, 10.0);
    let chart = Chart::new(Arc::new(figure), view()).unwrap();
    let Rect { left, top, right, bottom } = chart.plot;
    let middle = (0.5 * (left + right), bottom - 0.25 * (bottom - top));
    assert_eq!(circles(&svg(&chart))[..3], [(left, bottom), middle, (right, top)]);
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
fn an_svg_file_has_its_title_legend_subscripts_and_dashes() {
    let y = Axis::new("Energy ⟨u_g⟩", NONE);
    let mut figure = Figure::new("test", "A <b> & c", Axis::new("x", NONE), y);
    figure.add(Series::line("Dashed", 1, vec![(0.0, 0.0), (1.0, 1.0)]));
    let svg = svg(&Chart::new(Arc::new(figure), view()).unwrap());
    for text in ["A &lt;b&gt; &amp; c", "\nDashed\n", "\nEnergy u\n", "\ng\n"] {
        assert!(svg.contains(text), "{text}");
    }
    assert!(svg.matches("stroke=\"#C85200\"").count() > 20);
    assert_eq!((svg.matches("<svg").count(), svg.matches("</svg>").count()), (1, 1));
}
