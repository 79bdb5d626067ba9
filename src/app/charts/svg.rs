//! A chart as an SVG file, with its title and legend.

use super::{Chart, Rect, Surface, UNITS_PER_PIXEL, draw, palette};
use plotters::prelude::SVGBackend;

/// `map` is the address of a picture of a map's colours.
pub fn document(chart: &Chart, map: Option<&str>) -> String {
    let width = chart.view.size.0;
    let height = (chart.view.size.1 + draw::caption_height(chart)).ceil();
    let mut drawing = String::new();
    let size = ((width * UNITS_PER_PIXEL) as u32, (height * UNITS_PER_PIXEL) as u32);
    // Writing to a string cannot fail.
    let _ = draw::draw(SVGBackend::with_string(&mut drawing, size), Surface::Svg, chart, true);
    // Plotters' own root would be as large as its units are many, so only what is inside it is kept.
    let inside = drawing.split_once('>').map_or("</svg>", |(_, rest)| rest);
    // XML has no way to write these, and a word processor pastes some of them into a name.
    let inside = inside.replace(
        |c: char| c.is_control() && c != '\n' || ['\u{fffe}', '\u{ffff}'].contains(&c),
        " ",
    );

    let Rect { left, top, right, bottom } = chart.plot;
    let picture = |address| {
        let [x, y, width, height] =
            [left, top, right - left, bottom - top].map(|length| length * UNITS_PER_PIXEL);
        format!(
            r#"<image x="{x}" y="{y}" width="{width}" height="{height}" preserveAspectRatio="none" href="{address}"/>"#
        )
    };
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {} {}" stroke-linejoin="round"><rect width="100%" height="100%" fill="{}"/>{}{inside}"#,
        size.0,
        size.1,
        palette::css(chart.view.theme.paper()),
        map.map(picture).unwrap_or_default(),
    )
}
