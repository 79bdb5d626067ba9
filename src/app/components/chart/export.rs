//! A chart as a file to keep.

use super::canvas;
use crate::app::browser::download;
use crate::app::charts::{Chart, csv, svg};
use crate::units::DecimalMark;

pub fn save_png(chart: &Chart) {
    if let Some(url) = canvas::picture(chart) {
        download::save_url(&url, &format!("{}.png", chart.figure.file_name()));
    }
}

pub fn save_svg(chart: &Chart) {
    let text = svg::document(chart, canvas::map_picture(chart).as_deref());
    download::save_text(&format!("{}.svg", chart.figure.file_name()), "image/svg+xml", &text);
}

pub fn save_csv(chart: &Chart, mark: DecimalMark) {
    download::save_csv(&chart.figure.file_name(), &csv::text(chart, mark));
}
