//! A schematic, as inline SVG.

use super::words::{Words, translate_whole};
use crate::app::document::drawing::{Drawing, Place};
use leptos::attr::custom::custom_attribute;
use leptos::prelude::*;

#[component]
pub fn DrawingView(drawing: Drawing) -> impl IntoView {
    let Drawing { title, size: (width, height), lines, bodies, names, numbers } = drawing;
    let texts = |texts: Vec<(Place, String)>| {
        let text = |((x, y), text): (Place, String)| {
            view! { <text {..custom_attribute("translate", translate_whole(&text))} x=x y=y prop:textContent=text /> }
        };
        texts.into_iter().map(text).collect_view()
    };
    view! {
        <figure class="drawing" style=format!("--width:{width}")>
            <figcaption><Words text=title.clone() /></figcaption>
            // A large plant scrolls sideways on a phone, which a keyboard can do only with the focus.
            <div class="scroll" role="img" tabindex="0" aria-label=title>
                <svg viewBox=format!("0 0 {width} {height}")>
                    <path d=lines />
                    <path class="bodies" d=bodies />
                    {texts(names)}
                    <g class="numbers">{texts(numbers)}</g>
                </svg>
            </div>
        </figure>
    }
}
