//! The legend stands above the canvas, so it covers no data. Each series is a switch.

use super::Context;
use crate::charts::inspect::{self, Key};
use crate::charts::palette::{self, Theme};
use crate::document::figure::{Figure, Mark};
use leptos::prelude::*;

/// A path in a box 28 wide and 14 high, with its style.
type Stroke = (String, String);

const BOX: &str = "M2 1h24v12H2z";

fn strokes(figure: &Figure, key: &Key, theme: Theme) -> Vec<Stroke> {
    let circle = |radius: f64| format!("M{} 7a{radius} {radius} 0 1 0 0-.01z", 14.0 - radius);
    let filled = figure.map.iter().zip(key.class).map(|(map, class)| {
        (BOX.to_owned(), format!("fill:{}", palette::css(theme.fill(map, class))))
    });
    let marks = key.series.iter().map(|series| {
        let ink = palette::css(theme.ink(series.ink));
        let line = |width: f64, dash| {
            let dashes = palette::dash(dash).map_or(String::new(), |(dash, gap)| {
                format!(";stroke-dasharray:{} {}", 1.5 * dash, 1.5 * gap)
            });
            ("M0 7h28".to_owned(), format!("stroke:{ink};stroke-width:{width}{dashes}"))
        };
        match series.mark {
            Mark::Line(dash) => line(2.0, dash),
            Mark::Guide(dash) => line(1.2, dash),
            Mark::Area => (BOX.to_owned(), format!("fill:{ink};opacity:.25")),
            Mark::Pin => {
                (circle(5.5) + &circle(1.5), format!("fill:none;stroke:{ink};stroke-width:2"))
            }
            Mark::Dots(shape) => {
                let corners: Vec<_> = palette::shape(shape)
                    .iter()
                    .map(|(x, y)| format!("{} {}", 14.0 + 4.0 * x, 7.0 + 4.0 * y))
                    .collect();
                (
                    if corners.is_empty() {
                        circle(4.0)
                    } else {
                        format!("M{}z", corners.join("L"))
                    },
                    format!("fill:{ink}"),
                )
            }
        }
    });
    filled.chain(marks).collect()
}

pub fn legend(context: Context) -> AnyView {
    let keys = Memo::new(move |_| {
        let (figure, theme) = (context.figure.get()?, context.app.theme());
        let keys = inspect::legend(&figure)
            .into_iter()
            .map(|key| (key.name.to_owned(), strokes(&figure, &key, theme), key.class.is_none()));
        Some(keys.collect::<Vec<_>>())
    });
    let key = move |(name, strokes, is_switch): (String, Vec<Stroke>, bool)| {
        let paths = strokes
            .into_iter()
            .map(|(path, style)| view! { <path d=path style=style /> })
            .collect_view();
        let content =
            view! { <svg viewBox="0 0 28 14" aria-hidden="true">{paths}</svg>{name.clone()} }
                .into_any();
        if !is_switch {
            return view! { <span>{content}</span> }.into_any();
        }
        let own = name.clone();
        let is_on = move || context.hidden.with(|hidden| !hidden.contains(&own)).to_string();
        view! { <button aria-pressed=is_on on:click=move |_| context.toggle(&name)>{content}</button> }.into_any()
    };
    view! { <div class="legend" role="group" aria-label="Legend">{move || keys.get().into_iter().flatten().map(key).collect_view()}</div> }.into_any()
}
