//! The legend stands outside the canvas, so it covers no data. Each series is a switch.

use super::controls::Controls;
use crate::app::charts::inspect::{self, Key};
use crate::app::charts::palette::{self, Theme};
use crate::app::components::menu::Menu;
use crate::app::components::words::{LiveWords, Words};
use crate::app::document::figure::{Figure, Mark};
use leptos::prelude::*;

/// A swatch is 28 wide and 14 high.
const BOX: &str = "M2 1h24v12H2z";
const LINE: &str = "M0 7h28";
const DOT: &str = "M10 7a4 4 0 1 0 0-.01z";
const RING: &str = "M8.5 7a5.5 5.5 0 1 0 0-.01zm4 0a1.5 1.5 0 1 0 0-.01z";

/// The outline and the style of each path of a swatch.
type Paths = Vec<(String, String)>;

fn paths(figure: &Figure, key: &Key, theme: Theme) -> Paths {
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

#[derive(Clone, PartialEq, Eq, Hash)]
struct Item {
    name: String,
    text: String,
    can_be_hidden: bool,
}

/// The legend of a figure whose formulas can be chosen, behind a button that says how many it shows.
#[component]
pub fn FormulaMenu(controls: Controls) -> impl IntoView {
    let count = move || {
        let (figure, hidden) = (controls.figure.read(), controls.hidden.read());
        let mut keys = figure.as_deref().map(inspect::legend).unwrap_or_default();
        keys.retain(|key| key.switch.is_some());
        let shown = keys.iter().filter(|key| key.is_on(&hidden)).count();
        format!("Choose lines: {shown} of {}", keys.len())
    };
    let id = Signal::derive(move || format!("{}-lines", controls.id.read()));
    view! { <Menu id face=move || view! { <LiveWords text=count /> }><Legend controls /></Menu> }
}

#[component]
pub fn Legend(controls: Controls) -> impl IntoView {
    let items = Memo::new(move |_| {
        let Some(figure) = controls.figure.get() else { return Vec::new() };
        let item = |key: &Key| Item {
            name: key.name.to_owned(),
            text: key.text(),
            can_be_hidden: key.class.is_none() || key.switch.is_some(),
        };
        inspect::legend(&figure).iter().map(item).collect()
    });
    // A line that comes or goes changes its swatch, but its button stays and keeps the focus.
    let swatches = Memo::new(move |_| {
        let Some(figure) = controls.figure.get() else { return Vec::new() };
        let theme = controls.page.display.read().theme;
        let swatch = |key: &Key| (key.name.to_owned(), paths(&figure, key, theme));
        inspect::legend(&figure).iter().map(swatch).collect()
    });
    let names_off = Memo::new(move |_| {
        let (figure, hidden) = (controls.figure.read(), controls.hidden.read());
        let keys = figure.as_deref().map(inspect::legend).unwrap_or_default();
        keys.iter().filter(|key| !key.is_on(&hidden)).map(|key| key.name.to_owned()).collect()
    });
    view! {
        <div class="legend" role="group" aria-label="Legend">
            <For each=move || items.get() key=Item::clone let:item>
                <LegendItem controls item swatches names_off />
            </For>
        </div>
    }
}

#[component]
fn LegendItem(
    controls: Controls,
    item: Item,
    swatches: Memo<Vec<(String, Paths)>>,
    names_off: Memo<Vec<String>>,
) -> impl IntoView {
    let Item { name, text, can_be_hidden } = item;
    let own = name.clone();
    let swatch = move || {
        let path = |(outline, style): (String, String)| view! { <path d=outline style=style /> };
        let found = swatches.get().into_iter().find(|swatch| swatch.0 == own);
        found.into_iter().flat_map(|swatch| swatch.1).map(path).collect_view()
    };
    let content =
        view! { <svg viewBox="0 0 28 14" aria-hidden="true">{swatch}</svg> <Words text /> };
    if !can_be_hidden {
        return view! { <span>{content}</span> }.into_any();
    }
    let own = name.clone();
    let is_on = Memo::new(move |_| !names_off.read().contains(&own));
    let toggle = move |_| controls.toggle(&name);
    view! {
        <button type="button" aria-pressed=move || is_on.get().to_string() on:click=toggle>
            {content}
        </button>
    }
    .into_any()
}
