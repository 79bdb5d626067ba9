//! The legend stands above the canvas, so it covers no data. Each series is a switch.

use super::Context;
use crate::app::inputs::button;
use crate::app::node::{Node, el};
use crate::app::reactive::keyed;
use crate::charts::inspect::{self, Key};
use crate::charts::palette::{self, Theme};
use crate::document::figure::{Figure, Mark};

/// A swatch is 28 wide and 14 high.
const BOX: &str = "M2 1h24v12H2z";
const LINE: &str = "M0 7h28";
const DOT: &str = "M10 7a4 4 0 1 0 0-.01z";
const RING: &str = "M8.5 7a5.5 5.5 0 1 0 0-.01zm4 0a1.5 1.5 0 1 0 0-.01z";

/// The outline and the style of each path of a key's swatch.
fn paths(figure: &Figure, key: &Key, theme: Theme) -> Vec<(String, String)> {
    let mut paths = Vec::new();
    if let (Some(map), Some(class)) = (&figure.map, key.class) {
        paths.push((BOX.to_owned(), format!("fill:{}", palette::css(theme.fill(map, class)))));
    }
    for series in &key.series {
        let ink = palette::css(theme.ink(series.ink));
        paths.push(match series.mark {
            Mark::Line(dash) | Mark::Guide(dash) => {
                let (dash, gap) = palette::dash(dash).unwrap_or((1.0, 0.0));
                let width = if matches!(series.mark, Mark::Line(_)) { 2.0 } else { 1.2 };
                (
                    LINE.to_owned(),
                    format!(
                        "stroke:{ink};stroke-width:{width};stroke-dasharray:{} {}",
                        1.5 * dash,
                        1.5 * gap
                    ),
                )
            }
            Mark::Area => (BOX.to_owned(), format!("fill:{ink};opacity:.25")),
            Mark::Pin => (RING.to_owned(), format!("fill:none;stroke:{ink};stroke-width:2")),
            Mark::Dots(shape) => {
                let corners: String = palette::shape(shape)
                    .iter()
                    .map(|(x, y)| format!(" {} {}", 14.0 + 4.0 * x, 7.0 + 4.0 * y))
                    .collect();
                (
                    if corners.is_empty() { DOT.to_owned() } else { format!("M{corners}z") },
                    format!("fill:{ink}"),
                )
            }
        });
    }
    paths
}

#[derive(PartialEq)]
struct Entry {
    name: String,
    paths: Vec<(String, String)>,
    is_switch: bool,
}

fn entry(context: Context, entry: &Entry) -> Node {
    let paths = entry
        .paths
        .iter()
        .map(|(outline, style)| el("path").attr("d", outline).attr("style", style));
    let swatch = el("svg")
        .attr("viewBox", "0 0 28 14")
        .attr("aria-hidden", "true")
        .children(paths.collect());
    let (toggled, shown) = (entry.name.clone(), entry.name.clone());
    let switch = || {
        button("", move || context.toggle(&toggled))
            .aria("aria-pressed", move || !context.hidden().contains(&shown))
    };
    if entry.is_switch { switch() } else { el("span") }.child(swatch).text(&entry.name)
}

pub fn legend(context: Context) -> Node {
    let entries = move || {
        let (figure, theme) = (context.figure.get(), context.app.theme());
        let Some(figure) = figure.as_deref() else { return Vec::new() };
        let entry = |key: &Key| Entry {
            name: key.name.to_owned(),
            paths: paths(figure, key, theme),
            is_switch: key.class.is_none(),
        };
        inspect::legend(figure).iter().map(entry).collect()
    };
    let keys = keyed(entries, move |entries| {
        entries.iter().map(|each| entry(context, each)).collect::<Vec<_>>()
    });
    el("div.legend").attr("role", "group").attr("aria-label", "Legend").child(keys)
}
