//! The legend stands outside the canvas, so it covers no data. Each series is a switch.

use super::controls::Controls;
use crate::app::charts::inspect::{self, Key};
use crate::app::charts::palette::{self, Theme};
use crate::app::components::words::Words;
use crate::app::document::figure::{Figure, Mark};
use leptos::prelude::*;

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

/// What a click on an item of the legend does.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Switch {
    None,
    /// It hides the series of the item's name.
    Series,
    /// It sets this key of the link, and the page makes its map anew.
    Key(String),
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Item {
    name: String,
    paths: Vec<(String, String)>,
    switch: Switch,
}

#[component]
pub fn Legend(controls: Controls) -> impl IntoView {
    let items = Memo::new(move |_| {
        let Some(figure) = controls.figure.get() else { return Vec::new() };
        let theme = controls.page.display.read().theme;
        let item = |key: &Key| Item {
            name: key.name.to_owned(),
            paths: paths(&figure, key, theme),
            switch: match (key.class, key.switch) {
                (None, _) => Switch::Series,
                (Some(_), Some((key, _))) => Switch::Key(key.clone()),
                (Some(_), None) => Switch::None,
            },
        };
        inspect::legend(&figure).iter().map(item).collect()
    });
    let names_off = Memo::new(move |_| {
        let (figure, hidden) = (controls.figure.read(), controls.hidden.read());
        let keys = figure.as_deref().map(inspect::legend).unwrap_or_default();
        keys.iter().filter(|key| !key.is_on(&hidden)).map(|key| key.name.to_owned()).collect()
    });
    view! {
        <div class="legend" role="group" aria-label="Legend">
            <For each=move || items.get() key=Item::clone let:item>
                <LegendItem controls item names_off />
            </For>
        </div>
    }
}

#[component]
fn LegendItem(controls: Controls, item: Item, names_off: Memo<Vec<String>>) -> impl IntoView {
    let Item { name, paths, switch } = item;
    let path = |(outline, style): (String, String)| view! { <path d=outline style=style /> };
    let content = view! {
        <svg viewBox="0 0 28 14" aria-hidden="true">{paths.into_iter().map(path).collect_view()}</svg>
        <Words text=name.clone() />
    };
    if switch == Switch::None {
        return view! { <span>{content}</span> }.into_any();
    }
    let own = name.clone();
    let is_on = Memo::new(move |_| !names_off.read().contains(&own));
    let toggle = move |_| match &switch {
        Switch::Key(key) => controls.page.address.set(key, if is_on.get() { "0" } else { "1" }),
        _ => controls.toggle(&name),
    };
    view! {
        <button type="button" aria-pressed=move || is_on.get().to_string() on:click=toggle>
            {content}
        </button>
    }
    .into_any()
}
