//! The lines of a map of errors at 0.1, 1 and 10 %, to either side. They are borders of its colours.

use super::{Chart, Point};
use crate::app::document::figure::{ERROR_BANDS, Map};
use crate::numerals::format;
use crate::numerics::roots::last_where;
use crate::numerics::sampling::steps;

/// Which of the [`ERROR_BANDS`] have a line.
const LINED: [usize; 6] = [0, 2, 4, 5, 7, 9];
/// The lines are looked for along cuts through the plot, at these shares of its height and width.
const CUTS: [f64; 7] = [0.5, 0.3, 0.7, 0.14, 0.86, 0.05, 0.95];
const SAMPLES: usize = 48;

/// How many lines lie below the errors of a class.
pub fn zone(class: u8) -> usize {
    LINED.iter().filter(|&&band| band < usize::from(class)).count()
}

/// One of the [`ERROR_BANDS`] of a map, with its sign.
pub fn band_text(map: &Map, band: f64) -> String {
    format!("{}{}", if band > 0.0 { "+" } else { "" }, format::short(band * map.band_scale, 2))
}

/// The label of each line, with the pixels at which the cuts cross that line.
pub fn crossings(chart: &Chart, map: &Map) -> Vec<(String, Vec<Point>)> {
    let label = |band: usize| format!("{} %", band_text(map, ERROR_BANDS[band]));
    let mut lines = Vec::from(LINED.map(|band| (label(band), Vec::new())));
    let plot = chart.plot;
    for (cut, is_level) in CUTS.into_iter().flat_map(|cut| [(cut, true), (cut, false)]) {
        let pixel = |along: f64| {
            let (across, down) = if is_level { (along, cut) } else { (cut, along) };
            (
                plot.left + across * (plot.right - plot.left),
                plot.top + down * (plot.bottom - plot.top),
            )
        };
        let zone_at = |along| {
            let (x, y) = chart.value(pixel(along));
            map.class.0(x, y).map(|(class, _)| zone(class))
        };
        let samples: Vec<_> = steps((0.0, 1.0), SAMPLES).map(|at| (at, zone_at(at))).collect();
        for pair in samples.windows(2) {
            let [(a, Some(zone_a)), (b, Some(zone_b))] = *pair else { continue };
            let (below, above) = if zone_a < zone_b { (a, b) } else { (b, a) };
            let crossed = zone_a.min(zone_b)..zone_a.max(zone_b);
            for (line, (_, pixels)) in crossed.clone().zip(&mut lines[crossed]) {
                let is_below = |along| zone_at(along).is_some_and(|zone| zone <= line);
                pixels.push(pixel(last_where(&is_below, below, above)));
            }
        }
    }
    lines
}
